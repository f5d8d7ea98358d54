"""The meters whose exports need more than their headings to be read."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...schema.fields.monitoring import LOG_FIELDS
from ...schema.log import Log
from ...schema.parsing.delimited import split_lines
from ...schema.parsing.heading_rows import HEADING_LINES, texts_of
from ...schema.text import later
from . import aihua, histories, nti

Rows = list[list[Any]]


@dataclass(frozen=True)
class Meter:
    #: What its file is called, as a source string.
    name: str
    #: Is found in the first lines of such a file.
    opening: re.Pattern[str]
    #: From the layer's title, the rows and the log: rows whose headings name a log's fields.
    tidy: Callable[[str, Rows, Log], Rows]

    def recognises(self, opening: str) -> bool:
        """Whether a text that opens so is this meter's, and no GeoJSON or XML with its headings."""
        return opening.lstrip()[:1] not in "{<" and bool(self.opening.search(opening))

    def sheets(self, title: str, text: str, log: Log) -> dict[str, Rows]:
        """The one table of its text file."""
        is_tabbed = text.count("\t", 0, 20_000) > text.count(",", 0, 20_000)
        rows = split_lines(title, text, LOG_FIELDS, log, "\t" * is_tabbed)
        return {"": self.tidy(title, rows, log)}


METERS = (
    Meter(later("an NTi XL2's log or report"), nti.OPENING, nti.tidy),
    Meter(later("an AWA meter's file"), aihua.OPENING, aihua.tidy),
    Meter(later("a Rion meter's file"), histories.RION, histories.tidy_rion),
    Meter(later("a Svantek meter's export"), histories.SVANTEK, histories.tidy_svantek),
    Meter(
        later("a Larson Davis meter's export"), histories.LARSON_DAVIS, histories.tidy_larson_davis
    ),
)


def with_meters_tidied(title: str, sheets: dict[str, Rows], log: Log) -> dict[str, Rows]:
    """A workbook's sheets, of which some may be a meter's export or have been pasted from one."""
    tidied = {}
    for name, rows in sheets.items():
        opening = "\n".join("\t".join(texts_of(row[:50])) for row in rows[:HEADING_LINES])
        meter = next((own for own in METERS if own.recognises(opening)), None)
        tidied[name] = meter.tidy(title, rows, log) if meter else rows
    return histories.with_profiles_headed(title, tidied, log)
