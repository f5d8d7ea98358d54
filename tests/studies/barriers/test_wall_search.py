"""The search for wall heights, against trying every buildable row."""

from itertools import groupby

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.schema.log import unwatched
from eia_plugin.studies.barriers.wall_search import WallProblem, cheapest_row

PANELS, HEIGHTS, SHORTEST = 14, np.array([0, 2, 2.5, 3, 4]), 3


def buildable(count, previous=None):
    if count == 0:
        yield ()
    for level in range(len(HEIGHTS)) if count else ():
        for length in range(SHORTEST if level else 1, count + 1) if level != previous else ():
            yield from ((level,) * length + rest for rest in buildable(count - length, level))


ROWS = np.array(list(buildable(PANELS)))


@settings(max_examples=30)
@given(st.integers(0, 10_000), st.integers(1, 5), st.booleans())
def test_within_five_per_cent_of_an_exhaustive_search(seed, receptors, gap):
    random = np.random.default_rng(seed)
    along, away = random.uniform(2, PANELS - 2, receptors), random.uniform(1, 4, receptors)
    angle = away / (away**2 + (np.arange(PANELS)[:, None] - along) ** 2)
    taken = 1 - 1 / (1 + np.maximum(HEIGHTS[:, None] - random.uniform(0, 2.4, receptors), 0) ** 2)
    usable = np.arange(PANELS) != (6 if gap else -1)
    savings = (angle[:, None] * taken * usable[:, None, None]).astype(np.float32)
    need = savings[:, -1].sum(axis=0, dtype=float) * random.uniform(0.3, 0.9, receptors)
    problem = WallProblem(
        savings, need, np.tile(HEIGHTS, (PANELS, 1)), usable, np.zeros(PANELS, bool), SHORTEST
    )
    enough = (savings[np.arange(PANELS), ROWS].sum(axis=1) >= need).all(axis=1) & ~ROWS[
        :, ~usable
    ].any(axis=1)
    row = cheapest_row(problem, unwatched)
    assert (problem.saved(row) >= need).all()
    assert not row[~usable].any()
    assert all(len(list(run)) >= SHORTEST for level, run in groupby(row) if level)
    assert HEIGHTS[row].sum() <= 1.05 * HEIGHTS[ROWS[enough]].sum(axis=1).min()
