"""Whether a log's times are the starts or the ends of its intervals."""

from __future__ import annotations

from collections.abc import Sequence

from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.table import name_in
from ...schema.text import later

STAMP = Question(
    "time_stamps",
    later("What a log's times mark"),
    {"start": later("The start of each interval"), "end": later("The end of each interval")},
)


def guess_stamps(title: str, signs: Sequence[Sign], log: Log) -> str:
    """``start`` or ``end``."""
    return log.guess(STAMP, name_in(title), signs, "start", layer=title)
