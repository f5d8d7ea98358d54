"""What changed since an assessment's last run. It is for the analyst, and no part of the text."""

from __future__ import annotations

from ...schema.fields.changes import CHANGE_FIELDS, WHAT, WHOLES
from ...schema.fields.measures import MEASURES
from ...schema.fields.monitoring import VERDICT_NAMES
from ...schema.text import tr
from ..document import Cell, Column, Table
from ..results import ResultLayer
from ..subject import Kind


def _value(text: str) -> Cell:
    """Our own words are translated, since the report's language need not be the run's."""
    if text in (*WHOLES, *MEASURES.values(), *VERDICT_NAMES.values()):
        return tr(text)
    return tr(VERDICT_NAMES[text]) if text in VERDICT_NAMES else text or None


def _changes(layer: ResultLayer) -> Table:
    rows: list[list[Cell]] = [
        [_value(target), tr(WHAT.captions.get(what, what)), _value(before), _value(after)]
        for target, what, before, after in zip(*map(layer.texts, CHANGE_FIELDS))
    ]
    return Table(
        tr("What changed since the last run"),
        [Column(field.alias, prose=True) for field in CHANGE_FIELDS],
        rows,
        [] if rows else [tr("Nothing changed.")],
    )


KINDS = (Kind("changes", " ".join(f.name for f in CHANGE_FIELDS), working_sheet=_changes),)
