"""The declaration of a field, from which readers, writers, help and the manual all work."""

from __future__ import annotations

import math
from collections.abc import Mapping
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

    @property
    def alias(self) -> str:
        """The name that users see, in their language."""
        return f"{tr(self.label)} ({tr(self.unit)})" if self.unit else tr(self.label)
