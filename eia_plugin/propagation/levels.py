"""Levels at receptors, with the loudest source and the terms.

    power (scenario, period, source) --+
                                       +--> energy (scenario, period, link)
    transfer (link), for one storey  --+        |  summed over each position's links
                                                v
                                            energy (scenario, period, receptor)

The transfer holds all the geometry, so more scenarios and periods cost only this product.

Where work is being remembered (`recall`), so are the links, and only new receptors are heard.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, changes, select, single, stack, sums
from ..schema.catalogue import field_keys
from ..schema.field import Field
from ..schema.fields.outputs import PLACE_FIELDS
from ..schema.log import Progress, between, unwatched
from .band_terms import band_levels, band_measures
from .batches import Batch, PlanPositions
from .emission import Emission
from .hearings import Hearings
from .link_energies import LinkEnergies, RememberedLinks, used_laws
from .links import SourceReceptorLinks
from .recall import Recall, Rows, joined
from .terms import OTHERS, TermRows, term_fields, term_rows
from .view import PathLosses, SourceModel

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


class ReceivedEnergies(LinkEnergies):
    """A batch's links with their sources' powers."""

    def __init__(self, model: SourceModel, emission: Emission, batch: Batch) -> None:
        self.view = model.view(batch.origins)
        self.links = SourceReceptorLinks(self.view, model.extended)
        self.altitudes = model.site.terrain.altitude(batch.origins) + batch.height
        used = used_laws(emission.law[..., self.links.source])
        self._laws = [emission.laws[number] for number in used]
        super().__init__(self.links, emission, used)

    def by_storey(self, capped: bool = False) -> Iterator[tuple[PathLosses, Floats]]:
        """Each storey with its energies (scenario, period, link).

        With ``capped``, `at_cap` holds the part of them that rests on the screening's cap.
        """
        for storey in self.view.by_storey(self.altitudes) if len(self.links) else ():
            yield storey, self.energies(self.links.transfers(storey, self._laws, capped))


def energies_at(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    progress: Progress = unwatched,
    for_walls: bool = True,
) -> Floats:
    """(scenario, period, receptor): the project's part, or all where nothing is the project's."""
    own, others = both_energies_at(model, emission, xy, height, progress, for_walls)
    return np.asarray(own if emission.own is None or emission.own.any() else others)


def both_energies_at(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    progress: Progress = unwatched,
    for_walls: bool = True,
) -> Floats:
    """(project's or others', scenario, period, receptor). See `Hearings.of` for ``for_walls``."""
    energy, points = np.zeros((2, *emission.law.shape[:2], len(height))), _points(model, xy, height)

    def fresh(some: Ints, watch: Progress) -> Floats:
        return _heard_energies(model, emission, xy[some], height[some], watch)

    if hearings := Hearings.of(model, emission, for_walls):
        for some, rows in hearings.links(points, False, progress):
            links = RememberedLinks(rows)
            received = LinkEnergies(links, emission, used_laws(emission.law))
            energy[..., some[received.heard]] = received.totals(received.energies(links.transfers))
    elif recall := Recall.of(model, "energies", emission):
        recall.fill(energy, points, fresh, progress)
    else:
        return _heard_energies(model, emission, xy, height, progress)
    return energy


def _points(model: SourceModel, xy: Floats, height: Floats) -> Floats:
    """(point, value): what tells one remembered receptor from another. It begins x, y, height."""
    if model.extended or not len(height):
        return np.column_stack([xy, height])
    # In octave bands, a position's lowest storey decides which crests all its storeys look at. A
    # sum that tells one set of heights from another has them recalled, or heard, all together.
    position = np.unique(xy, axis=0, return_inverse=True)[1].ravel()
    return np.column_stack([xy, height, sums(position, np.cbrt(height + np.pi), 0)[position]])


def _heard_energies(
    model: SourceModel, emission: Emission, xy: Floats, height: Floats, progress: Progress
) -> Floats:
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


def _least_valid(emission: Emission) -> Floats:
    """(source): the distance within which a receptor is flagged as too near."""
    return single(np.where(emission.power.any(axis=(0, 1)), emission.valid_from, 0))


def _predict_links(
    model: SourceModel, emission: Emission, points: Floats, some: Ints, rows: Rows
) -> _StoreyLevels:
    """As `_predict_batch`, from the remembered links of some of the points (x, y, height)."""
    links = RememberedLinks(rows)
    received = LinkEnergies(links, emission, used_laws(emission.law))
    energies = received.energies(links.transfers)
    room = rows["distance"] - _least_valid(emission)[links.source]
    loudest, xy = received.loudest(energies), points[some, :2]
    link = np.unique(loudest)
    altitudes = (model.site.terrain.altitude(xy) + points[some, 2])[None]
    sections = model.measure(
        xy, links.position[link], links.source[link], links.reach(link), altitudes
    )
    at = np.searchsorted(link, loudest)
    measures = {f: rows[key][loudest] for f, key in field_keys().items() if key in rows}
    measures |= {f: values.ravel()[at] for f, values in sections.items() if f in PLACE_FIELDS}
    return _StoreyLevels(
        some[received.heard],
        received.totals(energies),
        np.minimum.reduceat(room, links.first) < -1e-3,
        links.source[loudest],
        measures,
        capped=received.mostly_capped(energies),
    )


def _predict_batch(
    model: SourceModel, emission: Emission, batch: Batch, listed: int
) -> list[_StoreyLevels]:
    received, outcomes = ReceivedEnergies(model, emission, batch), []
    links, view = received.links, received.view
    starts = np.flatnonzero(changes(view.position))
    least_valid = _least_valid(emission)[view.source]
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
    levels = Recall.of(model, "prediction", emission)
    if levels is None:
        return _gathered(_heard(model, emission, xy, height, listed, progress), emission, len(xy))
    points = _points(model, xy, height)
    # The levels are kept apart from the terms, for the later steps that want only them.
    terms = Recall.of(model, "terms", emission, listed) if listed else None
    share = 0.5 if terms else 1.0
    result = _recalled_levels(levels, model, emission, points, between(progress, 0, share))
    if terms:
        _add_recalled_terms(
            terms, model, emission, points, listed, result, between(progress, share, 1)
        )
    return result


def _add_recalled_terms(
    recall: Recall,
    model: SourceModel,
    emission: Emission,
    points: Floats,
    listed: int,
    result: Prediction,
    progress: Progress,
) -> None:
    keys = field_keys()
    fields = {key: own for own, key in keys.items()}

    def fresh(some: Ints, watch: Progress) -> Rows:
        outcomes = _heard(model, emission, points[some, :2], points[some, 2], listed, watch)
        found = _gathered(outcomes, emission, len(some))
        if not found.terms:
            return joined([])
        terms = stack(found.terms)
        rows = dict(vars(select(terms, terms.receptor >= 0)))
        rows["point"] = rows.pop("receptor")
        for name, own in (("steps", found.term_fields), ("measures", found.term_measures)):
            rows |= {f"{name} {keys[f]}": column for f, column in zip(own, rows.pop(name).T)}
        return joined([rows])

    for some, rows in recall.in_parts(points, fresh, progress):
        if len(receptor := some[rows.pop("point")]):
            for name, own in (("steps", result.term_fields), ("measures", result.term_measures)):
                columns = [column for column in rows if column.startswith(name)]
                own[:] = [fields[column.split()[1]] for column in columns]
                rows[name] = np.column_stack([rows.pop(column) for column in columns])
            result.terms.append(Terms(receptor, **rows))


def _recalled_levels(
    recall: Recall, model: SourceModel, emission: Emission, points: Floats, progress: Progress
) -> Prediction:
    result = _gathered([], emission, len(points))

    def fresh(some: Ints, watch: Progress) -> Rows:
        own = points[some]
        outcomes = _heard(model, emission, own[:, :2], own[:, 2], 0, watch)
        if hearings := Hearings.of(model, emission):
            parts = hearings.links(own, True, watch)
            outcomes = (_predict_links(model, emission, own, *part) for part in parts)
        found = _gathered(outcomes, emission, len(some))
        # Those that hear nothing get no row, so all rows have the same measures.
        point = np.flatnonzero((found.energy + found.others).any(axis=(0, 1)))
        arrays = _arrays(found).items()
        return {"point": point, **{name: np.moveaxis(v, -1, 0)[point] for name, v in arrays}}

    for some, rows in recall.in_parts(points, fresh, progress):
        for measure, key in field_keys().items():
            if key in rows and measure not in result.measures:
                result.measures[measure] = np.full(result.source.shape, np.nan)
        for name, values in _arrays(result).items() if len(rows["point"]) else ():
            values[..., some[rows["point"]]] = np.moveaxis(rows[name], 0, -1)
    return result


def _arrays(found: Prediction) -> Rows:
    """All of a prediction with no terms, by name. Each array's last axis is the receptor."""
    own = {name: value for name, value in vars(found).items() if isinstance(value, np.ndarray)}
    return own | found.flags | {field_keys()[f]: values for f, values in found.measures.items()}


def _heard(
    model: SourceModel,
    emission: Emission,
    xy: Floats,
    height: Floats,
    listed: int,
    progress: Progress,
) -> Iterator[_StoreyLevels]:
    for outcomes in PlanPositions(xy, height).in_batches(
        lambda batch: _predict_batch(model, emission, batch, listed),
        model.cost,
        model.settings.threads,
        progress,
    ):
        yield from outcomes


def _gathered(outcomes: Iterable[_StoreyLevels], emission: Emission, receptors: int) -> Prediction:
    shape = len(emission.law), receptors
    near = np.zeros(shape, dtype=bool)
    own, others = energies = np.zeros((2, shape[0], 2, shape[1]))
    result = Prediction(
        own, np.full(shape, -1), flags={"near": near, "capped": near.copy()}, others=others
    )
    ranked = int(emission.own is not None and not emission.own.any())
    for outcome in outcomes:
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
