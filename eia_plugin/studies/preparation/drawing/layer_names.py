"""What the name of a CAD layer suggests. A name is one sign, and never settles a guess alone."""

from __future__ import annotations

import re

from ....schema.parsing.values import folded

#: The usual names, CASS's among them, in the order in which they hold.
_USUAL = {
    "terrain": r"^(dgx|gcd|dsx)|等高线|高程|标高|计曲线|首曲线|contour|spot",
    "labels": r"注记|标注|文字|地名|村名|路名|层数|桩号|里程|百米|公里|^zj|zj$|label|text|anno|chainage|station",
    "unused": r"边线|红线|边界|用地|坡脚|坡顶|导线|切线|交点|图框|图例|管线|电力|"
    r"[河渠水](?!\w*(路|街|大道|高速|房|建筑))|edge|frame|legend",
    "other_roads": r"(现状|既有|原有|被交|相交|交叉|地方)\w*[路道线]|老路|旧路|^dlzx|existing|other|cross",
    "roads": r"中线|中心线|设计线|^路线$|^线路$|线位|主线|匝道|辅[路道]|[左右]线|"
    r"(^|[-_ ])(zx|zxx|cl)$|cent(re|er)|cntr|axis|alignment",
    "buildings": r"^jmd|^fw|房屋|建筑|居民地|民房|住宅|build|bldg|house",
}
_SUPERSEDED = re.compile(
    r"作废|废弃|废除|删除|备份|比较|比选|旧方案|原方案|旧版|原设计|(?<![a-z])(old|bak|void)(?![a-z])"
)
#: Words by which a layer of that role holds something else as well, or instead.
_DOUBTFUL = {
    "buildings": re.compile("拆|规划|拟建|新建|轴|退|控制|附属|围墙|plan|demo"),
    "terrain": re.compile("设计|路面|桥|轨|管|井|顶|底|水|建筑|房|design"),
}
#: All that the name of a layer of the project's centrelines usually has, besides letters and digits.
_ROAD_WORDS = re.compile(
    "中心线|中线|设计|道路|公路|高速|快速|路线|线路|线位|平面|主线|主路|正线|匝道|辅路|辅道|高架|地面|连接|互通|推荐|"
    "新建|拟建|轨道|地铁|铁路|[左右东西南北上下][线幅侧行]?|[道路线及与和]|桩号"
)
_SIDE_ROAD = re.compile(r"辅[路道]|side|frontage|service")


def own_name(layer: str) -> str:
    """A layer's name for comparing, without that of the external reference that it came from."""
    return re.split(r"\||\$[0-9]+\$", folded(layer))[-1]


def roles_named(layer: str) -> list[str]:
    """The roles that a name speaks for, the likeliest first; none for a name that is not usual."""
    name = own_name(layer)
    found = [role for role, words in _USUAL.items() if re.search(words, name)]
    if found and is_superseded(layer):
        return ["unused"]
    if "unused" in found:
        return found[: found.index("unused") + 1]
    return [role for role in found if role != "roads" or "other_roads" not in found]


def is_superseded(layer: str) -> bool:
    """Whether a name marks a discarded design, or one that is only for comparison."""
    return bool(_SUPERSEDED.search(folded(layer)))


def is_plain(layer: str, role: str) -> bool:
    """Whether a name says its role and nothing else: 道路中线 does, and 护栏中线 does not."""
    name = own_name(layer)
    if role == "roads":
        # A layer that is called only 辅路 may hold the kerbs.
        is_kerbs = is_side_road(layer) and not re.search("中线|中心线|设计线|zx|cl|cent", name)
        return _ROAD_WORDS.sub("", name).isascii() and not is_kerbs
    return role not in _DOUBTFUL or not _DOUBTFUL[role].search(name)


def is_side_road(layer: str) -> bool:
    """Whether a name is that of the roads beside a main line."""
    return bool(_SIDE_ROAD.search(own_name(layer)))


def names_prefix(layer: str, prefix: str) -> bool:
    """Whether a name has the letter of a chainage's prefix: A匝道 and AK, or 左线 and ZDK."""
    name, letter = own_name(layer), prefix[:1].lower()
    if prefix in ("K", "DK"):
        return bool(re.search("主线|正线|main", name))
    word = {"z": "左", "y": "右", "f": "辅", "l": "连接"}.get(letter, letter)
    return (not word.isascii() and word in name) or bool(
        re.search(f"(?<![a-z]){re.escape(letter)}k?(?![a-z])", name)
    )
