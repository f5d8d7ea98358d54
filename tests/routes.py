"""Routes from the texts of tables, without QGIS; and alignments as design programs write them."""

import math
from dataclasses import replace

import numpy as np
import shapely

from eia_plugin.reading.lines import line_records
from eia_plugin.reading.route.cutting import RouteTables, cut_route
from eia_plugin.reading.route.designs.corners import as_stakes
from eia_plugin.reading.route.stake_lines import HEADINGS, stake_lines
from eia_plugin.reading.text_formats import format_of
from eia_plugin.schema.fields import inputs, route
from eia_plugin.schema.fields.alignments import ALIGNMENT_FIELDS
from eia_plugin.schema.fields.roads import ROAD_FIELDS
from eia_plugin.schema.fields.tracks import TRACK_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.coordinates import has_places, read_places
from eia_plugin.schema.parsing.sheets import decode, find_table, split_text
from eia_plugin.schema.table import Table

NORTH, EAST = 3_400_000, 500_000
BY_STAKE = (*route.STAKE_FIELDS, *ALIGNMENT_FIELDS, *route.RANGE_FIELDS, *ROAD_FIELDS)


def table_of(text, log, fields=BY_STAKE, name="t"):
    """From a file's text, or from a workbook as a text for each sheet."""
    title = f"PROFILE “{name}”"
    if isinstance(text, Table):
        return text
    if isinstance(text, dict):
        sheets = [split_text(title, own.encode(), fields) for own in text.values()]
        return find_table(title, sheets, fields, log, list(text))
    data = text if isinstance(text, bytes) else text.encode()
    if known := format_of(data):
        return find_table(title, list(known.sheets(title, decode(data), log).values()), fields, log)
    return find_table(title, [split_text(title, data, fields)], fields, log)


def staked(text, log, name="t"):
    table = table_of(text, log, name=name)
    if not has_places(table):
        return table
    table, signs = as_stakes(table, log)
    xy = read_places(table, None, log, signs)
    return replace(table, shapes=[None if np.isnan(p).any() else shapely.Point(p) for p in xy])


def drawn(*lines):
    """Each is a name, a first chainage, a length towards the east, and metres to the north."""
    rows = [[name, start] for name, start, _, _ in lines]
    shapes = [shapely.LineString([(EAST, NORTH + y), (EAST + x, NORTH + y)]) for *_, x, y in lines]
    return Table("INPUT “lines”", ["name", "chain0"], rows, range(len(rows)), shapes)


class Cut:
    """A route that is cut by its tables. ``lines`` is a layer, or the text of a stake table."""

    def __init__(self, lines, *profiles, structures=(), breaks=None, answers=None, is_track=False):
        self.log = log = Log(answers=answers)
        fields, stakes = TRACK_FIELDS if is_track else ROAD_FIELDS, None
        if not isinstance(lines, Table) or lines.shapes is None:
            stakes = staked(lines, log)
            found = stake_lines(stakes, [p is not None for p in stakes.shapes or ()], log)
            shapes = [shapely.LineString([stakes.shapes[n] for n in rows]) for _, rows in found]
            lines = Table("INPUT “t”", HEADINGS, [v for v, _ in found], range(len(found)), shapes)
        known = (*route.STRUCTURE_FIELDS, *fields)
        named = structures if isinstance(structures, dict) else dict(enumerate(structures))
        tables = RouteTables(
            [
                staked(*[own, log] if not isinstance(own, tuple) else (own[1], log, own[0]))
                for own in profiles
            ],
            [table_of(text, log, known, name or "t") for name, text in named.items()],
            breaks and table_of(breaks, log, route.BREAK_FIELDS),
            stakes=stakes,
        )
        self.route = cut_route(line_records(lines, fields, log), fields, tables, is_track)
        self.open = [guess.key for guess in log.guesses.open]
        self.warnings = " ".join(log.warnings)

    def _pieces(self, name):
        pieces = zip(self.route.features, self.route.courses)
        return [(f, c) for f, c in pieces if name in (None, f[inputs.NAME], f[inputs.ID])]

    def shape(self, name=None):
        parts = [shapely.get_coordinates(feature.shape) for feature, _ in self._pieces(name)]
        return shapely.LineString(np.concatenate(parts))

    def ends(self, name=None):
        first, last = (self._pieces(name)[n][0] for n in (0, -1))
        return first[inputs.CHAIN0], last[inputs.CHAIN0] + last.shape.length

    def level(self, chainage, field=inputs.ELEV, name=None):
        """None where the line has no such level."""
        own = [c for f, c in self._pieces(name) if f[inputs.CHAIN0] <= chainage][-1]
        return float(own[field].at(chainage)) if field in own else None

    def ranges(self, form, name=None):
        found = []
        for feature, _ in self._pieces(name):
            start = feature[inputs.CHAIN0]
            start, end = round(start), round(start + feature.shape.length)
            if feature[inputs.FORM] == form:
                found.append((found.pop()[0] if found and found[-1][1] == start else start, end))
        return found


def walked(pieces, azimuth=math.pi / 2):
    """Elements as (length, first curvature, last; positive to the right), walked in steps of 1 cm.

    Gives each one's (northing, easting, azimuth) at its start, and at last those of the end.
    """
    found = [(NORTH, EAST, azimuth)]
    for length, first, last in pieces:
        north, east, azimuth = found[-1]
        s = (np.arange(count := round(length * 100)) + 0.5) * length / count
        turns = azimuth + first * s + (last - first) * s**2 / (2 * length)
        step = np.array([np.cos(turns).sum(), np.sin(turns).sum()]) * length / count
        found.append((north + step[0], east + step[1], azimuth + (first + last) / 2 * length))
    return found


#: A straight, a curve to the right with spirals of 60 and 100 m, and a straight: 1000 m in all.
PIECES = (300, 0, 0), (60, 0, 1 / 400), (200, 1 / 400, 1 / 400), (100, 1 / 400, 0), (340, 0, 0)


def hintcad_plan(pieces=PIECES, start=2000.0, azimuth=math.pi / 2):
    joints = walked(pieces, azimuth)
    lines = [["HINTCAD5.83_PM_SHUJU_PM"], [len(pieces), "NULL", "NULL", start]]
    lines.append([1, 0.0, azimuth, 0.0, NORTH, EAST])
    for (length, *k), a, b in zip(pieces, joints, joints[1:]):
        code = 1 if not any(k) else 3 if k[0] == k[1] else 22 if k[0] else 21
        lines.append(
            [1, 0, -length if any(k) else length, 0, *(abs(1 / c) if c else 9999 for c in k), code]
        )
        lines.append([*a[:2], 0, 0, *b[:2], 0, 0])
        lines.append([start, start := start + length, a[2] % math.tau, b[2] % math.tau])
    return "".join("\t".join(map(str, line)) + "\r\n" for line in [*lines, [0] * 6])


GRADES = "HINTCAD5.83_ZDM_SHUJU\n\t3\n2000\t40\t0\t0\t0\n2300\t52\t5000\t0\t0\n3000\t24\t0\t0\t0\n"
GROUND = "HINTCAD5.83_DMX_SHUJU\n2000\t40\n2300\t44\n3000\t24\n"


def alignment(name="主线", pieces=PIECES, inner="", start=2000.0, unit=1.0, azimuth=math.pi / 2):
    def point(tag, north, east, *_):
        return f"<{tag}>{north / unit:.5f} {east / unit:.5f}</{tag}>"

    parts, joints = [], walked(pieces, azimuth)
    for (length, *k), a, b in zip(pieces, joints, joints[1:]):
        tag = "Line" if not any(k) else "Curve" if k[0] == k[1] else "Spiral"
        more, points = f' length="{length / unit}"', point("Start", *a) + point("End", *b)
        if any(k):
            more += f' rot="{"cw" if sum(k) > 0 else "ccw"}"'
        if tag == "Curve":
            points += point("Center", a[0] - math.sin(a[2]) / k[0], a[1] + math.cos(a[2]) / k[0])
        if tag == "Spiral":
            radii = [abs(1 / c) / unit if c else "INF" for c in k]
            more += ' spiType="clothoid" radiusStart="{}" radiusEnd="{}"'.format(*radii)
        parts.append(f"<{tag}{more}>{points}</{tag}>")
    plan = "\n".join(parts)
    return f'<Alignment name="{name}" staStart="{start / unit}"><CoordGeom>{plan}</CoordGeom>{inner}</Alignment>'


def landxml(*alignments, units='<Metric linearUnit="meter"/>'):
    return (
        '<?xml version="1.0"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">'
        f"<!-- <Line> --><Units>{units}</Units><Alignments>{''.join(alignments)}</Alignments></LandXML>"
    )


def profile(curve='<ParaCurve length="400">2300 52</ParaCurve>', end=3000):
    return (
        f'<Profile><ProfSurf name="地面线"><PntList2D>2000 40 2300 44 {end} 24</PntList2D></ProfSurf>'
        f'<ProfAlign name="设计线"><PVI>2000 40</PVI>{curve}<PVI>{end} 24</PVI></ProfAlign></Profile>'
    )
