"""Completing a result of 0.1 or 0.2, or one with no record, with what a run records today.

All of this is inferred: from the tool's id, the settings, the fields and the values.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..reports.results import ResultLayer
from ..schema import known
from ..schema.fields import inputs
from ..schema.parsing.column_rows import ColumnRows
from ..schema.records import Table
from .messages import messages_in
from .worked_steps import missing_columns

#: By tool: what it predicts, and the kind of source that it always has.
_TOOLS = {
    "roadnoise": (known.NOISE, known.ROAD),
    "railnoise": (known.NOISE, known.TRACK),
    "pointnoise": (known.NOISE, known.POINT),
    "combine": (known.NOISE_SUM, ""),
    "designbarriers": (known.NOISE_AFTER, ""),
    "railvibration": (known.VIBRATION, known.TRACK),
    "designtrack": (known.VIBRATION_AFTER, known.TRACK),
    "constructionvibration": (known.VIBRATION, known.POINT),
}


def completed(table: Table, others: Sequence[Table] = ()) -> Table:
    """The table as today's run would have written it. Some of the ``others`` may be of its run."""
    layer = ResultLayer(table)
    if columns := missing_columns(layer):
        rows = ColumnRows([*map(layer.column, range(len(table.headings))), *columns.values()])
        table = replace(table, headings=[*table.headings, *(f.name for f in columns)], rows=rows)
    record = dict(layer.provenance)
    if "sources" not in record:
        beside = [a for a in map(ResultLayer, others) if layer.run and a.run == layer.run]
        record = _known(layer, beside).as_record() | record
    if "messages" not in record:
        record["messages"] = {
            key: [m.as_record() for m in messages_in(tuple(map(str, record.get(key) or ())))]
            for key in ("warnings", "notes")
        }
    return replace(table, provenance=record)


def _known(layer: ResultLayer, beside: Sequence[ResultLayer]) -> known.Known:
    predicts, source = _TOOLS.get(layer.tool, ("", ""))
    found = known.Known(predicts, today=[s for s in layer.scenarios if inputs.TODAY.search(s)])
    if plant := [s["plant"] for a in (layer, *beside) for s in a.attached.get("plant", ())]:
        found.hear(*(known.POINT if kind == "point" else known.VENTS for kind in plant))
    elif source:
        found.hear(source)
    else:
        lines = {"ROADS": known.ROAD, "TRACKS": known.TRACK}
        found.hear(*(kind for name, kind in lines.items() if name in layer.settings))
    return found
