"""The functions that `do:` names in domain.yaml. Each gets the task's slots as arguments."""


def place_order(drink: str, size: str) -> dict[str, float]:
    """What this returns is `result` in the task's reply."""
    return {"price": 3.5 if size == "large" else 2.5}
