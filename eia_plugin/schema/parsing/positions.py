"""Where at a monitoring site a reading was taken, as its words say: 5F, 十五层, 室内, 无列车."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..field import Field, Kind
from ..text import tr
from .values import UnreadableError, folded, read_value

_DIGITS = "一二三四五六七八九"
_COUNT = rf"[0-9]{{1,3}}|[{_DIGITS}]?十[{_DIGITS}]?|[{_DIGITS}首底]"
_FLOOR = rf"(?<![a-z0-9~～〜至{_DIGITS}十])第?({_COUNT})\s*(?:f(?![a-z0-9])|层|楼)"
#: A floor as the heading of a column, or as the name of a sheet.
FLOOR_ACROSS = _FLOOR
#: In a name, a floor comes last or before such words. 6层住宅 is a building of six storeys.
_IN_NAME = re.compile(
    rf"[\s_(（-]*{_FLOOR}[)）]?(?=$|[\s,，;；(（_-]|窗|室[内外]|阳台|户外|处|外|临|测点)",
    re.IGNORECASE,
)
_ALONE = re.compile(
    rf"(?:f|floor|第)?\s*({_COUNT})(?:\.0+)?\s*(?:f|层|楼|(?:st|nd|rd|th)?\s*floor)?"
)
_INDOORS = re.compile(r"室内(?!外)|\bindoors?\b")
_OUTDOORS = re.compile(r"室外|户外|窗外|\boutdoors?\b")
_NO_TRAIN = re.compile(r"(?:无|不含|没有|不通过)(?:列车|火车)|\b(?:no|without) trains?\b")
_TRAIN = re.compile(r"(?:有|含)(?:列车|火车)|列车通过|\bwith trains?\b")
_YES_OR_NO = Field("", "", kind=Kind.YES_NO)
_TOP_FLOOR = 400


@dataclass(frozen=True)
class Position:
    """Each is None where nothing is said of it."""

    floor: int | None = None
    indoor: bool | None = None
    #: Whether trains passed during the reading.
    trains: bool | None = None

    def otherwise(self, other: Position) -> Position:
        """This position, with what it leaves open taken from another."""
        return Position(
            self.floor or other.floor,
            other.indoor if self.indoor is None else self.indoor,
            other.trains if self.trains is None else self.trains,
        )


def _number(count: str) -> int:
    if count.isascii():
        return int(count)
    tens, ten, ones = count.rpartition("十")
    value = {digit: n for n, digit in enumerate(_DIGITS, 1)} | {"首": 1, "底": 1}
    return 10 * value.get(tens, 1) * bool(ten) + value.get(ones, 0)


def position_in(text: str) -> Position:
    """What a site's name or description says."""
    text = folded(text)
    floors = _IN_NAME.findall(text)
    return Position(
        _number(floors[-1]) or None if floors else None,
        False if _OUTDOORS.search(text) else True if _INDOORS.search(text) else None,
        False if _NO_TRAIN.search(text) else True if _TRAIN.search(text) else None,
    )


def without_floor(name: str) -> str:
    """The name that a site's floors share: N1 for N1-5F, and for N1（室内）."""
    bare = re.sub(r"[\s_(（-]*室[内外][)）]?$", "", name)
    if found := list(_IN_NAME.finditer(bare)):
        bare = bare[: found[-1].start()]
    return bare or name


def read_floor(text: str) -> int:
    """The floor, from 1, in a cell that is meant to hold one."""
    alone = _ALONE.fullmatch(folded(text))
    floor = _number(alone[1]) if alone else position_in(text).floor
    if folded(text) in ("地面", "ground", "g", "gf"):
        return 1
    if (
        not floor
        or floor > _TOP_FLOOR
        or re.match(r"-|负|地下|[0-9]+f?[-~、,/][0-9]", folded(text))
    ):
        raise UnreadableError(tr("Write one floor above the ground, such as 5, 5F or 5层."))
    return floor


def read_indoor(text: str) -> bool:
    """Whether a cell says indoors: yes, no, 室内 or 室外."""
    said = position_in(text).indoor
    try:
        return bool(read_value(text, _YES_OR_NO, lambda _: None)) if said is None else said
    except UnreadableError:
        raise UnreadableError(tr("Write yes or no, or else 室内 or 室外.")) from None


def position_name(
    site: str, floor: int | None = None, indoor: bool | None = None, trains: bool | None = None
) -> str:
    """A site's name, with whatever it does not itself say of a position there."""
    said = position_in(site)
    parts = [
        floor and floor != said.floor and tr("{floor}F").format(floor=floor),
        indoor and not said.indoor and tr("indoors"),
        trains not in (None, said.trains) and (tr("with trains") if trains else tr("no train")),
    ]
    return " ".join([site, *(part for part in parts if isinstance(part, str))])
