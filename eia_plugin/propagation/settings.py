"""How sound travels in one run."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from ..geometry.arrays import Floats
from ..geometry.rays.accuracy import ACCURACIES, STANDARD, Accuracy
from ..methods.attenuation import DEFAULT_ALPHA, foliage_attenuation
from ..schema.arguments import check, check_fields, number, word
from ..schema.log import InputError
from ..schema.text import tr

DEFAULT_RADIUS = 2000.0
REFLECT_RANGE = 100.0
STREETS = ("none", "reflecting", "absorbing")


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
    #: In metres from a receptor: a wall counts fully within 3/4 of this, and not at all beyond 5/4.
    reflect_range: float = REFLECT_RANGE
    #: The shortcuts that are taken. It may be given as ``standard`` or ``exact``.
    accuracy: Accuracy = STANDARD

    def __post_init__(self) -> None:
        if not isinstance(self.accuracy, Accuracy):
            check("Propagation.accuracy", self.accuracy, word(ACCURACIES))
            object.__setattr__(self, "accuracy", ACCURACIES[self.accuracy])
        check_fields(
            self,
            alpha=number(0),
            radius=number(1),
            screening=word(("geometry", "rows", "none")),
            threads=number(0, whole=True),
            street=word(STREETS),
            reflect_range=number(0),
        )

    def for_method(self, **decided: Any) -> Propagation:
        """A copy with what a method decides. Another value that was given for it is refused."""
        self.refuse_changed(name for name, value in decided.items() if getattr(self, name) != value)
        return Propagation(**{**vars(self), **decided})

    def refuse_changed(self, names: Iterable[str]) -> None:
        """Raise `InputError` if any of these fields has been given a value of its own."""
        for name in names:
            if getattr(self, name) != getattr(Propagation, name):
                text = tr(
                    "Propagation.{name} cannot be given: it follows from the sources and their method."
                )
                raise InputError(text.format(name=name))

    @property
    def facades_reflect(self) -> bool:
        """The estimate for a street stands for the same thing."""
        return self.reflections and self.screening == "geometry" and self.street == "none"
