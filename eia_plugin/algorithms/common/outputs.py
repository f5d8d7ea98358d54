"""A run's outputs: kept off its inputs, written, and removed again if it fails."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ...gis.destinations import Place, close_sink, dress_output
from ...gis.provenance import store_provenance
from ...gis.styles import apply_style
from ...gis.writer import Features
from ...schema.log import InputError, Progress
from ...schema.result import Result
from ...schema.text import tr
from .parameters import Output, OutputFile, OutputRaster, Parameter


class Outputs:
    def __init__(
        self, tool: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._tool, self._values, self._context = tool, values, context
        self._written: list[Place] = []

    def check(self, declared: Sequence[Parameter], inputs: Sequence[tuple[str, Place]]) -> None:
        """That none would overwrite an input or another, and that each has its folder."""
        taken = list(inputs)
        for output in declared:
            place = self._destination(output)
            if place is None:
                continue
            for name, other in taken:
                if place.overwrites(other):
                    text = tr("{output} would overwrite {other}. Choose another file.")
                    raise InputError(text.format(output=output.name, other=name))
            try:
                place.path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as problem:
                raise InputError(f"{output.name}: {problem}") from None
            taken.append((output.name, place))

    def _destination(self, parameter: Parameter) -> Place | None:
        if not isinstance(parameter, (Output, OutputFile, OutputRaster)):
            return None
        value = self._values.get(parameter.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        return Place.of(value) if isinstance(value, str) else None

    def write_layer(self, output: Output, features: Features, progress: Progress) -> str:
        sink, destination = self._tool.parameterAsSink(
            self._values,
            output.name,
            self._context,
            features.fields,
            features.wkb_type,
            features.crs,
        )
        if sink is None:
            raise InputError(self._tool.invalidSinkError(self._values, output.name))
        place = Place.of(destination)
        if place is not None:
            self._written.append(place)
        try:
            features.write(sink, progress, as_csv=destination.lower().endswith(".csv"))
        finally:
            close_sink(sink)
        held = self._context.temporaryLayerStore().mapLayer(destination)
        if held is not None and not features.crs.isValid():
            # QGIS puts a scratch layer that has no CRS in EPSG:4326.
            held.setCrs(features.crs)
        return str(destination)

    def dress(self, destination: str, result: Result, record: dict[str, Any]) -> None:
        """Give a written layer its style, and the record of its run."""
        legend, fields = result.legend, list(result.columns)

        def dress(layer: QgsVectorLayer) -> None:
            apply_style(layer, legend, fields)
            store_provenance(layer, record)

        dress_output(destination, dress, self._context)

    def write_file(self, output: OutputFile | OutputRaster, write: Callable[[Path], object]) -> str:
        find = (
            self._tool.parameterAsFileOutput
            if isinstance(output, OutputFile)
            else self._tool.parameterAsOutputLayer
        )
        destination = str(find(self._values, output.name, self._context))
        self._written.append(Place(Path(destination)))
        try:
            write(Path(destination))
        except OSError as problem:
            raise InputError(f"{output.name}: {problem}") from None
        return destination

    def discard(self) -> None:
        for place in self._written:
            place.remove()
