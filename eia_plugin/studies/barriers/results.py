"""A barrier design as results: the walls, and each receptor's outcome."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, least
from ...methods import windows
from ...methods.decibels import energy, level
from ...schema.fields import barriers as fields
from ...schema.fields import inputs, outputs
from ...schema.fields.measures import CHOSEN, WINDOW_COST
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.fields.tracks import CHAIN_FROM
from ...schema.log import Log
from ...schema.records import Records, Table
from ...schema.result import Columns, Result, columns_of, objects
from ...schema.text import tr
from ..noise.study import NoiseResults
from .comparison import Proposal, measures_table
from .design import Design
from .rules import WindowRules
from .situation import Situation
from .wall_rows import wall_rows
from .years import by_case, insulation_needed

__all__ = ["BarrierResults", "WindowRules", "barrier_results"]

#: Where the highest walls take less than these, in dB, a receptor has none in front of it, or
#: is above their shadow.
_NOTHING, _GRAZING = 0.01, 4.8


@dataclass(frozen=True)
class BarrierResults:
    noise: NoiseResults
    barriers: Result
    cost: float
    households: float
    #: The comparison by target, where there are targets.
    measures: Result | None = None
    #: The levels before and after, for each forecast year and receptor.
    years: Result | None = None


def barrier_results(
    design: Design, unit_cost: float, glazing: WindowRules, origin: Table
) -> BarrierResults:
    situation: Situation = design.situation
    years = design.after_years or design.after.points
    was, now = map(situation.energies, (situation.before_years, years))
    failed, fails = (was > situation.goals).any(axis=0), (now > situation.goals).any(axis=0)
    after = design.after.points.columns
    added: Columns = {
        **_changes(design.before, design.after.points),
        fields.OUTCOME: _outcomes(design, was, now, failed, fails),
        **_windows(after[outputs.FLAGS], years, situation, glazing),
    }
    points = replace(
        design.after.points,
        kind="barrier_levels",
        columns={**after, **added},
        legend=outputs.BY_EXCEEDANCE,
    )
    protected = _protected(design, failed, fails)
    count = len(design.walls)
    walls = [*design.walls, *design.study.site.barriers]
    rows = wall_rows(design.walls, situation, unit_cost) + wall_rows(walls[count:], situation, None)
    served = [p.name for p in design.proposals if p.is_worth for _ in p.walls]
    for row, people, target in zip_longest(rows[:count], protected, served):
        row |= {fields.PROTECTED: people, TARGET: target}
    order = sorted(
        range(count),
        key=lambda n: (str(rows[n][fields.ALONG]), rows[n][outputs.SIDE], rows[n][CHAIN_FROM]),
    )
    walls[:count], rows[:count] = [walls[n] for n in order], [rows[n] for n in order]
    columns = columns_of(
        [{**row, inputs.ID: n} for n, row in enumerate(rows, 1)],
        (
            *fields.WALL_FIELDS,
            *[TARGET] * bool(design.receptors.members),
            *(f for f in fields.RARE_WALL_FIELDS if any(row[f] is not None for row in rows)),
        ),
    )
    text = tr("Some new barriers replace existing ones, and are priced at their full height.")
    for number, row in enumerate(rows, 1):
        if row[fields.REPLACES] is not None:
            situation.log.warn(text, feature=number)
    barriers = Result(
        "barriers",
        columns,
        origin,
        shapes=objects(shapely.linestrings(wall.xy) for wall in walls),
        legend=fields.BY_HEIGHT,
        attached={"scenario": situation.scenario},
    )
    buildings = design.after.buildings and replace(design.after.buildings, kind="barrier_buildings")
    noise = NoiseResults(points, buildings, design.after.terms)
    cost, measures = sum(row[COST] for row in rows), None
    if design.receptors.members:
        measures = measures_table(situation, design.proposals, now, glazing)
        cost += float(np.nansum(measures.columns[WINDOW_COST][measures.columns[CHOSEN] > 0]))
    years = replace(
        years,
        kind="barrier_years",
        columns={**years.columns, **_changes(situation.before_years, years)},
        legend=outputs.BY_EXCEEDANCE,
    )
    return BarrierResults(noise, barriers, cost, float(np.nansum(protected)), measures, years)


def _changes(before: Result, after: Result) -> Columns:
    """The levels before the barriers, and their insertion losses in dB."""
    was, now = (energy([r.columns[f] for f in outputs.CONTRIBUTION]) for r in (before, after))
    return {
        **{field: before.columns[total] for field, total in zip(fields.BEFORE, outputs.TOTAL)},
        **dict(zip(fields.INSERTION_LOSS, level(was) - level(now))),
    }


def _outcomes(design: Design, was: Floats, now: Floats, failed: Bools, fails: Bools) -> Any:
    taken = np.nan_to_num(np.fmax.reduce(level(was) - level(design.attainable)))
    raised = design.before.columns[outputs.DZ] > 0
    passed_over = np.zeros(len(failed), dtype=bool)
    for proposal in design.proposals:
        passed_over[proposal.homes.rows] = bool(proposal.walls) and not proposal.is_worth
    reasons = {
        "complies": ~failed & ~fails,
        "cured": ~fails,
        "other_year": ~(now > design.allowed).any(axis=0),
        "background": (design.allowed + design.situation.other <= 0).any(axis=0),
        "other_levels": (design.allowed <= 0).any(axis=0),
        "windows": passed_over,
        "no_place": (taken < _NOTHING) & ~(raised & (design.receptors.floor > 1)),
        "too_high": (taken < _GRAZING) & raised & (design.receptors.floor > 1),
    }
    outcome = objects([*reasons, "not_enough", None])[
        np.select(list(reasons.values()), list(range(len(reasons))), len(reasons))
    ]
    outcome[design.receptors.lost | design.receptors.inside] = None
    return outcome


def _windows(flags: Any, years: Result, situation: Situation, glazing: WindowRules) -> Columns:
    total, flags = by_case(years, outputs.TOTAL, len(situation.years)), flags.copy()
    needed = insulation_needed(total, situation.limit, situation.zones, glazing)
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
    if receptors.members:
        return np.array(
            [n for p in design.proposals if p.is_worth for n in _by_wall(p, failed, fails)]
        )
    own = Records(receptors.records.table, [inputs.HOUSEHOLDS], Log())
    people = np.array([record[inputs.HOUSEHOLDS] or 0.0 for record in own])[receptors.rows]
    home = np.where(receptors.host >= 0, receptors.host, -1 - np.arange(len(receptors)))
    # The points of an earlier result each carry their whole building's households.
    named = np.flatnonzero((receptors.host < 0) & np.not_equal(receptors.building, objects([None])))
    if len(named):
        which = np.unique(receptors.building[named].astype(str), return_inverse=True)[1].ravel()
        floors = np.unique(np.column_stack([which, receptors.floor[named]]), axis=0)
        people[named] /= np.bincount(floors[:, 0])[which]
        home[named] = -1 - len(receptors) - which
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


def _by_wall(proposal: Proposal, failed: Bools, fails: Bools) -> list[float]:
    """A target's households that no longer exceed, all counted at the first of its walls."""
    homes = proposal.homes
    cured = homes.count(failed[homes.rows]) - homes.count(fails[homes.rows])
    return [np.nan if homes.by_area else cured, *[np.nan] * (len(proposal.walls) - 1)]
