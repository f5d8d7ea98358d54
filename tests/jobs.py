"""One tiny valid job for each tool, and running it to a result that can be compared."""

from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
import openpyxl
import shapely
from harness import CRS, EAST, NORTH, box, layer, line, point, run
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
)

from eia_plugin.algorithms import all_tools
from eia_plugin.gis.compat import plain
from eia_plugin.gis.rasters import as_array

#: The id of a feature that a test adds. Its own rows are left out of a comparison.
EXTRA = "extra"


@dataclass(frozen=True)
class Input:
    """A layer that is yet to be made. Its features are (shape, attributes), round (0, 0)."""

    #: What it holds, such as ``roads``.
    kind: str
    features: tuple
    #: A field that it cannot do without.
    needs: str = ""
    #: ``None`` for a table.
    geometry: str = None

    @property
    def fields(self):
        return list(dict.fromkeys(name for _, values in self.features for name in values))

    def plus(self, shape, **values):
        """With a copy of its first feature in another shape."""
        added = shape, {**self.features[0][1], "id": EXTRA, **values}
        return replace(self, features=(*self.features, added))

    def with_values(self, change):
        return replace(self, features=tuple((s, change(dict(v))) for s, v in self.features))

    def setting(self, **values):
        return self.with_values(lambda given: {**given, **values})

    def renaming(self, names):
        """A new name of None removes the field."""
        return self.with_values(
            lambda given: {names.get(k, k): v for k, v in given.items() if names.get(k, k)}
        )

    def with_shapes(self, change):
        features = tuple((change(shape), values) for shape, values in self.features)
        return replace(self, features=features, geometry=wkt_type(features[0][0]))

    def layer(self, crs=CRS, shift=(EAST, NORTH)):
        return layer(*self.features, name=self.kind, kind=self.geometry, crs=crs, shift=shift)


def wkt_type(shape):
    return getattr(shape, "wkt", shape).partition("(")[0].replace(" ", "")


def drawn(kind, *features, needs=""):
    return Input(kind, features, needs, features[0][0].geom_type)


def table(kind, *rows, needs=""):
    return Input(kind, tuple((None, row) for row in rows), needs)


def _house(x, y):
    """Askew, so that one corner is the nearest to the line."""
    return shapely.Polygon([(x + 8.4, y + 0.3), (x + 8.4, y + 6.2), (x, y + 6.2), (x, y)])


AXIS = line((-83, 0), (91, 0))
_LINE = {"id": "A", "name": "人民路", "chain0": 12345.6}
_CARS = {"qs_day": 1200, "ql_day": 150, "qs_night": 400, "v_design": 80, "lanes": 2}
_TRAINS = {"speed": 70, "n_day": 160, "n_night": 20, "hrs_night": 2.5, "train_len": 120}
_RAIL_LEVELS = {"lp0": 86.5, "lp0_speed": 60, "vlz0": 88.5, "vlz0_speed": 60, "motor": "linear"}
_HOME = {"name": "幸福小区", "height": 6, "floors": 2, "zone": "2"}

ROADS = drawn(
    "roads", (AXIS, {**_LINE, **_CARS, "width": 8.5, "surface": "concrete"}), needs="qs_day"
)
_TRACK = {**_LINE, **_TRAINS, **_RAIL_LEVELS}
VIADUCT = drawn("tracks", (AXIS, {**_TRACK, "form": "viaduct", "elev": 4}), needs="n_day")
TUNNEL = drawn(
    "tracks", (AXIS, {**_TRACK, "form": "tunnel", "elev": -12, "soil_vs": 250}), needs="n_day"
)
PLANT = drawn(
    "plant",
    (point(0, 0), {"id": "A", "machine": "bulldozer", "count": 2, "hrs_night": 1.5}),
    needs="machine",
)
BUILDINGS = drawn(
    "buildings",
    (_house(-5.3, 21.2), {"id": "B1", **_HOME}),
    (_house(31.3, 23.2), {"id": "B2", **_HOME, "height": 3, "floors": 1, "zone": "3"}),
)
#: In the first of the buildings.
INDOORS = point(-1, 24)
RECEPTORS = drawn(
    "receptors",
    (point(-1.3, 20.2), {"id": "R1", "name": "学校", "height": 1.5, "zone": "2"}),
    (point(-0.7, 38.3), {"id": "R2", "name": "医院", "height": 4.5, "zone": "3"}),
)
BARRIERS = drawn(
    "barriers", (line((-21.5, 9.3), (12.5, 9.3)), {"id": "W", "height": 2.5}), needs="height"
)
ZONES = drawn("zones", (box(-60, 5, 60, 70), {"id": "Z", "zone": "1"}), needs="zone")
FOLIAGE = drawn("foliage", (box(-40, 10, 40, 36), {"id": "F", "height": 8}))
GROUND_AREAS = drawn("ground", (box(-70, 3, 70, 60), {"id": "G", "g": 1}))
BOUNDARY = drawn("boundary", (box(-7.2, -6.1, 7.2, 6.1), {"id": "S"}))
ACROSS = drawn("across", (line((-1, -4), (-1, 45)), {"id": "X"}))
PROFILE = table(
    "profile", {"chainage": 12300, "speed": 60}, {"chainage": 12600, "speed": 63}, needs="chainage"
)
WEATHER = table(
    "weather",
    {"wind_speed": 2.5, "wind_from": 170, "stability": "neutral"},
    {"wind_speed": 3.0, "wind_from": 200, "stability": "stable"},
    needs="wind_speed",
)
FACILITIES = table(
    "facilities",
    {"id": "F1", "name": "服务区", "kind": "service_area", "volume": 12.5, "cod": 400},
    {"id": "F2", "name": "收费站", "kind": "toll_station", "volume": 1200, "cod": 90},
    needs="volume",
)
SAMPLES = table(
    "samples",
    {"id": "S1", "site": "上游", "ph": 7.5, "cod": 18},
    {"id": "S2", "site": "下游", "ph": 8.25, "cod": 42},
)
LOG = table(
    "log",
    {"site": "N1", "start": "2025-03-06 11:00", "minutes": 60, "leq": 58.5},
    {"site": "N1", "start": "2025-03-06 23:00", "minutes": 60, "leq": 47.5},
    needs="leq",
)
PASSINGS = table(
    "passings",
    {"site": "V1", "period": "day", "vlz": 70.5, "zone": "1"},
    {"site": "V1", "period": "night", "vlz": 73.5},
    needs="vlz",
)
SOIL = table("soil", {"thickness": 4.5, "vs": 140}, {"thickness": 30, "vs": 210}, needs="thickness")
TREATMENT = table(
    "treatment", {"chain_from": 12300, "chain_to": 12600, "grade": "medium"}, needs="chain_from"
)
FACTORS = table(
    "factors", {"pollutant": "CO", "small": 20.5, "medium": 25, "large": 4}, needs="small"
)
LIMITS = table("limits", {"pollutant": "COD", "limit": 20}, needs="pollutant")
MACHINES = table("machines", {"machine": "一号钻机", "level": 83.5, "ref_dist": 5}, needs="level")
CANDIDATES = drawn("candidates", (line((-40, 6), (40, 6)), {"id": "C", "nrc": 0.5}))
SITES = drawn("sites", (point(2, 15), {"id": "N1", "height": 1.5}))


@dataclass(frozen=True)
class Job:
    tool: str
    #: By parameter. ``LAYERS 2`` is the second layer of ``LAYERS``.
    inputs: dict
    settings: dict = field(default_factory=dict)
    #: Each output, with the suffix of a file for it.
    outputs: dict = field(default_factory=lambda: {"OUTPUT": "gpkg"})

    def named(self, *kinds):
        return [name for name, given in self.inputs.items() if given.kind in kinds]

    @property
    def drawn(self):
        return [name for name, given in self.inputs.items() if given.geometry]

    @property
    def tables(self):
        return [name for name, given in self.inputs.items() if not given.geometry]

    def parameter(self, name):
        """Its declaration, or None."""
        (tool,) = (tool for tool in all_tools() if self.tool == tool.ID)
        return next((p for p in tool.PARAMETERS if p.name == name.split()[0]), None)

    def changing(self, names, change):
        return self.having(**{name: change(self.inputs[name]) for name in names})

    def having(self, **inputs):
        return replace(self, inputs={**self.inputs, **inputs})

    def files(self, folder, layers=None):
        """A path for each output; ``layers`` is another suffix for those that are layers."""
        suffixes = {k: layers or v if v == "gpkg" else v for k, v in self.outputs.items()}
        return {name: folder / f"{name}.{suffix}" for name, suffix in suffixes.items()}

    def values(self, **given):
        """The tool's values. Those that are ``given`` replace its own layers and settings."""
        temporary = dict.fromkeys(self.outputs, "TEMPORARY_OUTPUT")
        made = {name: one.layer() for name, one in self.inputs.items() if name not in given}
        values = {**self.settings, **temporary, **made, **given}
        if several := [values.pop(name) for name in sorted(values) if name.startswith("LAYERS ")]:
            values["LAYERS"] = [str(one) if hasattr(one, "suffix") else one for one in several]
        return values

    def run(self, **given):
        return run(self.tool, **self.values(**given))

    def said(self, outcome):
        """The warnings; and the problems that ``checkinputs`` lists."""
        rows = outcome.rows() if self.tool == "checkinputs" else []
        listed = ["{layer}, feature {feature}: {problem}".format(**row) for row in rows]
        return "\n".join([outcome.warnings, *listed])

    def result(self, outcome):
        """Each output's rows."""
        readers = {"tif": _cells, "xlsx": _sheets}
        return {
            name: readers[suffix](outcome.results[name])
            if suffix in readers
            else self._rows(outcome.layer(name))
            for name, suffix in self.outputs.items()
        }

    def _rows(self, made):
        rows = [_placed(feature, made.crs()) for feature in made.getFeatures()]
        if self.tool == "checkinputs":
            # Its other warnings are compared as the other tools' are.
            return [r for r in rows if r["severity"] == "error" or r["feature"] == "R0"]
        return rows


def transform(source, target):
    ends = map(QgsCoordinateReferenceSystem, (source, target))
    return QgsCoordinateTransform(*ends, QgsProject.instance().transformContext())


def _placed(feature, crs):
    """Its attributes, with the middle of its shape in the scene's coordinates."""
    row = dict(zip(feature.fields().names(), map(plain, feature.attributes())))
    middle = feature.geometry().centroid()
    if middle.isEmpty():
        return row
    if crs.isValid() and crs.authid() != CRS:
        middle.transform(transform(crs, CRS))
    return {**row, "x": middle.asPoint().x() - EAST, "y": middle.asPoint().y() - NORTH}


def _cells(path):
    return [
        {"level": None if cell < -999 else cell}
        for cell in np.ravel(as_array(gdal.Open(path))).tolist()
    ]


def _sheets(path):
    """A report's rows that hold a number."""
    rows = (row for sheet in openpyxl.load_workbook(path).worksheets[1:] for row in sheet.values)
    return [dict(enumerate(row)) for row in rows if any(isinstance(c, float) for c in row)]


def _result(tool, **inputs):
    rows = Job(tool, {**inputs, "RECEPTORS": RECEPTORS}).run().rows()
    shapes = [shapely.transform(row.pop("shape"), lambda xy: xy - (EAST, NORTH)) for row in rows]
    return drawn("results", *zip(shapes, rows), needs="ld")


def _outputs(*more):
    return dict.fromkeys(("OUTPUT", *more), "gpkg")


_SITE = {"BUILDINGS": BUILDINGS, "BARRIERS": BARRIERS}
_AREAS = {"ZONES": ZONES, "FOLIAGE": FOLIAGE, "GROUND_AREAS": GROUND_AREAS}
_HEARD = {**_SITE, "RECEPTORS": RECEPTORS}
_FELT = {"BUILDINGS": BUILDINGS, "RECEPTORS": RECEPTORS}
_EXTENT = f"{EAST - 20},{EAST + 20},{NORTH + 10},{NORTH + 50} [{CRS}]"
_JOBS = (
    Job("prepareroads", {"INPUT": ROADS}),
    Job("preparetracks", {"INPUT": replace(TUNNEL, needs=""), "PROFILE": PROFILE}),
    Job("receptors", {"BUILDINGS": BUILDINGS, "SOURCES": replace(ROADS, kind="axis", needs="")}),
    Job("findtargets", {"BUILDINGS": BUILDINGS, "SOURCES": replace(ROADS, kind="axis", needs="")}),
    Job("roadnoise", {"ROADS": ROADS, **_HEARD, **_AREAS}),
    Job("railnoise", {"TRACKS": VIADUCT, **_HEARD}),
    Job(
        "pointnoise",
        {
            "SOURCES": PLANT.setting(machine="一号钻机"),
            **_HEARD,
            "BOUNDARY": BOUNDARY,
            "MACHINES": MACHINES,
        },
        outputs=_outputs("OUTPUT_BOUNDARY"),
    ),
    Job("noisemap", {"ROADS": ROADS, **_SITE}, {"EXTENT": _EXTENT}, {"OUTPUT": "tif"}),
    Job(
        "section",
        {"ROADS": ROADS, "LINE": ACROSS, **_SITE},
        {"DISTANCES": "15, 40", "REFLECTIONS": 0},
    ),
    Job(
        "railvibration",
        {"TRACKS": TUNNEL, "BUILDINGS": BUILDINGS, "TREATMENT": TREATMENT},
        {"SECONDARY_OFFSET": -33},
    ),
    Job("controldistance", {"TRACKS": TUNNEL, "SOIL": SOIL}),
    Job("constructionvibration", {"SOURCES": PLANT, **_FELT}),
    Job(
        "designbarriers",
        {"ROADS": ROADS, **_FELT, "CANDIDATES": CANDIDATES},
        {"GOAL": 3, "PANEL": 40, "MIN_HEIGHT": 3, "MAX_HEIGHT": 3},
        _outputs("OUTPUT_BARRIERS"),
    ),
    Job("designtrack", {"TRACKS": TUNNEL, **_FELT}, outputs=_outputs("OUTPUT_LEVELS")),
    Job("airquality", {"ROADS": ROADS, **_FELT, "WEATHER": WEATHER, "FACTORS": FACTORS}),
    Job("wastewater", {"FACILITIES": FACILITIES}),
    Job("waterindex", {"SAMPLES": SAMPLES, "LIMITS": LIMITS}, outputs=_outputs("OUTPUT_SITES")),
    Job(
        "monitoring",
        {"INPUT": LOG, "SITES": SITES, "RECEPTORS": replace(RECEPTORS, kind="targets")},
        outputs=_outputs("OUTPUT_RECEPTORS"),
    ),
    Job("vibrationmonitoring", {"INPUT": PASSINGS}),
    Job(
        "checkinputs",
        {
            "ROADS": ROADS,
            "TRACKS": TUNNEL,
            "SOURCES": PLANT,
            **_SITE,
            "RECEPTORS": RECEPTORS.plus(INDOORS, id="R0"),
            "ZONES": ZONES,
        },
    ),
)
#: The inputs of these two are results, which `job_of` makes once QGIS runs.
_AWAITED = drawn("results", (point(0, 0), {}), needs="ld")
JOBS = {
    job.tool: job
    for job in (
        *_JOBS,
        Job("combine", {"LAYERS 1": _AWAITED, "LAYERS 2": _AWAITED, "BUILDINGS": BUILDINGS}),
        Job(
            "report",
            {"LAYERS 1": _AWAITED},
            {"LANGUAGE": "en", "MAPS": False},
            {"OUTPUT_XLSX": "xlsx"},
        ),
    )
}


@cache
def job_of(tool):
    job = JOBS[tool]
    makers = ("roadnoise", {"ROADS": ROADS}), ("railnoise", {"TRACKS": VIADUCT})
    results = zip(job.named("results"), makers)
    return job.having(**{name: _result(maker, **inputs) for name, (maker, inputs) in results})


@cache
def clean_result(tool):
    return job_of(tool).result(job_of(tool).run())
