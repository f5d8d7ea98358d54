"""A drawing's chainage labels, and which line each belongs to.

      K0+700      K0+800            Labels belong to the line along which their chainages
════════╪═══════════╪══════ main    agree with the distances between them. Parallel lines
   AK0+000 ─────┴──────── ramp      all agree, so the best match is made first: by nearness,
─────────────────────────── side    ticks and names. A line takes one series, or none.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ....geometry.arrays import Bools, Floats, Ints, Shapes, least
from ....schema.parsing.values import folded, prefix_of, read_chainage
from ....schema.result import objects
from .entities import Entities
from .layer_names import is_side_road, names_prefix

#: In metres. A shorter line is a tick or an arrow; a label stands this near to its line; a label's
#: tick is this near to it; and labels agree to this.
SHORTEST, REACH, _TICK_REACH, AGREEMENT = 30.0, 60.0, 8.0, 5.0
#: The main points of a curve, and a route's ends.
_MARK = r"(?:zh|hy|qz|yh|hz|zy|yz|gq|qd|zd(?!k)|bp|ep|sta\.?|\w{0,6}[起终]点(?:桩号)?|桩号|里程)"
_PREFIX = r"(?:[左右]线?)?[a-z]{0,4}[0-9]?k"
_LABEL = re.compile(
    rf"(?:{_MARK}[\s:=]*)?(?:(?P<whole>-?{_PREFIX}\s*[0-9]{{1,5}}\s*\+\s*[0-9]{{1,3}}(?:\.[0-9]+)?"
    rf"|[0-9]{{1,4}}\s*\+\s*[0-9]{{3}}(?:\.[0-9]+)?)|(?P<km>[a-z]{{0,2}}k\s*[0-9]{{1,4}}))(?:\s*\(?{_MARK}\)?)?"
)
_SIGN = re.compile("[+＋kKＫ]")
_HUNDREDS = re.compile(r"([1-9])|\+([0-9]{3})")


def stake_label(text: str) -> float | None:
    """The chainage in metres of a label such as K2+100, 2+100, ZH K2+100 or the post K2."""
    if len(text) > 40 or not _SIGN.search(text):
        return None
    found = _LABEL.fullmatch(folded(text))
    if not found:
        return None
    return read_chainage(found["whole"] or f"{found['km']}+000", lambda _: None)


class Ruler:
    """Measures places along a line, in a time that does not grow with its length."""

    def __init__(self, line: shapely.LineString) -> None:
        self._xy = shapely.get_coordinates(line)
        self._steps = np.diff(self._xy, axis=0)
        self._lengths = np.hypot(*self._steps.T)
        self._starts = np.cumsum(self._lengths) - self._lengths
        self._tree = shapely.STRtree(
            shapely.linestrings(np.stack([self._xy[:-1], self._xy[1:]], 1))
        )
        self.length = float(self._lengths.sum())

    def measure(self, points: Shapes, reach: float) -> tuple[Ints, Floats, Floats, Floats]:
        """Of the points within reach: which, their stations and offsets, and the line's direction.

        Beyond the line's ends, stations go on along its last direction.
        """
        (point, step), offsets = self._tree.query_nearest(
            points, reach, return_distance=True, all_matches=False
        )
        direction = self._steps[step] / np.maximum(self._lengths[step], 1e-9)[:, None]
        along = ((shapely.get_coordinates(points[point]) - self._xy[step]) * direction).sum(axis=1)
        low = np.where(step == 0, -np.inf, 0)
        high = np.where(step == len(self._steps) - 1, np.inf, self._lengths[step])
        return point, self._starts[step] + np.clip(along, low, high), offsets, direction


@dataclass(frozen=True)
class Series:
    """The labels of one prefix that stand beside one line. Arrays are (label)."""

    prefix: str
    label: Ints
    chainage: Floats
    #: Along the line as it was drawn, and from it, in metres.
    station: Floats
    offset: Floats
    is_ticked: Bools

    def agreeing(self) -> Ints:
        """The most labels that give the line one start, each chainage by its nearest label."""
        best = np.zeros(0, dtype=int)
        for sign in (1, -1):
            starts = self.chainage - sign * self.station
            order = np.argsort(starts, kind="stable")
            ends = np.searchsorted(starts[order], starts[order] + AGREEMENT)
            weight = np.append(0, np.cumsum(self.weights()[order]))
            first = int(np.argmax(weight[ends] - weight[:-1]))
            own = order[first : ends[first]]
            own = own[least(self.offset[own], np.round(self.chainage[own]).astype(np.int64))]
            best = own if len(own) > len(best) else best
        return best

    def weights(self) -> Floats:
        """How surely each label is this line's: 1 on it or with a tick, and a quarter at 9 m."""
        return np.asarray(3 / (3 + self.offset) + self.is_ticked)


class Labels:
    """All the chainage labels of a drawing. Arrays are (label)."""

    def __init__(self, entities: Entities, line_layers: Sequence[str] = ()) -> None:
        texts = np.flatnonzero(entities.is_text)
        known = {text: stake_label(text) for text in set(entities.text[texts])}
        own = texts[
            np.array([known[text] is not None for text in entities.text[texts]], dtype=bool)
        ]
        self.text, self.place = entities.text[own], entities.shape[own]
        self.chainage = np.array([known[text] for text in self.text], dtype=float)
        self.prefix = objects(prefix_of(known[text]) or "K" for text in self.text)
        is_left = self.prefix == "ZDK"
        if len(set(self.chainage[is_left])) == 1 and "K" in self.prefix:
            # Alone among labels of K, it marks the route's end (ZD), and is no left line.
            self.prefix[is_left] = "K"
        self.layers = set(entities.layer[own])
        self._tree = shapely.STRtree(self.place)
        ticks = entities.shape[entities.on({*self.layers, *line_layers})]
        ticks = ticks[(shapely.get_type_id(ticks) == 1) & (shapely.length(ticks) < SHORTEST)]
        self._ticks = shapely.STRtree(ticks)
        beside = np.flatnonzero(entities.is_text & entities.on(self.layers))
        marks = {n: m for n in beside if (m := _HUNDREDS.fullmatch(entities.text[n]))}
        #: The marks between the kilometres, such as 3 or +300, and their metres.
        self.hundreds = entities.shape[list(marks)]
        self.metres = np.array([int(m[2] or f"{m[1]}00") for m in marks.values()])

    def beside(self, line: shapely.LineString) -> list[Series]:
        """For each prefix, the labels within reach. A label stands for the tick beside it."""
        box = shapely.box(*(shapely.bounds(line) + REACH * np.array([-1, -1, 1, 1])))
        label = np.sort(self._tree.query(box))
        if not len(label):
            return []
        ruler = Ruler(line)
        near, station, offset, _ = ruler.measure(self.place[label], REACH)
        kept = (station > -_TICK_REACH) & (station < ruler.length + _TICK_REACH)
        label, station, offset = label[near][kept], station[kept], offset[kept]
        marks = np.sort([-np.inf, *self._marks(ruler, box), np.inf])
        after = np.searchsorted(marks, station)
        mark = marks[after - (station - marks[after - 1] < marks[after] - station)]
        is_ticked = np.abs(mark - station) < _TICK_REACH
        columns = label, self.chainage[label], np.where(is_ticked, mark, station), offset, is_ticked
        return [
            Series(prefix, *(column[self.prefix[label] == prefix] for column in columns))
            for prefix in sorted(set(self.prefix[label]))
        ]

    def _marks(self, ruler: Ruler, box: shapely.Polygon) -> Floats:
        """The stations of the ticks that touch or cross a line; its own short pieces are none."""
        ticks = self._ticks.geometries[self._ticks.query(box)]
        station, offset = np.full((2, 2, len(ticks)), np.nan)
        for end in (0, -1):
            near, *measured, _ = ruler.measure(shapely.get_point(ticks, end), SHORTEST)
            station[end, near], offset[end, near] = measured
        length = shapely.length(ticks)
        is_across = np.abs(station[0] - station[1]) < 0.3 * length
        touches = offset.sum(axis=0) < length + 1
        return np.asarray(np.where(offset[0] < offset[1], *station)[is_across & touches])


def only(series: Series, kept: Bools | Ints) -> Series:
    """Some of a series' labels."""
    columns = ("label", "chainage", "station", "offset", "is_ticked")
    return replace(series, **{name: getattr(series, name)[kept] for name in columns})


def share_out(
    beside: Sequence[Sequence[Series]], layers: Sequence[str], of_project: Sequence[bool]
) -> dict[int, Series]:
    """The labels that each line takes, by its number. ``beside`` has what stands beside each."""
    count = 1 + max((int(s.label.max()) for own in beside for s in own), default=0)
    is_free, strongest = np.ones(count, dtype=bool), np.zeros(count)
    offers = []
    for number, series in ((n, series) for n, own in enumerate(beside) for series in own):
        favour = _favour(layers[number], series.prefix) * (1 if of_project[number] else 0.3)
        strength = favour * series.weights()
        np.maximum.at(strongest, series.label, strength)
        agreeing = series.agreeing()
        offers.append((len(agreeing) > 1, strength[agreeing].sum(), number, series, strength))
    taken: dict[int, Series] = {}
    for _, _, number, series, strength in sorted(offers, key=lambda o: (not o[0], -o[1], o[2])):
        free = np.flatnonzero(is_free[series.label])
        if number in taken or not len(free):
            continue
        # Beyond an equation its labels do not agree, but no other line has a better claim to them.
        own = free[strength[free] >= strongest[series.label[free]]]
        agreeing = free[only(series, free).agreeing()]
        own = np.union1d(own, agreeing) if len(agreeing) > 1 else own
        if len(agreeing) > 1 or (len(own) and of_project[number]):
            taken[number] = only(series, own)
            is_free[series.label[own]] = False
    return taken


def _favour(layer: str, prefix: str) -> float:
    """How many times nearer a label counts for what the line's name says (our design)."""
    return 4.0 if names_prefix(layer, prefix) else 0.1 if is_side_road(layer) else 1.0
