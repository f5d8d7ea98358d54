"""The tables by chainage that preparing roads and tracks share, and reading them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from ...reading.route.cutting import RouteTables
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import PROFILE_FIELDS
from ...schema.text import later
from . import roads
from .parameters import Assigned, Formula, Layer, Output, Tables
from .run import Run

CRS = Assigned("CRS", "CRS of a drawing or a stake table", "For inputs that name none.")
TABLE_CRS = Assigned("CRS", "CRS of a table with X and Y", "For inputs that name none.")
PROFILE = Layer(
    "PROFILE",
    "Stake table or profile",
    "By chainage: design and ground altitudes, or the depth; the trains' speed; X and Y; and any "
    "other field. Rows with no id hold for the lines whose chainage has their prefix. It may "
    "also be grade points with vertical curves, LandXML, or HintCAD's .ZDM with its .DMX beside it.",
    fields=(*PROFILE_FIELDS, *route.LEVEL_FIELDS, *route.RANGE_FIELDS),
    overrides=True,
    several=True,
    stakes=True,
)
STRUCTURES = Tables(
    "STRUCTURES",
    "Bridges, tunnels and other ranges",
    "Each row has its two chainages, or its middle and its length. It may give any field.",
    fields=route.STRUCTURE_FIELDS,
    overrides=True,
    by_sheet=True,
)
BREAKS = Layer(
    "BREAKS", "Chainage equations", "Such as K5+320.5=K5+300.", fields=route.BREAK_FIELDS
)
TRAFFIC = replace(
    roads.TRAFFIC,
    label=later("Traffic forecast"),
    help=later("Years down or across; by id, by name, by range of chainage, or for all lines."),
    several=True,
)
MORE_TRAFFIC = Tables(
    "MORE_TRAFFIC",
    "More tables of traffic",
    "Such as today's traffic, or that of other roads.",
    fields=TRAFFIC.fields,
    overrides=True,
)
MIX = Layer(
    "MIX",
    "Class shares and day-night ratio",
    "By year, in four classes or in a design institute's six or seven.",
    fields=(inputs.SCENARIO, *route.SHARE_FIELDS),
    overrides=True,
)
#: The tables that only lines which are yet to be prepared take.
TABLES = (PROFILE, STRUCTURES, BREAKS, MORE_TRAFFIC, MIX)
OUTPUT_TRAFFIC = Output("OUTPUT_TRAFFIC", "Traffic by scenario")


def formulas(fields: Sequence[Field], usual: Collection[Field]) -> tuple[Formula, ...]:
    own = (field for field in fields if field not in inputs.ROUTE_FIELDS)
    return tuple(Formula.of(field, advanced=field not in usual) for field in own)


def route_tables(run: Run, lines: Layer) -> RouteTables:
    return RouteTables(
        profile=run.tables(PROFILE),
        structures=run.tables(STRUCTURES),
        breaks=run.optional(BREAKS),
        traffic=[*run.tables(TRAFFIC), *run.tables(MORE_TRAFFIC)],
        mix=run.optional(MIX),
        stakes=run.own_profile(lines),
        terrain=run.terrain,
    )
