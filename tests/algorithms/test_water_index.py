"""The tool ``waterindex``."""

import pytest
from harness import layer, refusal, run
from pytest import approx


def index(*rows, **values):
    return run("waterindex", SAMPLES=layer(*rows), OUTPUT_SITES="TEMPORARY_OUTPUT", **values)


def test_the_nanjing_river():
    row = index({"pH": 7.632, "COD": 13.333}, STANDARD="gb3838_4").row
    assert [row["s_ph"], row["s_cod"]] == approx([0.316, 0.444], abs=0.001)
    assert row["verdict"] == "complies"


def test_the_hangzhou_depot():
    row = index({"cod": 425, "BOD₅": 127, "石油类": 90}, STANDARD="gb8978_3").row
    assert [row["s_cod"], row["s_bod5"], row["s_oil"]] == approx([0.85, 0.42, 4.5], abs=0.01)
    assert row["verdict"] == "exceeds"


def test_ph_on_each_side_of_neutral_and_at_its_limit():
    outcome = index(*({"ph": ph} for ph in (5.5, 6.0, 7.0, 9.0, 9.5)))
    assert outcome.column("s_ph") == approx([1.5, 1, 0, 1, 1.25])
    assert outcome.column("verdict") == ["exceeds", *["complies"] * 3, "exceeds"]


@pytest.mark.parametrize(
    ("cell", "s", "flags", "verdict"),
    [
        *[(c, 0.01, "half_limit", "complies") for c in ("<0.01", "＜0.01", "0.01L", "ND(0.01)")],
        *[(c, None, "not_detected", "complies") for c in ("ND", "n.d.", "未检出")],
        ("<0.8", 0.8, "half_limit,coarse", "undecided"),
        ("250 μg/L", 0.5, "", "complies"),
        ("/", None, "no_values", "undecided"),
    ],
)
def test_results_as_laboratories_print_them(cell, s, flags, verdict):
    row = index({"oil": cell}).row
    assert (row["s_oil"], row["flags"], row["verdict"]) == (approx(s), flags, verdict)


def test_each_sites_range_mean_and_share():
    rows = [("A", "20"), (None, "45"), ("A", "<4"), ("A", "33"), ("B", "30")]
    first, second = index(*({"site": s, "cod": c} for s, c in rows)).rows("OUTPUT_SITES")
    names = ("samples", "undetected", "minimum", "maximum", "mean", "s_max", "share_over")
    assert [first[name] for name in names] == approx([4, 1, 2, 45, 25, 1.5, 50])
    assert (first["verdict"], second["verdict"], second["share_over"]) == ("exceeds", "complies", 0)


@pytest.mark.parametrize("heading", ["ss", "总磷", "苯胺(mg/L)"])
def test_a_pollutant_with_no_limit_is_never_passed(heading):
    outcome = index({"cod": 10, heading: 1})
    assert (outcome.row["verdict"], outcome.row["flags"]) == ("undecided", "no_limit")
    assert "has no limit" in outcome.warnings
    assert set(outcome.column("share_over", "OUTPUT_SITES")) == {0, None}


def test_a_column_that_may_be_a_pollutant_is_named():
    assert "not used: aniline" in index({"cod": 10, "aniline": 0.3}).warnings


def test_the_users_own_pollutants_and_limits():
    limits = {"pH": "6.5~8.5", "COD": "≤20", "溶解氧": "≥5", "ni": "0.02", "苯胺类": "0.1"}
    row = index(
        {"ph": 8.2, "cod": 25, "do": 4, "Ni (μg/L)": 10, "苯胺类": 0.03, "bod5": 3},
        LIMITS=layer(*({"污染物": name, "限值": limit} for name, limit in limits.items())),
    ).row
    found = [row[f"s_{name}"] for name in ("ph", "cod", "do", "ni", "own2", "bod5")]
    assert found == approx([0.8, 1.25, 1.25, 0.5, 0.3, 0.5])


@pytest.mark.parametrize(("field", "cell"), [("cod", "-3"), ("ph", "14.5"), ("cod", ">500")])
def test_bad_values_are_refused_by_row_and_column(field, cell):
    message = refusal("waterindex", SAMPLES=layer({field: "7"}, {field: cell}))
    assert f"row 2: {field} is “{cell}”" in message


@pytest.mark.parametrize(("name", "limit"), [("ph", "9"), ("cod", "0"), ("do", "5")])
def test_a_limit_that_gives_no_index_is_refused(name, limit):
    limits = layer({"pollutant": name, "limit": limit})
    assert f"limit is “{limit}”" in refusal("waterindex", SAMPLES=layer({name: 7}), LIMITS=limits)
