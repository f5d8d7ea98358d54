"""What is remembered comes back only for the same content, and never damaged."""

import errno
import os
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import shapely

from eia_plugin.geometry.scene import Barrier, Form, Profile, SourceLine
from eia_plugin.geometry.terrain import Grid
from eia_plugin.schema.memory import (
    NoDigestError,
    digest,
    forget_unused,
    remembered_bytes,
    remembering,
)
from eia_plugin.studies.noise.road_sources import _spreading


def is_worked_out(key, content=b"picture"):
    calls = []
    assert remembered_bytes(lambda: key, lambda: calls.append(1) or content) == content
    return bool(calls)


def test_values_that_differ_have_different_digests():
    wall = Barrier(np.zeros((2, 2)), 3.0)
    values = [
        *(None, "None", 1, 1.0, True, "1", b"1", Form.EMBANKMENT, ("a", "b"), ("ab",), ("a;b",)),
        *(((1,), 2), ((1, 2),), {"a": 1}, {"a": 2}, {"b": 1}, {1}, {2}),
        *(np.zeros(4), np.zeros((2, 2)), np.zeros(4, int), np.zeros(8, np.float32)),
        *(wall, replace(wall, nrc=0.5), Profile(), Profile(upright=True)),
        *(shapely.Point(0, 0), shapely.Point(0, 1e-9), shapely.Point(0, 0, 1)),
        *(Grid(np.zeros((2, 2)), 0, 0, cell) for cell in (5, 10)),
        *(_spreading(10), _spreading(15)),
    ]
    assert len(set(map(digest, values))) == len(values)


def test_a_digest_is_of_the_content_alone():
    assert digest(np.arange(3, dtype=np.int32)) == digest(np.arange(3, dtype=">i8"))
    assert digest(np.tri(3).T) == digest(np.tri(3).T.copy())
    assert digest(_spreading(10)) == digest(_spreading(10))
    line = SourceLine(0, np.eye(2))
    before = digest(line)
    assert len(line.stations) == 2
    assert digest(line) == before


@pytest.mark.parametrize("opaque", [object(), lambda: 0, Path("roads.gpkg")])
def test_what_cannot_be_seen_into_is_never_remembered(tmp_path, opaque):
    with pytest.raises(NoDigestError):
        digest([opaque])
    with remembering(tmp_path):
        assert is_worked_out(opaque)
        assert is_worked_out(opaque)


def test_work_is_done_once_and_is_known_in_a_copy(tmp_path):
    with remembering(tmp_path / "here"):
        assert [is_worked_out(key) for key in "aab"] == [True, False, True]
    assert is_worked_out("a")
    copy = shutil.copytree(tmp_path / "here", tmp_path / "那里", copy_function=shutil.copyfile)
    with remembering(copy):
        assert not is_worked_out("a")


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"pic", b"pig")]
)
def test_a_damaged_entry_is_made_again(tmp_path, damage):
    with remembering(tmp_path):
        is_worked_out("a")
        (entry,) = tmp_path.iterdir()
        entry.write_bytes(damage(entry.read_bytes()))
        assert [is_worked_out("a"), is_worked_out("a")] == [True, False]


def test_an_entry_under_another_name_is_not_taken(tmp_path):
    with remembering(tmp_path):
        is_worked_out("a", b"one")
        is_worked_out("b", b"two")
        shutil.copy(*tmp_path.iterdir())
        assert is_worked_out("a", b"one") != is_worked_out("b", b"two")


def test_a_full_disk_only_means_that_nothing_is_remembered(tmp_path, monkeypatch):
    def fill(path, data):
        path.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill)
    with remembering(tmp_path):
        assert [is_worked_out("a"), is_worked_out("a")] == [True, True]
    assert list(tmp_path.iterdir()) == []


def test_the_entries_unused_the_longest_are_forgotten(tmp_path):
    with remembering(tmp_path):
        for key in "abc":
            is_worked_out(key)
        for entry in tmp_path.iterdir():
            os.utime(entry, (1e9, 1e9))
        is_worked_out("b")
        (tmp_path / "notes.txt").write_text("Not an entry")
        (tmp_path / "killed.draft").touch()
        forget_unused(tmp_path, entry.stat().st_size)
        assert sorted(path.suffix for path in tmp_path.iterdir()) == [".entry", ".txt"]
        assert [is_worked_out(key) for key in "abc"] == [True, False, True]
    forget_unused(tmp_path / "missing")
