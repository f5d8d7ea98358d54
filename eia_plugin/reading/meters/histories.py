"""The time histories of Larson Davis, Rion, Svantek and Norsonic, which differ in their headings."""

from __future__ import annotations

import re
from typing import Any

from ...schema.account import Entry
from ...schema.log import Log
from ...schema.parsing.heading_rows import HEADING_LINES, texts_of
from ...schema.parsing.values import is_unit
from ...schema.text import tr

Rows = list[list[Any]]
LARSON_DAVIS = re.compile(r"Record Type\W{1,9}Date", re.IGNORECASE)
RION = re.compile(r"\ACSV\W+Address\b|^Address *[,\t] *Start Time\b[^\n]*\bLeq", re.MULTILINE)
SVANTEK = re.compile(r"LAeq ?\((TH|SR|Ch[0-9], ?P[0-9])\)")
_SVANTEK_TIME = re.compile("(start |end )?date ?& ?time", re.IGNORECASE)
_SVANTEK_LEVEL = re.compile(r"(LA[FS]?(?:eq|max))\s*\((?:TH|SR|Ch[^)]*)\).*")
_LEVEL = re.compile(r"LAeq\b", re.IGNORECASE)
_DATED = re.compile(r"\(?[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}[ T]|[0-9]{1,2}:[0-9]{2}:")
_SUMMARY = re.compile("overview|global|summary", re.IGNORECASE)


def _top(rows: Rows, heading: re.Pattern[str]) -> tuple[int, int] | None:
    """The row and the column of the first cell that is such a heading."""
    for line, row in enumerate(rows[:HEADING_LINES]):
        for column, text in enumerate(texts_of(row)):
            if heading.fullmatch(text):
                return line, column
    return None


def tidy_larson_davis(title: str, rows: Rows, log: Log) -> Rows:
    """Without the rows that only mark the start, a pause, a calibration or the stop."""
    found, level = _top(rows, re.compile("(?i)record type")), _top(rows, _LEVEL)
    if found is None or level is None:
        return rows
    tidied = list(rows)
    for line in range(found[0] + 1, len(rows)):
        texts = [
            *texts_of(rows[line][: max(found[1], level[1]) + 1]),
            *[""] * (found[1] + level[1] + 1),
        ]
        mark = texts[found[1]]
        if mark and (not texts[level[1]] or mark.lower() == "stop"):
            tidied[line] = []
            text = tr("rows marked “{mark}” are no intervals, and are skipped.")
            log.note(text.format(mark=mark[:40]), title)
    return tidied


def tidy_rion(_title: str, rows: Rows, _log: Log) -> Rows:
    """With the main channel's levels under their plain names."""
    if (found := _top(rows, re.compile("Address"))) is None:
        return rows
    headings = [
        re.sub(r"^(\w+) ?\((Sub[^()]*)\)$", r"\2 \1", re.sub(r" ?\(Main\)$", "", heading))
        for heading in texts_of(rows[found[0]])
    ]
    headings = ["duration" if heading == "Measurement Time" else heading for heading in headings]
    return [*([] for _ in range(found[0])), headings, *rows[found[0] + 1 :]]


def tidy_svantek(_title: str, rows: Rows, _log: Log) -> Rows:
    """Its rows of headings as one. Of several profiles, the first that is A-weighted is read."""
    time, level = _top(rows, _SVANTEK_TIME), _top(rows, _SVANTEK_LEVEL)
    if time is None or level is None or abs(time[0] - level[0]) > 2:
        return rows
    last = max(time[0], level[0])
    tiers = [texts_of(row) for row in rows[min(time[0], level[0]) : last + 1]]
    headings, seen = [], set()
    for column in range(max(map(len, tiers))):
        parts = [tier[column] for tier in tiers if column < len(tier) and tier[column]]
        named = next(filter(None, map(_SVANTEK_LEVEL.fullmatch, parts)), None)
        heading = " ".join(dict.fromkeys(parts))
        if column == time[1]:
            heading = next(filter(_SVANTEK_TIME.fullmatch, parts))
        elif named:
            heading = f"#{column + 1} {named[0]}" if named[1] in seen else f"{named[1]} [dB]"
            seen.add(named[1])
        headings.append(heading)
    return [*([] for _ in range(last)), headings, *rows[last + 1 :]]


def with_profiles_headed(title: str, sheets: dict[str, Rows], log: Log) -> dict[str, Rows]:
    """Norsonic's profiles have no heading over their times. Its summaries only repeat them."""
    profiles = {name: own for name, rows in sheets.items() if (own := _headed_profile(rows))}
    if not profiles:
        return sheets
    summaries = [name for name in sheets if name not in profiles and _SUMMARY.search(name)]
    for name in summaries:
        log.account.enter(Entry(title, tr("sheet “{name}”").format(name=name)))
    return {n: profiles.get(n, rows) for n, rows in sheets.items() if n not in summaries}


def _headed_profile(rows: Rows) -> Rows | None:
    found = _top(rows, re.compile(r"(?i)LAeq(\s*[\[(]dB[\])])?"))
    if found is None or not found[1] or texts_of(rows[found[0]])[0]:
        return None
    top = found[0]
    below = (own for row in rows[top + 1 : top + 4] if (own := texts_of(row)))
    first = next((own for own in below if not all(is_unit(t) or not t for t in own)), [""])
    is_headed_above = top and any(texts_of(rows[top - 1][:1])) and any(texts_of(rows[top - 1][1:]))
    if not _DATED.match(first[0]) or is_headed_above:
        return None
    body = [
        [row[0].strip("()"), *row[1:]] if row and isinstance(row[0], str) else row
        for row in rows[top + 1 :]
    ]
    return [*([] for _ in range(top)), ["time", *rows[top][1:]], *body]
