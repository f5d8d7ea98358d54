"""Working through receptors in batches of bounded size, on a pool of threads.

    storey 0    o   o   o        each column is one plan position
    storey 1    o   o   x        x pads a short column: it is receptor -1
    storey 2    o   x   x
              position ->

A batch's ``receptor`` and ``height`` are (storey, position); ``origins`` is (position, xy).
"""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..geometry.arrays import Floats, Ints, groups
from ..schema.log import Progress

#: About how many array elements a batch has. Fewer leave threads waiting on the interpreter;
#: more fall out of the processor's cache. Tuned against the time of Lorient, in `benchmarks.tuning`.
_BATCH_ELEMENTS = 700_000
_MOST_THREADS = 8
#: Seconds between looks for a cancel.
_PATIENCE = 0.2

_Outcome = TypeVar("_Outcome")


@dataclass(frozen=True)
class Batch:
    """Plan positions, each with its receptors (storey, position) from the highest down.

    A position with fewer receptors than the others repeats its lowest, as receptor -1.
    """

    origins: Floats
    receptor: Ints
    height: Floats


class PlanPositions:
    """Receptors gathered by plan position, so that each position is measured once."""

    def __init__(self, xy: Floats, height: Floats) -> None:
        self._order = np.lexsort((-height, xy[:, 1], xy[:, 0]))
        self._height = height
        first, _ = groups(*xy[self._order].T)
        counts = np.diff(np.append(first, len(height)))
        tallest = np.argsort(-counts, kind="stable")
        self._first, self._counts = first[tallest], counts[tallest]
        self.origins = xy[self._order[self._first]]

    def batches(self, cost: Callable[[Floats], Ints]) -> Iterator[Batch]:
        """``cost`` estimates the array elements that each of some positions needs."""
        start = 0
        while start < len(self.origins):
            ahead = self.origins[start : start + 512 : 128]
            size = int(np.clip(_BATCH_ELEMENTS // max(cost(ahead).mean(), 1), 1, 512))
            # The last batches shrink, so that the threads finish together.
            size = min(size, max((len(self.origins) - start) // 4, size // 6, 1))
            counts = self._counts[start : start + size]
            # Tall stacks go in smaller batches, which keeps a cancel prompt.
            counts = counts[: max(1, size * 40 // counts[0])]
            storey = np.arange(counts[0])[:, None]
            receptor = self._order[
                self._first[start : start + len(counts)] + np.minimum(storey, counts - 1)
            ]
            origins = self.origins[start : start + len(counts)]
            yield Batch(origins, np.where(storey < counts, receptor, -1), self._height[receptor])
            start += len(counts)

    def in_batches(
        self,
        job: Callable[[Batch], _Outcome],
        cost: Callable[[Floats], Ints],
        threads: int,
        progress: Progress,
    ) -> Iterator[_Outcome]:
        """Each batch's outcome, in order."""
        threads = threads or min(os.cpu_count() or 1, _MOST_THREADS)
        waiting: deque[tuple[int, Future[_Outcome]]] = deque()
        done = 0

        def collect(keep: int) -> Iterator[_Outcome]:
            nonlocal done
            while len(waiting) > keep:
                size, future = waiting.popleft()
                while wait([future], _PATIENCE).not_done:
                    progress(done / len(self.origins))
                yield future.result()
                done += size
                progress(done / len(self.origins))

        # Once glibc has freed a block this large, it reuses memory for smaller arrays rather than
        # asking the system for each, which would take a fifth of the time.
        np.empty(31 * 2**20, dtype=np.uint8)
        pool = ThreadPoolExecutor(threads)
        try:
            for batch in self.batches(cost):
                waiting.append((len(batch.origins), pool.submit(job, batch)))
                yield from collect(keep=2 * threads)
            yield from collect(keep=0)
        finally:
            # After a cancel, the batches in hand end by themselves.
            pool.shutdown(wait=False, cancel_futures=True)
