"""Checks of a layer of barriers that need the roads, the tracks or another layer."""

from __future__ import annotations

from collections.abc import Mapping

import shapely

from ..geometry.route.alignment import Alignment
from ..geometry.scene import Site
from ..geometry.walls.strays import Stray, faults_of
from ..schema.fields.inputs import BARRIER_STATUS
from ..schema.log import Log
from ..schema.records import Records, Table
from ..schema.text import later, tr

_WARNINGS = {
    Stray.OFF_ITS_DECK: later(
        "barriers that are off the viaduct or embankment beside them stand on the ground. Has the "
        "line been moved? Move them onto its edge, or give elev 0 if they belong on the ground."
    ),
    Stray.IN_A_LANE: later(
        "barriers stand in a carriageway or on a track. Has the line been moved or widened? "
        "Move them to its edge."
    ),
    Stray.IN_THE_AIR: later(
        "barriers hang in the air, with no viaduct, embankment or building under their elev, and "
        "are taken as solid down to the ground. Has the line been moved or lowered? Correct them, "
        "or give deck if they stand on a viaduct that is not in this run."
    ),
}


def check_walls(site: Site, ways: Mapping[str, Alignment], title: str, log: Log) -> None:
    """Warn of each barrier of the layer ``title`` that is not where a wall can stand."""
    for wall in site.barriers:
        for fault in faults_of(wall, site, ways):
            log.warn(tr(_WARNINGS[fault]), title, wall.name, shapely.linestrings(wall.xy))


def with_status(designed: Table, standing: Table | None) -> Table:
    """Designed barriers with a status. If they have none, all are new but those that stand."""
    if Records(designed, [BARRIER_STATUS], Log()).has(BARRIER_STATUS):
        return designed
    old = shapely.STRtree(list(standing.shapes or ()) if standing else [])
    same = (
        shape is not None and any(shape.equals(old.geometries[n]) for n in old.query(shape))
        for shape in designed.shapes or ()
    )
    return designed.with_column(BARRIER_STATUS.name, ["existing" if s else "new" for s in same])
