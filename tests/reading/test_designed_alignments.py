"""Intersection points, vertical curves, HintCAD and LandXML, against lines walked in small steps."""

import math
from contextlib import suppress

import numpy as np
import pytest
import shapely
from fuzzing import alignments as fuzzed
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from routes import (
    EAST,
    GRADES,
    GROUND,
    NORTH,
    PIECES,
    Cut,
    alignment,
    drawn,
    hintcad_plan,
    landxml,
    profile,
    walked,
)

from eia_plugin.reading.route.designs.cells import angle_in
from eia_plugin.schema.fields import route
from eia_plugin.schema.log import InputError

LINE = drawn(("主线", "K2+000", 600, 0))


def assert_follows(cut, pieces=PIECES, azimuth=math.pi / 2, name=None):
    shape, along = cut.shape(name), np.cumsum([0, *(piece[0] for piece in pieces)])
    for s, (north, east, _) in zip(along, walked(pieces, azimuth)):
        assert shape.interpolate(s).distance(shapely.Point(east, north)) < 0.05
    assert shape.length == approx(along[-1], abs=0.05)


def corner_of(pieces):
    """Where the first and the last straight meet, and the metres from there to the two ends."""
    (n0, e0, a0), *_, (n1, e1, a1) = walked(pieces)
    ways = [[math.cos(a0), math.cos(a1)], [math.sin(a0), math.sin(a1)]]
    first, second = np.linalg.solve(ways, [n1 - n0, e1 - e0])
    return n0 + first * math.cos(a0), e0 + first * math.sin(a0), first, second


def corners(layout="two columns", radius=400, end="K3+000", remark=""):
    north, east, first, second = corner_of(PIECES)
    t1, t2, last = f"{first - 300:.3f}", f"{second - 340:.3f}", walked(PIECES)[-1]
    jd = f"JD1,{north:.3f},{east:.3f},K2+{first:.3f},右 40°06′25″,{radius}"
    headings, row = {
        "two columns": ("Ls1,Ls2,T1,T2,曲线长,ZH,HZ", f"{jd},60,100,{t1},{t2},360,K2+300,K2+660"),
        "one cell": ("缓和曲线长度(m),切线长度,曲线长度", f"{jd},60/100,{t1}/{t2},360"),
        "two rows": ("缓和曲线长,切线长,曲线长", f"{jd},60,{t1},360\n,,,,,,100,{t2},"),
        "parameters": ("A1,A2", f"{jd},154.919,200"),
    }[layout]
    return (
        f"直线、曲线及转角表\n交点号,X,Y,交点桩号,转角值,半径,{headings}\n1,2,3,4,5,6,7,8\n"
        f"BP,{NORTH},{EAST},K2+000\n{row}\nEP,{last[0]:.3f},{last[1]:.3f},{end}\n{remark}"
    )


@pytest.mark.parametrize("layout", ["two columns", "one cell", "two rows", "parameters"])
def test_intersection_points_with_unequal_spirals(layout):
    cut = Cut(corners(layout))
    assert_follows(cut)
    assert (cut.ends(), cut.warnings) == (approx((2000, 3000), abs=0.05), "")


def test_an_arc_passes_its_intersection_point_at_the_external_distance():
    # A turn of 60° at a radius of 300 m: T = 173.205, L = 314.159, E = 300 (sec 30° − 1) = 46.410.
    text = "点名,X,Y,桩号,R\nA,3400000,500000,K0+000,\nB,3400000,500500,K0+500,300\nC,3400433.013,500750,K0+967.749,"
    cut = Cut(text)
    assert cut.shape().distance(shapely.Point(500500, 3400000)) == approx(46.410, abs=0.005)
    assert (cut.shape().length, cut.open) == (approx(967.749, abs=0.01), [])
    as_stakes = {"plan_rows:t": "stakes", "stray_stake:t K0+968": "keep"}
    assert Cut(text, answers=as_stakes).shape().length == approx(1000, abs=0.01)


def test_a_tracks_stakes_with_their_radius_are_no_intersection_points():
    rows = [
        f"K0+{s:03d},{n:.3f},{e:.3f},400"
        for s in range(20, 200, 20)
        for n, e, _ in walked([(s, 1 / 400, 1 / 400)])[1:]
    ]
    cut = Cut("桩号,X,Y,曲线半径\n" + "\n".join(rows), is_track=True)
    assert (len(cut.shape().coords), cut.warnings) == (9, "")


def test_a_radius_that_its_printed_lengths_deny_is_an_open_guess():
    cut = Cut(corners(radius=40))
    assert cut.open == ["curve_radius:t JD1"]
    assert_follows(cut)
    answered = Cut(corners(radius=300), answers={"curve_radius:t JD1": "300"})
    assert answered.shape().length > 1002


def test_an_equation_among_intersection_points():
    written = Cut(corners(end="K3+100", remark="注：断链 K2+800=K2+900"))
    assert (written.ends()[1], written.warnings) == (approx(3100, abs=0.05), "")
    given = Cut(corners(end="K3+100"), breaks="断链\nK2+800=K2+900")
    assert (given.ends()[1], given.warnings) == (approx(3100, abs=0.05), "")
    assert Cut(corners(end="K3+100")).open[0].startswith("chainage_jump:")


@pytest.mark.parametrize(("side", "east"), [("右", 1000 + 500), ("左", 2000)])
def test_the_printed_side_of_a_turn_tells_the_axes_of_a_local_grid(side, east):
    cut = Cut(f"交点号,X,Y,转角,半径\nBP,2000,1000,,\nJD1,2000,1500,{side}90°,100\nEP,1500,1500,,")
    assert cut.shape().bounds[2] == approx(east)
    assert cut.open == ["first_axis:t X"] * (side == "左")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            "BP,3400000,500000,\nJD1,3400000,500100,900\nEP,3400500,500100,",
            "curves at BP and JD1 need 800.0 m",
        ),
        (
            "BP,3400000,500000,\nJD1,3400000,,900\nEP,3400500,500100,",
            "row 3: An intersection point needs both",
        ),
        ("BP,3400000,500000,\nJD1,3400000,500100,9OO\nEP,3400500,500100,", "row 3: 半径 is “9OO”"),
    ],
)
def test_a_faulty_table_of_intersection_points_is_refused_by_name(text, said):
    with pytest.raises(InputError, match=said):
        Cut(f"交点号,X,Y,半径\n{text}")


@pytest.mark.parametrize(
    ("text", "side"),
    [
        ("右 15°03′08″", 1),
        ("15°03'08.0\"(Z)", -1),
        ("左偏15度3分8秒", -1),
        ("-15.0308", -1),
        ("15-03-08", 0),
        ("Y15.05222", 1),
    ],
)
def test_angles(text, side):
    found, angles = angle_in(text)
    assert found == side and approx(math.radians(15.05222), abs=1e-6) in angles


#: Up at 4 % and down at 4 %, with a radius of 5000 m: T = 200 m and E = 4 m.
GRADE_TABLES = [
    "桩号,设计高程,地面高程,竖曲线半径(m),切线长,外距\nK2+000,40,40\nK2+300,52,44,5000,200,4\nK2+600,40,40",
    "变坡点桩号,变坡点高程,地面高程,R\nK2+000,40,40\nK2+300,52,44,R=5 000\nK2+600,40,40",
    "桩号,设计高程,地面高程,竖曲线长\nK2+000,40,40\nK2+300,52,44,400\nK2+600,40,40",
    "纵坡、竖曲线表\n桩号,标高(m),凸曲线半径R(m),凹曲线半径R(m),切线长T(m),外距E(m),起点桩号,终点桩号,纵坡(%),地面高程\n"
    "K2+000,40,,,,,,,,40\n,,,,,,,,4,\nK2+300,52,5000,,200,4,K2+100,K2+500,,44\n,,,,,,,,-4,\nK2+600,40,,,,,,,,40",
]


@pytest.mark.parametrize("text", GRADE_TABLES)
def test_vertical_curves_round_the_grade_points(text):
    cut = Cut(LINE, text)
    assert [cut.level(at, route.DESIGN) for at in (2100, 2200, 2300)] == approx(
        [44, 47, 48], abs=0.01
    )
    assert (cut.level(2300), cut.warnings) == (approx(4), "")


def test_grade_points_may_be_answered_to_be_stakes():
    assert Cut(LINE, GRADE_TABLES[0], answers={"profile_rows:t": "stakes"}).level(2300) == 8


def test_stakes_that_lie_on_their_vertical_curve_are_not_rounded_again():
    rows = [
        f"K2+{s:03d},{48 - (s - 300) ** 2 / 1e4},40,{'5000,200' if s == 300 else ','}"
        for s in range(100, 501, 50)
    ]
    assert (
        Cut(LINE, "桩号,设计高程,地面高程,竖曲线半径,切线长\n" + "\n".join(rows)).level(2300) == 8
    )


def test_a_tracks_radius_is_that_of_its_plan():
    cut = Cut(
        LINE,
        "里程,轨面标高,地面标高,半径\nK2+000,40,40,\nK2+300,52,44,5000\nK2+600,40,40,",
        is_track=True,
    )
    assert (cut.level(2300), cut.open) == (8, ["track_forms:主线"])


def test_vertical_curves_that_overlap_are_refused():
    with pytest.raises(InputError, match=r"row 4.*reaches 2000 m"):
        Cut(LINE, GROUND, GRADES.replace("5000", "50000"))


@pytest.mark.parametrize("azimuth", [math.pi / 2, 6.2])
@pytest.mark.parametrize("side", [1, -1])
def test_hintcad(side, azimuth):
    pieces = [(length, side * first, side * last) for length, first, last in PIECES]
    cut = Cut(hintcad_plan(pieces, azimuth=azimuth), GRADES, GROUND)
    assert_follows(cut, pieces, azimuth)
    assert (cut.ends()[0], cut.level(2300), cut.warnings) == (2000, approx(4), "")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("\n".join(hintcad_plan().splitlines()[:-4]), "has 5 entries, but has 4"),
        (hintcad_plan().replace("400.0", "300.0"), "row 10: .* miss its end point"),
        (GRADES.replace("2300", "A2300"), "row 4: “A2300” is no number"),
        ("HINTCAD5.83_HDM_SHUJU\n1\n2\n", "HDM file"),
    ],
    ids=["cut short", "radius", "letter", "other file"],
)
def test_faulty_files_of_hintcad(text, said):
    with pytest.raises(InputError, match=said):
        Cut(text)


@pytest.mark.parametrize(
    ("curve", "height"),
    [
        ('<ParaCurve length="400">2300 52</ParaCurve>', 4),
        ('<CircCurve length="400.1" radius="-5000">2300 52</CircCurve>', 4),
        # E = 100 × 300 × 0.08 / (2 × 400) = 3 m.
        ('<UnsymParaCurve lengthIn="100" lengthOut="300">2300 52</UnsymParaCurve>', 5),
        ("<PVI>2300 52</PVI>", 8),
    ],
)
def test_landxml(curve, height):
    cut = Cut(landxml(alignment(inner=profile(curve))))
    assert_follows(cut)
    assert (cut.ends()[0], cut.level(2300), cut.warnings) == (2000, approx(height, abs=1e-3), "")


def test_landxml_in_feet():
    assert_follows(Cut(landxml(alignment(unit=0.3048), units='<Imperial linearUnit="foot"/>')))


@pytest.mark.parametrize("ahead", [2500, 2700])
@pytest.mark.parametrize("counted", ["internal", "marked"])
def test_landxml_with_an_equation(ahead, counted):
    end = 400 + ahead if counted == "marked" else 3000
    equation = f'<StaEquation staInternal="2600" staAhead="{ahead}"/>'
    cut = Cut(landxml(alignment(inner=equation + profile(end=end))))
    assert cut.ends() == approx((2000, 400 + ahead), abs=0.05)
    assert cut.level(ahead + 300, route.DESIGN) == approx(28, abs=0.01)
    assert cut.open == ["profile_stations:主线"] * (counted == "marked")


def test_several_alignments():
    ramp = [(150, -1 / 60, -1 / 60)]
    text = landxml(
        alignment(inner=profile()),
        alignment("A匝道", ramp, start=0),
        alignment("主线-Left-12.5", [(500, 0, 0)]),
    )
    cut = Cut(text)
    assert_follows(cut, ramp, name="A匝道")
    assert (cut.level(50, name="A匝道"), cut.open) == (None, ["alignment:A匝道"])
    assert len({f.row for f in cut.route.features}) == 2
    assert Cut(text, answers={"alignment:A匝道": "unused"}).shape().length == approx(1000, abs=0.05)


def test_a_landxml_profile_finds_its_line_by_its_place():
    lines = drawn(("甲路", "K2+000", 1000, 0), ("乙路", "K2+000", 1000, 300))
    cut = Cut(lines, landxml(alignment("CL-1", [(1000, 0, 0)], profile())))
    assert [cut.level(2300, name=name) for name in ("甲路", "乙路")] == [approx(4), None]
    assert cut.warnings == ""


def test_which_of_two_design_profiles():
    other = '<ProfAlign name="比较"><PVI>2000 50</PVI><PVI>3000 50</PVI></ProfAlign></Profile>'
    text = landxml(alignment(inner=profile().replace("</Profile>", other)))
    assert Cut(text).open == ["design_profile:主线"]
    assert Cut(text, answers={"design_profile:主线": "比较"}).level(2300) == approx(6)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("<LandXML", '<!DOCTYPE LandXML [<!ENTITY a SYSTEM "a.txt">]><LandXML', "entities"),
        ("</Alignments></LandXML>", "", "cut short"),
        ('"meter"', '"furlong"', "furlong"),
        ('length="200.0" rot="cw"', 'length="200.0" rot="ccw"', "主线, Curve 3: its points"),
        ('radiusEnd="400.0"', 'radiusEnd="40"', "主线, Spiral 2"),
    ],
)
def test_faulty_landxml(old, new, said):
    with pytest.raises(InputError, match=said):
        Cut(landxml(alignment()).replace(old, new))


@settings(max_examples=25)
@given(
    st.floats(60, 3000), st.floats(0.05, 2.5), st.floats(0, 0.9), st.floats(0, 0.9), st.booleans()
)
def test_any_corner_gives_the_line_that_was_walked(radius, turn, first, second, is_right):
    k, spirals = (
        (1 if is_right else -1) / radius,
        [min(s * radius * turn, 200) + 1 for s in (first, second)],
    )
    arc = min(radius * turn - sum(spirals) / 2 + 2, 600)
    pieces = (100, 0, 0), (spirals[0], 0, k), (arc, k, k), (spirals[1], k, 0), (100, 0, 0)
    (north, east, *_), last = corner_of(pieces), walked(pieces)[-1]
    rows = f"BP,{NORTH},{EAST}\nJD1,{north},{east},{radius},{spirals[0]},{spirals[1]}\nEP,{last[0]},{last[1]}"
    assert_follows(Cut(f"交点号,X,Y,R,Ls1,Ls2\n{rows}"), pieces)


@settings(max_examples=60)
@given(
    st.sampled_from(fuzzed.seeds()),
    st.floats(0, 1),
    st.integers(0, 9),
    st.sampled_from(fuzzed.WORDS),
)
def test_a_damaged_file_is_read_or_refused(seed, share, lost, word):
    at = int(share * len(seed))
    with suppress(InputError):
        fuzzed.read(seed[:at] + word.encode() + seed[at + lost :])


def test_a_document_that_lost_its_opening_is_refused_as_a_table():
    """Its one long heading once took the fuzzer over ten seconds."""
    with pytest.raises(InputError, match="chainage"):
        Cut(LINE, alignment(inner=profile()).replace("\n", " ") + "\n1")
