"""A site's boundary keeps its own limit, whatever else is given or added there."""

import math

import pytest

from tests.harness import box, layer, point, run

SITE = box(-50, -20, 50, 20)


def machine(level=80.0):
    return layer((point(0, 0), {"level": level, "ref_dist": 5.0}))


def test_a_boundary_and_targets_go_together():
    done = run(
        "pointnoise",
        SOURCES=machine(),
        BUILDINGS=layer((box(-20, 30, 20, 42), {"floors": 2})),
        TARGETS=layer((box(-30, 25, 30, 60), {"name": "甲小区", "households": 48})),
        BOUNDARY=layer((SITE, {})),
        REFLECTIONS=0,
        OUTPUT_BOUNDARY="TEMPORARY_OUTPUT",
        OUTPUT_BUILDINGS="TEMPORARY_OUTPUT",
    )
    assert set(done.column("target")) == {"甲小区"}
    assert done.column("households", "OUTPUT_BUILDINGS") == [48]
    assert set(done.column("lim_ld", "OUTPUT_BOUNDARY")) == {70}
    loudest = max(done.rows("OUTPUT_BOUNDARY"), key=lambda row: row["ld"])
    assert loudest["ld"] == pytest.approx(80 - 20 * math.log10(loudest["dist"] / 5), abs=0.2)
