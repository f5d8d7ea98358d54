"""The values of a run's parameters, checked as they are read."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
)

from ...gis.compat import plain
from ...schema.log import InputError
from ...schema.parsing.values import folded
from .parameters import (
    Choice,
    Crs,
    Formula,
    Layers,
    Number,
    Numbers,
    OutputFile,
    OutputFolder,
    Parameter,
    Switch,
    Text,
    chosen_word,
)


class Values:
    def __init__(
        self, tool: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.tool, self.values, self.context = tool, values, context
        #: Those that have been read, for the run's record.
        self.settings: dict[str, Any] = {}

    def given(self, parameter: Parameter) -> bool:
        return plain(self.values.get(parameter.name)) not in (None, "", [])

    def number(self, parameter: Number) -> Any:
        """A float, an int if it is whole, or None for an optional one that is not given."""
        read = self.tool.parameterAsInt if parameter.whole else self.tool.parameterAsDouble
        value = (
            read(self.values, parameter.name, self.context)
            if self.given(parameter)
            else parameter.default
        )
        if value is not None and not parameter.least <= value <= parameter.most:
            raise InputError(self.tool.refusal(parameter, value))
        return self._noted(parameter, value)

    def numbers(self, parameter: Numbers) -> list[float]:
        text = self.tool.parameterAsString(self.values, parameter.name, self.context)
        try:
            values = sorted({float(word) for word in re.split(r"[\s,;、]+", folded(text)) if word})
        except ValueError:
            values = []
        if not values or not all(parameter.least <= value <= parameter.most for value in values):
            raise InputError(self.tool.refusal(parameter, text))
        return list(self._noted(parameter, values))

    def word(self, parameter: Choice) -> str:
        value = self.tool.parameterAsString(self.values, parameter.name, self.context)
        word = chosen_word(parameter.options, value)
        if word is None:
            raise InputError(self.tool.refusal(parameter, value))
        return str(self._noted(parameter, word))

    def switch(self, parameter: Switch) -> bool:
        return bool(
            self._noted(
                parameter, self.tool.parameterAsBoolean(self.values, parameter.name, self.context)
            )
        )

    def text(self, parameter: Text | Formula) -> str:
        value = self.tool.parameterAsString(self.values, parameter.name, self.context).strip()
        return str(self._noted(parameter, value)) if value else ""

    def path(self, parameter: OutputFile | OutputFolder) -> Path:
        return Path(self.tool.parameterAsFileOutput(self.values, parameter.name, self.context))

    def crs(self, parameter: Crs) -> QgsCoordinateReferenceSystem:
        return self.tool.parameterAsCrs(self.values, parameter.name, self.context)

    def map_layers(self, parameter: Layers) -> list[QgsMapLayer]:
        return list(self.tool.parameterAsLayerList(self.values, parameter.name, self.context))

    def _noted(self, parameter: Parameter, value: Any) -> Any:
        if value is not None:
            self.settings[parameter.name] = value
        return value
