"""Whole hand-overs go in as they are delivered."""

import handovers
import pytest
import shapely
from harness import run
from pytest import approx

TEMPORARY = "TEMPORARY_OUTPUT"
FORMS = {"bridge": "viaduct", "at grade": "grade"}


def prepared(files, lines, **values):
    tables = {role.upper(): files.get(role) for role in ("profile", "breaks", "traffic", "mix")}
    structures = [str(path) for path in files["structures"]]
    return run(
        "prepareroads",
        INPUT=lines,
        CRS="EPSG:4548",
        STRUCTURES=structures,
        OUTPUT_TRAFFIC=TEMPORARY,
        **tables,
        **values,
    )


def at(rows, chainage):
    return next(r for r in rows if r["chain0"] <= chainage < r["chain0"] + r["shape"].length)


def check_route(made, facts):
    rows = made.rows()
    assert sum(row["shape"].length for row in rows) == approx(facts["length"], abs=0.1)
    assert rows[0]["chain0"] == approx(facts["first_chainage"], abs=0.1)
    assert rows[-1]["chain0"] + rows[-1]["shape"].length == approx(facts["last_chainage"], abs=0.1)
    assert shapely.get_coordinates(rows[0]["shape"])[0] == approx(facts["start"], abs=0.01)
    for chainage, (form, height) in facts["forms"].items():
        row = at(rows, chainage)
        share = (chainage - row["chain0"]) / row["shape"].length - 0.5
        assert row["form"] == FORMS.get(form, form)
        assert row["elev"] + share * row["elev_rise"] == approx(height, abs=0.15)
    section = at(rows, facts["traffic_chainage"])["id"]
    flows = [r["qs_day"] for r in made.rows("OUTPUT_TRAFFIC") if r["id"] == section]
    assert flows == approx(list(facts["small_by_day"].values()), abs=0.06)
    assert not made.warnings


@pytest.mark.parametrize("alignment", ["drawing", "stakes"])
def test_an_expressway_with_an_equation(tmp_path, alignment):
    files, facts = handovers.expressway(tmp_path)
    outputs = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_BUILDINGS", "OUTPUT_DEM"), TEMPORARY)
    drawn = run("importdrawing", INPUT=files["drawing"], CRS="EPSG:4548", **outputs)
    floors = drawn.column("floors", "OUTPUT_BUILDINGS")
    assert (len(floors), sum(floors)) == (facts["buildings"], facts["storeys"])
    assert set(drawn.column("place", "OUTPUT_BUILDINGS")) == {"周家湾", "上塘村"}
    lines = drawn.layer("OUTPUT_LINES") if alignment == "drawing" else files["stakes"]
    made = prepared(files, lines, V_DESIGN="100", LANES="4", ROAD_CLASS="expressway")
    check_route(made, facts)
    assert set(made.column("width")) == {26}
    site = {"BUILDINGS": drawn.layer("OUTPUT_BUILDINGS"), "DEM": drawn.results["OUTPUT_DEM"]}
    heard = run("roadnoise", ROADS=made.layer(), TRAFFIC=made.layer("OUTPUT_TRAFFIC"), **site)
    assert len(set(heard.column("building"))) == facts["buildings"] - 1


def test_a_city_road_with_no_drawing(tmp_path):
    files, facts = handovers.city_road(tmp_path)
    made = prepared(files, files["stakes"])
    check_route(made, facts)
    for chainage, section in facts["sections"].items():
        row = at(made.rows(), chainage)
        assert (row["lanes"], row["width"], row["v_design"], row["surface"]) == section
    measured = run("monitoring", INPUT=files["monitoring"], SITES=files["sites"])
    for site, levels in facts["levels"].items():
        own = [row for row in measured.rows() if row["site"] == site]
        assert tuple(tuple(row[k] for row in own) for k in ("ld", "ln")) == levels
    assert measured.column("zone")[0] == "4a"
