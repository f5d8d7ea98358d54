"""``make models``: writes the plugin's models from the steps of an assessment of one part.

The graph says what feeds each step and which values reach it. A `Model` adds only what its dialog
asks for and shows.
"""

from __future__ import annotations

import tempfile
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameters,
)
from qgis.PyQt.QtCore import QPointF

from scripts.headless import start_qgis

if __name__ == "__main__":
    start_qgis()

from eia_plugin.algorithms import all_tools
from eia_plugin.algorithms.common.parameters import Choice, Destination, Formula, Parameter
from eia_plugin.assessment.file import Assessment, Part
from eia_plugin.assessment.graph import steps_of
from eia_plugin.assessment.steps import Given, Output, Step
from eia_plugin.gis.models import GROUP, MODEL_FOLDER, MODELS

Source = QgsProcessingModelChildParameterSource


@dataclass(frozen=True)
class Model:
    kind: str
    #: Its inputs in their order, by the assessment's keys.
    asked: str
    #: Those that go under Advanced, though their tools show them. A first page has 16 at most.
    advanced: str
    #: By tool: the outputs that are the model's, with their names.
    shown: Mapping[str, Mapping[str, str]]
    #: By input: the tools that are left out when it is not given.
    needed_by: Mapping[str, Collection[str]]
    #: A model has no way to sum sources, or to widen its corridor.
    without: Collection[str] = ("receptors", "combine")
    #: By tool: its parameters that keep their own defaults, since the model's input always has a value.
    apart: Mapping[str, Collection[str]] = field(default_factory=dict)


_SITE = (
    "MONITORING SITES OLD_RAILWAY BUILDINGS TARGETS BARRIERS DEM CONTOURS ZONE GROUND SPACING RADIUS "
    "REFLECTIONS CORRIDOR ACCURACY CALIBRATE HOLD_SCHOOLS RECEPTORS FOLIAGE GROUND_AREAS ZONES"
)
_ADVANCED = (
    "BARRIERS CHAIN0 MAX_HEIGHT LANGUAGE BREAKS CRS CELL COST_PER_HOUSEHOLD MORE_TRAFFIC RECEPTORS"
)
_LABELS = {"SOURCES": "Vent shafts and cooling towers", "MONITORING": "Results of noise monitoring"}
_SHOWN = {
    "designbarriers": {
        "OUTPUT_BARRIERS": "Designed barriers",
        "OUTPUT_MEASURES": "Measures by target",
    },
    "noisemap": {"OUTPUT_LINES": "Contour lines", "OUTPUT_DXF": "Contour lines for CAD"},
    "report": {
        "OUTPUT_XLSX": "Workbook",
        "OUTPUT_HTML": "Web page",
        "OUTPUT_DOCX": "Text document",
        "OUTPUT_PROJECT": "QGIS project with the targets' sheets as an atlas",
        # As the last step, it knows those of all the others.
        "OUTPUT_GUESSES": "Guesses",
    },
}
PLANS = {
    "roadmodel": Model(
        "road",
        "ROADS CRS PROFILE STRUCTURES BREAKS TRAFFIC MORE_TRAFFIC MIX METHOD "
        "QS_DAY QM_DAY QL_DAY QS_NIGHT QM_NIGHT QL_NIGHT PCU MIX_S MIX_M MIX_L MIX_A DAY_SHARE "
        "V_DESIGN LANES ROAD_CLASS TRUNK WIDTH MEDIAN ELEV FORM SURFACE CHAIN0 PARAPET PEAK_SHARE "
        f"{_SITE} MAX_HEIGHT REACH SCENARIO COST_PER_HOUSEHOLD CELL LANGUAGE PROJECT_NAME BASE_LAYERS "
        "ANSWERS",
        f"{_ADVANCED} METHOD MEDIAN SURFACE REACH SCENARIO PROJECT_NAME",
        {
            "roadnoise": {
                "OUTPUT": "Noise at receptors",
                "OUTPUT_BUILDINGS": "Buildings with their worst levels",
            },
            **_SHOWN,
        },
        {"MONITORING": ["monitoring"], "TARGETS": ["noisemap"]},
    ),
    "metromodel": Model(
        "rail",
        "TRACKS CRS PROFILE STRUCTURES BREAKS SPEED FORM ELEV N_DAY N_NIGHT HRS_NIGHT LP0 LP0_SPEED "
        "TRAIN_LEN MOTOR VLZ0 VLZ0_SPEED SOIL_VS CHAIN0 TRAFFIC MORE_TRAFFIC WIDTH PARAPET GRADIENT "
        f"{_SITE} SOURCES SOIL SECONDARY_OFFSET HOLD_SCHOOLS_VLZ CELL LANGUAGE PROJECT_NAME BASE_LAYERS "
        "ANSWERS",
        f"{_ADVANCED} HRS_NIGHT MOTOR SOIL_VS SECONDARY_OFFSET GROUND VLZ0_SPEED WIDTH PARAPET GRADIENT",
        {
            "railnoise": {"OUTPUT": "Noise at receptors"},
            "pointnoise": {"OUTPUT": "Noise of vent shafts and cooling towers"},
            "railvibration": {"OUTPUT": "Vibration"},
            "designtrack": {"OUTPUT": "Track measures"},
            **_SHOWN,
        },
        {
            "MONITORING": ["monitoring"],
            "SOURCES": ["pointnoise"],
            "TARGETS": ["controldistance", "designbarriers", "noisemap"],
        },
        without=("receptors", "combine", "section"),
        apart=dict.fromkeys(("pointnoise", "railvibration", "designtrack"), ("CORRIDOR",)),
    ),
}


def inputs_of(tool: str) -> dict[str, Parameter]:
    (found,) = (own for own in all_tools() if tool == own.ID)
    return {p.name: p for p in found.PARAMETERS if not isinstance(p, Destination)}


def ask(model: QgsProcessingModelAlgorithm, plan: Model, steps: list[Step], name: str) -> None:
    """Give the model a copy of the parameter that a key sets; a noise tool's, if one has it."""
    tool, declared = next(
        (step.tool, parameter)
        for step in sorted(
            steps, key=lambda s: (not s.tool.endswith("noise"), s.tool == "pointnoise")
        )
        for parameter in inputs_of(step.tool).values()
        if name in step.keys_of(parameter.name)
    )
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{tool}")
    stored = algorithm.parameterDefinition(declared.name).toVariantMap()
    definition = QgsProcessingParameters.parameterFromVariantMap(stored)
    definition.setName(name)
    if isinstance(declared, Choice):
        words = list(declared.options)
        is_optional = bool(definition.flags() & definition.Flag.FlagOptional)
        definition = QgsProcessingParameterEnum(
            name, declared.label, words, False, declared.default or words[0], is_optional, True
        )
    elif isinstance(declared, Formula):
        definition.setParentLayerParameterName(plan.asked.split()[0])
        definition.setMetadata({"label": [declared.gives.label, declared.gives.unit]})
    elif name == "BUILDINGS":
        definition.setFlags(definition.flags() & ~definition.Flag.FlagOptional)
    needs = {"steps": list(plan.needed_by[name])} if name in plan.needed_by else {}
    definition.setMetadata(definition.metadata() | {"of": [tool, declared.name]} | needs)
    definition.setDescription(_LABELS.get(name, definition.description()))
    if needs:
        definition.setFlags(definition.flags() | definition.Flag.FlagOptional)
    if name in plan.advanced.split() or declared.advanced:
        definition.setFlags(definition.flags() | definition.Flag.FlagAdvanced)
    component, count = QgsProcessingModelParameter(name), len(model.parameterComponents())
    component.setPosition(QPointF(130 + 220 * (count % 3), 40 + 55 * (count // 3)))
    model.addModelParameter(definition, component)


def sources_of(plan: Model, step: Step, parameter: Parameter, default: Any) -> list[Any]:
    """Where a step's parameter comes from, in the graph's order of precedence."""

    def source(own: Output | Given) -> Any:
        if isinstance(own, Given):
            return Source.fromModelParameter(own.key)
        return own.step.tool not in plan.without and Source.fromChildOutput(own.step.tool, own.name)

    name = parameter.name
    keys = () if name in plan.apart.get(step.tool, ()) else step.keys_of(name)
    asked = [Source.fromModelParameter(key) for key in keys if key in plan.asked.split()]
    supplied = [step.supplied[key] for key in keys if key in step.supplied]
    found = asked[:1] or list(filter(None, map(source, step.fed.get(name, supplied))))
    value = step.usual.get(name, default)
    if isinstance(parameter, Choice) and name in step.usual:
        value = list(parameter.options).index(value)
    # The model designer wants a value for every parameter that is not optional.
    return found or ([] if value is None else [Source.fromStaticValue(value)])


def child_of(plan: Model, step: Step, row: int) -> QgsProcessingModelChildAlgorithm:
    child = QgsProcessingModelChildAlgorithm(f"eia:{step.tool}")
    child.setChildId(step.tool)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(QPointF(900, 80 + 150 * row))
    for name, parameter in inputs_of(step.tool).items():
        default = child.algorithm().parameterDefinition(name).defaultValue()
        if sources := sources_of(plan, step, parameter, default):
            child.addParameterSources(name, sources)
    outputs = {}
    for number, (own, label) in enumerate(plan.shown.get(step.tool, {}).items()):
        outputs[own] = QgsProcessingModelOutput(own, label)
        outputs[own].setChildId(step.tool)
        outputs[own].setChildOutputName(own)
        outputs[own].setPosition(QPointF(1200, 70 + 150 * row + 45 * number))
    child.setModelOutputs(outputs)
    return child


def build(name: str, plan: Model) -> QgsProcessingModelAlgorithm:
    given = dict.fromkeys(plan.asked.split(), "given")
    steps = steps_of(Assessment("", given, [Part(plan.kind, plan.kind)]))
    steps = [step for step in steps if step.tool not in plan.without]
    model = QgsProcessingModelAlgorithm(name, GROUP)
    model.setHelpContent({"ALG_DESC": MODELS[name][1]})
    for key in given:
        ask(model, plan, steps, key)
    model.setParameterOrder(list(given))
    for row, step in enumerate(steps):
        model.addChildAlgorithm(child_of(plan, step, row))
    model.updateDestinationParameters()
    return model


def file_text(name: str) -> str:
    """A model's file, with its attributes in order. Qt shuffles them anew in each process."""
    with tempfile.TemporaryDirectory() as folder:
        build(name, PLANS[name]).toFile(path := str(Path(folder) / "model"))
        root = ElementTree.parse(path).getroot()
    for element in root.iter():
        element.attrib = dict(sorted(element.attrib.items()))
    return f"<!DOCTYPE model>\n{ElementTree.tostring(root, encoding='unicode')}\n"


if __name__ == "__main__":
    for model_name in PLANS:
        (MODEL_FOLDER / f"{model_name}.model3").write_text(file_text(model_name), "utf-8")
