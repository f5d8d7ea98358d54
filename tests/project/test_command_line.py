"""scripts/qgis_process, as a user runs it from a folder of their own."""

import json

import pytest
import shapely
from by_hand import road_level
from harness import TRAFFIC, command, layer, line, real_layers, receptors, road, rows_of, save
from qgis.core import QgsVectorLayer


def tool(name, folder, *flags, **values):
    arguments = [f"{key}={value}" for key, value in values.items()]
    return command(*flags, "run", f"eia:{name}", "--", *arguments, cwd=folder)


def written(done, path):
    assert done.returncode == 0, done.stderr
    return rows_of(QgsVectorLayer(str(path)))


def test_relative_paths_and_words(tmp_path):
    save(road(), tmp_path / "道 路.shp")
    save(receptors((0, 40, 1.2)), tmp_path / "points.gpkg")
    values = {"ROADS": "道 路.shp", "RECEPTORS": "points.gpkg", "METHOD": "jtg", "ZONE": "4a"}
    done = tool("roadnoise", tmp_path, "--json", **values, OUTPUT="结果/noise.gpkg")
    (row,) = written(done, tmp_path / "结果" / "noise.gpkg")
    assert (row["ld"], row["lim_ld"]) == pytest.approx((road_level("jtg"), 70), abs=0.05)
    assert json.loads(done.stdout)["results"]["OUTPUT"].endswith("noise.gpkg")


@pytest.mark.parametrize(
    ("values", "said"),
    [({"QS_DAY": "-5"}, "feature 1: qs_day is “-5”"), ({"METHOD": "cnossos"}, "hj1358, hj24, jtg")],
)
def test_a_refusal_names_its_cause_and_fails(tmp_path, values, said):
    source = save(road(), tmp_path / "roads.gpkg")
    done = tool("prepareroads", tmp_path, "--json", INPUT=source, **values, OUTPUT="out.gpkg")
    assert done.returncode == 1
    assert said in done.stderr
    assert "Traceback" not in done.stderr
    assert not (tmp_path / "out.gpkg").exists()


def test_turin_from_its_raw_files(tmp_path):
    data = real_layers("turin")
    fields = {"QS_DAY": "light_n", "VS_DAY": "light_s", "QL_DAY": "heavy_n", "VL_DAY": "heavy_s"}
    source = data / "roads_NMPB_traffic_flow.shp"
    done = tool(
        "prepareroads", tmp_path, INPUT=source, **fields, SURFACE="asphalt", OUTPUT="roads.gpkg"
    )
    assert len(written(done, tmp_path / "roads.gpkg")) == 7
    layers = {"BUILDINGS": data / "buildings.shp", "RECEPTORS": data / "receiver_points.shp"}
    done = tool(
        "roadnoise",
        tmp_path,
        ROADS="roads.gpkg",
        **layers,
        OUTPUT="noise.gpkg",
        OUTPUT_BUILDINGS="houses.shp",
    )
    rows = written(done, tmp_path / "noise.gpkg")
    assert (len(rows), len(written(done, tmp_path / "houses.shp"))) == (189, 18)
    assert all(30 < row["ld"] < 80 and row["ln"] is None for row in rows)


def test_suzhou_in_degrees_with_a_drawn_road(tmp_path):
    buildings = real_layers("suzhou") / "bd_demo_2.json"
    drawn = line((120.600, 31.3), (120.606, 31.3))
    save(layer((drawn, TRAFFIC), crs="EPSG:4326", shift=(0, 0)), tmp_path / "road.gpkg")
    done = tool(
        "roadnoise",
        tmp_path,
        ROADS="road.gpkg",
        BUILDINGS=buildings,
        CORRIDOR=60,
        REFLECTIONS=0,
        OUTPUT="noise.gpkg",
    )
    rows = written(done, tmp_path / "noise.gpkg")
    assert len({row["receptor"] for row in rows}) == len(rows)
    assert len({row["building"] for row in rows}) > 10
    abreast = [row for row in rows if 120.601 < row["shape"].x < 120.605 and row["dist"] > 8]
    # A degree of latitude is 110.87 km here. Buildings can only lower the open-ground level.
    metres = [110_870 * shapely.distance(drawn, row["shape"]) for row in abreast]
    assert [row["dist"] for row in abreast] == pytest.approx(metres, abs=0.1)
    lost = [road_level(distance=r["dist"], height=r["height"], half=286) - r["ld"] for r in abreast]
    assert -0.1 < min(lost) < 1
    assert max(lost) > 8
