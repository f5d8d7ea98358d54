"""The declaration of a field, from which readers, writers, help and the manual all work."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from .text import tr


class Kind(Enum):
    NUMBER = "number"
    INTEGER = "integer"
    TEXT = "text"
    #: A whole number or a text, whichever the user wrote.
    ID = "id"
    CHOICE = "choice"
    YES_NO = "yes/no"
    CHAINAGE = "chainage"


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: str
    unit: str = ""
    kind: Kind = Kind.NUMBER
    #: Other names under which users' layers have it, separated by spaces.
    spellings: str = ""
    #: Each accepted word with its other spellings, separated by spaces.
    choices: Mapping[str, str] = field(default_factory=dict)
    least: float = -math.inf
    most: float = math.inf
    default: Any = None
    required: bool = False
    #: What the label does not say.
    remark: str = ""
    #: What users are shown for each choice, as a source string.
    captions: Mapping[str, str] = field(default_factory=dict)
    #: The values that are believable, 0 apart. Others are read, with a warning.
    usual: tuple[float, float] = (-math.inf, math.inf)
    #: Words that suggest, in a heading that is not used, that it was meant for this field. Only a
    #: field whose absence can change a verdict has any. ``z`` stands for the geometry's Z.
    hints: str = ""
    #: How many directions of travel it counts, where a heading could say one or both.
    ways: int = 0
    #: A pattern of its values, where they may head columns or name sheets, as years do.
    across: str = ""
    #: Others use its name too. A column with a value that it does not take is theirs, and not used.
    shares_name: bool = False

    def title(self, say: Callable[[str], str] = tr) -> str:
        """Its name for users, without its unit."""
        return say(self.label)

    @property
    def alias(self) -> str:
        """The name that users see, in their language."""
        return f"{self.title()} ({tr(self.unit)})" if self.unit else self.title()
