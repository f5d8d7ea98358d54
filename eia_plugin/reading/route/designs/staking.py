"""Setting out a designed line as the rows of a stake table."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....geometry.arrays import Floats
from ....geometry.route.elements import MOST_TURN, Element
from ....geometry.route.stationing import Stationing
from ....schema.log import InputError, Log
from ....schema.parsing.sizes import check_stakes
from ....schema.text import tr

#: No coordinate, and no chainage or length, is larger; in metres.
LARGEST, LONGEST = 1e9, 1e7
#: Metres by which an element may miss its end or its neighbour, and radians by which it may kink.
MISFIT, _KINK = 0.5, 0.02
#: Metres within which two stakes are one.
_SAME = 0.02
#: Rising chainages, and an altitude at each.
Levels = tuple[Floats, Floats]


@dataclass(frozen=True)
class Design:
    """One line. Its places are a `Stationing`'s ``along``, in metres."""

    start: float
    elements: Sequence[Element]
    #: The chainage behind each equation, and the one ahead.
    equations: Sequence[tuple[float, float]] = ()
    levels: Sequence[Levels | None] = ()
    prefix: str = ""

    @property
    def joints(self) -> Floats:
        """Where each element starts, and where the last one ends."""
        return self.start + np.cumsum([0.0, *(element.length for element in self.elements)])


def stake_text(metres: float, prefix: str = "") -> str:
    """A chainage to the millimetre, such as ``K12+345.600``."""
    kilometres, rest = divmod(round(abs(metres) * 1000), 1_000_000)
    return f"{'-' if metres <= -0.0005 else ''}{prefix}{kilometres}+{rest / 1000:07.3f}"


def fitted(
    place: str, ends: tuple[complex, complex], length: float, curvatures: tuple[float, float]
) -> Element:
    """The element between two places. It is refused if its length and radii do not lead there."""
    if not 0 < length < LONGEST or max(map(abs, curvatures)) * length > MOST_TURN:
        text = tr("{place}: its length of {length:g} m and its radii make no curve.")
        raise InputError(text.format(place=place, length=length))
    element = Element(ends[0], 0.0, length, curvatures).aimed_at(ends[1])
    if (miss := abs(element.end - ends[1])) > MISFIT:
        text = tr("{place}: its length and its radii miss its end point by {miss:.1f} m.")
        raise InputError(text.format(place=place, miss=miss))
    return element


def check_joints(title: str, named: Sequence[tuple[str, Element]], log: Log) -> None:
    """Refuse a gap between elements, and warn where a curve does not carry on its neighbour."""
    for (_, before), (name, element) in zip(named, named[1:]):
        if (gap := abs(element.start - before.end)) > 2 * MISFIT:
            text = tr("{place}: it starts {gap:.1f} m from the end of the element before.")
            raise InputError(text.format(place=f"{title}, {name}", gap=gap))
        kink = cmath.phase(cmath.exp(1j * (element.heading - before.end_heading)))
        if abs(kink) > _KINK and any([*before.curvatures, *element.curvatures]):
            text = tr("the line has a corner where a curve begins or ends. Check its direction.")
            log.warn(text, title, name)


def stakes_along(title: str, design: Design) -> Floats:
    """The places that need a stake: for the plan, for the levels, and at the equations."""
    levels = [own[0] for own in design.levels if own is not None]
    check_stakes(title, sum(e.chords for e in design.elements) + sum(map(len, levels)))
    joints = design.joints
    plan = [np.linspace(a, b, e.chords + 1) for a, b, e in zip(joints, joints[1:], design.elements)]
    at = np.unique(np.concatenate([*plan, *levels]))
    ends = joints[[0, -1]] if plan else at[[0, -1]]
    if np.abs(ends).max() >= LONGEST:
        raise InputError(tr("{layer}: its chainages are beyond 10,000 km.").format(layer=title))
    breaks = np.array(Stationing(design.equations).breaks)
    fixed = np.union1d(ends, breaks[(breaks > ends[0] + _SAME) & (breaks < ends[1] - _SAME)])
    at = at[(at > ends[0]) & (at < ends[1])]
    after = np.searchsorted(fixed, at)
    at = at[(fixed[after] - at > _SAME) & (at - fixed[after - 1] > _SAME)]
    return np.union1d(fixed, at[np.diff(at, prepend=-math.inf) > _SAME])


def stake_rows(title: str, design: Design, at: Floats) -> list[list[Any]]:
    """For each place: its chainage, its two coordinates, and each of the levels."""
    stationing, joints = Stationing(design.equations), design.joints
    if stationing.disordered is not None or min(sum(design.equations, ()), default=0) < 0:
        raise InputError(f"{title}: {tr('List the equations in their order along the route.')}")
    places = np.full(len(at), complex(math.nan, math.nan))
    firsts = [0, *np.searchsorted(at, joints[1:-1]), len(at)]
    for element, start, first, stop in zip(design.elements, joints, firsts, firsts[1:]):
        places[first:stop] = element.places(at[first:stop] - start)
    columns = [places.real, places.imag, *(_levels_at(own, at) for own in design.levels)]
    texts = [stake_text(stationing.chainage(along), design.prefix) for along in at.tolist()]
    for n in np.flatnonzero(np.isin(at[1:-1], stationing.breaks)) + 1:
        texts[n] = f"{stake_text(stationing.chainage(at[n], True), design.prefix)}={texts[n]}"
    return [
        [text, *(value if value == value else None for value in values)]
        for text, values in zip(texts, np.column_stack(columns).round(4).tolist())
    ]


def _levels_at(levels: Levels | None, at: Floats) -> Floats:
    if levels is None:
        return np.full(len(at), math.nan)
    covered = (at > levels[0][0] - 2 * _SAME) & (at < levels[0][-1] + 2 * _SAME)
    return np.where(covered, np.interp(at, *levels), math.nan)


def number_in(place: str, text: str) -> float:
    """A number as a program writes it."""
    try:
        if abs(number := float(text)) < LARGEST:
            return number
    except ValueError:
        pass
    said = tr("{place}: “{text}” is no number, or is too large.")
    raise InputError(said.format(place=place, text=text[:40]))
