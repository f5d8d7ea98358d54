"""A run that fails, is cancelled or is killed leaves every earlier result whole."""

import codecs
import os
import subprocess
import time

import docx
import pytest
from harness import ROOT, Feedback, receptors, road, run, save
from mishaps import contents

from eia_plugin.reports.document import Column, Document, Table
from eia_plugin.reports.formats import docx as word


class CancelledAtTheEnd(Feedback):
    def __init__(self):
        super().__init__()
        self.progressChanged.connect(lambda done: done > 80 and self.cancel())


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_cancelled_run_leaves_the_last_one(tmp_path, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", "OUTPUT_TERMS")}
    run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 40, 1.2)), **files)
    before = contents(tmp_path)
    run("roadnoise", CancelledAtTheEnd(), ROADS=road(), RECEPTORS=receptors((0, 90, 1.2)), **files)
    assert contents(tmp_path) == before


def test_a_killed_run_leaves_the_last_one(tmp_path):
    places = receptors(*((x, 40, 1.2) for x in range(8000)))
    inputs = {"ROADS": road(8000), "RECEPTORS": places}
    words = [f"{k}={save(v, tmp_path / f'{k}.gpkg')}" for k, v in inputs.items()]
    target = tmp_path / "levels.gpkg"
    target.write_bytes(b"an earlier result")
    words += [f"OUTPUT={target}", f"OUTPUT_TERMS={tmp_path / 'terms.gpkg'}"]
    process = subprocess.Popen(
        [ROOT / "scripts" / "qgis_process", "run", "eia:roadnoise", "--", *words],
        stdout=subprocess.DEVNULL,
        start_new_session=True,
    )
    while process.poll() is None and not list(tmp_path.glob(".eia-*/*/levels.gpkg")):
        time.sleep(0.01)
    os.killpg(process.pid, 9)
    assert (process.wait(), target.read_bytes()) == (-9, b"an earlier result")


def test_a_csv_file_has_the_mark_that_excel_needs(tmp_path):
    run(
        "roadnoise",
        ROADS=road(),
        RECEPTORS=receptors((0, 40, 1.2), name="村"),
        OUTPUT=tmp_path / "a.csv",
    )
    data = (tmp_path / "a.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8) and "村" in data.decode("utf-8")


def test_a_table_too_wide_for_word_is_split(tmp_path):
    table = Table("Wide", [Column(f"c{n}") for n in range(70)], [list(range(70))])
    (tmp_path / "a.docx").write_bytes(word.render(Document("", "", "en", [table])))
    parts = [[c.text for c in t.rows[-1].cells] for t in docx.Document(tmp_path / "a.docx").tables]
    assert max(map(len, parts)) <= 63
    assert {cell for part in parts for cell in part} == set(map(str, range(70)))
