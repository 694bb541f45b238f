"""From the chosen candidate to acts: values, what carries over, and consent."""
