"""A generated survey drawing, through ``importdrawing``."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Iterator
from pathlib import Path

from sheets import drawing, label, polyline, segment, spot

from benchmarks.command import timed

EAST, NORTH = 480_000.0, 3_400_000.0
#: In each 100 m of the route.
_EACH = 668


def _entities(steps: int) -> Iterator[list[tuple[int, object]]]:
    """Closed and loose outlines with their labels, spot heights with theirs, and contours."""
    for step in range(steps):
        x = EAST + 100 * step
        yield segment("ZX", (x, NORTH), (x + 100, NORTH))
        yield label("ZH", (x, NORTH + 5), f"K{step // 10}+{step % 10}00")
        for n in range(150):
            a, b = x + 20 * (n % 5), NORTH + 30 * (n // 5) - 435
            ring = [(a, b), (a + 12, b), (a + 12, b + 9), (a, b + 9)]
            if n % 3:
                yield polyline("JMD", *ring, closed=True)
            else:
                yield from (segment("JMD", ring[side - 1], ring[side]) for side in range(4))
            yield label("JMD", (a + 4, b + 3), f"砖{1 + n % 4}")
        for n in range(100):
            a, b = x + 15 + 20 * (n % 5), NORTH + 45 * (n // 5) - 440
            z = 50 + (b - NORTH) / 20
            yield from (spot("GCD", a, b, z), label("GCD", (a + 1, b), f"{z:.1f}"))
        for n in range(16):
            y = NORTH + 60 * n - 450
            points = ((x + d, y + 3 * math.sin((x + d) / 40)) for d in range(0, 101, 10))
            yield polyline("DGX", *points, z=50 + (y - NORTH) / 20)


def run(entities: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        plan = drawing(Path(folder) / "plan.dxf", *_entities(round(entities / _EACH)))
        outputs = {"LINES": "lines.gpkg", "BUILDINGS": "houses.gpkg", "DEM": "dem.tif"}
        files = (f"OUTPUT_{name}={folder}/{file}" for name, file in outputs.items())
        return timed("importdrawing", f"INPUT={plan}", "CRS=EPSG:4549", *files)
