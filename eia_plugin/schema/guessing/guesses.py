"""The guesses of one run, and the analyst's answers to them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..text import tr
from .answers import as_answers, tidy_key
from .questions import Question, Sign, weigh

_OFFERED_IN_A_WARNING = 6


@dataclass(frozen=True)
class Guess:
    question: Question
    #: What it is about, in the input's own words: a heading, a name, a CAD layer, a label.
    subject: str
    taken: str
    #: The sentences of its signs.
    why: tuple[str, ...]
    others: tuple[str, ...]
    #: Neither settled by its signs nor answered.
    is_open: bool
    #: The analyst's answer, if that is what was taken.
    answer: str = ""
    #: The title of the layer or the table that it is in.
    layer: str = ""
    #: Where it is: a geometry in true metres, or a chainage in metres, or neither.
    shape: Any = field(default=None, compare=False)
    chainage: float | None = None

    @property
    def key(self) -> str:
        """The same in every run, tool and language, and on every machine."""
        return key_of(self.question, self.subject)

    @property
    def about(self) -> str:
        """Its question and its subject, in the user's language."""
        asked = tr(self.question.about)
        text = tr("{question}: “{subject}”")
        return text.format(question=asked, subject=self.subject) if self.subject else asked

    @property
    def reasons(self) -> str:
        """Its signs, in sentences."""
        return " ".join(dict.fromkeys(self.why)) or tr("Nothing in the input says.")

    @property
    def alternatives(self) -> str:
        """The other answers that it takes, as they can be typed."""
        return _listed(self.question, self.others)

    @property
    def warning(self) -> str:
        """What is said of it while it is open."""
        text = tr("Open guess. {about} is taken as “{taken}”. {why}").format(
            about=self.about, taken=self.question.caption(self.taken), why=self.reasons
        )
        others = _listed(self.question, self.others, _OFFERED_IN_A_WARNING)
        more = tr("{guess} Other answers: “{others}”.")
        return more.format(guess=text, others=others) if others else text

    @property
    def xy(self) -> list[float] | None:
        """A point on its shape; None if it has none."""
        if self.shape is None or self.shape.is_empty:
            return None
        point = self.shape.representative_point() if self.shape.is_valid else self.shape.centroid
        return None if point.is_empty or math.isnan(point.x + point.y) else [point.x, point.y]


def key_of(question: Question, subject: str) -> str:
    """The key under which a guess is answered."""
    return tidy_key(f"{question.name}:{subject}")


class UnfitAnswerError(ValueError):
    """An answer names none of its guess's readings. The text says which there are."""


class Guesses:
    """Each guess is kept once, by its key."""

    def __init__(self, answers: Mapping[str, str] | None = None) -> None:
        self.answers = as_answers(answers)
        self._made: dict[str, Guess] = {}

    def __iter__(self) -> Iterator[Guess]:
        """The open ones first, and otherwise in the order in which they were made."""
        return iter(sorted(self._made.values(), key=lambda guess: not guess.is_open))

    @property
    def open(self) -> list[Guess]:
        """Those that need the analyst."""
        return [guess for guess in self._made.values() if guess.is_open]

    def make(
        self,
        question: Question,
        subject: str,
        signs: Sequence[Sign],
        otherwise: str,
        among: Sequence[str] | None = None,
        **place: Any,
    ) -> Guess:
        """See `Log.guess`."""
        named = [s.readings for s in signs if isinstance(s.readings, str)]
        usual = question.readings if among is None else among
        offered = list(dict.fromkeys([otherwise, *usual, *named]))
        taken, is_settled = weigh(signs, offered)
        key, answer = key_of(question, subject), ""
        if given := self.answers.get(key, "").strip():
            taken = answer = self._answered(question, key, given, offered)
        guess = Guess(
            question,
            subject,
            taken,
            tuple(sign.why for sign in signs),
            tuple(reading for reading in offered if reading != taken),
            not (is_settled or answer),
            answer,
            **place,
        )
        self.keep(guess)
        if guess.is_open:
            self.answers.wanted.setdefault(key, guess)
        return guess

    def keep(self, guess: Guess) -> None:
        """Where one key stands for several things, a doubt about any of them must be seen."""
        known = self._made.get(guess.key)
        if known is None or (guess.is_open and not known.is_open):
            self._made[guess.key] = guess

    def warnings(self) -> Iterator[tuple[str, str, list[object]]]:
        """For the open guesses that are alike: their layer, what to say, and their keys."""
        alike: dict[tuple[str, str, str], list[Guess]] = {}
        for guess in self.open:
            reading = guess.taken if guess.taken in guess.question.readings else ""
            alike.setdefault((guess.layer, guess.question.name, reading), []).append(guess)
        for (layer, _, _), (first, *more) in alike.items():
            yield layer, first.warning, [guess.key for guess in (first, *more)]

    def _answered(self, question: Question, key: str, answer: str, offered: Sequence[str]) -> str:
        reading = question.reading_of(answer, offered)
        if reading is None:
            text = tr("The answer to {key} is “{answer}”. It takes: {accepted}.")
            said = text.format(key=key, answer=answer[:80], accepted=_listed(question, offered))
            self.answers.unfit[key] = said
            raise UnfitAnswerError(said)
        return reading


def _listed(question: Question, readings: Sequence[str], most: int | None = None) -> str:
    shown = [question.caption(reading) for reading in readings[:most]]
    shown += ["…"] * (len(shown) < len(readings))
    return "; ".join(filter(None, [*shown, question.value_caption and tr(question.value_caption)]))
