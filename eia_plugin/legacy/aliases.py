"""Keeping the import paths and names of earlier releases working."""

from __future__ import annotations

import importlib
import sys
from functools import cache
from importlib.machinery import ModuleSpec
from operator import attrgetter
from types import ModuleType
from typing import Any

#: Each old path within the plugin, and where that module is now.
MOVED = {
    "aliases": "legacy.aliases",
    "demo.plan": "legacy.demo_plan",
    "geometry.abreast": "geometry.route.abreast",
    "geometry.alignment": "geometry.route.alignment",
    "geometry.chained": "geometry.route.chained",
    "geometry.corridors": "geometry.route.corridors",
    "geometry.cover": "geometry.rays.cover",
    "geometry.curves": "geometry.route.curves",
    "geometry.detours": "geometry.rays.detours",
    "geometry.edges": "geometry.rays.edges",
    "geometry.graded_ranges": "geometry.route.graded_ranges",
    "geometry.lanes": "geometry.route.lanes",
    "geometry.outlines": "geometry.rays.outlines",
    "geometry.panels": "geometry.walls.panels",
    "geometry.paths": "geometry.rays.paths",
    "geometry.pieces": "geometry.rays.pieces",
    "geometry.relief": "geometry.rays.relief",
    "geometry.roofs": "geometry.rays.roofs",
    "geometry.rows": "geometry.rays.rows",
    "geometry.runs": "geometry.route.runs",
    "geometry.sections": "geometry.rays.sections",
    "geometry.soffits": "geometry.rays.soffits",
    "geometry.street": "geometry.route.street",
    "geometry.strings": "geometry.rays.strings",
    "geometry.strip": "geometry.route.strip",
    "geometry.track_plan": "geometry.route.track_plan",
    "geometry.wall_lines": "geometry.walls.lines",
    "geometry.wall_places": "geometry.walls.places",
    "geometry.wedges": "geometry.rays.wedges",
    "gis.bulk_reading": "gis.inputs.bulk_reading",
    "gis.bulk_writing": "gis.outputs.bulk_writing",
    "gis.contour_drawing": "gis.maps.contour_drawing",
    "gis.contours": "studies.contours",
    "gis.destinations": "gis.outputs.destinations",
    "gis.drawings": "gis.inputs.drawings",
    "gis.elevation": "gis.inputs.elevation",
    "gis.expressions": "gis.inputs.expressions",
    "gis.files": "gis.inputs.files",
    "gis.geopackage": "gis.outputs.geopackage",
    "gis.gridding": "gis.inputs.gridding",
    "gis.labels": "gis.outputs.labels",
    "gis.layouts": "gis.maps.layouts",
    "gis.map_labels": "gis.maps.map_labels",
    "gis.point_tables": "gis.inputs.point_tables",
    "gis.provenance": "gis.outputs.provenance",
    "gis.reader": "gis.inputs.reader",
    "gis.report_maps": "gis.maps.report_maps",
    "gis.scratch": "gis.maps.scratch",
    "gis.staging": "gis.outputs.staging",
    "gis.styles": "gis.outputs.styles",
    "gis.target_sheets": "gis.maps.target_sheets",
    "gis.templates": "gis.outputs.templates",
    "gis.workbooks": "gis.inputs.workbooks",
    "gis.writer": "gis.outputs.writer",
    "gis.zones": "gis.inputs.zones",
    "reports.atlas": "reports.targets.atlas",
    "reports.excess": "reports.targets.excess",
    "reports.figures": "reports.charts.figures",
    "reports.groups": "reports.targets.groups",
    "reports.hourly_chart": "reports.charts.hourly",
    "reports.households": "reports.targets.households",
    "reports.noise_levels": "reports.targets.levels",
    "reports.representatives": "reports.targets.representatives",
    "reports.scope": "reports.targets.scope",
    "reports.section_chart": "reports.charts.section",
    "reports.survey": "reports.targets.survey",
    "reports.trends": "reports.targets.trends",
    "schema.air_fields": "schema.fields.air",
    "schema.barrier_fields": "schema.fields.barriers",
    "schema.concentrations": "schema.parsing.concentrations",
    "schema.construction_vibration_fields": "schema.fields.construction_vibration",
    "schema.headings": "schema.parsing.headings",
    "schema.inputs": "schema.fields.inputs",
    "schema.map_fields": "schema.fields.maps",
    "schema.monitoring_fields": "schema.fields.monitoring",
    "schema.outputs": "schema.fields.outputs",
    "schema.pollutants": "schema.fields.pollutants",
    "schema.problem_fields": "schema.fields.problems",
    "schema.rail_noise_fields": "schema.fields.rail_noise",
    "schema.road_fields": "schema.fields.roads",
    "schema.sheets": "schema.parsing.sheets",
    "schema.source_fields": "schema.fields.plant",
    "schema.times": "schema.parsing.times",
    "schema.track_design_fields": "schema.fields.track_design",
    "schema.track_fields": "schema.fields.tracks",
    "schema.values": "schema.parsing.values",
    "schema.vibration_fields": "schema.fields.vibration",
    "schema.water_fields": "schema.fields.water",
    "studies.assessment": "studies.noise.assessment",
    "studies.barrier_design": "studies.barriers.design",
    "studies.barrier_results": "studies.barriers.results",
    "studies.combination": "studies.noise.combination",
    "studies.compliance": "studies.noise.compliance",
    "studies.contour_places": "legacy.contour_places",
    "studies.cross_section": "studies.noise.cross_section",
    "studies.demo": "demo",
    "studies.demo.plan": "legacy.demo_plan",
    "studies.demo.scene": "demo.scene",
    "studies.demo.tables": "demo.tables",
    "studies.engine": "propagation",
    "studies.engine.batches": "propagation.batches",
    "studies.engine.emission": "propagation.emission",
    "studies.engine.levels": "propagation.levels",
    "studies.engine.line_view": "propagation.line_view",
    "studies.engine.lines": "propagation.lines",
    "studies.engine.links": "propagation.links",
    "studies.engine.obstacles": "propagation.obstacles",
    "studies.engine.points": "propagation.points",
    "studies.engine.settings": "propagation.settings",
    "studies.engine.terms": "propagation.terms",
    "studies.engine.trials": "propagation.trials",
    "studies.engine.view": "propagation.view",
    "studies.input_check": "studies.preparation.input_check",
    "studies.noise_map": "studies.noise.noise_map",
    "studies.plant_sources": "studies.noise.plant_sources",
    "studies.rail_sources": "studies.noise.rail_sources",
    "studies.reading": "reading",
    "studies.reading.buildings": "reading.buildings",
    "studies.reading.cuts": "reading.cuts",
    "studies.reading.lines": "reading.lines",
    "studies.reading.machines": "reading.machines",
    "studies.reading.plant": "reading.plant",
    "studies.reading.profiles": "reading.profiles",
    "studies.reading.receptors": "reading.receptors",
    "studies.reading.roads": "reading.roads",
    "studies.reading.scenarios": "reading.scenarios",
    "studies.reading.shapes": "reading.shapes",
    "studies.reading.site": "reading.site",
    "studies.reading.sites": "reading.sites",
    "studies.reading.stages": "reading.stages",
    "studies.reading.stretches": "reading.stretches",
    "studies.reading.tracks": "reading.tracks",
    "studies.receptor_placement": "studies.preparation.receptors",
    "studies.road_preparation": "studies.preparation.roads",
    "studies.road_sources": "studies.noise.road_sources",
    "studies.savings_table": "studies.barriers.savings_table",
    "studies.site_noise": "studies.noise.site_noise",
    "studies.soundscape": "studies.noise.soundscape",
    "studies.sources": "studies.noise.sources",
    "studies.terms_table": "studies.noise.terms_table",
    "studies.track_preparation": "studies.preparation.tracks",
    "studies.wall_search": "studies.barriers.wall_search",
}
#: In modules that moved: each old name, and the present one. A member follows its class and a dot;
#: a name that is now in another module follows that and a colon.
RENAMED = {
    "gis.maps.report_maps": {"save_maps": "legacy.outputs:save_maps"},
    "gis.outputs.destinations": {
        "copy_style": "legacy.outputs:copy_style",
        "destination_of": "legacy.outputs:destination_of",
    },
    "gis.outputs.staging": {"check_replaceable": "legacy.outputs:check_replaceable"},
    "geometry.rays.detours": {"Blocks.of": "block_of_shape", "OverWalls.of": "from_sections"},
    "geometry.rays.pieces": {"Distances": "PieceDistances"},
    "geometry.rays.strings": {"Rising": "PointsAboveSight", "Skyline.of": "from_points"},
    "geometry.walls.panels": {"Panels.of": "from_lines"},
    "propagation.batches": {"Stacks": "PlanPositions", "PlanPositions.work": "in_batches"},
    "propagation.levels": {"Hearing": "ReceivedEnergies", "ReceivedEnergies.storeys": "by_storey"},
    "propagation.line_view": {"LineView.storeys": "by_storey"},
    "propagation.links": {"Links": "SourceReceptorLinks"},
    "propagation.obstacles": {
        "Surfaces": "GroundAndFoliage",
        "governing": "governing_sections",
        "largest": "greatest_screening",
    },
    "propagation.points": {"PointView.storeys": "by_storey"},
    "propagation.trials": {"Trials": "PanelTrials"},
    "propagation.view": {
        "Model": "SourceModel",
        "Storey": "PathLosses",
        "View": "SourceView",
        "PathLosses.kept": "arriving_weight",
        "SourceView.storeys": "by_storey",
    },
    "reading.stretches": {"Stretch.of": "record_for"},
    "studies.noise.sources": {"alike": "studies.scenario_matching:alike"},
}
_PREFIX = __name__.removesuffix("legacy.aliases")
_OWN_NAMES = (__name__, f"{_PREFIX}aliases")


class _OldPaths:
    """A finder and loader for ``sys.meta_path``. An old path gives the very same module."""

    def find_spec(self, name: str, *_where: Any) -> ModuleSpec | None:
        moved = name.startswith(_PREFIX) and name.removeprefix(_PREFIX) in MOVED
        return ModuleSpec(name, self) if moved else None  # type: ignore[arg-type]

    def create_module(self, _spec: ModuleSpec) -> None:
        return None

    def exec_module(self, placeholder: ModuleType) -> None:
        path = MOVED[placeholder.__name__.removeprefix(_PREFIX)]
        # A script that runs without QGIS must not be made to import it.
        for module in RENAMED:
            if module == path or not module.startswith("gis."):
                _restore_names(module)
        sys.modules[placeholder.__name__] = importlib.import_module(_PREFIX + path)


@cache
def _restore_names(path: str) -> None:
    """Only a script that uses an old path gets the old names, so the plugin itself cannot."""
    module = importlib.import_module(_PREFIX + path)
    for old, new in RENAMED[path].items():
        name, _, member = old.partition(".")
        if not member:
            home, _, new = new.rpartition(":")
            setattr(module, name, getattr(importlib.import_module(_PREFIX + (home or path)), new))
            continue
        owner = getattr(module, name)
        # What the class itself lacks is an attribute of its instances.
        setattr(owner, member, vars(owner).get(new) or property(attrgetter(new)))


def install() -> None:
    """In place of what an earlier load of the plugin left, since QGIS can load it again."""
    sys.meta_path[:] = [f for f in sys.meta_path if type(f).__module__ not in _OWN_NAMES]
    for path in MOVED:
        sys.modules.pop(_PREFIX + path, None)
    sys.meta_path.insert(0, _OldPaths())
