"""A barrier design as results: the walls, and each receptor's outcome."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, least
from ...geometry.route.alignment import Feet
from ...geometry.scene import Barrier
from ...geometry.walls.places import abreast_of_walls
from ...methods import windows
from ...methods.decibels import energy, level
from ...schema.fields import barriers as fields
from ...schema.fields import inputs, outputs
from ...schema.fields.track_design import COST
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.log import Log
from ...schema.parsing.values import write_chainage
from ...schema.records import Records, Table
from ...schema.result import Columns, Result, Row, columns_of, objects
from ..noise.study import NoiseResults
from .design import Design

#: Where the highest walls take less than these, in dB, a receptor has none in front of it, or
#: is above their shadow.
_NOTHING, _GRAZING = 0.01, 4.8


@dataclass(frozen=True)
class WindowRules:
    margin: float = 0.0
    relaxed: bool = False


@dataclass(frozen=True)
class BarrierResults:
    noise: NoiseResults
    barriers: Result
    cost: float
    households: float


def barrier_results(
    design: Design, unit_cost: float, glazing: WindowRules, origin: Table
) -> BarrierResults:
    before, after = design.before.columns, design.after.points.columns
    was, now = (energy([columns[f] for f in outputs.CONTRIBUTION]) for columns in (before, after))
    failed, fails = (was > design.allowed).any(axis=0), (now > design.allowed).any(axis=0)
    added: Columns = {
        **{field: before[total] for field, total in zip(fields.BEFORE, outputs.TOTAL)},
        **dict(zip(fields.INSERTION_LOSS, level(was) - level(now))),
        fields.OUTCOME: _outcomes(design, was, failed, fails),
        **_windows(after, glazing),
    }
    points = replace(
        design.after.points,
        kind="barrier_levels",
        columns={**after, **added},
        legend=outputs.BY_EXCEEDANCE,
    )
    protected = _protected(design, failed, fails)
    site, count = design.study.site, len(design.walls)
    walls = [*design.walls, *site.barriers]
    places = abreast_of_walls(walls, site, design.model.alignment)
    rows = [_row(wall, feet, design) for wall, feet in zip(walls, places)]
    for row, people in zip(rows, protected):
        cost = row[fields.WALL_LENGTH] * row[inputs.BARRIER_HEIGHT] * unit_cost
        row |= {fields.STATUS: "new", COST: cost, fields.PROTECTED: people}
    order = sorted(
        range(count),
        key=lambda n: (str(rows[n][fields.ALONG]), rows[n][outputs.SIDE], rows[n][CHAIN_FROM]),
    )
    walls[:count], rows[:count] = [walls[n] for n in order], [rows[n] for n in order]
    columns = columns_of(
        [{**row, inputs.ID: n} for n, row in enumerate(rows, 1)], fields.WALL_FIELDS
    )
    barriers = Result(
        "barriers",
        columns,
        origin,
        shapes=objects(shapely.linestrings(wall.xy) for wall in walls),
        legend=fields.BY_HEIGHT,
    )
    buildings = design.after.buildings and replace(design.after.buildings, kind="barrier_buildings")
    noise = NoiseResults(points, buildings, design.after.terms)
    return BarrierResults(
        noise, barriers, sum(row[COST] for row in rows), float(np.nansum(protected))
    )


def _outcomes(design: Design, was: Floats, failed: Bools, fails: Bools) -> Any:
    taken = np.nan_to_num(np.fmax(*(level(was) - level(design.attainable))))
    raised = design.before.columns[outputs.DZ] > 0
    reasons = {
        "complies": ~failed & ~fails,
        "cured": ~fails,
        "background": (design.allowed <= 0).any(axis=0),
        "no_place": (taken < _NOTHING) & ~(raised & (design.receptors.floor > 1)),
        "too_high": (taken < _GRAZING) & raised & (design.receptors.floor > 1),
    }
    outcome = objects([*reasons, "not_enough", None])[
        np.select(list(reasons.values()), list(range(len(reasons))), len(reasons))
    ]
    outcome[design.receptors.lost | design.receptors.inside] = None
    return outcome


def _windows(after: Any, glazing: WindowRules) -> Columns:
    relaxed = (
        glazing.relaxed * windows.RELAXATION * ~np.isin(after[inputs.ZONE], windows.STRICT_ZONES)
    )
    needed = np.fmax(
        *(
            after[total] - limit - relaxed
            for total, limit in zip(outputs.TOTAL, windows.INDOOR_LIMITS)
        )
    )
    needed = np.where(
        np.fmax(*(after[field] for field in outputs.EXCEEDANCE)) > 0,
        needed + glazing.margin,
        np.nan,
    )
    flags = after[outputs.FLAGS].copy()
    for row in np.flatnonzero(needed > windows.GRADE_STARTS[-1]):
        flags[row] = ",".join(filter(None, [flags[row], "top_window"]))
    return {
        fields.INSULATION: needed,
        fields.WINDOW: windows.window_grade(needed),
        outputs.FLAGS: flags,
    }


def _protected(design: Design, failed: Bools, fails: Bools) -> Floats:
    """For each new wall: the households on storeys that failed, and now have no receptor that does.

    NaN where no households are given at all.
    """
    receptors, layer = design.receptors, design.study.layer
    own = Records(receptors.records.table, [inputs.HOUSEHOLDS], Log())
    people = np.array([record[inputs.HOUSEHOLDS] or 0.0 for record in own])[receptors.rows]
    home = np.where(receptors.host >= 0, receptors.host, -1 - np.arange(len(receptors)))
    if layer is not None:
        whole = np.array([layer.records[row][inputs.HOUSEHOLDS] or 0.0 for row in layer.rows])
        hosted = (receptors.host >= 0) & (np.append(whole, 0)[receptors.host] > 0)
        people[hosted] = (whole / layer.buildings.floors)[receptors.host[hosted]]
    if not people.any():
        return np.full(len(design.walls), np.nan)
    _, storey = np.unique(np.column_stack([home, receptors.floor]), axis=0, return_inverse=True)
    storey = storey.ravel()
    cured = np.flatnonzero(failed & ~np.isin(storey, storey[fails]))
    cured = cured[least(np.zeros(len(cured)), storey[cured])]
    tree = shapely.STRtree([shapely.linestrings(wall.xy) for wall in design.walls])
    point, wall = tree.query_nearest(shapely.points(receptors.xy[cured]), all_matches=False)
    return np.bincount(wall, people[cured[point]], len(design.walls)).astype(float)


def _row(wall: Barrier, feet: Feet, design: Design) -> Row:
    """As for an existing barrier, from the places abreast of its middle and its ends."""
    ends = sorted(feet.chainage[1:].tolist())
    return {
        fields.STATUS: "existing",
        fields.ALONG: design.ids[design.model.alignment.source[feet.segment[0]]],
        outputs.SIDE: "left" if feet.left[0] else "right",
        **dict(zip((CHAIN_FROM, CHAIN_TO), ends)),
        **dict(zip(fields.STAKES, map(write_chainage, ends))),
        fields.WALL_LENGTH: shapely.linestrings(wall.xy).length,
        inputs.BARRIER_HEIGHT: wall.height,
        inputs.BARRIER_ELEV: wall.elev,
        inputs.NRC: wall.nrc,
        COST: 0.0,
        fields.PROTECTED: None,
    }
