"""A map as values on cells, whatever it is a map of."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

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
        tiles.append(tile)
    if not tiles:
        raise InputError(
            tr(
                "No cell of the map is within {radius:g} m of a source. Check EXTENT and its CRS."
            ).format(radius=reach)
        )
    patches, done, total = [], 0, sum(len(tile.xy) for tile in tiles)
    for tile in tiles:
        free = settings.height > buildings.top_at(tile.xy)
        found = np.full((len(bands), len(free)), np.nan, dtype=np.float32)
        found[:, free] = values_at(
            tile.xy[free], between(progress, done / total, (done + len(free)) / total)
        )
        values = np.full((len(bands), *tile.wanted.shape), np.nan, dtype=np.float32)
        values[:, tile.wanted] = found
        patches.append(Patch(tile.row, tile.column, values, tile.wanted))
        done += len(free)
    return Map(cells, bands, patches, buildings.shapes[buildings.height >= settings.height])
