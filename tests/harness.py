"""Making layers and running tools in real QGIS."""

import os
import subprocess
import sysconfig
from pathlib import Path

import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from scripts.real_data import real_data

ROOT = Path(__file__).parent.parent
#: Scenes are drawn round (0, 0), and placed here, on this CRS's central meridian near Suzhou.
CRS, EAST, NORTH = "EPSG:4549", 500_000.0, 3_460_000.0
TRAFFIC = {"qs_day": 1200, "vs_day": 80, "qs_night": 400, "vs_night": 80}


def real_layers(name):
    folder = real_data() / name
    if not folder.is_dir():
        pytest.skip(f"the third-party layers “{name}” are not on this machine")
    return folder


def line(*xy):
    return shapely.LineString(xy)


def point(x, y):
    return shapely.Point(x, y)


box = shapely.box


def layer(*features, crs=CRS, name="test", kind=None, shift=(EAST, NORTH)):
    """A scratch layer. Each feature is (geometry, attributes), or attributes alone for a table."""
    features = [f if isinstance(f, tuple) else (None, f) for f in features]
    geometries = [
        QgsGeometry() if g is None else QgsGeometry.fromWkt(g if isinstance(g, str) else g.wkt)
        for g, _ in features
    ]
    if kind is None:
        kind = next((g.constGet().wktTypeStr() for g in geometries if not g.isNull()), "None")
    names = list(dict.fromkeys(name for _, values in features for name in values))

    def type_of(field):
        types = {type(values.get(field)) for _, values in features} - {type(None)}
        return "string" if str in types else "integer" if types == {int} else "double"

    fields = "".join(f"&field={field}:{type_of(field)}" for field in names)
    made = QgsVectorLayer(f"{kind.replace(' ', '')}?index=no{fields}", name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    for geometry, (_, values) in zip(geometries, features):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values.get(field) for field in names])
        if not geometry.isNull():
            geometry.translate(*shift)
            feature.setGeometry(geometry)
        assert made.dataProvider().addFeature(feature)
    return made


def road(half=1000, **fields):
    """A straight road along the x axis."""
    return layer((line((-half, 0), (half, 0)), {**TRAFFIC, **fields}), name="roads")


def receptors(*places, **fields):
    """Points from (x, y, height)."""
    return layer(*[(point(x, y), {"height": float(h), **fields}) for x, y, h in places])


def save(source, path, crs=None, encoding="UTF-8"):
    from qgis.core import QgsCoordinateTransform

    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
    options.fileEncoding = encoding
    context = QgsProject.instance().transformContext()
    if crs:
        options.ct = QgsCoordinateTransform(
            source.crs(), QgsCoordinateReferenceSystem(crs), context
        )
    assert QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), context, options)[0] == 0
    return str(path)


def rows_of(source):
    """Each feature's attributes, with its geometry as ``shape``."""
    names, rows = source.fields().names(), []
    for feature in source.getFeatures():
        values = [None if isinstance(v, QVariant) else v for v in feature.attributes()]
        geometry = feature.geometry()
        shape = None if geometry.isNull() else shapely.from_wkb(bytes(geometry.asWkb()))
        rows.append({**dict(zip(names, values)), "shape": shape})
    return rows


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.errors.append(text)


class Outcome:
    def __init__(self, results, context, feedback):
        # The context points at the feedback, which must outlive it.
        self.results, self.context, self.feedback = results, context, feedback
        self.notes, self.warnings = "\n".join(feedback.notes), "\n".join(feedback.warnings)

    def layer(self, output="OUTPUT"):
        found = QgsProcessingUtils.mapLayerFromString(self.results[output], self.context)
        found.owner = self  # The context owns the layer, and must outlive it.
        return found

    def rows(self, output="OUTPUT"):
        return rows_of(self.layer(output))

    def column(self, field, output="OUTPUT"):
        return [row[field] for row in self.rows(output)]

    @property
    def row(self):
        (only,) = self.rows()
        return only


def new_context(feedback):
    """As a dialog makes it."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.setFeedback(feedback)
    return context


def run(tool, feedback=None, **values):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{tool}")
    feedback = feedback or Feedback()
    context = new_context(feedback)
    values = {k: str(v) if isinstance(v, Path) else v for k, v in values.items()}
    if algorithm.parameterDefinition("OUTPUT"):
        values.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    acceptable, message = algorithm.checkParameterValues(values, context)
    if not acceptable:
        raise QgsProcessingException(message)
    results, succeeded = algorithm.run(values, context, feedback)
    if not succeeded:
        text = "\n".join(feedback.errors)
        raise AssertionError(text) if "Traceback" in text else QgsProcessingException(text)
    return Outcome(results, context, feedback)


def refusal(tool, **values):
    """The message with which a tool refuses these values."""
    with pytest.raises(QgsProcessingException) as caught:
        run(tool, **values)
    return str(caught.value)


def bare_environment(home, *libraries):
    """For QGIS's own programs, which then know only a home folder and the libraries."""
    prefix = os.environ.get("EIA_QGIS")
    # A QGIS from conda-forge finds its data and its Python by variables that name its folder.
    own = {k: v for k, v in os.environ.items() if prefix and prefix in v}
    paths = [*libraries, sysconfig.get_path("purelib"), own.get("PYTHONPATH")]
    return own | {
        "PATH": f"{prefix or '/usr'}/bin:/usr/bin:/bin",
        "HOME": str(home),
        "LC_ALL": "C.UTF-8",
        "PYTHONPATH": os.pathsep.join(filter(None, paths)),
    }


def command(*arguments, cwd=None):
    """``scripts/qgis_process``, as a user runs it."""
    words = [str(ROOT / "scripts" / "qgis_process"), *map(str, arguments)]
    return subprocess.run(words, cwd=cwd, capture_output=True, text=True, check=False)
