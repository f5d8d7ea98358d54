"""What a line's name says of it: 主线高架 and DL-主线设计中线 are both the main line."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..schema.parsing.values import folded

MAIN, SIDE_ROAD, RAMP, LINK = "main", "side_road", "ramp", "link"
#: The first that fits holds: 主线A匝道 is a ramp, and 高架辅路 a side road.
_ROLES = {
    RAMP: r"[匝闸]道|(?<![a-z])(?:ramps?|slip ?roads?|zd)(?![a-z])",
    LINK: r"连接线|支线|(?<![a-z])(?:link(?: road)?|ljx)(?![a-z])",
    SIDE_ROAD: r"[辅铺][路道]|集散车?道|地面(?:道路|系统|层)|(?:side|service|frontage) ?roads?",
    MAIN: r"主线|正线|主路|主道|主车道|高架|(?<![a-z])main(?: ?line| road)?(?![a-z])",
}
_SEVERAL = re.compile(r"主辅|(?:主线|主路|高架).?[及和与含+、/].*(?:辅|地面|匝道)")
_CAD_PREFIX = re.compile(r"^(?:dl|rd|lx|road)[-_ ]+|^[0-9]+[-_]")
_MARK = r"(?<![a-z0-9])([a-z]{1,2}[0-9]?|[0-9]{1,2})(?![a-z0-9])"
_SIDE = re.compile(
    r"([左右])(?:侧|半?幅|线|边|(?=辅)|$)|([东西南北])(?:侧|半?幅|边)|(?:^|(?<=[(_ -]))([东西南北])(?=辅|\)|$)"
    r"|(?<![a-z])(left|right|east|west|south|north)(?![a-z])"
)
_SIDES = dict(zip("左右东西南北", ("left", "right", "east", "west", "south", "north")))
#: Words that any line's name may have.
_PADDING = re.compile(
    r"中心线|中线|设计线?|道路|路线|线路|平面|地面|[两双]侧|各|本项目|本工程|拟建|新建|桥$|段$|号|"
    r"cent(?:re|er) ?line|(?<![a-z])(?:road|zx|cl)(?![a-z])|[\W_]"
)


@dataclass(frozen=True)
class LineName:
    """Each part is empty where the name does not say."""

    #: `MAIN`, `SIDE_ROAD`, `RAMP` or `LINK`.
    role: str = ""
    #: A ramp's letter or number.
    mark: str = ""
    #: ``left``, ``right``, or a point of the compass.
    side: str = ""
    #: What is left, such as the road's own name.
    core: str = ""

    @property
    def is_branch(self) -> bool:
        """Whether it is a side road, a ramp or a link road."""
        return self.role not in ("", MAIN)

    def filled_from(self, other: LineName) -> LineName:
        """With what another name of the same line adds."""
        added = {part: getattr(self, part) or getattr(other, part) for part in ("role", "mark")}
        return replace(self, side=self.side or other.side, **added)

    def shares_core(self, other: LineName) -> bool:
        """Whether both have a name of their own, and the one holds the other."""
        short, long = sorted((self.core, other.core), key=len)
        pattern = (
            rf"(?<![a-z0-9]){re.escape(short)}(?![0-9])" if short.isascii() else re.escape(short)
        )
        return len(short) > 1 and not short.isdigit() and bool(re.search(pattern, long))

    def likeness(self, line: LineName) -> int:
        """In how many parts a row's name agrees with a line's; 0 if they disagree in any."""
        parts = [(self.mark, line.mark), (self.side, line.side)]
        if (self.role or MAIN) != (line.role or MAIN) or any(a and b and a != b for a, b in parts):
            return 0
        if self.core and line.core and not self.shares_core(line) and self.role != MAIN:
            return 0
        agreed = sum(bool(a and b) for a, b in parts) + self.shares_core(line)
        return agreed + bool(self.role) + bool(self.role and line.role)


@lru_cache(maxsize=4096)
def line_name(text: str) -> LineName:
    """The parts of the name of a line, of a CAD layer, or of what a row is for."""
    # What a line crosses is not what it is.
    rest = re.split("[上下]?[跨穿]", _CAD_PREFIX.sub("", folded(text)))[0]
    if _SEVERAL.search(rest):
        return LineName(core=rest)
    role = next((own for own, words in _ROLES.items() if re.search(words, rest)), "")
    side = _SIDE.search(rest)
    word = next(filter(None, side.groups())) if side else ""
    rest = re.sub("|".join(_ROLES.values()), " ", _SIDE.sub(" ", rest))
    marks = re.findall(_MARK, rest) if role == RAMP else []
    mark = marks[-1] if marks else ""
    rest = re.sub(_MARK, " ", rest) if mark else rest
    return LineName(role, mark, _SIDES.get(word, word), _PADDING.sub("", rest.strip()))
