"""What is reported of each octave band: the levels, and the terms of each link.

(band, path) --by_piece--> --by_link--> (band, link) --summed--> (band, position)
"""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import Floats, Ints
from ..methods.decibels import gain, level
from ..schema.field import Field
from ..schema.fields import bands as fields
from .emission import Emission, Spreading
from .indirect_links import IndirectLinks
from .links import SourceReceptorLinks
from .view import PathLosses


def _summed(
    links: SourceReceptorLinks | IndirectLinks, losses: PathLosses, law: Spreading, shares: Floats
) -> Floats:
    """(band, link), from each path's share in each band."""
    fading = np.sum(list(law(links.view.part, losses.distance, losses.rise).values()), axis=0)
    weight = losses.weight * losses.scale * gain(fading)
    return np.array([links.by_link(links.by_piece(weight * band)) for band in shares])


def _arriving(links: SourceReceptorLinks, storey: PathLosses, law: Spreading) -> Floats:
    every: list[SourceReceptorLinks | IndirectLinks] = [links, *links.indirect]
    parts = [
        _summed(own, losses, law, losses.bands.shares())
        for own, losses in zip(every, [storey, *storey.indirect])
        if losses.bands is not None
    ]
    return np.asarray(np.sum(parts, axis=0))


def band_levels(
    links: SourceReceptorLinks, storey: PathLosses, emission: Emission
) -> dict[Field, Floats]:
    """(scenario, position heard): the unweighted levels by day."""
    energies = (
        _arriving(links, storey, emission.laws[0])[:, None] * emission.power[:, 0, links.source]
    )
    levels = level(np.add.reduceat(energies, links.first, axis=-1))
    return dict(zip(fields.LEVELS, np.where(levels > fields.SILENT, levels, np.nan)))


def band_measures(
    links: SourceReceptorLinks, storey: PathLosses, link: Ints, law: Spreading
) -> dict[Field, Floats]:
    """The step that each term makes in each band of some links."""
    if (own := storey.bands) is None:
        return {}
    losses = np.cumsum([0 * own.air, own.air, own.ground, own.screening], axis=0)
    stages = [_summed(links, storey, law, gain(own.spectrum - loss)) for loss in losses]
    steps = np.diff(level(np.array([*stages, _arriving(links, storey, law)])[..., link]), axis=0)
    return dict(
        zip((field for term in fields.TERMS for field in term), steps.reshape(-1, len(link)))
    )
