"""Sources in the scenarios that share their shapes, ready for the engine."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Shapes
from ...geometry.route.alignment import Alignment
from ...geometry.scene import Site
from ...propagation.emission import Emission
from ...propagation.settings import Propagation
from ...propagation.view import SourceModel
from ...schema.field import Field
from ...schema.log import Log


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


@dataclass(frozen=True)
class Sources:
    """One layer's sources in all its scenarios."""

    groups: Sequence[SourceGroup]
    scenarios: Sequence[str]
    #: A term in dB that depends only on where a receptor is in plan.
    addition: Callable[[Floats], Floats] | None = None

    @property
    def shapes(self) -> Shapes:
        return np.concatenate([group.shapes for group in self.groups])

    def only(self, scenario: str) -> Sources:
        group = next(group for group in self.groups if scenario in group.scenarios)
        row = [group.scenarios.index(scenario)]
        terms = {term: values[row] for term, values in group.emission.terms.items()}
        alone = replace(
            group,
            emission=replace(group.emission, terms=terms, law=group.emission.law[row]),
            scenarios=[scenario],
            known=group.known[row],
            trunk=None if group.trunk is None else group.trunk[row],
            flags={flag: values[row] for flag, values in group.flags.items()},
            facts={fact: values[row] for fact, values in group.facts.items()},
        )
        return replace(self, groups=[alone], scenarios=[scenario])


#: Reads a source layer and sets it in a site.
SourceMaker = Callable[[Site, Propagation, Log], Sources]
