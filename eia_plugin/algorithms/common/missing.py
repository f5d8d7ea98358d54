"""The values that a part of an assessment still lacks, found before any work is done."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ...assessment.handover.finds import LAYER_NAME
from ...assessment.handover.needs import Missing, needed
from ...assessment.handover.stated import Stated
from ...gis.inputs.drawings import is_drawing
from ...gis.inputs.glance import tables_at
from ...gis.inputs.route_layers import with_other_halves
from ...reading.forecasts import forecast_fields
from ...reading.route.designs.corners import as_stakes
from ...reading.route.level_columns import with_plain_levels
from ...reading.route.range_rows import is_about_ranges, without_captions
from ...schema.field import Field
from ...schema.fields.alignments import ALIGNMENT_FIELDS
from ...schema.fields.roads import ROAD_FIELDS
from ...schema.fields.route import STAKE, STAKE_FIELDS, STRUCTURE_FIELDS
from ...schema.fields.tracks import TRACK_FIELDS
from ...schema.log import InputError, Log
from ...schema.parsing.coordinates import has_places
from ...schema.parsing.headings import fields_named
from ...schema.table import Table
from .parameters import members

__all__ = ["LINES", "Missing", "missing_values"]

#: For each kind of part that has lines: their parameter, and their fields.
LINES = {"road": ("ROADS", ROAD_FIELDS), "rail": ("TRACKS", TRACK_FIELDS)}


def missing_values(kind: str, values: Mapping[str, Any]) -> list[Missing]:
    """The values without which a part's steps would refuse.

    ``values`` are the part's own laid over the file's, with absolute paths. Where a line or a table
    cannot be read, no value that it might hold is named: the step that reads it will say why.
    """
    values = {name: value for name, value in values.items() if value not in (None, "", [])}
    try:
        stated = _stated(*LINES[kind], values) if kind in LINES else None
    except (InputError, OSError, RuntimeError):
        stated = None
    return needed(kind, values, stated)


def _stated(lines_name: str, fields: Sequence[Field], values: Mapping[str, Any]) -> Stated:
    def tables(name: str, known: Sequence[Field], by_sheet: bool = False) -> list[Table]:
        sources = with_other_halves(members(values[name])) if name in values else []
        known = list(dict.fromkeys(known))
        return [table for source in sources for table in tables_at(str(source), known, by_sheet)]

    def staked(name: str, known: Sequence[Field]) -> list[Table]:
        own = (as_stakes(table, Log())[0] for table in tables(name, known))
        return [with_plain_levels(table, fields, Log()) for table in own]

    by_stake = (*fields, *STAKE_FIELDS, *ALIGNMENT_FIELDS)
    along = [
        *staked("PROFILE", (*by_stake, *STRUCTURE_FIELDS)),
        *(
            without_captions(table, Log())[0]
            for table in tables("STRUCTURES", (*STRUCTURE_FIELDS, *fields), by_sheet=True)
            if is_about_ranges(table)
        ),
    ]
    traffic = [
        table
        for name in ("TRAFFIC", "MORE_TRAFFIC", "MIX")
        for table in tables(name, forecast_fields(fields))
    ]
    path = Path(str(members(values.get(lines_name, ""))[0]).partition(LAYER_NAME)[0])
    lines = None if is_drawing(path) else next(iter(staked(lines_name, by_stake)), None)
    if lines and has_places(lines) and any(fields_named(h, (STAKE,)) for h in lines.headings):
        # A stake table is its own profile.
        along, lines = [lines, *along], None
    return Stated(fields, values, lines, along, traffic)
