"""Gathering a layer's rows into the sensitive receptors that a report lists."""

from __future__ import annotations

import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Floats, Ints
from ...geometry.receptors import STOREY_HEIGHT
from ...methods.households import whole_shares
from ...schema import known
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import TARGET
from ...schema.result import objects
from ...schema.text import later, tr
from .. import cells
from ..results import ResultLayer, gather
from ..subject import Context

#: More places with no name than this are gathered by the stretch of line that they lie beside.
MOST_UNNAMED = 60
STRETCH = 500.0
#: As many as fit across a page.
SCENARIOS_ACROSS = 3
_SUBJECTS = {
    known.NOISE_SUM: later("Combined noise"),
    known.NOISE_AFTER: later("Noise with the barriers"),
    known.VIBRATION_AFTER: later("Vibration with the track measures"),
}


def subject_of(layer: ResultLayer, context: Context) -> str:
    """What the layer is about, with its part; or with its name, if only that tells it apart."""
    subject = _subject(layer)
    if not subject:
        return layer.name
    if layer.known.name:
        return with_remark(subject, layer.known.name)
    twins = sum(other.kind == layer.kind and _subject(other) == subject for other in context.layers)
    return subject if twins < 2 else with_remark(subject, layer.name)


def _subject(layer: ResultLayer) -> str:
    own = layer.known
    if own.predicts == known.NOISE:
        return noise_title(own.sources, layer.settings.get("BOUNDARY_LIMIT") == "plant")
    if own.predicts == known.VIBRATION:
        return tr("Rail vibration") if own.is_of_tracks else tr("Construction vibration")
    return tr(_SUBJECTS[own.predicts]) if own.predicts in _SUBJECTS else ""


def noise_title(sources: Sequence[str], is_fixed_plant: bool = False) -> str:
    """What the noise of these kinds of source is called."""
    if known.ROAD in sources:
        return tr("Road noise")
    if known.TRACK in sources:
        return tr("Rail noise")
    if list(sources) == [known.VENTS]:
        return tr("Noise of vent shafts and cooling towers")
    return tr("Noise of fixed plant") if is_fixed_plant else tr("Construction and plant noise")


def is_silent(layer: ResultLayer) -> bool:
    return all("no_source" in flags for flags in set(layer.texts(outputs.FLAGS)))


def last_forecast(layer: ResultLayer) -> str:
    names = list(layer.scenarios)
    return ([name for name in names if name not in layer.known.today] or names)[-1]


def stage_name(layer: ResultLayer, scenario: str) -> str:
    """For a sentence. Three bare years are the near, middle and far ones."""
    years = sorted(layer.scenarios)
    if len(years) != 3 or not all(re.fullmatch("20[0-9]{2}年?", year) for year in years):
        return scenario_name(scenario)
    stages = tr("Near term ({year})"), tr("Middle term ({year})"), tr("Far term ({year})")
    return stages[years.index(scenario)].format(year=scenario[:4])


def with_remark(text: str, remark: str | None) -> str:
    return (
        tr("{text} ({remark})").format(text=text, remark=remark)
        if remark and remark != text
        else text
    )


def scenario_name(scenario: str) -> str:
    if re.fullmatch("20[0-9]{2}", scenario):
        return tr("{year}").format(year=scenario)
    return tr("With the project") if scenario in (inputs.BASE, "") else scenario


def in_scenario(text: str, scenario: str) -> str:
    return with_remark(text, None if scenario in (inputs.BASE, "") else scenario_name(scenario))


def pages_of(layer: ResultLayer, title: str) -> Iterator[tuple[str, list[str]]]:
    """The scenarios, as many at a time as fit a page, each lot with its table's title."""
    names = list(layer.scenarios)
    for start in range(0, len(names), SCENARIOS_ACROSS):
        lot = names[start : start + SCENARIOS_ACROSS]
        yield with_remark(title, cells.listed(lot) if len(lot) < len(names) else None), lot


def places(layer: ResultLayer) -> NDArray[np.object_]:
    """For each row: its building, or else its receptor."""
    building, receptor = tr("Building {id}"), tr("Receptor {id}")

    def named() -> NDArray[np.object_]:
        pairs = zip(layer.texts(inputs.BUILDING), layer.texts(inputs.RECEPTOR))
        return objects(
            sys.intern(building.format(id=b) if b else receptor.format(id=r)) for b, r in pairs
        )

    return layer.remembered("places", named)


def group_names(layer: ResultLayer, context: Context) -> NDArray[np.object_]:
    """For each row: its target, or its name. One with neither takes its building's, if that is known."""
    return layer.remembered("group names", lambda: _group_names(layer, context))


def _group_names(layer: ResultLayer, context: Context) -> NDArray[np.object_]:
    place = places(layer)
    if context.group_by == inputs.BUILDING.name:
        return objects(map(with_remark, place, layer.texts(inputs.NAME)))
    field = inputs.NAME if context.group_by in ("", inputs.NAME.name) else context.group_by
    names = layer.texts(field).copy()
    if hosts := context.beside(layer, "noise_buildings"):
        known = dict(zip(places(hosts), hosts.texts(field)))
        names = objects(name or known.get(own, "") for name, own in zip(names, place))
    if field is inputs.NAME:
        names = np.where(layer.texts(TARGET) != "", layer.texts(TARGET), names)
    unnamed = np.flatnonzero(names == "")
    by_place = gather(place[unnamed], unnamed.tolist())
    for own, rows in by_place.items():
        names[rows] = own if len(by_place) <= MOST_UNNAMED else _stretch(layer, rows)
    return names


def _stretch(layer: ResultLayer, rows: Ints) -> str:
    row = worst(rows, -layer.numbers(outputs.DIST))
    chainage = layer.numbers(outputs.CHAINAGE)[row]
    if math.isnan(chainage):
        return tr("Unnamed receptors")
    start = chainage // STRETCH * STRETCH
    return tr("Unnamed, {chainages} {side}").format(
        chainages=cells.chainages(
            np.array([start, start + STRETCH]), layer.texts(inputs.PREFIX)[row]
        ),
        side=cells.word(layer.texts(outputs.SIDE)[row]) or "",
    )


def groups_of(layer: ResultLayer, context: Context) -> dict[str, Ints]:
    """Targets by chainage, or names in the layer's order; then those known only by their place."""
    return layer.remembered("groups", lambda: _groups_of(layer, context))


def _groups_of(layer: ResultLayer, context: Context) -> dict[str, Ints]:
    named, chainage = gather(group_names(layer, context)), layer.numbers(outputs.CHAINAGE)
    # All the tables list the targets in one order.
    starts = {
        name: min(side.get("chainages", [math.inf])[0] for side in facts["sides"])
        for other in context.layers[::-1]
        if not other.known.is_of_points
        for name, facts in other.attached.get("places", {}).items()
    }

    def place(name: str) -> float:
        if name == layer.texts(TARGET)[named[name][0]]:
            return float(starts.get(name, np.nan_to_num(cells.lowest(chainage[named[name]])))) - 1e9
        if name != _stretch(layer, named[name]):
            return -math.inf
        return float(
            np.nan_to_num(chainage[worst(named[name], -layer.numbers(outputs.DIST))] // STRETCH)
        )

    return {name: named[name] for name in sorted(named, key=place)}


def map_names(layer: ResultLayer, context: Context) -> list[tuple[str, ResultLayer, Ints]]:
    """Each group's number in the tables, with its name if it has one of its own."""
    named, field = groups_of(layer, context), context.group_by or inputs.NAME
    return [
        (
            f"{number} {name}"
            if name in (*layer.texts(field)[rows], layer.texts(TARGET)[rows[0]])
            else str(number),
            layer,
            rows,
        )
        for number, (name, rows) in enumerate(named.items(), 1)
        if len(named) <= MOST_UNNAMED
    ]


def greatest(layer: ResultLayer, fields: Sequence[Field]) -> Floats:
    """For each row, the greatest of these fields."""
    return np.asarray(np.fmax.reduce([layer.numbers(field) for field in fields]))


def worst(rows: Ints, excess: Floats) -> int:
    """The first of these rows with the greatest value."""
    return int(rows[np.argmax(np.nan_to_num(excess[rows], nan=-np.inf))])


def worst_scenario(layer: ResultLayer, excess: Floats) -> str:
    return str(layer.texts(inputs.SCENARIO)[worst(np.arange(len(layer)), excess)])


def shown_storeys(storeys: Sequence[int], worst_storey: int, choice: str) -> list[int]:
    """Of the storeys that have a receptor."""
    if choice == "worst":
        return [worst_storey]
    if choice == "all" or len(storeys) <= 4:
        return sorted(storeys)
    kept = {min(storeys), max(storeys), worst_storey, 3}
    return sorted(storey for storey in storeys if storey in kept or storey % 5 == 0)


def nearest_rows(layer: ResultLayer) -> dict[str, int]:
    """Each building's row on its façade nearest the project, which gives its class and its group."""

    def found() -> dict[str, int]:
        forecast = layer.texts(inputs.SCENARIO) == (last_forecast(layer) if len(layer) else "")
        distance = np.fmin(layer.numbers(outputs.DIST), layer.numbers("dist_min")).round(2)
        # The distance is to the loudest source, so it decides only where no front is recorded.
        fronts = layer.attached.get("fronts") or {}
        front = np.array([fronts.get(name, np.inf) for name in layer.texts(inputs.RECEPTOR)])
        in_strip = np.isin(layer.texts(inputs.ZONE), ("4a", "4b"))
        # Today's zones lack the project's strip. Of points that are as near, the strip's is first.
        order = np.lexsort((~in_strip, np.nan_to_num(distance, nan=np.inf), front, ~forecast))[::-1]
        return dict(zip(places(layer)[order], order.tolist()))

    return layer.remembered("nearest rows", found)


def homes_of(layer: ResultLayer, context: Context) -> Homes:
    return layer.remembered("homes", lambda: Homes(layer, context))


class Homes:
    """The storeys and households of the building that each row stands at."""

    def __init__(self, layer: ResultLayer, context: Context) -> None:
        self.place = places(layer)
        self.storeys: dict[str, float] = {}
        self.households: dict[str, float] = {}
        for source in filter(
            None,
            (
                layer,
                context.beside(layer, "noise_buildings")
                or context.beside(layer, "barrier_buildings"),
            ),
        ):
            storeys = np.ceil(np.fmax(source.numbers("floors"), source.numbers("n_floors")))
            if not source.has("floor"):
                # On a footprint, the height is the building's.
                height = np.floor(source.numbers(inputs.BUILDING_HEIGHT) / STOREY_HEIGHT + 0.5)
                storeys = np.where(storeys > 0, storeys, height)
            storeys = np.fmax(np.fmax(storeys, source.numbers("floor")), 1)
            households = source.numbers(inputs.HOUSEHOLDS)
            for place, rows in gather(places(source)).items():
                self.storeys[place] = max(self.storeys.get(place, 1), storeys[rows].max())
                if not math.isnan(count := cells.highest(households[rows])):
                    self.households[place] = count
        self._rows = gather(self.place)
        self._nearest = nearest_rows(layer)
        # A target's shares become whole households, which add up to its own.
        for name, rows in gather(layer.texts(TARGET)).items():
            own = [place for place in self.of(rows) if place in self.households]
            shares = np.array([self.households[place] for place in own])
            total = (
                layer.attached.get("targets", {}).get(name, {}).get("households") or shares.sum()
            )
            self.households |= dict(zip(own, whole_shares(shares, total).tolist())) if name else {}

    def counted_with(self, rows: Ints) -> Ints:
        """All the rows of the buildings whose households count with a group, from its rows.

        Points of several names may stand at one building, which must count only once.
        """
        own = set(rows.tolist())
        parts = [self._rows[place] for place in self.of(rows) if self._nearest[place] in own]
        return np.sort(np.concatenate([rows[:0], *parts]))

    def of_group(self, rows: Ints) -> int | None:
        """The households that count with a group, from its rows."""
        return self.all_in(self.counted_with(rows))

    def affected(self, layer: ResultLayer, rows: Ints) -> int | None:
        """The households on the storeys of these rows; None where none of their buildings has a number."""
        storeys = Counter(
            place for place, _ in set(zip(self.place[rows], layer.texts(inputs.FLOOR)[rows]))
        )
        return (
            None if storeys and not storeys.keys() & self.households.keys() else self.count(storeys)
        )

    def of(self, rows: Ints) -> list[str]:
        return list(dict.fromkeys(self.place[rows]))

    def count(self, storeys: dict[str, Any]) -> int | None:
        """The households on so many storeys of each building, rounded up for each.

        None if no building of the layer has a number of households.
        """
        shares = (
            self.households.get(place, 0) * min(number / self.storeys[place], 1)
            for place, number in storeys.items()
        )
        return sum(math.ceil(share - 1e-9) for share in shares) if self.households else None

    def all_in(self, rows: Ints) -> int | None:
        known = [place for place in self.of(rows) if place in self.households]
        return self.count({place: self.storeys[place] for place in known}) if known else None

    def notes(self) -> list[str]:
        unknown = set(self.place) - self.households.keys()
        text = tr("{count} of the buildings have no number of households, and add none.")
        return [text.format(count=len(unknown))] if unknown and self.households else []


def source_names(context: Context) -> dict[str, str]:
    """The names of the prepared roads, by the ids that results give them."""
    layers = [layer for layer in context.layers if layer.kind == "roads"]
    if len(layers) != 1:
        return {}
    ids, names = layers[0].texts(inputs.ID), layers[0].texts(inputs.NAME)
    # Features whose ids repeat are known by their feature ids.
    by_id = len(set(ids)) == len(ids) or layers[0].has(inputs.SECTION.name)
    keys = ids if all(ids) and by_id else map(str, layers[0].table.fids)
    return {key: name for key, name in zip(keys, names) if name}


def source_name(layer: ResultLayer, source: str, context: Context) -> str | None:
    """A line's name, as the run recorded it or as its layer of roads has it; else its id."""
    if name := layer.attached.get("names", {}).get(source):
        return str(name)
    context = context.for_part(layer)
    is_road = known.ROAD in layer.known.sources and any(
        other.kind == "roads"
        and (other.known.part or other.layer_name in str(layer.settings.get("ROADS")))
        for other in context.layers
    )
    return (source_names(context).get(source) if is_road else None) or source or None


def line_names(layer: ResultLayer, field: Field, context: Context) -> NDArray[np.object_]:
    """For each row, the `source_name` of that field."""
    names = {own: source_name(layer, own, context) or "" for own in set(layer.texts(field))}
    return objects(names[own] for own in layer.texts(field))
