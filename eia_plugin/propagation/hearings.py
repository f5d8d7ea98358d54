"""What is remembered of hearing some points beside roads or tracks, whatever their traffic.

                      +--> links in full   for receptors, with all that a prediction reports
    one view, once  --+--> links           for maps and sections
                      +--> kept paths      for any walls that are tried later

Whichever is asked for first, the others below it are kept too. So a map, or a design of barriers,
finds the receptors heard already. Points are (point, value): x, y and the height.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry.arrays import Floats, Ints, pair_key, single
from ..schema.catalogue import field_keys
from ..schema.log import Progress
from .arrivals import arrivals_of
from .batches import Batch, PlanPositions
from .emission import Emission
from .kept_paths import PathKeeper, source_weights
from .lines import LineModel
from .link_energies import used_laws
from .links import SourceReceptorLinks
from .recall import Recall, Rows, joined
from .view import PathLosses, SourceModel

#: Where positions hear more sources than this, as in a town, their links would fill the disk. Beside
#: a route in hills they hear 50 to 200, since each gradient is a source of its own.
_MOST_LINKS = 300
#: Among more separate lines than this, too few of the kept paths would come from the loud ones.
_MOST_RUNS = 24
#: The columns of links that are not in full.
_BRIEF = {"point", "source", "transfers"}


class Hearings:
    """The hearings of one model, in the memory that the thread was given."""

    def __init__(self, model: LineModel, emission: Emission, links: Recall, keeps: bool) -> None:
        """Without ``keeps``, no path is kept."""
        self._model, self._emission = model, emission
        self._laws = [emission.laws[number] for number in used_laws(emission.law)]
        self._links = links.for_work("links", self._laws)
        self._full = links.for_work("links in full", self._laws, emission.at_nearest)
        settings = model.settings
        #: In metres: no path is as long.
        self.longest = 1.01 * settings.radius + 10
        # A barrier across the road is on no path, and no wall is tried behind those that are new.
        keeps &= settings.accuracy.keeps_paths and not settings.facing_barriers
        keeps &= not any(wall.is_new for wall in model.site.barriers)
        # A kept path does not say how much of a train's sound a barrier has reflected.
        keeps &= not (settings.trains and model.site.barriers)
        self._weights = source_weights(emission)
        self._paths = links.for_work("kept paths", self._weights, emission.own) if keeps else None

    @classmethod
    def of(cls, model: SourceModel, emission: Emission, for_walls: bool = True) -> Hearings | None:
        """None where nothing is being remembered, or that would not pay.

        Paths are kept only ``for_walls`` that may be tried at the same points later.
        """
        recall = Recall.of(model, emission.laws) if isinstance(model, LineModel) else None
        if recall is None or not isinstance(model, LineModel):
            return None
        way = model.alignment
        sample = way.ends[:: 1 + len(way.ends) // 16, 0]
        point, segment = way.near(sample, model.settings.radius)
        sources, runs = (
            len(np.unique(pair_key(point, number.max() + 1, number[segment]))) / len(sample)
            for number in (way.source, way.segments.run)
        )
        keeps = for_walls and runs <= _MOST_RUNS
        return (
            cls(model, emission, recall.of_paths_alone(), keeps) if sources <= _MOST_LINKS else None
        )

    @property
    def keeps_paths(self) -> bool:
        """Whether `kept_paths` may be asked for."""
        return self._paths is not None

    def links(
        self, points: Floats, in_full: bool, progress: Progress
    ) -> Iterator[tuple[Ints, Rows]]:
        """Some of the points at a time, with their links if they have any."""
        return self._recalled(self._full if in_full else self._links, points, progress)

    def kept_paths(self, points: Floats, progress: Progress) -> Iterator[tuple[Ints, Rows]]:
        """As `links`, with a row of kept paths for each point that hears anything."""
        return self._recalled(self._paths, points, progress) if self._paths else iter(())

    def _recalled(
        self, wanted: Recall, points: Floats, progress: Progress
    ) -> Iterator[tuple[Ints, Rows]]:
        def fresh(some: Ints, watch: Progress) -> Rows:
            found = self._hear(points[some], wanted is self._full, watch)
            for other, rows in found.items():
                if other is not wanted:
                    other.add(points[some], rows)
            return found[wanted]

        return (part for part in wanted.in_parts(points, fresh, progress) if len(part[1]["point"]))

    def _hear(self, points: Floats, in_full: bool, progress: Progress) -> dict[Recall, Rows]:
        """The rows that each kind of entry gets."""
        model = self._model
        positions = PlanPositions(points[:, :2], points[:, 2])
        batches = positions.in_batches(
            lambda batch: list(self._storeys(batch, in_full)),
            model.cost,
            model.settings.threads,
            progress,
        )
        storeys = [storey for batch in batches for storey in batch]
        links = joined(links for links, _ in storeys)
        found = {self._links: links}
        if in_full:
            # Of the transfers (link, all or capped, law), the capped ones serve only a flag.
            brief = {k: v[:, :1] if v.ndim > 1 else v for k, v in links.items() if k in _BRIEF}
            found = {self._full: links, self._links: brief}
        return found | ({self._paths: joined(kept for _, kept in storeys)} if self._paths else {})

    def _storeys(self, batch: Batch, in_full: bool) -> Iterator[tuple[Rows, Rows]]:
        """Each storey's links and kept paths."""
        view, keeper, sources = self._model.view(batch.origins), None, len(self._emission.law.T)
        links = SourceReceptorLinks(view, extended=True)
        altitudes = self._model.site.terrain.altitude(batch.origins) + batch.height
        for receptor, storey in zip(
            batch.receptor, view.by_storey(altitudes) if len(links) else ()
        ):
            rows = {
                "point": receptor[links.position],
                "source": links.source.astype(np.min_scalar_type(sources)),
                "transfers": single(
                    np.moveaxis(links.transfers(storey, self._laws, in_full), -1, 0)
                ),
            }
            rows |= self._described(links, storey) if in_full else {}
            kept = joined([])
            if self._paths:
                routes = arrivals_of(view, storey, self._emission.laws)
                keeper = keeper or PathKeeper(
                    routes, self.longest, self._weights, self._emission.own
                )
                kept = {"point": receptor, **keeper.rows(routes)}
            yield _without_padding(rows), _without_padding(kept)

    def _described(self, links: SourceReceptorLinks, storey: PathLosses) -> Rows:
        """What a prediction reports of each link, besides its energy."""
        every, distance = np.arange(len(links)), np.full(len(links), np.inf, dtype=np.float32)
        np.minimum.at(distance, links.of_piece, single(storey.distance))
        with np.errstate(divide="ignore", invalid="ignore"):
            described = links.describe(storey, every, self._emission)
        rows: Rows = {"reach": links.shortest, "distance": distance}
        return rows | {field_keys()[field]: values for field, values in described.items()}


def _without_padding(rows: Rows) -> Rows:
    """Without the rows of receptor -1, which pads a batch."""
    real = rows["point"] >= 0
    return rows if real.all() else {name: values[real] for name, values in rows.items()}
