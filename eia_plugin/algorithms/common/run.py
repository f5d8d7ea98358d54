"""One run of a tool: what joins its values, inputs and outputs to its log and its progress."""

from __future__ import annotations

import json
import re
import uuid
from collections.abc import Callable, Mapping
from dataclasses import astuple
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...gis.about import version
from ...gis.compat import plain
from ...gis.frame import Frame
from ...gis.inputs.expressions import with_expressions
from ...gis.model_runs import enclosing_run
from ...gis.outputs.destinations import Dress, dress_raster
from ...gis.outputs.writer import Features
from ...schema.guessing.listing import guess_layer
from ...schema.known import Known
from ...schema.log import CancelledError, InputError, Log, Progress, how_to_answer, open_warnings
from ...schema.records import Table
from ...schema.result import Result
from ...schema.text import tr
from ...studies.preparation.sketch.model import Sketch
from ...studies.stakes import with_line_names, with_stakes
from .guessing import ANSWERS, OUTPUT_GUESSES, Guessing, guesses_behind, in_crs, read_answers
from .inputs import Inputs
from .outputs import Outputs
from .parameters import (
    Assigned,
    Formula,
    Grid,
    Layer,
    Output,
    OutputFile,
    OutputFolder,
    OutputRaster,
    Parameter,
    is_own_file,
    members,
)
from .values import Values

#: The share of the progress bar that computing takes; writing has the rest.
_COMPUTING = 0.85


class Run(Values):
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(tool, values, context)
        self.feedback = feedback
        self.log = Log(tool.GATHERS_ERRORS, answers={})
        # An assessment tells its steps these through the context.
        variable = context.expressionContext().variable
        self.log.known = Known(
            tool.PREDICTS,
            part=str(plain(variable("eia_part")) or ""),
            widened=json.loads(plain(variable("eia_widened")) or "{}"),
        )
        model = enclosing_run(context)
        self.guessing = Guessing(self.log, context, model.enclosure() if model else tool.enclosure)
        self.results: dict[str, Any] = {}
        #: All that it was given to `write`; and what it understood of its input, for its page.
        self.made: list[Result] = []
        self.sketch = Sketch()
        self._inputs = Inputs(tool, values, context, self.progress())
        self._outputs = Outputs(tool, values, context)
        #: Tells which layers come from the same run.
        self._id = uuid.uuid4().hex

    def progress(self, start: float = 0.0, stop: float = _COMPUTING) -> Progress:
        def report(share: float) -> None:
            if QgsApplication.platform() == "qgis_process":
                # By itself it looks for Ctrl+C every 2 s, and with --json never.
                QgsApplication.processEvents()
            if self.feedback.isCanceled():
                raise CancelledError
            self.feedback.setProgress(100 * (start + share * (stop - start)))

        return report

    def read_layers(self, declared: list[Parameter]) -> None:
        self._outputs.check()
        if ANSWERS in declared and self.given(ANSWERS):
            self.guessing.answers.update(read_answers(self.values[ANSWERS.name], self.context))
        layers = [p for p in declared if isinstance(p, Layer) and (p.required or self.given(p))]
        grid = next((p for p in declared if isinstance(p, Grid) and self.given(p)), None)
        crs = next(
            (self.crs(p) for p in declared if isinstance(p, Assigned) and self.given(p)), None
        )
        self.frame = self._read(layers, grid, crs)
        self.terrain = self._inputs.terrain
        self.settings |= self._inputs.names
        # A drawing is read by its tool, in the CRS that is given.
        self.guessing.crs = self.frame.crs if self.frame.crs.isValid() or crs is None else crs
        if not self.guessing.enclosure:
            tables = [table for own in self._inputs.tables.values() for table in own]
            self.guessing.inherit(guesses_behind(tables, self.tool, self.values, self.context))

    def _read(
        self, layers: list[Layer], grid: Grid | None, crs: QgsCoordinateReferenceSystem | None
    ) -> Frame:
        """A run that gathers its errors goes on without each layer that one of them names first."""
        try:
            return self._inputs.read(layers, grid, self.log, crs)
        except InputError as error:
            self.log.refuse(error)
            names = {own.name for own in (*layers, grid) if own}
            culprit = next((w for w in re.findall("[A-Z_]+", str(error)) if w in names), None)
        if culprit is None:
            return Frame([], self.context.transformContext(), self.log)
        self._inputs = Inputs(self.tool, self.values, self.context, self.progress())
        rest = [layer for layer in layers if layer.name != culprit]
        return self._read(rest, None if grid and grid.name == culprit else grid, crs)

    @property
    def input_names(self) -> dict[str, str]:
        """The names of the files or layers that were read, by parameter."""
        return self._inputs.names

    def tables(self, parameter: Layer) -> list[Table]:
        return self._inputs.tables.get(parameter.name, [])

    def table(self, parameter: Layer) -> Table:
        return self.tables(parameter)[0]

    def own_profile(self, parameter: Layer) -> list[Table] | None:
        """The stake tables that a layer of lines was made from."""
        return self._inputs.stakes.get(parameter.name)

    def optional(self, parameter: Layer) -> Table | None:
        return next(iter(self.tables(parameter)), None)

    def with_formulas(self, parameter: Layer, formulas: list[Formula]) -> Table:
        texts = {formula.gives: text for formula in formulas if (text := self.text(formula))}
        given = members(self.values.get(parameter.name))
        is_sheet = len(given) != 1 or is_own_file(given[0])
        source = (
            None
            if is_sheet
            else self.tool.parameterAsSource(self.values, parameter.name, self.context)
        )
        scope = self.tool.createExpressionContext(self.values, self.context, source)
        return with_expressions(self.table(parameter), texts, scope, self.log)

    def write(self, *outputs: tuple[Output, Result | None]) -> None:
        """The outputs that were asked for."""
        wanted = []
        self.made += (result for _, result in outputs if result is not None)
        for output, result in outputs:
            if result is not None and (self.given(output) or not output.optional):
                result = with_stakes(result, self.log.account.prefixes)
                result = with_line_names(result, self.log.account.line_names)
                wanted.append(
                    (output, result, Features(result, output.geometry, self.frame, self.log))
                )
            else:
                self.skip(output)
        rows, done = max(sum(len(result) for _, result, _ in wanted), 1), _COMPUTING
        for output, result, features in wanted:
            share = (1 - _COMPUTING) * len(result) / rows
            writing, written = self.progress(done, done + share), self.progress(*[done + share] * 2)
            self._write(output, result, features, writing, written)
            done += share

    def _write(
        self,
        output: Output,
        result: Result,
        features: Features,
        writing: Progress,
        written: Progress,
    ) -> None:
        destination = self._outputs.write_layer(output, features, writing)
        copy = self._outputs.copy_for_later_steps(output, features, written)
        record = self.provenance(result.kind, result.attached) | {"today": result.today}
        for made in filter(None, (destination, copy)):
            self._outputs.dress(made, result, record, output.flags)
        self.results[output.name] = copy or destination

    def write_guesses(self) -> None:
        """Once all else is done: the guesses behind the results, if they were asked for."""
        self.guessing.check_answers()
        if OUTPUT_GUESSES not in self.tool.PARAMETERS or not self.given(OUTPUT_GUESSES):
            return
        self.guessing.adopt_a_crs()
        crs = self.frame.first if self.frame.first.isValid() else self.guessing.crs
        guesses, glossary = self.guessing.every(), self.tool.glossary()
        result = guess_layer(guesses, self.guessing.answers, in_crs(crs), glossary)
        features = Features(result, OUTPUT_GUESSES.geometry, self.frame, self.log)
        self._write(OUTPUT_GUESSES, result, features, *[self.progress(1.0, 1.0)] * 2)

    def skip(self, output: Parameter) -> None:
        if self.given(output):
            text = tr("{output} is not written: this run has nothing for it.")
            self.log.note(text.format(output=output.name))

    def write_file(
        self, output: OutputFile | OutputRaster, write: Callable[[Path], object]
    ) -> str | None:
        """If it was asked for. ``write`` is given a path beside the destination."""
        if output.optional and not self.given(output):
            return None
        self.results[output.name] = destination = self._outputs.write_file(output, write)
        return destination

    def claim(self, output: OutputFolder, path: Path) -> None:
        """Check, before computing, a file that an earlier run has left in an output's folder."""
        self._outputs.claim(output.name, path)

    def write_into(self, output: OutputFolder, files: Mapping[str, bytes]) -> None:
        folder = self.path(output)
        for name, data in files.items():
            self._outputs.write_to(
                output.name, str(folder / name), partial(Path.write_bytes, data=data)
            )
        self.results[output.name] = str(folder)

    def dress_raster(self, destination: str, dress: Dress) -> None:
        self._outputs.dress_with(destination, dress, dress_raster)

    def provenance(self, kind: str, attached: Mapping[str, Any] | None = None) -> dict[str, Any]:
        return {
            "format": 1,
            "kind": kind,
            "tool": self.tool.name(),
            "run": self._id,
            "version": version(),
            "settings": self.settings,
            "warnings": self.log.warnings,
            "notes": self.log.notes,
            "messages": {
                key: [message.as_record() for message in messages]
                for key, messages in self.log.messages.items()
            },
            "unverified": self.log.unverified,
            "account": [astuple(entry) for entry in self.log.account.entries],
            "guesses": self.guessing.for_its_results(),
            "attached": attached or {},
            **self.log.known.as_record(),
        }

    def keep_outputs(self) -> None:
        self.progress(1.0, 1.0)(1.0)
        self._outputs.commit()

    def discard_outputs(self) -> None:
        self._outputs.discard()

    def tell(self) -> None:
        """Say the open guesses, then the warnings, and then the notes."""
        spelled, guesses = self.tool.glossary().spelled_out, open_warnings(self.log.guesses)
        if enclosure := self.guessing.enclosure:
            enclosure.take(self.guessing.record(), self.guessing.answers, spelled)
            guesses = []
        for warning in [*guesses, *self._outputs.warnings, *self.log.other_warnings]:
            self.feedback.pushWarning(spelled(warning))
        hint = [how_to_answer()] if guesses else []
        for note in [*hint, *self.log.notes, *self.log.account.unused()]:
            self.feedback.pushInfo(spelled(note))
        if self.log.unverified:
            formulas = "; ".join(map(tr, self.log.unverified))
            self.feedback.pushInfo(
                tr("Not checked against the official texts: {list}.").format(list=formulas)
            )
