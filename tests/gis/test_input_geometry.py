"""Coordinate systems and shapes, as users' layers have them."""

import re

import pytest
import shapely
from by_hand import road_level
from harness import (
    EAST,
    NORTH,
    TRAFFIC,
    box,
    layer,
    line,
    point,
    receptors,
    refusal,
    road,
    run,
    save,
)

X_AXIS, DAY = line((-1000, 0), (1000, 0)), road_level()
FEET = "PROJ:+proj=tmerc +lon_0=120 +x_0=500000 +ellps=GRS80 +units=ft +no_defs"
HOUSE = box(-4, 41, 4, 49)


def near(expected):
    return pytest.approx(expected, abs=0.05)


def at_40(roads, **values):
    return run("roadnoise", ROADS=roads, RECEPTORS=receptors((0, 40, 1.2)), **values)


@pytest.mark.parametrize(
    ("roads_crs", "houses_crs"),
    [
        ("EPSG:4326", "EPSG:4326"),
        ("EPSG:3857", "EPSG:3857"),
        (FEET, FEET),
        ("EPSG:4490", "EPSG:3857"),
        ("EPSG:4528", "EPSG:32651"),
    ],
)
def test_any_crs_gives_true_metres(tmp_path, roads_crs, houses_crs):
    roads = save(road(), tmp_path / "r.gpkg", roads_crs)
    houses = save(layer((HOUSE, {"floors": 1})), tmp_path / "b.gpkg", houses_crs)
    done = run("roadnoise", ROADS=roads, BUILDINGS=houses, OUTPUT_BUILDINGS="memory:")
    assert sorted(done.column("dist")) == near([40, 45, 45, 50])
    assert max(done.column("ld")) == near(DAY)
    (house,) = done.rows("OUTPUT_BUILDINGS")
    assert done.layer().crs() == done.layer("OUTPUT_BUILDINGS").crs()
    gaps = [row["shape"].distance(house["shape"]) / house["shape"].length for row in done.rows()]
    assert gaps == pytest.approx([1 / 32] * 4, rel=0.1)


def test_no_crs_takes_the_other_layers():
    done = run("roadnoise", ROADS=road(), RECEPTORS=layer((point(0, 40), {}), crs=None))
    assert (done.row["ld"], done.layer().crs().authid()) == (near(DAY), "EPSG:4549")
    assert "no CRS, and was taken to be in EPSG:4549" in done.warnings


def test_a_drawing_with_no_crs_is_in_metres():
    drawn = {"crs": None, "shift": (0, 0)}
    roads, points = layer((X_AXIS, TRAFFIC), **drawn), layer((point(0, 40), {}), **drawn)
    done = run("roadnoise", ROADS=roads, RECEPTORS=points)
    assert done.row["ld"] == near(DAY)
    assert "taken to be in metres" in done.warnings


@pytest.mark.parametrize(
    ("shape", "crs", "said"),
    [
        (line((120, 31.2), (120.01, 31.2)), None, "look like degrees"),
        (line((EAST, NORTH), (EAST + 99, NORTH)), "EPSG:4326", "coordinates are not"),
        (
            line((40e6 + EAST, NORTH), (40e6 + EAST + 99, NORTH)),
            "EPSG:4549",
            "40000 km.*zone prefix in",
        ),
        (line((NORTH, EAST), (NORTH, EAST + 99)), "EPSG:4549", "x and y seem to be swapped"),
        (line((31.26, 120), (31.26, 120.01)), "EPSG:4326", "swapped"),
    ],
)
def test_misplaced_layers_are_refused_with_the_cause(shape, crs, said):
    roads = layer((shape, TRAFFIC), crs=crs, shift=(0, 0))
    assert re.search(said, refusal("roadnoise", ROADS=roads, RECEPTORS=receptors((0, 40, 1.2))))


@pytest.mark.parametrize(
    "wkt",
    [
        "LineStringZ(-1000 0 35, 1000 0 -9999)",
        "LineStringM(-1000 0 0, 1000 0 2000)",
        "LineStringZM(-1000 0 9 0, 0 0 9 1, 0 0 9 1, 1000 0 9 2)",
        "MultiLineString((-1000 0, 10 0), (1000 0, 10 0))",
        "CompoundCurve((-1000 0, 0 0), (0 0, 1000 0))",
        "MultiCurve(CircularString(-1000 0, 0 0, 1000 0))",
    ],
)
def test_the_plan_shape_is_read(wkt):
    roads = layer((wkt, TRAFFIC))
    assert at_40(roads).row["ld"] == near(DAY)
    prepared = run("prepareroads", INPUT=roads)
    assert at_40(prepared.layer()).row["ld"] == near(DAY)


def test_an_arc_is_not_its_chord():
    assert at_40(layer(("CircularString(-100 40, 0 -60, 100 40)", TRAFFIC))).row["dist"] == near(
        100
    )


def test_z_as_a_height_and_unknown_z():
    roads = layer(("LineStringZ(-1000 0 20, 0 0 -9999, 1000 0 20)", TRAFFIC))
    done = at_40(roads, Z_MEANS="height")
    assert done.row["dz"] == near(1.2 - 20)
    assert "unknown Z" in done.warnings


def test_repeated_and_empty_roads():
    shapes = X_AXIS, X_AXIS.reverse(), line((5, 5), (5, 5)), None
    done = at_40(layer(*[(shape, TRAFFIC) for shape in shapes]))
    assert done.row["ld"] == near(DAY + 3.01)
    assert "counted twice. [1 in all: 2]" in done.warnings
    assert "take no part. [2 in all: 3, 4]" in done.warnings
    assert "no line" in refusal(
        "roadnoise", ROADS=layer((shapes[2], TRAFFIC)), BUILDINGS=layer((HOUSE, {}))
    )


def test_bad_footprints_are_repaired_or_counted():
    bow_tie = shapely.Polygon([(20, 40), (40, 50), (40, 40), (20, 50)])
    shapes = (
        HOUSE,
        HOUSE.reverse(),
        bow_tie,
        box(60, 40, 60.3, 40.3),
        None,
        "Polygon((80 40, 88 40, 88 48, 80 48))",
    )
    houses = layer(*[(shape, {"floors": 1}) for shape in shapes])
    done = run("roadnoise", ROADS=road(), BUILDINGS=houses, OUTPUT_BUILDINGS="memory:")
    assert [done.column("building").count(n) for n in range(1, 7)] == [4, 0, 10, 0, 0, 4]
    assert done.layer("OUTPUT_BUILDINGS").featureCount() == 6
    for said in (
        "repaired. [1 in all: 3]",
        "no size, take no part. [2 in all: 4, 5]",
        "another take no part. [1 in all: 2]",
    ):
        assert said in done.warnings


@pytest.mark.parametrize(
    ("wkt", "count"),
    [
        ("PolygonZ((-4 41 9, 4 41 9, 4 49 9, -4 49 9, -4 41 9))", 4),
        ("CurvePolygon(CompoundCurve((-4 41, 4 41, 4 49, -4 49, -4 41)))", 4),
        ("LineString(-4 41, 4 41, 4 49, -4 49, -4 41)", 4),
        ("MultiPolygon(((-4 41, 4 41, 4 49, -4 49, -4 41)), ((0 60, 8 60, 8 68, 0 68, 0 60)))", 8),
    ],
)
def test_kinds_of_footprint(wkt, count):
    done = run("roadnoise", ROADS=road(), BUILDINGS=layer((wkt, {})), OUTPUT_BUILDINGS="memory:")
    assert (len(done.rows()), max(done.column("ld"))) == (count, near(DAY))
    assert done.layer("OUTPUT_BUILDINGS").featureCount() == 1


def test_multipoints_and_receptors_with_no_geometry():
    points = layer(("MultiPointZ((0 40 77), (0 -40 77))", {"id": "A"}), (None, {"id": "B"}))
    done = run("roadnoise", ROADS=road(trunk=1), RECEPTORS=points)
    assert done.column("receptor") == ["A-1", "A-2", "B"]
    assert done.column("ld") == near([DAY, DAY, None])
    assert done.column("flags")[2] == "no_geometry"


def test_the_wrong_kind_of_layer():
    points = receptors((0, 40, 1.2))
    assert "must hold lines" in refusal("roadnoise", ROADS=points, RECEPTORS=points)
    assert "no features" in refusal("roadnoise", ROADS=road(), RECEPTORS=layer(kind="Point"))
    assert "no line" in refusal(
        "roadnoise", ROADS=layer((None, TRAFFIC), kind="LineString"), RECEPTORS=points
    )
