"""Rail vibration against published figures and hand calculations."""

from math import log10 as lg

import numpy as np
import pytest
import shapely
import shapely.affinity
from harness import box, layer, line, point, receptors, refusal, run

TUNNEL = {
    "form": "tunnel",
    "elev": -15.0,
    "speed": 70.0,
    "n_day": 160,
    "n_night": 20,
    "hrs_night": 2.0,
    "vlz0": 80.0,
    "vlz0_speed": 70.0,
    "soil_vs": 250.0,
}
AXIS = line((-500, 0), (500, 0))
TERMS = ("vlz0", "c_v", "c_w", "c_r", "c_t", "c_d", "c_b", "c_extra", "c_track")
BANDS = (16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200)
# From a published EIA report (Hangzhou).
WALL = (47.4, 49.7, 60.2, 68.0, 71.4, 75.1, 89.3, 87.9, 91.9, 91.9, 82.8, 86.0)
INDOORS = (45.7, 48.1, 57.5, 69.9, 75.6, 75.5, 76.4, 71.4, 70.3, 66.7, 61.2, 51.2)
TRANSFER = [indoors - wall for indoors, wall in zip(INDOORS, WALL)]


def track(shape=AXIS, **fields):
    return layer((shape, {**TUNNEL, **fields}), name="tracks")


def house(shape=None, **fields):
    return layer((shape or box(0, 20, 30, 32), {"floors": 2, "bldg_type": "V", **fields}))


def predict(tracks=None, buildings=None, **values):
    return run("railvibration", TRACKS=tracks or track(), BUILDINGS=buildings or house(), **values)


def over_tunnel(r, depth, beta=0.32, b=-0.06, c=3.03):
    return -8 * lg(beta * (depth - 1.25)) + (-3.28 * lg(r) + b * r + c if r > 7.5 else 0)


@pytest.mark.parametrize(
    ("r", "depth", "speed", "printed"),
    [(6.7, 16.3, 95, 63.2), (3, 18.0, 76, 60.9), (20, 18.0, 76, 58.3), (17, 27.6, 100, 59.5)],
)
def test_a_published_eia_report_from_nanjing(r, depth, speed, printed):
    """One storey of type IV and 10 pairs an hour on close tracks make its CB + CTD = +1."""
    tracks = track(elev=-depth, speed=speed, vlz0=69.7, vlz0_speed=120, spacing=5)
    row = predict(tracks, house(box(0, r, 20, r + 10), floors=1, bldg_type="IV")).row
    assert row["vlz_day"] == pytest.approx(printed, abs=0.25)
    assert (row["dist"], row["depth"]) == pytest.approx((r, depth), abs=0.01)


def test_every_term_by_hand():
    weights = {"axle": 16, "axle0": 14, "unsprung": "1800kg", "unsprung0": 2}
    rails = {"radius": 400, "jointed": "是", "tunnel": "双线", "c_extra": 1.5, "grade": "中等"}
    tracks = track(id="L", speed=80, n_day=240, spacing=12, chain0="K12+000", **weights, **rails)
    row = predict(tracks, house(floors=4, bldg_type="Ⅲ", id="school"), ZONE="1").row
    expected = {
        "c_v": 1.160,
        "c_w": 1.160 - 0.915,
        "c_r": 5 + 3.2,
        "c_t": -3,
        "c_d": -5.148 - 4.267 - 1.2 + 3.03,
        "c_b": -4.8,
        "c_td": 2,
        "c_td_night": 1.5,
        "c_track": -4,
        "vlz_day": 73.72,
        "vlz_night": 73.22,
        "exc_day": 3.72,
        "exc_night": 6.22,
        "exc_max": 6.22,
        "chain_from": 12500,
        "chain_to": 12530,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, abs=0.01)
    assert sum(row[term] for term in TERMS) + row["c_td"] == pytest.approx(row["vlz_day"])
    assert [row[f] for f in ("building", "track", "side", "flags")] == ["school", "L", "left", ""]


@pytest.mark.parametrize(
    ("vs", "beta", "b", "c"),
    [
        (150, 0.42, -0.13, 3.03),
        (200, 0.32, -0.095, 3.03),
        (500, 0.25, -0.04, 3.09),
        (800, 0.20, -0.02, 3.09),
    ],
)
def test_soils(vs, beta, b, c):
    row = predict(track(soil_vs=vs)).row
    assert row["c_d"] == pytest.approx(over_tunnel(20, 15, beta, b, c), abs=0.001)


def test_layered_soil_by_chainage():
    soil = layer(
        {"thickness": 5, "vs": 100},
        {"thickness": 30, "vs": 400},
        {"thickness": 10, "vs": 600, "chain_from": "K0+700", "chain_to": "K0+900"},
    )
    buildings = layer((box(0, 20, 30, 32), {}), (box(250, 20, 280, 32), {}))
    outcome = predict(track(soil_vs=None), buildings, SOIL=soil)
    # 15 / (5/100 + 10/400) = 200
    assert outcome.column("soil_vs") == pytest.approx([200, 600])
    assert "the last is continued" in outcome.warnings


def test_overridden_coefficients_need_no_soil():
    row = predict(track(soil_vs=None), BETA=0.5, COEF_A=-4, COEF_B=-0.1, COEF_C=2).row
    assert row["c_d"] == pytest.approx(-8 * lg(6.875) - 4 * lg(20) - 2 + 2, abs=0.001)


@pytest.mark.parametrize(
    ("form", "elev", "r", "c_d", "flags"),
    [
        ("grade", 0, 20, -8.6 * lg(20) - 2.6 + 8.4, ""),
        ("grade", 0, 3, -8.6 * lg(7.5) - 0.975 + 8.4, "near"),
        ("cutting", -4, 20, -8.6 * lg(20) - 2.6 + 8.4, "cutting"),
        ("viaduct", 10, 20, -3.2 * lg(20) - 1.56 + 3, ""),
        ("tunnel", -3, 5, 0, "shallow"),
    ],
)
def test_forms_of_line(form, elev, r, c_d, flags):
    outcome = predict(track(form=form, elev=elev), house(box(0, -r - 9, 9, -r)), VIADUCT_C=3)
    row = outcome.row
    assert (row["c_d"], row["flags"]) == (pytest.approx(c_d, abs=0.001), flags)
    assert (row["side"], row["zone"]) == ("right", "2" if form == "tunnel" else "4a")
    assert ("viaduct's vibration" in outcome.notes) == (form == "viaduct")


def test_building_types():
    cases = [("I", 8, -10.4), ("I", 20, -13), ("II", 8, -8), ("III", 6, -6), ("VI", 9, 0)]
    cases += [(None, 2, -2), (None, 3, -3.6), (None, 30, -10), ("IV", 9, -2)]
    features = [
        (box(20 * n, 20, 20 * n + 9, 30), {"bldg_type": kind, "floors": floors})
        for n, (kind, floors, _) in enumerate(cases)
    ]
    outcome = predict(buildings=layer(*features))
    assert outcome.column("c_b") == pytest.approx([case[2] for case in cases])
    assert outcome.column("flags") == [""] * 5 + ["type_assumed"] * 3 + ["type_storeys"]


@pytest.mark.parametrize(
    ("pairs", "spacing", "c_td"),
    [(6, 5, 0), (12, 7.5, 2), (12, 15, 1.5), (7, 40, 1), (13, 5, 2.5), (13, 30, 1.5), (20, 41, 0)],
)
def test_traffic_density_from_a_drawn_second_track(pairs, spacing, c_td):
    fields = {**TUNNEL, "n_day": 16 * pairs, "n_night": 2}
    tracks = layer((AXIS, fields), (line((500, -spacing), (-500, -spacing)), fields))
    rows = predict(tracks, CORRIDOR=80).rows()
    assert [(row["c_td"], row["c_td_night"]) for row in rows] == [(c_td, 0)] * 2
    assert [row["side"] for row in rows] == ["left", "right"]


def test_the_worst_point_is_where_the_tunnel_is_shallowest():
    ramp = track(shapely.LineString([(0, 0, -30), (400, 0, -10)]), elev=None)
    row = predict(ramp, house(box(100, -5, 200, 30)), Z_MEANS="height").row
    assert (row["depth"], row["chainage"], row["dist"]) == pytest.approx((20, 200, 0), abs=0.01)
    assert row["vlz_day"] == pytest.approx(80 + over_tunnel(0, 20), abs=0.01)


def test_the_worst_point_need_not_be_the_nearest():
    slow, fast = {**TUNNEL, "track": "A", "speed": 35}, {**TUNNEL, "track": "A", "chain0": 500}
    tracks = layer((line((-500, 0), (0, 0)), slow), (line((0, 0), (500, 0)), fast))
    row = predict(tracks, house(shapely.Polygon([(-20, 10), (20, 30), (-20, 40)]))).row
    assert (row["dist"], row["dist_min"], row["speed"]) == pytest.approx((20, 10, 70), abs=0.01)
    assert (row["chain_from"], row["chain_to"]) == pytest.approx((480, 520), abs=0.01)


def test_turned_buildings_agree_with_a_dense_search():
    random = np.random.default_rng(1)
    shapes = [
        shapely.affinity.rotate(box(x, y, x + 40, y + 12), random.uniform(0, 180))
        for x, y in zip(range(50, 900, 60), random.uniform(-30, 20, 15))
    ]
    ramp = track(shapely.LineString([(0, 0, -35), (1000, 0, -6)]))
    buildings = layer(*[(shape, {"bldg_type": "V"}) for shape in shapes])
    expected = [
        80 + max(over_tunnel(abs(y), 35 - 0.029 * x) for x, y in s.segmentize(0.02).exterior.coords)
        for s in shapes
    ]
    found = predict(ramp, buildings, Z_MEANS="height").column("vlz_day")
    assert found == pytest.approx(expected, abs=0.02)


def test_a_building_beyond_the_end_is_measured_from_the_end():
    row = predict(buildings=house(box(512, 16, 530, 30))).row
    assert (row["dist"], row["chain_from"], row["chain_to"]) == pytest.approx((20, 1000, 1000))


def test_a_treatment_counts_only_where_it_covers_the_building():
    treatment = layer(
        (AXIS, {"track": "L", "grade": "high", "chain_from": 500, "chain_to": 615}),
        (AXIS, {"track": "L", "reduction": 12, "chain_from": 690, "chain_to": 800}),
        (AXIS, {"track": "R", "grade": "special", "chain_from": 0, "chain_to": 1000}),
    )
    buildings = layer(*[(box(x, 20, x + 30, 32), {"bldg_type": "V"}) for x in (0, 100, 200)])
    outcome = predict(track(id="L"), buildings, TREATMENT=treatment)
    bare = 80 + over_tunnel(20, 15)
    assert outcome.column("vlz_day") == pytest.approx([bare - 8, bare, bare - 12], abs=0.001)
    assert "match no track" in outcome.warnings


SPECTRA = {
    "long": ["频率,振级", *(f"{round(f)},{v}" for f, v in zip(BANDS, INDOORS))],
    "long, wall": ["freq,vl,transfer", *(f"{f},{v},{t}" for f, v, t in zip(BANDS, WALL, TRANSFER))],
    "wide": [",".join(map(str, row)) for row in (BANDS, INDOORS)],
    "wide, wall": [
        ",".join(map(str, row))
        for row in (
            ("kind", *(f"{round(f)} Hz" for f in BANDS)),
            ("wall", *WALL),
            ("transfer", *TRANSFER),
        )
    ],
}


@pytest.mark.parametrize("shape", SPECTRA)
def test_secondary_noise_from_a_published_eia_report_from_hangzhou(shape, tmp_path):
    path = tmp_path / "spectrum.csv"
    path.write_text("\n".join(SPECTRA[shape]), encoding="utf-8")
    row = predict(SPECTRUM=path, SPECTRUM_VLZ=80 + over_tunnel(20, 15) - 2).row
    assert row["sec_day"] == pytest.approx(41.3 + 2, abs=0.05)
    assert (row["sexc_day"], row["sexc_night"]) == pytest.approx((2.3, 5.3), abs=0.05)


def test_secondary_noise_by_an_offset_or_not_at_all():
    row = predict(SECONDARY_OFFSET=-33, SECONDARY_LIMITS="2=30/28", LIMITS="2=70/60").row
    assert (row["sec_night"], row["sexc_night"]) == pytest.approx((39.41, 11.41), abs=0.01)
    assert row["exc_max"] == pytest.approx(12.41, abs=0.01)
    outcome = predict()
    assert outcome.row["sec_day"] is None
    assert "Secondary noise is empty" in outcome.notes


def test_no_receptor_is_lost():
    points = layer(*[(shape, {}) for shape in (point(99, 20), point(0, 400), point(9, 25), None)])
    outcome = predict(RECEPTORS=points)
    assert outcome.column("flags") == ["", "no_source", "inside", "no_geometry"]
    assert outcome.column("vlz_day") == [pytest.approx(80 + over_tunnel(20, 15)), None, None, None]
    far = run("railvibration", TRACKS=track(), RECEPTORS=receptors((0, 400, 0)))
    assert far.row["flags"] == "no_source"


@pytest.mark.parametrize(("trains", "flag"), [(None, "no_night"), (0, "silent_night")])
def test_a_night_without_trains_has_no_level(trains, flag):
    row = predict(track(n_night=trains, hrs_night=None)).row
    assert (row["vlz_night"], row["flags"], row["exc_max"]) == (None, flag, row["exc_day"])


def test_scenarios_and_a_run_on_its_own_output():
    tracks = layer((AXIS, {**TUNNEL, "id": 1}), (line((-500, -9), (500, -9)), {**TUNNEL, "id": 2}))
    traffic = layer(
        {"id": 1, "scenario": "near", "speed": 35.0}, {"id": 1, "scenario": "far", "elev": -25.0}
    )
    first = predict(tracks, house(bldg_type=None), TRAFFIC=traffic)
    near, far = 80 - 6.021 + over_tunnel(20, 15), 80 + over_tunnel(20, 25)
    assert first.column("vlz_day")[::2] == pytest.approx([near - 0.5, far - 0.5], abs=0.01)
    assert predict(tracks, first.layer(), TRAFFIC=traffic).rows() == first.rows()


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"vlz0": None}, "vlz0 is empty"),
        ({"speed": 0}, "speed is “0”"),
        ({"hrs_night": None}, "hrs_night is empty"),
        ({"elev": None}, "elev is empty. A tunnel needs the depth"),
        ({"elev": 15}, "elev is “15”. A tunnel needs the depth"),
        ({"soil_vs": None}, "soil_vs is empty"),
        ({"axle": 16}, "axle0 is empty"),
        ({"radius": 0.8}, "radius is “0.8”"),
    ],
)
def test_bad_tracks_are_refused_by_feature_and_field(fields, words):
    message = refusal("railvibration", TRACKS=track(id="L", **fields), BUILDINGS=house())
    assert f"feature L: {words}" in message


def test_bad_settings_are_refused():
    def refused(**values):
        return refusal("railvibration", TRACKS=track(), BUILDINGS=house(), **values)

    short = layer(*[{"freq": float(f), "vl": v} for f, v in zip(BANDS[:-1], INDOORS)])
    assert "bands 200 Hz are missing" in refused(SPECTRUM=short, SPECTRUM_VLZ=70)
    assert "SPECTRUM_VLZ" in refused(SPECTRUM=short)
    assert "not both" in refused(SPECTRUM=short, SPECTRUM_VLZ=70, SECONDARY_OFFSET=-20)
    assert "SECONDARY_LIMITS: “loud”" in refused(SECONDARY_LIMITS="loud")
    assert "chain_from is empty" in refused(TREATMENT=layer({"grade": "high"}))
    assert "BUILDINGS or RECEPTORS" in refusal("railvibration", TRACKS=track())


def test_a_deep_track_with_no_form_is_queried():
    assert "Are they tunnels?" in predict(track(form=None)).warnings
