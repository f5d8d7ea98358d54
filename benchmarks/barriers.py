"""Designing the barriers of a 5 km road through 2000 houses."""

from __future__ import annotations

import time

import numpy as np
import shapely

from benchmarks.town import table
from eia_plugin.reading.site import Surroundings
from eia_plugin.schema.log import Log
from eia_plugin.studies.barriers.design import WallRules, design_barriers
from eia_plugin.studies.barriers.results import WindowRules, barrier_results
from eia_plugin.studies.noise.road_sources import RoadInput
from eia_plugin.studies.noise.study import NoiseJob


def run() -> tuple[float, float]:
    """Seconds, and the share of the receptors over their limit that were cured."""
    random, x = np.random.default_rng(0), np.arange(0, 5001, 25.0)
    axis = shapely.LineString(np.column_stack([x, 150 * np.sin(x / 900)]))
    roads = table(
        "qs_day ql_day qs_night ql_night v_design lanes width road_class",
        [[1600, 250, 350, 70, 100, 4, 24, "expressway"]],
        [axis],
    )
    plots = random.choice(250 * 12, 2000, replace=False)
    along, row = 10 + 20.0 * (plots // 12), plots % 12
    aside = 150 * np.sin(along / 900) + (45 + 26 * (row // 2)) * (1 - 2 * (row % 2))
    houses = shapely.box(along - 6, aside - 5, along + 6, aside + 5)
    buildings = table(
        "floors households",
        [[n, n] for n in random.choice([1, 2, 2, 3, 6], 2000).tolist()],
        list(houses),
    )
    start = time.perf_counter()
    design = design_barriers(
        RoadInput(roads), NoiseJob(Surroundings(buildings, soft_ground=True)), WallRules(), Log()
    )
    columns = barrier_results(design, 0.1, WindowRules(), roads).noise.points.columns
    outcome = next(values for field, values in columns.items() if field.name == "outcome")
    return time.perf_counter() - start, float(
        (outcome == "cured").sum() / (outcome != "complies").sum()
    )
