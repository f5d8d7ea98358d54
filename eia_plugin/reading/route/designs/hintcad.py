"""HintCAD's (纬地) files of the plan, the grade points and the ground.

The layouts are known from excerpts and from other programs' parsers, so all that repeats in a file
is checked. X is the northing, and azimuths are in radians.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

from ....geometry.route.elements import Element
from ....schema.fields import route
from ....schema.fields.alignments import VERTICAL_RADIUS
from ....schema.log import InputError, Log
from ....schema.parsing.coordinates import EAST, NORTH
from ....schema.parsing.sizes import check_stakes
from ....schema.text import tr
from . import staking

_FIRST_LINE = re.compile(r"\s*HINTCAD[0-9.]*_([A-Z0-9]+)_SHUJU(?:_([A-Z]+))?", re.IGNORECASE)
#: The radius that stands for a straight, and the code of an arc, which may really have it.
_INFINITE, _ARC = 9999.0, 3
#: Each line's place for messages, and its words.
_Lines = Sequence[tuple[str, list[str]]]


def is_hintcad(opening: str) -> bool:
    """Whether a text opens as HintCAD's files do."""
    return bool(_FIRST_LINE.match(opening))


def hintcad_sheets(title: str, text: str, log: Log) -> dict[str, list[list[Any]]]:
    """A .pm file as a stake table, a .ZDM file as grade points, or a .DMX file as the ground."""
    check_stakes(title, text.count("\n"))
    found = _FIRST_LINE.match(text)
    kind = (found[2] or found[1]).upper() if found else ""
    place = tr("{layer}, row {row}")
    lines = [
        (place.format(layer=title, row=number), words)
        for number, line in enumerate(text.rstrip("\x1a\0").splitlines(), 1)
        if (words := line.split())
    ][1:]
    if kind not in ("PM", "ZDM", "DMX"):
        said = tr("{layer} is HintCAD's {kind} file. Only its .pm, .ZDM and .DMX files are read.")
        raise InputError(said.format(layer=title, kind=kind[:20]))
    if len(lines) < 2:
        raise InputError(tr("{layer} is empty.").format(layer=title))
    if kind == "PM":
        return {"": _plan(title, lines, log)}
    headings = [route.STAKE.name, route.GROUND.name]
    # Messages name rows by their lines in the file.
    skipped: list[list[Any]] = [[]] * (kind == "ZDM")
    if kind == "ZDM":
        headings[1:] = route.DESIGN.name, VERTICAL_RADIUS.name
        _check_count(title, _numbers(lines[0], 1)[0], len(lines) - 1)
        lines = lines[1:]
    rows = (_numbers(line, len(headings)) for line in lines)
    return {"": [headings, *skipped, *([staking.stake_text(at), *values] for at, *values in rows)]}


def _numbers(line: tuple[str, list[str]], count: int) -> list[float]:
    place, words = line
    if len(words) < count:
        raise InputError(
            tr("{place}: it must have {count} numbers.").format(place=place, count=count)
        )
    return [staking.number_in(place, word) for word in words[:count]]


def _check_count(title: str, stated: float, found: int) -> None:
    if stated != found or not found:
        text = tr("{layer} says that it has {stated:g} entries, but has {found}. Is it cut short?")
        raise InputError(text.format(layer=title, stated=stated, found=found))


def _plan(title: str, lines: _Lines, log: Log) -> list[list[Any]]:
    """After the count and the start, each element has three lines. One more may close the file."""
    _check_count(title, _numbers(lines[0], 1)[0], (len(lines) - 2) // 3)
    named, equations, chainages = [], [], list[float]()
    for first in range(2, len(lines) - 2, 3):
        start, end, *azimuths = _numbers(lines[first + 2], 4)
        element = _element(lines[first], lines[first + 1], azimuths[1] - azimuths[0])
        named.append((staking.stake_text(start, "K"), element))
        if chainages and abs(start - chainages[-1]) > 0.01:
            equations.append((chainages[-1], start))
        if abs(end - start - element.length) > staking.MISFIT:
            text = tr("{place}: its chainages are not {length:.1f} m apart, which is its length.")
            raise InputError(text.format(place=lines[first + 2][0], length=element.length))
        chainages += [start, end]
    staking.check_joints(title, named, log)
    design = staking.Design(chainages[0], [element for _, element in named], equations)
    rows = staking.stake_rows(title, design, staking.stakes_along(title, design))
    return [[route.STAKE.name, NORTH.name, EAST.name], *rows]


def _element(shape: tuple[str, list[str]], points: tuple[str, list[str]], turn: float) -> Element:
    """The azimuths give the side that it turns to, which the file's own signs are not known to."""
    _, _, length, _, *radii, code = _numbers(shape, 7)
    xy = _numbers(points, 6)
    first, last = (
        0.0
        if abs(radius) < 1e-3 or (abs(radius) == _INFINITE and code != _ARC)
        else 1 / abs(radius)
        for radius in radii
    )
    swept = (first + last) / 2 * abs(length)
    side = min((1, -1), key=lambda side: abs(math.remainder(side * swept - turn, math.tau)))
    ends = complex(*xy[:2]), complex(*xy[4:])
    return staking.fitted(shape[0], ends, abs(length), (side * first, side * last))
