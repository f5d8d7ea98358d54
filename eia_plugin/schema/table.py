"""A layer or a sheet as it was read, before its values are checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .field import Field
from .fields.inputs import SCENARIO
from .parsing.column_rows import ColumnRows


def name_in(title: str) -> str:
    """A layer's own name, which is the same in every tool: ``roads`` of ``INPUT “roads”``."""
    return title.partition("“")[2].rpartition("”")[0] or title


@dataclass(frozen=True)
class Table:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Any]]
    #: Feature ids; or the lines of a sheet, after its name where there are several.
    fids: Sequence[Any]
    #: Shapely geometries in true metres, with None for an empty one; None for a plain table.
    shapes: Sequence[Any] | None = None
    #: For the writer alone: the layer as it was read, and each feature's own geometry.
    layout: Any = None
    originals: Sequence[Any] | None = None
    #: Of an earlier result: its kind, and its run's tool, version, settings and warnings.
    provenance: Mapping[str, Any] | None = None
    #: What a sheet's title gives as the unit of its numbers.
    unit: str = ""
    #: Of the known Z values of its shapes, the largest in size; None where they have none.
    z_sample: float | None = None
    #: The titles above a sheet's table, and the notes below it.
    notes: Sequence[str] = ()
    #: Of buildings or receptors: the outlines of the protected targets that they are gathered in.
    targets: Table | None = None
    #: Where `shapes` stand in for the lines that were drawn: those lines.
    drawn: Sequence[Any] | None = None
    #: Of lines that are yet to be cut: for some fields, each row's cell in each form.
    by_form: Mapping[Field, Sequence[Mapping[str, Any]]] | None = None
    #: Of buildings: the ground's altitude in metres at the middle of each, where the run knows it.
    ground: Sequence[float] | None = None

    def take(self, rows: Sequence[int]) -> Table:
        names = ("rows", "fids", "shapes", "originals", "drawn", "ground")
        lists = {name: getattr(self, name) for name in names if getattr(self, name) is not None}
        taken: dict[str, Any] = {
            name: v.take(list(rows)) if isinstance(v, ColumnRows) else [v[row] for row in rows]
            for name, v in lists.items()
        }
        return replace(self, **taken)

    def once_each(self, key: Field) -> Table:
        """An earlier result without the rows that repeat its features for further scenarios."""
        names = [heading.lower() for heading in self.headings]
        if key.name not in names or SCENARIO.name not in names:
            return self
        name, scenario = names.index(key.name), names.index(SCENARIO.name)
        first: dict[object, object] = {}
        rows = enumerate(self.rows)
        return self.take(
            [n for n, row in rows if first.setdefault(row[name], row[scenario]) == row[scenario]]
        )

    def column(self, index: int) -> list[Any]:
        return [row[index] for row in self.rows]

    def with_column(self, heading: str, cells: Sequence[Any]) -> Table:
        """One more, which is read but not passed on to outputs."""
        rows = [[*row, cell] for row, cell in zip(self.rows, cells)]
        return replace(self, headings=[*self.headings, heading], rows=rows)
