"""``make models``: writes the plugin's models from the tools' own parameters."""

from __future__ import annotations

from dataclasses import dataclass, field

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

start_qgis()

from eia_plugin.algorithms.common.parameters import Choice, Formula  # noqa: E402
from eia_plugin.gis.models import GROUP, MODEL_FOLDER, MODELS  # noqa: E402

Source = QgsProcessingModelChildParameterSource


@dataclass(frozen=True)
class Step:
    """A tool in a model.

    Each of the model's inputs reaches every step that has a parameter of its name, unless that
    parameter is renamed, fed, fixed or set apart here.
    """

    tool: str
    #: The inputs that the model first asks for at this step; ``INPUT=ROADS`` renames one.
    asked: str = ""
    #: Parameters that take earlier steps' outputs, each written ``tool.OUTPUT``.
    fed: dict[str, str] = field(default_factory=dict)
    #: Its outputs that are the model's, with their names.
    shown: dict[str, str] = field(default_factory=dict)
    fixed: dict[str, object] = field(default_factory=dict)
    #: The model's input without which it is left out.
    needs: str = ""
    #: Its parameters that have the name of one of the model's inputs, but another meaning.
    apart: str = ""


SITE = "BUILDINGS TARGETS BARRIERS DEM CONTOURS ZONE GROUND SPACING RADIUS REFLECTIONS"
#: What both models also ask for, under Advanced.
DETAILS = "ACCURACY CALIBRATE HOLD_SCHOOLS"
#: Beyond those that the tools themselves keep under Advanced.
ADVANCED = "BARRIERS CHAIN0 MAX_HEIGHT LANGUAGE BREAKS CRS CELL COST_PER_HOUSEHOLD MORE_TRAFFIC"
#: A first page has 16 at most. These are usually fields, in the tables, or left as they are.
ADVANCED_FOR = {
    "roadmodel": "METHOD MEDIAN SURFACE REACH SCENARIO PROJECT_NAME",
    "metromodel": "HRS_NIGHT MOTOR SOIL_VS SECONDARY_OFFSET GROUND VLZ0_SPEED WIDTH PARAPET GRADIENT",
}
LABELS = {"SOURCES": "Vent shafts and cooling towers", "MONITORING": "Results of noise monitoring"}
ROADS = {"ROADS": "prepareroads.OUTPUT", "TRAFFIC": "prepareroads.OUTPUT_TRAFFIC"}
TRACKS = {"TRACKS": "preparetracks.OUTPUT", "TRAFFIC": "preparetracks.OUTPUT_TRAFFIC"}
MEASURED = {"MEASURED": "monitoring.OUTPUT"}
FILES = {
    "OUTPUT_XLSX": "Workbook",
    "OUTPUT_HTML": "Web page",
    "OUTPUT_DOCX": "Text document",
    "OUTPUT_PROJECT": "QGIS project with the targets' sheets as an atlas",
}
NOISE = "{0}.OUTPUT {0}.OUTPUT_BUILDINGS {0}.OUTPUT_TERMS"
DESIGN = (
    "designbarriers.OUTPUT designbarriers.OUTPUT_BARRIERS designbarriers.OUTPUT_MEASURES "
    "designbarriers.OUTPUT_YEARS noisemap.OUTPUT_LINES"
)


def monitoring(prepared: str) -> Step:
    return Step(
        "monitoring",
        "INPUT=MONITORING SITES OLD_RAILWAY",
        {"SOURCES": f"{prepared}.OUTPUT", "TRAFFIC": f"{prepared}.OUTPUT_TRAFFIC"},
        needs="MONITORING",
    )


def maps(sources: dict[str, str]) -> Step:
    return Step(
        "noisemap",
        "CELL",
        sources | {"NEW_BARRIERS": "designbarriers.OUTPUT_BARRIERS"},
        {"OUTPUT_LINES": "Contour lines", "OUTPUT_DXF": "Contour lines for CAD"},
        needs="TARGETS",
        # The model's is the year to design for, which the designed walls bring with them.
        apart="SCENARIO",
    )


PLANS = {
    "roadmodel": [
        Step(
            "prepareroads",
            "INPUT=ROADS CRS PROFILE STRUCTURES BREAKS TRAFFIC MORE_TRAFFIC MIX METHOD "
            "QS_DAY QM_DAY QL_DAY QS_NIGHT QM_NIGHT QL_NIGHT PCU MIX_S MIX_M MIX_L MIX_A DAY_SHARE "
            "V_DESIGN LANES ROAD_CLASS TRUNK WIDTH MEDIAN ELEV FORM SURFACE CHAIN0 PARAPET PEAK_SHARE",
        ),
        monitoring("prepareroads"),
        Step(
            "roadnoise",
            f"{SITE} CORRIDOR {DETAILS}",
            ROADS | MEASURED,
            {
                "OUTPUT": "Noise at receptors",
                "OUTPUT_BUILDINGS": "Buildings with their worst levels",
            },
            {"TERMS_SOURCES": 5, "TERMS_RECEPTORS": 50},
        ),
        # A typical section lies in the open, and is given for every year.
        Step("section", fed=ROADS, apart="BUILDINGS BARRIERS DEM CONTOURS SCENARIO"),
        Step(
            "designbarriers",
            "MAX_HEIGHT REACH SCENARIO COST_PER_HOUSEHOLD",
            ROADS | MEASURED,
            {"OUTPUT_BARRIERS": "Designed barriers", "OUTPUT_MEASURES": "Measures by target"},
        ),
        maps(ROADS),
        Step(
            "report",
            "LANGUAGE PROJECT_NAME BASE_LAYERS",
            {
                "LAYERS": f"prepareroads.OUTPUT prepareroads.OUTPUT_TRAFFIC monitoring.OUTPUT {NOISE.format('roadnoise')} "
                f"section.OUTPUT_COMPLIANCE {DESIGN}"
            },
            FILES,
        ),
    ],
    "metromodel": [
        Step(
            "preparetracks",
            "INPUT=TRACKS CRS PROFILE STRUCTURES BREAKS SPEED FORM ELEV N_DAY N_NIGHT HRS_NIGHT LP0 LP0_SPEED "
            "TRAIN_LEN MOTOR VLZ0 VLZ0_SPEED SOIL_VS CHAIN0 TRAFFIC MORE_TRAFFIC WIDTH PARAPET GRADIENT",
            # Its own are a curve's radius, and the distance to the other track.
            apart="RADIUS SPACING",
        ),
        monitoring("preparetracks"),
        Step(
            "railnoise",
            f"{SITE} CORRIDOR {DETAILS}",
            TRACKS | MEASURED,
            {"OUTPUT": "Noise at receptors"},
        ),
        Step(
            "pointnoise",
            "SOURCES",
            MEASURED,
            {"OUTPUT": "Noise of vent shafts and cooling towers"},
            {"CORRIDOR": 50, "BOUNDARY_LIMIT": 1},
            needs="SOURCES",
            # The model's is the trains'.
            apart="TRAFFIC",
        ),
        # The model's corridor is that of noise; vibration has its own, narrower one.
        Step(
            "railvibration",
            "SOIL SECONDARY_OFFSET HOLD_SCHOOLS_VLZ",
            TRACKS,
            {"OUTPUT": "Vibration"},
            apart="CORRIDOR",
        ),
        Step("controldistance", "", TRACKS, needs="TARGETS"),
        Step("designtrack", "", TRACKS, {"OUTPUT": "Track measures"}, apart="CORRIDOR"),
        Step(
            "designbarriers",
            "",
            TRACKS | MEASURED,
            {"OUTPUT_BARRIERS": "Designed barriers", "OUTPUT_MEASURES": "Measures by target"},
            needs="TARGETS",
        ),
        maps(TRACKS),
        Step(
            "report",
            "LANGUAGE PROJECT_NAME BASE_LAYERS",
            {
                "LAYERS": f"preparetracks.OUTPUT preparetracks.OUTPUT_TRAFFIC monitoring.OUTPUT {NOISE.format('railnoise')} "
                f"{NOISE.format('pointnoise')} pointnoise.OUTPUT_SILENCERS railvibration.OUTPUT controldistance.OUTPUT "
                f"designtrack.OUTPUT designtrack.OUTPUT_LEVELS {DESIGN}"
            },
            FILES,
        ),
    ],
}


def ask(model: QgsProcessingModelAlgorithm, step: Step, own: str, name: str, first: str) -> None:
    """Give the model a copy of a tool's parameter."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{step.tool}")
    declared = next(parameter for parameter in algorithm.PARAMETERS if parameter.name == own)
    definition = QgsProcessingParameters.parameterFromVariantMap(
        algorithm.parameterDefinition(own).toVariantMap()
    )
    definition.setName(name)
    if isinstance(declared, Choice):
        words = list(declared.options)
        definition = QgsProcessingParameterEnum(
            name, declared.label, words, False, declared.default or words[0], False, True
        )
    elif isinstance(declared, Formula):
        definition.setParentLayerParameterName(first)
        definition.setMetadata({"label": [declared.gives.label, declared.gives.unit]})
    elif name == "BUILDINGS":
        definition.setFlags(definition.flags() & ~definition.Flag.FlagOptional)
    needing = [other.tool for other in PLANS[model.name()] if other.needs == name]
    needs = {"steps": needing} if needing else {}
    definition.setMetadata(definition.metadata() | {"of": [step.tool, own]} | needs)
    definition.setDescription(LABELS.get(name, definition.description()))
    if needs:
        definition.setFlags(definition.flags() | definition.Flag.FlagOptional)
    if name in f"{ADVANCED} {ADVANCED_FOR[model.name()]}".split():
        definition.setFlags(definition.flags() | definition.Flag.FlagAdvanced)
    component, count = QgsProcessingModelParameter(name), len(model.parameterComponents())
    component.setPosition(QPointF(130 + 220 * (count % 3), 40 + 55 * (count // 3)))
    model.addModelParameter(definition, component)
    model.setParameterOrder(
        [*(p.parameterName() for p in model.orderedParameters() if p.parameterName() != name), name]
    )


def renamed(step: Step) -> dict[str, str]:
    """The model's name for each parameter that it first asks for at a step."""
    return {word.split("=")[0]: word.split("=")[-1] for word in step.asked.split()}


def build(name: str, steps: list[Step]) -> QgsProcessingModelAlgorithm:
    model, first = (
        QgsProcessingModelAlgorithm(name, GROUP),
        steps[0].asked.split()[0].partition("=")[2],
    )
    model.setHelpContent({"ALG_DESC": MODELS[name][1]})
    for step in steps:
        for own, public in renamed(step).items():
            ask(model, step, own, public, first)
    for row, step in enumerate(steps):
        child = QgsProcessingModelChildAlgorithm(f"eia:{step.tool}")
        child.setChildId(step.tool)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(900, 80 + 150 * row))
        shared = {
            name: name
            for name in model.parameterComponents()
            if child.algorithm().parameterDefinition(name) and name not in step.apart.split()
        }
        for own, public in (shared | renamed(step)).items():
            child.addParameterSources(own, [Source.fromModelParameter(public)])
        for own, outputs in step.fed.items():
            child.addParameterSources(
                own, [Source.fromChildOutput(*output.split(".")) for output in outputs.split()]
            )
        for own, value in step.fixed.items():
            child.addParameterSources(own, [Source.fromStaticValue(value)])
        # The model designer wants a value for every parameter that is not optional.
        for definition in child.algorithm().parameterDefinitions():
            if (
                definition.name() not in child.parameterSources()
                and not definition.isDestination()
                and definition.defaultValue() is not None
            ):
                child.addParameterSources(
                    definition.name(), [Source.fromStaticValue(definition.defaultValue())]
                )
        outputs = {}
        for number, (own, label) in enumerate(step.shown.items()):
            outputs[own] = QgsProcessingModelOutput(own, label)
            outputs[own].setChildId(step.tool)
            outputs[own].setChildOutputName(own)
            outputs[own].setPosition(QPointF(1200, 70 + 150 * row + 45 * number))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    MODEL_FOLDER.mkdir(exist_ok=True)
    for model_name, plan in PLANS.items():
        build(model_name, plan).toFile(str(MODEL_FOLDER / f"{model_name}.model3"))
