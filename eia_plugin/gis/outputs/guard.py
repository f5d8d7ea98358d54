"""The one guard that tools and models pass before they compute: no output may cost an input."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...reading.cad.references import references_of
from ...schema.text import tr
from ..inputs.file_kinds import named_sheet
from ..inputs.reader import file_of
from .places import Place
from .staging import Staging
from .swapping import finish_interrupted, has_interrupted_swap

#: The kinds of parameter whose value may name a file that is read.
_READING = ("source", "vector", "raster", "layer", "multilayer", "file", "extent")
_ARCHIVE = re.compile(r"/vsi(?:zip|gzip|tar)/+?(.+?\.(?:zip|kmz|gz|tar))(?:/.*)?", re.IGNORECASE)


def guarded(
    algorithm: QgsProcessingAlgorithm,
    values: Mapping[str, Any],
    context: QgsProcessingContext,
    further_inputs: Sequence[tuple[str, Place]] = (),
) -> Staging:
    """The staging for a run, which has claimed every output; or the refusal of one.

    It first finishes what a killed run has left in the folders that this one reads or writes.
    """
    inputs, outputs, folders = list(further_inputs), [], []
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), values.get(definition.name())
        if definition.type() in _READING:
            inputs += [(name, place) for place in _places_read(value, context)]
        elif definition.type() == "folderDestination":
            folders += [Path(text).resolve()] if (text := _text_of(value, context)) else []
        elif definition.isDestination() and (place := place_written(definition, value, context)):
            outputs.append((name, place))
    inputs += _held_elsewhere(context)
    folders += [place.path.parent for _, place in (*inputs, *outputs)]
    for folder in filter(has_interrupted_swap, set(folders)):
        _close_layers(folder, context)
    finished, staging = finish_interrupted(dict.fromkeys(folders)), Staging(inputs)
    staging.warnings += finished
    try:
        for name, place in outputs:
            staging.claim(name, place)
    except BaseException:
        staging.discard()
        raise
    return staging


def place_written(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> Place | None:
    """The file that an output's value names, with the extension that QGIS would add to it."""
    text = _text_of(value, context)
    place = Place.of(text)
    if place is None:
        return None
    if definition.type() != "sink":
        named = QgsProcessingParameters.parameterAsFileOutput(definition, text, context)
        return Place(Path(named).resolve())
    if text.startswith("ogr:") or QgsVectorFileWriter.driverForExtension(place.path.suffix):
        return place
    return Place(place.path.with_name(f"{place.path.name}.gpkg"), place.layer)


def _text_of(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return value if isinstance(value, str) and value != "TEMPORARY_OUTPUT" else ""


def _places_read(value: Any, context: QgsProcessingContext) -> Iterator[Place]:
    """The files behind a value: a path, a layer, its id or name, or a list of those."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, (list, tuple)):
        for member in value:
            yield from _places_read(member, context)
    elif isinstance(value, QgsMapLayer):
        path, layer = file_of(value)
        yield from _with_sources(path, layer) if path else ()
        for join in value.vectorJoins() if isinstance(value, QgsVectorLayer) else ():
            yield from _places_read(join.joinLayer(), context)
    elif isinstance(value, str) and value:
        if _is(Path.is_file, value):
            yield from _with_sources(Path(value), None)
        elif sheet := named_sheet(value):
            yield from _with_sources(*sheet)
        elif ";" in value and all(_is(Path.is_file, own) for own in value.split(";")):
            yield from _places_read(value.split(";"), context)
        elif not _is(Path.is_dir, value) and (
            layer := QgsProcessingUtils.mapLayerFromString(value, context)
        ):
            yield from _places_read(layer, context)


def _is(kind: Callable[[Path], bool], text: str) -> bool:
    try:
        return kind(Path(text))
    except (OSError, ValueError):
        return False


def _with_sources(path: Path, layer: str | None) -> Iterator[Place]:
    """A file; the archive that it lies in; and those that a drawing or a virtual layer reads."""
    if archive := _ARCHIVE.fullmatch(path.as_posix()):
        # A path has lost the second of the two slashes after /vsizip.
        yield from (Place(Path(own).resolve()) for own in (archive[1], f"/{archive[1]}"))
        return
    yield Place(path.resolve(), layer)
    yield from map(Place, references_of(path))
    if path.suffix.lower() == ".vrt":
        with suppress(RuntimeError, AttributeError):
            yield from [Place(Path(own).resolve()) for own in gdal.OpenEx(str(path)).GetFileList()]


def _held_elsewhere(context: QgsProcessingContext) -> list[tuple[str, Place]]:
    """The open project; and in a user's own model, its inputs and its earlier steps' outputs."""
    project, scope = context.project(), context.expressionContext()
    opened = project.fileName() if project else ""
    held = [(tr("the open project"), Place(Path(opened).resolve()))] if opened else []
    # A model gives its steps a variable for each of those layers, and one for each edge of it.
    for name in scope.variableNames() if scope.hasVariable("model_name") else ():
        if scope.hasVariable(f"{name}_minx"):
            places = _places_read(scope.variable(name), context)
            held += [(name, _first_layer(place)) for place in places]
    return held


def _first_layer(place: Place) -> Place:
    """A GeoPackage's bare name stands for its first layer, so a step may add another to it."""
    if place.layer is None and place.is_geopackage:
        with suppress(RuntimeError, AttributeError):
            source = gdal.OpenEx(str(place.path), gdal.OF_VECTOR)
            return Place(place.path, source.GetLayer(0).GetName())
    return place


def _close_layers(folder: Path, context: QgsProcessingContext) -> None:
    """Processing opens the inputs to check them, and would go on reading the files as they were."""
    store = context.temporaryLayerStore()
    for key, layer in store.mapLayers().items():
        if (path := file_of(layer)[0]) and path.resolve().parent == folder:
            store.removeMapLayer(key)
