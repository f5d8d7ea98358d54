"""Attenuation by barriers, buildings and crests, in dB.

Lengths are in metres and frequencies in hertz. A path difference is negative where the
receptor sees the source over the edge.
"""

from __future__ import annotations

import math

import numpy as np

from .decibels import Floats, lg

SPEED_OF_SOUND = 340.0
ONE_EDGE_CAP = 20.0
SEVERAL_EDGES_CAP = 25.0


def line_barrier_attenuation(path_difference: Floats, frequency: float) -> Floats:
    """An endless thin barrier beside a line source (HJ/T 90, HJ 2.4-2021).

    4.77 dB at grazing; in the lit zone it falls to 0 at t = -0.84.
    """
    t = np.maximum(40 * frequency / (3 * SPEED_OF_SOUND) * path_difference, -0.9)
    # Both branches are 0/0 at t = 1, so each is held just short of it.
    low, high = np.minimum(t, 0.9999), np.maximum(t, 1.0001)
    below = np.sqrt((1 - low) * (1 + low)) / (4 * np.arctan(np.sqrt((1 - low) / (1 + low))))
    root = np.sqrt((high - 1) * (high + 1))
    above = root / (2 * np.log(high + root))
    return np.clip(10 * lg(3 * math.pi * np.where(t <= 1, below, above)), 0, ONE_EDGE_CAP)


def roof_attenuation(
    path_difference: Floats,
    to_first_edge: Floats,
    between_edges: Floats,
    from_last_edge: Floats,
    direct: Floats,
    frequency: float,
) -> Floats:
    """Diffraction over one or several roof edges along a ray (GB/T 17247.2, unverified)."""
    wavelength = SPEED_OF_SOUND / frequency
    span, scale = between_edges * between_edges, (5 * wavelength) ** 2
    c3 = (span + scale) / (span / 3 + scale)
    shadow = np.maximum(path_difference, 1e-6)
    k_met = np.exp(np.sqrt(to_first_edge * from_last_edge * direct / shadow) / (-2000 * 2**0.5))
    effective = k_met * np.maximum(path_difference, 0) + np.minimum(path_difference, 0)
    attenuation = 10 * lg(np.maximum(3 + 20 / wavelength * c3 * effective, 1))
    several = (between_edges > 0.01).astype(attenuation.dtype)
    return np.minimum(attenuation, ONE_EDGE_CAP + (SEVERAL_EDGES_CAP - ONE_EDGE_CAP) * several)


def reflected_share(nrc: Floats, direct: Floats, by_image: Floats) -> Floats:
    """Energy of one reflection off a barrier, relative to the unscreened line source."""
    return (1 - nrc) * direct / by_image


def road_rows_attenuation(covers: Floats) -> Floats:
    """Rows of houses beside a road (JTG B03-2006, HJ 1358-2024).

    ``covers[k]`` is the share of the view that row k hides, counted from the road. A row that
    hides under 40 % is no row.
    """
    counts = covers >= 0.4
    first = np.take_along_axis(covers, counts.argmax(axis=0)[None], axis=0)[0]
    total = np.interp(first, (0.6, 0.7), (3.0, 5.0)) + 1.5 * (counts.sum(axis=0) - 1)
    return np.where(counts.any(axis=0), np.minimum(total, 10.0), 0.0)


def rail_rows_attenuation(built_length: Floats, frontage: Floats) -> Floats:
    """Buildings beside a track (HJ 453-2018), from B·db in metres and the first row's share."""
    total = 0.1 * built_length - 10 * np.log10(1 - np.minimum(frontage, 0.9))
    return np.where(built_length > 0, np.minimum(total, 10.0), 0.0)


def diffracted_share(path_difference: Floats, frequency: float) -> Floats:
    """1 / (3 + 20 N): a point source's energy by one way round a barrier (HJ 2.4-2021, unverified)."""
    return 1 / (3 + 40 * frequency / SPEED_OF_SOUND * path_difference)


def round_barrier_attenuation(shares: Floats, between_edges: Floats) -> Floats:
    """From the sum of the ways' shares; the cap is higher over a thick barrier, or two."""
    cap = np.where(between_edges > 0.01, SEVERAL_EDGES_CAP, ONE_EDGE_CAP)
    return np.clip(-10 * np.log10(shares), 0, cap)


def crest_attenuation(path_difference: Floats, frequency: float) -> Floats:
    """A crest of the ground along a ray, in its shadow only (our design)."""
    attenuation = -10 * lg(diffracted_share(np.maximum(path_difference, 0), frequency))
    return np.minimum(attenuation, ONE_EDGE_CAP) * (path_difference > 0)
