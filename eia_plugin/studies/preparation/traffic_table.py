"""The table of scenarios that goes with prepared roads or tracks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ...reading.scenarios import Change
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields.monitoring import BUILT
from ...schema.parsing.headings import fields_named
from ...schema.records import Record, Table
from ...schema.result import Columns, Row, objects

_NAMING = (inputs.SCENARIO, inputs.ID, inputs.NAME, inputs.DERIVED)
_OF_SECTIONS = (inputs.SECTION, *inputs.SECTION_ENDS, inputs.PREFIX, inputs.PROJECT)


def traffic_rows(
    scenarios: Mapping[str, Sequence[Row]], changes: Sequence[Change]
) -> tuple[list[Row], set[Field]]:
    """From each scenario's row for each stretch: one for each id; and the fields to be written."""
    shared = defaultdict(list)
    for scenario, rows in scenarios.items():
        for row in rows:
            if inputs.ID in row:
                shared[scenario, row[inputs.ID]].append(row)
    merged = [{**_in_common(same), inputs.SCENARIO: name} for (name, _), same in shared.items()]
    changed = {field for change in changes for field in change.row.values}
    used = set().union(*merged)
    return merged, {*_NAMING, *changed, *_OF_SECTIONS} & used


def built_column(
    layer: Table,
    scenarios: Mapping[str, Sequence[Record]],
    flows: Sequence[Field],
    rows: Iterable[int],
) -> Columns:
    """For these features: yes where one has traffic today. Nothing if the layer says so itself."""
    today = next((own for name, own in scenarios.items() if inputs.TODAY.search(name)), None)
    if today is None or any(fields_named(heading, (BUILT,)) for heading in layer.headings):
        return {}
    return {BUILT: objects(any(map(today[row].values.get, flows)) or None for row in rows)}


def _in_common(rows: Sequence[Row]) -> Row:
    """What features that share an id agree on. A later run works out the rest for each of them."""
    common = {f: v for f, v in rows[0].items() if all(row.get(f) == v for row in rows)}
    return {**common, inputs.DERIVED: rows[0].get(inputs.DERIVED)}
