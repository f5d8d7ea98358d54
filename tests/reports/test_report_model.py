"""The parts of a report that need no layers."""

import pytest

from eia_plugin.reports import compose, kinds
from eia_plugin.reports.document import Column, Table, fixed
from eia_plugin.reports.formats.grid import lay_out
from eia_plugin.reports.results import ResultLayer
from eia_plugin.reports.subject import Context, Kind, Measure
from eia_plugin.schema import records


@pytest.mark.parametrize(
    ("value", "text"), [(0.25, "0.3"), (60.05, "60.1"), (-0.04, "0.0"), (float("nan"), "—")]
)
def test_rounding_is_a_spreadsheets(value, text):
    assert fixed(value) == text


def test_headings_merge_only_under_the_same_parent():
    paths = [
        "No.",
        ("2030", "Level", "Day"),
        ("2030", "Level", "Night"),
        ("2040", "Level", "Day"),
        ("2040", "Homes"),
    ]
    header = lay_out(Table("", [Column(path) for path in paths], [])).header
    spans = [
        [(b.text, b.rows, b.columns) for n, b in enumerate(row) if (b.row, b.column) == (r, n)]
        for r, row in enumerate(header)
    ]
    assert spans[0] == [("No.", 3, 1), ("2030", 1, 2), ("2040", 1, 2)]
    assert spans[1] == [("Level", 1, 2), ("Level", 1, 1), ("Homes", 2, 1)]


def test_every_kinds_measures_share_one_summary_of_cost(monkeypatch):
    prices = {"walls": 120.5, "slabs": 30.0, "windows": float("nan")}
    for name, cost in prices.items():
        measures = [Measure(name, 100, "m", cost)]
        monkeypatch.setitem(
            kinds.all_kinds(), name, Kind(name, "", measures=lambda *_, m=measures: m)
        )
    layers = [ResultLayer(records.Table(name, ["a"], [[1]], [1]), kind=name) for name in prices]
    (table,) = [
        b for b in compose.compose(Context(layers), {}, lambda _: None) if isinstance(b, Table)
    ]
    assert [row[1] for row in table.rows] == [*prices, "Total"]
    assert table.rows[-1][-1] == 150.5
    assert "no price" in table.notes[0]
