"""The sound that leaves a road tunnel (our design). Lengths are in metres."""

from __future__ import annotations

import numpy as np

from .decibels import Floats

#: Stands for the reflections between floor and roof. Fitted to an image-source sum for a 10 × 7 m
#: tunnel, at three linings and four places.
_FLOOR_AND_ROOF = 0.15


def portal_length(cosine: Floats, bore: Floats, length: Floats, lining: Floats) -> Floats:
    """How many metres of the open road are as loud as a portal, at an angle ψ from its axis.

    Sound that leaves at that angle has met the walls tan ψ / bore times in each metre of tunnel.
    """
    sine, loss = (
        np.sqrt(np.maximum(1 - cosine * cosine, 0)),
        -np.log(1 - np.clip(lining, 1e-3, 0.999)),
    )
    endless = np.maximum(bore * cosine / (loss * (sine + _FLOOR_AND_ROOF)), 1e-9)
    return np.asarray(endless * (1 - np.exp(-length / endless)))
