"""The page of what was read, for the hand-over of `route`: from its raw files, and from layers."""

from __future__ import annotations

import tempfile
from pathlib import Path

from benchmarks.command import timed
from benchmarks.highway import CRS
from benchmarks.revision import Assessment


def run(kilometres: int = 30) -> dict[str, float]:
    """The seconds of each way to the page, with starting QGIS; and the page's megabytes."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        figures = {"assess": Assessment(folder, kilometres).run("UNTIL=check").seconds}
        figures["megabytes"] = (folder / "route.results" / "check.html").stat().st_size / 2**20
        lines, houses, grid = (folder / own for own in ("lines.gpkg", "houses.gpkg", "dem.tif"))
        drawn = f"OUTPUT_LINES={lines}", f"OUTPUT_BUILDINGS={houses}", f"OUTPUT_DEM={grid}"
        timed("importdrawing", f"INPUT={folder / 'route.dxf'}", f"CRS={CRS}", *drawn)
        figures["checkinputs"], _ = timed(
            "checkinputs",
            *(f"ROADS={lines}", f"BUILDINGS={houses}", f"DEM={grid}"),
            *(f"{table}={folder / table}.csv" for table in ("PROFILE", "TRAFFIC", "MIX")),
            *("V_DESIGN=100", "LANES=4", "WIDTH=24", "MEDIAN=3", "ROAD_CLASS=expressway"),
            f"TARGETS={folder / 'targets.gpkg'}",
            f"OUTPUT={folder / 'problems.gpkg'}",
            f"OUTPUT_HTML={folder / 'check.html'}",
        )
        return figures
