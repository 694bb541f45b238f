"""Puts values and templates into words. The words themselves are in the YAML files here."""
