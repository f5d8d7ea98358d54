"""A slow, plain road noise calculation that shares no code with the engine.

Every road is cut into short pieces, and each piece gets one shapely sight line.
"""

from itertools import combinations
from math import acos, degrees, dist, exp, hypot, log10, pi, sqrt

import numpy as np
import shapely
from by_hand import barrier, ground, path_difference

WAVELENGTH = 340 / 500


class Reference:
    """Roads are (line, source level, law), one lane each; buildings and walls are (shape, height)."""

    def __init__(self, roads, buildings=(), walls=(), soft=False, radius=2000.0):
        self.roads, self.buildings, self.walls = roads, buildings, walls
        self.soft, self.radius = soft, radius
        self.tree = shapely.STRtree([shape for shape, _ in buildings])
        self.outlines = shapely.boundary(self.tree.geometries)
        self.run_of = runs([road[0] for road in roads])

    def levels(self, x, y, heights):
        here, totals = shapely.Point(x, y), [0.0] * len(heights)
        for number, (road, source, law) in enumerate(self.roads):
            if road.distance(here) > self.radius:
                continue
            nearest = min(self.roads[other][0].distance(here) for other in self.run_of[number])
            pieces = list(self.pieces(road, x, y))
            roofs = self.roofs(x, y, [middle for middle, _, _ in pieces])
            for (middle, length, across), edges in zip(pieces, roofs):
                far, walls = dist(middle, (x, y)), self.sections(x, y, middle)
                for index, height in enumerate(heights):
                    r = max(hypot(max(across, nearest), height - 0.5), 1.0)
                    angle = r * length / (far**2 + (height - 0.5) ** 2)
                    losses = [over_roofs(edges, far, height)]
                    losses += [
                        barrier(path_difference((0, 0.5), (a, top), (b, height)))
                        for a, b, top in walls
                    ]
                    losses += [ground(r, (height + 0.5) / 2)] if self.soft else []
                    level = source + (law if r > 7.5 else 10) * log10(7.5 / r)
                    level -= 2.8 * max(r - 7.5, 0) / 1000 + max(losses)
                    totals[index] += 10 ** (level / 10) * angle / pi
        return [10 * log10(total) if total else None for total in totals]

    def pieces(self, road, x, y):
        """Middle, length and distance to the extended line; each is under 0.15° wide."""
        corners = [corner[:2] for corner in road.coords]
        for (ax, ay), (bx, by) in zip(corners, corners[1:]):
            length, at = hypot(bx - ax, by - ay), 0.0
            if not length:
                continue
            ux, uy = (bx - ax) / length, (by - ay) / length
            across = abs((x - ax) * uy - (y - ay) * ux)
            while at < length:
                step = min(max(dist((ax + ux * at, ay + uy * at), (x, y)) / 400, 0.02), length - at)
                middle = ax + ux * (at + step / 2), ay + uy * (at + step / 2)
                if dist(middle, (x, y)) <= self.radius:
                    yield middle, step, across
                at += step + 1e-9

    def roofs(self, x, y, middles):
        """For each sight line, the (distance from the receptor, height) of the walls that it cuts."""
        return self.roofs_between([(x, y)] * len(middles), middles, middles)

    def roofs_between(self, starts, stops, sources):
        found = [[] for _ in starts]
        if len(starts) and self.buildings:
            sights = shapely.linestrings(np.stack([starts, stops], axis=1))
            sight, building = self.tree.query(sights, predicate="intersects")
            outside = ~shapely.intersects(
                self.tree.geometries[building], shapely.points(sources)[sight]
            )
            sight, building = sight[outside], building[outside]
            cuts = shapely.intersection(sights[sight], self.outlines[building])
            xy, pair = shapely.get_coordinates(cuts, return_index=True)
            away = np.hypot(*(xy - np.array(starts)[sight[pair]]).T)
            for far, n in zip(away.tolist(), pair.tolist()):
                found[sight[n]].append((far, self.buildings[building[n]][1]))
        return [sorted(edges) for edges in found]

    def sections(self, x, y, middle, part=None):
        """For each wall on the sight line: its offset from the source, the receptor's, its top."""
        found = []
        for wall, top in self.walls:
            sight = shapely.LineString(part or [(x, y), middle])
            for a, b in zip(wall.coords, wall.coords[1:]) if sight.intersects(wall) else ():
                if sight.intersects(shapely.LineString([a, b])):
                    near, far = (
                        abs((p[0] - a[0]) * (b[1] - a[1]) - (p[1] - a[1]) * (b[0] - a[0]))
                        / dist(a, b)
                        for p in (middle, (x, y))
                    )
                    found.append((near, near + far, top))
        return found


def taut(edges, far, height):
    string = [(0.0, height)]
    for p in [*edges, (far, 0.5)]:
        while len(string) > 1 and not bends_down(string[-2], string[-1], p):
            string.pop()
        string.append(p)
    return string


def over_roofs(edges, far, height):
    if not edges:
        return 0.0
    receptor, *_, source = string = taut(edges, far, height)
    direct = dist(receptor, source)
    if len(string) == 2:
        delta = direct - min(dist(receptor, edge) + dist(edge, source) for edge in edges)
        return 10 * log10(max(3 + 20 / WAVELENGTH * delta, 1))
    legs = [dist(a, b) for a, b in zip(string, string[1:])]
    delta, between = max(sum(legs) - direct, 1e-12), sum(legs[1:-1])
    several = between > 0.01
    c3 = (
        (1 + (5 * WAVELENGTH / between) ** 2) / (1 / 3 + (5 * WAVELENGTH / between) ** 2)
        if several
        else 1
    )
    k_met = exp(-sqrt(legs[0] * legs[-1] * direct / (2 * delta)) / 2000)
    return min(10 * log10(3 + 20 / WAVELENGTH * c3 * delta * k_met), 25 if several else 20)


def bends_down(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0])


def runs(lines):
    """For each line, the lines of its run."""
    ends = []
    for number, line in enumerate(lines):
        xy = np.array(line.coords)[:, :2]
        ends += [(number, xy[0], xy[1] - xy[0]), (number, xy[-1], xy[-2] - xy[-1])]
    places = np.array([end[1] for end in ends])
    run_of = {number: {number} for number in range(len(lines))}
    for node in {tuple(np.flatnonzero(np.hypot(*(places - p).T) <= 0.5)) for p in places}:
        free = set(node)
        for angle, a, b in sorted(
            (turn(ends[a][2], ends[b][2]), a, b) for a, b in combinations(node, 2)
        ):
            if {a, b} <= free and (len(node) == 2 or angle < 45):
                free -= {a, b}
                joined = run_of[ends[a][0]] | run_of[ends[b][0]]
                run_of.update(dict.fromkeys(joined, joined))
    return run_of


def turn(u, v):
    return degrees(acos(max(-1, min(1, -(u @ v) / (hypot(*u) * hypot(*v))))))
