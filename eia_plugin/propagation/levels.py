"""Levels at receptors, with the loudest source and the terms.

    power (scenario, period, source) --+
                                       +--> energy (scenario, period, link)
    transfer (link), for one storey  --+        |  summed over each position's links
                                                v
                                            energy (scenario, period, receptor)

The transfer holds all the geometry, so more scenarios and periods cost only this product.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, changes, least, pair_key, single, stack
from ..schema.field import Field
from ..schema.fields.outputs import PLACE_FIELDS
from ..schema.log import Progress, unwatched
from .band_terms import band_levels, band_measures
from .batches import Batch, PlanPositions
from .emission import Emission
from .links import SourceReceptorLinks
from .terms import OTHERS, TermRows, term_fields, term_rows
from .view import PathLosses, SourceModel

#: The loudest source is the loudest by day; the night decides only where the day is silent.
_PERIOD_WEIGHTS = np.array([1.0, 1e-9])[:, None]

Measures = dict[Field, Floats]


@dataclass(frozen=True)
class Terms:
    """Rows of the terms table; `source` is -1 on a row that sums several."""

    receptor: Ints
    scenario: Ints
    period: Ints
    source: Ints
    #: (row, term), and (row, measure) in the order of the prediction's lists.
    steps: Floats
    measures: Floats
    #: The source is the project's.
    own: Bools = field(default_factory=lambda: np.empty(0, dtype=bool))


@dataclass
class Prediction:
    """What a set of receptors hears."""

    #: (scenario, period, receptor): from the project's sources.
    energy: Floats
    #: (scenario, receptor): the loudest source or -1, the measures of its nearest section, and
    #: the flags that the geometry raises.
    source: Ints
    measures: Measures = field(default_factory=dict)
    flags: dict[str, Bools] = field(default_factory=dict)
    terms: list[Terms] = field(default_factory=list)
    term_fields: list[Field] = field(default_factory=list)
    term_measures: list[Field] = field(default_factory=list)
    #: As `energy`, from the other sources.
    others: Floats = field(default_factory=lambda: np.zeros(1))


class ReceivedEnergies:
    """A batch's links with their sources' powers."""

    def __init__(self, model: SourceModel, emission: Emission, batch: Batch) -> None:
        self.view = model.view(batch.origins)
        self.links = links = SourceReceptorLinks(self.view, model.extended)
        self.altitudes = model.site.terrain.altitude(batch.origins) + batch.height
        self.heard = links.position[links.first]
        self._power, law = emission.power[..., links.source], emission.law[..., links.source]
        used = np.flatnonzero(np.bincount(law.ravel(), minlength=1))
        self._laws = [emission.laws[number] for number in used]
        self._pick = np.searchsorted(used, law) * len(links) + np.arange(len(links))
        #: (link): its source is the project's.
        self.own = np.ones(len(links), bool) if emission.own is None else emission.own[links.source]
        # Where no source is the project's, one of the others is the loudest.
        self._ranked = self.own | (emission.own is not None and not emission.own.any())
        self._route = emission.route

    def by_storey(self, capped: bool = False) -> Iterator[tuple[PathLosses, Floats]]:
        """Each storey with its energies (scenario, period, link).

        With ``capped``, `at_cap` holds the part of them that rests on the screening's cap.
        """
        for storey in self.view.by_storey(self.altitudes) if len(self.links) else ():
            transfers = self.links.transfers(storey, self._laws, capped)
            energies, *self.at_cap = (
                self._power * part.ravel().take(self._pick) for part in transfers
            )
            yield storey, energies

    def mostly_capped(self, energies: Floats) -> Bools:
        """(scenario, position heard): most of the day's or of the night's energy is at the cap."""
        surplus = np.add.reduceat(2 * self.at_cap[0] - energies, self.links.first, axis=-1)
        return np.asarray((surplus > 0).any(axis=1))

    def totals(self, energies: Floats) -> Floats:
        """(project's or others', scenario, period, position heard)."""
        if self.own.all():
            total = np.add.reduceat(energies, self.links.first, axis=-1)
            return np.stack([total, np.zeros_like(total)])
        parts = energies * np.array([self.own, ~self.own])[:, None, None]
        return np.asarray(np.add.reduceat(parts, self.links.first, axis=-1))

    def loudest(self, energies: Floats) -> Ints:
        """(scenario, position heard): the loudest link."""
        loudness, links = (energies * _PERIOD_WEIGHTS).sum(axis=1) * self._ranked, self.links
        peaks = np.maximum.reduceat(loudness, links.first, axis=1)
        scenario, link = np.divmod(
            np.flatnonzero(loudness == peaks.take(links.owner, axis=1)), len(links)
        )
        link = link[changes(scenario, links.owner[link])].reshape(peaks.shape)
        return link if self._route is None else self._nearest_on_route[link]

    @cached_property
    def _nearest_on_route(self) -> Ints:
        links, route = self.links, np.asarray(self._route)
        key = pair_key(links.position, route.max() + 1, route[links.source])
        group = np.unique(key, return_inverse=True)[1]
        return least(links.reach(np.arange(len(links))), group)[group]


def energies_at(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    progress: Progress = unwatched,
) -> Floats:
    """(scenario, period, receptor): the project's part, or all where nothing is the project's."""
    own, others = both_energies_at(model, emission, xy, height, progress)
    return np.asarray(own if emission.own is None or emission.own.any() else others)


def both_energies_at(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    progress: Progress = unwatched,
) -> Floats:
    """(project's or others', scenario, period, receptor), and nothing else."""
    # Receptor -1, which pads a batch, is written to a spare column.
    energy = np.zeros((2, *emission.law.shape[:2], len(height) + 1))

    def job(batch: Batch) -> None:
        received = ReceivedEnergies(model, emission, batch)
        for receptor, (_, energies) in zip(batch.receptor, received.by_storey()):
            energy[..., receptor[received.heard]] = received.totals(energies)

    list(PlanPositions(xy, height).in_batches(job, model.cost, model.settings.threads, progress))
    return energy[..., :-1]


@dataclass
class _StoreyLevels:
    """For the positions of a batch that hear anything."""

    receptor: Ints
    energy: Floats
    near: Bools
    #: (scenario, position), first as links and then as sources.
    loudest: Ints
    measures: Measures
    rows: TermRows | None = None
    row_measures: Measures = field(default_factory=dict)
    terms: Terms | None = None
    term_fields: list[Field] = field(default_factory=list)
    capped: Bools | None = None


def _predict_batch(
    model: SourceModel, emission: Emission, batch: Batch, listed: int
) -> list[_StoreyLevels]:
    received, outcomes = ReceivedEnergies(model, emission, batch), []
    links, view = received.links, received.view
    starts = np.flatnonzero(changes(view.position))
    least_valid = single(np.where(emission.power.any(axis=(0, 1)), emission.valid_from, 0))[
        view.source
    ]
    for receptor, (storey, energies) in zip(batch.receptor, received.by_storey(capped=True)):
        near = np.minimum.reduceat(storey.distance - least_valid, starts) < -1e-3
        loudest = received.loudest(energies)
        described = links.describe(storey, loudest, emission)
        outcome = _StoreyLevels(
            receptor[received.heard], received.totals(energies), near, loudest, described
        )
        outcome.capped = received.mostly_capped(energies)
        if storey.bands is not None:
            outcome.measures |= band_levels(links, storey, emission)
        if listed:
            stages = [links.stages(storey, law) for law in emission.laws]
            outcome.term_fields = term_fields(emission, stages[0])
            outcome.rows = stack(
                term_rows(emission, stages, links.position, links.source, listed, received.own)
            )
            link = outcome.rows.link % len(links)
            outcome.row_measures = links.describe(storey, link, emission) | links.sectors(
                storey, link
            )
            outcome.row_measures |= links.echoes(
                storey, link, emission.laws[0], model.settings.facades_reflect
            )
            outcome.row_measures |= band_measures(links, storey, link, emission.laws[0])
        outcomes.append(outcome)
    if outcomes:
        _add_sections(model, batch, received, outcomes)
    return outcomes


def _add_sections(
    model: SourceModel, batch: Batch, received: ReceivedEnergies, outcomes: list[_StoreyLevels]
) -> None:
    """Measure the nearest section of each link that is reported, once for all storeys."""
    links = received.links
    wanted = [o.loudest.ravel() for o in outcomes] + [o.rows.link for o in outcomes if o.rows]
    link = np.unique(np.concatenate(wanted) % len(links))
    sections = model.measure(
        batch.origins,
        links.position[link],
        links.source[link],
        links.reach(link),
        received.altitudes,
    )

    def section_measures(storey: int, some: Ints, fields: Collection[Field]) -> Measures:
        at = np.searchsorted(link, some % len(links))
        return {f: (v[storey] if v.ndim > 1 else v)[at] for f, v in sections.items() if f in fields}

    for storey, outcome in enumerate(outcomes):
        outcome.measures |= section_measures(storey, outcome.loudest, PLACE_FIELDS)
        outcome.loudest = links.source[outcome.loudest]
        if rows := outcome.rows:
            outcome.row_measures = (
                section_measures(storey, rows.link, sections) | outcome.row_measures
            )
            measures = np.column_stack(list(outcome.row_measures.values()))
            measures[rows.link == OTHERS] = np.nan
            source = np.where(rows.link == OTHERS, -1, links.source[rows.link])
            receptor = batch.receptor[storey, rows.position]
            outcome.terms = Terms(
                receptor, rows.scenario, rows.period, source, rows.steps, measures, rows.own
            )


def predict(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    listed: int = 0,
    progress: Progress = unwatched,
) -> Prediction:
    """With the terms of each receptor's ``listed`` loudest sources, if any are wanted."""
    shape = len(emission.law), len(height)
    near = np.zeros(shape, dtype=bool)
    own, others = energies = np.zeros((2, shape[0], 2, shape[1]))
    result = Prediction(
        own, np.full(shape, -1), flags={"near": near, "capped": near.copy()}, others=others
    )
    ranked = int(emission.own is not None and not emission.own.any())
    batches = PlanPositions(xy, height).in_batches(
        lambda batch: _predict_batch(model, emission, batch, listed),
        model.cost,
        model.settings.threads,
        progress,
    )
    for outcome in (outcome for outcomes in batches for outcome in outcomes):
        real = outcome.receptor >= 0
        receptor, heard = outcome.receptor[real], outcome.energy[ranked][..., real].any(axis=1)
        energies[..., receptor] = outcome.energy[..., real]
        result.source[:, receptor] = np.where(heard, outcome.loudest[:, real], -1)
        near[:, receptor] = heard & outcome.near[real]
        if outcome.capped is not None:
            result.flags["capped"][:, receptor] = outcome.capped[:, real]
        for measure, values in outcome.measures.items():
            if measure not in result.measures:
                result.measures[measure] = np.full(shape, np.nan)
            result.measures[measure][:, receptor] = np.where(heard, values[:, real], np.nan)
        if outcome.terms:
            result.terms.append(outcome.terms)
            result.term_fields, result.term_measures = (
                outcome.term_fields,
                list(outcome.row_measures),
            )
    return result
