"""Which column of a table is which field, and the account of those that are none."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any

from ..account import Entry, Z
from ..catalogue import declared_fields, declared_names
from ..field import Field, Kind
from ..fields.inputs import DERIVED, ZONE
from ..guessing.questions import Question, Sign
from ..log import Log
from ..table import Table, name_in
from ..text import later, tr
from . import units
from .headings import cut_short, fields_named, find_columns, near_misses, split_heading, suggests
from .values import UnreadableError, as_text, is_blank, is_unit_of, read_value

HEADING = Question("heading", later("The field that a column is"), {"unused": later("Not used")})
#: The heading of a limit that somebody else has applied.
_LIMIT = re.compile("标准值|限值|limit", re.IGNORECASE)
_SAMPLED = 50


def sample(cells: Sequence[Any]) -> str:
    first = next((cell for cell in cells if not is_blank(cell)), "")
    return f"{first:.10g}" if isinstance(first, float) else as_text(first)[:40]


def list_columns(table: Table, log: Log) -> None:
    """Enter all as not used, until something reads them."""
    is_result = table.provenance or DERIVED.name in table.headings
    for index, heading in enumerate(table.headings):
        log.account.enter(Entry(table.title, heading, sample=sample(table.column(index))))
        if is_result and heading in declared_names():
            log.account.results.add((table.title, heading))
    if table.z_sample is not None:
        log.account.enter(Entry(table.title, Z, sample=f"{table.z_sample:g}"))


class Columns:
    def __init__(self, table: Table, fields: Sequence[Field], log: Log) -> None:
        self._table, self._log = table, log
        self.read = find_columns(table.title, table.headings, fields, log, table.column)
        #: The columns that name a field but hold something else, which has been said.
        self._left: set[int] = set()
        self._leave_others_columns()
        self._weigh_remarks()
        self._add_cut_names(fields)
        self._add_table_unit()
        list_columns(table, log)
        for field, column in self.read.items():
            unit = column.unit or tr(field.unit)
            shown = sample(table.column(column.index))
            log.account.enter(Entry(table.title, column.heading, field.name, unit, shown))
        absent = [field for field in fields if field not in self.read]
        carried = self._carried()
        for heading in carried:
            log.account.enter(Entry(table.title, heading, tr("read by an earlier run")))
        spare = [
            h
            for h in self._spare().values()
            if h not in carried and h.lower() not in declared_names()
        ]
        #: For fields that the table lacks, the headings that look like them.
        self.misses = near_misses(spare, absent)
        for index, heading in self._spare().items():
            log.account.suspect(table.title, heading, partial(self._doubt, index, absent))
        if table.z_sample is not None:
            log.account.suspect(table.title, Z, partial(self._doubt_of_z, absent))

    def _spare(self) -> dict[int, str]:
        taken = {column.index for column in self.read.values()}
        return {n: heading for n, heading in enumerate(self._table.headings) if n not in taken}

    def _carried(self) -> list[str]:
        """The input's own columns in a result, whose values an earlier run put to use."""
        table = self._table
        if not (table.provenance or DERIVED.name in table.headings):
            return []
        account = (table.provenance or {}).get("account") or ()
        used = {column for _, column, read_as, *_ in account if read_as}
        return [
            heading
            for heading in self._spare().values()
            if heading not in declared_names()
            and (
                heading in used
                or any(f.name in table.headings for f in fields_named(heading, declared_fields()))
            )
        ]

    def _leave_others_columns(self) -> None:
        for field, column in list(self.read.items()):
            cells = self._table.column(column.index) if field.shares_name else ()
            if odd := [cell for cell in cells if not _is_readable(cell, field)]:
                del self.read[field]
                self._left.add(column.index)
                text = tr(
                    "“{heading}” holds “{value}”, so it is not read as {field}, and is not used."
                )
                said = text.format(heading=column.heading, value=sample(odd), field=field.name)
                self._log.warn(said, self._table.title)

    def _is_read_as(self, heading: str, field: Field, signs: list[Sign]) -> bool:
        title = self._table.title
        subject, among = f"{name_in(title)} {heading}", [field.name, "unused"]
        return (
            self._log.guess(HEADING, subject, signs, field.name, among=among, layer=title)
            != "unused"
        )

    def _weigh_remarks(self) -> None:
        """What stands in brackets may change the meaning, as in 高度(海拔)."""
        for field, column in list(self.read.items()):
            text = tr("Without “{remark}”, it names that field.")
            signs = [Sign(field.name, text.format(remark=column.remark))]
            if column.remark and not self._is_read_as(column.heading, field, signs):
                del self.read[field]

    def _add_cut_names(self, fields: Sequence[Field]) -> None:
        for index, heading in self._spare().items():
            fitting = cut_short(heading, fields)
            if len(fitting) != 1 or heading.lower() in declared_names():
                continue
            ((field, name),) = fitting.items()
            if field not in self.read and self._reads_as(index, field):
                said = tr("It is “{name}”, cut as a shapefile cuts it.").format(name=name)
                signs = [Sign(field.name, said)]
                if self._are_typical(index, field):
                    signs.append(Sign(field.name, tr("Its values are usual ones for that field.")))
                if self._is_read_as(heading, field, signs):
                    column = find_columns("", [name], [field], self._log)[field]
                    self.read[field] = replace(column, index=index, heading=heading)

    def _are_typical(self, index: int, field: Field) -> bool:
        """Whether a column's first values are the field's own words, or of its usual size."""
        cells = [cell for cell in self._table.column(index)[:_SAMPLED] if not is_blank(cell)]
        if not all(_is_readable(cell, field) for cell in cells):
            return False
        low, high = field.usual
        values = (read_value(cell, field, lambda _: None) for cell in cells)
        return field.kind in (Kind.CHOICE, Kind.YES_NO) or (
            high < math.inf
            and all(isinstance(v, (int, float)) and low <= v <= high for v in values)
        )

    def _add_table_unit(self) -> None:
        """A title's unit holds for the columns that it fits and that have none."""
        notes = self._table.unit.split(",")
        unit = "".join(note for note in notes if note not in units.WAYS)
        bare = {
            f: c for f, c in self.read.items() if f.unit and (not c.unit or c.unit in units.WAYS)
        }
        fitting = [
            f for f in bare if (is_unit_of(unit, f.unit) if unit else f.unit in units.TRAFFIC_UNITS)
        ]
        for field in fitting if self._table.unit else ():
            self.read[field] = replace(
                bare[field], unit=f"{bare[field].unit},{self._table.unit}".strip(",")
            )
        if unit not in ("", "%") and bare and not fitting:
            text = tr(
                "its title gives the unit {unit}, which fits none of its columns and is not used."
            )
            self._log.warn(text.format(unit=unit), self._table.title)

    def _reads_as(self, index: int, field: Field) -> bool:
        """Whether most of a column's values are ones that the field takes."""
        cells = (row[index] for row in self._table.rows)
        filled = list(islice((cell for cell in cells if not is_blank(cell)), _SAMPLED))
        return 2 * sum(_is_readable(cell, field) for cell in filled) > len(filled)

    def _doubt(self, index: int, absent: Sequence[Field]) -> str | None:
        if index in self._left:
            return None
        heading = self._table.headings[index]
        meant = [field for field, missed in self.misses.items() if missed == heading]
        if not meant and not self._is_result():
            unit = split_heading(heading)[1]
            own = fields_named(heading, declared_fields())
            meant = [
                field
                for field in absent
                if field.hints
                and (
                    not units.is_known(unit)
                    or is_unit_of(unit, field.unit)
                    or field.unit in units.TRAFFIC_UNITS
                )
                and (suggests(heading, field) or (not own and self._holds_words(index, field)))
                and self._reads_as(index, field)
            ]
            if not meant and ZONE in absent and _LIMIT.search(heading):
                text = tr(
                    "“{heading}” is not used: limits follow from the class. Add a column zone."
                )
                return text.format(heading=heading)
        text = tr("“{heading}” is not used. If it means {field}, rename it.")
        names = tr(" or ").join(field.name for field in meant[:3])
        return text.format(heading=heading, field=names) if meant else None

    def _is_result(self) -> bool:
        """What its first input held was judged when that was read."""
        return bool({DERIVED.name, "flags"} & set(self._table.headings))

    def _holds_words(self, index: int, field: Field) -> bool:
        """A number or a letter is no sign that a column holds a field's choices."""
        first = sample(self._table.column(index))
        return (
            field.kind is Kind.CHOICE
            and len(first) > (2 if first.isascii() else 1)
            and not first.isdigit()
        )

    def _doubt_of_z(self, absent: Sequence[Field]) -> str | None:
        meant = next((field for field in absent if "z" in field.hints.split()), None)
        if meant is None or abs(self._table.z_sample or 0) <= 1:
            return None
        text = tr(
            "its Z values, such as {z:g}, are not used, and it has no field {field}. Z_MEANS applies only to roads and tracks."
        )
        return text.format(z=self._table.z_sample, field=meant.name)


def _is_readable(cell: Any, field: Field) -> bool:
    try:
        read_value(cell, field, lambda _: None)
    except UnreadableError:
        return False
    return True
