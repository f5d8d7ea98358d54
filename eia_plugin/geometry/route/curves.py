"""Finding the circular curves of a drawn line.

The line is unrolled: against the distance along it, the integral of its heading is linear on a
straight and a parabola on an arc, and a vertex that is drawn a metre aside is a metre off. The
vertices are then split into the straights and arcs that explain them most briefly, given how
carefully the line was drawn.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Floats, sums

#: A gentler curve counts as straight.
GREATEST_RADIUS = 3000.0
#: What a further element, and an arc in place of a straight, must save in squared errors.
_ELEMENT_COST, _ARC_COST = 20.0, 16.0
#: Bounds on the error of a vertex, in metres.
_FINEST, _ROUGHEST = 0.03, 1.2
_NEIGHBOURS = 20
_MOST_VERTICES = 300
_LONGEST_CHORD = 250.0
#: An arc of only three chords must bulge this much: a shaky hand makes such arcs by chance.
_PLAIN_BULGE = 4.0
_COLLINEAR = 0.002


def curve_radii(lengths: Floats, headings: Floats) -> Floats:
    """The radius of each leg of a line, to three figures; infinite on a straight."""
    turn = np.diff(np.unwrap(headings))
    bend = np.abs(turn) * lengths[1:] * lengths[:-1] / (lengths[1:] + lengths[:-1]) > _COLLINEAR
    chord = np.cumsum(np.append(0, bend))
    length = sums(chord, lengths, chord[-1] + 1)
    heading = np.bincount(chord, lengths * np.unwrap(headings)) / length
    radius = np.full(len(length), np.inf)
    if len(length) >= 3:
        for first, last, curvature in _elements(length, heading):
            if curvature > 0:
                radius[first:last] = _radius(curvature, length[first:last])
    return radius[chord]


def _radius(curvature: float, chords: Floats) -> float:
    """Of the circle through the vertices, whose chords are shorter than its arcs."""
    chord = float(np.average(chords, weights=chords))
    radius = chord / (2 * math.sin(min(chord * curvature / 2, math.pi / 2)))
    return float(f"{radius:.3g}") if radius <= GREATEST_RADIUS else math.inf


def _vertex_errors(length: Floats, heading: Floats) -> Floats:
    """How far vertices stray, judged by how far each four in a row are from one circle."""
    count = len(length) + 1
    if count < 6:
        return np.full(count, _ROUGHEST)
    span = (length[1:] + length[:-1]) / 2
    change = np.diff(np.diff(heading) / span)
    before, after = 1 / (length[:-1] * span), 1 / (length[1:] * span)
    both = before + after
    gain = np.sqrt(
        before[:-1] ** 2
        + (before[1:] + both[:-1]) ** 2
        + (both[1:] + after[:-1]) ** 2
        + after[1:] ** 2
    )
    stray = np.abs(change) / gain
    width = min(2 * _NEIGHBOURS + 1, len(stray))
    lower, median = np.quantile(sliding_window_view(stray, width), (0.25, 0.5), axis=1)
    window = np.clip(np.arange(count) - 1 - width // 2, 0, len(median) - 1)
    # 1.5 medians are one standard deviation; twice that allows for the estimate's own error. The
    # quartile tells an exact line on which half the vertices are at the ends of curves.
    return np.asarray(np.clip(np.minimum(3 * median, 12 * lower)[window], _FINEST, _ROUGHEST))


def _elements(length: Floats, heading: Floats) -> list[tuple[int, int, float]]:
    """The cheapest straights and arcs: each one's first and last vertex, and its curvature."""
    station, offset = (np.append(0, np.cumsum(step)) for step in (length, length * heading))
    weight = _vertex_errors(length, heading) ** -2.0
    cost = np.zeros(len(station))
    best = [(0, 0, 0.0)]
    for last in range(1, len(station)):
        back = np.arange(last, max(last - _MOST_VERTICES, -1), -1)
        x = station[last] - station[back]
        y = offset[back] - offset[last] + heading[last - 1] * x
        straight, curved, curvature = _fits(x, y, weight[back])
        longest = np.maximum.accumulate(np.diff(x))
        chords = np.arange(1, len(back))
        is_arc = (longest <= np.minimum(_LONGEST_CHORD, 0.6 * x[1:])) & (
            (chords > 3) | ((chords == 3) & (curvature * x[1:] ** 2 / 8 > _PLAIN_BULGE))
        )
        curved = np.where(is_arc, curved + _ARC_COST, np.inf)
        total = cost[back[1:]] + np.minimum(straight, curved) + _ELEMENT_COST
        n = int(total.argmin())
        cost[last] = total[n]
        best.append((int(back[n + 1]), last, curvature[n] if curved[n] < straight[n] else 0.0))
    elements = [best[-1]]
    while elements[-1][0]:
        elements.append(best[elements[-1][0]])
    return elements


def _fits(x: Floats, y: Floats, weight: Floats) -> tuple[Floats, Floats, Floats]:
    """For the first 2, 3… points: the squared errors of a line and a parabola, and its curvature."""
    q = x * x
    terms = np.array([x, q, y, q * x, q * q, x * y, q * y, y * y])
    total = np.cumsum(weight)[1:]
    mx, mq, my, mxq, mqq, mxy, mqy, myy = np.cumsum(terms * weight, axis=1)[:, 1:] / total
    xx, xq, xy = mq - mx * mx, mxq - mx * mq, mxy - mx * my
    qq = np.maximum(mqq - mq * mq - xq * xq / xx, 1e-12 * mqq)
    qy = mqy - mq * my - xq * xy / xx
    straight = np.maximum(myy - my * my - xy * xy / xx, 0)
    return total * straight, total * np.maximum(straight - qy * qy / qq, 0), np.abs(2 * qy / qq)
