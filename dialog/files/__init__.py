"""Reading what authors write: YAML with its line numbers, and tables as people save them."""
