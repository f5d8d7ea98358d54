"""What a run has to say about its input, and how it is stopped."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from .text import tr

_NAMED_FEATURES = 5


class InputError(Exception):
    """The input cannot be used. The text names the cause and the cure."""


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

    def __init__(self) -> None:
        self._warnings: dict[tuple[str, str], dict[object, None]] = defaultdict(dict)
        self._notes: dict[str, None] = {}
        self._unverified: dict[str, None] = {}

    def warn(self, message: str, layer: str = "", feature: object = None) -> None:
        features = self._warnings[layer, message]
        if feature is not None:
            features[feature] = None

    def note(self, message: str) -> None:
        self._notes[message] = None

    def rely_on(self, formula: str) -> None:
        """Record that the run used a formula that was not checked against the official text."""
        self._unverified[formula] = None

    @property
    def warnings(self) -> list[str]:
        return [_warning(*key, list(features)) for key, features in self._warnings.items()]

    @property
    def notes(self) -> list[str]:
        return list(self._notes)

    @property
    def unverified(self) -> list[str]:
        return list(self._unverified)


def _warning(layer: str, message: str, features: list[object]) -> str:
    if features:
        named = ", ".join(str(feature) for feature in features[:_NAMED_FEATURES])
        more = ", …" if len(features) > _NAMED_FEATURES else ""
        count = tr("[{count} in all: {ids}]").format(count=len(features), ids=named + more)
        message = f"{message} {count}"
    return f"{layer}: {message}" if layer else message
