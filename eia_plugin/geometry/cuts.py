"""A vertical plane across the sources, and what stands in it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from .arrays import Floats, Ints
from .rays.edges import find_edges
from .route.alignment import Alignment
from .scene import Site


@dataclass(frozen=True)
class Cut:
    """Offsets are from the source's centreline, and positive on its left."""

    origin: Floats
    direction: Floats
    first: float
    last: float

    def at(self, offsets: Floats) -> Floats:
        return self.origin + offsets[:, None] * self.direction

    @property
    def line(self) -> shapely.LineString:
        return shapely.LineString(self.at(np.array([self.first, self.last])))

    def crossings(self, ends: Floats) -> tuple[Ints, Floats, Floats]:
        """The segments that it crosses: each one, the offset, and the share of its length."""
        relative = ends - self.origin
        aside = relative[..., 1] * self.direction[0] - relative[..., 0] * self.direction[1]
        segment = np.flatnonzero((aside[:, 0] > 0) != (aside[:, 1] > 0))
        share = aside[segment, 0] / (aside[segment, 0] - aside[segment, 1])
        offset = _between(relative[segment] @ self.direction, share)
        within = (offset >= self.first) & (offset <= self.last)
        return segment[within], offset[within], share[within]


def _between(pairs: Floats, share: Floats) -> Floats:
    return pairs[:, 0] + share * (pairs[:, 1] - pairs[:, 0])


def ways_in(cut: Cut, alignment: Alignment) -> list[dict[str, Any]]:
    """The open-air roads or tracks: offset, surface, width, parapet and form."""
    segment, offset, share = cut.crossings(alignment.ends)
    columns = zip(
        offset.tolist(),
        _between(alignment.segments.surface[segment], share).tolist(),
        alignment.each("width")[segment].tolist(),
        alignment.each("parapet")[segment].tolist(),
        alignment.form_words(segment),
    )
    ways = [
        dict(zip(("offset", "surface", "width", "parapet", "form"), values)) for values in columns
    ]
    return [way for way in ways if way["form"] != "tunnel"]


def barriers_in(
    cut: Cut, site: Site, alignment: Alignment | None
) -> list[tuple[float, float, float]]:
    """Offset, base and top."""
    edges = find_edges(site, alignment)
    segment, offset, share = cut.crossings(edges.ends)
    tops = _between(edges.top[segment], share)
    found = zip(edges.barrier[segment], offset.tolist(), tops.tolist())
    return [
        (at, top - site.barriers[number].height, top) for number, at, top in found if number >= 0
    ]


def buildings_in(cut: Cut, site: Site) -> list[tuple[float, float, float]]:
    """From, to and roof."""
    buildings, found = site.buildings, []
    roofs = site.tops(buildings)
    for building in buildings.tree.query(cut.line, predicate="intersects"):
        for part in shapely.get_parts(shapely.intersection(cut.line, buildings.shapes[building])):
            offsets = (shapely.get_coordinates(part) - cut.origin) @ cut.direction
            found.append((float(offsets.min()), float(offsets.max()), float(roofs[building])))
    return found
