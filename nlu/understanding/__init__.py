"""From task graphs to acts, given a domain's tasks and the state of the conversation."""
