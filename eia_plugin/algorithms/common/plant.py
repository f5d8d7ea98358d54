"""The parameters of point sources, and reading them."""

from __future__ import annotations

from dataclasses import replace

from ...methods.attenuation import CLIMATES
from ...methods.octave_bands import BANDS, STANDARD_PRESSURE, air_absorption
from ...propagation.bands import BandMethod
from ...schema.fields.plant import CATALOGUE_FIELDS, SOURCE_FIELDS
from ...schema.records import Table
from ...schema.text import later, tr
from ...studies.noise.plant_sources import PlantInput
from . import noise
from .parameters import Choice, Layer, Number, added
from .run import Run

SOURCES = Layer(
    "SOURCES",
    "Machines and plant",
    "A polygon or a line is where a machine roams.",
    geometry="point polygon line",
    fields=SOURCE_FIELDS,
    required=True,
)
MACHINES = Layer(
    "MACHINES", "More machines for the catalogue", advanced=True, fields=CATALOGUE_FIELDS
)
CATALOGUE = Choice(
    "CATALOGUE",
    "Catalogue for machines that are in both",
    advanced=True,
    options={"hj2034": "HJ 2034-2013", "jtg": "JTG B03-2006"},
)
RANGE = Choice(
    "RANGE",
    "Level within a catalogue's range",
    advanced=True,
    options={
        "middle": later("the middle"),
        "low": later("the low end"),
        "high": later("the high end"),
    },
)
ROAMING = Choice(
    "ROAMING",
    "Machines that roam",
    advanced=True,
    options={"worst": later("stand nearest to each receptor"), "mean": later("are spread evenly")},
)
METHOD = Choice(
    "METHOD",
    "Method for point sources",
    options={
        "simple": later("A-weighted levels"),
        "bands": later("eight octave bands, by GB/T 17247.2"),
    },
)
#: Where METHOD is the roads'.
PLANT_METHOD = replace(METHOD, name="PLANT_METHOD", advanced=True)
GROUND_METHOD = Choice(
    "GROUND_METHOD",
    "Ground method in bands",
    advanced=True,
    options={
        "general": later("by band, from the ground factor"),
        "simple": later("the A-weighted formula"),
    },
)
G = Number(
    "G",
    "Ground factor in bands",
    "It holds outside the ground areas. If it is not given, it is 0 for hard GROUND and 1 for soft.",
    advanced=True,
    most=1,
)
_OF_THE_AIR = later("For air absorption in bands, in place of the climate's.")
TEMPERATURE = Number(
    "TEMPERATURE", "Air temperature (°C)", _OF_THE_AIR, advanced=True, least=-40, most=50
)
HUMIDITY = Number(
    "HUMIDITY", "Relative humidity (%)", _OF_THE_AIR, advanced=True, least=5, most=100
)
PRESSURE = Number("PRESSURE", "Air pressure (kPa)", _OF_THE_AIR, advanced=True, least=50, most=110)
_IN_BANDS = (G, TEMPERATURE, HUMIDITY, PRESSURE)
DETAILS = (MACHINES, CATALOGUE, RANGE, ROAMING, added(GROUND_METHOD), *_IN_BANDS)


def _bands(run: Run, method: Choice) -> BandMethod | None:
    factor, *air = map(run.number, _IN_BANDS)
    if run.word(method) != "bands":
        for parameter in (p for p in _IN_BANDS if run.number(p) is not None):
            text = tr("{parameter} is used only with {method}=bands.")
            run.log.warn(text.format(parameter=parameter.name, method=method.name))
        return None
    usual = *CLIMATES[run.word(noise.CLIMATE)], STANDARD_PRESSURE
    alpha = air_absorption(*(old if new is None else new for old, new in zip(usual, air)))
    if (at_500 := run.number(noise.ALPHA)) is not None:
        run.log.note(tr("ALPHA holds at 500 Hz, and the other bands keep their proportion to it."))
        alpha = alpha * at_500 / alpha[BANDS.index(500)]
    soft = run.word(noise.GROUND) == "soft"
    return BandMethod(alpha, run.word(GROUND_METHOD), float(soft) if factor is None else factor)


def plant_input(
    run: Run, sources: Table, traffic: Table | None, method: Choice = PLANT_METHOD
) -> PlantInput:
    return PlantInput(
        sources,
        traffic,
        run.optional(MACHINES),
        run.word(CATALOGUE),
        run.word(RANGE),
        run.word(ROAMING) == "mean",
        _bands(run, method),
    )
