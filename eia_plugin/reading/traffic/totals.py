"""What a total of traffic is of: a day or an hour, and pcu or vehicles."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ...methods.road_traffic import DAY_HOURS
from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, roads
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing import units
from ...schema.parsing.headings import fields_named, split_heading
from ...schema.parsing.values import UnreadableError, folded, is_blank, read_number
from ...schema.records import Record, Table
from ...schema.text import later, tr
from .figures import column_of
from .wording import UNIT, has_unknown_unit, saying, table_name, table_unit, unit_in

SPAN = Question(
    "flow_span",
    later("The time in which this traffic passes"),
    {
        "day": later("a whole day"),
        "peak": later("the peak hour"),
        "daytime": later("the mean hour of the daytime"),
        "hour": later("the mean of the 24 hours"),
    },
)
COUNTED = Question(
    "flow_count",
    later("What this traffic counts"),
    {"pcu": later("passenger-car units"), "vehicles": later("vehicles")},
)
#: For one lane: the most that passes in an hour, and the least that is forecast for a day on a
#: road of four lanes or more. A road whose lanes are not known is taken to have at most eight.
FULL_LANE, _EMPTY_LANE, _MOST_LANES = 2200.0, 1000.0, 8
#: The fewest and the most lanes of the roads that a table may be for; 0 where that is not known.
Lanes = tuple[int, int]
_HOURLY = ("peak", "daytime", "hour")
_SPANS = {
    "peak": r"高峰|peak",
    "daytime": r"昼间(平均)?小时|昼间小时平均",
    "hour": r"(?<!昼间)(?<!夜间)(平均小时|小时平均|小时均)|mean hour",
    "day": r"日均|日平均|日交通量|日车?流量|全[日天]|aadt|daily",
}
_COUNTS = {
    "pcu": r"pcu|标准(小客)?车|标辆|当量|折[算合]",
    "vehicles": r"自然[车数量]|绝对[数值量交]|实际车",
}
_FIELDS = {
    (True, "pcu"): roads.PCU,
    (True, "vehicles"): roads.AADT,
    (False, "pcu"): roads.PCU_PEAK,
    (False, "vehicles"): roads.VEH_PEAK,
}


@dataclass(frozen=True)
class Written:
    """What stands over a column of traffic. Each part is empty where nothing is written."""

    heading: str
    factor: str
    what: str
    time: str

    @classmethod
    def over(cls, heading: str, cells: Sequence[object], table: Table) -> Written:
        """Each part of the unit is the heading's, else a cell's, else the table's."""
        own = folded(heading)
        said = table.unit or saying(table, "单位")
        for text in (heading, *[said] * (not unit_in(own))):
            if has_unknown_unit(text):
                cure = tr(
                    "{layer}: the unit in “{text}” is not known. Give the road's traffic in a day or an hour."
                )
                raise InputError(cure.format(layer=table.title, text=text))
        first = next((cell for cell in cells if isinstance(cell, str) and unit_in(cell)), "")
        bracketed = UNIT.fullmatch(split_heading(heading)[1])
        found = [
            unit_in(own.removeprefix(roads.PCU.name).removeprefix(roads.VEH_PEAK.name))
            or bracketed,
            unit_in(first),
        ]
        if not (found[0] and found[0]["what"] and found[0]["time"]):
            found.append(UNIT.fullmatch(table_unit(table)))
        parts = (
            next((unit[part] for unit in found if unit and unit[part]), "")
            for part in ("factor", "what", "time")
        )
        return cls(heading, *parts)

    @property
    def unit(self) -> str:
        """As it was written, such as 万pcu/d."""
        return self.factor + self.what + f"/{self.time}" * bool(self.time)

    @property
    def hours(self) -> float | None:
        """The time that the unit gives, in hours."""
        for unit, hours in (("veh/h", 1), ("veh/d", 24)):
            if self.time and (factor := units.factor_of(f"/{self.time}", unit)):
                return hours / factor
        return None

    @property
    def multiple(self) -> float:
        """The factor of 万 and the like."""
        return units.factor_of(self.factor, "") or 1.0


def counted(written: Written, table: Table, usual: str, is_declared: bool, log: Log) -> str:
    """``pcu`` or ``vehicles``. If ``is_declared``, the heading's own meaning is ``usual``."""
    signs = []
    if written.what:
        reading = "pcu" if units.factor_of(written.what, "pcu/h") else "vehicles"
        signs.append(Sign(reading, _unit_says(written), True))
    else:
        for reading, words in _COUNTS.items():
            own = re.search(words, folded(written.heading).removeprefix(roads.PCU.name))
            if said := written.heading if own else saying(table, words):
                signs.append(Sign(reading, _it_says(said), True))
    if len({sign.readings for sign in signs}) == 1 or (is_declared and not signs):
        return str(signs[0].readings) if signs else usual
    return log.guess(COUNTED, table_name(table), signs, usual, layer=table.title)


def _unit_says(written: Written) -> str:
    return tr("Its unit is {unit}.").format(unit=written.unit)


def _it_says(text: str) -> str:
    return tr("It says “{text}”.").format(text=text[:60])


def largest(cells: Sequence[object]) -> float:
    """Of the cells that are plain numbers; 0 if none is."""
    numbers = [0.0]
    for cell in (cell for cell in cells if not is_blank(cell)):
        with suppress(UnreadableError):
            numbers.append(read_number(cell, lambda _: None))
    return max(numbers)


def too_many_for_an_hour(flow: float, lanes: Lanes) -> str:
    """A sentence, if the road's lanes cannot carry so many in an hour; else nothing."""
    if flow <= FULL_LANE * (lanes[1] or _MOST_LANES):
        return ""
    text = tr("{flow:g} is more than {lanes} lanes carry in an hour.")
    return text.format(flow=flow, lanes=lanes[1] or _MOST_LANES)


def _stated_spans(written: Written, table: Table | None) -> Iterator[Sign]:
    """By the unit and the heading; and by the titles of ``table``, if they are about this column."""
    if hours := written.hours:
        spans = "day" if hours >= 24 else "daytime" if hours == DAY_HOURS else _HOURLY
        yield Sign(spans, _unit_says(written), True)
    heading = folded(written.heading)
    said = {span: written.heading for span, words in _SPANS.items() if re.search(words, heading)}
    if not said and table:
        said = {span: text for span, words in _SPANS.items() if (text := saying(table, words))}
    if len(said) == 1:
        ((span, text),) = said.items()
        # A file may have been renamed, or may hold more than its name says.
        yield Sign(span, _it_says(text), not table or text != folded(table_name(table)))
    elif table and not hours and (text := saying(table, "小时|hourly")):
        yield Sign(_HOURLY, _it_says(text))


def _span(
    written: Written,
    table: Table,
    most: float,
    lanes: Lanes,
    named: bool,
    alone: bool,
    log: Log,
) -> str:
    """``named`` says that a word heads the column, and ``alone`` that there is no other total."""
    signs = list(_stated_spans(written, table if alone else None))
    is_stated = any(sign.is_proof for sign in signs)
    if why := too_many_for_an_hour(most / min(written.hours or 1, DAY_HOURS), lanes):
        signs.append(Sign("day", why, not signs))
    elif not is_stated and lanes[0] >= 4 and 0 < most < _EMPTY_LANE * lanes[0]:
        text = tr("{flow:g} in a day would leave {lanes} lanes all but empty.")
        signs.append(Sign(_HOURLY, text.format(flow=most, lanes=lanes[0])))
    if named and not is_stated:
        signs.append(Sign("day", tr("Such a heading is usually over a day's traffic.")))
    fitting = [span for span in SPAN.readings if all(sign.allows(span) for sign in signs)]
    # By the manual, pcu/h is the peak hour.
    if written.time and (len(fitting) == 1 or (fitting and written.what == "pcu")):
        return fitting[0]
    subject = table_name(table) if alone else f"{table_name(table)}, {written.heading}"
    return log.guess(SPAN, subject, signs, "day", layer=table.title)


def with_totals_named(
    table: Table, printed: Sequence[str], lanes: Lanes, log: Log
) -> tuple[Table, dict[Field, str]]:
    """Each total under the heading of its own field; and the span that each of those fields has.

    ``printed`` are the headings as they were before any years were turned into rows.
    """
    if inputs.DERIVED.name in table.headings:
        return table, {}
    headings, spans = list(table.headings), {}
    if (own_lanes := column_of(table, roads.LANES, (roads.LANES,))) is not None:
        lanes = 0, max(lanes[1], int(largest(table.column(own_lanes))))
    totals = {n: own[0] for n, h in enumerate(headings) if (own := fields_named(h, roads.TOTALS))}
    for index, field in totals.items():
        heading, cells = headings[index], table.column(index)
        written = Written.over(heading, cells, table)
        is_plain = folded(heading) == field.name and heading in printed and not written.unit
        bracketed = split_heading(heading)[1]
        if is_plain or (units.looks_like_factor(bracketed) and not written.unit):
            continue
        named = heading in printed or split_heading(heading)[0] != roads.PCU.name
        usual = "vehicles" if field in (roads.AADT, roads.VEH_PEAK) else "pcu"
        count = counted(written, table, usual, named, log)
        most = largest(cells) * written.multiple
        span = _span(written, table, most, lanes, named, len(totals) == 1, log)
        meant = _FIELDS[span == "day", count]
        fits = bool(written.time and units.factor_of(f"/{written.time}", meant.unit))
        unit = written.factor + (f"{meant.unit[:3]}/{written.time}" if fits else meant.unit)
        spans[meant] = span
        if meant is not field or written.unit not in folded(heading) or (written.time and not fits):
            log.account.enter(Entry(table.title, heading, meant.name, written.unit))
            headings[index] = f"{meant.name} ({unit})"
    # The title's unit has been put to use.
    unit = "" if spans and (unit_in(table.unit) or UNIT.fullmatch(table.unit)) else table.unit
    return replace(table, headings=headings, unit=unit), spans


def with_mean_hours_as_days(row: Record, spans: Mapping[Field, str]) -> Record:
    """A row whose total is of a mean hour, with a day's in its place."""
    values = dict(row.values)
    for hourly, daily in ((roads.PCU_PEAK, roads.PCU), (roads.VEH_PEAK, roads.AADT)):
        if hourly in values and spans.get(hourly) == "hour":
            values.setdefault(daily, 24 * values.pop(hourly))
        elif hourly in values and spans.get(hourly) == "daytime":
            cure = tr("A mean hour of the daytime needs the daytime's share in the same table.")
            share = row.require(roads.DAY_SHARE, cure)
            share = share / 100 if share > 1 else share or 1.0
            values.setdefault(daily, DAY_HOURS * values.pop(hourly) / share)
    return replace(row, values=values)
