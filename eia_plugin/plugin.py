"""The plugin, which only registers the Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .gis.dependencies import require_libraries
from .gis.translation import load_translations


class EiaPlugin:
    def __init__(self) -> None:
        self.provider: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            load_translations()
            require_libraries()
            from .provider import EiaProvider

            self.provider = EiaProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            # The models find their tools only once the provider is registered.
            self.provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
