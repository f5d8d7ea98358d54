"""A result layer as a report reads it: its columns, its scenarios and the record of its run."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from ..geometry.arrays import Floats, Ints
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.known import Known
from ..schema.log import InputError
from ..schema.parsing.column_rows import ColumnRows
from ..schema.parsing.values import as_text, folded
from ..schema.records import Table
from ..schema.result import objects, only_where
from ..schema.text import tr

_Kept = TypeVar("_Kept")
#: Values that come again and again, and are put into words once each.
_COMMON = (str, int, type(None))


class ResultLayer:
    """A field that the layer lacks reads as empty."""

    def __init__(self, table: Table, number: int = 0, kind: str = "") -> None:
        #: ``number`` is its place among the report's layers.
        self.table, self.number, self.kind = table, number, kind
        self.provenance: Mapping[str, Any] = table.provenance or {}
        self.settings: Mapping[str, Any] = self.provenance.get("settings") or {}
        self.attached: Mapping[str, Any] = self.provenance.get("attached") or {}
        #: Empty where the record of the run is lost.
        self.tool: str = self.provenance.get("tool", "")
        self.run: str = self.provenance.get("run", "")
        self.known = Known.from_record(self.provenance)
        self._index = {folded(heading): n for n, heading in enumerate(table.headings)}
        self._remembered: dict[Hashable, Any] = {}
        self._read: dict[tuple[str, int | None], NDArray[Any]] = {}

    def __len__(self) -> int:
        return len(self.table.rows)

    @property
    def name(self) -> str:
        """As the user knows it: by its part, if it has one."""
        return self.known.name or self.layer_name

    @property
    def layer_name(self) -> str:
        """The name of its layer or its file."""
        quoted = re.search("“(.*)”(.*)", self.table.title)
        return "".join(quoted.groups()) if quoted else self.table.title

    def remembered(self, key: Hashable, work: Callable[[], _Kept]) -> _Kept:
        """What several tables need is worked out once."""
        if key not in self._remembered:
            self._remembered[key] = work()
        return cast(_Kept, self._remembered[key])

    def _place(self, field: Field | str) -> int | None:
        names = [field] if isinstance(field, str) else [field.name, *field.spellings.split()]
        return next((self._index[n] for n in map(folded, names) if n in self._index), None)

    def has(self, *fields: Field | str) -> bool:
        return all(self._place(field) is not None for field in fields)

    def column(self, place: int | None) -> NDArray[Any]:
        """The values under the heading at that place, as they are stored."""
        rows = self.table.rows
        if place is None:
            return np.full(len(rows), np.nan)
        return (
            rows.columns[place]
            if isinstance(rows, ColumnRows)
            else objects(row[place] for row in rows)
        )

    def values(self, field: Field | str) -> NDArray[np.object_]:
        place = self._place(field)
        if ("values", place) not in self._read:
            column = self.column(place)
            self._read["values", place] = only_where(column == column, column)
        return self._read["values", place]

    def texts(self, field: Field | str) -> NDArray[np.object_]:
        """An empty value is an empty text."""
        key = "texts", self._place(field)
        if key not in self._read:
            values = self.values(field).tolist()
            said = {v: "" if v is None else as_text(v) for v in values if isinstance(v, _COMMON)}
            self._read[key] = objects(
                said[v] if isinstance(v, _COMMON) else as_text(v) for v in values
            )
        return self._read[key]

    def numbers(self, field: Field | str) -> Floats:
        """An empty value is NaN."""
        key = "numbers", self._place(field)
        if key not in self._read:
            column = self.column(key[1])
            try:
                self._read[key] = np.array(column, dtype=float)
            except (TypeError, ValueError):
                self._read[key] = np.array([self._number(field, v) for v in column], float)
        return self._read[key]

    def _number(self, field: Field | str, value: Any) -> float:
        try:
            return math.nan if value in (None, "") else float(value)
        except (TypeError, ValueError):
            text = tr("{layer}: {field} holds “{value}”, which is no number.")
            name = field if isinstance(field, str) else field.name
            raise InputError(text.format(layer=self.table.title, field=name, value=value)) from None

    @cached_property
    def scenarios(self) -> dict[str, Ints]:
        """The rows of each, in the layer's order."""
        return gather(self.texts(inputs.SCENARIO))


def gather(keys: Iterable[Hashable], rows: Iterable[int] | None = None) -> dict[Any, Ints]:
    """The rows that have each key, in the order in which the keys first come."""
    found: dict[Hashable, list[int]] = {}
    for row, key in enumerate(keys) if rows is None else zip(rows, keys):
        found.setdefault(key, []).append(row)
    return {key: np.array(own) for key, own in found.items()}
