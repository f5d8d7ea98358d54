"""A reviewer with a calculator arrives at every printed number of a calculation sheet."""

import pytest
from by_hand import add
from harness import box, layer, line, point, receptors, road, rows_of, run
from pytest import approx
from qgis.core import QgsVectorLayer
from report_reading import Report, calculator, rows_of_sheet

MIXED = {"qm_day": 150, "vm_day": 45, "ql_day": 90.5, "vl_day": 60}
TRAINS = {"id": "up", "speed": 70, "n_day": 200, "n_night": 20, "hrs_night": 2}
LOUD = {**TRAINS, "lp0": 88, "lp0_speed": 60, "train_len": 120}
SHAKING = {**TRAINS, "vlz0": 84, "vlz0_speed": 60}


def wall(half=1000, height=4.0):
    return layer((line((-half, 10), (half, 10)), {"height": height}))


def house(height=9.0):
    return layer((box(-40, 15, 40, 27), {"height": height}))


def track(**fields):
    return layer((line((-1000, 0), (1000, 0)), fields))


def machine(**fields):
    return layer((point(0, 0), {"level": 90, "ref_dist": 5, "count": 2, "hrs_day": 8, **fields}))


def redo(report):
    """Key in every formula of the report. Gives the steps of each table."""
    tables = [
        rows_of_sheet(sheet)
        for words in (": calculation", "predicted level and excess")
        for sheet in report.sheets(words)
    ]
    for step in (step for table in tables for step in table if step["With the numbers"] != "—"):
        printed = step.get("By formula", step.get("Result"))
        assert calculator(step["With the numbers"]) == approx(printed, abs=0.025), step
        if isinstance(step.get("Difference"), float):
            assert printed + step["Difference"] == approx(step["As summed"], abs=1e-6)
    return tables


def sheet_of(folder, tool, report=None, **values):
    paths = folder / "noise.gpkg", folder / "terms.gpkg"
    values.setdefault("RECEPTORS", receptors((0, 40, 1.2), bg_ld=55.0))
    run(tool, **values, OUTPUT=paths[0], OUTPUT_TERMS=paths[1])
    rows = rows_of(QgsVectorLayer(str(paths[0])))
    return Report(folder, [*paths], **(report or {})), rows


def test_the_manuals_level_by_hand(tmp_path):
    report, _ = sheet_of(tmp_path, "roadnoise", ROADS=road())
    steps = {step["Term"]: calculator(step["With the numbers"]) for step in redo(report)[0]}
    by_hand = {"Emission": 78.69, "Flow": 11.76, "Distance correction": -7.27, "Level": 66.98}
    by_hand |= {"Angle correction": -0.11, "Air absorption": -0.09}
    assert {term: steps[term] for term in by_hand} == approx(by_hand, abs=0.011)


#: Each is a single section, in which the formulas are the whole truth; and a formula that it shows.
PLAIN = {
    "classes": (
        "roadnoise",
        lambda: {"ROADS": road(**MIXED, gradient=3.5, surface="concrete")},
        "β = 3.5 %",
    ),
    "jtg": (
        "roadnoise",
        lambda: {
            "ROADS": road(**MIXED, gradient=4),
            "METHOD": "jtg",
            "GROUND": "soft",
            "BARRIERS": wall(),
        },
        "A = Abar",
    ),
    "sparse": (
        "roadnoise",
        lambda: {"ROADS": road(qs_day=100, qs_night=50, surface="low_noise"), "GROUND": "soft"},
        "15 lg",
    ),
    "wall": ("roadnoise", lambda: {"ROADS": road(), "BARRIERS": wall(), "GROUND": "soft"}, "ln(t"),
    "short wall": ("roadnoise", lambda: {"ROADS": road(), "BARRIERS": wall(60, 1.5)}, "arctan"),
    "low wall": (
        "roadnoise",
        lambda: {"ROADS": road(), "BARRIERS": wall(height=0.4)},
        "−(a + b − d)",
    ),
    "machine": ("pointnoise", lambda: {"SOURCES": machine(), "GROUND": "soft"}, "−20 lg"),
    "hoarding": ("pointnoise", lambda: {"SOURCES": machine(), "BARRIERS": wall()}, "3 + 20N"),
    "vent": ("pointnoise", lambda: {"SOURCES": machine(plant="vent", outlet=16)}, "−18 lg"),
}


@pytest.mark.parametrize("case", PLAIN)
def test_in_a_single_section_the_formulas_alone_give_the_level(tmp_path, case):
    tool, values, formula = PLAIN[case]
    report, (row,) = sheet_of(tmp_path, tool, **values())
    day, *_, verdict = redo(report)
    assert any(formula in step["Formula"] for step in day)
    assert calculator(day[-1]["With the numbers"]) == approx(row["ld"], abs=0.03)
    assert all(step["With the numbers"] != "—" for step in day)
    assert sum(abs(d) for step in day if isinstance(d := step.get("Difference"), float)) < 0.15
    assert calculator(verdict[1]["With the numbers"]) == approx(row["ld_total"], abs=0.02)


@pytest.mark.parametrize("values", [{}, {"DIVERGENCE": "dipole", "DIRECTIVITY": "parapet"}])
@pytest.mark.parametrize("speed", [70, 30])
def test_trains(tmp_path, values, speed):
    tracks = track(**{**LOUD, "speed": speed})
    report, (row,) = sheet_of(tmp_path, "railnoise", TRACKS=tracks, BARRIERS=wall(), **values)
    day, night, _ = redo(report)
    assert all(step["With the numbers"] != "—" for step in day if step["Term"] != "Reflections")
    assert sum(abs(d) for step in day if isinstance(d := step.get("Difference"), float)) < 0.15
    assert calculator(night[-1]["With the numbers"]) == approx(row["ln"], abs=0.03)


def test_lanes_and_roofs_show_their_difference(tmp_path):
    roads = road(**MIXED, lanes=6, width=24.0)
    report, (row,) = sheet_of(tmp_path, "roadnoise", ROADS=roads, BUILDINGS=house())
    day = redo(report)[0]
    assert {"C3", "Kmet"} <= {step["Term"] for step in day}
    terms = [step for step in day[:-1] if step["As summed"] not in (None, "")]
    assert any(abs(step["Difference"]) > 0.1 for step in terms)
    by_hand = sum(calculator(step["With the numbers"]) + step["Difference"] for step in terms)
    assert by_hand == approx(row["ld"], abs=0.05)


def test_the_worst_receptor_or_the_chosen_ones(tmp_path):
    places = layer(
        *[(point(0, y), {"id": name}) for name, y in (("far", 90), ("near", 20), ("mid", 50))]
    )
    for chosen, expected in (("", ["near"]), ("mid，far", ["mid", "far"])):
        folder = tmp_path / str(len(chosen))
        report, _ = sheet_of(
            folder, "roadnoise", report={"SHEETS": chosen}, ROADS=road(), RECEPTORS=places
        )
        assert [
            text.split()[-1] for text in report.prose.split("\n") if "at point" in text
        ] == expected


@pytest.mark.parametrize(
    ("fields", "level"),
    [
        # 84 + 20 lg(70/60) − 8 lg[0.32 (15 − 1.25)] − 3.28 lg 15 − 0.095×15 + 3.03 − 1.2×3
        ({"form": "tunnel", "elev": -15.0, "soil_vs": 200}, 74.34),
        # 84 + 20 lg(70/60) + 16×70/800 + 5 − 8.6 lg 15 − 0.13×15 + 8.4 − 1.2×3
        ({"radius": 800, "jointed": 1}, 84.47),
    ],
)
def test_vibration(tmp_path, fields, level):
    path = tmp_path / "vibration.gpkg"
    run(
        "railvibration",
        TRACKS=track(**SHAKING, **fields),
        BUILDINGS=house(),
        SECONDARY_OFFSET=-30,
        OUTPUT=path,
    )
    report = Report(tmp_path, [path])
    (steps,) = redo(report)
    assert calculator(
        next(s for s in steps if s["Term"] == "VLzmax, day")["With the numbers"]
    ) == approx(level, abs=0.02)
    assert "Difference" not in steps[0]
    (row,) = report.table("Rail vibration: predicted")
    assert (row["Track"], row["With the project/Predicted/Day"]) == ("up", approx(level, abs=0.02))
    (row,) = report.table("Secondary noise: predicted")
    assert row["With the project/Predicted/Day"] == approx(level - 30, abs=0.02)


def test_the_other_kinds(tmp_path):
    def outputs(tool, *names, **values):
        paths = {name: tmp_path / f"{tool}_{name}.gpkg" for name in names}
        run(tool, **values, **paths)
        return list(paths.values())

    site = layer((box(-19, -19, 19, 19), {}))
    names = "OUTPUT", "OUTPUT_BOUNDARY", "OUTPUT_TABLE", "OUTPUT_COMPLIANCE"
    layers = [
        *outputs(
            "pointnoise", *names, SOURCES=machine(), BOUNDARY=site, BUILDINGS=house(), ALPHA=0
        ),
        *outputs("controldistance", "OUTPUT", TRACKS=track(**SHAKING)),
        *outputs(
            "constructionvibration",
            "OUTPUT",
            SOURCES=layer((point(0, 5), {"machine": "Roller"})),
            BUILDINGS=house(),
        ),
        *outputs("receptors", "OUTPUT", BUILDINGS=house()),
    ]
    report = Report(tmp_path, layers, ("xlsx", "docx"))
    # Two machines for half the day: 90 dB at 5 m, so 70 dB at 50 m.
    assert report.table("machines against distance")[0][
        "Level at a distance (dB(A))/20 m"
    ] == approx(77.96, abs=0.01)
    assert report.table("meet the boundary limit")[0]["Compliance distance (m)/Day"] == approx(
        50, abs=0.2
    )
    assert report.table("Noise at the construction site's boundary")[0]["Limit (dB(A))"] == 70
    # The published level of a roller at 10 m.
    assert report.table("Construction vibration: predicted")[0]["Predicted/Day"] == approx(82)
    assert report.table("Vibration control distances")[0]["End of the stretch"] == "K2+000"
    assert report.table("Prediction points")[0]["Top floor"] == 3


def test_the_sheet_gives_the_reflection_off_a_facade_across_the_road(tmp_path):
    facade = layer((box(-900, -32, 900, -20), {"height": 30.0}))
    report, _ = sheet_of(tmp_path, "roadnoise", ROADS=road(), BUILDINGS=facade, ALPHA=0)
    (step,) = (step for step in redo(report)[0] if step["Term"] == "Reflections")
    # The image is twice as far, and keeps 90 %: 10 lg(1 + 0.9 / 2), a little less for its angle.
    assert step["Result"] == approx(1.61, abs=0.05)
    assert "60.0" in str(step) and "20.0" in str(step)


def test_each_bands_row_adds_up_and_the_bands_make_the_level(tmp_path):
    powers = {f"lw{63 if not n else 125 * 2 ** (n - 1)}": 95.0 - 2 * n for n in range(8)}
    values = {"SOURCES": layer((point(0, 0), {**powers, "hrs_day": 16})), "BARRIERS": wall(20)}
    report, (row,) = sheet_of(tmp_path, "pointnoise", **values, METHOD="bands")
    *bands, total = rows_of_sheet(report.sheets("octave bands")[0])
    assert [band["Lw"] for band in bands] == list(powers.values())
    for band in bands:
        assert sum(list(band.values())[1:8]) == approx(band["Lp"], abs=0.03)
        assert band["−Adiv"] == approx(-43.04, abs=0.02)
    assert total["LA"] == approx(row["ld"], abs=0.02)


def test_sources_indoors_are_listed_with_the_level_at_each_wall(tmp_path):
    hall = layer((box(-20, -10, 20, 10), {"height": 8.0, "wall_tl": 20.0}))
    press = layer((point(0, 0), {"lw": 100.0, "indoor": "yes", "hrs_day": 16}))
    report, _ = sheet_of(tmp_path, "pointnoise", SOURCES=press, BUILDINGS=hall)
    assert report.table("sources indoors")[0]["Room constant R (m²)"] == approx(284, abs=0.5)
    walls = report.table("levels at the walls")
    assert sorted(w["Distance r (m)"] for w in walls) == approx([10, 10, 20, 20])
    # 100 + 10 lg(1 / (4π·10²) + 4 / 284.4), and 20 + 6 dB less outside.
    assert max(w["Inside, Lp1 (dB(A))"] for w in walls) == approx(81.7, abs=0.06)
    assert max(w["Outside, Lp2 (dB(A))"] for w in walls) == approx(55.7, abs=0.06)


def test_stretches_that_share_an_id_each_get_their_own_calculation(tmp_path):
    traffic = {"id": "G1", "section": "G1", "derived": "", "qs_day": 1200, "vs_day": 80}
    parts = [
        (line((-1000, 0), (30, 0)), traffic),
        (line((30, 0), (1000, 0)), traffic | {"gradient": 4}),
    ]
    report, (row,) = sheet_of(tmp_path, "roadnoise", ROADS=layer(*parts))
    each = report.table("Level from each source")
    assert [own["Source"].partition("(")[2] for own in each] == ["40.0 m away)", "50.0 m away)"]
    levels = [own["Level (dB(A))/Day"] for own in each]
    assert add(*levels) == approx(row["ld"], abs=0.01)


def test_the_terms_table_may_hold_only_the_receptors_that_exceed_most():
    points = receptors((0, 150, 1.2), (0, 60, 1.2), (0, 90, 1.2), (0, 70, 1.2))
    values = {"ROADS": road(), "RECEPTORS": points, "OUTPUT_TERMS": "memory:"}
    whole, few = run("roadnoise", **values), run("roadnoise", **values, TERMS_RECEPTORS=2)
    assert few.rows() == whole.rows()
    kept = [row for row in whole.rows("OUTPUT_TERMS") if row["dist"] < 80]
    assert few.rows("OUTPUT_TERMS") == [approx(row, abs=1e-4) for row in kept]
