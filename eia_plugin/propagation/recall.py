"""What was worked out at some points, remembered for each square of the plan.

    +-----------------------+      A square has one entry, which gains points as they are asked for.
    |  #     +---+    ====  |  #   Its key holds the buildings (#) and barriers (=) that its points
    |    #   | o |          |      can hear, and all the rest of the model: the sources, the ground
    |        +---+<-reach-->|      and the settings. So a change to a village or a wall leaves the
    +-----------------------+      squares that are out of its reach as they were.

`Rows` are arrays (row, ...). One of them, ``point``, ties the rows to their points and is in order.
A point may have any number of rows.
"""

from __future__ import annotations

import copy
import weakref
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.arrays import Floats, Ints, distance_to_boxes, groups, members
from ..geometry.scene import Barrier, Buildings
from ..schema.log import Progress, between, unwatched
from ..schema.memory import Arrays, Memory, NoDigestError, attributes, current_memory, digest
from .line_scene import LineScene
from .points import PointModel
from .view import SourceModel

Rows = Arrays
#: Gives the rows of some of the points, which it numbers from 0.
Work = Callable[[Ints, Progress], Rows]

#: A square's side in metres. Larger ones are done again further from a change; smaller ones make
#: more files.
_SQUARE = 250.0
#: About how many points are in hand at once.
_POINTS_IN_HAND = 8000
#: An entry with more points than this drops those that are not being asked for.
_MOST_POINTS = 50_000
#: The attributes of a `LineScene` that it works out from its others, and from its alignment's lines.
_DERIVED = "obstacles decks lanes covered street index portals undersides images alignment".split()  # noqa: SIM905
#: The same of a model of point sources.
_DERIVED_OF_POINTS = ("obstacles", "_blocks", "_fences", "_ground", "_sides")

#: (thing, byte)
_Digests = NDArray[np.uint8]
_Value = TypeVar("_Value")


def joined(parts: Iterable[Rows]) -> Rows:
    """Rows whose points are numbered alike, as one table."""
    parts = [part for part in parts if len(part["point"])]
    if not parts:
        return {"point": np.empty(0, dtype=np.int32)}
    whole = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    if (np.diff(whole["point"]) >= 0).all():
        return whole
    order = np.argsort(whole["point"], kind="stable")
    return {name: values[order] for name, values in whole.items()}


def _rows_at(rows: Rows, points: Ints, numbers: Ints) -> Rows:
    """The rows of some points, which get new numbers."""
    place, row = members(rows["point"], points)
    own = {name: values[row] for name, values in rows.items()}
    return own | {"point": numbers[place].astype(np.int32)}


class Recall:
    """One kind of work on one model, in the memory that the thread was given."""

    def __init__(self, memory: Memory, model: SourceModel, depends_on: object) -> None:
        site, self._memory = model.site, memory
        buildings, walls = _once(site.buildings, _footprints), _barriers(site.barriers)
        self._digests: _Digests = np.concatenate([buildings[0], walls[0]])
        self._boxes: Floats = np.concatenate([buildings[1], walls[1]])
        #: In metres. The nearest section ends on the centreline, which may lie beyond the radius.
        self._past_the_paths = 0.0
        if isinstance(model, LineScene):
            self._past_the_paths = 3 * float(model.alignment.each("width").max())
        self._reach = _reach(model, buildings[1]) + self._past_the_paths
        if type(model) is PointModel:
            # Sound from a point goes round the whole of a block, however far that runs on.
            self._boxes = _of_blocks(self._boxes, model.blocks())
        if isinstance(model, LineScene):
            own = attributes(model, "site", "settings", *_DERIVED)
            own["lines"] = _once(model.alignment, lambda alignment: digest(alignment.lines))
        else:
            own = attributes(model, "site", "settings", *_DERIVED_OF_POINTS)
        self._common = digest(
            depends_on,
            type(model).__name__,
            # With no building at all, the view is cut in another way.
            bool(len(site.buildings)),
            own,
            attributes(model.settings, "threads"),
            attributes(site, "buildings", "barriers", "terrain", "foliage"),
            *(_once(large, digest) for large in (site.terrain, site.foliage)),
        )

    @classmethod
    def of(cls, model: SourceModel, *depends_on: object) -> Recall | None:
        """``depends_on`` is the work's name, and all that it depends on but the model and the points.

        None if nothing is being remembered, or this cannot be.
        """
        memory = current_memory()
        try:
            return cls(memory, model, depends_on) if memory else None
        except NoDigestError:
            return None

    def for_work(self, *depends_on: object) -> Recall:
        """Another kind of work on the same model, which also depends on these values."""
        other = copy.copy(self)
        other._common = digest(self._common, depends_on)
        return other

    def of_paths_alone(self) -> Recall:
        """For work that measures no section, and so looks no further than its paths."""
        other = copy.copy(self)
        other._reach -= self._past_the_paths
        return other

    def with_barriers(self, barriers: Sequence[Barrier]) -> Recall:
        """The same work behind more barriers."""
        other, (digests, boxes) = copy.copy(self), _barriers(barriers)
        other._digests = np.concatenate([self._digests, digests])
        other._boxes = np.concatenate([self._boxes, boxes])
        return other

    def add(self, points: Floats, rows: Rows) -> None:
        """Keep the rows of some points, which came by the way of other work."""
        for _ in self._entries(
            points, lambda new, _: _rows_at(rows, new, np.arange(len(new))), unwatched
        ):
            pass

    def _key(self, square: Floats) -> bytes:
        low, high = square * _SQUARE, (square + 1) * _SQUARE
        near = distance_to_boxes(low, high, self._boxes) <= self._reach
        return digest(self._common, square, self._digests[near])

    def in_parts(
        self, points: Floats, work: Work, progress: Progress
    ) -> Iterator[tuple[Ints, Rows]]:
        """Some of the points at a time, with their rows. Only the new points are worked on.

        ``points`` is (point, value): x and y, and whatever else tells two points apart.
        """
        for some, entries in self._entries(points, work, progress):
            starts = np.cumsum([0, *map(len, entries)])
            yield some, joined(entry.rows(start) for entry, start in zip(entries, starts))

    def fill(
        self,
        values: Floats,
        points: Floats,
        work: Callable[[Ints, Progress], Floats],
        progress: Progress,
    ) -> None:
        """Fill an array (..., point), for work that gives such an array for some of the points."""

        def fresh(some: Ints, watch: Progress) -> Rows:
            return {"point": np.arange(len(some)), "values": np.moveaxis(work(some, watch), -1, 0)}

        for some, rows in self.in_parts(points, fresh, progress):
            values[..., some] = np.moveaxis(rows["values"], 0, -1)

    def _entries(
        self, points: Floats, work: Work, progress: Progress
    ) -> Iterator[tuple[Ints, list[_Entry]]]:
        """Some of the points at a time, with their squares' entries, which then have them all."""
        points = np.ascontiguousarray(points, dtype="<f8")
        square = np.floor(points[:, :2] / _SQUARE)
        order = np.lexsort(square.T)
        first = groups(*square[order].T)[0] if len(order) else order
        squares, done = np.split(order, first[1:]), 0
        for part in np.unique(first // _POINTS_IN_HAND):
            own = [squares[n] for n in np.flatnonzero(first // _POINTS_IN_HAND == part)]
            some, keys = np.concatenate(own), [self._key(square[each[0]]) for each in own]
            watch = between(progress, done / len(order), (done + len(some)) / len(order))
            entries = [_Entry(self._memory, key, points[each]) for key, each in zip(keys, own)]
            new = [each[entry.missing] for each, entry in zip(own, entries)]
            if len(missing := np.concatenate(new)):
                fresh, start = work(missing, watch), 0
                for entry, count in zip(entries, map(len, new)):
                    entry.add(fresh, np.arange(start, start + count))
                    start += count
            yield some, entries
            done += len(some)
            watch(1.0)


class _Entry:
    """One square's points and their rows, of which some points are wanted."""

    def __init__(self, memory: Memory, key: bytes, wanted: Floats) -> None:
        self._memory, self._key, self._wanted = memory, key, wanted
        self._rows = memory.recall(key) or {"points": wanted[:0], "counts": np.empty(0, np.int32)}
        self._points, counts = self._rows.pop("points"), self._rows.pop("counts")
        self._rows["point"] = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
        known = {point: number for number, point in enumerate(_as_bytes(self._points))}
        self._number = np.array([known.get(point, -1) for point in _as_bytes(wanted)], dtype=int)
        #: Those of the wanted points that are not known yet.
        self.missing = np.flatnonzero(self._number < 0)

    def __len__(self) -> int:
        """How many points are wanted."""
        return len(self._wanted)

    def add(self, fresh: Rows, numbers: Ints) -> None:
        """Keep the missing points, which have these numbers among some fresh rows."""
        if not len(numbers):
            return
        self._number[self.missing] = new = len(self._points) + np.arange(len(numbers))
        self._points = np.concatenate([self._points, self._wanted[self.missing]])
        self._rows = joined([self._rows, _rows_at(fresh, numbers, new)])
        if len(self._points) > _MOST_POINTS:
            self._keep(self._wanted, self.rows(0))
        else:
            self._keep(self._points, dict(self._rows))

    def _keep(self, points: Floats, rows: Rows) -> None:
        """How many rows each point has takes less room than each row's point."""
        counts = np.bincount(rows.pop("point"), minlength=len(points)).astype(np.int32)
        self._memory.keep(self._key, {"points": points, "counts": counts, **rows})

    def rows(self, start: int) -> Rows:
        """Those of the wanted points, which are numbered from a start."""
        return _rows_at(self._rows, self._number, start + np.arange(len(self._number)))


def _as_bytes(points: Floats) -> list[bytes]:
    return list(points.view(f"V{8 * points.shape[1]}").ravel().tolist())


def _reach(model: SourceModel, footprints: Floats) -> float:
    """In metres: beyond this, no building or barrier changes what a position hears."""
    settings = model.settings
    # A wall that reflects has only its nearest point in range.
    longest = (footprints[:, 2:] - footprints[:, :2]).max(initial=0)
    near = max(1.5 * (1.25 * settings.reflect_range + longest), settings.accuracy.closing_distance)
    reach = float(max(settings.radius, near)) + 10
    if not isinstance(model, LineScene):
        # In octave bands, a string round the side goes on round whatever it meets.
        return reach if type(model) is PointModel else np.inf
    # A street is measured round each source, and a ray goes on past its source to find a barrier
    # across the road.
    reach += float(model.alignment.each("width").max())
    return reach + 150 * (settings.street != "none") + 1000 * settings.facing_barriers


def _of_blocks(boxes: Floats, block: Ints) -> Floats:
    """For each of some bounds, those of its whole block."""
    low, high = np.full((2, block.max(initial=0) + 1, 2), [[[np.inf]], [[-np.inf]]])
    np.minimum.at(low, block, boxes[:, :2])
    np.maximum.at(high, block, boxes[:, 2:])
    return np.column_stack([low, high])[block]


def _footprints(buildings: Buildings) -> tuple[_Digests, Floats]:
    """Each building's digest and bounds. Its feature's name moves no level."""
    columns = {k: v for k, v in attributes(buildings, "features").items() if v is not None}
    names = list(columns)
    digests = [
        digest(names, [_at(own, n) for own in columns.values()]) for n in range(len(buildings))
    ]
    return _as_array(digests), shapely.bounds(buildings.shapes).reshape(-1, 4)


def _at(column: Any, row: int) -> Any:
    """A building's value in a column, which is empty if it was not given."""
    return column[row] if len(column) else None


def _barriers(barriers: Sequence[Barrier]) -> tuple[_Digests, Floats]:
    """As `_footprints`."""
    digests = [digest(attributes(barrier, "name")) for barrier in barriers]
    boxes = [(*barrier.xy.min(axis=0), *barrier.xy.max(axis=0)) for barrier in barriers]
    return _as_array(digests), np.array(boxes, dtype=float).reshape(-1, 4)


def _as_array(digests: list[bytes]) -> _Digests:
    return np.frombuffer(b"".join(digests), dtype=np.uint8).reshape(-1, len(digest()))


_made: dict[int, Any] = {}


def _once(large: Any, make: Callable[[Any], _Value]) -> _Value:
    """What is made of a large object that does not change, kept for as long as that lives."""
    if id(large) not in _made:
        _made[id(large)] = make(large)
        weakref.finalize(large, _made.pop, id(large), None)
    value: _Value = _made[id(large)]
    return value
