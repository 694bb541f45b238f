"""The car is simulated: a channel reports the event `arrived` when the trip is over."""


def move(floor: int) -> None:
    """To drive a real car, pass your own: `dialog.load("elevator", actions={"move": ...})`."""
