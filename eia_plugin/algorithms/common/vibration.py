"""The parameters that the vibration tools share, and reading them."""

from __future__ import annotations

from dataclasses import replace

from ...methods.secondary_noise import SECONDARY_LIMITS
from ...methods.vibration_limits import VIBRATION_LIMITS
from ...schema.fields import inputs
from ...schema.fields import vibration as fields
from ...studies.vibration.rail import SecondaryInput
from ...studies.vibration.sources import TrackInput
from ...studies.vibration.targets import TargetInput
from ...studies.zoning import ZoneRules
from . import noise, roads
from .parameters import Layer, Number, Switch, Text, added
from .run import Run
from .tracks import TRACKS

BUILDINGS = Layer(
    "BUILDINGS",
    "Buildings",
    "Each is assessed at its worst point, unless receptors are given.",
    geometry="polygon line",
    fields=(
        inputs.ID,
        inputs.NAME,
        inputs.BUILDING_HEIGHT,
        inputs.FLOORS,
        inputs.STRUCTURE,
        inputs.SENSITIVE,
        fields.BLDG_TYPE,
        inputs.ZONE,
    ),
)
RECEPTORS = Layer(
    "RECEPTORS",
    "Receptors",
    "Points on the ground outdoors, assessed in place of the buildings.",
    geometry="point",
    fields=(inputs.ID, inputs.NAME, inputs.ZONE),
)
CORRIDOR = Number(
    "CORRIDOR",
    "Study corridor (m)",
    "Buildings this near a source are assessed.",
    default=50,
    least=1,
    most=1000,
)
LIMITS = Text(
    "LIMITS", "Other vibration limits", "Class, day and night, as in 2=70/67.", advanced=True
)
HOLD_SCHOOLS = added(
    Switch(
        "HOLD_SCHOOLS_VLZ",
        "Hold schools and hospitals to 70/67 dB",
        "In any zone class that is less strict.",
        advanced=True,
        default=True,
    )
)

SOIL = Layer(
    "SOIL",
    "Soil layers",
    "From the surface down; for all tracks, or by track and chainage. It overrides soil_vs.",
    advanced=True,
    fields=fields.SOIL_FIELDS,
)
TREATMENT = Layer(
    "TREATMENT",
    "Treated stretches",
    "Lines or a table. Between its chainages, each row lowers a track's level.",
    advanced=True,
    fields=fields.TREATMENT_FIELDS,
)
OVERRIDES = {
    "beta": Number(
        "BETA",
        "β over a tunnel, in place of the soil's",
        advanced=True,
        least=0.01,
        most=5,
        decimals=3,
    ),
    "a": Number(
        "COEF_A", "a over a tunnel, in place of the soil's", advanced=True, least=-50, most=0
    ),
    "b": Number(
        "COEF_B",
        "b over a tunnel, in place of the soil's",
        advanced=True,
        least=-5,
        most=0,
        decimals=3,
    ),
    "c": Number(
        "COEF_C", "c over a tunnel, in place of the soil's", advanced=True, least=-50, most=50
    ),
}
VIADUCT_C = Number(
    "VIADUCT_C",
    "Constant c of a viaduct's decay (dB)",
    advanced=True,
    default=0,
    least=-50,
    most=50,
)
TRACK_DETAILS = (noise.DEM, SOIL, TREATMENT, noise.Z_MEANS, *OVERRIDES.values(), VIADUCT_C)

SPECTRUM = Layer(
    "SPECTRUM",
    "Spectrum at a similar site",
    "One-third-octave levels from 16 to 200 Hz, in a row or a column for each band.",
    fields=fields.SPECTRUM_FIELDS,
)
SPECTRUM_VLZ = Number(
    "SPECTRUM_VLZ",
    "VLzmax at that site (dB)",
    "In the building that the spectrum stands for, not on the tunnel wall.",
    least=20,
    most=130,
)
SECONDARY_OFFSET = Number(
    "SECONDARY_OFFSET",
    "Secondary noise less VLzmax (dB)",
    "In place of a spectrum. Published reports imply -18.6 and -33.",
    least=-70,
    most=0,
)
INDOOR_LIMITS = Text(
    "SECONDARY_LIMITS",
    "Other limits of secondary noise",
    "Class, day and night, as in 2=38/35.",
    advanced=True,
)
#: All that a study of trains' vibration at buildings reads.
RAIL = (
    TRACKS,
    roads.TRAFFIC,
    BUILDINGS,
    RECEPTORS,
    noise.ZONE,
    CORRIDOR,
    SPECTRUM,
    SPECTRUM_VLZ,
    SECONDARY_OFFSET,
    *TRACK_DETAILS,
    noise.ZONES,
    *noise.STRIPS.values(),
    noise.ROW_ENDS_STRIP,
    LIMITS,
    HOLD_SCHOOLS,
    INDOOR_LIMITS,
)


def track_input(run: Run) -> TrackInput:
    overrides = {name: run.number(parameter) for name, parameter in OVERRIDES.items()}
    return TrackInput(
        tracks=run.table(TRACKS),
        traffic=run.optional(roads.TRAFFIC),
        soil=run.optional(SOIL),
        treatment=run.optional(TREATMENT),
        z_means=noise.z_means(run),
        terrain=run.terrain,
        overrides={name: value for name, value in overrides.items() if value is not None},
        viaduct_constant=run.number(VIADUCT_C),
    )


def target_input(run: Run, zoning: ZoneRules, corridor: Number = CORRIDOR) -> TargetInput:
    """``zoning`` says how zones are found; its limits are replaced by those of vibration."""
    return TargetInput(
        buildings=run.optional(BUILDINGS),
        receptors=run.optional(RECEPTORS),
        zones=run.optional(noise.ZONES),
        zoning=replace(
            zoning,
            limits=noise.limits(run, LIMITS, VIBRATION_LIMITS),
            holds_schools=run.switch(HOLD_SCHOOLS),
        ),
        corridor=run.number(corridor),
    )


def secondary_input(run: Run) -> SecondaryInput:
    limits = noise.limits(run, INDOOR_LIMITS, SECONDARY_LIMITS)
    return SecondaryInput(
        run.optional(SPECTRUM), run.number(SPECTRUM_VLZ), run.number(SECONDARY_OFFSET), limits
    )
