"""Measured noise: by day, by hour, as the receptors' background, and against a prediction."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from numpy.typing import NDArray

from ...methods.monitoring import LMAX_MARGIN, SHORTEST_SAMPLE
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.parsing.positions import position_name
from ...schema.result import objects, only_where
from ...schema.text import tr
from ..cells import (
    PERIODS,
    by_period,
    cells_of,
    column_of,
    exceedance,
    excess_range,
    listed,
    under,
    word,
    zone,
)
from ..charts.figures import finished
from ..charts.hourly import hourly_chart, panels, spot_names
from ..document import Block, Cell, Column, Number, Paragraph, Table
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind
from ..verdicts import verdict

_IN_A_FIGURE = 4


def _column(layer: ResultLayer, field: Field) -> NDArray[Any]:
    return layer.texts(field) if field in (fields.SITE, fields.FROM) else layer.numbers(field)


def _spots(layer: ResultLayer) -> NDArray[Any]:
    """Each row's site, with its floor and whether it is indoors."""
    return objects(spot_names(partial(_column, layer)))


def _days(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    has_peaks = any(layer.texts(fields.NIGHT_LMAX))
    flags = [set(own.split(",")) for own in layer.texts(outputs.FLAGS)]
    has_roles = "existing" in layer.texts(fields.ROLE)
    columns = [
        Column(tr("Monitoring site")),
        *[Column(fields.ROLE.alias)] * has_roles,
        Column(tr("Zone class")),
        Column(tr("Start")),
        *by_period(tr("Time measured (h)")),
        *by_period(tr("Measured level (dB(A))")),
        *by_period(tr("Limit (dB(A))"), decimals=0),
        *by_period(tr("Exceedance (dB(A))")),
        *[
            Column((tr("Lmax by night (dB(A))"), text), places)
            for text, places in ((tr("Measured level"), 1), (tr("Limit"), 0), (tr("Excess"), 1))
        ]
        * has_peaks,
        Column(tr("Verdict")),
    ]
    rows: list[list[Cell]] = []
    for site, own in gather(_spots(layer)).items():
        body = [
            [
                layer.texts(fields.FROM)[row] or None,
                *(
                    layer.numbers(f)[row]
                    for f in (*fields.COVERED, *fields.MEASURED, *outputs.LIMIT)
                ),
                *(exceedance(layer.numbers(field)[row]) for field in outputs.EXCEEDANCE),
                *(_peak(layer, row) if has_peaks else ()),
                _marked(verdict(layer, row), "short" in flags[row]),
            ]
            for row in own
        ]
        role = [tr(fields.ROLE.captions[layer.texts(fields.ROLE)[own[0]]])] if has_roles else []
        rows += under([site, *role, zone(layer.texts(inputs.ZONE)[own[0]])], body)
    raised = ",".join(layer.texts(outputs.FLAGS))
    notes = {
        "incomplete": tr("A period that was measured for too short a time is not passed."),
        "sampled": tr(
            "A sampled period's level is the energy mean of its readings. Where one of them "
            "exceeds the limit, the exceedance is that of the highest."
        ),
        "short": tr(
            "* No reading of the day, or of the night, is known to last as long as GB 3096 asks: "
            "20 minutes beside a road, an hour beside a railway, 10 minutes elsewhere."
        ),
        "indoor": tr("Indoors, with the windows open, the limit is 10 dB(A) lower."),
        "old_rail": tr(
            "Beside a railway approved before 2011, class 4b is 70/55 dB(A) with no train passing "
            "(GB 3096, 5.3). Readings with trains are not judged there."
        ),
    }
    said = [note for flag, note in notes.items() if flag in raised]
    said += [
        tr("By night, Lmax may exceed the limit by 15 dB(A) at most (GB 3096, 5.4).")
    ] * has_peaks
    yield from _readings(layer)
    yield Table(tr("Results of noise monitoring"), columns, rows, said)
    yield Paragraph(_finding(layer), refers=True)


def _peak(layer: ResultLayer, row: int) -> list[Cell]:
    peak, limit, excess = (layer.numbers(field)[row] for field in fields.PEAK_FIELDS)
    return [peak, limit, exceedance(excess)]


def _marked(cell: Cell, is_short: bool) -> Cell:
    return f"{cell}*" if is_short and isinstance(cell, str) else cell


def _readings(layer: ResultLayer) -> Iterator[Block]:
    readings, headings = layer.attached.get("readings", []), layer.attached.get("headings", {})
    levels = [fields.LEQ, *(f for f in (*fields.PERCENTILES, fields.LMAX) if f.name in headings)]
    counts = [field for field in fields.COUNTS if field.name in headings]
    columns = [
        *map(Column, (tr("Monitoring site"), tr("Name"), tr("Date and time"), tr("Period"))),
        Column(fields.TIME_MEASURED.alias, 0),
        *(Column((tr("Measured level (dB(A))"), f.name.capitalize())) for f in levels),
        *(Column((tr("Traffic count"), headings[field.name])) for field in counts),
        Column(tr("Limit (dB(A))"), 0),
        Column(tr("Verdict")),
    ]
    first = {site: own[0] for site, own in gather(_spots(layer)).items()}
    spots = (position_name(*map(r.get, ("site", "floor", "indoor", "trains"))) for r in readings)
    rows: list[list[Cell]] = []
    for site, own in gather(spots).items():
        if site not in first:
            continue
        limits = [layer.numbers(field)[first[site]] for field in outputs.LIMIT]
        body = [
            [
                reading["start"] or None,
                tr(PERIODS[reading["period"]]),
                *(reading.get(field.name) for field in (fields.MINUTES, *levels, *counts)),
                limits[reading["period"]],
                _reading_verdict(reading, limits[reading["period"]]),
            ]
            for reading in (readings[row] for row in own)
        ]
        rows += under([site, layer.texts(inputs.NAME)[first[site]] or None], body)
    if rows:
        yield Table(tr("Readings of noise"), columns, rows)


def _reading_verdict(reading: Mapping[str, Any], limit: float) -> str:
    peak = reading.get(fields.LMAX.name, 0) if reading["period"] else 0
    if peak > limit + LMAX_MARGIN and reading["leq"] <= limit:
        return tr("Lmax exceeds")
    if (reading["minutes"] or math.inf) * 60 < SHORTEST_SAMPLE or math.isnan(limit):
        return tr(fields.VERDICT_NAMES[fields.UNDECIDED])
    return tr(fields.VERDICT_NAMES[fields.EXCEEDS if reading["leq"] > limit else fields.COMPLIES])


def _finding(layer: ResultLayer) -> str:
    sites, parts = _spots(layer), []
    for period, field in zip(PERIODS, outputs.EXCEEDANCE):
        excess = layer.numbers(field)
        text = (
            tr("{period}: {sites} exceed, by {span} dB(A)")
            if (excess > 0).any()
            else tr("{period}: none exceeds")
        )
        parts.append(
            text.format(
                period=tr(period), sites=listed(sites[excess > 0]), span=excess_range(excess)
            )
        )
    excess = layer.numbers(fields.LMAX_EXCEEDANCE)
    if (excess > 0).any():
        text = tr("{period}: {sites} exceed, by {span} dB(A)")
        over = {"sites": listed(sites[excess > 0]), "span": excess_range(excess)}
        parts.append(text.format(period=fields.NIGHT_LMAX.title(), **over))
    undecided = layer.texts(fields.VERDICT) == fields.UNDECIDED
    if undecided.any():
        parts.append(tr("{sites} cannot be judged").format(sites=listed(sites[undecided])))
    return tr("{count} sites were measured. {findings}.").format(
        count=len(set(layer.texts(fields.SITE))), findings=tr("; ").join(parts)
    )


def _hours(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    hours, spots = partial(_column, layer), _spots(layer)
    peak, most = hours(fields.LMAX), hours(fields.LMAX_LIMIT)
    has_peaks = any(layer.texts(fields.LMAX))
    columns = [
        Column(tr("Start")),
        Column(tr("Period")),
        Column(fields.TIME_MEASURED.alias, 0),
        Column("Leq (dB(A))"),
        Column(tr("Limit (dB(A))"), 0),
        Column(tr("Exceedance (dB(A))")),
        *[Column("Lmax (dB(A))"), Column(fields.LMAX_EXCEEDANCE.alias)] * has_peaks,
    ]
    for site, own in gather(spots).items():
        rows = [
            [
                hours(fields.FROM)[row],
                word(layer.texts(outputs.PERIOD)[row]),
                *(hours(f)[row] for f in (fields.TIME_MEASURED, fields.LEQ, fields.LIMIT)),
                exceedance(hours(fields.EXCEEDANCE)[row]),
                *[peak[row], exceedance(peak[row] - most[row])] * has_peaks,
            ]
            for row in own
        ]
        yield Table(tr("Hourly levels at {site}").format(site=site), columns, rows)
    every = panels(hours)
    for first in range(0, len(every), _IN_A_FIGURE):
        shown = every[first : first + _IN_A_FIGURE]
        sites = listed(spots[rows[0]] for rows in shown)
        title = tr("Levels over 24 hours at {sites}").format(sites=sites)
        yield finished(hourly_chart(hours, shown), title)


def _background(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    existing = layer.settings.get("FILL") == "existing" or not layer.has(inputs.BG_LD)
    filled = inputs.EXISTING if existing else inputs.BACKGROUND
    # A site gives each of its floors its own levels.
    sites = layer.texts(fields.FROM_SITE)
    levels = [only_where(sites != "", layer.texts(field)) for field in filled]
    heading = tr("Existing level (dB(A))") if existing else tr("Background (dB(A))")
    columns = [
        Column(tr("Monitoring site")),
        Column(tr("Stands for"), prose=True),
        Column(tr("Features")),
        *by_period(heading),
    ]
    rows: list[list[Cell]] = [
        [
            site or None,
            listed(layer.texts(inputs.NAME)[own]),
            len(own),
            *(layer.numbers(field)[own[0]] if site else None for field in filled),
        ]
        for (site, *_), own in gather(zip(sites, *levels)).items()
    ]
    yield Table(tr("The monitoring site of each sensitive receptor"), columns, rows)


def _comparison(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    columns = [
        Column(tr("Monitoring site")),
        Column(tr("Receptor")),
        *by_period(tr("Measured level (dB(A))")),
        Column(tr("Scenario")),
        *by_period(tr("Predicted level (dB(A))")),
        *by_period(tr("Predicted less measured (dB(A))")),
    ]
    rows: list[list[Cell]] = []
    for site, own in gather(_spots(layer)).items():
        measured = [Number(layer.numbers(field)[own[0]]) for field in fields.AT_SITE]
        body = [
            [
                layer.texts(inputs.SCENARIO)[row] or None,
                *(layer.numbers(field)[row] for field in (*fields.PREDICTED, *fields.DIFFERENCE)),
            ]
            for row in own
        ]
        rows += under([site, layer.texts(inputs.RECEPTOR)[own[0]] or None, *measured], body)
    twice = any("own_background" in flags for flags in layer.texts(outputs.FLAGS))
    note = tr(
        "Where a receptor's background is the measurement itself, its contribution is compared."
    )
    yield Table(tr("Measured against predicted noise"), columns, rows, [note] * twice)


def _vibration(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    shown = fields.VIBRATION_FIELDS[:-2]
    columns, excess = [cells_of(layer, f) for f in shown], layer.numbers(fields.EXCEEDANCE)
    rows = [[*own, exceedance(over)] for *own, over in zip(*columns, excess)]
    yield Table(tr("Measured vibration"), [column_of(f) for f in (*shown, fields.EXCEEDANCE)], rows)


KINDS = (
    Kind(
        "measured_vibration",
        "site period trains vlz_mean",
        {Chapter.MONITORING: _vibration},
        order=14,
    ),
    Kind("monitoring", "site day ld ln hrs_day verdict", {Chapter.MONITORING: _days}, order=10),
    Kind("monitoring_hours", "site day hour leq exc", {Chapter.HOURS: _hours}, order=11),
    Kind("background", "bg_site bg_dist", {Chapter.MONITORING: _background}, order=12),
    Kind(
        "monitoring_comparison",
        "site meas_ld pred_ld diff_ld",
        {Chapter.MONITORING: _comparison},
        order=13,
    ),
)
