r"""What each panel of a possible barrier would take from each receptor, at each height.

    lane     ===========================
    panels     |--0--|--1--|--2--|          A path is given to one panel, which is tried
                   \    |    /              at every height.
                        o

The view is measured once, into a table (panel, height, receptor) of the energy saved. Every design
is then a sum over this table.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..geometry.arrays import Floats, Ints, least, select, sums
from ..geometry.rays.edges import barrier_edges
from ..geometry.rays.sections import EdgeIndex, Sections
from ..geometry.scene import Barrier
from ..schema.log import Progress
from ..schema.memory import attributes
from .arrivals import Arrivals, arrivals_of
from .batches import Batch, PlanPositions
from .emission import Emission
from .lines import LineModel
from .new_walls import NewWalls
from .recall import Recall, Rows

#: Of several panels on a path, the one nearest the receptor is taken unless another screens this
#: much more: it can serve all the sources behind it. It is the step at a shadow's edge in dB,
#: rounded. It only steers the search: the engine checks each design.
_OUTER_PREFERENCE = 5.0


class PanelTrials:
    def __init__(
        self, model: LineModel, emission: Emission, panels: Sequence[Barrier], heights: Floats
    ) -> None:
        """``emission`` has one scenario, and ``panels`` are 1 m high."""
        self._model, self._emission, self._heights = model, emission, heights
        self._panels = tuple(panels)

    @cached_property
    def _index(self) -> EdgeIndex:
        return EdgeIndex(barrier_edges(self._panels, self._model.site, self._model.alignment))

    def _recall(self) -> Recall | None:
        return Recall.of(self._model, "savings", attributes(self, "_model"))

    def _no_savings(self, receptors: int) -> Floats:
        return np.zeros((len(self._panels), len(self._heights), receptors), dtype=np.float32)

    def savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        """(panel, height, receptor): the energy that is saved in each receptor's period."""
        recall = self._recall()
        if recall is None:
            return self._savings(xy, height, period, progress)

        def fresh(some: Ints, watch: Progress) -> Rows:
            found = self._savings(xy[some], height[some], period[some], watch)
            point, panel = np.nonzero(found.any(axis=1).T)
            return {
                "point": point,
                "panel": panel.astype(np.int32),
                "saved": found[panel, :, point],
            }

        table = self._no_savings(len(height))
        for some, rows in recall.in_parts(np.column_stack([xy, height, period]), fresh, progress):
            if len(rows["point"]):
                table[rows["panel"], :, some[rows["point"]]] = rows["saved"]
        return table

    def _savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        model, table, index = self._model, self._no_savings(len(height)), self._index

        def job(batch: Batch) -> None:
            view = model.view(batch.origins)
            crossed = [index.sections(some.paths) for some in (view, *view.indirect)]
            storeys = view.by_storey(model.site.terrain.altitude(batch.origins) + batch.height)
            for receptor, storey in zip(batch.receptor, storeys if len(view.paths) else ()):
                for route, sections in zip(arrivals_of(view, storey, self._emission.laws), crossed):
                    energy = _in_periods(route.energies(self._emission)[0], route, period[receptor])
                    saved = self._saved(route, energy, sections, len(receptor))
                    table[..., receptor[receptor >= 0]] += saved[..., receptor >= 0]

        list(
            PlanPositions(xy, height).in_batches(job, model.cost, model.settings.threads, progress)
        )
        return table

    def _saved(self, route: Arrivals, energy: Floats, sections: Sections, receptors: int) -> Floats:
        """(panel, height, receptor), from one route whose paths bring these energies."""
        table = self._no_savings(receptors)
        best = self._model.over_edges(_raised(sections, float(self._heights[-1])), route.z)[0]
        along = sections.to_receptor / (sections.from_source + sections.to_receptor + 1e-6)
        best[least(along, sections.path)] += _OUTER_PREFERENCE
        sections = select(sections, least(-best, sections.path))
        cell = self._index.edges.barrier[sections.edge] * receptors + route.receptor[sections.path]
        for level, height in enumerate(self._heights.tolist()):
            taken = np.maximum(1 - route.passing(self._model, _raised(sections, height)), 0)
            saved = sums(cell, energy[sections.path] * taken, len(table) * receptors)
            table[:, level] = saved.reshape(-1, receptors)
        return table


class KeptPanelTrials(PanelTrials):
    """The same from the receptors' kept paths, behind some walls and in one of their scenarios."""

    def __init__(
        self, behind: NewWalls, scenario: int, panels: Sequence[Barrier], heights: Floats
    ) -> None:
        super().__init__(behind.model, behind.emission, panels, heights)
        self._behind, self._scenario = behind, scenario

    def _recall(self) -> Recall | None:
        return self._behind.recall("savings", self._scenario, self._panels, self._heights)

    def _savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        table, index, emission = self._no_savings(len(height)), self._index, self._emission

        def use(some: Ints, routes: list[Arrivals], scale: Floats) -> None:
            for route in routes:
                others = 0 if emission.own is None else 1 - emission.own[route.source]
                energies = route.energies(emission)[self._scenario]
                energies *= scale[others, self._scenario, :, route.receptor].T
                energy = _in_periods(energies, route, period[some])
                table[..., some] += self._saved(
                    route, energy, index.sections(route.paths), len(some)
                )

        self._behind.with_paths(xy, height, use, progress)
        return table


def _in_periods(energies: Floats, route: Arrivals, period: Ints) -> Floats:
    """(path), from energies (period, path) and each receptor's period."""
    return np.where(period[route.receptor] == 0, energies[0], energies[1])


def _raised(sections: Sections, height: float) -> Sections:
    """The crossings of panels 1 m high, once those have this height."""
    return replace(
        sections,
        above_source=sections.above_source + (height - 1),
        top=sections.top + (height - 1),
    )
