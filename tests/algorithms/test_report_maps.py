"""What the report's maps are marked with, and which of them it draws."""

import pytest
import test_air_quality as air
import test_design_track as track
from harness import CRS, EAST, box, layer, line, road, rows_of, run
from qgis.core import QgsCoordinateReferenceSystem
from report_reading import Report

from eia_plugin.gis.maps.map_labels import chainage_marks
from eia_plugin.reports.results import ResultLayer
from eia_plugin.schema.records import Table


def maps_of(folder, *layers):
    run("report", LAYERS=list(map(str, layers)), LANGUAGE="en", OUTPUT_MAPS=folder / "maps")
    return sorted(path.stem[3:] for path in (folder / "maps").iterdir())


def test_chainage_marks_are_round_and_in_their_places():
    lines = Table("roads", ["chain0"], [[12_345]], [1], [line((EAST, 0), (EAST + 1000, 0))])
    marks = chainage_marks(ResultLayer(lines), 4000, QgsCoordinateReferenceSystem(CRS))
    found = {row["text"]: row["shape"].x - EAST for row in rows_of(marks)}
    assert found == pytest.approx({"K12+500": 155, "K13+000": 655})


def test_vibration_and_secondary_noise_have_a_map_each(tmp_path):
    scene = {"TRACKS": track.track(7), "BUILDINGS": track.houses((500, 600))}
    run("railvibration", **scene, SECONDARY_OFFSET=-30, OUTPUT=tmp_path / "vibration.gpkg")
    assert [name.split("_where")[0] for name in maps_of(tmp_path, tmp_path / "vibration.gpkg")] == [
        "Rail_vibration",
        "Secondary_noise",
    ]


def test_a_raster_shows_its_worst_scenario(tmp_path):
    years = layer(
        *[
            {"id": "G1", "scenario": s, "qs_day": q}
            for s, q in (("A", 100), ("B", 9000), ("C", 200))
        ]
    )
    house = layer((box(0, 40, 10, 50), {"floors": 1}))
    air.air(TRAFFIC=years, BUILDINGS=house, CELL=100, OUTPUT_RASTER=tmp_path / "air.tif")
    assert maps_of(tmp_path, tmp_path / "air.tif") == ["Air_quality_map_B"]


def test_groups_with_no_name_are_in_order_of_chainage(tmp_path):
    houses = layer(*[(box(x, 40, x + 8, 48), {"floors": 1}) for x in range(950, -1000, -30)])
    run("roadnoise", ROADS=road(), BUILDINGS=houses, OUTPUT=tmp_path / "noise.gpkg")
    rows = Report(tmp_path, [tmp_path / "noise.gpkg"]).table("Road noise: sensitive receptors")
    starts = [row["Receptor name"].split()[1][:6] for row in rows]
    assert starts == ["K0+000", "K0+500", "K1+000", "K1+500"]


def test_a_tunnel_gets_a_sentence_in_place_of_noise_tables(tmp_path):
    house = layer((box(0, 40, 10, 50), {"floors": 1}))
    run(
        "roadnoise",
        ROADS=road(form="tunnel", elev=-10.0),
        BUILDINGS=house,
        OUTPUT=tmp_path / "noise.gpkg",
    )
    report = Report(tmp_path, [tmp_path / "noise.gpkg"])
    assert "No source in the open air" in report.prose
    assert report.sheets("predicted levels") == []
