"""Unification grammars, their notations, the chart parser and its forests."""
