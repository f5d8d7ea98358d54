"""The steps of each kind of part. Those that parts share are in `graph`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from .file import Part
from .steps import Feed, Kept, Output, Stage, Step

Supplied = Mapping[str, Output]
#: The stretches of a line that are heard in the open air.
_IN_THE_OPEN = "form IS NULL OR form != 'tunnel'"
#: A typical section lies in the open, and is given for every year.
_NOT_FOR_A_SECTION = (
    *("ROADS", "TRACKS", "SOURCES", "LINE", "SCENARIO", "JUNCTIONS", "MACHINES"),
    *("BUILDINGS", "BARRIERS", "DEM", "CONTOURS", "FOLIAGE", "GROUND_AREAS"),
)
_OF_VIBRATION = {
    "MIN_LENGTH": ["TRACK_MIN_LENGTH"],
    "LIMITS": ["VIBRATION_LIMITS"],
    "CORRIDOR": ["VIBRATION_CORRIDOR", "CORRIDOR"],
}
#: New walls among the barriers are measures, which only their design counts.
_BEFORE = {"BEFORE_MEASURES": True}
_HEARD = {
    "OUTPUT": Kept("noise", summed=True),
    "OUTPUT_BUILDINGS": Kept("buildings", summed=True),
    "OUTPUT_TERMS": Kept("terms"),
}


@dataclass(frozen=True)
class Lines:
    """Prepared roads or tracks, with their traffic by scenario."""

    #: ``ROADS`` or ``TRACKS``: the parameter that takes them.
    parameter: str
    step: Step

    @property
    def fed(self) -> dict[str, Feed]:
        return {self.parameter: [self.step["OUTPUT"]], "TRAFFIC": [self.step["OUTPUT_TRAFFIC"]]}

    @property
    def open(self) -> Output:
        return replace(self.step["OUTPUT"], where=_IN_THE_OPEN)


def prepared(part: Part, supplied: Supplied) -> Lines:
    """The first step of a part that has lines."""
    if part.kind == "rail":
        outputs = {"OUTPUT": Kept("tracks"), "OUTPUT_TRAFFIC": Kept("trains")}
        # To the other steps, RADIUS is how far they search, and SPACING that of the receptors.
        keys = {"INPUT": ["TRACKS"], "RADIUS": ["CURVE_RADIUS"], "SPACING": ["TRACK_SPACING"]}
        step = Step("preparetracks", Stage.CHECK, [part], outputs, keys=keys, supplied=supplied)
        return Lines("TRACKS", step)
    outputs = {"OUTPUT": Kept("roads"), "OUTPUT_TRAFFIC": Kept("traffic")}
    keys = {"INPUT": ["ROADS"]}
    return Lines(
        "ROADS", Step("prepareroads", Stage.CHECK, [part], outputs, keys=keys, supplied=supplied)
    )


def checked(part: Part, lines: Lines | None, supplied: Supplied) -> Step:
    """The step that lists every problem of a part's layers."""
    outputs = {"OUTPUT": Kept("problems", False), "OUTPUT_ACCOUNT": Kept("account", False)}
    others = ("ROADS", "TRACKS", *["SOURCES"] * (part.kind == "road"))
    return Step(
        "checkinputs",
        Stage.CHECK,
        [part],
        outputs,
        fed=lines.fed if lines else {},
        keys=dict.fromkeys(others, ()),
        own=["TRAFFIC"],
        supplied=supplied,
    )


def typical_sections(lines: Lines) -> Step:
    """The step that gives the distances at which the limits are met in the open."""
    return Step(
        "section",
        Stage.LEVELS,
        lines.step.parts,
        {"OUTPUT": Kept("sections", False), "OUTPUT_COMPLIANCE": Kept("compliance")},
        fed=lines.fed,
        keys=dict.fromkeys(_NOT_FOR_A_SECTION, ()),
        needs=[lines.open],
    )


def line_noise(lines: Lines, sections: Step, supplied: Supplied) -> Step:
    is_road = lines.parameter == "ROADS"
    return Step(
        "roadnoise" if is_road else "railnoise",
        Stage.LEVELS,
        lines.step.parts,
        _HEARD,
        fed=lines.fed,
        supplied=supplied,
        usual={**_BEFORE, "TERMS_SOURCES": 5, "TERMS_RECEPTORS": 50} if is_road else _BEFORE,
        # A road's tunnel is heard at its portals.
        needs=() if is_road else [lines.open],
        widened_by=[sections["OUTPUT_COMPLIANCE"]],
        may_find_nothing=not is_road,
    )


def plant_noise(part: Part, supplied: Supplied, own: Sequence[str]) -> Step:
    """The step for a railway's vent shafts, cooling towers and other plant."""
    return Step(
        "pointnoise",
        Stage.LEVELS,
        [part],
        {**_HEARD, "OUTPUT_BOUNDARY": Kept("boundary"), "OUTPUT_SILENCERS": Kept("silencers")},
        keys={
            "TRAFFIC": ["PLANT_TRAFFIC"],
            "CORRIDOR": ["PLANT_CORRIDOR", "CORRIDOR"],
            "METHOD": ["PLANT_METHOD", "METHOD"],
        },
        own=own,
        supplied=supplied,
        usual={**_BEFORE, "CORRIDOR": 50, "BOUNDARY_LIMIT": "plant"},
        may_find_nothing=True,
    )


def rail_vibration(lines: Lines, supplied: Supplied) -> list[Step]:
    """The levels, the control distances, and the design of the track."""
    steps = [
        ("railvibration", Stage.LEVELS, {"OUTPUT": Kept("vibration")}),
        ("controldistance", Stage.LEVELS, {"OUTPUT": Kept("control_distance")}),
        (
            "designtrack",
            Stage.MEASURES,
            {"OUTPUT": Kept("track_measures"), "OUTPUT_LEVELS": Kept("vibration_after")},
        ),
    ]
    return [
        Step(
            tool,
            stage,
            lines.step.parts,
            outputs,
            lines.fed,
            _OF_VIBRATION,
            (),
            supplied,
            may_find_nothing=True,
        )
        for tool, stage, outputs in steps
    ]


def vibration_monitoring(parts: Sequence[Part]) -> Step:
    keys = {**_OF_VIBRATION, "INPUT": ["VIBRATION_MONITORING"]}
    outputs = {"OUTPUT": Kept("vibration_monitoring")}
    return Step("vibrationmonitoring", Stage.LEVELS, parts, outputs, keys=keys, is_common=True)


def construction(part: Part, supplied: Supplied, has_places: bool) -> list[Step]:
    """Noise by stage; and vibration, if there are buildings or receptors to feel it."""
    outputs = {
        "OUTPUT": Kept("noise"),
        "OUTPUT_BUILDINGS": Kept("buildings", False),
        "OUTPUT_BOUNDARY": Kept("boundary"),
        "OUTPUT_TABLE": Kept("construction_levels"),
        "OUTPUT_COMPLIANCE": Kept("construction_distances"),
    }
    keys = {"METHOD": ["PLANT_METHOD", "METHOD"]}
    heard = Step(
        "pointnoise",
        Stage.LEVELS,
        [part],
        outputs,
        {},
        keys,
        ["TRAFFIC"],
        supplied,
        usual=_BEFORE,
        may_find_nothing=True,
    )
    felt = Step(
        "constructionvibration",
        Stage.LEVELS,
        [part],
        {"OUTPUT": Kept("vibration")},
        keys=_OF_VIBRATION,
        supplied=supplied,
        may_find_nothing=True,
    )
    return [heard, felt] if has_places else [heard]


def air(part: Part, lines: Lines, supplied: Supplied) -> Step:
    outputs = {"OUTPUT": Kept("air"), "OUTPUT_TABLE": Kept("air_distances")}
    own = ["LIMITS", "SOURCE_HEIGHT", "DISTANCES"]
    # It is given in per cent here: see `sharing`.
    keys = {"PEAK_SHARE": ()}
    return Step(
        "airquality", Stage.LEVELS, [part], outputs, lines.fed, keys, own, supplied=supplied
    )


def wastewater(part: Part) -> Step:
    outputs = {"OUTPUT": Kept("wastewater"), "OUTPUT_LOADS": Kept("water_loads")}
    return Step("wastewater", Stage.LEVELS, [part], outputs, own=["LIMITS", "TRAFFIC", "RANGE"])


def water_quality(part: Part, has_discharge: bool) -> Step:
    """Beside a discharge, the samples are of other water, and have their own standard."""
    keys = {
        name: [f"SAMPLE_{name}", *[name] * (not has_discharge)] for name in ("STANDARD", "LIMITS")
    }
    outputs = {"OUTPUT": Kept("water_index"), "OUTPUT_SITES": Kept("water_sites")}
    return Step("waterindex", Stage.LEVELS, [part], outputs, keys=keys, own=["LIMITS"])
