"""What a row of a table of ranges is: a bridge, a tunnel, a trough, or something that only crosses."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from ...schema.fields import inputs, route
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import folded
from ...schema.records import Record
from ...schema.text import later, tr

STRUCTURE = Question(
    "structure_kind",
    later("What a structure is"),
    {
        "viaduct": later("A bridge that carries the line"),
        "tunnel": later("A tunnel that the line runs through"),
        "trough": later("An open ramp between walls"),
        "across": later("A culvert, an underpass or a bridge over the line"),
        "plain": later("No structure: only its other fields hold"),
    },
)
_EITHER = ("viaduct", "across")
#: A name's last such word says what it is: 涵江大桥 is a bridge, and 大桥村涵洞 a culvert.
_WORDS: Sequence[tuple[str, str | tuple[str, ...]]] = (
    (r"u\s*[型形]?\s*槽|敞[开口]|开敞|trough|open[ _]ramp", "trough"),
    (r"隧道|隧洞|隧|明洞|棚洞|(?<!人行)地道桥?|暗埋|tunnel", "tunnel"),
    (r"跨线[特大中小]*桥|立交桥?|分离式?|上跨桥", _EITHER),
    (
        r"天桥|人行(?:桥|地道)|渡槽|涵洞?|通道(?!桥)|倒虹吸|盖板|圆管|culvert|over(?:pass|bridge)|footbridge",
        "across",
    ),
    (r"桥梁?|高架|bridge|viaduct", "viaduct"),
)
_WORD = re.compile("|".join(f"({words})" for words, _ in _WORDS))
#: Which of two roads is on top, in any cell of a row.
_CROSSINGS = {
    "across": re.compile(
        r"(?:主线|本线|本项目|正线)下穿|上跨(?:主线|本线|本项目|正线)|(?:被交[路道]?|支线)上跨|^下穿$"
    ),
    "viaduct": re.compile(r"(?:主线|本线|本项目|正线)上跨|(?:被交[路道]?|支线)下穿|^上跨$"),
}
#: The headings of columns that tell how a stretch is built, and the whole of such a cell.
_HOW_BUILT = re.compile("结构|工法|[型形]式|方[法式]|类型|[区分路]段|断面")
_BUILT_AS = {
    "trough": r"[东西南北]?侧?(?:明挖)?(?:u[型形]?槽|敞[开口]|开敞)+(?:段|式|结构)?",
    "tunnel": r"(?:地下|盾构|矿山|暗挖|暗埋|明挖(?:矩形|暗埋|区间|隧道)|顶管|tbm)(?:法|段|线|区间|隧道|车?站)*",
    "viaduct": r"高架(?:段|线|桥|区间|车?站)*",
    "plain": r"(?:地面|路基|路堤|路堑)(?:段|线|区间)?",
}
_SPANS = re.compile(r"([0-9]{1,3})\s*[-×x*]\s*([0-9]{1,3}(?:\.[0-9]+)?)")
#: The usual lengths in metres of each class of bridge: JTG B01's, widened for the rule by span.
_CLASSES = {"特大桥": (150, 1e5), "大桥": (40, 1200), "中桥": (20, 130), "小桥": (5, 50)}
#: In metres: a culvert's greatest span, and the length that nothing across a line has along it.
_CULVERT_SPAN, _LONGEST_ACROSS = 5.0, 150.0
#: Footbridges are seldom built over a line that is more metres above the ground.
_LOWEST_OVER = 4.0


def kind_named(text: str) -> str | tuple[str, ...] | None:
    """The readings that a name or a title allows; None if it has no such word."""
    text = folded(text)
    if re.search("桥涵|桥隧|桥梁?[、及和与].?[涵隧]|构造物", text):
        return None
    # A remark in brackets counts only for a trough, which its tunnel's name must not hide.
    found = list(_WORD.finditer(text))
    if any(word.lastindex == 1 for word in found):
        return "trough"
    found = list(_WORD.finditer(re.sub(r"\([^()]*\)", "", text))) or found
    return _WORDS[(found[-1].lastindex or 1) - 1][1] if found else None


def name_of(row: Record) -> str:
    """A structure's own name; empty if it has none."""
    return str(row[route.BRIDGE] or row[route.TUNNEL] or row[inputs.NAME] or "")


def _is_underpass(text: str, length: float) -> bool:
    """Whether a 通道 of so many metres is one in which a city road dips under a junction."""
    return "通道" in text and kind_named(text) == "across" and length > _LONGEST_ACROSS


def own_signs(row: Record, cells: Sequence[str], spans: str, length: float) -> list[Sign]:
    """What a row says of itself. ``spans`` is its cell such as 8-30, and ``length`` is in metres."""
    signs, name, said = [], name_of(row), tr("It is called “{text}”.")
    for reading, words in _CROSSINGS.items():
        if cell := next((cell for cell in cells if words.search(folded(cell))), None):
            signs.append(Sign(reading, tr("Its row says “{text}”.").format(text=cell)))
    if kind := kind_named(row[route.KIND] or ""):
        kind = "tunnel" if _is_underpass(row[route.KIND], length) else kind
        is_plain = len(row[route.KIND]) <= 3 or row[route.KIND].isascii()
        signs.append(Sign(kind, tr("Its kind is “{text}”.").format(text=row[route.KIND]), is_plain))
    if kind := kind_named(name):
        if _is_underpass(name, length):
            return [*signs, Sign("tunnel", said.format(text=name))]
        is_stretch = re.search("[~至—]|段$", folded(name)) and kind != "trough"
        signs.append(
            Sign(
                [*([kind] if isinstance(kind, str) else kind), "plain"] if is_stretch else kind,
                said.format(text=name),
            )
        )
    size = next((own for word, own in _CLASSES.items() if name.endswith(word)), None)
    long = tr("It is {length:.0f} m long.").format(length=length)
    if span := _SPANS.search(folded(spans)):
        is_culvert = float(span[2]) < _CULVERT_SPAN
        signs.append(
            Sign(
                "across" if is_culvert else _EITHER, tr("Its spans are {text}.").format(text=spans)
            )
        )
    if signs and length > _LONGEST_ACROSS and not any(sign.is_proof for sign in signs):
        signs.append(Sign(("viaduct", "tunnel", "trough", "plain"), long))
    elif size and size[0] <= length <= size[1]:
        signs.append(Sign(_EITHER, long))
    return signs


def built_signs(cells: Mapping[str, str]) -> list[Sign]:
    """What cells such as 盾构 or U型槽 say, by heading. A tunnel's row may be that of its open ramp."""
    signs = [
        Sign(reading, tr("Its row says “{text}”.").format(text=cell), is_proof=True)
        for heading, cell in cells.items()
        for reading, words in _BUILT_AS.items()
        if _HOW_BUILT.search(heading) and re.fullmatch(words, folded(cell).replace(" ", ""))
    ]
    return [sign for sign in signs if sign.readings == "trough"] or signs


def table_sign(row: Record, captions: Sequence[str], own: Sequence[Sign]) -> list[Sign]:
    """What the heading over a row's name says, or else a caption of its table."""
    if route.BRIDGE in row or route.TUNNEL in row:
        kind: str | tuple[str, ...] | None = "tunnel" if route.TUNNEL in row else "viaduct"
        why, is_declared = tr("Its name stands in the column for those."), True
    else:
        kind, caption = next(
            ((kind_named(text), text) for text in captions if kind_named(text)), (None, "")
        )
        why, is_declared = tr("Its table says “{text}”.").format(text=caption), False
    if kind is None:
        return []
    if all(
        any(sign.allows(word) for word in ([kind] if isinstance(kind, str) else kind))
        for sign in own
    ):
        is_doubted = (
            any(sign.allows("across") for sign in own) and kind_named(name_of(row)) == _EITHER
        )
        return [Sign(_EITHER if is_doubted else kind, why, is_declared and not is_doubted)]
    # A list of bridges holds those over the line too, and one of tunnels holds their ramps.
    wider = {"viaduct": _EITHER, "tunnel": ("tunnel", "trough")}
    return [Sign(wider.get(kind, kind) if isinstance(kind, str) else kind, why)]


def height_sign(height: float, name: str = "") -> list[Sign]:
    """What the line's mean height above the ground there, in metres, rules out."""
    if -3 < height < 2:
        return []
    why = tr("The line lies {height:+.0f} m from the ground there.").format(height=height)
    if height > _LOWEST_OVER and name.endswith("天桥"):
        # 通天桥 is a name like any other.
        return [Sign("viaduct", why)]
    return [
        Sign((*_EITHER, "plain") if height > 0 else ("tunnel", "trough", "across", "plain"), why)
    ]
