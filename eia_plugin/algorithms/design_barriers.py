"""The tool ``designbarriers``."""

from __future__ import annotations

from dataclasses import replace

from ..schema import known
from ..schema.fields import barriers as fields
from ..schema.fields import inputs
from ..schema.fields.measures import MEASURE_FIELDS, MEASURE_FLAGS
from ..schema.fields.targets import TARGET
from ..schema.text import later
from ..studies.barriers.design import design_barriers
from ..studies.barriers.results import barrier_results
from ..studies.barriers.rules import MeasureRules, WallRules, WindowRules
from .common import noise, roads, sources
from .common.parameters import Layer, Layers, Number, Output, Switch, Text, added
from .common.run import Run
from .common.tool import Tool


class DesignBarriers(Tool):
    ID = "designbarriers"
    TITLE = "Design noise barriers"
    GROUP = "mitigation"
    PREDICTS = known.NOISE_AFTER
    PURPOSE = (
        "Designs barriers beside the project's roads and tracks, and gives the levels before and "
        "after. A receptor complies only if it does in every forecast year. The barriers output "
        "includes the existing ones, and can be given to the noise tools as it is.\n\n"
        "With TARGETS, each target that exceeds gets a priced comparison of a barrier, a low-noise "
        "surface and windows, and a recommendation; a barrier is one wall a side.\n\n"
        "Without them, it finds the cheapest walls that bring the receptors to their limits. "
        "Receptors that no barrier cures get a reason and a window grade."
    )
    EXAMPLE = (
        "ROADS=roads.gpkg BUILDINGS=buildings.shp OUTPUT=after.gpkg OUTPUT_BARRIERS=barriers.gpkg"
    )
    NUMBERS = {"COST": later("Cost (10⁴ yuan)"), "HOUSEHOLDS": later("Households protected")}

    CANDIDATES = Layer(
        "CANDIDATES",
        "Lines where barriers may stand",
        "Without them, along both edges of the sources.",
        advanced=True,
        geometry="line",
        fields=(inputs.BARRIER_ELEV, inputs.NRC),
    )
    OTHER_LEVELS = added(
        Layers(
            "OTHER_LEVELS",
            "Noise of other sources, at the same receptors",
            "Results such as that of plant. They count before and after, and no wall lowers them.",
            advanced=True,
            geometry="point",
        )
    )
    SCENARIO = Text(
        "SCENARIO",
        "Scenario to design for",
        "Every forecast, if not given. All of them are judged.",
    )
    MAX_HEIGHT = Number("MAX_HEIGHT", "Greatest height (m)", default=6, least=0.5, most=20)
    GOAL = Number(
        "GOAL",
        "Insertion loss to reach, in place of the limits (dB)",
        "At each given receptor; of placed ones, at those over their limit.",
        least=0.1,
        most=25,
    )
    REACH = Number(
        "REACH",
        "Walls only this near to a receptor over its limit (m)",
        "Without it, a receptor is cured however long a wall that takes.",
        least=10,
        most=20000,
    )
    MIN_HEIGHT = Number(
        "MIN_HEIGHT", "Least height (m)", advanced=True, default=2, least=0.5, most=20
    )
    MIN_LENGTH = Number(
        "MIN_LENGTH", "Shortest stretch of one height (m)", advanced=True, default=50, most=5000
    )
    OVERRUN = Number(
        "OVERRUN", "Run past the buildings protected (m)", advanced=True, default=50, most=1000
    )
    OFFSET = Number(
        "OFFSET",
        "Distance outside the edge (m)",
        "Over 1.5 m, a wall stands on the ground.",
        advanced=True,
        default=0.5,
        most=50,
    )
    PANEL = Number("PANEL", "Step in length (m)", advanced=True, default=10, least=2, most=200)
    UNIT_COST = Number(
        "UNIT_COST",
        "Cost (10⁴ yuan/m²)",
        advanced=True,
        default=0.1,
        least=0.001,
        most=100,
        decimals=4,
    )
    NRC = Number(
        "NRC", "Noise reduction coefficient of new barriers", advanced=True, default=0.7, most=1
    )
    WINDOW_MARGIN = Number(
        "WINDOW_MARGIN", "Margin on window insulation (dB)", advanced=True, default=0, most=20
    )
    RELAX_INDOOR = Switch(
        "RELAX_INDOOR", "Allow 5 dB more indoors in classes 2 to 4", advanced=True
    )
    WORTH = Number(
        "COST_PER_HOUSEHOLD",
        "Most that a barrier may cost for a household (10⁴ yuan)",
        "For each that gains 3 dB. Above it, a target gets windows.",
        advanced=True,
        default=MeasureRules.worth,
    )
    WINDOW_AREA = Number(
        "WINDOW_AREA",
        "Windows of a household (m²)",
        advanced=True,
        default=MeasureRules.window_area,
        least=0.1,
        most=1000,
    )
    WINDOW_COST = Number(
        "WINDOW_COST",
        "Cost of windows (10⁴ yuan/m²)",
        advanced=True,
        default=MeasureRules.window_cost,
        most=100,
        decimals=4,
    )
    SURFACE_COST = Number(
        "SURFACE_COST",
        "Cost of a low-noise surface (10⁴ yuan/m²)",
        advanced=True,
        default=MeasureRules.surface_cost,
        most=100,
        decimals=4,
    )
    HOME_AREA = Number(
        "HOME_AREA",
        "Floor area that counts as a household (m²)",
        "At a target with no households, such as a school.",
        advanced=True,
        default=MeasureRules.home_area,
        least=1,
        most=10000,
    )
    PRICES = tuple(map(added, (WORTH, WINDOW_AREA, WINDOW_COST, SURFACE_COST, HOME_AREA)))
    OUTPUT_MEASURES = Output(
        "OUTPUT_MEASURES", "Measures by target", fields=MEASURE_FIELDS, flags=MEASURE_FLAGS
    )
    CORRIDOR = noise.corridor(200)
    OUTPUT = replace(
        noise.OUTPUT,
        label=later("Noise behind the barriers"),
        fields=(
            *fields.BEFORE,
            *fields.INSERTION_LOSS,
            fields.OUTCOME,
            fields.INSULATION,
            fields.WINDOW,
        ),
        flags={**noise.OUTPUT.flags, **fields.WINDOW_FLAGS},
    )
    OUTPUT_BARRIERS = Output(
        "OUTPUT_BARRIERS",
        "Designed barriers",
        geometry="line",
        fields=(*fields.WALL_FIELDS, TARGET, *fields.RARE_WALL_FIELDS),
    )
    OUTPUT_YEARS = Output(
        "OUTPUT_YEARS",
        "Noise behind the barriers in every year",
        geometry="point",
        fields=(*fields.BEFORE, *fields.INSERTION_LOSS),
        by_default=False,
        flags=noise.OUTPUT.flags,
    )
    PARAMETERS = (
        sources.ROADS,
        sources.TRACKS,
        sources.TRAFFIC,
        SCENARIO,
        noise.BUILDINGS,
        noise.RECEPTORS,
        noise.MEASURED,
        noise.BARRIERS,
        CANDIDATES,
        MAX_HEIGHT,
        GOAL,
        REACH,
        roads.METHOD,
        noise.ZONE,
        noise.GROUND,
        MIN_HEIGHT,
        MIN_LENGTH,
        OVERRUN,
        OFFSET,
        PANEL,
        UNIT_COST,
        NRC,
        WINDOW_MARGIN,
        RELAX_INDOOR,
        *PRICES,
        CORRIDOR,
        noise.SPACING,
        *noise.SITE,
        *sources.LINE_DETAILS,
        *noise.ZONING,
        OTHER_LEVELS,
        noise.TERMS_SOURCES,
        OUTPUT,
        OUTPUT_BARRIERS,
        noise.OUTPUT_BUILDINGS,
        noise.OUTPUT_TERMS,
        OUTPUT_MEASURES,
        OUTPUT_YEARS,
    )

    def work(self, run: Run) -> None:
        makers = sources.source_makers(run)
        rules = WallRules(
            lowest=run.number(self.MIN_HEIGHT),
            highest=run.number(self.MAX_HEIGHT),
            shortest=run.number(self.MIN_LENGTH),
            overrun=run.number(self.OVERRUN),
            reach=run.number(self.REACH),
            margin=run.number(self.OFFSET),
            panel=run.number(self.PANEL),
            unit_cost=run.number(self.UNIT_COST),
            nrc=run.number(self.NRC),
            goal=run.number(self.GOAL),
            scenario=run.text(self.SCENARIO),
            candidates=run.optional(self.CANDIDATES),
        )
        glazing = WindowRules(run.number(self.WINDOW_MARGIN), run.switch(self.RELAX_INDOOR))
        worth, area, window, surface, home = map(run.number, self.PRICES)
        prices = MeasureRules(worth, area, window, surface, run.number(roads.LOW_NOISE), home)
        job = noise.noise_job(run, self.CORRIDOR)
        others = run.tables(self.OTHER_LEVELS)
        design = design_barriers(makers, job, rules, run.log, run.progress(), prices, others)
        results = barrier_results(design, rules.unit_cost, glazing, sources.source_layers(run)[0])
        noise.write_noise(
            run,
            results.noise,
            (self.OUTPUT_BARRIERS, results.barriers),
            (self.OUTPUT_MEASURES, results.measures),
            (self.OUTPUT_YEARS, results.years),
        )
        run.results.update(COST=results.cost, HOUSEHOLDS=results.households)
