"""Air quality at receptors, judged against the limits."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints
from ...reading.receptors import Placement, find_receptors
from ...schema.fields import air as fields
from ...schema.fields import inputs, outputs
from ...schema.legends import BEYOND, Band, Legend
from ...schema.log import Progress, unwatched
from ...schema.records import Table
from ...schema.result import Columns, Result, flag_column, objects, only_where, side_words
from ...schema.text import later
from ..target_facts import target_facts
from .pollutants import backgrounds_at
from .sources import ExhaustGroup
from .study import AirStudy, Concentrations

_SHARE = later("{range} % of the limit")
SHARE_BANDS = (
    Band(-BEYOND, 25, "#dcefe0", _SHARE),
    Band(25, 50, "#a9d8b8", _SHARE),
    Band(50, 75, "#5fb78a", _SHARE),
    Band(75, 100, "#fee391", _SHARE),
    Band(100, 150, "#fe9929", _SHARE),
    Band(150, 200, "#d7301f", _SHARE),
    # A share, unlike a level, can pass BEYOND.
    Band(200, 1e12, "#67001f", later("Over twice the limit")),
)
BY_SHARE = Legend(f'"{fields.WORST.name}"', SHARE_BANDS)


def air_at_receptors(
    study: AirStudy, table: Table | None, placement: Placement, progress: Progress = unwatched
) -> Result:
    """One row for each scenario and receptor."""
    receptors = find_receptors(table, study.buildings, study.shapes, placement, study.log)
    backgrounds = backgrounds_at(receptors, study.pollutants, study.log)
    usable = ~receptors.lost & ~receptors.inside
    live = np.flatnonzero(usable)
    found = study.concentrations(receptors.xy[live], receptors.height[live], progress)
    limits = np.array([p.limit for p in study.pollutants])
    flags = {
        "no_geometry": receptors.lost,
        "inside": receptors.inside,
        "no_limit": usable & np.isnan(limits).any(),
        "no_background": usable & np.isnan(backgrounds[~np.isnan(limits)]).any(axis=0),
    }
    parts: dict[str, Columns] = {}
    for group in study.groups:
        place, road, own_flags = _nearest_road(group, receptors.xy[live])
        for name, held in zip(group.scenarios, group.held):
            measures = place | _judged(study, found, name, backgrounds[:, live])
            raised = own_flags | {"speed": np.append(held, False)[road]}
            raised = {flag: _spread(values, usable) for flag, values in raised.items()}
            parts[name] = {
                **receptors.identity(),
                **receptors.target_columns(),
                inputs.SCENARIO: objects([name] * len(receptors)),
                fields.PERIOD: objects([study.job.roads.period] * len(receptors)),
                **{f: _spread(values, usable) for f, values in measures.items()},
                outputs.FLAGS: flag_column(len(receptors), flags | raised),
            }
    ordered = [parts[name] for name in study.scenarios]
    return Result(
        "air",
        {f: np.concatenate([part[f] for part in ordered]) for f in ordered[0]},
        receptors.records.table,
        np.tile(receptors.rows, len(ordered)),
        np.tile(receptors.xy, (len(ordered), 1)),
        legend=BY_SHARE,
        attached={**study.attached, **target_facts(receptors)},
    )


def _spread(values: np.ndarray, usable: Bools) -> np.ndarray:
    """From the usable receptors to all of them."""
    empty = {"f": np.nan, "b": False}.get(values.dtype.kind)
    column = np.full(len(usable), empty, dtype=values.dtype)
    column[usable] = values
    return column


def _judged(study: AirStudy, found: Concentrations, scenario: str, backgrounds: Floats) -> Columns:
    """Every pollutant's fields in one scenario."""
    weather, row = study.weather, study.scenarios.index(scenario)
    directions = np.array([wind.direction for wind in weather.winds], dtype=float)
    columns: Columns = {}
    for n, pollutant in enumerate(study.pollutants):
        own, highest, wind = pollutant.fields, found.highest[row, n], found.wind[row, n]
        # Where all of several winds give nothing, none is the worst.
        known = (highest > 0) | (len(weather.winds) == 1)
        columns[own.contribution] = highest
        columns[own.direction] = np.where(known, directions[wind], np.nan)
        if weather.hours:
            columns[own.hour] = only_where(known, objects(weather.hours)[wind])
            columns[own.mean] = found.mean[row, n]
        columns[own.background] = backgrounds[n]
        columns[own.total] = highest + np.nan_to_num(backgrounds[n])
        columns[own.limit] = np.full(len(highest), pollutant.limit)
        columns[own.share] = 100 * columns[own.total] / pollutant.limit
    columns[fields.WORST] = np.fmax.reduce([columns[p.fields.share] for p in study.pollutants])
    return columns


def _nearest_road(group: ExhaustGroup, xy: Floats) -> tuple[Columns, Ints, dict[str, Bools]]:
    """Where each point is by its nearest open-air road, that road or -1, and flags."""
    alignment, count = group.alignment, len(xy)
    in_the_open = np.flatnonzero(alignment.open)
    if not len(in_the_open):
        nothing: Columns = {f: np.full(count, None) for f in fields.PLACE_FIELDS}
        return nothing, np.full(count, -1), {"no_source": np.ones(count, dtype=bool)}
    segment = in_the_open[
        shapely.STRtree(alignment.shapes[in_the_open]).nearest(shapely.points(xy))
    ]
    feet, road = alignment.feet(xy, segment), alignment.source[segment]
    place: Columns = {
        fields.SOURCE: group.ids[road],
        outputs.DIST: feet.distance,
        outputs.CHAINAGE: feet.chainage,
        outputs.SIDE: only_where(feet.distance > 1e-6, side_words(feet.left)),
    }
    half = np.maximum(alignment.each("width")[segment] / 2, 1.0)
    return place, road, {"on_road": feet.distance < half - 1e-3}
