"""A track's gradient, which is a climb or a fall in the direction in which its trains run."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.route.carriageways import Neighbours
from ..geometry.scene import SourceLine
from ..geometry.terrain import Terrain
from ..methods.rail_noise import STEEP_CLIMB
from ..schema.fields import inputs
from ..schema.fields.route import DESIGN
from ..schema.fields.tracks import TRACK
from ..schema.parsing.values import as_text, folded
from ..schema.records import Record
from ..schema.text import tr
from . import shapes
from .route.courses import Course

#: The trains of the right line run up the chainage, and those of the left line down it.
_NAMES = {
    1: re.compile(r"右线|^右$|(?<![a-z])right(?![a-z])|^[ry]$|^y[a-z]?k"),
    -1: re.compile(r"左线|^左$|(?<![a-z])left(?![a-z])|^[lz]$|^z[a-z]?k"),
}
_BOTH = re.compile("左右|右左")
#: In metres: a profile is taken as straight between the places where it bends by more.
_STRAIGHT = 0.05


def drawn_altitudes(line: SourceLine, terrain: Terrain) -> Course | None:
    """The altitude of the rail head in metres by chainage, where a line's Z gives it."""
    if line.z is None:
        return None
    ground = 0.0 if line.z_is_altitude else terrain.altitude(line.xy)
    return Course(DESIGN, line.chain0 + line.stations, line.z + ground)


def straightened(altitudes: Course) -> Course:
    """The same profile without the small bends that rounding gives it."""
    bends = altitudes.bends(_STRAIGHT)
    return Course(altitudes.field, bends, altitudes.at(bends))


def gradient_cuts(altitudes: Course) -> Floats:
    """The chainages at which a slope that is steep enough to add noise begins or ends."""
    slope = np.round(100 * np.diff(altitudes.values) / np.diff(altitudes.chainage), 3)
    steep = np.concatenate([[0], np.sign(slope) * (np.abs(slope) > STEEP_CLIMB), [0]])
    return np.asarray(altitudes.chainage[steep[1:] != steep[:-1]])


def slope_between(altitudes: Course, start: float, end: float) -> float:
    """The mean slope up the chainage in per cent, within what a gradient may be."""
    slope = 100 * np.diff(altitudes.at(np.array([start, end])))[0] / (end - start)
    return float(np.clip(slope, inputs.GRADIENT.least, inputs.GRADIENT.most))


class Directions:
    """Which way the trains of each feature run: by its name, or else by keeping to the right."""

    def __init__(self, features: Sequence[Record]) -> None:
        self._features = features
        self._known: dict[int, int] = {}

    def climb(self, feature: int, slope: float) -> float:
        """The gradient in per cent that a feature's trains meet, from its slope up the chainage."""
        if not (slope := round(slope, 3)):
            return 0.0
        if feature not in self._known:
            self._known[feature] = self._by_name(feature) or self._by_place(feature)
        if not self._known[feature] and abs(slope) > STEEP_CLIMB:
            text = tr(
                "tracks that are neither a left nor a right line are taken to climb every slope. "
                "Name them 左线 and 右线, or left and right, or give gradient."
            )
            self._features[feature].warn(text)
        return self._known[feature] * slope or abs(slope)

    def _by_name(self, feature: int) -> int:
        values = self._features[feature].values
        for field in (TRACK, inputs.ID, inputs.NAME, inputs.PREFIX):
            name = folded(as_text(values.get(field, "")))
            ways = [way for way, words in _NAMES.items() if words.search(name)]
            if len(ways) == 1 and not _BOTH.search(name):
                return ways[0]
        return 0

    def _by_place(self, feature: int) -> int:
        """Of two tracks side by side, the one that has the other on its left runs forwards."""
        for cut in self._neighbours.across(feature, lambda _a, _b, gap: gap > 1):
            if len(cut) == 2:
                return int(np.sign(sum(cut.values())))
        return 0

    @cached_property
    def _neighbours(self) -> Neighbours:
        return Neighbours([shapes.lines(feature) for feature in self._features])
