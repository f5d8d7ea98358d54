"""Every tool and model, with a file for each of its inputs and a name for each of its outputs.

The lists come from the tools themselves, so a new input fails here until it has a sample.
"""

import shutil
from dataclasses import dataclass
from pathlib import Path

import faults
import jobs
from harness import CRS, EAST, NORTH, box, line, point, run, save
from jobs import JOBS, drawn, table
from qgis.core import QgsApplication
from sheets import drawing, label, polyline, spot

from eia_plugin.algorithms import all_tools
from eia_plugin.gis.models import MODELS

#: An assessment names its own files, and meets the same mishaps in test_assess_again.py.
EVERY_ID = [*(tool.ID for tool in all_tools() if tool.ID != "assess"), *MODELS]
_READ = ("source", "multilayer", "raster", "file", "extent")
_BANDS = (16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200)
_YEARS = ("2030", "2036")


def _years(**values):
    return table("years", *({"id": "A", "scenario": year, **values} for year in _YEARS))


_SAMPLES = {
    "ROADS": jobs.ROADS,
    "TRACKS": jobs.VIADUCT,
    "SOURCES": jobs.PLANT,
    "BUILDINGS": jobs.BUILDINGS,
    "RECEPTORS": jobs.RECEPTORS,
    "BARRIERS": jobs.BARRIERS,
    "NEW_BARRIERS": jobs.BARRIERS.setting(height=4),
    "ZONES": jobs.ZONES,
    "FOLIAGE": jobs.FOLIAGE,
    "GROUND_AREAS": jobs.GROUND_AREAS,
    "BASE_LAYERS": jobs.FOLIAGE,
    "MACHINES": jobs.MACHINES,
    "SOIL": jobs.SOIL,
    "TREATMENT": jobs.TREATMENT,
    "MONITORING": jobs.LOG,
    "SITES": jobs.SITES,
    "BOUNDARY": jobs.BOUNDARY,
    "LIMITS": jobs.LIMITS,
    "TARGETS": drawn("targets", (box(-62, 16, 45, 52), {"name": "幸福小区", "households": 3})),
    "PARCELS": drawn("parcels", (box(-60, 20, -30, 50), {"id": "P", "floors": 2})),
    "JUNCTIONS": drawn("junctions", (point(20, 0), {"id": "J"})),
    "CONTOURS": drawn(
        "contours",
        *((line((-150, y), (0, y), (150, y)), {"altitude": 35 + y / 50}) for y in (-99, 0, 150)),
    ),
    "TRAFFIC": _years(qs_day=1500),
    "MORE_TRAFFIC": table("later", {"id": "A", "scenario": "2044", "qs_day": 1800}),
    "TRACK_TRAFFIC": _years(n_day=180),
    "PROFILE": table("profile", *({"chainage": at, "elev": 2} for at in (12300, 12600))),
    "STRUCTURES": table("bridges", {"chain_from": 12360, "chain_to": 12390, "kind": "桥梁"}),
    "BREAKS": table("breaks", {"equation": "K12+480=K12+500"}),
    "ANSWERS": table("answers", {"key": "use:幸福小区", "answer": ""}),
    "MIX": table("mix", {"small": 80, "medium": 10, "large": 10, "day_ratio": "85:15"}),
    "SPECTRUM": table("spectrum", *({"freq": float(band), "vl": 65} for band in _BANDS)),
}
_OF_TRAINS = {
    "TRAFFIC": _years(n_day=180),
    "MORE_TRAFFIC": table("later", {"id": "A", "scenario": "2044", "n_day": 200}),
    "PROFILE": jobs.PROFILE,
}
#: Where a name means something else, or where the tool's own job has too little.
_OWN_SAMPLES = {
    **dict.fromkeys(("railnoise", "railvibration", "controldistance", "designtrack"), _OF_TRAINS),
    "metromodel": _OF_TRAINS,
    "preparetracks": _OF_TRAINS | {"INPUT": jobs.VIADUCT},
    "pointnoise": {"SOURCES": jobs.PLANT, "TRAFFIC": _years(count=3)},
    "monitoring": {"SOURCES": jobs.ROADS},
    "wastewater": {"TRAFFIC": table("years", {"id": "F1", "scenario": "2030", "volume": 20})},
}
#: Inputs that are another tool's result: that tool, and the inputs that it is given.
_RESULTS = {
    "MEASURED": [("monitoring", "INPUT SITES")],
    "PREDICTED": [("roadnoise", "ROADS RECEPTORS")],
    "OTHER_LEVELS": [("pointnoise", "SOURCES RECEPTORS")],
    "LAYERS": [("roadnoise", "ROADS BUILDINGS TARGETS"), ("railnoise", "TRACKS BUILDINGS TARGETS")],
}
#: They keep the runs short.
_SETTINGS = {
    "noisemap": {"CELL": 20, "CORRIDOR": 45},
    "airquality": {"CELL": 40, "CORRIDOR": 45},
    "designbarriers": {"PANEL": 40, "MIN_HEIGHT": 3, "MAX_HEIGHT": 3},
    "section": {"DISTANCES": "15, 40", "REFLECTIONS": 0, "RADIUS": 200},
    "report": {"LANGUAGE": "en", "MAPS": False},
    "importdrawing": {"CRS": CRS},
    "demoproject": {"RUN": False},
    "roadmodel": {"CELL": 40, "RADIUS": 200, "REFLECTIONS": 0, "MAX_HEIGHT": 2},
    "metromodel": {"CELL": 40, "RADIUS": 200, "REFLECTIONS": 0},
}


def _plan(path):
    def at(x, y):
        return EAST + x, NORTH + y

    house = polyline("JMD", at(0, 20), at(9, 20), at(9, 28), at(0, 28), closed=True)
    heights = [spot("GCD", *at(x, y), 35 + y / 50) for x in (-90, 0, 90) for y in (-40, 60)]
    way = polyline("道路中线", at(-83, 0), at(91, 0))
    return drawing(path, way, house, label("JMD", at(4, 24), "砖2"), *heights)


@dataclass(frozen=True)
class FullJob:
    tool: str
    #: Where its input files are made, once.
    folder: Path

    @property
    def _definitions(self):
        registry = QgsApplication.processingRegistry()
        return registry.algorithmById(f"eia:{self.tool}").parameterDefinitions()

    @property
    def inputs(self):
        return [d.name() for d in self._definitions if d.type() in _READ]

    @property
    def outputs(self):
        """Each with the suffix of a file for it, which is empty for a folder."""
        usual = {"sink": "gpkg", "rasterDestination": "tif", "folderDestination": ""}
        return {
            d.name(): usual[d.type()] if d.type() in usual else d.defaultFileExtension()
            for d in self._definitions
            if d.isDestination()
        }

    @property
    def layers(self):
        """The outputs that are vector layers."""
        return [d.name() for d in self._definitions if d.type() == "sink"]

    @property
    def required(self):
        return {d.name() for d in self._definitions if not d.flags() & d.Flag.FlagOptional}

    @property
    def usual_inputs(self):
        """Enough for a run that has something for most outputs."""
        own = JOBS[self.tool].inputs if self.tool in JOBS else ["TARGETS"]
        own = [*own, *["TRAFFIC"] * self.tool.startswith("prepare")]
        return [name for name in self.inputs if name in own or name in self.required]

    def sample(self, name):
        """The value of an input: a file, a list of files, or an extent."""
        if name == "EXTENT":
            return f"{EAST - 20},{EAST + 60},{NORTH + 10},{NORTH + 50} [{CRS}]"
        if name == "FOLDER":
            (handover := self.folder / "hand-over").mkdir(exist_ok=True)
            return str(_plan(handover / "plan.dxf").parent)
        if name in _RESULTS:
            made = [self._result(tool, inputs.split()) for tool, inputs in _RESULTS[name]]
            return made if name in ("LAYERS", "OTHER_LEVELS") else made[0]
        is_drawing = (self.tool, name) == ("importdrawing", "INPUT")
        suffix = "tif" if name == "DEM" else "dxf" if is_drawing else "gpkg"
        path = self.folder / f"{self.tool} {name}.{suffix}"
        if not path.exists() and suffix == "gpkg":
            own = JOBS[self.tool].inputs if self.tool in JOBS else {}
            save((_SAMPLES | own | _OWN_SAMPLES.get(self.tool, {}))[name].layer(), path)
        elif not path.exists():
            (faults.level_ground if suffix == "tif" else _plan)(path)
        return str(path)

    def _result(self, tool, inputs):
        maker, path = FullJob(tool, self.folder), self.folder / f"{tool} {len(inputs)} inputs.gpkg"
        if not path.exists():
            run(tool, **{name: maker.sample(name) for name in inputs}, OUTPUT=path)
        return str(path)

    def copy_of(self, name, folder):
        """An input's file, where a test may put it at risk; the first, if it has several."""
        value = self.sample(name)
        source = value[0] if isinstance(value, list) else value
        # GDAL knows a grid by its content, and QGIS adds .gpkg to a layer's name that ends in .tif.
        return shutil.copyfile(
            source, folder / f"input{Path(source).suffix}".replace("tif", "gpkg")
        )

    def files(self, folder, layers="gpkg"):
        """A path for each output; ``layers`` is the suffix of those that are vector layers."""
        return {
            name: folder
            / f"{name.replace(':', ' ')}.{layers if name in self.layers else suffix}".rstrip(".")
            for name, suffix in self.outputs.items()
        }

    def values(self, inputs=None, **given):
        names = self.usual_inputs if inputs is None else inputs
        settings = _SETTINGS.get(self.tool, {}) | (
            {"SPECTRUM_VLZ": 72} if "SPECTRUM" in names else {}
        )
        return settings | {name: self.sample(name) for name in names} | given
