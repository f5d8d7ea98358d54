"""What is doubtful in a route's traffic once all its tables are laid on its lines."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import shapely

from ...methods.road_traffic import JOINING_CLASSES
from ...reading.roads import Road, is_trunk
from ...reading.row_matching import Features, is_project, name_of_line
from ...reading.scenarios import Change
from ...reading.traffic.merging import FLOW_FIELDS, has_flows
from ...reading.traffic.naming import NONE, label_of
from ...reading.traffic.shares import adds_up
from ...reading.year_names import names_a_year, same_year
from ...schema.fields import inputs, roads
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError
from ...schema.records import Record
from ...schema.text import later, tr

NO_ROW = Question(
    "line_traffic",
    later("The traffic of this line, which no row is for"),
    {NONE: later("no traffic")},
)
STRIP = Question(
    "strip",
    later("Whether this side road or ramp has a class 4a strip"),
    {"yes": later("it is part of a trunk road"), "no": later("it is no part of a trunk road")},
)
#: In metres: a side road or a ramp of a trunk road comes this near to its centreline.
_NEAR_TRUNK = 60.0
#: No forecast grows or falls by this factor from one of its years to the next.
_LEAP = 4.0
#: In pcu a day for each lane: less than one peak hour fills it, so no such road is built for it.
_EMPTY_LANE = 1500.0
_BUSY_CLASSES = ("expressway", "class1", "urban_express", "arterial")
_TRAFFIC = (inputs.SCENARIO, *FLOW_FIELDS, *roads.DAILY_FIELDS)


def with_a_row_for_every_line(lines: Sequence[Record], changes: Sequence[Change]) -> list[Change]:
    """A line with no traffic is silent, unless the analyst gives it that of another line."""
    served = {n for change in changes if has_flows(change.row.values) for n in change.features}
    by_label: dict[str, list[int]] = defaultdict(list)
    for number, line in enumerate(lines):
        by_label[label_of(line)].append(number)
    models = {label: min(given) for label, own in by_label.items() if (given := served & set(own))}
    added, names = [], Features(lines, has_ids=False).names
    for label, own in by_label.items() if served else ():
        if label in models or any(has_flows(lines[n].values) for n in own):
            continue
        line = lines[own[0]]
        place = {"layer": line.layer, "shape": line.shape}
        taken = line.log.guess(NO_ROW, label, [], NONE, among=list(models), **place)
        for change in (c for c in changes if models.get(taken) in c.features):
            values = {f: value for f, value in change.row.values.items() if f in _TRAFFIC}
            if not (change.is_mix and set(own) & set(change.features)):
                is_mix = change.is_mix
                layer = change.row.layer if not is_mix else f"{change.row.layer} ({taken})"
                added.append(Change(replace(change.row, values=values, layer=layer), own, is_mix))
        if taken == NONE and names[own[0]].is_branch:
            silent = {period[0]: 0.0 for period in roads.FLOWS}
            added.append(Change(replace(line, values=silent), own))
    return [*added, *changes]


def with_strips(lines: Sequence[Record]) -> list[Record]:
    """Side roads and ramps have a class 4a strip where the road that they serve has one."""
    joining: dict[str, list[int]] = defaultdict(list)
    for number, line in enumerate(lines):
        if line.values.get(roads.ROAD_CLASS) in JOINING_CLASSES and inputs.TRUNK not in line:
            joining[label_of(line)].append(number)
    if not joining:
        return list(lines)
    others = (line for line in lines if line.values.get(roads.ROAD_CLASS) not in JOINING_CLASSES)
    trunks = shapely.STRtree([line.shape for line in others if is_trunk(line)])
    changed = list(lines)
    for label, own in joining.items():
        line = lines[own[0]]
        signs = [Sign("yes", tr("Side roads and ramps are mostly those of trunk roads."))]
        if len(trunks.query_nearest([lines[n].shape for n in own], _NEAR_TRUNK)[0]):
            signs.append(Sign("yes", tr("A trunk road runs by it.")))
        else:
            signs.insert(0, Sign("no", tr("No road of a trunk's class runs by it.")))
        if line.log.guess(STRIP, label, signs, "no", layer=line.layer, shape=line.shape) == "no":
            for number in own:
                values = {**lines[number].values, inputs.TRUNK: False}
                changed[number] = replace(lines[number], values=values)
    return changed


def refuse_shares_for_others(
    scenarios: Mapping[str, Sequence[Record]], changes: Sequence[Change]
) -> None:
    """Names the table of shares, where it lacks a year or a road that needs it."""
    mixes = [change for change in changes if change.is_mix]
    years = list(dict.fromkeys(c.row[inputs.SCENARIO] for c in mixes if inputs.SCENARIO in c.row))
    table = mixes[-1].row.layer if mixes else ""
    for name, lines in scenarios.items() if mixes else ():
        is_listed = not years or any(same_year(year, name) for year in years)
        for line in lines:
            is_total = any(f in line for f in roads.TOTALS) and roads.FLOWS[0][0] not in line
            if not is_total or any(share in line for share in roads.MIX):
                continue
            text = tr("{table} has no shares for “{road}” in {year}. Add a row for it.")
            if not is_listed:
                text = tr("{table} has shares for {years}, but none for {year}. Add a row for it.")
            named = {"road": label_of(line), "year": name, "years": ", ".join(years)}
            raise InputError(text.format(table=table, **named))
        if not is_listed and names_a_year(name):
            text = tr("it has no shares for {year}, which has the roads' own.")
            mixes[-1].row.log.warn(text.format(year=name), table)


def doubt_rival_tables(lines: Sequence[Record], changes: Sequence[Change]) -> None:
    """Warns where two tables say different things of one line in one year."""
    by_line = defaultdict(list)
    for number, change in enumerate(changes):
        # The class shares are another road's only where it has none of its own.
        for line in (n for n in change.features if is_project(lines[n]) or not change.is_mix):
            by_line[line].append(number)
    for numbers in {tuple(own) for own in by_line.values()}:
        for first, second in combinations((changes[number].row for number in numbers), 2):
            if first.layer != second.layer and (what := _disagreement(first, second)):
                text = tr("{first} and {second} disagree on {what} for the same line and year.")
                first.log.warn(text.format(first=first.layer, second=second.layer, what=what))


def _disagreement(first: Record, second: Record) -> str:
    """What two rows disagree on, in words; else nothing."""
    years = [row.values.get(inputs.SCENARIO) for row in (first, second)]
    is_same = years[0] == years[1] or (all(years) and same_year(*map(str, years)))
    if is_same and has_flows(first.values) and has_flows(second.values):
        flows = [[row.values.get(field) for field in FLOW_FIELDS] for row in (first, second)]
        return tr("the traffic") if flows[0] != flows[1] else ""
    if not is_same and (all(years) or any(inputs.TODAY.search(year or "") for year in years)):
        return ""
    for field in (roads.DAY_SHARE, roads.PEAK_SHARE):
        shares = [
            row[field] / (100 if row[field] > 1 else 1) for row in (first, second) if field in row
        ]
        if len(shares) == 2 and not math.isclose(*shares, rel_tol=0.01):
            return field.title()
    mixes = [[row.values.get(share, 0.0) for share in roads.MIX] for row in (first, second)]
    if all(map(adds_up, mixes)):
        apart = (abs(a / sum(mixes[0]) - b / sum(mixes[1])) for a, b in zip(*mixes))
        return tr("the classes' shares") if max(apart) > 0.01 else ""
    return ""


def doubt_leaps(scenarios: Mapping[str, Sequence[Road]]) -> None:
    """A digit too many, or a table in another unit, shows beside the other years."""
    years = [name for name in scenarios if names_a_year(name)]
    today = [name for name in scenarios if inputs.TODAY.search(name)]
    pairs = [(*pair, _LEAP) for pair in zip(years, years[1:])]
    # A new road may well carry several times what the old one did.
    for earlier, later_, most in [*pairs, *((a, b, 2 * _LEAP) for a, b in zip(today, years))]:
        for before, after in zip(scenarios[earlier], scenarios[later_]):
            low, high = sorted(
                r.periods[0].traffic.total if r.periods[0] else 0 for r in (before, after)
            )
            if low and high > most * low:
                text = tr(
                    "traffic in {first} and in {second} differs over {times:g} times. Check the figures and their unit."
                )
                replace(after.record, scenario="").warn(
                    text.format(first=earlier, second=later_, times=most)
                )


def doubt_empty_roads(scenarios: Mapping[str, Sequence[Record]]) -> None:
    """The peak hour's figures under a day's unit leave a main road all but empty in every year."""
    for years in zip(*scenarios.values()):
        line = years[0]
        most = max(own.values.get(f, 0.0) for own in years for f in (roads.PCU, roads.AADT))
        lanes = line.values.get(roads.LANES, 0)
        is_main = is_project(line) and not name_of_line(line).is_branch
        is_busy = line.values.get(roads.ROAD_CLASS) in _BUSY_CLASSES and lanes >= 4
        if is_main and is_busy and 0 < most < _EMPTY_LANE * lanes:
            text = tr(
                "a main road has under 1500 a lane in a whole day. If the figures are the peak "
                "hour's, write their unit as pcu/h."
            )
            replace(line, scenario="").warn(text)


def doubt_shared_section(lines: Sequence[Record]) -> None:
    """Values that are typed, or that a table of standards gives once, hold for every line."""

    def section(line: Record) -> tuple[object, ...]:
        return tuple(line.values.get(f) for f in (roads.LANES, inputs.WIDTH, roads.V_DESIGN))

    features = Features(lines, has_ids=False)
    main = {section(lines[n]) for n in features.main if not features.names[n].is_branch}
    for line, name in zip(lines, features.names):
        if name.is_branch and is_project(line) and section(line) in main and any(section(line)[:2]):
            text = tr(
                "side roads, ramps and link roads have the main line's lanes, width and speed. "
                "Give their own in a table with a row for each road."
            )
            line.warn(text)
