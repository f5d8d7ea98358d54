"""The plan of the angles and the section with its path difference, side by side."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...schema.fields import inputs, outputs
from ...schema.text import tr
from ..charts.figures import LIMIT_COLOUR, NIGHT_COLOUR, finished, new_figure
from ..document import Figure, fixed
from .path import Section
from .steps import Row

_GREY = "#555555"
_BACKED = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1}


def plan_and_section(row: Row, section: Section, title: str) -> Figure:
    figure = new_figure(170, 72)
    plan, across = figure.subplots(1, 2, gridspec_kw={"width_ratios": (1, 1.45)})
    _plan(plan, row)
    _section(across, row, section)
    return finished(figure, title)


def _towards(bearing: Any, length: float) -> Any:
    return length * np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])


def _echo_points(row: Row) -> Any:
    """(receptor / wall / source, xy), in metres."""
    to_wall, near, onward, far = (row[field] for field in outputs.ECHO_FIELDS[:4])
    return np.cumsum([(0, 0), _towards(to_wall, near), _towards(onward, far)], axis=0)


def _scale(row: Row) -> float:
    """The drawing's units to the metre. A reflected path is drawn to the same scale, and must fit."""
    usual = 0.35 / max(row[outputs.DIST], 0.1)
    return float(np.fmin(usual, 1.0 / np.hypot(*_echo_points(row).T).max()))


def _echo(axes: Any, row: Row) -> str:
    """Draws the strongest reflected path, and gives its caption."""
    points = _echo_points(row) * _scale(row)
    out, back = (leg / np.hypot(*leg) for leg in np.diff(points, axis=0))
    along = np.array([[0, -1], [1, 0]]) @ (out - back) / np.hypot(*(out - back))
    axes.plot(*(points[1] + np.outer((-0.14, 0.14), along)).T, color="black", lw=2.2)
    axes.plot(*points.T, color=LIMIT_COLOUR, lw=1.1)
    axes.plot(*points[2], "s", color=LIMIT_COLOUR, ms=3)
    near, far = (fixed(row[field]) for field in outputs.ECHO_FIELDS[1:4:2])
    return tr("Strongest reflection: {near} + {far} m").format(near=near, far=far)


def _plan(axes: Any, row: Row) -> None:
    """North is up. The source is drawn straight, across the way to its nearest point."""
    bearing, left, right, hidden, _ = (row[field] for field in outputs.VIEW_FIELDS)
    bearing = 0.0 if math.isnan(bearing) else bearing
    near = _scale(row) * row[outputs.DIST]
    foot, caption = _towards(bearing, near), f"D = {fixed(row[outputs.DIST])} m"
    if not math.isnan(left + right):
        for start, stop in ((bearing - left, bearing), (bearing, bearing + right)):
            arc = _towards(np.linspace(start, stop, 60), 0.8)
            axes.fill([0, *arc[0]], [0, *arc[1]], fc="#dbe6f5", ec=NIGHT_COLOUR, lw=0.6)
            if stop - start >= 0.05:
                place = _towards(start + (stop - start) * (0.3 if start < bearing else 0.7), 1.0)
                axes.text(
                    *place, f"{fixed(stop - start)}°", ha="center", va="center", color=NIGHT_COLOUR
                )
        reach = [min(near * math.tan(math.radians(min(a, 89))), 0.72) for a in (left, right)]
        ends = foot + _towards(bearing - 90, reach[0]), foot + _towards(bearing + 90, reach[1])
        axes.plot(*np.transpose(ends), color=_GREY, lw=3, solid_capstyle="butt")
        text = tr("θ = {angle}° in the slant plane; screened β = {hidden}°")
        caption += "\n" + tr("Drawn: the widest view of any lane, in plan")
        caption += "\n" + text.format(angle=fixed(row[outputs.ANGLE]), hidden=fixed(hidden))
    axes.plot([0, foot[0]], [0, foot[1]], color=_GREY, lw=0.9, ls="--")
    if row.has(outputs.ECHO_FIELDS[0]) and row[outputs.C_REFLECT] >= 0.05:
        caption += "\n" + _echo(axes, row)
    axes.plot(*foot, "s", color=_GREY, ms=5)
    axes.plot(0, 0, "o", color=LIMIT_COLOUR, ms=5)
    axes.text(*_towards(bearing, near + 0.23), tr("Source"), ha="center", va="center", bbox=_BACKED)
    axes.text(*_towards(bearing, -0.26), tr("Receptor"), ha="center", va="center")
    axes.annotate(
        "N", (1.1, 1.1), (1.1, 0.7), ha="center", arrowprops={"arrowstyle": "-|>", "color": _GREY}
    )
    axes.set(xlim=(-1.3, 1.3), ylim=(-1.15, 1.15), aspect="equal", xticks=[], yticks=[])
    axes.set_xlabel(caption)
    axes.set_title(tr("Plan (schematic)"), fontsize=9)


def _section(axes: Any, row: Row, section: Section) -> None:
    x, z = section.receptor
    ground = z - row[inputs.HEIGHT]
    direct = f"d = {fixed(math.hypot(x, z), 2)} m"
    axes.plot([0, x], [0, z], color=_GREY, lw=0.9, ls="--", label=direct)
    axes.plot([x, x], [ground, z], color="#bbbbbb", lw=1)
    axes.axhline(ground, color="#a98b5d", lw=1)
    title = tr("Section: nothing screens")
    if section.edges:
        a, e, b, _ = section.lengths()
        lengths = {"a": a, "e": e, "b": b}
        label = ", ".join(
            f"{name} = {fixed(value, 2)} m" for name, value in lengths.items() if value
        )
        axes.plot(
            *np.transpose([(0, 0), *section.edges, (x, z)]), color=LIMIT_COLOUR, lw=1.1, label=label
        )
        for edge_x, edge_z in section.edges:
            axes.plot(
                [edge_x] * 2,
                [min(ground, edge_z), edge_z],
                color=NIGHT_COLOUR,
                lw=2.2,
                solid_capstyle="butt",
            )
    if not math.isnan(section.delta):
        title = tr("Section: δ = {delta} m").format(delta=fixed(section.delta, 3))
    for place, marker, colour, name in (
        ((0, 0), "s", _GREY, tr("Source")),
        ((x, z), "o", LIMIT_COLOUR, tr("Receptor")),
    ):
        axes.plot(*place, marker, color=colour, ms=5)
        axes.annotate(name, place, (0, 6), textcoords="offset points", ha="center")
    axes.margins(0.12, 0.1)
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.4 * (high - low))
    axes.set(xlabel=tr("Distance from the source (m)"), ylabel=tr("Height above the source (m)"))
    axes.legend(loc="upper left", frameon=False, fontsize=7.5)
    axes.set_title(title, fontsize=9)
