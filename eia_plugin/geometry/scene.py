"""The things on the ground, as the layers describe them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from .arrays import Floats, Ints, Shapes
from .terrain import Terrain

FACADE_ABSORPTION = 0.1
LINING = 0.1


class Form(IntEnum):
    GRADE = 0
    EMBANKMENT = 1
    CUTTING = 2
    VIADUCT = 3
    TUNNEL = 4


@dataclass(frozen=True)
class Profile:
    """A line's cross-section. Lines with equal shapes and profiles measure the same."""

    #: The surface above the ground, where the vertices do not give it.
    elev: float = 0.0
    #: None follows the sign of the surface's height.
    form: Form | None = None
    width: float = 0.0
    parapet: float = 0.0
    #: The radiating lines' offsets from the centreline, symmetric about it.
    lanes: tuple[float, ...] = (0.0,)
    #: For one equivalent lane: the offset of the outer lane centres that it stands for.
    spread: float = 0.0
    #: False for a track, whose directivity already holds its own edges.
    screens_itself: bool = True
    #: The absorption of a tunnel's lining.
    lining: float = LINING
    #: A cutting has upright walls, and no side slopes.
    upright: bool = False
    #: The part of the traffic that runs on the lanes to the left, looking along the line.
    left_share: float = 0.5


@dataclass(frozen=True)
class SourceLine:
    """One part of a road or track feature."""

    source: int
    xy: Floats
    profile: Profile = Profile()
    chain0: float = 0.0
    #: The surface at each vertex: its height above the ground, or its altitude.
    z: Floats | None = None
    z_is_altitude: bool = False

    @cached_property
    def stations(self) -> Floats:
        """Each vertex's distance along the line."""
        return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(self.xy, axis=0).T))])


@dataclass(frozen=True)
class Barrier:
    xy: Floats
    height: float
    #: The base above the ground; None stands it on the viaduct or embankment that it follows.
    elev: float | None = None
    nrc: float = 0.7
    #: ``road`` or ``track`` for one on such a viaduct: other kinds of source pass beneath it.
    deck: str | None = None
    #: The height at the last vertex, where the top slopes.
    height_end: float | None = None
    #: In each octave band, where `nrc` does not stand for them all.
    absorb: tuple[float, ...] | None = None
    #: It is yet to be built, and so takes no part in today's levels.
    is_new: bool = False
    #: What messages call the feature that it was read from.
    name: Any = None

    @property
    def absorption(self) -> tuple[float, ...]:
        return self.absorb or (self.nrc,) * 8

    @property
    def mean_height(self) -> float:
        return self.height if self.height_end is None else (self.height + self.height_end) / 2

    def screens(self, kind: str) -> bool:
        return self.deck in (None, kind)


def _no_shapes() -> Shapes:
    return np.empty(0, dtype=object)


@dataclass(frozen=True)
class Areas:
    """Valid polygons, each with a height above the ground where that has a meaning."""

    shapes: Shapes = field(default_factory=_no_shapes)
    height: Floats = field(default_factory=lambda: np.empty(0))

    def __len__(self) -> int:
        return len(self.shapes)

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.shapes)

    def holding(self, xy: Floats) -> tuple[Ints, Ints]:
        """Every pair of a point and an area that it lies in or on."""
        point, area = self.tree.query(shapely.points(xy), predicate="intersects")
        return point, area

    def top_at(self, xy: Floats) -> Floats:
        """The greatest height of the areas at each point; minus infinity outside them all."""
        top = np.full(len(xy), -np.inf)
        point, area = self.holding(xy)
        np.maximum.at(top, point, self.height[area])
        return top


@dataclass(frozen=True)
class Buildings(Areas):
    """Flat-roofed prisms."""

    floors: Ints = field(default_factory=lambda: np.empty(0, dtype=int))
    #: (building, A-weighted and then each octave band): of its façades. None for the usual.
    absorb: Floats | None = None
    #: What each was read from, for the sources indoors.
    features: Sequence[Any] = ()

    @property
    def absorption(self) -> Floats:
        return np.full((len(self), 9), FACADE_ABSORPTION) if self.absorb is None else self.absorb


@dataclass(frozen=True)
class Site:
    """All that lies between the sources and the receptors."""

    buildings: Buildings = field(default_factory=Buildings)
    barriers: tuple[Barrier, ...] = ()
    foliage: Areas = field(default_factory=Areas)
    soft_ground: bool = False
    #: Where the ground is of the other kind than `soft_ground` says.
    other_ground: Areas = field(default_factory=Areas)
    terrain: Terrain = field(default_factory=Terrain)
    #: Metres across for each metre down a cutting's side.
    side_slope: float = 1.5
    #: The ground factor G, as the areas' `height`.
    ground: Areas = field(default_factory=Areas)

    def heard_from(self, kind: str) -> Site:
        """Without the barriers that such a source passes beneath."""
        return replace(self, barriers=tuple(b for b in self.barriers if b.screens(kind)))

    def tops(self, areas: Areas) -> Floats:
        """The altitude of roofs or tree tops, from the ground in the middle of each area."""
        middles = shapely.get_coordinates(shapely.centroid(areas.shapes))
        return self.terrain.altitude(middles) + areas.height
