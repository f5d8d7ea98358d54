"""The terms table: each term as the step that it makes in a summed level.

    energy after   emission   flow   distance   ...   screening        (term, link)
    in dB             78.7    90.5     83.2             66.9
    step              78.7   +11.8     -7.3     ...                    (row, term)

So a row's terms add up to its level on any geometry.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, groups
from ..methods.decibels import energy, level
from ..schema.field import Field
from .emission import Emission

OTHERS = -1


@dataclass(frozen=True)
class TermRows:
    """Rows for some links. The link of a row that sums a position's faintest is `OTHERS`."""

    scenario: Ints
    period: Ints
    position: Ints
    link: Ints
    #: (row, term) in dB.
    steps: Floats
    #: Its sources are the project's.
    own: Bools = field(default_factory=lambda: np.empty(0, dtype=bool))


def term_fields(emission: Emission, stages: Mapping[Field, Floats]) -> list[Field]:
    return [*emission.terms, *stages]


def term_rows(
    emission: Emission,
    stages: list[dict[Field, Floats]],
    position: Ints,
    source: Ints,
    most: int,
    of_project: Bools | None = None,
) -> list[TermRows]:
    """From each law's stages for the links.

    Each position lists its ``most`` loudest sources of the project, and as many of the others.
    """
    of_project = np.ones(len(source), dtype=bool) if of_project is None else of_project
    party = 2 * position + ~of_project
    own = energy(np.cumsum([term[..., source] for term in emission.terms.values()], axis=0))
    by_law = np.array([list(stage.values()) for stage in stages])
    rows = []
    for scenario, period in np.ndindex(emission.law.shape[:2]):
        law, start = emission.law[scenario, period, source], own[:, scenario, period]
        onward = start[-1] * by_law[law, :, np.arange(len(source))].T
        energies = np.concatenate([start, onward])
        link = np.lexsort((-energies[-1], party))
        link = link[energies[-1, link] > 0]
        first, owner = groups(party[link])
        rank = np.minimum(np.arange(len(link)) - first[owner], most)
        first, _ = groups(owner, rank)
        sums = np.add.reduceat(energies[:, link], first, axis=1)
        alone = np.diff(np.append(first, len(link))) == 1
        rows.append(
            TermRows(
                scenario=np.full(len(first), scenario),
                period=np.full(len(first), period),
                position=position[link[first]],
                link=np.where(alone, link[first], OTHERS),
                own=of_project[link[first]],
                steps=np.diff(level(sums), axis=0, prepend=0.0).T,
            )
        )
    return rows
