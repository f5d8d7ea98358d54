"""Stretches that share their traffic are worked out once, and still each keep what is their own."""

import pytest

from eia_plugin.reading.roads import RoadRules, work_out
from eia_plugin.schema.fields.roads import ROAD_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Records
from eia_plugin.schema.table import Table


def stretches(speed, log):
    headings = "id", "qs_day", "vs_day", "ql_day", "vl_day", "gradient"
    rows = [("A", 900, speed, 100, 60, gradient) for gradient in (0, 2, 4, 5)]
    return work_out(
        list(Records(Table("T", headings, rows, range(4)), ROAD_FIELDS, log)), RoadRules()
    )


def test_each_has_the_correction_for_its_own_gradient():
    """It is 50 β for small vehicles and 98 β for large ones."""
    days = [road.periods[0].streams for road in stretches(80, Log())]
    assert [small.gradient for small, _, _ in days] == pytest.approx([0, 1, 2, 2.5])
    assert [large.gradient for _, _, large in days] == pytest.approx([0, 1.96, 3.92, 4.9])
    assert [medium.gradient for _, medium, _ in days] == [0] * 4


def test_each_is_warned_of():
    class Counting(Log):
        def warn(self, message, *rest):
            said.append(message)

    said = []
    stretches(150, Counting())
    assert sum("vs_day is outside" in message for message in said) == 4
