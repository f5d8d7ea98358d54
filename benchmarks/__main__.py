"""``make bench``: prints the figures of docs/performance.md. Name parts to run only those."""

from __future__ import annotations

import os
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from scripts.headless import start_qgis

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
start_qgis()

from benchmarks import (  # noqa: E402
    air,
    checking,
    drawing,
    highway,
    released,
    revision,
    route,
    town,
    tuning,
    vibration,
)

#: What was measured, the figure, the target, and whether it is met.
Rows = Iterator[tuple[str, str, str, bool]]


def _faster(work: str, costs: tuple[released.Cost, released.Cost], target: float) -> Rows:
    (then, held), (now, holds) = costs
    figure = f"{then / now:.1f} × as fast: {now:.0f} s and {holds:.0f} MB, from {then:.0f} s and {held:.0f} MB"
    yield work, figure, f"{target:g} ×", then >= target * now


def town_speed() -> Rows:
    def best(count: int, **values: int) -> float:
        usual = {"threads": 2, "reflections": False}
        return min(town.run(count, **usual | values)[0] for _ in range(3))

    baseline, near, far = town.baseline(), best(4000, radius=250), best(1500)
    ratio = released.town_seconds(4000, town.FOLDER.parent) / near
    yield "Lorient at 250 m, against 0.1", f"{ratio:.2f} × as fast", "1.25 ×", ratio >= 1.25
    ratio = best(4000, radius=250, reflections=True) / near
    yield "The same with reflections", f"{ratio:.1f} × the time", "3 ×", ratio <= 3
    ratio = town.from_files_to_files() / baseline
    yield (
        "The same from files to files, every storey",
        f"{ratio:.1f} × the baseline",
        "6 ×",
        ratio >= 6,
    )
    rate = 4000 / near
    yield "Lorient, `RADIUS=250`", f"{rate:.0f} positions/s", "1000", rate >= 1000
    yield (
        "Against the baseline",
        f"{rate / baseline:.0f} × {baseline:.0f}/s",
        "15 ×",
        rate >= 15 * baseline,
    )
    yield "Lorient, 2000 m", f"{1500 / far:.0f} positions/s", "300", far <= 5
    for label, single, count, radius in (("250 m", near, 4000, 250), ("2000 m", far, 1500, 2000)):
        ratio = best(count, storeys=10, scenarios=3, radius=radius) / single
        yield f"Ten storeys and three scenarios, {label}", f"{ratio:.2f} ×", "2 ×", ratio <= 2
        ratio = best(count, radius=radius, threads=1) / single
        yield f"Two threads against one, {label}", f"{ratio:.2f} ×", "1.6 ×", ratio >= 1.6
    ratio = best(8000, radius=250) / best(800, radius=250)
    yield "Ten times the receptors", f"{ratio:.1f} ×", "12 ×", ratio <= 12
    peaks = []
    for count in (800, 8000):
        tracemalloc.start()
        town.run(count, radius=250, threads=2, reflections=False)
        peaks.append(tracemalloc.get_traced_memory()[1] / 2**20)
        tracemalloc.stop()
    yield (
        "Their peak memory",
        f"{peaks[0]:.0f} and {peaks[1]:.0f} MB",
        "flat",
        peaks[1] < 1.5 * peaks[0],
    )


def town_accuracy() -> Rows:
    for reflections, radius, bounds in ((False, 2000, (0.3, 1)), (True, 250, (0.5, 1.5))):
        error = np.abs(town.reference_errors(20, reflections, radius))
        usual, worst = np.quantile(error, 0.95), error.max()
        yield (
            f"Lorient against the reference, {len(error)} receptors, reflections {reflections:d}",
            f"{usual:.2f} dB at 95 %, {worst:.2f} at most",
            "{}; {}".format(*bounds),
            usual <= bounds[0] and worst <= bounds[1],
        )


def against_released() -> Rows:
    yield from _faster("`noisemap`, 30 km", released.both("noisemap", 30, "OUTPUT={}map.tif"), 4)
    yield from _faster("`report`, 30 km", released.reports(30), 4)
    walls = "REACH=150", "OUTPUT={}behind.gpkg", "OUTPUT_BARRIERS={}walls.gpkg"
    costs = released.both("designbarriers", 3, *walls)
    yield from _faster("`designbarriers`, 3 km", costs, 4)
    ratio = released.now("designbarriers", 30, *(v.format("{}/") for v in walls))[0] / costs[1][0]
    yield "The same, 30 km", f"{ratio:.1f} × the time", "12 ×", ratio <= 12
    costs = released.both("roadnoise", 100, "OUTPUT={}noise.gpkg")
    yield from _faster("`roadnoise`, 100 km", costs, 1.5)
    ratio = costs[1][1] / released.now("roadnoise", 10, "OUTPUT={}/noise.gpkg")[1]
    yield "Its memory against 10 km", f"{ratio:.1f} ×", "1.3 ×", ratio <= 1.3


def whole_route() -> Rows:
    seconds, megabytes = route.run()
    figure, met = f"{seconds:.0f} s, {megabytes:.0f} MB", seconds <= 600 and megabytes <= 2048
    yield "A 30 km hand-over with 60 targets, to its chapter", figure, "600 s, 2 GB", met


def checked_route() -> Rows:
    figures = checking.run()
    for tool, work in (("checkinputs", "`checkinputs`"), ("assess", "`assess UNTIL=check`")):
        figure = f"{figures[tool]:.1f} s; a page of {figures['megabytes']:.1f} MB"
        yield f"{work}, 30 km from its tables to its page", figure, "15 s", figures[tool] <= 15


def revised_route() -> Rows:
    kilometres = int(os.environ.get("EIA_KILOMETRES", "30"))
    figure = "{0.seconds:.0f} s, {0.processor_seconds:.0f} s of the processor"
    costs = revision.run(kilometres)
    first = next(costs)
    held = f"{first.peak_megabytes:.0f} MB; it keeps {first.kept_megabytes:.0f} MB on disk"
    yield f"`assess`, {kilometres} km", f"{figure.format(first)}, {held}", "", True
    for (change, (_, most)), cost in zip(revision.CHANGES.items(), costs):
        shares = cost.seconds / first.seconds, cost.processor_seconds / first.processor_seconds
        said = "{:.1%} of the time, {:.1%} of the processor's".format(*shares)
        yield change, said, f"{most:.0%} at 30 km", shares[0] <= most


def long_highway() -> Rows:
    short, long = highway.run(10), highway.run(100)
    figure = f"{long['seconds']:.0f} s, {long['megabytes']:.0f} MB"
    met = long["seconds"] < 300 and long["megabytes"] < 2048
    yield f"100 km in hills, 20,000 buildings, {long['rows']:,} rows", figure, "300 s, 2 GB", met
    ratio = long["seconds"] / short["seconds"]
    yield (
        "Ten times the length",
        f"{ratio:.1f} ×, from {short['megabytes']:.0f} MB",
        "12 ×",
        ratio <= 12,
    )
    stopped = highway.run(10, cancel_after=short["seconds"] / 2)
    yield (
        "Cancel",
        f"{stopped['seconds']:.1f} s",
        "2 s",
        stopped["seconds"] < 2 and not stopped["rows"],
    )


def rail_vibration() -> Rows:
    seconds = vibration.rail_vibration_seconds()["predict"]
    yield (
        "Vibration, 40 km of double track, 20,000 buildings",
        f"{seconds:.0f} s",
        "30 s",
        seconds < 30,
    )


def large_drawing() -> Rows:
    (few, _), (seconds, megabytes) = drawing.run(20_000), drawing.run(200_000)
    figure = f"{seconds:.0f} s, {megabytes:.0f} MB"
    yield "A drawing of 200,000 entities", figure, "60 s, 1 GB", seconds < 60 and megabytes < 1024
    yield "Ten times the entities", f"{seconds / few:.1f} ×", "12 ×", seconds < 12 * few


def town_air() -> Rows:
    seconds = next(iter((air.air_quality_seconds() or {}).values()))
    yield (
        "Air quality, Lorient, 10,000 receptors, one wind",
        f"{seconds:.1f} s",
        "30 s",
        seconds < 30,
    )


def town_tuning() -> Rows:
    for name, change, ratio in tuning.trials():
        usual, worst = np.nanquantile(change, 0.95), np.nanmax(change)
        figure = f"{usual:.2f} dB at 95 %, {worst:.2f} at most; {ratio:.1f} × the time"
        yield name, figure, "0.3; 1", usual <= 0.3 and worst <= 1


PARTS: dict[str, Callable[[], Rows]] = {
    "town": town_speed,
    "town_accuracy": town_accuracy,
    "town_tuning": town_tuning,
    "highway": long_highway,
    "released": against_released,
    "route": whole_route,
    "check": checked_route,
    "revision": revised_route,
    "drawing": large_drawing,
    "vibration": rail_vibration,
    "town_air": town_air,
}

if __name__ == "__main__":
    print("| Work | Measured | Target |\n|---|---|---|")
    for part in sys.argv[1:] or PARTS:
        if part.startswith("town") and not town.FOLDER.is_dir():
            print(f"| {part} | skipped: no Lorient layers; set EIA_DATA | |")
            continue
        for work, figure, target, met in PARTS[part]():
            print(f"| {work} | {figure}{'' if met else ' (**missed**)'} | {target} |", flush=True)
