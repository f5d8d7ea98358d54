"""Which of the file's values each parameter of each step gets."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..schema.log import InputError
from ..schema.text import tr
from .file import KINDS, Assessment, Part, unknown
from .graph import steps_of
from .steps import Given, Stage, Step

#: The parameter whose tables add to one another and to the file's ``answers``.
ANSWERS = "ANSWERS"


@dataclass(frozen=True)
class InputFile:
    """A file that the assessment names, or one layer or sheet of it."""

    path: Path
    layer: str | None = None

    def __str__(self) -> str:
        return str(self.path) + (f"|layername={self.layer}" if self.layer else "")


class NotOfferedError(InputError):
    """A word that a choice does not have. Another step's choice of the same name may have it."""


@dataclass(frozen=True)
class Slot:
    """What the steps need to know of one of a tool's parameters."""

    #: Gives a value of the file as the tool takes it, or raises `InputError`.
    read: Callable[[Any], Any]
    default: Any = None
    takes_several: bool = False


#: By tool, and then by parameter. It holds no outputs.
Catalogue = Mapping[str, Mapping[str, Slot]]


@dataclass
class Plan:
    """An assessment's steps, with all that the file gives each of them."""

    assessment: Assessment
    steps: list[Step]
    #: By step and parameter: a value as the tool takes it, or a `Feed`'s `Output`s and files.
    values: dict[Step, dict[str, Any]] = field(default_factory=dict)
    #: What must be mended before any work, and what the user should only know.
    problems: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: By step and key, once the tables of answers are read.
    answers: dict[Step, dict[str, str]] = field(default_factory=dict)

    def files(self) -> Iterator[tuple[str, InputFile]]:
        """Each file that a step reads, with its parameter."""
        for values in self.values.values():
            for name, value in values.items():
                for member in value if isinstance(value, list) else [value]:
                    if isinstance(member, InputFile):
                        yield name, member


def plan_of(assessment: Assessment, catalogue: Catalogue, until: Stage = Stage.REPORT) -> Plan:
    """All the values are checked, even those of the steps beyond ``until``."""
    # Only the chosen option goes as far as the report, and its page of checks is always kept up.
    plan = Plan(assessment, steps_of(assessment, until, checks=until is Stage.REPORT))
    reader = _Reader(assessment, catalogue)
    rest = [s for stage in (Stage.CHECK, Stage.REPORT) for s in steps_of(assessment, stage)]
    values = {step: reader.values_of(step) for step in [*plan.steps, *rest]}
    plan.values = {step: values[step] for step in plan.steps}
    reader.account_for_the_rest()
    plan.problems, plan.warnings = (
        list(dict.fromkeys(said)) for said in (reader.problems, reader.warnings)
    )
    return plan


def known_keys(catalogue: Catalogue, kinds: Sequence[str] = KINDS) -> set[str]:
    """Every key that some step of those kinds of part takes."""
    everything = ("DRAWING", "MONITORING", "VIBRATION_MONITORING", "SITES", "SOURCES", "BUILDINGS")
    values = dict.fromkeys((*everything, "FACILITIES", "SAMPLES", "ROADS", "TRACKS"), "given")
    parts = [Part(kind, f"{kind} {twin}", values) for kind in kinds for twin in (1, 2)]
    steps = [
        s
        for stage in (Stage.CHECK, Stage.REPORT)
        for s in steps_of(Assessment("", {}, parts), stage)
    ]
    known = {"PEAK_SHARE"} if "air" in kinds else set()
    return known | {
        key for s in steps for name in catalogue.get(s.tool, ()) for key in s.keys_of(name)
    }


class _Reader:
    def __init__(self, assessment: Assessment, catalogue: Catalogue) -> None:
        self._assessment, self._catalogue = assessment, catalogue
        #: By part: the parameters of the steps that are its alone.
        self._parameters: dict[str, set[str]] = {part.name: set() for part in assessment.parts}
        for step in (step for step in steps_of(assessment) if len(step.parts) == 1):
            self._parameters[step.parts[0].name].update(catalogue.get(step.tool, ()))
        self.problems: list[str] = []
        self.warnings: list[str] = []
        #: A statement is its part's name, or None for the file, and its key. These have been met.
        self._met: set[tuple[str | None, str]] = set()
        self._taken: set[tuple[str | None, str]] = set()
        self._not_offered: dict[tuple[str | None, str], str] = {}

    def values_of(self, step: Step) -> dict[str, Any]:
        values: dict[str, Any] = {}
        slots = self._catalogue.get(step.tool, {})
        for name, feed in step.fed.items():
            found = [
                self._given(own, slots[name]) if isinstance(own, Given) else own for own in feed
            ]
            values[name] = [
                one for own in found for one in (own if isinstance(own, list) else [own]) if one
            ]
        for name, slot in slots.items():
            if name in step.fed:
                continue
            value = self._stated(step, name, slot)
            supplied = [step.supplied[key] for key in step.keys_of(name) if key in step.supplied]
            if value is None:
                value = supplied or step.usual.get(name)
            if value is not None:
                values[name] = value
        return values

    def _given(self, given: Given, slot: Slot) -> Any:
        return self._first([given.key], [given.key], given.part, slot)

    def _stated(self, step: Step, name: str, slot: Slot) -> Any:
        """The value for all the step's parts."""
        keys = step.keys_of(name)
        in_file = keys[:1] if name in step.own else keys
        of_file = self._first(keys, in_file, None, slot)
        own = {part.name: self._first(keys, in_file, part, slot) for part in step.parts}
        if all(value == of_file for value in own.values()):
            return of_file
        if name == ANSWERS:
            tables = [file for files in (of_file, *own.values()) for file in files or ()]
            return list(dict.fromkeys(tables))
        # A railway has no say in a parameter that only roads have.
        is_general = not (step.is_common or any(name in own for own in self._parameters.values()))
        by_part = {
            part: value
            for part, value in own.items()
            if value != of_file or is_general or name in self._parameters[part]
        }
        if name == "CORRIDOR":
            return max(value or step.usual.get(name, 0) for value in by_part.values())
        if len({repr(slot.default if value is None else value) for value in by_part.values()}) > 1:
            text = tr(
                "The parts {parts} differ in {name}. What they share, such as the design of barriers, takes the first part's."
            )
            self.warnings.append(text.format(parts=", ".join(by_part), name=name))
        # No part's layer is left out for one that has none, but a setting is the first part's.
        return next(
            filter(lambda value: isinstance(value, list) and value, by_part.values()),
            next(iter(by_part.values())),
        )

    def _first(
        self, keys: Sequence[str], in_file: Sequence[str], part: Part | None, slot: Slot
    ) -> Any:
        """The statement that holds: under the most particular key, and a part's before the file's."""
        scopes = [(part.name, part.values, keys)] if part else []
        found = []
        for key in keys:
            for scope, values, allowed in [*scopes, (None, self._assessment.values, in_file)]:
                if key not in allowed or values.get(key) is None:
                    continue
                self._met.add((scope, key))
                try:
                    found.append(slot.read(values[key]))
                    self._taken.add((scope, key))
                except NotOfferedError as problem:
                    self._not_offered.setdefault((scope, key), str(problem))
                except InputError as problem:
                    self.problems.append(f"{key}: {problem}")
        return next(iter(found), None)

    def account_for_the_rest(self) -> None:
        """No statement is passed over in silence."""
        for (scope, key), problem in self._not_offered.items():
            if (scope, key) not in self._taken:
                self.problems.append(f"{key}: {problem}")
        whole = self._assessment
        scopes = [(None, whole.values, KINDS), *((p.name, p.values, [p.kind]) for p in whole.parts)]
        for scope, values, kinds in scopes:
            left = [key for key in values if (scope, key) not in self._met]
            known = known_keys(self._catalogue, kinds) if left else set()
            for key in left:
                where = f"{scope}: " * (scope is not None)
                if key not in known:
                    self.problems.append(
                        where + unknown(key, {k for k in known if (":" in k) == (":" in key)})
                    )
                elif values[key] is not None:
                    text = tr("{key} is not used: no step of this assessment takes it from there.")
                    self.warnings.append(where + text.format(key=key))
