"""Reading a date, a time of day or a range of them, as people and instruments write it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from typing import Any

from ...methods.monitoring import DAY, HOUR
from ..text import tr
from .values import Doubt, ParsedField, UnreadableError, as_text, folded

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<m>{'|'.join(_MONTHS)})[a-z]*\.?"
_DATES = tuple(
    re.compile(rf"{pattern}(?![0-9:])(?:[\s,_]+|t)?")
    for pattern in (
        r"(?P<y>[0-9]{4})\s*([-/.])\s*(?P<m>[0-9]{1,2})\s*\2\s*(?P<d>[0-9]{1,2})\.?",
        r"(?P<y>[0-9]{4})\s*年\s*(?P<m>[0-9]{1,2})\s*月\s*(?P<d>[0-9]{1,2})(?:\s*[日号])?",
        r"(?P<y>(?:19|20)[0-9]{2})(?P<m>[0-9]{2})(?P<d>[0-9]{2})",
        r"(?P<either>[0-9]{1,2})([-/.])(?P<other>[0-9]{1,2})\2(?P<y>[0-9]{4})",
        rf"(?P<d>[0-9]{{1,2}})[-\s]{_MONTH}[-\s,]+(?P<y>[0-9]{{4}})",
        rf"{_MONTH}\s(?P<d>[0-9]{{1,2}}),?\s(?P<y>[0-9]{{4}})",
        r"(?P<m>[0-9]{1,2})\s*月\s*(?P<d>[0-9]{1,2})(?:\s*[日号])?",
        r"第(?P<nth>[1-9一二三四五六七八九])[天日]",
    )
)
_CLOCK = re.compile(
    r"(?P<before>上午|下午|凌晨|晚上|次日)?\s*(?P<h>[0-9]{1,2})\s*"
    r"(?::\s*(?P<m>[0-9]{2})(?::(?P<s>[0-9]{2}(?:\.[0-9]{1,9})?))?"
    r"|[时点h](?:(?P<cm>[0-9]{1,2})分?(?:(?P<cs>[0-9]{1,2})秒)?)?|(?=[ap]m))"
    r"\s*(?P<after>[ap]m)?\s*(?P<zone>z|utc|\+[0-9]{2}(?::?[0-9]{2})?)?\s*"
)
_TO = re.compile(r"(?:[-~–—〜至到]+|to)\s*")
_HOURS = re.compile(r"([0-9]{1,2})\s*[-~–—〜至到]\s*([0-9]{1,2})[时点h]")
_SERIAL = re.compile(r"[0-9]{1,5}(?:[.,]([0-9]{1,20}))?")
#: Spreadsheets count days from here, and show a bare time as a date about then.
_SERIAL_ZERO = date(1899, 12, 30).toordinal()
_YEARS = range(1950, 2200)
#: The years that stand in for a date that has none (a leap year), and for “the second day”.
_NO_YEAR, _NO_DATE = 1952, 1951
_PERIOD = re.compile(r"(昼间?|白天|\bday(?:time)?\b|^ld$)|夜[间晚]?|\bnight(?:time)?\b|^ln$")
#: What may head a column of a wide table.
DATE_ACROSS = (
    r"20[0-9]{2}\s*[-/.年]\s*[0-9]{1,2}\s*[-/.月]\s*[0-9]{1,2}日?(?: 00:00:00)?"
    r"|[0-9]{1,2}月[0-9]{1,2}日|第[1-9一二三四五六七八九][天日]"
)
PERIOD_ACROSS = (
    r"昼间?(?!间?[/、]?夜)|(?<![昼/、])(?<!昼间)夜间?"
    r"|(?<![a-z])(?:day|night)(?:time)?(?![a-z0-9])|(?<![a-z0-9])L[dn](?![a-z0-9])"
)


@dataclass(frozen=True)
class Moment:
    #: As `date.toordinal` gives it.
    day: int | None = None
    #: Seconds from midnight; 24:00 is a whole day.
    clock: int | None = None
    #: The other end of a range.
    until: Moment | None = None
    written: str = ""
    #: 0 or 1, where it says “by day” or “by night”.
    period: int | None = None

    def __str__(self) -> str:
        return self.written


@dataclass(frozen=True, eq=False)
class TimeField(ParsedField):
    def parse(self, value: object, doubt: Doubt, unit: str) -> Moment | None:
        return read_moment(value, doubt)


def native_time(value: Any) -> Any:
    """A date or time of Qt's as Python's own; any other value as it is."""
    for convert in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(value, convert):
            return getattr(value, convert)() if value.isValid() else None
    return value


def read_moment(value: Any, doubt: Doubt) -> Moment | None:
    """From text, a spreadsheet's serial number, or a date or time of Python's or Qt's."""
    value = native_time(value)
    if value is None:
        return None
    if isinstance(value, (datetime, time)):
        value = value.replace(tzinfo=None)
    written = as_text(value)
    text = re.sub(r"\s+", " ", folded(written)).lstrip("'")
    period = None
    if said := _PERIOD.search(text):
        period = 0 if said[1] else 1
        text = " ".join(re.sub(r"[()]|^\W+", " ", _PERIOD.sub(" ", text, 1)).split())
    if said and not text:
        moment = Moment()
    elif serial := _SERIAL.fullmatch(text):
        moment = _from_number(float(text.replace(",", ".")), len(serial[1] or ""))
    else:
        hours = _HOURS.fullmatch(text)
        moment = _from_text(f"{hours[1]}:00-{hours[2]}:00" if hours else text, doubt)
    return replace(moment, written=written, period=period)


def write_time(seconds: float, dated: bool) -> str:
    """``2025-03-06 11:00``, or the time alone, from seconds since the calendar's day 0."""
    clock = int(seconds) % DAY
    shown = f"{clock // HOUR:02d}:{clock % HOUR // 60:02d}"
    return f"{write_date(seconds)} {shown}".strip() if dated else shown


def write_date(seconds: float) -> str:
    """As much of it as the log gave."""
    day = date.fromordinal(max(int(seconds) // DAY, 1))
    return f"{day:%m-%d}" if day.year == _NO_YEAR else str(day) * (day.year > _NO_YEAR)


def _unreadable() -> UnreadableError:
    return UnreadableError(tr("Write the time as 2025-03-06 11:00, 11:00 or 11:00-12:00."))


def _from_number(number: float, decimals: int) -> Moment:
    """A whole hour, a fraction of a day, or a serial date."""
    if number.is_integer() and number <= 24:
        return Moment(None, int(number) * HOUR)
    days, fraction = divmod(number, 1)
    if days and date.fromordinal(_SERIAL_ZERO + int(days)).year not in _YEARS:
        raise _unreadable()
    seconds = fraction * DAY
    minute = 60 * round(seconds / 60)
    # A serial that was saved with few decimals misses its minute by some seconds.
    near = abs(seconds - minute) <= min(DAY * 10.0**-decimals, 9)
    clock = None if not fraction else minute if near else round(seconds)
    return Moment(_SERIAL_ZERO + int(days) if days else None, clock)


def _from_text(text: str, doubt: Doubt) -> Moment:
    start, rest = _leading(text, doubt)
    if to := _TO.match(rest):
        end, rest = _leading(rest[to.end() :], doubt)
        if start.clock is None and end.day is None and not rest:
            return replace(start, clock=end.clock)
        start = replace(start, until=end)
    if rest:
        raise _unreadable()
    return start


def _leading(text: str, doubt: Doubt) -> tuple[Moment, str]:
    """The date and time with which a text begins, and what follows them."""
    day = clock = None
    # 日 ends a date by itself, so a time may follow it directly.
    text = re.sub(r"(?<=[0-9])([日号])(?=[0-9])", r"\1 ", text)
    if found := next(filter(None, (form.match(text) for form in _DATES)), None):
        day, text = _day(found.groupdict()), text[found.end() :]
    if found := _CLOCK.match(text):
        clock, text = _clock(found.groupdict(), doubt), text[found.end() :]
    if day is not None and abs(day - _SERIAL_ZERO) <= 3:
        day, clock = None, clock or 0
    if (day is None and clock is None) or (day and date.fromordinal(day).year not in _YEARS):
        raise _unreadable()
    return Moment(day, clock), text


def _day(parts: dict[str, str]) -> int:
    if nth := parts.get("nth"):
        return date(_NO_DATE, 1, "一二三四五六七八九".find(nth) + 1 or int(nth)).toordinal()
    if "either" in parts:
        month, day = sorted((int(parts["either"]), int(parts["other"])))
        if month != day <= 12:
            raise UnreadableError(
                tr("Its day and month could be either way round. Write it as 2025-03-06.")
            )
    else:
        month = _MONTHS.index(parts["m"]) + 1 if parts["m"] in _MONTHS else int(parts["m"])
        day = int(parts["d"])
    try:
        return date(int(parts.get("y", _NO_YEAR)), month, day).toordinal()
    except ValueError:
        raise UnreadableError(tr("There is no such date.")) from None


def _clock(parts: dict[str, str], doubt: Doubt) -> int:
    hour, minute = int(parts["h"]), int(parts["m"] or parts["cm"] or 0)
    second, half = float(parts["s"] or parts["cs"] or 0), parts["after"] or parts["before"]
    if half == "晚上" and hour == 12:
        hour = 24
    elif half in ("pm", "下午", "晚上") and hour < 12:
        hour += 12
    elif half in ("am", "上午", "凌晨") and hour == 12:
        hour = 0
    clock = hour * HOUR + minute * 60 + round(second)
    if minute > 59 or second >= 60 or clock > DAY:
        raise UnreadableError(tr("There is no such time of day."))
    if parts["zone"] and parts["zone"].replace(":", "") not in ("+08", "+0800"):
        doubt(tr("a time zone was ignored, and the time was taken as the local time"))
    return clock + DAY * (half == "次日" and clock < DAY)
