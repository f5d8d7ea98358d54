"""A profile of grade points that are rounded by parabolas, as roads and railways are designed.

             grade point
                 /\\               A curve of radius R between gradients that differ by w
       behind  .-''-.  ahead      reaches R w / 2 to each side, and passes R w² / 8 from the point.
              /      \\

Arrays run over the grade points, up the chainage. All lengths are in metres.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats

#: Metres by which a chord may lie from its parabola, and by which rounded curves may overlap.
_SAG, _OVERLAP = 0.005, 0.5
_MOST_CHORDS = 100


def gradient_changes(chainage: Floats, altitude: Floats) -> Floats:
    """The gradient ahead of each point less the one behind, as a fraction; 0 at the two ends."""
    return np.concatenate([[0.0], np.diff(np.diff(altitude) / np.diff(chainage)), [0.0]])


def first_overlap(chainage: Floats, behind: Floats, ahead: Floats) -> int | None:
    """The first point whose curve reaches into its neighbour's, or past its neighbour."""
    legs = np.flatnonzero(ahead[:-1] + behind[1:] > np.diff(chainage) + _OVERLAP)
    return int(legs[0] + (behind[legs[0] + 1] > ahead[legs[0]])) if len(legs) else None


def rounded(
    chainage: Floats, altitude: Floats, behind: Floats, ahead: Floats
) -> tuple[Floats, Floats]:
    """The chainages and altitudes between which the profile is straight to within 5 mm."""
    change = gradient_changes(chainage, altitude)
    curved = np.flatnonzero((behind > 0) & (ahead > 0) & (change != 0))
    externals = change[curved] * behind[curved] * ahead[curved] / (behind + ahead)[curved] / 2
    places = [chainage]
    for n, external in zip(curved, externals):
        chords = min(math.ceil(math.sqrt(abs(external) / (4 * _SAG))), _MOST_CHORDS)
        shares = np.linspace(0, 1, chords + 1)
        places += [chainage[n] - behind[n] * shares, chainage[n] + ahead[n] * shares]
    at = np.unique(np.concatenate(places).clip(chainage[0], chainage[-1]).round(3))
    levels = np.interp(at, chainage, altitude)
    for n, external in zip(curved, externals):
        own = slice(*np.searchsorted(at, (chainage[n] - behind[n], chainage[n] + ahead[n])))
        off = at[own] - chainage[n]
        levels[own] += external * (1 - np.abs(off) / np.where(off < 0, behind[n], ahead[n])) ** 2
    return at, levels
