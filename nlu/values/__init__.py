"""The types of value that a slot can have. Each reads its own values off a task graph."""
