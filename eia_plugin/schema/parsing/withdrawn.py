"""Rows, sheets and files that a hand-over still holds, though it calls them cancelled or old."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..guessing.questions import Question, Sign
from ..log import Log
from ..table import name_in
from ..text import later, tr
from .values import folded

WITHDRAWN = Question(
    "withdrawn",
    later("Whether to use a row or a sheet that is called cancelled or old"),
    {"left_out": later("left out"), "taken": later("used as it stands")},
)
#: 旧路 is an old road, and 旧县 a place.
_OF_A_NAME = re.compile(
    r"作废|废弃|勿用|备份|旧版|旧方案|已取消|(?<=[(_ -])(?:旧|old|bak)(?=[).]|$)|superseded|obsolete"
)
#: The word is a whole clause: 取消人行道 and 取消收费站 are about something else.
_OF_A_CELL = re.compile(
    r"(?:^|[(,;\s]|[本该此][桥隧涵行段]道?)((?:现?已经?|拟)?(?:取消|作废)|不再实施|cancell?ed)(?:$|[),;。\s]|改)"
)


def withdrawn_word(name: str) -> str:
    """The word by which a sheet's or a file's name calls it superseded; else nothing."""
    found = _OF_A_NAME.search(folded(name))
    return found[0] if found else ""


def current_sheets(title: str, names: Sequence[str], log: Log) -> list[str]:
    """Without those that are called superseded, unless all are."""
    if all(map(withdrawn_word, names)):
        return list(names)
    return [
        name
        for name in names
        if not (withdrawn_word(name) and _is_left_out(title, name, withdrawn_word(name), log))
    ]


def is_cancelled(title: str, texts: Sequence[str], log: Log) -> bool:
    """Whether a row with these cells is left out, since one of them says that it is cancelled."""
    if not re.search("取消|作废|不再实施|ancel", "".join(texts)):
        return False
    said = next((text for text in texts if _OF_A_CELL.search(folded(text))), "")
    subject = " ".join([text for text in texts if text][:3])[:60]
    return bool(said) and _is_left_out(title, subject, said[:40], log)


def _is_left_out(title: str, subject: str, word: str, log: Log) -> bool:
    signs = [Sign("left_out", tr("It says “{word}”.").format(word=word))]
    subject = f"{name_in(title)} {subject}"
    return log.guess(WITHDRAWN, subject, signs, "left_out", layer=title) == "left_out"
