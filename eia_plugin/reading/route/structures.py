"""Tables by range of chainage: bridges, tunnels, and any other field of a road or a track."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO, TRACK
from ...schema.guessing.guesses import key_of
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.values import as_text, folded, is_blank, prefix_of, write_chainage
from ...schema.records import Record, Table
from ...schema.table import name_in
from ...schema.text import later, tr
from ..row_matching import Features
from .belonging import Belonging, Rows, captions_of, role_in, side_of
from .courses import OVERRUN
from .lines import RouteLine, Span
from .range_rows import holds_by_length, is_about_ranges, range_rows, without_captions
from .structure_kinds import STRUCTURE, built_signs, height_sign, name_of, own_signs, table_sign
from .twins import TOUCHING, with_twins_joined

REPEATED_CHAINAGE = Question(
    "repeated_chainage",
    later("Which place is meant by a chainage that an equation repeats"),
    {"first": later("The one before the equation"), "last": later("The one after it")},
)
_NOT_VALUES = {*route.STRUCTURE_FIELDS, inputs.CHAIN0, inputs.DERIVED}
_STRUCTURES = ("viaduct", "tunnel", "trough")
_SIDE = re.compile(r"[左右](?:半?幅|线|侧|洞)?")
_OF_SPANS = re.compile("孔|跨径|span")


@dataclass(frozen=True)
class _Range:
    """A row with what stands around it."""

    row: Record
    #: The texts of its cells, by heading.
    cells: dict[str, str]
    #: The captions of its group of rows and of its table, the most particular first.
    captions: Sequence[str]

    @property
    def side(self) -> str:
        sides = [f"{cell[0]}侧" for cell in self.cells.values() if _SIDE.fullmatch(cell)]
        name = name_of(self.row).replace("洞", "线")
        return side_of(row_prefix(self.row), *sides, name, *self.captions)

    @property
    def ends(self) -> list[float]:
        return [self.row[f] for f in (CHAIN_FROM, CHAIN_TO, route.MIDDLE) if f in self.row]


def lay_structures(
    table: Table | Sequence[Table],
    fields: Sequence[Field],
    lines: Sequence[RouteLine],
    features: Features,
    log: Log,
) -> None:
    """One table or several. Where they give the same field but the form, the later ones win."""
    tables = [table] if isinstance(table, Table) else list(table)
    belonging, length = Belonging(lines, features), max(line.end - line.start for line in lines)
    length = max(length, max(line.end for line in lines) - min(line.start for line in lines))
    found: dict[int, list[tuple[Span, str]]] = defaultdict(list)
    for own in tables:
        book = name_in(own.title).rpartition("/")[0]
        if (
            book
            and not is_about_ranges(own)
            and any(is_about_ranges(t) for t in tables if name_in(t.title).startswith(f"{book}/"))
        ):
            log.note(tr("it has no chainages, and is not used."), own.title)
            continue
        for entry, numbers in _with_lines(own, fields, length, belonging, log):
            spans = laid(entry.row, [(n, lines[n]) for n in numbers])
            number, span = next(iter(spans.items()))
            if values := _values(entry, lines[number], span):
                for number, span in spans.items():
                    found[number].append((replace(span, values=values), entry.side))
    order = {own.title: number for number, own in enumerate(tables)}
    for number, sided in found.items():
        spans_here = with_twins_joined(lines[number], _of_side(sided, belonging.side(number)))
        _add(lines[number], sorted(spans_here, key=lambda span: order[span.row.layer]))


def _of_side(sided: Sequence[tuple[Span, str]], side: str) -> list[tuple[Span, str]]:
    """One of a pair of lines takes the other's rows only if it has none of their kind."""

    def kind(span: Span) -> tuple[Any, ...]:
        return span.values.get(inputs.FORM), frozenset(span.values)

    served = {kind(span) for span, own in sided if own == side}
    return [(s, own) for s, own in sided if not side or own in ("", side) or kind(s) not in served]


def _add(line: RouteLine, spans: Sequence[Span]) -> None:
    earlier = [span for span in line.spans if span.values.get(inputs.FORM) in _STRUCTURES]
    for layer in dict.fromkeys(span.row.layer for span in spans):
        own = [span for span in spans if span.row.layer == layer]
        for field in {field for span in own for field in span.values}:
            others = earlier if field is inputs.FORM else []
            refuse_overlaps(line, [*others, *(span for span in own if field in span.values)])
        earlier += [span for span in own if span.values.get(inputs.FORM) in _STRUCTURES]
    line.spans += spans


def _with_lines(
    table: Table, fields: Sequence[Field], length: float, belonging: Belonging, log: Log
) -> Iterator[tuple[_Range, list[int]]]:
    """The rows that are for any of the route's lines."""
    table, captions = without_captions(table, log)
    rows, features = range_rows(table, fields, length, log), belonging.features
    groups: dict[tuple[Any, str, str], list[_Range]] = defaultdict(list)
    for row, caption in zip(rows, captions):
        cells = {
            h: as_text(c) for h, c in zip(table.headings, table.rows[row.row]) if not is_blank(c)
        }
        entry = _Range(row, cells, [*filter(None, [caption]), *captions_of(table)])
        names = [
            row[key] for key in (TRACK, inputs.NAME) if key in row and features.named(row[key])
        ]
        if isinstance(row[inputs.ID], str) and features.with_id(row[inputs.ID]):
            names.append(row[inputs.ID])
        branch, role = role_in(
            [as_text(row[TRACK] or ""), name_of(row), row[route.KIND] or "", caption]
        )
        label = f"{role.mark} {role.role}" if role.is_branch else ""
        entry = replace(entry, captions=[*entry.captions, branch] if label else entry.captions)
        groups[next(iter(names), None), row_prefix(row), label].append(entry)
    prefixes, is_used = {prefix for _, prefix, _ in groups}, False
    for (name, prefix, label), own in groups.items():
        ends = [end for entry in own for end in entry.ends]
        said = [*(own[0].captions[-1:] if label else ()), *captions_of(table)]
        numbers = belonging.lines_for(
            Rows(table, prefix, prefixes, (min(ends), max(ends)), name, said, None, label)
        )
        is_used |= bool(numbers)
        if not numbers:
            text = tr("these rows are for a line that is not given, and are not used: {rows}.")
            log.note(text.format(rows=", ".join(str(entry.row.fid) for entry in own)), table.title)
        yield from ((entry, numbers) for entry in own if numbers)
    if groups and not is_used:
        log.warn(tr("none of its rows is for a line of the route."), table.title)


def _values(entry: _Range, line: RouteLine, span: Span) -> dict[Field, Any]:
    """What a row sets; nothing, for what only crosses the line."""
    row, log = entry.row, entry.row.log
    values = {field: v for field, v in row.values.items() if field not in _NOT_VALUES}
    if inputs.FORM in values:
        return values
    heading = next((heading for heading in entry.cells if _OF_SPANS.search(folded(heading))), "")
    signs = own_signs(
        row, [*entry.cells.values()], entry.cells.get(heading, ""), span.end - span.start
    )
    signs += table_sign(
        row, [*entry.captions, " ".join(entry.cells)] if signs or not values else (), signs
    )
    # In a table of speeds or widths, 高架段 only names a section.
    named = row[inputs.SECTION] if values.keys() - {inputs.SECTION} else None
    cells = {heading: cell for heading, cell in entry.cells.items() if cell != named}
    built = built_signs(cells)
    if built and (built[0].readings == "trough" or not signs):
        signs = built
        for own in (own for own, cell in cells.items() if built_signs({own: cell})):
            log.account.enter(Entry(row.layer, own, inputs.FORM.name, sample=cells[own]))
    if not signs and values:
        return values
    if heading:
        log.account.enter(Entry(row.layer, heading, inputs.FORM.name, sample=entry.cells[heading]))
    if signs and not any(sign.is_proof for sign in signs) and inputs.ELEV in line.courses:
        heights = line.courses[inputs.ELEV].at(np.linspace(span.start, span.end, 9))
        signs += height_sign(float(heights.mean()), name_of(row))
    chainage = entry.ends[0]
    written = write_chainage(chainage, prefix_of(chainage))
    subject = (
        f"{name_of(row)} {written}"
        if name_of(row)
        else f"{name_in(row.layer)} {row[route.KIND] or ''}"
    )
    place = line.xy_at(np.array([(span.start + span.end) / 2]))[0]
    usual = "plain" if values or not signs else "viaduct"
    kind = log.guess(
        STRUCTURE,
        subject,
        signs,
        usual,
        layer=row.layer,
        shape=shapely.points(place),
        chainage=chainage,
    )
    if kind == "across":
        text = tr("{layer}: culverts, underpasses and bridges over the route are not used.")
        log.note(text.format(layer=row.layer))
        return {}
    if kind == "plain" and not (
        values or signs or key_of(STRUCTURE, subject) in log.guesses.answers
    ):
        raise row.error(inputs.FORM, tr("Say whether it is a bridge or a tunnel, or give a field."))
    return values if kind == "plain" else {inputs.FORM: kind, **values}


def row_prefix(row: Record) -> str:
    return prefix_of(row.values.get(route.MIDDLE, row[CHAIN_FROM]))


def _span(row: Record, line: RouteLine) -> Span:
    start, end, middle = _places(row, line, _after(row, line))
    if CHAIN_TO in row and holds_by_length(row, start, end, middle):
        start = start if middle is None else middle - row[route.LENGTH] / 2
        end = start + row[route.LENGTH]
    if end <= start:
        cure = tr("A range runs from the lower chainage to the higher.")
        raise row.error(CHAIN_TO, cure, line.written(end))
    return Span(start, end, {}, row)


def _places(row: Record, line: RouteLine, after: float) -> tuple[float, float, float | None]:
    """A row's start and end along a line, and its middle if it gives one. See `RouteLine.place`."""
    middle = (
        line.place(row, route.MIDDLE, row[route.MIDDLE], after) if route.MIDDLE in row else None
    )
    if CHAIN_FROM not in row and middle is not None:
        return middle - row[route.LENGTH] / 2, middle + row[route.LENGTH] / 2, middle
    start = line.place(row, CHAIN_FROM, row[CHAIN_FROM], after)
    if CHAIN_TO not in row:
        return start, start + row[route.LENGTH], middle
    return start, line.place(row, CHAIN_TO, row[CHAIN_TO], max(after, start + 0.01)), middle


def _after(row: Record, line: RouteLine) -> float:
    """From where on a row's chainages are looked for, if an equation repeats any of them."""
    afters = {"first": -math.inf, "last": math.inf}
    ends = {word: _places(row, line, after)[:2] for word, after in afters.items()}
    if ends["first"] == ends["last"]:
        return -math.inf
    signs, length = [], row.values.get(route.LENGTH, math.nan)
    if len(fitting := [word for word, (a, b) in ends.items() if abs(b - a - length) < 1]) == 1:
        signs.append(Sign(fitting, tr("Only then has it its length."), is_proof=True))
    chainage = row.values.get(CHAIN_FROM, row[route.MIDDLE])
    subject = f"{name_of(row)} {write_chainage(chainage, prefix_of(chainage))}"
    return afters[
        row.log.guess(
            REPEATED_CHAINAGE, subject, signs, "first", layer=row.layer, chainage=chainage
        )
    ]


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
        if span.start < before.end - TOUCHING:
            text = tr(
                "{place}: {range} overlaps {other} ({earlier}). Ranges must follow one another."
            )
            ranges = line.between(span.start, span.end), line.between(before.start, before.end)
            raise InputError(
                text.format(
                    place=span.row.place, range=ranges[0], other=ranges[1], earlier=before.row.place
                )
            )
