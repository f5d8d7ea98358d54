"""What the names and descriptions of monitoring sites say: a floor, indoors, beside the road."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ...geometry.receptors import floor_at
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import monitoring as fields
from ...schema.guessing.guesses import key_of
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.positions import Position, position_in, without_floor
from ...schema.records import Record
from ...schema.table import name_in
from ...schema.text import later, tr

FLOOR_WORDS = Question(
    "site_floors",
    later("What words such as 5F say of the sites"),
    {"floor": later("The floor of the reading"), "nothing": later("Nothing")},
)
INDOOR_WORDS = Question(
    "site_indoors",
    later("Where the sites that say 室内 are"),
    {"indoors": later("Indoors"), "outdoors": later("Outdoors")},
)
SITE_ROLE = Question("site_role", later("The role of a monitoring site"), fields.ROLE.captions)
_WORDED = fields.SITE_FLOOR, fields.WHERE, inputs.NAME, fields.REMARK
_AWAY = re.compile("背景|本底|远离|不受|background", re.IGNORECASE)
_BESIDE = re.compile(
    "(?<!不)[临邻靠][近]?(路|街|公路|道路|铁路|轨道)|路[边侧肩旁]|首排|第一排|交通噪声|衰减断面|roadside|kerbside",
    re.IGNORECASE,
)


def _texts(record: Record, name: Any) -> tuple[str, ...]:
    return (str(name), *(record[field] for field in _WORDED if field in record))


@lru_cache(maxsize=1024)
def _position(texts: tuple[str, ...]) -> Position:
    found = Position()
    for text in texts:
        found = found.otherwise(position_in(text))
    return found


def worded_position(record: Record, name: Any) -> Position:
    """What a row says in its site's name, its description or its remark."""
    return _position(_texts(record, name))


def with_worded_positions(records: Sequence[Record], names: Sequence[Any]) -> list[Record]:
    """One table's rows, with the floor and the setting that only their words give."""
    said = [worded_position(record, name) for record, name in zip(records, names)]
    floors = [n for n, own in enumerate(said) if own.floor and fields.SITE_FLOOR not in records[n]]
    inside = [n for n, own in enumerate(said) if own.indoor and fields.SETTING not in records[n]]
    added: list[dict[Field, str]] = [{} for _ in records]

    def guessed(question: Question, row: int, taken: str, more: list[Sign]) -> bool:
        record, text = records[row], tr("A site is described as “{text}”.")
        signs = [Sign(taken, text.format(text=" ".join(_texts(record, names[row]))[:60])), *more]
        place = {"layer": record.layer, "shape": record.shape}
        return record.log.guess(question, name_in(record.layer), signs, taken, **place) == taken

    if floors:
        rows = [(records[n], without_floor(str(names[n])), said[n].floor) for n in floors]
        for row in floors if guessed(FLOOR_WORDS, floors[0], "floor", _of_floors(rows)) else ():
            added[row][fields.SITE_FLOOR] = str(said[row].floor)
    if inside:
        has_outdoors = any(own.indoor is False for own in said)
        more = [Sign("indoors", tr("Other rows say that they are outdoors."))] * has_outdoors
        for row in inside if guessed(INDOOR_WORDS, inside[0], "indoors", more) else ():
            added[row][fields.SETTING] = "yes"
    return [replace(r, values={**r.values, **own}) if own else r for r, own in zip(records, added)]


def _of_floors(rows: Sequence[tuple[Record, str, int | None]]) -> list[Sign]:
    """Each row comes with its place and the floor that its words give."""
    signs, spots = [], {(place, floor) for _, place, floor in rows}
    if len(spots) > len({place for place, _ in spots}):
        signs.append(Sign("floor", tr("One place has readings on several floors.")))
    heights = [
        abs(floor_at(height) - (floor or 0)) <= 1
        for record, _, floor in rows
        if (height := record.values.get(fields.SITE_HEIGHT) or record.values.get(inputs.HEIGHT))
    ]
    if heights and all(heights):
        signs.append(Sign("floor", tr("The sites' heights agree.")))
    return signs


def guess_role(name: Any, records: Sequence[Record], in_strip: bool) -> str | None:
    """For a site that has no role: one that its words or its place suggest; else None."""
    texts = " ".join(dict.fromkeys(text for record in records for text in _texts(record, name)))
    last, signs = records[-1], []
    if word := _AWAY.search(texts) or _BESIDE.search(texts):
        role = "background" if word.re is _AWAY else "existing"
        signs.append(Sign(role, tr("It is described as “{text}”.").format(text=texts[:60])))
    if in_strip:
        # By itself this changes nothing: as a background it gives the higher levels.
        roles = "existing" if signs else SITE_ROLE.readings
        signs.append(Sign(roles, tr("It lies in the class 4a strip of a road or a track.")))
    if signs and any(count in record for record in records for count in fields.COUNTS):
        signs.append(Sign("existing", tr("Traffic was counted there.")))
    is_usual = all(sign.readings == "background" for sign in signs)
    if is_usual and not last.log.guesses.answers.get(key_of(SITE_ROLE, str(name))):
        return None
    return last.log.guess(
        SITE_ROLE, str(name), signs, "background", layer=last.layer, shape=last.shape
    )
