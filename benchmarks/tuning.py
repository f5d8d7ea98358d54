"""What the engine's tuned constants cost in accuracy and save in time.

Each is set finer in turn, on a scene in which it matters.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from unittest.mock import patch

import numpy as np
import shapely

from benchmarks import town
from benchmarks.highway import ground
from eia_plugin import api
from eia_plugin.geometry.terrain import Grid

_RANDOM = np.random.default_rng(0)
_PLACES = np.column_stack([_RANDOM.uniform(-600, 600, 1500), _RANDOM.uniform(20, 200, 1500)])
_X = np.linspace(-2000, 2000, 81)
_BENT = shapely.LineString(np.column_stack([_X, 60 * np.cos(_X / 400) - 60]))


def _levels(sources: api.RoadInput | api.PlantInput, **site: object) -> np.ndarray:
    points = api.layer("points", [(shapely.Point(xy), {}) for xy in _PLACES])
    job = api.NoiseJob(api.Surroundings(receptors=points, **site))
    return api.columns(api.assess_noise(sources, job, api.Log()).points)["ld"]


def _road(**fields: float) -> api.RoadInput:
    return api.RoadInput(api.layer("road", [(_BENT, {"qs_day": 1200, "vs_day": 80, **fields})]))


def _streets() -> np.ndarray:
    return api.columns(town.run(600, radius=500, reflections=False)[1].points)["ld"]


def _echoing() -> np.ndarray:
    return api.columns(town.run(600, radius=250)[1].points)["ld"]


def _curve() -> np.ndarray:
    x = np.arange(-2000, 2001, 10.0)
    road = shapely.LineString(np.column_stack([x, 60 * np.cos(x / 400) - 60]))
    traffic = {"qs_day": 1200, "vs_day": 80, "lanes": 4, "width": 24, "elev": 3}
    corners = np.random.default_rng(1).uniform((-700, 30), (700, 190), (250, 2))
    houses = [(shapely.box(*xy, *(xy + 10)), {"height": 7}) for xy in corners]
    sources = api.RoadInput(api.layer("road", [(road, traffic)]))
    hills = Grid(ground(*np.meshgrid(*[np.arange(-2500, 2500, 10.0)] * 2)), -2500, 2500, 10)
    return _levels(sources, buildings=api.layer("houses", houses), soft_ground=True, terrain=hills)


def _walls() -> np.ndarray:
    walls = [(shapely.LineString([(x, 12), (x + 150, 12)]), {"height": 4}) for x in (-400, 0, 300)]
    return _levels(_road(width=20, elev=2), barriers=api.layer("walls", walls))


def _hills() -> np.ndarray:
    x, y = np.meshgrid(*[np.arange(-2500, 2500, 10)] * 2)
    return _levels(_road(), terrain=Grid(12 * np.sin(x / 90) * np.sin(y / 60), -2500, 2500, 10))


def _trees() -> np.ndarray:
    belts = [(shapely.box(x, 10, x + 30, 45), {}) for x in range(-800, 800, 55)]
    return _levels(_road(), foliage=api.layer("trees", belts))


def _site() -> np.ndarray:
    machine = [(shapely.box(-100, -40, 100, 10), {"level": 90, "ref_dist": 5})]
    return _levels(api.PlantInput(api.layer("site", machine), spread=True))


#: The constant, its finer value and the scene.
TRIALS: list[tuple[str, object, Callable[[], np.ndarray]]] = [
    ("geometry.rays.wedges._GRADES", ((np.inf, 1, 1, 0.02),), _streets),
    ("geometry.rays.wedges._BEHIND", 1000.0, _streets),
    ("geometry.rays.wedges._CLOSING_DISTANCE", 15.0, _streets),
    ("geometry.rays.pieces._END_ON_STEP", 0.03, _streets),
    ("propagation.batches._BATCH_ELEMENTS", 100_000, _streets),
    ("propagation.batches._BATCH_ELEMENTS", 5_000_000, _streets),
    ("geometry.rays.first_legs._GRADES", ((0.8, 0.001, 1e9),) * 3, _echoing),
    ("geometry.rays.echoes._GRADES", ((0.4, 0.03),) * 3, _echoing),
    ("propagation.line_scene._MANY", 10**9, _curve),
    ("propagation.line_view.EDGE_PARTS", 6000, _walls),
    ("propagation.line_scene._BELT_SIZE", 0.01, _trees),
    ("geometry.rays.relief._MOST_SAMPLES", 400, _hills),
    ("geometry.places._SPREAD_POINTS", 6000, _site),
]


def _timed(scene: Callable[[], np.ndarray]) -> tuple[np.ndarray, float]:
    start = time.process_time()
    return scene(), time.process_time() - start


def trials() -> Iterator[tuple[str, np.ndarray, float]]:
    """Each trial's name, the changes in level, and its time against the usual."""
    _streets()
    for name, value, scene in TRIALS:
        usual, seconds = _timed(scene)
        with patch(f"eia_plugin.{name}", value):
            finer, longer = _timed(scene)
        yield f"`{name.rpartition('.')[2]}` = {value}", np.abs(finer - usual), longer / seconds
