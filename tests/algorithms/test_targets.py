"""Protected targets in the tools, other roads, and the levels of today."""

import math

import pytest
import shapely
from by_hand import add, road_level
from harness import box, layer, line, point, receptors, refusal, road, run
from hypothesis import given, strategies
from jobs import TUNNEL
from pytest import approx
from village import buildings, crossing, forecast, roads, survey, targets

from eia_plugin.methods.households import whole_shares


def noise(**values):
    given = {"ROADS": roads(), "BUILDINGS": buildings(), "TARGETS": targets(), "SPACING": 50}
    return run("roadnoise", **given | values, OUTPUT_BUILDINGS="memory:")


def test_only_the_sensitive_buildings_in_outlines_are_assessed_and_all_screen():
    done = noise()
    rows = {row["receptor"]: row for row in done.rows()}
    assert {row["building"] for row in rows.values()} & {"shed", "works"} == set()
    for row in rows.values():
        in_village = row["building"] != "school"
        assert row["target"] == ("张家村" if in_village else "王庄小学")
        assert row["row"] == (int(row["building"][1]) if in_village else 1)
    plain = {row["receptor"]: row["ld"] for row in noise(TARGETS=None).rows()}
    assert {name: row["ld"] for name, row in rows.items()} == approx(
        {n: plain[n] for n in rows}, abs=0.01
    )
    (said,) = done.feedback.warnings
    assert "lie in no target" in said
    assert said.endswith("[1 in all: works]")


def test_households_are_shared_by_floor_area():
    shares = {row["building"]: row["households"] for row in noise().rows("OUTPUT_BUILDINGS")}
    # 20 equal storeys share 60 households.
    assert [shares[name] for name in ("H10", "H20", "shed", "works")] == [6, 3, None, None]


def test_shares_are_not_taken_as_given_in_a_later_run():
    first = noise()
    again = noise(
        BUILDINGS=first.layer("OUTPUT_BUILDINGS"), TARGETS=targets(village={"households": 20})
    )
    assert sum(row["households"] or 0 for row in again.rows("OUTPUT_BUILDINGS")) == approx(20)


@given(strategies.lists(strategies.floats(0.01, 50), min_size=1), strategies.integers(0, 500))
def test_whole_shares_add_up_and_stay_within_one(shares, total):
    whole = whole_shares(shares, total)
    assert whole.sum() == total
    assert all(abs(n - share * total / sum(shares)) <= 1 + 1e-6 for n, share in zip(whole, shares))


@pytest.mark.parametrize(("school", "limit"), [({}, None), ({"night": 1}, 50)])
def test_a_school_is_judged_by_night_only_if_it_is_used_then(school, limit):
    rows = [r for r in noise(TARGETS=targets(school=school)).rows() if r["building"] == "school"]
    assert {(row["lim_ln"], row["exc_ln"] is None) for row in rows} == {(limit, limit is None)}


def test_a_targets_zone_yields_to_the_strip_unless_it_is_a_school():
    zones = {"village": {"zone": "1"}, "school": {"zone": "1"}}
    rows = noise(TARGETS=targets(**zones), STRIP_1=60).rows()
    found = {
        name: {r["zone"] for r in rows if r["building"] == name}
        for name in ("H10", "H30", "school")
    }
    assert found == {"H10": {"4a"}, "H30": {"1"}, "school": {"1"}}


@pytest.mark.parametrize(
    ("shape", "said"),
    [
        (box(500, 20, 520, 40), "no sensitive building"),
        (box(-5, 20, 15, 40), "overlap"),
    ],
)
def test_a_doubtful_outline_is_named(shape, said):
    warnings = noise(TARGETS=targets((shape, {"name": "李家湾"}))).warnings
    assert said in warnings and "李家湾" in warnings


def test_a_target_outside_the_corridor_is_named():
    assert (
        "outside the corridor" in (warnings := noise(CORRIDOR=40).warnings)
        and "王庄小学" in warnings
    )


def test_households_that_disagree_are_named():
    houses = layer((box(0, 25, 12, 35), {"floors": 2, "households": 4}))
    assert "60 households, but its buildings have 4" in noise(BUILDINGS=houses).warnings


@pytest.mark.parametrize(
    ("tool", "values"),
    [
        ("receptors", {}),
        ("railvibration", {"TRACKS": TUNNEL}),
        ("airquality", {"ROADS": roads, "WIND_FROM": 180}),
        (
            "constructionvibration",
            {"SOURCES": lambda: layer((point(0, 0), {"machine": "bulldozer"}))},
        ),
    ],
)
def test_the_other_tools_take_targets(tool, values):
    made = {
        k: v() if callable(v) else v.layer() if hasattr(v, "layer") else v
        for k, v in values.items()
    }
    rows = run(tool, **made, BUILDINGS=buildings(), TARGETS=targets()).rows()
    assert "张家村" in {row["target"] for row in rows} <= {"张家村", "王庄小学"}


def test_findtargets_names_groups_and_its_outlines_go_in():
    houses = layer(
        (box(0, 25, 12, 35), {"floors": 1, "place": "张家村", "households": 2}),
        (box(40, 25, 52, 35), {"floors": 1, "place": "张家村", "households": 3}),
        (box(300, -40, 312, -30), {"floors": 1}),
        (box(600, 500, 612, 510), {"floors": 1}),
    )
    found = run("findtargets", BUILDINGS=houses, SOURCES=roads())
    assert [(r["name"], r["households"]) for r in found.rows()] == [
        ("张家村", 5),
        ("K13+310 right", None),
    ]
    done = noise(BUILDINGS=houses, TARGETS=found.layer())
    assert set(done.column("target")) == {"张家村", "K13+310 right"}
    assert done.warnings == ""


def test_another_road_adds_to_the_predicted_level_but_not_to_the_contribution():
    here = receptors((100, 40, 1.2), bg_ld=50.0)
    done = run("roadnoise", ROADS=roads(crossing()), RECEPTORS=here, OUTPUT_TERMS="memory:")
    own = run("roadnoise", ROADS=roads(), RECEPTORS=here).row["ld"]
    other = run("roadnoise", ROADS=layer(crossing(project=1)), RECEPTORS=here).row["ld"]
    row = done.row
    assert (row["source"], row["dist"]) == ("A", approx(40))
    assert [row[f] for f in ("ld", "other_ld", "ld_total")] == approx(
        [own, other, add(own, other, 50)], abs=0.02
    )
    assert {(t["source"], t["project"]) for t in done.rows("OUTPUT_TERMS")} == {("A", 1), ("X", 0)}


def test_a_parcel_with_no_project_source_is_assessed():
    row = run("roadnoise", ROADS=road(project=0), RECEPTORS=receptors((0, 40, 1.2))).row
    assert (row["ld"], row["dist"], row["flags"]) == (None, approx(40), "")
    assert [row["other_ld"], row["exc_ld"]] == approx([road_level(), road_level() - 60], abs=0.05)


def test_a_target_takes_its_own_site_or_the_nearest_background_one():
    sites = survey(
        N1=(50, 300, "background", 45, 38),
        N2=(-400, -90, "background", 48, 41),
        N3=(6, 24, "existing", 66, 60),
    )
    measured = run("monitoring", **sites).layer()

    def backgrounds(**own):
        return {
            (r["target"], r["bg_ld"])
            for r in noise(MEASURED=measured, TARGETS=targets(**own)).rows()
        }

    assert backgrounds() == {("张家村", 45), ("王庄小学", 48)}
    assert backgrounds(village={"site": "N2"}) == {("张家村", 48), ("王庄小学", 48)}
    served = {
        (r["row"], r["zone"]) for r in noise(MEASURED=measured).rows() if r["now_ld"] == approx(66)
    }
    assert served == {(1, "4a")}
    said = refusal(
        "roadnoise",
        ROADS=roads(),
        BUILDINGS=buildings(),
        MEASURED=measured,
        TARGETS=targets(village={"site": "N9"}),
    )
    assert "N9" in said and "张家村" in said


@pytest.mark.parametrize("residual", [-2.0, 4.0])
def test_todays_level_is_the_models_corrected_by_the_measurements(residual):
    today = road_level() - 10 * math.log10(2)
    sites = survey(
        B=(0, 300, "background", 50, 40), E=(30, 40, "existing", add(today + residual, 50), 58)
    )
    done = run(
        "roadnoise",
        ROADS=road(id="A"),
        TRAFFIC=forecast(existing=600, _2030=1200),
        RECEPTORS=receptors((0, 40, 1.2)),
        MEASURED=run("monitoring", **sites).layer(),
    )
    row, now = done.rows()[1], add(today + residual, 50)
    expected = [road_level(), now, add(road_level(), 50) - now]
    assert [row[f] for f in ("ld", "now_ld", "inc_ld")] == approx(expected, abs=0.05)
    assert ("at site E" in done.warnings) == (residual > 3)


def test_a_site_in_the_strip_is_judged_as_class_4a():
    sites = survey(N1=(0, 30, "existing", 66, 54), N2=(0, 90, "background", 50, 40))
    rows = run("monitoring", **sites, SOURCES=roads()).rows()
    assert [(r["zone"], r["verdict"], r["role"]) for r in rows] == [
        ("4a", "complies", "existing"),
        ("2", "complies", "background"),
    ]


def test_combining_keeps_the_targets_and_the_other_roads():
    first = noise(ROADS=roads(crossing()))
    rows = run("combine", LAYERS=[first.layer(), noise().layer()]).rows()
    for row, part in zip(rows, first.rows()):
        assert (row["target"], row["lim_ln"]) == (part["target"], part["lim_ln"])
        assert row["other_ld"] == approx(part["other_ld"])


def test_silencers_bring_every_point_to_its_limit():
    def vents(loss=(0, 0)):
        shaft = {"plant": "vent", "ref_dist": 2.5, "hrs_night": 2.0}
        return layer(
            (point(0, 0), {**shaft, "name": "1号风亭组排风亭", "level": 68.0 - loss[0]}),
            (point(6, 0), {**shaft, "name": "1号风亭组新风亭", "level": 68.0 - loss[0]}),
            (point(40, 0), {**shaft, "plant": "tower", "name": "冷却塔", "level": 72.0 - loss[1]}),
        )

    here = {"RECEPTORS": receptors((10, 12, 1.5), (35, 15, 1.5)), "ALPHA": 0}
    rows = run("pointnoise", SOURCES=vents(), **here, OUTPUT_SILENCERS="memory:").rows(
        "OUTPUT_SILENCERS"
    )
    assert [(row["group"], row["cost"]) for row in rows] == [("1号风亭组", 10), ("冷却塔", 5)]
    assert rows[1]["d2_night"] == approx(2.5 * 10 ** ((72 - 50) / 18), rel=0.01)
    after = run("pointnoise", SOURCES=vents([row["silencer"] for row in rows]), **here).column(
        "exc_ln"
    )
    assert -3 < max(after) <= 0


def test_contour_lines_lie_where_receptors_put_them(tmp_path):
    bank = layer(
        (
            line((-400, -120), (400, 120)),
            {"qs_day": 3000, "vs_day": 80, "elev": 4.0, "width": 24.0, "lanes": 4},
        )
    )
    extent = "499880,500120,3459880,3460120 [EPSG:4549]"
    done = run(
        "noisemap", ROADS=bank, EXTENT=extent, OUTPUT_LINES="memory:", OUTPUT_DXF=tmp_path / "c.dxf"
    )
    found = [
        (r["level"], *xy)
        for r in done.rows("OUTPUT_LINES")
        for xy in shapely.get_coordinates(r["shape"]) - (500000, 3460000)
    ]
    found = [v for v in found if max(abs(v[1]), abs(v[2])) < 110]
    # One metre to each side, square to the road, and between.
    steps = [(-0.287 * n, 0.958 * n) for n in (-1, -0.5, 0, 0.5, 1)]
    levels = run(
        "roadnoise",
        ROADS=bank,
        RECEPTORS=receptors(*((x + a, y + b, 1.2) for _, x, y in found for a, b in steps)),
    ).column("ld")
    held = [
        min(levels[5 * n : 5 * n + 5]) <= v[0] <= max(levels[5 * n : 5 * n + 5])
        for n, v in enumerate(found)
    ]
    assert len(held) > 100 and sum(held) >= 0.95 * len(held)
    assert "BASE_LD_65" in (tmp_path / "c.dxf").read_text("latin-1")


def test_a_year_that_was_exported_as_a_decimal_is_that_year():
    years = layer({"id": "A", "scenario": "2028.0", "qs_day": 900})
    assert (
        run("roadnoise", ROADS=roads(), TRAFFIC=years, RECEPTORS=receptors((0, 40, 1.2))).row[
            "scenario"
        ]
        == "2028"
    )
