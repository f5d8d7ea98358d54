"""What a track's plan says: its curve radius, and its distance from the track beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, changes, groups
from .alignment import Alignment
from .curves import curve_radii

_SAMPLE_STEP = 10.0
_PARALLEL_COSINE = math.cos(math.radians(30))
#: A class of spacing that holds for fewer samples is a wobble of the drawing.
_FEWEST_SAMPLES = 3


@dataclass(frozen=True)
class Steps:
    """A value that is constant between cuts, which rise. There is one more value than cuts."""

    cuts: Floats
    values: Floats

    def at(self, station: float) -> float:
        return float(self.values[np.searchsorted(self.cuts, station)])


class TrackPlan:
    """Measures whole runs, and answers for each line by the distance from its first vertex."""

    def __init__(self, alignment: Alignment) -> None:
        self._alignment, segments = alignment, alignment.segments
        self._legs, leg = groups(segments.run, *segments.origin.T)
        # Distances along all the runs, laid end to end.
        self._leg_ends = np.append(0, np.cumsum(segments.leg[self._legs]))
        self._stations = self._leg_ends[leg, None] + segments.along
        first, _ = groups(segments.run[self._legs])
        self._runs = list(zip(first, [*first[1:], len(self._legs)]))

    def radii(self) -> list[Steps]:
        """Infinite on a straight."""
        segments = self._alignment.segments
        length, (x, y) = segments.leg[self._legs], segments.direction[self._legs].T
        heading = np.arctan2(y, x)
        radius = [curve_radii(length[a:b], heading[a:b]) for a, b in self._runs]
        return self._by_line(self._leg_ends[:-1], np.concatenate(radius))

    def spacings(self, classes: Sequence[float]) -> list[Steps]:
        """The median distance to the nearest parallel run, wherever it stays in one class.

        ``classes`` are their upper ends; beyond the last, the spacing is infinite.
        """
        starts, values = [], []
        for a, b in self._runs:
            start, end = self._leg_ends[[a, b]]
            edges = np.linspace(start, end, math.ceil((end - start) / _SAMPLE_STEP) + 1)
            spacing = self._spacing_at((edges[:-1] + edges[1:]) / 2, classes[-1])
            kind = np.searchsorted(classes, spacing)
            first = _lasting(kind)
            starts.append(edges[np.append(0, first[1:])])
            for begin, stop in zip(first, [*first[1:], len(kind)]):
                values.append(np.median(spacing[begin:stop][kind[begin:stop] == kind[begin]]))
        return self._by_line(np.concatenate(starts), np.array(values))

    def _spacing_at(self, stations: Floats, reach: float) -> Floats:
        alignment, segments = self._alignment, self._alignment.segments
        leg = np.searchsorted(self._leg_ends, stations) - 1
        own, along = self._legs[leg], stations - self._leg_ends[leg]
        ahead = segments.direction[own]
        xy = segments.origin[own] + along[:, None] * ahead
        point, other = alignment.near(xy, reach + 0.01)
        parallel = np.abs((ahead[point] * segments.direction[other]).sum(1)) > _PARALLEL_COSINE
        wanted = parallel & (segments.run[other] != segments.run[own[point]])
        point, other = point[wanted], other[wanted]
        feet = alignment.feet(xy[point], other)
        # The track's own continuation beyond a gap lies ahead, not abeam.
        abeam = np.abs(((feet.xy - xy[point]) * ahead[point]).sum(1)) <= 0.4 * feet.distance + 1e-3
        spacing = np.full(len(xy), np.inf)
        np.minimum.at(spacing, point[abeam], np.maximum(feet.distance[abeam].round(2), 0.01))
        return np.where(spacing <= reach, spacing, np.inf)

    def _by_line(self, starts: Floats, values: Floats) -> list[Steps]:
        """From values that begin at stations along the runs."""
        new = changes(values)
        cuts, values = starts[new][1:], values[new]
        segments, found = self._alignment.segments, {}
        first, _ = groups(segments.line)
        for a, b in zip(first, [*first[1:], len(segments)]):
            number = int(segments.line[a])
            station = np.append(self._stations[a:b, 0], self._stations[b - 1, 1])
            own = np.append(segments.chainage[a:b, 0], segments.chainage[b - 1, 1])
            low, high = np.searchsorted(cuts, (station[0] + 1e-6, station[-1] - 1e-6))
            at = np.interp(cuts[low:high], station, own) - self._alignment.lines[number].chain0
            way = 1 if own[-1] > own[0] else -1
            found[number] = Steps(at[::way], values[low : max(low, high) + 1][::way])
        return [found[number] for number in range(len(found))]


def _lasting(kind: Ints) -> Ints:
    """Where each class begins, leaving out those that do not last."""
    first, _ = groups(kind)
    count = np.diff(np.append(first, len(kind)))
    first = first[count >= min(_FEWEST_SAMPLES, count.max())]
    return first[changes(kind[first])]


def spaced_cuts(cuts: Floats, start: float, end: float, shortest: float) -> Floats:
    """The two ends, and those cuts between them that leave no piece shorter than ``shortest``."""
    kept = [start]
    for cut in np.sort(cuts[(cuts > start) & (cuts <= end - shortest)]).tolist():
        if cut - kept[-1] >= shortest:
            kept.append(cut)
    return np.array([*kept, end])


def part_between(vertices: Floats, stations: Floats, start: float, end: float) -> Floats:
    """The vertices of a line from one station to another, with all their coordinates."""
    low, high = np.searchsorted(stations, (start + 0.01, end - 0.01))
    ends = np.column_stack([np.interp((start, end), stations, axis) for axis in vertices.T])
    return np.concatenate([ends[:1], vertices[low:high], ends[1:]])
