"""CAD's arcs, ellipses and splines as chords, within 2 cm in a drawing that is in metres.

Arrays are (vertex, xyz), and angles are radians. Faulty values raise ValueError.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain

import numpy as np

from ...geometry.arrays import Floats, ranges

#: A chord is at most this long, and turns by at most this. Those of a symbol may turn by more,
#: while they stay this near their arc.
_CHORD, _TURN, _SAG = 5.0, math.radians(2), 0.0005
#: The most chords of one arc, and of a whole spline; the least of a spline's span.
_MOST_CHORDS, _MOST_IN_SPLINE, _LEAST_IN_SPAN = 1000, 1_000_000, 8
_HIGHEST_DEGREE = 11


def _angles(radius: float, start: float, sweep: float) -> Floats:
    turn = min(max(_TURN, math.sqrt(8 * _SAG / radius)), math.pi / 8)
    chords = math.ceil(abs(sweep) * max(1 / turn, radius / _CHORD) - 1e-9)
    return np.linspace(start, start + sweep, min(max(chords, 1), _MOST_CHORDS) + 1)


def sweep_of(start: float, end: float) -> float:
    """The angle anticlockwise from one to another; a whole turn where they are the same."""
    sweep = (end - start) % math.tau
    return sweep if sweep > 1e-9 else math.tau


def arc(centre: Sequence[float], radius: float, start: float, sweep: float) -> Floats:
    """A level arc. A negative sweep runs clockwise."""
    return ellipse(centre, (radius, 0, 0), (0, radius, 0), start, sweep)


def ellipse(
    centre: Sequence[float],
    major: Sequence[float],
    minor: Sequence[float],
    start: float,
    sweep: float,
) -> Floats:
    """A part of the ellipse with these half axes."""
    angles = _angles(max(math.hypot(*major), 1e-9), start, sweep)[:, None]
    xyz = np.cos(angles) * major + np.sin(angles) * minor + centre
    if abs(sweep) > math.tau - 1e-9:
        xyz[-1] = xyz[0]
    return np.asarray(xyz)


def bulged(vertices: Sequence[Sequence[float]], bulges: Sequence[float]) -> Floats:
    """A polyline with arcs. A bulge is the tangent of a quarter of the arc that leaves its vertex."""
    parts: list[Floats] = [np.array([vertices[0]])]
    spare = _MOST_IN_SPLINE
    for (x, y, z), end, bulge in zip(vertices, vertices[1:], bulges):
        east, north = end[0] - x, end[1] - y
        if abs(bulge) > 1e-9 and (east or north):
            aside = (1 / bulge - bulge) / 4
            to_x, to_y = east / 2 - north * aside, north / 2 + east * aside
            start, sweep = math.atan2(-to_y, -to_x), 4 * math.atan(bulge)
            parts.append(arc((x + to_x, y + to_y, z), math.hypot(to_x, to_y), start, sweep)[1:-1])
            if (spare := spare - len(parts[-1])) < 0:
                raise ValueError
        parts.append(np.array([end]))
    return np.concatenate(parts)


def _samples(breaks: Floats, lengths: Floats, least: int) -> tuple[np.ndarray, Floats]:
    """For spans between breaks: each sample's span and parameter, with the very last break."""
    if not (len(lengths) and np.isfinite(lengths).all()) or least * len(lengths) > _MOST_IN_SPLINE:
        raise ValueError
    most = min(_MOST_CHORDS, _MOST_IN_SPLINE // len(lengths))
    counts = np.clip(np.ceil(lengths / _CHORD), least, most).astype(int) * (np.diff(breaks) > 0)
    span, step = ranges(0, counts)
    at = breaks[span] + np.diff(breaks)[span] * step / counts[span]
    return np.append(span, span[-1]), np.append(at, breaks[span[-1] + 1])


def spline(points: Floats, knots: Floats, weights: Floats, degree: int) -> Floats:
    """A rational B-spline, by de Boor's algorithm."""
    count = len(points)
    if not 1 <= degree <= min(_HIGHEST_DEGREE, count - 1) or len(knots) != count + degree + 1:
        raise ValueError
    run = np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))
    lengths = (run[degree:] - run[:-degree]) * (degree > 1) / max(degree - 1, 1)
    # The work grows with the square of the degree.
    lengths = np.minimum(lengths, 4 * _CHORD * _MOST_CHORDS / degree**2)
    span, at = _samples(knots[degree : count + 1], lengths, _LEAST_IN_SPAN if degree > 1 else 1)
    weights = weights if len(weights) == count else np.ones(count)
    weighted = np.column_stack([(points - points[0]) * weights[:, None], weights])
    near = [weighted[span + n] for n in range(degree + 1)]
    for level in range(1, degree + 1):
        for n in range(degree, level - 1, -1):
            low, high = knots[span + n], knots[span + n + degree + 1 - level]
            near[n] = near[n - 1] + ((at - low) / (high - low))[:, None] * (near[n] - near[n - 1])
    return np.asarray(points[0] + near[-1][:, :3] / near[-1][:, 3:])


def through(points: Floats, tangents: Sequence[Floats | None], is_closed: bool) -> Floats:
    """The cubic spline through fit points, by chord length. An end with no tangent is straight."""
    if is_closed:
        points = np.concatenate([points, points[:1]])
    points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
    # A closed curve is laid out with some of its points again at both ends.
    spare = 6 if is_closed and len(points) > 3 else 0
    points = points[np.arange(-spare, len(points) + spare) % (len(points) - bool(spare))]
    chords = np.linalg.norm(np.diff(points, axis=0), axis=1)
    breaks = np.append(0, np.cumsum(chords))
    inner = slice(spare, len(chords) - spare)
    span, at = _samples(breaks[spare : len(breaks) - spare], chords[inner], _LEAST_IN_SPAN)
    span += spare
    slopes, length = _slopes(points, chords, tangents), chords[span][:, None]
    t = (at - breaks[span])[:, None] / length
    rise = (points[span + 1] - points[span]) * t * t * (3 - 2 * t)
    bend = length * t * (1 - t) * (slopes[span] * (1 - t) - slopes[span + 1] * t)
    return np.asarray(points[span] + rise + bend)


def _slopes(points: Floats, chords: Floats, tangents: Sequence[Floats | None]) -> Floats:
    """The derivatives that make the curvature continuous, by Thomas's algorithm."""
    secants = np.diff(points, axis=0) / chords[:, None]
    before, after = chords[:-1], chords[1:]
    below, above = [0.0, *after, 1.0], [1.0, *before, 0.0]
    middle = [2.0, *(2 * (before + after)), 2.0]
    mixed = after[:, None] * secants[:-1] + before[:, None] * secants[1:]
    right = 3 * np.array(list(chain(secants[:1], mixed, secants[-1:])))
    for end, tangent in zip((0, -1), tangents):
        if tangent is not None and tangent.any():
            below[end], middle[end], above[end] = 0.0, 1.0, 0.0
            right[end] = tangent / np.linalg.norm(tangent)
    for n in range(1, len(right)):
        share = below[n] / middle[n - 1]
        middle[n] -= share * above[n - 1]
        right[n] -= share * right[n - 1]
    right[-1] /= middle[-1]
    for n in range(len(right) - 2, -1, -1):
        right[n] = (right[n] - above[n] * right[n + 1]) / middle[n]
    return np.asarray(right)
