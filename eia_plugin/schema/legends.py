"""The classes and colours of legends."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from .text import later, tr

#: Stands for an open end of a class.
BEYOND = 1000.0
NO_VALUE = "#d9d9d9"
STEP = 5
#: The customary colours of GB/T 3222.2 and ISO 1996-2: under 35 dB, then each 5 dB up to over 80.
LEVEL_COLOURS = (
    "#b7e4a0",  # light green
    "#3fae49",  # green
    "#0b6b32",  # dark green
    "#ffee33",  # yellow
    "#c9952b",  # ochre
    "#ff7f1a",  # orange
    "#f0341f",  # cinnabar
    "#a3112b",  # carmine
    "#9b3a9b",  # lilac red
    "#2f6fd6",  # blue
    "#14246e",  # dark blue
)
LEVEL_BREAKS = tuple(range(35, 85, STEP))


@dataclass(frozen=True)
class Band:
    """Values over `low`, up to and including `high`."""

    low: float
    high: float
    colour: str
    #: May hold ``{range}``.
    label: str

    @property
    def text(self) -> str:
        ends = {-BEYOND: f"≤ {self.high:g}", BEYOND: f"> {self.low:g}"}
        span = ends.get(self.low) or ends.get(self.high) or f"{self.low:g}–{self.high:g}"
        return tr(self.label).format(range=span)


@dataclass(frozen=True)
class Legend:
    """How a layer is coloured: in bands of a QGIS expression's value, or all in one colour."""

    value: str = ""
    bands: Sequence[Band] = ()
    colour: str = "#4a4a4a"
    opacity: float = 1.0
    outlined: bool = True
    #: Of points, in metres.
    marker: float = 3.5
    #: For rows that would hide one another: each view's name and its fields' values. The first shows.
    views: Sequence[tuple[str, Mapping[str, str]]] = ()
    #: Of lines, in millimetres.
    line: float = 0.9
    #: The field that is written along each line.
    label: str = ""


def level_bands(label: str = "{range} dB") -> list[Band]:
    edges = (-BEYOND, *LEVEL_BREAKS, BEYOND)
    return [
        Band(low, high, colour, label) for low, high, colour in zip(edges, edges[1:], LEVEL_COLOURS)
    ]


def line_bands() -> list[Band]:
    """For contour lines, in colours dark enough for a thin line."""
    colours = (
        "#7fbf7b",
        "#1b9e77",
        "#0b6b32",
        "#b8a000",
        "#a6611a",
        "#ff7f1a",
        "#e31a1c",
        "#a3112b",
        "#7b3294",
        "#2f6fd6",
    )
    return [Band(at - 1, at, colour, f"{at} dB(A)") for at, colour in zip(LEVEL_BREAKS, colours)]


EXCEEDANCE_BANDS = (
    Band(-BEYOND, 0, "#a9d8b8", later("Complies")),
    Band(0, 3, "#fee391", later("{range} dB over the limit")),
    Band(3, 5, "#fe9929", later("{range} dB over the limit")),
    Band(5, 10, "#d7301f", later("{range} dB over the limit")),
    Band(10, BEYOND, "#67001f", later("{range} dB over the limit")),
)
