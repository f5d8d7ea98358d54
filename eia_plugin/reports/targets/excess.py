"""The buildings and households over a limit: the table, the chart and the finding in words."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...geometry.arrays import Floats, Ints
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.legends import EXCEEDANCE_BANDS, Legend
from ...schema.text import tr
from .. import cells
from ..charts.figures import DAY_COLOUR, LIMIT_COLOUR, NIGHT_COLOUR, drawn, literal, new_figure
from ..document import Block, Cell, Column, Paragraph, Table, fixed
from ..flags import flagged
from ..results import ResultLayer
from ..subject import Context, MapRequest
from . import groups

#: For some rows that exceed: how many storeys of each of their buildings do.
StoreyCount = Callable[[groups.Homes, Ints], "dict[str, float]"]
_MOST_BARS = 15


def whole_buildings(homes: groups.Homes, rows: Ints) -> dict[str, float]:
    return {place: homes.storeys[place] for place in homes.of(rows)}


class Excess:
    def __init__(
        self, layer: ResultLayer, context: Context, fields: Sequence[Field], storeys: StoreyCount
    ) -> None:
        """``fields`` are the exceedances by day and by night."""
        self._layer, self._storeys = layer, storeys
        self._periods = [layer.numbers(field) for field in fields]
        self._either = groups.greatest(layer, fields)
        self._homes = groups.homes_of(layer, context)
        self._groups: Mapping[str, Ints] = groups.groups_of(layer, context)
        self._scenario = layer.texts(inputs.SCENARIO)

    def _count(self, rows: Ints, excess: Floats) -> tuple[int, int | None]:
        """The buildings and the households that exceed."""
        storeys = self._storeys(self._homes, rows[excess[rows] > 0])
        unknown = storeys and not storeys.keys() & self._homes.households.keys()
        return len(storeys), None if unknown else self._homes.count(storeys)

    def findings(self) -> Iterator[Paragraph]:
        for scenario, rows in self._layer.scenarios.items():
            judged = rows[~np.isnan(self._either[rows])]
            buildings, households = self._count(judged, self._either)
            if not len(judged) and flagged(self._layer, "heritage")[rows].any():
                continue
            if not len(judged):
                text = tr("{scenario}: no receptor has a level.")
            elif not buildings:
                text = tr("{scenario}: all {total} buildings or points that were assessed comply.")
            else:
                text = tr(
                    "{scenario}: {count} of the {total} buildings or points that were assessed "
                    "exceed their limit, by up to {excess} dB, at {name}."
                )
            if np.isnan(self._either[rows][flagged(self._layer, "heritage")[rows]]).any():
                text += tr(" Heritage buildings are not among these.")
            if buildings and households:
                text += tr(" That affects {households} households.")
            row = groups.worst(rows, self._either)
            yield Paragraph(
                text.format(
                    scenario=groups.scenario_name(scenario),
                    count=buildings,
                    total=len(self._homes.of(judged)),
                    excess=fixed(
                        max(self._either[row], 0.01), 1 if self._either[row] >= 0.05 else 2
                    ),
                    name=next(name for name, own in self._groups.items() if row in own),
                    households=households,
                )
            )

    def _row(self, rows: Ints, scenarios: Sequence[str]) -> list[Cell]:
        counted = self._homes.counted_with(rows)
        row: list[Cell] = [len(self._homes.of(counted)), self._homes.all_in(counted)]
        for scenario in scenarios:
            own = rows[self._scenario[rows] == scenario]
            row += [cells.exceedance(cells.highest(excess[own])) for excess in self._periods]
            judged = not math.isnan(cells.highest(self._either[own]))
            then = counted[self._scenario[counted] == scenario]
            row += self._count(then, self._either) if judged else (None, None)
        return row

    def tables(self, subject: str, note: str) -> Iterator[Table]:
        title = tr("{subject}: buildings and households over the limit").format(subject=subject)
        for shown, scenarios in groups.pages_of(self._layer, title):
            columns = [Column(tr("No.")), Column(tr("Receptor name"))]
            columns += [Column(tr("Bldgs")), Column(tr("Homes"))]
            for name in map(groups.scenario_name, scenarios):
                columns += cells.by_period(name, tr("Greatest excess (dB)"))
                over = name, tr("Over the limit")
                columns += [Column((*over, tr("Bldgs"))), Column((*over, tr("Homes")))]
            rows: list[list[Cell]] = [
                [number, name, *self._row(own, scenarios)]
                for number, (name, own) in enumerate(self._groups.items(), 1)
            ]
            rows.append(["", tr("Total"), *self._row(np.arange(len(self._layer)), scenarios)])
            yield Table(shown, columns, rows, [note, *self._homes.notes()])

    def chart(self, subject: str) -> Iterator[Block]:
        scenario = groups.worst_scenario(self._layer, self._either)
        peaks = {
            name: [cells.highest(e[own[self._scenario[own] == scenario]]) for e in self._periods]
            for name, own in self._groups.items()
        }
        judged = [name for name, peak in peaks.items() if not np.isnan(peak).all()]
        names = sorted(judged, key=lambda name: -np.nanmax(peaks[name]))[:_MOST_BARS]
        if len(names) < 2:
            return
        title = tr("{subject}: greatest excess").format(subject=subject)
        yield drawn(
            groups.in_scenario(title, scenario), _bars, {name: peaks[name] for name in names}
        )


def excess_map(
    layer: ResultLayer,
    subject: str,
    fields: Sequence[Field],
    names: Sequence[tuple[str, ResultLayer, Ints]] = (),
) -> MapRequest:
    """Of the scenario in which any of these exceedances is greatest."""
    scenario = groups.worst_scenario(layer, groups.greatest(layer, fields))
    title = tr("{subject}: where the limit is exceeded").format(subject=subject)
    legend = Legend("max({})".format(", ".join(f'"{f.name}"' for f in fields)), EXCEEDANCE_BANDS)
    return MapRequest(
        groups.in_scenario(title, scenario), layer, scenario, legend, tr("Day or night"), names
    )


def _bars(peaks: dict[str, list[float]]) -> Any:
    """A chart of each target's greatest excess in dB, by day and by night."""
    names = list(peaks)
    figure = new_figure(150, 28 + 7.5 * len(names))
    axes, place = figure.subplots(), np.arange(len(names))
    for period, colour in enumerate((DAY_COLOUR, NIGHT_COLOUR)):
        values = np.array([peaks[name][period] for name in names])
        label = tr(cells.PERIODS[period])
        bars = axes.barh(
            place + 0.38 * period - 0.19, np.nan_to_num(values), 0.36, color=colour, label=label
        )
        axes.bar_label(bars, [fixed(value) for value in values], padding=2, fontsize=7)
    axes.axvline(0, color=LIMIT_COLOUR, lw=1)
    axes.set_yticks(place, [literal(name[:30]) for name in names])
    axes.set_xlabel(tr("Predicted level less the limit (dB)"))
    axes.invert_yaxis()
    axes.use_sticky_edges = False
    axes.margins(x=0.1)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=2, frameon=False)
    return figure
