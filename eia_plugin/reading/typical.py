"""The roads and tracks of each typical section, laid out side by side as endless lines.

    as drawn                                   as laid out
    ~~~~~~~~~~~~~~~~|~~~~~~~~~  side road      ─────────────────────  y + 18
    ================|=========  main line      ═════════════════════  y
    ~~~~~~~~~~~~~~~~|~~~~~~~~~  side road      ─────────────────────  y − 18

Each section has a y of its own, out of earshot of the others. A feature that is in several
sections has a part in each.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..geometry.route.carriageways import Neighbours
from ..schema.fields import inputs
from ..schema.log import Log
from ..schema.records import Record, Table
from . import shapes
from .cuts import APART, ENDLESS, alike_stretches, refuse_too_many, typical_rows
from .lines import line_records
from .row_matching import is_project

#: Lines nearer than this in plan are one above the other, or else two designs for one place.
_SAME_PLACE = 1.0
#: The least height of a viaduct over what runs beneath it.
_HEADROOM = 4.5


@dataclass(frozen=True)
class _Line:
    layer: int
    record: Record
    #: The stretches of a prepared route that one section stands for have the same.
    kind: Hashable


def side_by_side(layers: Sequence[Table]) -> list[Table]:
    """Each layer with the features of the typical sections, as endless lines at their true gaps."""
    lines: list[_Line] = []
    leads = []
    for layer, table in enumerate(layers):
        rows = typical_rows(table)
        refuse_too_many(table, len(rows))
        leads += [len(lines) + row for row in rows]
        kinds = {row: n for n, alike in enumerate(alike_stretches(table)) for row in alike}
        # What is wrong with a layer is said when it is read as a source.
        records = line_records(table, inputs.LINE_FIELDS, Log())
        lines += [_Line(layer, record, (layer, kinds[record.row])) for record in records]
    places: list[dict[int, list[float]]] = [defaultdict(list) for _ in layers]
    for number, section in enumerate(_sections(lines, leads)):
        for member, offset in section.items():
            places[lines[member].layer][lines[member].record.row].append(number * APART + offset)
    return [_laid_out(table, own) for table, own in zip(layers, places)]


def _sections(lines: Sequence[_Line], leads: Sequence[int]) -> list[Mapping[int, float]]:
    """For each section: its lines, with their offsets in metres. Leads that meet share one."""
    neighbours = Neighbours([shapes.lines(line.record) for line in lines])

    def kinds(section: Mapping[int, float]) -> frozenset[Hashable]:
        return frozenset(lines[member].kind for member in section)

    def off_centre(section: Mapping[int, float]) -> float:
        return round(abs(max(section.values()) + min(section.values())), 1)

    found: dict[Hashable, Mapping[int, float]] = {}
    for lead in leads:
        cuts = neighbours.across(lead, lambda a, b, gap: _together(lines[a], lines[b], gap))
        usual = Counter(map(kinds, cuts)).most_common(1)[0][0]
        section = next(cut for cut in cuts if kinds(cut) == usual)
        found[usual] = min(found.get(usual, section), section, key=off_centre)
    return list(found.values())


def _together(first: _Line, second: _Line, gap: float) -> bool:
    """Whether two parallel lines, this many metres apart, can be in one section."""
    records = first.record, second.record
    forms = [record[inputs.FORM] for record in records]
    if first.kind == second.kind or "tunnel" in forms or len(set(map(is_project, records))) > 1:
        return False
    rise = abs(records[0][inputs.ELEV] - records[1][inputs.ELEV])
    return gap >= _SAME_PLACE or ("viaduct" in forms and rise >= _HEADROOM)


def _laid_out(table: Table, places: Mapping[int, Sequence[float]]) -> Table:
    kept = table.take(sorted(places))
    parts = ([[(-ENDLESS, y), (ENDLESS, y)] for y in places[row]] for row in sorted(places))
    made = [shapely.multilinestrings(np.array(own)) for own in parts]
    return replace(kept, shapes=made, drawn=kept.shapes)
