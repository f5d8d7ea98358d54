"""The page of what a run understood. A tool that declares `OUTPUT_HTML` gets it from here."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...reading.buildings import read_buildings
from ...reading.roads import RoadRules
from ...reports.check.page import render
from ...schema.fields.tracks import TRACK
from ...schema.log import InputError
from ...schema.text import tr
from ...studies.preparation.sketch.joining import as_json
from ...studies.preparation.sketch.model import Sketch
from ...studies.preparation.sketch.notices import add_guesses, add_log
from ...studies.preparation.sketch.prepared import as_table, prepared_lines, salvaged_lines
from ...studies.preparation.sketch.things import buildings_of
from . import roads, route
from .parameters import Formula, Layer, OutputFile
from .run import Run

OUTPUT_HTML = OutputFile(
    "OUTPUT_HTML",
    "Plan and profiles",
    "One page that shows what was read, with the open guesses and the warnings in their places.",
    suffix="html",
)
#: The kinds of result that are lines, each with the kind that holds its scenarios.
_LINES = {"roads": "traffic", "tracks": "trains", "drawn_lines": ""}


def write_page(run: Run, kept_in: Path | None) -> None:
    """Once a run's work is done. An assessment's step only keeps its sketch, for the page of them all."""
    if kept_in:
        # The step that checks them draws the lines and the buildings of the steps before it.
        kept_in.write_text(as_json(_with_log(run)), "utf-8")
    elif OUTPUT_HTML in run.tool.PARAMETERS and run.given(OUTPUT_HTML):
        _draw_results(run)
        title = ", ".join(list(run.input_names.values())[:3] or [run.settings.get("INPUT", "")])
        page = render(_with_log(run), title, progress=run.progress(1.0, 1.0))
        run.write_file(OUTPUT_HTML, lambda target: target.write_bytes(page))


def keep_what_was_read(run: Run, error: InputError, kept_in: Path) -> None:
    """Of an assessment's step that was refused: its lines as far as they can be read, and the error."""
    declared = run.tool.PARAMETERS
    for lines in (p for p in declared if isinstance(p, Layer) and p.name == "INPUT"):
        for layer in run.tables(lines):
            with suppress(InputError):
                layer = run.with_formulas(lines, [p for p in declared if isinstance(p, Formula)])
            with suppress(InputError):
                rules = None if TRACK in lines.fields else _rules(run)
                tables = route.route_tables(run, lines)
                run.sketch.lines += salvaged_lines(layer, tables, rules, run.log)
    kept_in.write_text(as_json(_with_log(run, error)), "utf-8")


def _rules(run: Run) -> RoadRules:
    if roads.EMISSION not in run.tool.PARAMETERS:
        return RoadRules()
    halves = run.word(roads.OVERLOAD) == "design"
    return RoadRules(run.word(roads.METHOD), run.word(roads.EMISSION), halves)


def _draw_results(run: Run) -> None:
    made = {result.kind: result for result in run.made}
    for kind in (kind for kind in _LINES if kind in made):
        traffic = as_table(made[_LINES[kind]]) if _LINES[kind] in made else None
        rules = None if kind == "tracks" else _rules(run)
        with suppress(InputError):
            table = as_table(made[kind])
            run.sketch.lines += prepared_lines(table, traffic, rules, run.terrain, run.log)
    if "drawn_buildings" in made:
        with suppress(InputError):
            layer = read_buildings(as_table(made["drawn_buildings"]), run.log.aside(True))
            run.sketch.things += buildings_of(layer)


def _with_log(run: Run, error: InputError | None = None) -> Sketch:
    glossary = run.tool.glossary()
    _set_crs(run.sketch, run.guessing.crs)
    if error is None:
        run.guessing.check_answers()
    add_log(run.sketch, run.log, glossary, error.finding if error else None)
    add_guesses(run.sketch, run.guessing.every(), glossary)
    return run.sketch


def _set_crs(sketch: Sketch, crs: QgsCoordinateReferenceSystem) -> None:
    """Say which CRS a sketch is in, if it is a valid one."""
    if crs.isValid():
        sketch.crs = crs.authid() or crs.toWkt()
        name = f"{crs.authid()} {crs.description()}".strip()
        sketch.crs_name = tr("a local grid in metres") if name in ("", "unknown") else name
