"""The straights, arcs and clothoids of a designed centreline.

                     JD
                    /  \\            A corner JD is rounded by a clothoid, an arc and a clothoid.
             T1   .-''-.   T2       T1 and T2 run from it to where the curve leaves the straights.
               HY        YH
           ZH /            \\ HZ

A place is a complex number of its two coordinates in metres, in whichever order they are written.
Headings and curvatures are positive from the first axis towards the second: with the northing
first, a heading is an azimuth, and a positive curvature turns right.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats

#: Metres by which a chord may lie from its curve.
_SAG = 0.01
#: Exact to rounding for an element that turns by up to two circles.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
MOST_TURN = 4 * math.pi


@dataclass(frozen=True)
class Element:
    """A piece whose curvature, in 1/m, changes evenly along its length."""

    start: complex
    heading: float
    length: float
    curvatures: tuple[float, float] = (0.0, 0.0)

    def places(self, distances: Floats) -> Any:
        """The places at these metres from its start."""
        first, last = self.curvatures
        s = distances[:, None] * (_NODES + 1) / 2
        headings = self.heading + first * s + (last - first) * s * (s / self.length) / 2
        ahead = np.cos(headings) + 1j * np.sin(headings)
        return self.start + distances / 2 * (ahead * _WEIGHTS).sum(axis=1)

    @property
    def end(self) -> complex:
        """Its last place."""
        return complex(self.places(np.array([self.length]))[0])

    @property
    def end_heading(self) -> float:
        """Its heading in radians at its end."""
        return self.heading + sum(self.curvatures) / 2 * self.length

    @property
    def chords(self) -> int:
        """How many chords stand for it. A curve has an even number, so its middle is a vertex."""
        sharpest = max(map(abs, self.curvatures))
        return max(1, 2 * math.ceil(self.length * math.sqrt(sharpest / (8 * _SAG)) / 2))

    def aimed_at(self, end: complex) -> Element:
        """The same shape, turned about its start so that its end lies towards a place."""
        turn = cmath.phase(end - self.start) - cmath.phase(self.end - self.start)
        return replace(self, heading=self.heading + turn)


@dataclass(frozen=True)
class Bend:
    """The curve at a corner. Lengths are in metres, and the turn is in radians with its sign."""

    turn: float
    radius: float
    spirals: tuple[float, float] = (0.0, 0.0)

    @property
    def arc(self) -> float:
        """The circular part's length; negative where the spirals alone turn too far."""
        return self.radius * abs(self.turn) - sum(self.spirals) / 2

    @property
    def length(self) -> float:
        """The whole curve's length."""
        return self.arc + sum(self.spirals)

    def _centre(self, spiral: float) -> complex:
        """The arc's centre, along and across the straight, from where a spiral leaves that."""
        if not spiral:
            return 1j * self.radius
        lead = Element(0j, 0.0, spiral, (0.0, 1 / self.radius))
        return lead.end + 1j * self.radius * cmath.exp(1j * lead.end_heading)

    @property
    def tangents(self) -> tuple[float, float]:
        """The lengths T1 and T2."""
        (first, second), turn = map(self._centre, self.spirals), abs(self.turn)
        skew = (second.imag - first.imag) / math.sin(turn)
        return (
            first.real + first.imag * math.tan(turn / 2) + skew,
            second.real + second.imag * math.tan(turn / 2) - skew,
        )

    @property
    def external(self) -> float:
        """The distance from the corner to the arc's circle."""
        return abs(self._centre(self.spirals[0]) - self.tangents[0]) - self.radius

    def elements(self, corner: complex, heading: float) -> list[Element]:
        """Its parts, for a line that comes to the corner with this heading."""
        k = math.copysign(1 / self.radius, self.turn)
        start, found = corner - self.tangents[0] * cmath.exp(1j * heading), []
        lengths = self.spirals[0], self.arc, self.spirals[1]
        for length, curvatures in zip(lengths, ((0.0, k), (k, k), (k, 0.0))):
            if length > 1e-3:
                found.append(Element(start, heading, length, curvatures))
                start, heading = found[-1].end, found[-1].end_heading
        return found
