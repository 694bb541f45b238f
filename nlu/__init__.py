from nlu.syntax.loading import load_grammar, parse_grammar
from nlu.morphology import load_morphology
