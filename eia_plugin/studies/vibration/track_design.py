"""Vibration-reducing track: which grade goes where, checked by predicting again with it."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

import numpy as np

from ...geometry.route.graded_ranges import Graded, LayoutRules
from ...methods.track_grades import ROUNDING, TOP, GradeRules
from ...reading.row_matching import is_project
from ...reading.stretches import SHORTEST_STRETCH
from ...reading.tracks import track_records
from ...schema.fields import inputs, outputs, tracks, vibration
from ...schema.fields import track_design as fields
from ...schema.log import InputError, Log, Progress, unwatched
from ...schema.result import Result, objects
from ...schema.text import tr
from ..scenario_matching import named_scenario
from .rail import SecondaryInput, rail_vibration
from .sources import TrackInput, read_vibration_sources
from .targets import TargetInput
from .track_stretches import Need, Stretches

#: Tells a row of one prediction from the others, and finds it again in the next.
_Key = tuple[Any, ...]


@dataclass(frozen=True)
class DesignRules:
    grades: GradeRules = field(default_factory=GradeRules)
    layout: LayoutRules = field(default_factory=LayoutRules)
    #: Empty for all of them.
    scenario: str = ""

    def __post_init__(self) -> None:
        if list(self.grades.reductions) != sorted(self.grades.reductions):
            raise InputError(
                tr(
                    "REDUCTION_MEDIUM, REDUCTION_HIGH and REDUCTION_SPECIAL must rise in that order."
                )
            )
        if list(self.grades.thresholds) != sorted(self.grades.thresholds):
            raise InputError(tr("HIGH_FROM must not be above SPECIAL_FROM."))

    def is_for(self, scenario: str) -> bool:
        return self.scenario in ("", scenario)


@dataclass(frozen=True)
class TrackDesign:
    stretches: Result
    levels: Result
    #: In 10⁴ yuan.
    cost: float


def design_track(
    given: TrackInput,
    where: TargetInput,
    secondary: SecondaryInput,
    rules: DesignRules,
    log: Log,
    progress: Progress = unwatched,
) -> TrackDesign:
    scenarios = read_vibration_sources(given, log)
    sources = scenarios[named_scenario(rules.scenario or next(iter(scenarios)), list(scenarios))]
    stretches = Stretches(sources, given, rules.grades, rules.layout, log)
    before = after = rail_vibration(given, where, secondary, log, _round(progress, 0))
    needs: dict[_Key, Need] = {}
    features = track_records(given.tracks, log)
    others = {
        sources.names[t]
        for t, row in zip(sources.track, sources.rows)
        if not is_project(features[row])
    }
    # Each round adds a need that no earlier one had, and a row can have only a few.
    for number in count(1):
        asked = _needs(after, needs, rules, indoors=where.receptors is None)
        new = {key: need for key, need in asked if need.track not in others}
        if not new:
            break
        needs |= new
        stretches.lay(list(needs.values()))
        treated = replace(given, treatment=stretches.as_treatment())
        after = rail_vibration(treated, where, secondary, Log(), _round(progress, number))
    laid = stretches.result()
    cost = float(laid.columns[fields.COST].sum())
    if needs:
        log.note(tr("The treatment costs {cost:.1f} × 10⁴ yuan.").format(cost=cost))
    else:
        log.note(tr("No stretch of vibration-reducing track is added."))
    return TrackDesign(laid, _levels(before, after, stretches, rules, others, log), cost)


def _round(progress: Progress, number: int) -> Progress:
    """Each round takes half of what is left of the bar."""
    return lambda share: progress(1 - (1 - share / 2) / 2**number)


def _names(result: Result) -> Sequence[Any]:
    return list(result.columns.get(inputs.RECEPTOR, result.columns[inputs.BUILDING]))


def _keys(result: Result) -> list[_Key]:
    seen: Counter[_Key] = Counter()
    keys = []
    for key in zip(result.columns[inputs.SCENARIO], _names(result), result.columns[tracks.TRACK]):
        keys.append((*key, seen[key]))
        seen[key] += 1
    return keys


def _needs(
    result: Result, known: Mapping[_Key, Need], rules: DesignRules, indoors: bool
) -> Iterator[tuple[_Key, Need]]:
    """What the rows of a prediction ask for, beyond what is known."""
    columns, grades = result.columns, rules.grades
    for row, key in enumerate(_keys(result)):
        scenario, name, track, _ = key
        excess, laid = columns[vibration.WORST][row], -columns[vibration.C_TRACK][row]
        if math.isnan(laid) or not rules.is_for(scenario):
            continue
        near = indoors and grades.is_near(columns[vibration.DIST_MIN][row])
        if not (near or excess > ROUNDING):
            continue
        # Treatments do not add up, so the grade must cure what ordinary track would cause.
        grade = TOP if near else grades.grade_for(excess + laid)
        if grades.reductions[grade] <= laid:
            continue
        # Asked for twice: the worst point is at the stretch's very end, over untreated track.
        again = (*key, grade, False) in known
        if (*key, grade, again) not in known:
            more = 2 * SHORTEST_STRETCH * again
            start, end = (float(columns[f][row]) for f in (tracks.CHAIN_FROM, tracks.CHAIN_TO))
            wanted = Graded(start - more, end + more, grade)
            yield (*key, grade, again), Need(track, wanted, name, excess)


def _levels(
    before: Result,
    after: Result,
    stretches: Stretches,
    rules: DesignRules,
    others: set[Any],
    log: Log,
) -> Result:
    """The last prediction, with the first beside it."""
    columns = dict(after.columns)
    flags = columns.pop(outputs.FLAGS).copy()
    row_before = defaultdict(lambda: -1, {key: row for row, key in enumerate(_keys(before))})
    rows = [row_before[key] for key in _keys(after)]
    places = zip(columns[tracks.TRACK], columns[outputs.CHAINAGE])
    columns[tracks.GRADE] = objects(stretches.grade_at(*place) for place in places)
    for old, new in zip(
        (*vibration.VLZ, *vibration.SECONDARY, vibration.WORST),
        (*fields.VLZ_BEFORE, *fields.SECONDARY_BEFORE, fields.WORST_BEFORE),
    ):
        columns[new] = np.append(before.columns[old], np.nan)[rows]
    names, title = _names(after), after.origin.title if after.origin else ""
    for row in np.flatnonzero(columns[vibration.WORST] > ROUNDING):
        if columns[tracks.TRACK][row] in others:
            flag, text = (
                "not_project",
                tr("limits are exceeded by tracks that are not the project's."),
            )
        elif rules.is_for(columns[inputs.SCENARIO][row]):
            flag, text = "uncured", tr("even the top grade leaves a limit exceeded.")
        else:
            flag, text = "not_designed", tr("limits are still exceeded in other scenarios.")
        flags[row] = f"{flags[row]},{flag}".lstrip(",")
        log.warn(text, title, names[row])
    return replace(after, kind="track_levels", columns={**columns, outputs.FLAGS: flags})
