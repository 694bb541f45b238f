"""The parts of tools/fit_weights.py."""
