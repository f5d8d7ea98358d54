"""An invented suburb near Suzhou, as plain features: the demo project's input.

It is drawn in metres round (0, 0), and lies at `ORIGIN` in `CRS`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from shapely import affinity
from shapely.ops import substring

CRS = "EPSG:4549"
ORIGIN = (566_000.0, 3_474_000.0)
#: The part that the maps show: west, south, east, north.
VIEW = (-690.0, -490.0, 590.0, 390.0)

Feature = tuple[Any, dict[str, Any]]

YEARS = {"2028": 1.0, "2034": 1.4, "2042": 1.9}


def _alignment(
    x: float, y: float, heading: float, *elements: tuple[float, float]
) -> shapely.LineString:
    """From a start and a heading in degrees: each element's length and radius, left positive."""
    xy, angle = [(x, y)], math.radians(heading)
    for length, radius in elements:
        steps = math.ceil(length / 12) if radius else 1
        for _ in range(steps):
            turn = length / steps / radius if radius else 0.0
            x += length / steps * math.cos(angle + turn / 2)
            y += length / steps * math.sin(angle + turn / 2)
            angle += turn
            xy.append((x, y))
    return shapely.LineString(xy)


EXPRESSWAY = _alignment(-1500, -290, 14, (1050, 0), (640, -1400), (1400, 0))
AVENUE = shapely.LineString([(130, -1100), (130, 1100)])
RAMP = _alignment(-330, -17.5, 4, (130, -900), (117, 0), (150, -190), (140, -330), (62, -170))


def roads() -> list[Feature]:
    highway = {
        "name": "澄阳高速",
        "road_class": "expressway",
        "v_design": 100,
        "lanes": 4,
        "width": 22.0,
        "median": 3.0,
    }
    parts = (
        (0, 1080, {"form": "embankment", "elev": 2.5}),
        (1080, 1280, {"form": "embankment", "elev": 5.0, "gradient": 2.0}),
        (1280, 2120, {"form": "viaduct", "elev": 9.0, "parapet": 1.1}),
        (2120, 2320, {"form": "embankment", "elev": 5.0, "gradient": 2.0}),
        (2320, 3090, {"form": "embankment", "elev": 2.5}),
    )
    mix = {"mix_s": 72, "mix_m": 10, "mix_l": 12, "mix_a": 6, "day_share": 0.88}
    features: list[Feature] = [
        (
            substring(EXPRESSWAY, start, stop),
            {
                "id": "S1",
                **highway,
                **part,
                "chain0": 11_000.0 + start,
                **mix,
                "surface": "low_noise",
            },
        )
        for start, stop, part in parts
    ]
    ramp = {"name": "A 匝道", "v_design": 40, "lanes": 1, "width": 8.5, "ramp": 1, "gradient": 1.5}
    for start, stop, elev in ((0, 170, 5.0), (170, 340, 3.0), (340, RAMP.length, 0.0)):
        features.append(
            (
                substring(RAMP, start, stop),
                {"id": "A", **ramp, "elev": elev, "chain0": float(start), **mix},
            )
        )
    avenue = {
        "id": "Y1",
        "name": "春申大道",
        "road_class": "urban",
        "trunk": 1,
        "v_design": 50,
        "lanes": 4,
        "width": 18.0,
        "median": 2.0,
    }
    town = {"mix_s": 90, "mix_m": 7, "mix_l": 3, "mix_a": 0, "day_share": 0.92}
    return [(AVENUE, {**avenue, **town}), *features]


def traffic() -> list[Feature]:
    opening = {"S1": 22_000, "A": 2_400, "Y1": 7_000}
    return [
        (None, {"id": road, "scenario": year, "pcu": round(pcu * growth)})
        for year, growth in YEARS.items()
        for road, pcu in opening.items()
    ]


def _block(x: float, y: float, width: float, depth: float, turn: float = 0.0) -> shapely.Polygon:
    return affinity.rotate(
        shapely.box(x - width / 2, y - depth / 2, x + width / 2, y + depth / 2), turn
    )


def _village() -> Iterator[Feature]:
    dice = np.random.RandomState(7)
    for row, column in np.ndindex(6, 13):
        x, y = -640 + 21 * column + 9 * (column > 6), 12 + 25 * row
        gap, width, floors = (
            dice.random_sample(),
            dice.uniform(12, 17),
            dice.choice([2, 2, 2, 3]),
        )
        if gap > 0.14 and (row < 5 or 2 < column < 10):
            house = _block(x + dice.uniform(-1.5, 1.5), y + dice.uniform(-2, 2), width, 10)
            values = {
                "name": "陆家浜村",
                "floors": int(floors),
                "households": 1,
                "bg_ld": 48.6,
                "bg_ln": 41.2,
            }
            yield affinity.rotate(house, 12, origin=(-470, 0)), values


def _estates() -> Iterator[Feature]:
    levels = {"bg_ld": 52.4, "bg_ln": 44.3, "now_ld": 55.1, "now_ln": 46.8}
    for row, column in np.ndindex(3, 4):
        x, y = 225 + 88 * column + 22 * (row % 2), 105 + 78 * row - 19 * column
        tower = shapely.union(_block(x, y, 42, 15), _block(x, y + 9, 12, 8))
        floors = (18, 26, 26)[row]
        yield tower, {"name": "澜庭花园", "floors": floors, "households": 4 * floors, **levels}
    for row, column in np.ndindex(4, 4):
        slab = _block(215 + 68 * column, -135 - 36 * row - 15 * column, 54, 12)
        yield slab, {"name": "春申新村", "floors": 6, "households": 36, **levels}


def _school() -> Iterator[Feature]:
    values = {"name": "澄阳实验小学", "zone": "2", "bg_ld": 51.0, "bg_ln": 42.5}
    for y in (105, 140, 175):
        yield _block(-70, y, 76, 12), {**values, "floors": 4, "height": 15.6}
    yield _block(-113, 140, 10, 82), {**values, "floors": 3, "height": 11.7}
    yield _block(-170, 170, 42, 30), {**values, "floors": 1, "height": 10.0}


def buildings() -> list[Feature]:
    features = [*_village(), *_school(), *_estates(), *_old_town()]
    return [(shape, {"id": number, **values}) for number, (shape, values) in enumerate(features, 1)]


def barriers() -> list[Feature]:
    beside_school = shapely.offset_curve(substring(EXPRESSWAY, 1300, 1560), 11.0)
    return [(beside_school, {"id": 1, "height": 3.5})]


def foliage() -> list[Feature]:
    belt = shapely.offset_curve(substring(EXPRESSWAY, 850, 1160), 26.0).buffer(7, cap_style="flat")
    return [(belt, {"id": 1, "height": 9.0})]


METRO = _alignment(-1150, -395, 3, (820, 0), (260, -1500), (500, 2500), (900, 0))
_TRAIN = {
    "n_day": 170,
    "n_night": 16,
    "hrs_night": 2,
    "lp0": 87.0,
    "lp0_speed": 80,
    "train_len": 120,
    "motor": "rotary",
    "vlz0_speed": 70,
}


def tracks() -> list[Feature]:
    """Two tracks that leave a tunnel for a viaduct."""
    parts = (
        (0, 800, {"form": "tunnel", "vlz0": 75.5, "soil_vs": 190}),
        (800, 960, {"form": "cutting", "vlz0": 74.0, "width": 5.0}),
        (960, 1140, {"form": "embankment", "vlz0": 74.0, "width": 5.0}),
        (1140, 2400, {"form": "viaduct", "vlz0": 70.0, "width": 5.0, "parapet": 1.0}),
    )
    sides = {"左线": shapely.offset_curve(METRO, 2.5), "右线": shapely.offset_curve(METRO, -2.5)}
    return [
        (
            substring(side, start, stop),
            {"track": name, "name": "轨道交通 9 号线", "chain0": 6000.0 + start, **_TRAIN, **part},
        )
        for name, side in sides.items()
        for start, stop, part in parts
    ]


def track_profile() -> list[Feature]:
    knots = (
        ("K6+000", 45, -17),
        ("K6+250", 78, -16),
        ("K6+500", 80, -14.5),
        ("K6+800", 78, -6),
        ("K6+960", 75, 0),
        ("K7+140", 72, 5.5),
        ("K7+290", 75, 10),
        ("K8+400", 80, 10),
    )
    return [
        (None, {"chainage": at, "speed": speed, "elev": float(elev)}) for at, speed, elev in knots
    ]


def _old_town() -> Iterator[Feature]:
    for row, column in np.ndindex(4, 6):
        x, y = -650 + 47 * column, -412 + 27 * row + 2.4 * column
        floors = 2 if (row + column) % 3 == 0 else 5
        yield (
            _block(x, y, 36, 11, 3),
            {
                "name": "太平老街",
                "floors": floors,
                "households": 4 * floors,
                "bg_ld": 53.2,
                "bg_ln": 44.9,
            },
        )


DEPOT = shapely.box(-300, -325, -60, -215)
WORKS = shapely.box(-60, 225, 90, 320)


def _workshop() -> Feature:
    walls = {"wall_tl": 15.0, "room_alpha": 0.15, "sensitive": 0}
    return _block(-185, -250, 60, 24), {
        "id": 900,
        "name": "镟轮库",
        "floors": 1,
        "height": 9.0,
        **walls,
    }


def depot() -> list[Feature]:
    plant = (
        (-270, -290, "洗车库", {"level": 72.0, "ref_dist": 5.0, "hrs_day": 6.0, "hrs_night": 2.0}),
        (-190, -250, "镟轮机床", {"lw": 103.0, "indoor": 1, "hrs_day": 4.0, "hrs_night": 0.0}),
        (-170, -246, "空压机", {"lw": 98.0, "indoor": 1, "hrs_day": 8.0, "hrs_night": 2.0}),
        (-90, -300, "变电所", {"level": 71.0, "ref_dist": 1.0, "hrs_day": 16.0, "hrs_night": 8.0}),
        (
            -290,
            -235,
            "冷却塔",
            {"level": 72.0, "plant": "tower", "diameter": 3.3, "hrs_day": 16.0, "hrs_night": 2.0},
        ),
        (
            -345,
            -335,
            "排风亭",
            {"level": 68.0, "plant": "vent", "outlet": 12.0, "hrs_day": 16.0, "hrs_night": 2.0},
        ),
    )
    return [(shapely.Point(x, y), {"id": name, **values}) for x, y, name, values in plant]


def machines() -> list[Feature]:
    stages = {
        "土方": ("液压挖掘机", "推土机", "重型运输车"),
        "结构": ("混凝土输送泵", "商砼搅拌车", "空压机"),
    }
    return [
        (
            shapely.Point(-25 + 38 * n, 262 + 14 * (n % 2)),
            {"id": name, "machine": name, "stage": stage, "hrs_day": 8.0},
        )
        for stage, names in stages.items()
        for n, name in enumerate(names)
    ]


def layers() -> dict[str, list[Feature]]:
    return {
        "roads": roads(),
        "traffic": traffic(),
        "buildings": [*buildings(), _workshop()],
        "barriers": barriers(),
        "foliage": foliage(),
        "tracks": tracks(),
        "track_profile": track_profile(),
        "depot": depot(),
        "depot_site": [(DEPOT, {"id": 1, "name": "太平车辆段"})],
        "machines": machines(),
        "hoarding": [(WORKS, {"id": 1, "name": "澄阳路站工地", "height": 2.5})],
        "section_line": [(shapely.LineString([(-70, -90), (-70, 215)]), {"id": "A"})],
    }
