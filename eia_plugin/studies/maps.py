"""A map as values on cells, whatever it is a map of."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Shapes
from ..geometry.cells import Cells, Tile
from ..geometry.rays.accuracy import STANDARD, Accuracy
from ..geometry.scene import Buildings
from ..schema.log import InputError, Progress, between
from ..schema.text import tr
from .map_sampling import sampled

MOST_COMPUTED_CELLS = 10_000_000
MOST_RASTER_CELLS = 500_000_000
#: Within this many cells of an obstacle or a source, every cell is computed.
_ROUGH = 1.5


@dataclass(frozen=True)
class MapSettings:
    cell: float = 10.0
    height: float = 1.2
    corridor: float = 200.0
    #: The raster that the user asked for; None lays one round the corridor.
    cells: Cells | None = None
    #: The only part that is wanted, if not all.
    within: Any = None
    #: Says of some points whether the contours there deserve full care. None for everywhere.
    matters: Callable[[Floats], Bools] | None = None


def _no_shapes() -> Shapes:
    return np.empty(0, dtype=object)


@dataclass(frozen=True)
class Guides:
    """What is known beforehand of how a map's levels run."""

    #: The lines at which they jump, besides those of buildings: barriers, and all other edges.
    walls: Shapes = field(default_factory=_no_shapes)
    edges: Shapes = field(default_factory=_no_shapes)
    #: The lines along which they peak; and the roads' own ground, where little care is needed.
    ridges: Shapes = field(default_factory=_no_shapes)
    ways: Shapes = field(default_factory=_no_shapes)
    #: Points that contours must agree with.
    places: Floats = field(default_factory=lambda: np.empty((0, 2)))
    #: As in `MapSettings`.
    matters: Callable[[Floats], Bools] | None = None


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
    #: Without them, contours are drawn from the cells alone.
    guides: Guides | None = None


def compute_map(
    settings: MapSettings,
    sources: Shapes,
    radius: float,
    buildings: Buildings,
    bands: Sequence[str],
    values_at: Callable[[Floats, Progress], Floats],
    progress: Progress,
    obstacles: Shapes | None = None,
    accuracy: Accuracy = STANDARD,
) -> Map:
    """``values_at`` gives (band, point). A raster that was asked for is filled out to the radius.

    With ``obstacles``, the values are levels, which may be interpolated away from those shapes.
    """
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
    # Which cells are computed depends on the tiles, and must not change with a route's far end.
    tiled, above, before = (cells, 0, 0) if settings.cells else cells.on_fixed_tiles()
    for tile in tiled.tiles(sources, reach):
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

    tree = None if obstacles is None else shapely.STRtree(obstacles)
    patches, done, total = [], 0, sum(len(tile.xy) for tile in tiles)
    for tile in tiles:
        watch = between(progress, done / total, (done + len(tile.xy)) / total)
        rough = tile.wanted if tree is None else tile.near(tree, _ROUGH * cells.size)
        values = sampled(
            tile.wanted, rough, partial(_some_cells, tile, outdoors, watch, [0]), accuracy
        )
        row, column = tile.row - above, tile.column - before
        own = np.s_[..., max(-row, 0) :, max(-column, 0) :]
        patches.append(Patch(max(row, 0), max(column, 0), values[own], tile.wanted[own]))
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
    elif outline is not None:
        outline = outline.intersection(cells.frame)
    standing = buildings.shapes[buildings.height >= settings.height]
    return Map(cells, bands, patches, standing, outdoors, outline)


def _some_cells(
    tile: Tile,
    values_at: Callable[[Floats, Progress], Floats],
    progress: Progress,
    done: list[int],
    cells: Bools,
) -> Floats:
    """``done`` holds how many of the tile's cells have been computed."""
    xy, before = tile.xy[cells[tile.wanted]], done[0]
    done[0] += len(xy)
    return values_at(xy, between(progress, before / len(tile.xy), done[0] / len(tile.xy)))
