"""The Processing tools, one file each."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingParameterDefinition

from .common.tool import Tool


def all_tools() -> list[type[Tool]]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f".{module.name}", __name__)
    own = [tool for tool in Tool.__subclasses__() if tool.__module__.startswith(__name__)]
    return sorted(own, key=lambda tool: tool.ID)


def definition_of(tool: str, name: str) -> QgsProcessingParameterDefinition:
    """A tool's parameter, for a model that passes it on."""
    (found,) = (own for own in Tool.__subclasses__() if tool == own.ID)
    return found.definition_of(next(p for p in found.PARAMETERS if p.name == name))
