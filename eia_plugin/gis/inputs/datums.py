"""Bringing the footprints of a Chinese web map to where they really are."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException

from ...geometry.arrays import Floats
from ...methods.web_datums import in_china, true_places
from ...reading.datums import AS_STATED, guess_datum
from ...schema.account import Entry
from ...schema.fields.inputs import CAD_LAYER
from ...schema.log import InputError, Log
from ...schema.result import objects
from ...schema.table import Table
from ...schema.text import tr
from ..compat import new_field
from ..frame import Frame
from ..outputs.writer import geometry_of

#: The field that marks converted footprints, so that no later run moves them again.
_CONVERTED = "from_datum"


def on_true_datum(
    buildings: Table, datum: str, lines: list[Table], frame: Frame, log: Log
) -> Table:
    """Placed buildings, moved from the ``datum`` that is given or that the analyst has answered."""
    headings = [heading.lower() for heading in buildings.headings]
    if _CONVERTED in headings or CAD_LAYER.name in headings or not buildings.shapes:
        if datum != AS_STATED:
            text = tr("it is converted already, or comes from a drawing, so DATUM is not used.")
            log.note(text, buildings.title)
        return buildings

    def shift(xy: Floats, word: str) -> Floats | None:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        try:
            drawn = frame.move(xy, degrees, back=True) if frame.crs.isValid() and len(xy) else None
        except QgsCsException:
            return None
        if drawn is None or not in_china(drawn):
            return None
        return np.asarray(
            frame.move(true_places(drawn, word), degrees) - frame.move(drawn, degrees)
        )

    if datum == AS_STATED:
        datum = guess_datum(buildings, lines, shift, log)
    if datum == AS_STATED:
        return buildings
    shapes = objects(buildings.shapes)
    xyz = shapely.get_coordinates(shapes, include_z=True)
    if (moves := shift(xyz[:, :2], datum)) is None:
        text = tr("{layer} cannot be converted from {datum}: it has no CRS, or is not in China.")
        raise InputError(text.format(layer=buildings.title, datum=datum))
    xyz[:, :2] += moves
    shapes = shapely.set_coordinates(shapes, xyz)
    crs = buildings.layout.crs
    xyz[:, :2] = frame.move(xyz[:, :2], crs, back=True)
    written = shapely.to_wkb(shapely.set_coordinates(shapes.copy(), xyz))
    text = tr("it is converted from {datum}, which moves it by {distance:.0f} m.")
    log.note(text.format(datum=datum, distance=np.hypot(*moves.T).mean()), buildings.title)
    log.account.enter(Entry(buildings.title, _CONVERTED, "DATUM", sample=datum))
    return replace(
        buildings.with_column(_CONVERTED, [datum] * len(buildings.rows)),
        shapes=list(shapes),
        originals=[geometry_of(wkb) for wkb in written],
        layout=replace(
            buildings.layout, fields=[*buildings.layout.fields, new_field(_CONVERTED, str)]
        ),
    )
