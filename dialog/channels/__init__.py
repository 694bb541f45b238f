"""Ways to reach a bot. The core never imports them."""
