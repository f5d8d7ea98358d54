"""Rail vibration for a 40 km double-track metro and 20,000 buildings."""

from __future__ import annotations

import time

import numpy as np
import shapely

from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Table
from eia_plugin.schema.result import objects
from eia_plugin.studies.preparation.tracks import prepare_tracks
from eia_plugin.studies.vibration.rail import SecondaryInput, rail_vibration
from eia_plugin.studies.vibration.sources import TrackInput
from eia_plugin.studies.vibration.targets import TargetInput

_TRACK = {
    "form": "tunnel",
    "n_day": 200.0,
    "n_night": 20.0,
    "hrs_night": 2.0,
    "vlz0": 81.7,
    "vlz0_speed": 70.0,
    "soil_vs": 220.0,
}
#: From one station to the next: metres, km/h and the rail level.
_BETWEEN_STATIONS = ((0, 0.0, -14.0), (300, 80.0, -20.0), (950, 80.0, -24.0))
_STATION_SPACING = 1250


def _table(title: str, headings: list[str], rows: list, shapes: np.ndarray | None = None) -> Table:
    return Table(title, headings, rows, range(len(rows)), shapes)


def rail_vibration_seconds(length: int = 40_000, buildings: int = 20_000) -> dict[str, float]:
    """The seconds that preparing and predicting take, with the counts of stretches and rows.

    The line curves, dips and stops at stations, and every building is within its corridor.
    """
    random, along = np.random.default_rng(0), np.arange(0, length, 10.0)
    heading = (
        np.cumsum(np.tile(np.repeat([0, 1, 0, -1], [70, 30, 70, 30]), length)[: len(along)]) / 60
    )
    ahead = np.column_stack([np.cos(heading), np.sin(heading)])
    axis, left = np.cumsum(10 * ahead, axis=0), ahead[:, ::-1] * (-1, 1)
    lines = objects(shapely.linestrings(axis + side * left) for side in (6.5, -6.5))
    tracks = _table("tracks", list(_TRACK), [list(_TRACK.values())] * 2, lines)
    knots = [
        [float(station + at), speed, elev]
        for station in range(0, length + 2 * _STATION_SPACING, _STATION_SPACING)
        for at, speed, elev in _BETWEEN_STATIONS
    ]
    beside = random.integers(len(axis), size=buildings)
    centre = axis[beside] + random.uniform(-50, 50, (buildings, 1)) * left[beside]
    half = random.uniform(5, 15, (buildings, 2))
    floors = random.integers(1, 20, (buildings, 1)).astype(float).tolist()
    built = _table(
        "buildings", ["floors"], floors, shapely.box(*(centre - half).T, *(centre + half).T)
    )

    start = time.perf_counter()
    prepared = prepare_tracks(
        tracks, _table("profile", ["chainage", "speed", "elev"], knots), Log()
    )
    ready = time.perf_counter()
    rows = list(zip(*prepared.columns.values()))
    stretches = _table("tracks", [field.name for field in prepared.columns], rows, prepared.shapes)
    result = rail_vibration(
        TrackInput(stretches), TargetInput(built), SecondaryInput(offset=-33), Log()
    )
    return {
        "prepare": ready - start,
        "predict": time.perf_counter() - ready,
        "stretches": len(prepared),
        "rows": len(result),
    }
