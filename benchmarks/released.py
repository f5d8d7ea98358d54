"""Version 0.1 beside the checkout, on the same inputs."""

from __future__ import annotations

import atexit
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

from benchmarks import highway
from benchmarks.command import ROOT, timed

COMMIT = "ce1ec44"
_FOLDER = tempfile.TemporaryDirectory()
atexit.register(_FOLDER.cleanup)
#: Seconds and peak megabytes.
Cost = tuple[float, float]


@cache
def checkout() -> Path:
    """It uses this checkout's libraries."""
    folder = Path(_FOLDER.name) / "released"
    folder.mkdir()
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "x"], cwd=folder, input=archive.stdout, check=True)
    # Its own profile goes in there too, whose plugin must not be this checkout's.
    (folder / ".venv").mkdir()
    for name in ("bin", "lib", "installed.txt"):
        (folder / ".venv" / name).symlink_to(Path(sys.prefix) / name)
    return folder


def town_seconds(count: int, data: Path) -> float:
    """The best of three runs at 250 m."""
    code = (
        "from scripts.headless import start_qgis; start_qgis(); from benchmarks import town; "
        f"print(min(town.run({count}, radius=250, threads=2)[0] for _ in range(3)))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=checkout(),
        env=os.environ | {"EIA_DATA": str(data)},
        check=True,
        capture_output=True,
    )
    return float(done.stdout.split()[-1])


@cache
def scene(kilometres: int) -> tuple[Path, list[str]]:
    folder = Path(_FOLDER.name) / str(kilometres)
    folder.mkdir()
    return folder, highway.write_scene(folder, kilometres)


def now(tool: str, kilometres: int, *values: str) -> Cost:
    """On the highway, without reflections. In the values, ``{}`` is a folder to write in."""
    folder, given = scene(kilometres)
    return timed(tool, *given, "REFLECTIONS=0", *(v.format(folder) for v in values))


def both(tool: str, kilometres: int, *values: str) -> tuple[Cost, Cost]:
    """Of version 0.1, and as `now`."""
    folder, given = scene(kilometres)
    then = timed(tool, *given, *(v.format(f"{folder}/old_") for v in values), root=checkout())
    return then, now(tool, kilometres, *(v.format("{}/new_") for v in values))


def reports(kilometres: int) -> tuple[Cost, Cost]:
    """Of both versions, on the same levels."""
    now("roadnoise", kilometres, "OUTPUT={}/noise.gpkg", "OUTPUT_BUILDINGS={}/worst.gpkg")
    folder = scene(kilometres)[0]
    values = [f"LAYERS={folder}/{name}.gpkg" for name in ("noise", "worst")]
    values += [f"OUTPUT_{kind.upper()}={folder}/report.{kind}" for kind in ("docx", "html", "xlsx")]
    return timed("report", *values, root=checkout()), timed("report", *values)
