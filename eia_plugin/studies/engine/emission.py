"""What a study tells the engine about its sources."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...geometry.arrays import Floats, Ints
from ...methods.decibels import energy
from ...schema.field import Field

#: The terms in dB by which an endless source fades, from each piece's source, its distance r and
#: the receptor's rise above it.
Spreading = Callable[[Ints, Floats, Floats], Mapping[Field, Floats]]


@dataclass(frozen=True)
class Emission:
    """Arrays are (scenario, period, source)."""

    #: The terms in dB that belong to the source, in order; NaN where it is silent.
    terms: Mapping[Field, Floats]
    laws: Sequence[Spreading]
    #: Which of the laws holds.
    law: Ints

    @cached_property
    def power(self) -> Floats:
        return energy(sum(self.terms.values()))
