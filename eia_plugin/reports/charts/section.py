"""The vertical contour chart of a section."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...schema.fields.inputs import BASE
from ...schema.legends import LEVEL_BREAKS, LEVEL_COLOURS
from ...schema.text import tr
from .figures import new_figure

_EARTH, _STRUCTURE, _BUILDING, _BARRIER = "#cdbfa8", "#333333", "#e6e6e6", "#00b7eb"
_MOST_ROWS = 9
_NARROWEST_WAY = 4.0


def section_chart(charts: Sequence[Mapping[str, Any]]) -> Any:
    """A row for each section and scenario, with the day beside the night."""
    charts = charts[:_MOST_ROWS]
    figure = new_figure(240, 22 + 48 * len(charts))
    axes = figure.subplots(len(charts), 2, squeeze=False, sharey="row")
    shading = None
    for row, chart in zip(axes, charts):
        for period, (plot, name) in enumerate(zip(row, (tr("Day"), tr("Night")))):
            shading = _shade(plot, chart, period) or shading
            _draw(plot, chart)
            scenario = [] if chart["scenario"] == BASE else [chart["scenario"]]
            plot.set_title(
                " · ".join([tr("Section {name}").format(name=chart["section"]), *scenario, name]),
                fontsize=9,
            )
        row[0].set_ylabel(tr("Altitude (m)") if any(chart["ground"]) else tr("Height (m)"))
    for plot in axes[-1]:
        plot.set_xlabel(tr("Distance from the centreline, left positive (m)"))
    if shading is not None:
        figure.colorbar(
            shading,
            ax=axes,
            location="bottom",
            aspect=60,
            shrink=0.6,
            label=tr("Contribution (dB)"),
        )
    return figure


def _shade(plot: Any, chart: Mapping[str, Any], period: int) -> Any:
    levels = np.array(chart["levels"][period], dtype=float)
    if np.isnan(levels).all():
        return None
    offsets = np.array(chart["offsets"])
    # Carry the levels to the walls; the buildings are drawn over them.
    filled = np.array(
        [
            np.interp(offsets, offsets[~np.isnan(r)], r[~np.isnan(r)])
            if not np.isnan(r).all()
            else r
            for r in levels
        ]
    )
    z = np.array(chart["ground"]) + np.array(chart["heights"])[:, None]
    z[0] = chart["ground"]
    x = np.broadcast_to(offsets, z.shape)
    return plot.contourf(x, z, filled, levels=LEVEL_BREAKS, colors=LEVEL_COLOURS, extend="both")


def _draw(plot: Any, chart: Mapping[str, Any]) -> None:
    offsets, ground = np.array(chart["offsets"]), np.array(chart["ground"])
    bottom = min([ground.min(), *(way["surface"] for way in chart["ways"])]) - 3
    for first, last, roof in chart["buildings"]:
        plot.fill_between(
            [first, last], bottom, roof, facecolor=_BUILDING, edgecolor=_STRUCTURE, linewidth=0.6
        )
    plot.fill_between(
        offsets, bottom, ground, facecolor=_EARTH, edgecolor=_STRUCTURE, linewidth=0.6
    )
    for way in chart["ways"]:
        _draw_way(plot, way, float(np.interp(way["offset"], offsets, ground)), chart["side_slope"])
    for offset, base, top in chart["barriers"]:
        plot.plot([offset] * 2, [base, top], color=_BARRIER, linewidth=2.2, solid_capstyle="butt")
    plot.set_xlim(offsets[0], offsets[-1])
    plot.set_ylim(bottom, chart["top"])


def _draw_way(plot: Any, way: Mapping[str, Any], ground: float, slope: float) -> None:
    half, surface = max(way["width"], _NARROWEST_WAY) / 2, way["surface"]
    left, right = way["offset"] - half, way["offset"] + half
    if way["form"] == "viaduct":
        plot.plot(
            [way["offset"]] * 2,
            [ground, surface],
            color=_STRUCTURE,
            linewidth=2.5,
            solid_capstyle="butt",
        )
    else:
        toe = 0.0 if way["form"] == "trough" else abs(surface - ground) * slope
        corners = [left - toe, left, right, right + toe], [ground, surface, surface, ground]
        plot.fill(
            *corners,
            facecolor=_EARTH if surface > ground else "white",
            edgecolor=_STRUCTURE,
            linewidth=0.6,
        )
    rail = surface + way["parapet"]
    plot.plot(
        [left, left, right, right], [rail, surface, surface, rail], color=_STRUCTURE, linewidth=2
    )
