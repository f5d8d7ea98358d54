"""The files that together give a route: several layers of lines, and HintCAD's two of a profile."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsWkbTypes,
)

from ...schema.field import Field
from ...schema.log import InputError
from ...schema.parsing.headings import fields_named, split_heading
from ...schema.table import Table, name_in
from ...schema.text import tr
from .point_tables import typed
from .reader import Layout

#: HintCAD keeps a profile's grade points and its ground in two files of one name.
_OTHER_HALF = {".zdm": ".dmx", ".dmx": ".zdm"}


def other_half(path: Path) -> Path | None:
    """The .DMX file beside a .ZDM file, or the other way round; None where there is none."""
    suffix = _OTHER_HALF.get(path.suffix.lower())
    beside = (
        (path.with_suffix(own) for own in (suffix, suffix.upper(), suffix.title()))
        if suffix
        else ()
    )
    return next((own for own in beside if own.is_file()), None)


def with_other_halves(sources: Sequence[Any]) -> list[Any]:
    """Some profiles, with the other half of each of HintCAD's if no file of that kind is among them."""
    paths = [Path(source) for source in sources if isinstance(source, (str, Path))]
    given = {path.suffix.lower() for path in paths}
    halves = filter(None, map(other_half, paths))
    return [*sources, *(str(half) for half in halves if half.suffix.lower() not in given)]


def joined_lines(
    tables: Sequence[Table], fields: Sequence[Field], context: QgsCoordinateTransformContext
) -> Table:
    """Several layers of lines as one, in the first CRS that any of them has."""
    if len(tables) == 1:
        return tables[0]
    headings: dict[object, str] = {}
    rows: list[dict[object, Any]] = []
    for table in _with_own_names(tables):
        keys = [
            _key(heading, table.headings[:n], tuple(fields))
            for n, heading in enumerate(table.headings)
        ]
        headings = {**dict(zip(keys, table.headings)), **headings}
        rows += [dict(zip(keys, row)) for row in table.rows]
    title = tables[0].title.replace(
        name_in(tables[0].title), ", ".join(name_in(t.title) for t in tables)
    )
    cells = [[row.get(key) for key in headings] for row in rows]
    whole = typed(Table(title, list(headings.values()), cells, range(1, len(rows) + 1)))
    crs = next((t.layout.crs for t in tables if t.layout.crs.isValid()), tables[0].layout.crs)
    shapes = []
    for table in tables:
        own = [QgsGeometry(shape) for shape in table.originals or ()]
        try:
            for shape in own if table.layout.crs.isValid() and table.layout.crs != crs else ():
                shape.transform(QgsCoordinateTransform(table.layout.crs, crs, context))
        except QgsCsException:
            text = tr("{layer} has coordinates outside the area of its CRS.")
            raise InputError(text.format(layer=table.title)) from None
        shapes += own
    kinds = {table.layout.wkb_type for table in tables}
    kind = kinds.pop() if len(kinds) == 1 else QgsWkbTypes.Type.MultiLineString
    return replace(whole, layout=Layout(whole.layout.fields, crs, kind), originals=shapes)


def _key(heading: str, earlier: Sequence[str], fields: tuple[Field, ...]) -> object:
    """Columns are one if they name one field in one unit, or have one heading."""
    named = fields_named(heading, fields)[:1]
    is_first = named and not any(named[0] in fields_named(other, fields) for other in earlier)
    return (named[0], split_heading(heading)[1]) if is_first else heading.lower()


def _with_own_names(tables: Sequence[Table]) -> list[Table]:
    """Lines from stake tables that would share a name take those of their files."""
    names = Counter(row[0] for table in tables if table.layout.tabled for row in table.rows)
    named = []
    for table in tables:
        if table.layout.tabled:
            file, headings = name_in(table.title), [*table.headings[:3], "name"]
            ids = [
                row[0]
                if names[row[0]] == 1
                else file
                if len(table.rows) == 1
                else f"{file} {row[0]}"
                for row in table.rows
            ]
            table = replace(
                table,
                headings=headings,
                rows=[[n, *row[1:3], n] for n, row in zip(ids, table.rows)],
            )
        named.append(table)
    return named
