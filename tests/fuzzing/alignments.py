"""HintCAD's files, LandXML, and tables of intersection and grade points, to a route that is cut."""

from contextlib import suppress

import routes

from eia_plugin.reading.route.designs.cells import angle_in
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.values import UnreadableError

CORNERS = (
    "交点号,X,Y,交点桩号,转角值,半径,缓和曲线长,切线长,曲线长,外距,ZH,备注\n"
    "BP,3400000,500000,K0+000\n"
    "JD1,3400000,500600,K0+600,右 30°00′00″,500,60/60,164.05,321.8,17.95,K0+435.95,K0+900=K0+880\n"
    "EP,3399700,501119.615,K1+173.7\n"
)
GRADES = "纵坡、竖曲线表\n桩号,标高,凸,切线长,地面高程\nK2+000,40,,,40\n+300,52,5000,200,44\nQZK2+600,40,,,40\n"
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
    with suppress(UnreadableError):
        angle_in(data[-20:].decode("utf-8", "ignore"))
    table = routes.staked(data, Log())
    if len(table.rows) > 1000:
        return
    if table.shapes is None:
        routes.Cut(routes.drawn(("主线", "K2+000", 600, 0)), routes.GROUND, data)
    else:
        routes.Cut(data)
