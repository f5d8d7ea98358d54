"""The models that come with the plugin."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingParameterDefinition,
    QgsWkbTypes,
)

from ..schema.guessing.answers import unmatched
from ..schema.guessing.records import guesses_in
from ..schema.log import InputError, how_to_answer, with_open_guesses
from ..schema.text import later, tr
from .about import FOLDER
from .compat import command_name, plain
from .model_runs import running
from .outputs.guard import guarded, place_written
from .outputs.staging import Staging
from .session import cancelled
from .steps_log import StepsLog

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
        """Run the steps behind the same guard as a tool, and swap all their outputs in at the end."""
        labels = {d.name(): d.description() for d in self.destinationParameterDefinitions()}
        staging, loads, results = Staging(), set(context.layersToLoadOnCompletion()), None
        feedback = feedback or QgsProcessingFeedback()
        log = StepsLog(feedback)
        try:
            self._refuse_bare_tables(values, context)
            staging = guarded(self, values, context)
            made = self._run_steps(values, context, log, staging)
            if feedback.isCanceled():
                return cancelled()
            for warning in unmatched(log.answers, guesses_in(log.records).answers.asked):
                log.pushWarning(warning)
            staging.commit()
            results = made
        except InputError as problem:
            text = with_open_guesses(str(problem), guesses_in(log.records))
            raise QgsProcessingException(text) from None
        finally:
            staging.discard()
            if results is None:
                _load_only(loads, context)
            for warning in [*staging.warnings, *log.warnings]:
                feedback.pushWarning(warning)
            for note in [how_to_answer()] * bool(guesses_in(log.records).open) + [*log.notes]:
                feedback.pushInfo(note)
        # QGIS would name the layers by their keys, such as OUTPUT.
        for name, label in labels.items():
            layer = results.get(name)
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                context.layerToLoadOnCompletionDetails(layer).name = label
        return results

    def _run_steps(
        self,
        values: dict[str, Any],
        context: QgsProcessingContext,
        log: StepsLog,
        staging: Staging,
    ) -> dict[str, Any]:
        """The results, with the outputs' own destinations. A step's failure is raised with its cause."""
        idle = self._idle_steps(values)
        for warning in self._left_undone(idle, values, context):
            log.pushWarning(warning)
        self._leave_out(idle)
        # The report needs every layer, whether or not the user keeps it.
        sinks = [o.name() for o in self.destinationParameterDefinitions() if o.type() == "sink"]
        values = values | {n: QgsProcessing.TEMPORARY_OUTPUT for n in sinks if not values.get(n)}
        # Given no value, each step would take its own default, and those differ.
        numbers = (d for d in self.parameterDefinitions() if d.type() == "number")
        values |= {
            d.name(): d.defaultValue() for d in numbers if plain(values.get(d.name())) is None
        }
        with running(self, staging, log) as run:
            try:
                results = super().processAlgorithm(values, context, log)
            except QgsProcessingException:
                if not run.failures:
                    raise
        if run.failures:
            raise InputError(run.failures[0])
        return {
            name: run.destinations.get(value, value) if isinstance(value, str) else value
            for name, value in results.items()
        }

    def _refuse_bare_tables(self, values: dict[str, Any], context: QgsProcessingContext) -> None:
        """A sheet where shapes are needed would otherwise stop only the step that reads it."""
        for definition in self.parameterDefinitions():
            kinds = _detail(definition, "data_types") if definition.type() == "source" else ()
            if kinds and QgsProcessing.SourceType.TypeVector not in kinds:
                source = self.parameterAsSource(values, definition.name(), context)
                if source is not None and source.wkbType() == QgsWkbTypes.Type.NoGeometry:
                    text = tr("{name} is a table with no geometry. Give a layer with shapes.")
                    raise InputError(text.format(name=definition.name()))

    def _idle_steps(self, values: dict[str, Any]) -> dict[str, str]:
        """The steps that do not run, each with what it lacks: its own input, or any file to write."""
        absent = (d for d in self.parameterDefinitions() if not plain(values.get(d.name())))
        idle = {key: d.name() for d in absent for key in d.metadata().get("steps", ())}
        if not any(plain(value) for name, value in values.items() if name.startswith("report:")):
            idle["report"] = "report:OUTPUT_DOCX"
        return idle

    def _left_undone(
        self, idle: Mapping[str, str], values: dict[str, Any], context: QgsProcessingContext
    ) -> Iterator[str]:
        """A warning for each file that was asked for, and each layer given, that only idle steps have."""
        users = defaultdict(set)
        for key, step in self.childAlgorithms().items():
            for source in (own for sources in step.parameterSources().values() for own in sources):
                users[source.parameterName()].add(key)
        for definition in self.parameterDefinitions():
            name = definition.name()
            step = name.partition(":")[0]
            if step in idle and place_written(definition, values.get(name), context):
                text = tr("{output} is not written: it needs {needs}.")
                yield text.format(output=name, needs=idle[step])
            elif (
                definition.type() == "source"
                and plain(values.get(name))
                and users[name] <= set(idle)
            ):
                text = tr("{name} is not used: it needs {needs}.")
                yield text.format(name=name, needs=idle[min(users[name])])
        if "report" in idle:
            yield tr("No report is written, since none of its files is named.")

    def _leave_out(self, idle: Collection[str]) -> None:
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
                made[-1].setParentLayerParameterName(_detail(stored, "parent_layer"))
        for name in [definition.name() for definition in made]:
            self.removeParameter(name)
        for definition in made:
            self.addParameter(definition)


def _detail(definition: QgsProcessingParameterDefinition, key: str) -> Any:
    """PyQGIS may give a definition the class of a deleted one that lay at its address."""
    return definition.toVariantMap()[key]


def _load_only(earlier: Collection[str], context: QgsProcessingContext) -> None:
    """Forget the layers that the steps of a model which has failed would have added to the project."""
    loads = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: loads[key] for key in loads if key in earlier})


def _stored(name: str) -> QgsProcessingModelAlgorithm:
    model = _Shipped()
    model.fromFile(path := str(MODEL_FOLDER / f"{name}.model3"))
    # QGIS keeps no command in its history for a model that has no file.
    model.setSourceFilePath(path)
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
