"""A result carries the inputs and laws of its terms; an older one has them found again."""

import pytest
from harness import box, layer, line, point, receptors, road, rows_of, run
from qgis.core import QgsVectorLayer
from report_reading import Report

CARRIED = "src_kind screen_by gradient surface curve_s curve_m curve_l k_speed dipole by_parapet"
TRAINS = {"speed": 70, "n_day": 200, "n_night": 20, "hrs_night": 2}
LOUD = {**TRAINS, "lp0": 88, "lp0_speed": 60, "train_len": 120}
MIXED = {"qm_day": 150, "vm_day": 45, "ql_day": 90, "vl_day": 60}


def along(y=0, **fields):
    return layer((line((-1000, y), (1000, y)), fields))


def sheets(folder, paths):
    report = Report(folder, paths)
    return [list(sheet.values) for sheet in report.sheets(": calculation")]


def strip(path, names):
    """Take away the fields that 0.2 did not write."""
    stored = QgsVectorLayer(str(path))
    places = [n for n in map(stored.fields().indexOf, names.split()) if n >= 0]
    assert stored.dataProvider().deleteAttributes(places)


CASES = {
    "road": lambda: (
        "roadnoise",
        {
            "ROADS": road(**MIXED, gradient=-3.47, surface="concrete"),
            "BARRIERS": along(10, height=4.0),
        },
        {"src_kind": "road", "gradient": -3.47, "surface": "concrete", "screen_by": "thin"}
        | {"curve_s": "high", "curve_m": "low", "curve_l": "high"},
        ["β = 3.47 %", "Cement concrete", "59.29 + 10.4 lg V", "t = 40fδ/(3c)"],
    ),
    "rail": lambda: (
        "railnoise",
        {
            "TRACKS": along(**LOUD, form="viaduct", elev=8, width=10, parapet=1.0, motor="rotary"),
            "BUILDINGS": layer((box(-40, 15, 40, 27), {"height": 20.0})),
        },
        {"src_kind": "track", "k_speed": 20, "dipole": 1, "by_parapet": 1, "screen_by": "roof"},
        ["Cv = 20 lg(v/v0)", "4l/(4r^2 + l^2)", "0.035(31 − φ)", "Kmet"],
    ),
    "vents": lambda: (
        "pointnoise",
        {"SOURCES": layer((point(0, 0), {"level": 70, "ref_dist": 2.5, "plant": "vent"}))},
        {"src_kind": "vents", "screen_by": None},
        ["−18 lg(r/Dm)"],
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_terms_carry_their_laws_and_older_ones_give_the_same_sheet(tmp_path, case):
    tool, values, carried, printed = CASES[case]()
    paths = [tmp_path / "noise.gpkg", tmp_path / "terms.gpkg"]
    run(tool, **values, RECEPTORS=receptors((0, 40, 1.2)), OUTPUT=paths[0], OUTPUT_TERMS=paths[1])
    day = rows_of(QgsVectorLayer(str(paths[1])))[0]
    assert {name: day[name] for name in carried} == carried
    today = sheets(tmp_path, paths)
    assert [text for text in printed if text not in str(today)] == []
    strip(paths[1], CARRIED)
    assert sheets(tmp_path, paths) == today


def test_vibration_carries_its_reference_speed_and_its_joints(tmp_path):
    path = tmp_path / "vibration.gpkg"
    track = along(**TRAINS, vlz0=84, vlz0_speed=60, jointed=1, radius=400)
    run("railvibration", TRACKS=track, RECEPTORS=receptors((0, 20, 0)), OUTPUT=path)
    (row,) = rows_of(QgsVectorLayer(str(path)))
    assert (row["vlz0_speed"], row["jointed"]) == (60, 1)
    today = sheets(tmp_path, [path])
    assert "20 lg(70/60)" in str(today)
    assert "16×70/400 + 5" in str(today)
    strip(path, "vlz0_speed jointed")
    assert sheets(tmp_path, [path]) == today
