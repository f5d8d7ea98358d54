"""A run's guesses as plain JSON data, from which they can be said again in any language.

A result's record, a model and an assessment's cache each hold a list of these, one for each run.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from ..known.messages import Message
from .guesses import Guess, Guesses
from .questions import Question

#: Its ``guesses``, the ``crs`` of their places, and the keys that the run ``asked`` for.
RunGuesses = Mapping[str, Any]
#: Gives a shape, from a place's coordinates and their CRS.
Placing = Callable[[Sequence[float], str], Any]


def as_record(guesses: Guesses, crs: str = "") -> dict[str, Any]:
    """``crs`` is that of the guesses' shapes. Call it where they were made: see `Message.of`."""
    entries = [_entry(guess, guesses.answers.given.get(guess.key, "")) for guess in guesses]
    return {"crs": crs, "asked": sorted(guesses.answers.asked), "guesses": entries}


def guesses_in(records: Iterable[RunGuesses], placing: Placing | None = None) -> Guesses:
    """The guesses of some runs, each key once, in the language that is spoken now."""
    guesses = Guesses({})
    for record in records:
        guesses.answers.asked.update(record["asked"])
        for entry in record["guesses"]:
            shape = placing(entry["xy"], record["crs"]) if placing and entry["xy"] else None
            guesses.keep(_guess(entry, shape))
    return guesses


def lasting(records: Iterable[RunGuesses]) -> list[RunGuesses]:
    """What a later result carries on: the guesses that are open or answered, each once."""
    seen: set[tuple[str, str, bool]] = set()
    kept: list[RunGuesses] = []
    for record in records:
        entries = {(e["key"], e["taken"], e["open"]): e for e in record["guesses"]}
        new = [e for same, e in entries.items() if same not in seen and (e["open"] or e["answer"])]
        seen.update(entries)
        kept += [{"crs": record["crs"], "asked": [], "guesses": new}] if new else []
    return kept


def overtaken(records: Iterable[RunGuesses], answers: Mapping[str, str]) -> Iterator[Guess]:
    """The guesses of finished runs that took another reading than these answers name."""
    for entry in (entry for record in records for entry in record["guesses"]):
        if (answer := answers.get(entry["key"], entry["typed"])) != entry["typed"]:
            guess = _guess(entry, None)
            if guess.question.reading_of(answer, [guess.taken]) is None:
                yield guess


def _entry(guess: Guess, typed: str) -> dict[str, Any]:
    question, offered = guess.question, (guess.taken, *guess.others)
    captions = {word: question.readings[word] for word in offered if word in question.readings}
    return {
        "key": guess.key,
        "question": [question.name, question.about, captions, question.value_caption],
        "subject": guess.subject,
        "taken": guess.taken,
        "why": [Message.of(sentence).as_record() for sentence in guess.why],
        "others": list(guess.others),
        "open": guess.is_open,
        "answer": guess.answer,
        "typed": typed,
        "layer": Message.of(guess.layer).as_record(),
        "xy": guess.xy,
        "chainage": None if guess.chainage is None else float(guess.chainage),
    }


def _guess(entry: Mapping[str, Any], shape: Any) -> Guess:
    name, about, captions, value_caption = entry["question"]
    return Guess(
        Question(name, about, captions, value_caption=value_caption),
        entry["subject"],
        entry["taken"],
        tuple(str(Message.from_record(sentence)) for sentence in entry["why"]),
        tuple(entry["others"]),
        entry["open"],
        entry["answer"],
        str(Message.from_record(entry["layer"])),
        shape,
        entry["chainage"],
    )
