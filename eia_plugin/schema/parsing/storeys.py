"""Reading a building's structure and storeys, as a survey drawing labels them: 砖2, 混6+1, 棚."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from .values import Doubt, ParsedField, folded, read_quantity

STRUCTURE_WORDS = (
    "钢筋混凝土",
    "钢混",
    "砖混",
    "砖木",
    "土木",
    "框架",
    "框剪",
    "剪力墙",
    "混凝土",
    "混合",
    "简易",
    "在建",
    *"砖混砼钢木土石简棚建破厕牲",
)
_COUNT = r"[0-9]{1,3}|[一二两三四五六七八九十]"
_LABEL = re.compile(
    rf"(?P<before>{'|'.join(STRUCTURE_WORDS)})?(?:结构|房)?"
    rf"(?:(?P<count>{_COUNT})[f层]?(?:(?P<sign>[+~〜至/-])(?P<more>-?(?:{_COUNT})))?[f层]?)?"
    rf"(?P<after>{'|'.join(STRUCTURE_WORDS)})?(?:结构|房)?"
)


@dataclass(frozen=True)
class Label:
    structure: str | None
    floors: int


def _count(text: str) -> int:
    return (
        int(text)
        if text.isascii()
        else 2
        if text == "两"
        else "一二三四五六七八九十".index(text) + 1
    )


def _above_ground(text: str) -> str:
    """Of 地上18层/地下2层, only 18层."""
    below = rf"[,;、/+(]?地下(?:{_COUNT})[f层]?[,;、/+)]?"
    return re.sub(f"{below}|地上", "", folded(text).replace(" ", ""))


def read_label(text: str) -> Label | None:
    """``6+1`` is seven storeys, and ``2~3`` three; after a minus or a slash come those underground."""
    found = _LABEL.fullmatch(_above_ground(text))
    if not found or not (found["before"] or found["after"] or found["count"]):
        return None
    floors = _count(found["count"] or "1")
    if found["more"] and not found["more"].startswith("-"):
        more = _count(found["more"])
        floors = floors + more if found["sign"] == "+" else max(floors, more)
    return Label(found["before"] or found["after"], floors)


def two_counts(text: str) -> tuple[int, str, int] | None:
    """The numbers of a label that has two above the ground, and ``+``, ``~``, ``-`` or ``/``."""
    found = _LABEL.fullmatch(_above_ground(text))
    if not found or not found["more"] or found["more"].startswith("-"):
        return None
    return _count(found["count"]), re.sub("[〜至]", "~", found["sign"]), _count(found["more"])


@dataclass(frozen=True, eq=False)
class StoreysField(ParsedField):
    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        label = read_label(value) if isinstance(value, str) else None
        return read_quantity(label.floors if label else value, self, doubt, unit)


def is_light(structure: str) -> bool:
    """Timber, earth and sheds; not brick and timber."""
    text = folded(structure)
    return bool(re.search("木|竹|简|棚|^土|timber|wood", text)) and not re.search(
        "砖|混|砼|brick", text
    )
