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
from ..schema.guessing.questions import Question, Sign
from ..schema.parsing.values import as_text, folded
from ..schema.records import Record
from ..schema.text import later, tr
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

RUNNING = Question(
    "running",
    later("Which way the trains of a track run"),
    {
        "up": later("Up the chainage, as on a right line"),
        "down": later("Down the chainage, as on a left line"),
        "both": later("Both ways"),
    },
)
_WAYS = {"up": 1, "down": -1, "both": 0}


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


def way_by_name(track: Record) -> int:
    """1 for a right line, -1 for a left line, and 0 for a track that is named as neither."""
    for field in (TRACK, inputs.ID, inputs.NAME, inputs.PREFIX):
        name = folded(as_text(track.values.get(field, "")))
        ways = [way for way, words in _NAMES.items() if words.search(name)]
        if len(ways) == 1 and not _BOTH.search(name):
            return ways[0]
    return 0


class Directions:
    """Which way the trains of each feature run: by its name, or else by keeping to the right."""

    def __init__(self, features: Sequence[Record]) -> None:
        self._features = features
        self._known: dict[tuple[int, bool], int] = {}

    def climb(self, feature: int, slope: float) -> float:
        """The gradient in per cent that a feature's trains meet, from its slope up the chainage."""
        if not (slope := round(slope, 3)):
            return 0.0
        # The way that trains run changes a level only on a steep slope.
        key = feature, abs(slope) > STEEP_CLIMB
        if key not in self._known:
            self._known[key] = self._way(*key)
        return self._known[key] * slope or abs(slope)

    def _way(self, feature: int, matters: bool) -> int:
        record, signs = self._features[feature], []
        words = {way: word for word, way in _WAYS.items()}
        if way := way_by_name(record):
            said = (
                tr("It is named as a right line.") if way > 0 else tr("It is named as a left line.")
            )
            signs.append(Sign(words[way], said, is_proof=True))
        if way := self._by_place(feature):
            signs.append(Sign(words[way], tr("Trains keep to the right of the other track.")))
        if not signs:
            why = tr("It is neither a left nor a right line, so trains climb every slope.")
            signs.append(Sign("both", why))
        name = as_text(record.values.get(TRACK, record.id))
        # A line from a stake table is named in the user's language, but a key is in none.
        name = "K" if name == tr("Main line") else name
        log = record.log if matters else record.log.aside()
        return _WAYS[
            log.guess(RUNNING, name, signs, "both", layer=record.layer, shape=record.shape)
        ]

    def _by_place(self, feature: int) -> int:
        """Of two tracks side by side, the one that has the other on its left runs forwards."""
        for cut in self._neighbours.across(feature, lambda _a, _b, gap: gap > 1):
            if len(cut) == 2:
                return int(np.sign(sum(cut.values())))
        return 0

    @cached_property
    def _neighbours(self) -> Neighbours:
        return Neighbours([shapes.lines(feature) for feature in self._features])
