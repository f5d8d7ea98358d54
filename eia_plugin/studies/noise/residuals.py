"""Setting the model against the existing sites: where each stands, and which it misses."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints
from ...geometry.receptors import EAR_HEIGHT, FACADE_OFFSET, storey_heights
from ...geometry.scene import Buildings
from ...reading.measured import MeasuredSite
from ...schema.log import Log
from ...schema.text import tr

#: A residual of more decibels than this casts doubt on the traffic or the measurement.
DOUBTFUL = 3.0
#: A site within this many metres of a building is on that building's floors.
_AT_BUILDING = 10.0


def warn_of_residuals(
    sites: Sequence[MeasuredSite], measured: Floats, residual: Floats, log: Log
) -> None:
    """Names the sites that the model misses, or cannot be set against. Arrays are (period, site)."""
    for site, levels, values in zip(sites, measured.T, residual.T):
        if (np.isnan(values) & np.isfinite(levels)).any():
            text = tr(
                "existing sites that are no louder than the background, or that no traffic "
                "reaches, correct nothing."
            )
            log.warn(text, "MEASURED", site.name)
        if (np.abs(values) > DOUBTFUL).any():
            text = tr(
                "at site {site}, measured less modelled is {residual:+.1f} dB. Check today's "
                "traffic, the speeds and the site's place."
            )
            worst = values[np.nanargmax(np.abs(values))]
            log.warn(text.format(site=site.label, residual=worst), "MEASURED")


def mean_residuals(residual: Floats, targets: Sequence[Sequence[int]], target: Ints) -> Floats:
    """The correction (period, receptor) in dB: the mean at its target's sites, or else at all.

    ``residual`` is (period, site), ``targets`` has each site's, and ``target`` each receptor's.
    """
    correction = np.zeros((2, len(target)))
    for period, values in enumerate(residual):
        known = np.isfinite(values)
        correction[period] = values[known].mean() if known.any() else 0.0
        for number in {number for own in targets for number in own}:
            if (own := known & [number in each for each in targets]).any():
                correction[period, target == number] = values[own].mean()
    return correction


def height_of(site: MeasuredSite, built: Buildings) -> float:
    """A site's metres above the ground. A floor is that of the building at which the site stands."""
    if site.floor is None or site.has_height:
        return site.height
    near = built.tree.query_nearest(site.point, _AT_BUILDING) if len(built) else []
    if not len(near):
        return site.height
    return float(EAR_HEIGHT + (site.floor - 1) * storey_heights(built)[near[0]])


def outdoors(site: MeasuredSite, height: float, built: Buildings, log: Log) -> Floats:
    """A site's place in plan. One that was noted within a footprint stood outside its nearest wall."""
    xy = shapely.get_coordinates(site.point)[:1]
    _, building = built.holding(xy)
    if not len(building) or height > built.height[building].max():
        return np.asarray(xy[0])
    text = tr("sites inside a building are taken 1 m outside its nearest wall.")
    log.warn(text, "MEASURED", site.name)
    round_it = built.shapes[building[0]].buffer(FACADE_OFFSET, join_style="mitre").boundary
    return np.asarray(shapely.get_coordinates(shapely.shortest_line(round_it, site.point))[0])
