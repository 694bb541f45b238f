"""A domain: the keys of domain.yaml, what they are turned into, and the checks on the way."""
