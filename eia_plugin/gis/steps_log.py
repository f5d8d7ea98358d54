"""The log of a model or an assessment, whose steps each find the same things to say."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from qgis.core import QgsProcessingFeedback

from ..schema.guessing.guesses import Guesses
from ..schema.guessing.records import RunGuesses, guesses_in
from ..schema.log import open_warnings
from .session import SaidOnce


class StepsLog(SaidOnce):
    """It says each open guess as soon as a step has made it, and holds back all else.

    So the log begins with what needs the analyst, who need not wait for the end of a long run.
    """

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(feedback)
        #: What is held back, each text once.
        self.warnings: dict[str, None] = {}
        self.notes: dict[str, None] = {}
        #: One for each step so far, and the answers that the steps were given.
        self.records: list[RunGuesses] = []
        self.answers: dict[str, str] = {}
        self._told: set[str] = set()

    def pushInfo(self, text: str) -> None:
        self.notes[text] = None

    def pushWarning(self, text: str) -> None:
        self.warnings[text] = None

    def take(
        self, record: RunGuesses, answers: Mapping[str, str], spelled: Callable[[str], str]
    ) -> None:
        """Keep a step's guesses, and warn of the open ones that are new."""
        self.records.append(record)
        self.answers.update(answers)
        new = Guesses({})
        for guess in guesses_in([record]).open:
            if guess.key not in self._told:
                self._told.add(guess.key)
                new.keep(guess)
        for warning in open_warnings(new):
            super().pushWarning(spelled(warning))


@dataclass(frozen=True)
class Enclosure:
    """What a model or an assessment gives one of its steps, and where the step's guesses go."""

    #: As `StepsLog.take`.
    take: Callable[[RunGuesses, Mapping[str, str], Callable[[str], str]], None]
    earlier: Sequence[RunGuesses] = ()
    answers: Mapping[str, str] = field(default_factory=dict)
