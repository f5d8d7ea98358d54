"""The fields of point sources: machines, workshops, vent shafts and cooling towers."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from ..field import Field, Kind
from ..parsing.values import Doubt, ParsedField, UnreadableError, as_text, read_choice
from ..text import later, tr
from .bands import POWERS
from .inputs import HOURS_DAY, HOURS_NIGHT, ID, NAME


def plant_named(name: str) -> str | None:
    """The kind of plant that a name such as 1号活塞风亭 tells."""
    if re.search("风亭|风井|vent shaft", name.lower()):
        return "vent"
    return "tower" if re.search("冷却塔|cooling tower", name.lower()) else None


@dataclass(frozen=True, eq=False)
class _PlantField(ParsedField):
    """A column 设备类型 also holds pumps and fans."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> str:
        text = as_text(value)
        try:
            return plant_named(text) or read_choice(text, self)
        except UnreadableError:
            if text.isascii():
                raise
        doubt(tr("kinds that are no vent shaft or cooling tower were read as point sources"))
        return "point"


MACHINE = Field(
    "machine",
    "Machine",
    kind=Kind.TEXT,
    spellings="机械 设备 机械名称 设备名称 施工机械",
    remark="A name from the catalogue",
)
SOURCE_LEVEL = Field(
    "level",
    "Source level",
    "dB",
    spellings="源强 声级 噪声源强 声源源强 设备源强",
    least=20,
    most=160,
    remark="Wins over the catalogue",
    usual=(35, 135),
    hints="声级 源强 噪声 声压",
)
REF_DIST = Field(
    "ref_dist",
    "Distance at which the level holds",
    "m",
    spellings="参考距离 测点距离 当量距离 dm",
    least=0.1,
    most=1000,
)
SOURCE_HEIGHT = Field(
    "height",
    "Source above the ground",
    "m",
    spellings="高度 声源高度 风口高度",
    least=0,
    most=1000,
    default=1.5,
    hints="z 高 height h",
)
COUNT = Field(
    "count",
    "Number running",
    spellings="数量 台数",
    least=0,
    most=10000,
    default=1.0,
    usual=(0, 100),
    hints="台 数量 套 count qty number",
)
HOURS = (HOURS_DAY, replace(HOURS_NIGHT, default=0.0))
RUNNING = Field(
    "running",
    "Running times",
    kind=Kind.TEXT,
    spellings="运行时段 运行时间 工作时段 作业时段 开启时段 开启时间",
    remark="Such as 4:30-23:30. Gives the running hours, where those are not given",
)
STAGE = Field(
    "stage",
    "Stage",
    kind=Kind.TEXT,
    spellings="阶段 施工阶段",
    remark="A source with none runs in every stage",
    hints="阶段 工序 phase",
)
PLANT = _PlantField(
    "plant",
    "Kind of plant",
    kind=Kind.CHOICE,
    spellings="声源类型 设备类型",
    choices={
        "point": "点源 点声源",
        "vent": "shaft 风亭 风井 排风亭 新风亭 活塞风亭 送风亭 进风亭 排风井 新风井 活塞风井 排热风亭 机械风亭",
        "tower": "cooling_tower 冷却塔 超低噪声冷却塔 低噪声冷却塔 横流式冷却塔 逆流式冷却塔",
    },
    remark="For a vent or a tower, level holds at its equivalent size Dm",
    captions={
        "point": later("Point source"),
        "vent": later("Vent shaft"),
        "tower": later("Cooling tower"),
    },
    hints="类型 类别 种类 type kind",
)
OUTLET = Field(
    "outlet",
    "Outlet area of a vent",
    "m²",
    spellings="风口面积",
    least=0.01,
    most=1000,
    hints="面积 area",
)
SIDE_A = Field(
    "side_a", "Length of a rectangular tower", "m", spellings="塔长", least=0.1, most=200
)
SIDE_B = Field("side_b", "Width of a rectangular tower", "m", spellings="塔宽", least=0.1, most=200)
DIAMETER = Field(
    "diameter", "Diameter of a round tower", "m", spellings="直径", least=0.1, most=200
)
POWER = Field(
    "lw",
    "Sound power level",
    "dB",
    spellings="lwa 声功率级 a声功率级 a计权声功率级",
    least=20,
    most=180,
    remark="A-weighted. It wins over machine; level and the bands win over it",
    usual=(45, 145),
    hints="声功率 power",
)
FREE_FIELD = Field(
    "free_field",
    "Stands clear of the ground",
    kind=Kind.YES_NO,
    spellings="自由声场 自由场",
    remark="A sound power then loses 11 dB in its first metre, not 8",
)
INDOOR = Field(
    "indoor",
    "Indoors",
    kind=Kind.YES_NO,
    spellings="室内 室内声源 是否室内",
    remark="It is heard through the walls of the building that it lies in, which needs wall_tl",
)
DIRECTIVITY = Field(
    "room_q",
    "Directivity factor indoors",
    spellings="指向性因数 指向性因子",
    least=1,
    most=8,
    default=1.0,
    remark="Q: 1 in mid-room, 2 at a wall, 4 and 8 in corners",
)
SOURCE_FIELDS = (
    ID,
    NAME,
    MACHINE,
    SOURCE_LEVEL,
    REF_DIST,
    SOURCE_HEIGHT,
    COUNT,
    *HOURS,
    STAGE,
    PLANT,
    OUTLET,
    SIDE_A,
    SIDE_B,
    DIAMETER,
    POWER,
    *POWERS,
    FREE_FIELD,
    INDOOR,
    DIRECTIVITY,
    RUNNING,
)
CATALOGUE_FIELDS = (MACHINE, SOURCE_LEVEL, REF_DIST)

# Results

SOURCE_EMISSION = Field("emission", "Emission", "dB", remark="The level at ref_dist")
RUNNING_HOURS = Field("hours", "Running hours", "h")
ASSESSED_HOURS = Field("t_assess", "Assessed time", "h")
STANDS_AT = Field("src_height", "Source above the ground", "m")
C_COUNT = Field("c_count", "Number of machines", "dB", remark="10 lg n")
C_TIME = Field("c_time", "Running time", "dB", remark="10 lg(t/T)")
C_WALLS = Field(
    "c_walls", "Through the walls", "dB", remark="The walls' sound power, less the source's"
)
DISTANCE = Field("dist", "Distance", "m")
ALL_RUNNING = Field("l_all", "Level with all machines running", "dB")
COMPLIES_FROM = (
    Field("dist_day", "Complies from, day", "m"),
    Field("dist_night", "Complies from, night", "m"),
)
ALL_COMPLY_FROM = (
    Field("all_day", "With all running, complies from, day", "m"),
    Field("all_night", "With all running, complies from, night", "m"),
)
