"""Scenarios: a table whose rows override the fields of a source layer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace

from ..schema.field import Field
from ..schema.fields.inputs import (
    BASE,
    CHAIN0,
    ELEV,
    FORM,
    GRADIENT,
    ID,
    NAME,
    PARAPET,
    SCENARIO,
    TRUNK,
)
from ..schema.fields.roads import LAW, PCU, PREPARED_ROAD_FIELDS, SURFACE
from ..schema.log import InputError
from ..schema.parsing.wide import long_table
from ..schema.records import Record, Records, Table
from ..schema.text import tr

#: No flow or speed follows from these, so a row that gives only them keeps the prepared ones.
_NO_BEARING = {ID, SCENARIO, NAME, ELEV, FORM, PARAPET, GRADIENT, CHAIN0, TRUNK, SURFACE, LAW}


#: What a table of prepared scenarios has besides source fields.
_CARRIED = {
    "fid",
    "序号",
    "备注",
    "说明",
    "remark",
    "note",
    *(field.name for field in PREPARED_ROAD_FIELDS),
}


def read_changes(table: Table, fields: Iterable[Field], sources: Records) -> Records:
    """The table, in which no field is required but the two that key it."""
    fields = [SCENARIO, *fields]
    table = long_table(table, fields, PCU if PCU in fields else None, sources.log)
    changes = Records(table, fields, sources.log, partial=True)
    changes.require_any(ID)
    changes.require_any(SCENARIO)
    used = {column.heading.lower() for column in changes.columns.values()} | _CARRIED
    if unknown := [heading for heading in table.headings if heading.lower() not in used]:
        text = tr("these columns are no source fields, and are not used: {headings}.")
        sources.log.warn(text.format(headings=", ".join(unknown)), table.title)
    return changes


def apply_scenarios(
    sources: Records,
    changes: Records | None,
    superseded: Callable[[Record], Iterable[Field]] = lambda _: (),
) -> dict[str, list[Record]]:
    """Each scenario's sources, in the table's order.

    ``superseded`` names the layer's fields that a row makes void without giving them.
    """
    if changes is None:
        return {BASE: list(sources)}
    named = defaultdict(list)
    for source in sources:
        named[source.values.get(ID) if sources.has(ID) else source.id].append(source)
    scenarios: dict[str, list[Record]] = {}
    for change in changes:
        name, matches = change.require(SCENARIO), named.get(change.require(ID))
        if not matches:
            text = tr("rows whose id is on no feature of {layer} are not used.")
            change.warn(text.format(layer=sources.table.title))
            continue
        records = scenarios.setdefault(name, list(sources))
        for source in matches:
            if records[source.row] is not source:
                raise change.error(SCENARIO, tr("An earlier row has the same id and scenario."))
            void = set(superseded(change))
            standing = source if _NO_BEARING.issuperset(change.values) else source.as_given()
            kept = {f: v for f, v in standing.values.items() if f not in void}
            records[source.row] = replace(source, scenario=name, values={**kept, **change.values})
    if not scenarios:
        text = tr("{table}: no row has the id of a feature of {layer}. Its ids begin: {ids}.")
        ids = ", ".join(str(name) for name in list(named)[:5])
        raise InputError(text.format(table=changes.table.title, layer=sources.table.title, ids=ids))
    for name, records in scenarios.items():
        for source, record in zip(sources, records):
            if record is source:
                text = tr("features with no row in scenario {name} keep the layer's values.")
                source.warn(text.format(name=name))
    return scenarios
