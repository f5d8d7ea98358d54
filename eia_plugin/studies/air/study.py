"""The roads, pollutants and winds of one study, and the concentrations that they give."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...geometry.arrays import Floats, Ints, Shapes
from ...reading.buildings import read_buildings
from ...reading.row_matching import is_project
from ...schema.log import Log, Progress, part_of
from ...schema.records import Table
from ...schema.text import later, tr
from .plume import Plumes
from .pollutants import PollutantInput, read_pollutants
from .sources import ExhaustInput, exhaust_groups, read_traffic
from .weather import WeatherInput, read_weather


@dataclass(frozen=True)
class AirJob:
    roads: ExhaustInput
    weather: WeatherInput = field(default_factory=WeatherInput)
    pollutants: PollutantInput = field(default_factory=PollutantInput)
    buildings: Table | None = None
    threads: int = 0


@dataclass(frozen=True)
class Concentrations:
    """(scenario, pollutant, point)."""

    highest: Floats
    #: The wind that gives it.
    wind: Ints
    #: Over the hours of a table of weather.
    mean: Floats


class AirStudy:
    def __init__(self, job: AirJob, log: Log) -> None:
        self.job, self.log = job, log
        self.weather = read_weather(job.weather, log)
        traffic = read_traffic(job.roads, log)
        self.scenarios = list(traffic)
        self.pollutants = read_pollutants(job.pollutants, self.scenarios, log)
        self.groups = exhaust_groups(job.roads, traffic, self.pollutants)
        self.buildings = read_buildings(job.buildings, log) if job.buildings else None
        records = [record for record, _ in next(iter(traffic.values()))]
        self._others = {record.id for record in records if not is_project(record)}
        if self._others:
            log.note(tr("The concentrations include the roads that are not the project's."))
        log.rely_on(later("The plume integral for curves and oblique winds"))

    @property
    def shapes(self) -> Shapes:
        """The project's lines; or all, if none is."""
        shapes = np.concatenate([group.alignment.shapes for group in self.groups])
        ids = np.concatenate([group.ids[group.alignment.source] for group in self.groups])
        own = np.array([name not in self._others for name in ids])
        return np.asarray(shapes[own] if own.any() else shapes)

    @property
    def attached(self) -> dict[str, Any]:
        """What a report needs to know besides the fields."""
        return {"pollutants": [[p.key, p.name] for p in self.pollutants]}

    def concentrations(self, xy: Floats, height: Floats, progress: Progress) -> Concentrations:
        plumes, winds = Plumes(xy, height, self.job.threads), self.weather.winds
        shape = len(self.scenarios), len(self.pollutants), len(height)
        highest, mean, worst = np.zeros(shape), np.zeros(shape), np.zeros(shape, dtype=int)
        found = np.zeros(shape)
        for number, wind in enumerate(winds):
            for step, group in enumerate(self.groups):
                watch = part_of(part_of(progress, number, len(winds)), step, len(self.groups))
                rows = [self.scenarios.index(name) for name in group.scenarios]
                values = plumes.concentrations(group.emitters, wind, watch)
                found[rows] = values.reshape(len(rows), *shape[1:])
            worst[found > highest] = number
            np.maximum(highest, found, out=highest)
            if self.weather.shares:
                mean += self.weather.shares[number] * found
        return Concentrations(highest, worst, mean)
