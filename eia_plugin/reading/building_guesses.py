"""What a layer of buildings may mean otherwise than it says: its heights, storeys and uses."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Floats
from ..geometry.receptors import STOREY_HEIGHT
from ..schema.account import Entry
from ..schema.field import Field, Kind
from ..schema.fields.inputs import BUILDING_HEIGHT, FLOORS, HOUSEHOLDS, NAME, SENSITIVE, STRUCTURE
from ..schema.guessing.guesses import key_of
from ..schema.guessing.questions import Question, Sign
from ..schema.parsing.headings import fields_named
from ..schema.parsing.storeys import two_counts
from ..schema.parsing.values import as_text, folded, is_blank
from ..schema.records import Record, Records
from ..schema.text import later, tr
from .osm_tags import tag_values

HEIGHT_MEANS = Question(
    "building_heights",
    later("What the buildings' heights are"),
    {
        "height": later("Metres above the ground"),
        "altitude": later("The altitudes of the roofs"),
        "storeys": later("Numbers of storeys"),
    },
)
FLOORS_MEAN = Question(
    "building_storeys",
    later("What the buildings' storeys are"),
    {word: HEIGHT_MEANS.readings[word] for word in ("storeys", "height")},
)
TWO_COUNTS = Question(
    "two_counts",
    later("The storeys that two numbers stand for"),
    {"sum": later("Their sum"), "higher": later("The higher"), "first": later("The first")},
)
BUILDING_USE = Question(
    "building_use",
    later("What such buildings are"),
    {
        "sensitive": later("Sensitive"),
        "screen": later("Not sensitive, but they screen"),
        "left_out": later("They are left out"),
    },
)
#: Fewer buildings show no pattern.
_FEW = 5
#: A layer in which even the lowest tenth is this tall probably holds roof altitudes.
_SUSPICIOUS_HEIGHT = 60.0
#: Ground that lies higher than this, in metres, tells an altitude from a height.
_CLEAR_OF_ZERO = 15.0
_NO_WALLS = "no roof ruins carport"
_UNLIVED_TAGS = (
    "garage garages shed industrial warehouse greenhouse barn hangar toilets service parking "
    "storage_tank silo transformer_tower cowshed stable sty"
)
_UNLIVED = re.compile(
    "(?:厂房|车间|仓库|库房|车库|车棚|厕所?|公厕|配电[房室]|变电[站所]|泵[房站]|锅炉房|垃圾[房站]|门卫室?|大棚|棚)$"
)
#: People may live over a shop, and some offices are protected.
_DOUBTFUL_TAGS = "commercial retail office supermarket kiosk train_station transportation"
_USE = Field(
    "use",
    "Use",
    kind=Kind.TEXT,
    spellings="用途 功能 性质 使用功能 使用性质 建筑功能 建筑用途 建筑性质 房屋用途 房屋性质 现状用途 现状 备注",
)
#: The whole of a cell that gives a use: 商住 is none of these.
_STATED_UNLIVED = re.compile(rf"工业|工厂|仓储|工业厂房|{_UNLIVED.pattern}")
_STATED_DOUBTFUL = re.compile(
    "商业|商铺|商店|商场|店铺|门面房?|商务|办公楼?|写字楼|废弃|空置|无人居住"
)
_GONE = re.compile("(?:已|待|拟|工程)拆[迁除]?|拆[迁除]")
#: No home has a smaller footprint, in square metres.
_SMALLEST_HOUSE = 25.0


def with_sizes_guessed(records: Records) -> None:
    """Amend the heights and storeys that seem, or are answered, to mean something else."""
    if records.has(FLOORS):
        _read_two_counts(records)
        _guess_storeys(records)
    if records.has(BUILDING_HEIGHT):
        _guess_heights(records)


def _numbers(records: Records, field: Field) -> Floats:
    """NaN where it is not known."""
    values = np.array([record.values.get(field, 0) for record in records], dtype=float)
    return np.where(values > 0, values, np.nan)


def _changed(record: Record, values: dict[Field, Any]) -> Record:
    kept = {field: v for field, v in {**record.values, **values}.items() if v is not None}
    return replace(record, values=kept)


def _asked(records: Records, question: Question, field: Field, signs: list[Sign]) -> str:
    """The first of the question's readings, unless there is a doubt or an answer."""
    usual, heading = next(iter(question.readings)), records.columns[field].heading
    if not signs and not records.log.guesses.answers.get(key_of(question, heading)):
        return usual
    headed = Sign(usual, tr("The column is headed “{heading}”.").format(heading=heading))
    return records.log.guess(question, heading, [headed, *signs], usual, layer=records.table.title)


def _guess_heights(records: Records) -> None:
    height, floors = _numbers(records, BUILDING_HEIGHT), _numbers(records, FLOORS)
    ground = None if records.table.ground is None else np.array(records.table.ground)
    signs = []
    if np.isfinite(height).sum() >= _FEW:
        signs = _of_altitudes(height, floors, ground) or _of_storeys(height, floors)
    word = _asked(records, HEIGHT_MEANS, BUILDING_HEIGHT, signs)
    if word == "storeys":
        changes = [
            {BUILDING_HEIGHT: None, FLOORS: min(own, FLOORS.most)} if own > 0 else {}
            for own in height.tolist()
        ]
    elif word == "altitude":
        if ground is None:
            # Level ground, on which the lowest house has one storey.
            ground = np.where(floors > 0, np.nan, np.fmin.reduce(height) - STOREY_HEIGHT)
        above = np.maximum(height - ground, STOREY_HEIGHT).tolist()
        changes = [{BUILDING_HEIGHT: own if own > 0 else None} for own in above]
    else:
        return
    records.amend([_changed(record, own) for record, own in zip(records, changes)])


def _of_altitudes(height: Floats, floors: Floats, ground: Floats | None) -> list[Sign]:
    signs, known = [], np.isfinite(height)
    spare = (height - STOREY_HEIGHT * floors)[known & np.isfinite(floors)]
    if len(spare) >= _FEW:
        if np.quantile(spare, 0.1) <= _CLEAR_OF_ZERO or np.nanmedian(height / floors) < 6:
            return []
        signs.append(Sign("altitude", tr("They are far more than the storeys explain.")))
    if np.quantile(height[known], 0.1) > _SUSPICIOUS_HEIGHT:
        text = tr("Nine in ten are over {limit:g} m.")
        signs.append(Sign("altitude", text.format(limit=_SUSPICIOUS_HEIGHT)))
    if ground is not None and np.median(ground[known]) > _CLEAR_OF_ZERO:
        above = (height - ground)[known]
        if np.quantile(above, 0.1) > 0 and np.median(above) < np.median(ground[known]):
            signs.append(Sign("altitude", tr("They lie a house's height above the terrain.")))
    return signs


def _of_storeys(height: Floats, floors: Floats) -> list[Sign]:
    known = height[np.isfinite(height)]
    if np.mean(known < 2.5) < 0.2:
        return []
    signs = [Sign("storeys", tr("Many are lower than any house."))]
    if np.mean(height == floors) > 0.8:
        signs.append(Sign("storeys", tr("They equal the storeys.")))
    elif not (known % 1).any() and not np.isfinite(floors).any():
        signs.append(Sign("storeys", tr("All are whole numbers.")))
    return signs


def _guess_storeys(records: Records) -> None:
    floors = _numbers(records, FLOORS)
    known, signs = floors[np.isfinite(floors)], []
    if len(known) >= 2 * _FEW and len(set(known)) > 3 and not records.has(BUILDING_HEIGHT):
        if not (known % STOREY_HEIGHT).any():
            signs.append(Sign("height", tr("All are multiples of 3.")))
        elif np.mean(known % 0.5 > 0) > 0.5:
            signs.append(Sign("height", tr("Most are no whole numbers.")))
    if _asked(records, FLOORS_MEAN, FLOORS, signs) == "height":
        records.amend([_changed(r, {FLOORS: None, BUILDING_HEIGHT: r[FLOORS]}) for r in records])


def _read_two_counts(records: Records) -> None:
    """``6+1`` may have an attic or a basement, and ``2~3`` be of either height."""
    found = defaultdict(list)
    for record, cell in zip(records, records.table.column(records.columns[FLOORS].index)):
        if isinstance(cell, str) and FLOORS in record and (counts := two_counts(cell)):
            first, mark, second = counts
            own = {"sum": first + second, "higher": max(first, second), "first": first}
            found[mark].append((record, cell, own))
    amended = list(records)
    for mark, rows in found.items():
        usual, (record, cell, _) = "sum" if mark == "+" else "higher", rows[0]
        said = tr("“{text}” is usually meant so.").format(text=cell)
        # A range says in as many words that some part is so high.
        signs = [Sign(usual, said, is_proof=mark == "~")]
        heights = [(r[BUILDING_HEIGHT], own) for r, _, own in rows if r[BUILDING_HEIGHT]]
        if heights and all(round(h / STOREY_HEIGHT) >= own[usual] for h, own in heights):
            signs.append(Sign(usual, tr("Their heights agree.")))
        place = {"layer": record.layer, "shape": record.shape}
        word = records.log.guess(TWO_COUNTS, f"a{mark}b", signs, usual, **place)
        for record, _, own in rows:
            amended[record.row] = _changed(record, {FLOORS: own[word]})
    records.amend(amended)


def with_uses_guessed(records: Records) -> None:
    """Amend the buildings that a tag or a word says nobody lives in. One that is none loses its shape."""
    alike: dict[str, list[Record]] = defaultdict(list)
    for record, tag, use in zip(records, tag_values(records.table, "building"), _uses(records)):
        if SENSITIVE in record or record.values.get(HOUSEHOLDS):
            continue
        texts = (folded(record.values.get(field, "")) for field in (NAME, STRUCTURE))
        if use:
            alike[use].append(record)
        elif tag in f"{_NO_WALLS} {_UNLIVED_TAGS} {_DOUBTFUL_TAGS}".split():
            alike[f"building={tag}"].append(record)
        elif found := next(filter(None, map(_UNLIVED.search, texts)), None):
            alike[found[0]].append(record)
    amended, are_counted = list(records), any(r.values.get(HOUSEHOLDS) for r in records)
    for word, own in alike.items():
        place = {"layer": own[0].layer, "shape": own[0].shape}
        signs = _of_use(word, own, are_counted)
        use = records.log.guess(BUILDING_USE, word, signs, "sensitive", **place)
        for record in own:
            shape = None if use == "left_out" else record.shape
            changed = _changed(record, {SENSITIVE: use == "sensitive"})
            amended[record.row] = replace(changed, shape=shape)
    records.amend(amended)


def _uses(records: Records) -> list[str]:
    """For each building, a cell that says it is no home, as ``用途=厂房``; else nothing."""
    table, uses = records.table, [""] * len(records)
    for index, heading in enumerate(table.headings):
        for row, cell in enumerate(table.column(index) if fields_named(heading, (_USE,)) else ()):
            text = "" if is_blank(cell) else folded(as_text(cell))
            if any(words.fullmatch(text) for words in (_STATED_UNLIVED, _STATED_DOUBTFUL, _GONE)):
                uses[row] = f"{heading}={text}"
                records.log.account.enter(Entry(table.title, heading, SENSITIVE.name, sample=text))
    return uses


def _of_use(word: str, records: list[Record], are_counted: bool) -> list[Sign]:
    said = tr("They are called “{word}”.").format(word=word)
    value = word.partition("=")[2]
    if _GONE.fullmatch(value):
        return [Sign(("sensitive", "left_out"), said)]
    if _STATED_UNLIVED.fullmatch(value):
        return [Sign("screen", said, is_proof=True)]
    if value in _DOUBTFUL_TAGS.split() or _STATED_DOUBTFUL.fullmatch(value):
        return [Sign(("sensitive", "screen"), said)]
    if word.startswith("building="):
        is_open = value in _NO_WALLS.split()
        return [Sign("left_out" if is_open else "screen", said, is_proof=True)]
    if are_counted:
        return [Sign("screen", said), Sign("screen", tr("Others have households, and they none."))]
    if all(shapely.area(record.shape) < _SMALLEST_HOUSE for record in records):
        return [Sign("screen", said), Sign("screen", tr("They are smaller than any house."))]
    # One word is not enough to leave a building unassessed.
    return [Sign(("sensitive", "screen"), said)]
