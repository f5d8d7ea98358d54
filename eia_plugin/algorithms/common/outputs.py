"""A run's outputs: kept off its inputs, written beside their places, and swapped in at the end."""

from __future__ import annotations

import codecs
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ...gis.model_runs import enclosing_run
from ...gis.outputs.destinations import (
    Dress,
    close_sink,
    dress_on_loading,
    dress_output,
    load_as_asked,
    redirected,
)
from ...gis.outputs.guard import guarded, place_written
from ...gis.outputs.places import Place
from ...gis.outputs.provenance import store_provenance
from ...gis.outputs.staging import Staging
from ...gis.outputs.styles import apply_style, show_words
from ...gis.outputs.writer import Features
from ...schema.fields.inputs import BASE, SCENARIO
from ...schema.fields.outputs import FLAG_MEANINGS, FLAGS
from ...schema.log import InputError, Progress
from ...schema.result import Result
from ...schema.text import ENGLISH, language, tr
from .parameters import Output, OutputFile, OutputRaster, Parameter

_FILES = ("sink", "fileDestination", "rasterDestination")


class Outputs:
    def __init__(
        self, tool: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._tool, self._values, self._context = tool, values, context
        self._staging, self._model = Staging(), enclosing_run(context)
        #: For each destination: where it has been written for now.
        self._drafts: dict[str, str] = {}
        self._aliases: dict[str, dict[str, str]] = {}

    def check(
        self, declared: Sequence[Parameter] = (), inputs: Sequence[tuple[str, Place]] = ()
    ) -> None:
        """Refuse an output that would overwrite an input or another, or that cannot be replaced.

        The tool's values give both; ``inputs`` are further files to keep.
        """
        # The model that this is a step of has claimed its own outputs already.
        own = {name: value for name, value in self._values.items() if not self._is_models(name)}
        self._staging = guarded(self._tool, own, self._context, inputs)

    def claim(self, name: str, path: Path) -> None:
        self._staging.claim(name, Place(path.resolve()))

    @property
    def warnings(self) -> list[str]:
        return self._staging.warnings

    def _place(self, name: str) -> Place | None:
        definition = self._tool.parameterDefinition(name)
        if definition is None or definition.type() not in _FILES:
            return None
        return place_written(definition, self._values.get(name), self._context)

    def _is_models(self, name: str) -> bool:
        return self._model is not None and self._model.staging.has_claimed(self._place(name))

    def _staging_of(self, name: str) -> Staging:
        return self._model.staging if self._model and self._is_models(name) else self._staging

    def write_layer(self, output: Output, features: Features, progress: Progress) -> str:
        """Write a draft of it, and give its destination."""
        value, place = self._values.get(output.name), self._place(output.name)
        if features.suits_bulk and self._is_between_steps(output):
            value, place = None, _scratch(tr(output.label))
        # Rows that are appended to a layer go straight into it.
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
            place = None
        return self._write(output, features, progress, value, place, self._staging_of(output.name))

    def copy_for_later_steps(
        self, output: Output, features: Features, progress: Progress
    ) -> str | None:
        """Write a model's output once more, as a scratch GeoPackage; None if it is no such output.

        The output itself is not in its place until the model ends, and its format may lose the
        geometry, the fields' names or their types.
        """
        place = self._place(output.name)
        if self._model is None or place is None or not self._is_models(output.name):
            return None
        scratch = _scratch(place.layer or place.path.stem)
        self._model.destinations[scratch.uri] = place.uri
        return self._write(output, features, progress, None, scratch, self._staging)

    def _write(
        self,
        output: Output,
        features: Features,
        progress: Progress,
        value: Any,
        place: Place | None,
        staging: Staging,
    ) -> str:
        draft = place and staging.beside(output.name, place, len(features))
        values = {**self._values, output.name: redirected(value, draft)} if draft else self._values
        with _as_refusal(output.name):
            sink, written = self._tool.parameterAsSink(
                values, output.name, self._context, features.fields, features.wkb_type, features.crs
            )
            if sink is None:
                raise InputError(self._tool.invalidSinkError(self._values, output.name))
            _fill(sink, draft, written, features, progress)
        held = self._context.temporaryLayerStore().mapLayer(written)
        if held is not None and not features.crs.isValid():
            # QGIS puts a scratch layer that has no CRS in EPSG:4326.
            held.setCrs(features.crs)
        destination = place.uri if place else str(written)
        if place:
            load_as_asked(value, place, output.name, tr(output.label), self._context)
        self._drafts[destination] = draft.uri if draft else written
        self._aliases[destination] = features.aliases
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
        draft = self._staging_of(name).beside(name, Place(Path(destination).resolve())).path
        self._drafts[destination] = str(draft)
        with _as_refusal(name):
            write(draft)

    def commit(self) -> None:
        """Read every output back and swap it in; a model swaps its own in when it ends."""
        if self._model is not None:
            self._model.staging.read_back()
        self._staging.commit()

    def discard(self) -> None:
        self._staging.discard()
        loads = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion(
            {k: v for k, v in loads.items() if k not in self._drafts}
        )


def _scratch(name: str) -> Place:
    return Place(Path(QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")).resolve())


@contextmanager
def _as_refusal(output: str) -> Iterator[None]:
    """Name the output in whatever stops its writing. GDAL's own errors are RuntimeErrors."""
    try:
        yield
    except (OSError, RuntimeError, QgsProcessingException, InputError) as problem:
        # The traceback's frames may hold the file open, and Windows could then not delete it.
        traceback.clear_frames(problem.__traceback__)
        raise InputError(f"{output}: {problem}") from None


def _fill(
    sink: QgsFeatureSink, draft: Place | None, written: str, features: Features, progress: Progress
) -> None:
    """Write the rows, close the file, and add what the programs that open it need."""
    as_csv = written.lower().endswith(".csv")
    packed = draft if draft and draft.is_geopackage and features.suits_bulk else None
    try:
        if not packed:
            features.write(sink, progress, as_csv)
    finally:
        close_sink(sink)
    if packed:
        features.write_in_bulk(packed.path, progress)
    elif draft and as_csv:
        _mark_as_utf8(draft.path)


def _mark_as_utf8(path: Path) -> None:
    """Without the mark, Excel reads a CSV file in the system's own encoding."""
    data = path.read_bytes()
    path.write_bytes(codecs.BOM_UTF8 + data.removeprefix(codecs.BOM_UTF8))
