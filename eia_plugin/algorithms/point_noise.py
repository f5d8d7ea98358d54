"""The tool ``pointnoise``."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

from ..schema import known
from ..schema.fields import bands, inputs
from ..schema.fields import plant as fields
from ..schema.fields.measures import SILENCER_FIELDS
from ..schema.text import later, tr
from ..studies.noise.site_noise import DISTANCES, SILENCER_COST, Boundary, site_noise
from .common import noise, plant, roads, route
from .common.parameters import TARGETS, Choice, Layer, Number, Numbers, Output, added
from .common.run import Run
from .common.tool import Tool


class PointNoise(Tool):
    ID = "pointnoise"
    TITLE = "Construction and plant noise"
    GROUP = "noise"
    PREDICTS = known.NOISE
    PURPOSE = (
        "Predicts the noise of construction machines, depot plant, vent shafts and cooling towers, "
        "over and round hoardings and buildings. Each stage is a scenario.\n\n"
        "A source needs machine (a catalogue name, in English or Chinese), or level and ref_dist, "
        "or a sound power lw, whole or in octave bands. With indoor it is heard through its "
        "building's walls. "
        "It also gives the levels along a site boundary, the level against distance, and the "
        "distance at which each stage meets the boundary limit."
    )
    EXAMPLE = "SOURCES=machines.gpkg BUILDINGS=buildings.shp BOUNDARY=site.gpkg OUTPUT=works.gpkg"

    BOUNDARY = Layer(
        "BOUNDARY",
        "Site boundary",
        "Points stand 1 m outside a closed one, and on an open one.",
        geometry="polygon line",
        fields=[inputs.ZONE],
    )
    BOUNDARY_LIMIT = Choice(
        "BOUNDARY_LIMIT",
        "Limit at the boundary",
        options={
            "construction": later("GB 12523, 70/55 dB"),
            "plant": later("GB 12348, by zone class"),
        },
    )
    BOUNDARY_LIMITS = replace(
        noise.LIMITS, name="BOUNDARY_LIMITS", label=later("Other limits at the boundary")
    )
    BOUNDARY_HEIGHT = Number(
        "BOUNDARY_HEIGHT",
        "Height of the boundary's points (m)",
        advanced=True,
        default=1.2,
        most=100,
    )
    DISTANCES = Numbers(
        "DISTANCES",
        "Distances of the table (m)",
        advanced=True,
        default=DISTANCES,
        least=1,
        most=20000,
    )
    CORRIDOR = noise.corridor(200)
    OUTPUT_BOUNDARY = Output("OUTPUT_BOUNDARY", "Noise at the boundary", geometry="point")
    OUTPUT_TABLE = Output(
        "OUTPUT_TABLE", "Level against distance", fields=(fields.DISTANCE, fields.ALL_RUNNING)
    )
    OUTPUT_COMPLIANCE = Output(
        "OUTPUT_COMPLIANCE",
        "Compliance distances",
        fields=(*fields.COMPLIES_FROM, *fields.ALL_COMPLY_FROM),
    )
    SILENCER_COST = Number(
        "SILENCER_COST",
        "Cost of silencing one shaft or tower (10⁴ yuan)",
        advanced=True,
        default=SILENCER_COST,
        most=1000,
    )
    OUTPUT_SILENCERS = Output(
        "OUTPUT_SILENCERS", "Vent shafts and cooling towers by group", fields=SILENCER_FIELDS
    )
    PARAMETERS = (
        plant.SOURCES,
        noise.BUILDINGS,
        noise.RECEPTORS,
        noise.MEASURED,
        noise.BARRIERS,
        BOUNDARY,
        BOUNDARY_LIMIT,
        noise.ZONE,
        noise.GROUND,
        added(plant.METHOD),
        replace(roads.TRAFFIC, advanced=True),
        CORRIDOR,
        noise.SPACING,
        BOUNDARY_LIMITS,
        BOUNDARY_HEIGHT,
        DISTANCES,
        added(SILENCER_COST),
        *noise.SITE,
        *plant.DETAILS,
        *noise.ZONING,
        noise.BEFORE_MEASURES,
        noise.TERMS_SOURCES,
        added(route.TABLE_CRS),
        replace(noise.OUTPUT, fields=(*noise.OUTPUT.fields, *bands.LEVELS)),
        noise.OUTPUT_BUILDINGS,
        replace(
            noise.OUTPUT_TERMS,
            fields=(
                fields.SOURCE_EMISSION,
                fields.C_COUNT,
                fields.C_TIME,
                fields.C_WALLS,
                *chain(*bands.TERMS),
            ),
        ),
        OUTPUT_BOUNDARY,
        OUTPUT_TABLE,
        OUTPUT_COMPLIANCE,
        OUTPUT_SILENCERS,
    )

    def work(self, run: Run) -> None:
        given = plant.plant_input(
            run, run.table(plant.SOURCES), run.optional(roads.TRAFFIC), plant.METHOD
        )
        job = noise.noise_job(run, self.CORRIDOR)
        if run.given(TARGETS) and not (run.given(noise.BUILDINGS) or run.given(noise.RECEPTORS)):
            run.log.warn(tr("TARGETS are not assessed without BUILDINGS or RECEPTORS."))
        edge = Boundary(
            run.optional(self.BOUNDARY),
            run.word(self.BOUNDARY_LIMIT),
            job.placement.spacing,
            run.number(self.BOUNDARY_HEIGHT),
            noise.limits(run, self.BOUNDARY_LIMITS, {}),
        )
        distances, price = run.numbers(self.DISTANCES), run.number(self.SILENCER_COST)
        results = site_noise(given, job, edge, distances, run.log, run.progress(), price)
        more = (
            (self.OUTPUT_BOUNDARY, results.boundary),
            (self.OUTPUT_TABLE, results.by_distance),
            (self.OUTPUT_COMPLIANCE, results.compliance),
            (self.OUTPUT_SILENCERS, results.silencers),
        )
        noise.write_noise(run, results.at_receptors, *more)
