r"""Line sources as seen by way of walls: the paths, and the roofs on both their legs.

      lane  =======*====*=======          Each beam is cut into wide wedges, whose first legs are
               +--+ \    \                cast from the position. What those cross says how far a
               +--+  \    \  +--+         source can be and still be heard. Wedges that reach the
        o . . . . . . \    \ +--+         wall in the open are then cut finely, at the corners that
    position   ---------+====+-- wall     their second legs pass, and those legs are cast.

`Echoes` are (piece) and (path).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints, groups, norm, ranges, select, single, wrapped
from .beams import Beams
from .first_legs import STEEPEST, FirstLegs, Roofed, cast_first_legs, narrowed
from .mirrors import UNDER_THE_TOP, Clearance, Mirrors
from .outlines import Corners, Outlines
from .paths import FoldedPaths
from .pieces import Fan, LaneIndex, Pieces, fan_out
from .roofs import Roofs
from .sampling import draw_paths
from .strings import Skyline
from .wedges import DirectWedges, Wedges, wedges_from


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
    sampled: bool,
) -> Echoes | None:
    """The reflected paths in some beams: a draw of them if ``sampled``, else all."""
    beams = select(beams, np.flatnonzero(index.may_lie_in(beams)))
    if not len(beams):
        return None
    tops = single(mirrors.top[:, 0] - UNDER_THE_TOP)
    legs, roofed = cast_first_legs(origins, beams, tops[beams.wall], roofs, direct)
    if not len(legs.beam):
        return None
    beams, legs = narrowed(beams, legs)
    top, starts = tops[beams.wall], groups(legs.beam)[0]
    # Behind higher roofs, only a source near the wall has its string pass under the top.
    fold = beams.depth / np.cos(np.maximum(-beams.first, beams.last))
    beyond = (top - index.lowest) / np.maximum(np.minimum.reduceat(legs.back, starts), 1e-6)
    radius = float(beams.reach[0])
    pieces = index.in_beams(replace(beams, reach=np.minimum(radius, fold + beyond)), radius)

    reach = np.full(len(beams), -np.inf, dtype=np.float32)
    farthest = norm(pieces.across, np.maximum(np.abs(pieces.start), np.abs(pieces.stop)))
    np.maximum.at(reach, pieces.position, farthest)
    lit = np.flatnonzero(np.logical_or.reduceat(legs.open, starts) & (reach > 0))
    step, size = (
        direct.graded(name)[beams.position] for name in ("second_leg", "mirrored_corner_size")
    )
    opened = select(replace(beams, reach=reach), lit)
    corners = [roofs.walls.corners_in(opened, size[lit])]
    corners += [edges.corners_in(opened, bends=True)] if edges is not None else []
    corners = [replace(some, position=lit[some.position]) for some in corners]
    wedges, wide = _refined(beams, legs, np.radians(step), corners)

    fan = fan_out(beams.origins, pieces, index, wedges, wide >= 0)
    paths, leg = fan.paths, wide[fan.paths.wedge]
    beyond = paths.distance - beams.fold(paths.position, paths.bearing)
    heard = legs.back[leg] * beyond < top[paths.position] - paths.source_z
    path = np.flatnonzero(heard & (fan.length > 0) & (beyond > 0))
    if not len(path):
        return None
    length = fan.length[path] * legs.weight[leg[path]] * single(beams.share)[paths.position[path]]
    if sampled:
        source = index.lanes.source[pieces.segment][fan.piece[path]]
        some = paths.only(path)
        drawn, length = draw_paths(
            some,
            length,
            source,
            beams.position[some.position],
            direct.accuracy.reflected_parts,
            direct.accuracy,
        )
        path = path[drawn]
    first, piece = groups(fan.piece[path])
    pieces, leg = select(pieces, fan.piece[path[first]]), leg[path]
    folded = FoldedPaths.by_way_of(origins, beams, paths.only(path))
    return Echoes(
        replace(pieces, position=beams.position[pieces.position]),
        Fan(folded, piece, length),
        folded,
        *_over_roofs(folded, top, roofs, legs, roofed, leg),
    )


def _refined(
    beams: Beams, legs: FirstLegs, step: Floats, corners: list[Corners]
) -> tuple[Wedges, Ints]:
    """The wedges with the open ones cut finely; and the first leg of each, or -1 between them."""
    key, width = 4.0 * legs.beam + legs.start, legs.stop - legs.start

    def leg_at(beam: Ints, bearing: Floats) -> Ints:
        turn = wrapped(bearing - beams.normal[beam])
        leg = np.searchsorted(key, 4.0 * beam + turn, side="right") - 1
        return np.where((legs.beam[leg] == beam) & (turn < legs.stop[leg]), leg, -1)

    counts = np.where(legs.open, np.ceil(width / step[legs.beam] - 0.01).astype(int).clip(1), 1)
    leg, rank = ranges(0, counts + 1)
    turn = legs.start[leg] + width[leg] * rank / counts[leg]
    cuts = [(legs.beam[leg], wrapped(beams.normal[legs.beam[leg]] + turn))]
    for corner in corners:
        seen = np.append(legs.open, False)[leg_at(corner.position, corner.bearing)]
        cuts.append((corner.position[seen], corner.bearing[seen]))
    fine = wedges_from(len(beams), cuts)
    return fine, leg_at(fine.position, fine.middle)


def _over_roofs(
    paths: FoldedPaths, top: Floats, roofs: Roofs, legs: FirstLegs, roofed: Roofed, leg: Ints
) -> tuple[Skyline, Clearance]:
    """``top`` is (beam), and ``leg`` each path's first."""
    bundle, rays = paths.shared, paths.shared.rays
    parent = np.empty(len(rays.reach), dtype=int)
    parent[bundle.ray] = leg
    fold = paths.images.fold(rays.position, rays.bearing)
    ray, slot = ranges(legs.first[parent], legs.count[parent])
    onward = roofs.walls.cross(rays)
    wall = np.concatenate([roofed.wall[slot], onward.segment])
    skyline = Skyline.from_points(
        np.concatenate([ray, onward.ray]),
        np.concatenate([roofed.share[slot] * fold[ray], onward.distance]),
        roofs.top[wall],
        wall,
        bundle.ray,
        paths.distance,
    )

    clearance = Clearance(paths, top[paths.onward.position])
    clearance.back = legs.back[leg]
    beyond = skyline.distance - fold[skyline.ray]
    slope = (skyline.z - top[rays.position][skyline.ray]) / np.maximum(beyond, 1e-3)
    slope = np.where(beyond > 0, np.clip(slope, -STEEPEST, STEEPEST), -STEEPEST)
    steepest = np.maximum.accumulate(slope + 4 * STEEPEST * skyline.ray)
    path = np.flatnonzero(skyline.stop > skyline.first)
    so_far = single(steepest[skyline.stop[path] - 1] - 4 * STEEPEST * bundle.ray[path])
    clearance.onward[path] = np.maximum(clearance.onward[path], so_far)
    # A path that no receptor hears needs no string.
    stop = np.where(clearance.back + clearance.onward < 0, skyline.stop, skyline.first)
    return replace(skyline, stop=stop), clearance
