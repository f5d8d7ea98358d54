"""Contour lines and spot heights as points with an altitude."""

from __future__ import annotations

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Shapes, densified, groups
from ..schema.account import Entry, Z
from ..schema.fields.inputs import ALTITUDE
from ..schema.guessing.questions import Question, Sign
from ..schema.log import InputError, Log
from ..schema.records import Records, Table
from ..schema.result import objects
from ..schema.text import later, tr
from .lines import UNKNOWN_Z

#: Along a contour, so that triangles run between contours and not along them.
_STEP = 10.0
#: A spike is this many metres beyond five times the spread of about so many points round it.
_SPIKE, _NEIGHBOURS = 15.0, 8
#: In metres: no ground has so great a range of altitudes with no point in it.
_GAP = 100.0
SPIKES = Question(
    "odd_altitudes",
    later("Altitudes that are far from those round them"),
    {"left_out": later("left out"), "taken": later("used as they are")},
)


def own_altitudes(shapes: Shapes) -> Floats:
    """Each shape's highest Z; NaN where it has none."""
    xyz, owner = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    z = np.full(len(shapes), np.nan)
    np.fmax.at(z, owner, np.where(xyz[:, 2] > UNKNOWN_Z, xyz[:, 2], np.nan))
    return z


def surface_points(shapes: Shapes, altitude: Floats) -> Floats:
    """(point, xyz). Where ``altitude`` is NaN, the shape's own Z holds."""
    dense = shapes.copy()
    level = ~np.isnan(altitude) & (shapely.get_dimensions(shapes) > 0)
    dense[level] = densified(shapely.force_2d(shapes[level]), _STEP)
    xyz, owner = shapely.get_coordinates(dense, include_z=True, return_index=True)
    xyz[:, 2] = np.where(np.isnan(altitude[owner]), xyz[:, 2], altitude[owner])
    return np.asarray(xyz[xyz[:, 2] > UNKNOWN_Z])


def level_altitudes(shapes: Shapes) -> Floats:
    """The Z of the shapes that have one all along; NaN for the others."""
    xyz, owner = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    z = own_altitudes(shapes)
    z[owner[~(np.abs(xyz[:, 2] - z[owner]) < 1e-3)]] = np.nan
    return z


def read_altitudes(table: Table, log: Log) -> Floats:
    """A layer's field wins over its Z. A Z of 0 among others far from it is no altitude."""
    records, shapes = Records(table, [ALTITUDE], log), objects(table.shapes or ())
    given = np.array([record[ALTITUDE] for record in records], dtype=float)
    drawn = own_altitudes(shapes)
    others = np.abs(drawn[(drawn != 0) & ~np.isnan(drawn)])
    unknown = np.isnan(drawn) | ((drawn == 0) & (others.min(initial=np.inf) > 5))
    lost = np.isnan(given) & unknown
    if lost.all():
        text = tr("{layer} has no altitudes. Give it Z values, or the field altitude.")
        raise InputError(text.format(layer=table.title))
    for row in np.flatnonzero(lost):
        records[row].warn(tr("features with no altitude take no part."))
    if np.isnan(given[~lost]).any():
        log.account.enter(Entry(table.title, Z, ALTITUDE.name, "m"))
    altitudes = np.where(np.isnan(given), level_altitudes(shapes), given)
    xyz = surface_points(shapes[~lost], altitudes[~lost])
    return without_spikes(table.title, xyz, log)


def without_spikes(title: str, xyz: Floats, log: Log) -> Floats:
    """Leave out the points that stand like masts or wells: a lost decimal point, or a 0."""
    if len(xyz) < _NEIGHBOURS:
        return xyz
    is_spike = _stand_out(xyz) | _are_apart(xyz[:, 2])
    if not is_spike.any():
        return xyz
    x, y, z = xyz[is_spike][0]
    text = tr("{count} lie far above or below those round them, as {z:g} m at ({x:.0f}, {y:.0f}).")
    signs = [Sign("left_out", text.format(count=is_spike.sum(), x=x, y=y, z=z))]
    taken = log.guess(SPIKES, "", signs, "left_out", layer=title, shape=shapely.Point(x, y))
    return xyz[~is_spike] if taken == "left_out" else xyz


def _are_apart(z: Floats) -> Bools:
    """Whether a wide gap parts each altitude from the middle ones, as it does a mistyped contour's."""
    levels = np.unique(z)
    gap = max(_GAP, float(np.ptp(np.percentile(z, [10, 90]))))
    starts = levels[1:][np.diff(levels) > gap]
    return np.asarray(
        np.searchsorted(starts, z, "right") != np.searchsorted(starts, np.median(z), "right")
    )


def _stand_out(xyz: Floats) -> Bools:
    """Whether each spot is far from the others in its square, and in one that is shifted by half."""
    is_along = (np.diff(xyz[:, 2]) == 0) & (np.hypot(*np.diff(xyz[:, :2], axis=0).T) < _STEP + 0.01)
    is_spike = ~(np.append(is_along, False) | np.append(False, is_along))
    side = _square_side(xyz[:, :2])
    for shift in (0, 0.5):
        cell = np.floor(xyz[:, :2] / side + shift)
        order = np.lexsort((xyz[:, 2], cell[:, 0], cell[:, 1]))
        first, group = groups(cell[order, 0], cell[order, 1])
        count, z = np.diff(first, append=len(xyz)), xyz[order, 2]
        low, high = z[first + count // 4][group], z[first + count - 1 - count // 4][group]
        beyond = np.maximum(low - z, z - high)
        is_odd = (beyond > _SPIKE + 5 * (high - low)) & (count[group] > 3)
        # Where a square has too few points to say, the other decides.
        is_spike[order] &= is_odd | ((count[group] <= 3) & (shift > 0))
    return np.asarray(is_spike)


def _square_side(xy: Floats) -> float:
    """The side in metres of squares that usually hold enough points to compare."""
    for side in 20.0 * 2 ** np.arange(8):
        cell = np.floor(xy / side)
        if len(xy) >= _NEIGHBOURS * len(np.unique(cell[:, 0] + 1j * cell[:, 1])):
            break
    return float(side)
