"""Files from web maps, OpenStreetMap and meters, and those that QGIS cannot open."""

import json
import zipfile

import numpy as np
import pytest
import shapely
from harness import TRAFFIC, box, layer, line, receptors, refusal, road, run, save
from meter_files import DAY, EXPORTS, NIGHT, awa_statistics, hours, noise_sentry
from pytest import approx
from sheets import workbook

from eia_plugin.methods.web_datums import WEB_DATUMS

FLOWS = {"QS_DAY": "100", "QS_NIGHT": "10", "V_DESIGN": "60"}
DEGREES = {"crs": "EPSG:4326", "shift": (0, 0)}


def street():
    return layer((line((117.098, 30.8), (117.116, 30.8)), {**TRAFFIC, "width": 30}), **DEGREES)


def houses(datum=None):
    """Three columns of houses on both sides of the street, as a web map draws them."""
    steps = [n for n in range(-9, 12) if n]
    corners = np.array([(117.1 + x / 1000, 30.8 + n * 0.00035) for x in range(3) for n in steps])
    drawn = WEB_DATUMS[datum](corners) if datum else corners
    return layer(
        *((box(x, y - 5e-5, x + 2e-4, y + 5e-5), {"floors": 1}) for x, y in drawn), **DEGREES
    )


def places(done):
    """The corners of the rectangle round the receptors."""
    return shapely.total_bounds([row["shape"] for row in done.rows()])


@pytest.mark.parametrize("datum", WEB_DATUMS)
def test_footprints_from_a_web_map_are_converted(datum):
    true = run("receptors", BUILDINGS=houses(), SOURCES=street(), SPACING=50)
    moved = run("receptors", BUILDINGS=houses(datum), SOURCES=street(), SPACING=50, DATUM=datum)
    assert places(moved) == approx(places(true), abs=1e-5)
    assert true.warnings == moved.warnings == ""


def test_houses_on_the_road_are_an_open_guess_and_are_converted_only_once(tmp_path):
    values = {"ROADS": street(), "CORRIDOR": 40, "SPACING": 50}
    true = run("roadnoise", BUILDINGS=houses(), **values)
    assert (
        "Converted from gcj02, 0 would"
        in run("roadnoise", BUILDINGS=houses("gcj02"), **values).warnings
    )
    (answers := tmp_path / "answers.csv").write_text("key,answer\ndatum,gcj02\n")
    written = tmp_path / "buildings.gpkg"
    first = run(
        "roadnoise", BUILDINGS=houses("gcj02"), ANSWERS=answers, OUTPUT_BUILDINGS=written, **values
    )
    again = run("roadnoise", BUILDINGS=written, DATUM="gcj02", **values)
    for done in (first, again):
        assert max(done.column("ld")) == approx(max(true.column("ld")), abs=0.05)


def test_a_datum_needs_a_crs():
    shed = layer((box(0, 40, 9, 49), {"floors": 1}), crs=None)
    assert "cannot be converted from bd09" in refusal("receptors", BUILDINGS=shed, DATUM="bd09")


def test_the_walls_of_an_osm_file_carry_no_traffic(tmp_path):
    nodes = [f'<node id="{n + 1}" lat="30.80{n // 2}" lon="117.10{n % 2}"/>' for n in range(4)]
    ways = [
        f'<way id="{n}"><nd ref="{n}"/><nd ref="{n + 1}"/><tag k="{key}" v="{value}"/></way>'
        for n, key, value in ((1, "barrier", "wall"), (3, "highway", "primary"))
    ]
    (path := tmp_path / "map.osm").write_text(f'<osm version="0.6">{"".join(nodes + ways)}</osm>')
    assert run("prepareroads", INPUT=path, **FLOWS).column("highway") == ["primary"]


def kmz(path, **folders):
    text = "".join(
        f"<Folder><name>{name}</name>{marks}</Folder>" for name, marks in folders.items()
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "doc.kml",
            f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{text}</Document></kml>',
        )
    return path


def mark(name, kind="LineString", at="117.10,30.80 117.11,30.80"):
    return f"<Placemark><name>{name}</name><{kind}><coordinates>{at}</coordinates></{kind}></Placemark>"


def test_the_layer_that_has_lines_is_read_and_two_are_an_open_guess(tmp_path):
    pin = mark("start", "Point", "117.1,30.8")
    one = run(
        "prepareroads",
        INPUT=kmz(tmp_path / "a.kmz", notes="", pins=pin, line=pin + mark("A")),
        **FLOWS,
    )
    assert ([row["shape"].length > 0 for row in one.rows()], one.warnings) == ([True], "")
    path = kmz(tmp_path / "b.kmz", old=mark("A"), new=mark("B"))
    assert "layer:b.kmz line" in run("prepareroads", INPUT=path, **FLOWS).warnings
    (answers := tmp_path / "answers.csv").write_text("key,answer\nlayer:b.kmz line,new\n")
    assert "B" in run("prepareroads", INPUT=path, ANSWERS=answers, **FLOWS).row.values()


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("a.dat", b"%PDF-1.7\n", "a PDF document"),
        ("a.svl", b"\x01\x02\x03\x04" * 9, "own binary format"),
        ("a.geojson", b'{"type": "FeatureColl', "JSON that is damaged"),
        ("a.xls", b"<html><table>", "a web page"),
        ("a.gpkg", b"", "empty"),
    ],
)
def test_a_file_that_is_there_is_never_not_found(tmp_path, name, data, said):
    (path := tmp_path / name).write_bytes(data)
    assert said in refusal("roadnoise", ROADS=path, RECEPTORS=receptors((0, 40, 1.2)))
    assert said in refusal("monitoring", INPUT=path)
    assert said in refusal("combine", LAYERS=[str(path)])


@pytest.mark.parametrize("export", EXPORTS)
def test_a_meters_file_is_read_whatever_its_suffix(tmp_path, export):
    (path := tmp_path / f"log{EXPORTS[export]}").write_bytes(export(hours(0)).encode("gbk"))
    row = run("monitoring", INPUT=path).row
    assert (row["ld"], row["ln"]) == approx((DAY, NIGHT))


def test_each_site_may_have_files_of_its_own(tmp_path):
    parts = {"N1 night": hours(0, 6), "N1 day": hours(6, 16), "N2": hours(0)}
    for name, day in parts.items():
        (tmp_path / f"{name}.log").write_text(noise_sentry(day))
    done = run("monitoring", INPUT=";".join(str(tmp_path / f"{name}.log") for name in parts))
    assert [(row["site"], row["hrs_night"]) for row in done.rows()] == [("N1", 6), ("N2", 8)]


def test_what_gdal_cannot_read_reaches_the_log(tmp_path):
    path = tmp_path / "points.shp"
    save(receptors((0, 40, 1.2), (0, 50, 1.2), (0, 60, 1.2)), path)
    path.write_bytes(path.read_bytes()[:-20])
    assert (
        "RECEPTORS “points”: GDAL reports"
        in run("roadnoise", ROADS=road(), RECEPTORS=path).warnings
    )


def test_a_geojson_with_a_meters_headings_is_still_a_layer(tmp_path):
    point = {"type": "Point", "coordinates": [117.1, 30.8]}
    values = {"time": "11:00", "leq": 55, "LAeq (TH)": None}
    features = [{"type": "Feature", "properties": values, "geometry": point}]
    (path := tmp_path / "a.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    assert run("monitoring", INPUT=path).row["ld"] == approx(55)


def test_a_hand_over_of_meters_files_and_a_download_becomes_an_assessment(tmp_path):
    files = {"a": ("N1", 0, 6), "b": ("N1", 6, 16), "c": ("N2", 0, 24), "copy": ("N2", 0, 23)}
    for name, (site, *day) in files.items():
        (tmp_path / f"{name}.AWA").write_bytes(awa_statistics(hours(*day), site).encode("gbk"))
    save(street(), tmp_path / "road.gpkg")
    save(houses("gcj02"), tmp_path / "houses.gpkg")
    done = run(
        "newassessment", FOLDER=str(tmp_path), OUTPUT=tmp_path / "job.eia", VALUES="DATUM=gcj02"
    )
    saved = json.loads((tmp_path / "job.eia").read_text("utf-8"))
    assert sorted(saved["values"]["MONITORING"]) == ["a.AWA", "b.AWA", "c.AWA"]
    assert "copy.AWA" in done.warnings
    checked = run("assess", INPUT=tmp_path / "job.eia", UNTIL="check")
    assert "converted from gcj02" in checked.notes
    assert "lie on the road" not in checked.warnings


def test_one_sheet_of_a_workbook_is_read_without_gdal(tmp_path):
    path = workbook(
        tmp_path / "a.xlsx",
        旧=[["start", "leq"], ["11:00", 70]],
        新=[["start", "leq"], ["11:00", 55]],
    )
    assert run("monitoring", INPUT=f"{path}|layername=新").row["ld"] == approx(55)
    assert "has no sheet “无”" in refusal("monitoring", INPUT=f"{path}|layername=无")
