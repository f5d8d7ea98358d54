"""Guesses as the table that the analyst fills in."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np

from ..fields import guesses as fields
from ..glossary import Glossary
from ..legends import BEYOND, Band, Legend
from ..result import Result, Row, columns_of
from ..table import Table
from ..text import later, tr
from .guesses import Guess

OPEN_ONES = Legend(
    '"open"',
    (
        Band(-BEYOND, 0, "#9e9e9e", later("Settled")),
        Band(0, BEYOND, "#ff7f1a", later("Open guess")),
    ),
    marker=9.0,
)


def guess_rows(
    guesses: Iterable[Guess], answers: Mapping[str, str], glossary: Glossary | None = None
) -> list[Row]:
    """A row for each guess, and then for each answer that matches none, so that none is lost."""
    spelled = (glossary or Glossary()).spelled_out
    rows: dict[str, Row] = {
        guess.key: {
            fields.KEY: guess.key,
            fields.ABOUT: guess.about,
            fields.TAKEN: guess.question.caption(guess.taken),
            fields.WHY: spelled(guess.reasons, guess.layer),
            fields.OTHERS: guess.alternatives or None,
            fields.OPEN: int(guess.is_open),
            fields.ANSWER: answers.get(guess.key, guess.answer) or None,
            fields.LAYER: spelled(guess.layer) or None,
            fields.AT_CHAINAGE: guess.chainage,
        }
        for guess in guesses
    }
    unused = {fields.WHY: tr("No guess of this run has this key."), fields.OPEN: 0}
    for key, answer in answers.items():
        rows.setdefault(key, {fields.KEY: key, fields.ANSWER: answer, **unused})
    return list(rows.values())


def guess_layer(
    guesses: Iterable[Guess],
    answers: Mapping[str, str],
    origin: Table | None = None,
    glossary: Glossary | None = None,
) -> Result:
    """Those rows as points, in the CRS of ``origin``. A guess with no place has no point."""
    places = {guess.key: guess.xy for guess in guesses}
    rows = guess_rows(guesses, answers, glossary)
    xy = np.array([places.get(row[fields.KEY]) or (math.nan,) * 2 for row in rows]).reshape(-1, 2)
    columns = columns_of(rows, fields.GUESS_FIELDS)
    return Result("guesses", columns, origin, xy=xy, legend=OPEN_ONES)
