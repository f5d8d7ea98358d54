"""The course of importing a drawing."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ....geometry.arrays import Floats
from ....schema.fields import drawing as fields
from ....schema.legends import BEYOND, Band, Legend
from ....schema.log import InputError, Log, Progress, unwatched
from ....schema.result import Result, columns_of, objects
from ....schema.table import Table
from ....schema.text import later, tr
from .buildings import buildings
from .centrelines import centrelines, line_rows
from .entities import Entities, listing
from .ground import ground_points
from .roles import guessed_roles
from .stakes import Labels

_BY_PROJECT = Legend(
    '"project"',
    (
        Band(-BEYOND, 0, "#7f7f7f", later("Other road")),
        Band(0, BEYOND, "#c81e1e", later("The project")),
    ),
)
_BY_USE = Legend(
    '"sensitive"',
    (
        Band(-BEYOND, 0, "#d9d9d9", later("Not sensitive")),
        Band(0, BEYOND, "#f2c078", later("Sensitive")),
    ),
)


@dataclass(frozen=True)
class Imported:
    layers: Result
    lines: Result | None
    buildings: Result | None
    #: (point, xyz); None for a drawing with no terrain.
    ground: Floats | None


def import_drawing(
    origin: Table,
    entities: Entities,
    given: Mapping[str, str],
    wanted: Collection[str],
    log: Log,
    progress: Progress = unwatched,
) -> Imported:
    """``given`` names some roles' CAD layers. ``wanted`` has any of roads, buildings and terrain."""
    title = origin.title
    roles = guessed_roles(title, entities, given, wanted, log)
    layers = listing(title, entities, roles, log, Labels(entities).layers)
    lines = built = ground = None
    if "roads" in wanted:
        found = centrelines(title, entities, roles, log)
        if not any(line.of_project or given.get("other_roads") for line in found):
            text = tr(
                "{layer}: no centreline was recognised. Name its CAD layer in ROAD_LAYERS, or skip "
                "OUTPUT_LINES. It should be lines and arcs that join end to end. The CAD layers are: {names}."
            )
            raise InputError(text.format(layer=title, names=", ".join(roles)))
        columns, shapes = (
            columns_of(line_rows(found), fields.LINE_FIELDS),
            objects(f.shape for f in found),
        )
        lines = Result("drawn_lines", columns, origin, shapes=shapes, legend=_BY_PROJECT)
    progress(0.2)
    if "buildings" in wanted:
        shapes, rows = buildings(title, entities, roles, log)
        columns = columns_of(rows, fields.FOOTPRINT_FIELDS)
        built = (
            Result("drawn_buildings", columns, origin, shapes=shapes, legend=_BY_USE)
            if rows
            else None
        )
        if not rows:
            log.warn(
                tr("no building was recognised. Name their CAD layers in BUILDING_LAYERS."), title
            )
    progress(0.7)
    if "terrain" in wanted and len(points := ground_points(title, entities, roles, log)):
        ground = points
    return Imported(layers, lines, built, ground)
