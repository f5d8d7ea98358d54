"""What a low-noise surface abreast of a target would take, as it is estimated by hand."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ...geometry.arrays import Floats, densified
from ...methods.decibels import gain
from ...schema.fields import outputs
from ..noise.sources import Sources
from .homes import Homes
from .situation import Situation, model_of

#: The surface runs at least this many metres past the buildings, and twice their distance.
_LEAST_OVERRUN = 100.0
#: The road is taken in steps of this length; and as this wide, where its width is not known.
_STEP, _USUAL_WIDTH = 10.0, 7.5


def quiet_surface(
    situation: Situation, homes: Homes, now: Floats, low_noise: float
) -> tuple[float, Floats]:
    """Its area, and the energies (case, receptor) with it.

    The stretch's share of a receptor's sound is that of the angle under which the road is seen.
    """
    layer = next(layer for layer in situation.layers if layer.kind == "road")
    group, alignment = layer.groups[0], model_of(layer).alignment
    over = (now > situation.goals[:, homes.rows]).any(axis=0)
    hull = shapely.geometrycollections(homes.shapes[homes.home[over]]).convex_hull
    road = np.flatnonzero(group.of_project & alignment.open)
    distance = shapely.distance(alignment.shapes[road], hull)
    road = road[distance < situation.study.job.propagation.radius]
    if not len(road):
        return 0.0, now
    xy, owner = shapely.get_coordinates(densified(alignment.shapes[road], _STEP), return_index=True)
    first = np.flatnonzero(owner[1:] == owner[:-1])
    ends, segment = np.stack([xy[first], xy[first + 1]], axis=1), road[owner[first]]
    # (case, step): what the surface leaves of the energy.
    number = [own.kind for own in situation.layers].index("road")
    leaves = np.concatenate(
        [_leaves(layers[number], low_noise, group.ids) for layers in situation.year_layers]
    )[:, alignment.source[segment]]
    nearest = float(np.nanmin(distance))
    reach = math.hypot(nearest, max(_LEAST_OVERRUN, 2 * nearest))
    laid = (shapely.distance(shapely.points(ends.mean(axis=1)), hull) <= reach) & (
        leaves[0] < 0.999
    )
    width = alignment.each("width")[segment]
    area = float(
        (np.hypot(*np.diff(ends, axis=1)[:, 0].T) * np.where(width > 0, width, _USUAL_WIDTH))[
            laid
        ].sum()
    )
    places, place = np.unique(situation.receptors.xy[homes.rows], axis=0, return_inverse=True)
    start, stop = (ends[:, end] @ (1, 1j) - (places @ (1, 1j))[:, None] for end in (0, 1))
    angle = np.abs(np.angle(stop * start.conj()))
    saved = ((1 - leaves) * laid) @ (angle / np.maximum(angle.sum(axis=1, keepdims=True), 1e-9)).T
    whole = np.maximum(situation.now[:, homes.rows], 1e-30)
    own = np.nan_to_num(situation.by_layer[layer.kind][:, homes.rows]) / whole
    return float(round(area, -1)), now * (1 - own * saved[:, place.ravel()])


def _leaves(roads: Sources, low_noise: float, ids: np.ndarray) -> Floats:
    """(period, id): the share of a road's energy that the surface leaves in one year."""
    group = roads.groups[0]
    left = gain(
        np.minimum(low_noise - np.nan_to_num(group.emission.terms[outputs.C_SURFACE][0]), 0)
    )
    if np.array_equal(group.ids, ids):
        return left
    column = {name: n for n, name in enumerate(group.ids)}
    return np.asarray(left[:, [column[name] for name in ids]])
