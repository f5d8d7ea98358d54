"""One run of a tool: its values, its layers in and out, its log and its progress."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...gis import reader
from ...gis.about import version
from ...gis.compat import plain
from ...gis.destinations import Place, close_sink, dress_output
from ...gis.expressions import with_expressions
from ...gis.files import SHEET_SUFFIXES, TEXT_SUFFIXES, read_sheet
from ...gis.frame import Frame
from ...gis.styles import apply_style
from ...gis.writer import Features
from ...schema.log import CancelledError, InputError, Log, Progress
from ...schema.records import Table
from ...schema.result import Result
from ...schema.text import tr
from .parameters import Choice, Formula, Layer, Number, Output, Parameter, Switch, Text, chosen_word

#: The layer property in which a result carries its run's settings and warnings.
PROVENANCE = "eia/run"
#: The share of the progress bar that computing takes; writing has the rest.
_COMPUTING = 0.85
_GEOMETRIES = {
    "point": QgsWkbTypes.GeometryType.PointGeometry,
    "line": QgsWkbTypes.GeometryType.LineGeometry,
    "polygon": QgsWkbTypes.GeometryType.PolygonGeometry,
}


class Run:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool, self.values, self.context, self.feedback = tool, values, context, feedback
        self.log = Log()
        self.results: dict[str, Any] = {}
        self._settings: dict[str, Any] = {}
        self._tables: dict[str, Table] = {}
        self._inputs: dict[str, Place] = {}
        self._written: list[Place] = []

    def given(self, parameter: Parameter) -> bool:
        return plain(self.values.get(parameter.name)) not in (None, "")

    def number(self, parameter: Number) -> Any:
        """A float, an int if it is whole, or None for an optional one that is not given."""
        read = self.tool.parameterAsInt if parameter.whole else self.tool.parameterAsDouble
        value = (
            read(self.values, parameter.name, self.context)
            if self.given(parameter)
            else parameter.default
        )
        if value is not None and not parameter.least <= value <= parameter.most:
            raise InputError(self.tool.refusal(parameter, value))
        return self._noted(parameter, value)

    def word(self, parameter: Choice) -> str:
        value = self.tool.parameterAsString(self.values, parameter.name, self.context)
        word = chosen_word(list(parameter.options), value)
        if word is None:
            raise InputError(self.tool.refusal(parameter, value))
        return str(self._noted(parameter, word))

    def switch(self, parameter: Switch) -> bool:
        return bool(
            self._noted(
                parameter, self.tool.parameterAsBoolean(self.values, parameter.name, self.context)
            )
        )

    def text(self, parameter: Text | Formula) -> str:
        value = self.tool.parameterAsString(self.values, parameter.name, self.context).strip()
        return str(self._noted(parameter, value)) if value else ""

    def _noted(self, parameter: Parameter, value: Any) -> Any:
        if value is not None:
            self._settings[parameter.name] = value
        return value

    def progress(self, start: float = 0.0, stop: float = _COMPUTING) -> Progress:
        def report(share: float) -> None:
            if self.feedback.isCanceled():
                raise CancelledError
            self.feedback.setProgress(100 * (start + share * (stop - start)))

        return report

    def read_layers(self, declared: list[Parameter]) -> None:
        """All the tool's layers, into one frame; the first decides its CRS."""
        layers = [p for p in declared if isinstance(p, Layer) and (p.required or self.given(p))]
        tables = {layer.name: self._read(layer) for layer in layers}
        spatial = [layer.name for layer in layers if layer.geometry != "table"]
        extents = [extent for name in spatial if (extent := reader.extent_of(tables[name]))]
        self.frame = Frame(extents, self.context.transformContext(), self.log)
        self._tables = tables | {name: reader.place(tables[name], self.frame) for name in spatial}
        self._check_destinations([p for p in declared if isinstance(p, Output)])

    def table(self, parameter: Layer) -> Table:
        return self._tables[parameter.name]

    def optional(self, parameter: Layer) -> Table | None:
        return self._tables.get(parameter.name)

    def with_formulas(self, parameter: Layer, formulas: list[Formula]) -> Table:
        texts = {formula.gives: text for formula in formulas if (text := self.text(formula))}
        source = self.tool.parameterAsSource(self.values, parameter.name, self.context)
        scope = self.tool.createExpressionContext(self.values, self.context, source)
        return with_expressions(self.table(parameter), texts, scope)

    def _read(self, parameter: Layer) -> Table:
        value = self.values.get(parameter.name)
        partial = (
            isinstance(value, QgsProcessingFeatureSourceDefinition) and value.selectedFeaturesOnly
        )
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer: QgsVectorLayer | None = self.tool.parameterAsVectorLayer(
            {parameter.name: value}, parameter.name, self.context
        )
        path, sheet = reader.file_of(layer)
        if layer is None and isinstance(value, str) and Path(value).is_file():
            path = Path(value)
        name = layer.name() if layer is not None else path.stem if path else ""
        title = f"{parameter.name} “{name}”"
        self._noted(parameter, path.name if path else name)
        if path is not None:
            self._inputs[parameter.name] = Place(path.resolve(), sheet)
        is_sheet = path is not None and path.suffix.lower() in TEXT_SUFFIXES + SHEET_SUFFIXES
        changed = layer is not None and (layer.subsetString() or layer.isModified())
        if (
            path is not None
            and is_sheet
            and parameter.geometry == "table"
            and not (partial or changed)
        ):
            return read_sheet(title, path, sheet, parameter.fields)
        source = self.tool.parameterAsSource(self.values, parameter.name, self.context)
        if source is None:
            raise InputError(self.tool.invalidSourceError(self.values, parameter.name))
        wanted = [_GEOMETRIES[kind] for kind in parameter.geometry.split() if kind in _GEOMETRIES]
        found = QgsWkbTypes.geometryType(source.wkbType())
        if wanted and found not in (*wanted, QgsWkbTypes.GeometryType.UnknownGeometry):
            text = tr("{layer} must hold {wanted}, but its geometry is {found}.")
            shown = QgsWkbTypes.displayString(source.wkbType())
            raise InputError(text.format(layer=title, wanted=parameter.accepts(), found=shown))
        table = reader.read_features(title, source, path, self.progress())
        return table if wanted else replace(table, originals=None)

    def _destination(self, parameter: Parameter) -> Place | None:
        value = self.values.get(parameter.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        return Place.of(value) if isinstance(value, str) else None

    def _check_destinations(self, outputs: list[Output]) -> None:
        taken = dict(self._inputs)
        for output in outputs:
            place = self._destination(output)
            if place is None:
                continue
            for name, other in taken.items():
                if place.overwrites(other):
                    text = tr("{output} would overwrite {other}. Choose another file.")
                    raise InputError(text.format(output=output.name, other=name))
            try:
                place.path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as problem:
                raise InputError(f"{output.name}: {problem}") from None
            taken[output.name] = place

    def write(self, *outputs: tuple[Output, Result | None]) -> None:
        """The outputs that were asked for."""
        wanted = []
        for output, result in outputs:
            if result is not None and (self.given(output) or output.name == "OUTPUT"):
                wanted.append(
                    (output, result, Features(result, output.geometry, self.frame, self.log))
                )
            elif self.given(output):
                self.log.note(
                    tr("{output} is not written: this run has nothing for it.").format(
                        output=output.name
                    )
                )
        rows, done = max(sum(len(result) for _, result, _ in wanted), 1), _COMPUTING
        for output, result, features in wanted:
            share = (1 - _COMPUTING) * len(result) / rows
            destination = self._fill(output, features, self.progress(done, done + share))
            self._dress(destination, result)
            self.results[output.name], done = destination, done + share

    def _fill(self, output: Output, features: Features, progress: Progress) -> str:
        sink, destination = self.tool.parameterAsSink(
            self.values, output.name, self.context, features.fields, features.wkb_type, features.crs
        )
        if sink is None:
            raise InputError(self.tool.invalidSinkError(self.values, output.name))
        place = Place.of(destination)
        if place is not None:
            self._written.append(place)
        try:
            features.write(sink, progress, as_csv=destination.lower().endswith(".csv"))
        finally:
            close_sink(sink)
        return str(destination)

    def _dress(self, destination: str, result: Result) -> None:
        record = {
            "format": 1,
            "kind": result.kind,
            "tool": self.tool.name(),
            "version": version(),
            "settings": self._settings,
            "warnings": self.log.warnings,
            "notes": self.log.notes,
            "unverified": self.log.unverified,
        }
        legend, fields = result.legend, list(result.columns)
        provenance = json.dumps(record, ensure_ascii=False)

        def dress(layer: QgsVectorLayer) -> None:
            apply_style(layer, legend, fields)
            layer.setCustomProperty(PROVENANCE, provenance)

        dress_output(destination, dress, self.context)

    def discard_outputs(self) -> None:
        for place in self._written:
            place.remove()

    def tell(self) -> None:
        for note in self.log.notes:
            self.feedback.pushInfo(note)
        if self.log.unverified:
            formulas = "; ".join(map(tr, self.log.unverified))
            self.feedback.pushInfo(
                tr("Not checked against the official texts: {list}.").format(list=formulas)
            )
        for warning in self.log.warnings:
            self.feedback.pushWarning(warning)
