"""What each number of the standard accuracy costs in level and saves in time.

Each is given its exact value in turn, on a scene in which it matters.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import shapely

from benchmarks import town
from benchmarks.highway import ground
from eia_plugin import api
from eia_plugin.geometry.rays.accuracy import EXACT, STANDARD, Accuracy
from eia_plugin.geometry.terrain import Grid

_RANDOM = np.random.default_rng(0)
_PLACES = np.column_stack([_RANDOM.uniform(-600, 600, 1500), _RANDOM.uniform(20, 200, 1500)])
_X = np.linspace(-2000, 2000, 81)
_BENT = shapely.LineString(np.column_stack([_X, 60 * np.cos(_X / 400) - 60]))


def _levels(
    accuracy: Accuracy, sources: api.RoadInput | api.PlantInput, **site: object
) -> np.ndarray:
    points = api.layer("points", [(shapely.Point(xy), {}) for xy in _PLACES])
    job = api.NoiseJob(
        api.Surroundings(receptors=points, **site), api.Propagation(accuracy=accuracy)
    )
    return api.columns(api.assess_noise(sources, job, api.Log()).points)["ld"]


def _road(**fields: float) -> api.RoadInput:
    return api.RoadInput(api.layer("road", [(_BENT, {"qs_day": 1200, "vs_day": 80, **fields})]))


def _streets(accuracy: Accuracy) -> np.ndarray:
    return api.columns(town.run(600, radius=500, reflections=False, accuracy=accuracy)[1].points)[
        "ld"
    ]


def _echoing(accuracy: Accuracy) -> np.ndarray:
    return api.columns(town.run(600, radius=250, accuracy=accuracy)[1].points)["ld"]


def _curve(accuracy: Accuracy) -> np.ndarray:
    x = np.arange(-2000, 2001, 10.0)
    road = shapely.LineString(np.column_stack([x, 60 * np.cos(x / 400) - 60]))
    traffic = {"qs_day": 1200, "vs_day": 80, "lanes": 4, "width": 24, "elev": 3}
    corners = np.random.default_rng(1).uniform((-700, 30), (700, 190), (250, 2))
    houses = [(shapely.box(*xy, *(xy + 10)), {"height": 7}) for xy in corners]
    sources = api.RoadInput(api.layer("road", [(road, traffic)]))
    hills = Grid(ground(*np.meshgrid(*[np.arange(-2500, 2500, 10.0)] * 2)), -2500, 2500, 10)
    return _levels(
        accuracy, sources, buildings=api.layer("houses", houses), soft_ground=True, terrain=hills
    )


def _walls(accuracy: Accuracy) -> np.ndarray:
    walls = [(shapely.LineString([(x, 12), (x + 150, 12)]), {"height": 4}) for x in (-400, 0, 300)]
    return _levels(accuracy, _road(width=20, elev=2), barriers=api.layer("walls", walls))


def _hills(accuracy: Accuracy) -> np.ndarray:
    x, y = np.meshgrid(*[np.arange(-2500, 2500, 10)] * 2)
    return _levels(
        accuracy, _road(), terrain=Grid(12 * np.sin(x / 90) * np.sin(y / 60), -2500, 2500, 10)
    )


def _trees(accuracy: Accuracy) -> np.ndarray:
    belts = [(shapely.box(x, 10, x + 30, 45), {}) for x in range(-800, 800, 55)]
    return _levels(accuracy, _road(), foliage=api.layer("trees", belts))


def _site(accuracy: Accuracy) -> np.ndarray:
    machine = [(shapely.box(-100, -40, 100, 10), {"level": 90, "ref_dist": 5})]
    return _levels(accuracy, api.PlantInput(api.layer("site", machine), spread=True))


_Scene = Callable[[Accuracy], np.ndarray]
#: The numbers that are changed together, and the scene.
TRIALS: list[tuple[str, _Scene]] = [
    ("wedges grades belt_size", _streets),
    ("closing_share", _streets),
    ("end_on_step", _streets),
    ("hidden_reflections", _echoing),
    ("grades", _echoing),
    ("paths_per_draw", _curve),
    ("sparser_reflected ground_wedge", _curve),
    ("edge_parts", _walls),
    ("belt_size", _trees),
    ("ground_step most_ground_steps", _hills),
    ("surface_tolerance", _hills),
    ("spread_points", _site),
]


def _timed(scene: _Scene, accuracy: Accuracy) -> tuple[np.ndarray, float]:
    start = time.process_time()
    return scene(accuracy), time.process_time() - start


def trials() -> Iterator[tuple[str, np.ndarray, float]]:
    """Each trial's name, the changes in level, and its time against the usual."""
    _streets(STANDARD)
    for names, scene in TRIALS:
        usual, seconds = _timed(scene, STANDARD)
        exact = {name: getattr(EXACT, name) for name in names.split()}
        finer, longer = _timed(scene, replace(STANDARD, **exact))
        yield f"`{names}`", np.abs(finer - usual), longer / seconds
