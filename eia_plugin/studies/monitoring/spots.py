"""A log's rows by where they were measured: at which site, on which floor, indoors or out."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from ...geometry.receptors import floor_at, height_on
from ...reading.sites import by_site
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import monitoring as fields
from ...schema.parsing.positions import (
    Position,
    position_name,
    read_floor,
    read_indoor,
)
from ...schema.parsing.values import UnreadableError
from ...schema.records import Record, Records
from ...schema.result import Row
from ...schema.text import tr
from .site_words import with_worded_positions, worded_position

#: No storey is lower, in metres. A site's height under that is the meter's above its floor.
_LOWEST_STOREY = 2.5


class Spot(NamedTuple):
    """A position at a site, which has results of its own."""

    site: Any
    position: Position

    @classmethod
    def of(cls, key: Any) -> Spot:
        """The spot that a `key` stands for."""
        return key if isinstance(key, cls) else cls(key, Position())

    @property
    def key(self) -> Any:
        """What names it in a survey: the site's own name, where nothing more is said."""
        return self.site if self.position == Position() else self

    @property
    def columns(self) -> Row:
        """The values that name it in a result."""
        return {
            fields.SITE: self.site,
            inputs.FLOOR: self.position.floor,
            fields.INDOOR: bool(self.position.indoor),
            fields.TRAINS_PASS: self.position.trains,
        }

    def __str__(self) -> str:
        at = self.position
        return position_name(str(self.site), at.floor, at.indoor, at.trains)


def position_of(record: Record, name: Any) -> Position:
    """What a row says in its columns, which `with_worded_positions` has completed."""
    said = worded_position(record, name)

    def cell(field: Field, read: Callable[[str], Any]) -> Any:
        try:
            return read(record[field]) if field in record else None
        except UnreadableError as problem:
            raise record.error(field, str(problem)) from None

    return Position(
        cell(fields.SITE_FLOOR, read_floor),
        cell(fields.SETTING, read_indoor),
        record.values.get(fields.TRAINS_PASS),
    ).otherwise(Position(None, False if said.indoor is False else None, said.trains))


def by_spot(records: Records, only_site: Any = None) -> dict[Any, list[Record]]:
    """The rows of each `Spot.key`. Empty cells continue the row above, as merged ones do.

    ``only_site`` names the site of a table that names none.
    """
    sites = by_site(records) if only_site is None else {only_site: list(records)}
    names = [site for site, own in sites.items() for _ in own]
    worded = iter(with_worded_positions([r for own in sites.values() for r in own], names))
    spots: dict[Any, list[Record]] = {}
    for site, own in sites.items():
        above, date = Position(), None
        #: The row whose date each spot has last been given.
        dated: dict[Any, Record | None] = {}
        for record in islice(worded, len(own)):
            above = _position_below(record, site, above)
            key = Spot(site, replace(above, indoor=above.indoor or None)).key
            date = record if fields.DATE in record else date
            if date and date is not record and dated.get(key) is not date:
                values = {**record.values, fields.DATE: date[fields.DATE]}
                spots.setdefault(key, []).append(replace(record, values=values))
            else:
                spots.setdefault(key, []).append(record)
            dated[key] = date
    return spots


def _position_below(record: Record, site: Any, above: Position) -> Position:
    position = position_of(record, site)
    if position.floor is None and fields.SITE_HEIGHT in record:
        position = replace(position, floor=floor_at(record[fields.SITE_HEIGHT]))
    if position.floor is None and above.floor:
        record.warn(tr("rows with no floor were given that of the row above."))
        position = replace(position, floor=above.floor)
    if fields.SITE not in record and position.floor == above.floor:
        position = position.otherwise(replace(above, trains=None))
    return position


def floor_of_point(record: Record, name: Any) -> int | None:
    """The floor of a feature in the layer of sites, by its words or else by its height."""
    height = record.values.get(inputs.HEIGHT)
    return position_of(record, name).floor or (None if height is None else floor_at(height))


def completed(key: Any, point: Record | None) -> Any:
    """A spot's key, with what only its feature in the layer of sites says."""
    spot = Spot.of(key)
    if point is None:
        return key
    said = position_of(point, point.values.get(fields.SITE, point.values.get(inputs.ID)))
    said = Position(said.floor, said.indoor or None)
    return Spot(spot.site, spot.position.otherwise(said)).key


def height_of(key: Any, rows: Sequence[Record], sites: Mapping[Any, Record]) -> float | None:
    """A spot's metres above the ground: as given, if that fits its floor; else the floor's."""
    spot, point = Spot.of(key), sites.get(key)
    floor, height = spot.position.floor, rows[0].values.get(fields.SITE_HEIGHT)
    if height is None and point is not None and inputs.HEIGHT in point:
        floors = {Spot.of(other).position.floor for other, own in sites.items() if own is point}
        if len(floors) == 1 or floor == floor_of_point(point, spot.site):
            height = point[inputs.HEIGHT]
    if floor and (height is None or height < (floor - 1) * _LOWEST_STOREY):
        return height_on(floor)
    return height
