"""A DXF file through to lines, buildings and ground; CASS points; and single labels."""

from contextlib import suppress

from drawings import FROZEN, Imported, at, binary_dxf, block, dxf, entity, house, route, tags_of, xy
from sheets import arc, insert, label, polyline, spot

from eia_plugin.reading.cad.figures import READERS
from eia_plugin.reading.cad.texts import as_shown, decoded
from eia_plugin.reading.survey_points import is_survey, survey_sheets
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.delimited import decode
from eia_plugin.studies.preparation.drawing.stakes import stake_label
from eia_plugin.studies.preparation.drawing.storey_labels import said_by

WORDS = (
    *(f"  0\r\n{kind.decode()}\r\n" for kind in READERS),
    *(f"{code}\r\n1\r\n" for code in (10, 20, 38, 40, 41, 42, 44, 50, 60, 67, 70, 71, 72, 92, 230)),
    *(
        "1e308",
        "nan",
        "-1",
        "1e-300",
        "1e11",
        "\\U+",
        "\\M+5",
        "%%",
        "\\P",
        "K1+",
        "砖",
        "混",
        "层",
    ),
    *(
        "JMD",
        "GCD",
        "DGX",
        "中线",
        "辅路",
        "注记",
        "现状道路",
        "幸福路",
        "ANSI_950",
        "INSERT",
        "VERTEX",
    ),
)
_KNOTS = [(40, knot) for knot in (0, 0, 0, 1, 1, 1)]
_LOOP = [(92, 2), (73, 1), *xy((0, 0), (30, 0)), (42, 1.0), *xy((30, 30))]
_EDGES = [(92, 0), (72, 2), *xy((20, 9)), (40, 3), (50, 0), (51, 180), (73, 1)]
_EDGES += [(72, 4), (94, 2), *_KNOTS, *xy((17, 9), (20, 5), (23, 9))]
_VERTICES = [entity("VERTEX", "DGX", *xy((x, 9)), (42, 0.2), (70, 0)) for x in (0, 40)]
#: Each is a drawing's entities, with its other parts.
DRAWINGS = (
    ((*route(length=200), *house(0, "砖", "2"), label("注记", at(50, 5), "幸福路")), {}),
    (
        (
            entity("SPLINE", "中线", (70, 0), *xy((0, 0), (50, 9), (99, 0), code=11)),
            entity("SPLINE", "中线", (71, 2), *_KNOTS, *xy((99, 0), (150, 9), (199, 0))),
            entity("ELLIPSE", "JMD", *xy((0, 50)), *xy((9, 0), code=11), (40, 0.5), (230, -1)),
            entity("HATCH", "JMD", (91, 2), *_LOOP, *_EDGES, (75, 0)),
            entity("MTEXT", "JMD", *xy((0, 50)), (1, r"{\fA;\U+6df7}\P6")),
        ),
        {"header": {"$INSUNITS": [(70, 6)], "$DWGCODEPAGE": [(3, "ANSI_936")]}},
    ),
    (
        (
            [*insert("GCD", "B", (0, 0), 30), (70, 3), (71, 3), (44, 20.0), (45, 20.0)],
            *(entity("ATTRIB", "GCD", *xy((x, 0)), (40, 2), (1, "11")) for x in (-1, 1)),
            *(
                entity("POLYLINE", "DGX", *xy((0, 0, 12)), (70, 0)),
                *_VERTICES,
                entity("SEQEND", "0"),
            ),
            *(polyline("中线", (0, 0, 0.1), (99, 0)), insert("A", "X", (0, 0))),
        ),
        {
            "blocks": [
                block("B", arc("0", (0, 0), 1, 0, 0), spot("0", 0, 0, 9)),
                block("X", path="a.dwg"),
            ],
            "layers": {"A": FROZEN},
        },
    ),
)


#: Values that a tag may be given. None removes it.
ODD = [
    None,
    "",
    "x",
    "nan",
    "JMD",
    "GCD",
    "DGX",
    "中线",
    "ENDSEC",
    "砖",
    "K0+050",
    "HATCH",
    "SPLINE",
]
ODD += [
    "0",
    "-1",
    "1",
    "2",
    "3",
    "8",
    "16",
    "64",
    "192",
    "0.5",
    "40",
    "1e-300",
    "1e308",
    "1e7",
    "1e11",
]


def changed(number, changes):
    """One of the drawings, with other values at some of its tags."""
    entities, parts = DRAWINGS[number % len(DRAWINGS)]
    tags = tags_of(*entities, **parts)
    for place, value in changes:
        code, _ = tags[place % len(tags)]
        tags[place % len(tags)] = (999, "") if value is None else (code, value)
    return "".join(f"{code}\n{value}\n" for code, value in tags).encode()


def seeds():
    yield from (bytes([1, number, 30, 14]) for number in range(len(DRAWINGS)))
    yield from (dxf(*entities, encoding="gbk", **parts) for entities, parts in DRAWINGS)
    yield binary_dxf(*DRAWINGS[0][0])
    yield b"2\n1,,511900.000,3409900.000,84.000\n2,F1,511900.000,3410000.000,0\n"


def read(data):
    """Most changes of bytes only break the tags, so after a byte 1 they are changes of values."""
    if data[:1] == b"\1" and len(data) > 1:
        data = changed(data[1], zip(data[2::2], (ODD[n % len(ODD)] for n in data[3::2])))
    text = decode(data[:400])
    for words in as_shown(decoded(data[:400], "gbk"), True).splitlines():
        stake_label(words), said_by(words)
    if is_survey(text):
        survey_sheets("points", decode(data), Log())
        return
    with suppress(InputError):
        Imported(data, wanted=("buildings", "terrain"))
    Imported(data, wanted=("roads",))
