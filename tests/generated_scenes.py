"""Seeded scenes with decks, ramps, tunnels, hills and slabs, heard without QGIS."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from scenes import table
from shapely import affinity
from shapely.ops import substring

from eia_plugin import api
from eia_plugin.geometry.terrain import Grid, Terrain
from eia_plugin.propagation.bands import BandMethod

FEATURES = ("deck", "ramp", "tunnel", "hills", "slabs", "wall")
TRAFFIC = {"qs_day": 1200, "vs_day": 80}
TRAINS = {"lp0": 85.0, "lp0_speed": 70.0, "train_len": 120.0, "speed": 70.0, "n_day": 200}
#: In metres: how far the grid reaches each way from the origin, and its cell.
_HALF, _CELL = 1000, 10
_BANDS = BandMethod(np.array([0.1, 0.3, 1.1, 2.8, 5.0, 9.0, 22.9, 76.6]))


@dataclass(frozen=True)
class Scene:
    """Lists of (shape, fields), and the swells of the ground as (heading, phase, length, rise)."""

    roads: list
    buildings: list = field(default_factory=list)
    barriers: list = field(default_factory=list)
    ground: np.ndarray | None = None
    soft: bool = False
    #: Degrees by which all of it, with the places, is turned about the origin when it is heard.
    turn: float = 0.0

    def places(self, random, count, heights=(1.2, 1.2, 7.2, 28.2), clear=0.0):
        """(x, y, height) out of doors, and at least ``clear`` metres from the centrelines."""
        main = shapely.line_merge(shapely.union_all([shape for shape, _ in self.roads]))
        near = shapely.line_interpolate_point(
            main, random.random(20 * count + 200), normalized=True
        )
        away = random.normal(0, 1, (len(near), 2)) * random.choice([20, 90], (len(near), 1))
        xy = shapely.get_coordinates(near) + away
        points, built = shapely.points(xy), shapely.union_all([s for s, _ in self.buildings])
        free = ~(shapely.distance(built, points) < 1) & (shapely.distance(main, points) >= clear)
        xy = xy[free & (np.abs(xy).max(axis=1) < 350)][:count]
        return np.column_stack([xy, random.choice(heights, len(xy))])

    def sources(self, kind):
        if kind == "road":
            return api.RoadInput(table(self.roads))
        if kind == "track":
            kept = ("form", "elev", "width", "parapet")
            tracks = [(s, {**TRAINS, **{k: v[k] for k in kept if k in v}}) for s, v in self.roads]
            return api.RailInput(table(tracks))
        machine = {"level": 90.0, "ref_dist": 5.0}
        machines = [(shape.interpolate(0.45, normalized=True), machine) for shape, _ in self.roads]
        return api.PlantInput(table(machines), bands=_BANDS if kind == "bands" else None)

    def job(self, places=(), **settings):
        terrain = Terrain()
        if self.ground is not None:
            terrain = _grid(self.ground, self.turn)
        points = table([(shapely.Point(x, y), {"height": float(h)}) for x, y, h in places])
        layers = table(self.buildings), points, table(self.barriers)
        around = api.Surroundings(*layers, terrain=terrain, soft_ground=self.soft)
        return api.NoiseJob(around, api.Propagation(**{"threads": 1, **settings}))

    def levels(self, places, kind="road", **settings):
        """The day's level at each (x, y, height)."""
        return self.results(places, kind, **settings)["ld"]

    def results(self, places, kind="road", **settings):
        layers = {
            name: [
                (affinity.rotate(s, self.turn, origin=(0, 0)), v) for s, v in getattr(self, name)
            ]
            for name in ("roads", "buildings", "barriers")
        }
        turned, (x, y, height) = replace(self, **layers), np.transpose(places)
        job = turned.job(np.column_stack([*_turned(x, y, self.turn), height]), **settings)
        found = api.assess_noise(turned.sources(kind), job, api.Log())
        return api.columns(found.points)

    def reversed(self):
        return replace(self, roads=[(s.reverse(), _backwards(v)) for s, v in self.roads[::-1]])


def _backwards(values):
    return {**values, "rise": -values["rise"]} if "rise" in values else values


def _turned(x, y, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return x * cos - y * sin, x * sin + y * cos


def _grid(swells, turn):
    x = np.arange(_CELL / 2 - _HALF, _HALF, _CELL)
    x, y = _turned(*np.meshgrid(x, -x), -turn)
    z = sum(
        rise * np.sin((x * np.cos(heading) + y * np.sin(heading)) * 2 * np.pi / length + phase)
        for heading, phase, length, rise in swells
    )
    return Grid(50 + z, -_HALF, _HALF, _CELL)


def scene(seed, features):
    """A winding main road through the origin, with some of the `FEATURES`."""
    random = np.random.default_rng(seed)
    x = np.arange(-700, 701, random.choice([10.0, 20.0, 100.0]))
    swing, length, phase, turn = random.uniform((0, 130, 0, 0), (70, 400, 6, 360))
    main = shapely.LineString(np.column_stack([x, swing * np.sin(x / length + phase)]))
    main = affinity.rotate(main, turn, origin=(0, 0))
    lanes = int(random.choice([2, 4, 6]))
    road = {**TRAFFIC, "lanes": lanes, "width": 4.0 * lanes + 4}
    own = {**road, "elev": float(random.choice([0, 0, 3, -4])) * ("deck" not in features)}
    roads = [(main, own)]
    if "tunnel" in features:
        cuts = 0, *np.cumsum(random.uniform((750, 60), (850, 200))), main.length
        forms = own, {**road, "form": "tunnel"}, own
        roads = [(substring(main, *ends), form) for *ends, form in zip(cuts, cuts[1:], forms)]
    if "deck" in features:
        deck = {**road, "width": 26.0, "form": "viaduct", "elev": 9.0, "parapet": 1.0}
        over = affinity.rotate(main, random.choice([0, 0, 50]), origin=(0, 0))
        roads.append((substring(over, 100, random.uniform(700, 1400)), deck))
    if "ramp" in features:
        side = shapely.line_merge(main.offset_curve(random.choice([-1, 1]) * 22))
        ramp = {**TRAFFIC, "qs_day": 400, "lanes": 2, "width": 8.0, "elev": 4.5, "rise": 9.0}
        form = str(random.choice(["viaduct", "embankment"]))
        roads.append((substring(side, 520, 760), {**ramp, "form": form}))
    barriers = []
    if "wall" in features:
        edge = shapely.line_merge(main.offset_curve(road["width"] / 2 + 1))
        barriers = [(substring(edge, *random.uniform((450, 700), (650, 900))), {"height": 3.5})]
    buildings = _slabs(random, [shape for shape, _ in roads], turn) if "slabs" in features else []
    ground = (
        random.uniform((0, 0, 250, 1), (np.pi, 2 * np.pi, 900, 6), (4, 4))
        if "hills" in features
        else None
    )
    return Scene(roads, buildings, barriers, ground, bool(random.integers(2)))


def _slabs(random, lines, turn):
    taken, slabs = [shapely.union_all(lines).buffer(16)], []
    for _ in range(70):
        x, y, width, depth = random.uniform((-260, -160, 12, 9), (220, 150, 70, 15))
        slab = affinity.rotate(shapely.box(x, y, x + width, y + depth), random.choice([0, 0, 20]))
        slab = affinity.rotate(slab, turn, origin=(0, 0))
        if shapely.distance(slab, taken).min() > 5:
            taken.append(slab)
            slabs.append((slab, {"height": float(random.choice([7, 18, 18, 54]))}))
    return slabs
