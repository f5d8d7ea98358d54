"""The base of every tool."""

from __future__ import annotations

import html
import traceback
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
)

from ...gis.compat import command_name
from ...gis.model_runs import enclosing_run
from ...gis.session import cancelled
from ...gis.steps_log import Enclosure
from ...schema.field import Field
from ...schema.glossary import Glossary
from ...schema.guessing.answers import answering
from ...schema.log import CancelledError, InputError, with_open_guesses
from ...schema.text import later, tr, transcribed
from .check_page import keep_what_was_read, write_page
from .guessing import ANSWERS, OUTPUT_GUESSES
from .parameters import CONTOURS, DATUM, TARGETS, Choice, Formula, Grid, Layer, Number, Parameter
from .run import Run

GROUPS = {
    "assess": later("0 Assessment"),
    "prepare": later("1 Prepare"),
    "noise": later("2 Noise"),
    "vibration": later("3 Vibration"),
    "mitigation": later("4 Mitigation"),
    "air_water": later("5 Air, water and monitoring"),
    "report": later("6 Report"),
}


class Tool(QgsProcessingAlgorithm):
    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    #: What the tool is for, in paragraphs.
    PURPOSE: ClassVar[str]
    #: Arguments for ``qgis_process``.
    EXAMPLE: ClassVar[str]
    PARAMETERS: ClassVar[Sequence[Parameter]]
    #: The names and labels of the numbers that it gives.
    NUMBERS: ClassVar[Mapping[str, str]] = {}

    #: For its record: one of the words in `schema.known`, if it predicts noise or vibration.
    PREDICTS: ClassVar[str] = ""
    #: Errors in the input are findings to be listed, and do not stop it.
    GATHERS_ERRORS: ClassVar[bool] = False
    #: Its buildings may be gathered into protected targets.
    TAKES_TARGETS: ClassVar[bool] = True
    #: It reads input, and so takes answers and gives its guesses.
    GUESSES: ClassVar[bool] = True
    #: Its parameters for work that another step of an assessment has done.
    DONE_EARLIER: ClassVar[Sequence[Parameter]] = ()

    #: An assessment sets this on the tools that are its steps.
    enclosure: Enclosure | None = None
    #: And this on those whose sketch it wants: the file to keep that in, even if the run fails.
    sketch_file: Path | None = None

    def __init_subclass__(cls) -> None:
        """Gives the parameters that go with others their places after them."""
        own = list(cls.PARAMETERS)
        companions = {
            CONTOURS: [isinstance(parameter, Grid) for parameter in own],
            DATUM: [parameter.name == "BUILDINGS" for parameter in own],
            TARGETS: [parameter.name == "BUILDINGS" and cls.TAKES_TARGETS for parameter in own],
        }
        for companion, fits in companions.items():
            if any(fits) and all(parameter.name != companion.name for parameter in own):
                own.insert(own.index(cls.PARAMETERS[fits.index(True)]) + 1, companion)
        last = [p for p in (ANSWERS, OUTPUT_GUESSES) if cls.GUESSES and p not in own]
        cls.PARAMETERS = (*own, *last)

    def work(self, run: Run) -> None:
        """Read the run's values, make one call, and write what it gives."""
        raise NotImplementedError

    @classmethod
    def position(cls) -> tuple[int, bool, str]:
        """Its place in the manual: by group, with roads first."""
        return list(GROUPS).index(cls.GROUP), "road" not in cls.ID, cls.ID

    @classmethod
    @cache
    def glossary(cls) -> Glossary:
        """Its own parameters' labels hold over those of the other tools, which it may mention."""
        tools = [*Tool.__subclasses__(), cls]
        parameters = [parameter for tool in tools for parameter in tool.PARAMETERS]
        labels = {tool.ID: tool.TITLE for tool in tools} | {p.name: p.label for p in parameters}
        words = {
            w: text
            for p in cls.PARAMETERS
            if isinstance(p, Choice)
            for w, text in p.options.items()
            if w.isalpha()
        }
        return Glossary(
            words | labels, {p.name: p.fields for p in cls.PARAMETERS if isinstance(p, Layer)}
        )

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def tags(self) -> list[str]:
        """So that the toolbox's search finds it by its English name in any language."""
        return ["eia", self.ID, self.TITLE]

    def createInstance(self) -> Tool:
        return type(self)()

    @classmethod
    def definition_of(cls, parameter: Parameter) -> QgsProcessingParameterDefinition:
        definition = parameter.definition()
        if not isinstance(parameter, Formula) or not parameter.gives.captions:
            definition.setHelp(cls.glossary().spelled_out(definition.help(), parameter.name))
        return definition

    def initAlgorithm(self, _configuration: Any = None) -> None:
        for parameter in self.PARAMETERS:
            self.addParameter(self.definition_of(parameter))
        for name, label in self.NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def shortHelpString(self) -> str:
        purpose = self.glossary().spelled_out(tr(self.PURPOSE))
        parts = [f"<p>{html.escape(paragraph)}</p>" for paragraph in purpose.split("\n\n")]
        example = html.escape(f"{command_name()} run eia:{self.ID} -- {self.EXAMPLE}")
        parts.append(f"<p><b>{tr('Example')}</b><br><code>{example}</code></p>")
        listed: set[Field] = set()
        for layer in self.PARAMETERS:
            if isinstance(layer, Layer) and layer.fields and not listed.issuperset(layer.fields):
                listed.update(layer.fields)
                entries = "<br>".join(
                    f"<b>{f.name}</b> {html.escape(f.alias)}" for f in layer.fields
                )
                title = tr("Fields of “{layer}”").format(layer=tr(layer.label))
                parts.append(f"<h3>{html.escape(title)}</h3><p>{entries}</p>")
        return "".join(parts)

    def refusal(self, parameter: Parameter, value: object) -> str:
        text = tr("{name} is “{value}”. It takes: {accepted}.")
        return text.format(name=parameter.name, value=value, accepted=parameter.accepts())

    def checkParameterValues(
        self, values: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """As QGIS's own check, but saying what a number or a choice may be."""
        for parameter in self.PARAMETERS:
            value, definition = values.get(parameter.name), self.parameterDefinition(parameter.name)
            if isinstance(parameter, (Number, Choice)) and not definition.checkValueIsAcceptable(
                value, context
            ):
                return False, self.glossary().spelled_out(self.refusal(parameter, value))
        acceptable, message = super().checkParameterValues(values, context)
        return acceptable, message

    @transcribed()
    def processAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        run = Run(self, values, context, feedback or QgsProcessingFeedback())
        for name in sorted(set(values) - {parameter.name for parameter in self.PARAMETERS}):
            run.log.warn(
                tr("{name} is no parameter of this tool, and is not used.").format(name=name)
            )
        try:
            with answering(run.log.guesses.answers):
                self._read_and_work(run)
            run.write_guesses()
            run.keep_outputs()
        except BaseException as problem:
            run.discard_outputs()
            if isinstance(problem, CancelledError):
                return cancelled()
            return self._fail(problem, run)
        finally:
            run.tell()
        return run.results

    def _read_and_work(self, run: Run) -> None:
        try:
            run.read_layers(list(self.PARAMETERS))
            self.work(run)
        except InputError as error:
            if self.sketch_file:
                keep_what_was_read(run, error, self.sketch_file)
            raise
        write_page(run, self.sketch_file)

    def _fail(self, problem: BaseException, run: Run) -> dict[str, Any]:
        """Raise the problem, and see that a model which this is a step of learns of it."""
        is_refusal = isinstance(problem, InputError)
        text = str(problem) if is_refusal else repr(problem)
        if is_refusal and not run.guessing.enclosure:
            text = with_open_guesses(text, run.guessing.every())
        text = self.glossary().spelled_out(text) if is_refusal else text
        if model := enclosing_run(run.context):
            model.failures.append(text)
            if self.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
                # QGIS would lose the exception between its threads, so the model raises it.
                run.feedback.reportError(text if is_refusal else traceback.format_exc(), False)
                return {}
        if is_refusal:
            raise QgsProcessingException(text) from None
        raise problem
