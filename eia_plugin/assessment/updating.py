"""Bringing an assessment's steps up to date, doing only those that are stale.

A step's key is the digest of its tool, its values, the content of what it reads and the plugin's
code. So a step that runs again and gives the same rows leaves the steps after it as they were.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Protocol

from ..schema.records import Table
from .cache import Finished, Product, StepCache, digest_of
from .steps import Output, Step
from .values import Catalogue, InputFile, Plan
from .widening import Widening, widening


class Worker(Protocol):
    """What takes QGIS or GDAL."""

    def content(self, file: InputFile) -> str:
        """The digest of what a tool would read there."""

    def table(self, product: Product) -> Table:
        """A product's rows, without their shapes."""

    def narrowed(self, product: Product, where: str) -> Product | None:
        """Only its rows that meet a condition, or None if none does. One with no such field is whole."""

    def run(
        self, step: Step, values: Mapping[str, Any], widened: Widening | None
    ) -> tuple[Mapping[str, Product], Sequence[str]]:
        """Do a step, and give its outputs and its warnings."""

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

    def key_of(self, plan: Plan, step: Step) -> str:
        """Its key, once the steps before it are finished."""
        return self._key(step, self._values(plan, step))

    def bring_up_to_date(
        self, plan: Plan, step: Step, more: Sequence[Product] | None = None
    ) -> None:
        """With ``more``, layers that its key does not hold are added to its own, so it is done anew."""
        if self._is_idle(step):
            self.finished[step] = None
            return
        values = self._values(plan, step)
        key = self._key(step, values)
        if key not in self._by_key:
            found = self._cache.find(key) if more is None else None
            if found is None:
                values |= {"LAYERS": [*values["LAYERS"], *more]} if more else {}
                found = self._cache.keep(
                    key, *self._worker.run(step, values, self.widenings.get(step))
                )
                self.computed += 1
            else:
                self._worker.reuse(step, found)
                self.reused += 1
            self._by_key[key] = found
        self.finished[step] = self._by_key[key]

    def is_up_to_date(self, plan: Plan, step: Step) -> bool:
        """Whether a step could be reused, once those before it are finished. It is not counted."""
        if self._is_idle(step):
            self.finished[step] = None
            return True
        key = self.key_of(plan, step)
        found = self.finished[step] = self._by_key.get(key) or self._cache.find(key)
        return found is not None

    def _is_idle(self, step: Step) -> bool:
        return (
            bool(step.needs)
            and sum(self.product(own) is not None for own in step.needs) < step.least
        )

    def _values(self, plan: Plan, step: Step) -> dict[str, Any]:
        """The step's values, with what earlier steps have made in place of their names."""
        values, slots = {}, self._catalogue.get(step.tool)
        for name, value in plan.values[step].items():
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

    def _key(self, step: Step, values: Mapping[str, Any]) -> str:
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

        widened = self.widenings.get(step)
        return digest_of(
            [
                *(self._code, step.tool, step.part_name, sorted(step.outputs)),
                widened and widened.as_record(),
                {name: plain(value) for name, value in values.items()},
            ]
        )
