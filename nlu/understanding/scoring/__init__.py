"""Features, the one score that they add up to, and how sure the best candidate is."""
