"""Aihua's AWA6228+ and its kin: blocks of a preamble, headings and one measurement.

A statistical measurement is one row. One in octaves has a row for each indicator (指标), with the
bands across, and its A-weighted total under ``SPL(A)`` or ``W_A``.
"""

from __future__ import annotations

import re
from typing import Any

from ...schema.log import InputError, Log
from ...schema.parsing.heading_rows import texts_of
from ...schema.parsing.sizes import check_size
from ...schema.text import tr

Rows = list[list[Any]]
OPENING = re.compile(r"\A\s*Model:\s*(AWA|AHAI)|^测点名\t.*经历时间", re.MULTILINE)
_PREAMBLE = re.compile("Model:|R:|Calibrate@")
_SITE, _LEVEL = "测点名", "Leq,T"
_MEASUREMENT = (_SITE, "测试日期", "测试时间", "经历时间")
_TOTALS = ("SPL(A)", "W_A")
#: The indicators that are read, with the headings that they get.
_INDICATORS = {_LEVEL: _LEVEL, "LFmax": "Lmax"}


def tidy(title: str, rows: Rows, log: Log) -> Rows:
    """One row for each measurement, though the file may have it both ways."""
    headings: list[str] = []
    found: dict[tuple[str, ...], tuple[int, dict[str, str]]] = {}
    key = ("",) * len(_MEASUREMENT)
    for line, texts in enumerate(map(texts_of, rows)):
        if _SITE in texts:
            headings = texts
        elif headings and any(texts) and not _PREAMBLE.match(texts[0]):
            cells = {heading: text for heading, text in zip(headings, texts) if heading and text}
            key = tuple(cells.get(name, above) for name, above in zip(_MEASUREMENT, key))
            own = found.setdefault(key, (line, dict(zip(_MEASUREMENT, key))))[1]
            own |= _levels(title, line, cells, log) | own
    if not any(_LEVEL in own for _, own in found.values()):
        text = tr(
            "{layer} is an AWA meter's file with no A-weighted Leq,T. Give that of its statistical "
            "or its octave analysis."
        )
        raise InputError(text.format(layer=title))
    names = list(dict.fromkeys(name for _, own in found.values() for name in own))
    check_size(title, len(names) * len(found))
    tidied: Rows = [names, *([] for _ in rows[1:])]
    for line, own in found.values():
        tidied[line] = [own.get(name) for name in names]
    return tidied


def _levels(title: str, line: int, cells: dict[str, str], log: Log) -> dict[str, str]:
    indicator = cells.get("指标") or cells.get("统计参量", "")
    if _LEVEL in cells and re.fullmatch("L[CZ][FSI]?", indicator):
        log.warn(tr("measurements that are not A-weighted are not used."), title, line + 1)
        return {}
    if _LEVEL in cells:
        return cells
    total = next((cells[name] for name in _TOTALS if name in cells), None)
    return {_INDICATORS[indicator]: total} if total and indicator in _INDICATORS else {}
