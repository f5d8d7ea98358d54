"""The calculation of a point source in octave bands."""

from __future__ import annotations

import math

import numpy as np

from ...methods.decibels import energy_sum
from ...methods.octave_bands import A_WEIGHTS
from ...schema.fields import bands, outputs
from ...schema.fields import plant as fields
from ...schema.text import tr
from ..document import Cell, Column, Table
from .steps import Row

STANDARD = "GB/T 17247.2"


def in_bands(row: Row) -> bool:
    return row.layer.has(bands.TERMS[0][0])


def band_table(row: Row, title: str) -> Table:
    """A row for each band in which the source sounds."""
    spreading = row[outputs.C_DIST] - 20 * math.log10(row[fields.REF_DIST]) - 11
    running = np.nansum([row[f] for f in (fields.C_COUNT, fields.C_TIME, fields.C_WALLS)])
    rows: list[list[Cell]] = []
    weighted = []
    for band, hertz in enumerate(bands.HERTZ):
        if row.has(bands.POWERS[band]):
            terms = [
                row[bands.POWERS[band]],
                running,
                spreading,
                *(row[t[band]] for t in bands.TERMS),
            ]
            weighted.append(sum(terms) + A_WEIGHTS[band])
            rows.append([str(hertz), *terms, sum(terms), A_WEIGHTS[band], weighted[-1]])
    rows.append([tr("Total"), *[None] * 9, float(energy_sum(weighted))])
    headings = ("Lw", tr("Number, time and walls"), "−Adiv", "−Aatm", "−Agr − Afol", "−Abar")
    columns = [
        Column(tr("Band (Hz)")),
        *(Column(h, 2) for h in (*headings, tr("Reflections"), "Lp")),
        Column(tr("A-weighting"), 1),
        Column("LA", 2),
    ]
    note = tr(
        "In dB, by GB/T 17247.2. Adiv = 20 lg d + 11. Abar sums the ways over the top and round both sides."
    )
    return Table(title, columns, rows, [note])
