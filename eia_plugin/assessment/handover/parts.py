"""Putting the finds together as an assessment's values and parts."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import shapely

from ...reading.line_names import line_name
from ...reading.uses import is_depot_track
from ...schema.fields import inputs, monitoring, roads, route, tracks
from ...schema.parsing.coordinates import COORDINATE_FIELDS
from ...schema.parsing.values import as_text, key_of, prefix_of
from ...schema.parsing.wide import values_across
from ...schema.result import objects
from ...schema.text import in_chinese, later
from .finds import Find
from .layers import names_in
from .routes import are_two_sides, is_branch, routes_of, rows_for

#: The parameter for the lines of each kind of part that has any.
LINES = {"road": "ROADS", "rail": "TRACKS"}
PART_NAMES = {
    "road": later("Road project"),
    "rail": later("Railway"),
    "construction": later("Building site"),
    "air": later("Exhaust"),
    "water": later("Sewage and surface water"),
}
_SHARED = ("BUILDINGS", "TARGETS", "RECEPTORS", "BARRIERS", "ZONES", "FOLIAGE", "GROUND_AREAS")
_OF_ROUTES = ("PROFILE", "STRUCTURES", "BREAKS", "TRAFFIC")
#: The inputs that each kind of part has for itself.
INPUTS = {
    "": ("DRAWING", *_SHARED, "DEM", "CONTOURS", "MONITORING", "SITES"),
    "road": ("ROADS", *_OF_ROUTES, "MIX"),
    "rail": (
        "TRACKS",
        *_OF_ROUTES,
        "SOIL",
        "SPECTRUM",
        "SOURCES",
        "BOUNDARY",
        "VIBRATION_MONITORING",
    ),
    "construction": ("SOURCES", "BOUNDARY"),
    "air": ("WEATHER", "FACTORS"),
    "water": ("FACILITIES", "SAMPLES"),
}
LISTS = ("STRUCTURES", "TRAFFIC")
#: These may have several files too, but one is written as it is.
SEVERAL = (*LISTS, "PROFILE", *LINES.values(), "MONITORING")
_ALONG = ("PROFILE", "stakes", "STRUCTURES", "BREAKS")
_OWN_TRAFFIC = (roads.FLOWS[0][0], *roads.TOTALS, tracks.TRAINS[0])
_OF_WORKS = re.compile("工地|施工|building site|works", re.IGNORECASE)
_OF_PLANT = re.compile("(?<!施工)厂界|(车辆段|车辆基地|停车场|depot)$", re.IGNORECASE)
_OF_ONE_SIDE = re.compile("[左右]线|[上下]行")
#: Metres within which shapes are two versions of one thing, and a hoarding is on a boundary.
_SAME_PLACE, _ON_BOUNDARY = 3.0, 10.0


@dataclass
class Draft:
    """A part; or, with no kind, what holds for all parts."""

    kind: str
    name: str = ""
    files: dict[str, list[Find]] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)

    def file(self, name: str) -> Find | None:
        return next(iter(self.files.get(name, ())), None)


class Sorting:
    """The drafts that the finds make. The first is the file's own."""

    def __init__(self, finds: Sequence[Find]) -> None:
        self.shared = Draft("")
        self.drafts = [self.shared]
        #: For each find that was passed over, the one that was taken in its place.
        self.rivals: dict[Find, Find] = {}
        #: What the drawing has too, but another find gives: its role, and that find.
        self.overruled: list[tuple[str, Find]] = []
        #: The finds that the analyst has named, in a value or an answer.
        self.named: set[Find] = set()
        #: The part whose lines are the drawing's.
        self.drawn: Draft | None = None
        self._left = sorted(finds, key=worth, reverse=True)
        #: The kinds of line that the hand-over has.
        self._routes: set[str] = set()
        self._choose(self.shared, "DRAWING", self._with("DRAWING"))
        self._add_routes()
        self._add_building_sites()
        self._add_plant()
        for kind in ("air", "water"):
            if self._with(*INPUTS[kind]) and (kind == "water" or self.parts("road")):
                self._choose_each(self.add(kind), INPUTS[kind])
        self._add_surroundings()

    def parts(self, *kinds: str) -> list[Draft]:
        return [draft for draft in self.drafts if draft.kind in kinds]

    def add(self, kind: str, names: Sequence[str] = ()) -> Draft:
        """A new part, called by the one name that its features have, or else by its kind.

        The name is for the report, which is in Chinese whatever language QGIS speaks.
        """
        name = names[0] if len(names) == 1 else in_chinese(PART_NAMES[kind])
        taken = {draft.name for draft in self.drafts}
        numbered = (name if n == 1 else f"{name} {n}" for n in range(1, len(taken) + 2))
        self.drafts.append(Draft(kind, next(own for own in numbered if own not in taken)))
        return self.drafts[-1]

    def _with(self, *roles: str, kind: str | None = None) -> list[Find]:
        """The finds that are left with these roles, the best first."""
        own = (find for find in self._left if find.role in roles)
        return [find for find in own if kind is None or self._kind(find) in (kind, "")]

    def _kind(self, find: Find) -> str:
        return find.kind or ("rail" if find.leans_to_rail and "rail" in self._routes else "")

    def _take(self, draft: Draft, name: str, find: Find) -> None:
        draft.files.setdefault(name, []).append(find)
        self._left.remove(find)

    def _pass_over(self, finds: Iterable[Find], taken: Find) -> None:
        for find in finds:
            self.rivals[find] = taken
            self._left.remove(find)

    def _choose(self, draft: Draft, name: str, finds: Sequence[Find]) -> None:
        """Take the first; or, for a list, each that is not about the same as an earlier one."""
        for find in finds:
            taken = draft.files.get(name, [])
            is_list = name in (*LISTS, "PROFILE")
            rivals = [own for own in taken if not is_list or own.subjects & find.subjects]
            if rivals:
                self._pass_over([find], rivals[0])
            else:
                self._take(draft, name, find)

    def _choose_each(self, draft: Draft, names: Iterable[str]) -> None:
        for name in names:
            self._choose(draft, name, self._with(name, kind=draft.kind or None))

    def _add_routes(self) -> None:
        drawing = self.shared.file("DRAWING")
        drawing = drawing if drawing and "centrelines" in drawing.also else None
        signs = self._with("centrelines", "stakes", "TRAFFIC", "MIX", "PROFILE", "standards")
        signs += filter(None, [drawing])
        self._routes = kinds = {find.kind for find in signs} - {""}
        if not kinds and (signs := signs or self._with("lines")):
            kinds.add("rail" if any(f.leans_to_rail or f.kind == "rail" for f in signs) else "road")

        def is_open(kind: str) -> bool:
            """Whether it has tables, but no lines that are known to be its own."""
            return not any(self._kind(own) == kind for own in self._with("centrelines", "stakes"))

        def has_tables(kind: str) -> bool:
            return any(find.kind == kind for find in self._with("TRAFFIC"))

        # The project's own route comes first, and so gets the tables that could be of either kind.
        for kind in sorted(kinds, key=lambda k: (not has_tables(k), not is_open(k), k != "road")):
            is_drawn = drawing and self._kind(drawing) in (kind, "") and self.drawn is None
            is_drawn = is_drawn and (is_open(kind) or not self.parts(*LINES))
            self._add_route(kind, drawing if is_drawn else None)

    def _add_route(self, kind: str, drawing: Find | None) -> None:
        """The project's lines with their tables, and a part for each layer that has its own traffic."""
        layers, stakes = (self._with(role, kind=kind) for role in ("centrelines", "stakes"))
        apart = [own for own in layers if own.has(*_OWN_TRAFFIC) or _is_depots(own)]
        plain = self._with("lines", kind=kind)
        ranked = [own for own in layers if own not in apart and _is_projects(own)]
        branches = self._branches(ranked, stakes, drawing, kind)
        # A branch that the drawing has too must not take the place of its main line.
        twins = [own for own in ranked if drawing and is_branch(own) and own not in branches]
        twins = [own for own in twins if drawing and not _are_versions(drawing, own)]
        if drawing:
            self._pass_over(twins, drawing)
        layers = [own for own in layers if own not in twins]
        ranked, stakes = (
            [own for own in each if own not in (*branches, *twins)] for each in (ranked, stakes)
        )
        if not self._with("TRAFFIC", kind=kind):
            # Nothing else would give a drawing's or a stake table's line its traffic.
            ranked += [own for own in apart if _is_projects(own) and not _is_depots(own)]
        ranked += [drawing] if drawing else stakes
        ranked += sorted(apart, key=lambda own: (_is_depots(own), not _is_projects(own)))
        ranked += sorted(plain, key=lambda own: (not own.kind, -sum(s.length for s in own.shapes)))
        lines = next(iter([*ranked, *layers]), None)
        sides = [
            own for own in ranked if lines and own.role == lines.role and are_two_sides(own, lines)
        ][:1]
        layers = [own for own in layers if own not in sides]
        part = self.add(
            kind, names_in(lines) if lines and lines.role != "stakes" and not sides else ()
        )
        if lines and lines is not drawing:
            for own in (lines, *sides):
                self._take(part, LINES[kind], own)
            self.overruled += [("centrelines", lines)] * bool(drawing)
        elif lines:
            self.drawn = part
        self._left = [find for find in self._left if find not in branches]
        tables = self._with("TRAFFIC", "MIX", "standards by road", kind=kind)
        along = self._with(*_ALONG, kind=kind)
        self._reserve(tables, along, branches)
        self._give_tables(part, lines)
        taken = [lines] if lines else []
        self._left += list(branches)
        for layer in dict.fromkeys(own for own in (*layers, *branches) if own is not lines):
            twin = next((own for own in taken if _are_versions(layer, own)), None)
            if twin or (lines and layer not in (*apart, *branches) and _is_projects(layer)):
                self._pass_over([layer], twin or taken[0])
            else:
                self._take(self.add(kind, names_in(layer) or _called(layer)), LINES[kind], layer)
                taken.append(layer)
                if layer in branches:
                    self._give_traffic(self.drafts[-1], branches[layer], tables)
                self._give_along(self.drafts[-1], layer, along)
        if lines and lines.role == "lines":
            self._pass_over(self._with("lines", kind=kind), lines)

    def _reserve(
        self, tables: Sequence[Find], along: Sequence[Find], branches: dict[Find, set[str]]
    ) -> None:
        """Keep from the main line the tables that are only for branches."""
        theirs = set().union(*branches.values())
        reserved = [t for t in tables if t.lines and all(row & theirs for row in t.lines)]
        for table in along:
            fitting = [rows_for(table, branch) for branch in branches]
            reserved += [table] * bool(table.routes and fitting and all(map(any, zip(*fitting))))
        self._left = [find for find in self._left if find not in reserved]

    def _give_tables(self, part: Draft, lines: Find | None) -> None:
        """The main line's tables."""
        kind = part.kind
        if lines and (lines.role == "stakes" or self._with("PROFILE", kind=kind)):
            spare = self._with("stakes", kind=kind)
            self._pass_over([own for own in spare if _adds_nothing(own, lines)], lines)
        self._choose(part, "PROFILE", self._with("PROFILE", "stakes", kind=kind))
        self._choose_each(part, (n for n in INPUTS[kind] if n not in ("SOURCES", "BOUNDARY")))
        part.files.get("TRAFFIC", []).sort(key=_years)
        self._choose(part, "TRAFFIC", self._with("standards by road", kind=kind))
        self._choose(part, "", self._with("standards", kind=kind))

    def _give_along(self, part: Draft, lines: Find, along: Sequence[Find]) -> None:
        """The profiles, structures and equations that have rows for a branch."""
        for table in (own for own in along if own not in self.rivals and any(rows_for(own, lines))):
            self._left += [table] * (table not in self._left)
            self._choose(part, "PROFILE" if table.role == "stakes" else table.role, [table])

    def _branches(
        self, layers: Sequence[Find], stakes: Sequence[Find], drawing: Find | None, kind: str
    ) -> dict[Find, set[str]]:
        """The lines beside the main one, each with its own names.

        They are branches by their names or prefixes, or a table of traffic names them.
        """

        def length(find: Find) -> float:
            return float(sum(shape.length for shape in find.shapes))

        others = [drawing] if drawing else [own for own in stakes if not is_branch(own)]
        plain = [own for own in layers if not is_branch(own)]
        main = max(plain or others[:1] or layers, key=length, default=None)
        if main is None:
            return {}
        named = {
            key for own in self._with("TRAFFIC", kind=kind) for row in own.lines for key in row
        }
        found: dict[Find, set[str]] = {}
        for find in (*layers, *filter(is_branch, stakes)):
            keys = _keys(find, kind) - _keys(main, kind)
            keys |= {key for key in named if _resembles(key, find)}
            # The stakes of a line that a layer or the drawing has are its profile.
            earlier = [main, *(own for own in found if find.role == "stakes")]
            is_new = not any(
                own is find
                or _are_versions(find, own)
                or (own is not main and any(rows_for(find, own)))
                for own in earlier
            )
            if is_new and (keys & named or (is_branch(find) and not is_branch(main))):
                found[find] = keys
        return found

    def _give_traffic(self, part: Draft, keys: set[str], tables: Sequence[Find]) -> None:
        """The tables that name a branch, or else class shares for all. The main line may have them too."""
        own = [table for table in tables if any(row & keys for row in table.lines)]
        own += [table for table in tables if table.role == "MIX" and frozenset() in table.lines]
        own = list(dict.fromkeys(own))
        self._left += [table for table in own if table not in self._left]
        self._choose(part, "MIX", [table for table in own if table.role == "MIX"])
        self._choose(part, "TRAFFIC", [table for table in own if table.role == "TRAFFIC"])
        part.files.get("TRAFFIC", []).sort(key=_years)
        self._choose(part, "TRAFFIC", [table for table in own if table.role == "standards by road"])

    def _add_plant(self) -> None:
        """Plant within a boundary goes with the tracks that are there, and the rest with the line."""
        bounded = [(own, self._boundary_of(own)) for own in self._with("SOURCES", kind="rail")]
        for sources, boundary in sorted(bounded, key=lambda pair: pair[1] is None):
            parts = self.parts("rail")
            there = [
                p for p in parts[1:] if boundary and _share_within(p.file("TRACKS"), boundary, 50)
            ]
            free = [part for part in (*there, *parts[:1]) if not part.file("SOURCES")]
            others = [own for part in parts for own in part.files.get("SOURCES", ())]
            twin = next((own for own in others if _are_versions(sources, own)), None)
            if twin or not free:
                if others:
                    self._pass_over([sources], twin or others[0])
                continue
            self._take(free[0], "SOURCES", sources)
            if boundary in self._left:
                self._take(free[0], "BOUNDARY", boundary)
                if there and len(names := names_in(boundary)) == 1:
                    is_new = all(draft.name != names[0] for draft in self.drafts)
                    free[0].name = names[0] if is_new else free[0].name

    def _add_building_sites(self) -> None:
        for sources in self._with("SOURCES", kind="construction"):
            others = [own for p in self.parts("construction") for own in p.files["SOURCES"]]
            if twin := next((own for own in others if _are_versions(sources, own)), None):
                self._pass_over([sources], twin)
                continue
            boundary = self._boundary_of(sources)
            part = self.add("construction", names_in(boundary) if boundary else ())
            self._take(part, "SOURCES", sources)
            if boundary:
                self._take(part, "BOUNDARY", boundary)
                walls = self._with("BARRIERS")
                own = [w for w in walls if _share_within(w, boundary, _ON_BOUNDARY) > 0.9]
                self._choose(part, "BARRIERS", own)

    def _boundary_of(self, sources: Find) -> Find | None:
        """The smallest outline that has most of these sources in it, and is not named for others."""
        others = _OF_PLANT if sources.kind == "construction" else _OF_WORKS
        outlines = [own for own in self._left if "outline" in (own.role, *own.also)]
        outlines = [own for own in outlines if not any(map(others.search, names_in(own)))]
        around = [own for own in outlines if _share_within(sources, own, _ON_BOUNDARY) > 0.5]
        return min(around, key=lambda own: (own.role != "outline", _hull(own).area), default=None)

    def _choose_logs(self) -> None:
        """A survey may come as a file for each site, or for each measurement."""
        for find in self._with("MONITORING"):
            taken = self.shared.files.get("MONITORING", [])
            if rival := next((own for own in taken if _measure_the_same(own, find)), None):
                self._pass_over([find], rival)
            else:
                self._take(self.shared, "MONITORING", find)

    def _add_surroundings(self) -> None:
        shared, drawing = self.shared, self.shared.file("DRAWING")
        is_built = drawing is not None and "BUILDINGS" in drawing.also
        if not (self._with("BUILDINGS") or is_built):
            small = [own for own in self._with("TARGETS", "FOLIAGE") if "BUILDINGS" in own.also]
            self._choose(shared, "BUILDINGS", sorted(small, key=lambda own: -own.rows)[:1])
            if not (small or self._with("RECEPTORS")):
                self._choose(shared, "RECEPTORS", self._with("points"))
        self._choose_each(shared, (*_SHARED, "DEM"))
        self._choose_logs()
        if is_built and (buildings := shared.file("BUILDINGS")):
            self.overruled.append(("BUILDINGS", buildings))
        if grid := shared.file("DEM"):
            self._pass_over(self._with("CONTOURS"), grid)
        self._choose_each(shared, ["CONTOURS"])
        log = shared.file("MONITORING")
        logs = shared.files.get("MONITORING", ())
        measured = {site for own in logs for site in own.columns.get(monitoring.SITE, ())}

        def measured_in(find: Find) -> int:
            fields = monitoring.SITE, inputs.ID, inputs.NAME
            return len(measured & {name for own in fields for name in find.columns.get(own, ())})

        receptors = shared.file("RECEPTORS")
        if receptors and not self._with("SITES") and 2 * measured_in(receptors) > receptors.rows:
            # Points that are named as the readings are, are their sites.
            shared.files["SITES"] = shared.files.pop("RECEPTORS")
        self._choose(shared, "SITES", sorted(self._with("SITES"), key=measured_in, reverse=True))
        if log and "SITES" in log.also:
            shared.files.setdefault("SITES", [log])


def worth(find: Find) -> tuple[Any, ...]:
    """Of two that compete, the one that says more is taken."""
    if find.role == "DRAWING":
        return bool(find.shapes), len(find.also), find.rows
    if find.role in ("BUILDINGS", "CONTOURS", "MONITORING"):
        return find.has(inputs.FLOORS, inputs.BUILDING_HEIGHT), find.rows, len(find.columns)
    return (
        find.has(*route.LEVEL_FIELDS, inputs.ELEV),
        len(find.columns) + len(find.values),
        find.rows,
    )


def _measure_the_same(log: Find, other: Find) -> bool:
    """Whether two logs are of one site, unless each is of that alone and at times of its own."""
    sites, times = [], []
    for own in (log, other):
        of_file = values_across(own.path.stem, [monitoring.SITE]).get(monitoring.SITE)
        sites.append({*map(str, own.columns.get(monitoring.SITE, [of_file or ""]))})
        stamps = own.columns.get(monitoring.START) or own.columns.get(monitoring.END, ())
        dates = own.columns.get(monitoring.DATE) or [None] * len(stamps)
        times.append({(date and date.day, at.day, at.clock) for date, at in zip(dates, stamps)})
    if max(map(len, sites)) > 1 or not all(times):
        return bool(sites[0] & sites[1]) or "" in sites[0] | sites[1]
    return sites[0] == sites[1] and bool(times[0] & times[1])


def _adds_nothing(stakes: Find, lines: Find) -> bool:
    """Whether a stake table says only what the lines do."""
    return stakes.columns.keys() <= {*lines.columns, route.STAKE, route.RANGE, *COORDINATE_FIELDS}


def _years(traffic: Find) -> list[tuple[bool, str]]:
    """Forecasts come in the order of their years, and today's traffic after them."""
    years = {year for year, _ in traffic.subjects}
    return sorted(
        (not year or bool(inputs.TODAY.search(year)), year if year.isdigit() else "")
        for year in years
    )


def _keys(lines: Find, kind: str) -> set[str]:
    """What a row of traffic may name a layer's lines by. A railway's two sides are one line."""
    fields = inputs.NAME, inputs.ID, inputs.SECTION, tracks.TRACK
    keys = {key_of(as_text(name)) for own in fields for name in lines.columns.get(own, ())}
    if kind == "rail":
        return {key for key in keys if not _OF_ONE_SIDE.search(key)}
    prefixes = {prefix_of(at) for at in lines.columns.get(inputs.CHAIN0, ())}
    return keys | ({*prefixes, *(prefix for prefix, _ in lines.routes)} - {"", "K"})


def _resembles(key: str, lines: Find) -> bool:
    """Whether a row's name is that of a branch of the same kind, as 连接线 is of 东连接线."""
    name = line_name(key)
    return name.is_branch and any(
        name.likeness(replace(own, core="")) for _, own in routes_of(lines)
    )


def _called(stakes: Find) -> list[str]:
    """The name of a part whose lines are a stake table."""
    return [stakes.inner or stakes.path.stem] * (stakes.role == "stakes")


def _is_projects(lines: Find) -> bool:
    marks = lines.columns.get(inputs.PROJECT, ())
    return len(marks) < lines.rows or any(marks)


def _is_depots(lines: Find) -> bool:
    names = names_in(lines)
    return bool(names) and all(map(is_depot_track, names))


def _hull(find: Find) -> Any:
    return shapely.union_all(shapely.convex_hull(objects(find.shapes)))


def _share_within(find: Find | None, outline: Find, margin: float) -> float:
    """The share of a find's vertices that lie in an outline, or within some metres of it."""
    if find is None or not find.shapes:
        return 0.0
    points = shapely.points(shapely.get_coordinates(objects(find.shapes)))
    return float((shapely.distance(points, _hull(outline)) <= margin).mean())


def _are_versions(find: Find, other: Find) -> bool:
    """Whether two layers show the same things: most of the one have the other's names or places."""
    names = names_in(find)
    if find.role != "SOURCES" and 2 * len(set(names) & set(names_in(other))) > len(names):
        return True
    if not (find.shapes and other.shapes):
        return False
    points = shapely.points(shapely.get_coordinates(objects(find.shapes)))
    shapes = other.shapes
    if other.role == "stakes" and len(shapes) > 1:
        shapes = [shapely.linestrings(shapely.get_coordinates(objects(shapes)))]
    near, _ = shapely.STRtree(objects(shapes)).query_nearest(points, _SAME_PLACE, all_matches=False)
    return 2 * len(near) > len(points)
