"""The slow reference with one reflection from façades. It too shares no code with the engine.

Each wall mirrors the roads in front of it. Every short piece of an image gets its own two legs.
"""

from math import dist, hypot, log10, pi

import numpy as np
import shapely
from by_hand import barrier, ground, path_difference
from reference import Reference, over_roofs, taut


class ReflectedReference(Reference):
    absorb, within = 0.1, 100.0

    def levels(self, x, y, heights):
        here = np.array([x, y])
        totals = np.array([10 ** (d / 10) if d else 0.0 for d in super().levels(x, y, heights)])
        for index in self.tree.query(shapely.Point(here).buffer(1.3 * self.within)):
            shape, top = self.buildings[index]
            for a, b in facades(shape):
                away = shapely.LineString([a, b]).distance(shapely.Point(here))
                # All of it at three quarters of the range, and none at five quarters.
                share = min((1.25 * self.within - away) / (0.5 * self.within), 1)
                if away > 2 and share > 0 and cross(b - a, here - a) < -0.1:
                    totals += share * (1 - self.absorb) * self.by_wall(here, a, b, top, heights)
        return [10 * log10(total) if total else None for total in totals]

    def by_wall(self, here, a, b, top, heights):
        image, totals = mirrored(here, a, b), np.zeros(len(heights))
        window = shapely.Polygon([a, b, *(image + (p - image) * 1e5 for p in (b, a))])
        for number, (road, source, law) in enumerate(self.roads):
            if road.distance(shapely.Point(image)) > self.radius or not road.intersects(window):
                continue
            nearest = min(
                self.roads[other][0].distance(shapely.Point(here)) for other in self.run_of[number]
            )
            lit = [p for p in shapely.get_parts(road.intersection(window)) if p.length]
            pieces = [piece for part in lit for piece in self.pieces(part, *image)]
            for (middle, length, across), (fold, edges, walls) in zip(
                pieces, self.unfolded(here, a, b, [piece[0] for piece in pieces])
            ):
                far = dist(middle, image)
                tops = [(far * (1 - near / whole), high) for near, whole, high in walls]
                for index, height in enumerate(heights):
                    string = taut(sorted(edges + tops), far, height)
                    if np.interp(fold, *zip(*string)) > top - 0.01:
                        continue
                    r = max(hypot(max(across, nearest), height - 0.5), 1.0)
                    losses = [over_roofs(edges, far, height)]
                    losses += [
                        barrier(path_difference((0, 0.5), (near, high), (whole, height)))
                        for near, whole, high in walls
                    ]
                    losses += [ground(r, (height + 0.5) / 2)] if self.soft else []
                    level = source + (law if r > 7.5 else 10) * log10(7.5 / r)
                    level -= 2.8 * max(r - 7.5, 0) / 1000 + max(losses)
                    angle = r * length / (far**2 + (height - 0.5) ** 2)
                    totals[index] += 10 ** (level / 10) * angle / pi
        return totals

    def unfolded(self, here, a, b, sources):
        """For each source: how far the wall is, and the roof edges and barriers on both legs."""
        if not sources:
            return
        image, sources = mirrored(here, a, b), np.array(sources)
        share = cross(a - image, b - a) / cross(sources - image, b - a)
        hits = image + share[:, None] * (sources - image)
        # The legs stop a little short of the wall, which is not in their way.
        off = hits + (here - image) / dist(here, image) * 0.03
        first = self.roofs_between(np.broadcast_to(here, hits.shape), off, sources)
        second = self.roofs_between(off, sources, sources)
        for source, hit, before, after in zip(sources, hits, first, second):
            fold = dist(here, hit)
            walls = self.sections(*here, mirrored(source, a, b), (here, hit))
            walls += self.sections(*image, source, (hit, source))
            yield fold, before + [(fold + far, high) for far, high in after], walls


def facades(shape):
    """Straight walls, each with the open air on its right."""
    for part in shapely.get_parts(shape):
        part = shapely.geometry.polygon.orient(part)
        for ring in (part.exterior, *part.interiors):
            corners = [np.array(p[:2]) for p in ring.coords[:-1]]
            for corner in list(corners):
                at = next(n for n, p in enumerate(corners) if p is corner)
                before, after = corners[at - 1], corners[(at + 1) % len(corners)]
                if abs(cross(after - before, corner - before)) < 0.02 * dist(before, after):
                    del corners[at]
            yield from zip(corners, corners[1:] + corners[:1])


def cross(u, v):
    return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]


def mirrored(p, a, b):
    along = (b - a) / dist(a, b)
    foot = a + along * ((p - a) @ along)
    return 2 * foot - p
