r"""Line sources as seen by way of walls: the paths, and the roofs on both their legs.

      lane  =======*====*=======          Each beam is cut into wide wedges, whose first legs are
               +--+ \    \                cast from the position. What those cross says how far a
               +--+  \    \  +--+         source can be and still be heard. Wedges that reach the
        o . . . . . . \    \ +--+         wall in the open are then cut finely, at the corners that
    position   ---------+====+-- wall     their second legs pass, and those legs are cast.

`_FirstLegs` are (wide wedge), in order of beam and bearing. `Echoes` are (piece) and (path).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, groups, norm, order_by, ranges, select, single, wrapped
from .beams import Beams
from .mirrors import UNDER_THE_TOP, Clearance, Mirrors
from .outlines import Corners, Outlines, Rays, bearing_key
from .paths import FoldedPaths
from .pieces import Fan, LaneIndex, Pieces, fan_out
from .roofs import Roofs
from .strings import Skyline
from .wedges import DirectWedges, Wedges, wedges_from

#: By the grade of the direct view, in degrees: the widest wedge, and the widest that reaches its
#: wall in the open; and how many radians wide a footprint must look for its corners to count.
#: Tuned against a fifth of each, in Lorient and among rows of slabs, in `benchmarks.tuning`.
_GRADES = ((2.0, 1.0, 0.1), (4.0, 2.0, 0.1), (4.0, 2.0, 0.1))
#: No slope is steeper than this, so that one sum can keep the slopes of all rays apart.
_STEEPEST = 1e3


@dataclass(frozen=True)
class Echoes:
    #: Their positions are the real ones.
    pieces: Pieces
    fan: Fan
    paths: FoldedPaths
    skyline: Skyline
    clearance: Clearance


def find_echoes(
    origins: Floats,
    beams: Beams,
    mirrors: Mirrors,
    index: LaneIndex,
    roofs: Roofs,
    edges: Outlines | None,
    direct: DirectWedges,
) -> Echoes | None:
    pieces = index.in_beams(beams, float(beams.reach.max(initial=0)))
    if not len(pieces.position):
        return None
    first, beam = groups(pieces.position)
    beams, pieces = select(beams, pieces.position[first]), replace(pieces, position=beam)
    top = single(mirrors.top[beams.wall, 0] - UNDER_THE_TOP)
    grades = np.array(_GRADES)[direct.grade[beams.position]].T
    legs = _FirstLegs(origins, beams, top, np.radians(grades[0]), roofs, direct)

    pieces = select(pieces, np.flatnonzero(legs.could_hear(pieces)))
    reach = np.full(len(beams), -np.inf, dtype=np.float32)
    farthest = norm(pieces.across, np.maximum(np.abs(pieces.start), np.abs(pieces.stop)))
    np.maximum.at(reach, pieces.position, farthest)
    lit = replace(beams, reach=np.where(legs.any_open, reach, -np.inf))
    corners = [roofs.walls.corners_in(lit, grades[2])]
    if edges is not None:
        corners.append(edges.corners_in(lit, bends=True))
    wedges, wide = legs.refined(np.radians(grades[1]), corners)

    fan = fan_out(beams.origins, pieces, index, wedges)
    paths, wedge = fan.paths, fan.paths.wedges[0]  # type: ignore[index]
    beyond = paths.distance - beams.fold(paths.position, paths.bearing)
    heard = legs.back[wide][wedge] * beyond < top[paths.position] - paths.source_z
    fan = _some(fan, np.flatnonzero(heard & (fan.length > 0) & (beyond > 0)))
    if not len(fan.piece):
        return None
    first, piece = groups(fan.piece)
    pieces = select(pieces, fan.piece[first])
    folded = FoldedPaths.by_way_of(origins, beams, fan.paths)
    skyline, clearance = _over_roofs(folded, beams, top, roofs, legs, wide)
    return Echoes(
        replace(pieces, position=beams.position[pieces.position]),
        Fan(folded, piece, fan.length),
        folded,
        skyline,
        clearance,
    )


def _some(fan: Fan, path: Ints) -> Fan:
    return Fan(fan.paths.only(path), fan.piece[path], fan.length[path])


class _FirstLegs:
    """The wide wedges, and the roof edges between the position and the wall in each."""

    def __init__(
        self,
        origins: Floats,
        beams: Beams,
        top: Floats,
        step: Floats,
        roofs: Roofs,
        direct: DirectWedges,
    ) -> None:
        self._beams, self._top, span = beams, top, beams.last - beams.first
        counts = np.ceil(span / step).astype(int)
        beam, rank = ranges(0, counts + 1)
        turn = beams.first[beam] + span[beam] * rank / counts[beam]
        cuts = [(beam, wrapped(beams.normal[beam] + turn)), _mirrored(direct.corners, beams)]
        self.wedges = wedges = wedges_from(len(beams), cuts)
        turn = wrapped(wedges.middle - beams.normal[wedges.position])
        used = np.flatnonzero(
            (turn > beams.first[wedges.position]) & (turn < beams.last[wedges.position])
        )
        beam, middle = wedges.position[used], wedges.middle[used]

        position, bearing = beams.position[beam], beams.mirrored(beam, middle)
        order = order_by(position, (bearing + math.pi) / math.tau)
        until = beams.clear(beam, middle, -1)
        found = roofs.walls.cross(Rays(origins, position[order], bearing[order], until[order]))
        ray = order[found.ray]
        by_wedge = order_by(ray)
        ray, self.wall = ray[by_wedge], found.segment[by_wedge]
        #: Each crossing's share of the way to the wall, which a finer wedge keeps.
        fold = beams.fold(beam, middle)[ray]
        self.share = found.distance[by_wedge] / fold
        self.count = np.bincount(used[ray], minlength=len(wedges.key))
        self.first = np.cumsum(self.count) - self.count

        #: The steepest slope from the wall's top back to a roof; outside the beam, too steep.
        self.back = np.full(len(wedges.key), _STEEPEST, dtype=np.float32)
        self.back[used] = -_STEEPEST
        slope = (roofs.top[self.wall] - top[beam][ray]) / (fold * (1 - self.share))
        np.maximum.at(self.back, used[ray], slope)
        self._open = np.zeros(len(wedges.key), dtype=bool)
        self._open[used] = True
        height = roofs.buildings.height[roofs.walls.owner[self.wall]]
        self._open[used[ray[height >= direct.closing[position[ray]]]]] = False
        self.any_open = np.logical_or.reduceat(self._open, wedges.bounds[:-1])

    def could_hear(self, pieces: Pieces) -> Bools:
        """Whether the roofs on some first leg of a piece's beam let its string pass under the top."""
        beams, beam = self._beams, pieces.position
        back = np.minimum.reduceat(self.back, self.wedges.bounds[:-1])[beam]
        longest = single(beams.depth / np.cos(np.maximum(-beams.first, beams.last)))
        nearest = norm(pieces.across, np.maximum(pieces.start, np.minimum(pieces.stop, 0)))
        lowest = pieces.foot_z + np.minimum(pieces.slope * pieces.start, pieces.slope * pieces.stop)
        return (back < 0) | (
            back * np.maximum(nearest - longest[beam], 1) < self._top[beam] - lowest
        )

    def refined(self, step: Floats, corners: list[Corners]) -> tuple[Wedges, Ints]:
        """With the open ones cut finely; and the wide wedge that each lies in."""
        wide, opened = self.wedges, np.flatnonzero(self._open)
        beam, width = wide.position[opened], 2 * (wide.middle - wide.start)[opened]
        counts = np.ceil(width / step[beam] - 0.01).astype(int)
        row, rank = ranges(1, np.maximum(counts - 1, 0))
        cuts = [
            (wide.position, wide.start),
            (beam[row], wide.start[opened[row]] + width[row] * rank / counts[row]),
        ]
        for corner in corners:
            seen = self._open[self._holding(corner.position, corner.bearing)]
            cuts.append((corner.position[seen], corner.bearing[seen]))
        fine = wedges_from(len(self._beams), cuts)
        return fine, self._holding(fine.position, fine.middle)

    def _holding(self, beam: Ints, bearing: Floats) -> Ints:
        return np.searchsorted(self.wedges.key, bearing_key(beam, bearing), side="right") - 1


def _mirrored(corners: Corners, beams: Beams) -> tuple[Ints, Floats]:
    """The corners that stand between positions and their walls: the beam, and the bearing in it."""
    # Each corner comes again a turn later, for the beams that hold the bearing ±π.
    key = 16.0 * corners.position + corners.bearing
    key = np.concatenate([key, key + math.tau])
    order, every = np.argsort(key), np.arange(len(beams))
    start = 16.0 * beams.position + beams.mirrored(every, beams.normal + beams.last)
    first, stop = (
        np.searchsorted(key[order], start + turn) for turn in (0, beams.last - beams.first)
    )
    beam, slot = ranges(first, stop - first)
    corner = order[slot] % max(len(corners.position), 1)
    bearing = beams.mirrored(beam, corners.bearing[corner])
    before = corners.distance[corner] < beams.clear(beam, bearing, -1)
    return beam[before], bearing[before]


def _over_roofs(
    paths: FoldedPaths, beams: Beams, top: Floats, roofs: Roofs, legs: _FirstLegs, wide: Ints
) -> tuple[Skyline, Clearance]:
    bundle, wedge = paths.shared, paths.onward.wedges[0]  # type: ignore[index]
    rays, parent = bundle.rays, np.empty(len(bundle.rays.reach), dtype=int)
    parent[bundle.ray] = wide[wedge]
    fold = beams.fold(rays.position, rays.bearing)
    ray, slot = ranges(legs.first[parent], legs.count[parent])
    onward = roofs.walls.cross(rays)
    wall = np.concatenate([legs.wall[slot], onward.segment])
    skyline = Skyline.from_points(
        np.concatenate([ray, onward.ray]),
        np.concatenate([legs.share[slot] * fold[ray], onward.distance]),
        roofs.top[wall],
        wall,
        bundle.ray,
        paths.distance,
    )

    clearance = Clearance(paths, top[paths.onward.position])
    clearance.back = legs.back[parent][bundle.ray]
    beyond = skyline.distance - fold[skyline.ray]
    slope = (skyline.z - top[rays.position][skyline.ray]) / np.maximum(beyond, 1e-3)
    slope = np.where(beyond > 0, np.clip(slope, -_STEEPEST, _STEEPEST), -_STEEPEST)
    steepest = np.maximum.accumulate(slope + 4 * _STEEPEST * skyline.ray)
    path = np.flatnonzero(skyline.stop > skyline.first)
    so_far = single(steepest[skyline.stop[path] - 1] - 4 * _STEEPEST * bundle.ray[path])
    clearance.onward[path] = np.maximum(clearance.onward[path], so_far)
    # A path that no receptor hears needs no string.
    stop = np.where(clearance.back + clearance.onward < 0, skyline.stop, skyline.first)
    return replace(skyline, stop=stop), clearance
