"""What a file in ``kinds`` declares, and what it is given to work with."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any

from ..geometry.arrays import Ints
from ..schema.legends import Legend
from ..schema.text import later
from .document import Block, Table
from .results import ResultLayer


class Chapter(Enum):
    """In the report's order. One with nothing in it is left out."""

    SCOPE = later("Grade and scope of the assessment")
    RECEPTORS = later("Protected targets")
    SOURCES = later("Traffic and source levels")
    MONITORING = later("Monitoring of the present state")
    NOISE = later("Noise prediction and assessment")
    VIBRATION = later("Vibration prediction and assessment")
    AIR = later("Air quality prediction")
    WATER = later("Water")
    MEASURES = later("Mitigation and its cost")
    MAPS = later("Maps of the targets")
    SHEETS = later("Calculation sheets")
    HOURS = later("Appendix: hourly levels")
    RECORD = later("Appendix: settings and warnings")


@dataclass(frozen=True)
class Measure:
    """A row of the summary of cost."""

    name: str
    quantity: float
    unit: str
    #: In 10⁴ yuan; NaN where it is not known.
    cost: float


@dataclass(frozen=True)
class MapRequest:
    """A block that becomes a figure: a layer in its own style, over the base layers."""

    title: str
    layer: ResultLayer
    #: The only one to be drawn, of a layer with several.
    scenario: str | None = None
    #: In place of the layer's own style; with the heading that it gets.
    legend: Legend | None = None
    label: str = ""
    #: Texts to put on the map, each at the middle of some rows of a layer.
    names: Sequence[tuple[str, ResultLayer, Ints]] = ()


@dataclass(frozen=True)
class SheetRequest:
    """A block that becomes a figure: one of an atlas's sheets, or with none its overview."""

    title: str
    atlas: Any
    sheet: int | None = None


@dataclass(frozen=True)
class Context:
    """All that the report was given."""

    layers: Sequence[ResultLayer] = ()
    #: The field that gathers buildings into one sensitive receptor; empty for none.
    group_by: str = "name"
    #: ``representative``, ``all`` or ``worst``.
    storeys: str = "representative"
    #: The receptors or buildings that get a calculation sheet; the worst, if empty.
    sheets: Sequence[str] = ()
    #: Those of `sheets` that some layer had.
    found: set[str] = field(default_factory=set)

    def of_kind(self, *kinds: str) -> list[ResultLayer]:
        return [layer for layer in self.layers if layer.kind in kinds and len(layer)]

    def for_part(self, layer: ResultLayer) -> Context:
        """Without the layers of other parts than this layer's."""
        own = ("", layer.known.part)
        kept = [other for other in self.layers if other.known.part in own]
        return replace(self, layers=kept) if layer.known.part else self

    def beside(self, layer: ResultLayer, kind: str) -> ResultLayer | None:
        """The layer of that kind that the same run wrote."""
        same = (other for other in self.layers if layer.run and other.run == layer.run)
        return next((other for other in same if other.kind == kind), None)


Parts = Iterator["Block | MapRequest | SheetRequest"]
Writer = Callable[[ResultLayer, Context], Parts]


@dataclass(frozen=True)
class Kind:
    """One kind of result layer, and what the report says of it."""

    #: The `Result`'s kind.
    name: str
    #: Fields that it always has, separated by spaces. They tell a layer that has lost its record;
    #: of several kinds that fit, the one that names most wins. Empty for a raster.
    fields: str
    #: What it adds to each chapter.
    parts: dict[Chapter, Writer] = field(default_factory=dict)
    measures: Callable[[ResultLayer, Context], Iterable[Measure]] | None = None
    #: Within a chapter, lower comes first; then the order of the layers holds.
    order: int = 50
    #: The label and colour with which it is drawn beneath the other kinds' maps.
    backdrop: tuple[str, str] | None = None
    #: What is said where it has no rows, if not just that.
    empty: str | None = None
    #: In place of any chapter: a sheet that only the workbook has. Such a layer needs no record.
    working_sheet: Callable[[ResultLayer], Table] | None = None
