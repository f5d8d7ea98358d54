"""Which line a find is of: the main line, one side of it, or a branch such as a link road."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...reading.line_names import MAIN, LineName, line_name
from ...reading.route.belonging import OF_MAIN_LINES, family, role_in, side_of
from ...schema.fields import inputs, route, tracks
from ...schema.parsing.values import as_text, prefix_of
from ...schema.table import Table
from .finds import Find

#: A chainage's prefix without its side, and what a name says of the line.
Route = tuple[str, LineName]
#: What a profile gives by each field. Two profiles of one line compete if they give the same.
_GIVES = {
    route.DESIGN: ("design",),
    route.GROUND: ("ground",),
    **dict.fromkeys((inputs.ELEV, route.DEPTH, route.FILL, route.CUT), ("design", "ground")),
    tracks.SPEED: ("speed",),
}


def _prefixes(find: Find) -> set[str]:
    stakes = [own[0] for field in (route.STAKE, route.RANGE) for own in find.columns.get(field, ())]
    fields = tracks.CHAIN_FROM, route.MIDDLE, route.BACK, inputs.CHAIN0
    stakes += [at for field in fields for at in find.columns.get(field, ())]
    return {*map(prefix_of, stakes), *find.columns.get(inputs.PREFIX, ())} - {""} or {"K"}


def _route(prefix: str, texts: Iterable[Any]) -> Route:
    texts = [as_text(text) for text in texts if text]
    caption, name = role_in(texts)
    core = line_name(caption or "".join(texts[:1])).core
    return family(prefix), replace(name, side=side_of(prefix, *texts), core=core)


def with_routes(find: Find, table: Table) -> Find:
    """A table by chainage with the lines that its rows are for; a profile with its subjects too."""
    names = dict.fromkeys(find.columns.get(tracks.TRACK, ())) or [None]
    captions = [find.inner, *table.notes[:1], find.path.stem]
    routes = frozenset(_route(p, [name, *captions]) for p in _prefixes(find) for name in names)
    if find.role not in ("PROFILE", "stakes"):
        return replace(find, routes=routes)
    gives = {own for field in find.columns for own in _GIVES.get(field, ())} or {"other"}
    subjects = frozenset((_line(own), own[1].side, what) for own in routes for what in gives)
    return replace(find, routes=routes, subjects=subjects)


def routes_of(find: Find) -> frozenset[Route]:
    """Those of a table, or of a layer's lines."""
    if find.routes:
        return find.routes
    names = [own for f in (inputs.NAME, tracks.TRACK, inputs.ID) for own in find.columns.get(f, ())]
    names = [name for name in dict.fromkeys(names) if isinstance(name, str)]
    texts = [[name] for name in names[:50]] or [[find.inner, find.path.stem]]
    return frozenset(_route(prefix, own) for prefix in _prefixes(find) for own in texts)


def _line(own: Route) -> tuple[str, ...]:
    """The same for all that are of one line; empty for the main line."""
    prefix, name = own
    if prefix not in OF_MAIN_LINES:
        return (prefix,)
    return (name.role, name.mark) if name.role not in ("", MAIN) else ()


def is_branch(find: Find) -> bool:
    """Whether all its lines are ramps, side roads or link roads, by their names or their prefixes."""
    return all(map(_line, routes_of(find)))


def rows_for(table: Find, lines: Find) -> list[bool]:
    """For each line that a table has rows for, whether it is one of a branch's."""

    def fits(row: Route, line: Route) -> bool:
        if row[0] not in OF_MAIN_LINES and line[0] not in OF_MAIN_LINES:
            return row[0] == line[0]
        is_alike = row[1].is_branch and replace(row[1], core="").likeness(line[1]) > 0
        return is_alike or row[1].shares_core(line[1])

    return [any(fits(row, line) for line in routes_of(lines)) for row in table.routes]


def are_two_sides(find: Find, other: Find) -> bool:
    """Whether two files hold the left and the right of one line."""
    sides = [{name.side for _, name in routes_of(own)} for own in (find, other)]
    lines = [set(map(_line, routes_of(own))) for own in (find, other)]
    return lines[0] == lines[1] and sorted(map(sorted, sides)) == [["left"], ["right"]]
