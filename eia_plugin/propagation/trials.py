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

from ..geometry.arrays import Floats, Ints, least, select, single, sums
from ..geometry.rays.edges import find_edges
from ..geometry.rays.sections import EdgeIndex, Sections
from ..geometry.scene import Barrier
from ..methods.decibels import gain
from ..methods.screening import reflected_share
from ..schema.log import Progress
from ..schema.memory import attributes
from .batches import Batch, PlanPositions
from .emission import Emission
from .line_routes import LineRoutes
from .lines import LineModel
from .recall import Recall, Rows
from .view import PathLosses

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
        self._panels, self._count = tuple(panels), len(panels)

    @cached_property
    def _index(self) -> EdgeIndex:
        edges = find_edges(replace(self._model.site, barriers=self._panels), self._model.alignment)
        return EdgeIndex(select(edges, edges.barrier >= 0))

    def savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        """(panel, height, receptor): the energy that is saved in each receptor's period."""
        recall = Recall.of(self._model, "savings", attributes(self, "_model"))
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

        table = np.zeros((self._count, len(self._heights), len(height)), dtype=np.float32)
        for some, rows in recall.in_parts(np.column_stack([xy, height, period]), fresh, progress):
            if len(rows["point"]):
                table[rows["panel"], :, some[rows["point"]]] = rows["saved"]
        return table

    def _savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        table = np.zeros((self._count, len(self._heights), len(height)), dtype=np.float32)
        index = self._index

        def job(batch: Batch) -> None:
            view = self._model.view(batch.origins)
            routes = [view, *view.indirect]
            crossed = [index.sections(some.paths) for some in routes]
            storeys = view.by_storey(
                self._model.site.terrain.altitude(batch.origins) + batch.height
            )
            for receptor, storey in zip(batch.receptor, storeys if len(view.paths) else ()):
                for some, losses, sections in zip(routes, [storey, *storey.indirect], crossed):
                    if len(sections.path):
                        saved = self._of_storey(some, losses, sections, period[receptor])
                        table[..., receptor[receptor >= 0]] += saved[..., receptor >= 0]

        list(
            PlanPositions(xy, height).in_batches(
                job, self._model.cost, self._model.settings.threads, progress
            )
        )
        return table

    def _raised(self, sections: Sections, height: float) -> Sections:
        return replace(
            sections,
            above_source=sections.above_source + (height - 1),
            top=sections.top + (height - 1),
        )

    def _of_storey(
        self, view: LineRoutes, storey: PathLosses, sections: Sections, period: Ints
    ) -> Floats:
        model, z, positions = self._model, storey.z, len(period)
        best = model.over_edges(self._raised(sections, float(self._heights[-1])), z)[0]
        along = sections.to_receptor / (sections.from_source + sections.to_receptor + 1e-6)
        best[least(along, sections.path)] += _OUTER_PREFERENCE
        sections = select(sections, least(-best, sections.path))
        path, piece = sections.path, view.piece[sections.path]

        when = 0, period[view.position], view.source
        fading = np.array(
            [
                sum(law(view.part, storey.distance, storey.rise).values())
                for law in self._emission.laws
            ]
        )
        fading = fading[self._emission.law[when], np.arange(len(view.source))]
        power = (self._emission.power[when] * storey.scale * gain(fading - storey.air))[piece]
        now = power * storey.arriving_weight()[path]
        unbarred = (
            power
            * storey.weight[path]
            * (1 if storey.foliage is None else gain(-storey.foliage[path]))
        )
        ground, barred = None if storey.ground is None else storey.ground[path], storey.barred[path]
        cell = self._index.edges.barrier[sections.edge] * positions + sections.position
        table = np.empty((self._count, len(self._heights), positions), dtype=np.float32)
        for level, height in enumerate(self._heights.tolist()):
            wall = self._raised(sections, height)
            screening = model.over_edges(wall, z)[0]
            loss = model.obstacles.with_ground(screening, ground)
            share = gain(-loss)
            if model.settings.trains:
                image = wall.moved_back(2 * wall.from_source)
                passed = gain(
                    -np.maximum(
                        model.obstacles.with_ground(model.over_edges(image, z)[0], ground), barred
                    )
                )
                share += (
                    reflected_share(wall.nrc, wall.direct(z), image.direct(z))
                    * passed
                    * (screening > 0)
                )
            saved = np.maximum(now - unbarred * share, 0)
            table[:, level] = single(sums(cell, saved, self._count * positions)).reshape(
                -1, positions
            )
        return table
