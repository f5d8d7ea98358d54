"""Rows of a survey that are no readings of their site, and levels that cannot all be true."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean, median

from ...schema.field import Field
from ...schema.fields import monitoring as fields
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import as_text, folded
from ...schema.records import Record
from ...schema.table import name_in
from ...schema.text import later, tr

READING = Question(
    "reading",
    later("Whether such rows are readings of the site"),
    {"used": later("They are used"), "left_out": later("They are left out")},
)
_VOID = re.compile(r"作废|无效|剔除|舍[弃去]|不采用|\b(invalid|void|discarded)\b")
#: The whole of a name or a remark. “Calibrated to 93.8 dB” is said of good readings.
_CALIBRATION = re.compile(r"(测量?[前后]|仪器|声)?校[准验](值|记录)?[0-9]*|cal(ibration)?")
_NO_TRAIN = re.compile(r"^(背景|本底)(振动|值)?(?![\w:])|无列?车(?!辆)|^background$|no train")
#: In dB: what calibrators give, with room for a microphone's correction.
_TONES, _TONE_WIDTH = (94.0, 114.0), 0.5
#: In dB: how far a stray row is from its site's median; and a night above its day.
_STRAY, _LOUDER_NIGHT = 15.0, 5.0
#: In dB, what rounding explains.
_ROUNDING = 0.55


def noise_readings(records: Sequence[Record]) -> list[Record]:
    """One site's rows. Those that are left out keep their time; none is left if all are."""
    levels = [record[fields.LEQ] for record in records if fields.LEQ in record]
    usual = median(levels) if levels else 0.0
    left_out = {n for n, record in enumerate(records) if not _is_noise_reading(record, usual)}
    if left_out and len(left_out) == len(levels):
        return []
    for record in (record for n, record in enumerate(records) if n not in left_out):
        _check_statistics(record)
    return [_without_levels(r) if n in left_out else r for n, r in enumerate(records)]


def _is_noise_reading(record: Record, usual: float) -> bool:
    if fields.LEQ not in record:
        return True
    if re.fullmatch(r"l?[bcz](计权|[fsi])?|lin|flat|线性", folded(record[fields.WEIGHTING] or "")):
        record.warn(tr("measurements that are not A-weighted are not used."))
        return False
    level, signs = record[fields.LEQ], []
    for field in (fields.SITE, fields.WHERE, fields.REMARK):
        if _CALIBRATION.fullmatch(folded(as_text(record.values.get(field, "")))):
            signs = [_said(record, field)]
    if any(abs(level - tone) <= _TONE_WIDTH for tone in _TONES):
        why = tr("Its {level:g} dB is a calibrator's level.").format(level=level)
        if signs:
            signs.append(Sign("left_out", why))
        elif level > usual + _STRAY and record.values.get(fields.LMAX, level) < level + 1:
            # A horn may be as loud. Only a level that holds steady speaks against the row.
            signs.append(Sign("left_out" if fields.LMAX in record else ("used", "left_out"), why))
    return _is_used(record, [*signs, *_remarked(record, _VOID)])


def is_passing(record: Record) -> bool:
    """Whether a row of measured vibration is a train's."""
    return _is_used(record, _remarked(record, _VOID) or _remarked(record, _NO_TRAIN))


def _remarked(record: Record, words: re.Pattern[str]) -> list[Sign]:
    is_said = words.search(folded(record.values.get(fields.REMARK, "")))
    return [_said(record, fields.REMARK)] if is_said else []


def _said(record: Record, field: Field) -> Sign:
    return Sign("left_out", tr("Its row says “{text}”.").format(text=record[field]))


def _is_used(record: Record, signs: Sequence[Sign]) -> bool:
    if not signs:
        return True
    subject = f"{name_in(record.layer)} {record.fid}"
    return record.log.guess(READING, subject, signs, "used", layer=record.layer) == "used"


def _without_levels(record: Record) -> Record:
    dropped = (fields.LEQ, *fields.CARRIED)
    return replace(record, values={f: v for f, v in record.values.items() if f not in dropped})


def _check_statistics(record: Record) -> None:
    """Lmax ≥ L10 ≥ L50 ≥ L90, and Lmax ≥ Leq ≥ L90 less the tenth of the time below that."""
    values = record.values
    falling = [values[field] for field in (fields.LMAX, *fields.PERCENTILES) if field in values]
    if any(after > before + _ROUNDING for before, after in zip(falling, falling[1:])):
        record.warn(tr("Lmax, L10, L50 and L90 do not fall in that order. Check the columns."))
    elif fields.LEQ in values:
        level = values[fields.LEQ]
        least = values.get(fields.PERCENTILES[-1], level) - 0.5
        if not least - _ROUNDING <= level <= values.get(fields.LMAX, level) + _ROUNDING:
            record.warn(tr("Leq is above its Lmax, or below its L90. Check the row."))


def check_periods(levels: Sequence[tuple[int, Record]]) -> None:
    """Warn where a site's day and night seem swapped. Each row comes with its period, 0 or 1."""
    day, night = ([record for own, record in levels if own == period] for period in (0, 1))
    if day and night:
        by_day, by_night = (fmean(record[fields.LEQ] for record in own) for own in (day, night))
        if by_night > by_day + _LOUDER_NIGHT:
            text = tr("a site's night is over 5 dB louder than its day. Are the two swapped?")
            night[0].warn(text)
