"""What is compiled from a domain's examples when it loads."""
