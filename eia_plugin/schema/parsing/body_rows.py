"""Which rows under a table's headings are data, and which are totals, notes or signatures."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import takewhile

from ..guessing.questions import Question, Sign
from ..log import Log
from ..table import name_in
from ..text import later, tr
from .heading_rows import Cells, HeadingRows, texts_of
from .values import folded, key_of
from .withdrawn import is_cancelled

ROW_IS = Question(
    "row",
    later("What a row is"),
    {"skipped": later("A total or a note, which is skipped"), "data": later("A row of data")},
)
_TOTALS = re.compile(
    r"[合总小共]计|(全线|主线|路段|加权|里程)*平均值?|均值|最[大小]值|(执行|评价)?标准(限?值)?|限值|达标(情况|分析|与否)|是否达标"
)
_FIRST_CELL_TOTALS = {"total", "subtotal", "sum", "average", "overall"}
_REMARK = re.compile(r"#|```|(注|备注|说明|附注|notes?|source)\s*[0-9]*:|\*")
#: What stands at the foot or the head of each page of a printed table.
_OF_A_PAGE = re.compile(
    r"(编\s*制|复\s*核|审\s*[核查定]|校\s*[核对]|制\s*表|设\s*计|计\s*算|图\s*号|表\s*号)人?\s*(:|$)"
    r"|第\s*[0-9]*\s*页|共\s*[0-9]*\s*页|page\s*[0-9]|续\s*上?表|[接转][上下]页"
)
_TITLE = re.compile(r"^[^0-9]*表\s*(\(续[^()]*\))?$")
_TIME = re.compile(r"[0-9]:[0-9]{2}|[0-9][-/.年][0-9]{1,2}[-/.月][0-9]")
_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{0,20})?")
_DIGITS = re.compile(r"[-0-9.,]+")
#: The texts of a row's cells, after its line.
_Line = tuple[int, list[str]]


def body_of(
    title: str, rows: Sequence[Cells], found: HeadingRows, log: Log
) -> tuple[list[tuple[int, Cells]], list[tuple[int, str]]]:
    """The rows of data, and the text of the totals and notes; each with its line."""
    repeated = [[text for text in texts_of(row) if text] for row in rows[found.top : found.stop]]
    titles = {text for row in rows[: found.top] for text in texts_of(row)}
    lines: list[_Line] = []
    labels: dict[int, str] = {}
    for line, row in enumerate(rows[found.stop :], start=found.stop + 1):
        texts = texts_of(row) if row else []
        if (filled := [text for text in texts if text]) and filled not in repeated:
            lines.append((line, texts))
            if (
                label := _total_label(filled)
                or _remark_label(filled)
                or _page_label(filled, titles)
            ):
                labels[line] = label
    numbering = lines[0][0] if lines and _numbers_columns([own for _, own in lines[:9]]) else None
    if numbering:
        labels[numbering] = "1 2 3"
    data = [own for own in lines if own[0] not in labels]
    timed = bool(data) and bool(_TIME.search(data[0][1][0]))
    columns = len(set(found.headings))
    while len(data) > 1 and _is_footer(data[-1][1], timed, columns):
        line, texts = data.pop()
        labels[line] = next(filter(None, texts))[:20]
    usual = {n for _, texts in data[:1] for n in range(len(texts))}
    for _, texts in data if labels else ():
        usual = {n for n in usual if n < len(texts) and texts[n]}
    body, notes, block = [], [], list[list[str]]()
    for line, texts in lines:
        if line not in labels:
            if is_cancelled(title, texts, log):
                continue
            block.append(texts)
        else:
            signs = _signs(labels[line], texts, block, usual, bool(data) and line > data[-1][0])
            if line == numbering:
                signs = [Sign("skipped", tr("It only numbers the columns."), is_proof=True)]
            subject, block = f"{name_in(title)} {labels[line]}", []
            if log.guess(ROW_IS, subject, signs, "skipped", layer=title) == "skipped":
                notes.append((line, " ".join(dict.fromkeys(filter(None, texts)))))
                continue
        body.append((line, rows[line - 1]))
    return body, notes


def _numbers_columns(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the first row counts 1, 2, 3 across, also over columns that hold no numbers below."""
    marks = list(dict.fromkeys(folded(text).strip("()") for text in rows[0] if text))
    if len(marks) < 4 or marks != [str(n + 1) for n in range(len(marks))]:
        return False
    below = (text for row in rows[1:] for mark, text in zip(rows[0], row) if mark and text)
    return len(marks) > 6 or not all(map(_DIGITS.fullmatch, below))


def _total_label(texts: Sequence[str]) -> str:
    """The word that calls a row a total. A column of verdicts stands after the numbers."""
    first = key_of(re.split("[(（]", texts[0])[0])
    if first in _FIRST_CELL_TOTALS:
        return first
    others = map(key_of, takewhile(lambda text: not _DIGITS.fullmatch(text), texts[1:4]))
    return next(filter(_TOTALS.fullmatch, [first, *others]), "")


def _remark_label(texts: Sequence[str]) -> str:
    mark = _REMARK.match(folded(texts[0]))
    return mark[0] if mark and len(set(texts)) <= 2 else ""


def _page_label(texts: Sequence[str], titles: set[str]) -> str:
    """The word of a row of signatures, of a page's number, or of the title on a further page."""
    if any(map(_DIGITS.fullmatch, texts)):
        return ""
    marks = (found[0] for text in texts if (found := _OF_A_PAGE.match(folded(text))))
    first = next(marks, "")
    # 设计 alone may be a scenario's name.
    if first and (":" in first or "页" in first or len(set(texts)) == 1 or next(marks, "")):
        return re.sub(r"[0-9\s]", "", first)
    is_title = titles.issuperset(texts) or (
        len(set(texts)) == 1 and _TITLE.search(folded(texts[0]))
    )
    return texts[0][:20] if is_title and len(texts[0]) > 3 else ""


def _is_footer(texts: Sequence[str], timed: bool, columns: int) -> bool:
    """A signature, a sentence, or a meter's summary under a column of times."""
    filled = set(texts) - {""}
    if timed and texts[0] and not re.search("[0-9]", texts[0]):
        return True
    worded = all(re.search(r"[^\x00-\xff]{2}|[a-z]{3}", folded(text)) for text in filled)
    return worded and columns > 1 and (len(filled) == 1 or all(":" in folded(t) for t in filled))


def _signs(
    label: str, texts: list[str], above: list[list[str]], usual: set[int], is_last: bool
) -> list[Sign]:
    """``above`` are the rows since the last total; ``usual`` the columns that all data fill."""
    signs = [Sign("skipped", tr("It says “{word}”.").format(word=label))]
    numbers = {n: float(text) for n, text in enumerate(texts) if _NUMBER.fullmatch(text)}
    is_full = bool(usual) and all(n < len(texts) and texts[n] for n in usual)
    if not any(map(_DIGITS.fullmatch, texts)):
        signs.append(Sign("skipped", tr("It has no number.")))
    elif numbers and all(_sums_up(value, n, above) for n, value in numbers.items()):
        signs.append(Sign("skipped", tr("Its numbers sum up the rows above it.")))
    elif is_full and _REMARK.fullmatch(label):
        signs.insert(0, Sign("data", tr("It fills the same columns as the other rows.")))
    elif is_last:
        signs.append(Sign("skipped", tr("It stands below all the other rows.")))
    elif usual and not is_full:
        signs.append(Sign("skipped", tr("It leaves empty a column that all other rows fill.")))
    return signs


def _sums_up(value: float, column: int, rows: list[list[str]]) -> bool:
    """Whether it is their sum, their greatest or least, their mean or their energy mean."""
    own = [float(r[column]) for r in rows if column < len(r) and _NUMBER.fullmatch(r[column])]
    if len(own) < 2:
        return own == [value]
    top = max(own)
    energy = top + 10 * math.log10(sum(10 ** ((level - top) / 10) for level in own) / len(own))
    summaries = sum(own), top, min(own), sum(own) / len(own), energy
    return any(math.isclose(value, summary, rel_tol=0.005) for summary in summaries)
