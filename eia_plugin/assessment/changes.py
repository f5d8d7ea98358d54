"""What an assessment says of each target, and how that differs from what it said last time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats
from ..reports.document import fixed
from ..reports.results import ResultLayer, gather
from ..reports.subject import Context
from ..reports.targets import groups
from ..schema.fields import barriers, inputs, measures, outputs, vibration
from ..schema.fields.changes import BOUNDARY, GRAND_TOTAL, TOTALS, WHAT, WHOLES
from ..schema.fields.targets import TARGET
from ..schema.fields.track_design import COST
from ..schema.records import Table
from ..schema.text import later, tr

#: By what is said (a word of `WHAT`), and then by target. A stage that did not run has no entry.
Summary = Mapping[str, Mapping[str, str]]
#: The stored words, which stay the same in any language.
_WORDS = {"exceeds": later("Exceeds"), "complies": later("Complies"), **measures.MEASURES}
#: It stands between a target and the part that its result is of.
_OF = " · "
#: The layers that are summed up.
SUMMED_UP = ("noise", "buildings", "vibration", "boundary", "measures", *TOTALS)


@dataclass(frozen=True)
class Outcome:
    """One result of the chosen option."""

    #: Its layer's name.
    name: str
    table: Table
    #: The building site that it is of, which is judged apart; empty for the operating period.
    site: str = ""
    part: str = ""


def summary_of(outcomes: Sequence[Outcome], has_measures: bool) -> Summary:
    """What is said of each target; of a building site's under that site's name too."""
    said: dict[str, dict[str, str]] = {
        w: {} for w in ("verdict", "excess", "households", "vibration")
    }
    for outcome in outcomes:
        own: dict[str, dict[str, str]] = defaultdict(dict)
        if outcome.name == "noise":
            _of_noise(outcome.table, [o.table for o in outcomes if o.name == "buildings"], own)
        elif outcome.name == "vibration":
            _of_vibration(ResultLayer(outcome.table, kind="vibration"), own)
        elif outcome.name == "boundary":
            excess = _excess(ResultLayer(outcome.table))
            for name in [BOUNDARY] if np.isfinite(excess).any() else ():
                own["verdict"][name] = _verdict(float(np.nanmax(excess)))
                own["excess"][name] = fixed(float(np.nanmax(excess)))
        whose = outcome.site or outcome.part * (outcome.name != "noise")
        for what, values in own.items():
            said[what] |= {name + f"{_OF}{whose}" * bool(whose): v for name, v in values.items()}
    if has_measures:
        said |= {what: {} for what in ("measure", "wall", "left_over", "cost")}
        _of_measures(outcomes, said)
    return said


def _excess(layer: ResultLayer) -> Floats:
    return np.asarray(np.fmax(*(layer.numbers(field) for field in outputs.EXCEEDANCE)))


def _of_vibration(layer: ResultLayer, said: dict[str, dict[str, str]]) -> None:
    fields = (vibration.WORST, *vibration.EXCEEDANCE)
    excess = np.fmax.reduce([layer.numbers(field) for field in fields])
    for name, rows in groups.groups_of(layer, Context([layer])).items():
        if np.isfinite(excess[rows]).any():
            said["vibration"][name] = _verdict(np.nanmax(excess[rows]))


def _verdict(excess: float) -> str:
    return "exceeds" if excess > 0 else "complies"


def _of_noise(points: Table, buildings: Sequence[Table], said: dict[str, dict[str, str]]) -> None:
    """Each target in its worst forecast year, with its households counted as the report does."""
    layer = ResultLayer(points, kind="noise")
    context = Context([layer, *(ResultLayer(own, 1, "noise_buildings") for own in buildings)])
    homes, year = groups.homes_of(layer, context), layer.texts(inputs.SCENARIO)
    excess = _excess(layer)
    forecasts = [name for name in layer.scenarios if not inputs.TODAY.search(name)]
    judged = np.isfinite(excess) & np.isin(year, forecasts or list(layer.scenarios))
    for name, group in groups.groups_of(layer, context).items():
        rows = group[judged[group]]
        if len(rows):
            said["verdict"][name] = _verdict(excess[rows].max())
            said["excess"][name] = fixed(excess[rows].max())
            over = rows[excess[rows] > 0]
            counts = [homes.affected(layer, own) for own in gather(year[over], over).values()]
            if homes.all_in(rows):
                said["households"][name] = str(max(filter(None, counts), default=0))


def _of_measures(outcomes: Sequence[Outcome], said: dict[str, dict[str, str]]) -> None:
    windows = 0.0
    for layer in (ResultLayer(own.table) for own in outcomes if own.name == "measures"):
        for row in np.flatnonzero(layer.numbers(measures.CHOSEN) == 1):
            target = layer.texts(TARGET)[row]
            said["measure"][target] = layer.texts(measures.MEASURE)[row]
            said["cost"][target] = fixed(layer.numbers(COST)[row], 2)
            said["left_over"][target] = fixed(layer.numbers(measures.EXCEEDING)[row], 0)
            windows += np.nan_to_num(layer.numbers(measures.WINDOW_COST)[row])
    for layer in (ResultLayer(own.table) for own in outcomes if own.name == "walls"):
        lengths, heights = map(layer.numbers, (barriers.WALL_LENGTH, inputs.BARRIER_HEIGHT))
        for target, rows in gather(layer.texts(TARGET), np.arange(len(lengths))).items():
            if target:
                sizes = (f"{lengths[row]:.0f} × {heights[row]:g}" for row in rows)
                said["wall"][target] = " + ".join(sizes)
    totals = [windows]
    for name, whole in TOTALS.items():
        costs = [ResultLayer(own.table).numbers(COST) for own in outcomes if own.name == name]
        if total := sum(float(np.nansum(own)) for own in costs):
            said["cost"][whole] = fixed(total, 2)
            totals.append(total)
    if sum(totals):
        said["cost"][GRAND_TOTAL] = fixed(sum(totals), 2)


def changes(before: Summary, after: Summary) -> Iterator[tuple[str, str, str, str]]:
    """A target, what has changed for it, and the two values; in the user's language but for ``what``."""
    compared = [what for what in WHAT.choices if what in before and what in after]
    targets = dict.fromkeys(
        name for own in (after, before) for what in compared for name in own[what]
    )
    for target in targets:
        for what in compared:
            old, new = (own[what].get(target, "") for own in (before, after))
            if old != new:
                shown = [tr(_WORDS[v]) if v in _WORDS else v or "—" for v in (old, new)]
                name, *rest = target.partition(_OF)
                name = tr(name) if name in WHOLES else name
                yield "".join([name, *rest]), what, shown[0], shown[1]


def sentences(changed: Sequence[tuple[str, str, str, str]]) -> list[str]:
    """A line for each target, for the log."""
    by_target = defaultdict(list)
    for target, what, old, new in changed:
        by_target[target].append(f"{tr(WHAT.captions[what])} {old} → {new}")
    lines = [f"  {target}: {'; '.join(own)}" for target, own in by_target.items()]
    if not lines:
        return [
            tr("No target's verdict, households, measure or cost has changed since the last run.")
        ]
    return [tr("Changed since the last run:"), *lines]
