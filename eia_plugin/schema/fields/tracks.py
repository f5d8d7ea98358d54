"""The fields of tracks. Those that come by period are (day, night)."""

from __future__ import annotations

from dataclasses import replace

from ..field import Field, Kind
from ..text import later
from .inputs import ELEV, HOURS_DAY, HOURS_NIGHT, ID, LINE_FIELDS

TRACK = Field(
    "track",
    "Track",
    kind=Kind.ID,
    spellings="股道 线别 线路 左右线",
    remark="Features with the same value are one track; the id, if not given",
)
SPEED = Field(
    "speed",
    "Train speed",
    "km/h",
    spellings="速度 车速 运行速度 列车速度",
    least=0,
    most=400,
    usual=(3, 200),
)
TRAINS = (
    Field(
        "n_day",
        "Trains, day",
        spellings="昼间列车数 昼间列数 昼间对数 昼间车次 昼间 昼间列车对数 昼间开行对数",
        least=0,
        most=2000,
        remark="On this track in the whole period",
        usual=(0, 640),
        ways=1,
    ),
    Field(
        "n_night",
        "Trains, night",
        spellings="夜间列车数 夜间列数 夜间对数 夜间车次 夜间 夜间列车对数 夜间开行对数",
        least=0,
        most=1000,
        remark="On this track in the whole period; the night is not assessed, if not given",
        usual=(0, 320),
        ways=1,
        hints="夜 night",
    ),
)
HOURS = (HOURS_DAY, replace(HOURS_NIGHT, remark=later("Required with night trains")))
RADIUS = Field(
    "radius",
    "Curve radius",
    "m",
    spellings="曲线半径 半径",
    least=0,
    most=1e6,
    remark="0 is straight; from the geometry, if not given",
    hints="半径 r",
)
JOINTED = Field(
    "jointed", "Jointed rail", kind=Kind.YES_NO, spellings="有缝线路 有缝钢轨 有缝", default=False
)
TURNOUT = Field(
    "turnout", "Turnout or crossing", kind=Kind.YES_NO, spellings="道岔 岔区", default=False
)
SPACING = Field(
    "spacing",
    "Distance to the other track",
    "m",
    spellings="线间距",
    least=0,
    most=1e4,
    remark="0 is no other track; from the geometry, if not given",
)
RUNNING_FIELDS = (*LINE_FIELDS, TRACK, SPEED, *TRAINS, *HOURS, RADIUS, JOINTED, TURNOUT, SPACING)

# Noise

LP0 = Field(
    "lp0", "Noise source level", "dB", spellings="噪声源强", least=30, most=130, usual=(55, 105)
)
LP0_SPEED = Field(
    "lp0_speed",
    "Speed of the noise source level",
    "km/h",
    spellings="噪声源强速度 噪声参考速度",
    least=1,
    most=400,
)
TRAIN_LEN = Field(
    "train_len",
    "Train length",
    "m",
    spellings="列车长度 车长",
    least=5,
    most=3000,
    usual=(15, 1200),
)
LP0_DIST = Field(
    "lp0_dist",
    "Distance of the noise source level",
    "m",
    spellings="噪声源强距离 参考距离",
    least=1,
    most=100,
    default=7.5,
    hints="距离",
)
MOTOR = Field(
    "motor",
    "Kind of motor",
    kind=Kind.CHOICE,
    spellings="电机 电机类型 牵引方式 驱动方式",
    choices={
        "rotary": "旋转 旋转电机 普通电机",
        "linear": "maglev 直线 直线电机 线性电机 磁浮 磁悬浮 中低速磁浮",
    },
    remark="Picks the divergence: dipole for rotary, monopole for linear",
    captions={"rotary": later("Rotary motor"), "linear": later("Linear motor or maglev")},
    hints="电机",
)
NOISE_FIELDS = (LP0, LP0_SPEED, TRAIN_LEN, LP0_DIST, MOTOR)

# Vibration

VLZ0 = Field(
    "vlz0",
    "Vibration source level",
    "dB",
    spellings="振动源强",
    least=30,
    most=130,
    usual=(55, 100),
)
VLZ0_SPEED = Field(
    "vlz0_speed",
    "Speed of the vibration source level",
    "km/h",
    spellings="振动源强速度 振动参考速度",
    least=1,
    most=400,
)
SOIL_VS = Field(
    "soil_vs",
    "Shear-wave speed of the soil",
    "m/s",
    spellings="剪切波速 等效剪切波速 vs",
    least=20,
    most=5000,
    remark="Required in a tunnel, unless a table of soil layers gives it",
)
TUNNEL = Field(
    "tunnel",
    "Kind of tunnel",
    kind=Kind.CHOICE,
    spellings="隧道型式 隧道形式 隧道类型",
    choices={
        "single": "单线 单线隧道 单洞单线",
        "double": "双线 双线隧道 单洞双线",
        "station": "车站 地下车站",
        "rock": "岩石 岩石隧道 坚硬土",
    },
    default="single",
    captions={
        "single": later("Single-track tunnel"),
        "double": later("Double-track tunnel"),
        "station": later("Station"),
        "rock": later("Tunnel in hard soil or rock"),
    },
    hints="隧道",
)
AXLE = Field("axle", "Axle load", "t", spellings="轴重", least=1, most=50)
AXLE0 = Field(
    "axle0", "Axle load of the measured train", "t", spellings="参考轴重", least=1, most=50
)
UNSPRUNG = Field("unsprung", "Unsprung mass", "t", spellings="簧下质量", least=0.1, most=10)
UNSPRUNG0 = Field(
    "unsprung0",
    "Unsprung mass of the measured train",
    "t",
    spellings="参考簧下质量",
    least=0.1,
    most=10,
)
C_EXTRA = Field(
    "c_extra",
    "Further correction",
    "dB",
    spellings="附加修正 其他修正",
    least=-40,
    most=40,
    default=0.0,
    remark="Such as 0 to 10 for worn wheels or a turnout",
)
GRADE = Field(
    "grade",
    "Grade of vibration control",
    kind=Kind.CHOICE,
    spellings="减振等级 减振措施",
    choices={
        "general": "一般 一般减振",
        "medium": "中等 中等减振",
        "high": "高等 高等减振",
        "special": "特殊 特殊减振",
    },
    captions={
        "general": later("General vibration control"),
        "medium": later("Medium vibration control"),
        "high": later("High vibration control"),
        "special": later("Special vibration control"),
    },
    hints="减振",
)
REDUCTION = Field(
    "reduction",
    "Reduction by the track",
    "dB",
    spellings="减振量 减振效果",
    least=0,
    most=40,
    remark="The grade's lower figure, if not given",
)
VIBRATION_FIELDS = (
    VLZ0,
    VLZ0_SPEED,
    SOIL_VS,
    TUNNEL,
    AXLE,
    AXLE0,
    UNSPRUNG,
    UNSPRUNG0,
    C_EXTRA,
    GRADE,
    REDUCTION,
)
TRACK_FIELDS = (*RUNNING_FIELDS, *NOISE_FIELDS, *VIBRATION_FIELDS)

# Tables by chainage

AT_CHAINAGE = Field("chainage", "Chainage", "m", Kind.CHAINAGE, "里程 桩号", least=-1e7, most=1e8)
PROFILE_FIELDS = (ID, AT_CHAINAGE, SPEED, ELEV)


def _under_range(ends: str) -> str:
    """As a heading of two rows has them."""
    ranges = "桩号", "里程", "起讫桩号", "起止桩号", "起讫里程", "桩号范围", "里程范围"
    return "".join(f" {above}{end}" for above in ranges for end in ends.split())


CHAIN_FROM = Field(
    "chain_from",
    "From chainage",
    "m",
    Kind.CHAINAGE,
    "起点里程 起点桩号 起始桩号 起始里程 进口桩号 进口里程" + _under_range("起点 进口 起"),
    least=-1e7,
    most=1e8,
)
CHAIN_TO = Field(
    "chain_to",
    "To chainage",
    "m",
    Kind.CHAINAGE,
    "终点里程 终点桩号 终止桩号 终止里程 讫点桩号 出口桩号 出口里程"
    + _under_range("终点 出口 讫 止"),
    least=-1e7,
    most=1e8,
)
