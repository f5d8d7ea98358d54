"""The normal distribution on arrays, for which numpy has no error function."""

from __future__ import annotations

import math

import numpy as np

from .decibels import Floats

#: Abramowitz and Stegun, 26.2.17: the error is under 7.5·10⁻⁸.
_P, _B = 0.2316419, (1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530, 0.0)
#: Over a narrower range the density is as good as constant, and differences lose their digits.
_NARROW = 1e-3


def _density(u: Floats) -> Floats:
    return np.exp(-u * u / 2) / math.sqrt(math.tau)


def _centred_share(u: Floats, density: Floats) -> Floats:
    """Φ(u) − ½, which is ½·erf(u/√2)."""
    tail = density * np.polyval(_B, 1 / (1 + _P * np.abs(u)))
    return np.copysign(0.5 - tail, u)


def between(first: Floats, last: Floats) -> tuple[Floats, Floats]:
    """The mean density between two values, and its centre as a share of the way from the first."""
    narrow = np.abs(last - first) < _NARROW
    width, ends = np.where(narrow, 1.0, last - first), (_density(first), _density(last))
    area = _centred_share(last, ends[1]) - _centred_share(first, ends[0])
    centre = (ends[0] - ends[1]) / np.where(area == 0, 1.0, area)
    return (
        np.where(narrow, (ends[0] + ends[1]) / 2, area / width),
        np.where(narrow, 0.5, np.clip((centre - first) / width, 0, 1)),
    )
