"""A bridge's spans, such as 4×30 or 2-16, which check its length or stand in for it."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import as_text, folded, is_blank
from ...schema.records import Record
from ...schema.text import later, tr

BRIDGE_LENGTH = Question(
    "bridge_length",
    later("A bridge's length, where its spans deny it"),
    {"printed": later("Its printed length"), "spans": later("The sum of its spans")},
)
_HEADING = re.compile("孔|跨径|桥跨|span")
_GROUP = re.compile(r"\(([^()]*)\)")
_TERM = re.compile(r"(?:[0-9]{1,3}[-×x*]){0,2}[0-9]{1,4}(?:\.[0-9]{1,9})?")
#: The metres that two abutments may add to the spans.
_ABUTMENTS = 40.0


def spans_in(headings: Sequence[str], cells: Sequence[object]) -> float | None:
    """The sum in metres of the spans that a row lists; None if it lists none that can be read."""
    for heading, cell in zip(headings, cells):
        if _HEADING.search(folded(heading)) and not is_blank(cell):
            text = re.sub(r"[\sm]", "", folded(as_text(cell)))[:200]
            # A number alone may be the count of the spans, or the length of one.
            if re.search(r"[-×x*+]", text) and (total := _sum(_GROUP.sub(_summed, text))):
                return total
    return None


def _summed(group: re.Match[str]) -> str:
    return f"{_sum(group[1]) or '?'}"


def _sum(text: str) -> float | None:
    total = 0.0
    for term in text.split("+"):
        if not _TERM.fullmatch(term):
            return None
        product = 1.0
        for factor in re.split(r"[-×x*]", term):
            product *= float(factor)
        total += product
    return total


def weighed_length(row: Record, subject: str, printed: float, spans: float, at: float) -> float:
    """The metres that a bridge at the chainage ``at`` is long, by its length and its spans."""
    if 0.95 * spans - 1 <= printed <= 1.05 * spans + _ABUTMENTS:
        return printed
    text = tr("Its spans make {spans:g} m, but its length is {length:g} m.")
    # No bridge is shorter than its spans, but the spans may be those of its main part alone.
    likelier = "spans" if printed < spans else "printed"
    signs = [Sign(likelier, text.format(spans=spans, length=printed))]
    taken = row.log.guess(BRIDGE_LENGTH, subject, signs, likelier, layer=row.layer, chainage=at)
    return spans if taken == "spans" else printed
