"""An assessment that is run again: only what changed is done, and nothing earlier is lost."""

import re
import shutil
import sqlite3
from contextlib import closing

import faults
import openpyxl
import pytest
from assessments import assess, assessment, counts, houses, result, result_layer, road
from harness import Feedback, layer, line, point, refusal, save
from hypothesis import given, settings
from hypothesis import strategies as st
from mishaps import contents, held_open, killed_at, leave_free, small_disk
from osgeo import gdal

from eia_plugin.gis.inputs.contents import content_of
from eia_plugin.gis.outputs.places import Place
from eia_plugin.gis.outputs.workspaces import held_alone

STEPS = 7


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    path = assessment(tmp_path_factory.mktemp("first"))
    assert counts(assess(path)) == (STEPS, 0)
    return path.parent


@pytest.fixture
def folder(first, tmp_path):
    """A copy, with new times on its files, of an assessment that is up to date."""
    return shutil.copytree(first, tmp_path / "环评 副本", copy_function=shutil.copyfile)


def results(folder):
    return contents(folder / "job.results")


def test_a_copy_is_up_to_date_even_after_its_files_were_looked_at(folder):
    assert (
        result(folder / "job.eia", "noise") and result_layer(folder / "job.eia", "walls").isValid()
    )
    before = results(folder)
    for until in ("report", "levels"):
        outcome = assess(folder / "job.eia", until)
        assert counts(outcome) == (0, STEPS if until == "report" else 4)
        assert results(folder) == before
    assert "No target's verdict, households, measure or cost has changed" in outcome.notes


@pytest.mark.parametrize(
    ("change", "done"),
    [
        ({"name": "另一个名称"}, 1),
        ({"WINDOW_COST": 0.2}, 2),
        ({"CELL": 50}, 2),
        ({"GROUND": "soft"}, 5),
    ],
)
def test_only_the_steps_that_use_a_value_are_done_again(folder, change, done):
    assert counts(assess(assessment(folder, **change))) == (done, STEPS - done)


def test_the_run_says_what_changed(folder):
    """A tenth of the traffic is 10 dB less, so 李家村 goes from 67 dB to below its limit of 60."""
    outcome = assess(assessment(folder, road(QS_DAY=120, QS_NIGHT=10)))
    assert "李家村: Verdict Exceeds → Complies" in outcome.notes
    assert "Households over the limit 4 → 0" in outcome.notes
    assert re.search(r"Households over the limit after the measure \d+ → —", outcome.notes)
    assert re.search(r"All measures together: Cost \(10⁴ yuan\) [\d.]+ → ", outcome.notes)
    book = openpyxl.load_workbook(folder / "job.results" / "report.xlsx")
    rows = [row for sheet in book for row in sheet.values]
    assert [row for row in rows if {"Exceeds", "Complies", "Verdict"} <= set(row)]


def test_it_says_so_of_a_building_site_too(tmp_path):
    """At 16 hours the bulldozer gives 69 dB at 李家村, 43 m away; at 6 minutes it gives 22 dB less."""
    works = {
        "kind": "construction",
        "name": "工地",
        "values": {"SOURCES": "plant.gpkg", "BOUNDARY": "site.gpkg"},
    }
    for hours in (16, 0.1):
        path = assessment(tmp_path, works)
        (tmp_path / "plant.gpkg").unlink(missing_ok=True)
        save(
            layer((point(30, 10), {"machine": "bulldozer", "hrs_day": float(hours)})),
            tmp_path / "plant.gpkg",
        )
        said = assess(path, "levels").notes
    assert "李家村 · 工地: Verdict Exceeds → Complies" in said
    assert "Site boundary · 工地: Verdict Exceeds → Complies" in said


def test_levels_alone_do_not_stay_beside_an_older_report(folder):
    path = assessment(folder, GROUND="soft")
    assert "report.docx" in assess(path, "levels").warnings
    assert results(folder).keys() == {
        "cache",
        "check.html",
        "results.gpkg",
        "map.qgz",
        "state.json",
    }
    assert counts(assess(path)) == (3, 4)


@pytest.mark.parametrize(
    "damaged", ["cache/steps/*/*.gpkg", "cache/**/*.*", "state.json", "results.gpkg"]
)
def test_what_is_damaged_is_made_again(folder, damaged):
    before = result(folder / "job.eia", "noise")
    for path in filter(lambda path: path.is_file(), (folder / "job.results").glob(damaged)):
        path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assess(folder / "job.eia")
    assert result(shutil.copytree(folder, folder.with_name("again")) / "job.eia", "noise") == before
    assert counts(assess(folder / "job.eia")) == (0, STEPS)


def test_a_report_that_the_analyst_has_edited_is_kept(folder):
    (folder / "job.results" / "report.docx").write_bytes(b"two days of editing")
    assert "report.docx has been changed" in assess(folder / "job.eia").warnings
    (kept,) = (folder / "job.results").glob("report.edited-*.docx")
    assert kept.read_bytes() == b"two days of editing"
    assert results(folder)["report.docx"].startswith(b"PK")


def test_edits_to_a_layer_that_is_still_open_are_kept(folder):
    with closing(sqlite3.connect(folder / "job.results" / "results.gpkg")) as editor:
        editor.executescript(
            "PRAGMA journal_mode=WAL; UPDATE measures SET target = 'mine';"
            "UPDATE gpkg_contents SET last_change = '2030-01-01T00:00:00.000Z'"
        )
        assess(folder / "job.eia")
    (kept,) = (folder / "job.results").glob("results.edited-*.gpkg")
    with closing(sqlite3.connect(kept)) as store:
        assert set(store.execute("SELECT target FROM measures")) == {("mine",)}


def test_a_grids_content_holds_its_place_and_not_its_statistics(tmp_path):
    place = Place(faults.level_ground(tmp_path / "ground.tif"))
    before = content_of(place)
    grid = gdal.Open(str(place.path))
    grid.GetRasterBand(1).ComputeStatistics(False)
    grid.FlushCache()
    assert content_of(place) == before
    del grid
    moved = "<PAMDataset><GeoTransform>9, 20, 0, 9, 0, -20</GeoTransform></PAMDataset>"
    (tmp_path / "ground.tif.aux.xml").write_text(moved)
    assert content_of(place) != before


class CancelledAt(Feedback):
    def __init__(self, step):
        super().__init__()
        self._step = step

    def setProgressText(self, text):
        if text.startswith(self._step):
            self.cancel()


def test_a_cancelled_run_keeps_the_results_and_its_finished_steps(folder):
    path, before = assessment(folder, GROUND="soft"), results(folder)
    assert assess(path, feedback=CancelledAt("Noise map")).results == {}
    assert results(folder) == before
    assert counts(assess(path)) == (2, 5)


def test_a_failed_step_is_named_and_changes_nothing(folder):
    before = results(folder)
    said = refusal("assess", INPUT=assessment(folder, SCENARIO="2099"))
    assert "Design noise barriers (主线): " in said and "2099" in said
    assert results(folder) == before


def test_two_runs_at_once(folder):
    with held_alone(folder / "job.results" / "cache" / "lock"):
        assert "Another run" in refusal("assess", INPUT=folder / "job.eia")


def test_an_open_report_is_refused_before_any_work(folder, impatient):
    feedback, path = Feedback(), assessment(folder, GROUND="soft")
    with held_open(folder / "job.results" / "report.docx"):
        assert "close it" in refusal("assess", feedback=feedback, INPUT=path)
    assert feedback.notes == []


def test_its_own_results_are_not_taken_as_an_input_and_overwritten(folder):
    before, path = (
        results(folder),
        assessment(folder, BARRIERS="job.results/results.gpkg|layername=walls"),
    )
    assert "results.gpkg would overwrite BARRIERS" in refusal("assess", INPUT=path)
    assert results(folder) == before


def test_a_swap_that_was_killed_is_finished(folder):
    path = assessment(folder, name="新名称")
    with (
        killed_at(
            lambda call, *paths: (
                call == "replace" and paths[1] == path.with_suffix(".results") / "report.html"
            )
        ),
        pytest.raises(AssertionError),
    ):
        assess(path)
    outcome = assess(path)
    assert "Now finished" in outcome.warnings and counts(outcome) == (0, STEPS)
    assert "新名称" in results(folder)["report.html"].decode()


def test_a_full_disk_leaves_the_results(folder, tmp_path):
    with small_disk(tmp_path / "disk", 16) as disk:
        moved = shutil.copytree(folder, disk / "job")
        path, before = assessment(moved, name="新名称"), results(moved)
        for free in (10_000, 400_000):
            leave_free(disk, free)
            assert "No space" in refusal("assess", INPUT=path)
            assert results(moved) == before


EDITS = st.fixed_dictionaries(
    {},
    optional={
        "GROUND": st.just("soft"),
        "ZONE": st.sampled_from(["1", "3"]),
        "WINDOW_COST": st.just(0.3),
        "MAX_HEIGHT": st.just(4),
        "QS_NIGHT": st.sampled_from([50, 900]),
        "floors": st.integers(2, 3),
        "wall": st.integers(2, 5),
    },
)


def edited(folder, edits):
    """Files are edited under the names that they had."""
    values = {name: value for name, value in edits.items() if name.isupper() and name != "QS_NIGHT"}
    for name, made in {
        "houses": houses(edits.get("floors", 1)),
        "wall": layer((line((-60, 12), (40, 12)), {"height": edits.get("wall", 1)})),
    }.items():
        (folder / f"{name}.gpkg").unlink(missing_ok=True)
        save(made, folder / f"{name}.gpkg")
    return assessment(
        folder, road(QS_NIGHT=edits.get("QS_NIGHT", 400)), BARRIERS="wall.gpkg", **values
    )


@settings(max_examples=3)
@given(st.lists(EDITS.filter(bool), min_size=2, max_size=2, unique_by=repr))
def test_results_brought_up_to_date_equal_a_fresh_runs(first, tmp_path_factory, revisions):
    folder = shutil.copytree(first, tmp_path_factory.mktemp("revised") / "job")
    for edits in revisions:
        assess(path := edited(folder, edits), "measures")
    fresh = shutil.copytree(
        folder, folder.with_name("fresh"), ignore=shutil.ignore_patterns("*.results")
    )
    assert counts(assess(fresh / "job.eia", "measures"))[1] == 0
    for name in ("noise", "buildings", "noise_after", "walls", "measures"):
        revised, anew = (result(own, name) for own in (path, fresh / "job.eia"))
        assert len(revised) == len(anew)
        for row, wanted in zip(revised, anew):
            assert row == {
                k: pytest.approx(v, abs=0.05) if isinstance(v, float) else v
                for k, v in wanted.items()
            }
