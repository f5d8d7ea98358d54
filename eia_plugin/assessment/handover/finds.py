"""What was found in a hand-over's folder, and the roles that it can have."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...schema.field import Field
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import UnreadableError, is_blank, read_value
from ...schema.table import Table
from ...schema.text import later

LAYER_NAME = "|layername="
#: What each role is, for users. One in capitals is a parameter; the others need sorting further,
#: or have no place in an assessment.
ROLES = {
    "DRAWING": later("a CAD drawing"),
    "BUILDINGS": later("buildings"),
    "TARGETS": later("outlines of protected targets"),
    "RECEPTORS": later("receptors"),
    "BARRIERS": later("barriers"),
    "DEM": later("an elevation grid"),
    "CONTOURS": later("contours or spot heights"),
    "ZONES": later("noise zones"),
    "FOLIAGE": later("tree belts"),
    "GROUND_AREAS": later("areas of hard or soft ground"),
    "MONITORING": later("results of noise monitoring"),
    "SITES": later("monitoring sites"),
    "PROFILE": later("a profile by chainage"),
    "STRUCTURES": later("bridges, tunnels or other ranges"),
    "BREAKS": later("chainage equations"),
    "TRAFFIC": later("traffic or a train plan"),
    "MIX": later("class shares or a day-night ratio"),
    "SOIL": later("soil layers"),
    "SPECTRUM": later("a vibration spectrum"),
    "VIBRATION_MONITORING": later("the measured vibration of passing trains"),
    "SOURCES": later("machines or plant"),
    "WEATHER": later("hourly weather"),
    "FACTORS": later("emission factors"),
    "FACILITIES": later("streams of wastewater"),
    "SAMPLES": later("water samples"),
    "centrelines": later("centrelines"),
    "stakes": later("a stake table"),
    "standards": later("a table of technical standards"),
    "standards by road": later("the technical standards of several roads"),
    "unnamed drawing": later("a CAD drawing none of whose layers has a usual name"),
    "part of a drawing": later("another drawing's external reference, or a DXF file's original"),
    "outline": later("an outline, such as a boundary"),
    "lines": later("lines with no field that says what they are"),
    "points": later("points with no field that says what they are"),
    "parcel": later("a planned parcel"),
    "measures": later("a table of measures"),
    "target list": later("a list of protected targets, with no outlines"),
    "site list": later("a list of monitoring sites, with no coordinates"),
    "plant list": later("a list of machines, with no coordinates"),
    "curves": later("a table of straights and curves, with no coordinates"),
    "ambient vibration": later("vibration readings other than the VLzmax of passing trains"),
    "result": later("a result of these tools"),
    "table": later("a table whose headings are not known"),
    "picture": later("a picture"),
    "document": later("a document"),
    "archive": later("an archive, which must be unpacked first"),
    "empty": later("empty"),
    "unknown": later("a kind of file that is not read"),
}


@dataclass(frozen=True, eq=False)
class Find:
    """A file, or one sheet or layer of it, with what it seems to be."""

    path: Path
    #: The sheet or the layer, where the file alone would not say which is meant.
    inner: str = ""
    #: A key of `ROLES`.
    role: str = "unknown"
    #: The kind of part that it belongs to, where it shows that.
    kind: str = ""
    #: It has a weaker sign of being a railway's, which a road's may have too.
    leans_to_rail: bool = False
    #: For each field that it fills: the values that could be read, in its first rows.
    columns: Mapping[Field, Sequence[Any]] = field(default_factory=dict)
    rows: int = 0
    #: Its first shapes in true metres; of a drawing, its centrelines.
    shapes: Sequence[Any] = ()
    #: Other roles that it can take, where nothing else has them.
    also: Sequence[str] = ()
    #: What its rows are about. Two tables of one role that share a subject compete.
    subjects: frozenset[Any] = frozenset()
    #: The values that a table of standards gives, by parameter.
    values: Mapping[str, Any] = field(default_factory=dict)
    #: Why it, or a value in it, cannot be used.
    problem: str = ""
    crs: str = ""
    #: Of a table of traffic: for each row, what it may name its line by. That is its names as
    #: keys, and its range's prefix; nothing, for a row that holds for every line.
    lines: frozenset[frozenset[str]] = frozenset()
    #: Of a table by chainage: the `routes.Route` of each line that it has rows for.
    routes: frozenset[Any] = frozenset()

    @property
    def source(self) -> str:
        """What a tool is given for it."""
        return f"{self.path}{LAYER_NAME}{self.inner}" if self.inner else str(self.path)

    def has(self, *fields: Field) -> bool:
        return any(own in self.columns for own in fields)


def filled_columns(table: Table, fields: Iterable[Field]) -> dict[Field, list[Any]]:
    """The values of each field whose column holds mostly what that field takes."""
    fields, found = tuple(dict.fromkeys(fields)), dict[Field, list[Any]]()
    for index, heading in enumerate(table.headings):
        for own in fields_named(heading, fields):
            cells, values = [cell for cell in table.column(index) if not is_blank(cell)], []
            for cell in cells:
                with suppress(UnreadableError):
                    values.append(read_value(cell, own, lambda _: None))
            if 2 * len(values) > len(cells):
                found.setdefault(own, values)
    return found
