"""What line and point sources have in common, once they are seen from some positions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from ..geometry.arrays import Bools, Floats, Ints
from ..geometry.rays.paths import Paths
from ..geometry.scene import Site
from ..methods.decibels import gain
from ..schema.field import Field
from .settings import Propagation


@dataclass(frozen=True)
class BandLosses:
    """(band, path), in dB. A view's other losses are then their A-weighted sums."""

    #: The unweighted level in each band, less the A-weighted level.
    spectrum: Floats
    air: Floats
    #: With the foliage.
    ground: Floats
    screening: Floats

    def shares(self) -> Floats:
        """The unweighted energy that arrives, for each unit of A-weighted energy that leaves."""
        return gain(self.spectrum - self.air - self.ground - self.screening)


@dataclass(frozen=True)
class PathLosses:
    """One receptor at each position of a view. Attenuations are in dB; None is none."""

    z: Floats
    # For each piece
    distance: Floats
    rise: Floats
    air: Floats
    #: Turns a path's `weight` into its share of its source: for a line, dθ/π.
    scale: Floats
    # For each path
    weight: Floats
    foliage: Floats | None
    ground: Floats | None
    #: Ground and screening together.
    barred: Floats
    #: Energy that reflections add, relative to the unscreened path.
    reflected: Floats | None = None
    #: The paths whose screening is the most that the method allows.
    capped: Bools | None = None
    #: One for each of the view's `indirect` views.
    indirect: Sequence[PathLosses] = ()
    bands: BandLosses | None = None

    def arriving_weight(self) -> Floats:
        """Each path's weight, after all that acts on single paths."""
        return self._arriving

    @cached_property
    def _arriving(self) -> Floats:
        share = gain(-self.barred)
        if self.reflected is not None:
            share += self.reflected
        if self.foliage is not None:
            share *= gain(-self.foliage)
        return share * self.weight


class Routes(Protocol):
    """Sources as pieces, each with one or more paths."""

    paths: Paths
    #: Each path's piece, in order.
    piece: Ints
    #: For each piece. A part is one line or point of a source, and may emit in its own way.
    position: Ints
    source: Ints
    part: Ints


class SourceView(Protocol):
    """The direct `Routes`, in order of position."""

    paths: Paths
    piece: Ints
    position: Ints
    source: Ints
    part: Ints

    @property
    def indirect(self) -> Sequence[Routes]:
        """The routes by way of façades, portals and decks. None of them is empty."""

    def by_storey(self, altitudes: Floats) -> Iterator[PathLosses]:
        """For (storey, position) altitudes, which must come from the highest down."""


class SourceModel(Protocol):
    """Sources in a site, indexed for viewing from any position."""

    site: Site
    settings: Propagation
    #: Whether its sources have an angle of view.
    extended: bool

    def cost(self, origins: Floats) -> Ints:
        """About how many array elements the view from each position has."""

    def view(self, origins: Floats) -> SourceView: ...

    def measure(
        self, origins: Floats, position: Ints, source: Ints, reach: Floats, altitudes: Floats
    ) -> dict[Field, Floats]:
        """What an analyst would read off the drawing, in the nearest section of each pair.

        The source comes within about ``reach`` of the position. Values are (pair) or
        (storey, pair). A side is 1 on the left.
        """
