"""One run of an assessment: its steps, what has changed, and its folder of results."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...assessment import results as outcome
from ...assessment.cache import Product, StepCache, checksum, digest_of
from ...assessment.changes import SUMMED_UP, Outcome, Summary, changes, sentences, summary_of
from ...assessment.graph import CHECKING
from ...assessment.steps import Output, Stage, Step
from ...assessment.updating import Update
from ...assessment.values import Catalogue, Plan
from ...gis.about import FOLDER
from ...gis.outputs.geopackage import add_layer
from ...gis.outputs.places import Place
from ...gis.outputs.swapping import finish_interrupted
from ...gis.outputs.workspaces import held_alone
from ...gis.steps_log import StepsLog
from ...reading.cad.references import references_of
from ...schema.fields.changes import CHANGE_FIELDS
from ...schema.guessing.records import guesses_in
from ...schema.log import CancelledError, InputError, Log
from ...schema.memory import forget_unused
from ...schema.text import later, tr
from ..common.guessing import Guessing
from .check_page import CheckPage
from .guesses import check_filled_in, published_guesses
from .publishing import ResultsFolder
from .worker import ToolWorker

_CODE = (".py", ".ts", ".xml", ".html", ".css", ".js", ".txt")


@cache
def _code() -> str:
    """The digest of the plugin itself, so that a step of any other version is stale."""
    files = sorted(p for p in FOLDER.rglob("*") if p.suffix in _CODE)
    return digest_of(
        sorted([path.relative_to(FOLDER).as_posix(), checksum(path)] for path in files)
    )


def assess(
    file: Path,
    plans: Mapping[str, Plan],
    catalogue: Catalogue,
    until: Stage,
    feedback: QgsProcessingFeedback,
    log: Log,
    guessing: Guessing,
) -> Update:
    """Bring the results beside an assessment's file up to date. The first plan is the chosen one."""
    folder = results_folder(file)
    inputs = [
        (name, Place(own.path.resolve(), own.layer))
        for p in plans.values()
        for name, own in p.files()
    ]
    inputs += [
        (name, Place(path))
        for name, own in dict.fromkeys(inputs)
        for path in references_of(own.path)
    ]
    steps = QgsProcessingMultiStepFeedback(
        sum(len(plan.steps) for plan in plans.values()) + 1, feedback
    )
    with _alone_in(folder), _scratch() as scratch, ExitStack() as leaving:
        for said in finish_interrupted([folder, *{place.path.parent for _, place in inputs}]):
            log.warn(said)
        memory = folder / outcome.CACHE / "memory"
        worker = ToolWorker(scratch, memory / _code(), steps)
        store = StepCache(folder / outcome.CACHE / "steps")
        update = Update(worker, store, catalogue, _code())
        results = ResultsFolder(folder, [("INPUT", Place(file)), *inputs], worker, log)
        sheet = outcome.SHEET_OF_GUESSES
        check_filled_in(folder / sheet, results.is_edited(sheet), list(plans.values()))
        name = next(iter(plans.values())).assessment.name
        page = CheckPage(file, name, log, guessing, _code())
        run = _Run(plans, update, worker, results, steps, log, guessing, page)
        leaving.callback(_pass_on, worker.log, log)
        guessing.earlier = worker.log.records
        for answers in (own for plan in plans.values() for own in plan.answers.values()):
            guessing.answers.update(answers)
        if until is Stage.CHECK:
            run.check()
        elif run.bring_up_to_date(until) is Stage.REPORT:
            # The last run's steps stay too, so that an edit can be taken back at no cost.
            store.keep_only([*update.keys, *results.state.steps])
            for other in [own for own in memory.glob("*") if own.name != _code()]:
                shutil.rmtree(other, ignore_errors=True)
            forget_unused(memory / _code())
    return update


def _pass_on(said: StepsLog, log: Log) -> None:
    """What the steps had to say, which was held back so that their open guesses come first."""
    if guesses_in(said.records).open:
        text = tr(
            "To settle an open guess, put its key and the answer under “answers” in the assessment's "
            "file. Or fill in a copy of {sheet}, and name that as ANSWERS."
        )
        log.note(text.format(sheet=outcome.SHEET_OF_GUESSES))
    for warning in said.warnings:
        log.warn(warning)
    for note in said.notes:
        log.note(note)


def results_folder(file: Path) -> Path:
    """It is named for the file, so that no name from within the file becomes a path."""
    return file.with_name(f"{file.stem}.results")


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    cache = folder / outcome.CACHE
    try:
        if cache.is_file():
            cache.unlink()
        cache.mkdir(parents=True, exist_ok=True)
        with held_alone(cache / "lock") as is_alone:
            if not is_alone:
                text = tr("Another run is bringing {path} up to date. Wait until it has finished.")
                raise InputError(text.format(path=folder))
            yield
    except OSError as problem:
        text = tr("{problem}. The earlier results are unchanged.")
        raise InputError(text.format(problem=problem)) from None


@contextmanager
def _scratch() -> Iterator[Path]:
    folder = Path(QgsProcessingUtils.tempFolder()).resolve() / f"eia-{uuid.uuid4().hex[:8]}"
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


class _Run:
    def __init__(
        self,
        plans: Mapping[str, Plan],
        update: Update,
        worker: ToolWorker,
        folder: ResultsFolder,
        feedback: QgsProcessingMultiStepFeedback,
        log: Log,
        guessing: Guessing,
        page: CheckPage,
    ) -> None:
        self._guessing, self._page = guessing, page
        self._plans, self._update, self._worker = plans, update, worker
        self._folder, self._feedback, self._log = folder, feedback, log
        self._option, self._chosen = next(iter(plans.items()))
        has_several = {"part": len(self._chosen.assessment.parts) > 1, "option": len(plans) > 1}
        self._marks = [mark for mark, is_needed in has_several.items() if is_needed]
        #: Each step with its plan, stage by stage.
        self._steps = sorted(
            ((plan, step) for plan in plans.values() for step in plan.steps),
            key=lambda own: own[1].stage,
        )

    def check(self) -> None:
        self._folder.check_replaceable([outcome.CHECK, outcome.SHEET_OF_GUESSES, outcome.PAGE])
        if refusal := self._read_all_that_can_be():
            self._folder.publish_page(self._drawn(is_whole=False))
            text = tr("{refusal}\nWhat could be read is shown in {page}.")
            raise InputError(text.format(refusal=refusal, page=self._folder.path / outcome.PAGE))
        results = self._results(Stage.CHECK)
        if results:
            guesses = self._guesses(Stage.CHECK)
            self._folder.publish_check([*results, *guesses], self._marks, self._drawn())
        for own in (own for own in results if own.name == "problems"):
            problems = self._worker.table(own.product)
            for row in (dict(zip(problems.headings, row)) for row in problems.rows):
                if row["severity"] == "error":
                    self._log.warn(
                        ": ".join(filter(None, [own.step.part_name, row["layer"], row["problem"]]))
                    )

    def _read_all_that_can_be(self) -> InputError | None:
        """Do the steps of the check, and give the first refusal. It stops only the steps that it feeds."""
        stopped, refusals = set[Step](), []
        for plan, step in self._steps:
            fed = (own for v in plan.values[step].values() if isinstance(v, list) for own in v)
            is_starved = any(isinstance(own, Output) and own.step in stopped for own in fed)
            if is_starved and step.tool != CHECKING:
                stopped.add(step)
                continue
            try:
                self._do([(plan, step)])
            except InputError as refusal:
                stopped.add(step)
                refusals.append(refusal)
                if is_starved:
                    # That it has nothing to check follows from the first refusal.
                    self._worker.refused.pop(step, None)
        return next(iter(refusals), None)

    def _drawn(self, is_whole: bool = True) -> Path | None:
        """The page of what was read, unless the folder has it already."""
        sketches = []
        for option, plan in self._plans.items():
            for step in plan.steps:
                product = self._update.product(Output(step, outcome.SKETCH))
                if path := product.path if product else self._worker.refused.get(step):
                    sketches.append(("" if plan is self._chosen else option, path))
        if is_whole:
            self._guessing.check_answers()
        shown, glossary = self._folder.path / outcome.PAGE, self._worker.glossary(CHECKING)
        if (page := self._page.drawn(sketches, shown, glossary)) is None:
            return None
        (path := self._worker.new_folder() / outcome.PAGE).write_bytes(page)
        return path

    def bring_up_to_date(self, until: Stage) -> Stage:
        """Gives the stage that the results reach: all of them, if the later steps are not stale."""
        self._folder.check_replaceable([*outcome.FILES, outcome.PAGE])
        state = self._folder.state
        (report,) = (step for step in self._chosen.steps if step.tool == "report")
        self._do([own for own in self._steps if own[1].stage <= until and own[1] is not report])
        later_steps = [own for own in self._steps if own[1].stage > until or own[1] is report]
        is_current = all(self._update.is_up_to_date(*own) for own in later_steps)
        # The workbook says what changed since the run before it, so only the last one will do again.
        is_current = is_current and self._key_of(report) == state.report
        reached = Stage.REPORT if is_current else until
        summary = state.summary if is_current else self._summary(reached)
        changed = list(changes(state.summary, summary))
        if until is Stage.REPORT:
            more = None if is_current else [self._as_layer(changed)] * bool(state.summary)
            self._do([(self._chosen, report)], more)
        results = [*self._results(reached), *self._guesses(reached)]
        key = outcome.key_of(results, self._marks, self._chosen.assessment.name)
        page = self._drawn()
        if self._folder.holds(key):
            self._folder.publish_page(page)
        else:
            report_key = self._key_of(report) if reached is Stage.REPORT else ""
            new = outcome.State(
                key, {}, report_key, self._update.keys, {**state.summary, **summary}
            )
            self._folder.publish(results, self._marks, self._chosen.assessment.name, new, page)
        self._say_how_wide()
        for line in sentences(changed) if state.summary else ():
            self._log.note(line)
        return reached

    def _do(
        self, steps: Sequence[tuple[Plan, Step]], more: Sequence[Product] | None = None
    ) -> None:
        for plan, step in steps:
            if self._feedback.isCanceled():
                raise CancelledError
            self._feedback.setCurrentStep(self._steps.index((plan, step)))
            self._update.bring_up_to_date(plan, step, more)

    def _results(self, until: Stage) -> list[outcome.Published]:
        return [
            own
            for option, plan in self._plans.items()
            for own in outcome.published(
                self._update, [s for s in plan.steps if s.stage <= until], option
            )
            if own.step.tool != CHECKING or until is Stage.CHECK
        ]

    def _key_of(self, step: Step) -> str:
        finished = self._update.finished.get(step)
        return finished.key if finished else ""

    def _guesses(self, until: Stage) -> list[outcome.Published]:
        """Those behind the results, which may be of later steps than were asked for."""
        for _, step in self._steps:
            if step.stage <= until and (finished := self._update.finished.get(step)):
                self._worker.tell_guesses(step, finished)
        return published_guesses(self._guessing, self._worker.new_folder(), self._option)

    def _summary(self, until: Stage) -> Summary:
        outcomes = [
            Outcome(
                own.name,
                self._worker.table(own.product),
                own.step.part_name * (own.step.parts[0].kind == "construction"),
                own.step.part_name * ("part" in self._marks),
            )
            for own in self._results(min(until, Stage.MEASURES))
            if own.option == self._option and own.name in SUMMED_UP
        ]
        return summary_of(outcomes, until >= Stage.MEASURES)

    def _as_layer(self, changed: Sequence[Sequence[str]]) -> Product:
        path, names = self._worker.new_folder() / "changes.gpkg", [f.name for f in CHANGE_FIELDS]
        rows = [(QgsGeometry(), dict(zip(names, row))) for row in changed]
        plain, nowhere = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        add_layer(path, "changes", dict.fromkeys(names, str), plain, nowhere, rows)
        return Product(path, "", later("What changed since the last run"))

    def _say_how_wide(self) -> None:
        for step in self._chosen.steps:
            widened = self._update.widenings.get(step)
            if widened and step.tool in ("roadnoise", "railnoise"):
                say = self._log.note if widened.reached else self._log.warn
                say(f"{step.part_name}: {widened.sentence()}")
