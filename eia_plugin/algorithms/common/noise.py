"""The parameters that the noise tools share, and reading them."""

from __future__ import annotations

from dataclasses import replace

from ...geometry.rays.accuracy import ACCURACIES
from ...geometry.terrain import Grid as TerrainGrid
from ...methods.attenuation import AIR_ABSORPTION, CLIMATES
from ...methods.limits import NOISE_LIMITS, STRIP_WIDTHS, Limits
from ...methods.monitoring import OLD_RAILWAY_LIMITS
from ...propagation.settings import DEFAULT_RADIUS, Propagation
from ...reading.lines import account_for_z
from ...reading.measured import MEASURED_FIELDS
from ...reading.receptors import Placement
from ...reading.site import Surroundings
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import ROW, TARGET
from ...schema.log import InputError
from ...schema.result import Result
from ...schema.text import later, tr
from ...studies.noise.study import NoiseJob, NoiseResults
from ...studies.zoning import ZoneRules, read_limits
from .parameters import Choice, Grid, Layer, Number, Output, Switch, Text, added
from .run import Run

BUILDINGS = Layer(
    "BUILDINGS",
    "Buildings",
    "They screen, and get receptors unless receptors are given. Closed lines count as footprints.",
    geometry="polygon line",
    fields=inputs.BUILDING_FIELDS,
)
RECEPTORS = Layer(
    "RECEPTORS",
    "Receptors",
    "Without them, receptors are placed on the buildings.",
    geometry="point",
    fields=inputs.RECEPTOR_FIELDS,
)
MEASURED = Layer(
    "MEASURED",
    "Measured levels",
    "The main output of Noise monitoring. It gives the background, and today's level.",
    geometry="point table",
    fields=MEASURED_FIELDS,
)
CALIBRATE = added(
    Choice(
        "CALIBRATE",
        "The measurements correct",
        "By the mean of measured less modelled at the existing sites, with today's traffic.",
        advanced=True,
        options={
            "existing": later("the existing level only"),
            "both": later("the existing level and the forecast"),
            "none": later("nothing"),
        },
    )
)
BARRIERS = Layer("BARRIERS", "Barriers", geometry="line polygon", fields=inputs.BARRIER_FIELDS)
BEFORE_MEASURES = added(
    Switch(
        "BEFORE_MEASURES",
        "Leave out the barriers whose status is new",
        "The levels are then those before the measures.",
        advanced=True,
        default=False,
    )
)
FOLIAGE = Layer(
    "FOLIAGE", "Dense tree belts", advanced=True, geometry="polygon", fields=[inputs.TREE_HEIGHT]
)
GROUND_AREAS = Layer(
    "GROUND_AREAS",
    "Ground areas",
    "A path is soft when more than half of it is. GROUND holds outside the areas.",
    advanced=True,
    geometry="polygon",
    fields=[inputs.GROUND_FACTOR],
)
ZONES = Layer("ZONES", "Zoning", advanced=True, geometry="polygon", fields=[inputs.ZONE])
ZONE = Choice("ZONE", "Zone class where none is given", options=inputs.ZONE.captions, default="2")
GROUND = Choice(
    "GROUND",
    "Ground",
    options={"hard": later("paving or water"), "soft": later("grass or farmland")},
)
CLIMATE = Choice(
    "CLIMATE",
    "Climate, for air absorption",
    advanced=True,
    options={
        word: f"{key[0]} °C, {key[1]} %, {AIR_ABSORPTION[key]} dB/km"
        for word, key in CLIMATES.items()
    },
    default="20c70",
)
ALPHA = Number(
    "ALPHA", "Air absorption (dB/km)", "Overrides the climate's value.", advanced=True, most=250
)
SCREENING = Choice(
    "SCREENING",
    "Screening by buildings",
    advanced=True,
    options={
        "geometry": later("over the roofs along each ray"),
        "rows": later("the tabulated estimate"),
        "none": later("buildings only carry receptors"),
    },
)
RADIUS = Number(
    "RADIUS",
    "Search radius (m)",
    "Sources beyond it are left out.",
    advanced=True,
    default=DEFAULT_RADIUS,
    least=1,
    most=20000,
)
REFLECTIONS = Number(
    "REFLECTIONS",
    "Reflections (0 or 1)",
    "With 1, façades and the undersides of decks reflect once, and tunnel portals radiate.",
    advanced=True,
    default=1,
    most=1,
    whole=True,
)
REFLECT_RANGE = Number(
    "REFLECT_RANGE",
    "Range of reflecting walls (m)",
    "A wall reflects fully within three quarters of this distance, and not at all beyond five quarters.",
    advanced=True,
    default=Propagation().reflect_range,
    least=2,
    most=1000,
)
ACCURACY = Choice(
    "ACCURACY",
    "Accuracy",
    "The exact one takes many times as long. Use it to check the receptors that are near their limit.",
    advanced=True,
    options={
        "standard": later("a sample of the paths and of a map's cells"),
        "exact": later("every path and every cell"),
    },
)
SIDE_SLOPE = Number(
    "SIDE_SLOPE",
    "Side slope of cuttings (m across for 1 m down)",
    advanced=True,
    default=1.5,
    most=10,
)
Z_MEANS = Choice(
    "Z_MEANS",
    "Z of the source lines",
    advanced=True,
    options={
        "ignore": later("not used"),
        "height": later("the surface's height above the ground"),
        "altitude": later("the design altitude; needs the elevation grid"),
    },
)
DEM = Grid(
    "DEM",
    "Elevation grid",
    "Altitudes in metres, in any CRS; or a layer of contours or spot heights. Without it the ground is flat.",
)
THREADS = Number(
    "THREADS",
    "Threads",
    "0 uses every core, up to 8.",
    advanced=True,
    default=0,
    most=64,
    whole=True,
)
SPACING = Number(
    "SPACING", "Spacing along façades (m)", advanced=True, default=10, least=0.5, most=10000
)


def corridor(default: float) -> Number:
    text = later("Buildings this near a centreline get receptors. All buildings screen.")
    return Number(
        "CORRIDOR", "Study corridor (m)", text, advanced=True, default=default, least=1, most=20000
    )


STRIPS = {
    "1": Number(
        "STRIP_1",
        "Class 4a strip beside class 1 (m)",
        advanced=True,
        default=STRIP_WIDTHS["1"],
        most=500,
    ),
    "2": Number(
        "STRIP_2",
        "Class 4a strip beside class 2 (m)",
        advanced=True,
        default=STRIP_WIDTHS["2"],
        most=500,
    ),
    "3": Number(
        "STRIP_3",
        "Class 4a strip beside class 3 (m)",
        advanced=True,
        default=STRIP_WIDTHS["3"],
        most=500,
    ),
}
ROW_ENDS_STRIP = Switch(
    "ROW_ENDS_STRIP",
    "A first row of three storeys or more ends the strip",
    advanced=True,
    default=True,
)
LIMITS = Text(
    "LIMITS", "Other limits", "Class, day and night, as in 2=60/50; 4a=70/55.", advanced=True
)
HOLD_SCHOOLS = added(
    Switch(
        "HOLD_SCHOOLS",
        "Hold schools and hospitals to 60/50 dB",
        "Even within the class 4a strip. A stricter class holds over that.",
        advanced=True,
        default=True,
    )
)
OLD_RAILWAY = added(
    Switch(
        "OLD_RAILWAY",
        "Class 4b is that of a railway approved before 2011",
        "The predicted level there is then held to 70/55, unless LIMITS gives other figures.",
        advanced=True,
        default=False,
    )
)
TERMS_SOURCES = Number(
    "TERMS_SOURCES",
    "Sources listed for each receptor in the terms table",
    "The fainter ones are summed in one more row.",
    advanced=True,
    default=20,
    least=1,
    most=100000,
    whole=True,
)

_LEVELS = (
    *outputs.CONTRIBUTION,
    *outputs.OTHERS,
    *inputs.BACKGROUND,
    *inputs.EXISTING,
    *outputs.TOTAL,
    inputs.ZONE,
    *outputs.LIMIT,
)
_VERDICTS = (
    *outputs.EXCEEDANCE,
    *outputs.INCREMENT,
    *outputs.MODEL_INCREMENT,
    inputs.DERIVED,
    outputs.FLAGS,
)
IDENTITY = (inputs.RECEPTOR, inputs.BUILDING, inputs.FLOOR, inputs.HEIGHT, inputs.SCENARIO)
OUTPUT = Output(
    "OUTPUT",
    "Noise at receptors",
    geometry="point",
    fields=(*IDENTITY, TARGET, ROW, *outputs.PLACE_FIELDS, *_LEVELS, *_VERDICTS),
    flags=outputs.FLAG_MEANINGS,
)
OUTPUT_BUILDINGS = Output(
    "OUTPUT_BUILDINGS",
    "Buildings with their worst levels",
    geometry="polygon",
    fields=(outputs.WORST_RECEPTOR, outputs.WORST_FLOOR, outputs.FLOORS_OVER),
)
OUTPUT_TERMS = Output(
    "OUTPUT_TERMS", "Terms of each level", fields=outputs.TERM_FIELDS, by_default=False
)

SITE = (
    DEM,
    FOLIAGE,
    GROUND_AREAS,
    CLIMATE,
    ALPHA,
    SCREENING,
    RADIUS,
    SIDE_SLOPE,
    THREADS,
    added(REFLECTIONS),
    added(REFLECT_RANGE),
    added(ACCURACY),
)
#: How the levels are judged.
ZONING = (ZONES, *STRIPS.values(), ROW_ENDS_STRIP, LIMITS, HOLD_SCHOOLS, CALIBRATE, OLD_RAILWAY)
OUTPUTS = (TERMS_SOURCES, OUTPUT, OUTPUT_BUILDINGS, OUTPUT_TERMS)


def site_layers(run: Run) -> Surroundings:
    return Surroundings(
        buildings=run.optional(BUILDINGS),
        receptors=run.optional(RECEPTORS),
        barriers=run.optional(BARRIERS),
        foliage=run.optional(FOLIAGE),
        ground_areas=run.optional(GROUND_AREAS),
        zones=run.optional(ZONES),
        measured=run.optional(MEASURED),
    )


def surroundings(run: Run) -> Surroundings:
    return replace(
        site_layers(run),
        terrain=run.terrain,
        soft_ground=run.word(GROUND) == "soft",
        side_slope=run.number(SIDE_SLOPE),
        before_measures=BEFORE_MEASURES in run.tool.PARAMETERS and run.switch(BEFORE_MEASURES),
    )


def z_means(run: Run) -> str:
    word = run.word(Z_MEANS)
    if word == "altitude" and not isinstance(run.terrain, TerrainGrid):
        raise InputError(
            tr("Z_MEANS=altitude needs DEM, to tell how far the line is from the ground.")
        )
    for name in ("ROADS", "TRACKS", "INPUT") if word != "ignore" else ():
        for table in run.tables(Layer(name, "")):
            account_for_z(table, run.terrain if word == "altitude" else None, run.log)
    return word


def propagation(run: Run) -> Propagation:
    alpha = run.number(ALPHA)
    return Propagation(
        alpha=AIR_ABSORPTION[CLIMATES[run.word(CLIMATE)]] if alpha is None else alpha,
        radius=run.number(RADIUS),
        screening=run.word(SCREENING),
        threads=run.number(THREADS),
        reflections=bool(run.number(REFLECTIONS)),
        reflect_range=run.number(REFLECT_RANGE),
        accuracy=ACCURACIES[run.word(ACCURACY)],
    )


def limits(run: Run, parameter: Text = LIMITS, usual: Limits = NOISE_LIMITS) -> Limits:
    """The usual ones, with the parameter's laid over them."""
    try:
        return {**usual, **read_limits(run.text(parameter))}
    except InputError as problem:
        raise InputError(str(problem).replace(LIMITS.name, parameter.name, 1)) from None


def zone_rules(run: Run) -> ZoneRules:
    is_old = OLD_RAILWAY in run.tool.PARAMETERS and run.switch(OLD_RAILWAY)
    return ZoneRules(
        default=run.word(ZONE),
        strips={zone: run.number(width) for zone, width in STRIPS.items()},
        row_ends_strip=run.switch(ROW_ENDS_STRIP),
        limits=limits(
            run, usual={**NOISE_LIMITS, "4b": OLD_RAILWAY_LIMITS} if is_old else NOISE_LIMITS
        ),
        holds_schools=HOLD_SCHOOLS not in run.tool.PARAMETERS or run.switch(HOLD_SCHOOLS),
        old_railway=is_old,
    )


def noise_job(run: Run, corridor_width: Number) -> NoiseJob:
    return NoiseJob(
        surroundings=surroundings(run),
        propagation=propagation(run),
        placement=Placement(run.number(SPACING), run.number(corridor_width)),
        zoning=zone_rules(run),
        listed=run.number(TERMS_SOURCES) if run.given(OUTPUT_TERMS) else 0,
        calibrate=run.word(CALIBRATE),
    )


def write_noise(run: Run, results: NoiseResults, *more: tuple[Output, Result | None]) -> None:
    run.write(
        (OUTPUT, results.points),
        (OUTPUT_BUILDINGS, results.buildings),
        (OUTPUT_TERMS, results.terms),
        *more,
    )
