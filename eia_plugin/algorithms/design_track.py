"""The tool ``designtrack``."""

from __future__ import annotations

from ..geometry.route.graded_ranges import LayoutRules
from ..methods.track_grades import GradeRules
from ..schema import known
from ..schema.fields import inputs
from ..schema.fields import track_design as fields
from ..schema.fields.vibration import HERITAGE_FIELDS, RAIL_FIELDS
from ..schema.text import later
from ..studies.vibration.track_design import DesignRules, design_track
from .common import noise, vibration
from .common.parameters import Choice, Number, Output, Text
from .common.run import Run
from .common.tool import Tool

_GRADES, _LAYOUT = GradeRules(), LayoutRules()


def _figures(
    defaults: tuple[float, ...], least: float, most: float, **labels: str
) -> tuple[Number, ...]:
    return tuple(
        Number(name, label, advanced=True, default=default, least=least, most=most)
        for (name, label), default in zip(labels.items(), defaults)
    )


class DesignTrack(Tool):
    ID = "designtrack"
    TITLE = "Design vibration-reducing track"
    GROUP = "mitigation"
    PREDICTS = known.VIBRATION_AFTER
    PURPOSE = (
        "Finds the grade of vibration-reducing track that each stretch needs, with its chainages, "
        "length and cost. It then predicts again with the treatment, and lists the buildings that "
        "even the top grade cannot cure.\n\n"
        "It takes the same input as Rail vibration, and its stretches can be given to that tool "
        "as TREATMENT."
    )
    EXAMPLE = (
        "TRACKS=tracks.gpkg BUILDINGS=buildings.shp SECONDARY_OFFSET=-33 OUTPUT=stretches.gpkg "
        "OUTPUT_LEVELS=after.gpkg"
    )

    SCENARIO = Text("SCENARIO", "Scenario to design for", "The worst of all, if not given.")
    EXTENSION = Number(
        "EXTENSION", "Treatment past each building (m)", default=_LAYOUT.extension, most=1000
    )
    MIN_LENGTH = Number(
        "MIN_LENGTH",
        "Shortest stretch (m)",
        "The length of one train.",
        default=_LAYOUT.shortest,
        least=5,
        most=3000,
    )
    NEAR = Number(
        "NEAR",
        "Special grade for buildings within (m)",
        "From the track's centre, in plan, whatever the level. 0 turns the rule off.",
        default=_GRADES.near,
        most=100,
    )
    MERGE = Choice(
        "MERGE",
        "Where stretches overlap, the higher grade takes",
        advanced=True,
        options={"overlap": later("the part that they share"), "whole": later("both stretches")},
    )
    THRESHOLDS = _figures(
        _GRADES.thresholds,
        0,
        40,
        HIGH_FROM=later("High grade from an exceedance of (dB)"),
        SPECIAL_FROM=later("Special grade from an exceedance of (dB)"),
    )
    REDUCTIONS = _figures(
        _GRADES.reductions,
        0.1,
        40,
        REDUCTION_MEDIUM=later("Reduction by the medium grade (dB)"),
        REDUCTION_HIGH=later("Reduction by the high grade (dB)"),
        REDUCTION_SPECIAL=later("Reduction by the special grade (dB)"),
    )
    COSTS = _figures(
        _GRADES.costs,
        0,
        100,
        COST_MEDIUM=later("Cost of the medium grade (10⁴ yuan/m)"),
        COST_HIGH=later("Cost of the high grade (10⁴ yuan/m)"),
        COST_SPECIAL=later("Cost of the special grade (10⁴ yuan/m)"),
    )
    OUTPUT = Output(
        "OUTPUT",
        "Treated stretches",
        geometry="line",
        fields=fields.STRETCH_FIELDS,
        flags=fields.STRETCH_FLAGS,
    )
    OUTPUT_LEVELS = Output(
        "OUTPUT_LEVELS",
        "Vibration before and after treatment",
        "The fields of Rail vibration hold the levels after treatment.",
        geometry="polygon",
        fields=(inputs.BUILDING, *RAIL_FIELDS, *HERITAGE_FIELDS, *fields.LEVEL_FIELDS),
        flags=fields.LEVEL_FLAGS,
    )
    NUMBERS = {"COST": later("Cost (10⁴ yuan)")}
    PARAMETERS = (
        *vibration.RAIL,
        SCENARIO,
        EXTENSION,
        MIN_LENGTH,
        NEAR,
        MERGE,
        *THRESHOLDS,
        *REDUCTIONS,
        *COSTS,
        OUTPUT,
        OUTPUT_LEVELS,
    )

    def work(self, run: Run) -> None:
        thresholds, reductions, costs = (
            tuple(map(run.number, figures))
            for figures in (self.THRESHOLDS, self.REDUCTIONS, self.COSTS)
        )
        whole = run.word(self.MERGE) == "whole"
        rules = DesignRules(
            GradeRules(thresholds, reductions, costs, run.number(self.NEAR)),
            LayoutRules(run.number(self.EXTENSION), run.number(self.MIN_LENGTH), whole),
            run.text(self.SCENARIO),
        )
        tracks, secondary = vibration.track_input(run), vibration.secondary_input(run)
        targets = vibration.target_input(run, noise.zone_rules(run))
        design = design_track(tracks, targets, secondary, rules, run.log, run.progress())
        run.write((self.OUTPUT, design.stretches), (self.OUTPUT_LEVELS, design.levels))
        run.results["COST"] = design.cost
