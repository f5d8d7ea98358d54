"""The hand-over of `route` as an assessment: its first run, and its run after each kind of change."""

from __future__ import annotations

import csv
import json
import resource
import shutil
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import shapely

from benchmarks import route
from benchmarks.command import timed
from benchmarks.highway import CRS
from eia_plugin.gis.outputs.geopackage import add_plain_layer


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    peak_megabytes: float
    #: On disk, of the work that is remembered within steps.
    kept_megabytes: float


class Assessment:
    """Each change is made on top of those before it."""

    def __init__(self, folder: Path, kilometres: int) -> None:
        self._folder, self._kilometres = folder, kilometres
        given = (value.split("=", 1) for value in route.write_handover(folder, kilometres))
        own = {name: int(text) if text.isdigit() else Path(text).name for name, text in given}
        self._values: dict[str, Any] = {"CRS": CRS, "DRAWING": "route.dxf"}
        self._values |= {name: own.pop(name) for name in ("TARGETS", "GROUND")}
        part = {"kind": "road", "name": "主线", "values": own}
        self._file = {"format": 1, "name": "试验高速", "values": self._values, "parts": [part]}

    def run(self, *values: str) -> Cost:
        path = self._folder / "route.eia"
        path.write_text(json.dumps(self._file, ensure_ascii=False), encoding="utf-8")
        before = _processor_seconds()
        seconds, megabytes = timed("assess", f"INPUT={path}", *values)
        kept = sum(own.stat().st_size for own in self._folder.rglob("*.entry"))
        return Cost(seconds, _processor_seconds() - before, megabytes, kept / 2**20)

    def rename(self) -> None:
        self._file["name"] = "试验高速二期"

    def price_windows(self) -> None:
        self._values["WINDOW_COST"] = 0.12

    def add_wall(self) -> None:
        """One of 200 × 3 m stands before the middle village."""
        first = (500 * self._kilometres + 160) // 20
        stakes = self._rows("PROFILE.csv")[first : first + 11]
        axis = shapely.LineString([(float(row["Y"]), float(row["X"])) for row in stakes])
        walls = [(axis.offset_curve(20 * (-1) ** self._kilometres), {"height": 3.0})]
        add_plain_layer(self._folder / "walls.gpkg", "walls", walls, CRS, (0, 0))
        self._values["BARRIERS"] = "walls.gpkg"

    def raise_village(self) -> None:
        """The drawing gives every house of the middle village one more storey."""
        (issue := self._folder / "second issue").mkdir()
        route.write_handover(issue, self._kilometres, raised=self._kilometres)
        shutil.copy(issue / "route.dxf", self._folder)

    def revise_forecast(self) -> None:
        """Every year has a fifth more traffic."""
        flow = "交通量(pcu/d)"
        rows = [{**row, flow: round(1.2 * int(row[flow]))} for row in self._rows("TRAFFIC.csv")]
        route.write_table(self._folder / "TRAFFIC.csv", rows)

    def _rows(self, name: str) -> list[dict[str, Any]]:
        with (self._folder / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))


#: Each change, with the most of the first run's time that it should take at 30 km.
CHANGES: dict[str, tuple[Callable[[Assessment], None], float]] = {
    "No change": (lambda _: None, 0.02),
    "The project's name": (Assessment.rename, 0.1),
    "The price of windows": (Assessment.price_windows, 0.1),
    "The forecast": (Assessment.revise_forecast, 0.6),
    "One wall": (Assessment.add_wall, 0.2),
    "The buildings of one village": (Assessment.raise_village, 0.2),
}


def _processor_seconds() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def run(kilometres: int = 30) -> Iterator[Cost]:
    """The first run's cost, and then that of each of the `CHANGES`."""
    with tempfile.TemporaryDirectory() as name:
        assessment = Assessment(Path(name), kilometres)
        yield assessment.run()
        for change, _ in CHANGES.values():
            change(assessment)
            yield assessment.run()
