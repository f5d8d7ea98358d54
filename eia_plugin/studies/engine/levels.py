"""Levels at receptors from line sources, with the loudest source and the terms."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Floats, Ints, changes, stack
from ...schema import outputs
from ...schema.field import Field
from ...schema.log import Progress, unwatched
from .batches import Batch, Stacks
from .emission import Emission
from .lines import LineModel, Storey, View
from .links import Links, NearestSections
from .terms import OTHERS, term_fields, term_rows

#: The loudest source is the loudest by day; the night decides only where the day is silent.
_PERIOD_WEIGHTS = np.array([1.0, 1e-9])[:, None]
#: The line methods hold from 7.5 m outward.
_NEAR = 7.499
MEASURES = (
    outputs.DIST,
    outputs.CHAINAGE,
    outputs.SIDE,
    outputs.DZ,
    outputs.SLANT,
    outputs.DELTA,
    outputs.ANGLE,
)


@dataclass(frozen=True)
class Terms:
    """Rows of the terms table; `source` is -1 on a row that sums several."""

    receptor: Ints
    scenario: Ints
    period: Ints
    source: Ints
    #: (row, term), and (row, measure) of the source's nearest section.
    steps: Floats
    measures: Floats


@dataclass
class Prediction:
    """What a set of receptors hears."""

    #: (scenario, period, receptor).
    energy: Floats
    #: (scenario, receptor): the loudest source or -1, and the measures of its nearest section.
    #: The side is 1 on the left.
    source: Ints
    measures: dict[Field, Floats]
    #: Flags that the geometry raises, (scenario, receptor).
    flags: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    terms: list[Terms] = field(default_factory=list)
    term_fields: list[Field] = field(default_factory=list)

    @classmethod
    def silent(cls, scenarios: int, receptors: int) -> Prediction:
        shape = scenarios, receptors
        measures = {measure: np.full(shape, np.nan) for measure in MEASURES}
        return cls(np.zeros((scenarios, 2, receptors)), np.full(shape, -1), measures)


class _Hearing:
    """A batch's links with their sources' powers."""

    def __init__(self, model: LineModel, emission: Emission, batch: Batch) -> None:
        self.view = View(model, batch.origins)
        self.links = links = Links(self.view)
        self.altitudes = model.site.terrain.altitude(batch.origins) + batch.height
        self.heard = links.position[links.first]
        self._power, law = emission.power[..., links.source], emission.law[..., links.source]
        used = np.flatnonzero(np.bincount(law.ravel(), minlength=1))
        self._laws = [emission.laws[number] for number in used]
        self._pick = np.searchsorted(used, law) * len(links) + np.arange(len(links))

    def storeys(self) -> Iterator[tuple[Storey, Floats]]:
        """Each storey with its energies (scenario, period, link)."""
        for storey in self.view.storeys(self.altitudes) if len(self.links) else ():
            transfer = np.concatenate(self.links.transfer(storey, self._laws))
            yield storey, self._power * transfer[self._pick]

    def totals(self, energies: Floats) -> Floats:
        return np.add.reduceat(energies, self.links.first, axis=-1)

    def loudest(self, energies: Floats) -> Ints:
        """(scenario, position heard): the loudest link."""
        loudness, links = (energies * _PERIOD_WEIGHTS).sum(axis=1), self.links
        peaks = np.maximum.reduceat(loudness, links.first, axis=1)
        scenario, link = np.divmod(np.flatnonzero(loudness == peaks[:, links.owner]), len(links))
        return link[changes(scenario, links.owner[link])].reshape(peaks.shape)


def energies_at(
    model: LineModel, emission: Emission, xy: Floats, height: Floats, progress: Progress = unwatched
) -> Floats:
    """(scenario, period, receptor), and nothing else: for maps and sections."""
    energy = np.zeros((*emission.law.shape[:2], len(height) + 1))

    def job(batch: Batch) -> None:
        hearing = _Hearing(model, emission, batch)
        for receptor, (_, energies) in zip(batch.receptor, hearing.storeys()):
            energy[..., receptor[hearing.heard]] = hearing.totals(energies)

    list(Stacks(xy, height).work(job, model.cost, model.settings.threads, progress))
    return energy[..., :-1]


def predict(
    model: LineModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    listed: int = 0,
    progress: Progress = unwatched,
) -> Prediction:
    """With the terms of each receptor's ``listed`` loudest sources, if any are wanted."""
    # Receptor -1, which pads a batch, is written to a spare column.
    result = Prediction.silent(len(emission.law), len(height) + 1)
    nearest = np.full(len(height) + 1, np.inf)
    active = emission.power.any(axis=(0, 1))

    def job(batch: Batch) -> list[Terms]:
        hearing = _Hearing(model, emission, batch)
        links, pieces = hearing.links, hearing.view.pieces
        starts = np.flatnonzero(changes(pieces.position))
        muted = np.where(active[hearing.view.source], np.float32(0), np.float32(np.inf))
        picks: list[tuple[Ints, Floats]] = []
        tables: list[tuple[Any, Floats]] = []
        for receptor, (storey, energies) in zip(batch.receptor, hearing.storeys()):
            result.energy[..., receptor[hearing.heard]] = hearing.totals(energies)
            nearest[receptor[hearing.heard]] = np.minimum.reduceat(storey.distance + muted, starts)
            loudest = hearing.loudest(energies)
            picks.append((loudest, links.angle(storey, loudest)))
            if listed:
                stages = [links.stages(storey, law) for law in emission.laws]
                result.term_fields = term_fields(emission, stages[0])
                rows = stack(term_rows(emission, stages, links.position, links.source, listed))
                tables.append((rows, links.angle(storey, rows.link)))
        if not picks:
            return []

        wanted = [link.ravel() for link, _ in picks] + [rows.link for rows, _ in tables]
        measured = np.unique(np.concatenate(wanted) % len(links))
        sections = links.nearest_sections(measured, hearing.altitudes)
        for storey_number, (link, angle) in enumerate(picks):
            receptor = batch.receptor[storey_number, hearing.heard]
            result.source[:, receptor] = links.source[link]
            values = _measures(sections, storey_number, np.searchsorted(measured, link), angle)
            for measure, value in zip(MEASURES, values):
                result.measures[measure][:, receptor] = value
        terms = []
        for storey_number, (rows, angle) in enumerate(tables):
            at = np.searchsorted(measured, rows.link % len(links))
            measures = np.column_stack(_measures(sections, storey_number, at, angle))
            measures[rows.link == OTHERS] = np.nan
            source = np.where(rows.link == OTHERS, -1, links.source[rows.link])
            receptor = batch.receptor[storey_number, rows.position]
            terms.append(Terms(receptor, rows.scenario, rows.period, source, rows.steps, measures))
        return terms

    for terms in Stacks(xy, height).work(job, model.cost, model.settings.threads, progress):
        result.terms += terms
    result.energy = result.energy[..., :-1]
    silent = ~result.energy.any(axis=1)
    result.source = np.where(silent, -1, result.source[:, :-1])
    result.measures = {m: np.where(silent, np.nan, v[:, :-1]) for m, v in result.measures.items()}
    result.flags["near"] = ~silent & (nearest[:-1] < _NEAR)
    return result


def _measures(sections: NearestSections, storey: int, at: Ints, angle: Floats) -> list[Floats]:
    """In the order of `MEASURES`."""
    plan = [sections.dist[at], sections.chainage[at], sections.left[at]]
    return [*plan, *(v[storey, at] for v in (sections.dz, sections.slant, sections.delta)), angle]
