"""The commands of `uptake`, one module each."""
