"""Array types, and the ragged-array steps that the measuring code shares."""

from __future__ import annotations

import math
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.signedinteger[Any]]
Bools = NDArray[np.bool_]
Shapes = NDArray[np.object_]

#: The least size of a path difference. Near grazing, rounding would decide its sign, so the sign
#: comes from the sight line instead.
GRAZING = 1e-7

_Columns = TypeVar("_Columns", bound=Any)


def single(values: Floats) -> Floats:
    """Single precision, which is 0.1 mm at 2 km from a receptor and twice as fast."""
    return values.astype(np.float32, copy=False)


def norm(x: Floats, y: Floats) -> Floats:
    """The length of (x, y); many times faster than numpy's hypot."""
    return np.sqrt(x * x + y * y)


def distance_to_boxes(low: Floats, high: Floats, boxes: Floats) -> Floats:
    """From a box between two corners, or from one for each, to bounds (box, west to north)."""
    return norm(*np.maximum(np.maximum(low - boxes[:, 2:], boxes[:, :2] - high), 0).T)


def are_within(xy: Floats, shapes: shapely.STRtree, distance: float) -> Bools:
    """Which points are within a distance of some shape."""
    near = shapes.query_nearest(shapely.points(xy), distance, all_matches=False)[0]
    return np.bincount(near, minlength=len(xy)) > 0


def wrapped(bearing: Floats) -> Floats:
    """The same bearing in [-π, π]."""
    return bearing - math.tau * np.floor(bearing / math.tau + 0.5)


def densified(lines: Any, step: float) -> Shapes:
    """With a vertex at least every step. GEOS refuses a line of no length, which stays as it is."""
    lines = np.array(lines, dtype=object, ndmin=1)
    long = shapely.length(lines) > 0
    lines[long] = shapely.segmentize(lines[long], step)
    return np.asarray(lines)


def ranges(first: Ints | int, counts: Ints) -> tuple[Ints, Ints]:
    """Lay ranges end to end: for each member, the range that it is in and its value."""
    ends = np.cumsum(counts)
    starts, filled = ends - counts, np.flatnonzero(counts > 0)
    # numpy's repeat would do, but it keeps other threads waiting.
    owner = np.zeros(int(ends[-1]) if len(ends) else 0, dtype=int)
    owner[starts[filled]] = np.diff(filled, prepend=0)
    owner = np.cumsum(owner)
    return owner, np.arange(len(owner)) + (first - starts)[owner]


def pair_key(first: Ints, count: int, second: Ints) -> Ints:
    """One number for each pair, where ``second`` is under ``count``.

    It has 64 bits: under numpy 1 on Windows, a plain integer has 32.
    """
    return first.astype(np.int64, copy=False) * int(count) + second


def members(ordered: Ints, wanted: Ints) -> tuple[Ints, Ints]:
    """The rows of an ordered array that hold each wanted value: the value's place, and the row."""
    first = np.searchsorted(ordered, wanted)
    return ranges(first, np.searchsorted(ordered, wanted, side="right") - first)


def changes(*keys: NDArray[Any]) -> Bools:
    """True at the first row, and wherever a key differs from the row before."""
    changed = np.zeros(len(keys[0]), dtype=bool)
    changed[:1] = True
    for key in keys:
        changed[1:] |= key[1:] != key[:-1]
    return changed


def groups(*keys: NDArray[Any]) -> tuple[Ints, Ints]:
    """For rows in key order: each group's first row, and each row's group."""
    first, group = np.flatnonzero(changes(*keys)), np.zeros(len(keys[0]), dtype=int)
    group[first[1:]] = 1
    return first, np.cumsum(group)


def sums(group: Ints, values: Floats, count: int) -> Floats:
    """The sum of the values in each of ``count`` groups."""
    return np.bincount(group, values, count).astype(float, copy=False)


def order_by(group: Ints, share: Floats | None = None) -> Ints:
    """The rows in order of group, then of a share from 0 to 1, then of their own number.

    All three are packed into one integer, which sorts many times faster than by `argsort`. The
    share keeps the bits that are left: 25 or more in a batch.
    """
    rows = len(group).bit_length()
    bits = min(62 - rows - int(group.max(initial=0)).bit_length(), 40)
    key = group.astype(np.int64, copy=False) << bits
    if share is not None:
        key += (share * (0.999 * 2.0**bits)).astype(np.int64)
    key <<= rows
    key += np.arange(len(key))
    key.sort(kind="stable")  # It merges runs, and the rows come in runs.
    return key & ((1 << rows) - 1)


def least(values: Floats, group: Ints) -> Ints:
    """The row of the smallest value in each group that occurs, in the groups' order."""
    order = np.lexsort((values, group))
    return order[changes(group[order])]


def select(columns: _Columns, rows: Ints | Bools) -> _Columns:
    """Some rows of a dataclass whose fields are all arrays of one length."""
    return replace(columns, **{f.name: getattr(columns, f.name)[rows] for f in fields(columns)})


def stack(parts: list[_Columns]) -> _Columns:
    """The rows of several such dataclasses, one after another."""
    if len(parts) == 1:
        return parts[0]
    names = [f.name for f in fields(parts[0])]
    return replace(parts[0], **{n: np.concatenate([getattr(p, n) for p in parts]) for n in names})
