"""How alike two wordings are: by the meaning of their words, and by their spelling."""
