"""A point source's own terms, and its spreading."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...schema.fields import outputs
from ...schema.fields import plant as fields
from ...schema.known import VENTS
from ...schema.text import tr
from .steps import Row, Step, given, n

STANDARD = "HJ 2.4-2021"


def point_steps(row: Row) -> Iterator[Step]:
    count, hours = row[fields.COUNT], row[fields.RUNNING_HOURS]
    period = row[fields.ASSESSED_HOURS]
    yield given(tr("Emission"), "L(r0)", row[fields.SOURCE_EMISSION])
    machines = f"10 lg({n(count)})", 10 * math.log10(count)
    yield Step(tr("Number of machines"), "10 lg n", *machines, row[fields.C_COUNT], STANDARD)
    running = f"10 lg({n(hours)}/{period:g})", 10 * math.log10(hours / period)
    yield Step(tr("Running time"), "10 lg(t/T)", *running, row[fields.C_TIME], STANDARD)
    if row[fields.C_WALLS] < 0:
        formula = "10 lg Σ S′(Q/4πr² + 4/R) − (TL + 6)"
        yield Step(fields.C_WALLS.title(), formula, used=row[fields.C_WALLS], standard=STANDARD)
    r, r0, used = max(row[outputs.SLANT], 1.0), row[fields.REF_DIST], row[outputs.C_DIST]
    factor, far, symbol, standard = 20, r, "r0", STANDARD
    if row.text(outputs.SOURCE_KIND) == VENTS:
        factor, far, symbol, standard = 12 if r <= 2 * r0 else 18, max(r, r0), "Dm", "HJ 453-2018"
    spread = f"−{factor} lg({n(far)}/{n(r0)})", -factor * math.log10(far / r0)
    yield Step(tr("Distance correction"), f"−{factor} lg(r/{symbol})", *spread, used, standard)
