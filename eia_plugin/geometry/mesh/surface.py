"""Values and slopes at all the nodes of a part, and where its points are too few.

Along an edge, the value follows the cubic that has both its ends' values and slopes.
``values`` is (band, node). Places, steps and slopes are complex numbers: east, and north.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, sums
from .parts import Part

Vectors = NDArray[np.complexfloating[Any, Any]]

#: A node of a line takes its value from the nearest points on its side, up to so many edges away.
_RINGS = 3
#: In dB: the most that is added to that value by following its slope, which may be that of a
#: building's shadow. It halves with each further edge.
_FARTHEST_RISE = 1.0
#: Values change about so many times faster across a dividing line than along it.
_ACROSS = 8.0
#: In metres: points that are closer than this say little about a slope.
_CLOSE = 2.0
#: In square metres: no point is spent on a smaller triangle that has no value.
_SCRAP = 0.5


@dataclass(frozen=True)
class Doubts:
    """Edges, with how far their middles' values may be out."""

    xy: Floats
    length: Floats
    error: Floats
    #: The steepest slope there, per metre.
    slope: Floats


@dataclass(frozen=True)
class Surface:
    part: Part
    values: Floats
    slopes: Vectors
    #: The nodes that some point has given a value.
    reached: Bools

    @classmethod
    def through(cls, part: Part, at_points: Floats) -> Surface:
        """``at_points`` is (band, point). A band is not drawn round a point where it is NaN."""
        known = part.point >= 0
        values = np.full((len(at_points), len(known)), np.nan)
        values[:, known] = at_points[:, part.point[known]]
        node, other = np.concatenate([part.edges, part.edges[:, ::-1]]).T
        both = known[node] & known[other]
        surface = cls(part, values, _fitted(part, values, node[both], other[both]), known)
        for ring in range(_RINGS):
            new = ~known[node] & known[other]
            surface._spread(node[new], other[new], _FARTHEST_RISE / 2**ring)
        return surface

    def _spread(self, node: Ints, other: Ints, most: float) -> None:
        """Give some nodes the mean of their neighbours, of which the nearest count most.

        A neighbour's slope adds no more than ``most``.
        """
        step, normal = self.part.step(other, node), self.part.normal[node] @ (1, 1j)
        across = _rise(normal, step)
        # At a line only the slope across it is a guide; round a building's corner none is.
        carried = np.where(normal == 0, step, across * normal) * ~self.part.on_a_house[node]
        weight = 1 / (_rise(step, step) + (_ACROSS * across) ** 2)
        new, node = np.unique(node, return_inverse=True)
        weight /= sums(node, weight, len(new))[node]
        for values, slopes in zip(self.values, self.slopes):
            slope = slopes[other]
            rise = np.clip(_rise(slope, carried), -most, most)
            values[new] = sums(node, weight * (values[other] + rise), len(new))
            slopes.real[new] = sums(node, weight * slope.real, len(new))
            slopes.imag[new] = sums(node, weight * slope.imag, len(new))
        self.reached[new] = True

    def _cubics(self, start: Ints, end: Ints) -> tuple[Floats, Floats, Floats]:
        """(band, edge): the whole rise, and the rise at the first and at the last slope.

        Those two are bounded so that the cubic does not turn back.
        """
        step, rise = self.part.step(start, end), self.values[:, end] - self.values[:, start]
        bounds = np.minimum(3 * rise, 0), np.maximum(3 * rise, 0)
        first, last = (np.clip(_rise(self.slopes[:, own], step), *bounds) for own in (start, end))
        return rise, first, last

    def crossings(self, low: Ints, high: Ints, level: Floats) -> Floats:
        """Where edges that rise in the first band reach a level, as a share between 0 and 1."""
        rise, first, last = (own[0] for own in self._cubics(low, high))
        wanted, share = level - self.values[0, low], np.full(len(low), 0.5)
        for halving in range(2, 13):
            rest = 1 - share
            found = share * (rise * share * (1 + 2 * rest) + rest * (first * rest - last * share))
            share += np.where(found < wanted, 1, -1) * 0.5**halving
        return share

    def halved(self) -> Surface:
        """The same on four times as many triangles, which rounds the contours' corners."""
        start, end = self.part.edges.T
        step, (rise, first, last) = self.part.step(start, end), self._cubics(start, end)
        values = self.values[:, start] + rise / 2 + (first - last) / 8
        slopes = (self.slopes[:, start] + self.slopes[:, end]) / 2
        slopes += (1.5 * rise - (first + last) / 4 - _rise(slopes, step)) / _rise(step, step) * step
        return Surface(
            self.part.halved(),
            np.hstack([self.values, values]),
            np.hstack([self.slopes, slopes]),
            np.append(self.reached, self.reached[start] & self.reached[end]),
        )

    def wanted(self, too_great: Callable[[Doubts], Bools]) -> Floats:
        """The points that its own square lacks, of which each triangle asks for one at most."""
        part = self.part
        start, end = part.edges.T
        step, middles = part.step(start, end), (part.xy[start] + part.xy[end]) / 2
        first, last = (_rise(self.slopes[:, own], step) for own in (start, end))
        rise, length = self.values[:, end] - self.values[:, start], np.abs(step)
        # A step shows as a rise that the slopes do not explain. The cubic follows most of a bend.
        error = 0.6 * np.abs(rise - (first + last) / 2) + 0.05 * np.abs(first - last)
        error = np.nan_to_num(error).max(axis=0) * (part.point[part.edges] >= 0).any(axis=1)
        slope = (np.abs(self.slopes[:, start]) + np.abs(self.slopes[:, end])).max(axis=0) / 2
        poor = too_great(Doubts(middles, length, error, slope))
        sides = part.sides[poor[part.sides].any(axis=1)]
        longest = sides[np.arange(len(sides)), (length * poor)[sides].argmax(axis=1)]
        found = np.concatenate([middles[np.unique(longest)], self._cut_off()])
        return found[part.owns(found)]

    def _cut_off(self) -> Floats:
        """The middles of the triangles that lines cut off from all points."""
        bare = self.part.corners[~self.reached[self.part.corners].all(axis=1)]
        one, other = (self.part.step(bare[:, 0], bare[:, n]) for n in (1, 2))
        return np.asarray(self.part.xy[bare[_rise(1j * one, other) > 2 * _SCRAP]].mean(axis=1))


def _fitted(part: Part, values: Floats, node: Ints, other: Ints) -> Vectors:
    """The slopes of the planes that best fit each node's neighbours."""
    step, count = part.step(node, other), len(part.xy)
    weight = 1 / (_rise(step, step) + _CLOSE**2)
    x, y = weight * step.real, weight * step.imag
    # Where the neighbours lie in one line, the small addition leaves the plane level across it.
    little = 0.01 * sums(node, weight * _rise(step, step), count) + 1e-12
    xx, yy = (sums(node, own, count) + little for own in (x * step.real, y * step.imag))
    xy, slopes = sums(node, x * step.imag, count), np.empty(values.shape, dtype=complex)
    for own, slope in zip(values, slopes):
        rise = np.nan_to_num(own[other] - own[node])
        east, north = sums(node, x * rise, count), sums(node, y * rise, count)
        slope.real = (yy * east - xy * north) / (xx * yy - xy**2)
        slope.imag = (xx * north - xy * east) / (xx * yy - xy**2)
    return slopes


def _rise(slope: NDArray[Any], step: Vectors) -> Floats:
    return np.asarray(slope.real * step.real + slope.imag * step.imag)
