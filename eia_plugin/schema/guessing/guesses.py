"""The guesses of one run, and the analyst's answers to them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..text import tr
from .questions import Question, Sign, weigh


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


def key_of(question: Question, subject: str) -> str:
    """The key under which a guess is answered."""
    return f"{question.name}:{' '.join(subject.split())}".rstrip(":")


class UnfitAnswerError(ValueError):
    """An answer names none of its guess's readings. The text says which there are."""


class Guesses:
    """Each guess is kept once, by its key."""

    def __init__(self, answers: Mapping[str, str] | None = None) -> None:
        self.answers = dict(answers or {})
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
            taken = answer = _answered(question, key, given, offered)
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
        # Where one key stands for several things, a doubt about any of them must be seen.
        if key not in self._made or (guess.is_open and not self._made[key].is_open):
            self._made[key] = guess
        return guess

    def warnings(self) -> Iterator[tuple[str, str, list[object]]]:
        """For the open guesses that are alike: their layer, what to say, and their keys."""
        alike: dict[tuple[str, Question, str], list[Guess]] = {}
        for guess in self.open:
            reading = guess.taken if guess.taken in guess.question.readings else ""
            alike.setdefault((guess.layer, guess.question, reading), []).append(guess)
        for (layer, question, _), (first, *more) in alike.items():
            text = tr("Open guess. {about}: “{subject}” is taken as “{taken}”. {why}").format(
                about=tr(question.about),
                subject=first.subject,
                taken=question.caption(first.taken),
                why=" ".join(first.why) or tr("Nothing in the input says."),
            )
            yield layer, text, [guess.key for guess in (first, *more)]


def _answered(question: Question, key: str, answer: str, offered: Sequence[str]) -> str:
    reading = question.reading_of(answer, offered)
    if reading is None:
        accepted = [*map(question.caption, offered), tr(question.value_caption)]
        raise UnfitAnswerError(
            tr("The answer to {key} is “{answer}”. It takes: {accepted}.").format(
                key=key, answer=answer[:80], accepted="; ".join(filter(None, accepted))
            )
        )
    return reading
