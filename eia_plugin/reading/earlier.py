"""An earlier result as the receptors or the buildings of a later run."""

from __future__ import annotations

from dataclasses import replace

from ..schema.catalogue import declared_names
from ..schema.field import Field
from ..schema.fields import inputs, outputs, targets
from ..schema.records import Table

#: The fields that describe a place, and so stay true whatever is predicted there.
_OF_THE_PLACE = {
    field.name
    for field in (
        *inputs.RECEPTOR_FIELDS,
        *inputs.BUILDING_FIELDS,
        *targets.TARGET_FIELDS,
        *(targets.TARGET, targets.ROW, inputs.RECEPTOR, inputs.DERIVED, outputs.FLAGS),
    )
}


def as_input(table: Table, key: Field) -> Table:
    """A layer with each feature once, by its ``key``. Earlier results in it reach no output."""
    return without_results(table.once_each(key))


def without_results(table: Table) -> Table:
    """The table with an earlier run's results last, where they are read but not passed on."""
    names = [heading.lower() for heading in table.headings]
    # A result's own fields follow the user's, and begin with one of these.
    starts = [names.index(f.name) for f in (inputs.RECEPTOR, inputs.BUILDING) if f.name in names]
    if not (starts and table.layout and {inputs.SCENARIO.name, outputs.FLAGS.name} <= {*names}):
        return table
    results, fields = declared_names() - _OF_THE_PLACE, table.layout.fields
    kept = [n for n in range(len(fields)) if n < min(starts) or names[n] not in results]
    order = kept + [n for n in range(len(names)) if n not in kept]
    return replace(
        table,
        headings=[table.headings[n] for n in order],
        rows=[[row[n] for n in order] for row in table.rows],
        layout=replace(table.layout, fields=[fields[n] for n in kept]),
    )
