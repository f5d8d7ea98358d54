"""The answers in a table: the guesses given back filled in, or only keys and answers.

The usual reader of sheets is not used. It makes guesses itself, and would take a row of words for
a note, or an answer such as “-” for an empty cell.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..field import Field
from ..fields.guesses import ANSWER, KEY
from ..log import InputError
from ..parsing.values import as_text, key_of
from ..text import in_chinese, tr
from .answers import tidy_key

Rows = Sequence[Sequence[Any]]
#: The mark with which a CSV file keeps a text from being taken for a formula.
_TEXT_MARK = re.compile(r"^'(?=[-=+@])")


def answers_in(title: str, sheets: Iterable[Rows]) -> Iterator[tuple[str, str]]:
    """Each key that has an answer, with that answer, from every sheet that has both headings."""
    found = [(rows, place) for rows in sheets if (place := _headings_in(rows))]
    if not found:
        text = tr("{layer} is no table of answers: it needs the columns “key” and “answer”.")
        raise InputError(text.format(layer=title))
    for rows, (top, *columns) in found:
        for line, row in enumerate(rows[top + 1 :], top + 2):
            key, answer = (cell_text(row[n]) if n < len(row) else "" for n in columns)
            if answer and not key:
                text = tr("{layer}, row {row}: the answer “{answer}” has no key.")
                raise InputError(text.format(layer=title, row=line, answer=answer[:80]))
            if answer and not _names(key, KEY):
                yield key, answer


def one_for_each_key(answers: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Refuses two answers to one key that do not `agree`."""
    found: dict[str, str] = {}
    for written, answer in answers:
        first = found.setdefault(key := tidy_key(written), answer)
        if not agree(first, answer):
            text = tr("“{key}” has two answers, “{first}” and “{second}”. Keep one.")
            raise InputError(text.format(key=key, first=first[:80], second=answer[:80]))
    return found


def cell_text(cell: Any) -> str:
    """An answer or a key as it was typed. A spreadsheet makes 3.0 of 3, and true of “TRUE”."""
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return "" if cell is None else _TEXT_MARK.sub("", as_text(cell))


def agree(answer: str, other: str) -> bool:
    """Whether two answers differ only in case, or in a reading's caption."""
    return answer.partition(": ")[0].casefold() == other.partition(": ")[0].casefold()


def _headings_in(rows: Rows) -> tuple[int, int, int] | None:
    """The row of the headings, and the columns of the key and of the answer."""
    for top, row in enumerate(rows):
        keys, answers = (
            [n for n, cell in enumerate(row) if _names(cell_text(cell), field)]
            for field in (KEY, ANSWER)
        )
        if keys and answers:
            return top, keys[0], answers[0]
    return None


def _names(heading: str, field: Field) -> bool:
    names = {key_of(n) for n in (field.name, in_chinese(field.label), *field.spellings.split())}
    return key_of(re.split("[(（]", heading)[0]) in names
