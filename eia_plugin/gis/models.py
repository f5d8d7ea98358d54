"""The models that come with the plugin."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingParameterDefinition,
)

from ..schema.log import InputError
from ..schema.text import later, tr
from .about import FOLDER
from .compat import command_name, plain
from .destinations import Place, destination_of, load_as_asked, redirected
from .session import SaidOnce
from .staging import Staging

MODEL_FOLDER = FOLDER / "models"
Source = QgsProcessingModelChildParameterSource
#: Gives the definition of a tool's parameter, from their names.
Define = Callable[[str, str], QgsProcessingParameterDefinition]
GROUP = later("7 Models")
#: Each model's id, which is its file's name, with its title, its purpose and an example.
MODELS = {
    "roadmodel": (
        later("Road assessment, from layers to report"),
        later(
            "Prepares the roads, judges the monitoring, predicts the noise, designs the measures and "
            "writes the chapter. With protected targets, it also draws each one's sheets."
        ),
        "ROADS=roads.shp BUILDINGS=buildings.shp QS_DAY=1200 QS_NIGHT=300 V_DESIGN=80",
    ),
    "metromodel": (
        later("Metro assessment, from layers to report"),
        later(
            "Prepares the tracks, predicts noise and vibration, designs the track and the silencers, and "
            "writes the chapter. With protected targets, it also designs barriers and draws the sheets."
        ),
        "TRACKS=tracks.gpkg BUILDINGS=buildings.shp SPEED=70 N_DAY=170",
    ),
}


class _Shipped(QgsProcessingModelAlgorithm):
    """A model's name is its id; the toolbox shows a title in its place."""

    define: Define | None = None

    def displayName(self) -> str:
        return tr(MODELS[self.name()][0])

    def createInstance(self) -> QgsProcessingModelAlgorithm:
        return _load(self.name(), self.define)

    def processAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Names the layers by their labels; QGIS would name them by their keys, such as OUTPUT."""
        labels = {d.name(): d.description() for d in self.destinationParameterDefinitions()}
        self._leave_out_idle_steps(values)
        outputs = self.destinationParameterDefinitions()
        # The report needs every layer, whether or not the user keeps it.
        skipped = [o.name() for o in outputs if o.type() == "sink" and not values.get(o.name())]
        values = values | dict.fromkeys(skipped, QgsProcessing.TEMPORARY_OUTPUT)
        places = {
            o.name(): place
            for o in outputs
            if o.type() != "folderDestination" and (place := destination_of(values.get(o.name())))
        }
        staging, once = Staging(), feedback and SaidOnce(feedback)
        try:
            # A step that fails must not leave the earlier steps' files beside an older report.
            drafts = {name: staging.beside(name, place) for name, place in places.items()}
            sinks = {o.name() for o in outputs if o.type() == "sink"}
            staged = {
                n: redirected(values[n], d) if n in sinks else str(d.path)
                for n, d in drafts.items()
            }
            results: dict[str, Any] = super().processAlgorithm(values | staged, context, once)
            if feedback is not None and feedback.isCanceled():
                return {}
            _release(context, drafts.values())
            staging.commit()
        except InputError as problem:
            raise QgsProcessingException(str(problem)) from None
        finally:
            staging.discard()
        for output in outputs:
            name, label = output.name(), labels[output.name()]
            if name in places and results.get(name):
                results[name] = places[name].uri
                load_as_asked(values[name], places[name], name, label, context)
            layer = results.get(name)
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                context.layerToLoadOnCompletionDetails(layer).name = label
        return results

    def _leave_out_idle_steps(self, values: dict[str, Any]) -> None:
        """A step whose own input is not given, such as monitoring, does not run."""
        absent = (d for d in self.parameterDefinitions() if not plain(values.get(d.name())))
        idle = {key for definition in absent for key in definition.metadata().get("steps", ())}
        for key, step in self.childAlgorithms().items() if idle else ():
            for name, sources in step.parameterSources().items():
                kept = [source for source in sources if source.outputChildId() not in idle]
                step.addParameterSources(name, kept or [Source.fromStaticValue(None)])
            step.setActive(key not in idle)
            self.setChildAlgorithm(step)

    def take_definitions(self, define: Define) -> None:
        """The tools' own, which show what a choice means, and take sheets that QGIS cannot open."""
        self.define, made = define, []
        for stored in self.parameterDefinitions():
            if stored.isDestination():
                made.append(stored.clone())
                continue
            made.append(define(*stored.metadata()["of"]))
            made[-1].setName(stored.name())
            made[-1].setFlags(stored.flags())
            made[-1].setMetadata(made[-1].metadata() | stored.metadata())
            made[-1].setDescription(stored.description())
            if stored.type() == "expression":
                made[-1].setParentLayerParameterName(stored.parentLayerParameterName())
        for name in [definition.name() for definition in made]:
            self.removeParameter(name)
        for definition in made:
            self.addParameter(definition)


def _release(context: QgsProcessingContext, drafts: Collection[Place]) -> None:
    """Close the files that later steps have read, so that they can be moved."""
    store, paths = context.temporaryLayerStore(), {draft.path for draft in drafts}
    for key, layer in store.mapLayers().items():
        if (place := Place.of(layer.source())) and place.path in paths:
            store.removeMapLayer(key)


def _stored(name: str) -> QgsProcessingModelAlgorithm:
    model = _Shipped()
    model.fromFile(str(MODEL_FOLDER / f"{name}.model3"))
    return model


def _label_and_unit(definition: QgsProcessingParameterDefinition) -> list[str]:
    return list(definition.metadata().get("label", [definition.description(), ""]))


def stored_strings() -> Iterator[str]:
    """The source strings in the models' files."""
    for model in map(_stored, MODELS):
        yield from (step.description() for step in model.childAlgorithms().values())
        for definition in model.parameterDefinitions():
            yield from filter(None, _label_and_unit(definition))


def _load(name: str, define: Define | None) -> QgsProcessingModelAlgorithm:
    model = _stored(name)
    if define:
        model.take_definitions(define)
    for key in model.childAlgorithms():
        step = model.childAlgorithm(key)
        step.setDescription(tr(step.description()))
    model.setGroup(tr(GROUP))
    _, purpose, example = MODELS[name]
    fields = tr(
        "Each source field takes a number, a field or an expression; left empty, it is read from "
        "the field of its standard name. Buildings need height or floors."
    )
    command = f"{command_name()} run eia:{name} -- {example} report:OUTPUT_DOCX=report.docx"
    model.setHelpContent({"ALG_DESC": f"{tr(purpose)} {fields} {tr('Example')}: {command}"})
    for definition in model.parameterDefinitions():
        label, unit = _label_and_unit(definition)
        definition.setDescription(f"{tr(label)} ({tr(unit)})" if unit else tr(label))
        definition.setHelp(definition.help() if define else tr(definition.help()))
        if definition.isDestination():
            definition.setFlags(definition.flags() | definition.Flag.FlagOptional)
    return model


def shipped_models(define: Define | None = None) -> list[QgsProcessingModelAlgorithm]:
    return [_load(name, define) for name in MODELS if (MODEL_FOLDER / f"{name}.model3").is_file()]
