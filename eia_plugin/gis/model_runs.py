"""What a run of one of the plugin's models shares with the tools that are its steps."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from .outputs.staging import Staging
from .steps_log import Enclosure, StepsLog

#: QGIS passes a model's variables on to its steps, in whichever thread they run.
_VARIABLE = "eia_model_run"


@dataclass
class ModelRun:
    #: The steps write the model's outputs into this, and the model swaps them in at its end.
    staging: Staging
    #: For each copy of an output that later steps read, the output's own destination.
    destinations: dict[str, str] = field(default_factory=dict)
    #: Why steps have failed. QGIS loses the exception of a step that runs in the main thread.
    failures: list[str] = field(default_factory=list)
    log: StepsLog | None = None

    def enclosure(self) -> Enclosure | None:
        """What the next step is given."""
        return None if self.log is None else Enclosure(self.log.take, self.log.records)


_RUNNING: dict[str, ModelRun] = {}


@contextmanager
def running(
    model: QgsProcessingModelAlgorithm, staging: Staging, log: StepsLog | None = None
) -> Iterator[ModelRun]:
    """Within this block, the model's steps find its run by `enclosing_run`."""
    key = uuid.uuid4().hex
    model.setVariables({**model.variables(), _VARIABLE: key})
    _RUNNING[key] = ModelRun(staging, log=log)
    try:
        yield _RUNNING[key]
    finally:
        del _RUNNING[key]


def enclosing_run(context: QgsProcessingContext) -> ModelRun | None:
    """The run of the model that a tool is a step of, if it is one of the plugin's own."""
    return _RUNNING.get(str(context.expressionContext().variable(_VARIABLE)))
