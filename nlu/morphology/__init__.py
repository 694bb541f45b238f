"""Words and their inflected forms, both ways through one transducer."""

from nlu.morphology.inflection import Analysis, Morphology, load_morphology

__all__ = ["Analysis", "Morphology", "load_morphology"]
