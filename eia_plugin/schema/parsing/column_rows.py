"""A large table's rows, held column by column."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray


class ColumnRows(Sequence[Any]):
    """In a column of floats, NaN is an empty value."""

    def __init__(self, columns: Sequence[NDArray[Any]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0])

    def __getitem__(self, row: Any) -> Any:
        if isinstance(row, slice):
            return self.take(row)
        return [value if (value := column.item(row)) == value else None for column in self.columns]

    def take(self, rows: Any) -> ColumnRows:
        return ColumnRows([column[rows] for column in self.columns])
