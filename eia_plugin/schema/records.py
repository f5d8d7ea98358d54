"""A table's rows as checked values of declared fields."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .field import Field, Kind
from .fields.inputs import DERIVED, ID, NAME
from .log import Finding, InputError, Log, in_scenarios
from .parsing.columns import Columns
from .parsing.headings import Column
from .parsing.notation import Notation
from .parsing.values import ParsedField, UnreadableError, as_text, read_value
from .table import Table
from .text import ENGLISH, language, tr


@dataclass(frozen=True)
class Record:
    layer: str
    row: int
    #: The feature id, or the line of a sheet.
    fid: Any
    id: Any
    #: The values that are not empty.
    values: Mapping[Field, Any]
    shape: Any
    log: Log
    #: The field that gives its id, where that names a whole of which it is one part.
    part_of: Field | None = None
    #: For fields that its table lacks, the headings that look like them.
    misses: Mapping[Field, str] | None = None
    #: The scenario that has changed its values, if any has.
    scenario: str = ""

    def __getitem__(self, field: Field) -> Any:
        """The value, or the field's default, which the log then lists."""
        if field in self.values or field.default is None:
            return self.values.get(field)
        self.note_default(field, field.default)
        return field.default

    def __contains__(self, field: Field) -> bool:
        return field in self.values

    def note_default(self, field: Field, value: object) -> None:
        text = tr("{layer}: where {field} is not given, it is {value}.")
        shown = {True: tr("yes"), False: tr("no")}[value] if isinstance(value, bool) else value
        name, said = field.name, as_text(shown)
        if language() != ENGLISH:
            name = field.title()
            said = tr(field.captions[said]) if said in field.captions and said.isalpha() else said
            said += f" {tr(field.unit)}" if field.unit and isinstance(value, float) else ""
        self.log.note(text.format(layer=self.layer, field=name, value=said))

    def require(self, field: Field, reason: str = "") -> Any:
        if field not in self.values:
            if self.misses and field in self.misses:
                reason = _rename(self.misses[field])
            raise self.error(field, reason or tr("It is required."))
        return self.values[field]

    def error(self, field: Field, cure: str, value: object = None) -> InputError:
        value = self.values.get(field) if value is None else value
        what = tr("{field} is empty.") if value is None else tr("{field} is “{value}”.")
        said = what.format(field=field.name, value=as_text(value)[:80])
        found = Finding(
            "error",
            in_scenarios(self.layer, self.scenario),
            self._name,
            f"{said} {cure}",
            self.shape,
        )
        return InputError(f"{self.place}: {found.message}", found)

    @property
    def place(self) -> str:
        layer = in_scenarios(self.layer, self.scenario)
        if self.part_of:
            text = tr("{layer}, {field} {id} (feature {fid})")
            return text.format(layer=layer, field=self.part_of.name, id=self.id, fid=self.fid)
        if self.shape is None:
            text = (
                tr("{layer}, row {row}") if self.id is None else tr("{layer}, row {row} (id {id})")
            )
            return text.format(layer=layer, row=self.fid, id=self.id)
        return tr("{layer}, feature {id}").format(layer=layer, id=self.id)

    def warn(self, message: str) -> None:
        self.log.warn(message, self.layer, self._name, self.shape, self.scenario)

    @property
    def _name(self) -> Any:
        return self.fid if self.id is None else self.id

    def as_given(self) -> Record:
        """Without the values that a tool worked out, unless someone has changed them since."""
        entries = dict(e.partition("=")[::2] for e in self.values.get(DERIVED, "").split(";"))
        kept = {f: v for f, v in self.values.items() if not _same(v, entries.get(f.name))}
        kept.pop(DERIVED, None)
        return replace(self, values=kept)


def _rename(heading: str) -> str:
    return tr("If “{heading}” means it, rename it.").format(heading=heading)


def derived_note(values: Mapping[Field, Any]) -> str | None:
    """The `DERIVED` value that marks these values as worked out."""
    shown = {f.name: f"{v:.4g}" if isinstance(v, float) else v for f, v in values.items()}
    return ";".join(f"{name}={value}" for name, value in shown.items()) or None


def _same(value: object, noted: str | None) -> bool:
    try:
        return isinstance(noted, str) and (
            math.isclose(value, float(noted), rel_tol=6e-4)
            if isinstance(value, float)
            else str(value) == noted
        )
    except ValueError:
        return False


class Records(Sequence[Record]):
    """A table read through the declarations of its fields.

    ``key`` is the field in which an earlier result names these features; it wins over the id.
    A ``partial`` table only changes another, and so may lack the required fields.
    Where ids repeat, ``whole`` is the field that names what the features are parts of.
    """

    def __init__(
        self,
        table: Table,
        fields: Iterable[Field],
        log: Log,
        key: Field = ID,
        partial: bool = False,
        whole: Field | None = None,
    ) -> None:
        self.table, self.log = table, log
        fields = list(dict.fromkeys([ID, key, DERIVED, *fields]))
        found = Columns(table, fields, log)
        self.columns, self._misses = found.read, found.misses
        for field in fields:
            if field.required and not partial:
                self.require_any(field)
        notation = Notation(table, log)
        self._cells = {f: self._column(f, column, notation) for f, column in self.columns.items()}
        shapes = table.shapes if table.shapes is not None else [None] * len(table.rows)
        ids, part_of = self._ids(key, whole)
        self._records = [
            self._read(Record(table.title, row, table.fids[row], name, {}, shape, log, part_of))
            for row, (name, shape) in enumerate(zip(ids, shapes))
        ]
        for field in self.columns:
            self._check_usual(field)
        for field in (field for field in self.columns if field.name == NAME.name):
            named = ((record._name, record.values.get(field)) for record in self._records)
            log.names[table.title].update(
                (own, name) for own, name in named if name and name not in str(own)
            )

    def __len__(self) -> int:
        return len(self._records)

    def __getitem__(self, row: Any) -> Any:
        return self._records[row]

    def __iter__(self) -> Iterator[Record]:
        return iter(self._records)

    def amend(self, records: Sequence[Record]) -> None:
        """Replace each record with one that has more worked out."""
        self._records = list(records)

    def has(self, *fields: Field) -> bool:
        """Whether the table has a column for any of these."""
        return any(field in self.columns for field in fields)

    def require_rows(self) -> None:
        if not self._records:
            raise InputError(tr("{layer} has no features.").format(layer=self.table.title))

    def require_any(self, *fields: Field, cure: str = "") -> None:
        if self.has(*fields):
            return
        field = fields[0]
        text = tr("{layer}: the field {field} ({label}) is missing. The layer has: {headings}.")
        headings = ", ".join(self.table.headings[:30]) or tr("no fields")
        said = text.format(
            layer=self.table.title, field=field.name, label=field.alias, headings=headings
        )
        if field in self._misses:
            cure = _rename(self._misses[field])
        raise InputError(f"{said} {cure}".strip())

    def _ids(self, key: Field, whole: Field | None) -> tuple[list[Any], Field | None]:
        """The given ids if every feature has its own; else their wholes', or the feature ids."""
        table, plain = self.table, self.table.shapes is None
        for field in filter(self.has, (key, ID)):
            given = self._names(field)
            if plain or (None not in given and len(set(given)) == len(given)):
                return given, None
        if self.has(ID):
            if whole and self.has(whole) and None not in (given := self._names(whole)):
                return given, whole
            text = tr(
                "{layer}: id is empty or repeats, so features are named by their feature ids."
            )
            self.log.note(text.format(layer=table.title))
        return [None] * len(table.rows) if plain else list(table.fids), None

    def _names(self, field: Field) -> list[Any]:
        index = self.columns[field].index
        return [read_value(row[index], field, lambda _: None) for row in self.table.rows]

    def _column(self, field: Field, column: Column, notation: Notation) -> list[Any]:
        cells = notation.plain(field, column, [row[column.index] for row in self.table.rows])
        if not isinstance(field, ParsedField):
            return cells
        return field.settle(
            cells, lambda how: self.log.warn(f"{field.name}: {how}.", self.table.title)
        )

    def _check_usual(self, field: Field) -> None:
        low, high = field.usual
        if low == -math.inf and high == math.inf:
            return
        odd = [r for r in self._records if r.values.get(field) and not low <= r[field] <= high]
        text = tr("{field} has unusual values, such as {value}. Check them, and their unit.")
        for record in odd:
            value = f"{odd[0][field]:g} {tr(field.unit)}".strip()
            record.warn(text.format(field=field.name, value=value))

    def _read(self, blank: Record) -> Record:
        cells = {
            f: _cell(blank, f, column, self._cells[f][blank.row])
            for f, column in self.columns.items()
        }
        values = {field: value for field, value in cells.items() if value is not None}
        return replace(blank, values=values, misses=self._misses)


def _cell(record: Record, field: Field, column: Column, value: object) -> Any:
    if value is None:
        return None
    if (
        type(value) is float
        and field.kind is Kind.NUMBER
        and not column.unit
        and field.least <= value <= field.most < math.inf
    ):
        return value
    try:
        return read_value(
            value, field, lambda how: record.warn(f"{field.name}: {how}."), column.unit
        )
    except UnreadableError as problem:
        record.log.refuse(record.error(field, str(problem), value))
        return None
