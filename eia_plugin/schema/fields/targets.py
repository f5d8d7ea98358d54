"""The fields of protected targets, and those that results gain from them."""

from __future__ import annotations

from dataclasses import replace

from ..field import Field, Kind
from ..text import later
from . import inputs
from .monitoring import SITE

TARGET_NAME = replace(
    inputs.NAME, spellings=f"{inputs.NAME.spellings} 保护目标 敏感点 敏感目标 村名 地名 target"
)
USE = Field(
    "use",
    "Use",
    kind=Kind.CHOICE,
    spellings="用途 使用功能 性质 保护目标类型 敏感点类型 敏感点性质",
    choices={
        "residential": "住宅 居住 居民 居民点 居民区 居住区 村庄 村 小区 住宅区 住宅小区 民房",
        "school": "学校 小学 中学 幼儿园 文教 教育 文化教育",
        "hospital": "医院 卫生院 医疗 医疗卫生 养老院 敬老院 疗养院",
        "other": "其他 其它 办公 机关 行政办公 科研",
        "heritage": "文物 文保 文物保护单位 文保单位 文物古迹 不可移动文物 古建筑 历史建筑",
        "planned": "规划 规划地块 规划用地 规划居住用地 规划住宅 规划敏感点 待建",
    },
    captions={
        "residential": later("Residential"),
        "school": later("School"),
        "hospital": later("Hospital"),
        "other": later("Other"),
        "heritage": later("Heritage building"),
        "planned": later("Planned parcel"),
    },
    remark="If not given: residential with households, and else from how the name ends",
)
NIGHT = Field(
    "night",
    "Used by night",
    kind=Kind.YES_NO,
    spellings="夜间使用 夜间评价 是否住宿 有无住宿 住宿 夜间住宿",
    remark="No for a school and yes for the others, if not given",
    hints="住宿 寄宿 住校",
)
NOTE = Field("note", "Note", kind=Kind.TEXT, spellings="备注 说明 情况说明 概况 描述 description")
V_LIMIT = Field(
    "v_limit",
    "Limit of vibration velocity",
    "mm/s",
    spellings="容许振动速度 振动速度限值 容许振速",
    least=0.001,
    most=100,
    remark="Of a heritage building, by GB/T 50452",
)
V_REF = Field(
    "v_ref",
    "Velocity at a similar building",
    "mm/s",
    spellings="类比振动速度 类比振速",
    least=1e-5,
    most=100,
)
V_REF_VLZ = Field(
    "v_ref_vlz",
    "VLzmax at that building",
    "dB",
    spellings="类比振级 类比点振级",
    least=20,
    most=130,
)
#: What a heritage building needs to be assessed for vibration.
VELOCITY_FIELDS = (V_LIMIT, V_REF, V_REF_VLZ)
TARGET_FIELDS = (
    *(inputs.ID, TARGET_NAME, USE, inputs.HOUSEHOLDS, NIGHT, inputs.ZONE, SITE, NOTE),
    *VELOCITY_FIELDS,
)

CATEGORY = Field(
    "category", "Category", kind=Kind.TEXT, spellings="类型 类别 目标类型 保护对象 功能 type"
)
PUPILS = Field(
    "pupils",
    "Pupils",
    kind=Kind.TEXT,
    spellings="师生 师生人数 学生 学生数 学生人数 在校生 在校师生",
)
BEDS = Field("beds", "Beds", kind=Kind.TEXT, spellings="床位 床位数 病床 病床数")
#: They tell a target's use, where that is not given.
USE_SIGNS = (CATEGORY, PUPILS, BEDS)

TARGET = Field("target", "Protected target", kind=Kind.TEXT)
ROW = Field(
    "row",
    "Row",
    kind=Kind.INTEGER,
    remark="1 with no other sensitive building between it and the project, 2 behind one, else 3",
)
BUILDING_COUNT = Field("buildings", "Number of buildings", kind=Kind.INTEGER)
