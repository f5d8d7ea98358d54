"""The role of a layer, by its fields and its shapes; and that of a drawing, by its CAD layers."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ...methods.point_sources import MACHINES
from ...reading.machines import plain_name
from ...schema.fields import inputs, monitoring, plant, roads, targets, tracks, vibration
from ...schema.fields.bands import POWERS
from ...schema.fields.outputs import FLAGS
from ...schema.log import Log
from ...schema.parsing.values import as_text, folded, prefix_of
from ...schema.result import objects
from ...schema.table import Table
from ...studies.preparation.drawing.centrelines import centrelines
from ...studies.preparation.drawing.entities import Entities
from ...studies.preparation.drawing.roles import guessed_roles
from .finds import Find, filled_columns

ROAD_ONLY = tuple(f for f in roads.ROAD_FIELDS if f not in inputs.LINE_FIELDS)
#: A road may have a speed, a radius or a tag ``tunnel`` too.
TRACK_ONLY = (*tracks.TRAINS, *tracks.HOURS, *tracks.NOISE_FIELDS, tracks.VLZ0, tracks.SOIL_VS)
_SOURCE_SIGNS = (plant.MACHINE, plant.SOURCE_LEVEL, plant.POWER, plant.PLANT, *POWERS)
_RECEPTOR_SIGNS = (inputs.NAME, inputs.HEIGHT, inputs.ZONE, inputs.BG_LD, inputs.FLOOR)
POINT_FIELDS = (
    *plant.SOURCE_FIELDS,
    *monitoring.SITE_FIELDS,
    *inputs.RECEPTOR_FIELDS,
    *(inputs.HOUSEHOLDS, inputs.ALTITUDE),
)
_BUILDING_SIGNS = (inputs.FLOORS, inputs.BUILDING_HEIGHT, inputs.STRUCTURE, vibration.BLDG_TYPE)
_TARGET_SIGNS = (inputs.HOUSEHOLDS, targets.USE, targets.NIGHT)
_FIELDS = (
    *POINT_FIELDS,
    *roads.ROAD_FIELDS,
    *tracks.TRACK_FIELDS,
    *inputs.BARRIER_FIELDS,
    *inputs.BUILDING_FIELDS,
    *targets.TARGET_FIELDS,
    *(vibration.BLDG_TYPE, inputs.GROUND_FACTOR),
)
#: Square metres that most footprints of a layer are under: with storeys or a height, and without.
_LARGEST_BUILDING, _LARGEST_PLAIN = 2500.0, 600.0
_TALLEST_BARRIER, _MOST_RECEPTOR_HEIGHTS = 15.0, 40
_RAILWAY = re.compile(r"地铁|轨道|铁路|号线|试车线|出入\w*线|metro|rail|track")
_ROAD = re.compile(r"(?<![线铁])路|街|大道|高速|匝道|road|street|highway")
_BOUNDARY = re.compile("[厂场边]界|红线|工地|车辆段|车辆基地|停车场|boundary|depot|building site")


def is_of_railway(chainage: Any) -> bool:
    """Whether a chainage has a railway's prefix, as DK, ZDK and YCK are."""
    return bool(re.fullmatch("[ZY左右]?线?DK|[ZY左右]线?[AC]K", prefix_of(chainage)))


def names_in(find: Find) -> list[str]:
    """What a layer's features are called, each once."""
    fields = inputs.NAME, targets.TARGET_NAME
    return list(dict.fromkeys(name for f in fields for name in find.columns.get(f, ()) if name))


def as_layer(find: Find, table: Table) -> Find:
    """The find, which has its shapes, with the role that they and its attributes show."""
    headings = folded(" ".join(table.headings))
    if {FLAGS.name, inputs.SCENARIO.name} <= set(table.headings):
        return replace(find, role="result")
    find = replace(find, columns=filled_columns(table, _FIELDS))
    words = folded(
        " ".join(as_text(c) for row in table.rows[:50] for c in row if isinstance(c, str))
    )
    dimension = int(np.median(shapely.get_dimensions(objects(find.shapes))))
    if dimension == 0:
        return as_points(find)
    if dimension == 1 and (found := _as_lines(find, headings, words)):
        return found
    return _as_sources(find) or _as_outlines(find, headings, words)


def as_points(find: Find) -> Find:
    if sources := _as_sources(find):
        return sources
    if find.has(monitoring.SITE, monitoring.ROLE):
        return replace(find, role="SITES")
    heights = find.columns.get(inputs.ALTITUDE) or _levels(find)
    # A column “height” may hold either, but receptors stand at a few heights only.
    is_ground = len(set(heights)) > _MOST_RECEPTOR_HEIGHTS or not find.has(inputs.HEIGHT)
    if len(heights) > 3 and is_ground and not find.has(*set(_RECEPTOR_SIGNS) - {inputs.HEIGHT}):
        return replace(find, role="CONTOURS")
    return replace(find, role="RECEPTORS" if find.has(*_RECEPTOR_SIGNS, inputs.ID) else "points")


def _as_sources(find: Find) -> Find | None:
    """Machines that build have stages, or are in the catalogue; other plant runs for good."""
    if not find.has(*_SOURCE_SIGNS):
        return None
    listed = {
        plain_name(name)
        for machines in MACHINES.values()
        for machine in machines
        for name in (machine.name, *machine.chinese.split())
    }
    machines = [plain_name(name) for name in find.columns.get(plant.MACHINE, ())]
    builds = find.has(plant.STAGE) or 2 * sum(name in listed for name in machines) > len(machines)
    return replace(find, role="SOURCES", kind="construction" if builds else "rail")


def _levels(find: Find) -> list[float]:
    """Each shape's Z, where every shape lies level and they are not all alike."""
    levels = []
    for shape in find.shapes:
        z = shapely.get_coordinates(shape, include_z=True)[:, 2]
        if not np.ptp(z) < 0.01:
            return []
        levels.append(float(z[0]))
    return levels if len(set(levels)) > 2 else []


def _as_lines(find: Find, headings: str, words: str) -> Find | None:
    """None for closed lines that may be outlines."""
    starts = find.columns.get(inputs.CHAIN0, ())
    if find.has(*TRACK_ONLY) or "railway" in headings.split():
        return replace(find, role="centrelines", kind="rail")
    if find.has(*ROAD_ONLY) or "highway" in headings.split():
        return replace(find, role="centrelines", kind="road")
    is_closed = bool(shapely.is_closed(objects(find.shapes)).all())
    heights = find.columns.get(inputs.BARRIER_HEIGHT, ())
    if heights and max(heights) <= _TALLEST_BARRIER and not (is_closed and len(heights) > 1):
        return replace(find, role="BARRIERS")
    is_route = find.has(inputs.CHAIN0, inputs.FORM, inputs.WIDTH, tracks.SPEED, tracks.TRACK)
    altitudes = set(find.columns.get(inputs.ALTITUDE) or _levels(find))
    if len(altitudes) > 2 and not (is_route or names_in(find) or (is_closed and heights)):
        return replace(find, role="CONTOURS")
    if is_closed and not is_route:
        return None
    kind = "road" if _ROAD.search(words) else "rail" if _RAILWAY.search(words) else ""
    # A road may be named 地铁路, and an interchange's ramp D has the prefix DK.
    leans = find.has(tracks.SPEED, tracks.TRACK) or any(map(is_of_railway, starts))
    kind = "" if leans and kind == "road" else kind
    return replace(
        find, role="centrelines" if is_route else "lines", kind=kind, leans_to_rail=leans
    )


def _as_outlines(find: Find, headings: str, words: str) -> Find:
    area = float(np.median(shapely.area(shapely.convex_hull(objects(find.shapes)))))
    names, is_lived_in = names_in(find), find.has(*_TARGET_SIGNS)
    if find.has(inputs.GROUND_FACTOR):
        return replace(find, role="GROUND_AREAS")
    if re.search("限高|容积率|用地性质", headings) and not (is_lived_in or find.has(inputs.FLOORS)):
        return replace(find, role="parcel")
    has_storeys = find.has(inputs.FLOORS, inputs.STRUCTURE)
    if not (is_lived_in or has_storeys) and (
        re.search("树|林|tree", headings)
        or (
            names
            and all(re.search(r"(林带?|绿化带|绿地|trees|wood|belt)\W*\d*$", n) for n in names)
        )
    ):
        return replace(find, role="FOLIAGE")
    is_bare = not (is_lived_in or has_storeys or names)
    if is_bare and find.has(inputs.BUILDING_HEIGHT) and area > _LARGEST_BUILDING:
        return replace(find, role="FOLIAGE", also=["BUILDINGS"])
    if find.has(*_BUILDING_SIGNS) and (area <= _LARGEST_BUILDING or not names):
        return replace(find, role="BUILDINGS")
    bounds = ["outline"] * (find.rows <= 3 and not is_lived_in)
    if bounds and _BOUNDARY.search(words):
        return replace(find, role="outline")
    if (
        find.has(inputs.ZONE)
        and not is_lived_in
        and all(re.search("[类能]区|zone", n) for n in names)
    ):
        return replace(find, role="ZONES", also=bounds)
    if names or is_lived_in:
        small = ["BUILDINGS"] * (area <= _LARGEST_PLAIN or has_storeys)
        return replace(find, role="TARGETS", also=[*bounds, *small])
    if area <= _LARGEST_PLAIN or find.rows > 20:
        return replace(find, role="BUILDINGS", also=bounds)
    return replace(find, role="outline")


def as_drawing(find: Find, entities: Entities) -> Find:
    """A drawing with its project's centrelines; ``also`` says whether it has any, and buildings."""
    roles = guessed_roles(find.path.name, entities, {}, (), Log())
    drawn = {roles[layer] for layer in set(entities.layer[~entities.is_text])}
    if drawn == {"terrain"}:
        return replace(find, role="CONTOURS", rows=len(entities))
    lines = [
        line for line in centrelines(find.path.name, entities, roles, Log()) if line.of_project
    ]
    is_rail = any(_RAILWAY.search(folded(line.layer)) or "DK" in line.prefix for line in lines)
    return replace(
        find,
        role="DRAWING" if lines or drawn & {"buildings", "terrain"} else "unnamed drawing",
        leans_to_rail=is_rail,
        rows=len(entities),
        shapes=[line.shape for line in lines],
        also=["BUILDINGS"] * ("buildings" in drawn) + ["centrelines"] * bool(lines),
    )
