"""The winds of a study: one, every direction, or a table of hours."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...methods.exhaust import CALM, LIGHT_WIND, Wind
from ...schema.fields import air as fields
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.values import UnreadableError, folded, read_number
from ...schema.records import Record, Records, Table
from ...schema.text import later, tr

#: Clockwise from north, in English and in Chinese.
_COMPASS = (
    "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw",
    "北 北东北 东北 东东北 东 东东南 东南 南东南 南 南西南 西南 西西南 西 西西北 西北 北西北",
)
_POINTS = {word: 22.5 * n for words in _COMPASS for n, word in enumerate(words.split())}
_TOO_CALM = later("The plume model does not hold in a calm, under 0.5 m/s.")

WIND_UNIT = Question(
    "wind_unit",
    later("The unit of the wind's direction"),
    {
        "degrees": later("Degrees"),
        "points": later("The 16 points: 4 is east, and 16 north"),
        "tens": later("Tens of degrees"),
    },
)
_DEGREES = {"degrees": 1.0, "points": 22.5, "tens": 10.0}
#: Fewer than this may all lie near north by chance.
_ENOUGH_DIRECTIONS = 4


@dataclass(frozen=True)
class WeatherInput:
    speed: float = 2.0
    #: None searches for the worst, unless there is a table.
    direction: float | None = None
    stability: str = "neutral"
    table: Table | None = None
    #: Of the search, in degrees.
    step: float = 2.0


@dataclass(frozen=True)
class Weather:
    #: No two are the same.
    winds: Sequence[Wind]
    #: With a table: each wind's share of the hours, and the name of its first.
    shares: Sequence[float] = field(default_factory=tuple)
    hours: Sequence[str] = field(default_factory=tuple)


def read_weather(given: WeatherInput, log: Log) -> Weather:
    if given.speed < CALM:
        said = tr("WIND_SPEED is {speed:g} m/s.").format(speed=given.speed)
        raise InputError(f"{said} {tr(_TOO_CALM)}")
    if given.table is not None and given.direction is not None:
        raise InputError(tr("Give WIND_FROM or WEATHER, not both."))
    if given.table is not None:
        weather = _hours(given.table, given.stability, log)
    elif given.direction is not None:
        weather = Weather([Wind(given.speed, given.direction % 360, given.stability)])
    else:
        count = math.ceil(360 / given.step)
        text = tr("With no WIND_FROM, each place gets the worst of {count} directions.")
        log.note(text.format(count=count))
        weather = Weather(
            [Wind(given.speed, 360 * n / count, given.stability) for n in range(count)]
        )
    if any(wind.speed < LIGHT_WIND for wind in weather.winds):
        log.rely_on(later("The exponent of the traffic's draught in light wind"))
    return weather


def _hours(table: Table, stability: str, log: Log) -> Weather:
    rows = Records(table, fields.WEATHER_FIELDS, log)
    rows.require_rows()
    alike: dict[Wind, list[Record]] = {}
    scale = _degrees_in_one(rows)
    for row in rows:
        if row.require(fields.WIND_SPEED) < CALM:
            raise row.error(fields.WIND_SPEED, tr(_TOO_CALM))
        if fields.STABILITY not in row:
            row.note_default(fields.STABILITY, stability)
        wind = Wind(
            row[fields.WIND_SPEED],
            _direction(row) * scale % 360,
            row[fields.STABILITY] or stability,
        )
        alike.setdefault(wind, []).append(row)
    return Weather(
        list(alike),
        [len(own) / len(rows) for own in alike.values()],
        [own[0][fields.TIME] or tr("row {row}").format(row=own[0].fid) for own in alike.values()],
    )


def _degrees_in_one(rows: Records) -> float:
    """Weather stations also number the 16 points, or give tens of degrees."""
    cells = {folded(row[fields.WIND_FROM] or "") for row in rows}
    numbers = {int(cell) for cell in cells if re.fullmatch("[0-9]{1,3}", cell)}
    is_stated = rows.columns[fields.WIND_FROM].unit
    if is_stated or len(numbers) < max(len(cells), _ENOUGH_DIRECTIONS) or max(numbers) > 36:
        return 1.0
    why = tr("All {count} directions are whole numbers up to {most}.")
    coded = "points" if max(numbers) <= 16 else "tens"
    signs = [
        Sign("degrees", tr("With no unit, they are in degrees.")),
        Sign(coded, why.format(count=len(numbers), most=max(numbers))),
    ]
    heading = rows.columns[fields.WIND_FROM].heading
    return _DEGREES[rows.log.guess(WIND_UNIT, heading, signs, "degrees", layer=rows.table.title)]


def _direction(row: Record) -> float:
    text = folded(row.require(fields.WIND_FROM)).rstrip("风度")
    try:
        degrees = _POINTS[text] if text in _POINTS else read_number(text, row.warn, "°")
    except UnreadableError:
        degrees = math.nan
    if not 0 <= degrees <= 360:
        raise row.error(fields.WIND_FROM, tr("Give 0 to 360 degrees, or a point such as NNE."))
    return degrees % 360
