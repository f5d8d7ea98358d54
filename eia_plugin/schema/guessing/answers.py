"""The analyst's answers, by key, and which of them a run has looked for."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from ..text import tr

#: Stands among the keys that were asked for, if a run has gone through all the answers.
_EVERY = "*"


def tidy_key(text: str) -> str:
    """A key as it is stored, whatever line breaks and spaces it was written with."""
    name, _, subject = text.partition(":")
    return f"{name.strip()}:{' '.join(subject.split())}".rstrip(":")


class Answers(Mapping[str, str]):
    """It notes each key that is looked up, since no other answer can change a run's results."""

    def __init__(self, given: Mapping[str, str] | None = None) -> None:
        self.given = dict(given or {})
        self.asked: set[str] = set()
        #: By key: why an answer was refused. A trial reading may have passed over the refusal.
        self.unfit: dict[str, str] = {}
        #: By key: each `Guess` that was left open, in a trial reading too.
        self.wanted: dict[str, Any] = {}

    def __getitem__(self, key: str) -> str:
        self.asked.add(key)
        return self.given[key]

    def __iter__(self) -> Iterator[str]:
        self.asked.add(_EVERY)
        return iter(self.given)

    def __len__(self) -> int:
        self.asked.add(_EVERY)
        return len(self.given)


_of_the_run: ContextVar[Answers | None] = ContextVar("answers", default=None)


@contextmanager
def answering(answers: Answers) -> Iterator[None]:
    """Within this, and in this thread alone, a log that is given no answers has these.

    So no trial or second reading, however deep, can read an input otherwise than the run does.
    """
    token = _of_the_run.set(answers)
    try:
        yield
    finally:
        _of_the_run.reset(token)


def as_answers(given: Mapping[str, str] | None) -> Answers:
    """With None, those of the run that is under way."""
    given = _of_the_run.get() if given is None else given
    return given if isinstance(given, Answers) else Answers(given)


def concerning(asked: Collection[str], answers: Mapping[str, str]) -> dict[str, str]:
    """Those of some answers that would matter to a run which has asked for these keys."""
    keys = set(asked)
    return {key: answer for key, answer in answers.items() if key in keys or _EVERY in keys}


def unmatched(answers: Iterable[str], keys: Collection[str]) -> Iterator[str]:
    """A warning for each answer whose key is none of ``keys``, with the nearest that is."""
    known = set(keys) - {_EVERY}
    for number, key in enumerate(key for key in answers if key not in known):
        said = tr("The answer to “{key}” is not used: no guess of this run has that key.").format(
            key=key
        )
        # A table that belongs to another project would take minutes to compare.
        nearest = difflib.get_close_matches(key, known, 1, 0) if number < 50 else []
        text = tr("{warning} The nearest is “{nearest}”.")
        yield text.format(warning=said, nearest=nearest[0]) if nearest else said
