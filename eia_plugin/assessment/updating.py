"""Bringing an assessment's steps up to date, doing only those that are stale.

A step's key is the digest of its tool, its values, the content of what it reads and the plugin's
code. So a step that runs again and gives the same rows leaves the steps after it as they were.

Of the answers, a key holds only those that the step looked for. It would run just as it did, up
to its first look for an answer that has changed; so if there is none, its results stand.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

from ..schema.guessing.answers import concerning
from ..schema.guessing.records import RunGuesses
from ..schema.records import Table
from .cache import Finished, Product, StepCache, digest_of
from .steps import Output, Step
from .values import ANSWERS, Catalogue, InputFile, Plan
from .widening import Widening, widening

#: The tools that show the guesses of the steps before them.
_SHOWING_GUESSES = ("checkinputs", "report")


@dataclass(frozen=True)
class Task:
    """All that a step is run with."""

    step: Step
    values: Mapping[str, Any]
    widened: Widening | None
    answers: Mapping[str, str]
    #: The guesses of earlier steps, if it shows them.
    earlier: Sequence[RunGuesses]


class Worker(Protocol):
    """What takes QGIS or GDAL."""

    def content(self, file: InputFile) -> str:
        """The digest of what a tool would read there."""

    def table(self, product: Product) -> Table:
        """A product's rows, without their shapes."""

    def narrowed(self, product: Product, where: str) -> Product | None:
        """Only its rows that meet a condition, or None if none does. One with no such field is whole."""

    def run(self, task: Task) -> Finished:
        """Do a step, and give its outputs, its warnings and its guesses, with no key."""

    def reuse(self, step: Step, finished: Finished) -> None:
        """Say that a step is up to date, and what it warned of."""


class Update:
    """One run over an assessment's options. A step that they share is done and counted once."""

    def __init__(self, worker: Worker, cache: StepCache, catalogue: Catalogue, code: str) -> None:
        self._worker, self._cache, self._catalogue, self._code = worker, cache, catalogue, code
        #: None for a step that had nothing to do.
        self.finished: dict[Step, Finished | None] = {}
        self.widenings: dict[Step, Widening] = {}
        self._by_key: dict[str, Finished] = {}
        self.computed = self.reused = 0

    @property
    def keys(self) -> list[str]:
        """Those of the steps that have been met so far."""
        return list(dict.fromkeys(own.key for own in self.finished.values() if own))

    def product(self, output: Output) -> Product | None:
        finished = self.finished.get(output.step)
        made = finished.products.get(output.name) if finished else None
        return self._worker.narrowed(made, output.where) if made and output.where else made

    def guesses_of(self, steps: Iterable[Step]) -> list[RunGuesses]:
        """The guesses of those that are finished."""
        finished = (self.finished.get(step) for step in steps)
        return [record for own in finished if own for record in own.guesses]

    def bring_up_to_date(
        self, plan: Plan, step: Step, more: Sequence[Product] | None = None
    ) -> None:
        """With ``more``, layers that its key does not hold are added to its own, so it is done anew."""
        if self._is_idle(step):
            self.finished[step] = None
            return
        task = self._task(plan, step)
        start = self._key(task)
        found = self._find(start, task) if more is None else None
        if found is None:
            if more:
                task = replace(
                    task, values={**task.values, "LAYERS": [*task.values["LAYERS"], *more]}
                )
            done = self._worker.run(task)
            found = self._cache.keep(replace(done, key=_with_answers(start, done, task)))
            self.computed += 1
        elif found.key not in self._by_key:
            self._worker.reuse(step, found)
            self.reused += 1
        self.finished[step] = self._by_key[found.key] = found

    def is_up_to_date(self, plan: Plan, step: Step) -> bool:
        """Whether a step could be reused, once those before it are finished. It is not counted."""
        if self._is_idle(step):
            self.finished[step] = None
            return True
        task = self._task(plan, step)
        found = self.finished[step] = self._find(self._key(task), task)
        return found is not None

    def _find(self, start: str, task: Task) -> Finished | None:
        """The step as it was done with the same values, and the same of the answers that concern it."""
        each = (
            self._by_key.get(key) or self._cache.find(key) for key in self._cache.keys_from(start)
        )
        return next((f for f in each if f and f.key == _with_answers(start, f, task)), None)

    def _task(self, plan: Plan, step: Step) -> Task:
        values = self._values(plan, step)
        before = plan.steps[: plan.steps.index(step)] * (step.tool in _SHOWING_GUESSES)
        shown = self.guesses_of(
            own for own in before if any(part in step.parts for part in own.parts)
        )
        earlier = [{**record, "asked": []} for record in shown if record["guesses"]]
        return Task(step, values, self.widenings.get(step), plan.answers.get(step, {}), earlier)

    def _is_idle(self, step: Step) -> bool:
        return (
            bool(step.needs)
            and sum(self.product(own) is not None for own in step.needs) < step.least
        )

    def _values(self, plan: Plan, step: Step) -> dict[str, Any]:
        """The step's values, with what earlier steps have made in place of their names."""
        values, slots = {}, self._catalogue.get(step.tool)
        for name, value in plan.values[step].items():
            if name == ANSWERS:
                continue
            if isinstance(value, list):
                made = [self.product(own) if isinstance(own, Output) else own for own in value]
                if slots is None:
                    # Lines are merged with their parts in order, so an absent one keeps its place.
                    value = made
                elif not (value := [own for own in made if own is not None]):
                    continue
                elif not slots[name].takes_several:
                    value = value[0]
            values[name] = value
        if widened := self._widening(plan, step):
            self.widenings[step] = widened
            values |= {"CORRIDOR": widened.wide} if slots and "CORRIDOR" in slots else {}
        return values

    def _widening(self, plan: Plan, step: Step) -> Widening | None:
        """By the limits and the radius with which the step's own lines are heard."""
        found = []
        for distances in step.widened_by:
            heard = next(
                s
                for s in plan.steps
                if distances in s.widened_by and len(s.parts) == 1 and s.tool.endswith("noise")
            )
            zone, radius, corridor = (
                plan.values[heard].get(name, self._catalogue[heard.tool][name].default)
                for name in ("ZONE", "RADIUS", "CORRIDOR")
            )
            if product := self.product(distances):
                own = plan.values[step].get("CORRIDOR", corridor)
                found.append(widening([self._worker.table(product)], zone, own, radius))
        widened = [own for own in found if own is not None]
        if not widened:
            return None
        sections = [section for own in widened for section in own.sections]
        return replace(max(widened, key=lambda own: own.wide), sections=sections)

    def _key(self, task: Task) -> str:
        """The start of its key, which holds all but the answers."""
        step, widened = task.step, task.widened

        def plain(value: Any) -> Any:
            if isinstance(value, list):
                return list(map(plain, value))
            if isinstance(value, InputFile):
                # Messages and the report name the file, but not its folder.
                return [value.path.name, value.layer, self._worker.content(value)]
            if isinstance(value, Product):
                # The report prints each run's settings too, which only its key holds.
                run = value.path.parent.name if step.tool == "report" else ""
                return [value.content, value.where, run]
            return value

        return digest_of(
            [
                *(self._code, step.tool, step.part_name, sorted(step.outputs)),
                widened and widened.as_record(),
                {name: plain(value) for name, value in task.values.items()},
                task.earlier,
            ]
        )


def _with_answers(start: str, done: Finished, task: Task) -> str:
    """The whole key of a step that looked for the answers which ``done`` looked for."""
    asked = [key for record in done.guesses for key in record["asked"]]
    answers = concerning(asked, task.answers)
    return f"{start}-{digest_of(answers)[:12]}" if answers else start
