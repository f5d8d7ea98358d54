"""An assessment as it is under one of its options."""

from __future__ import annotations

from dataclasses import replace

from ..schema.log import InputError
from ..schema.text import tr
from .file import Assessment, Option


def under(assessment: Assessment, option: Option) -> Assessment:
    """An option's value takes the place of that key wherever it is stated; else it holds for all."""
    changed = {key: value for key, value in option.values.items() if value is not None}
    for_all = {}
    for key, value in changed.items():
        holders = [part for part in assessment.parts if part.values.get(key) is not None]
        if len({repr(part.values[key]) for part in holders}) > 1:
            text = tr(
                "The option “{option}” gives {key}, for which the parts {parts} each have their own. "
                'Say which is meant: "parts": [{{"name": …, "values": …}}].'
            )
            names = ", ".join(part.name for part in holders)
            raise InputError(text.format(option=option.name, key=key, parts=names))
        if not holders or key in assessment.values:
            for_all[key] = value
    parts = [
        replace(
            part,
            values={
                **part.values,
                **{
                    key: value for key, value in changed.items() if part.values.get(key) is not None
                },
                **option.parts.get(part.name, {}),
            },
        )
        for part in assessment.parts
    ]
    return replace(assessment, values={**assessment.values, **for_all}, parts=parts, options=())
