"""The shares in a table of traffic: of the classes, of the daytime, and of the peak hour."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from ...methods.road_traffic import DAY_HOURS, NIGHT_HOURS, PCU_FACTORS
from ...schema.field import Field
from ...schema.fields import roads, route
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import UnreadableError, as_text, folded, read_number
from ...schema.records import Record, Records
from ...schema.text import later, tr
from .wording import clauses, table_name


def _share(text: str) -> str | None:
    """An answer such as 0.85, 85 or 85 %, as a fraction."""
    try:
        number = read_number(text, lambda _: None)
    except UnreadableError:
        return None
    return f"{_fraction(number):g}" if 0 < number <= 100 else None


_A_SHARE = later("a share, such as 0.85 or 9%")
DAY_AND_NIGHT = Question(
    "day_night",
    later("What this figure for day and night is"),
    {
        "ratio": later("the daytime's traffic to the night's"),
        "share": later("the daytime's share of the whole day"),
        "hourly": later("an hour of the daytime to an hour of the night"),
        "whole": later("the whole day's traffic to the daytime's"),
        "night": later("the night's share, or the night's part first"),
    },
    _share,
    _A_SHARE,
)
PEAK_HOUR = Question("peak_share", later("The peak hour's share of the day"), {}, _share, _A_SHARE)
DAYTIME = Question("day_share", later("The daytime's share of the day"), {}, _share, _A_SHARE)
MIX_OF = Question(
    "mix_of",
    later("What the classes' shares are shares of"),
    {"vehicles": later("vehicles"), "pcu": later("passenger-car units")},
)
#: What is believable. Under 2/3, an hour of the night would be busier than one of the day.
_USUAL = {roads.DAY_SHARE: (0.7, 0.97), roads.PEAK_SHARE: (0.05, 0.2)}
_NUMBER = r"([0-9]+(?:\.[0-9]+)?)\s*(%)?"
_IS = r"[^;。夜]{0,30}?(?:占|系数|比例|比重)[^;。0-9]{0,12}(?:24\s*(?:h|小时)[^;。0-9]{0,8})?"
_PAIR = re.compile(rf"{_NUMBER}\s*[:∶/比]\s*{_NUMBER}(?::00)?")
#: A figure is a ratio of two parts, or a number alone.
_Figure = tuple[float, "float | None"]


def adds_up(shares: Sequence[float]) -> bool:
    return any(math.isclose(sum(shares), whole, rel_tol=0.02) for whole in (1, 100))


def _fraction(share: float) -> float:
    return share / 100 if share > 1 else share


def _is_usual(field: Field, share: float) -> bool:
    return _USUAL[field][0] <= share <= _USUAL[field][1]


def with_shares(rows: Records) -> list[Record]:
    """The rows with ``mix_s`` … ``mix_a``, ``day_share`` and ``peak_share``, however those are put."""
    own = _with_peak_shares(rows, _with_day_shares(rows))
    for field, share in _in_notes(rows, own).items():
        own = [row if field in row else _with(row, field, share) for row in own]
    own = [_folded(row) for row in own]
    return [_by_vehicles(row) for row in own] if _is_mix_of_pcu(rows, own) else own


def _with(row: Record, field: Field, value: float) -> Record:
    return replace(row, values={**row.values, field: value})


def _figure(cell: object) -> _Figure:
    if pair := _PAIR.fullmatch(folded(str(cell))):
        return float(pair[1]), float(pair[3])
    return read_number(cell, lambda _: None), None


def _day_shares(figure: _Figure) -> dict[str, float]:
    """The daytime's share under each reading that a figure can have."""
    first, second = figure
    if second is None and not 1 < first < 50:
        return {"share": _fraction(first), "night": 1 - _fraction(first)}
    other = 1.0 if second is None else second
    whole = (first + other) or 1.0
    shares = {
        "ratio": first / whole,
        "hourly": DAY_HOURS * first / ((DAY_HOURS * first + NIGHT_HOURS * other) or 1.0),
        "night": other / whole if second is not None else 1 - first / 100,
    }
    return shares | ({"whole": other / first} if first > other > 0 else {})


def _day_share_by(
    figures: Sequence[_Figure], heading: str, rows: Records
) -> Callable[[_Figure], float]:
    """One reading for a whole column of figures."""
    each = [_day_shares(figure) for figure in figures]
    readings = [own for own in DAY_AND_NIGHT.readings if any(own in shares for shares in each)]

    def share(shares: Mapping[str, float], reading: str) -> float:
        return shares.get(reading, next(iter(shares.values())))

    usual = [r for r in readings if all(_is_usual(roads.DAY_SHARE, share(s, r)) for s in each)]
    shown = ":".join(f"{part:g}" for part in figures[0] if part is not None)
    text = tr("The daytime usually has 70 to 97 % of a day's traffic.")
    signs = [Sign(usual, text)] if usual else []
    if all(b is not None and a + b in (1, 10, 100) for a, b in figures) and "ratio" in usual:
        signs.append(Sign("ratio", tr("The parts of {ratio} make a whole.").format(ratio=shown)))
    elif said := next((c for c in (heading, *clauses(rows.table)) if _OF_HOURS.search(c)), ""):
        signs.append(Sign("hourly", tr("It says “{text}”.").format(text=said)))
    else:
        text = tr("That is what a figure such as {figure} usually is.")
        signs.append(Sign(readings[0], text.format(figure=shown)))
    subject = f"{table_name(rows.table)}, {heading}"
    taken = rows.log.guess(
        DAY_AND_NIGHT, subject, signs, readings[0], among=readings, layer=rows.table.title
    )
    if taken not in DAY_AND_NIGHT.readings:
        return lambda _: float(taken)
    return lambda figure: share(_day_shares(figure), taken)


_OF_HOURS = re.compile("昼夜.{0,3}小时.{0,5}比|小时.{0,5}昼夜比|昼夜比.{0,4}小时")


def _with_day_shares(rows: Records) -> list[Record]:
    own = list(rows)
    for field in filter(rows.has, (roads.DAY_SHARE, route.DAY_RATIO)):
        column = rows.columns[field]
        figures = {
            n: (row[field], None)
            if field is roads.DAY_SHARE
            else _figure(rows.table.rows[row.row][column.index])
            for n, row in enumerate(rows)
            if field in row
        }
        is_plain = all(0.5 <= first <= 1 or first >= 50 for first, _ in figures.values())
        if field is roads.DAY_SHARE and (is_plain or column.heading.lower() == field.name):
            continue
        if figures:
            share = _day_share_by(list(figures.values()), column.heading, rows)
            for number, figure in figures.items():
                own[number] = _with(own[number], roads.DAY_SHARE, share(figure))
    return own


def _with_peak_shares(rows: Records, own: list[Record]) -> list[Record]:
    """To a traffic engineer 高峰小时系数 is also the peak hour factor, which is about 0.9."""
    column = rows.columns.get(roads.PEAK_SHARE)
    if column is None or column.heading.lower() == roads.PEAK_SHARE.name:
        return own
    return [
        _with(row, roads.PEAK_SHARE, _stated(roads.PEAK_SHARE, share, as_text(share), rows))
        if (share := row.values.get(roads.PEAK_SHARE))
        and not _is_usual(roads.PEAK_SHARE, _fraction(share))
        else row
        for row in own
    ]


def _stated(field: Field, number: float, said: str, rows: Records) -> float:
    """A share that a note or an unusual cell gives."""
    share, (least, most) = _fraction(number), _USUAL[field]
    text = tr("Such a share is usually from {least:g} to {most:g}.").format(least=least, most=most)
    taken = f"{share:g}"
    signs = [Sign(taken, tr("It says “{text}”.").format(text=said))]
    if field is roads.DAY_SHARE and (hours := _daytime_hours(said)) != DAY_HOURS:
        # The other hours' traffic is spread evenly.
        rest = (1 - share) / (24 - hours) if hours < DAY_HOURS else share / hours
        text = tr("Its daytime has {hours:g} hours, and the standard's has 16.")
        signs.append(Sign(f"{share + rest * (DAY_HOURS - hours):.3g}", text.format(hours=hours)))
    elif _is_usual(field, share):
        signs.append(Sign(taken, text))
    elif field is roads.PEAK_SHARE:
        signs.insert(0 if share > 0.5 else 1, Sign(f"{field.default:g}", text))
    question = PEAK_HOUR if field is roads.PEAK_SHARE else DAYTIME
    return float(
        rows.log.guess(question, table_name(rows.table), signs, taken, layer=rows.table.title)
    )


def _daytime_hours(said: str) -> float:
    """How long the daytime is, by a sentence on the day or on the night."""
    clock = r"([0-9]{1,2})(?::00|[时点])"
    if times := re.search(rf"{clock}?\s*[-~–—〜至到]+\s*(?:次日)?{clock}", said):
        hours = (int(times[2]) - int(times[1])) % 24
    else:
        counts = map(int, re.findall(r"(?<![0-9.])([0-9]{1,2})\s*(?:个?小时|h)", said))
        hours = next((count for count in counts if count < 24), 0)
    return DAY_HOURS if not hours else 24 - hours if said.startswith("夜") else hours


def _in_notes(rows: Records, own: Sequence[Record]) -> dict[Field, float]:
    """The shares that only a sentence over or under the table gives."""
    notes, found = " ; ".join(map(folded, rows.table.notes)), {}

    def lacks(field: Field) -> bool:
        return field not in found and not any(field in row for row in own)

    for field, when in ((roads.DAY_SHARE, "(?:昼间|白天)"), (roads.PEAK_SHARE, "高峰(?:小时)?")):
        # The nearest of the two words is the one that the figure is about.
        words = _IS.replace("夜", "夜峰" if field is roads.DAY_SHARE else "夜昼")
        if lacks(field) and (
            said := re.search(f"{when}{words}{_NUMBER}(?![0-9.]*\\s*[:∶])", notes)
        ):
            found[field] = _stated(field, float(said[1]) / (100 if said[2] else 1), said[0], rows)
    ratio = re.search(
        rf"(昼夜[^;。,0-9]{{0,8}}比)[^;。0-9]{{0,6}}({_PAIR.pattern}|{_NUMBER})", notes
    )
    if lacks(roads.DAY_SHARE) and ratio:
        figure = _figure(ratio[2].strip())
        found[roads.DAY_SHARE] = _day_share_by([figure], ratio[1], rows)(figure)
    if lacks(roads.DAY_SHARE) and (night := re.search(f"夜间{_IS}{_NUMBER}", notes)):
        share = 1 - _fraction(float(night[1]))
        found[roads.DAY_SHARE] = _stated(roads.DAY_SHARE, share, night[0], rows)
    return found


def _folded(row: Record) -> Record:
    """With the four classes' shares in place of an institute's."""
    values = {f: value for f, value in row.values.items() if f not in route.SHARE_FIELDS}
    plain = (*((share,) for share in route.PLAIN_SHARES), ())
    parts = [
        [field for field in (mix, *own, *more) if field in row]
        for mix, own, more in zip(roads.MIX, route.CLASS_SHARES, plain)
    ]
    given = [field for own in parts for field in own if field not in roads.MIX]
    if not given:
        return replace(row, values=values)
    shares = [sum(row[field] for field in own) for own in parts]
    if not adds_up(shares):
        text = tr("The classes' shares add up to {total:g}, not to 1 or 100.")
        raise row.error(given[0], text.format(total=sum(shares)))
    folding = "; ".join(
        f"{mix.title()} = {' + '.join(field.title() for field in own)}"
        for mix, own in zip(roads.MIX, parts)
        if own
    )
    if not set(given) <= set(route.PLAIN_SHARES):
        row.log.note(folding, row.layer)
    return replace(row, values=values | dict(zip(roads.MIX, shares)))


def _is_mix_of_pcu(rows: Records, own: Sequence[Record]) -> bool:
    """Shares are of vehicles, unless the table speaks of shares of pcu."""
    pcu, share = "(?:pcu|当量|折算[数值后]?|标准车)", "(?:车型)?(?:比例?|构成|占比)"
    words = rf"{pcu}数?{share}|{share}\s*(?:\(|[按以为]){{1,2}}{pcu}(?!系数)"
    texts = (*map(folded, rows.table.headings), *clauses(rows.table))
    said = next((text for text in texts if re.search(words, text)), "")
    if not said or not any(roads.MIX[0] in row for row in own):
        return False
    signs = [Sign("pcu", tr("It says “{text}”.").format(text=said))]
    table = rows.table
    return rows.log.guess(MIX_OF, table_name(table), signs, "pcu", layer=table.title) == "pcu"


def _by_vehicles(row: Record) -> Record:
    shares = [row.values.get(share, 0.0) for share in roads.MIX]
    if not adds_up(shares):
        return row
    counts = [share / factor for share, factor in zip(shares, PCU_FACTORS)]
    mix = {field: count / sum(counts) for field, count in zip(roads.MIX, counts)}
    return replace(row, values={**row.values, **mix})
