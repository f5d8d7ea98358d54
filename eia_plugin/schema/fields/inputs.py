"""The fields of the layers that all tools share."""

from __future__ import annotations

import re

from ..field import Field, Kind
from ..parsing.storeys import StoreysField
from ..text import later
from .bands import ABSORPTIONS

ID = Field("id", "Id", kind=Kind.ID, spellings="编号 路段编号 道路编号 建筑编号 敏感点编号")
NAME = Field(
    "name", "Name", kind=Kind.TEXT, spellings="名称 保护目标名称 敏感点名称 路名 道路名称 线路名称"
)
_YEAR = r"(?<![0-9])20[0-9]{2}(?![0-9])\s*年?"
_STAGE = "(?:运营|营运)?[初近中远]期"
_NOW = r"(?:现状年?|(?<![a-z])existing(?![a-z]))"
#: Such as 维持现状路面: beside a year, an option of the design.
_OPTION = r"(?!年)[\u4e00-\u9fff]+现状[\u4e00-\u9fff]*"
SCENARIO = Field(
    "scenario",
    "Scenario",
    kind=Kind.TEXT,
    spellings="情景 方案 年份 预测年 特征年 year 年度 设计年度 预测年份 预测年限 时期 评价年",
    across="|".join(
        (
            rf"(?:{_STAGE}|{_NOW}|{_OPTION})[\s_]*(?:\(\s*{_YEAR}\s*\)|{_YEAR})",
            rf"{_YEAR}[\s_]*(?:\((?:{_NOW}|{_OPTION})\)|{_NOW}|{_OPTION})",
            r"(?<![0-9])20[0-9]{2}(?![0-9])年?(?:\s*\(?[初近中远]期\)?)?",
            _STAGE,
            _NOW,
        )
    ),
)
_ANY_YEAR = r"(?:\d{4}\s*(?:年度?)?)?"
#: The names of the scenario that is today's traffic: the one word, with or without a year.
TODAY = re.compile(
    rf"^[\W_]*{_ANY_YEAR}[\W_]*(?:existing|现状年?)[\W_]*{_ANY_YEAR}[\W_]*$", re.IGNORECASE
)
#: The name of the one scenario of a run that has no table.
BASE = "base"
DERIVED = Field(
    "derived",
    "Worked out",
    kind=Kind.TEXT,
    remark="The values that a tool worked out, so that a later run does not take them as given",
)

# Any source line

ELEV = Field(
    "elev",
    "Surface above the ground",
    "m",
    spellings="路面高度 路基高度 轨面高度 相对高度 填挖高度 路基填挖高度 填挖高 填土高度",
    least=-500,
    most=500,
    default=0.0,
    remark="Of the road surface or rail head; negative below the ground",
    usual=(-150, 80),
    hints="z 高 深 height elev elevation depth h",
)
FORM = Field(
    "form",
    "Form",
    kind=Kind.CHOICE,
    spellings="形式 线路形式 路基形式 敷设方式 线路型式 敷设形式 道路形式",
    choices={
        "grade": "at_grade surface 地面 地面线 平路基 路基 地面段 路基段 地面道路 "
        "挡墙段 挡土墙段 引道 引道段 挡墙段引道 引道挡墙段 接线段 接地段",
        "embankment": "fill 路堤 填方 路堤段 填方段",
        "cutting": "cut 路堑 挖方 路堑段 挖方段",
        "viaduct": "bridge elevated 高架 高架线 高架桥 桥梁 桥 高架段 桥梁段 大桥 中桥 小桥 特大桥 "
        "跨线桥 跨线桥段 高架桥段 主线高架 匝道桥 主桥 引桥 引桥段",
        "tunnel": "underground 隧道 地下 地下线 地下段 隧道段 地道 暗埋段",
        "trough": "u_trough open_ramp U型槽 U形槽 U槽 U型槽段 U形槽段 U槽段 U型槽路基 U型槽敞开段 "
        "敞开段 敞开 敞开式 敞口段 开敞段 明挖敞开段 隧道敞开段 地道敞开段 敞开段U型槽",
    },
    remark="Embankment or cutting by the sign of elev, if not given",
    captions={
        "grade": later("At grade"),
        "embankment": later("Embankment"),
        "cutting": later("Cutting"),
        "viaduct": later("Viaduct"),
        "tunnel": later("Tunnel"),
        "trough": later("U-shaped trough"),
    },
    hints="形式 型式 敷设 桥隧 structure",
)
WIDTH = Field(
    "width",
    "Width",
    "m",
    spellings="宽度 路宽 路面宽度 路基宽度 桥宽 路幅宽度 路幅宽 路基宽 桥面宽度 桥梁宽度",
    least=0,
    most=200,
    usual=(2.5, 80),
    ways=2,
    hints="宽 width wid w",
)
PARAPET = Field(
    "parapet",
    "Parapet height",
    "m",
    spellings="护栏高度 防撞墙高度 挡板高度",
    least=0,
    most=20,
    default=0.0,
    usual=(0, 4),
    hints="护栏 防撞 挡板 栏板",
)
GRADIENT = Field(
    "gradient",
    "Gradient",
    "%",
    spellings="坡度 纵坡",
    least=-30,
    most=30,
    default=0.0,
    usual=(-13, 13),
    hints="坡 slope grad",
)
CHAIN0 = Field(
    "chain0",
    "Chainage at the first vertex",
    "m",
    Kind.CHAINAGE,
    "起点桩号 起点里程",
    least=-1e7,
    most=1e8,
    default=0.0,
    hints="桩号 里程 chainage station",
)
TRUNK = Field(
    "trunk",
    "Has a class 4a strip",
    kind=Kind.YES_NO,
    spellings="交通干线 干线",
    remark="Yes for expressways, class 1 and 2 highways and surface tracks, if not given",
)
PREFIX = Field(
    "prefix",
    "Chainage prefix",
    kind=Kind.TEXT,
    spellings="冠号 里程冠号 桩号前缀",
    remark="Such as YDK; the one that chain0 is written with, if not given",
)
PROJECT = Field(
    "project",
    "Part of the project",
    kind=Kind.YES_NO,
    spellings="本项目 本工程 是否本项目",
    remark="Yes, if not given. Other roads and tracks add to the predicted level, and get no measure",
    shares_name=True,
)
RISE = Field(
    "elev_rise",
    "Rise of elev along the line",
    "m",
    least=-500,
    most=500,
    remark="From the first vertex to the last; elev then holds in the middle",
)
SECTION = Field(
    "section",
    "Traffic section",
    kind=Kind.TEXT,
    spellings="路段 路段名称 区段 分段 区间 交路 路段起讫点 起讫点",
    across=r"(?:[^\s(]+\s*)?\(?[A-Z]*K[0-9]+\+[0-9.]+\s*[-~～—至]\s*[A-Z]*K[0-9]+\+[0-9.]+\)?",
)
SECTION_ENDS = (
    Field("sec_from", "Section's first chainage", "m", Kind.CHAINAGE),
    Field("sec_to", "Section's last chainage", "m", Kind.CHAINAGE),
)
CAD_LAYER = Field("cad_layer", "CAD layer", kind=Kind.TEXT)
#: What preparing a route, or importing it, gives its lines.
ROUTE_FIELDS = (RISE, SECTION, *SECTION_ENDS, CAD_LAYER)
LINE_FIELDS = (
    ID,
    NAME,
    ELEV,
    FORM,
    WIDTH,
    PARAPET,
    GRADIENT,
    CHAIN0,
    TRUNK,
    PREFIX,
    PROJECT,
    *ROUTE_FIELDS,
)

# Tracks and plant

HOURS_DAY = Field(
    "hrs_day",
    "Running hours, day",
    "h",
    spellings="昼间运营时间 昼间运行时间 昼间小时数 昼间小时",
    least=0,
    most=16,
    default=16.0,
    hints="昼间运 昼间工作 昼间作业 运行时 工作时 作业时 hours",
)
HOURS_NIGHT = Field(
    "hrs_night",
    "Running hours, night",
    "h",
    spellings="夜间运营时间 夜间运行时间 夜间小时数 夜间小时",
    least=0,
    most=8,
    hints="夜间运 夜间工作 夜间作业 运行时 工作时 作业时 hours",
)

# Buildings, parcels and receptors

ZONE = Field(
    "zone",
    "Zone class",
    kind=Kind.CHOICE,
    spellings="功能区 声功能区 声环境功能区 功能区类别 声环境功能区类别 声功能区类别 功能区划 声环境功能区划 执行标准",
    choices={
        "0": "0类 0类区 零类 class0",
        "1": "1类 1类区 一类 一类区 I I类 I类区 class1",
        "2": "2类 2类区 二类 二类区 II II类 II类区 class2",
        "3": "3类 3类区 三类 三类区 III III类 III类区 class3",
        "4a": "4a类 4a类区 四a类 IVa IVa类 class4a",
        "4b": "4b类 4b类区 四b类 IVb IVb类 class4b",
    },
    captions={
        "0": later("convalescence"),
        "1": later("homes, schools and hospitals"),
        "2": later("mixed"),
        "3": later("industry"),
        "4a": later("beside trunk roads and urban rail"),
        "4b": later("beside main-line rail"),
    },
    hints="功能 标准 zone zoning",
)


def _measured(name: str, label: str, spellings: str) -> Field:
    hints = (
        "背景 本底 background bg" if name.startswith("bg") else "现状 实测 监测 existing measured"
    )
    return Field(
        name, label, "dB", spellings=spellings, least=1, most=140, usual=(20, 85), hints=hints
    )


BG_LD = _measured(
    "bg_ld", later("Background, day"), "昼间背景值 背景值昼间 背景昼 昼间背景噪声 昼间本底值"
)
BG_LN = _measured(
    "bg_ln", later("Background, night"), "夜间背景值 背景值夜间 背景夜 夜间背景噪声 夜间本底值"
)
NOW_LD = _measured("now_ld", later("Existing level, day"), "昼间现状值 现状值昼间 现状昼")
NOW_LN = _measured("now_ln", later("Existing level, night"), "夜间现状值 现状值夜间 现状夜")
BACKGROUND, EXISTING = (BG_LD, BG_LN), (NOW_LD, NOW_LN)

BUILDING_HEIGHT = Field(
    "height",
    "Building height",
    "m",
    spellings="高度 建筑高度 楼高 限高 height_m 建筑物高度 房屋高度",
    most=9000,
    remark="3 m a storey, if not given",
    hints="高度 楼高 房高 height hgt",
)
FLOORS = StoreysField(
    "floors",
    "Storeys",
    spellings="层数 楼层数 楼层 floor storeys stories levels building:levels 建筑层数 地上层数 房屋层数 建筑物层数 结构层数",
    most=200,
    remark="The height over 3 m, rounded, if not given; else one",
    hints="层 floors storey lvl",
)
HOUSEHOLDS = Field("households", "Households", spellings="户数", least=0, most=1e5, hints="户")
STRUCTURE = Field(
    "structure",
    "Structure",
    kind=Kind.TEXT,
    spellings="结构 建筑结构 房屋结构 结构类型 结构形式",
    remark="Such as 砖混, 框架 or 木",
)
SENSITIVE = Field(
    "sensitive",
    "Sensitive",
    kind=Kind.YES_NO,
    spellings="敏感 是否敏感 敏感建筑",
    remark="Yes, if not given. Other buildings screen, and get no receptors",
    shares_name=True,
)
PLACE = Field("place", "Nearest place name", kind=Kind.TEXT)
ABSORB = Field(
    "absorb",
    "Absorption of the façades",
    spellings="吸声系数 立面吸声系数 墙面吸声系数",
    least=0,
    most=1,
    remark="0.1 if not given",
)
WALL_TL = Field(
    "wall_tl",
    "Transmission loss of the walls",
    "dB",
    spellings="隔声量 墙体隔声量 围护结构隔声量",
    least=0,
    most=80,
    remark="For a building with sources indoors, which is then not sensitive unless it says so",
    usual=(5, 60),
)
ROOM_ALPHA = Field(
    "room_alpha",
    "Mean absorption indoors",
    spellings="室内吸声系数 平均吸声系数 室内平均吸声系数",
    least=0,
    most=1,
    default=0.1,
)
BUILDING_FIELDS = (
    ID,
    NAME,
    BUILDING_HEIGHT,
    FLOORS,
    HOUSEHOLDS,
    ZONE,
    *BACKGROUND,
    *EXISTING,
    STRUCTURE,
    SENSITIVE,
    ABSORB,
    WALL_TL,
    ROOM_ALPHA,
    *ABSORPTIONS,
)
ALTITUDE = Field(
    "altitude",
    "Altitude",
    "m",
    spellings="elev elevation contour z h height 高程 标高 地面高程 地面标高 等高线",
    least=-500,
    most=9000,
    remark="The Z of the geometry, if not given",
)

HEIGHT = Field(
    "height",
    "Height above the ground",
    "m",
    spellings="高度 离地高度 预测点高度 测点高度 距地高度 距地面高度",
    least=0,
    most=1000,
    default=1.2,
    usual=(0, 300),
    hints="z 高 height elev hgt h",
)
RECEPTOR = Field("receptor", "Receptor", kind=Kind.ID)
BUILDING = Field(
    "building", "Building", kind=Kind.ID, remark="The building that it stands at, if not given"
)
FLOOR = Field(
    "floor",
    "Floor",
    kind=Kind.INTEGER,
    spellings="楼层",
    least=1,
    most=400,
    remark="From the height, if not given",
)
RECEPTOR_FIELDS = (ID, NAME, HEIGHT, ZONE, *BACKGROUND, *EXISTING, BUILDING, FLOOR)

# The other layers

BARRIER_HEIGHT = Field(
    "height",
    "Height above its base",
    "m",
    spellings="高度 屏障高度 声屏障高度",
    least=0,
    most=50,
    required=True,
    usual=(0.5, 12),
)
BARRIER_ELEV = Field(
    "elev",
    "Base above the ground",
    "m",
    spellings="基础高度 底部高度",
    least=-100,
    most=500,
    remark="The surface of the viaduct or embankment that it stands on, if not given; else 0",
    hints="z 底 基础 base",
)
NRC = Field(
    "nrc",
    "Noise reduction coefficient",
    spellings="降噪系数",
    least=0,
    most=1,
    default=0.7,
    hints="吸声 降噪 absorption",
)
DECK = Field(
    "deck",
    "Stands on the viaduct of",
    kind=Kind.CHOICE,
    choices={"road": "道路 公路", "track": "轨道 线路"},
    captions={"road": later("Road"), "track": later("Track")},
    remark="It then screens no other kind of source",
    shares_name=True,
)
HEIGHT_END = Field(
    "height_end",
    "Height at the last vertex",
    "m",
    spellings="终点高度 末端高度",
    least=0,
    most=50,
    remark="For a sloping top, which is straight from bend to bend",
    usual=(0.5, 20),
)
BARRIER_STATUS = Field(
    "status",
    "Status",
    kind=Kind.CHOICE,
    spellings="状态 建设状态 屏障状态 建设性质",
    choices={
        "new": "proposed planned designed 新建 拟建 新增 新设 增设 设计 规划",
        "existing": "built 既有 现状 现有 已建 已有 原有",
    },
    captions={"new": later("New barrier"), "existing": later("Existing barrier")},
    remark="A new one takes no part in today's levels; existing, if not given",
    shares_name=True,
)
BARRIER_FIELDS = (
    *(ID, BARRIER_HEIGHT, BARRIER_ELEV, NRC, DECK, HEIGHT_END),
    *(*ABSORPTIONS, BARRIER_STATUS),
)

TREE_HEIGHT = Field(
    "height",
    "Height of the trees",
    "m",
    spellings="高度 树高",
    least=0,
    most=120,
    default=10.0,
    hints="高 height",
)
GROUND_FACTOR = Field(
    "g",
    "Ground factor",
    spellings="地面系数 地面因子",
    least=0,
    most=1,
    default=1.0,
    remark="0.5 or more is soft",
    hints="系数 因子 factor",
)
