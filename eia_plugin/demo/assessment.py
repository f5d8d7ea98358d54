"""The demo's assessment, and what its project and maps show. File names are within its folder."""

from __future__ import annotations

from ..schema.text import later
from .handover import DRAWING, FOLDER
from .scene import CRS, YEARS

INPUTS, PROJECT, ASSESSMENT = "inputs.gpkg", "demo.qgz", "demo.eia"
RESULTS = "demo.results"
_LAST_YEAR = list(YEARS)[-1]
_ROAD, _METRO, _WORKS = "澄阳高速", "轨道交通 9 号线", "澄阳路站工地"


def given(name: str) -> str:
    return f"{INPUTS}|layername={name}"


def _made(name: str) -> str:
    return f"{RESULTS}/results.gpkg|layername={name}"


def _handed(name: str) -> str:
    return f"{FOLDER}/{name}.xlsx"


NAME = f"{_ROAD}及{_METRO}"
#: The spacing, the cells and the radius are coarse, to keep the demo short.
VALUES = {
    "CRS": CRS,
    "DRAWING": DRAWING,
    **{key: given(key.lower()) for key in ("BUILDINGS", "TARGETS", "BARRIERS", "FOLIAGE")},
    "MONITORING": given("monitoring_log"),
    "SITES": given("monitoring_sites"),
    "GROUND": "soft",
    "SPACING": 60,
    "CELL": 30,
    "RADIUS": 600,
}
#: Each part's kind, name and values. The expressway starts from its hand-over, the rest from layers.
PARTS = (
    (
        "road",
        _ROAD,
        {
            "PROFILE": _handed("逐桩坐标表"),
            "STRUCTURES": [_handed("桥梁一览表")],
            "TRAFFIC": [_handed("交通量预测"), _handed("相交道路交通量")],
            "MIX": _handed("车型比"),
            "V_DESIGN": 100,
            "LANES": 4,
            "WIDTH": 22,
            "MEDIAN": 3,
            "ROAD_CLASS": "expressway",
        },
    ),
    (
        "rail",
        _METRO,
        {
            "TRACKS": given("tracks"),
            "PROFILE": given("track_profile"),
            "SECONDARY_OFFSET": -30,
            "SOURCES": given("depot"),
            "BOUNDARY": given("depot_site"),
        },
    ),
    (
        "construction",
        _WORKS,
        {
            "SOURCES": given("machines"),
            "BARRIERS": given("hoarding"),
            "BOUNDARY": given("hoarding"),
            "CORRIDOR": 120,
        },
    ),
    (
        "air",
        "汽车尾气",
        {"WIND_SPEED": 2, "WIND_FROM": 160, "SCALE": 0.2, "BACKGROUND": "no2=0.03,co=0.8"},
    ),
    (
        "water",
        "沿线设施污水",
        {"FACILITIES": given("facilities"), "SAMPLES": given("water_samples")},
    ),
)

_IN_LAST_YEAR = f"\"scenario\" = '{_LAST_YEAR}'"
#: The project's layers from the top down: source, name, and the condition on the rows shown.
LAYERS = (
    (given("barriers"), later("Barriers"), ""),
    (_made("walls"), later("Designed barriers"), ""),
    (given("depot"), later("Depot plant"), ""),
    (given("machines"), later("Construction machines"), ""),
    (_made("boundary"), later("Noise at the boundary"), ""),
    (_made("noise"), later("Road, rail and depot together"), _IN_LAST_YEAR),
    (_made("buildings"), later("Buildings, worst receptor"), _IN_LAST_YEAR),
    (_made("vibration"), later("Buildings, vibration"), f"\"part\" = '{_METRO}'"),
    (_made("air"), later("Air quality at receptors"), _IN_LAST_YEAR),
    (_made("track_measures"), later("Track measures"), ""),
    (given("facilities"), later("Facilities"), ""),
    (given("monitoring_sites"), later("Monitoring sites"), ""),
    (given("targets"), later("Protected targets"), ""),
    (given("depot_site"), later("Depot site"), ""),
    (given("hoarding"), later("Hoarding"), ""),
    (given("buildings"), later("Buildings"), ""),
    (given("tracks"), later("Tracks"), ""),
    (given("roads"), later("Roads"), ""),
    (_made("control_distance"), later("Vibration control distance"), ""),
    (given("foliage"), later("Tree belts"), ""),
    (
        _made("contours"),
        later("Noise contours"),
        "period = 'day' AND NOT measures",
    ),
    (given("traffic"), later("Traffic forecast"), ""),
    (given("track_profile"), later("Speed and rail level by chainage"), ""),
    (given("water_samples"), later("Water samples"), ""),
    (given("monitoring_log"), later("Monitoring log"), ""),
)
#: The layers that a run puts in the place of the scene's own.
REPLACED = {given("roads"): _made("roads"), given("traffic"): _made("traffic")}

_LINES = (given("tracks"), _made("roads"))
#: Each map's file, title and layers. The project opens on the first.
MAPS = (
    (
        "map.png",
        later("Road, rail and depot noise in 2042"),
        (
            given("barriers"),
            _made("walls"),
            _made("noise"),
            _made("buildings"),
            *_LINES,
            given("foliage"),
        ),
    ),
    (
        "metro.png",
        later("The metro, its depot and its construction site"),
        (
            *(given("depot"), given("machines"), _made("boundary"), _made("vibration")),
            *(given("buildings"), *_LINES, _made("control_distance")),
        ),
    ),
)
