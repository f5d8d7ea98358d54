"""Counting households in whole numbers whose parts add up."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .decibels import Floats

Counts = NDArray[np.signedinteger[Any]]


def whole_shares(shares: Floats, total: float) -> Counts:
    """The rounded total in whole parts, each within one of its share.

    The running sum is rounded, so equal shares are spread evenly and any run of them is near its sum.
    """
    running = np.cumsum(shares)
    if not len(shares) or not running[-1] > 0:
        return np.zeros(len(shares), dtype=int)
    return np.diff(np.floor(running * (total / running[-1]) + 0.5 + 1e-9), prepend=0).astype(int)


def on_storeys(
    households: Floats | Counts, affected: Floats | Counts, storeys: Floats | Counts
) -> Counts:
    """For each building: its households on so many of its storeys, rounded up."""
    return np.ceil(households * np.minimum(affected / storeys, 1) - 1e-9).astype(int)
