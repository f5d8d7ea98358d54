"""Tables by range of chainage: bridges, tunnels, and any other field of a road or a track."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.log import InputError, Log
from ...schema.parsing.values import folded, prefix_of
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..forecasts import with_range
from ..row_matching import Features
from .courses import OVERRUN
from .lines import RouteLine, Span

#: These cross the route, or lie under it, and leave its form as it is.
_ACROSS = re.compile("涵|通道|天桥|渡槽|culvert|overpass", re.IGNORECASE)
_FORMS = {
    "tunnel": re.compile("隧|明洞|地道|暗埋|tunnel", re.IGNORECASE),
    "viaduct": re.compile("桥|高架|孔|bridge|viaduct", re.IGNORECASE),
}
#: The open ramp of a tunnel or an underpass, whatever else its name says.
_TROUGH = re.compile(r"u\s*[型形]?\s*槽|敞[开口]|开敞|trough|open[ _]ramp")
_NOT_VALUES = {*route.STRUCTURE_FIELDS, inputs.CHAIN0, inputs.DERIVED}
#: Metres by which two ranges may overlap, as rounded chainages do.
_TOUCHING = 1.0


def lay_structures(
    table: Table, fields: Sequence[Field], lines: Sequence[RouteLine], features: Features, log: Log
) -> None:
    rows = Records(table, (*route.STRUCTURE_FIELDS, *fields), log)
    rows.require_any(route.RANGE, CHAIN_FROM, route.MIDDLE)
    ranged = [_with_ends(with_range(row)) for row in rows]
    prefixes = {row_prefix(row) for row in ranged}
    spans: dict[int, list[Span]] = defaultdict(list)
    for row in ranged:
        values = {field: v for field, v in row.values.items() if field not in _NOT_VALUES}
        names = " ".join(
            row[f] or "" for f in (route.KIND, inputs.NAME, route.BRIDGE, route.TUNNEL)
        )
        if _TROUGH.search(folded(names)):
            values = {inputs.FORM: "trough", **values}
        if _ACROSS.search(names) and inputs.FORM not in values and "隧" not in names:
            text = tr("{layer}: culverts, underpasses and bridges over the route are not used.")
            log.note(text.format(layer=row.layer))
            continue
        if form := _form(row, names, table, bool(values)):
            values = {inputs.FORM: form, **values}
        if not values:
            raise row.error(
                inputs.FORM, tr("Say whether it is a bridge or a tunnel, or give a field.")
            )
        keys = (row[key] for key in (*route.KEYS[1:],) if key in row)
        named = next(filter(None, map(features.named, keys)), None)
        if named is None and inputs.ID in row and isinstance(row[inputs.ID], str):
            named = features.with_id(row[inputs.ID]) or None
        own = named or features.with_prefix(row_prefix(row), prefixes)
        for number, span in laid(row, [(n, lines[n]) for n in own]).items():
            spans[number].append(replace(span, values=values))
    for number, found in spans.items():
        line = lines[number]
        structures = [s for s in line.spans if s.values.get(inputs.FORM) in (*_FORMS, "trough")]
        for field in {field for span in found for field in span.values}:
            earlier = structures if field is inputs.FORM else []
            refuse_overlaps(line, [*earlier, *(span for span in found if field in span.values)])
        line.spans += found


def _form(row: Record, names: str, table: Table, has_values: bool) -> str | None:
    """By its own name or kind; else by what the table is about."""
    if route.TUNNEL in row or route.BRIDGE in row:
        return "tunnel" if route.TUNNEL in row else "viaduct"
    about = "" if has_values else " ".join([*table.headings, table.title.partition("“")[2]])
    for text in (row[route.KIND] or "", names[-3:] if has_values else names, about):
        found = [form for form, words in _FORMS.items() if words.search(text)]
        if len(found) == 1:
            return found[0]
    return None


def row_prefix(row: Record) -> str:
    return prefix_of(row.values.get(route.MIDDLE, row[CHAIN_FROM]))


def _with_ends(row: Record) -> Record:
    if CHAIN_TO not in row:
        cure = tr("Give its two ends, or its middle and its length.")
        row.require(CHAIN_FROM if CHAIN_FROM in row else route.MIDDLE, cure)
        row.require(route.LENGTH, cure)
    return row


def _span(row: Record, line: RouteLine) -> Span:
    if CHAIN_TO in row:
        start = line.place(row, CHAIN_FROM, row[CHAIN_FROM])
        end = line.place(row, CHAIN_TO, row[CHAIN_TO], start + 0.01)
    elif CHAIN_FROM in row:
        start = line.place(row, CHAIN_FROM, row[CHAIN_FROM])
        end = start + row[route.LENGTH]
    else:
        start = line.place(row, route.MIDDLE, row[route.MIDDLE]) - row[route.LENGTH] / 2
        end = start + row[route.LENGTH]
    if end <= start:
        cure = tr("A range runs from the lower chainage to the higher.")
        raise row.error(CHAIN_TO, cure, line.written(end))
    if any(len(line.stationing.places(row[f])) > 1 for f in (CHAIN_FROM, CHAIN_TO) if f in row):
        row.warn(tr("a chainage that an equation repeats was taken where it first occurs."))
    if route.LENGTH in row and abs(row[route.LENGTH] - (end - start)) > OVERRUN:
        row.warn(tr("lengths that disagree with their chainages are not used."))
    return Span(start, end, {}, row)


def laid(row: Record, lines: Sequence[tuple[int, RouteLine]]) -> dict[int, Span]:
    """A row's range on each of these lines that it touches. It must not lie beyond them all."""
    spans = {number: _span(row, line) for number, line in lines}
    touched = {
        n: spans[n] for n, line in lines if spans[n].start < line.end and spans[n].end > line.start
    }
    if not lines:
        raise InputError(f"{row.place}: {tr('No line has this prefix.')}")
    first, last = min(lines, key=lambda x: x[1].start), max(lines, key=lambda x: x[1].end)
    named = {
        "range": first[1].between(spans[first[0]].start, spans[first[0]].end),
        "route": f"{first[1].written(first[1].start)}～{last[1].written(last[1].end, True)}",
    }
    if not touched:
        text = tr("{range} lies beyond the route, which is {route}. Check the row, and chain0.")
        raise InputError(f"{row.place}: {text.format(**named)}")
    if (
        spans[first[0]].start < first[1].start - OVERRUN
        or spans[last[0]].end > last[1].end + OVERRUN
    ):
        row.warn(tr("{range} reaches beyond the route, which is {route}.").format(**named))
    return touched


def refuse_overlaps(line: RouteLine, spans: Sequence[Span]) -> None:
    ordered = sorted(spans, key=lambda span: span.start)
    for before, span in zip(ordered, ordered[1:]):
        if span.start < before.end - _TOUCHING:
            text = tr(
                "{place}: {range} overlaps {other} ({earlier}). Ranges must follow one another."
            )
            ranges = line.between(span.start, span.end), line.between(before.start, before.end)
            raise InputError(
                text.format(
                    place=span.row.place, range=ranges[0], other=ranges[1], earlier=before.row.place
                )
            )
