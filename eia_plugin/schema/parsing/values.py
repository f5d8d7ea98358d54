"""Reading one value as people type it."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..field import Field, Kind
from ..text import tr

#: Told how a value that has two readings was read.
Doubt = Callable[[str], None]

_NOTHING = {"", "/", "\\", "-", "--", "—", "——", "–", "null", "none", "nan", "n/a", "na", "无"}
_YES = {"1", "yes", "y", "true", "t", "是", "有", "√"}
_NO = {"0", "no", "n", "false", "f", "否", "不是", "×", "无"}
_NUMBER = re.compile(
    r"([+-]?(?:[0-9][0-9,.' ]*|[.,][0-9]+)(?:e[+-]?[0-9]{1,3})?)\s*(.*)", re.DOTALL
)
_GROUPED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}(?:([,.' ])[0-9]{3})(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?"
)
_POINT_OR_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}\s*")
_CHAINAGE = re.compile(r"(-?)[a-z]{0,4}[0-9]?k\s*([0-9]{1,5})\s*\+\s*([0-9]{1,3}(?:\.[0-9]*)?)")
_BARE_CHAINAGE = re.compile(r"(-?)([0-9]{1,5})\s*\+\s*([0-9]{3}(?:\.[0-9]*)?)")

#: For each unit: what may follow a number, and the factor that converts it.
_SUFFIXES: dict[str, dict[str, float]] = {
    "m": {
        "m": 1,
        "米": 1,
        "km": 1000,
        "千米": 1000,
        "公里": 1000,
        "cm": 0.01,
        "mm": 0.001,
        "ft": 0.3048,
    },
    "km/h": {
        **dict.fromkeys(("km/h", "kmh", "kph", "公里/小时", "千米/小时"), 1),
        "m/s": 3.6,
        "mph": 1.609344,
    },
    "m/s": {"m/s": 1, "米/秒": 1},
    "%": {"%": 1, "‰": 0.1},
    "dB": dict.fromkeys(("db", "dba", "db(a)", "分贝"), 1),
    "h": {"h": 1, "小时": 1, "min": 1 / 60, "分钟": 1 / 60},
    "min": {
        **dict.fromkeys(("min", "mins", "minutes", "分", "分钟"), 1),
        **dict.fromkeys(("h", "小时"), 60),
        **dict.fromkeys(("s", "秒"), 1 / 60),
    },
    "d/a": dict.fromkeys(("d", "d/a", "days", "天", "天/年"), 1),
    "mg/L": {
        **dict.fromkeys(("mg/l", "毫克/升", "g/m3", "ppm"), 1),
        **dict.fromkeys(("μg/l", "ug/l", "微克/升", "mg/m3"), 0.001),
        "ng/l": 1e-6,
        "g/l": 1000,
    },
    "m³/d": {
        **dict.fromkeys(("m3/d", "m3/天", "m3/日", "t/d", "吨/天", "吨/日", "立方米/天"), 1),
        "l/d": 0.001,
    },
    # Known so that a heading in one of these is refused for a daily volume.
    "m³/a": dict.fromkeys(("m3/a", "m3/年", "t/a", "吨/年"), 1),
    "m³/h": dict.fromkeys(("m3/h", "t/h"), 1),
    "L/d": {
        **dict.fromkeys(("l", "l/d", "l/人·d", "l/(人·d)", "l/人.d", "l/人·天", "升"), 1),
        "m3/d": 1000,
    },
    "Hz": {"hz": 1, "赫兹": 1, "khz": 1000},
    "t": {"t": 1, "吨": 1, "kg": 0.001},
    "veh/h": dict.fromkeys(("veh/h", "/h", "辆", "辆/h", "辆/时", "辆/小时"), 1),
    "veh/d": dict.fromkeys(("veh/d", "/d", "辆", "辆/d", "辆/日", "辆/天"), 1),
    "pcu/d": dict.fromkeys(("pcu", "pcu/d", "pcu/日", "pcu/天"), 1),
    "pcu/h": dict.fromkeys(("pcu", "pcu/h"), 1),
    "": {
        **dict.fromkeys(("层", "楼", "f", "户", "车道", "条", "台", "列", "对", "级", "人"), 1),
        **dict.fromkeys(("人次", "人/d", "人次/d", "无量纲"), 1),
        "%": 0.01,
    },
}
#: Traffic runs into thousands and is seldom given to three decimals, so 21.500 has two readings.
_TRAFFIC_UNITS = ("veh/h", "veh/d", "pcu/h", "pcu/d")


class UnreadableError(ValueError):
    """A value is not what its field takes. The text says what it does take."""


@dataclass(frozen=True, eq=False)
class ParsedField(Field):
    """A field whose cells have a notation of their own."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        """A cell that is not blank; ``unit`` is the heading's. May raise `UnreadableError`."""
        raise NotImplementedError


def folded(text: str) -> str:
    """Text for comparing: half-width, lower case, trimmed, and with no invisible marks."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    return "".join(c for c in plain if unicodedata.category(c) != "Cf").strip().lower()


def is_blank(value: object) -> bool:
    if isinstance(value, float):
        return math.isnan(value)
    return value is None or (isinstance(value, str) and folded(value) in _NOTHING)


def is_unit(text: str) -> bool:
    word = folded(text)
    word = word[1:-1] if word[:1] in "([" else word
    return any(word.replace(" ", "") in suffixes for suffixes in _SUFFIXES.values())


def is_unit_of(written: str, unit: str) -> bool:
    """Whether a heading's unit converts to this one."""
    return written in _SUFFIXES[unit]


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
        return as_text(value)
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
    reader = read_chainage if field.kind is Kind.CHAINAGE else read_number
    return _within_range(reader(value, doubt, field.unit, unit), field)


def as_text(value: object) -> str:
    """A cell as text; a spreadsheet's 2030.0 is 2030."""
    whole = isinstance(value, float) and value.is_integer()
    return f"{value:.0f}" if whole else str(value).strip()


def read_choice(value: object, field: Field) -> str:
    word = re.sub(r"[\s_-]+", "", folded(as_text(value)))
    for choice, spellings in field.choices.items():
        if word in (folded(s).replace("_", "") for s in (choice, *spellings.split())):
            return choice
    raise UnreadableError(
        tr("It must be one of: {choices}.").format(choices=", ".join(field.choices))
    )


def read_number(value: object, doubt: Doubt, unit: str = "", heading_unit: str = "") -> float:
    """A number in ``unit``, from a number or from text such as ``1,200`` or ``60km/h``."""
    factors = _SUFFIXES.get(unit, {folded(unit): 1})
    if unit and unit in _SUFFIXES and heading_unit not in factors and is_unit(heading_unit):
        text = tr("Its heading says {found}, but it must be in {unit}.")
        raise UnreadableError(text.format(found=heading_unit, unit=tr(unit)))
    factor = factors.get(heading_unit, 1)
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        number = float(value)
    else:
        match = _NUMBER.fullmatch(folded(str(value)).lstrip("'"))
        suffix = match[2].replace(" ", "") if match else ""
        if not match or (suffix and suffix not in factors):
            wanted = tr("It must be a number in {unit}.") if unit else tr("It must be a number.")
            raise UnreadableError(wanted.format(unit=tr(unit)))
        if unit in _TRAFFIC_UNITS and _POINT_OR_THOUSANDS.fullmatch(match[1]):
            doubt(tr("a point before three digits was read as a decimal point"))
        number, factor = _digits(match[1].strip(), doubt), factors.get(suffix, factor)
    if not math.isfinite(number * factor):
        raise UnreadableError(tr("It must be a number."))
    return number * factor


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
        return (1000 * int(match[2]) + float(match[3])) * (-1 if match[1] else 1)
    if isinstance(value, str) and heading_unit in ("", "m") and _POINT_OR_THOUSANDS.fullmatch(text):
        doubt(tr("a point before three digits was read as a decimal point"))
    try:
        return read_number(value, doubt, unit, heading_unit)
    except UnreadableError:
        raise UnreadableError(tr("Write it in metres, or as K12+345.")) from None


def write_chainage(metres: float) -> str:
    """``K12+345``, to the nearest metre."""
    kilometres, rest = divmod(round(abs(metres)), 1000)
    return f"{'-' if metres <= -0.5 else ''}K{kilometres}+{rest:03d}"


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
