"""The lines on which barriers could stand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely
from shapely.ops import substring

from ..arrays import Bools, Floats, changes, densified, groups
from ..rays.edges import standing_on
from ..route.alignment import Alignment
from ..route.runs import join_runs
from ..scene import Barrier, Form, SourceLine

#: Half the width assumed of a road or track that has none.
UNKNOWN_HALF_WIDTH = 2.0
#: A wall may pass over a way that is this far below its base. One above must clear the wall too.
CLEARANCE = 4.5
#: Where the edge steps out by more than the first, the wall leads up to it at one in the second.
_LEAST_STEP, _TAPER = 0.05, 5.0


def half_widths(alignment: Alignment) -> Floats:
    width = alignment.each("width")
    return np.where(width > 0, width / 2, UNKNOWN_HALF_WIDTH)


def beside_sources(
    alignment: Alignment, margin: float, side_slope: float, among: Bools | bool = True
) -> list[Barrier]:
    """Along both edges of some segments in the open air; in a cutting, along its rims."""
    wanted = alignment.open & among
    segments = alignment.segments
    depth = np.maximum(-segments.elev, 0) * (segments.form == Form.CUTTING)[:, None]
    slope = alignment.side_slopes(side_slope)[:, None]
    reach = half_widths(alignment)[:, None] + depth * slope + margin
    step = np.append(0.0, reach[1:, 0] - reach[:-1, 1])
    lines = []
    for side in (1, -1):
        ends = segments.offset(side * reach)
        beneath = _beneath_decks(ends, alignment)
        starts = changes(segments.run, wanted, beneath)
        starts[1:] |= np.hypot(*(ends[1:, 0] - ends[:-1, 1]).T) > 1.0 + 3 * np.abs(step[1:])
        for rows in np.split(np.arange(len(segments)), np.flatnonzero(starts)[1:]):
            if wanted[rows[0]]:
                elev = 0.0 if beneath[rows[0]] else None
                lines.append(Barrier(_tapered(ends[rows], step[rows]), 0.0, elev))
    # On the inside of a bend, a short segment's edge may shrink to a point.
    return [line for line in lines if np.ptp(line.xy, axis=0).any()]


def is_on_deck(wall: Barrier, alignment: Alignment) -> bool:
    """Whether any of it stands on a viaduct."""
    xy = shapely.get_coordinates(densified(shapely.linestrings(wall.xy), CLEARANCE))
    moves = np.flatnonzero(np.diff(xy, axis=0).any(axis=1))
    _, segment = standing_on(np.stack([xy[moves], xy[moves + 1]], axis=1), alignment)
    return wall.elev is None and bool((alignment.segments.form[segment] == Form.VIADUCT).any())


def _beneath_decks(ends: Floats, alignment: Alignment) -> Bools:
    """The stretches on the ground whose wall would somewhere be taken to stand on a viaduct above."""
    segments = alignment.segments
    grounded = np.isin(segments.form, (Form.GRADE, Form.CUTTING))
    lines = densified(shapely.linestrings(ends[grounded]), CLEARANCE)
    xy, owner = shapely.get_coordinates(lines, return_index=True)
    first = np.flatnonzero((owner[1:] == owner[:-1]) & (xy[1:] != xy[:-1]).any(axis=1))
    step, deck = standing_on(np.stack([xy[first], xy[first + 1]], axis=1), alignment)
    above = (segments.form[deck] == Form.VIADUCT) & (segments.elev[deck].max(axis=1) > CLEARANCE)
    _, stretch = groups(segments.run, grounded)
    return np.isin(stretch, stretch[grounded][owner[first[step[above]]]])


def _tapered(ends: Floats, step: Floats) -> Floats:
    """One line through segments, each of which begins ``step`` farther out than the last ended."""
    first = np.union1d(0, np.flatnonzero(np.abs(step) > _LEAST_STEP))
    leads, parts = _TAPER * np.concatenate([[0.0], step[first[1:]], [0.0]]), []
    for part, before, after in zip(np.split(ends, first[1:]), leads, leads[1:]):
        line = shapely.linestrings(np.concatenate([part[:, 0], part[-1:, 1]]))
        if before < 0 or after > 0:
            head, tail = np.clip((-before, after), 0, line.length / 2)
            line = substring(line, head, line.length - tail)
        parts.append(line)
    return np.asarray(shapely.get_coordinates(parts))


def joined(lines: Sequence[Barrier]) -> list[Barrier]:
    """The same lines, made one wherever two that are alike continue each other."""
    alike = defaultdict(list)
    for line in lines:
        alike[line.elev, line.nrc].append(SourceLine(0, line.xy))
    return [
        Barrier(np.concatenate([parts[n].xy[:: -1 if back else 1] for n, back in run]), 0.0, *key)
        for key, parts in alike.items()
        for run in join_runs(parts)
    ]
