"""One run of a tool: its values, its layers in and out, its log and its progress."""

from __future__ import annotations

import re
import uuid
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ...gis.about import version
from ...gis.compat import plain
from ...gis.destinations import Place, close_sink, dress_output
from ...gis.expressions import with_expressions
from ...gis.frame import Frame
from ...gis.provenance import store_provenance
from ...gis.styles import apply_style
from ...gis.writer import Features
from ...schema.log import CancelledError, InputError, Log, Progress
from ...schema.records import Table
from ...schema.result import Result
from ...schema.text import tr
from ...schema.values import folded
from .inputs import Inputs
from .parameters import (
    Choice,
    Formula,
    Grid,
    Layer,
    Number,
    Numbers,
    Output,
    OutputFile,
    OutputRaster,
    Parameter,
    Switch,
    Text,
    chosen_word,
)

#: The share of the progress bar that computing takes; writing has the rest.
_COMPUTING = 0.85


class Run:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool, self.values, self.context, self.feedback = tool, values, context, feedback
        self.log = Log(tool.GATHERS_ERRORS)
        self.results: dict[str, Any] = {}
        self._settings: dict[str, Any] = {}
        self._inputs = Inputs(tool, values, context, self.progress())
        self._written: list[Place] = []
        #: Tells which layers come from the same run.
        self._id = uuid.uuid4().hex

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

    def numbers(self, parameter: Numbers) -> list[float]:
        text = self.tool.parameterAsString(self.values, parameter.name, self.context)
        try:
            values = sorted({float(word) for word in re.split(r"[\s,;、]+", folded(text)) if word})
        except ValueError:
            values = []
        if not values or not all(parameter.least <= value <= parameter.most for value in values):
            raise InputError(self.tool.refusal(parameter, text))
        return list(self._noted(parameter, values))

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
        layers = [p for p in declared if isinstance(p, Layer) and (p.required or self.given(p))]
        grid = next((p for p in declared if isinstance(p, Grid) and self.given(p)), None)
        try:
            self.frame = self._inputs.read(layers, grid, self.log)
        except InputError as error:
            self.log.refuse(error)
            self.frame = Frame([], self.context.transformContext(), self.log)
        self.terrain = self._inputs.terrain
        self._settings |= self._inputs.names
        self._check_destinations(
            [p for p in declared if isinstance(p, (Output, OutputFile, OutputRaster))]
        )

    def tables(self, parameter: Layer) -> list[Table]:
        return self._inputs.tables.get(parameter.name, [])

    def table(self, parameter: Layer) -> Table:
        return self.tables(parameter)[0]

    def optional(self, parameter: Layer) -> Table | None:
        return next(iter(self.tables(parameter)), None)

    def with_formulas(self, parameter: Layer, formulas: list[Formula]) -> Table:
        texts = {formula.gives: text for formula in formulas if (text := self.text(formula))}
        source = self.tool.parameterAsSource(self.values, parameter.name, self.context)
        scope = self.tool.createExpressionContext(self.values, self.context, source)
        return with_expressions(self.table(parameter), texts, scope)

    def _destination(self, parameter: Parameter) -> Place | None:
        value = self.values.get(parameter.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        return Place.of(value) if isinstance(value, str) else None

    def _check_destinations(self, outputs: list[Parameter]) -> None:
        taken = list(self._inputs.places)
        for output in outputs:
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

    def write_file(
        self, output: OutputFile | OutputRaster, write: Callable[[Path], object]
    ) -> str | None:
        """If it was asked for. The file is removed again if the run fails."""
        if not self.given(output) and output.name != "OUTPUT":
            return None
        find = (
            self.tool.parameterAsFileOutput
            if isinstance(output, OutputFile)
            else self.tool.parameterAsOutputLayer
        )
        self.results[output.name] = destination = str(find(self.values, output.name, self.context))
        self._written.append(Place(Path(destination)))
        try:
            write(Path(destination))
        except OSError as problem:
            raise InputError(f"{output.name}: {problem}") from None
        return destination

    def provenance(self, kind: str, attached: Mapping[str, Any] | None = None) -> dict[str, Any]:
        return {
            "format": 1,
            "kind": kind,
            "tool": self.tool.name(),
            "run": self._id,
            "version": version(),
            "settings": self._settings,
            "warnings": self.log.warnings,
            "notes": self.log.notes,
            "unverified": self.log.unverified,
            "attached": attached or {},
        }

    def _dress(self, destination: str, result: Result) -> None:
        legend, fields, record = (
            result.legend,
            list(result.columns),
            self.provenance(result.kind, result.attached),
        )

        def dress(layer: QgsVectorLayer) -> None:
            apply_style(layer, legend, fields)
            store_provenance(layer, record)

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
