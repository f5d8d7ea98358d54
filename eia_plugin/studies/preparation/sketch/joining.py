"""Keeping the sketch of an assessment's step as JSON, and joining those of its steps into one."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any

import numpy as np
import shapely

from ....geometry.arrays import Floats
from .model import OPEN_GUESS, Flow, Line, Notice, Reach, Sketch, Thing

#: A key that no scenario's or layer's name can be.
_TYPE = "\0"
_READERS: dict[str, Callable[..., Any]] = {
    **{kind.__name__: kind for kind in (Sketch, Line, Reach, Flow, Thing, Notice)},
    "array": lambda values: np.array(values, dtype=float),
    "shape": shapely.from_wkb,
}


def as_json(sketch: Sketch) -> str:
    """The text that `from_json` reads."""

    def plain(value: Any) -> Any:
        if is_dataclass(value):
            return {_TYPE: [type(value).__name__, *(getattr(value, f.name) for f in fields(value))]}
        if isinstance(value, np.generic):
            return value.item()
        if isinstance(value, np.ndarray):
            return {_TYPE: ["array", value.round(3).tolist()]}
        return {_TYPE: ["shape", value.wkb.hex()]}

    return json.dumps(sketch, default=plain, separators=(",", ":"))


def from_json(text: str) -> Sketch:
    """The sketch that `as_json` wrote, with its lines to a millimetre."""

    def made(value: dict[str, Any]) -> Any:
        return _READERS[value[_TYPE][0]](*value[_TYPE][1:]) if _TYPE in value else value

    sketch: Sketch = json.loads(text, object_hook=made)
    return sketch


def moved(sketch: Sketch, move: Callable[[Floats], Floats]) -> Sketch:
    """The same in another frame of true metres. ``move`` takes and gives (point, xy)."""
    return replace(
        sketch,
        lines=[replace(line, xy=move(line.xy)) for line in sketch.lines],
        things=[replace(own, shape=shapely.transform(own.shape, move)) for own in sketch.things],
        notices=[
            replace(own, shapes=[shapely.transform(shape, move) for shape in own.shapes])
            for own in sketch.notices
        ],
    )


def joined(sketches: Sequence[Sketch]) -> Sketch:
    """Sketches of one frame as one. What several of them hold is there once."""
    whole = Sketch(*next(((own.crs, own.crs_name) for own in sketches if own.crs), ("", "")))
    lines: dict[object, Line] = {}
    things: dict[object, list[Thing]] = {}
    notices: dict[object, Notice] = {}
    for sketch in sketches:
        for line in sketch.lines:
            drawn = line.xy.round(1).tobytes(), line.height.tobytes(), repr(line.flows)
            lines.setdefault((line.name, *drawn), line)
        own: dict[object, list[Thing]] = {}
        for thing in sketch.things:
            place = tuple(round(edge) for edge in thing.shape.bounds) if sketches[1:] else None
            own.setdefault((thing.kind, thing.name, thing.height, place), []).append(thing)
        things = {**own, **things}
        for notice in sketch.notices:
            key = notice.key or (notice.severity, notice.text)
            notices[key] = _together(notices[key], notice) if key in notices else notice
    whole.lines, whole.notices = list(lines.values()), list(notices.values())
    whole.things = [thing for alike in things.values() for thing in alike]
    whole.notes = list(dict.fromkeys(note for own in sketches for note in own.notes))
    whole.account = list(dict.fromkeys(tuple(row) for own in sketches for row in own.account))
    return whole


def _together(first: Notice, second: Notice) -> Notice:
    """A guess that is open in any step is open. A finding holds wherever any step met it."""
    if first.key:
        return second if second.severity == OPEN_GUESS != first.severity else first
    shapes = {shape.wkb: shape for shape in (*first.shapes, *second.shapes)}
    return replace(first, layers={**second.layers, **first.layers}, shapes=list(shapes.values()))
