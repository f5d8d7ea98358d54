"""How sound travels in one run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..geometry.arrays import Floats
from ..geometry.rays.accuracy import STANDARD, Accuracy
from ..methods.attenuation import DEFAULT_ALPHA, foliage_attenuation

DEFAULT_RADIUS = 2000.0
REFLECT_RANGE = 100.0


@dataclass(frozen=True)
class Propagation:
    alpha: float = DEFAULT_ALPHA
    radius: float = DEFAULT_RADIUS
    #: How buildings screen: ``geometry``, ``rows`` or ``none``.
    screening: str = "geometry"
    #: 0 uses every core.
    threads: int = 0

    # What the method decides

    frequency: float = 500.0
    #: Air absorbs from this distance on.
    air_from: float = 0.0
    foliage: Callable[[Floats], Floats] = foliage_attenuation
    adds_ground: bool = False
    shadow_only: bool = False
    #: A barrier across the road reflects.
    facing_barriers: bool = False
    #: The sources are trains: their sides reflect, and rows of buildings count by the rail rule.
    trains: bool = False
    #: The fronts that line a street: ``reflecting``, ``absorbing``, or ``none`` to ignore them.
    street: str = "none"

    #: Façades, portals and decks reflect.
    reflections: bool = True
    #: A wall must come this near a receptor to reflect to it.
    reflect_range: float = REFLECT_RANGE
    #: The shortcuts that are taken.
    accuracy: Accuracy = STANDARD

    @property
    def facades_reflect(self) -> bool:
        """The estimate for a street stands for the same thing."""
        return self.reflections and self.screening == "geometry" and self.street == "none"
