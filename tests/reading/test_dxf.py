"""Our reader of DXF files: entities, texts, blocks, references and limits."""

import math
import time

import numpy as np
import pytest
import shapely
from drawings import FROZEN, OFF, binary_dxf, block, dxf, entities_in, entity, xy
from pytest import approx
from sheets import arc, insert, label, polyline, segment

from eia_plugin.reading.cad import limits, tags
from eia_plugin.reading.cad.references import find_reference, references_of
from eia_plugin.schema.log import InputError, Log

LINE = segment("A", (0, 0), (10, 0))
MIRRORED = [(210, 0.0), (220, 0.0), (230, -1.0)]


def only(*entities, **parts):
    (shape,) = entities_in(dxf(*entities, **parts)).shape
    return shape


def ends(shape):
    return shapely.get_coordinates(shape)[[0, -1]].ravel().tolist()


def test_a_bulge_of_one_is_a_half_circle_to_the_right():
    shape = only(polyline("A", (0, 0, 1.0), (100, 0), (100, 30)))
    assert shape.length == approx(50 * math.pi + 30, abs=0.01)
    assert shape.bounds == approx((0, -50, 100, 30), abs=0.01)


def test_a_mirrored_arc_has_its_x_reversed():
    assert ends(only(arc("A", (100, 0), 10, 0, 90) + MIRRORED)) == approx([-110, 0, -100, 10])


def test_an_ellipse_has_the_area_of_its_axes():
    shape = only(entity("ELLIPSE", "A", *xy((0, 0)), *xy((0, 20), code=11), (40, 0.5)))
    assert (shapely.Polygon(shape).area, shape.bounds[2]) == approx((200 * math.pi, 10), rel=1e-3)


def test_a_rational_spline_is_a_true_quarter_circle():
    knots, weights = [(40, k) for k in (0, 0, 0, 1, 1, 1)], [(41, w) for w in (1, 0.5**0.5, 1)]
    shape = only(entity("SPLINE", "A", (71, 2), *knots, *weights, *xy((90, 0), (90, 90), (0, 90))))
    assert np.hypot(*shapely.get_coordinates(shape).T) == approx(90)
    assert shape.length == approx(45 * math.pi, abs=0.02)


def test_a_periodic_spline_closes():
    """A uniform cubic B-spline begins at (P0 + 4 P1 + P2) / 6."""
    points = xy((0, 0), (60, 0), (60, 60), (0, 60), (0, 0), (60, 0), (60, 60))
    shape = only(entity("SPLINE", "A", (71, 3), *((40, k) for k in range(11)), *points))
    assert ends(shape) == approx([50, 10, 50, 10])


def test_a_spline_by_fit_points_is_the_natural_cubic():
    """Through (0, 0), (h, d), (2h, 0) it is d (3t − t³) / 2: at t = 1/2, 0.6875 d."""
    shape = only(entity("SPLINE", "A", (71, 3), *xy((0, 0), (100, 16), (200, 0), code=11)))
    assert np.interp([50, 100, 150], *shapely.get_coordinates(shape).T) == approx(
        [11, 16, 11], abs=0.01
    )


def test_fit_points_on_a_circle_give_the_circle():
    points = [(50 * math.cos(a), 50 * math.sin(a)) for a in np.radians(np.arange(0, 360, 30))]
    closed = only(entity("SPLINE", "A", (70, 1), *xy(*points, code=11)))
    tangents = [*xy((0, 1), code=12), *xy((-1, 0), code=13)]
    quarter = only(entity("SPLINE", "A", *tangents, *xy(*points[:4], code=11)))
    assert (closed.length, quarter.length) == approx((100 * math.pi, 25 * math.pi), rel=1e-3)


def test_an_old_polyline_has_its_altitude_and_no_frame():
    vertices = [
        entity("VERTEX", "A", *xy(p), (70, f)) for p, f in (((0, 0), 8), ((5, 9), 16), ((10, 0), 8))
    ]
    shape = only(
        entity("POLYLINE", "A", *xy((0, 0, 35)), (70, 4)), *vertices, entity("SEQEND", "A")
    )
    assert list(shape.coords) == [(0, 0, 35), (10, 0, 35)]


def test_a_hatch_has_its_holes_and_its_clockwise_arcs():
    square = [(92, 3), (72, 0), (73, 1), (93, 4), *xy((-20, -20), (20, -20), (20, 20), (-20, 20))]
    half = [(92, 0), (93, 2), (72, 2), *xy((0, 0)), (40, 10), (50, 180), (51, 360), (73, 0)]
    half += [(72, 1), *xy((10, 0)), *xy((-10, 0), code=11)]
    shape = only(
        entity("HATCH", "A", *xy((0, 0, 0)), (91, 2), *square, *half, (75, 0), *xy((7, 7)))
    )
    assert shape.area == approx(1600 - 50 * math.pi, abs=0.1)
    assert shape.interiors[0].bounds == approx((-10, 0, 10, 10), abs=0.01)


@pytest.mark.parametrize(
    ("kind", "written", "shown"),
    [
        ("TEXT", r"\U+9053\U+8def", "道路"),
        ("TEXT", r"\M+5BBEC6", "混6"),
        ("TEXT", "%%u砖2%%U 30%%d", "砖2 30°"),
        ("MTEXT", r"\A1;{\fSimSun|b0|i0|c134|p2;\H0.7x;\C1;混}\L6\l", "混6"),
        ("MTEXT", r"\pxqc;砖\P2\~\S1#2;\{a\}\\", "砖\n2 1/2{a}\\"),
    ],
)
def test_texts_are_as_cad_shows_them(kind, written, shown):
    assert list(entities_in(dxf(entity(kind, "A", *xy((0, 0)), (1, written)))).text) == [shown]


@pytest.mark.parametrize(
    ("encoding", "page"),
    [
        ("gbk", "ANSI_936"),
        ("gbk", "ANSI_1252"),
        ("utf-8", "ANSI_936"),
        ("big5", "ANSI_950"),
        ("utf-16", ""),
    ],
)
def test_code_pages(encoding, page):
    log, header = Log(), {"$DWGCODEPAGE": [(3, page)]}
    drawn = entities_in(
        dxf(label("道路中心", (0, 0), "混6"), encoding=encoding, header=header), log
    )
    assert (drawn.layer[0], drawn.text[0], log.warnings) == ("道路中心", "混6", [])


def test_an_encoding_can_be_answered():
    log = Log(answers={"drawing_encoding": "big5"})
    assert entities_in(dxf(label("A", (0, 0), "鄭家"), encoding="big5"), log).text[0] == "鄭家"


@pytest.mark.parametrize("code_form", ["<H", "<B"])
def test_a_binary_file(code_form):
    data = binary_dxf(
        polyline("中线", (0, 0), (3, 4)), label("A", (1, 2), "混6"), code_form=code_form
    )
    drawn = entities_in(data)
    assert (drawn.layer[0], drawn.shape[0].length, drawn.text[1]) == ("中线", 5, "混6")


@pytest.mark.parametrize("write", [dxf, binary_dxf])
def test_records_run_on_from_chunk_to_chunk(write, monkeypatch):
    monkeypatch.setattr(tags, "_CHUNK", 7)
    drawn = entities_in(write(*(polyline("A", (0, 0), (n, 0)) for n in range(1, 9))))
    assert shapely.length(drawn.shape).tolist() == list(range(1, 9))


@pytest.mark.parametrize(
    "data", [b"", b"%PDF-1.4", dxf(LINE, LINE)[:-60], binary_dxf(LINE, LINE)[:-40]]
)
def test_a_file_that_is_cut_short_is_refused(data):
    with pytest.raises(InputError, match="cut short"):
        entities_in(data)


def test_blocks_are_moved_scaled_turned_and_repeated():
    """From its base the line is (1, 0) to (2, 0); doubled and turned, (0, 2) to (0, 4)."""
    blocks = [block("inner", segment("0", (6, 5), (7, 5)), base=(5, 5))]
    blocks += [block("OUTER", [*insert("0", "INNER", (0, 0), 90), (41, 2.0), (42, 2.0)])]
    array = [*insert("A", "outer", (100, 0), 90), (70, 2), (44, 30.0)]
    drawn = entities_in(dxf(array, insert("B", "outer", (100, 0)) + MIRRORED, blocks=blocks))
    expected = [[98, 0, 96, 0], [98, 30, 96, 30], [-100, 2, -100, 4]]
    assert np.array(list(map(ends, drawn.shape))) == approx(np.array(expected))
    assert list(drawn.layer) == ["A", "A", "B"]


def test_a_block_of_over_ten_thousand_entities_is_whole():
    members = (segment("A", (n, 0), (n, 1)) for n in range(10_500))
    assert (
        len(entities_in(dxf(insert("0", "map", (0, 0)), blocks=[block("map", *members)]))) == 10_500
    )


def test_an_attribute_is_read_and_its_definition_is_not():
    blocks = [block("B", entity("ATTDEF", "0", *xy((0, 0)), (1, "砖"), (2, "TAG"), (70, 0)))]
    value = entity("ATTRIB", "0", *xy((3, 4)), (1, "混6"), (70, 0))
    drawn = entities_in(
        dxf(insert("JMD", "B", (3, 4)), value, entity("SEQEND", "0"), blocks=blocks)
    )
    assert (list(drawn.text), list(drawn.layer)) == (["混6"], ["JMD"])


def test_what_is_hidden_is_left_out_listed_and_can_be_taken():
    """A frozen layer hides all of an insert; one that is off, only the block's layer 0."""
    blocks = [block("B", segment("0", (0, 0), (1, 0)), segment("A", (0, 0), (2, 0)))]
    hidden = (
        insert("cold", "B", (0, 0)),
        insert("DARK", "B", (0, 0)),
        [*LINE, (60, 1)],
        [*LINE, (67, 1)],
    )
    data, log = dxf(*hidden, blocks=blocks, layers={"cold": FROZEN, "dark": OFF}), Log()
    assert shapely.length(entities_in(data, log).shape).tolist() == [2]
    for said in (
        "2 entities of “cold”",
        "“DARK”",
        "paper space",
        "invisible",
        "1 were read, 5 are hidden",
    ):
        assert said in "".join(log.notes)
    for name, count in (("cold", 3), ("*Invisible", 2), ("*Paper_Space", 2)):
        assert len(entities_in(data, Log(answers={f"cad_hidden:{name}": "taken"}))) == count


@pytest.mark.parametrize(
    ("lost", "said"),
    [
        (entity("ACAD_PROXY_ENTITY", "匝道", (90, 498)), "1 ACAD_PROXY_ENTITY on “匝道”"),
        (entity("LINE", "A", (10, "x")), "1 LINE on “A”"),
        (segment("A", (0, 0), (math.nan, 0)), "1 LINE on “A”"),
        (insert("A", "absent", (0, 0)), "1 INSERT on “A”"),
        (insert("A", "BASE", (0, 0)), "“..\\地形图.dwg” is not there"),
        (segment("图例", (9e5, 0), (9e5, 9)), "“图例” (900000, 4)"),
    ],
)
def test_nothing_is_dropped_in_silence(lost, said):
    log = Log()
    assert (
        len(entities_in(dxf(LINE, LINE, lost, blocks=[block("BASE", path="..\\地形图.dwg")]), log))
        == 2
    )
    assert said in "".join(log.warnings)


def referring(path, to, *entities, flags=4, place=(0, 0), **parts):
    name = to.replace("\\", "/").rpartition("/")[2][:-4].upper()
    path.parent.mkdir(exist_ok=True)
    blocks = [block(name, path=to, flags=flags)]
    path.write_bytes(dxf(insert("0", name, place), *entities, blocks=blocks, **parts))
    return path


def read(path):
    return entities_in(path.read_bytes(), path=path)


def test_nested_references_are_placed_and_named(tmp_path):
    top = referring(
        tmp_path / "top.dxf", ".\\Maps\\base.dwg", place=(100, 0), layers={"BASE|X": FROZEN}
    )
    own = LINE, segment("X", (0, 0), (1, 1)), [*LINE, (67, 1)]
    header = {"$INSBASE": xy((0, 7))}
    base = referring(
        tmp_path / "maps" / "BASE.DXF", "D:\\x\\town.dwg", *own, place=(0, 50), header=header
    )
    (town := tmp_path / "town.dxf").write_bytes(
        dxf(segment("房屋", (0, 0), (5, 0)), encoding="gbk")
    )
    drawn = read(top)
    assert list(drawn.layer) == ["TOWN|房屋", "BASE|A"]
    assert list(map(ends, drawn.shape)) == [[100, 43, 105, 43], [100, -7, 110, -7]]
    assert references_of(top) == [base.resolve(), town.resolve()]


@pytest.mark.parametrize("start", ["/", "//", "file://", "\\\\?\\"])
def test_a_reference_is_never_followed_to_a_root_or_a_server(tmp_path, start):
    (tmp_path / "far.dxf").write_bytes(dxf(LINE))
    (tmp_path / "job").mkdir()
    written = f"{start}{tmp_path.as_posix().lstrip('/')}/far.dxf"
    assert find_reference(written, [tmp_path / "job"]) is None
    assert find_reference(written, [tmp_path]) == (tmp_path / "far.dxf").resolve()


def test_a_cycle_is_refused_but_two_overlays_are_none(tmp_path):
    for flags in (4, 12):
        first = referring(tmp_path / "a.dxf", "b.dxf", LINE, flags=flags)
        second = referring(tmp_path / "b.dxf", "a.dxf", LINE, flags=flags)
        assert references_of(first) == [second.resolve()]
        if flags == 4:
            with pytest.raises(InputError, match=r"holds itself: b\.dxf → a\.dxf → b\.dxf"):
                read(first)
    assert len(read(first)) == 2


def nested(depth, copies, *members):
    inner = (block(f"B{n + 1}", *[insert("0", f"B{n}", (0, 0))] * copies) for n in range(depth))
    return dxf(insert("A", f"B{depth}", (0, 0)), blocks=[block("B0", *members), *inner])


ARRAY = [*insert("A", "B", (0, 0)), (70, 30000), (71, 30000), (44, 1.0), (45, 1.0)]


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (dxf(ARRAY, blocks=[block("B", LINE)]), "Most are of the block “B”"),
        (dxf(ARRAY, blocks=[block("B")]), "over 2000000 entities"),
        (nested(9, 10, LINE), "over 2000000 entities"),
        (nested(5, 10, arc("A", (0, 0), 9e6, 0, 90)), "20000000 vertices"),
        (nested(2000, 1, LINE), "nested over 32 deep"),
        (dxf(insert("A", "B", (0, 0)), blocks=[block("B", insert("A", "B", (1, 0)))]), "B → B"),
    ],
    ids=["array", "empty array", "fan", "arcs", "deep", "itself"],
)
def test_what_is_too_large_is_refused_before_it_is_written_out(data, said):
    start = time.process_time()
    with pytest.raises(InputError, match=said):
        entities_in(data)
    assert time.process_time() - start < 2


def test_a_flat_file_is_counted_before_it_is_read(monkeypatch):
    monkeypatch.setattr(limits, "MOST_ENTITIES", 10)
    with pytest.raises(InputError, match="over 10 entities"):
        entities_in(dxf(*[LINE] * 11)[:-30])
