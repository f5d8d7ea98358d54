"""The households over the noise limits, by target, zone and year: the table and its sentences."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.arrays import Bools, Ints
from ...schema.fields import inputs, outputs
from ...schema.text import tr
from .. import cells
from ..document import Block, Cell, Column, Paragraph, Table
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups, survey


def households_over(
    layer: ResultLayer, context: Context, rows: Ints, over: Bools
) -> dict[str, int | None]:
    """The households that exceed, by their building's class; never more than that class has."""
    homes, counts = groups.homes_of(layer, context), dict[str, "int | None"]()
    classes = survey.by_zone(layer, rows)
    for zone, own in classes.items():
        if over[own].any():
            counts[zone] = homes.affected(layer, own[over[own]])
    if counts and not any(counts.values()) and None not in counts.values():
        # Where there are fewer households than buildings, the one that exceeds may have drawn none.
        counts |= dict.fromkeys([zone for zone in counts if homes.all_in(classes[zone])][:1], 1)
    return counts


class HouseholdTable:
    def __init__(self, layer: ResultLayer, context: Context) -> None:
        self._layer, self._context, self._homes = layer, context, groups.homes_of(layer, context)
        self._excess = [layer.numbers(field) for field in outputs.EXCEEDANCE]
        self._groups = groups.groups_of(layer, context)
        scenario, over = layer.texts(inputs.SCENARIO), [excess > 0 for excess in self._excess]
        #: By group and scenario: its rows, and for each period the households by zone.
        self._cases: dict[tuple[str, str], tuple[Ints, list[dict[str, int | None]]]] = {}
        for name, group in self._groups.items():
            counted = self._homes.counted_with(group)
            counted = counted if self._homes.all_in(counted) else counted[:0]
            for year, rows in gather(scenario[group], group.tolist()).items():
                then = counted[scenario[counted] == year]
                counts = [households_over(layer, context, then, own) for own in over]
                self._cases[name, year] = rows, counts

    def blocks(self, subject: str) -> Iterator[Block]:
        layer, rows = self._layer, []
        for number, (name, group) in enumerate(self._groups.items(), 1):
            body, counted = [], self._homes.counted_with(group)
            lived_in, classes = bool(self._homes.all_in(counted)), survey.by_zone(layer, group)
            listed = {
                z: self._homes.all_in(own) for z, own in survey.by_zone(layer, counted).items()
            }
            for word in (z for z in survey.zones_in(layer) if z in classes):
                years: list[list[Cell]] = []
                for year in layer.scenarios:
                    own, counts = self._cases.get((name, year), (group[:0], [{}, {}]))
                    own = np.intersect1d(own, classes[word])
                    years.append(
                        [
                            groups.scenario_name(year),
                            *(
                                c
                                for p in (0, 1)
                                for c in self._cells(
                                    own, p, counts[p].get(word, 0) if lived_in else None
                                )
                            ),
                        ]
                    )
                body += cells.under(
                    [cells.zone(word), listed.get(word, 0) if lived_in else None], years
                )
            rows += cells.under([number, name], body)
        totals: list[list[Cell]] = [
            [groups.scenario_name(year), *(c for p in (0, 1) for c in ("", self._total(year, p)))]
            for year in layer.scenarios
        ]
        rows += cells.under(
            ["", tr("Total"), "", self._homes.all_in(np.arange(len(layer)))], totals
        )
        columns = [
            *map(Column, (tr("No."), tr("Receptor name"), tr("Zone"), tr("Homes"), tr("Year")))
        ]
        columns += [
            Column((tr(period), text))
            for period in cells.PERIODS
            for text in (tr("Excess (dB(A))"), tr("Households over the limit"))
        ]
        note = tr(
            "The range is that of all the points that exceed. A building's households are shared evenly among "
            "its storeys; those on storeys that exceed are counted, and rounded up for each building. A "
            "building is in the class of its façade nearest the project; each point is judged by its own class."
        )
        title = tr("{subject}: households over the limit").format(subject=subject)
        yield Table(title, columns, rows, [note, *self._homes.notes()])
        for number, year in enumerate(layer.scenarios, 1):
            yield Paragraph(self._sentence(year), refers=number == len(layer.scenarios))

    def _cells(self, rows: Ints, period: int, count: int | None) -> list[Cell]:
        excess = self._excess[period][rows]
        if np.isnan(excess).all():
            return [None, None]
        return [cells.excess_range(excess) or tr("OK"), count]

    def _total(self, year: str, period: int) -> int | None:
        counts = (
            n or 0
            for (_, own), (_, by) in self._cases.items()
            if own == year
            for n in by[period].values()
        )
        judged = np.isfinite(self._excess[period][self._layer.scenarios[year]]).any()
        return sum(counts) if self._homes.households and judged else None

    def _sentence(self, year: str) -> str:
        layer, zone, parts = self._layer, self._layer.texts(inputs.ZONE), []
        cases = [rows for (_, own), (rows, _) in self._cases.items() if own == year]
        for word in survey.zones_in(layer):
            within = [own for rows in cases if len(own := rows[zone[rows] == word])]
            day, night = (
                sum(bool((excess[own] > 0).any()) for own in within) for excess in self._excess
            )
            span = cells.excess_range(
                np.concatenate(
                    [np.empty(0), *(excess[own] for excess in self._excess for own in within)]
                )
            )
            text = (
                tr("in {zone}, {day} exceed by day and {night} by night, by {span} dB(A)")
                if span
                else tr("all comply in {zone}")
            )
            parts.append(text.format(zone=cells.zone(word), day=day, night=night, span=span))
        said = tr("{stage}, of the {count} targets: {findings}.").format(
            stage=groups.stage_name(layer, year), count=len(cases), findings=tr("; ").join(parts)
        )
        if np.isnan([excess[layer.scenarios[year]] for excess in self._excess]).all():
            return tr("{scenario}: no receptor has a level.").format(
                scenario=groups.scenario_name(year)
            )
        day_homes, night_homes = (self._total(year, period) for period in (0, 1))
        if day_homes or night_homes:
            said += tr(" That affects {day} households by day and {night} by night.").format(
                day=day_homes or 0, night=night_homes or 0
            )
        rows, listed = layer.scenarios[year], survey.building_zones(layer)
        over = rows[np.fmax(*self._excess)[rows] > 0]
        if any(listed[place] != own for place, own in zip(self._homes.place[over], zone[over])):
            said += tr(
                " These classes are those of the points; the table lists whole buildings, in the "
                "class of their fronts."
            )
        return said
