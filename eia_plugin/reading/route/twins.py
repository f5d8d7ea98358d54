"""The left and the right deck or bore of one structure, on a line that stands for both."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...schema.fields import inputs
from ...schema.guessing.questions import Question, Sign
from ...schema.text import later, tr
from .lines import RouteLine, Span
from .structure_kinds import name_of

TWINS = Question(
    "twins",
    later("Where a line is on twin decks or in twin bores"),
    {
        "either": later("Wherever either side is"),
        "both": later("Only where both sides are"),
        "left": later("Where the left side is"),
        "right": later("Where the right side is"),
    },
)
#: Metres by which ranges may overlap, as rounded chainages do; and by which twins' ends may differ.
TOUCHING, _STAGGER = 1.0, 30.0


def with_twins_joined(line: RouteLine, sided: Sequence[tuple[Span, str]]) -> list[Span]:
    """Each span comes with its side, if it has one. Those that overlap and are no twins stay."""
    groups: list[list[tuple[Span, str]]] = []
    reach: dict[object, tuple[float, int]] = {}
    for span, side in sorted(sided, key=lambda own: own[0].start):
        kind = span.values.get(inputs.FORM, frozenset(span.values))
        end, number = reach.get(kind, (-1e18, 0))
        if span.start >= end - TOUCHING:
            end, number = span.end, len(groups)
            groups.append([])
        groups[number].append((span, side))
        reach[kind] = max(end, span.end), number
    return [span for group in groups for span in _joined(line, group)]


def _joined(line: RouteLine, group: Sequence[tuple[Span, str]]) -> list[Span]:
    spans = [span for span, _ in group]
    left, right = ([span for span, side in group if side == own] for own in ("left", "right"))
    signs, first = [], spans[0]
    usual = "both" if first.values.get(inputs.FORM) == "tunnel" else "either"
    if left and right and len(left) + len(right) == len(spans):
        signs.append(Sign(usual, tr("Its rows are for the left and the right side.")))
    elif len(spans) == 2 and name_of(first.row) and name_of(first.row) == name_of(spans[1].row):
        left, right = spans[:1], spans[1:]
    else:
        return spans
    ends = [(own[0].start, own[-1].end) for own in (left, right)]
    if (apart := max(abs(a - b) for a, b in zip(*ends))) <= _STAGGER and len(spans) == 2:
        signs.append(Sign(usual, tr("Their ends are {apart:.0f} m apart.").format(apart=apart)))
    subject = f"{name_of(first.row)} {line.written(first.start)}"
    taken = first.row.log.guess(
        TWINS,
        subject,
        signs,
        usual,
        layer=first.row.layer,
        chainage=line.stationing.chainage(first.start),
    )
    values = {**right[0].values, **left[0].values}
    if len(signs) and inputs.WIDTH in left[0].values and inputs.WIDTH in right[0].values:
        values[inputs.WIDTH] = left[0].values[inputs.WIDTH] + right[0].values[inputs.WIDTH]
        first.row.log.note(tr("the widths of a left and a right side are added."), first.row.layer)
    ranges = {
        "either": [(first.start, max(span.end for span in spans))],
        "both": [(max(a.start, b.start), min(a.end, b.end)) for a in left for b in right],
        "left": [(span.start, span.end) for span in left],
        "right": [(span.start, span.end) for span in right],
    }[taken]
    return [replace(first, start=a, end=b, values=values) for a, b in ranges if b > a]
