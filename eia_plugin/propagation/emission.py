"""What a study tells the engine about its sources."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..geometry.arrays import Bools, Floats, Ints
from ..methods.decibels import energy
from ..schema.field import Field

#: The terms in dB by which a point or an endless line fades, from each piece's part, its distance
#: r and the receptor's rise above it.
Spreading = Callable[[Ints, Floats, Floats], Mapping[Field, Floats]]


@dataclass(frozen=True)
class Emission:
    """Arrays are (scenario, period, source)."""

    #: The terms in dB that belong to the source, in order; NaN where it is silent.
    terms: Mapping[Field, Floats]
    laws: Sequence[Spreading]
    #: Which of the laws holds.
    law: Ints
    #: The distance from which the method holds, for each source or for all.
    valid_from: Floats | float = 7.5
    #: Further results, from the part, r, rise and attenuation of a source's nearest point.
    at_nearest: Callable[[Ints, Floats, Floats, Floats], Mapping[Field, Floats]] | None = None
    #: (source): it is the project's. None for all.
    own: Bools | None = None
    #: (source): one number for the stretches of one route, whose nearest is the one reported.
    route: Ints | None = None

    @cached_property
    def power(self) -> Floats:
        return energy(sum(self.terms.values()))
