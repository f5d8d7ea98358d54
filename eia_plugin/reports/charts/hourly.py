"""The 24-hour chart of monitoring: a panel for each site and day."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...methods.monitoring import HOUR, period_of
from ...schema.field import Field
from ...schema.fields import monitoring as fields
from ...schema.log import InputError, Log
from ...schema.parsing.positions import position_name
from ...schema.result import Result
from ...schema.text import tr
from ..results import gather
from .figures import DAY_COLOUR, LIMIT_COLOUR, NIGHT_COLOUR, new_figure, png

#: Gives a column of the hourly result.
Hours = Callable[[Field], NDArray[Any]]
#: In one picture, which is then 4 panels wide.
MOST_PANELS = 48


def spot_names(column: Hours) -> list[str]:
    """For each row of a monitoring result: its site, with its floor and whether it is indoors."""
    floor, indoor, trains = (
        [None if value is None or value != value else int(value) for value in column(field)]
        for field in fields.POSITION_FIELDS
    )
    return [
        position_name(str(site), own, bool(inside), None if passing is None else bool(passing))
        for site, own, inside, passing in zip(column(fields.SITE), floor, indoor, trains)
    ]


def panels(hours: Hours) -> list[NDArray[Any]]:
    """The rows of each site and day."""
    return list(gather(zip(spot_names(hours), hours(fields.DAY_NUMBER))).values())


def hourly_chart(hours: Hours, shown: list[NDArray[Any]]) -> Any:
    across = 1 if len(shown) <= 4 else 2 if len(shown) <= 12 else 4
    down = math.ceil(len(shown) / across)
    figure = new_figure(160 if across == 1 else 130 * across, 14 + 50 * down)
    every, names = np.concatenate(shown), spot_names(hours)
    peaks = np.where(np.isnan(hours(fields.LMAX_LIMIT)), np.nan, hours(fields.LMAX))
    drawn = np.array([*map(hours, (fields.LEQ, fields.LIMIT, fields.LMAX_LIMIT)), peaks])[:, every]
    levels = drawn[np.isfinite(drawn)]
    span = 5 * math.floor(levels.min() / 5) - 5, 5 * math.ceil(levels.max() / 5) + 5
    entries: dict[str, Any] = {}
    for number, rows in enumerate(shown, 1):
        axes = figure.add_subplot(down, across, number)
        entries |= _panel(axes, hours, rows, names[rows[0]])
        axes.set(ylim=span, ylabel="Leq, dB(A)")
        if number > len(shown) - across:
            axes.set(xlabel=tr("Hour of the clock"))
        if number == 1:
            first = axes
    first.legend(
        entries.values(),
        entries,
        loc="lower right",
        bbox_to_anchor=(1, 1),
        ncol=math.ceil(len(entries) / 2) if across > 1 or len(entries) > 4 else 4,
        frameon=False,
        fontsize=7,
        borderaxespad=0,
        columnspacing=1,
    )
    return figure


def _panel(axes: Any, hours: Hours, rows: NDArray[Any], name: str) -> Iterator[tuple[str, Any]]:
    """Draws it, and gives its entries for the legend."""
    clock = hours(fields.HOUR)[rows].astype(int)
    level, limit = (hours(field)[rows].astype(float) for field in (fields.LEQ, fields.LIMIT))
    # A day that starts within an hour ends in the same hour of the clock, 24 places on.
    place = np.concatenate([[0], np.cumsum((np.diff(clock) - 1) % 24 + 1)])
    night = np.array([period_of(hour * HOUR) for hour in clock], dtype=bool)
    for label, own, colour in ((tr("Day"), ~night, DAY_COLOUR), (tr("Night"), night, NIGHT_COLOUR)):
        if own.any():
            yield label, axes.bar(place[own] + 0.5, level[own], 0.8, color=colour)
    yield tr("Limit"), axes.hlines(limit, place, place + 1, color=LIMIT_COLOUR, linewidth=1.4)
    if (over := level > limit).any():
        marks = axes.plot(place[over] + 0.5, level[over] + 1.5, "v", color=LIMIT_COLOUR, ms=3.5)
        yield tr("Over the limit"), marks[0]
    peak, most = (hours(field)[rows].astype(float) for field in (fields.LMAX, fields.LMAX_LIMIT))
    if (judged := np.isfinite(most)).any():
        at, peak, most = place[judged], peak[judged], most[judged]
        colours = np.where(peak > most, LIMIT_COLOUR, "#333333").tolist()
        yield (
            tr("Lmax, night"),
            axes.scatter(at + 0.5, peak, 12, colours, marker="x", linewidths=0.9),
        )
        line = axes.hlines(most, at, at + 1, color=LIMIT_COLOUR, linewidth=1, linestyle=":")
        yield tr("Limit of Lmax, night"), line
    ticks = np.arange(max(24, place[-1] + 1) + 1)
    axes.set(xlim=(0, ticks[-1]), axisbelow=True)
    axes.set_xticks(ticks)
    axes.set_xticklabels([str((clock[0] + tick) % 24) for tick in ticks], fontsize=7)
    axes.grid(axis="y", color="#dddddd")
    start = str(hours(fields.FROM)[rows[0]])
    day = (
        start.split()[0]
        if " " in start
        else tr("day {number:.0f}").format(number=float(hours(fields.DAY_NUMBER)[rows[0]]))
    )
    axes.set_title(f"{name}, {day}", loc="left", fontsize=8.5)


def hours_as_png(hourly: Result, log: Log) -> bytes:
    """As many of the result's days as one picture holds."""
    hours = hourly.columns.__getitem__
    every = panels(hours)
    if not every:
        raise InputError(
            tr("The readings have no times, so there is no chart. Leave OUTPUT_CHART out.")
        )
    if len(every) > MOST_PANELS:
        text = tr("The chart shows the first {shown} of {count} days. The report charts them all.")
        log.warn(text.format(shown=MOST_PANELS, count=len(every)))
    return png(hourly_chart(hours, every[:MOST_PANELS]), dpi=150)
