"""What lets a reader find a table's row on a map: chainage marks and the groups' names."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...geometry.arrays import Ints
from ...reports.results import ResultLayer
from ...schema.fields import inputs
from ...schema.fields.tracks import TRACK
from ...schema.parsing.values import write_chainage
from ...schema.result import objects
from ..outputs.labels import label_places
from .scratch import scratch_layer

#: Marks are at least this share of the map's width apart.
_MARK_SPACING = 1 / 10
#: A layer with more lines than this is a network of streets, whose chainages would only confuse.
_MOST_LINES = 12

#: So many of a group's rows place its name.
_ENOUGH = 500
Label = tuple[shapely.Point, str]


def chainage_marks(
    lines: ResultLayer, width: float, crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    """For a map that is ``width`` metres wide."""
    steps = (n * 10**power for power in range(2, 7) for n in (1, 2, 5))
    step = next(step for step in steps if step >= width * _MARK_SPACING)
    names = zip(lines.texts(TRACK), lines.texts(inputs.NAME), lines.texts(inputs.ID))
    few = len({next(filter(None, own), row) for row, own in enumerate(names)}) <= _MOST_LINES
    layer = _labelled(
        list({text: (place, text) for place, text in _marks(lines, step)}.values()) if few else [],
        crs,
        6.5,
    )
    dot = QgsMarkerSymbol.createSimple({"color": "white", "outline_color": "black", "size": "1.1"})
    layer.setRenderer(QgsSingleSymbolRenderer(dot))
    return layer


def _marks(lines: ResultLayer, step: int) -> Iterator[Label]:
    tracks = lines.texts(TRACK)
    starts, prefixes = np.nan_to_num(lines.numbers(inputs.CHAIN0)), lines.texts(inputs.PREFIX)
    others = lines.texts(inputs.PROJECT) == "0"
    for shape, start, track, prefix, other in zip(
        lines.table.shapes or (), starts, tracks, prefixes, others
    ):
        # The tracks of a line lie side by side, so the first stands for all.
        if shape is not None and track == tracks[0] and not other:
            for at in range(step * math.ceil(start / step), math.ceil(start + shape.length), step):
                yield shape.interpolate(at - start), write_chainage(at, prefix)


def group_names(
    names: Sequence[tuple[str, ResultLayer, Ints]], crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    labels = []
    for text, layer, rows in names:
        some = rows[:: 1 + len(rows) // _ENOUGH]
        shapes = objects(layer.table.shapes[row] for row in some if layer.table.shapes)
        if len(xy := shapely.get_coordinates(shapes)):
            labels.append((shapely.Point(xy.mean(axis=0)), text))
    made = _labelled(labels, crs, 9, bold=True)
    made.setRenderer(QgsNullSymbolRenderer())
    return made


def _labelled(
    labels: Sequence[Label], crs: QgsCoordinateReferenceSystem, size: float, bold: bool = False
) -> QgsVectorLayer:
    layer = scratch_layer("", "Point", [(place, {"text": text}) for place, text in labels], crs)
    label_places(layer, size, bold)
    return layer
