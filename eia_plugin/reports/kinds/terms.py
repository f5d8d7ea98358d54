"""The terms table, from which the calculation sheets for noise are made."""

from __future__ import annotations

from ..sheets.noise import noise_sheets
from ..subject import Chapter, Kind

KINDS = (
    Kind(
        "terms", "receptor scenario source period level", {Chapter.SHEETS: noise_sheets}, order=22
    ),
)
