"""A table of results, before it is written anywhere."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .field import Field, Kind
from .fields.inputs import SCENARIO, TODAY
from .legends import Legend
from .records import Table

Columns = dict[Field, NDArray[Any]]
Row = dict[Field, Any]


@dataclass(frozen=True)
class Result:
    #: What the rows are. The layer keeps it, so that later tools can tell.
    kind: str
    #: NaN and None are empty values.
    columns: Mapping[Field, NDArray[Any]]
    #: The input whose CRS the result takes; and for each row, the input row whose attributes it keeps.
    origin: Table | None = None
    rows: NDArray[np.signedinteger[Any]] | None = None
    #: New points (row, xy), or new shapely geometries, in true metres. With neither, the rows keep
    #: the input's geometry.
    xy: NDArray[np.floating[Any]] | None = None

    shapes: NDArray[np.object_] | None = None
    legend: Legend | None = None
    #: Plain JSON data that the layer keeps with its provenance, such as what a chart needs.
    attached: Mapping[str, Any] | None = None

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    @property
    def today(self) -> list[str]:
        """The names of its scenarios that are today's."""
        names = next((v for f, v in self.columns.items() if f.name == SCENARIO.name), ())
        return [name for name in dict.fromkeys(map(str, names)) if TODAY.search(name)]


def objects(values: Any) -> NDArray[np.object_]:
    """A column of Python values, such as ids or words."""
    listed = list(values)
    # Assigning the list would ask each geometry whether it is an array, at ten times the cost.
    return np.asarray(np.frompyfunc(listed.__getitem__, 1, 1)(np.arange(len(listed))))


def only_where(kept: NDArray[np.bool_], values: NDArray[Any]) -> NDArray[np.object_]:
    """The values where they are kept, and None elsewhere."""
    return np.where(kept, values, objects([None]))


def flag_column(count: int, flags: Mapping[str, NDArray[np.bool_]]) -> NDArray[np.object_]:
    """For each row, the flags that are raised on it, separated by commas."""
    code = np.zeros(count, dtype=np.int64)
    for bit, raised in enumerate(flags.values()):
        code |= raised.astype(np.int64) << bit
    used, which = np.unique(code, return_inverse=True)
    texts = [",".join(f for bit, f in enumerate(flags) if c >> bit & 1) for c in used.tolist()]
    return objects(texts)[which]


def columns_of(rows: Sequence[Row], fields: Iterable[Field]) -> Columns:
    """A field that a row lacks is empty there."""
    return {
        field: np.array([row.get(field) for row in rows], dtype=float)
        if field.kind in (Kind.NUMBER, Kind.CHAINAGE)
        else objects(row.get(field) for row in rows)
        for field in fields
    }


def flags_of(flags: Mapping[str, object]) -> str:
    """As `flag_column`, for one row."""
    return ",".join(name for name, raised in flags.items() if raised)


def side_words(left: NDArray[Any]) -> NDArray[np.object_]:
    """The column of sides, from whether each is on the left; NaN is on neither."""
    return objects(["right", "left", None])[np.nan_to_num(left, nan=2).astype(int)]
