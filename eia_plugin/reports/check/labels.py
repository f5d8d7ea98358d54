"""Labels that keep their size as a plan is zoomed, each shown from the zoom at which it has room.

Level 0 is the whole picture, as it is printed. Each further level is twice as large.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats
from .svg import LETTER, tag, text, text_width

LEVELS = 9
#: Left, top, right and bottom, in pixels from a label's anchor.
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Label:
    #: Its anchor, in the whole picture's pixels.
    at: Floats
    #: The ways in which it can be drawn, the best first: each with its box and its markup.
    ways: Sequence[tuple[Box, str]]
    #: It is not wanted before this level.
    least_level: int = 0
    #: It is shown at every level, even over another.
    is_needed: bool = False
    id: str | None = None


def words_towards(
    words: str, way: Sequence[float] | Floats, gap: float, css: str
) -> tuple[Box, str]:
    """Words that lie ``gap`` pixels from their anchor, in the direction of a unit vector."""
    half = text_width(words) / 2 + 2, LETTER / 2 + 2
    reach = gap + min(own / max(abs(part), 1e-6) for own, part in zip(half, way))
    x, y = way[0] * reach, way[1] * reach
    return (x - half[0], y - half[1], x + half[0], y + half[1]), text(words, x, y, f"mid {css}")


def around(words: str, gap: float, css: str) -> list[tuple[Box, str]]:
    """Words above their anchor, below it, or to either side."""
    return [words_towards(words, way, gap, css) for way in ((0, -1), (0, 1), (1, 0), (-1, 0))]


def placed(labels: Sequence[Label], size: tuple[float, float], levels: int) -> Iterator[str]:
    """The markup of those that find room at some level. Earlier ones take it first, and lie on top."""
    zooms = 2.0 ** np.arange(levels)[:, None]
    taken, shown_from = np.empty((4, levels, len(labels))), np.empty(len(labels), dtype=np.int64)
    markup: list[str] = []
    for label in labels:
        count, best = len(markup), (levels, 0, np.empty(0), "")
        is_there = shown_from[:count] <= np.arange(levels)[:, None]
        left, top, right, bottom = taken[:, :, :count]
        anchors = np.tile(label.at, 2)[:, None, None] * zooms
        for box, drawn in label.ways:
            own = anchors + np.array(box)[:, None, None]
            meets = (own[0] < right) & (own[2] > left) & (own[1] < bottom) & (own[3] > top)
            clashes = (meets & is_there).sum(axis=1)
            clashes[0] += (own[:2, 0] < 0).any() or (own[2:, 0, 0] > size).any()
            level = max(int(np.flatnonzero(clashes).max(initial=-1)) + 1, label.least_level)
            if not best[3] or (level, clashes[0]) < best[:2]:
                best = level, clashes[0], own, drawn
            if level == label.least_level:
                break
        level = 0 if label.is_needed else best[0]
        if level < levels:
            taken[:, :, count], shown_from[count] = best[2][:, :, 0], level
            place = "translate({:.3f} {:.3f})".format(*label.at)
            inner = tag("g", best[3], css="upright")
            css = f"from{level}" if level else None
            markup.append(tag("g", inner, transform=place, css=css, id=label.id))
    return reversed(markup)
