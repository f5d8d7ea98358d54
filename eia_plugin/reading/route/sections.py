"""The traffic sections of a cut route: the ids by which scenarios then find its stretches."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields.tracks import CHAIN_TO
from ...schema.log import InputError
from ...schema.parsing.values import write_chainage
from ...schema.records import Record
from ...schema.text import tr
from ..row_matching import is_project
from .cutting import Route


def _ends(stretches: Sequence[Record]) -> tuple[float, float]:
    starts = [stretch.values.get(inputs.CHAIN0, 0.0) for stretch in stretches]
    return starts[0], round(starts[-1] + stretches[-1].shape.length, 3)


def written(stretches: Sequence[Record]) -> str:
    prefix = stretches[0].values.get(inputs.PREFIX)
    return "～".join(write_chainage(end, prefix) for end in _ends(stretches))


def with_sections(route: Route, has_ids: bool) -> list[Record]:
    """Each stretch with an ``id``. Stretches share one where the same rows are for them."""
    rows: dict[int, list[int]] = defaultdict(list)
    for number, change in enumerate(route.changes):
        for member in change.features:
            rows[member].append(number)
    sections: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for number, feature in enumerate(route.features):
        # Only a layer with no ids takes its feature ids, which could repeat given ones.
        name = feature[inputs.ID] if has_ids else feature.id
        sections[(name, *rows[number])].append(number)
    repeats = Counter(key[0] for key in sections)
    features, taken = list(route.features), Counter[Any]()
    for (name, *own), members in sections.items():
        stretches = [features[number] for number in members]
        ranged = [route.changes[n].row for n in own if CHAIN_TO in route.changes[n].row]
        values: dict[Field, Any] = {}
        if route.is_cut:
            labels = (r[f] for r in (*ranged, stretches[0]) for f in [inputs.SECTION] if f in r)
            plain = written(stretches) if ranged else stretches[0][inputs.NAME] or str(name)
            values = {
                inputs.SECTION: next(labels, plain),
                **dict(zip(inputs.SECTION_ENDS, _ends(stretches))),
            }
            if ranged or not has_ids or name is None:
                name = values[inputs.SECTION]
        if (route.is_cut or repeats[name] > 1) and (own or name is not None):
            taken[name] += 1
            name = name if taken[name] == 1 else f"{name} ({taken[name]})"
        for number, stretch in zip(members, stretches):
            named = {} if name is None else {inputs.ID: name}
            features[number] = replace(stretch, values={**stretch.values, **values, **named})
    return features


def with_traffic_everywhere(
    scenarios: dict[str, list[Record]], flows: Sequence[Field], route: Route
) -> dict[str, list[Record]]:
    """A line that is yet to be built has none today. In a forecast by chainage, a gap is refused.

    ``flows`` are the fields that give traffic, the day's and the night's first.
    """
    ranged = {c.row[inputs.SCENARIO] for c in route.changes if CHAIN_TO in c.row and not c.is_mix}
    filled = {}
    for name, records in scenarios.items():
        empty = [r for r in records if is_project(r) and not any(flow in r for flow in flows)]
        if empty and inputs.TODAY.search(name):
            rows = {id(record) for record in empty}
            none = dict.fromkeys(flows[:2], 0.0)
            records = [
                replace(r, values={**r.values, **none}) if id(r) in rows else r for r in records
            ]
        elif empty and {name, None} & ranged:
            gap = [record for record in empty if record[inputs.ID] == empty[0][inputs.ID]]
            apart = [a.shape.distance(b.shape) > 1 for a, b in zip(gap, gap[1:])]
            gap = gap[: [*apart, True].index(True) + 1]
            text = tr(
                "{layer}: {range} has no traffic in scenario {name}. The sections must cover the route."
            )
            raise InputError(text.format(layer=gap[0].layer, range=written(gap), name=name))
        filled[name] = records
    return filled
