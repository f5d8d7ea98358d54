"""DXF files with more than `sheets.drawing` writes: a header, layers' states, references, binary."""

import struct

from sheets import label, polyline, segment

from eia_plugin.reading.cad.expansion import read_model
from eia_plugin.schema.log import Log
from eia_plugin.schema.table import Table
from eia_plugin.studies.preparation.drawing.importing import import_drawing
from eia_plugin.studies.preparation.drawing.placing import in_metres
from eia_plugin.studies.preparation.drawing.sifting import shown_entities

EAST, NORTH = 500_000.0, 3_460_000.0
FROZEN, OFF = ((70, 1), (62, 7)), ((70, 0), (62, -7))


def at(x, y, *z):
    return EAST + x, NORTH + y, *z


def entity(kind, layer, *tags):
    return [(0, kind), (8, layer), *tags]


def xy(*points, code=10):
    return [(code + 10 * n, value) for point in points for n, value in enumerate(point)]


def block(name, *members, base=(0, 0), path=None, flags=4):
    head = [(70, flags), (1, path)] if path else [(70, 0)]
    tags = [tag for member in members for tag in member]
    return [(0, "BLOCK"), (2, name), *head, *xy(base), *tags, (0, "ENDBLK")]


def tags_of(*entities, blocks=(), layers=None, header=None):
    tags = [(0, "SECTION"), (2, "HEADER")]
    for name, own in (header or {}).items():
        tags += [(9, name), *own]
    tags += [(0, "ENDSEC"), (0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LAYER")]
    for name, state in (layers or {}).items():
        tags += [(0, "LAYER"), (2, name), *state]
    tags += [(0, "ENDTAB"), (0, "ENDSEC")]
    for name, records in (("BLOCKS", blocks), ("ENTITIES", entities)):
        tags += [(0, "SECTION"), (2, name), *(t for own in records for t in own), (0, "ENDSEC")]
    return [*tags, (0, "EOF")]


def dxf(*entities, encoding="utf-8", **parts):
    lines = (f"{code:3}\r\n{value}\r\n" for code, value in tags_of(*entities, **parts))
    return "".join(lines).encode(encoding)


def binary_dxf(*entities, code_form="<H", **parts):
    data = b"AutoCAD Binary DXF\r\n\x1a\x00"
    for code, value in tags_of(*entities, **parts):
        form = "<d" if 10 <= code < 60 else "<h" if 60 <= code < 80 else "<i"
        is_text = isinstance(value, str)
        data += struct.pack(code_form, code)
        data += value.encode() + b"\0" if is_text else struct.pack(form, value)
    return data


def route(layer="道路中线", y=0, prefix="K", start=2000, length=600):
    """A line to the east with a label every 100 m."""
    stakes = (
        label("桩号", at(x, y + 3), f"{prefix}{(start + x) // 1000}+{(start + x) % 1000:03d}")
        for x in range(0, length + 1, 100)
    )
    return segment(layer, at(0, y), at(length, y)), *stakes


def house(x, *texts, y=40, layer="JMD"):
    """Of 12 by 9 m, with its texts side by side."""
    ring = [at(x, y), at(x + 12, y), at(x + 12, y + 9), at(x, y + 9)]
    labels = (label(layer, at(x + 4 + 3 * n, y + 4), text) for n, text in enumerate(texts))
    return polyline(layer, *ring, closed=True), *labels


def entities_in(data, log=None, path=None, given=None):
    log = log or Log()
    model = read_model("plan", data, path, log)
    return in_metres(
        "plan", shown_entities("plan", "plan", model, given or {}, log), model.unit, log
    )


class Imported:
    """What ``importdrawing`` makes of a drawing, without QGIS."""

    def __init__(
        self, data, answers=None, path=None, wanted=("roads", "buildings", "terrain"), **given
    ):
        self.log = Log(answers=answers)
        drawn = entities_in(data, self.log, path, given)
        made = import_drawing(Table("plan", (), (), ()), drawn, given, wanted, self.log)
        self.lines, self.buildings = _rows(made.lines), _rows(made.buildings)
        self.roles = {row["cad_layer"]: row["taken_for"] for row in _rows(made.layers)}
        self.ground = made.ground
        self.open = [guess.key for guess in self.log.guesses.open]
        self.warnings, self.notes = "\n".join(self.log.warnings), "\n".join(self.log.notes)

    def of_lines(self, name):
        return [row[name] for row in self.lines]

    def of_buildings(self, name):
        return [row[name] for row in sorted(self.buildings, key=lambda row: row["shape"].bounds)]


def _rows(result):
    if result is None:
        return []
    columns = {f.name: [None if v != v else v for v in own] for f, own in result.columns.items()}
    columns |= {} if result.shapes is None else {"shape": result.shapes}
    return [dict(zip(columns, row)) for row in zip(*columns.values())]
