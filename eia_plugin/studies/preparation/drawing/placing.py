"""A drawing's unit and axes, and what lies far from the rest of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from ....geometry.arrays import Bools, Floats
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.text import later, tr
from .entities import Entities, sizes, where
from .layer_names import roles_named
from .stakes import Labels

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001}
#: By $INSUNITS. Inches and feet are only what GDAL and some templates write for any drawing.
_DECLARED = {4: "mm", 5: "cm", 6: "m"}
#: In metres: China's northings; a house's diagonal; a drawing's; and the gap beyond which a legend
#: or a stray point is no part of it.
_NORTHINGS, _HOUSE, _WHOLE, _APART = (1e6, 7e6), (2.0, 140.0), (20.0, 1e6), 2e5
_ZONE = 1e6


def _factor(text: str) -> str | None:
    try:
        return f"{float(text):g}" if 1e-6 <= float(text) <= 1e3 else None
    except ValueError:
        return None


UNIT = Question(
    "drawing_unit",
    later("The unit of a drawing"),
    {"m": later("metres"), "cm": later("centimetres"), "mm": later("millimetres")},
    _factor,
    later("the metres in one unit"),
)
AXES = Question(
    "drawing_axes",
    later("The axes of a drawing"),
    {"east": later("x is the easting"), "north": later("x is the northing")},
)


def in_metres(title: str, entities: Entities, declared: int, log: Log) -> Entities:
    """With x to the east, and without strays. ``declared`` is the header's code for the unit."""
    bounds = shapely.bounds(entities.shape)
    middle = np.median(bounds[:, :2], axis=0)
    signs = list(_measured_units(entities, bounds, middle))
    if unit := _DECLARED.get(declared):
        # CAD's metric template declares millimetres, and surveyors draw metres in it.
        is_template = unit == "mm" and len(signs) > 1 and not any(s.allows(unit) for s in signs[:2])
        said = tr("Its header says {value}.").format(value=unit)
        signs += [] if is_template else [Sign(unit, said)]
    unit = log.guess(UNIT, entities.name, signs, "m", layer=title)
    scale = _METRES.get(unit) or float(unit)
    sign = Sign("east", tr("That is CAD's own custom."), True)
    if _is_on_grid(*middle[::-1] * scale):
        sign = Sign("north", tr("Its x is as large as a northing, and its y as an easting."))
    order = (
        [1, 0, 2]
        if log.guess(AXES, entities.name, [sign], "east", layer=title) == "north"
        else [0, 1, 2]
    )
    if scale != 1 or order[0]:
        shapes = shapely.transform(
            entities.shape, lambda xyz: xyz[:, order] * scale, include_z=True
        )
        writing = None if entities.writing is None else entities.writing[:, order[:2]] * scale
        entities = replace(entities, shape=shapes, writing=writing, scale=scale)
    return _gathered(title, entities, log)


def _is_on_grid(east: float, north: float) -> bool:
    """Whether these could be Gauss-Krüger coordinates in China, with or without a zone prefix."""
    is_zone = east // _ZONE == 0 or 13 <= east // _ZONE <= 45
    return bool(_NORTHINGS[0] < north < _NORTHINGS[1] and is_zone and 1e5 < east % _ZONE < 9e5)


def _measured_units(entities: Entities, bounds: Floats, middle: Floats) -> Iterator[Sign]:
    """The surest signs first."""
    if unit := _unit_of_stakes(Labels(entities)):
        yield Sign(unit, tr("The distances between its chainage labels fit that unit."))
    built = entities.on(
        [name for name in entities.by_layer if roles_named(name)[:1] == ["buildings"]]
    )
    if len(houses := entities.shape[built & ~entities.is_text]):
        size = np.percentile(sizes(houses), 75)
        if units := [unit for unit, m in _METRES.items() if _HOUSE[0] <= size * m <= _HOUSE[1]]:
            yield Sign(units, tr("Its buildings are {size:.0f} units across.").format(size=size))
    places = {unit: middle * metres for unit, metres in _METRES.items()}
    if units := [unit for unit, xy in places.items() if _is_on_grid(*xy) or _is_on_grid(*xy[::-1])]:
        yield Sign(units, tr("In that unit, its coordinates are those of a national grid."))
    size = 2 * np.median(np.hypot(*(bounds.reshape(-1, 2) - middle).T))
    units = [
        u
        for u, m in _METRES.items()
        if (u == "m" or size * m >= _WHOLE[0]) and size * m < _WHOLE[1]
    ]
    if units:
        yield Sign(units, tr("It is {size:.0f} units across.").format(size=size), len(units) == 1)


def _unit_of_stakes(labels: Labels) -> str | None:
    """The usual unit that most neighbouring labels fit; or else a factor that they all do."""
    order = np.lexsort((labels.chainage, labels.prefix.astype(str)))
    steps = np.diff(labels.chainage[order])
    gaps = shapely.distance(labels.place[order[:-1]], labels.place[order[1:]])
    own = (steps > 0) & (gaps > 0) & (labels.prefix[order[:-1]] == labels.prefix[order[1:]])
    ratios = steps[own] / gaps[own]
    fits = Counter({unit: (np.abs(ratios / m - 1) < 0.2).sum() for unit, m in _METRES.items()})
    if max(fits.values()):
        return fits.most_common(1)[0][0]
    if len(ratios) > 2 and np.abs(ratios / np.median(ratios) - 1).max() < 0.05:
        return _factor(f"{np.median(ratios):.3g}")
    return None


def _gathered(title: str, entities: Entities, log: Log) -> Entities:
    """A base map and a route may differ by their zone prefix. Anything else so far off is a stray."""
    bounds = shapely.bounds(entities.shape)
    is_near = _in_bulk(bounds[:, 0], bounds[:, 2]) & _in_bulk(bounds[:, 1], bounds[:, 3])
    if is_near.all() or not is_near.any():
        return entities
    middle = np.median(bounds[is_near, :2], axis=0)
    zones = np.round((middle[0] - bounds[:, 0]) / _ZONE) * ~is_near
    is_moved = (np.abs(zones) >= 13) & (np.abs(zones) <= 45) & _is_on_grid(*middle)
    is_moved &= (
        np.hypot(bounds[:, 0] + zones * _ZONE - middle[0], bounds[:, 1] - middle[1]) < _APART
    )
    shapes = entities.shape.copy()
    if is_moved.any():
        xyz, owner = shapely.get_coordinates(shapes[is_moved], include_z=True, return_index=True)
        xyz[:, 0] += zones[is_moved][owner] * _ZONE
        shapes[is_moved] = shapely.set_coordinates(shapes[is_moved], xyz)
        text = tr(
            "{layer}: {count} entities differed from the rest by a zone prefix, and were moved."
        )
        log.note(text.format(layer=title, count=is_moved.sum()))
    strays = np.flatnonzero(~is_near & ~is_moved)
    for layer, number in dict(zip(entities.layer[strays], strays)).items():
        text = tr("entities that lie over 200 km from the rest are not used.")
        log.warn(text, title, f"“{layer}” {where(shapes[number])}")
    return replace(entities, shape=shapes).take(is_near | is_moved)


def _in_bulk(low: Floats, high: Floats) -> Bools:
    """Whether each interval is in the largest group that no wide gap divides."""
    order = np.argsort(low, kind="stable")
    is_gap = low[order][1:] - np.maximum.accumulate(high[order])[:-1] > _APART
    group = np.zeros(len(low), dtype=int)
    group[order[1:]] = np.cumsum(is_gap)
    return np.asarray(group == np.bincount(group).argmax())
