"""Checking the values that a script gives to a dataclass, as a tool checks its parameters."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, fields
from numbers import Integral, Real
from typing import Any

from .log import InputError
from .records import Table
from .text import tr


@dataclass(frozen=True)
class Rule:
    """What a value must be: a test of it, and the same for a message."""

    holds: Callable[[Any], bool]
    wanted: str

    def or_none(self) -> Rule:
        """The same rule, for a value that may be left out."""
        return Rule(lambda value: value is None or self.holds(value), f"{self.wanted} | None")


def word(words: Collection[str]) -> Rule:
    """A value must be one of these words, to the letter."""
    return Rule(lambda v: isinstance(v, str) and v in words, " | ".join(map(repr, words)))


def number(least: float = -math.inf, most: float = math.inf, whole: bool = False) -> Rule:
    """A value must be a finite number from ``least`` to ``most``."""

    def holds(value: Any) -> bool:
        if not isinstance(value, Integral if whole else Real) or isinstance(value, bool):
            return False
        return math.isfinite(value) and least <= float(value) <= most

    return Rule(holds, f"{'int' if whole else 'float'} [{least:g}, {most:g}]")


def instance(*classes: type) -> Rule:
    """A value must be of one of these classes."""
    return Rule(lambda v: isinstance(v, classes), " | ".join(c.__name__ for c in classes))


def pair(each: Rule) -> Rule:
    """A value must be two values that each keep a rule, such as a day's and a night's."""
    return Rule(
        lambda v: isinstance(v, Collection) and len(v) == 2 and all(map(each.holds, v)),
        f"({each.wanted}, {each.wanted})",
    )


def mapping(keys: Collection[str], each: Rule, complete: bool = False) -> Rule:
    """A value must map some of these keys, or all if ``complete``, to values that keep a rule."""

    def holds(value: Any) -> bool:
        if not isinstance(value, Mapping) or not set(value) <= set(keys):
            return False
        return all(map(each.holds, value.values())) and (not complete or len(value) == len(keys))

    return Rule(
        holds, "{" + (", " if complete else " | ").join(map(repr, keys)) + f": {each.wanted}}}"
    )


#: The rules that follow from a field's annotation alone.
_BY_ANNOTATION = {
    "bool": Rule(lambda v: not isinstance(v, Collection) and v in (0, 1), "True | False"),
    "float": number(),
    "float | None": number().or_none(),
    "Table": instance(Table),
    "Table | None": instance(Table).or_none(),
}


def check_fields(given: Any, **rules: Rule) -> None:
    """Raise `InputError` for the first field of a dataclass that breaks its rule."""
    for field in fields(given):
        rule = rules.get(field.name) or _BY_ANNOTATION.get(str(field.type))
        if rule:
            check(f"{type(given).__name__}.{field.name}", getattr(given, field.name), rule)


def check(name: str, value: Any, rule: Rule) -> None:
    """Raise `InputError`, with this name for the value, if it breaks the rule."""
    if not rule.holds(value):
        text = tr("{name} cannot be {value}. It takes {wanted}.")
        raise InputError(text.format(name=name, value=repr(value)[:80], wanted=rule.wanted))
