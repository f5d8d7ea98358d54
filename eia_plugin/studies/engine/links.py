"""Summing a view's paths for each link: one position and one source."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats, Ints, groups, norm, single, sums
from ...geometry.paths import Paths
from ...geometry.sections import find_soffits
from ...methods.decibels import gain
from ...schema import outputs
from ...schema.field import Field
from .emission import Spreading
from .lines import Storey, View
from .obstacles import governing


@dataclass(frozen=True)
class NearestSections:
    """What an analyst would measure on the drawing, for some links. Heights are (storey, link)."""

    dist: Floats
    chainage: Floats
    left: Floats
    dz: Floats
    slant: Floats
    delta: Floats


class Links:
    """In order of position and source."""

    def __init__(self, view: View) -> None:
        self.view = view
        first, stretch = groups(view.pieces.position, view.source)
        sources = int(view.source.max(initial=0)) + 1
        keys = view.pieces.position[first] * sources + view.source[first]
        keys, link = np.unique(keys, return_inverse=True)
        self.position, self.source = np.divmod(keys, sources)
        self.of_piece = link[stretch]
        #: Each position's first link, and each link's place among the positions that have any.
        self.first, self.owner = groups(self.position)

    def __len__(self) -> int:
        return len(self.source)

    def by_piece(self, of_path: Floats) -> Floats:
        return single(sums(self.view.fan.piece, of_path, len(self.of_piece)))

    def by_link(self, of_piece: Floats) -> Floats:
        return sums(self.of_piece, of_piece, len(self))

    def transfer(self, storey: Storey, laws: list[Spreading]) -> list[Floats]:
        """For each law, the factor from each link's source power to the energy received."""
        kept = self.by_piece(storey.kept()) * storey.scale
        terms = (law(self.view.source, storey.distance, storey.rise).values() for law in laws)
        return [self.by_link(kept * gain(sum(fading, -storey.air))) for fading in terms]

    def angle(self, storey: Storey, link: Ints) -> Floats:
        """In degrees, for some links."""
        wanted = np.zeros(len(self), dtype=bool)
        wanted[link] = True
        piece = np.flatnonzero(wanted[self.of_piece])
        pair, path = self.view.paths_of(piece)
        shares = storey.weight[path] * storey.scale[piece][pair]
        return 180 * sums(self.of_piece[piece][pair], shares, len(self))[link]

    def stages(self, storey: Storey, law: Spreading) -> dict[Field, Floats]:
        """The transfer of each link as it stands after each term, in the terms' order."""
        share = self.by_piece(storey.weight) * storey.scale
        angle = self.by_link(share)
        stages, fading = {}, np.zeros_like(share)
        for field, term in law(self.view.source, storey.distance, storey.rise).items():
            fading = fading + term
            stages[field] = self.by_link(share * gain(fading)) / np.maximum(angle, math.ulp(0))
        stages[outputs.C_ANGLE] = self.by_link(share * gain(fading))
        scale = storey.scale * gain(fading - storey.air)
        leafy = storey.weight if storey.foliage is None else storey.weight * gain(-storey.foliage)
        weights = {
            outputs.C_AIR: storey.weight,
            outputs.C_FOLIAGE: leafy,
            outputs.C_GROUND: leafy if storey.ground is None else leafy * gain(-storey.ground),
            outputs.C_SCREEN: leafy * gain(-storey.barred),
            outputs.C_REFLECT: storey.kept(),
        }
        return stages | {f: self.by_link(self.by_piece(w) * scale) for f, w in weights.items()}

    def nearest_sections(self, link: Ints, altitudes: Floats) -> NearestSections:
        view, model = self.view, self.view.model
        alignment, obstacles = model.alignment, model.obstacles
        position, origins = self.position[link], view.paths.origins
        order = np.argsort(self.of_piece, kind="stable")
        reach = np.minimum.reduceat(view.distances.in_plan[order], groups(self.of_piece[order])[0])
        reach = reach[link] + 3 * model.widest + 1
        feet = alignment.nearest(origins[position], self.source[link], reach)

        # Under an equivalent lane the section starts from that lane.
        spread, away = model.spreads[feet.segment], np.maximum(feet.distance, 1e-6)
        across = np.sqrt(away**2 - np.where(away > spread + 1, spread**2, 0.0))
        xy = origins[position] + (feet.xy - origins[position]) * (across / away)[:, None]
        run = alignment.segments.run[feet.segment]
        paths = Paths.between(origins, position, xy, feet.surface, model.source_height, run)
        deck = model.decks[feet.segment]
        under = np.flatnonzero(feet.distance < deck)
        screens = model.screens(
            paths,
            obstacles.edges.sections(paths) if obstacles.edges else None,
            find_soffits(paths, under, np.zeros(len(under)), feet.distance[under], deck[under]),
            obstacles.roofs.skyline(paths, model.site.buildings.holding(xy))
            if obstacles.roofs
            else None,
            single(altitudes),
        )
        delta = np.array([governing(found, len(paths)) for found in screens])
        dz = altitudes[:, position] - feet.surface
        slant = norm(across, dz - model.source_height)
        return NearestSections(
            feet.distance, feet.chainage, feet.left.astype(float), dz, slant, delta
        )
