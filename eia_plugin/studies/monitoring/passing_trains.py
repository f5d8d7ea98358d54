"""Measured vibration: the mean of the trains' VLzmax at each site, by day and by night."""

from __future__ import annotations

from statistics import fmean

from ...methods.monitoring import period_of
from ...reading.sites import by_site
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.log import Log
from ...schema.parsing.wide import long_table
from ...schema.records import Record, Records, Table
from ...schema.result import Result, Row, columns_of
from ...schema.text import later, tr
from ..zoning import ZoneRules
from .doubts import is_passing

_PERIODS = list(outputs.PERIOD.choices)


def judge_passings(table: Table, rules: ZoneRules, log: Log) -> Result:
    table = long_table(table, fields.PASSING_FIELDS, fields.PASSING, log)
    records = Records(table, fields.PASSING_FIELDS, log)
    log.rely_on(later("The arithmetic mean of the trains' VLzmax"))
    rows: list[Row] = []
    for site, own in by_site(records).items():
        zone = _zone(own, rules.default)
        own = list(filter(is_passing, own))
        for period, (word, limit) in enumerate(zip(_PERIODS, rules.limits[zone])):
            if levels := [r.require(fields.PASSING) for r in own if _period(r) == period]:
                excess = round(fmean(levels) - limit, 9)
                rows.append(
                    {
                        fields.SITE: site,
                        outputs.PERIOD: word,
                        fields.TRAINS_MEASURED: len(levels),
                        **dict(zip(fields.VLZ_RANGE, (min(levels), max(levels)))),
                        fields.MEAN_VLZ: fmean(levels),
                        inputs.ZONE: zone,
                        fields.LIMIT: limit,
                        fields.EXCEEDANCE: excess,
                        fields.VERDICT: fields.EXCEEDS if excess > 0 else fields.COMPLIES,
                    }
                )
    return Result("measured_vibration", columns_of(rows, fields.VIBRATION_FIELDS))


def _zone(records: list[Record], default: str) -> str:
    zoned = [record for record in records if inputs.ZONE in record]
    for record in zoned:
        if record[inputs.ZONE] != zoned[0][inputs.ZONE]:
            raise record.error(inputs.ZONE, tr("An earlier row gives this site another zone."))
    return str(zoned[0][inputs.ZONE]) if zoned else default


def _period(record: Record) -> int:
    if fields.PASSING_PERIOD in record:
        return _PERIODS.index(record[fields.PASSING_PERIOD])
    cure = tr("Give period (day or night), or the time of day as start.")
    moment = record.require(fields.PASSING_TIME, cure)
    if moment.clock is None and moment.period is None:
        raise record.error(fields.PASSING_TIME, cure)
    return int(moment.period) if moment.clock is None else period_of(moment.clock)
