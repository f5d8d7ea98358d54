"""The unit of a layer's gradients, where its heading states none and they look odd in per cent."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields.inputs import DERIVED, GRADIENT
from ..schema.guessing.questions import Question, Sign
from ..schema.records import Record, Records
from ..schema.text import later, tr

GRADIENT_UNIT = Question(
    "gradient_unit",
    later("The unit of the gradients"),
    {
        "percent": later("Per cent"),
        "fraction": later("A fraction: 0.03 is 3 %"),
        "permille": later("Per mille: 30 is 3 %"),
    },
)

_IN_PER_CENT = {"percent": 1.0, "fraction": 100.0, "permille": 0.1}
#: In per cent: the least that drains a road, and the most that a metro's main line may have.
_FLATTEST, _STEEPEST_TRACK = 0.1, 3.5


def in_per_cent(lines: Records, are_tracks: bool) -> list[Record]:
    """The lines, with their gradients in per cent. That is taken until another unit is answered."""
    column = lines.columns.get(GRADIENT)
    if column is None or column.unit or lines.has(DERIVED) or lines.table.provenance:
        return list(lines)
    steepest = max(lines, key=lambda line: abs(line.values.get(GRADIENT, 0)))
    most = abs(steepest.values.get(GRADIENT, 0))
    if 0 < most < _FLATTEST:
        doubt = Sign("fraction", tr("But it is under 0.1 throughout. Is it a fraction?"))
    elif are_tracks and most > _STEEPEST_TRACK and column.heading.lower() != GRADIENT.name:
        text = tr("But no railway climbs {most:g} %, and railways count per mille.")
        doubt = Sign("permille", text.format(most=most))
    else:
        return list(lines)
    signs = [Sign("percent", tr("With no unit, it is in per cent.")), doubt]
    place = {"layer": steepest.layer, "shape": steepest.shape}
    factor = _IN_PER_CENT[lines.log.guess(GRADIENT_UNIT, column.heading, signs, "percent", **place)]
    return [
        replace(line, values={**line.values, GRADIENT: line[GRADIENT] * factor})
        if GRADIENT in line
        else line
        for line in lines
    ]
