"""A measured vibration spectrum, from a table with a row or a column for each band."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Floats
from ...methods.secondary_noise import BANDS
from ...schema.fields import vibration as fields
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.text import tr


def read_spectrum(table: Table, log: Log) -> Floats:
    """The indoor floor's level in each of `BANDS`."""
    rows = Records(table, fields.SPECTRUM_FIELDS, log)
    if rows.has(*fields.BAND_COLUMNS):
        return _from_columns(rows)
    cure = tr("Give freq and vl for each band, or a column for each band from 16 to 200 Hz.")
    rows.require_any(fields.FREQUENCY, cure=cure)
    rows.require_any(fields.BAND_LEVEL, cure=cure)
    return _from_rows(rows)


def _from_rows(rows: Records) -> Floats:
    levels: dict[float, float] = {}
    transferred = any(fields.TRANSFER in row for row in rows)
    for row in rows:
        hertz = row.require(fields.FREQUENCY)
        band = min(BANDS, key=lambda centre: abs(centre - hertz))
        if abs(hertz / band - 1) > 0.03:
            row.warn(tr("rows that are no one-third-octave band from 16 to 200 Hz are not used."))
            continue
        if band in levels:
            raise row.error(fields.FREQUENCY, tr("An earlier row has the same band."))
        transfer = row.require(fields.TRANSFER) if transferred else 0.0
        levels[band] = row.require(fields.BAND_LEVEL) + transfer
    missing = ", ".join(f"{band:g}" for band in BANDS if band not in levels)
    if missing:
        text = tr("{layer}: the bands {bands} Hz are missing. All from 16 to 200 Hz are needed.")
        raise InputError(text.format(layer=rows.table.title, bands=missing))
    return np.array([levels[band] for band in BANDS])


def _from_columns(rows: Records) -> Floats:
    kinds: dict[str, Record] = {}
    for row in rows:
        if kinds.setdefault(row[fields.ROW_KIND] or "indoor", row) is not row:
            cure = tr("With several rows, each must be another of indoor, wall and transfer.")
            raise row.error(fields.ROW_KIND, cure)
    used = ["indoor"] if "indoor" in kinds else ["wall", "transfer"]
    if not kinds.keys() >= set(used):
        text = tr("{layer} needs a row of indoor levels, or a wall row and a transfer row.")
        raise InputError(text.format(layer=rows.table.title))
    for kind in kinds.keys() - used:
        kinds[kind].warn(tr("beside a row of indoor levels, other rows are not used."))
    levels = [[kinds[kind].require(band) for band in fields.BAND_COLUMNS] for kind in used]
    return np.asarray(np.sum(levels, axis=0))
