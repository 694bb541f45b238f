"""Scripted dialogue tests, and the explorer that writes its own."""
