"""The fields of roads. Those that come by class and period are indexed [period][class]."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ..field import Field, Kind
from ..parsing.values import Doubt, ParsedField, UnreadableError, folded, read_choice
from ..text import later
from .inputs import LINE_FIELDS

_PERIODS = (("day", "昼间"), ("night", "夜间"))
_CLASSES = (("s", "小型车"), ("m", "中型车"), ("l", "大型车"))


def _by_class(
    prefix: str,
    labels: tuple[str, ...],
    unit: str,
    words: tuple[str, ...],
    hints: tuple[str, str] = ("", ""),
    **limits: Any,
) -> tuple[tuple[Field, ...], ...]:
    return tuple(
        tuple(
            Field(
                f"{prefix}{letter}_{period}",
                labels[3 * row + column],
                unit,
                spellings=" ".join(
                    f"{when}{name}{word} {name}{when}{word}"
                    for name in (what, what.replace("型", ""))
                    for word in words
                ),
                hints=hints[row],
                **limits,
            )
            for column, (letter, what) in enumerate(_CLASSES)
        )
        for row, (period, when) in enumerate(_PERIODS)
    )


FLOWS = _by_class(
    "q",
    (
        later("Small vehicles, day"),
        later("Medium vehicles, day"),
        later("Large vehicles, day"),
        later("Small vehicles, night"),
        later("Medium vehicles, night"),
        later("Large vehicles, night"),
    ),
    "veh/h",
    ("", "流量", "车流量", "交通量"),
    ("大型 中型 货车 重型 heavy truck hgv", "夜 night"),
    ways=2,
    usual=(0, 20000),
    least=0,
    most=1e5,
    default=0.0,
)
SPEEDS = _by_class(
    "v",
    (
        later("Speed, small, day"),
        later("Speed, medium, day"),
        later("Speed, large, day"),
        later("Speed, small, night"),
        later("Speed, medium, night"),
        later("Speed, large, night"),
    ),
    "km/h",
    ("车速", "速度", "平均车速"),
    usual=(8, 140),
    least=0,
    most=250,
)
MEASURED = _by_class(
    "l0",
    (
        later("Measured L0, small, day"),
        later("Measured L0, medium, day"),
        later("Measured L0, large, day"),
        later("Measured L0, small, night"),
        later("Measured L0, medium, night"),
        later("Measured L0, large, night"),
    ),
    "dB",
    ("源强",),
    least=30,
    most=120,
)
ARTICULATED = (
    Field("qa_day", "Articulated among the large, day", "veh/h", least=0, most=1e5),
    Field("qa_night", "Articulated among the large, night", "veh/h", least=0, most=1e5),
)

PCU = Field(
    "pcu",
    "Daily traffic",
    "pcu/d",
    spellings="交通量 日交通量 标准车流量 折算交通量 日均交通量 年平均日交通量 预测交通量 交通量预测",
    least=0,
    most=2e6,
    usual=(100, 400000),
    ways=2,
)
AADT = Field(
    "aadt",
    "Daily vehicles",
    "veh/d",
    spellings="日车流量 自然车流量 绝对交通量",
    least=0,
    most=2e6,
    usual=(50, 300000),
    ways=2,
)
PCU_PEAK = Field(
    "pcu_peak",
    "Traffic in the peak hour",
    "pcu/h",
    spellings="高峰小时交通量 高峰小时流量 高峰小时 高峰交通量 高峰小时车流量 设计小时交通量",
    least=0,
    most=1e5,
    usual=(10, 30000),
    ways=2,
)
VEH_PEAK = Field(
    "veh_peak",
    "Vehicles in the peak hour",
    "veh/h",
    spellings="高峰小时自然车流量 高峰小时绝对交通量",
    least=0,
    most=1e5,
    usual=(5, 30000),
    ways=2,
)
PEAK_SHARE = Field(
    "peak_share",
    "Peak hour's share of the day",
    spellings="高峰小时系数 高峰小时比例 高峰系数",
    least=0.01,
    most=50,
    default=0.1,
    remark="A fraction or per cent",
)
MIX = (
    Field("mix_s", "Share of small vehicles", spellings="小型车比例", least=0, most=100),
    Field("mix_m", "Share of medium vehicles", spellings="中型车比例", least=0, most=100),
    Field("mix_l", "Share of large vehicles", spellings="大型车比例", least=0, most=100),
    Field(
        "mix_a",
        "Share of articulated vehicles",
        spellings="汽车列车比例 拖挂车比例",
        least=0,
        most=100,
    ),
)
DAY_SHARE = Field(
    "day_share",
    "Daytime share",
    spellings="昼间系数 昼间比例",
    least=0,
    most=100,
    remark="A fraction or per cent",
)

V_DESIGN = Field(
    "v_design",
    "Design speed",
    "km/h",
    spellings="设计速度 设计车速 设计时速 计算行车速度",
    least=0,
    most=250,
    remark="Required where a class with traffic has no speed",
    usual=(10, 130),
)
LANES = Field(
    "lanes",
    "Lanes",
    kind=Kind.INTEGER,
    spellings="车道数 车道 车道数量 车道规模",
    least=0,
    most=30,
    remark="In both directions",
    usual=(1, 16),
    ways=2,
    hints="车道 lane",
)
MEDIAN = Field(
    "median",
    "Median width",
    "m",
    spellings="中央分隔带 中分带宽度 中央分隔带宽度 中分带",
    least=0,
    most=150,
    default=0.0,
    hints="分隔带 中分带 隔离带",
)


@dataclass(frozen=True, eq=False)
class _ClassField(ParsedField):
    """Designs say more than the class, as in 一级公路兼城市快速路. The first that is named holds."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> str:
        with suppress(UnreadableError):
            return read_choice(value, self)
        words = {
            "expressway": "高速",
            **{f"class{n}": f"{word}级公路" for n, word in enumerate("一二三四", 1)},
            "urban_express": "快速[路道]",
            "arterial": "主干[路道]",
            "secondary": "次干[路道]",
            "local": "支路",
            "side_road": "辅[路道]",
            "ramp": "匝道",
        }
        found = {w: at.start() for w, own in words.items() if (at := re.search(own, str(value)))}
        if not found or re.search("主线|主路|[/;；]", str(value)):
            return read_choice(value, self)
        return "ramp" if "ramp" in found else min(found, key=found.__getitem__)


ROAD_CLASS = _ClassField(
    "road_class",
    "Road class",
    kind=Kind.CHOICE,
    spellings="道路等级 公路等级 技术等级 道路级别 道路类别",
    choices={
        "expressway": "motorway 高速 高速公路",
        "class1": "一级 一级公路",
        "class2": "二级 二级公路",
        "urban": "城市道路",
        "urban_express": "快速路 城市快速路 快速干道",
        "arterial": "主干路 城市主干路 主干道",
        "secondary": "次干路 城市次干路 次干道",
        "local": "支路 城市支路",
        "side_road": "辅路 辅道 地面辅路",
        "ramp": "匝道 互通匝道 立交匝道",
        "class3": "三级 三级公路",
        "class4": "四级 四级公路",
    },
    captions={
        "expressway": later("Expressway"),
        "class1": later("Class 1 highway"),
        "class2": later("Class 2 highway"),
        "urban": later("Urban road"),
        "urban_express": later("Urban expressway"),
        "arterial": later("Arterial road"),
        "secondary": later("Secondary arterial road"),
        "local": later("Local street"),
        "side_road": later("Side road"),
        "ramp": later("Ramp"),
        "class3": later("Class 3 highway"),
        "class4": later("Class 4 highway"),
    },
    hints="等级",
)


@dataclass(frozen=True, eq=False)
class _SurfaceField(ParsedField):
    """Designs name the mix too, as in SMA-13沥青混凝土."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> str:
        words = {
            "low_noise": "低噪|降噪|排水|多孔|ogfc|pac-",
            "asphalt": "沥青|sma-|ac-",
            "concrete": "水泥",
        }
        found = (word for word, signs in words.items() if re.search(signs, folded(str(value))))
        return next(found, None) or read_choice(value, self)


SURFACE = _SurfaceField(
    "surface",
    "Road surface",
    kind=Kind.CHOICE,
    spellings="路面 路面类型 路面结构 路面材料",
    choices={
        "asphalt": "沥青 沥青路面 沥青混凝土 沥青混凝土路面 沥青砼 沥青砼路面 改性沥青 sma paved",
        "concrete": "cement 水泥 水泥路面 水泥混凝土 水泥混凝土路面 混凝土 水泥砼 水泥砼路面 concrete:plates",
        "low_noise": "porous 低噪声 低噪声路面 降噪路面 ogfc 多孔沥青 排水沥青 低噪声沥青",
    },
    default="asphalt",
    captions={
        "asphalt": later("Asphalt concrete"),
        "concrete": later("Cement concrete"),
        "low_noise": later("Low-noise surface"),
    },
    hints="路面 面层 pavement",
)
LAW = Field(
    "law",
    "Spreading law",
    kind=Kind.CHOICE,
    spellings="距离衰减",
    choices={"auto": "自动", "10lg": "10 lg10", "15lg": "15 lg15"},
    remark="The run's, if not given",
)
RAMP = Field(
    "ramp",
    "Interchange ramp",
    kind=Kind.YES_NO,
    spellings="匝道",
    remark="Fixes the speeds under jtg",
)
CAPACITY = Field(
    "capacity",
    "Capacity",
    "pcu/h",
    spellings="通行能力",
    least=1,
    most=1e5,
    remark="Of one lane, or of a whole class 2 highway; worked out if not given",
)
SHOULDER = Field(
    "shoulder", "Shoulder width", "m", spellings="路肩宽度", least=0, most=10, default=0.75
)
DIR_SPLIT = Field(
    "dir_split",
    "Busier direction's share",
    "%",
    spellings="方向分布",
    least=1,
    most=100,
    default=50.0,
)
LEFT_SHARE = Field(
    "left_share",
    "Left carriageway's share",
    "%",
    spellings="左幅比例 左幅交通量比例",
    least=0,
    most=100,
    remark="Of the traffic, looking from the first vertex to the last; a half, if not given",
)
FRICTION = Field(
    "friction",
    "Roadside friction grade",
    kind=Kind.INTEGER,
    spellings="横向干扰等级",
    least=1,
    most=5,
    default=1,
)

HOURLY_FIELDS = (*FLOWS[0], *FLOWS[1], *ARTICULATED)
#: The ways to give a day's traffic.
TOTALS = (PCU, AADT, PCU_PEAK, VEH_PEAK)
#: What turns a total into flows.
SHARES = (*MIX, DAY_SHARE, PEAK_SHARE)
DAILY_FIELDS = (PCU, AADT, *MIX, DAY_SHARE, PCU_PEAK, PEAK_SHARE)
LINING = Field(
    "lining",
    "Absorption of a tunnel's lining",
    spellings="衬砌吸声系数 隧道吸声系数 洞壁吸声系数",
    least=0,
    most=1,
    default=0.1,
)
ROAD_FIELDS = (
    *LINE_FIELDS,
    *HOURLY_FIELDS,
    *DAILY_FIELDS,
    *SPEEDS[0],
    *SPEEDS[1],
    V_DESIGN,
    LANES,
    MEDIAN,
    ROAD_CLASS,
    SURFACE,
    LAW,
    RAMP,
    CAPACITY,
    SHOULDER,
    DIR_SPLIT,
    FRICTION,
    *MEASURED[0],
    *MEASURED[1],
    LINING,
    VEH_PEAK,
    LEFT_SHARE,
)

# What preparing a road adds

EMISSIONS = _by_class(
    "e",
    (
        later("Emission L0, small, day"),
        later("Emission L0, medium, day"),
        later("Emission L0, large, day"),
        later("Emission L0, small, night"),
        later("Emission L0, medium, night"),
        later("Emission L0, large, night"),
    ),
    "dB",
    (),
)
CAPACITIES = (
    Field("cap_day", "Capacity, day", "pcu/h"),
    Field("cap_night", "Capacity, night", "pcu/h"),
)
LOADS = (Field("vc_day", "V/C, day"), Field("vc_night", "V/C, night"))
PREPARED_ROAD_FIELDS = (*CAPACITIES, *LOADS, *EMISSIONS[0], *EMISSIONS[1])

# What the terms table repeats of a road

TERM_FACTS = (
    Field("qs", "Small vehicles", "veh/h"),
    Field("qm", "Medium vehicles", "veh/h"),
    Field("ql", "Large vehicles", "veh/h"),
    Field("vs", "Speed, small", "km/h"),
    Field("vm", "Speed, medium", "km/h"),
    Field("vl", "Speed, large", "km/h"),
    Field("l0s", "Emission L0, small", "dB"),
    Field("l0m", "Emission L0, medium", "dB"),
    Field("l0l", "Emission L0, large", "dB"),
)
_CURVES = dict.fromkeys(("high", "low", "urban", "measured"), "")
TERM_CURVES = (
    Field("curve_s", "Emission curve, small", kind=Kind.CHOICE, choices=_CURVES),
    Field("curve_m", "Emission curve, medium", kind=Kind.CHOICE, choices=_CURVES),
    Field("curve_l", "Emission curve, large", kind=Kind.CHOICE, choices=_CURVES),
)
TERM_LAW = Field("law", "Factor of the distance term", kind=Kind.INTEGER)
