"""A map as values on cells, whatever it is a map of."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Shapes
from ..geometry.cells import Cells
from ..geometry.scene import Buildings
from ..schema.log import InputError, Progress, between
from ..schema.text import tr

MOST_COMPUTED_CELLS = 10_000_000
MOST_RASTER_CELLS = 500_000_000


@dataclass(frozen=True)
class MapSettings:
    cell: float = 10.0
    height: float = 1.2
    corridor: float = 200.0
    #: The raster that the user asked for; None lays one round the corridor.
    cells: Cells | None = None
    #: The only part that is wanted, if not all.
    within: Any = None


@dataclass(frozen=True)
class Patch:
    """One tile's values (band, row, column); NaN where there is none."""

    row: int
    column: int
    values: Floats
    #: The cells that belong to the map, those inside buildings among them.
    mapped: Bools


@dataclass(frozen=True)
class Map:
    cells: Cells
    #: The name of each band.
    bands: Sequence[str]
    patches: Sequence[Patch]
    #: The footprints that reach up through it.
    footprints: Shapes
    #: Gives (band, point) anywhere, with NaN in the buildings.
    values_at: Callable[[Floats, Progress], Floats] | None = None
    #: The smooth outline that its cells fill, unless they fill a raster that was asked for.
    outline: Any = None


def compute_map(
    settings: MapSettings,
    sources: Shapes,
    radius: float,
    buildings: Buildings,
    bands: Sequence[str],
    values_at: Callable[[Floats, Progress], Floats],
    progress: Progress,
) -> Map:
    """``values_at`` gives (band, point). A raster that was asked for is filled out to the radius."""
    cells = settings.cells or Cells.round(sources, settings.corridor, settings.cell)
    reach = radius if settings.cells else settings.corridor
    whole = cells.rows * cells.columns
    count = whole if whole > MOST_RASTER_CELLS else cells.estimate(sources, reach)
    if count > MOST_COMPUTED_CELLS:
        text = tr(
            "The map would have {count:.3g} cells; the limit is {limit:.3g}. Raise CELL, or narrow EXTENT or CORRIDOR."
        )
        raise InputError(
            text.format(
                count=count,
                limit=MOST_RASTER_CELLS
                if count == whole > MOST_RASTER_CELLS
                else MOST_COMPUTED_CELLS,
            )
        )
    tiles = []
    for tile in cells.tiles(sources, reach):
        progress(0.0)
        tiles += tile.inside(settings.within)
    if not tiles:
        raise InputError(
            tr(
                "No cell of the map is within {radius:g} m of a source. Check EXTENT and its CRS."
            ).format(radius=reach)
        )

    def outdoors(xy: Floats, watch: Progress) -> Floats:
        free = settings.height > buildings.top_at(xy)
        found = np.full((len(bands), len(free)), np.nan, dtype=np.float32)
        found[:, free] = values_at(xy[free], watch)
        return found

    patches, done, total = [], 0, sum(len(tile.xy) for tile in tiles)
    for tile in tiles:
        values = np.full((len(bands), *tile.wanted.shape), np.nan, dtype=np.float32)
        watch = between(progress, done / total, (done + len(tile.xy)) / total)
        values[:, tile.wanted] = outdoors(tile.xy, watch)
        patches.append(Patch(tile.row, tile.column, values, tile.wanted))
        done += len(tile.xy)
    outline = settings.within
    if settings.cells is None:
        corridor = (
            shapely.line_merge(shapely.multilinestrings(sources))
            if (shapely.get_type_id(sources) == 1).all()
            else sources
        )
        corridor = shapely.union_all(shapely.buffer(corridor, reach))
        outline = corridor if outline is None else corridor.intersection(outline)
    standing = buildings.shapes[buildings.height >= settings.height]
    return Map(cells, bands, patches, standing, outdoors, outline)
