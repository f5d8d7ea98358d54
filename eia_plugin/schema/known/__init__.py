"""What a study knew of its results. Their record carries it, so that no later step has to guess."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any

#: The kinds of source. Vents are a metro's vent shafts and cooling towers; points are all other
#: machines and plant.
ROAD, TRACK, POINT, VENTS = "road", "track", "point", "vents"
#: What a run predicts.
NOISE, NOISE_SUM, NOISE_AFTER = "noise", "noise_sum", "noise_with_measures"
VIBRATION, VIBRATION_AFTER = "vibration", "vibration_with_measures"


@dataclass
class Known:
    """Each field is a key of the run's record."""

    #: One of the words for what a run predicts; empty for any other run.
    predicts: str = ""
    #: The kinds of source that it heard.
    sources: list[str] = field(default_factory=list)
    #: The name of the part of an assessment that it was a step of.
    part: str = ""
    #: The scenarios that are today's, and no forecast.
    today: list[str] = field(default_factory=list)
    #: Of a sum: the ``run``, ``part`` and ``sources`` of each result in it.
    summed: list[dict[str, Any]] = field(default_factory=list)
    #: Of a corridor that was widened: ``from`` and ``to`` in metres, the ``sections`` that called
    #: for it, and whether the limit is ``reached`` within the radius of the calculation.
    widened: dict[str, Any] = field(default_factory=dict)
    #: It was given barriers that are yet to be built.
    new_walls: bool = False

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Known:
        """A key that the record lacks is empty."""
        return cls(**{own.name: record[own.name] for own in fields(cls) if record.get(own.name)})

    def as_record(self) -> dict[str, Any]:
        """Plain JSON data."""
        return asdict(self)

    def hear(self, *kinds: str) -> None:
        """Note that the run has sources of these kinds."""
        self.sources = sorted({*self.sources, *kinds})

    @property
    def name(self) -> str:
        """Its part, or the parts that it is the sum of; empty if it has none."""
        parts = dict.fromkeys(member["part"] for member in self.summed)
        return self.part or (" + ".join(parts) if all(parts) else "")

    @property
    def is_of_points(self) -> bool:
        """Whether its sources are all machines or plant, and so have no chainage."""
        return self.predicts == NOISE and bool(self.sources) and {POINT, VENTS} >= {*self.sources}

    @property
    def is_of_tracks(self) -> bool:
        """Whether its lines are tracks, and none is a road."""
        return TRACK in self.sources and ROAD not in self.sources
