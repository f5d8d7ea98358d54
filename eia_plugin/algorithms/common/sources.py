"""The parameters of tools that take roads, tracks and plant together."""

from __future__ import annotations

from dataclasses import replace

from ...reading.typical import side_by_side
from ...schema.log import InputError
from ...schema.records import Table
from ...schema.text import later, tr
from ...studies.noise.rail_sources import RailInput
from ...studies.noise.road_sources import RoadInput
from ...studies.noise.sources import SourceMaker
from . import noise, plant, rail, roads, tracks
from .parameters import Text
from .run import Run

ROADS, TRACKS, SOURCES = (
    replace(layer, required=False) for layer in (roads.ROADS, tracks.TRACKS, plant.SOURCES)
)
TRAFFIC = replace(
    roads.TRAFFIC, help=later("For the roads; if there are none, for the tracks or the plant.")
)
TRACK_TRAFFIC = replace(
    roads.TRAFFIC,
    name="TRACK_TRAFFIC",
    label=later("Scenarios of the tracks"),
    help="",
    advanced=True,
)
SCENARIO = Text("SCENARIO", "Only this scenario", advanced=True)
LINE_DETAILS = (
    TRACK_TRAFFIC,
    noise.Z_MEANS,
    replace(rail.DIVERGENCE, advanced=True),
    *roads.DETAILS,
    *rail.DETAILS,
)


def source_layers(run: Run) -> list[Table]:
    return [table for layer in (ROADS, TRACKS, SOURCES) for table in run.tables(layer)]


def source_makers(run: Run) -> list[SourceMaker]:
    """In the order of `source_layers`."""
    makers: list[SourceMaker] = []
    traffic = run.optional(TRAFFIC)
    if run.optional(ROADS):
        makers.append(roads.road_input(run))
    if table := run.optional(TRACKS):
        makers.append(
            rail.rail_input(
                run, table, run.optional(TRACK_TRAFFIC) or (None if makers else traffic)
            )
        )
    if table := run.optional(SOURCES):
        makers.append(plant.plant_input(run, table, None if makers else traffic))
    return makers


def endless_makers(run: Run) -> list[SourceMaker]:
    """The roads and tracks as straight lines, each with those that run beside it."""
    given = source_makers(run)
    lines = [maker for maker in given if isinstance(maker, (RoadInput, RailInput))]
    if len(lines) < len(given):
        raise InputError(
            tr(
                "A section of SOURCES needs a LINE. For their levels against distance, use pointnoise."
            )
        )
    layers = side_by_side([m.roads if isinstance(m, RoadInput) else m.tracks for m in lines])
    return [
        replace(maker, roads=layer, z_means="ignore", junctions=None, plan=layer.drawn)
        if isinstance(maker, RoadInput)
        else replace(maker, tracks=layer, z_means="ignore")
        for maker, layer in zip(lines, layers)
    ]
