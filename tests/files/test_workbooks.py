"""Workbooks are read as Excel shows them, without lxml, and without holding the file."""

import datetime
import os
import subprocess
import sys

import pytest
from sheets import workbook

from eia_plugin.gis.inputs.workbooks import read_workbook
from eia_plugin.schema.log import InputError, Log


def test_cells_as_excel_shows_them(tmp_path):
    rows = [["车型比", None], [0.05, datetime.datetime(2025, 3, 6, 11)]]
    formats = {"A2": "0%", "B2": "yyyy/m/d h:mm"}
    path = workbook(tmp_path / "交通量 预测.xlsx", ["A1:B1"], formats, 近期=rows)
    shown = [["车型比", "车型比"], ["5%", "2025-03-06 11:00:00"]]
    assert read_workbook("MIX", path, Log()) == {"近期": shown}
    # Windows would refuse this if the file were still open.
    path.unlink()


def test_a_damaged_workbook_is_refused_and_let_go(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Sheet1=[[1]])
    path.write_bytes(path.read_bytes()[:2000])
    with pytest.raises(InputError, match=r"MIX: .* cannot be opened"):
        read_workbook("MIX", path, Log())
    path.unlink()


def in_a_new_python(code, *arguments):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run(
        [sys.executable, "-c", code, *arguments], env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


READ = """
import pathlib, sys
from eia_plugin.gis.inputs.workbooks import read_workbook
from eia_plugin.schema.log import Log
assert read_workbook("", pathlib.Path(sys.argv[1]), Log()) == {"Sheet1": [["ld", 61.5]]}
"""


def test_reading_does_not_load_lxml_and_leaves_it_to_others(tmp_path):
    after = (
        "assert not [name for name in sys.modules if name.startswith('lxml')]; import lxml.etree"
    )
    in_a_new_python(READ + after, workbook(tmp_path / "a.xlsx", Sheet1=[["ld", 61.5]]))


def test_nor_is_it_used_where_another_plugin_has_loaded_openpyxl_with_it(tmp_path):
    before = """
import lxml.etree
parse, crashes = lxml.etree.fromstring, False
lxml.etree.fromstring = lambda *a, **k: __import__("os")._exit(3) if crashes else parse(*a, **k)
import openpyxl
assert openpyxl.LXML
crashes = True
"""
    after = "assert sys.modules['openpyxl'] is openpyxl and sys.modules['lxml.etree'] is lxml.etree"
    in_a_new_python(before + READ + after, workbook(tmp_path / "a.xlsx", Sheet1=[["ld", 61.5]]))
