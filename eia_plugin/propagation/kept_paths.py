r"""A few of each receptor's paths, which stand for all and are small enough to keep on disk.

    lanes  ===*=========*====*===*==*====*=========*===     The paths are put in order of bearing, and
           \     |     |    |   |   |    |      |     /     shared out among the slots by their worth.
                              o                             In each slot one path, marked *, is drawn.

A path is worth keeping for what it would bring behind a wall: either over its top, or past its
end, which is far along the line. Within a slot the draws take the near and the far lanes by turns.

Kept rows are (receptor, slot). Paths by façades have the first slots, and more columns.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, groups, order_by, pair_key, single, sums
from ..geometry.rays.first_legs import STEEPEST
from ..geometry.rays.lone_paths import LonePaths
from ..geometry.rays.mirrors import Clearance
from ..geometry.rays.paths import FoldedPaths
from ..methods.decibels import gain, lg
from .arrivals import Arrivals
from .emission import Emission
from .recall import Rows

#: How many paths a receptor keeps, and how many of those may be by façades. Tuned against the
#: engine behind walls in a village, as in `tests/propagation/test_new_walls.py`.
SLOTS, FOLDED_SLOTS = 224, 96
#: In dB: about what a wall takes from a path over its top. It only steers the draw.
_USUAL_SCREENING = 10.0
#: The steps in which bytes hold losses in dB, and a source's height in metres.
_TRANSFER_STEP, _HELD_STEP, _HEIGHT_STEP = 0.2, 0.125, 0.25
#: The byte of a slot that brings nothing, and the greatest number in two bytes.
_EMPTY, _FULL = 255, 65535
#: Worths are added up as whole numbers of this part, so that no rounding carries from one
#: receptor of a batch to the next.
_WHOLE = 2.0**36
#: Each slot's draw falls this share further through it than the last.
_GOLDEN = 0.618034
#: The steps of distance by which the paths of a slot are put in order.
_RANKS = 4096
#: In dB: the steps in which a source's power steers the draw.
_POWER_STEP = 7.0
#: What is kept of every path besides its source and its energy, and of one by a façade.
_COLUMNS = {"bearing": "u2", "distance": "u2", "source_z": "f2", "height": "u1", "held": "u1"}
_FOLDED_COLUMNS = {"fold": "u2", "onward": "u2", "top": "f2", "back": "f2", "beyond": "f2"}


def source_weights(emission: Emission) -> Floats:
    """(source): its greatest power against the loudest's, so roughly that few forecasts change it."""
    power = emission.power.max(axis=(0, 1))
    steps = -10 * lg(np.maximum(power / max(power.max(), 1e-30), 1e-3)) // _POWER_STEP
    return single(gain(-_POWER_STEP * steps))


class PathKeeper:
    """For the routes of one view, which are the same on every storey."""

    def __init__(
        self, routes: Sequence[Arrivals], longest: float, weights: Floats, own: Bools | None
    ) -> None:
        """No path is ``longest`` metres long. The others are `source_weights` and `Emission.own`."""
        source = np.concatenate([route.source for route in routes])
        self._positions, self._longest = len(routes[0].z), longest
        self._source_type = np.min_scalar_type(len(weights))
        # Each position has two groups: its paths by façades, and the others.
        group = np.concatenate([2 * each.receptor + (each.clearance is None) for each in routes])
        bearing = np.concatenate([_packed_bearing(each.paths.legs[-1].bearing) for each in routes])
        self._order = order = order_by(pair_key(group, _FULL + 1, bearing))
        self._group = group[order]
        self._position = self._group // 2
        self._distance = np.concatenate([each.paths.distance for each in routes])[order]
        self._rank = (self._distance * (_RANKS / longest)).astype(int)
        self._weight, self._is_own = weights[source], None if own is None else own[source[order]]

    def rows(self, routes: Sequence[Arrivals]) -> Rows:
        """One storey's kept paths: a row for each position."""
        transfer = np.concatenate([route.transfer for route in routes], axis=1)
        held, energy = np.concatenate([own.held for own in routes]), transfer.sum(axis=0)
        cell, path, factor = self._drawn((energy * self._weight)[self._order], held[self._order])
        path, position = self._order[path], cell // SLOTS
        transfer, peak = transfer[:, path] * single(factor), np.zeros(self._positions, np.float32)
        np.maximum.at(peak, position, transfer.max(axis=0))
        below = _in_bytes(-10 * lg(np.maximum(transfer / peak[position], 1e-30)), _TRANSFER_STEP)
        rows = {
            "peak": peak,
            "below": np.stack([self._laid_out(cell, b, _EMPTY) for b in below], 1),
        }
        rows["source"] = np.zeros((self._positions, SLOTS), dtype=self._source_type)
        for slots, columns in ((SLOTS, _COLUMNS), (FOLDED_SLOTS, _FOLDED_COLUMNS)):
            rows |= {
                name: np.zeros((self._positions, slots), kind) for name, kind in columns.items()
            }
        for route in routes:
            own = np.flatnonzero((path >= 0) & (path < len(route.held)))
            place = position[own], cell[own] % SLOTS
            for name, values in _packed(route, path[own], self._longest).items():
                rows[name][place] = values
            path = path - len(route.held)
        return rows

    def _laid_out(self, cell: Ints, values: np.ndarray, empty: int) -> np.ndarray:
        table = np.full(self._positions * SLOTS, empty, dtype=values.dtype)
        table[cell] = values
        return table.reshape(-1, SLOTS)

    def _drawn(self, energy: Floats, held: Floats) -> tuple[Ints, Ints, Floats]:
        """The cells (position and slot) that have a path, that path, and how many it stands for."""
        position, group, count = self._position, self._group, self._positions
        ways = [energy * gain(np.minimum(held - _USUAL_SCREENING, 0)), energy * self._distance]
        if self._is_own is not None:
            # The project's part is drawn on maps by itself, however loud the other roads are.
            ways += [way * self._is_own for way in ways]
        shares = (
            way * (_WHOLE / np.maximum(sums(position, way, count), 1e-60))[position] for way in ways
        )
        worth = reduce(np.add, shares).astype(np.int64)
        total = sums(group, worth, 2 * count)
        # A small share still needs a good many slots, for its own error to be small.
        folded, straight = np.sqrt(total).reshape(-1, 2).T
        folded = np.ceil(
            np.minimum(SLOTS * folded / np.maximum(folded + straight, 1), FOLDED_SLOTS)
        )
        slots = np.column_stack([folded, SLOTS - folded]).ravel()
        first = np.column_stack([0 * folded, folded]).ravel() + SLOTS * (np.arange(2 * count) // 2)

        path = np.flatnonzero(worth)
        worth, group = worth[path], group[path]
        before = np.cumsum(total.astype(np.int64)) - total.astype(np.int64)
        middle = np.cumsum(worth) - before[group] - worth / 2
        cell = first.astype(int)[group] + (middle * (slots / np.maximum(total, 1))[group]).astype(
            int
        )
        order = order_by(pair_key(cell, _RANKS, self._rank[path]))
        worth, (start, _) = worth[order], groups(cell)
        so_far, cell = np.cumsum(worth), cell[start]
        low = (so_far - worth)[start]
        whole = np.diff(low, append=so_far[-1:])
        phase = (cell % SLOTS * _GOLDEN + 0.5) % 1
        drawn = np.searchsorted(so_far, low + (whole * phase).astype(np.int64), side="right")
        return cell, path[order[drawn]], whole / worth[drawn]


def _packed(route: Arrivals, path: Ints, longest: float) -> Rows:
    """What is kept of some paths. Altitudes are relative to their receptors'."""
    paths, z = route.paths, route.z[route.receptor[path]]
    columns = {
        "bearing": _packed_bearing(paths.bearing[path]),
        "distance": _packed_length(paths.distance[path], longest),
        "source": route.source[path],
        "source_z": paths.source_z[path] - z,
        "height": _in_bytes(paths.source_z[path] - paths.surface[path], _HEIGHT_STEP),
        "held": _in_bytes(route.held[path], _HELD_STEP),
    }
    if not (isinstance(paths, FoldedPaths) and route.clearance):
        return columns
    return columns | {
        "fold": np.maximum(_packed_length(paths.fold[path], longest), 1),
        "onward": _packed_bearing(paths.onward.bearing[path]),
        "top": route.clearance.top[path] - z,
        "back": np.clip(route.clearance.back[path], -STEEPEST, STEEPEST),
        "beyond": np.clip(route.clearance.onward[path], -STEEPEST, STEEPEST),
    }


def kept_arrivals(rows: Rows, xy: Floats, z: Floats, longest: float) -> list[Arrivals]:
    """The straight and the reflected paths of some kept rows, whose receptors are at these places."""
    used = (rows["below"] != _EMPTY).any(axis=1)
    is_folded = np.pad(rows["fold"] > 0, ((0, 0), (0, SLOTS - FOLDED_SLOTS)))
    found = []
    for folded in (False, True):
        receptor, slot = np.nonzero(used & (is_folded == folded))
        own = {
            name: values[receptor, slot]
            for name, values in rows.items()
            if values.ndim == 2 and (folded or values.shape[1] == SLOTS)
        }
        below, altitude = rows["below"][receptor, :, slot].T, single(z)[receptor]
        transfer = gain(below * np.float32(-_TRANSFER_STEP)) * (below != _EMPTY)
        paths, clearance = _lone_paths(own, xy[receptor], altitude, longest), None
        if folded:
            clearance = Clearance(paths, altitude + own["top"])
            clearance.back, clearance.onward = single(own["back"]), single(own["beyond"])
        found.append(
            Arrivals(
                paths,
                altitude,
                receptor,
                own["source"].astype(int),
                transfer * rows["peak"][receptor],
                own["held"] * np.float32(_HELD_STEP),
                clearance,
            )
        )
    return found


def _lone_paths(own: Rows, origins: Floats, z: Floats, longest: float) -> LonePaths:
    every, source_z = np.arange(len(z)), z + own["source_z"]
    bearing, distance = _bearing(own["bearing"]), _length(own["distance"], longest)
    # A barrier screens the sources of any run.
    rest = distance, source_z, source_z - own["height"] * np.float32(_HEIGHT_STEP), 0 * every
    if "fold" not in own:
        return LonePaths(origins, every, bearing, *rest)
    fold, onward = _length(own["fold"], longest), _bearing(own["onward"])
    turn = np.column_stack([np.cos(bearing) - np.cos(onward), np.sin(bearing) - np.sin(onward)])
    second = LonePaths(origins + fold[:, None] * turn, every, onward, *rest, since=fold)
    return LonePaths(origins, every, bearing, *rest, until=fold, onward=second)


def _in_bytes(values: Floats, step: float) -> np.ndarray:
    return np.clip(values / step + 0.5, 0, _EMPTY).astype(np.uint8)


def _packed_bearing(bearing: Floats) -> np.ndarray:
    return (single(bearing) * (_FULL / math.tau) + (_FULL + 1) / 2).astype(np.uint16)


def _bearing(packed: np.ndarray) -> Floats:
    return (single(packed) - _FULL / 2) * (math.tau / _FULL)


def _packed_length(metres: Floats, longest: float) -> np.ndarray:
    """By its root, so that a path of 100 m is kept to a centimetre where the longest has 2 km."""
    return (np.sqrt(metres / longest) * _FULL + 0.5).astype(np.uint16)


def _length(packed: np.ndarray, longest: float) -> Floats:
    return np.square(single(packed) / _FULL) * longest
