"""Giving a CRS to coordinates that have none, with or without their Gauss-Krüger zone's prefix."""

from __future__ import annotations

import re
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.table import Table, name_in
from ...schema.text import later, tr
from .reader import extent_of

_MILLION = 1e6
#: China's zones of 6° and of 3°.
_ZONES = range(13, 46)
ZONE_PREFIX = Question(
    "zone_prefix",
    later("Whether eastings differ from their CRS by a zone's prefix"),
    {"shift": later("The prefix is added or taken off"), "keep": later("They stay as they are")},
)


def _parameter(crs: QgsCoordinateReferenceSystem, name: str) -> float:
    found = re.search(rf"\+{name}=(\S+)", crs.toProj())
    return float(found[1]) if found else 0.0


def prefix_shift(title: str, east: float, crs: QgsCoordinateReferenceSystem, log: Log) -> float:
    """What to add to eastings so that they have the zone prefix that a CRS has, or lacks."""
    if "+proj=tmerc" not in crs.toProj():
        return 0.0
    own, wanted = int(east // _MILLION), int(_parameter(crs, "x_0") // _MILLION)
    if own in _ZONES and _parameter(crs, "lon_0") not in (3 * own, 6 * own - 3):
        text = tr(
            "{layer}: its eastings have the prefix of zone {zone}, which is not the zone of {crs}."
        )
        raise InputError(text.format(layer=title, zone=own, crs=crs.authid()))
    if own == wanted or {own, wanted} - {0, *_ZONES}:
        return 0.0
    signs = [
        Sign(
            "shift",
            tr("Its eastings, such as {east:.0f}, would lie far outside the CRS.").format(
                east=east
            ),
            not own,
        )
    ]
    if own:
        signs.append(Sign("shift", tr("Zone {zone} has the meridian of the CRS.").format(zone=own)))
    if log.guess(ZONE_PREFIX, name_in(title), signs, "shift", layer=title) == "keep":
        return 0.0
    text = tr("{layer}: its eastings were given the zone prefix of {crs}, or rid of their own.")
    log.note(text.format(layer=title, crs=crs.authid()))
    return (wanted - own) * _MILLION


def in_crs(table: Table, crs: QgsCoordinateReferenceSystem, log: Log) -> Table:
    """A layer that has a CRS keeps it."""
    extent = extent_of(table)
    if extent is None or extent.crs.isValid() or not crs.isValid():
        return table
    shift = prefix_shift(table.title, extent.box.center().x(), crs, log)
    moved = [QgsGeometry(geometry) for geometry in table.originals or ()]
    for geometry in moved:
        geometry.translate(shift, 0)
    return replace(table, originals=moved, layout=replace(table.layout, crs=crs))
