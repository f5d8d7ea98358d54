"""Values that differ by form, and so can be given to a line only once it has been cut."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..schema.field import Field
from ..schema.fields import inputs, tracks
from ..schema.log import InputError
from ..schema.parsing.values import UnreadableError, folded, read_choice, read_value
from ..schema.records import Record, Table
from ..schema.text import tr

#: These say what a line is, and are needed before it is cut.
NOT_BY_FORM = (inputs.FORM, inputs.ID, inputs.NAME, inputs.CHAIN0, inputs.PREFIX, tracks.TRACK)
#: A form that is not listed takes the value of the one that it is a kind of.
_KIND_OF = {"trough": "cutting", "cutting": "grade", "embankment": "grade"}
_OTHERS = ("", "else", "other", "其他", "其余", "其它")


def listed_by_form(text: str, field: Field) -> dict[str, str | None] | None:
    """Each form's value from text such as ``tunnel: 81.7; 77.1``; None for any other text."""
    items = [
        re.fullmatch(r"(?:([^:=]*)[:=])?([^:=]*)", item)
        for item in re.split(r";|,(?![0-9]+\s*(?:$|[;,]))", folded(text))
        if item.strip()
    ]
    pairs = [(re.split("[/、]", item[1] or ""), item[2].strip()) for item in items if item]
    named = [(word.strip(), value) for words, value in pairs for word in words]
    if len(pairs) < len(items) or not any(form_named(word) for word, _ in named):
        return None
    given: dict[str, str] = {}
    for word, value in named:
        form = "" if word in _OTHERS else form_named(word)
        if form is None or form in given:
            said = tr("{name}: “{word}” is no form, or is given twice. The forms are: {choices}.")
            choices = ", ".join(inputs.FORM.choices)
            raise InputError(
                said.format(name=field.name.upper(), word=word or value, choices=choices)
            )
        given[form] = value

    def value_of(form: str) -> str | None:
        return given[form] if form in given else value_of(_KIND_OF.get(form, "")) if form else None

    return {form: value_of(form) for form in inputs.FORM.choices}


def form_named(word: object) -> str | None:
    """The form that a word stands for, if any."""
    try:
        return read_choice(word, inputs.FORM)
    except UnreadableError:
        return None


def form_of(record: Record) -> str:
    """The form that is given; else the one that the sign of the height implies."""
    elev = record.values.get(inputs.ELEV, 0.0)
    return record[inputs.FORM] or ("embankment" if elev > 0 else "cutting" if elev else "grade")


def form_values(layer: Table, stretch: Record) -> dict[Field, Any]:
    """What the values by form give a stretch that was cut from a feature of this layer."""
    values = {}
    for field, rows in (layer.by_form or {}).items():
        cell = rows[stretch.row][form_of(stretch)]
        try:
            values[field] = read_value(cell, field, stretch.warn)
        except UnreadableError as problem:
            raise stretch.error(field, str(problem), cell) from None
    return {field: value for field, value in values.items() if value is not None}


def with_form_values(layer: Table, stretch: Record) -> Record:
    """The stretch with the values of its form, where no table has given it others."""
    return replace(stretch, values={**form_values(layer, stretch), **stretch.values})


def check_source_levels(stretches: Sequence[Record]) -> None:
    """Warn where a tunnel and a track in the open air have one vibration source level."""
    sources = [(r.values.get(tracks.VLZ0), r.values.get(tracks.VLZ0_SPEED)) for r in stretches]
    buried = {s for s, record in zip(sources, stretches) if record[inputs.FORM] == "tunnel"}
    for source, record in zip(sources, stretches):
        if source[0] is not None and source in buried and record[inputs.FORM] != "tunnel":
            text = tr(
                "tunnel and surface track have the same vlz0, {level:g} dB, though one is measured "
                "on the tunnel wall and the other on the ground. Give each form its own, as in "
                "VLZ0=“tunnel: 81.7; 77.1”."
            )
            record.warn(text.format(level=source[0]))


def check_parapets(features: Sequence[Record], stretches: Sequence[Record]) -> None:
    """Warn where a feature's one parapet, which is likely its bridges', lines the ground too."""
    forms = defaultdict(set)
    for stretch in stretches:
        own = features[stretch.row].values.get(inputs.PARAPET)
        if own and stretch.values.get(inputs.PARAPET) == own:
            forms[stretch.row].add(form_of(stretch))
    for row, found in forms.items():
        if "viaduct" in found and found - {"viaduct", "tunnel"}:
            text = tr(
                "one parapet is put on viaducts and on the ground alike. If only the viaducts have "
                "it, give PARAPET=“viaduct: {height:g}”."
            )
            features[row].warn(text.format(height=features[row][inputs.PARAPET]))
