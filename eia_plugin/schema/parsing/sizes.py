"""How large a table may be. A week of a meter's levels, second by second, has 7 million cells."""

from __future__ import annotations

from ..log import InputError
from ..text import tr

MOST_CELLS = 10_000_000
MOST_ROWS = 3_000_000
#: As many as Excel has.
MOST_COLUMNS = 16_384
#: A stake every metre of 200 km.
MOST_STAKES = 200_000


def too_large(title: str) -> InputError:
    """The refusal of a file that is beyond the limits."""
    text = tr(
        "{layer} is too large: a table may have {cells} cells, in {rows} rows or {columns} columns. "
        "Delete the sheets, rows and columns that are not needed, or split it."
    )
    return InputError(
        text.format(layer=title, cells=MOST_CELLS, rows=MOST_ROWS, columns=MOST_COLUMNS)
    )


def check_stakes(title: str, count: int) -> None:
    """Refuse a table by chainage that has so many rows."""
    if count > MOST_STAKES:
        text = tr("{layer} has over {limit} stakes. Give one every 5 to 20 m, or split the route.")
        raise InputError(text.format(layer=title, limit=MOST_STAKES))


def check_size(title: str, cells: int, rows: int = 0, columns: int = 0) -> None:
    """Refuse a file with so many cells and rows in all its sheets, or so many columns in one."""
    if cells > MOST_CELLS or rows > MOST_ROWS or columns > MOST_COLUMNS:
        raise too_large(title)
