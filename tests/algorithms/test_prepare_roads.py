"""prepareroads: flows, speeds, capacity and emission, against reports and hand calculations."""

from math import log10

import pytest
from by_hand import road_level, source_level
from harness import layer, line, receptors, refusal, run, save

X_AXIS, OTHER = line((-1000, 0), (1000, 0)), line((-1000, 5000), (1000, 5000))
EXPRESSWAY = {"road_class": "expressway", "lanes": 4, "v_design": 100}
DAILY = {"mix_s": 70, "mix_m": 10, "mix_l": 15, "mix_a": 5, "day_share": 0.8}


def roads(**fields):
    return layer((X_AXIS, fields))


def prepared(method="hj1358", values=None, **fields):
    return run("prepareroads", INPUT=roads(**fields), METHOD=method, **(values or {}))


def by_class(row, prefix, period="day"):
    return [row[f"{prefix}{letter}_{period}"] for letter in "sml"]


def flows(small, medium, large):
    return {"qs_day": small, "qm_day": medium, "ql_day": large}


def near(expected, tolerance=0.01):
    return pytest.approx(expected, abs=tolerance)


def day_levels(source, **values):
    return run("roadnoise", ROADS=source, RECEPTORS=receptors((0, 40, 1.2)), **values).column("ld")


def test_medium_vehicles_at_40():
    """A published EIA report, Beijing."""
    assert prepared(qs_day=0, qm_day=100, vm_day=40).row["em_day"] == near(76.0, 0.06)


@pytest.mark.parametrize(
    ("design", "load", "speeds"), [(60, 0.11, [57, 45, 45]), (100, 1.05, [50, 37.5, 37.5])]
)
def test_speeds_of_an_empty_and_a_full_road(design, load, speeds):
    """A published EIA report, Beijing. The flows are ours: 1000 pcu an hour on two lanes."""
    fields = {"road_class": "class1", "lanes": 2, "v_design": design, "capacity": 500 / load}
    row = prepared(**flows(600, 100, 100), **fields).row
    assert row["vc_day"] == near(load)
    assert by_class(row, "v") == near(speeds)


def test_small_vehicles_at_a_middling_load():
    """A published EIA report, Beijing, prints 74 km/h at V/C = 0.3; its 45 for the others is not the formula's."""
    row = prepared(**flows(1800, 100, 50), **EXPRESSWAY).row
    assert (row["vc_day"], row["vs_day"]) == (near(0.3, 0.05), near(74, 1.5))


@pytest.mark.parametrize(
    ("speeds", "levels"),
    [((57, 51, 48), (72.41, 80.69, 85.35)), ((46, 41, 38), (69.89, 78.32, 82.91))],
)
def test_the_urban_set(speeds, levels):
    """A published EIA report on a city road; the speeds are inferred from its levels."""
    given = dict(zip(("vs_day", "vm_day", "vl_day"), speeds))
    row = prepared("hj24", {"EMISSION": "urban"}, **flows(100, 10, 10), **given).row
    assert by_class(row, "e") == near(levels)


def test_a_speed_on_the_join_takes_the_high_speed_set():
    row = prepared(**flows(1, 1, 1), vs_day=63, vm_day=52.9, vl_day=48).row
    expected = 12.6 + 34.73 * log10(63), 59.29 + 10.4 * log10(52.9), 22 + 36.32 * log10(48)
    assert by_class(row, "e") == near(expected)


def test_a_measured_emission_wins_and_only_hj24_chooses_a_set():
    assert prepared(qs_day=10, vs_day=80, l0s_day=70).row["es_day"] == 70
    assert "hj24" in refusal("prepareroads", INPUT=roads(qs_day=1, vs_day=80), EMISSION="urban")


@pytest.mark.parametrize("total", [{"pcu": 28500}, {"aadt": 20000}])
@pytest.mark.parametrize("share", ["0.8", "80", "80%"])
def test_daily_traffic_to_hourly_flows(total, share):
    # 0.7 + 0.15 + 0.375 + 0.2 = 1.425 pcu a vehicle: 1000 an hour by day and 500 by night.
    row = prepared(**total, **{**DAILY, "day_share": share}, v_design=80).row
    assert by_class(row, "q") + by_class(row, "q", "night") == near([700, 100, 200, 350, 50, 100])
    assert (row["qa_day"], row["qa_night"]) == near((50, 25))


def test_an_hourly_flow_overrides_only_its_class():
    done = prepared(pcu=28500, **DAILY, qs_day=900, v_design=80)
    assert [*by_class(done.row, "q"), done.row["qa_day"]] == near([900, 100, 200, 50])
    assert "disagree with the daily traffic" in done.warnings


def test_a_daily_total_beside_hourly_flows_needs_no_mix():
    assert prepared(aadt=20000, qs_day=900, v_design=80).row["qs_day"] == 900


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"pcu": 9000, **DAILY, "mix_s": 50, "v_design": 80}, "not 80"),
        ({"pcu": 9000, "mix_s": 1, "v_design": 80}, "day_share"),
        ({"qs_day": 100}, "v_design"),
        ({"qs_day": 100, "v_design": 100, "road_class": "expressway"}, "lanes"),
        ({"qs_day": 100, "v_design": 100, "width": 8, "median": 9}, "median"),
    ],
)
def test_what_is_lacking_is_named(fields, named):
    assert named in refusal("prepareroads", INPUT=roads(**fields))


@pytest.mark.parametrize(
    ("method", "fields", "speeds"),
    [
        # 500 vehicles a lane. u = 531.53, 411.98 (medium) or 369.31, and 383.83.
        ("jtg", EXPRESSWAY, [72.55, 61.33, 61.61]),
        ("hj1358", EXPRESSWAY, [72.55, 61.66, 61.61]),
        ("hj24", EXPRESSWAY, [100, 100, 100]),
        ("jtg", {"ramp": 1}, [45, 35, 25]),
        ("hj1358", {"v_design": 80, "lanes": 4}, [80, 80, 80]),
        ("hj1358", {**EXPRESSWAY, "v_design": 40}, [40, 40, 40]),
        ("hj1358", {**EXPRESSWAY, "v_design": 90, "lanes": 10}, [85.5, 63, 63]),
        ("hj1358", {**EXPRESSWAY, "vm_day": 33}, [72.55, 33, 61.61]),
    ],
)
def test_each_methods_speeds(method, fields, speeds):
    row = prepared(method, **flows(1400, 200, 400), **fields).row
    assert by_class(row, "v") == near(speeds, 0.05)


@pytest.mark.parametrize(("rule", "speeds"), [("free", [60, 40, 40]), ("design", [60, 60, 60])])
def test_both_overload_rules(rule, speeds):
    fields = {**flows(6000, 500, 500), **EXPRESSWAY, "v_design": 120}
    assert by_class(prepared(values={"OVERLOAD": rule}, **fields).row, "v") == near(speeds)


def test_the_formula_is_held_at_15():
    done = prepared("jtg", qs_day=5000, lanes=2, v_design=80)
    assert done.row["vs_day"] == 15
    assert "held at 15" in done.warnings


@pytest.mark.parametrize(
    ("fields", "base", "lanes"),
    [
        (EXPRESSWAY, 2100, 4),
        (
            {**EXPRESSWAY, "v_design": 110, "width": 16, "median": 2, "shoulder": 0.5},
            2150 * 0.96 * 0.97,
            4,
        ),
        (
            {**EXPRESSWAY, "road_class": "class1", "dir_split": 60, "friction": 3},
            2000 * 0.94 * 0.85,
            4,
        ),
        ({"road_class": "class2", "v_design": 80, "lanes": 2}, 2800 * 0.91, 1),
        (
            {"road_class": "class2", "v_design": 60, "width": 8, "friction": 2},
            2500 * 0.84 * 0.83,
            1,
        ),
    ],
)
def test_capacity_and_load(fields, base, lanes):
    row = prepared(**flows(700, 100, 200), qa_day=50, **fields).row
    capacity = base / (1 + 0.1 * 0.5 + 0.15 * 1.5 + 0.05 * 3)
    assert (row["cap_day"], row["vc_day"]) == pytest.approx((capacity, 1425 / lanes / capacity))


def test_expressions_and_bare_words():
    words = {
        "SURFACE": "水泥",
        "ROAD_CLASS": "urban",
        "LAW": "15lg",
        "TRUNK": "yes",
        "NAME": "'G2'",
    }
    sums = {"QS_DAY": '"TV_D" - "HV_D"', "QL_DAY": "HV_D", "V_DESIGN": "60", "WIDTH": '"width" * 2'}
    row = prepared(values=words | sums, TV_D=900, HV_D=150, width=6).row
    assert [row[name.lower()] for name in words] == ["concrete", "urban", "15lg", 1, "G2"]
    assert [row[name.lower()] for name in sums] == [750, 150, 60, 12]
    assert row["TV_D"] == 900


@pytest.mark.parametrize("text", ["K12+345", "12+345", "12345", '"km" * 1000 + 345'])
def test_chainage_as_a_parameter(text):
    assert prepared(values={"CHAIN0": text}, qs_day=1, vs_day=80, km=12).row["chain0"] == 12345


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("QM_DAY", '"TV" / 2', "no field “TV”"),
        ("QM_DAY", "1 +", "not a valid expression"),
        ("QM_DAY", "to_int('many')", "fails on feature 1"),
        ("SURFACE", "gravel", "asphalt, concrete, low_noise"),
    ],
)
def test_a_bad_expression_is_named(name, text, said):
    message = refusal("prepareroads", INPUT=roads(qs_day=1, vs_day=80), **{name: text})
    assert name in message
    assert said in message


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_its_own_output_gives_the_same(tmp_path, suffix):
    source = roads(pcu=61234, **DAILY, **EXPRESSWAY)
    first = run("prepareroads", INPUT=source, OUTPUT=tmp_path / f"a.{suffix}")
    again = run("prepareroads", INPUT=first.results["OUTPUT"])
    for name, value in first.row.items():
        if name != "fid":
            assert again.row[name] == (near(value) if isinstance(value, float) else value)
    assert not again.warnings


def test_a_second_run_works_out_again_only_what_was_not_given():
    first = prepared(**flows(100, 10, 10), vm_day=33, **EXPRESSWAY)
    assert by_class(first.row, "v") == [95, 33, 67.5]
    again = run("prepareroads", INPUT=first.layer(), METHOD="hj24", VS_DAY="95")
    assert by_class(again.row, "v") == [95, 33, 100]


def test_a_heading_with_a_unit_is_replaced_not_doubled():
    first = prepared(**{"qs_day": 100, "v_design[km/h]": 80})
    assert run("prepareroads", INPUT=first.layer()).row["vs_day"] == 80


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx"])
def test_scenarios_feed_roadnoise(tmp_path, suffix):
    years = layer(
        *[{"id": 7, "scenario": s, "aadt": n} for s, n in (("近期", 12000), ("远期", 24000))]
    )
    done = run(
        "prepareroads",
        INPUT=roads(id=7, mix_s=1, day_share=0.8, v_design=80),
        TRAFFIC=years,
        OUTPUT_TRAFFIC=tmp_path / f"years.{suffix}",
    )
    assert done.row["qs_day"] == near(600)
    found = day_levels(done.layer(), TRAFFIC=done.results["OUTPUT_TRAFFIC"])
    assert found == near([road_level(source=source_level(flow)) for flow in (600, 1200)], 0.05)


def test_a_scenario_gets_speeds_of_its_own():
    first = prepared(id=1, qs_day=400, **EXPRESSWAY)
    years = layer({"id": 1, "scenario": "far", "qs_day": 8000})
    done = run("prepareroads", INPUT=first.layer(), TRAFFIC=years, OUTPUT_TRAFFIC="memory:")
    assert (done.row["vs_day"], done.column("vs_day", "OUTPUT_TRAFFIC")) == (95, [50])
    expected = day_levels(roads(qs_day=8000, vs_day=50, lanes=4))
    assert day_levels(first.layer(), TRAFFIC=years) == near(expected)


def test_a_design_option_keeps_the_prepared_speeds():
    first = prepared("hj24", id=1, qs_day=1200, **EXPRESSWAY)
    option = layer({"id": 1, "scenario": "quiet", "surface": "low_noise"})
    assert day_levels(first.layer(), TRAFFIC=option) == near([day_levels(first.layer())[0] - 2])


def test_features_that_share_an_id_keep_their_own_speeds(tmp_path):
    source = layer((X_AXIS, {"id": 1, "v_design": 80}), (OTHER, {"id": 1, "v_design": 120}))
    years = save(layer({"id": 1, "scenario": "a", "qs_day": 1200}), tmp_path / "years.csv")
    done = run("prepareroads", INPUT=source, TRAFFIC=years, OUTPUT_TRAFFIC="memory:")
    found = day_levels(done.layer(), TRAFFIC=done.layer("OUTPUT_TRAFFIC"))
    assert found == near([road_level()], 0.05)


def test_a_feature_with_no_id_does_not_get_anothers():
    own = {"qs_day": 100, "v_design": 80}
    source = layer((X_AXIS, {"id": 2, **own}), (OTHER, own))
    assert run("prepareroads", INPUT=source).column("id") == [2, None]
