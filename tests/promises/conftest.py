"""Each released version, taken from git history, and what it declares and stores."""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
RELEASES = {"0.1": "ce1ec44", "0.2": "fc25db8"}


@pytest.fixture(scope="session", params=RELEASES)
def version(request):
    return request.param


@pytest.fixture(scope="session")
def released(version, tmp_path_factory):
    """A folder that holds its files."""
    commit = RELEASES[version]
    try:
        archive = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, capture_output=True, check=True
        )
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"this copy has no git history that holds version {version}, commit {commit}")
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, **({"filter": "data"} if hasattr(tarfile, "data_filter") else {}))
    return folder


@pytest.fixture(scope="session")
def stored(released):
    """What `run_released.py` finds and writes, in an interpreter that has only that version."""
    paths = [released, released / "tests", os.environ.get("PYTHONPATH")]
    done = subprocess.run(
        [sys.executable, Path(__file__).with_name("run_released.py"), released / "stored"],
        cwd=released,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, filter(None, paths)))},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return json.loads((released / "stored" / "record.json").read_text("utf-8"))
