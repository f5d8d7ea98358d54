"""Generated scenes as plain tables, and the road study on them without QGIS."""

import numpy as np
import shapely
from shapely import affinity

from eia_plugin.propagation.settings import Propagation
from eia_plugin.reading.roads import RoadRules
from eia_plugin.reading.site import Surroundings
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Table
from eia_plugin.studies.noise.road_sources import RoadInput
from eia_plugin.studies.noise.study import NoiseJob, assess_noise


def table(features):
    """From (shape, attributes) pairs; None for none."""
    if not features:
        return None
    names = list(dict.fromkeys(name for _, values in features for name in values))
    rows = [[values.get(name) for name in names] for _, values in features]
    return Table("test", names, rows, range(len(rows)), [shape for shape, _ in features])


def column(result, name):
    return next(values for field, values in result.columns.items() if field.name == name)


def day_levels(roads, places, buildings=(), barriers=(), method="hj1358", soft=False, **settings):
    """``places`` are (x, y, height)."""
    points = [(shapely.Point(x, y), {"height": float(h)}) for x, y, h in places]
    site = Surroundings(table(buildings), table(points), table(barriers), soft_ground=soft)
    given = RoadInput(table(roads), rules=RoadRules(method))
    return column(assess_noise(given, NoiseJob(site, Propagation(**settings)), Log()).points, "ld")


def town(seed, count=70):
    """Bent roads among houses, slabs and towers: roads, buildings, and free places to listen."""
    random = np.random.default_rng(seed)
    x = np.linspace(-320, 320, 9)
    main = shapely.LineString(np.column_stack([x, 25 * np.sin(x / 140 + random.uniform(0, 6))]))
    lane = shapely.LineString([(60, -240), (45, -90), (70, 70), (150, 230)])
    roads = [
        (main, {"qs_day": 1500, "vs_day": 80}),
        (lane, {"qs_day": 150, "vs_day": 70, "law": "15lg"}),
    ]
    buildings = []
    while len(buildings) < count:
        cx, cy, width, depth = *random.uniform(-210, 210, 2), *random.uniform((9, 8), (45, 18))
        shape = shapely.box(cx, cy, cx + width, cy + depth)
        if random.random() < 0.25:
            shape = shape.union(shapely.box(cx, cy, cx + 7, cy + depth + 14))
        shape = affinity.rotate(shape, random.choice([0, 0, 12, 40]))
        others = [main.buffer(9), lane.buffer(4), *(b for b, _ in buildings)]
        if shapely.distance(shape, others).min() > 1.5:
            buildings.append((shape, {"height": float(random.choice([3, 6, 6, 9, 18, 18, 54]))}))
    built = shapely.union_all([shape for shape, _ in buildings])
    ring = built.buffer(1.0).boundary
    places = [ring.interpolate(share, normalized=True) for share in random.random(60)]
    return roads, buildings, [(p.x, p.y) for p in places if built.distance(p) > 0.5]


def estate(turn=0.0):
    """Four rows of six-storey slabs beside a road, with lanes between them: roads and buildings."""
    road = shapely.LineString([(-600, 0), (600, 0)])
    slabs = [
        shapely.box(x, y, x + 60, y + 12)
        for row, y in enumerate(range(30, 160, 38))
        for x in np.arange(-180, 150, 72) + 25 * (row % 2)
    ]
    return (
        [(road, {"qs_day": 1500, "vs_day": 80})],
        [(affinity.rotate(slab, turn), {"height": 18.0}) for slab in slabs],
    )
