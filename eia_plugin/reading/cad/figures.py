"""What each kind of DXF entity draws. Group codes are those of the DXF reference.

A reader takes an entity's tags by code (the last of each) and its record. Where values are faulty
it raises one of `FAULTS`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...geometry.arrays import Floats
from . import curves
from .tags import Record

Tags = Mapping[int, Any]
FAULTS = (ValueError, LookupError, ArithmeticError, shapely.errors.GEOSException)
_MOST_LOOPS = 2000


class Form(IntEnum):
    POINT = 0
    LINE = 1
    AREA = 2
    #: Of the area before it.
    HOLE = 3
    #: Two vertices: where it stands, and one letter's height further along its line.
    TEXT = 4
    FORMATTED_TEXT = 5
    #: These have no vertices, and their text says what they are.
    ANNOTATION = 6
    UNREAD = 7
    MISSING = 8


class Figure(NamedTuple):
    form: Form
    #: x, y and z of each vertex in turn; or an array (vertex, xyz).
    xyz: Any
    text: bytes = b""


def point_of(tags: Tags, code: int = 10) -> list[float]:
    """The point whose x has this code."""
    return [float(tags[code]), float(tags[code + 10]), float(tags.get(code + 20, 0))]


def axes_of(tags: Tags) -> Floats | None:
    """The rows are the axes of an entity's own coordinates; None for the world's.

    A mirrored entity is drawn from below, with its x to the left.
    """
    if 230 not in tags:
        return None
    z = np.array([float(tags.get(210, 0)), float(tags.get(220, 0)), float(tags[230])])
    if not z[:2].any() and z[2] >= 0:
        return None
    z /= np.linalg.norm(z)
    x = np.cross((0, 1, 0) if np.abs(z[:2]).max() < 1 / 64 else (0, 0, 1), z)
    x /= np.linalg.norm(x)
    return np.array([x, np.cross(z, x), z])


def _in_world(tags: Tags, xyz: Any) -> Any:
    axes = axes_of(tags)
    return xyz if axes is None else np.reshape(xyz, (-1, 3)) @ axes


def _all(record: Record, code: int) -> list[float]:
    return [float(value) for own, value in zip(*record) if own == code]


def _points(record: Record, code: int) -> Floats:
    x, y, z = (_all(record, own) for own in (code, code + 10, code + 20))
    return np.column_stack([x, y, z if len(z) == len(x) else np.zeros(len(x))])


def _point(tags: Tags, _record: Record) -> list[Figure]:
    return [Figure(Form.POINT, point_of(tags))]


def _line(tags: Tags, _record: Record) -> list[Figure]:
    return [Figure(Form.LINE, point_of(tags) + point_of(tags, 11))]


def _path(flat: list[float], bulges: Mapping[int, float], is_closed: bool) -> Any:
    if is_closed and (flat[:3] != flat[-3:] or len(flat) == 3):
        flat = flat + flat[:3]
    if not any(bulges.values()):
        return flat
    vertices = [flat[n : n + 3] for n in range(0, len(flat), 3)]
    return curves.bulged(vertices, [bulges.get(n, 0.0) for n in range(len(vertices))])


def _level_path(record: Record, z: float, is_closed: bool) -> Any:
    flat, bulges = list[float](), dict[int, float]()
    for code, value in zip(*record):
        if code == 10:
            flat += float(value), math.nan, z
        elif code == 20:
            flat[-2] = float(value)
        elif code == 42:
            bulges[len(flat) // 3 - 1] = float(value)
    return _path(flat, bulges, is_closed)


def _light_polyline(tags: Tags, record: Record) -> list[Figure]:
    path = _level_path(record, float(tags.get(38, 0)), bool(int(tags.get(70, 0)) & 1))
    return [Figure(Form.LINE, _in_world(tags, path))]


def polyline(tags: Tags, vertices: Sequence[Tags]) -> list[Figure]:
    """A POLYLINE with its VERTEX records. A mesh gives its faces, or else its vertices."""
    flags = int(tags.get(70, 0))
    faces = [v for v in vertices if int(v.get(70, 0)) & 192 == 128]
    # Those with the flag 16 are a spline's frame, and lie off the curve.
    drawn = [v for v in vertices if not int(v.get(70, 0)) & 16 and int(v.get(70, 0)) & 192 != 128]
    points = [point_of(vertex) for vertex in drawn]
    if flags & 64:
        corners = ([abs(int(face.get(code, 0))) for code in range(71, 75)] for face in faces)
        return [_area([points[n - 1] for n in own if n]) for own in corners]
    if flags & 16:
        return [Figure(Form.POINT, point) for point in points]
    level = 0.0 if flags & 8 else float(tags.get(30, 0))
    flat = [value for x, y, z in points for value in (x, y, level or z)]
    path = _path(flat, {n: float(v.get(42, 0)) for n, v in enumerate(drawn)}, bool(flags & 1))
    return [Figure(Form.LINE, path if flags & 8 else _in_world(tags, path))]


def _area(corners: list[list[float]]) -> Figure:
    return Figure(Form.AREA, [value for corner in (*corners, corners[0]) for value in corner])


def _arc(tags: Tags, _record: Record) -> list[Figure]:
    """A circle too, which has no angles."""
    start, end = math.radians(float(tags.get(50, 0))), math.radians(float(tags.get(51, 0)))
    path = curves.arc(point_of(tags), float(tags[40]), start, curves.sweep_of(start, end))
    return [Figure(Form.LINE, _in_world(tags, path))]


def _ellipse(tags: Tags, _record: Record) -> list[Figure]:
    major, axes = point_of(tags, 11), axes_of(tags)
    minor = float(tags[40]) * np.cross((0, 0, 1) if axes is None else axes[2], major)
    start, end = float(tags.get(41, 0)), float(tags.get(42, 0))
    path = curves.ellipse(point_of(tags), major, list(minor), start, curves.sweep_of(start, end))
    return [Figure(Form.LINE, path)]


def _spline(tags: Tags, record: Record) -> list[Figure]:
    if 10 in tags:
        knots, weights = np.array(_all(record, 40)), np.array(_all(record, 41))
        path = curves.spline(_points(record, 10), knots, weights, int(tags.get(71, 3)))
    else:
        tangents = [np.array(point_of(tags, code)) if code in tags else None for code in (12, 13)]
        path = curves.through(_points(record, 11), tangents, bool(int(tags.get(70, 0)) & 1))
    return [Figure(Form.LINE, path)]


def _face(tags: Tags, _record: Record) -> list[Figure]:
    return [_area([point_of(tags, code) for code in (10, 11, 12, 13) if code in tags])]


def _solid(tags: Tags, _record: Record) -> list[Figure]:
    area = _area([point_of(tags, code) for code in (10, 11, 13, 12) if code in tags])
    return [Figure(Form.AREA, _in_world(tags, area.xyz))]


def _multiline(tags: Tags, record: Record) -> list[Figure]:
    flat = _points(record, 11).ravel().tolist()
    return [Figure(Form.LINE, _path(flat, {}, bool(int(tags.get(71, 0)) & 2)))]


def _written(place: list[float], height: float, angle: float) -> list[float]:
    x, y, z = place
    return [x, y, z, x + height * math.cos(angle), y + height * math.sin(angle), z]


def _before(record: Record, code: int) -> Record:
    end = record[0].index(code) if code in record[0] else len(record[0])
    return record[0][:end], record[1][:end]


def _text(tags: Tags, record: Record) -> list[Figure]:
    """An attribute too. What follows the code 101 is a copy of it as an MTEXT."""
    tags = dict(zip(*_before(record, 101))) if 101 in tags else tags
    is_aligned = 11 in tags and int(tags.get(72, 0)) in (1, 2, 4) and any(point_of(tags, 11)[:2])
    place, angle = point_of(tags, 11 if is_aligned else 10), math.radians(float(tags.get(50, 0)))
    xyz = _in_world(tags, _written(place, float(tags.get(40, 1)), angle))
    form = Form.FORMATTED_TEXT if 101 in record[0] else Form.TEXT
    return [Figure(form, xyz, tags.get(1, b""))]


def _formatted_text(_tags: Tags, record: Record) -> list[Figure]:
    record = _before(record, 101)
    tags = dict(zip(*record))
    text = b"".join(value for code, value in zip(*record) if code == 3) + tags.get(1, b"")
    angle = math.radians(float(tags.get(50, 0)))
    if 11 in tags:
        angle = math.atan2(float(tags.get(21, 0)), float(tags[11]))
    xyz = _written(point_of(tags), float(tags.get(40, 1)), angle)
    return [Figure(Form.FORMATTED_TEXT, xyz, text)]


def _leader_text(_tags: Tags, record: Record) -> list[Figure]:
    """A MULTILEADER's text, at the point of its first arrow."""
    texts = [n for n, code in enumerate(record[0]) if code == 304]
    arrows = [n for n in texts if record[1][n].startswith(b"LEADER_LINE")]
    if not arrows or texts[0] == arrows[0]:
        return [Figure(Form.ANNOTATION, [], b"MULTILEADER")]
    tip = dict(zip(record[0][: arrows[0] : -1], record[1][: arrows[0] : -1]))
    return [Figure(Form.FORMATTED_TEXT, _written(point_of(tip), 1, 0), record[1][texts[0]])]


def _split(record: Record, code: int) -> Iterator[Record]:
    """The parts that each begin with this code."""
    starts = [n for n, own in enumerate(record[0]) if own == code]
    for start, end in zip(starts, [*starts[1:], len(record[0])]):
        yield record[0][start:end], record[1][start:end]


def _hatch(_tags: Tags, record: Record) -> list[Figure]:
    head, loops = dict(zip(*_before(record, 91))), list(_split(_before(record, 75), 92))
    if len(loops) > _MOST_LOOPS:
        raise ValueError
    rings, z = [], float(head.get(30, 0))
    for loop in loops:
        if int(loop[1][0]) & 2:
            ring = np.reshape(_level_path(loop, z, True), (-1, 3))
        else:
            ring = np.concatenate([_edge(edge, z) for edge in _split(loop, 72)])
        rings.append(_in_world(head, np.concatenate([ring, ring[:1]])))
    if len(rings) == 1:
        return [Figure(Form.AREA, rings[0])]
    return list(_nested(rings))


def _nested(rings: list[Floats]) -> Iterator[Figure]:
    """Each area with its holes after it. A ring within an odd number of others is a hole."""
    areas = np.array([shapely.Polygon(ring) for ring in rings], dtype=object)
    size, points = shapely.area(areas), shapely.points([ring[0] for ring in rings])
    inner, outer = shapely.STRtree(areas).query(points, predicate="within")
    inner, outer = inner[size[inner] < size[outer]], outer[size[inner] < size[outer]]
    depth = np.bincount(inner, minlength=len(rings))
    for number in np.flatnonzero(depth % 2 == 0):
        yield Figure(Form.AREA, rings[number])
        holes = inner[(outer == number) & (depth[inner] == depth[number] + 1)]
        yield from (Figure(Form.HOLE, rings[hole]) for hole in holes)


def _edge(edge: Record, z: float) -> Floats:
    """One edge of a hatch's boundary. The angles of a clockwise one are counted clockwise."""
    tags, kind = {**dict(zip(*edge)), 30: z, 31: 0}, int(edge[1][0])
    if kind == 1:
        return np.array([point_of(tags), [*point_of(tags, 11)[:2], z]])
    if kind == 4:
        points = _points(edge, 10) + np.array([0, 0, z])
        knots, weights = np.array(_all(edge, 40)), np.array(_all(edge, 42))
        return curves.spline(points, knots, weights, int(tags[94]))
    x, y, ratio = (float(tags[40]), 0.0, 1.0)
    if kind == 3:
        x, y, ratio = float(tags[11]), float(tags[21]), float(tags[40])
    angles = (math.radians(float(tags[code])) for code in (50, 51))
    start, end = (math.atan2(math.sin(angle) / ratio, math.cos(angle)) for angle in angles)
    sign = 1 if int(tags.get(73, 1)) else -1
    minor, sweep = (-y * ratio, x * ratio, 0), curves.sweep_of(start, end)
    return curves.ellipse(point_of(tags), (x, y, 0), minor, sign * start, sign * sweep)


READERS: dict[bytes, Callable[[Tags, Record], list[Figure]]] = {
    b"POINT": _point,
    b"LINE": _line,
    b"3DLINE": _line,
    b"LWPOLYLINE": _light_polyline,
    b"ARC": _arc,
    b"CIRCLE": _arc,
    b"ELLIPSE": _ellipse,
    b"SPLINE": _spline,
    b"MLINE": _multiline,
    b"3DFACE": _face,
    b"SOLID": _solid,
    b"TRACE": _solid,
    b"HATCH": _hatch,
    b"TEXT": _text,
    b"ATTRIB": _text,
    b"ATTDEF": _text,
    b"MTEXT": _formatted_text,
    b"MULTILEADER": _leader_text,
    b"MLEADER": _leader_text,
}
#: What is drawn about the site, and is no part of it.
ANNOTATIONS = {
    *(b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION", b"LEADER", b"TOLERANCE"),
    *(b"VIEWPORT", b"WIPEOUT", b"XLINE", b"RAY", b"IMAGE", b"OLE2FRAME", b"OLEFRAME"),
    *(b"ACAD_TABLE", b"SHAPE", b"LIGHT", b"SUN", b"RTEXT"),
}
