"""Task dialogues from a page of YAML. docs/python.md describes this interface."""

import logging

from dialog.bot import Bot, load
from dialog.files.tables import Row, read_table
from dialog.manager.conversation import Conversation
from dialog.manager.running import ActionContext, ActionError
from dialog.manager.state import SnapshotError
from dialog.manager.turn import Call, Picture, Turn
from nlu.mistakes import AuthorError
from nlu.understanding.context import Act
from nlu.understanding.reading import Reading

logging.getLogger("uptake").addHandler(logging.NullHandler())

__all__ = [
    "Act",
    "ActionContext",
    "ActionError",
    "AuthorError",
    "Bot",
    "Call",
    "Conversation",
    "Picture",
    "Reading",
    "Row",
    "SnapshotError",
    "Turn",
    "load",
    "read_table",
]
