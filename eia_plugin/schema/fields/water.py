"""The fields of wastewater and of water samples."""

from __future__ import annotations

from ...methods.water_quality import PH
from ..field import Field, Kind
from ..legends import BEYOND, Band, Legend
from ..parsing.concentrations import BoundsField
from ..text import later
from . import inputs, outputs
from .monitoring import SITE, VERDICT
from .pollutants import USUAL

STANDARD_NAMES = {
    "gb8978_3": later("GB 8978 grade 3, into a sewer"),
    "gb8978_1": later("GB 8978 grade 1"),
    "gb3838_4": later("GB 3838 class IV, a river"),
    "none": later("only the table of limits"),
    "gb8978_2": later("GB 8978 grade 2"),
}
STANDARD = Field(
    "standard",
    "Standard for the water",
    kind=Kind.CHOICE,
    spellings="执行标准 排放标准",
    choices={
        "gb8978_3": "三级 三级标准",
        "gb8978_1": "一级 一级标准",
        "gb3838_4": "IV IV类 四类",
        "none": "",
        "gb8978_2": "二级 二级标准",
    },
    remark="The run's, if not given",
    captions=STANDARD_NAMES,
    hints="标准",
)

# The table of limits

POLLUTANT = Field(
    "pollutant", "Pollutant", kind=Kind.TEXT, spellings="污染物 项目 因子 指标 监测项目 name"
)
GIVEN_LIMIT = BoundsField(
    "limit",
    "Limit",
    "mg/L",
    Kind.TEXT,
    spellings="upper max 限值 标准值 标准限值 上限",
    least=0,
    most=1e6,
    remark="Such as 30, 6~9 for pH, or ≥3 for dissolved oxygen",
)
LOWER = Field("lower", "Lower limit", "mg/L", spellings="min 下限", least=0, most=1e6)
LIMIT_FIELDS = (POLLUTANT, GIVEN_LIMIT, LOWER)

# Facilities

FACILITY = Field(
    "facility",
    "Facility",
    kind=Kind.ID,
    spellings="设施 设施名称 站场",
    remark="Rows that share one are its streams, and mix. The row's id, if not given",
)
KIND = Field(
    "kind",
    "Kind of wastewater",
    kind=Kind.CHOICE,
    spellings="type 类型 类别 污水类型 废水类型",
    choices={
        "toll_station": "toll 收费站",
        "management": "management_centre 管理中心 管理处 养护工区",
        "service_area": "service 服务区 停车区",
        "depot_repair": "repair 检修废水 含油废水 检修含油废水",
        "depot_washing": "train_washing 洗车废水 洗刷废水",
        "metro_domestic": "domestic 生活污水 车站生活污水",
        "camp": "construction_camp 施工营地 施工生活污水",
        "site_washing": "施工冲洗废水 冲洗废水",
        "site_drainage": "施工排水 其他排水",
        "other": "其他",
    },
    remark="Gives the concentrations that the row does not",
)
REGION = Field(
    "region",
    "Region of the quotas",
    kind=Kind.CHOICE,
    spellings="分区 地区",
    choices={
        "1": "一区 第一分区 东北 西北",
        "2": "二区 第二分区 华北",
        "3": "三区 第三分区 华东",
        "4": "四区 第四分区 华南",
        "5": "五区 第五分区 西南",
    },
    remark="The run's, if not given",
    captions={
        "1": later("north-east and north-west"),
        "2": later("north"),
        "3": later("east"),
        "4": later("south"),
        "5": later("south-west"),
    },
)


def _count(name: str, label: str, spellings: str, unit: str = "") -> Field:
    return Field(name, label, unit, spellings=spellings, least=0, most=1e7)


def _daily(name: str, label: str, spellings: str = "", remark: str = "") -> Field:
    return Field(name, label, "m³/d", spellings=spellings, least=0, most=1e7, remark=remark)


USERS = (
    _count("staff", later("Staff with no lodging"), "不住宿人员 收费人员"),
    _count("lodgers", later("Staff with lodging"), "住宿人员 常住人员"),
    _count("guests", later("Overnight guests a day"), "住宿旅客"),
    _count("diners", later("Diners a day"), "就餐人数 就餐旅客"),
    _count("visitors", later("Users of the toilets a day"), "如厕人数 过往人员"),
    _count("cars", later("Cars washed"), "冲洗小车", "veh/d"),
    _count("lorries", later("Buses and lorries washed"), "冲洗大车", "veh/d"),
)
PEOPLE = _count("people", later("Other people"), "users persons 人数 定员")
QUOTA = Field(
    "quota",
    "Sewage quota of the other people",
    "L/d",
    spellings="定额 污水定额 污水量定额",
    least=0,
    most=5000,
    remark="That of the staff of a toll station, management centre or service area, if not given",
)
WATER_USE = _daily(
    "water_use", later("Water use"), "用水量 日用水量", later("Takes the place of head counts")
)
RATIO = Field(
    "ratio",
    "Discharge ratio",
    spellings="discharge_ratio 排放系数 排污系数 排水系数",
    least=0,
    most=1,
    default=0.95,
    remark="The share of water_use that becomes sewage",
)
VOLUME = _daily(
    "volume",
    later("Known volume of sewage"),
    "污水量 废水量 污水产生量",
    later("Takes the place of water use and head counts"),
)
REUSE = _daily(
    "reuse", later("Reuse"), "回用量 回用水量", later("Taken from this stream after treatment")
)
DAYS = Field(
    "days", "Days of operation", "d/a", spellings="天数 运行天数", least=0, most=366, default=365.0
)
STREAM_FIELDS = (
    inputs.ID,
    inputs.NAME,
    FACILITY,
    KIND,
    REGION,
    *USERS,
    PEOPLE,
    QUOTA,
    WATER_USE,
    RATIO,
    VOLUME,
    REUSE,
    DAYS,
    STANDARD,
)
CONCENTRATIONS = tuple(pollutant.given for pollutant in USUAL)
TREATMENT = (*(p.removal for p in USUAL if p.key != PH), *(p.outlet for p in USUAL))

# Results

USED = _daily("used", later("Water used"), remark=later("If every stream gives its water use"))
LOST = _daily("lost", later("Water lost in use"))
SEWAGE = _daily("sewage", later("Sewage produced"))
REUSED = _daily("reused", later("Reused"))
DISCHARGE = _daily("discharge", later("Discharged"))
YEARLY = Field("yearly", "Discharged in a year", "m³/a")
BALANCE = (USED, LOST, SEWAGE, REUSED, DISCHARGE, YEARLY)
STREAM = Field("stream", "Stream", kind=Kind.ID)
BASIS = Field("basis", "How the volume was found", kind=Kind.TEXT)

JUDGED_BY = Field("judged_by", "Limits applied", kind=Kind.TEXT)
WORST = Field("worst", "Highest standard index")
FAILING = Field("failing", "Pollutants over their limits", kind=Kind.TEXT)
UNJUDGED = Field("unjudged", "Pollutants that cannot be judged", kind=Kind.TEXT)
JUDGEMENT = (JUDGED_BY, WORST, VERDICT, FAILING, UNJUDGED, outputs.FLAGS)

LIMIT = Field("limit", "Limit", "mg/L")
RAW = Field("raw", "Before treatment", "mg/L")
TREATED = Field("treated", "As discharged", "mg/L")
LOAD_RAW = Field("load_raw", "Load produced", "t/a")
LOAD_CUT = Field("load_cut", "Load removed or reused", "t/a")
LOAD = Field("load", "Load discharged", "t/a")
INDEX = Field("s", "Standard index")
LOAD_FIELDS = (POLLUTANT, RAW, TREATED, LOAD_RAW, LOAD_CUT, LOAD, LOWER, LIMIT, INDEX, VERDICT)

SAMPLE_FIELDS = (inputs.ID, SITE, STANDARD)
COUNT = Field("samples", "Samples", kind=Kind.INTEGER)
UNDETECTED = Field("undetected", "Samples under the detection limit", kind=Kind.INTEGER)
LEAST = Field("minimum", "Lowest", "mg/L")
MOST = Field("maximum", "Highest", "mg/L")
MEAN = Field("mean", "Mean", "mg/L", remark="pH has none")
INDEX_MEAN = Field("s_mean", "Standard index of the mean")
INDEX_MOST = Field("s_max", "Highest standard index")
SHARE_OVER = Field("share_over", "Samples over the limit", "%")
SUMMARY_FIELDS = (
    SITE,
    POLLUTANT,
    COUNT,
    UNDETECTED,
    LEAST,
    MOST,
    MEAN,
    LOWER,
    LIMIT,
    INDEX_MEAN,
    INDEX_MOST,
    SHARE_OVER,
    VERDICT,
)

FLAGS = {
    "no_limit": later("A pollutant has no limit: it is reported, and not passed"),
    "no_values": later("A sample or a stream has no concentration at all: it is not passed"),
    "half_limit": later("A value is under the detection limit, and counts as half of that"),
    "not_detected": later("Nothing was detected and no detection limit is given: no index"),
    "coarse": later("A detection limit is above the limit, so compliance cannot be shown"),
}
FACILITY_FLAGS = {
    **FLAGS,
    "diluted": later("A pollutant is given for only some streams, and counts as 0 in the others"),
    "no_discharge": later("Nothing is discharged; the verdict is that of the treated water"),
}
BY_VERDICT = Legend(
    """CASE WHEN "verdict" = 'complies' THEN 0 WHEN "verdict" = 'exceeds' THEN 1 END""",
    (
        Band(-BEYOND, 0.5, "#a9d8b8", later("Complies")),
        Band(0.5, BEYOND, "#d7301f", later("Exceeds")),
    ),
)
