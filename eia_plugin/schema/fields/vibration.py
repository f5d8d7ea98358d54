"""The fields of vibration studies. Those that come by period are (day, night)."""

from __future__ import annotations

from ...methods.secondary_noise import BANDS
from ..field import Field, Kind
from ..legends import EXCEEDANCE_BANDS, Legend
from ..text import later
from . import inputs, outputs, tracks
from .targets import VELOCITY_FIELDS

# Inputs

BLDG_TYPE = Field(
    "bldg_type",
    "Building type",
    kind=Kind.CHOICE,
    spellings="建筑类型 建筑物类型",
    choices={
        "I": "1 I类 1类 一类",
        "II": "2 II类 2类 二类",
        "III": "3 III类 3类 三类",
        "IV": "4 IV类 4类 四类",
        "V": "5 V类 5类 五类",
        "VI": "6 VI类 6类 六类",
    },
    remark="V for timber, and else II, III or IV by the storeys, if not given",
    hints="建筑类 建筑物类",
)
_RANGE = (tracks.CHAIN_FROM, tracks.CHAIN_TO)
THICKNESS = Field("thickness", "Thickness", "m", spellings="厚度 层厚", least=0.01, most=1000)
LAYER_VS = Field(
    "vs", "Shear-wave speed", "m/s", spellings="soil_vs 剪切波速 波速", least=20, most=5000
)
SOIL_FIELDS = (tracks.TRACK, *_RANGE, THICKNESS, LAYER_VS)
TREATMENT_FIELDS = (tracks.TRACK, *_RANGE, tracks.GRADE, tracks.REDUCTION, inputs.SCENARIO)

FREQUENCY = Field(
    "freq", "Band", "Hz", spellings="f hz frequency band 频率 中心频率", least=0.1, most=20000
)
BAND_LEVEL = Field(
    "vl",
    "Acceleration level",
    "dB",
    spellings="level 振级 加速度级 振动加速度级",
    least=0,
    most=160,
    remark="Of the floor indoors; or of the tunnel wall, with a transfer",
)
TRANSFER = Field(
    "transfer", "Wall-to-floor transfer", "dB", spellings="传递函数 传递修正", least=-80, most=40
)
ROW_KIND = Field(
    "kind",
    "What the row holds",
    kind=Kind.CHOICE,
    spellings="位置 测点 类型",
    choices={
        "indoor": "indoors floor 室内",
        "wall": "tunnel_wall 隧道壁",
        "transfer": "传递函数 传递修正",
    },
    remark="For a table with a column for each band; indoor, if not given",
)


def _band(hertz: float) -> Field:
    numbers = ("31.5", "31_5", "32") if hertz == 31.5 else (f"{hertz:g}",)
    name = f"f{hertz:g}".replace(".", "_")
    forms = [form for n in numbers for form in (n, f"{n}hz", f"{n}_hz", f"hz{n}", f"f{n}")]
    spellings = " ".join(form for form in forms if form != name)
    return Field(name, f"{hertz:g} Hz", "dB", spellings=spellings, least=-80, most=160)


BAND_COLUMNS = tuple(_band(hertz) for hertz in BANDS)
SPECTRUM_FIELDS = (FREQUENCY, BAND_LEVEL, TRANSFER, ROW_KIND, *BAND_COLUMNS)

# Results

DIST = Field("dist", "Distance to the centreline", "m", remark="Of the worst point")
DIST_MIN = Field("dist_min", "Least distance to the centreline", "m")
DEPTH = Field("depth", "Depth of the rail head", "m", remark="Negative above the ground")
STOREYS = Field("n_floors", "Storeys counted", kind=Kind.INTEGER)
C_V = Field("c_v", "Speed correction", "dB")
C_W = Field("c_w", "Axle load and unsprung mass correction", "dB")
C_R = Field("c_r", "Wheel and rail correction", "dB")
C_T = Field("c_t", "Tunnel correction", "dB")
C_D = Field("c_d", "Distance correction", "dB")
C_B = Field("c_b", "Building correction", "dB")
C_TD = (
    Field("c_td", "Traffic density correction, day", "dB"),
    Field("c_td_night", "Traffic density correction, night", "dB"),
)
C_TRACK = Field("c_track", "Vibration control correction", "dB")
VLZ = (Field("vlz_day", "VLzmax, day", "dB"), Field("vlz_night", "VLzmax, night", "dB"))
LIMIT = (
    Field("lim_day", "Vibration limit, day", "dB"),
    Field("lim_night", "Vibration limit, night", "dB"),
)
EXCEEDANCE = (
    Field("exc_day", "Vibration exceedance, day", "dB"),
    Field("exc_night", "Vibration exceedance, night", "dB"),
)
SECONDARY = (
    Field("sec_day", "Secondary noise, day", "dB"),
    Field("sec_night", "Secondary noise, night", "dB"),
)
SECONDARY_LIMIT = (
    Field("slim_day", "Secondary noise limit, day", "dB"),
    Field("slim_night", "Secondary noise limit, night", "dB"),
)
SECONDARY_EXCEEDANCE = (
    Field("sexc_day", "Secondary noise exceedance, day", "dB"),
    Field("sexc_night", "Secondary noise exceedance, night", "dB"),
)
WORST = Field("exc_max", "Greatest exceedance", "dB", remark="Of all the row's exceedances")
VELOCITY = Field("v", "Vibration velocity", "mm/s", remark="Of a heritage building")
VELOCITY_EXCEEDANCE = Field(
    "exc_v", "Velocity exceedance", "dB", remark="20 lg of the velocity over its limit"
)
#: Only a result with a heritage building has these.
HERITAGE_FIELDS = (*VELOCITY_FIELDS, VELOCITY, VELOCITY_EXCEEDANCE)
CONTROL_DISTANCE = (
    Field("dist_day", "Control distance, day", "m"),
    Field("dist_night", "Control distance, night", "m"),
)
LENGTH = Field("length", "Length", "m")

_FACTS = (
    inputs.FORM,
    tracks.SPEED,
    tracks.RADIUS,
    tracks.SPACING,
    tracks.SOIL_VS,
    tracks.VLZ0_SPEED,
    tracks.JOINTED,
)
_SOURCE_TERMS = (tracks.VLZ0, C_V, C_W, C_R, C_T, tracks.C_EXTRA, C_TRACK)
RAIL_FIELDS = (
    inputs.SCENARIO,
    tracks.TRACK,
    *_RANGE,
    outputs.CHAINAGE,
    outputs.SIDE,
    DIST,
    DIST_MIN,
    DEPTH,
    *_FACTS,
    BLDG_TYPE,
    STOREYS,
    *_SOURCE_TERMS,
    C_D,
    C_B,
    *C_TD,
    *VLZ,
    inputs.ZONE,
    *LIMIT,
    *EXCEEDANCE,
    *SECONDARY,
    *SECONDARY_LIMIT,
    *SECONDARY_EXCEEDANCE,
    WORST,
    inputs.DERIVED,
    outputs.FLAGS,
)
CONTROL_FIELDS = (
    inputs.SCENARIO,
    tracks.TRACK,
    *_RANGE,
    LENGTH,
    DEPTH,
    *_FACTS,
    *_SOURCE_TERMS,
    C_B,
    *C_TD,
    *LIMIT,
    *CONTROL_DISTANCE,
    outputs.FLAGS,
)

PLACE_FLAGS = {
    **{f: outputs.FLAG_MEANINGS[f] for f in ("inside", "no_geometry", "day_only", "heritage")},
    "school_or_hospital": later(
        "A school or hospital: it is held to a VLzmax of 70/67 dB, or its stricter class"
    ),
    "not_assessed": later(
        "A heritage building with no limit of velocity, or no similar building's velocity: it is not assessed"
    ),
}
_TRACK_FLAGS = {
    "no_night": outputs.FLAG_MEANINGS["no_night"],
    "silent_day": later("No trains run by day"),
    "silent_night": later("No trains run by night"),
    "shallow": later("The tunnel is too shallow for the depth term, which is held at 0"),
    "cutting": later("The track is in an open cutting, and is computed as one at grade"),
}
RAIL_FLAGS = {
    **PLACE_FLAGS,
    **_TRACK_FLAGS,
    "no_source": later("No track lies within the corridor: no level"),
    "near": later("Within 7.5 m of a surface track: the level is that at 7.5 m"),
    "type_assumed": later("The building's type was taken from its storeys"),
    "type_storeys": later("The building has more or fewer storeys than its type is defined for"),
}
CONTROL_FLAGS = {
    **_TRACK_FLAGS,
    "least_day": later("The day limit is met nearer than the least distance, which is given"),
    "least_night": later("The night limit is met nearer than the least distance, which is given"),
    "far": later("A limit is still exceeded at 1000 m, which is given"),
}


BY_EXCEEDANCE = Legend(f'"{WORST.name}"', EXCEEDANCE_BANDS)
