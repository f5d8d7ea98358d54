"""The Chinese catalogue, and the plugin in a QGIS whose language is Chinese."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from harness import ROOT, box, layer, road, rows_of, run, save
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

from eia_plugin.gis.models import shipped_models
from eia_plugin.methods.construction_vibration import VIBRATORS
from eia_plugin.schema.text import speaking, tr
from scripts import translations

CATALOGUE = translations.read_catalogue()
CURE = "run: make translate MERGE=--missing"
#: The symbols and units that look like words, and are the same in Chinese.
SYMBOLS = {"teq", "min", "pcu", "VLzmax"}


def is_chinese(text):
    return re.search("[\u4e00-\u9fff]", text) is not None


@pytest.fixture(scope="module")
def sources():
    return translations.source_strings()


def test_every_source_string_is_translated(sources):
    assert sorted(s for s in sources if not CATALOGUE.get(s)) == [], CURE


def test_no_entry_is_obsolete(sources):
    assert sorted(CATALOGUE.keys() - sources) == [], CURE


def test_no_entry_is_left_in_english():
    def has_words(text):
        return set(re.findall(r"[A-Z]*[a-z]{3,}", re.sub("{.*?}", "", text))) - SYMBOLS

    assert [text for text in CATALOGUE.values() if has_words(text) and not is_chinese(text)] == []


@pytest.mark.parametrize(
    "parts",
    [
        translations.placeholders,
        lambda text: set(re.findall(r"\b[A-Za-z0-9]+(?:_[A-Za-z0-9]+)+\b", text, re.ASCII)),
        lambda text: text.count("\n\n"),
    ],
    ids=["placeholders", "names of fields and parameters", "paragraphs"],
)
def test_a_translation_keeps_its_sources(parts):
    assert [s for s, text in CATALOGUE.items() if text and parts(s) != parts(text)] == []


def test_the_compiled_catalogue_is_in_step():
    with speaking("zh"):
        assert [s for s, text in CATALOGUE.items() if tr(s) != (text or s)] == [], CURE


def test_no_message_is_built_before_it_is_translated():
    assert translations.built_strings() == []


def test_built_messages_are_found(tmp_path):
    built = ['tr(f"{n} m")', 'later("a" + b)', 'tr("{}".format(n))', 'tr("a" if n else b)']
    sound = ['tr("a" "b")', 'tr("{n} m").format(n=n)', "tr(field.label)", "tr(a or b)"]
    (tmp_path / "tool.py").write_text("\n".join(built + sound), encoding="utf-8")
    assert translations.built_strings(tmp_path) == [f"tool.py:{n}" for n in (1, 2, 3, 4)]


def test_a_machine_is_accepted_under_the_name_that_is_shown():
    assert [name for name, m in VIBRATORS.items() if CATALOGUE[name] not in m.other_names] == []


def test_the_models_are_in_chinese():
    with speaking("zh"):
        models = shipped_models()
        texts = [text for m in models for text in (m.displayName(), m.group(), m.shortHelpString())]
    for model in models:
        texts += [step.description() for step in model.childAlgorithms().values()]
        for definition in model.parameterDefinitions():
            texts += filter(None, [definition.description(), definition.help()])
    assert "道路环评：从图层到报告" in texts
    assert [text for text in texts if not is_chinese(text)] == []


def test_a_models_layer_is_loaded_under_its_label(tmp_path):
    outputs = {
        "railvibration:OUTPUT": QgsProcessingOutputLayerDefinition(
            "TEMPORARY_OUTPUT", QgsProject.instance()
        ),
        "report:OUTPUT_XLSX": tmp_path / "tables.xlsx",
    }
    train = {"SPEED": "70", "N_DAY": "80", "VLZ0": "70", "VLZ0_SPEED": "70"}
    tunnel = {"FORM": "tunnel", "ELEV": "-12", "SOIL_VS": "300"}
    houses = layer((box(-5, 41, 5, 45), {"floors": 1}))
    with speaking("zh"):
        done = run("metromodel", TRACKS=road(100), BUILDINGS=houses, **train, **tunnel, **outputs)
    assert [d.name for d in done.context.layersToLoadOnCompletion().values()] == ["振动预测结果"]


@pytest.fixture(scope="module")
def chinese(tmp_path_factory):
    """``scripts/qgis_process`` in a profile of its own, set to Chinese as QGIS's options set it."""
    venv = tmp_path_factory.mktemp("chinese")
    settings = venv / "qgis" / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    for folder in (settings.parent, venv / "qgis" / "plugins", venv / "qgis" / "runtime"):
        folder.mkdir(mode=0o700, parents=True)
    settings.write_text(
        "[PythonPlugins]\neia_plugin=true\n[locale]\noverrideFlag=true\nuserLocale=zh-Hans\n"
    )
    for name in ("lib", "installed.txt"):
        (venv / name).symlink_to(Path(sys.prefix) / name)

    def command(*arguments):
        return subprocess.run(
            [ROOT / "scripts" / "qgis_process", *arguments],
            env=os.environ | {"VENV": str(venv)},
            capture_output=True,
            encoding="utf-8",
            check=False,
        )

    return command


def test_a_tools_name_and_help_are_in_chinese(chinese):
    done = chinese("help", "eia:roadnoise")
    assert done.returncode == 0, done.stderr
    for words in ("道路交通噪声 (eia:roadnoise)", "并按 GB 3096 评价", "METHOD: 预测模式"):
        assert words in done.stdout


def test_a_refusal_is_in_chinese(chinese, tmp_path):
    roads = save(road(vs_day=0), tmp_path / "roads.gpkg")
    done = chinese("run", "eia:prepareroads", "--", f"INPUT={roads}", f"OUTPUT={tmp_path}/out.gpkg")
    assert done.returncode == 1
    assert "要素 1" in done.stderr
    assert "小型车昼间车速（vs_day）的值为“0”。 有车流量的车型，其车速须大于 0。" in done.stderr


def test_a_result_is_dressed_in_chinese_and_holds_the_same_values(chinese, tmp_path):
    values = {
        "ROADS": save(road(), tmp_path / "roads.gpkg"),
        "BUILDINGS": save(layer((box(-5, 41, 5, 49), {"floors": 3})), tmp_path / "houses.gpkg"),
    }
    english = run("roadnoise", **values, OUTPUT=tmp_path / "en.gpkg").rows()
    arguments = [f"{k}={v}" for k, v in (values | {"OUTPUT": tmp_path / "zh.gpkg"}).items()]
    done = chinese("run", "eia:roadnoise", "--", *arguments)
    assert done.returncode == 0, done.stderr

    result = QgsVectorLayer(str(tmp_path / "zh.gpkg"))
    assert len(english) >= 12
    assert rows_of(result) == english
    copied = ("fid", "src_fid", "floors")
    aliases = {f.name(): f.alias() for f in result.fields() if f.name() not in copied}
    assert aliases["exc_ln"] == "夜间超标量 (dB)"
    assert [name for name, alias in aliases.items() if not is_chinese(alias)] == []
    legend = [band.label() for band in result.renderer().ranges()]
    assert {"昼间 55–60 dB", "未评价"} <= set(legend)
    assert all(map(is_chinese, legend))
