"""What a notebook needs to run a study without QGIS. Shapes are shapely's, in true metres."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from numpy.typing import NDArray
from shapely import Geometry

from .api_inputs import (
    NoiseJob,
    Placement,
    PlantInput,
    Propagation,
    RailInput,
    RoadInput,
    RoadRules,
    SecondaryInput,
    Surroundings,
    TargetInput,
    TrackInput,
    ZoneRules,
)
from .geometry.rays.accuracy import Accuracy
from .schema.arguments import check, instance
from .schema.log import InputError, Log
from .schema.records import Table
from .schema.result import Result
from .studies.noise import assess_noise
from .studies.vibration.rail import rail_vibration

__all__ = [
    "Accuracy",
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
    for shape, _ in features:
        check(title, shape, instance(Geometry).or_none())
    fields = table(title, (values for _, values in features))
    return replace(fields, shapes=[shape for shape, _ in features])


def columns(result: Result) -> dict[str, NDArray[Any]]:
    """A result by field name, as ``pandas.DataFrame`` takes it; points also have x and y."""
    named = {field.name: column for field, column in result.columns.items()}
    return named if result.xy is None else {**named, "x": result.xy[:, 0], "y": result.xy[:, 1]}
