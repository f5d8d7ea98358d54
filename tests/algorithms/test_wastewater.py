"""The tool ``wastewater``, against published figures and hand calculations."""

import pytest
from harness import layer, point, refusal, run
from pytest import approx

TEMPORARY = "TEMPORARY_OUTPUT"


def facility(*rows, **values):
    return run("wastewater", FACILITIES=layer(*rows), OUTPUT_LOADS=TEMPORARY, **values)


def test_the_hangzhou_water_balance():
    row = facility(
        {"facility": "depot", "water_use": 103.5, "ratio": 0.95, "reuse": 55},
        {"facility": "depot", "water_use": 174.8, "ratio": 0.95},
    ).row
    assert row["discharge"] == approx(209, abs=0.5)
    assert row["used"] == approx(278.3)
    assert row["lost"] == approx(278.3 * 0.05)
    assert (row["verdict"], row["flags"]) == ("undecided", "no_values")


def test_the_hangzhou_repair_water_against_grade_3():
    row = facility({"kind": "检修废水", "volume": "100 m³/d"}).row
    assert [row["s_cod"], row["s_bod5"], row["s_oil"]] == approx([0.85, 0.42, 4.5], abs=0.01)
    assert row["t_cod"] == approx(15.5125)  # 100 × 425 × 365 g
    assert (row["verdict"], row["failing"]) == ("exceeds", "Petroleum")


@pytest.mark.parametrize(
    ("fields", "values", "litres"),
    [
        ({"staff": 20}, {}, 20 * 52.5),
        ({"staff": 20}, {"REGION": "1", "RANGE": "high"}, 20 * 40),
        ({"lodgers": 10, "region": "华南"}, {"RANGE": "low"}, 10 * 120),
        ({"guests": 2, "diners": 100, "visitors": 1000, "cars": 5, "lorries": 1}, {}, 16695),
        ({"staff": 20}, {"REGION": 4}, 20 * 55),
        ({"people": 30, "quota": 100}, {}, 3000),
        ({"people": 30, "kind": "service_area"}, {}, 30 * 130),
        ({"kind": "camp"}, {}, 10_000),
    ],
)
def test_volume_from_people(fields, values, litres):
    assert facility(fields, **values).row["sewage"] == approx(litres / 1000)


def test_streams_mix_by_volume_after_treatment_and_reuse():
    outcome = facility(
        {"facility": "A", "volume": 30, "ph": 6.2, "cod": 1000, "r_cod": 90, "reuse": 20},
        {"facility": "A", "volume": 10, "ph": 8.0, "cod": 200, "out_cod": 50, "days": 200},
    )
    row, cod = outcome.row, outcome.rows("OUTPUT_LOADS")[1]
    assert [row["raw_cod"], row["c_cod"], row["discharge"]] == approx([800, 75, 20])
    assert [row["c_ph"], row["s_ph"]] == approx([6.2, 0.8])
    assert [cod["load_raw"], cod["load"], cod["load_cut"]] == approx([11.35, 0.465, 10.885])
    assert (row["verdict"], row["volume"]) == ("complies", None)


def test_a_stream_of_unknown_quality_neither_dilutes_nor_passes():
    row = facility({"facility": 1, "volume": 1, "cod": 400}, {"facility": 1, "volume": 9}).row
    assert (row["c_cod"], row["verdict"]) == (400, "undecided")


def test_a_pollutant_of_one_stream_is_diluted_and_flagged():
    rows = [{"facility": 1, "volume": 5, "kind": k} for k in ("depot_repair", "metro_domestic")]
    row = facility(*rows).row
    assert (row["c_oil"], row["flags"]) == (45, "diluted")


def test_a_pollutant_with_no_limit_is_not_passed_until_it_has_one():
    stream = {"volume": 10, "cod": 100, "总磷": 6.0, "r_tp": 50}
    outcome = facility(stream)
    assert (outcome.row["verdict"], outcome.row["s_tp"]) == ("undecided", None)
    assert "Total phosphorus has no limit" in outcome.warnings
    row = facility(stream, LIMITS=layer({"pollutant": "TP", "limit": 4})).row
    assert (row["verdict"], row["s_tp"]) == ("complies", 0.75)


def test_scenarios_override_volume_and_treatment():
    traffic = layer(
        {"id": 1, "scenario": "2030", "staff": 40}, {"id": 1, "scenario": "2040", "out_cod": 60}
    )
    given = (point(3, 4), {"id": 1, "kind": "toll_station", "volume": 5, "cod": 300, "r_cod": 50})
    outcome = facility(given, TRAFFIC=traffic, STANDARD="gb8978_1")
    assert outcome.column("sewage") == approx([2.1, 5])
    assert outcome.column("s_cod") == approx([1.5, 0.6])
    assert [shape.x for shape in outcome.column("shape")] == [500_003] * 2
    assert facility(given, STANDARD="gb8978_2").row["s_cod"] == approx(150 / 150)


def test_its_own_output_gives_the_same_result():
    first = facility({"id": "A", "kind": "service_area", "diners": 500, "r_cod": 80, "reuse": 2})
    again = run("wastewater", FACILITIES=first.layer()).row
    assert again == first.row
    assert (again["discharge"], again["c_cod"]) == approx((5, 200))


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"volume": 5, "cod": -1}, "cod is “-1”"),
        ({"volume": 5, "ph": 15}, "ph is “15”. It must be from 0 to 14"),
        ({"volume": 5, "reuse": 6}, "reuse is “6”"),
        ({"volume": 5, "cod": 9, "r_cod": 120}, "r_cod is “120”"),
        ({"volume": 5, "cod": 9, "r_cod": 50, "out_cod": 5}, "not both"),
        ({"people": 5}, "quota is empty"),
        ({"kind": "toll_station"}, "volume is empty"),
        ({"volume": 5, "kind": "hotel"}, "service_area"),
        ({"volume (m³/a)": 500}, "must be in m³/d"),
    ],
)
def test_bad_input_is_refused_by_row_and_column(fields, said):
    message = refusal("wastewater", FACILITIES=layer(fields))
    assert "row 1" in message
    assert said in message
