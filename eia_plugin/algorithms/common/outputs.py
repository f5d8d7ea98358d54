"""A run's outputs: kept off its inputs, written beside their places, and swapped in at the end."""

from __future__ import annotations

import codecs
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...gis.destinations import (
    Dress,
    Place,
    close_sink,
    destination_of,
    dress_on_loading,
    dress_output,
    load_as_asked,
    redirected,
)
from ...gis.provenance import store_provenance
from ...gis.staging import Staging, check_replaceable
from ...gis.styles import apply_style, show_words
from ...gis.writer import Features
from ...schema.fields.inputs import BASE, SCENARIO
from ...schema.fields.outputs import FLAG_MEANINGS, FLAGS
from ...schema.log import InputError, Progress
from ...schema.result import Result
from ...schema.text import ENGLISH, language, tr
from .parameters import Output, OutputFile, OutputRaster, Parameter


class Outputs:
    def __init__(
        self, tool: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._tool, self._values, self._context = tool, values, context
        self._staging = Staging()
        #: For each destination: where it has been written for now.
        self._drafts: dict[str, str] = {}
        self._aliases: dict[str, dict[str, str]] = {}

    def check(self, declared: Sequence[Parameter], inputs: Sequence[tuple[str, Place]]) -> None:
        """That none would overwrite an input or another, and that each can be replaced."""
        taken = list(inputs)
        for output in declared:
            place = self._destination(output)
            if place is None:
                continue
            for name, other in taken:
                if place.overwrites(other):
                    text = tr("{output} would overwrite {other}. Choose another file.")
                    raise InputError(text.format(output=output.name, other=name))
            check_replaceable(output.name, place)
            taken.append((output.name, place))

    def _destination(self, parameter: Parameter) -> Place | None:
        value = self._values.get(parameter.name)
        if isinstance(parameter, OutputFile) and isinstance(value, str) and not Path(value).suffix:
            return None
        is_file = isinstance(parameter, (Output, OutputFile, OutputRaster))
        return destination_of(value) if is_file else None

    def write_layer(self, output: Output, features: Features, progress: Progress) -> str:
        value, place = self._values.get(output.name), self._destination(output)
        in_bulk = features.suits_bulk
        if in_bulk and self._is_between_steps(output):
            value = QgsProcessingUtils.generateTempFilename(f"{tr(output.label)}.gpkg")
            place = Place.of(value)
        # Rows that are appended to a layer go straight into it.
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
            place = None
        draft = place and self._staging.beside(output.name, place)
        values = {**self._values, output.name: redirected(value, draft)} if draft else self._values
        sink, written = self._tool.parameterAsSink(
            values, output.name, self._context, features.fields, features.wkb_type, features.crs
        )
        if sink is None:
            raise InputError(self._tool.invalidSinkError(self._values, output.name))
        as_csv = written.lower().endswith(".csv")
        packed = draft if in_bulk and draft and draft.path.suffix.lower() == ".gpkg" else None
        try:
            if not packed:
                features.write(sink, progress, as_csv)
        finally:
            close_sink(sink)
        if packed:
            features.write_in_bulk(packed.path, progress)
        if as_csv and draft:
            _mark_as_utf8(draft.path)
        held = self._context.temporaryLayerStore().mapLayer(written)
        if held is not None and not features.crs.isValid():
            # QGIS puts a scratch layer that has no CRS in EPSG:4326.
            held.setCrs(features.crs)
        destination = place.uri if place else str(written)
        if place:
            load_as_asked(value, place, output.name, tr(output.label), self._context)
        self._drafts[destination], self._aliases[destination] = written, features.aliases
        return destination

    def _is_between_steps(self, output: Output) -> bool:
        """It is a scratch layer that only later steps of a model will read."""
        scratch = f"memory:{self._tool.parameterDefinition(output.name).description()}"
        in_model = self._context.expressionContext().hasVariable("model_name")
        return bool(in_model and self._values.get(output.name) == scratch)

    def dress(
        self,
        destination: str,
        result: Result,
        record: dict[str, Any],
        flags: Mapping[str, str] | None = None,
    ) -> None:
        """Give a written layer its style, and the record of its run."""
        legend, fields, aliases = result.legend, list(result.columns), self._aliases[destination]
        meanings = {**FLAG_MEANINGS, **(flags or {})}
        raised = {
            text: "; ".join(tr(meanings.get(flag, flag)) for flag in text.split(","))
            for text in set(result.columns.get(FLAGS, ())) - {"", None}
        }
        scenarios = {
            name: tr("With the project") if name == BASE else name
            for name in set(result.columns.get(SCENARIO, ())) - {None}
        }

        def dress(layer: QgsVectorLayer) -> None:
            for name, alias in aliases.items():
                layer.setFieldAlias(layer.fields().lookupField(name), alias)
            apply_style(layer, legend, fields)
            if language() != ENGLISH:
                show_words(layer, FLAGS, raised and {"": "", **raised})
                show_words(layer, SCENARIO, scenarios if BASE in scenarios else {})
            store_provenance(layer, record)

        self.dress_with(destination, dress, dress_output)

    def dress_with(self, destination: str, dress: Dress, saving: Callable[..., None]) -> None:
        """``saving`` keeps the style with the file, before that is swapped in."""
        saving(self._drafts[destination], dress, self._context)
        if self._drafts[destination] != destination:
            dress_on_loading(destination, dress, self._context)

    def write_file(self, output: OutputFile | OutputRaster, write: Callable[[Path], object]) -> str:
        find = (
            self._tool.parameterAsFileOutput
            if isinstance(output, OutputFile)
            else self._tool.parameterAsOutputLayer
        )
        destination = str(find(self._values, output.name, self._context))
        self.write_to(output.name, destination, write)
        return destination

    def write_to(self, name: str, destination: str, write: Callable[[Path], object]) -> None:
        draft = self._staging.beside(name, Place(Path(destination).resolve())).path
        self._drafts[destination] = str(draft)
        try:
            write(draft)
        except OSError as problem:
            raise InputError(f"{name}: {problem}") from None

    def commit(self) -> None:
        self._staging.commit()

    def discard(self) -> None:
        self._staging.discard()
        loads = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion(
            {k: v for k, v in loads.items() if k not in self._drafts}
        )


def _mark_as_utf8(path: Path) -> None:
    """Without the mark, Excel reads a CSV file in the system's own encoding."""
    data = path.read_bytes()
    path.write_bytes(codecs.BOM_UTF8 + data.removeprefix(codecs.BOM_UTF8))
