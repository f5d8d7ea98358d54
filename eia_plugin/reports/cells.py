"""The cells and columns that many tables share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..geometry.arrays import Floats
from ..schema.field import Field, Kind
from ..schema.fields import inputs
from ..schema.fields.roads import SURFACE
from ..schema.fields.tracks import GRADE
from ..schema.parsing.values import write_chainage
from ..schema.text import later, tr
from .document import ABOVE, Cell, Column, Number, fixed
from .results import ResultLayer

PERIODS = (later("Day"), later("Night"))
#: How the words of choice fields are printed.
WORDS = {
    "left": later("Left"),
    "right": later("Right"),
    "day": PERIODS[0],
    "night": PERIODS[1],
    **inputs.FORM.captions,
    **GRADE.captions,
    **SURFACE.captions,
}
TRACK_FORMS = {
    "grade": later("Surface line"),
    "viaduct": later("Elevated line"),
    "tunnel": later("Underground line"),
}
_DECIMALS = {"veh/h": 0, "pcu/h": 0, "pcu/d": 0, "veh/d": 0, "m/s": 0, "": 2}


def word(value: str) -> str | None:
    return tr(WORDS[value]) if value in WORDS else value or None


def form(value: str, of_track: bool) -> str | None:
    return tr(TRACK_FORMS[value]) if of_track and value in TRACK_FORMS else word(value)


def words(values: Iterable[str]) -> str | None:
    """Each once."""
    return listed(word(value) or "" for value in sorted(set(values)))


def listed(texts: Iterable[str]) -> str | None:
    return tr(", ").join(text for text in dict.fromkeys(texts) if text) or None


def zone(value: str) -> str | None:
    return tr("Class {zone}").format(zone=value) if value else None


def chainage(metres: float, prefix: str = "") -> str | None:
    return write_chainage(round(metres), prefix) if math.isfinite(metres) else None


def chainages(metres: Floats, prefix: str = "") -> str | None:
    """From the least to the greatest."""
    ends = dict.fromkeys(chainage(end, prefix) for end in (lowest(metres), highest(metres)))
    return "～".join(end for end in ends if end) or None


def span(values: Floats) -> Cell:
    """From the least to the greatest, or the one value."""
    low, high = round(lowest(values), 1), round(highest(values), 1)
    return f"{low:.1f}～{high:.1f}" if low < high else highest(values)


def highest(values: Floats) -> float:
    """NaN if there is none."""
    return float(np.fmax.reduce(values, initial=np.nan))


def lowest(values: Floats) -> float:
    return float(np.fmin.reduce(values, initial=np.nan))


def exceedance(value: float) -> Cell:
    """Marked if it is over the limit, however slightly; else the word for complying."""
    if math.isnan(value):
        return None
    if value <= 0:
        return tr("OK")
    return Number(value, 1, True) if value >= 0.05 else Number(max(value, 0.01), 2, True)


def excess_range(values: Floats) -> str | None:
    """Of the exceedances among these; none is printed as less than 0.1."""
    over = np.maximum(values[values > 0], 0.1)
    ends = dict.fromkeys(fixed(end) for end in (over.min(), over.max())) if len(over) else ()
    return "～".join(ends) or None


def limit(value: float) -> Cell:
    """Whole, unless someone has set it otherwise."""
    return Number(value, 0 if float(value).is_integer() else 1)


def by_period(*path: str, decimals: int = 1) -> list[Column]:
    """A column for the day and one for the night, under one heading."""
    return [Column((*path, tr(period)), decimals) for period in PERIODS]


def under(lead: Sequence[Cell], rows: Sequence[Sequence[Cell]]) -> list[list[Cell]]:
    """The rows, behind leading cells that span them all."""
    return [[*([ABOVE] * len(lead) if n else lead), *row] for n, row in enumerate(rows)]


def column_of(field: Field) -> Column:
    if field.kind is Kind.CHAINAGE or field.name == "chainage":
        ends = {"chain_from": tr("Start of the stretch"), "chain_to": tr("End of the stretch")}
        return Column(ends.get(field.name) or tr(field.label))
    return Column(field.alias, 0 if field.kind is Kind.INTEGER else _DECIMALS.get(field.unit, 1))


def cells_of(layer: ResultLayer, field: Field) -> list[Cell]:
    if field.kind is Kind.CHAINAGE or field.name == "chainage":
        return list(map(chainage, layer.numbers(field).tolist(), layer.texts(inputs.PREFIX)))
    if field.kind in (Kind.NUMBER, Kind.INTEGER):
        return list(layer.numbers(field).tolist())
    if field is inputs.FORM:
        return [form(text, layer.has("track")) for text in layer.texts(field)]
    if field is inputs.SCENARIO:
        return [
            tr("With the project") if text == inputs.BASE else text for text in layer.texts(field)
        ]
    if field.name == "track":
        names = layer.attached.get("names", {})
        return [names.get(text, text) or None for text in layer.texts(field)]
    shown = zone if field.name == "zone" else word if field.kind is Kind.CHOICE else str
    return [shown(text) or None for text in layer.texts(field)]
