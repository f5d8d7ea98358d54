r"""Paths that have been heard, and what a further wall would leave of each.

                 | new wall      +------+
      lane *  - -|- - - - - - - -| roof |- - - o      The greatest screening on a path holds. So a
    ============='===            +------+             wall takes only what it screens beyond that
                                                      which the path has `held` already.

Nothing is measured again but the crossings with the wall. Arrays are (path), for one storey.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Floats, Ints, least, select, single
from ..geometry.rays.mirrors import Clearance
from ..geometry.rays.paths import Paths
from ..geometry.rays.sections import EdgeIndex, Sections
from ..methods.decibels import gain
from ..methods.screening import reflected_share
from .emission import Emission, Spreading
from .indirect import ByFacades
from .indirect_links import factors
from .line_scene import LineScene
from .line_view import LineView
from .view import PathLosses


@dataclass(frozen=True)
class Arrivals:
    """The paths of one route: direct, by façades, out of portals or off decks."""

    paths: Paths
    #: (position of the paths): the receptors' altitudes.
    z: Floats
    #: The receptor that hears each path, numbered as its maker chooses.
    receptor: Ints
    source: Ints
    #: (law, path): the factor from the source's power to the energy that arrives.
    transfer: Floats
    #: In dB: the screening that a wall must exceed to take anything.
    held: Floats
    #: Of paths by façades: how near each comes to passing over its façade.
    clearance: Clearance | None = None
    #: Of trains: the share of each path's energy that no barrier has reflected, if not all of it.
    unreflected: Floats | None = None

    def energies(self, emission: Emission) -> Floats:
        """(scenario, period, path)."""
        law = emission.law.take(self.source, axis=-1)
        transfer = self.transfer.ravel().take(law * len(self.source) + np.arange(len(self.source)))
        return emission.power.take(self.source, axis=-1) * transfer

    def passing(self, model: LineScene, sections: Sections) -> Floats:
        """(crossing): the share of its path's energy that each wall would leave, by itself."""
        return self._passing(model, sections)[0]

    def _passing(self, model: LineScene, sections: Sections) -> tuple[Floats, Floats]:
        """That share, and the part of it that no barrier reflects."""
        held, screening = self.held[sections.path], model.over_edges(sections, self.z)[0]
        straight = gain(np.minimum(held - screening, 0))
        if not model.settings.trains:
            return straight, straight
        # Off the wall, and then off the train's side. Only the wall that screens most reflects.
        image = sections.moved_back(2 * sections.from_source)
        mirrored = reflected_share(sections.nrc, sections.direct(self.z), image.direct(self.z))
        mirrored *= gain(np.minimum(held - model.over_edges(image, self.z)[0], 0)) * (screening > 0)
        if self.unreflected is None:
            return straight + mirrored, straight
        own = self.unreflected[sections.path]
        is_outdone = (own < 1) & (screening <= held)
        return np.where(is_outdone, 1, own * (straight + mirrored)), own * straight

    def behind(self, model: LineScene, walls: EdgeIndex) -> Arrivals:
        """The same paths with more walls."""
        sections = walls.sections(self.paths)
        left, held = np.ones(len(self.held), dtype=np.float32), self.held.copy()
        screening = model.over_edges(sections, self.z)[0]
        np.maximum.at(held, sections.path, screening)
        unreflected = self.unreflected
        if model.settings.trains:
            greatest = select(sections, least(-screening, sections.path))
            left[greatest.path], straight = self._passing(model, greatest)
            unreflected = np.ones_like(left) if unreflected is None else unreflected.copy()
            unreflected[greatest.path] = straight / left[greatest.path]
        else:
            left = gain(self.held - held)
        clearance = self.clearance and self.clearance.with_edges(sections)
        if clearance:
            left *= self.z[self.paths.position] < clearance.ceiling()
        return replace(
            self,
            transfer=self.transfer * left,
            held=held,
            clearance=clearance,
            unreflected=unreflected,
        )


def arrivals_of(view: LineView, storey: PathLosses, laws: Sequence[Spreading]) -> list[Arrivals]:
    """Every path of a view, route by route. Their receptors are the view's positions."""
    found = []
    for routes, losses in zip([view, *view.indirect], [storey, *storey.indirect]):
        by_law = single(np.array(factors(routes, losses, laws))).take(routes.piece, axis=1)
        held = losses.barred
        if view.model.settings.adds_ground and losses.ground is not None:
            held = held - losses.ground
        unreflected = None
        if view.model.settings.trains and losses.reflected is not None:
            unreflected = 1 / (1 + losses.reflected * gain(losses.barred))
        found.append(
            Arrivals(
                routes.paths,
                losses.z,
                routes.paths.position,
                routes.source[routes.piece],
                by_law * single(losses.arriving_weight()),
                single(held),
                routes.clearance if isinstance(routes, ByFacades) else None,
                unreflected,
            )
        )
    return found
