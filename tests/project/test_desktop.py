"""The plugin in QGIS's own window, on a virtual screen, in both languages.

EIA_SCREENSHOTS names a folder in which to keep the screenshots.
"""

import json
import os
import re
import shutil
import subprocess

import pytest
from harness import ROOT, bare_environment
from qgis.core import QgsApplication

CHINESE = re.compile("[\u4e00-\u9fff]")


def visit(folder, language):
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(
        "[PythonPlugins]\neia_plugin=true\nprocessing=true\n"
        f"[locale]\noverrideFlag=true\nuserLocale={language}\n"
        "[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
    )
    shutil.copytree(ROOT / "eia_plugin", profile / "python" / "plugins" / "eia_plugin")
    environment = bare_environment(folder) | {"EIA_VISIT": str(folder)}
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
    quiet = ["--nologo", "--noversioncheck", "--profiles-path", folder]
    done = subprocess.run(
        [*screen, "timeout", "400", "qgis", *quiet, "--code", ROOT / "tests" / "desktop_visit.py"],
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    if kept := os.environ.get("EIA_SCREENSHOTS"):
        shutil.copytree(folder, f"{kept}/{language}", dirs_exist_ok=True)
    assert (folder / "seen.json").is_file(), done.stdout + done.stderr
    return json.loads((folder / "seen.json").read_text("utf-8"))


@pytest.mark.parametrize("language", ["en_US", "zh-Hans"])
def test_an_assessment_by_clicking(tmp_path, language):
    seen = visit(tmp_path, language)
    assert seen["errors"] == []

    def in_its_language(text):
        return bool(text) and bool(CHINESE.search(text)) == (language == "zh-Hans")

    tools = QgsApplication.processingRegistry().providerById("eia").algorithms()
    assert set(seen["dialogs"]) == {tool.name() for tool in tools}
    for name, dialog in seen["dialogs"].items():
        assert in_its_language(dialog["title"]), name
        assert f"qgis_process run eia:{name}" in dialog["help"]
        assert 1 <= len(dialog["shown"]) <= 16, name
    noise = seen["dialogs"]["roadnoise"]
    assert {"ROADS", "BUILDINGS", "METHOD"} <= set(noise["shown"])
    assert "ALPHA" not in noise["shown"]
    assert "qs_day" in noise["help"]

    for name, run in seen["runs"].items():
        assert run["succeeded"], run["log"]
        assert all(map(in_its_language, run["layers"])), name
    for name, field in (("roadnoise", "ld"), ("railvibration", "vlz_day")):
        styled = [
            layer
            for layer in seen["runs"][name]["layers"].values()
            if field in layer["aliases"] and len(layer["legend"]) > 3
        ]
        assert styled
        assert all(in_its_language(layer["aliases"][field]) for layer in styled)
    assert all(len(a["legend"]) > 5 for a in seen["runs"]["noisemap"]["layers"].values())
    assert (tmp_path / "report.docx").stat().st_size > 100_000
    assert (tmp_path / "metro.results" / "map.qgz").is_file()
    failed = seen["failed"]
    assert "it cannot be made" in failed["log"]
    assert (failed["succeeded"], failed["layers"], list(tmp_path.glob("failed.*"))) == (
        False,
        {},
        [],
    )
