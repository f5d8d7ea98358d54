"""The columns of a table of intersection points, and of a table of grade points."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later


def _length(name: str, label: str, words: str, symbols: str) -> Field:
    """A heading has one of the words, one of the symbols, or both, as in 切线长T."""
    named = [word + end for word in words.split() for end in ("", "度")[: 1 + word.endswith("长")]]
    both = [word + symbol for word in named for symbol in symbols.split()]
    return Field(name, label, "m", spellings=" ".join([*named, symbols, *both]))


def _main_point(name: str, label: str, words: str) -> Field:
    spellings = (word + end for word in words.split() for end in ("", "桩号", "里程", "点桩号"))
    return Field(name, label, "m", Kind.CHAINAGE, " ".join(spellings))


CORNER = Field(
    "pi",
    later("Intersection point"),
    kind=Kind.TEXT,
    spellings="交点号 交点编号 交点 交点名称 交点名 交点序号 jd jd号 ip pi_no",
)
CORNER_STAKE = _main_point(
    "pi_stake", later("Chainage of an intersection point"), "交点 jd pi_station pi_chainage"
)
TURN = Field(
    "turn",
    later("Deflection angle"),
    kind=Kind.TEXT,
    spellings="转角 转角值 偏角 偏角值 转向角 转角α 偏角α α deflection delta",
)
LEFT_TURN = Field(
    "turn_left",
    later("Deflection to the left"),
    kind=Kind.TEXT,
    spellings="左转角 左偏 左转 转角左 转角值左 偏角左 αz",
)
RIGHT_TURN = Field(
    "turn_right",
    later("Deflection to the right"),
    kind=Kind.TEXT,
    spellings="右转角 右偏 右转 转角右 转角值右 偏角右 αy",
)
CURVE_RADIUS = _length(
    "curve_r", later("Radius of a curve"), "半径 曲线半径 圆曲线半径 平曲线半径 radius", "r"
)
SPIRALS = _length(
    "spiral",
    later("Length of a spiral"),
    "缓和曲线长 缓和曲线 缓长 第一缓和曲线长 前缓和曲线长 前缓长 spiral_in",
    "ls ls1 l0 lo l1 lh lh1 l01",
)
SECOND_SPIRAL = _length(
    "spiral_out",
    later("Length of the second spiral"),
    "第二缓和曲线长 后缓和曲线长 后缓长",
    "ls2 l2 lh2 l02",
)
SPIRAL_PARAMETERS = _length(
    "spiral_a",
    later("Parameter of a spiral"),
    "缓和曲线参数 回旋线参数 第一缓和曲线参数 第二缓和曲线参数",
    "a1 a2",
)
TANGENTS = _length(
    "tangent", later("Tangent length"), "切线长 切线 第一切线长 第二切线长 竖曲线切线长", "t t1 t2"
)
CURVE_LENGTH = _length(
    "curve_len", later("Length of a curve"), "曲线长 曲线总长 平曲线长 曲线全长 竖曲线长", "l"
)
ARC_LENGTH = _length("arc_len", later("Length of an arc"), "圆曲线长", "ly lc")
EXTERNAL = _length("external", later("External distance"), "外距 外矢距 竖曲线外距", "e0")
#: The chainages of a curve's start, of its arc's start, its middle, its arc's end, and its end.
MAIN_POINTS = (
    _main_point("ts", later("Start of a curve"), "zh 直缓 第一缓和曲线起点 曲线起点"),
    _main_point(
        "sc",
        later("Start of an arc"),
        "hy zy 缓圆 直圆 圆曲线起点 第一缓和曲线终点 第一缓和曲线终点或圆曲线起点",
    ),
    _main_point("mc", later("Middle of a curve"), "qz 曲中 曲线中点 圆曲线中点"),
    _main_point(
        "cs",
        later("End of an arc"),
        "yh yz 圆缓 圆直 圆曲线终点 第二缓和曲线起点 第二缓和曲线起点或圆曲线终点",
    ),
    _main_point("st", later("End of a curve"), "hz 缓直 第二缓和曲线终点 曲线终点"),
)
CORNER_FIELDS = (
    *(CORNER, CORNER_STAKE, TURN, LEFT_TURN, RIGHT_TURN, CURVE_RADIUS, SPIRALS, SECOND_SPIRAL),
    *(SPIRAL_PARAMETERS, TANGENTS, CURVE_LENGTH, ARC_LENGTH, EXTERNAL, *MAIN_POINTS),
)

VERTICAL_RADIUS = _length(
    "v_radius",
    later("Radius of a vertical curve"),
    "竖曲线半径 竖曲线 凸 凹 凸曲线半径 凹曲线半径 凸形竖曲线半径 凹形竖曲线半径 凸曲线 凹曲线 "
    "半径凸 半径凹 竖曲线半径凸 竖曲线半径凹 竖曲线凸 竖曲线凹 凸型 凹型 凸形 凹形 竖曲线r 竖曲线半径r 凸曲线半径r 凹曲线半径r",
    "rv",
)
#: An altitude or a depth whose heading does not say of what.
SOME_LEVEL = Field(
    "some_level",
    later("Altitude or depth"),
    "m",
    spellings="高程 标高 z h 高程h 高程z altitude elevation level",
)
ALIGNMENT_FIELDS = (*CORNER_FIELDS, VERTICAL_RADIUS, SOME_LEVEL)
