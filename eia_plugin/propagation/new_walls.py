"""Levels behind walls that are being tried, from what was heard without them.

    energy without the walls  ×  kept paths behind them ÷ kept paths without them

So a receptor whose paths cross no new wall has exactly its level before. The rest are within a
tenth or two of a decibel of the engine's figure, at a tenth of its time. That serves a search
and a map; a level that is judged comes from the engine. So does everything where paths are not kept
(see `Hearings`), where too few of them carry a level, and under a deck, whose walls count without
being crossed.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from itertools import product

import numpy as np

from ..geometry.arrays import Floats, Ints, sums
from ..geometry.rays.edges import barrier_edges
from ..geometry.rays.sections import EdgeIndex
from ..geometry.scene import Barrier
from ..schema.log import Progress, between, unwatched
from .arrivals import Arrivals
from .batches import Batch, PlanPositions
from .emission import Emission
from .hearings import Hearings
from .kept_paths import SLOTS, kept_arrivals
from .levels import both_energies_at
from .lines import LineModel
from .recall import Recall, Rows

#: About how many array elements a kept path needs while it is crossed with walls.
_ELEMENTS_A_PATH = 12
#: A point is heard anew where a level rests on no more than so many paths, by their energies' sum
#: squared over the sum of their squares. Tuned as `kept_paths.SLOTS` is.
_FEWEST_PATHS = 30

#: Is given some receptors' numbers, their paths behind the walls, and (project's or others',
#: scenario, period, receptor) what turns those paths' energies into the engine's.
Use = Callable[[Ints, list[Arrivals], Floats], None]


class NewWalls:
    """Some sources behind walls that their model does not have."""

    def __init__(self, model: LineModel, emission: Emission, walls: Sequence[Barrier]) -> None:
        self.model, self.emission, self.walls = model, emission, tuple(walls)

    @cached_property
    def _hearings(self) -> Hearings | None:
        hearings = Hearings.of(self.model, self.emission)
        return hearings if hearings and hearings.keeps_paths else None

    @property
    def has_kept_paths(self) -> bool:
        """Whether `with_paths` may be used."""
        return self._hearings is not None

    @cached_property
    def built(self) -> LineModel:
        """The model with the walls."""
        barriers = (*self.model.site.barriers, *self.walls)
        return self.model.with_barriers(barriers) if self.walls else self.model

    def recall(self, *depends_on: object) -> Recall | None:
        """As `Recall.of`, for work that goes by the kept paths."""
        recall = Recall.of(self.model, "behind new walls", self.emission, *depends_on)
        return recall and recall.of_paths_alone().with_barriers(self.walls)

    def heard(self, xy: Floats, height: Floats, progress: Progress = unwatched) -> Floats:
        """(project's or others', scenario, period, receptor): the energies, from the engine."""
        return both_energies_at(self.built, self.emission, xy, height, progress)

    def estimated(self, xy: Floats, height: Floats, progress: Progress = unwatched) -> Floats:
        """As `heard`, from the kept paths where there are any."""
        recall = self.recall() if self.walls and self._hearings else None
        if recall is None:
            return self.heard(xy, height, progress)

        def fresh(some: Ints, watch: Progress) -> Floats:
            return self._from_paths(xy[some], height[some], watch)

        energy = np.zeros((2, *self.emission.law.shape[:2], len(height)))
        recall.fill(energy, np.column_stack([xy, height]), fresh, progress)
        return energy

    def _from_paths(self, xy: Floats, height: Floats, progress: Progress) -> Floats:
        energy = both_energies_at(self.model, self.emission, xy, height, between(progress, 0, 0.6))
        is_doubtful = np.isin(np.arange(len(xy)), self.model.decks.beneath(xy))

        def lower(some: Ints, routes: list[Arrivals], scale: Floats) -> None:
            left, squares = self._totals(routes, len(some), powers=(1, 2))
            before = energy[..., some]
            # The project's part is drawn by itself; the other roads count only in the whole.
            for part in (slice(1), slice(2)):
                is_thin = left[part].sum(axis=0) ** 2 <= _FEWEST_PATHS * squares[part].sum(axis=0)
                is_doubtful[some] |= (is_thin & before[part].any(axis=0)).any(axis=(0, 1))
            energy[..., some] = np.where(scale > 0, left * scale, before)

        self.with_paths(xy, height, lower, between(progress, 0.6, 0.8), energy)
        if len(again := np.flatnonzero(is_doubtful)):
            energy[..., again] = self.heard(xy[again], height[again], between(progress, 0.8, 1))
        return energy

    def with_paths(
        self,
        xy: Floats,
        height: Floats,
        use: Use,
        progress: Progress,
        before: Floats | None = None,
    ) -> None:
        """Give the receptors' paths to some work, a batch at a time and on several threads.

        ``before`` has the energies without the walls, if they are at hand.
        """
        model, hearings = self.model, self._hearings
        if hearings is None:
            return
        if before is None:
            before = both_energies_at(model, self.emission, xy, height, between(progress, 0, 0.8))
            progress = between(progress, 0.8, 1)
        z, walls = model.site.terrain.altitude(xy) + height, self._index

        def job(batch: Batch, heard: Ints, rows: Rows) -> None:
            row = batch.receptor[batch.receptor >= 0]
            some, kept = heard[row], {name: values[row] for name, values in rows.items()}
            routes = kept_arrivals(kept, xy[some], z[some], hearings.longest)
            (total,) = self._totals(routes, len(some), powers=(1,))
            scale = np.divide(before[..., some], total, out=np.zeros_like(total), where=total > 0)
            use(some, [own.behind(model, walls) if walls else own for own in routes], scale)

        for part, rows in hearings.kept_paths(np.column_stack([xy, height]), progress):
            heard = part[rows.pop("point")]
            batches = PlanPositions(xy[heard], height[heard]).in_batches(
                partial(job, heard=heard, rows=rows),
                lambda origins: np.full(len(origins), SLOTS * _ELEMENTS_A_PATH),
                model.settings.threads,
                lambda _: progress(0.5),
            )
            list(batches)

    @cached_property
    def _index(self) -> EdgeIndex | None:
        model = self.model
        return (
            EdgeIndex(barrier_edges(self.walls, model.site, model.alignment))
            if self.walls
            else None
        )

    def _totals(self, routes: Sequence[Arrivals], count: int, powers: Sequence[int]) -> Floats:
        """(power, project's or others', scenario, period, receptor): sums of the paths' energies."""
        own, cases = self.emission.own, self.emission.law.shape[:2]
        total = np.zeros((len(powers), *cases, 2 * count))
        for route in routes:
            cell = route.receptor if own is None else route.receptor + count * ~own[route.source]
            energies = route.energies(self.emission)
            for (number, power), case in product(enumerate(powers), np.ndindex(cases)):
                total[number][case] += sums(cell, energies[case] ** power, 2 * count)
        return np.moveaxis(total.reshape(len(powers), *cases, 2, count), 3, 1)
