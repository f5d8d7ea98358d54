"""Wherever a run is killed, the next one leaves its outputs all new or all as they were."""

import itertools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from mishaps import contents, held_open, killed_at

from eia_plugin.gis.outputs.places import Place
from eia_plugin.gis.outputs.staging import Staging
from eia_plugin.gis.outputs.swapping import finish_interrupted
from eia_plugin.schema.log import InputError

OLD = [
    {"a.shp": b"old", "a.dbf": b"old", "a.qix": b"old"},
    {"report.txt": b"old", "map.txt": b"old"},
]
NEW = [{"a.shp": b"new", "a.dbf": b"new", "a.shx": b"new"}, {"report.txt": b"new", "b.txt": b"new"}]


def earlier_results(root):
    folders = [root / "layers", root / "reports"]
    for folder, files in zip(folders, OLD):
        folder.mkdir(parents=True)
        for name, data in files.items():
            (folder / name).write_bytes(data)
    return folders


def drafted(layers, reports):
    staging = Staging()
    shapefile = staging.beside("OUTPUT", Place(layers / "a.shp")).path
    for name in NEW[0]:
        shapefile.with_name(name).write_bytes(b"new")
    for name in NEW[1]:
        staging.beside(name, Place(reports / name)).path.write_bytes(b"new")
    staging.remove("MAP", Place(reports / "map.txt"))
    return staging


def shown(folders):
    return [{k: v for k, v in contents(own).items() if k[0] != "."} for own in folders]


def call_number(fatal):
    calls = itertools.count()
    return lambda *_call: next(calls) == fatal


def kill_before(name, folders):
    with killed_at(lambda call, *paths: call == "replace" and paths[1].name == name):
        drafted(*folders).commit()


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("next_run_uses", [0, 1])
def test_a_kill_at_any_step(tmp_path, monkeypatch, has_links, next_run_uses):
    def no_link(*_paths):
        raise OSError(95, "This disk has no hard links")

    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    mixed = 0
    for step in itertools.count():
        folders = earlier_results(tmp_path / str(step))
        with killed_at(call_number(step)) as came:
            drafted(*folders).commit()
        if not came:
            break
        was_mixed = shown(folders) not in (OLD, NEW)
        said = finish_interrupted([folders[next_run_uses]])
        assert shown(folders) in ((NEW,) if was_mixed else (OLD, NEW)), came
        assert not was_mixed or ["Now finished" in text for text in said] == [True], came
        settled, mixed = shown(folders), mixed + was_mixed
        finish_interrupted(folders)
        assert shown(folders) == settled, came
    assert mixed > 5


def test_a_kill_while_a_failed_swap_is_undone_or_while_it_is_finished(tmp_path, impatient):
    for step in itertools.count():
        folders = earlier_results(tmp_path / str(step))
        with killed_at(call_number(step)) as came:
            staging = drafted(*folders)
            with held_open(folders[1] / "report.txt"), pytest.raises(InputError):
                staging.commit()
        if not came:
            break
        with killed_at(call_number(step % 7)):
            finish_interrupted(folders)
        finish_interrupted(folders)
        assert shown(folders) in (OLD, NEW), came
    assert step > 15


def test_a_process_that_really_dies(tmp_path):
    folders = earlier_results(tmp_path)
    code = """
import os, sys, pathlib, test_interrupted_swaps as tests
replace = os.replace
os.replace = lambda a, b: os._exit(9) if str(b).endswith("report.txt") else replace(a, b)
tests.drafted(*map(pathlib.Path, sys.argv[1:])).commit()
"""
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.run([sys.executable, "-c", code, *folders], env=environment).returncode == 9
    assert shown(folders) == [NEW[0], OLD[1]]
    finish_interrupted(folders[:1])
    assert list(map(contents, folders)) == NEW


def test_a_run_that_is_still_going_is_left_alone(tmp_path):
    folders = earlier_results(tmp_path)
    staging = drafted(*folders)
    assert finish_interrupted(folders) == []
    staging.commit()
    assert list(map(contents, folders)) == NEW


def test_work_done_since_the_kill_is_kept(tmp_path):
    folders = earlier_results(tmp_path)
    kill_before("report.txt", folders)
    (folders[1] / "report.txt").write_bytes(b"edited by the analyst")
    finished, left = finish_interrupted(folders)
    assert "b.txt" in finished and "report.txt" in left
    assert contents(folders[1]) == NEW[1] | {"report.txt": b"edited by the analyst"}


def test_an_open_file_stops_the_next_run_too_and_a_later_one_finishes(tmp_path, impatient):
    folders = earlier_results(tmp_path)
    kill_before("report.txt", folders)
    with held_open(folders[1] / "report.txt"), pytest.raises(InputError, match="close it"):
        finish_interrupted(folders)
    finish_interrupted(folders)
    assert list(map(contents, folders)) == NEW


def with_time(source, target):
    """As ``shutil.copy2``, which calls a function that wine lacks."""
    shutil.copystat(source, shutil.copyfile(source, target))


def test_a_copy_of_the_project_is_finished_by_itself(tmp_path):
    folders = earlier_results(tmp_path / "project")
    kill_before("report.txt", folders)
    copy = Path(shutil.copytree(tmp_path / "project", tmp_path / "copy", copy_function=with_time))
    finish_interrupted([copy / "layers"])
    assert [contents(copy / folder.name) for folder in folders] == NEW
    assert shown(folders) == [NEW[0], OLD[1]]


def test_a_journal_reaches_no_other_folder(tmp_path):
    folders = earlier_results(tmp_path)
    kill_before("report.txt", folders)
    (journal,) = folders[1].glob(".*/swap.json")
    entry = ["OUTPUT", "report.txt", None, "0", False, False, {"../../outside.txt": None}]
    journal.write_text(json.dumps({"with": ["."], "drafts": [entry]}))
    (folders[1] / "outside.txt").write_bytes(b"the user's")
    finish_interrupted(folders[1:])
    assert shown(folders) == [NEW[0], OLD[1] | {"outside.txt": b"the user's"}]
