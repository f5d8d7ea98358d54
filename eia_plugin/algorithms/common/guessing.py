"""A run's answers, and the guesses behind its results: its own, and those of earlier runs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsWkbTypes,
)

from ...gis.frame import Frame
from ...gis.inputs import reader
from ...gis.inputs.files import SHEET_SUFFIXES, TEXT_SUFFIXES, cells_of
from ...gis.outputs.provenance import provenance_of
from ...gis.steps_log import Enclosure
from ...schema.field import Field
from ...schema.fields.guesses import ANSWER, GUESS_FIELDS, KEY
from ...schema.guessing.answer_tables import answers_in, one_for_each_key
from ...schema.guessing.answers import unmatched
from ...schema.guessing.guesses import Guesses
from ...schema.guessing.records import RunGuesses, as_record, guesses_in, lasting, overtaken
from ...schema.log import InputError, Log, unwatched
from ...schema.table import Table
from ...schema.text import tr
from .parameters import Layer, Output, Parameter, is_own_file, members

#: The inputs that may be results of an earlier run, though nothing else reads their records.
_MADE_EARLIER = ("INPUT", "BUILDINGS")


@dataclass(frozen=True, eq=False)
class AnswerTables(Parameter):
    """It is no `Layer`, since it is read before them all, and is no part of the scene."""

    fields: Sequence[Field] = (KEY, ANSWER)

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return Layer(self.name, self.label, several=True)._definition(label)

    def accepts(self) -> str:
        return tr("a table")


ANSWERS = AnswerTables(
    "ANSWERS",
    "Answers to guesses",
    "The guesses of an earlier run, with the answers filled in. Only key and answer are read.",
    advanced=True,
)
OUTPUT_GUESSES = Output(
    "OUTPUT_GUESSES",
    "Guesses",
    "What was inferred from a name, a pattern or a missing unit, and why. The open ones come first.",
    geometry="point",
    fields=GUESS_FIELDS,
    by_default=False,
)


def read_answers(value: Any, context: QgsProcessingContext) -> dict[str, str]:
    """The answers in the tables that a value of `ANSWERS` names, by key."""
    return one_for_each_key(pair for own in members(value) for pair in _answers(own, context))


def _answers(value: Any, context: QgsProcessingContext) -> Iterator[tuple[str, str]]:
    definition, given = ANSWERS.definition(), {ANSWERS.name: value}
    is_file = is_own_file(value)
    layer = (
        None
        if is_file
        else QgsProcessingParameters.parameterAsVectorLayer(definition, given, context)
    )
    path, sheet = (Path(value), None) if is_file else reader.file_of(layer)
    title = f"{ANSWERS.name} “{path.stem if path else layer.name() if layer else value}”"
    is_saved = layer is None or not layer.isModified()
    if path and is_saved and path.suffix.lower() in (*TEXT_SUFFIXES, *SHEET_SUFFIXES):
        sheets = cells_of(title, path, ANSWERS.fields, log := Log(gathers_errors=True, answers={}))
        for lost in (finding for finding in log.findings if finding.feature is not None):
            text = tr("{layer}: {problem} Clear its filter, so that no answer is lost.")
            raise InputError(text.format(layer=title, problem=lost.message))
        return answers_in(title, [sheets[sheet]] if sheet in sheets else sheets.values())
    source = QgsProcessingParameters.parameterAsSource(definition, given, context)
    if source is None:
        raise InputError(QgsProcessingAlgorithm.invalidSourceError(given, ANSWERS.name))
    table = reader.read_features(title, source, path, unwatched)
    return answers_in(title, [[table.headings, *table.rows]])


def guesses_behind(
    tables: Sequence[Table],
    tool: QgsProcessingAlgorithm,
    values: dict[str, Any],
    context: QgsProcessingContext,
) -> list[RunGuesses]:
    """Those in the records of the inputs that are earlier results."""
    records = [table.provenance or {} for table in tables]
    for name in (p.name for p in tool.PARAMETERS if isinstance(p, Layer)):
        if name in _MADE_EARLIER and values.get(name) and not is_own_file(values[name]):
            records.append(provenance_of(tool.parameterAsVectorLayer(values, name, context)))
    return [own for record in records for own in record.get("guesses", ())]


class Guessing:
    """What one run knows of guesses. A step of a model or an assessment has an ``enclosure``."""

    def __init__(
        self, log: Log, context: QgsProcessingContext, enclosure: Enclosure | None
    ) -> None:
        self._log, self._context, self.enclosure = log, context, enclosure
        #: The guesses of the runs that made its inputs, or of the steps before it.
        self.earlier: list[RunGuesses] = list(enclosure.earlier) if enclosure else []
        #: The CRS that the shapes of its own guesses are in.
        self.crs = QgsCoordinateReferenceSystem()
        self.answers = log.guesses.answers.given
        self.answers.update(enclosure.answers if enclosure else {})

    def inherit(self, records: Sequence[RunGuesses]) -> None:
        """Take over the guesses behind the inputs, which this run's answers cannot change."""
        self.earlier += records
        for guess in overtaken(records, self.answers):
            text = tr(
                "The answer to “{key}” comes too late: an input was made with “{taken}”. "
                "Make that input again, with the answers."
            )
            self._log.warn(text.format(key=guess.key, taken=guess.taken))

    def record(self) -> RunGuesses:
        """Its own guesses."""
        return as_record(self._log.guesses, self.crs.authid() or self.crs.toWkt())

    def for_its_results(self) -> list[RunGuesses]:
        """A step's results carry none of other steps, which may be answered while it is reused."""
        own = [{**self.record(), "asked": []}] if list(self._log.guesses) else []
        return [*([] if self.enclosure else lasting(self.earlier)), *own]

    def every(self, crs: QgsCoordinateReferenceSystem | None = None) -> Guesses:
        """The earlier guesses and its own, as points in ``crs``, or else in the run's frame."""
        target = self.crs if crs is None else crs
        frame = Frame([], self._context.transformContext(), self._log.aside())
        frame.crs, systems = target, dict[str, QgsCoordinateReferenceSystem]()

        def point(xy: Sequence[float], system: str) -> Any:
            if system not in systems:
                systems[system] = QgsCoordinateReferenceSystem(system)
            try:
                return shapely.Point(frame.move(np.array([xy], float), systems[system])[0])
            except QgsCsException:
                return None

        return guesses_in([*self.earlier, self.record()], point)

    def adopt_a_crs(self) -> None:
        """A run that has no frame of its own takes that of the first earlier run which had one."""
        systems = (QgsCoordinateReferenceSystem(record["crs"]) for record in self.earlier)
        self.crs = next((crs for crs in (self.crs, *systems) if crs.isValid()), self.crs)

    def check_answers(self) -> None:
        """Warn of each answer that had no effect. A model or an assessment does so for its steps."""
        own, earlier = self._log.guesses, guesses_in(self.earlier)
        made = {guess.key for guess in own}
        for key, refusal in own.answers.unfit.items():
            if key not in made:
                self._log.warn(refusal)
        if self.enclosure:
            return
        keys = {*own.answers.asked, *earlier.answers.asked, *(guess.key for guess in earlier)}
        for warning in unmatched(self.answers, keys):
            self._log.warn(warning)


def in_crs(crs: QgsCoordinateReferenceSystem) -> Table:
    """The origin that gives a result of new points a CRS."""
    return Table("", (), (), (), layout=reader.Layout([], crs, QgsWkbTypes.Type.Point))
