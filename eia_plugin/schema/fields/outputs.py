"""The fields of noise results. Those that come by period are (day, night)."""

from __future__ import annotations

from .. import known
from ..field import Field, Kind
from ..legends import EXCEEDANCE_BANDS, Legend
from ..text import later

FLAGS = Field("flags", "Flags", kind=Kind.TEXT)
FLAG_MEANINGS = {
    "inside": later("The receptor is inside a building, below its roof: no level"),
    "no_geometry": later("The feature has no usable geometry: no level"),
    "no_source": later("No source with traffic lies within the search radius: no contribution"),
    "silent_day": later("No source within the search radius is active by day"),
    "silent_night": later("No source within the search radius is active by night"),
    "no_night": later("No night traffic was given: the night is not assessed"),
    "day_only": later("The target is not used by night: the night is not judged"),
    "school_or_hospital": later(
        "A school or hospital: it is in no class 4a strip, and is held to 60/50 dB(A) or its stricter class"
    ),
    "heritage": later("A heritage building: its vibration is judged by velocity"),
    "boundary": later("The point is on a site's boundary, whose limit holds for every source"),
    "near": later("Within 7.5 m of a source, where the method does not hold"),
    "speed": later("A speed of the loudest source is outside its formula's range"),
    "15lg": later("The loudest road spreads by 15 lg, by day or by night"),
    "capped": later("Most of the level comes by paths whose screening is at its cap of 25 dB"),
    "no_receptor": later(
        "The building has no receptor: it is outside the corridor, or has no free façade"
    ),
}

SOURCE = Field("source", "Loudest source", kind=Kind.ID)
DIST = Field("dist", "Distance to the centreline", "m")
DZ = Field(
    "dz", "Height above the source's surface", "m", remark="Above the road surface or rail head"
)
CHAINAGE = Field("chainage", "Chainage", "m")
STAKE = Field(
    "stake", "Chainage as written", kind=Kind.TEXT, remark="Where it has a prefix of its own"
)
SIDE = Field(
    "side",
    "Side",
    kind=Kind.CHOICE,
    choices={"left": "", "right": ""},
    remark="Looking up the chainage",
    captions={"left": later("Left"), "right": later("Right")},
)
ANGLE = Field("angle", "Angle of view", "°", remark="In the slant plane; the mean of the lanes")
DELTA = Field(
    "delta",
    "Path difference",
    "m",
    remark="In the nearest section, from the centreline; negative where the source is in sight",
)
CONTRIBUTION = (Field("ld", "Contribution, day", "dB"), Field("ln", "Contribution, night", "dB"))
OTHERS = (
    Field("other_ld", "Other sources, day", "dB", remark="Of the lines whose project is no"),
    Field("other_ln", "Other sources, night", "dB"),
)
TOTAL = (
    Field("ld_total", "Predicted level, day", "dB"),
    Field("ln_total", "Predicted level, night", "dB"),
)
LIMIT = (Field("lim_ld", "Limit, day", "dB"), Field("lim_ln", "Limit, night", "dB"))
EXCEEDANCE = (Field("exc_ld", "Exceedance, day", "dB"), Field("exc_ln", "Exceedance, night", "dB"))
INCREMENT = (Field("inc_ld", "Increment, day", "dB"), Field("inc_ln", "Increment, night", "dB"))
MODEL_INCREMENT = (
    Field(
        "mod_inc_ld",
        "Increment from model to model, day",
        "dB",
        remark="With no correction; only where a residual is over 3 dB",
    ),
    Field("mod_inc_ln", "Increment from model to model, night", "dB"),
)
PLACE_FIELDS = (SOURCE, DIST, DZ, CHAINAGE, SIDE, ANGLE, DELTA)

WORST_RECEPTOR = Field(
    "receptor", "Worst receptor", kind=Kind.ID, remark="The one with the greatest exceedance"
)
WORST_FLOOR = Field("worst_flr", "Worst floor", kind=Kind.INTEGER)
FLOORS_OVER = Field("floors_exc", "Floors over the limit", kind=Kind.INTEGER)

# The terms table. Every term is signed, so that a row's terms add up to its level.

TERM_SOURCE = Field(
    "source", "Source", kind=Kind.ID, remark="Empty on the row that sums the faintest sources"
)
PERIOD = Field(
    "period",
    "Period",
    kind=Kind.CHOICE,
    choices={"day": "", "night": ""},
    captions={"day": later("Day"), "night": later("Night")},
)
EMISSION = Field(
    "emission",
    "Emission",
    "dB",
    remark="L0; with several classes, their energy mean weighted by N/V",
)
FLOW = Field("flow", "Flow", "dB", remark="10 lg Σ N/V")
C_GRADIENT = Field("c_gradient", "Gradient correction", "dB")
C_SURFACE = Field("c_surface", "Surface correction", "dB")
CONSTANT = Field("constant", "Constant", "dB")
C_DIST = Field("c_dist", "Distance correction", "dB")
C_ANGLE = Field("c_angle", "Angle correction", "dB", remark="10 lg(θ/π)")
C_AIR = Field("c_air", "Air absorption", "dB")
C_FOLIAGE = Field("c_foliage", "Foliage", "dB")
C_GROUND = Field("c_ground", "Ground effect", "dB")
C_SCREEN = Field(
    "c_screen", "Screening", "dB", remark="What screening takes beyond the ground effect"
)
C_REFLECT = Field(
    "c_reflect", "Reflections", "dB", remark="What façades, portals, decks and barriers add"
)
C_JUNCTION = Field("c_junction", "Junction addition", "dB")
C_MEASURED = Field("c_measured", "Correction by measurement", "dB", remark="With CALIBRATE=both")
LEVEL = Field("level", "Level", "dB", remark="The sum of the terms")
SLANT = Field(
    "r", "Slant distance", "m", remark="To the source above the centreline's nearest point"
)
SECTION_FIELDS = (
    Field(
        "span",
        "Section's length",
        "m",
        remark="From source to receptor, across the edge that screens most",
    ),
    Field("edge1_x", "First edge from the source", "m"),
    Field("edge1_z", "First edge above the source", "m"),
    Field("edge2_x", "Last edge from the source", "m"),
    Field("edge2_z", "Last edge above the source", "m"),
)
A_SECTION = Field("a_section", "Screening in the nearest section", "dB")
DIFFRACTION = Field(
    "screen_by",
    "Formula of that screening",
    kind=Kind.CHOICE,
    choices={"thin": "", "roof": ""},
    remark="A thin edge beside a line (HJ/T 90), or a roof or crest (GB/T 17247.2); else empty",
)
SOURCE_KIND = Field(
    "src_kind",
    "Kind of source",
    kind=Kind.CHOICE,
    choices=dict.fromkeys((known.ROAD, known.TRACK, known.POINT, known.VENTS), ""),
)
VIEW_FIELDS = (
    Field("bearing", "Bearing of the nearest point", "°", remark="Clockwise from grid north"),
    Field("view_left", "View to the left of it", "°", remark="In plan"),
    Field("view_right", "View to the right of it", "°", remark="In plan"),
    Field(
        "hidden",
        "Angle that is screened",
        "°",
        remark="β: the part of the angle where screening takes more than the ground",
    ),
    Field(
        "a_hidden", "Attenuation within that angle", "dB", remark="The energy mean, ground included"
    ),
)
ECHO_FIELDS = (
    Field("wall_bear", "Bearing of the wall that reflects most", "°", remark="From the receptor"),
    Field("wall_dist", "Distance to that wall", "m", remark="In plan, along the reflected path"),
    Field("echo_bear", "Bearing from that wall to the source", "°"),
    Field("echo_dist", "Distance from that wall to the source", "m"),
    Field("a_echo", "Attenuation of that path", "dB", remark="By ground or screening"),
    Field("wall_share", "That wall's share of what façades reflect", "%"),
)
TERM_FIELDS = (
    TERM_SOURCE,
    PERIOD,
    LEVEL,
    EMISSION,
    FLOW,
    C_GRADIENT,
    C_SURFACE,
    CONSTANT,
    C_DIST,
    C_ANGLE,
    C_AIR,
    C_FOLIAGE,
    C_GROUND,
    C_SCREEN,
    C_REFLECT,
    C_JUNCTION,
    C_MEASURED,
    SLANT,
    *SECTION_FIELDS,
    A_SECTION,
    *VIEW_FIELDS,
    *ECHO_FIELDS,
    DIFFRACTION,
    SOURCE_KIND,
)


BY_EXCEEDANCE = Legend('max("exc_ld", "exc_ln")', EXCEEDANCE_BANDS)
