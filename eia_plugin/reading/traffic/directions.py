"""Directions of travel, and the side of a road on which each runs. Traffic keeps to the right.

◀── left ──   下行, 左幅       A line's axis runs up its chainage, or else as it is drawn.
── axis ──▶
── right ─▶   上行, 右幅
"""

from __future__ import annotations

import math
import re

from ...schema.guessing.questions import Sign
from ...schema.parsing.values import folded
from ...schema.text import tr

LEFT, RIGHT = "left", "right"
Vector = tuple[float, float]
_POINTS = {"东": (1, 0), "西": (-1, 0), "南": (0, -1), "北": (0, 1)}
_ENGLISH = {"east": "东", "west": "西", "south": "南", "north": "北", "bound": "行", " to ": "向"}
_POINT = "([东西][南北]|[东西南北])"
_HEADING = re.compile(
    rf"(?:[由自从]?{_POINT}?\s*(?:[向往至到→—-]|->)\s*{_POINT}|{_POINT}[行向])(?:方向)?"
)
_LYING = re.compile(rf"{_POINT}(?:侧|半?幅|边)?(?:辅[路道])?")
#: Such as W→E.
_LETTERS = re.compile(r"\b([nsew])\s*(?:[→—-]|->)\s*([nsew])\b")
_OF_LETTER = dict(zip("nsew", "北南东西"))
_BY_CHAINAGE = {RIGHT: "右|right|上行|正向|顺桩|大桩号", LEFT: "左|left|下行|反向|逆桩|小桩号"}
_BOTH = re.compile("双向|双幅|全幅|断面|[合总小]计|上下行|both|two.?way|total")
_ONE = re.compile("单向|单幅|半幅|单侧|单方向|one.?way")
#: The cosine of the widest angle between a road and a point of the compass that it is named by.
_ALONG = 0.35


def ways_of(direction: str) -> int:
    """2 for both directions together, 1 for either alike, and 0 for a direction of its own."""
    text = folded(direction)
    return 2 if _BOTH.search(text) else 1 if _ONE.fullmatch(text) else 0


def _towards(point: str) -> Vector:
    x, y = (sum(_POINTS[letter][axis] for letter in point) for axis in (0, 1))
    return x / math.hypot(x, y), y / math.hypot(x, y)


def signs_of_side(direction: str, axis: Vector, has_chainage: bool) -> list[Sign]:
    """For `LEFT` or `RIGHT` of an axis of unit length. There are none where nothing tells."""
    text = folded(direction)
    for english, word in _ENGLISH.items():
        text = text.replace(english, word)
    text = _LETTERS.sub(lambda own: f"{_OF_LETTER[own[1]]}向{_OF_LETTER[own[2]]}", text)
    # One of its parts may tell, as in 西向东(南辅路) or 进城(东行).
    parts = [part.strip() for part in re.split("[(),/]", text)]
    heading, lying = (
        next(filter(None, map(words.fullmatch, parts)), None) for words in (_HEADING, _LYING)
    )
    if heading or lying:
        x, y = _towards(heading[2] or heading[3] if heading else lying[1] if lying else "")
        right = x * axis[0] + y * axis[1] if heading else x * axis[1] - y * axis[0]
        why = tr("“{direction}” is by the compass, and the line runs at {bearing:.0f}°.").format(
            direction=direction, bearing=math.degrees(math.atan2(*axis)) % 360
        )
        return [Sign(RIGHT if right > 0 else LEFT, why, True)] if abs(right) > _ALONG else []
    side = next((side for side, words in _BY_CHAINAGE.items() if re.search(words, text)), "")
    if not (side and has_chainage):
        return []
    why = tr("“{direction}” is by the chainage.").format(direction=direction)
    # Which way is “up” is a custom, and not everyone's.
    return [Sign(side, why, bool(re.search("[左右]|桩|left|right", text)))]
