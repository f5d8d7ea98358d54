"""The Gaussian plume, integrated along straight segments of road.

Each segment is cut at fixed distances upwind of the receptor, so that the spreads change little
over a part, wherever the road's vertices are. Across the wind a part is integrated exactly, with
the spreads taken where most of its contribution comes from.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats, Ints, norm, ranges, sums
from ...methods import exhaust, normal
from ...methods.exhaust import Wind
from ...propagation.batches import Batch, PlanPositions
from ...schema.log import Progress, unwatched

#: The cuts lie at _SCALE·(_GROWTH^k − 1) metres: 0.25 m apart at first, then 5 % of the distance.
_SCALE, _GROWTH = 5.0, 1.05
#: Road that is no further upwind than this is abreast of the receptor, and adds nothing.
_ABREAST = 1e-4
#: Road that is this many σy to the side adds under 10⁻⁷ of what it would on the plume's axis.
_EDGE = 5.7


@dataclass(frozen=True)
class Emitters:
    """Straight segments. Pairs of columns hold the start and the end."""

    ends: Floats
    #: Above the ground.
    height: Floats
    #: (case, segment): Q in mg/(s·m), such as for each scenario and pollutant.
    strength: Floats


@dataclass(frozen=True)
class _Parts:
    position: Ints
    segment: Ints
    #: What the vertical density and Q are multiplied by.
    weight: Floats
    height: Floats
    sigma_z: Floats


class Plumes:
    """Concentrations at fixed points, in any wind."""

    def __init__(self, xy: Floats, height: Floats, threads: int = 0) -> None:
        self._count, self._threads = len(height), threads
        self._positions = PlanPositions(xy, height) if len(height) else None

    def concentrations(self, roads: Emitters, wind: Wind, progress: Progress = unwatched) -> Floats:
        """(case, point), in mg/m³."""
        found = np.zeros((len(roads.strength), self._count))
        if self._positions is None or not len(roads.ends):
            return found

        def job(batch: Batch) -> tuple[Ints, Floats]:
            parts, storeys = _parts(roads, batch.origins, wind), []
            strength = roads.strength[:, parts.segment]
            for z in batch.height:
                share = parts.weight * exhaust.vertical_density(
                    z[parts.position], parts.height, parts.sigma_z
                )
                storeys.append([sums(parts.position, share * q, len(z)) for q in strength])
            real = batch.receptor >= 0
            return batch.receptor[real], np.swapaxes(storeys, 0, 1)[:, real]

        def cost(origins: Floats) -> Ints:
            return np.full(len(origins), len(roads.ends) + 200)

        for receptor, values in self._positions.in_batches(job, cost, self._threads, progress):
            found[:, receptor] = values
        return found


def _parts(roads: Emitters, origins: Floats, wind: Wind) -> _Parts:
    bearing = math.radians(wind.direction)
    upwind = np.array([math.sin(bearing), math.cos(bearing)])
    axes = np.array([upwind, upwind[::-1] * (1, -1)]).T
    # In the wind's own axes, with each segment running upwind.
    ends, here = (roads.ends - origins[0]) @ axes, (origins - origins[0]) @ axes
    turned = (ends[:, 0, 0] > ends[:, 1, 0])[:, None]
    x, y, height = (
        np.where(turned, pair[:, ::-1], pair) for pair in (ends[..., 0], ends[..., 1], roads.height)
    )
    dx, dy, rise = (pair[:, 1] - pair[:, 0] for pair in (x, y, height))
    length = norm(dx, dy)
    speed = exhaust.effective_speed(wind.speed, dx / length)
    initial = exhaust.initial_spread(speed)

    position, segment = np.nonzero(x[:, 1] > here[:, :1] + _ABREAST)
    x0, y0 = x[segment, 0] - here[position, 0], y[segment, 0] - here[position, 1]
    furthest = np.maximum(x0 + dx[segment], _ABREAST)
    widest = exhaust.sigma_y(furthest, initial[segment], wind.stability)
    kept = np.flatnonzero(np.abs(y0 + dy[segment] / 2) - np.abs(dy[segment]) / 2 < _EDGE * widest)
    pair, first, last = _cut(x0[kept], dx[segment[kept]])
    position, segment, x0, y0 = (values[kept[pair]] for values in (position, segment, x0, y0))
    dx, dy, initial = dx[segment], dy[segment], initial[segment]

    def downwind(share: Floats) -> Floats:
        return np.maximum(x0 + share * dx, _ABREAST)

    # First with σy of the part's middle, to find its centre; then with that of the centre.
    centre = (first + last) / 2
    spread = exhaust.sigma_y(downwind(centre), initial, wind.stability)
    _, share = normal.between((y0 + first * dy) / spread, (y0 + last * dy) / spread)
    centre = first + share * (last - first)
    spread = exhaust.sigma_y(downwind(centre), initial, wind.stability)
    density, _ = normal.between((y0 + first * dy) / spread, (y0 + last * dy) / spread)
    return _Parts(
        position,
        segment,
        density / spread * (last - first) * (length / speed)[segment],
        height[segment, 0] + centre * rise[segment],
        exhaust.sigma_z(downwind(centre), initial, wind.stability),
    )


def _cut(start: Floats, run: Floats) -> tuple[Ints, Floats, Floats]:
    """The upwind parts of segments: whose each is, and its ends as shares of the whole."""
    low, high = (
        np.floor(np.log1p(np.maximum(x, 0) / _SCALE) / math.log(_GROWTH)).astype(int)
        for x in (start, start + run)
    )
    owner, step = ranges(low, high - low + 1)
    cuts = np.maximum(_SCALE * (_GROWTH ** np.arange(high.max(initial=0) + 2) - 1), _ABREAST)
    start, run = start[owner], np.maximum(run, 1e-12)[owner]
    first, last = (np.clip((cuts[at] - start) / run, 0, 1) for at in (step, step + 1))
    return owner, first, last
