"""Values that come once for each octave band."""

from __future__ import annotations

from collections.abc import Sequence

from ..schema.field import Field
from ..schema.records import Record
from ..schema.text import tr


def spectrum(record: Record, bands: Sequence[Field]) -> tuple[float, ...] | None:
    """All eight, or None where the feature has none."""
    if not any(band in record for band in bands):
        return None
    cure = tr("A spectrum needs all eight bands, from 63 to 8000 Hz.")
    return tuple(record.require(band, cure) for band in bands)
