"""What a notebook needs to run a study without QGIS. Shapes are shapely's, in true metres."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from numpy.typing import NDArray

from .propagation.settings import Propagation
from .reading.receptors import Placement
from .reading.roads import RoadRules
from .reading.site import Surroundings
from .schema.log import InputError, Log
from .schema.records import Table
from .schema.result import Result
from .studies.noise import NoiseJob, assess_noise
from .studies.noise.plant_sources import PlantInput
from .studies.noise.rail_sources import RailInput
from .studies.noise.road_sources import RoadInput
from .studies.vibration.rail import SecondaryInput, rail_vibration
from .studies.vibration.sources import TrackInput
from .studies.vibration.targets import TargetInput
from .studies.zoning import ZoneRules

__all__ = [
    "InputError",
    "Log",
    "NoiseJob",
    "Placement",
    "PlantInput",
    "Propagation",
    "RailInput",
    "RoadInput",
    "RoadRules",
    "SecondaryInput",
    "Surroundings",
    "TargetInput",
    "TrackInput",
    "ZoneRules",
    "assess_noise",
    "columns",
    "layer",
    "rail_vibration",
    "table",
]


def table(title: str, rows: Iterable[Mapping[str, Any]]) -> Table:
    """Rows with no geometry, such as scenarios. Messages name it by its title."""
    rows = list(rows)
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    cells = [[row.get(heading) for heading in headings] for row in rows]
    return Table(title, headings, cells, range(1, len(rows) + 1))


def layer(title: str, features: Iterable[tuple[Any, Mapping[str, Any]]]) -> Table:
    """From pairs of a shape and its fields."""
    features = list(features)
    fields = table(title, (values for _, values in features))
    return replace(fields, shapes=[shape for shape, _ in features])


def columns(result: Result) -> dict[str, NDArray[Any]]:
    """A result by field name, as ``pandas.DataFrame`` takes it; points also have x and y."""
    named = {field.name: column for field, column in result.columns.items()}
    return named if result.xy is None else {**named, "x": result.xy[:, 0], "y": result.xy[:, 1]}
