"""Reading one value as people type it."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ..field import Field, Kind
from ..text import in_chinese, tr
from . import units

#: Told how a value that has two readings was read.
Doubt = Callable[[str], None]

_NOTHING = {"", "/", "\\", "-", "--", "—", "——", "–", "null", "none", "nan", "n/a", "na", "无"}
#: As meters write a level that they do not have.
_NOTHING |= {"---", "-.-", "--.-", "---.-"}
_YES = {"1", "yes", "y", "true", "t", "是", "有", "√"}
_NO = {"0", "no", "n", "false", "f", "否", "不是", "×", "无"}
_NUMBER = re.compile(
    r"([+-]?(?:[0-9][0-9,.' ]*|[.,][0-9]+)(?:e[+-]?[0-9]{1,3})?)\s*(.*)", re.DOTALL
)
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?:([,.' ])[0-9]{3})(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?"
)
_POINT_OR_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}\s*")
_CHAINAGE = re.compile(
    r"(-?)((?:[左右]线?)?[a-z]{0,4}[0-9]?k)\s*([0-9]{1,5})\s*\+\s*([0-9]{1,3}(?:\.[0-9]*)?)"
)
_BARE_CHAINAGE = re.compile(r"(-?)()([0-9]{1,5})\s*\+\s*([0-9]{3}(?:\.[0-9]*)?)")

TIME_NOTATION = re.compile(r"(?:y{2,4}|mm|dd|hh?)(?:[-/:. ](?:y{2,4}|mm|min|dd|hh?|ss?|ms|z))+")
_CLOCK = re.compile(r"([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]*)?))?")
_DURATION = re.compile(
    r"(?:([0-9]{1,6})(?:h|小时|时))?([0-9]{1,6})(?:(?:min|m|分钟|分)(?:([0-9]{1,6})(?:s|秒))?)?"
)
_DAYS = re.compile(r"([0-9]{1,3})d *([0-9]{2}:[0-9]{2}:.*)")
#: In a duration of two parts, a first part this large is more likely minutes than hours.
_LEAST_MINUTES = 5
_NUMERALS = {word: str(n) for n, word in enumerate("一二三四五六七八九十", 1)} | {"两": "2"}
_LANE_WORDS = re.compile("[单双](?=车道)")
_SPOKEN = re.compile(
    rf"({'|'.join(units.WAYS)})?\s*约?\s*(?:([{''.join(_NUMERALS)}])(?=[层楼车台]|$))?(.*)", re.S
)


class Stake(float):
    """A chainage in metres that remembers what stood before its number, such as ``YDK``."""

    prefix = ""


def prefix_of(chainage: object) -> str:
    return chainage.prefix if isinstance(chainage, Stake) else ""


class UnreadableError(ValueError):
    """A value is not what its field takes. The text says what it does take."""


@dataclass(frozen=True, eq=False)
class ParsedField(Field):
    """A field whose cells have a notation of their own."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        """A cell that is not blank; ``unit`` is the heading's. May raise `UnreadableError`."""
        raise NotImplementedError

    def settle(self, cells: list[Any], _doubt: Doubt) -> list[Any]:
        """A whole column, with what only its other cells can decide made plain in each."""
        return cells


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Text for comparing: half-width, lower case, trimmed, and with no invisible marks."""
    if text.isascii():
        return text.strip().lower()
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    return "".join(c for c in plain if unicodedata.category(c) != "Cf").strip().lower()


def is_blank(value: object) -> bool:
    if isinstance(value, float):
        return math.isnan(value)
    return value is None or (isinstance(value, str) and folded(value) in _NOTHING)


def is_unit(text: str) -> bool:
    """Whether a cell holds a unit, or the notation of a time as meters give it: ``[hh:mm:ss]``."""
    return units.is_known(folded(text)) or bool(TIME_NOTATION.fullmatch(folded(text).strip("[]()")))


def is_unit_of(written: str, unit: str) -> bool:
    """Whether a heading's unit converts to this one."""
    return bool(written and units.factor_of(written, unit))


def key_of(text: str) -> str:
    """A name for comparing, whatever its case, spaces and punctuation."""
    joined = re.sub(r"(?:[\s_\-,:;、()\[\]]|(?<![0-9])\.|\.(?![0-9]))+", "_", folded(text))
    return re.sub(r"_(?=[^ -~])|(?<=[^ -~])_", "", joined).strip("_")


def read_value(value: object, field: Field, doubt: Doubt, unit: str = "") -> Any:
    """A cell as its field's kind, or None for an empty one. ``unit`` is the heading's."""
    if field.kind is Kind.YES_NO and folded(as_text(value)) in _YES | _NO:
        return folded(as_text(value)) in _YES
    if is_blank(value):
        return None
    if isinstance(value, str) and "\ufffd" in value:
        doubt(tr("some characters could not be decoded, so save the file as UTF-8"))
    if isinstance(field, ParsedField):
        return field.parse(value, doubt, unit)
    if field.kind is Kind.TEXT:
        # A year that was exported as a decimal is still that year.
        return (
            re.sub(r"^(20[0-9]{2})\.0+$", r"\1", as_text(value)) if field.across else as_text(value)
        )
    if field.kind is Kind.ID:
        text = as_text(value)
        whole = re.fullmatch(r"(0|-?[1-9][0-9]{0,17})(?:\.0+)?", folded(text))
        return int(whole[1]) if whole else text
    if field.kind is Kind.CHOICE:
        return read_choice(value, field)
    if field.kind is Kind.YES_NO:
        raise UnreadableError(tr("Write yes or no."))
    return read_quantity(value, field, doubt, unit)


def read_quantity(value: object, field: Field, doubt: Doubt, unit: str = "") -> float:
    """A number or a chainage in the field's unit, and within its range."""
    small = -1000 < field.least <= field.most < 1000 and not field.unit
    if small and isinstance(value, str) and re.fullmatch(r"[0-9]{1,3},[0-9]{3}", folded(value)):
        # As thousands it would be out of range, so a pH of 7,632 has one reading.
        value = folded(value).replace(",", ".")
    notes = unit.split(",")
    ways = [units.WAYS[note] for note in notes if note in units.WAYS]
    unit = "".join(note for note in notes if note not in units.WAYS)
    if field.kind is Kind.CHAINAGE:
        return _within_range(read_chainage(value, doubt, field.unit, unit), field)
    if isinstance(value, str):
        value = _LANE_WORDS.sub(lambda own: "1" if own[0] == "单" else "2", value)
    if isinstance(value, str) and (spoken := _SPOKEN.fullmatch(folded(value))):
        ways += [units.WAYS[spoken[1]]] if spoken[1] else []
        value = _NUMERALS.get(spoken[2], "") + spoken[3]
    number = read_number(value, doubt, field.unit, unit)
    # A pair of trains is one on each track.
    if ways and field.ways not in (0, ways[-1]) and not unit.startswith("对"):
        number *= field.ways / ways[-1]
        doubled = tr("it is given for one direction, and was doubled")
        doubt(doubled if field.ways == 2 else tr("it is given for both directions, and was halved"))
    return _within_range(number, field)


def as_text(value: object) -> str:
    """A cell as text; a spreadsheet's 2030.0 is 2030."""
    whole = isinstance(value, float) and value.is_integer()
    return f"{value:.0f}" if whole else str(value).strip()


def choice_names(word: str, spellings: str = "", caption: str = "") -> set[str]:
    """All that stands for a choice, as `choice_key` gives it: also ``word: caption``."""
    names = {choice_key(name) for name in (word, *spellings.split(), caption, in_chinese(caption))}
    labelled = {choice_key(f"{word}: {text}") for text in (caption, in_chinese(caption))}
    return (names | labelled) - {""}


def choice_key(text: str) -> str:
    return key_of(text).replace("_", "")


@cache
def _choices(field: Field) -> dict[str, str]:
    return {
        name: word
        for word, spellings in reversed(list(field.choices.items()))
        for name in choice_names(word, spellings, field.captions.get(word, ""))
    }


def read_choice(value: object, field: Field) -> str:
    if word := _choices(field).get(choice_key(as_text(value))):
        return word
    raise UnreadableError(
        tr("It must be one of: {choices}.").format(choices=", ".join(field.choices))
    )


def read_number(value: object, doubt: Doubt, unit: str = "", heading_unit: str = "") -> float:
    """A number in ``unit``, from a number or from text such as ``1,200`` or ``60km/h``."""
    factor = units.factor_of(heading_unit, unit)
    if factor is None and units.looks_like_factor(heading_unit):
        text = tr("Its heading says {found}, but it must be in {unit}.")
        if not unit:
            text = tr("Its heading says {found}, but it must be a plain number.")
        raise UnreadableError(text.format(found=heading_unit, unit=tr(unit)))
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        number = float(value)
    elif (
        unit in ("min", "h") and (minutes := _minutes(folded(str(value)), unit, doubt)) is not None
    ):
        number, factor = minutes, units.factor_of("min", unit)
    else:
        match = _NUMBER.fullmatch(folded(str(value)).lstrip("'"))
        if not match or not units.factor_of(match[2], unit):
            wanted = tr("It must be a number in {unit}.") if unit else tr("It must be a number.")
            raise UnreadableError(wanted.format(unit=tr(unit)))
        if (
            unit in units.TRAFFIC_UNITS
            and _POINT_OR_THOUSANDS.fullmatch(match[1])
            and factor in (None, 1)
        ):
            doubt(tr("a point before three digits was read as a decimal point"))
        number = _digits(match[1].strip(), doubt)
        # A bare 辆 says no more than the heading's 辆/16h.
        if match[2] and not heading_unit.startswith(match[2] + "/"):
            factor = units.factor_of(match[2], unit)
    if not math.isfinite(number := number * (factor or 1)):
        raise UnreadableError(tr("It must be a number."))
    return number


def _minutes(text: str, unit: str, doubt: Doubt) -> float | None:
    """Of a duration that is written as a clock shows it, as 1h30min, or as 00d 00:10:00.0."""
    worded = _DURATION.fullmatch(text.replace(" ", ""))
    if worded and (worded[1] or worded[3]):
        return 60 * int(worded[1] or 0) + int(worded[2]) + int(worded[3] or 0) / 60
    days = _DAYS.fullmatch(text)
    if not (clock := _CLOCK.fullmatch(days[2] if days else text)):
        return None
    minutes = (
        1440 * int(days[1] if days else 0)
        + 60 * int(clock[1])
        + int(clock[2])
        + float(clock[3] or 0) / 60
    )
    if unit == "min" and clock[3] is None and int(clock[1]) >= _LEAST_MINUTES:
        doubt(tr("a duration such as 20:00 was read as minutes and seconds"))
        return minutes / 60
    return minutes


def _digits(text: str, doubt: Doubt) -> float:
    grouped = _GROUPED.fullmatch(text)
    if grouped and not re.fullmatch(r"[^.]*\.[0-9]{3}", text.replace(",", ".")):
        text = text.replace(grouped[1], "")
    elif grouped and grouped[1] != ".":
        if grouped[1] == ",":
            doubt(tr("a comma before three digits was read as a thousands separator"))
        text = text.replace(grouped[1], "")
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise UnreadableError(tr("It must be a number.")) from None


def read_chainage(value: object, doubt: Doubt, unit: str = "m", heading_unit: str = "") -> float:
    """Metres, from a number or from ``K12+345.6`` with any prefix."""
    text = folded(str(value))
    match = _CHAINAGE.fullmatch(text) or _BARE_CHAINAGE.fullmatch(text)
    if match:
        stake = Stake((1000 * int(match[3]) + float(match[4])) * (-1 if match[1] else 1))
        stake.prefix = match[2].upper()
        return stake
    if isinstance(value, str) and heading_unit in ("", "m") and _POINT_OR_THOUSANDS.fullmatch(text):
        doubt(tr("a point before three digits was read as a decimal point"))
    try:
        return read_number(value, doubt, unit, heading_unit)
    except UnreadableError:
        raise UnreadableError(tr("Write it in metres, or as K12+345.")) from None


def write_chainage(metres: float, prefix: str | None = None) -> str:
    """``K12+345``, to the nearest metre."""
    kilometres, rest = divmod(round(abs(metres)), 1000)
    return f"{'-' if metres <= -0.5 else ''}{prefix or 'K'}{kilometres}+{rest:03d}"


def _within_range(number: float, field: Field) -> float:
    if not field.least <= number <= field.most:
        limits = tr("It must be from {least:g} to {most:g}.")
        if field.least == -math.inf:
            limits = tr("It must be at most {most:g}.")
        raise UnreadableError(limits.format(least=field.least, most=field.most))
    if field.kind is not Kind.INTEGER:
        return number
    if abs(number - round(number)) > 1e-6:
        raise UnreadableError(tr("It must be a whole number."))
    return round(number)
