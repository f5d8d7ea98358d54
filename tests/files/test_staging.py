"""Outputs are swapped in together or not at all, and never over an input."""

import os
import sqlite3
import sys
import tempfile
import threading
from contextlib import closing

import pytest
from mishaps import contents, held_open

from eia_plugin.gis.outputs.places import Place
from eia_plugin.gis.outputs.staging import Staging
from eia_plugin.schema.log import InputError

STYLE = b"<qgis>eia/run</qgis>"


def staged(*paths, inputs=(), data=b"new\n"):
    staging = Staging([("ROADS", Place(path)) for path in inputs])
    for number, path in enumerate(paths):
        staging.beside(f"OUTPUT_{number}", Place(path)).path.write_bytes(data)
    return staging


def written(folder, **files):
    for name, data in files.items():
        (folder / name.replace("_", ".")).write_bytes(data)
    return contents(folder)


def test_nothing_changes_before_the_commit_and_nothing_is_left_after_it(tmp_path):
    written(tmp_path, a_csv=b"old\n")
    staging = staged(tmp_path / "a.csv", tmp_path / "环评 结果" / "b.csv")
    assert (tmp_path / "a.csv").read_bytes() == b"old\n"
    staging.commit()
    assert contents(tmp_path) == {"a.csv": b"new\n", "环评 结果": False}
    assert contents(tmp_path / "环评 结果") == {"b.csv": b"new\n"}


@pytest.mark.parametrize(
    ("source", "output"),
    [("a.gpkg", "a.gpkg"), ("a.shp", "a.dbf"), ("a.shp", "a.prj"), ("a.tif", "a.tif.aux.xml")],
)
def test_no_part_of_an_input_is_overwritten(tmp_path, source, output):
    with pytest.raises(InputError, match="OUTPUT_0 would overwrite ROADS"):
        staged(tmp_path / output, inputs=[tmp_path / source])


def test_an_input_is_known_by_any_of_its_names(tmp_path):
    written(tmp_path, roads_csv=b"roads\n")
    other = tmp_path / "ROADS.CSV"
    if not other.exists():
        os.link(tmp_path / "roads.csv", other)
    with pytest.raises(InputError, match="would overwrite ROADS"):
        staged(other, inputs=[tmp_path / "roads.csv"])


def test_a_file_that_a_format_adds_may_not_overwrite_an_input(tmp_path):
    before = written(tmp_path, survey_dat=b"heights")
    staging = Staging([("CONTOURS", Place(tmp_path / "survey.dat"))])
    draft = staging.beside("OUTPUT", Place(tmp_path / "survey.tab")).path
    written(draft.parent, survey_tab=b"table", survey_dat=b"rows")
    with pytest.raises(InputError, match="OUTPUT would overwrite CONTOURS"):
        staging.commit()
    assert contents(tmp_path) == before


@pytest.mark.parametrize("is_input", [True, False])
def test_the_users_style_of_the_same_name_is_kept(tmp_path, is_input):
    before = written(tmp_path, roads_geojson=b"roads", roads_qml=b"<qgis>mine</qgis>")
    staging = Staging([("ROADS", Place(tmp_path / "roads.geojson"))] * is_input)
    draft = staging.beside("OUTPUT", Place(tmp_path / "roads.csv")).path
    written(draft.parent, roads_csv=b"new\n", roads_qml=STYLE)
    staging.commit()
    assert contents(tmp_path) == before | {"roads.csv": b"new\n"}
    assert "roads.qml belongs to another layer" in staging.warnings[0]


def test_an_earlier_results_index_goes_and_another_layers_style_stays(tmp_path):
    written(tmp_path, a_txt=b"old", a_txt_ovr=b"pyramids", a_qml=STYLE)
    staged(tmp_path / "a.txt").commit()
    assert contents(tmp_path) == {"a.txt": b"new\n", "a.qml": STYLE}


def test_two_outputs_are_not_one_file(tmp_path):
    staging = staged(tmp_path / "a.csv")
    with pytest.raises(InputError, match="SECOND would overwrite OUTPUT_0"):
        staging.beside("SECOND", Place(tmp_path / "a.csv"))
    staging.discard()


@pytest.mark.parametrize("name", ["book.xlsx", "junk.gpkg"])
def test_only_a_geopackage_takes_a_layer_among_its_others(tmp_path, name):
    (tmp_path / name).write_bytes(b"the user's own work" * 20)
    staging = Staging()
    with pytest.raises(InputError, match="only a GeoPackage"):
        staging.claim("OUTPUT", Place(tmp_path / name, "levels"))
    staging.discard()


def test_an_earlier_result_that_is_not_replaced_is_pointed_out(tmp_path):
    written(tmp_path, walls_csv=b"old\n")
    staging = staged(tmp_path / "levels.csv")
    staging.claim("WALLS", Place(tmp_path / "walls.csv"))
    staging.claim("MAP", Place(tmp_path / "map.tif"))
    staging.commit()
    (said,) = staging.warnings
    assert "walls.csv is still an earlier run's" in said


def test_an_open_file_is_refused_before_any_work(tmp_path, impatient):
    written(tmp_path, a_csv=b"old\n")
    staging = Staging()
    with held_open(tmp_path / "a.csv"), pytest.raises(InputError, match="close it"):
        staging.claim("OUTPUT", Place(tmp_path / "a.csv"))
    staging.discard()


@pytest.mark.parametrize("has_links", [True, False])
def test_a_file_that_is_opened_meanwhile_undoes_the_swap(
    tmp_path, impatient, monkeypatch, has_links
):
    def no_link(*_paths):
        raise OSError(95, "This disk has no hard links")

    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    before = written(tmp_path, a_csv=b"old a\n", a_csv_ovr=b"index", c_csv=b"old c\n")
    staging = staged(*(tmp_path / f"{name}.csv" for name in "abc"))
    with held_open(tmp_path / "c.csv"), pytest.raises(InputError, match=r"OUTPUT_2: .* close it"):
        staging.commit()
    assert contents(tmp_path) == before


def test_a_virus_scanner_is_waited_for(tmp_path):
    staging = Staging()
    draft = staging.beside("OUTPUT", Place(tmp_path / "a.csv")).path
    draft.write_bytes(b"new\n")
    scanner = held_open(draft)
    scanner.__enter__()
    done = threading.Timer(0.3, scanner.__exit__, [None] * 3)
    done.start()
    try:
        staging.commit()
    finally:
        done.join()
    assert contents(tmp_path) == {"a.csv": b"new\n"}


def test_a_draft_lies_in_a_folder_as_open_as_any_other(tmp_path, monkeypatch):
    """On Windows, a file keeps the rights of the folder that it was made in."""
    monkeypatch.delattr(tempfile, "mkdtemp")
    (tmp_path / "usual").mkdir()
    staging = Staging()
    draft = staging.beside("OUTPUT", Place(tmp_path / "a.csv")).path
    modes = {folder.stat().st_mode for folder in (tmp_path / "usual", *list(draft.parents)[:2])}
    staging.discard()
    assert len(modes) == 1


def test_a_folder_that_cannot_be_made_is_refused_by_the_outputs_name(tmp_path):
    written(tmp_path, file=b"")
    with pytest.raises(InputError, match=r"^OUTPUT_0: "):
        staged(tmp_path / "file" / "a.csv")


def test_a_geopackage_is_not_left_in_wal_mode(tmp_path):
    staging = Staging()
    with closing(
        sqlite3.connect(staging.beside("OUTPUT", Place(tmp_path / "a.gpkg")).path)
    ) as store:
        store.executescript("PRAGMA journal_mode=WAL; CREATE TABLE levels (ld)")
    staging.commit()
    # By SQLite's file format, these two bytes are 1 for a rollback journal and 2 for WAL.
    assert {name: data[18:20] for name, data in contents(tmp_path).items()} == {"a.gpkg": b"\1\1"}


@pytest.mark.skipif(sys.platform != "win32", reason="it checks the Windows that the tests run on")
def test_windows_is_as_users_have_it(tmp_path):
    import numpy as np

    written(tmp_path, a_csv=b"old\n")
    with held_open(tmp_path / "a.csv"), pytest.raises(PermissionError):
        (tmp_path / "a.csv").unlink()
    assert np.arange(1).itemsize == 4
