"""Models, commands and stored layers of each released version still work."""

from functools import partial

import declared
import pytest
from by_hand import add, road_level
from harness import Feedback, box, layer, line, new_context, point, rows_of, run
from jobs import JOBS, LOG
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer, QgsVectorLayer

from eia_plugin.gis.outputs.provenance import provenance_of


def in_order(old, new):
    return [name for name in new if name in old] == list(old)


def test_tools_keep_their_parameters_and_words(stored, version):
    now = declared.tools()
    assert len(stored["tools"]) == {"0.1": 25, "0.2": 27}[version]
    for name, tool in stored["tools"].items():
        parameters = now[name]["parameters"]
        assert in_order(tool["parameters"], parameters), name
        assert set(tool["outputs"]) <= set(now[name]["outputs"]), name
        # A stored model is invalid if it lacks a value that is not optional, even with a default.
        new = [
            k for k, p in parameters.items() if k not in tool["parameters"] and not p["optional"]
        ]
        assert new == [] or name.endswith("model"), (name, new)
        for key, old in tool["parameters"].items():
            new = parameters[key]
            assert new["type"] == old["type"], (name, key)
            assert new["optional"] or not old["optional"], (name, key)
            # A model stores a choice by its index.
            assert new["words"][: len(old["words"])] == old["words"], (name, key)
            assert {*old["fields"], *old["flags"]} <= {*new["fields"], *new["flags"]}, (name, key)


def test_fields_keep_their_kinds_units_choices_and_spellings(stored):
    now = declared.fields()
    assert len(stored["fields"]) > 300
    lost = [
        old
        for old in stored["fields"]
        if not any(
            new[:3] == old[:3] and in_order(old[3], new[3]) and set(old[4]) <= set(new[4])
            for new in now
        )
    ]
    assert lost == []


def run_model(path, **values):
    model, feedback = QgsProcessingModelAlgorithm(), Feedback()
    assert model.fromFile(str(path))
    assert model.validate()[0], model.validate()[1]
    outputs = {
        p.name(): "TEMPORARY_OUTPUT"
        for p in model.destinationParameterDefinitions()
        if p.type() == "sink"
    }
    way = layer((line((-1000, 0), (1000, 0)), {"CARS": 1200}))
    given = {"ROADS": way, "TRACKS": way, "BUILDINGS": layer((box(-5, 41, 5, 45), {"层数": 1}))}
    # Opened from its file, a model of 0.2 runs every step, and so needs each step's input.
    more = {
        "MONITORING": LOG.layer(),
        "SITES": layer((point(0, 190), {"id": "N1"})),
        "TARGETS": layer((box(-9, 38, 9, 49), {"name": "李家村"})),
        "SOURCES": layer((point(0, 70), {"level": 40, "ref_dist": 5})),
        "CELL": 40,
    }
    given |= {name: value for name, value in more.items() if model.parameterDefinition(name)}
    assert model.run(outputs | given | values, new_context(feedback), feedback)[1], feedback.errors


@pytest.mark.parametrize(
    ("model", "settings", "output", "field", "level"),
    [
        ("roadmodel", "QS_DAY=CARS V_DESIGN=80", "roadnoise:OUTPUT", "ld", road_level()),
        (
            "metromodel",
            "SPEED=70 N_DAY=80 FORM=tunnel ELEV=-12 SOIL_VS=300 VLZ0=85 VLZ0_SPEED=70",
            "railvibration:OUTPUT",
            "vlz_day",
            76.73,  # 85 - 8 lg(0.25 · 10.75) - 3.28 lg 41 - 0.04 · 41 + 3.09 - 1
        ),
    ],
)
def test_its_models_run(released, tmp_path, model, settings, output, field, level):
    files = {output: str(tmp_path / "levels.gpkg")} | {
        f"report:OUTPUT_{kind.upper()}": str(tmp_path / f"report.{kind}")
        for kind in ("html", "docx", "xlsx")
    }
    values = dict(setting.split("=") for setting in settings.split())
    run_model(released / "eia_plugin" / "models" / f"{model}.model3", **values, **files)
    loudest = max(row[field] for row in rows_of(QgsVectorLayer(files[output])))
    assert loudest == pytest.approx(level, abs=0.05)
    assert f"{loudest:.1f}" in (tmp_path / "report.html").read_text("utf-8")


#: The settings that give the old figures, where the manual's upgrade note lists a corrected result.
CORRECTED = {
    ("0.1", tool): {"REFLECTIONS": 0}
    for tool in ("roadnoise", "railnoise", "pointnoise", "section", "designbarriers")
}


def run_again(stored, version, tool, **changes):
    """The released version's command, in today's tool."""
    values, outputs = stored["runs"][tool].values()
    temporary = dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    return run(tool, **values | temporary | CORRECTED.get((version, tool), {}) | changes)


@pytest.mark.parametrize("tool", sorted(JOBS.keys() - {"report", "noisemap", "checkinputs"}))
def test_its_commands_give_its_fields_and_results(stored, version, tool):
    if tool not in stored["runs"]:
        pytest.skip("the tool is newer")
    outcome = run_again(stored, version, tool)
    for name, path in stored["runs"][tool]["outputs"].items():
        old, new = rows_of(QgsVectorLayer(path)), outcome.rows(name)
        assert len(new) == len(old)
        for before, after in zip(old, new):
            assert set(before) - {"fid"} <= set(after)
            numbers = {key: value for key, value in before.items() if isinstance(value, float)}
            assert {key: after[key] for key in numbers} == pytest.approx(numbers, abs=1e-3)


def output(stored, tool, name="OUTPUT"):
    return stored["runs"][tool]["outputs"][name]


def test_its_results_open_with_their_styles_and_records(stored):
    for tool, made in stored["runs"].items():
        for path in made["outputs"].values():
            opened = (QgsRasterLayer if path.endswith(".tif") else QgsVectorLayer)(path)
            record = provenance_of(opened)
            assert (record["format"], record["tool"]) == (1, tool)


@pytest.mark.parametrize(
    ("maker", "made", "tool", "parameter", "field"),
    [
        ("prepareroads", "OUTPUT", "roadnoise", "ROADS", "ld"),
        ("prepareroads", "OUTPUT", "airquality", "ROADS", "co"),
        ("preparetracks", "OUTPUT", "railvibration", "TRACKS", "vlz_day"),
        ("receptors", "OUTPUT", "railnoise", "RECEPTORS", "ld"),
        ("roadnoise", "OUTPUT", "roadnoise", "RECEPTORS", "ld"),
        ("monitoring", "OUTPUT_RECEPTORS", "roadnoise", "RECEPTORS", "ld_total"),
        ("designbarriers", "OUTPUT_BARRIERS", "roadnoise", "BARRIERS", "ld"),
        ("designtrack", "OUTPUT", "railvibration", "TREATMENT", "vlz_day"),
    ],
)
def test_its_layers_go_into_the_tools(stored, version, maker, made, tool, parameter, field):
    """They give what the same layer gives when it is made now."""
    again = partial(run_again, stored, version)
    old = again(tool, **{parameter: output(stored, maker, made)})
    new = again(tool, **{parameter: again(maker).layer(made)})
    assert any(old.column(field))
    assert old.column(field) == pytest.approx(new.column(field), abs=1e-3)
    assert len(old.warnings.splitlines()) == len(new.warnings.splitlines()), old.warnings


def test_its_results_add_up_and_reach_a_report(stored, tmp_path):
    parts = [output(stored, tool) for tool in ("roadnoise", "railnoise")]
    levels = [rows_of(QgsVectorLayer(path))[0]["ld"] for path in parts]
    assert run("combine", LAYERS=parts).column("ld")[0] == pytest.approx(add(*levels))
    layers = [
        path
        for tool, made in stored["runs"].items()
        for name, path in made["outputs"].items()
        if tool not in ("checkinputs", "receptors") and name != "OUTPUT_RECEPTORS"
    ]
    run("report", LAYERS=layers, LANGUAGE="en", MAPS=False, OUTPUT_HTML=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    vibration = rows_of(QgsVectorLayer(output(stored, "railvibration")))[0]["vlz_day"]
    assert [level for level in (*levels, vibration) if f"{level:.1f}" not in page] == []
