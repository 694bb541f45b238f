# The lexicon gives German words the concepts that English words name, so the English lists hold.
include: ../en/concepts.yaml

light: [thither, gladly, by, through, passive, want]
acknowledgements: [gut, so, also, alles klar, klar]
looking: [finde, suche, such, zeige, zeig, empfiehl]
kin:
  - [go, leave]
