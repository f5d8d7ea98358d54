"""The demo of 0.1 and 0.2 as a list of tool runs, for the scripts that import it."""

from __future__ import annotations

from ..demo.handover import DRAWING, FOLDER
from ..demo.scene import CRS, ORIGIN, VIEW, YEARS

INPUTS, PROJECT = "inputs.gpkg", "demo.qgz"
LAST_YEAR = list(YEARS)[-1]


def given(name: str) -> str:
    return f"{INPUTS}|layername={name}"


def _handed(name: str) -> str:
    return f"{FOLDER}/{name}.xlsx"


#: What the hand-over gives. Until the tools have run, the project shows the scene's own in their place.
DRAWN = ("roads.gpkg", "buildings.gpkg", "traffic.gpkg")
_IMPORT = (
    "importdrawing",
    {
        "INPUT": DRAWING,
        "CRS": CRS,
        "OUTPUT_LINES": "lines.gpkg",
        "OUTPUT_BUILDINGS": "buildings.gpkg",
    },
)
#: The expressway is assessed from its hand-over, by target; the metro from GIS layers, by name.
_BUILDINGS = {"BUILDINGS": given("buildings")}
_SITE = {**_BUILDINGS, "BARRIERS": given("barriers"), "FOLIAGE": given("foliage"), "GROUND": "soft"}
_ASSESSED = {**_SITE, "SPACING": "20"}
_TARGETS = {"BUILDINGS": "buildings.gpkg", "TARGETS": given("targets")}
_BY_TARGET = {**_SITE, **_TARGETS, "MEASURED": "monitoring.gpkg", "SPACING": "30"}
_ROADS = {"ROADS": "roads.gpkg", "TRAFFIC": "traffic.gpkg"}
_TRACKS = {"TRACKS": "tracks.gpkg"}
_TUNNEL = {**_TRACKS, **_BUILDINGS, "SECONDARY_OFFSET": "-30"}
_EXTENT = f"{ORIGIN[0] + VIEW[0]},{ORIGIN[0] + VIEW[2]},{ORIGIN[1] + VIEW[1]},{ORIGIN[1] + VIEW[3]} [{CRS}]"

#: Each tool with its parameters; several values of one are separated by spaces.
_STUDIES = (
    (
        "prepareroads",
        {
            "INPUT": "lines.gpkg",
            "PROFILE": _handed("逐桩坐标表"),
            "STRUCTURES": _handed("桥梁一览表"),
            "TRAFFIC": _handed("交通量预测"),
            "MORE_TRAFFIC": _handed("相交道路交通量"),
            "MIX": _handed("车型比"),
            "V_DESIGN": "100",
            "LANES": "4",
            "WIDTH": "22",
            "MEDIAN": "3",
            "ROAD_CLASS": "expressway",
            "OUTPUT": "roads.gpkg",
            "OUTPUT_TRAFFIC": "traffic.gpkg",
        },
    ),
    (
        "monitoring",
        {
            "INPUT": given("monitoring_log"),
            "SITES": given("monitoring_sites"),
            "SOURCES": "roads.gpkg",
            "OUTPUT": "monitoring.gpkg",
            "OUTPUT_HOURS": "monitoring_hours.gpkg",
        },
    ),
    (
        "roadnoise",
        {
            **_ROADS,
            **_BY_TARGET,
            "OUTPUT": "road_noise.gpkg",
            "OUTPUT_BUILDINGS": "road_buildings.gpkg",
            "OUTPUT_TERMS": "road_terms.gpkg",
            "TERMS_SOURCES": "4",
        },
    ),
    (
        "preparetracks",
        {"INPUT": given("tracks"), "PROFILE": given("track_profile"), "OUTPUT": "tracks.gpkg"},
    ),
    (
        "railnoise",
        {
            **_TRACKS,
            **_ASSESSED,
            "OUTPUT": "rail_noise.gpkg",
            "OUTPUT_BUILDINGS": "rail_buildings.gpkg",
            "OUTPUT_TERMS": "rail_terms.gpkg",
        },
    ),
    ("railvibration", {**_TUNNEL, "OUTPUT": "vibration.gpkg"}),
    ("controldistance", {**_TRACKS, "OUTPUT": "control.gpkg"}),
    (
        "pointnoise",
        {
            "SOURCES": given("depot"),
            **_ASSESSED,
            "BOUNDARY": given("depot_site"),
            "BOUNDARY_LIMIT": "plant",
            "OUTPUT": "depot_noise.gpkg",
            "OUTPUT_BOUNDARY": "depot_boundary.gpkg",
            "OUTPUT_SILENCERS": "silencers.gpkg",
        },
    ),
    (
        "pointnoise",
        {
            "SOURCES": given("machines"),
            **_BUILDINGS,
            "BARRIERS": given("hoarding"),
            "BOUNDARY": given("hoarding"),
            "SPACING": "20",
            "OUTPUT": "works_noise.gpkg",
            "OUTPUT_BOUNDARY": "works_boundary.gpkg",
            "OUTPUT_TABLE": "works_distances.gpkg",
            "OUTPUT_COMPLIANCE": "works_compliance.gpkg",
        },
    ),
    (
        "constructionvibration",
        {
            "SOURCES": given("machines"),
            **_BUILDINGS,
            "CORRIDOR": "120",
            "OUTPUT": "works_vibration.gpkg",
        },
    ),
    (
        "designbarriers",
        {
            **_ROADS,
            **_BY_TARGET,
            "SCENARIO": LAST_YEAR,
            "OUTPUT": "behind_barriers.gpkg",
            "OUTPUT_BARRIERS": "new_barriers.gpkg",
            "OUTPUT_MEASURES": "measures.gpkg",
        },
    ),
    (
        "noisemap",
        {
            **_ROADS,
            **_SITE,
            "SCENARIO": LAST_YEAR,
            **_TARGETS,
            "NEW_BARRIERS": "new_barriers.gpkg",
            "CELL": "20",
            "EXTENT": _EXTENT,
            "OUTPUT": "noise_map.tif",
            "OUTPUT_CONTOURS": "contours.gpkg",
            "OUTPUT_LINES": "contour_lines.gpkg",
            "OUTPUT_DXF": "contours.dxf",
        },
    ),
    (
        "section",
        {
            **_ROADS,
            **_SITE,
            "LINE": given("section_line"),
            "OUTPUT": "section.gpkg",
            "OUTPUT_COMPLIANCE": "compliance.gpkg",
            "OUTPUT_CHART": "section.png",
        },
    ),
    (
        "designtrack",
        {**_TUNNEL, "OUTPUT": "track_measures.gpkg", "OUTPUT_LEVELS": "track_levels.gpkg"},
    ),
    (
        "airquality",
        {
            **_ROADS,
            **_TARGETS,
            "SPACING": "50",
            "WIND_SPEED": "2",
            "WIND_FROM": "160",
            "SCALE": "0.2",
            "BACKGROUND": "no2=0.03,co=0.8",
            "OUTPUT": "air.gpkg",
            "OUTPUT_TABLE": "air_distances.gpkg",
        },
    ),
    (
        "wastewater",
        {
            "FACILITIES": given("facilities"),
            "OUTPUT": "wastewater.gpkg",
            "OUTPUT_LOADS": "water_loads.gpkg",
        },
    ),
    (
        "waterindex",
        {
            "SAMPLES": given("water_samples"),
            "STANDARD": "gb3838_4",
            "OUTPUT": "water_index.gpkg",
            "OUTPUT_SITES": "water_sites.gpkg",
        },
    ),
)
_SHARED = {**_SITE, "RECEPTORS": "shared_receptors.gpkg"}
#: Sources are added up on the same receptors, here those beside the metro.
_TOGETHER = (
    (
        "receptors",
        {
            **_BUILDINGS,
            "SOURCES": "tracks.gpkg",
            "CORRIDOR": "100",
            "SPACING": "40",
            "OUTPUT": "shared_receptors.gpkg",
        },
    ),
    ("roadnoise", {**_ROADS, **_SHARED, "OUTPUT": "shared_road.gpkg"}),
    ("railnoise", {**_TRACKS, **_SHARED, "OUTPUT": "shared_rail.gpkg"}),
    ("pointnoise", {"SOURCES": given("depot"), **_SHARED, "OUTPUT": "shared_depot.gpkg"}),
    (
        "combine",
        {
            "LAYERS": "shared_road.gpkg shared_rail.gpkg shared_depot.gpkg",
            "OUTPUT": "all_noise.gpkg",
        },
    ),
)
#: It would only say again what the site's boundary and distances say.
_NOT_REPORTED = ("works_noise.gpkg",)
_RESULTS = [
    file
    for _, values in _STUDIES
    for name, file in values.items()
    if name.startswith("OUTPUT") and file.endswith(".gpkg") and file not in _NOT_REPORTED
]
REPORTS = {
    "OUTPUT_HTML": "report.html",
    "OUTPUT_DOCX": "report.docx",
    "OUTPUT_XLSX": "report.xlsx",
    "OUTPUT_PROJECT": "sheets.qgz",
}
RUNS = (
    _IMPORT,
    *_STUDIES,
    *_TOGETHER,
    (
        "report",
        {"LAYERS": " ".join(_RESULTS), "PROJECT_NAME": "澄阳高速及轨道交通 9 号线", **REPORTS},
    ),
)

#: The project's layers from the top down: file, name, and the scenario that it shows.
LAYERS = (
    (given("barriers"), "Barriers", None),
    ("new_barriers.gpkg", "Designed barriers", None),
    (given("section_line"), "Section line", None),
    (given("depot"), "Depot plant", None),
    (given("machines"), "Construction machines", None),
    ("depot_boundary.gpkg", "Depot boundary", None),
    ("works_boundary.gpkg", "Construction site boundary", None),
    ("road_noise.gpkg", "Road noise, loudest storey", LAST_YEAR),
    ("rail_noise.gpkg", "Rail noise, loudest storey", None),
    ("works_noise.gpkg", "Construction noise", None),
    ("all_noise.gpkg", "Road, rail and depot together", LAST_YEAR),
    ("road_buildings.gpkg", "Buildings, worst receptor", LAST_YEAR),
    ("rail_buildings.gpkg", "Buildings, rail noise", None),
    ("vibration.gpkg", "Buildings, vibration", None),
    ("air.gpkg", "Air quality at receptors", LAST_YEAR),
    ("wastewater.gpkg", "Wastewater", None),
    ("monitoring.gpkg", "Monitoring", None),
    ("track_measures.gpkg", "Track measures", None),
    (given("facilities"), "Facilities", None),
    (given("monitoring_sites"), "Monitoring sites", None),
    (given("targets"), "Protected targets", None),
    (given("depot_site"), "Depot site", None),
    (given("hoarding"), "Hoarding", None),
    ("buildings.gpkg", "Buildings", None),
    (given("tracks"), "Tracks", None),
    ("roads.gpkg", "Roads", None),
    ("control.gpkg", "Vibration control distance", None),
    (given("foliage"), "Tree belts", None),
    ("contours.gpkg", "Noise contours", None),
    ("noise_map.tif", "Noise map", None),
    ("traffic.gpkg", "Traffic forecast", None),
    (given("track_profile"), "Speed and rail level by chainage", None),
    (given("water_samples"), "Water samples", None),
    (given("monitoring_log"), "Monitoring log", None),
    ("road_terms.gpkg", "Terms of each level", None),
)

#: Each map's file, title and layers. The project opens on the first.
MAPS = (
    (
        "map.png",
        "Road noise in 2042",
        (
            given("barriers"),
            "road_noise.gpkg",
            "road_buildings.gpkg",
            given("tracks"),
            "roads.gpkg",
            given("foliage"),
        ),
    ),
    (
        "contours.png",
        "Road noise by day in 2042, 1.2 m above the ground",
        (given("barriers"), "buildings.gpkg", given("tracks"), "roads.gpkg", "contours.gpkg"),
    ),
    (
        "metro.png",
        "The metro, its depot and its construction site",
        (
            given("depot"),
            given("machines"),
            "depot_boundary.gpkg",
            "works_boundary.gpkg",
            "rail_noise.gpkg",
            "vibration.gpkg",
            "buildings.gpkg",
            given("tracks"),
            "roads.gpkg",
            "control.gpkg",
        ),
    ),
)
