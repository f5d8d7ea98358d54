"""Surveyed points as CASS writes them, with no headings: ``number,code,easting,northing,altitude``."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

from ..schema.log import InputError, Log
from ..schema.text import tr

HEADINGS = ("id", "code", "easting", "northing", "altitude")
_NUMBER = r"\s*[-+]?[0-9]{1,10}(?:\.[0-9]*)?\s*"
_POINT = re.compile(rf"([^,]{{0,40}}),([^,]{{0,40}}),({_NUMBER}),({_NUMBER}),({_NUMBER}|\s*),*")
#: A spreadsheet may have saved them with other separators, and with quotes.
_AS_COMMAS = str.maketrans(";\t", ",,", '"\x1a\0')
#: In metres: an altitude of 0 among others that are all farther from it was not measured.
_NEAR_ZERO = 5.0


def _lines(text: str) -> list[tuple[int, str]]:
    """Each with its number. Early versions begin with the count of points."""
    every = enumerate(unicodedata.normalize("NFKC", text).translate(_AS_COMMAS).splitlines(), 1)
    lines = [(number, own) for number, line in every if (own := line.strip()).strip(", ")]
    return lines[1:] if lines and lines[0][1].isdigit() else lines


def is_survey(opening: str) -> bool:
    """Whether a text opens with such points. A table of five numbers with no headings is none."""
    lines = [line for _, line in _lines(opening)[:50]]
    points = [found for line in lines if (found := _POINT.fullmatch(line))]
    if not points or not _POINT.fullmatch(lines[0]) or len(points) < 0.8 * (len(lines) - 1):
        return False
    is_coded = sum("." not in point[2] and "+" not in point[1][1:] for point in points)
    return 2 * is_coded > len(points) and any(
        "." in point[3] or len(point[3]) > 5 for point in points
    )


def survey_sheets(title: str, text: str, log: Log) -> dict[str, list[list[Any]]]:
    """The points under `HEADINGS`. A line that is none is refused by its number."""
    rows: list[list[Any]] = []
    for number, line in _lines(text):
        if not (point := _POINT.fullmatch(line)):
            said = tr(
                "{layer}, line {number}: “{line}” is not number,code,easting,northing,altitude."
            )
            raise InputError(said.format(layer=title, number=number, line=line[:80]))
        altitude = float(point[5]) if point[5].strip() else None
        rows.append(
            [point[1].strip(), point[2].strip(), float(point[3]), float(point[4]), altitude]
        )
    lowest = min((abs(row[4]) for row in rows if row[4]), default=math.nan)
    for row in rows if lowest > _NEAR_ZERO else ():
        if row[4] == 0:
            row[4] = None
            log.warn(tr("an altitude of 0 is taken as not measured."), title, row[0])
    return {"": [list(HEADINGS), *rows]}
