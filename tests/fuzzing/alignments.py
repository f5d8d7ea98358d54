"""HintCAD's files, LandXML, and tables of intersection and grade points, to a route that is cut."""

from contextlib import suppress

import routes

from eia_plugin.reading.route.designs.cells import angle_in
from eia_plugin.reading.route.designs.hintcad import hintcad_sheets, is_hintcad
from eia_plugin.reading.route.designs.landxml import is_landxml, landxml_sheets
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.coordinates import has_places
from eia_plugin.schema.parsing.values import UnreadableError
from eia_plugin.schema.table import Table

FORMATS = (is_hintcad, hintcad_sheets), (is_landxml, landxml_sheets)
LINE = routes.drawn(("主线", "K2+000", 600, 0))
CORNERS = (
    "交点号,X,Y,交点桩号,转角值,半径,缓和曲线长,切线长,曲线长,外距,ZH,备注\n"
    "BP,3400000,500000,K0+000\n"
    "JD1,3400000,500600,K0+600,右 30°00′00″,500,60/60,164.05,321.8,17.95,K0+435.95,K0+900=K0+880\n"
    "EP,3399700,501119.615,K1+173.7\n"
)
GRADES = "桩号,标高,凸,切线长,地面高程\nK2+000,40,,,40\n+300,52,5000,200,44\nQZK2+600,40,,,40\n"
WORDS = (
    *("INF", "nan", "1e9", "1e-9", "9999", "-", "=", "K1+", "左", "°", "<![CDATA[", "&#x", "JD2"),
    *("UnsymParaCurve", "CircCurve", "IrregularLine", "PntList3D", "pntRef", "CgPoint", "Imperial"),
    *(
        "lengthIn",
        "lengthOut",
        "radius",
        "staBack",
        "elevationUnit",
        "缓和曲线参数",
        "线别",
        "埋深",
    ),
)


def seeds():
    equation = '<StaEquation staInternal="2500" staAhead="2400"/>'
    main, ramp = (
        routes.alignment(inner=equation + routes.profile()),
        routes.alignment("A", [(90, 0, 0)]),
    )
    texts = routes.hintcad_plan(), routes.GRADES, routes.GROUND, routes.landxml(main, ramp)
    return [text.encode() for text in (*texts, CORNERS, GRADES)]


def read(data):
    """Finding a sheet's headings is slow, and has its own target: here they are its first line."""
    with suppress(UnreadableError):
        angle_in(data[-20:].decode("utf-8", "ignore"))
    text = data.decode("utf-8", "ignore")
    known = [sheets for knows, sheets in FORMATS if knows(text)]
    rows = known[0]("t", text, Log())[""] if known else [r.split(",") for r in text.split("\n")]
    headings, rows = rows[0], [(row + [None] * 30)[: len(rows[0])] for row in rows[1:] if any(row)]
    if len(headings) > 30 or not 0 < len(rows) < 300:
        return
    table = Table("t", headings, rows, range(len(rows)))
    # HintCAD keeps the ground apart from the grades.
    ground = [routes.GROUND] * ("_ZDM_" in text)
    routes.Cut(*[LINE] * (not has_places(table)), table, *ground)
