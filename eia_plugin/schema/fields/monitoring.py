"""The fields of noise monitoring. Those that come by period are (day, night)."""

from __future__ import annotations

from dataclasses import replace

from ..field import Field, Kind
from ..parsing.positions import FLOOR_ACROSS
from ..parsing.times import DATE_ACROSS, PERIOD_ACROSS, TimeField
from ..text import later
from . import inputs, outputs

SITE = Field(
    "site",
    "Monitoring site",
    kind=Kind.ID,
    spellings="测点 点位 监测点 监测点位 测点编号 点位编号 断面 监测断面 采样点 station 测点位置 "
    "监测点编号 监测点位编号 测点号 点号 检测点位 点位名称 测点名称 测点名",
    across=r"(?<![A-Za-z0-9])[NSZMP]-?[0-9]{1,2}(?:-[0-9](?![0-9]?\s*[f层楼]))?(?![0-9])|[0-9]{1,2}#",
)
DATE = TimeField(
    "date",
    "Date",
    kind=Kind.TEXT,
    spellings="日期 监测日期 测量日期 检测日期 采样日期 测试日期 开始日期 start_date",
    across=DATE_ACROSS,
    remark="If start has none. An empty cell continues the row above",
)
START = TimeField(
    "start",
    "Start",
    kind=Kind.TEXT,
    spellings="start_time 开始时间 起始时间 start_date_&_time start_date/time time datetime date_time "
    "date/time date_&_time timestamp 时间 监测时间 测量时间 监测时段 时段 hour 检测时间 起止时间 测量时段 "
    "测试时间 日期时间 日期/时间 时刻 启动时间",
    remark="A date and time, a time, or a range such as 11:00-12:00. Required without period",
)
WHEN = TimeField(
    "period",
    "Period",
    kind=Kind.TEXT,
    spellings="时段 监测时段 测量时段 检测时段 昼夜 昼/夜 昼间/夜间 昼夜间",
    across=PERIOD_ACROSS,
    remark="day or night, for a reading that has no time",
)
END = TimeField(
    "end",
    "End",
    kind=Kind.TEXT,
    spellings="end_time stop 结束时间 终止时间 stop_time end_date_&_time 停止时间",
    remark="It may stand in place of start",
)
END_DATE = TimeField(
    "end_date", "Date of the end", kind=Kind.TEXT, spellings="stop_date 结束日期 终止日期"
)
MINUTES = Field(
    "minutes",
    "Duration",
    "min",
    spellings="duration 时长 测量时长 监测时长 持续时间 经历时间 测量历时 elapsed_time run_time tm",
    least=0.01,
    most=1440,
    default=60.0,
    remark="Until the end, if there is one; or the step between rows, if that is shorter",
    hints="时长 时间 duration period",
)
LEQ = Field(
    "leq",
    "Equivalent level",
    "dB",
    spellings="laeq leq,t laeq,t 等效声级 等效连续a声级 监测值 监测结果 检测结果 测量值 测量结果 噪声值 "
    "等效a声级 leqa leqt laeqt",
    least=1,
    most=140,
    required=True,
    usual=(15, 115),
)
INTERVAL_LEQ = Field(
    "leq_dt",
    "Level of the interval",
    "dB",
    spellings="laeq_dt laeq,1s laeq1s leq,1s leq1s laeq,1min laeq1min leq,1min leq1min",
    least=1,
    most=140,
    remark="Beside it, leq is a meter's running level, and is not used",
)
PERCENTILES = tuple(
    Field(f"l{n}", f"L{n}", "dB", spellings=f"la{n} laf{n} las{n}", least=1, most=150)
    for n in (10, 50, 90)
)
LMAX = Field(
    "lmax",
    "Lmax",
    "dB",
    spellings="lafmax_dt lasmax_dt lamax lafmax lasmax 最大声级 最大a声级 最大值 最大噪声 突发噪声 l_max la_max",
    least=1,
    most=160,
    remark="By night it may exceed the limit by 15 dB at most",
    hints="max lmax lnmax 最大 突发",
)


def _count(name: str, label: str, *kinds: str) -> Field:
    words = [f"{a}{k}{b}" for k in kinds for a, b in (("", ""), ("", "流量"), ("车流量", ""))]
    remark = later("Printed as it is written")
    return Field(name, label, kind=Kind.TEXT, spellings=" ".join(words), remark=remark)


COUNTS = (
    _count("n_large", later("Large vehicles"), "大型车", "大车", "重型车", "大型", "large"),
    _count("n_medium", later("Medium vehicles"), "中型车", "中车", "中型", "medium"),
    _count("n_small", later("Small vehicles"), "小型车", "小车", "轻型车", "小型", "small"),
    _count("n_total", later("All vehicles"), "车流量", "交通量", "总车流量", "中小型车", "traffic"),
)
ROLE = Field(
    "role",
    "Role of the site",
    kind=Kind.CHOICE,
    spellings="点位类型 测点类型 监测类型 点位性质 测点性质 监测点类型 点位用途 类型",
    choices={
        "background": "背景 背景值 背景点 背景噪声 背景监测点 本底 本底值 环境背景",
        "existing": "现状 现状值 现状点 现状噪声 现状监测点 交通噪声 临路",
    },
    captions={"background": later("Background"), "existing": later("Existing level")},
    remark="Background (away from the roads), if not given",
    hints="背景 现状 类别",
)
WHERE = Field(
    "place",
    "Description of the site",
    kind=Kind.TEXT,
    spellings="测点位置 测点名称 点位名称 监测位置 监测点位置 监测点名称 检测位置 点位位置 位置 名称 name location "
    "检测点位 监测点位",
    remark="May name the floor, or say 室内, as the site's own name may",
)
WEIGHTING = Field(
    "weighting",
    "Frequency weighting",
    kind=Kind.TEXT,
    spellings="频率计权 计权 计权方式 计权网络 频率计权方式 freq_weight",
    remark="Rows that say C or Z are not used",
)
REMARK = Field(
    "remark", "Remark", kind=Kind.TEXT, spellings="备注 note", remark="May say 室内 or 无列车"
)
SITE_FLOOR = Field(
    "floor",
    "Floor",
    kind=Kind.TEXT,
    spellings="楼层 测点楼层 监测楼层 检测楼层 测量楼层 所在楼层 层次 层 层号 storey",
    across=FLOOR_ACROSS,
    remark="Such as 5, 5F or 五层. Each floor has its own result",
    hints="楼层 层数 floors",
)
SITE_HEIGHT = replace(inputs.HEIGHT, default=None, hints="", remark="Gives the floor, if none is")
SETTING = Field(
    "indoor",
    "Indoors",
    kind=Kind.TEXT,
    spellings="室内 是否室内 室内外 室内/室外 室外/室内 室内/外 室内测量 测点环境 测量环境 indoors",
    across="室内(?!.?室?外)|(?<!室内)(?<!室内.)室外(?!.?室?内)",
    remark="Yes or no; 室内 or 室外. Indoors, with the windows open, the limit is 10 dB lower",
    hints="室内 indoor",
)
BESIDE = Field(
    "beside",
    "Kind of site",
    kind=Kind.CHOICE,
    spellings="主要声源 主要噪声源 声源类型 声源 噪声源",
    choices={
        "road": "道路 公路 道路交通 道路交通噪声 公路交通噪声 交通 交通噪声 路边 临路",
        "railway": "rail 铁路 铁路噪声 铁路交通噪声 轨道 轨道交通 轨道交通噪声 城市轨道交通 地铁 列车",
        "other": "其他 其它 一般 环境 环境噪声 生活 生活噪声 社会生活 社会生活噪声 工业 工业噪声",
    },
    captions={
        "road": later("Beside a road"),
        "railway": later("Beside a railway"),
        "other": later("Elsewhere"),
    },
    remark="Sets how long a reading must be. From the zone and the role, if not given",
    shares_name=True,
)
OLD_RAIL = Field(
    "old_rail",
    "Beside an older railway",
    kind=Kind.YES_NO,
    spellings="既有铁路 是否既有铁路 既有铁路干线 既有线 old_railway",
    remark="Approved before 2011. Class 4b is then 70/55, with no train passing",
)
TRAINS_PASS = Field(
    "trains",
    "Trains passed",
    kind=Kind.YES_NO,
    spellings="有无列车 列车通过 有无列车通过 是否有列车 是否有列车通过",
    remark="Readings with and without trains have separate results",
    shares_name=True,
)
#: What the log and the layer of sites may both say of where a reading was taken.
_ABOUT = (WHERE, REMARK, SITE_FLOOR, SETTING, BESIDE, OLD_RAIL)
#: What a reading has besides its level, to be printed with it.
CARRIED = (*PERCENTILES, LMAX, *COUNTS)
LOG_FIELDS = (
    *(
        SITE,
        DATE,
        START,
        WHEN,
        END,
        END_DATE,
        MINUTES,
        LEQ,
        INTERVAL_LEQ,
        *CARRIED,
        inputs.ZONE,
        ROLE,
    ),
    *(*_ABOUT, SITE_HEIGHT, TRAINS_PASS, WEIGHTING),
)
SITE_FIELDS = (SITE, inputs.ID, inputs.NAME, inputs.HEIGHT, inputs.ZONE, ROLE, *_ABOUT)
BUILT = Field(
    "built",
    "Open today",
    kind=Kind.YES_NO,
    spellings="已建成 是否建成 已通车 是否通车",
    remark="Yes, if it is not the project's or has traffic today. Only such a line has a strip",
    shares_name=True,
)

INDOOR = Field("indoor", "Indoors", kind=Kind.YES_NO)
#: What tells a site's results apart.
POSITION_FIELDS = (inputs.FLOOR, INDOOR, TRAINS_PASS)

COMPLIES, EXCEEDS, UNDECIDED = "complies", "exceeds", "undecided"
VERDICT_NAMES = {
    COMPLIES: later("Complies"),
    EXCEEDS: later("Exceeds"),
    UNDECIDED: later("Cannot be judged"),
}
_VERDICTS = dict.fromkeys(VERDICT_NAMES, "")
VERDICT = Field("verdict", "Verdict", kind=Kind.CHOICE, choices=_VERDICTS, captions=VERDICT_NAMES)

DAY_NUMBER = Field(
    "day", "Day", kind=Kind.INTEGER, remark="From 1; each is 24 hours from the site's first record"
)
FROM = Field("start", "Start", kind=Kind.TEXT)
MEASURED = (Field("ld", "Measured level, day", "dB"), Field("ln", "Measured level, night", "dB"))
COVERED = (
    Field("hrs_day", "Time measured, day", "h"),
    Field("hrs_night", "Time measured, night", "h"),
)
LOUDEST = (
    Field("max_ld", "Highest reading, day", "dB", remark="Of a period that was sampled"),
    Field("max_ln", "Highest reading, night", "dB", remark="Of a period that was sampled"),
)
HOURS_OVER = (
    Field("over_day", "Hours over the limit, day", kind=Kind.INTEGER),
    Field("over_night", "Hours over the limit, night", kind=Kind.INTEGER),
)
NIGHT_LMAX = Field("lmax_night", "Lmax, night", "dB")
LMAX_LIMIT = Field("lim_lmax", "Limit of Lmax, night", "dB", remark="The night's limit plus 15 dB")
LMAX_EXCEEDANCE = Field("exc_lmax", "Exceedance of Lmax, night", "dB")
PEAK_FIELDS = (NIGHT_LMAX, LMAX_LIMIT, LMAX_EXCEEDANCE)
NEEDED = Field("min_needed", "Least length of a reading", "min")
DAY_FIELDS = (
    SITE,
    DAY_NUMBER,
    FROM,
    *MEASURED,
    *LOUDEST,
    *COVERED,
    inputs.ZONE,
    *outputs.LIMIT,
    *outputs.EXCEEDANCE,
    *HOURS_OVER,
    VERDICT,
    outputs.FLAGS,
    *POSITION_FIELDS,
    *PEAK_FIELDS,
    NEEDED,
)
#: What the rows gain from a layer of sites.
PLACED_FIELDS = (inputs.NAME, ROLE, inputs.HEIGHT)
INCOMPLETE = ("incomplete_day", "incomplete_night")
DAY_FLAGS = {
    INCOMPLETE[0]: later("Less than 10 minutes of the day were measured: it is not passed"),
    INCOMPLETE[1]: later("Less than 10 minutes of the night were measured: it is not passed"),
    "sampled": later("The day or the night was sampled: it exceeds if any separate reading does"),
    "short": later(
        "No reading of the day, or of the night, is known to last as long as its kind of site needs"
    ),
    "lmax": later("The night's Lmax is more than 15 dB over the limit"),
    "indoor": later("Measured indoors: the limit is 10 dB lower"),
    "old_rail": later("Beside an older railway: 70/55 holds with no train passing"),
}

HOUR = Field("hour", "Hour of the clock", kind=Kind.INTEGER)
LIMIT = Field("limit", "Limit", "dB")
EXCEEDANCE = Field("exc", "Exceedance", "dB")
TIME_MEASURED = Field("minutes", "Time measured", "min")
HOUR_FIELDS = (
    *(SITE, DAY_NUMBER, FROM, HOUR, outputs.PERIOD, TIME_MEASURED, LEQ, LIMIT, EXCEEDANCE),
    *(*POSITION_FIELDS, LMAX, LMAX_LIMIT),
)

FROM_SITE = Field("bg_site", "Site whose levels it takes", kind=Kind.ID)
SITE_DISTANCE = Field("bg_dist", "Distance to that site", "m")
BACKGROUND_FLAGS = {
    "no_site": later("No monitoring site applies: its levels are as they were"),
    "incomplete": later("The site has no day, or no night, with 10 minutes measured"),
}

AT_SITE = (
    Field("meas_ld", "Measured level, day", "dB"),
    Field("meas_ln", "Measured level, night", "dB"),
)
PREDICTED = (
    Field("pred_ld", "Predicted level, day", "dB"),
    Field("pred_ln", "Predicted level, night", "dB"),
)
DIFFERENCE = (
    Field("diff_ld", "Predicted less measured, day", "dB"),
    Field("diff_ln", "Predicted less measured, night", "dB"),
)
COMPARISON_FIELDS = (
    SITE,
    inputs.RECEPTOR,
    inputs.SCENARIO,
    *AT_SITE,
    *PREDICTED,
    *DIFFERENCE,
    outputs.FLAGS,
    inputs.FLOOR,
)
COMPARISON_FLAGS = {
    "not_predicted": later("No receptor of the noise result is at this site"),
    "own_background": later(
        "The receptor's background is this measurement, so its contribution alone is compared"
    ),
    "incomplete": BACKGROUND_FLAGS["incomplete"],
}

PASSING = Field(
    "vlz",
    "VLzmax of one train",
    "dB",
    spellings="vlzmax vlz_max 振级 最大z振级 监测值 监测结果",
    least=20,
    most=140,
    required=True,
)
PASSING_PERIOD = Field(
    "period",
    "Period",
    kind=Kind.CHOICE,
    spellings="时段 昼夜",
    choices={"day": "昼间 昼 白天", "night": "夜间 夜 夜晚"},
    remark="Or give start",
    across=PERIOD_ACROSS,
)
PASSING_TIME = TimeField(
    "start", "Start", kind=Kind.TEXT, spellings="time 时间 通过时间 监测时间 测量时间"
)
PASSING_NUMBER = Field(
    "passing",
    "Number of the train",
    kind=Kind.TEXT,
    across=r"第\s*(?:[0-9]{1,2}|[一二三四五六七八九十]{1,3})\s*[列趟次]车?|列车\s*[0-9]{1,2}",
    remark="Trains may stand across the top, as 第1列 and 第2列",
)
PASSING_FIELDS = (
    *(SITE, PASSING, PASSING_PERIOD, PASSING_TIME, inputs.ZONE, PASSING_NUMBER),
    REMARK,
)
TRAINS_MEASURED = Field("trains", "Trains measured", kind=Kind.INTEGER)
VLZ_RANGE = (Field("vlz_min", "Lowest VLzmax", "dB"), Field("vlz_max", "Highest VLzmax", "dB"))
MEAN_VLZ = Field("vlz_mean", "Mean VLzmax", "dB")
VIBRATION_FIELDS = (
    SITE,
    outputs.PERIOD,
    TRAINS_MEASURED,
    *VLZ_RANGE,
    MEAN_VLZ,
    inputs.ZONE,
    LIMIT,
    EXCEEDANCE,
    VERDICT,
)
