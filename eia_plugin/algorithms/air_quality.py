"""The tool ``airquality``."""

from __future__ import annotations

from dataclasses import replace

from ..methods.exhaust import NO2_RATIO
from ..reading.receptors import Placement
from ..schema.fields import air as fields
from ..schema.fields import inputs
from ..schema.text import later
from ..studies.air.air_map import air_map
from ..studies.air.at_receptors import SHARE_BANDS, air_at_receptors
from ..studies.air.by_distance import air_by_distance
from ..studies.air.pollutants import PollutantInput
from ..studies.air.sources import ExhaustInput, SpeedRules
from ..studies.air.study import AirJob, AirStudy
from ..studies.air.weather import WeatherInput
from .common import maps, noise, roads
from .common.parameters import Choice, Layer, Number, Numbers, Output, OutputRaster, Switch, Text
from .common.run import Run
from .common.tool import Tool


class AirQuality(Tool):
    ID = "airquality"
    TITLE = "Air quality"
    GROUP = "air_water"
    PURPOSE = (
        "Predicts hourly CO, NOx and NO₂ from road traffic by JTG B03-2006, for any alignment and "
        "wind, and judges them against GB 3095. It reads the same roads and scenarios as Road "
        "noise.\n\n"
        "Give one wind direction, none to search for the worst, or a table of hours. The "
        "standard's emission factors are decades older than today's vehicles: give your own, for "
        "any pollutant, or a scale factor."
    )
    EXAMPLE = (
        "ROADS=roads.gpkg BUILDINGS=buildings.shp WIND_SPEED=2.5 WIND_FROM=135 "
        "BACKGROUND=no2=0.03,co=0.8 OUTPUT=air.gpkg"
    )

    BUILDINGS = replace(
        noise.BUILDINGS,
        help=later("They get receptors unless receptors are given. They do not deflect the plume."),
        fields=(inputs.ID, inputs.NAME, inputs.BUILDING_HEIGHT, inputs.FLOORS, *fields.MEASURED),
    )
    RECEPTORS = replace(
        noise.RECEPTORS, fields=(inputs.ID, inputs.NAME, inputs.HEIGHT, *fields.MEASURED)
    )
    METHOD = replace(roads.METHOD, help=later("It gives the speeds that the roads do not."))
    PERIOD = Choice(
        "PERIOD",
        "Traffic",
        options={
            "day": later("the mean hour of the day"),
            "night": later("the mean hour of the night"),
            "peak": later("the peak hour"),
        },
    )
    PEAK_SHARE = Number(
        "PEAK_SHARE",
        "Peak hour's share of the daily traffic (%)",
        advanced=True,
        default=10,
        least=4,
        most=100,
    )
    WIND_SPEED = Number("WIND_SPEED", "Wind speed (m/s)", "At least 0.5.", default=2, most=60)
    WIND_FROM = Number(
        "WIND_FROM",
        "Wind from (degrees clockwise from grid north)",
        "If not given, each place gets its worst direction.",
        most=360,
    )
    STABILITY = Choice(
        "STABILITY",
        "Stability",
        "The class to be used: it is not shifted.",
        options={"unstable": "A, B, C", "neutral": "D", "stable": "E, F"},
        default="neutral",
    )
    WEATHER = Layer(
        "WEATHER",
        "Hours of weather",
        "In place of one wind. It gives the highest hour and the mean.",
        fields=fields.WEATHER_FIELDS,
    )
    DIRECTION_STEP = Number(
        "DIRECTION_STEP",
        "Step of the search for the worst direction (degrees)",
        advanced=True,
        default=WeatherInput.step,
        least=0.1,
        most=90,
    )
    FACTORS = Layer(
        "FACTORS",
        "Emission factors",
        "They replace the standard's for the same pollutant, and add any other.",
        fields=fields.FACTOR_FIELDS,
    )
    SCALE = Number(
        "SCALE", "Scale of all emission factors", default=1, least=1e-4, most=100, decimals=4
    )
    NO2_RATIO = Number("NO2_RATIO", "NO₂ over NOx", advanced=True, default=NO2_RATIO, most=1)
    BACKGROUND = Text(
        "BACKGROUND",
        "Background (mg/m³)",
        "As in no2=0.03; co=0.8. A receptor's own bg_no2 or bg_co wins.",
    )
    LIMITS = Text(
        "LIMITS",
        "Other limits (mg/m³)",
        "As in nox=0.25. Those of NO₂ and CO are 0.2 and 10, if not given.",
        advanced=True,
    )
    SOURCE_HEIGHT = replace(roads.SOURCE_HEIGHT, default=0)
    BY_LANE = Switch(
        "BY_LANE",
        "Spread the traffic over the lanes",
        "Else it is on the centreline.",
        advanced=True,
    )
    CORRIDOR = replace(
        noise.corridor(200),
        help=later("Buildings this near a centreline get receptors, and the map reaches as far."),
    )
    DEM = replace(
        noise.DEM,
        help=later("Only to tell a design altitude's height above the ground."),
        advanced=True,
    )
    DISTANCES = Numbers(
        "DISTANCES",
        "Distances of the table (m)",
        advanced=True,
        default=(10, 20, 30, 40, 60, 80, 100, 150, 200),
        least=0.1,
        most=2000,
    )
    OUTPUT = Output(
        "OUTPUT",
        "Air quality at receptors",
        geometry="point",
        fields=(*noise.IDENTITY, *fields.RESULT_FIELDS),
        flags=fields.FLAGS,
    )
    OUTPUT_TABLE = Output(
        "OUTPUT_TABLE",
        "Concentration against distance",
        "For each road as if it were straight and endless, in WIND_SPEED and STABILITY.",
        fields=fields.DISTANCE_FIELDS,
        by_default=False,
    )
    OUTPUT_RASTER = OutputRaster(
        "OUTPUT_RASTER",
        "Air quality map",
        "For each scenario: the greatest share of a limit, then each pollutant's contribution.",
        by_default=False,
    )
    PARAMETERS = (
        roads.ROADS,
        roads.TRAFFIC,
        BUILDINGS,
        RECEPTORS,
        METHOD,
        PERIOD,
        WIND_SPEED,
        WIND_FROM,
        STABILITY,
        WEATHER,
        FACTORS,
        SCALE,
        BACKGROUND,
        LIMITS,
        NO2_RATIO,
        PEAK_SHARE,
        DIRECTION_STEP,
        SOURCE_HEIGHT,
        BY_LANE,
        roads.OVERLOAD,
        noise.Z_MEANS,
        DEM,
        CORRIDOR,
        noise.SPACING,
        DISTANCES,
        *(replace(p, advanced=True) for p in (maps.CELL, maps.HEIGHT, maps.EXTENT)),
        noise.THREADS,
        OUTPUT,
        OUTPUT_TABLE,
        OUTPUT_RASTER,
    )

    def work(self, run: Run) -> None:
        study, receptors = AirStudy(self._job(run), run.log), run.optional(self.RECEPTORS)
        points = table = made = None
        mapped, listed = run.given(self.OUTPUT_RASTER), run.given(self.OUTPUT_TABLE)
        share = 0.55 if mapped else 0.0
        if mapped:
            made = air_map(study, maps.map_settings(run, self.CORRIDOR), run.progress(0, share))
        if receptors or study.buildings or not (mapped or listed):
            placement = Placement(run.number(noise.SPACING), run.number(self.CORRIDOR))
            points = air_at_receptors(study, receptors, placement, run.progress(share, 0.8))
        if listed:
            table = air_by_distance(study, run.numbers(self.DISTANCES), run.progress(0.8))
        if made:
            maps.write_map(
                run, self.OUTPUT_RASTER, made, "air_map", SHARE_BANDS, "", study.scenarios
            )
        run.write((self.OUTPUT, points), (self.OUTPUT_TABLE, table))

    def _job(self, run: Run) -> AirJob:
        rules = SpeedRules(
            run.word(self.METHOD), halves_design_speed=run.word(roads.OVERLOAD) == "design"
        )
        sources = ExhaustInput(
            roads=run.table(roads.ROADS),
            traffic=run.optional(roads.TRAFFIC),
            rules=rules,
            period=run.word(self.PERIOD),
            peak_share=run.number(self.PEAK_SHARE) / 100,
            source_height=run.number(self.SOURCE_HEIGHT),
            by_lane=run.switch(self.BY_LANE),
            z_means=noise.z_means(run),
            terrain=run.terrain,
        )
        weather = WeatherInput(
            speed=run.number(self.WIND_SPEED),
            direction=run.number(self.WIND_FROM),
            stability=run.word(self.STABILITY),
            table=run.optional(self.WEATHER),
            step=run.number(self.DIRECTION_STEP),
        )
        pollutants = PollutantInput(
            factors=run.optional(self.FACTORS),
            scale=run.number(self.SCALE),
            no2_ratio=run.number(self.NO2_RATIO),
            backgrounds=run.text(self.BACKGROUND),
            limits=run.text(self.LIMITS),
        )
        buildings = run.optional(self.BUILDINGS)
        return AirJob(sources, weather, pollutants, buildings, run.number(noise.THREADS))
