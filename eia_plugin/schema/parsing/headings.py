"""Finding the declared fields among a table's headings."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..field import Field
from ..fields.inputs import DERIVED
from ..log import InputError, Log
from ..text import tr
from .values import folded

_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.*)[)\]]|/\s*(.+))")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    #: What the heading gives in brackets.
    unit: str


def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and unit: ``Speed (km/h)`` is ``speed`` and ``km/h``."""
    text = folded(heading)
    match = _WITH_UNIT.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or "") if match else (text, "")
    # A remark may stand before the unit, as in 氨氮(以N计)(mg/L).
    unit = re.split(r"[)\]]\s*/?\s*[(\[]", unit)[-1]
    return re.sub(r"[\s-]+", "_", name), unit.strip("() ").replace(" ", "")


def names_of(field: Field) -> list[str]:
    return [field.name, *folded(field.spellings).split()]


def find_columns(
    layer: str, headings: Sequence[str], fields: Iterable[Field], log: Log
) -> dict[Field, Column]:
    """Each field's column. Its own name wins over its other spellings."""
    split = [split_heading(heading) for heading in headings]
    columns = {}
    for field in fields:
        found = [i for name in names_of(field) for i, (seen, _) in enumerate(split) if seen == name]
        if len(found) > 1:
            twins = {"first": headings[found[0]], "second": headings[found[1]], "field": field.name}
            if split[found[0]][0] == split[found[1]][0]:
                message = tr("“{first}” and “{second}” are both the field {field}. Remove one.")
                raise InputError(f"{layer}: {message.format(**twins)}")
            message = tr("“{first}” is read as {field}; “{second}” is not used.")
            # A result of the plugin holds its input's own headings beside the standard ones.
            if not (DERIVED.name in headings and headings[found[0]] == field.name):
                log.warn(message.format(**twins), layer)
        if found:
            columns[field] = Column(found[0], headings[found[0]], split[found[0]][1])
    return columns


def near_misses(headings: Iterable[str], absent: Iterable[Field]) -> dict[Field, str]:
    """For fields that a table lacks, the unused headings that look like them."""
    names = {field.name: field for field in absent if len(field.name) > 3}
    misses = {}
    for heading in headings:
        for name in difflib.get_close_matches(split_heading(heading)[0], names, 1, 0.82):
            misses[names[name]] = heading
    return misses
