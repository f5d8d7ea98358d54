"""Running the tools as an assessment's steps.

QGIS never opens a file of the cache: it would change a GeoPackage's bytes, and on Windows hold it.
The tools read copies in a scratch folder, and write there.
"""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContextScope,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

from ...assessment.cache import Finished, Product, checksum
from ...assessment.graph import MERGE
from ...assessment.results import SKETCH
from ...assessment.steps import Stage, Step
from ...assessment.updating import Task
from ...assessment.values import InputFile
from ...gis.compat import filtered
from ...gis.inputs.contents import attributes_in, content_of, has_rows
from ...gis.outputs.places import Place
from ...gis.session import in_main_thread
from ...gis.steps_log import Enclosure, StepsLog
from ...reading.membership import NothingNearError
from ...schema.glossary import Glossary
from ...schema.log import CancelledError, InputError
from ...schema.memory import remembering
from ...schema.records import Table
from ...schema.text import tr
from .. import all_tools
from ..common.parameters import OutputRaster
from .merging import merge_lines


class _Listening(StepsLog):
    """It keeps each step's warnings, to be said again when the step is reused."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(feedback)
        self.of_the_step: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.of_the_step.append(text)
        super().pushWarning(text)


class ToolWorker:
    def __init__(self, scratch: Path, memory: Path, feedback: QgsProcessingFeedback) -> None:
        self._scratch, self._memory, self._feedback = scratch, memory, _Listening(feedback)
        #: What the steps have said.
        self.log: StepsLog = self._feedback
        self._tools, self._folders = {tool.ID: tool for tool in all_tools()}, count()
        self._contents: dict[InputFile, str] = {}
        self._copies: dict[Path, Path] = {}
        #: The sketch of each step that was refused: what it had read, and the error.
        self.refused: dict[Step, Path] = {}

    def new_folder(self) -> Path:
        folder = self._scratch / str(next(self._folders))
        folder.mkdir(parents=True)
        return folder

    def content(self, file: InputFile) -> str:
        if file not in self._contents:
            self._contents[file] = content_of(Place(file.path, file.layer))
        return self._contents[file]

    def table(self, product: Product) -> Table:
        return attributes_in(product.path)

    def narrowed(self, product: Product, where: str) -> Product | None:
        found = has_rows(product.path, where)
        return product if found is None else replace(product, where=where) if found else None

    def copy_of(self, product: Product) -> Path:
        """A copy that QGIS may open, under the name by which messages will call it."""
        if product.path not in self._copies:
            copy = self.new_folder() / f"{tr(product.label)}{product.path.suffix}".replace("/", " ")
            self._copies[product.path] = Path(shutil.copyfile(product.path, copy))
        return self._copies[product.path]

    def title(self, step: Step) -> str:
        title = (
            tr("Joining the parts' lines")
            if step.tool == MERGE
            else tr(self._tools[step.tool].TITLE)
        )
        return f"{title} ({step.part_name})" if step.part_name else title

    def glossary(self, tool: str) -> Glossary:
        return self._tools[tool].glossary()

    def reuse(self, step: Step, finished: Finished) -> None:
        self._feedback.pushInfo(tr("Up to date: {step}").format(step=self.title(step)))
        for warning in finished.warnings:
            self._feedback.pushWarning(warning)
        self.tell_guesses(step, finished)

    def tell_guesses(self, step: Step, finished: Finished) -> None:
        """Warn of a finished step's open guesses, unless that has been done."""
        for record in (record for record in finished.guesses if record not in self.log.records):
            self.log.take(record, {}, self.glossary(step.tool).spelled_out)

    def run(self, task: Task) -> Finished:
        step, values, widened = task.step, task.values, task.widened
        self._feedback.setProgressText(self.title(step))
        self._feedback.of_the_step, folder = [], self.new_folder()
        if step.tool == MERGE:
            return Finished("", merge_lines(step, values, folder, self.copy_of), [])
        declared = {p.name: p for p in self._tools[step.tool].PARAMETERS if p.name in step.outputs}
        paths = {name: folder / f"{name}.{_suffix(own)}" for name, own in declared.items()}
        given = {name: self._as_given(value) for name, value in {**values, **paths}.items()}
        variables = {
            # A sum is named by the results that are in it.
            "eia_part": "" if step.tool == "combine" else step.part_name,
            "eia_widened": json.dumps(widened.as_record() if widened else {}),
        }
        enclosure, first = (
            Enclosure(self.log.take, task.earlier, task.answers),
            len(self.log.records),
        )
        sketch = folder / "sketch.json" if step.stage is Stage.CHECK else None
        run = partial(self._run_here, step.tool, variables, enclosure, sketch)
        try:
            self._run_step(step, given, run)
        except QgsProcessingException as problem:
            if sketch and sketch.is_file():
                self.refused[step] = sketch
            if not self._feedback.isCanceled():
                raise InputError(f"{self.title(step)}: {problem}") from None
        if self._feedback.isCanceled():
            raise CancelledError
        self._check_unchanged(values)
        made = {name: path for name, path in paths.items() if path.is_file()}
        products = {
            name: Product(path, _content(step, path), declared[name].label)
            for name, path in made.items()
        }
        products |= {SKETCH: Product(sketch, "", "")} if sketch else {}
        return Finished("", products, self._feedback.of_the_step, self.log.records[first:])

    def _check_unchanged(self, values: Mapping[str, Any]) -> None:
        """A result of an input that was edited meanwhile would be kept under the old content's key."""
        for value in values.values():
            for file in value if isinstance(value, list) else [value]:
                if isinstance(file, InputFile) and self.content(file) != content_of(
                    Place(file.path, file.layer)
                ):
                    text = tr("{path} was changed during the run. Run the assessment again.")
                    raise InputError(text.format(path=file))

    def _as_given(self, value: Any) -> Any:
        if isinstance(value, list):
            return list(map(self._as_given, value)) if len(value) > 1 else self._as_given(value[0])
        if isinstance(value, Product):
            return filtered(str(self.copy_of(value)), value.where)
        return str(value) if isinstance(value, (InputFile, Path)) else value

    def _run_step(
        self, step: Step, values: dict[str, Any], run: Callable[[dict[str, Any]], None]
    ) -> None:
        """A step that may find no building near it then gives only what it has for a boundary."""
        try:
            self._run_tool(step.tool, partial(run, values))
        except QgsProcessingException as problem:
            if not (step.may_find_nothing and isinstance(problem.__context__, NothingNearError)):
                raise
            self._feedback.pushWarning(f"{self.title(step)}: {problem}")
            if "BOUNDARY" in values:
                apart = {
                    k: v
                    for k, v in values.items()
                    if k not in ("BUILDINGS", "TARGETS", "OUTPUT_BUILDINGS")
                }
                self._run_tool(step.tool, partial(run, apart))

    def _run_tool(self, tool: str, run: Callable[[], None]) -> None:
        flags = self._tools[tool]().flags()
        in_main_thread(run) if flags & QgsProcessingAlgorithm.Flag.FlagNoThreading else run()

    def _run_here(
        self,
        tool: str,
        variables: Mapping[str, str],
        enclosure: Enclosure,
        sketch: Path | None,
        values: dict[str, Any],
    ) -> None:
        """In a context and a project of its own, so that no result depends on the project that is open."""
        project, context, scope = QgsProject(), QgsProcessingContext(), QgsExpressionContextScope()
        context.setProject(project)
        for name, value in variables.items():
            scope.setVariable(name, value)
        context.expressionContext().appendScope(scope)
        algorithm = self._tools[tool]()
        algorithm.initAlgorithm()
        algorithm.enclosure, algorithm.sketch_file = enclosure, sketch
        try:
            with remembering(self._memory):
                # QGIS's own way of running it would keep only the text of a refusal.
                algorithm.processAlgorithm(values, context, self._feedback)
        finally:
            context.temporaryLayerStore().removeAllMapLayers()


def _suffix(output: Any) -> str:
    return "tif" if isinstance(output, OutputRaster) else str(getattr(output, "suffix", "gpkg"))


def _content(step: Step, path: Path) -> str:
    """Later steps read nothing of a design's settings, so a new price leaves the maps as they are."""
    if path.suffix != ".gpkg":
        return checksum(path)
    return content_of(Place(path), with_settings=step.tool != "designbarriers")
