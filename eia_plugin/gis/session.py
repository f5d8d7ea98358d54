"""What a tool asks of the QGIS that it runs in: running other tools, and opening a project."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, Qt, QThread, QTimer, pyqtSignal, pyqtSlot

from ..schema.log import CancelledError
from ..schema.text import tr

#: Runs a tool with its parameters, each of which has one value or several.
Runner = Callable[[str, dict[str, list[str]]], None]


class SaidOnce(QgsProcessingMultiStepFeedback):
    """For the steps of a model, which each find the same things to say of the same layers."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self._said: set[str] = set()

    def pushInfo(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            super().pushInfo(text)

    def pushWarning(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            super().pushWarning(text)


def cancelled() -> dict[str, Any]:
    """The results of a run that was cancelled. A shell would take an exit status of 0 for success."""
    if QgsApplication.platform() == "qgis_process":
        raise QgsProcessingException(tr("The run was cancelled, and no output is changed."))
    return {}


class _Errand(QObject):
    """Some work, which lives in the main thread."""

    asked = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work, self.problems = work, list[BaseException]()
        self.moveToThread(QgsApplication.instance().thread())
        self.asked.connect(self._do, Qt.ConnectionType.BlockingQueuedConnection)

    @pyqtSlot()
    def _do(self) -> None:
        try:
            self._work()
        except BaseException as problem:
            self.problems.append(problem)


def in_main_thread(work: Callable[[], object]) -> None:
    """Do what only the main thread may, such as drawing a layout, and wait for it."""
    if QThread.currentThread() == QgsApplication.instance().thread():
        work()
        return
    errand = _Errand(work)
    errand.asked.emit()
    problems = errand.problems
    errand.deleteLater()
    for problem in problems:
        raise problem


def tool_runner(runs: int, feedback: QgsProcessingFeedback) -> Runner:
    """Each of so many runs takes one step of the progress bar, and a last step is left over."""
    steps = QgsProcessingMultiStepFeedback(runs + 1, feedback)
    numbers, scratch = count(), QgsProject()

    def run(tool: str, values: dict[str, list[str]]) -> None:
        steps.setCurrentStep(next(numbers))
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{tool}")
        steps.setProgressText(algorithm.displayName())
        context = QgsProcessingContext()
        context.setProject(scratch)
        given = {name: each if len(each) > 1 else each[0] for name, each in values.items()}
        algorithm.run(given, context, steps, {}, False)
        if feedback.isCanceled():
            raise CancelledError

    return run


def open_when_done(project: Path) -> None:
    """If QGIS has a window."""
    if qgis.utils.iface is not None:
        QTimer.singleShot(500, partial(_open, str(project)))


def _open(project: str) -> None:
    """QGIS first asks whether to save the project that is open."""
    if qgis.utils.iface.newProject(True):
        qgis.utils.iface.addProject(project)
