"""What a drawing holds, and what each of its CAD layers is taken for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from ....geometry.arrays import Bools, Floats, Ints, Shapes
from ....schema.fields import drawing as fields
from ....schema.log import InputError, Log
from ....schema.parsing.values import folded
from ....schema.result import Result, columns_of
from ....schema.text import tr
from .layer_names import own_name, roles_named

#: The most shapes that may meet in one square metre. Comparing them all takes its square.
_MOST_IN_A_PLACE = 200
_SEPARATOR = re.compile("[,，;；、]")


@dataclass(frozen=True)
class Entities:
    """Arrays are (entity). A text is a point."""

    layer: NDArray[np.object_]
    text: NDArray[np.object_]
    shape: Shapes
    #: (entity, xy): the direction in which a text is written, as long as its letters are high.
    writing: Floats | None = None
    #: The name of the drawing's file without its ending, which guesses about all of it go by.
    name: str = ""
    #: CAD's own id of each, or of the insert that it is in, as bytes.
    handle: NDArray[np.object_] | None = None
    #: The metres in one of the drawing's units, by which it has been scaled.
    scale: float = 1.0

    def __len__(self) -> int:
        return len(self.layer)

    @cached_property
    def is_text(self) -> Bools:
        return np.asarray(self.text != "")

    def on(self, layers: Collection[str]) -> Bools:
        chosen = np.zeros(len(self), dtype=bool)
        for name in self.by_layer.keys() & set(layers):
            chosen[self.by_layer[name]] = True
        return chosen

    @cached_property
    def by_layer(self) -> dict[str, Ints]:
        """The entities of each CAD layer, in the drawing's order."""
        found = defaultdict(list)
        for number, name in enumerate(self.layer.tolist()):
            found[name].append(number)
        return {name: np.array(numbers) for name, numbers in found.items()}

    def take(self, kept: Bools) -> Entities:
        """Some of them."""
        names = ("layer", "text", "shape", "writing", "handle")
        columns = {name: getattr(self, name) for name in names}
        return replace(
            self, **{name: own[kept] for name, own in columns.items() if own is not None}
        )

    def written(self, rows: Ints) -> Floats:
        """The `writing` of some texts; to the east and 2 m high, where that is not known."""
        return np.tile([2.0, 0.0], (len(rows), 1)) if self.writing is None else self.writing[rows]

    def texts_on(self, layer: str) -> NDArray[np.object_]:
        """The words of a CAD layer's texts."""
        own = self.by_layer[layer]
        return np.asarray(self.text[own[self.is_text[own]]])

    def drawn_on(self, layer: str) -> Shapes:
        """A CAD layer's shapes, without its texts."""
        own = self.by_layer.get(layer, np.zeros(0, dtype=int))
        return np.asarray(self.shape[own[~self.is_text[own]]])


def where(shape: shapely.Geometry) -> str:
    """A place that can be found in the drawing."""
    x, y = shapely.get_coordinates([shapely.centroid(shape), shape])[0]
    return f"({x:.0f}, {y:.0f})"


def sizes(shapes: Shapes) -> Floats:
    """The diagonal of each shape's bounding box, in metres."""
    bounds = shapely.bounds(shapes).reshape(-1, 4)
    return np.asarray(np.hypot(*(bounds[:, 2:] - bounds[:, :2]).T))


def check_crowding(title: str, *places: Shapes) -> None:
    """Refuse a heap of shapes in one place, such as an array with no spacing makes."""
    xy = np.floor(shapely.get_coordinates(np.concatenate(places)))
    cells, counts = np.unique(xy[:, 0] + 1j * xy[:, 1], return_counts=True)
    if counts.max(initial=0) > _MOST_IN_A_PLACE:
        text = tr(
            "{layer}: {count} shapes lie on one another at {place}. Delete the copies in CAD."
        )
        worst = cells[counts.argmax()]
        place = where(shapely.Point(worst.real, worst.imag))
        raise InputError(text.format(layer=title, count=counts.max(), place=place))


def roles_of(title: str, entities: Entities, given: Mapping[str, str]) -> dict[str, str]:
    """Each CAD layer's role by its name alone. ``given`` has some roles' layers as they were typed."""
    usual = {name: next(iter(roles_named(name)), "") for name in entities.by_layer}
    roles = {n: "" if role == "unused" or given.get(role) else role for n, role in usual.items()}
    return roles | typed_roles(title, list(roles), given)


def typed_roles(title: str, layers: Sequence[str], given: Mapping[str, str]) -> dict[str, str]:
    """The roles of the layers that the user has named, with or without their reference's name."""
    roles: dict[str, str] = {}
    for role, typed in sorted(given.items(), key=lambda pair: pair[0] != "labels"):
        for name in filter(str.strip, _SEPARATOR.split(typed)):
            if not (meant := typed_layers(layers, name)):
                text = tr("{layer} has no CAD layer “{name}”. It has: {names}.")
                raise InputError(
                    text.format(layer=title, name=name.strip(), names=", ".join(layers))
                )
            roles |= dict.fromkeys(meant, role)
    return roles


def typed_layers(layers: Sequence[str], typed: str) -> list[str]:
    """The layers that a list of names means. A name that fits none means nothing."""
    found = []
    for name in filter(None, map(folded, _SEPARATOR.split(typed))):
        meant = [layer for layer in layers if folded(layer) == name]
        found += meant or [layer for layer in layers if own_name(layer) == name]
    return found


def listing(
    title: str, entities: Entities, roles: Mapping[str, str], log: Log, staked: Collection[str] = ()
) -> Result:
    """A row, and a line in the log, for each CAD layer. ``staked`` are those with chainage labels."""
    number = {name: n for n, name in enumerate(roles)}
    layer = np.array([number[name] for name in entities.layer])
    text, dimension = entities.is_text, shapely.get_dimensions(entities.shape)
    closed = (dimension == 2) | shapely.is_closed(entities.shape)
    kinds = (dimension == 1) & ~closed, closed & (dimension > 0), (dimension == 0) & ~text, text
    counts = np.array([np.bincount(layer[kind], minlength=len(roles)) for kind in kinds]).T
    rows = []
    said = tr(
        "{layer}, CAD layer “{name}”: {0} lines, {1} outlines, {2} points, {3} texts: {role}."
    )
    for (name, role), own in zip(roles.items(), counts.tolist()):
        role = role or ("labels" if name in staked else "unused")
        rows.append({fields.LAYER: name, **dict(zip(fields.COUNTS, own)), fields.ROLE: role})
        log.note(said.format(*own, layer=title, name=name, role=tr(fields.ROLE.captions[role])))
    return Result("cad_layers", columns_of(rows, fields.LAYER_FIELDS))
