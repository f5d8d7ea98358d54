"""The standard index of water samples, and each site's summary."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

import numpy as np

from ...methods.water_quality import PH
from ...reading.sites import by_site
from ...schema.fields import water as fields
from ...schema.fields.monitoring import EXCEEDS, SITE, VERDICT
from ...schema.log import Log
from ...schema.parsing.concentrations import Reading
from ...schema.records import Records, Table
from ...schema.result import Result, Row, columns_of
from ...schema.text import tr
from .limits import WaterLimits, warn_of_unused
from .verdicts import Finding, judgement, note_halving, overall


def water_index(samples: Table, limits: WaterLimits, log: Log) -> tuple[Result, Result]:
    """A row for each sample; and one for each site and pollutant."""
    limits.recognise(samples)
    given = [pollutant.given for pollutant in limits.pollutants]
    records = Records(samples, [*fields.SAMPLE_FIELDS, *given], log)
    cure = tr("Give a column for each pollutant, such as ph, cod, bod5 and nh3n.")
    records.require_any(*given, cure=cure)
    pollutants = [pollutant for pollutant in limits.pollutants if records.has(pollutant.given)]
    limits.check_used(pollutants)
    warn_of_unused(records)
    rows: list[Row] = [{} for _ in records]
    summary = []
    for site, own in by_site(records).items():
        standard = limits.standard_of(own)
        at_site: list[Finding] = []
        for record in own:
            findings = [
                Finding(p, record[p.given], limits.of(p, standard))
                for p in pollutants
                if p.given in record
            ]
            if not findings:
                record.warn(tr("samples with no value are not passed."))
            for finding in findings:
                note_halving(finding.reading, log)
            rows[record.row] = {fields.JUDGED_BY: limits.title(standard), **judgement(findings, {})}
            at_site += findings
        for pollutant in pollutants:
            if findings := [f for f in at_site if f.pollutant is pollutant]:
                summary.append({SITE: site, **_summary(findings)})
    columns = columns_of(rows, [*(p.index for p in pollutants), *fields.JUDGEMENT])
    return (
        Result(
            "water_index",
            columns,
            samples,
            np.arange(len(rows)),
            legend=fields.BY_VERDICT,
            attached={"pollutants": {p.key: p.label for p in pollutants}},
        ),
        Result("water_sites", columns_of(summary, fields.SUMMARY_FIELDS)),
    )


def _summary(findings: Sequence[Finding]) -> Row:
    """Of one pollutant at one site."""
    pollutant, limit = findings[0].pollutant, findings[0].limit
    values = [f.reading.value for f in findings if f.reading.value is not None]
    mean = fmean(values) if values and pollutant.key != PH else None
    over = sum(f.verdict == EXCEEDS for f in findings)
    return {
        fields.POLLUTANT: tr(pollutant.label),
        fields.COUNT: len(findings),
        fields.UNDETECTED: sum(f.reading.under for f in findings),
        fields.LEAST: min(values, default=None),
        fields.MOST: max(values, default=None),
        fields.MEAN: mean,
        **findings[0].limit_cells(),
        fields.INDEX_MEAN: Finding(pollutant, Reading(mean), limit).index,
        fields.INDEX_MOST: max((f.index for f in findings if f.index is not None), default=None),
        fields.SHARE_OVER: 100 * over / len(findings) if limit else None,
        VERDICT: overall(f.verdict for f in findings),
    }
