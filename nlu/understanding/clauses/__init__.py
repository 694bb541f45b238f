"""Covers of the chart, and the clauses in each."""
