"""The dialogue manager: one flat state machine, and conversations that are plain data.

`rules.py` is the place to start: it has the whole behaviour as a table.
"""
