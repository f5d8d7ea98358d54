"""The parameters of train noise, and reading them."""

from __future__ import annotations

from ...methods import rail_noise
from ...schema.records import Table
from ...schema.text import later
from ...studies.noise.rail_sources import RailInput
from .noise import z_means
from .parameters import Choice, Number
from .run import Run

DIVERGENCE = Choice(
    "DIVERGENCE",
    "Divergence of train noise",
    "Published reports use both.",
    options={
        "monopole": later("a line of monopoles"),
        "dipole": later("a line of dipoles"),
        "auto": later("by each track's motor: dipoles if rotary, else monopoles"),
    },
    default="auto",
)
DIRECTIVITY = Choice(
    "DIRECTIVITY",
    "Directivity of train noise",
    advanced=True,
    options={
        "auto": later("by the track's parapet"),
        "open": later("peak at 21.5°"),
        "parapet": later("peak at 31°"),
    },
)
SPEED_FACTOR = Number(
    "SPEED_FACTOR",
    "Factor of the train speed correction",
    "20 on a viaduct and 30 elsewhere, if not given.",
    advanced=True,
    most=60,
)
FREQUENCY = Number(
    "FREQUENCY",
    "Frequency at which trains are screened (Hz)",
    advanced=True,
    default=rail_noise.FREQUENCY,
    least=63,
    most=8000,
)
DETAILS = (DIRECTIVITY, SPEED_FACTOR, FREQUENCY)


def rail_input(run: Run, tracks: Table, traffic: Table | None) -> RailInput:
    return RailInput(
        tracks,
        traffic,
        divergence=run.word(DIVERGENCE),
        directivity=run.word(DIRECTIVITY),
        speed_factor=run.number(SPEED_FACTOR),
        frequency=run.number(FREQUENCY),
        z_means=z_means(run),
    )
