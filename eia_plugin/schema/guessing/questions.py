"""A kind of guess, the signs that speak to it, and the rule that weighs them.

    FLOW_UNIT = Question("flow_unit", later("What the flows count"), {"day": …, "hour": …})

    unit = log.guess(
        FLOW_UNIT,
        heading,
        [Sign("hour", tr("The title says pcu/h.")), Sign("hour", tr("They would fill one lane."))],
        otherwise="hour",
    )

Two signs are independent if one slip of the pen could not make both: a title and a column, a name
and a length. Two words of one name are one sign.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ..text import in_chinese, tr


@dataclass(frozen=True, eq=False)
class Question:
    #: Begins the key of each such guess. Answers are stored by key, so it never changes.
    name: str
    #: What is being guessed, as a source string.
    about: str
    #: Each reading's word, which never changes either, with its caption as a source string.
    readings: Mapping[str, str] = field(default_factory=dict)
    #: Where an answer may be a value, such as a number of storeys: gives it in its standard
    #: spelling, or None if the text is no such value.
    value: Callable[[str], str | None] | None = None
    #: What such a value is, as a source string.
    value_caption: str = ""

    def caption(self, reading: str) -> str:
        """A reading as users see it: its word, with its meaning if it has one."""
        return f"{reading}: {tr(self.readings[reading])}" if reading in self.readings else reading

    def reading_of(self, answer: str, offered: Collection[str]) -> str | None:
        """The reading that an answer names by its word or its caption; None if it names none."""
        text = answer.strip().replace("：", ":").casefold()
        for word in offered:
            meaning = self.readings.get(word, word)
            names = (word, meaning, in_chinese(meaning), f"{word}: {meaning}")
            if text in map(str.casefold, (*names, f"{word}: {in_chinese(meaning)}")):
                return word
        return self.value(answer.strip()) if self.value else None


@dataclass(frozen=True)
class Sign:
    """One piece of evidence."""

    #: The reading that it speaks for; or all that it allows, if it only rules some out.
    readings: str | Collection[str]
    #: A sentence in the user's language, which quotes what was seen.
    why: str
    #: It needs no second: the input says so in as many words, or no other reading is possible.
    is_proof: bool = False

    def allows(self, reading: str) -> bool:
        """Whether it speaks for a reading."""
        own = self.readings
        return reading == own if isinstance(own, str) else reading in own


def weigh(signs: Sequence[Sign], offered: Sequence[str]) -> tuple[str, bool]:
    """The likeliest of some readings, and whether it is settled.

    Proofs count first, then the number of signs, then their order. Where they tell no readings
    apart, the first that is offered is taken. A reading is settled if a proof or two signs speak
    for it, none speaks against it, and they allow no other as well.
    """

    def support(reading: str) -> tuple[int, int, list[bool]]:
        allowed = [sign.allows(reading) for sign in signs]
        return sum(sign.is_proof and a for sign, a in zip(signs, allowed)), sum(allowed), allowed

    taken = max(offered, key=support)
    allowed_by_all = [reading for reading in offered if all(s.allows(reading) for s in signs)]
    is_firm = len(signs) > 1 or any(sign.is_proof for sign in signs)
    return taken, is_firm and allowed_by_all == [taken]
