"""Where a noise map's levels jump or peak, from the scene alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np
import shapely

from ...geometry.arrays import Floats, Shapes
from ...geometry.mesh.chains import joined_lines
from ...geometry.mesh.shadows import shadow_ends
from ...geometry.receptors import facade_points
from ...geometry.scene import Buildings
from ...propagation.lines import LineModel
from ...reading.receptors import Placement
from ..maps import Guides, Map, MapSettings
from .sources import SourceGroup

#: In metres: a smaller gap between two segments is closed.
_GAP = 0.25


def guides_of(
    groups: Sequence[SourceGroup], built: Buildings, made: Map, settings: MapSettings
) -> Guides:
    walls: list[Floats] = []
    edges: list[Floats] = []
    axes: list[Floats] = []
    beds = [np.empty((0, 4, 2))]
    for group in groups:
        model = cast(LineModel, group.model)
        if index := model.obstacles.edges:
            walls.append(index.edges.ends[index.edges.barrier >= 0])
            edges.append(index.edges.ends[index.edges.barrier < 0])
        if way := group.alignment:
            heights, sharp = (model.source_height, settings.height), model.settings.shadow_only
            edges.append(shadow_ends(way, model.site.terrain, *heights, sharp))
            axes.append(way.segments.offset(0.0)[way.open])
            left, right = (way.segments.offset(n * way.each("width")[:, None]) for n in (0.5, -0.5))
            beds.append(np.concatenate([left, right[:, ::-1]], axis=1)[way.open])
    return Guides(
        walls=_lines(walls),
        edges=_lines(edges),
        ridges=_lines(axes),
        ways=shapely.polygons(np.concatenate(beds)),
        places=_at_facades(built, made, settings.height),
        matters=settings.matters,
    )


def _lines(parts: list[Floats]) -> Shapes:
    """From segments that mostly follow each other, and of which several groups may have the same."""
    ends = np.concatenate([np.empty((0, 2, 2)), *parts])
    meets = np.flatnonzero(np.hypot(*(ends[1:, 0] - ends[:-1, 1]).T) < _GAP)
    ends[meets, 1] = ends[meets + 1, 0]
    return joined_lines(np.unique(ends.reshape(-1, 4), axis=0).reshape(-1, 2, 2))


def _at_facades(built: Buildings, made: Map, height: float) -> Floats:
    """The receptors' usual places, at which an assessment has heard the levels already."""
    area = made.cells.frame if made.outline is None else made.outline
    near, usual = np.sort(built.tree.query(area, predicate="intersects")), Placement()
    near = near[built.height[near] >= height]
    if not len(near):
        return np.empty((0, 2))
    spacing = max(usual.spacing, made.cells.size / 2)
    return facade_points(built.shapes[near], spacing, usual.off_facade, built)[0]
