"""The answers and the open guesses in a report's appendix, and the sheet in which to answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..schema.field import Field
from ..schema.fields import guesses as fields
from ..schema.guessing.guesses import Guess
from ..schema.guessing.records import RunGuesses, guesses_in
from ..schema.parsing.values import write_chainage
from ..schema.result import Row
from ..schema.text import tr
from .document import Block, Cell, Column, Heading, Paragraph, Table
from .formats import xlsx

#: The answer stands beside the readings that it is chosen from.
_TO_FILL_IN = (
    *(fields.OPEN, fields.ABOUT, fields.TAKEN, fields.ANSWER, fields.OTHERS, fields.WHY),
    *(fields.AT_CHAINAGE, fields.LAYER, fields.KEY),
)


def guess_tables(records: Iterable[RunGuesses]) -> Iterator[Block]:
    """Those that two signs settled are left out: they are in ``OUTPUT_GUESSES``."""
    guesses = guesses_in(records)
    answered = [guess for guess in guesses if guess.answer]
    if guesses.open or answered:
        yield Heading(tr("Guesses about the input, and the analyst's answers"))
    if guesses.open:
        text = tr("The results rest on {count} open guess(es), which nobody has confirmed.")
        yield Paragraph(text.format(count=len(guesses.open)))
        yield Table(
            tr("Open guesses"),
            _columns(fields.ABOUT, fields.TAKEN, fields.WHY, fields.OTHERS, fields.KEY),
            [
                [_about(g), g.question.caption(g.taken), g.reasons, g.alternatives or None, g.key]
                for g in guesses.open
            ],
        )
    if answered:
        yield Table(
            tr("The analyst's answers"),
            [
                *_columns(fields.ABOUT, fields.ANSWER),
                Column(tr("What the input shows"), prose=True),
                *_columns(fields.KEY),
            ],
            [[_about(g), g.question.caption(g.answer), g.reasons, g.key] for g in answered],
        )


def sheet_to_fill_in(rows: Sequence[Row], guesses: Iterable[Guess]) -> bytes:
    """A workbook of the rows of `guess_rows`, in which each answer has a drop-down list."""
    offered = {g.key: list(map(g.question.caption, (g.taken, *g.others))) for g in guesses}
    cells = [[_cell(field, row.get(field)) for field in _TO_FILL_IN] for row in rows]
    return xlsx.form(
        Table(tr("Guesses"), _columns(*_TO_FILL_IN), cells),
        tr(
            "Fill in the answers. Save this beside the assessment's file, and name it there as ANSWERS."
        ),
        _TO_FILL_IN.index(fields.ANSWER),
        [offered.get(row[fields.KEY], []) for row in rows],
    )


def _cell(field: Field, value: object) -> Cell:
    if field is fields.OPEN:
        return tr("yes") if value else tr("no")
    if field is fields.AT_CHAINAGE and isinstance(value, (int, float)):
        return write_chainage(value)
    return "" if value is None else str(value)


def _columns(*own: Field) -> list[Column]:
    return [Column(f.title(), prose=f not in (fields.OPEN, fields.AT_CHAINAGE)) for f in own]


def _about(guess: Guess) -> str:
    at = "" if guess.chainage is None else write_chainage(guess.chainage)
    return f"{guess.about} {at}".strip()
