"""Contour lines and spot heights as points with an altitude."""

from __future__ import annotations

import numpy as np
import shapely

from ..geometry.arrays import Floats, Shapes, densified
from ..schema.account import Entry, Z
from ..schema.fields.inputs import ALTITUDE
from ..schema.log import InputError, Log
from ..schema.records import Records, Table
from ..schema.result import objects
from ..schema.text import tr
from .lines import UNKNOWN_Z

#: Along a contour, so that triangles run between contours and not along them.
_STEP = 10.0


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
    return surface_points(
        shapes[~lost], np.where(np.isnan(given), level_altitudes(shapes), given)[~lost]
    )
