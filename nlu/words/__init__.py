"""From text to a lattice of words: tokens, names, spelling and the lexicon."""
