"""The course of every noise study: read the site, find the receptors, predict and assess."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from ..geometry.alignment import Alignment
from ..geometry.arrays import Bools, Floats, Shapes, select, stack
from ..geometry.scene import Site
from ..methods.decibels import gain
from ..schema import inputs, outputs
from ..schema.field import Field
from ..schema.log import InputError, Log, Progress, unwatched
from ..schema.result import Result, objects
from ..schema.text import later, tr
from .assessment import Heard, assess, worst_by_building
from .engine.levels import MEASURES, Prediction
from .engine.settings import Propagation
from .reading.buildings import BuildingLayer
from .reading.receptors import (
    Placement,
    Receptors,
    place_on_facades,
    read_receptors,
    within_corridor,
)
from .reading.site import Surroundings, read_site
from .zoning import ZoneRules, Zoning

MOST_TERM_ROWS = 10_000_000


class SourceGroup(Protocol):
    """The sources of those scenarios that have the same shapes. Arrays begin with the scenario."""

    scenarios: Sequence[str]
    ids: NDArray[np.object_]
    #: (scenario, period): whether anything is known of the period.
    known: Bools
    #: (scenario, source): it has a class 4a strip; and the flags that it raises where loudest.
    trunk: Bools
    flags: Mapping[str, Bools]
    #: (scenario, period, source): what the terms table repeats of the input.
    facts: Mapping[Field, NDArray[Any]]

    @property
    def alignment(self) -> Alignment | None: ...

    @property
    def shapes(self) -> Shapes:
        """What the corridor is measured from."""

    def predict(
        self, xy: Floats, height: Floats, listed: int, progress: Progress
    ) -> Prediction: ...


@dataclass(frozen=True)
class NoiseJob:
    surroundings: Surroundings
    propagation: Propagation = field(default_factory=Propagation)
    placement: Placement = field(default_factory=Placement)
    zoning: ZoneRules = field(default_factory=ZoneRules)
    #: How many sources of each receptor get rows of their own in the terms table; 0 for no table.
    listed: int = 0


@dataclass(frozen=True)
class NoiseResults:
    points: Result
    buildings: Result | None
    terms: Result | None


class NoiseStudy:
    def __init__(self, job: NoiseJob, log: Log) -> None:
        self.job, self.log = job, log
        self.site: Site
        self.layer: BuildingLayer | None
        self.site, self.layer = read_site(job.surroundings, log)
        if self.site.barriers:
            log.rely_on(later("The share of a source that a finite barrier hides"))
        if len(self.site.buildings) and job.propagation.screening == "geometry":
            log.rely_on(later("Diffraction over roofs by GB/T 17247.2"))

    def receptors(self, groups: Sequence[SourceGroup]) -> Receptors:
        table, placement = self.job.surroundings.receptors, self.job.placement
        if table is not None:
            return read_receptors(table, self.layer, self.log)
        if self.layer is None:
            raise InputError(tr("There is nowhere to predict. Give BUILDINGS or RECEPTORS."))
        self.log.rely_on(later("Receptors 1 m off the façade and 1.2 m above each floor"))
        sources = np.concatenate([group.shapes for group in groups])
        chosen = within_corridor(self.layer, sources, placement.corridor)
        return place_on_facades(self.layer, chosen, placement.spacing)

    def run(
        self,
        groups: Sequence[SourceGroup],
        order: Sequence[str],
        progress: Progress = unwatched,
        addition: Callable[[Floats], Floats] | None = None,
    ) -> NoiseResults:
        """``order`` is the scenarios'; ``addition`` gives the junction term at plan points."""
        receptors = self.receptors(groups)
        self._check_size(len(receptors) * len(order), groups)
        zoning = Zoning(receptors, self.job.surroundings.zones, self.job.zoning, self.log)
        live = np.flatnonzero(~receptors.lost & ~receptors.inside)
        xy, height = receptors.xy[live], receptors.height[live]
        added = addition(xy) if addition else None

        shape = len(order), len(receptors)
        energy, zone = np.zeros((shape[0], 2, shape[1])), np.zeros(shape, dtype=int)
        about: dict[Field, NDArray[Any]] = {outputs.SOURCE: np.full(shape, None)}
        flags: dict[str, Bools] = {}
        tables = []
        for number, group in enumerate(groups):
            found = group.predict(xy, height, self.job.listed, _part(progress, number, len(groups)))
            ids = objects([*group.ids, None])
            for index, name in enumerate(group.scenarios):
                row, source = order.index(name), found.source[index]
                energy[row][:, live] = found.energy[index] * (1 if added is None else gain(added))
                energy[row, ~group.known[index]] = np.nan
                about[outputs.SOURCE][row, live] = ids[source]
                for measure, values in found.measures.items():
                    about.setdefault(measure, np.full(shape, np.nan))[row, live] = values[index]
                raised = {f: np.append(v[index], False)[source] for f, v in group.flags.items()}
                for flag, values in (
                    raised | {f: v[index] for f, v in found.flags.items()}
                ).items():
                    flags.setdefault(flag, np.zeros(shape, dtype=bool))[row, live] = values
                same = index and (group.trunk[index] == group.trunk[index - 1]).all()
                zone[row] = (
                    zone[order.index(group.scenarios[index - 1])]
                    if same
                    else zoning.zones(group.alignment, group.trunk[index], self.site.buildings)
                )
            if self.job.listed:
                tables.append(_terms_table(found, group, receptors, live, added))

        about[outputs.SIDE] = _sides(about[outputs.SIDE])
        del about[outputs.SLANT]
        about = {**{measure: about[measure] for measure in outputs.PLACE_FIELDS}, **about}
        points = assess(
            receptors, Heard(order, energy, zone, zoning.given, about, flags), self.job.zoning
        )
        buildings = worst_by_building(points, receptors, self.layer) if self.layer else None
        return NoiseResults(points, buildings, _joined(tables) if tables else None)

    def _check_size(self, rows: int, groups: Sequence[SourceGroup]) -> None:
        sources = min(self.job.listed, max(len(group.ids) for group in groups))
        if 2 * rows * sources > MOST_TERM_ROWS:
            text = tr(
                "The terms table could have {count} rows; the limit is {limit}. "
                "Lower TERMS_SOURCES, or ask for it on fewer receptors."
            )
            raise InputError(text.format(count=2 * rows * sources, limit=MOST_TERM_ROWS))


def _part(progress: Progress, number: int, count: int) -> Progress:
    return lambda share: progress((number + share) / count)


def _sides(left: Floats) -> NDArray[np.object_]:
    return objects(["right", "left", None])[np.nan_to_num(left, nan=2).astype(int)]


def _terms_table(
    found: Prediction,
    group: SourceGroup,
    receptors: Receptors,
    live: NDArray[Any],
    added: Floats | None,
) -> dict[Field, NDArray[Any]]:
    if not found.terms:
        keys = inputs.RECEPTOR, inputs.SCENARIO, outputs.TERM_SOURCE, outputs.PERIOD, outputs.LEVEL
        return {key: np.empty(0) for key in keys}
    terms = stack(found.terms)
    order = np.lexsort((terms.period, terms.receptor, terms.scenario))
    terms = select(terms, order[terms.receptor[order] >= 0])
    steps = dict(zip(found.term_fields, terms.steps.T))
    if added is not None:
        steps[outputs.C_JUNCTION] = added[terms.receptor]
    measures: dict[Field, NDArray[Any]] = dict(zip(MEASURES, terms.measures.T))
    measures[outputs.SIDE] = _sides(measures[outputs.SIDE])
    facts = {f: v[terms.scenario, terms.period, terms.source] for f, v in group.facts.items()}
    return {
        **{key: column[live[terms.receptor]] for key, column in receptors.identity().items()},
        inputs.SCENARIO: objects(group.scenarios)[terms.scenario],
        outputs.TERM_SOURCE: objects([*group.ids, None])[terms.source],
        outputs.PERIOD: objects(outputs.PERIOD.choices)[terms.period],
        outputs.LEVEL: np.sum(list(steps.values()), axis=0),
        **steps,
        **measures,
        **{fact: np.where(terms.source < 0, np.nan, values) for fact, values in facts.items()},
    }


def _joined(tables: list[dict[Field, NDArray[Any]]]) -> Result:
    filled = [table for table in tables if len(table[outputs.LEVEL])] or tables
    return Result(
        "terms", {key: np.concatenate([table[key] for table in filled]) for key in filled[0]}
    )
