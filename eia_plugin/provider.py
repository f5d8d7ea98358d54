"""The Processing provider ``eia``."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms import all_tools, definition_of
from .gis.about import FOLDER, version
from .gis.models import shipped_models
from .schema.text import tr


class EiaProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "eia"

    def name(self) -> str:
        return tr("EIA Toolbox")

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(FOLDER / "icon.svg")

    def loadAlgorithms(self) -> None:
        for tool in all_tools():
            self.addAlgorithm(tool())
        for model in shipped_models(definition_of):
            self.addAlgorithm(model)
