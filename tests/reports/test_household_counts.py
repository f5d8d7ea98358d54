"""Every table of households, on generated results: none counts more than there are."""

import numpy as np
from hypothesis import given, settings, strategies

from eia_plugin.reports.document import ABOVE
from eia_plugin.reports.results import ResultLayer
from eia_plugin.reports.subject import Context
from eia_plugin.reports.targets import survey
from eia_plugin.reports.targets.excess import Excess, whole_buildings
from eia_plugin.reports.targets.households import HouseholdTable, households_over
from eia_plugin.schema.fields import outputs
from eia_plugin.schema.table import Table


def result(seed, with_targets):
    """Buildings whose backs may be in another class, with levels that exceed here and there.

    Returns the layer, and each building's class and households.
    """
    random, rows, buildings, totals = np.random.default_rng(seed), [], {}, {}
    for building in range(random.integers(1, 7)):
        floors, front = int(random.integers(1, 5)), str(random.choice(["4a", "2"]))
        homes = float(
            random.choice([0.4, 1, 2.5, 6, 72]) if with_targets else random.integers(1, 80)
        )
        target = f"T{random.integers(2)}" if with_targets else None
        buildings[str(building)], totals[target] = (front, homes), totals.get(target, 0) + homes
        # A second road's strip may take in the back alone.
        for point, zone in enumerate((front, str(random.choice(["4a", "2"])))):
            name = f"N{random.integers(3)}"
            for floor in range(1, floors + 1):
                for year in ("2030", "2040"):
                    rows.append(
                        {
                            "receptor": f"{building}-{point}-{floor}",
                            "building": building,
                            "floor": floor,
                            "floors": floors,
                            "scenario": year,
                            "name": name,
                            "target": target,
                            "zone": zone,
                            "households": homes,
                            "dist": 20.0 + 15 * point,
                            "exc_ld": random.normal(-1, 2),
                            "exc_ln": random.normal(1, 2),
                        }
                    )
    facts = {
        name: {"use": "residential", "night": True, "households": total}
        for name, total in totals.items()
        if name
    }
    places = {name: {"sides": [{"homes": []}]} for name in facts}
    record = {"tool": "roadnoise", "attached": {"targets": facts, "places": places}}
    cells = [list(row.values()) for row in rows]
    table = Table("L", list(rows[0]), cells, range(len(rows)), provenance=record)
    return ResultLayer(table, kind="noise"), buildings


def filled(table):
    rows = []
    for row in table.rows:
        rows.append([rows[-1][n] if cell is ABOVE else cell for n, cell in enumerate(row)])
    return rows


@settings(max_examples=120, deadline=None, derandomize=True)
@given(strategies.integers(0, 10**6), strategies.booleans())
def test_those_that_exceed_are_never_more_than_there_are(seed, with_targets):
    layer, buildings = result(seed, with_targets)
    context = Context([layer])
    rows = filled(next(HouseholdTable(layer, context).blocks("")))
    for year in ("2030", "2040"):
        *parts, total = (row for row in rows if row[4] == year)
        for row in parts:
            assert max(row[6] or 0, row[8] or 0) <= (row[3] or 0)
        for column in (3, 6, 8):
            assert sum(row[column] or 0 for row in parts) == total[column]
    by_class = {
        zone: sum(row[3] or 0 for row in parts if row[2] == f"Class {zone}")
        for zone in survey.zones_in(layer)
    }
    if with_targets:
        assert filled(next(survey.noise_survey(layer, context)))[-1][-1 - len(by_class) : -1] == [
            *by_class.values()
        ]
    else:
        assert by_class == {
            zone: sum(homes for front, homes in buildings.values() if front == zone)
            for zone in by_class
        }
    # As the table of measures counts them.
    far = layer.scenarios["2040"]
    for zone, count in households_over(layer, context, far, layer.numbers("exc_ln") > 0).items():
        assert count <= by_class[zone]


@settings(max_examples=60, deadline=None, derandomize=True)
@given(strategies.integers(0, 10**6), strategies.booleans())
def test_whole_buildings_add_up_as_for_vibration(seed, with_targets):
    layer, buildings = result(seed, with_targets)
    excess = Excess(layer, Context([layer]), outputs.EXCEEDANCE, whole_buildings)
    *parts, total = next(excess.tables("", "")).rows
    assert total[2] == len(buildings)
    for row in parts:
        assert max(row[7], row[11]) <= (row[3] or 0)
    for column in (2, 3, 6, 7, 10, 11):
        assert sum(row[column] or 0 for row in parts) == total[column]
