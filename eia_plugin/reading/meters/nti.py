"""NTi Audio's XL2: sections that begin with ``#``, of which one holds the broadband levels."""

from __future__ import annotations

import re
from typing import Any

from ...schema.guessing.questions import Sign
from ...schema.log import InputError, Log
from ...schema.parsing.heading_rows import HEADING_LINES, texts_of
from ...schema.text import tr
from .stamps import guess_stamps

Rows = list[list[Any]]
OPENING = re.compile(
    r"\AXL[23] [^\n\t,;]*(Logging|Reporting)|^# ?(Broadband|RTA) (LOG )?Results"
    r"|^[ \t]{0,20}Date *\tTime *\tTimer\b",
    re.IGNORECASE | re.MULTILINE,
)
_LEVELS = re.compile(r"#\s*broadband (log )?results\s*", re.IGNORECASE)
_SPECTRA = re.compile(r"#\s*rta .*results", re.IGNORECASE)
#: In a log these hold the level since the measurement began; the interval's has ``_dt``.
_RUNNING = re.compile("LA[FS]?(eq|max)")


def tidy(title: str, rows: Rows, log: Log) -> Rows:
    """The table of a log or of a report, without the summary that follows it."""
    marks = {n: text for n, row in enumerate(rows) if row and (text := str(row[0]))[:1] == "#"}
    tops = [n for n, text in marks.items() if _LEVELS.fullmatch(text)]
    if not tops and any(map(_SPECTRA.match, marks.values())):
        text = tr("{layer} holds an XL2's spectra. Give its broadband file, whose name has 123.")
        raise InputError(text.format(layer=title))
    kept, is_kept = list[list[Any]](), not tops
    for line, row in enumerate(rows):
        is_kept = (line in tops or not tops) if line in marks else is_kept
        kept.append(row if is_kept and line not in marks else [])
    for line, row in enumerate(kept):
        if "Date" in map(str.strip, map(str, row[:2])) and texts_of(row).count("Time") == 1:
            kept[line] = _log_headings(title, texts_of(row), rows, line, log)
    return kept


def _log_headings(title: str, headings: list[str], rows: Rows, top: int, log: Log) -> list[str]:
    if "LAeq" in headings and "LAeq_dt" not in headings and "Timer" in headings:
        text = tr(
            "{layer}: an XL2's log has the level since its start under LAeq. Log LAeq_dt too, or "
            "give the report."
        )
        raise InputError(text.format(layer=title))
    below = (dict(zip(headings, texts_of(row))) for row in rows[top + 1 : top + 5])
    first = next((row for row in below if row.get("Time", "")[:1].isdigit()), {})
    began = "\n".join(" ".join(texts_of(row)) for row in rows[: min(top, HEADING_LINES)])
    start = re.search(r"Start: +[0-9-]+,? +([0-9:]{8})", began)
    signs = [Sign("end", tr("An XL2 writes the time at which each interval ends."), is_proof=True)]
    if (start and start[1] == first.get("Time")) or re.fullmatch("[0:]+", first.get("Timer", "")):
        said = tr("The first row has the time at which the measurement began.")
        signs.insert(0, Sign("start", said, is_proof=True))
    names = {"Time": guess_stamps(title, signs, log)}
    for heading in filter(_RUNNING.fullmatch, headings):
        if f"{heading}_dt" in headings or "Timer" in headings:
            names[heading] = f"running {heading}"
    return [names.get(heading, heading) for heading in headings]
