"""Traffic by class, by period or hour by hour, as rows of the standard fields."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...methods.road_traffic import PCU_FACTORS, PERIOD_HOURS
from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, roads, traffic
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.columns import sample
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import UnreadableError, as_text, folded, read_number
from ...schema.table import Table
from ...schema.text import later, tr
from .figures import (
    FLOW,
    KEYS,
    LEVEL,
    SHARE,
    SPEED,
    Figure,
    Lot,
    Measure,
    dividing_columns,
    lots_of,
    measure_of,
    without_keys,
)
from .periods import DAY, NIGHT, PEAK, PERIOD_WORDS, WHOLE, intervals, times_in
from .shares import adds_up
from .totals import Lanes, Written, counted, largest, too_many_for_an_hour
from .vehicles import classes_of, declared_class
from .wording import saying, table_name, unit_in

PERIOD_SPAN = Question(
    "period_span",
    later("What this traffic by day and by night is"),
    {"hourly": later("each period's mean hour"), "whole": later("each period's whole traffic")},
)
_PERIODS = (DAY, NIGHT)
_TOTALS = ("合计", "总计", "小计")
_FACTORS = re.compile("[折换]算系数|当量系数")
#: Classes that add up to more than this are no shares with a slip in them.
_MOST_SHARES = 150
#: Vehicles in each of the four classes; or in one, where the table has no classes.
_Counts = list[float]


def is_count(table: Table) -> bool:
    """Whether a table has a row for each hour, or for each shorter time."""
    period = dividing_columns(table, (traffic.PERIOD,))[1]
    return period is not None and sum(bool(times_in(c)) for c in table.column(period)) > 2


def tallied(table: Table, fields: Sequence[Field], lanes: Lanes, log: Log) -> Table:
    """The same table, if it has nothing but totals, shares and the standard fields."""
    fields = tuple(fields)
    found = ((n, measure_of(heading, fields)) for n, heading in enumerate(table.headings))
    measures = {n: measure for n, measure in found if measure}
    dividing = [n for n in dividing_columns(table, fields) if n is not None]
    if not dividing and any(own.vehicle for own in measures.values()):
        # A total beside shares is a total of its own.
        is_timed = any(own.period in _PERIODS and not own.vehicle for own in measures.values())
        measures = {n: own for n, own in measures.items() if own.vehicle or is_timed}
    if not measures or inputs.DERIVED.name in table.headings:
        return table
    lots = lots_of(table, measures, fields)
    factors = next((heading for heading in table.headings if _FACTORS.search(heading)), "")
    tally = _Tally(table, lots, lanes, log)
    if not dividing and tally.is_standard(measures, fields):
        return table
    tally.keep_higher_peak(fields)
    rows = [lot.cells | tally.values(lot) for lot in lots]
    if factors and (vehicle := dividing_columns(table, fields)[0]) is not None:
        dividing.append(list(table.headings).index(factors))
        tally.check_factors(zip(table.column(vehicle), table.column(dividing[-1])))
        rows = [
            {heading: cell for heading, cell in row.items() if heading != factors} for row in rows
        ]
    for index in (*measures, *dividing):
        shown = sample(table.column(index))
        log.account.enter(Entry(table.title, table.headings[index], tr("rows"), sample=shown))
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    return replace(
        table,
        headings=headings,
        rows=[[row.get(heading) for heading in headings] for row in rows],
        fids=[lot.fid for lot in lots],
        layout=None,
        unit="" if tally.has_counts else table.unit,
    )


def _is_peak_total(figure: Figure) -> bool:
    own = figure.measure
    return own.period == PEAK and own.quantity == FLOW and not own.vehicle


class _Tally:
    """What holds for all the lots of a table."""

    def __init__(self, table: Table, lots: Sequence[Lot], lanes: Lanes, log: Log) -> None:
        self._table, self._lots, self._lanes, self._log = table, lots, lanes, log
        self._figures = [figure for lot in lots for figure in lot.figures]
        cells = defaultdict(list)
        for figure in self._figures:
            cells[figure.measure.heading].append(figure.cell)
        self._written = {
            heading: Written.over(heading, own, table) for heading, own in cells.items()
        }
        self._most = largest([f.cell for f in self._figures if f.measure.quantity == FLOW])
        self.has_counts = self._has_counts()
        self._classes: dict[str, int | None] | None = None
        self._times: dict[float | None, Any] = {}

    def _has_counts(self) -> bool:
        """Else the figures by class are shares."""
        flows = [f for f in self._figures if f.measure.quantity == FLOW]
        if not any(f.measure.vehicle for f in flows):
            return bool(flows)
        if any(unit_in(f.measure.heading) or times_in(f.measure.period) for f in flows):
            return True
        if any(f.measure.period and self._written[f.measure.heading].time for f in flows):
            return True
        sums: dict[tuple[int, str], float] = defaultdict(float)
        for number, lot in enumerate(self._lots):
            for figure in (f for f in lot.figures if f.measure.quantity == FLOW):
                sums[number, figure.measure.period] += largest([figure.cell])
        if all(adds_up([total]) for total in sums.values()):
            return False
        is_timed = any(f.measure.period for f in flows)
        return is_timed or sorted(sums.values())[len(sums) // 2] > _MOST_SHARES

    def is_standard(self, measures: Mapping[int, Measure], fields: tuple[Field, ...]) -> bool:
        """Whether the fields' own spellings read all that it has."""
        by_class = [own for own in measures.values() if own.vehicle]
        if not by_class and any(
            own.period in (PEAK, WHOLE)
            and not fields_named(without_keys(own.heading, fields)[1], fields)
            for own in measures.values()
        ):
            return False
        if not by_class:
            return not {own.period for own in measures.values() if own.quantity == FLOW} >= {
                *_PERIODS
            }
        if any(declared_class(own.vehicle) is None for own in by_class):
            return False
        timed = [own for own in by_class if own.period in _PERIODS and own.quantity != SPEED]
        timed = [own for own in timed if own.quantity != LEVEL]
        if not timed:
            return not self.has_counts
        written = [self._written[own.heading] for own in timed if own.heading in self._written]
        is_hourly = all(own.what != "pcu" and (own.hours or not own.what) for own in written)
        is_hourly &= all((own.hours or 1) < 24 for own in written)
        names = (f"{own.vehicle}{'昼间' if own.period == DAY else '夜间'}" for own in timed)
        return self.has_counts and is_hourly and all(fields_named(name, fields) for name in names)

    def keep_higher_peak(self, fields: tuple[Field, ...]) -> None:
        """Of a morning's and an evening's peak, a road keeps the higher sum of its directions.

        The tide turns between the two, so it is shared out as both peaks together are.
        """
        roads_lots = defaultdict(list)
        for lot in self._lots:
            named = ((set(fields_named(h, fields)), cell) for h, cell in lot.cells.items())
            key = [cell for own, cell in named if own & {*KEYS} - {traffic.DIRECTION}]
            roads_lots[tuple(key)].append(lot)
        for lots in roads_lots.values():
            peaks = [[f for f in lot.figures if _is_peak_total(f)] for lot in lots]
            if len(lots) < 2 or len({*map(len, peaks)}) > 1 or len(peaks[0]) < 2:
                continue
            flows = [[self._number(figure) for figure in own] for own in peaks]
            part = max(map(sum, zip(*flows))) / (sum(map(sum, flows)) or 1)
            for lot, own, numbers in zip(lots, peaks, flows):
                kept = replace(own[0], cell=part * sum(numbers))
                lot.figures = [*(f for f in lot.figures if not _is_peak_total(f)), kept]

    def values(self, lot: Lot) -> dict[str, Any]:
        """A lot's figures, by the headings of the standard fields."""
        if self._classes is None:
            names = list(dict.fromkeys(filter(None, (f.measure.vehicle for f in self._figures))))
            self._classes = classes_of(names, self._table.title, self._log) if names else {}
        figures = [f for f in lot.figures if self._classes.get(f.measure.vehicle, 0) is not None]
        self._refuse_repeats(figures)
        flows = [f for f in figures if f.measure.quantity == FLOW]
        flows = [f for f in flows if f.measure.vehicle] or flows
        shares = [f for f in figures if f.measure.quantity == SHARE and f.measure.vehicle]
        values = self._by_class_and_period(figures)
        self._check_total(lot, flows)
        given = {(f.measure.period, self._class(f)) for f in flows if f.measure.vehicle}
        if len(set(Counter(period for period, _ in given).values())) > 1:
            text = tr("a class that has no figure for one period or hour has no traffic then.")
            self._log.warn(text, self._table.title, lot.fid)
        if not (self.has_counts and any(f.measure.vehicle for f in flows)):
            shares += [f for f in flows if f.measure.vehicle]
            values |= self._mix(shares, lot) if shares else {}
            flows = [f for f in flows if not f.measure.vehicle]
        if any(times_in(f.measure.period) for f in flows):
            return values | self._of_periods(
                self._counted_hours(flows), bool(flows[0].measure.vehicle)
            )
        by_period = defaultdict(list)
        for figure in flows:
            if figure.measure.period not in ("", *PERIOD_WORDS):
                raise self._error(
                    figure, tr("Write 昼间, 夜间, or a time such as 6:00-7:00."), True
                )
            by_period[figure.measure.period].append(figure)
        if DAY in by_period or NIGHT in by_period:
            counts = [self._mean_hour(by_period[own], n) for n, own in enumerate(_PERIODS)]
            return values | self._of_periods(counts, bool(flows[0].measure.vehicle))
        period = next((own for own in (WHOLE, "", PEAK) if own in by_period), None)
        return values if period is None else values | self._of_a_total(by_period[period], period)

    def check_factors(self, printed: Iterable[tuple[Any, Any]]) -> None:
        """Warns of each kind of vehicle that the table counts as another number of pcu than we do."""
        for name, cell in printed:
            number, factor = (self._classes or {}).get(as_text(name)), largest([cell])
            if number is not None and factor and factor != PCU_FACTORS[number]:
                text = tr(
                    "it counts “{name}” as {theirs:g} pcu, but the standard's {ours:g} is used."
                )
                self._warn(text.format(name=name, theirs=factor, ours=PCU_FACTORS[number]))

    def _check_total(self, lot: Lot, flows: Sequence[Figure]) -> None:
        """A row's printed total is of its vehicles, or of its pcu."""
        printed = largest([cell for heading, cell in lot.cells.items() if heading in _TOTALS])
        own = [(self._number(f), self._class(f)) for f in flows if f.fid == lot.fid]
        sums = (sum(n for n, _ in own), sum(n * PCU_FACTORS[kind] for n, kind in own))
        is_one_row = len({f.measure.period for f in flows if f.fid == lot.fid}) == 1
        is_off = all(abs(total - printed) > 1 + 0.02 * printed for total in sums)
        if self.has_counts and printed and is_one_row and len(own) > 1 and is_off:
            text = tr("the classes do not add up to the row's total, and are used in its place.")
            self._log.warn(text, self._table.title, lot.fid)

    def _error(self, figure: Figure, cure: str, of_period: bool = False) -> InputError:
        text = tr("{layer}, row {row}: “{value}” under “{heading}” cannot be used. {cure}")
        value = figure.measure.period if of_period else as_text(figure.cell)
        named = {"layer": self._table.title, "row": figure.fid, "heading": figure.measure.heading}
        return InputError(text.format(value=value[:80], cure=cure, **named))

    def _number(self, figure: Figure) -> float:
        cell, own = figure.cell, figure.measure
        if isinstance(cell, str) and (unit := unit_in(cell)):
            cell = folded(cell).replace(unit[0], "")
        try:
            unit_of = {SPEED: "km/h", LEVEL: "dB", FLOW: "veh/h" * self.has_counts}.get(
                own.quantity, ""
            )
            number = read_number(cell, lambda how: self._warn(f"{own.heading}: {how}."), unit_of)
        except UnreadableError as problem:
            raise self._error(figure, str(problem)) from None
        if number < 0:
            raise self._error(figure, tr("It must not be negative."))
        return number

    def _warn(self, text: str) -> None:
        self._log.warn(text, self._table.title)

    def _refuse_repeats(self, figures: Sequence[Figure]) -> None:
        seen = set()
        for figure in (f for f in figures if f.measure.period != PEAK or f.measure.vehicle):
            own = figure.measure
            if (key := (own.vehicle, own.period, own.quantity)) in seen and not times_in(
                own.period
            ):
                raise self._error(
                    figure, tr("An earlier figure is for the same road, year and class.")
                )
            seen.add(key)

    def _class(self, figure: Figure) -> int:
        return (self._classes or {}).get(figure.measure.vehicle) or 0

    def _by_class_and_period(self, figures: Sequence[Figure]) -> dict[str, Any]:
        """Speeds and source levels. Of several kinds in one class, the first has its say."""
        values: dict[str, Any] = {}
        for figure in figures:
            own = figure.measure
            fields = {SPEED: roads.SPEEDS, LEVEL: roads.MEASURED}.get(own.quantity, ())
            for period, by_class in zip(_PERIODS, fields):
                for field in (
                    by_class if not own.vehicle else [by_class[min(self._class(figure), 2)]]
                ):
                    if own.period in ("", period):
                        values.setdefault(field.name, self._number(figure))
        return values

    def _mix(self, figures: Sequence[Figure], lot: Lot) -> dict[str, Any]:
        by_period: dict[str, _Counts] = defaultdict(lambda: [0.0] * 4)
        for figure in figures:
            by_period[figure.measure.period][self._class(figure)] += self._number(figure)
        shares = next(iter(by_period.values()))
        if any(own != shares for own in by_period.values()):
            cure = tr(
                "Shares must be one set for the whole day. Else give each period's flows by class."
            )
            raise self._error(figures[-1], cure)
        # What is not counted has its share of the whole too.
        left_out = [
            f for f in lot.figures if (self._classes or {}).get(f.measure.vehicle, 0) is None
        ]
        total = sum(shares) + sum(map(self._number, left_out)) / len(by_period)
        if not (sum(shares) and (adds_up([total]) or adds_up(shares))):
            text = tr("The classes' shares add up to {total:g}, not to 1 or 100.")
            raise self._error(figures[0], text.format(total=total))
        return {field.name: share / sum(shares) for field, share in zip(roads.MIX, shares)}

    def _is_pcu(self, figure: Figure) -> bool:
        usual = "vehicles" if figure.measure.vehicle else "pcu"
        written = self._written[figure.measure.heading]
        # Whoever divides traffic into classes, or counts it by the hour, counts vehicles.
        is_counted = bool(times_in(figure.measure.period))
        usual = "vehicles" if is_counted else usual
        return counted(written, self._table, usual, usual == "vehicles", self._log) == "pcu"

    def _counts(self, figures: Sequence[Figure]) -> _Counts:
        """Vehicles by class; or the one figure of a table with no classes, in whatever it counts."""
        counts = [0.0] * 4
        for figure in figures:
            number = self._number(figure) * self._written[figure.measure.heading].multiple
            is_pcu = bool(figure.measure.vehicle) and self._is_pcu(figure)
            counts[self._class(figure)] += number / (
                PCU_FACTORS[self._class(figure)] if is_pcu else 1
            )
        return counts

    def _mean_hour(self, figures: Sequence[Figure], period: int) -> _Counts | None:
        if not figures:
            return None
        written = self._written[figures[0].measure.heading]
        hours = written.hours
        if hours is None:
            hours = 1.0 if self._is_hourly(written) else 24.0
        return [count / min(hours, PERIOD_HOURS[period]) for count in self._counts(figures)]

    def _is_hourly(self, written: Written) -> bool:
        signs = []
        said = written.heading if "小时" in written.heading else saying(self._table, "小时|hourly")
        if said and not re.search("(16|8)\\s*小时", said):
            signs.append(Sign("hourly", tr("It says “{text}”.").format(text=said), True))
        if why := too_many_for_an_hour(self._most * written.multiple, self._lanes):
            signs.append(Sign("whole", why))
        subject, layer = table_name(self._table), self._table.title
        return self._log.guess(PERIOD_SPAN, subject, signs, "hourly", layer=layer) == "hourly"

    def _counted_hours(self, figures: Sequence[Figure]) -> list[_Counts | None]:
        """The mean hour of the day and of the night."""
        hours = self._written[figures[0].measure.heading].hours
        if hours not in self._times:
            cells = dict.fromkeys(figure.measure.period for figure in self._figures)
            self._times[hours] = intervals(cells, hours, self._table, self._log)
        times, by_time = self._times[hours], defaultdict(list)
        for figure in figures:
            if figure.measure.period in times:
                by_time[figure.measure.period].append(figure)
            elif figure.measure.period not in PERIOD_WORDS:
                raise self._error(
                    figure, tr("Write 昼间, 夜间, or a time such as 6:00-7:00."), True
                )
        means: list[_Counts | None] = []
        for period, whole in zip(_PERIODS, PERIOD_HOURS):
            sums, covered, starts = [0.0] * 4, 0.0, set()
            for text, own in ((t, own) for t, own in by_time.items() if times[t].period == period):
                repeats = max(Counter(figure.measure.vehicle for figure in own).values())
                if repeats > 1:
                    self._warn(
                        tr(
                            "hours that are counted more than once, as on several days, are averaged."
                        )
                    )
                # A unit such as 辆/h is a rate already, however long the count took.
                rate = times[text].length / hours if hours and hours < 24 else 1.0
                sums = [a + b * rate / repeats for a, b in zip(sums, self._counts(own))]
                covered += times[text].length
                starts.add(int(times[text].start))
            if max(len(starts), covered + 0.01) < whole:
                text = tr(
                    "the count lacks some hours. Each period has the mean of those that it has."
                )
                self._warn(text)
            means.append([total / covered for total in sums] if covered else None)
        return means

    def _of_periods(self, means: Sequence[_Counts | None], by_class: bool) -> dict[str, Any]:
        """From the mean hour of the day and of the night."""
        values: dict[Field, float] = {}
        for own, flows, articulated in zip(means, roads.FLOWS, roads.ARTICULATED):
            if own is not None and by_class:
                values |= dict(zip(flows, (own[0], own[1], own[2] + own[3])))
                values |= {articulated: own[3]} if own[3] else {}
        day, night = means
        if day is None or night is None:
            if not by_class:
                text = tr("{layer}: a total by day needs one by night beside it.")
                raise InputError(text.format(layer=self._table.title))
            return {field.name: value for field, value in values.items()}
        daily = [PERIOD_HOURS[0] * a + PERIOD_HOURS[1] * b for a, b in zip(day, night)]
        first = next(f for f in self._figures if f.measure.quantity == FLOW)
        if not by_class:
            values[roads.PCU if self._is_pcu(first) else roads.AADT] = sum(daily)
        if sum(daily) and (not by_class or self._times):
            values[roads.DAY_SHARE] = PERIOD_HOURS[0] * sum(day) / sum(daily)
            values |= {f: own / sum(daily) for f, own in zip(roads.MIX, daily) if by_class}
        return {field.name: value for field, value in values.items()}

    def _of_a_total(self, figures: Sequence[Figure], period: str) -> dict[str, Any]:
        """Under a heading from which `totals` tells a day from an hour."""
        written, counts = self._written[figures[0].measure.heading], self._counts(figures)
        name = {WHOLE: "日交通量", PEAK: "高峰小时交通量"}.get(period, "交通量")
        what, total, mix = written.what, sum(counts), {}
        if figures[0].measure.vehicle:
            what = "veh"
            shares = [count / total for count in counts] if total else [1.0, 0.0, 0.0, 0.0]
            mix = {field.name: share for field, share in zip(roads.MIX, shares)}
        else:
            # Of a morning's and an evening's peak, the higher is the peak hour.
            total = max(self._counts([figure])[0] for figure in figures)
        unit = replace(written, factor="", what=what).unit
        return {f"{name} ({unit})" if unit else name: total, **mix}
