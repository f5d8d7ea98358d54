"""A protected target's use, and whether it is used by night, where the analyst does not say."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..schema.fields import inputs
from ..schema.fields import targets as fields
from ..schema.guessing.guesses import key_of
from ..schema.guessing.questions import Question, Sign
from ..schema.parsing.values import UnreadableError, read_choice
from ..schema.records import Record
from ..schema.text import later, tr
from .uses import has_boarders, tells_of_beds, use_hinted, use_named

TARGET_USE = Question("use", later("The use of a protected target"), fields.USE.captions)
BY_NIGHT = Question(
    "night",
    later("Whether a school is used by night"),
    {"yes": later("People sleep there"), "no": later("It is not judged by night")},
)
_HOMES = ("residential", "planned")


@dataclass(frozen=True)
class Inside:
    """What the buildings in a target tell of it."""

    has_households: bool = False
    names: Sequence[str] = ()


def use_of(record: Record, subject: str, inside: Inside, others_have_households: bool) -> str:
    """The analyst's word for a target's use, or else a guess. ``subject`` names it in the key."""
    if stated := record.as_given()[fields.USE]:
        return str(stated)
    name = record[fields.TARGET_NAME] or ""
    signs = _stated_otherwise(record)
    if inside.has_households or record[inputs.HOUSEHOLDS]:
        signs.append(Sign(_HOMES, tr("It has households.")))
    elif inputs.HOUSEHOLDS in record or others_have_households:
        # The targets that a tool has found have a use that it worked out, and no households yet.
        signs += _without_households(name, bool(signs) or fields.USE in record)
    if use := use_named(name):
        signs.append(Sign(use, tr("Its name ends as that of such a place does.")))
    elif hinted := use_hinted(name):
        said = tr("Its name has a word for another use, but does not end in it.")
        signs.append(Sign(("residential", hinted), said))
    named = {own: text for text in inside.names if text != name and (own := use_named(text))}
    if len(named) == 1 and set(named) != {"residential"} and (use is None or use in named):
        ((own, text),) = named.items()
        # A village may have its school.
        uses = own if use else ("residential", own)
        signs.append(Sign(uses, tr("One of its buildings is “{name}”.").format(name=text)))
    is_usual = not any(sign.is_proof for sign in signs) and all(
        sign.readings in (_HOMES, "residential") for sign in signs
    )
    if is_usual and not record.log.guesses.answers.get(key_of(TARGET_USE, subject)):
        return "residential"
    place = {"layer": record.layer, "shape": record.shape}
    return record.log.guess(TARGET_USE, subject, signs, "residential", **place)


def _stated_otherwise(record: Record) -> list[Sign]:
    """What its other columns say."""
    signs = []
    if fields.V_LIMIT in record:
        signs.append(Sign("heritage", tr("It has a limit of velocity."), is_proof=True))
    if category := record[fields.CATEGORY]:
        use, is_proof = use_named(category), False
        with suppress(UnreadableError):
            use, is_proof = read_choice(category, fields.USE), True
        if use:
            signs.append(Sign(use, tr("Its category is “{text}”.").format(text=category), is_proof))
    if record[fields.PUPILS] not in (None, "0"):
        signs.append(Sign("school", tr("It has pupils.")))
    if record[fields.BEDS] not in (None, "0"):
        signs.append(Sign(("hospital", "school"), tr("It has beds.")))
    return signs


def _without_households(name: str, is_told: bool) -> list[Sign]:
    """A village whose households were not counted is still a village."""
    use = use_named(name)
    if use == "residential" or (is_told and use is None):
        return []
    others = [word for word in TARGET_USE.readings if word != "residential"]
    signs = [Sign(others, tr("It has no households."))]
    return signs if use else [Sign("residential", tr("Its name tells of no other use.")), *signs]


def is_used_by_night(record: Record, subject: str, use: str, inside: Inside) -> bool:
    """The analyst's word on whether a target is judged by night, or else whether anyone sleeps there."""
    if record[fields.NIGHT] is not None:
        return bool(record[fields.NIGHT])
    if use != "school":
        return True
    signs = []
    if has_boarders(f"{record[fields.TARGET_NAME]} {record[fields.CATEGORY]}"):
        signs.append(Sign("yes", tr("Its name tells of boarders."), is_proof=True))
    if tells_of_beds(record[fields.NOTE] or ""):
        signs.append(Sign("yes", tr("Its note tells of boarders.")))
    if dormitory := next(filter(tells_of_beds, inside.names), None):
        signs.append(Sign("yes", tr("One of its buildings is “{name}”.").format(name=dormitory)))
    if record[fields.BEDS] not in (None, "0"):
        signs.append(Sign("yes", tr("It has beds.")))
    if not signs and not record.log.guesses.answers.get(key_of(BY_NIGHT, subject)):
        return False
    place = {"layer": record.layer, "shape": record.shape}
    return record.log.guess(BY_NIGHT, subject, signs, "no", **place) == "yes"
