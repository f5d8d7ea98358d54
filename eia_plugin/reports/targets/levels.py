"""The table of predicted noise at each target's representative points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...geometry.arrays import Ints
from ...schema.fields import inputs, outputs
from ...schema.fields.rail_noise import PASS_BY, RAIL_FLAGS
from ...schema.fields.targets import ROW
from ...schema.text import tr
from .. import cells
from ..document import Cell, Column, Number, Table, printed
from ..flags import flag_notes
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups
from .representatives import Point, representatives
from .trends import trend_notes


class LevelTables:
    def __init__(self, layer: ResultLayer, context: Context) -> None:
        self._layer, self._context = layer, context
        self._points = {
            name: representatives(layer, own)
            for name, own in groups.groups_of(layer, context).items()
        }
        lines = groups.line_names(layer, outputs.SOURCE, context)
        several = len(names := set(lines) - {""}) > 1 and not any(map(str.isdigit, names))
        #: The line that each chainage is along, if that needs saying.
        self._lines = lines if several else np.full(len(layer), "", dtype=object)
        others = [layer.numbers(field) for field in outputs.OTHERS]
        # Other roads have one column if they are the same in every year, and else one in each.
        years = [np.array(others)[:, rows] for rows in layer.scenarios.values()]
        steady = all(
            y.shape == years[0].shape and np.allclose(y, years[0], 0, 0.05, equal_nan=True)
            for y in years
        )
        heard = bool(np.isfinite(others).any())
        self._others, self._steady = heard and not steady, heard and steady
        self._is_plant = layer.known.is_of_points

    def tables(self, title: str) -> Iterator[Table]:
        layer = self._layer
        notes = [
            tr(
                "Levels are in dB(A). Predicted is the energy sum of the project's contribution, any other "
                "roads or tracks, and the background; change is that less the existing level; excess is that "
                "less the limit."
            ),
            tr(
                "Each point is the position that exceeds most, for its side, zone and row, and every floor "
                "is that position's. Distance and height are from its source's centreline and surface."
            ),
            *trend_notes(layer, self._context, [p for own in self._points.values() for p in own]),
            *flag_notes(layer, {**outputs.FLAG_MEANINGS, **RAIL_FLAGS}),
        ]
        for shown, scenarios in groups.pages_of(layer, title):
            rows = []
            for number, (name, points) in enumerate(self._points.items(), 1):
                rows += cells.under(
                    [number, name], [r for p in points for r in self._rows(p, scenarios)]
                )
            yield Table(shown, self._columns(scenarios), rows, notes)

    def _columns(self, scenarios: Sequence[str]) -> list[Column]:
        levels = (
            tr("Project"),
            *[tr("Other roads")] * self._others,
            tr("Predicted"),
            tr("Change"),
            tr("Excess"),
        )
        place = (
            tr("Prediction point"),
            tr("Source") if self._is_plant else tr("Chainage"),
            tr("Dist. (m)"),
        )
        return [
            *map(Column, (tr("No."), tr("Receptor name"), *place, tr("Zone"))),
            Column(tr("Floor"), 0),
            *map(
                Column,
                (tr("Height diff. (m)"), tr("Period"), tr("Limit"), tr("Backgr."), tr("Existing")),
            ),
            *[Column(tr("Other roads"))] * self._steady,
            *(
                Column((groups.scenario_name(name), level))
                for name in scenarios
                for level in levels
            ),
            *[Column(tr("Pass-by level"))] * self._layer.has(PASS_BY),
            Column(tr("Point id")),
        ]

    def _rows(self, point: Point, scenarios: Sequence[str]) -> list[list[Cell]]:
        layer, row = self._layer, point.worst
        floor = np.nan_to_num(layer.numbers(inputs.FLOOR)[point.rows], nan=1).astype(int)
        floors, body = gather(floor.tolist(), point.rows.tolist()), []
        for storey in groups.shown_storeys(
            list(floors), floor[point.rows == row][0], self._context.storeys
        ):
            for own in gather(
                layer.texts(inputs.RECEPTOR)[floors[storey]], floors[storey].tolist()
            ).values():
                body += self._storey(storey, own, scenarios)
        chainage = cells.chainage(
            layer.numbers(outputs.CHAINAGE)[row], layer.texts(inputs.PREFIX)[row]
        )
        where = "\n".join(filter(None, [self._lines[row], chainage])) if chainage else None
        if self._is_plant:
            source = layer.texts(outputs.SOURCE)[row]
            where = next(
                (s["name"] for s in layer.attached.get("plant", ()) if s["id"] == source),
                source or None,
            )
        label = f"{point.mark}\n{point.place}" if layer.has(ROW) and point.place else point.mark
        lead = [
            label,
            where,
            layer.numbers(outputs.DIST)[row],
            cells.zone(layer.texts(inputs.ZONE)[row]),
        ]
        return cells.under(lead, body)

    def _storey(self, storey: int, rows: Ints, scenarios: Sequence[str]) -> list[list[Cell]]:
        layer, row = self._layer, rows[-1]
        years, periods = (
            dict(zip(layer.texts(inputs.SCENARIO)[rows], rows.tolist())),
            list[list[Cell]](),
        )
        for period, label in enumerate(cells.PERIODS):
            limit, background, existing = (
                layer.numbers(field[period])[row]
                for field in (outputs.LIMIT, inputs.BACKGROUND, inputs.EXISTING)
            )
            existing = background if np.isnan(existing) else existing
            levels = [
                cell
                for name in scenarios
                for cell in self._levels(years.get(name), period, existing)
            ]
            others = [_faint(layer.numbers(outputs.OTHERS[period])[row])] * self._steady
            periods.append([tr(label), cells.limit(limit), background, existing, *others, *levels])
        last = [layer.numbers(PASS_BY)[row]] * layer.has(PASS_BY) + [
            layer.texts(inputs.RECEPTOR)[row]
        ]
        lead = [storey, layer.numbers(outputs.DZ)[row]]
        return [
            [*own, *end]
            for own, end in zip(cells.under(lead, periods), cells.under(last, [[], []]))
        ]

    def _levels(self, row: int | None, period: int, existing: float) -> list[Cell]:
        if row is None:
            return [None] * (4 + self._others)
        fields = (
            outputs.CONTRIBUTION,
            outputs.OTHERS,
            outputs.TOTAL,
            outputs.INCREMENT,
            outputs.EXCEEDANCE,
        )
        own, others, total, rise, excess = (
            self._layer.numbers(field[period])[row] for field in fields
        )
        # The change is that of the printed figures, and a slight excess shows in its level too.
        slight = 0 < excess < 0.05
        shown = Number(total - excess + max(excess, 0.01), 2) if slight else total
        change = printed(total) - printed(existing) if np.isfinite(rise) else rise
        return [own, *[_faint(others)] * self._others, shown, change, cells.exceedance(excess)]


def _faint(level: float) -> Cell:
    return "<0" if level < 0 else level
