"""What a run has to say about its input, and how it is stopped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .account import Account
from .guessing.guesses import Guesses, UnfitAnswerError
from .guessing.questions import Question, Sign
from .known import Known
from .known.messages import Message
from .text import later, tr

_NAMED_FEATURES = 5
_NAMED_GUESSES = 8
COUNTED = later("[{count} in all: {ids}]")


@dataclass(frozen=True)
class Finding:
    """One ``error`` or ``warning`` about one feature, or about a whole layer."""

    severity: str
    layer: str
    feature: object
    message: str
    #: The feature's geometry.
    shape: Any = field(default=None, compare=False)


class InputError(Exception):
    """The input cannot be used. The text names the cause and the cure."""

    def __init__(self, text: str, finding: Finding | None = None) -> None:
        super().__init__(text)
        self.finding = finding or Finding("error", "", None, text)


class CancelledError(Exception):
    """The user stopped the run."""


#: Told the share of the work that is done; raises `CancelledError` to stop it.
Progress = Callable[[float], None]


def unwatched(_share: float) -> None:
    """The `Progress` of a run that nobody watches."""


def between(progress: Progress, start: float, stop: float) -> Progress:
    """The `Progress` of a step that takes the work from one share to another."""
    return lambda share: progress(start + share * (stop - start))


def part_of(progress: Progress, number: int, count: int) -> Progress:
    """The `Progress` of one of several equal steps."""
    return between(progress, number / count, (number + 1) / count)


class Log:
    """Gathers warnings, so that each kind is said once, with its count and first features."""

    def __init__(
        self, gathers_errors: bool = False, answers: Mapping[str, str] | None = None
    ) -> None:
        #: Every warning on its own; and every error, in a log that gathers rather than raises them.
        self.findings: dict[Finding, None] = {}
        #: The shapes of each, by their identity. Stretches that share an id are one finding.
        self.places: dict[Finding, dict[int, Any]] = defaultdict(dict)
        self._gathers = gathers_errors
        self._warnings: dict[tuple[str, str], dict[object, None]] = defaultdict(dict)
        self._scenarios: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        self.account = Account()
        self.known = Known()
        self.guesses = Guesses(answers)
        self._notes: dict[tuple[str, str], None] = {}
        self._unverified: dict[str, None] = {}
        #: By layer and by id: the names of the features that have one.
        self.names: dict[str, dict[object, str]] = defaultdict(dict)

    def warn(
        self,
        message: str,
        layer: str = "",
        feature: object = None,
        shape: Any = None,
        scenario: str = "",
    ) -> None:
        self._find(Finding("warning", layer, feature, message, shape))
        self._scenarios[layer, message][scenario] = None
        features = self._warnings[layer, message]
        if feature is not None:
            features[feature] = None

    def guess(
        self,
        question: Question,
        subject: str,
        signs: Sequence[Sign],
        otherwise: str,
        *,
        among: Sequence[str] | None = None,
        layer: str = "",
        shape: Any = None,
        chainage: float | None = None,
    ) -> str:
        """The reading to go on with: the analyst's answer, or else what the signs speak for.

        ``subject`` is in the input's own words, with no path and nothing translated, since the key
        is made of it. ``otherwise`` is taken where the signs tell no readings apart: give the
        likelier, or else the louder. ``among`` replaces the question's own readings.
        """
        place = {"layer": layer, "shape": shape, "chainage": chainage}
        try:
            return self.guesses.make(question, subject, signs, otherwise, among, **place).taken
        except UnfitAnswerError as unfit:
            raise InputError(str(unfit)) from None

    def aside(self, gathers_errors: bool = False) -> Log:
        """A log for a trial or a second reading, which nobody sees. It has the same answers."""
        return Log(gathers_errors, self.guesses.answers)

    def refuse(self, error: InputError) -> None:
        if not self._gathers:
            raise error from None
        self._find(error.finding)

    def _find(self, finding: Finding) -> None:
        self.findings.setdefault(finding)
        if finding.shape is not None:
            self.places[finding][id(finding.shape)] = finding.shape

    def note(self, message: str, layer: str = "") -> None:
        self._notes[layer, message] = None

    def rely_on(self, formula: str) -> None:
        """Record that the run used a formula that was not checked against the official text."""
        self._unverified[formula] = None

    def settle(self) -> None:
        """Once all is read: warn of what was not used, and may have been meant to be.

        In a log that gathers its findings, each open guess is one too.
        """
        for layer, message in self.account.warnings():
            self.warn(message, layer)
        for guess in self.guesses.open if self._gathers else ():
            self.findings.setdefault(
                Finding("warning", guess.layer, guess.key, guess.warning, guess.shape)
            )

    @property
    def warnings(self) -> list[str]:
        """The open guesses come first."""
        return open_warnings(self.guesses) + self.other_warnings

    @property
    def other_warnings(self) -> list[str]:
        """Those that are no open guess."""
        return [
            _warning(in_scenarios(layer, *scenarios), message, features)
            for layer, message, features, scenarios in self._plain_warnings()
        ]

    def _plain_warnings(self) -> list[tuple[str, str, list[object], list[str]]]:
        """Each with its layer, features and scenarios."""
        self.settle()
        return [
            (layer, text, self._named(layer, features), list(self._scenarios[layer, text]))
            for (layer, text), features in self._warnings.items()
        ]

    def _named(self, layer: str, features: Iterable[object]) -> list[object]:
        """Each feature by its name too, where it has one."""
        names = self.names.get(layer, {})
        return [f"{names[own]} ({own})" if own in names else own for own in features]

    @property
    def notes(self) -> list[str]:
        return [_warning(layer, message, []) for layer, message in self._notes]

    @property
    def messages(self) -> dict[str, list[Message]]:
        """The notes, and the warnings that are no guess, in any language. See `Message.of`."""
        warnings = [_message(*warning) for warning in self._plain_warnings()]
        notes = [_message(layer, text, [], [""]) for layer, text in self._notes]
        return {"warnings": warnings, "notes": notes}

    @property
    def unverified(self) -> list[str]:
        return list(self._unverified)


def open_warnings(guesses: Guesses) -> list[str]:
    """One for each kind of open guess, with its keys."""
    return [_warning(layer, text, keys) for layer, text, keys in guesses.warnings()]


def with_open_guesses(refusal: str, guesses: Guesses) -> str:
    """A refusal names them too, since the log of a run that fails may be lost."""
    said = open_warnings(guesses)
    if not said:
        return refusal
    lines = [f"- {warning}" for warning in said[:_NAMED_GUESSES]]
    lines += ["- …"] * (len(said) > _NAMED_GUESSES)
    text = tr("An open guess may be the cause. Answer it by its key, in ANSWERS:")
    return "\n".join([refusal, text, *lines])


def how_to_answer() -> str:
    """The note that follows open guesses."""
    return tr(
        "To settle an open guess, fill in its answer in OUTPUT_GUESSES, and give that table back as ANSWERS."
    )


def in_scenarios(layer: str, *names: str) -> str:
    """An empty name is the layer itself, and so holds for all."""
    if "" in names:
        return layer
    return tr("{layer}, scenario {name}").format(layer=layer, name=", ".join(names))


def _counted(features: list[object]) -> Message:
    named = ", ".join(str(feature) for feature in features[:_NAMED_FEATURES])
    more = ", …" if len(features) > _NAMED_FEATURES else ""
    return Message(COUNTED, {"count": str(len(features)), "ids": named + more})


def _message(layer: str, text: str, features: list[object], scenarios: list[str]) -> Message:
    values: dict[str, str | Message] = {"text": Message.of(text)}
    template = "{text}"
    if features:
        values["features"], template = _counted(features), "{text} {features}"
    if layer and "" not in scenarios:
        values |= {"layer": Message.of(layer), "scenarios": ", ".join(scenarios)}
        template = "{layer} ({scenarios}): " + template
    elif layer:
        values["layer"], template = Message.of(layer), "{layer}: " + template
    return Message(template, values)


def _warning(layer: str, message: str, features: list[object]) -> str:
    if features:
        message = f"{message} {_counted(features)}"
    return f"{layer}: {message}" if layer else message
