"""Sources in the scenarios that share their shapes, ready for the engine."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Shapes
from ...geometry.route.alignment import Alignment
from ...geometry.scene import Barrier, Site
from ...methods.decibels import gain
from ...propagation.emission import Emission
from ...propagation.levels import both_energies_at
from ...propagation.lines import LineModel
from ...propagation.new_walls import NewWalls
from ...propagation.settings import Propagation
from ...propagation.view import SourceModel
from ...reading.row_matching import is_project
from ...schema.field import Field
from ...schema.fields.inputs import TODAY
from ...schema.log import Log, Progress, unwatched
from ...schema.records import Record


@dataclass(frozen=True)
class SourceGroup:
    model: SourceModel
    emission: Emission
    scenarios: Sequence[str]
    ids: NDArray[np.object_]
    #: What the corridor is measured from.
    shapes: Shapes
    #: (scenario, period): whether anything is known of the period.
    known: Bools
    alignment: Alignment | None = None
    #: (scenario, source): it has a class 4a strip.
    trunk: Bools | None = None
    #: (scenario, source): the flags that it raises where it is the loudest.
    flags: Mapping[str, Bools] = field(default_factory=dict)
    #: (scenario, period, source): what the terms table repeats of the input.
    facts: Mapping[Field, NDArray[Any]] = field(default_factory=dict)
    #: The measures that its results have besides the usual ones, and flags that follow from them.
    extras: Sequence[Field] = ()
    checks: Mapping[str, Callable[[Mapping[Field, Floats]], Bools]] = field(default_factory=dict)
    #: For each point source, as plain data: what a report's list of sources says of it.
    listed: Sequence[Mapping[str, Any]] = ()

    @property
    def has_project(self) -> bool:
        """Whether any of its sources is the project's."""
        return self.emission.own is None or bool(self.emission.own.any())

    @property
    def runs(self) -> Bools:
        """(scenario, source): it has traffic, by day or by night."""
        return np.asarray((self.emission.power > 0).any(axis=1))

    def among(self, scenarios: Sequence[str]) -> SourceGroup:
        """In only those of its scenarios that are among these."""
        rows = [row for row, name in enumerate(self.scenarios) if name in scenarios]
        terms = {term: values[rows] for term, values in self.emission.terms.items()}
        return replace(
            self,
            emission=replace(self.emission, terms=terms, law=self.emission.law[rows]),
            scenarios=[self.scenarios[row] for row in rows],
            known=self.known[rows],
            trunk=None if self.trunk is None else self.trunk[rows],
            flags={flag: values[rows] for flag, values in self.flags.items()},
            facts={fact: values[rows] for fact, values in self.facts.items()},
        )

    @property
    def of_project(self) -> Bools:
        """For each segment of the alignment."""
        source = self.alignment.source if self.alignment else np.empty(0, dtype=int)
        own = self.emission.own
        return np.ones(len(source), dtype=bool) if own is None else own[source]


def project_sources(records: Iterable[Record]) -> Bools | None:
    """As `Emission.own`, from a feature of each source."""
    own = np.array(list(map(is_project, records)), dtype=bool)
    return None if own.all() else own


def corridor_shapes(alignment: Alignment, own: Bools | None, among: Bools | bool = True) -> Shapes:
    """The project's segments among some; where there are none, the nearest thing to them."""
    project = np.ones(len(alignment.source), dtype=bool) if own is None else own[alignment.source]
    kept = next(some for some in (project & among, project, ~project) if some.any())
    return np.asarray(alignment.shapes[kept])


@dataclass(frozen=True)
class Sources:
    """One layer's sources in all its scenarios."""

    groups: Sequence[SourceGroup]
    scenarios: Sequence[str]
    #: A term in dB that depends only on where a receptor is in plan.
    addition: Callable[[Floats], Floats] | None = None
    #: ``road``, ``track`` or ``plant``.
    kind: str = "road"
    #: Where some barriers are new: the same sources without those.
    unwalled: Sources | None = None

    @property
    def shapes(self) -> Shapes:
        return np.concatenate([group.shapes for group in self.groups])

    @property
    def as_built(self) -> SourceGroup:
        """The first group that is not only today's."""
        return next(
            (g for g in self.groups if not all(map(TODAY.search, g.scenarios))), self.groups[0]
        )

    def behind(self, walls: Sequence[Barrier]) -> Sources:
        """With more barriers. They must be roads or tracks."""
        groups = [replace(g, model=self.new_walls(g, walls).built) for g in self.groups]
        return replace(self, groups=groups) if walls else self

    def new_walls(self, group: SourceGroup, walls: Sequence[Barrier]) -> NewWalls:
        """One of its groups behind those of some walls that screen its kind of source."""
        screening = [wall for wall in walls if wall.screens(self.kind)]
        return NewWalls(cast(LineModel, group.model), group.emission, screening)

    def energies(self, xy: Floats, height: Floats, progress: Progress = unwatched) -> Floats:
        """(period, point): from all the sources of the first scenario, the project's or not."""
        group = self.groups[0]
        found = both_energies_at(group.model, group.emission, xy, height, progress).sum(axis=0)[0]
        return np.asarray(found * gain(self.addition(xy)) if self.addition else found)

    def other_energies(self, xy: Floats, height: Floats) -> Floats:
        """As `energies`, from only the sources that are not the project's."""
        group = self.groups[0]
        if group.emission.own is None:
            return np.zeros((2, len(height)))
        found = both_energies_at(group.model, group.emission, xy, height, unwatched)[1, 0]
        return np.asarray(found * gain(self.addition(xy)) if self.addition else found)

    def among(self, scenarios: Sequence[str]) -> Sources:
        """Without the groups that have none of these scenarios."""
        groups = [group for group in self.groups if set(group.scenarios) & set(scenarios)]
        kept = {name for group in groups for name in group.scenarios}
        return replace(self, groups=groups, scenarios=[s for s in self.scenarios if s in kept])

    def only(self, scenario: str) -> Sources:
        group = next(group for group in self.groups if scenario in group.scenarios)
        return replace(self, groups=[group.among([scenario])], scenarios=[scenario])


#: Reads a source layer and sets it in a site.
SourceMaker = Callable[[Site, Propagation, Log], Sources]
