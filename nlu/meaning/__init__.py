"""From a parse tree to a logical form, and from that to a task graph."""
