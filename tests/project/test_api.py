"""The names for notebooks, in an interpreter that cannot import QGIS."""

import re
import subprocess
import sys

import pytest
from by_hand import road_level
from harness import ROOT, line, point

from eia_plugin import api


def test_the_manuals_example_prints_what_it_says():
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.S)
    barred = "import sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None)\n"
    printed = subprocess.check_output([sys.executable, "-c", barred + code], cwd=ROOT, text=True)
    assert printed.strip() == code.rpartition("# ")[2].strip() == f"{road_level():.1f} dB []"


def test_vibration_over_a_tunnel():
    train = {"speed": 70, "n_day": 80, "vlz0": 85, "vlz0_speed": 70}
    tunnel = {"form": "tunnel", "elev": -12, "soil_vs": 300}
    tracks = api.TrackInput(api.layer("tracks", [(line((-500, 0), (500, 0)), train | tunnel)]))
    where = api.TargetInput(receptors=api.layer("points", [(point(0, 41), {})]))
    levels = api.columns(api.rail_vibration(tracks, where, api.SecondaryInput(), api.Log()))
    # 85 - 8 lg(0.25 · 10.75) - 3.28 lg 41 - 0.04 · 41 + 3.09
    assert levels["vlz_day"] == pytest.approx([77.73], abs=0.05)
