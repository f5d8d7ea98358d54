"""The models that come with the plugin."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm

from ..schema.text import later, tr
from .about import FOLDER

MODEL_FOLDER = FOLDER / "models"
GROUP = later("7 Models")
#: Each model's id, which is its file's name, with its title and its purpose.
MODELS = {
    "roadmodel": (
        later("Road assessment, from layers to report"),
        later("Prepares the roads, predicts their noise, designs barriers and writes the report."),
    ),
    "metromodel": (
        later("Metro assessment, from layers to report"),
        later(
            "Prepares the tracks, predicts noise and vibration, designs the track and writes the report."
        ),
    ),
}


class _Shipped(QgsProcessingModelAlgorithm):
    """A model's name is its id; the toolbox shows a title in its place."""

    def displayName(self) -> str:
        return tr(MODELS[self.name()][0])

    def createInstance(self) -> QgsProcessingModelAlgorithm:
        return _load(self.name())


def _load(name: str) -> QgsProcessingModelAlgorithm:
    model = _Shipped()
    model.fromFile(str(MODEL_FOLDER / f"{name}.model3"))
    model.setGroup(tr(GROUP))
    model.setHelpContent({"ALG_DESC": tr(MODELS[name][1])})
    for definition in model.parameterDefinitions():
        label, unit = definition.metadata().get("label", [definition.description(), ""])
        definition.setDescription(f"{tr(label)} ({tr(unit)})" if unit else tr(label))
        definition.setHelp(tr(definition.help()))
    return model


def shipped_models() -> list[QgsProcessingModelAlgorithm]:
    return [_load(name) for name in MODELS if (MODEL_FOLDER / f"{name}.model3").is_file()]
