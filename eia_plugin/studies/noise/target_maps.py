"""What is mapped for protected targets: the ground of their sheets, and the tall ones' sections."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Shapes
from ...geometry.cuts import Cut
from ...geometry.mesh.break_lines import segments_of
from ...geometry.sheet_frames import target_frame
from ...reading import shapes
from ...reading.cuts import Section
from ...reading.targets import TargetLayer
from ...schema.fields.barriers import STATUS
from ...schema.log import Log, Progress, part_of
from ...schema.records import Records, Table
from ...schema.result import objects
from ..maps import MapSettings
from .cross_section import section_charts
from .noise_map import NoiseField
from .target_places import nearest_feet

#: A target with a building of this many storeys gets a vertical section.
TALL_STOREYS = 4
#: Metres that are mapped beyond a sheet's frame, which a report sets from the buildings alone.
_SPARE = 30.0
#: These sections are about half as wide as those of the tool, and have this share of their columns and rows.
_FINENESS = 0.6


def sheet_areas(targets: TargetLayer, sources: Shapes) -> Shapes:
    frames = objects(target_frame(outline, sources)[0] for outline in targets.shapes)
    return np.asarray(shapely.buffer(frames, _SPARE, join_style="mitre"))


def round_targets(settings: MapSettings, targets: TargetLayer, sources: Shapes) -> MapSettings:
    """Only their sheets, with a corridor wide enough for the whole of each that reaches into it."""
    tree = shapely.STRtree(sources)
    near = targets.shapes[
        tree.query_nearest(targets.shapes, settings.corridor, all_matches=False)[0]
    ]
    corners = shapely.points(shapely.get_coordinates(near))
    farthest = tree.query_nearest(corners, return_distance=True, all_matches=False)[1].max(
        initial=0
    )
    within = shapely.union_all(sheet_areas(targets, sources))
    corridor = max(settings.corridor, float(farthest))
    legs = shapely.STRtree(
        shapely.linestrings(segments_of(sources[shapely.get_dimensions(sources) == 1]))
    )
    matters = partial(_on_a_targets_side, shapely.STRtree(targets.shapes), legs)
    return replace(settings, within=within, corridor=corridor, matters=matters)


def _on_a_targets_side(targets: shapely.STRtree, sources: shapely.STRtree, xy: Floats) -> Bools:
    """Which points have no road or track between them and the nearest target."""
    points = shapely.points(xy)
    ways = shapely.shortest_line(points, targets.geometries[targets.nearest(points)])
    return np.bincount(sources.query(ways, predicate="intersects")[0], minlength=len(xy)) == 0


def beside_new_walls(
    settings: MapSettings, walls: Table, targets: TargetLayer | None, sources: Shapes, log: Log
) -> MapSettings | None:
    """The part of a map that is drawn again with the measures; None where no wall is new."""
    new = [r for r in Records(walls, [STATUS], log) if r[STATUS] != "existing"]
    lines = objects(shapely.linestrings(xyz[:, :2]) for r in new for xyz in shapes.lines(r))
    if targets is None or not len(lines):
        return settings if len(lines) else None
    areas = sheet_areas(targets, sources)
    touched = np.unique(shapely.STRtree(areas).query(lines, predicate="intersects")[1])
    return replace(settings, within=shapely.union_all(areas[touched])) if len(touched) else None


def tall_sections(field: NoiseField, progress: Progress) -> list[dict[str, Any]]:
    """Charts through each tall target's nearest tall building, square to the project's line."""
    layer, site, charts = field.study.layer, field.study.site, []
    lines = [(g, g.alignment) for s in field.heard.layers if (g := s.as_built).alignment]
    if layer is None or layer.targets is None or not lines:
        return []
    tall = (layer.buildings.floors >= TALL_STOREYS) & (layer.target >= 0)
    targets = np.unique(layer.target[tall])
    for number, target in enumerate(targets):
        own = layer.middles[tall & (layer.target == target)]
        found = [
            nearest_feet(alignment, segments, own)
            for group, alignment in lines
            if len(
                segments := np.flatnonzero(
                    alignment.open & (group.of_project | ~group.of_project.any())
                )
            )
        ]
        if not found:
            continue
        xy, feet = min(found, key=lambda pair: pair[1].distance.min())
        first = int(feet.distance.argmin())
        distance, sign = float(feet.distance[first]), 1 if feet.left[first] else -1
        if 1 < distance < field.study.job.placement.corridor:
            ends = sorted([-sign * _SPARE, sign * max(distance + 2 * _SPARE, 100.0)])
            cut = Cut(feet.xy[first], sign * (xy[first] - feet.xy[first]) / distance, *ends)
            section = Section(layer.targets.names[target], cut, float(feet.chainage[first]), ())
            watch = part_of(progress, number, len(targets))
            charts += section_charts(section, field.heard, site, np.inf, watch, _FINENESS)
    return charts
