"""Writing SVG, in which every text and every attribute is escaped."""

from __future__ import annotations

import math
from html import escape
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats

#: Every picture's width, and the height of its letters, in pixels.
WIDTH, LETTER = 1100, 12


def tag(name: str, inside: str = "", tip: str = "", /, **attributes: object) -> str:
    """An element round markup that is ready. ``css`` is its class, and None leaves an attribute out."""
    written = "".join(
        f' {"class" if key == "css" else key.replace("_", "-")}="{_value(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    inside = f"<title>{escape(tip)}</title>{inside}" if tip else inside
    return f"<{name}{written}>{inside}</{name}>" if inside else f"<{name}{written}/>"


def _value(value: object) -> str:
    return f"{value:.1f}".removesuffix(".0") if isinstance(value, float) else escape(str(value))


def text(words: str, x: float, y: float, css: str = "") -> str:
    """Words whose middle is at height ``y``. The classes ``mid`` and ``end`` align them on ``x``."""
    return tag("text", escape(words), x=float(x), y=float(y + 4), css=css or None)


def text_width(words: str) -> float:
    """About how many pixels wide some words are."""
    return LETTER * sum(1.0 if ord(letter) > 0x2000 else 0.56 for letter in words)


def shortened(words: str, pixels: float = 220) -> str:
    """As much of some words as fits."""
    if text_width(words := words[:100]) <= pixels:
        return words
    while words and text_width(words) + LETTER > pixels:
        words = words[:-1]
    return f"{words}…"


def polyline(x: Floats, y: Floats) -> str:
    """The path through some pixels."""
    return "M" + " ".join(f"{a:.1f} {b:.1f}" for a, b in zip(x.tolist(), y.tolist()))


def path_of(shape: Any, origin: Floats) -> str:
    """The path of a shape's lines and rings, in whole decimetres from an origin."""
    if hasattr(shape, "geoms"):
        return "".join(path_of(part, origin) for part in shape.geoms)
    is_area, paths = isinstance(shape, shapely.Polygon), []
    has_holes = is_area and shapely.get_num_interior_rings(shape)
    for part in shapely.get_rings(shape) if has_holes else [shape]:
        xy = np.rint(10 * (shapely.get_coordinates(part) - origin)).astype(np.int64)
        if len(xy) > 1:
            steps = (xy[1:] - xy[:-1])[: -1 if is_area else None].ravel().tolist()
            paths.append(f"M{xy[0, 0]} {xy[0, 1]}l{' '.join(map(str, steps))}{'z' * is_area}")
    return "".join(paths).replace(" -", "-")


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20… or of their tenths that is at least so large."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least * 0.9999)


def multiples(step: float, low: float, high: float) -> list[float]:
    """Those of a step between two numbers."""
    return [step * n for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
