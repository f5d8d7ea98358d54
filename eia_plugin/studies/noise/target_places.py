"""Where each protected target lies beside the project: the geometry of the survey table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, Shapes
from ...geometry.route.alignment import Alignment, Feet
from ...geometry.scene import Site
from ...reading.receptors import Receptors
from .sources import SourceGroup, Sources


def target_places(
    layers: Sequence[Sources], receptors: Receptors, site: Site, strips: Floats
) -> dict[str, Any]:
    """By name: the width of the class 4a strip there, and each side, measured to the footprints."""
    members, places = receptors.members, {}
    groups = [layer.as_built for layer in layers]
    for target in np.unique(members.target[members.target >= 0]).tolist() if members else ():
        own = np.flatnonzero(np.asarray(members and members.target) == target)
        own = own[np.unique(receptors.homes[own], return_index=True)[1]]
        shapes, hosted = shapely.points(receptors.xy[own]), receptors.host[own] >= 0
        shapes[hosted] = site.buildings.shapes[receptors.host[own[hosted]]]
        together = shapely.geometrycollections(shapes).convex_hull
        group = min(groups, key=lambda g: shapely.distance(g.shapes, together).min())
        if group.alignment is None:
            distance = float(shapely.distance(shapes[:, None], group.shapes).min())
            sides: list[dict[str, Any]] = [{"centre": distance}]
        else:
            sides = _sides(group, group.alignment, shapes, site)
        for side in sides:
            rows = own[side.get("homes", slice(None))]
            side["homes"] = [str(name) for name in receptors.name[rows]]
        name = members.targets.names[target] if members else ""
        places[name] = {"strip": float(strips[own].max()), "sides": sides}
    return places


def nearest_feet(alignment: Alignment, segments: Ints, shapes: Shapes) -> tuple[Floats, Feet]:
    """Each shape's point that is nearest to some segments, and its foot on them."""
    tree = shapely.STRtree(alignment.shapes[segments])
    segment = segments[tree.query_nearest(shapes, all_matches=False)[1]]
    xy = shapely.get_coordinates(shapely.shortest_line(shapes, alignment.shapes[segment]))[::2]
    return xy, alignment.feet(xy, segment)


def _sides(
    group: SourceGroup, alignment: Alignment, shapes: Shapes, site: Site
) -> list[dict[str, Any]]:
    segments = np.flatnonzero(group.of_project | ~group.of_project.any())
    left, sides = nearest_feet(alignment, segments, shapely.centroid(shapes))[1].left, []
    xy, feet = nearest_feet(alignment, segments, shapes)
    for side, homes in (("left", np.flatnonzero(left)), ("right", np.flatnonzero(~left))):
        if not len(homes):
            continue
        first = homes[feet.distance[homes].argmin()]
        segment = feet.segment[first]
        # Chainages along different lines do not compare, so the nearest line gives them all.
        run = segments[alignment.segments.run[segments] == alignment.segments.run[segment]]
        corners = nearest_feet(
            alignment, run, shapely.points(shapely.get_coordinates(shapes[homes]))
        )[1]
        abreast = np.unique(corners.segment)
        width = float(alignment.each("width")[segment])
        sides.append(
            {
                "side": side,
                "homes": homes,
                "source": str(group.ids[alignment.source[segment]]),
                "sources": [str(n) for n in dict.fromkeys(group.ids[alignment.source[abreast]])],
                "chainages": [float(corners.chainage.min()), float(corners.chainage.max())],
                "forms": list(dict.fromkeys(alignment.form_words(abreast))),
                "rise": float(site.terrain.altitude(xy[[first]])[0] - feet.surface[first]),
                "centre": float(feet.distance[first]),
                "edge": max(float(feet.distance[first]) - width / 2, 0.0) if width else None,
            }
        )
    return sides
