"""Every problem in the input at once, each at its place, found by the tools' own readers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import astuple, dataclass, replace
from functools import partial

import numpy as np
import shapely

from ...geometry.route.alignment import Alignment
from ...geometry.route.runs import JOIN_DISTANCE
from ...geometry.scene import Profile
from ...geometry.terrain import Terrain
from ...reading import shapes
from ...reading.buildings import BuildingLayer, building_size, read_buildings
from ...reading.lines import line_profile, line_records, source_lines
from ...reading.membership import strays
from ...reading.plant import Catalogue, plant_of
from ...reading.receptors import Placement, read_receptors, within_corridor
from ...reading.roads import RoadRules, require_traffic, road_profile, superseded, work_out
from ...reading.route.cutting import RouteTables
from ...reading.scenarios import apply_scenarios, read_changes
from ...reading.site import Surroundings, read_site
from ...reading.targets import read_targets
from ...reading.tracks import track_of, track_records
from ...reading.walls import check_walls
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import plant as source_fields
from ...schema.fields import roads as road_fields
from ...schema.fields import tracks as track_fields
from ...schema.fields.monitoring import SITE_FIELDS
from ...schema.fields.problems import ACCOUNT_FIELDS, PROBLEM_FIELDS
from ...schema.glossary import Glossary
from ...schema.legends import BEYOND, Band, Legend
from ...schema.log import InputError, Log, Progress
from ...schema.records import Record, Records, Table
from ...schema.result import Result, columns_of, objects
from ...schema.text import later, tr
from .carried_ground import carried_ground
from .roads import prepare_roads
from .sketch import model
from .sketch.lines import Surveyed, lines_of
from .sketch.model import Sketch
from .sketch.prepared import as_table, salvaged_lines
from .sketch.things import buildings_of, targets_of, things_of
from .tracks import prepare_railway

#: Two ends that are this near, but do not join, were probably meant to.
_NEAR_MISS = 3.0
_ERRORS_LOGGED = 10
_BY_SEVERITY = Legend(
    "\"severity\" = 'error'",
    (Band(-BEYOND, 0, "#ffb000", later("Warning")), Band(0, BEYOND, "#d7191c", later("Error"))),
    marker=9.0,
)


@dataclass(frozen=True)
class Checked:
    roads: Table | None = None
    tracks: Table | None = None
    sources: Table | None = None
    #: For the first of those three.
    traffic: Table | None = None
    rules: RoadRules = RoadRules()  # noqa: RUF009
    z_means: str = "ignore"
    targets: Table | None = None
    #: More machines for the catalogue.
    machines: Table | None = None
    sites: Table | None = None
    boundary: Table | None = None
    #: With a hand-over's tables, the roads, or else the tracks, are yet to be prepared.
    route: RouteTables | None = None


_Rule = Callable[[Record], object]


def check_inputs(
    given: Checked, site: Surroundings, log: Log, progress: Progress, sketch: Sketch | None = None
) -> None:
    """Into a log that gathers its errors. A ``sketch`` gets all that could be read."""
    given, made = _prepared(given, log, sketch)
    layer = _check_buildings(given, site, log, sketch)
    rules, catalogue = given.rules, Catalogue("hj2034", "middle", None, log)
    if given.machines:
        with _noted(log):
            catalogue = Catalogue("hj2034", "middle", given.machines, log)
    sources: list[tuple[Table | None, Sequence[Field], _Rule]] = [
        (
            given.roads,
            road_fields.ROAD_FIELDS,
            lambda r: (work_out([r], rules), road_profile(r, rules.method, "ignore")),
        ),
        (
            given.tracks,
            track_fields.TRACK_FIELDS,
            lambda r: (track_of(r, ()), line_profile(r, 0.0, "ignore")),
        ),
        (
            given.sources,
            source_fields.SOURCE_FIELDS,
            partial(plant_of, catalogue=catalogue),
        ),
    ]
    present = [(table, fields, rule) for table, fields, rule in sources if table]
    for number, (table, fields, rule) in enumerate(present):
        progress(0.3 + number / 5)
        with _noted(log):
            # What preparing had to say has been said, of the layer that the user knows.
            said = log.aside(gathers_errors=True) if table is made else log
            traffic = None if number else given.traffic
            records, scenarios = _check_sources(given, table, fields, rule, traffic, said)
            if table is given.sources:
                _each(records, shapes.any_shape, log)
                _draw(sketch, things_of(model.PLANT, records))
                continue
            _check_lines([replace(record, log=log) for record in records], layer, given.z_means)
            if sketch:
                sketch.lines += _lines(given, records, scenarios, site.terrain)
    _check_others(given, site, log, sketch)
    if site.barriers:
        _check_walls(given, site, log)
    if site.receptors:
        with _noted(log):
            read_receptors(site.receptors, layer, log)
        with suppress(InputError):
            records = Records(site.receptors, inputs.RECEPTOR_FIELDS, log.aside(True))
            _draw(sketch, things_of(model.RECEPTOR, records))


def _draw(sketch: Sketch | None, things: Iterable[model.Thing]) -> None:
    if sketch:
        sketch.things += things


def _lines(
    given: Checked, records: Records, scenarios: dict[str, list[Record]], terrain: Terrain
) -> list[model.Line]:
    rules = given.rules if records.table is given.roads else None
    surveyed = Surveyed(terrain, given.z_means, carried_ground(records.table))
    return lines_of(records, scenarios, rules, surveyed)


def _prepared(given: Checked, log: Log, sketch: Sketch | None) -> tuple[Checked, Table | None]:
    """With its lines prepared, where they need that; and those. Lines that are refused are left out."""
    layer, tables = given.roads or given.tracks, given.route
    if tables is None or layer is None:
        return given, None
    made = traffic = None
    try:
        if given.roads:
            lines, years = prepare_roads(layer, None, given.rules, log, tables)
        else:
            lines, years = prepare_railway(layer, tables, log, given.z_means)
        made, traffic = as_table(lines, layer.title), years and as_table(years, layer.title)
    except InputError as error:
        log.refuse(error)
        if sketch:
            rules = given.rules if given.roads else None
            sketch.lines += salvaged_lines(layer, tables, rules, log)
    given = replace(given, roads=made) if given.roads else replace(given, tracks=made)
    return replace(given, traffic=traffic or None), made


def _check_buildings(
    given: Checked, site: Surroundings, log: Log, sketch: Sketch | None
) -> BuildingLayer | None:
    """And the targets. Where only one of the two can be read, that is still drawn."""
    layer = None
    if site.buildings:
        with _noted(log):
            sound = _sound(site.buildings, inputs.BUILDING_FIELDS, building_size, log)
            try:
                layer = read_buildings(sound, log)
            except InputError as error:
                log.refuse(error)
                layer = read_buildings(replace(sound, targets=None), log)
            _draw(sketch, buildings_of(layer))
            if layer.targets:
                within_corridor(layer, None, 0)
                _ = layer.households
                drawn = [t.shapes for t in (given.roads, given.tracks, given.sources) if t]
                lines = objects(shape for own in drawn if own is not None for shape in own if shape)
                strays(layer, lines if len(lines) else None, Placement.corridor)
    if layer and layer.targets:
        _draw(sketch, targets_of(layer.targets))
    elif given.targets:
        with _noted(log):
            _draw(sketch, targets_of(read_targets(given.targets, log)))
    return layer


def _check_others(given: Checked, site: Surroundings, log: Log, sketch: Sketch | None) -> None:
    """The layers whose features are each checked alone. Those with a kind are drawn."""
    others: list[tuple[str, Table | None, Sequence[Field], _Rule]] = [
        (
            model.BARRIER,
            site.barriers,
            inputs.BARRIER_FIELDS,
            lambda r: (r.require(inputs.BARRIER_HEIGHT), shapes.lines(r)),
        ),
        ("", site.zones, [inputs.ZONE], lambda r: (r.require(inputs.ZONE), shapes.polygons([r]))),
        ("", site.foliage, [inputs.TREE_HEIGHT], lambda r: shapes.polygons([r])),
        ("", site.ground_areas, [inputs.GROUND_FACTOR], lambda r: shapes.polygons([r])),
        (model.BOUNDARY, given.boundary, [inputs.ZONE], shapes.any_shape),
        (model.SITE, given.sites, SITE_FIELDS, lambda _: None),
    ]
    for kind, table, fields, rule in others:
        with _noted(log):
            records = Records(table, fields, log) if table else ()
            _each(records, rule, log)
            _draw(sketch, things_of(kind, records) if kind else ())


def _check_walls(given: Checked, layers: Surroundings, log: Log) -> None:
    """Layers with errors are left out here, as those have been reported."""
    quiet, ways = log.aside(), {}
    with suppress(InputError):
        for kind, table in (("road", given.roads), ("track", given.tracks)):
            if table is not None:
                is_road = kind == "road"
                fields = road_fields.ROAD_FIELDS if is_road else track_fields.TRACK_FIELDS
                records = line_records(table, fields, quiet)
                profiles = [
                    road_profile(r, given.rules.method, given.z_means)
                    if is_road
                    else line_profile(r, r[inputs.WIDTH] or 0.0, given.z_means)
                    for r in records
                ]
                lines = source_lines(records, profiles, given.z_means)
                ways[kind] = Alignment(lines, layers.terrain)
        title = layers.barriers.title if layers.barriers else ""
        check_walls(read_site(layers, quiet)[0], ways, title, log)


@contextmanager
def _noted(log: Log) -> Iterator[None]:
    """An error is recorded, and ends only the block that it is raised in."""
    try:
        yield
    except InputError as error:
        log.refuse(error)


def _each(records: Sequence[Record], rule: Callable[[Record], object], log: Log) -> list[int]:
    """The rows that pass."""
    passed = []
    for record in records:
        with _noted(log):
            rule(record)
            passed.append(record.row)
    return passed


def _sound(
    table: Table, fields: Sequence[Field], rule: Callable[[Record], object], log: Log
) -> Table:
    return table.take(_each(Records(table, fields, log), rule, log))


def _check_sources(
    given: Checked,
    table: Table,
    fields: Sequence[Field],
    rule: _Rule,
    traffic: Table | None,
    log: Log,
) -> tuple[Records, dict[str, list[Record]]]:
    """Gives the features, and those of each scenario; the layer's own if its table is refused."""
    read = Records if table is given.sources else line_records
    records = track_records(table, log) if table is given.tracks else read(table, fields, log)
    records.require_rows()
    scenarios = {inputs.BASE: list(records)}
    with _noted(log):
        changes = read_changes(traffic, fields, records) if traffic else None
        if table is given.roads:
            require_traffic(records, changes)
        scenarios = apply_scenarios(records, changes, superseded)
        for scenario in scenarios.values():
            if not (table is given.roads and _are_sound(scenario, given.rules)):
                _each(scenario, rule, log)
    return records, scenarios


def _are_sound(roads: list[Record], rules: RoadRules) -> bool:
    """Roads with no error are worked out together, which is many times as quick."""
    with suppress(InputError):
        for road in work_out(roads, rules):
            road_profile(road.record, rules.method, "ignore")
        return True
    return False


def _check_lines(records: Sequence[Record], buildings: BuildingLayer | None, z_means: str) -> None:
    lines = source_lines(
        records, [Profile(record.values.get(inputs.ELEV, 0.0)) for record in records], z_means
    )
    ends = shapely.points(np.array([line.xy[end] for line in lines for end in (0, -1)]))
    drawn = objects(shapely.linestrings(line.xy) for line in lines)
    end, other = shapely.STRtree(ends).query(
        shapely.buffer(ends, _NEAR_MISS, quad_segs=2), predicate="intersects"
    )
    touching, line = shapely.STRtree(drawn).query(
        shapely.buffer(ends, JOIN_DISTANCE, quad_segs=2), predicate="intersects"
    )
    for loose in np.setdiff1d(end[end // 2 != other // 2], touching[touching // 2 != line]):
        text = tr("line ends that are 0.5 to 3 m from another do not join it.")
        replace(records[lines[loose // 2].source], shape=ends[loose]).warn(text)
    if buildings is not None:
        for line, building in buildings.buildings.tree.query(drawn, predicate="intersects").T:
            record = records[lines[line].source]
            if record[inputs.FORM] not in ("tunnel", "viaduct"):
                inside = shapely.intersection(drawn[line], buildings.buildings.shapes[building])
                replace(record, shape=inside).warn(
                    tr("lines that run through a building are not screened by it.")
                )


def problems(log: Log, origin: Table | None, glossary: Glossary | None = None) -> Result:
    """Errors first. A problem of a whole layer or of a table has no place."""
    log.settle()
    spelled = (glossary or Glossary()).spelled_out
    found = sorted(log.findings, key=lambda finding: finding.severity)
    for error in [finding for finding in found if finding.severity == "error"][:_ERRORS_LOGGED]:
        where = ", ".join(
            str(part) for part in (error.layer, error.feature) if part not in ("", None)
        )
        log.note(
            tr("Error: {message}").format(
                message=f"{where}: {error.message}" if where else error.message
            )
        )
    places = [
        None
        if f.shape is None or f.shape.is_empty
        else shapely.point_on_surface(shapely.make_valid(f.shape))
        for f in found
    ]
    xy = np.array(
        [(np.nan, np.nan) if not place else (place.x, place.y) for place in places]
    ).reshape(-1, 2)
    values = [
        (
            f.severity,
            spelled(f.layer) or None,
            None if f.feature is None else str(f.feature),
            spelled(f.message, f.layer),
        )
        for f in found
    ]
    columns = columns_of([dict(zip(PROBLEM_FIELDS, row)) for row in values], PROBLEM_FIELDS)
    return Result("problems", columns, origin, xy=xy, legend=_BY_SEVERITY)


def account(log: Log, glossary: Glossary | None = None) -> Result:
    """What each sheet, column and Z value was read as."""
    spelled, rows = (glossary or Glossary()).spelled_out, []
    for layer, column, read, *rest in map(astuple, log.account.entries):
        cells = spelled(layer), column, spelled(read, layer), *rest
        rows.append(dict(zip(ACCOUNT_FIELDS, (cell or None for cell in cells))))
    return Result("account", columns_of(rows, ACCOUNT_FIELDS))
