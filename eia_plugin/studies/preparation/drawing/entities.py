"""What a drawing holds, and what each of its CAD layers is taken for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from ....geometry.arrays import Bools, Floats, Ints, Shapes
from ....schema.fields import drawing as fields
from ....schema.log import InputError, Log
from ....schema.parsing.stakes import stake_in
from ....schema.parsing.values import folded
from ....schema.result import Result, columns_of
from ....schema.text import tr
from .layer_names import own_name, roles_named

#: The most shapes that may meet in one square metre. Comparing them all takes its square.
_MOST_IN_A_PLACE = 200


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

    def drawn_on(self, layer: str) -> Shapes:
        """A CAD layer's shapes, without its texts."""
        own = self.by_layer.get(layer, np.zeros(0, dtype=int))
        return np.asarray(self.shape[own[~self.is_text[own]]])


def where(shape: shapely.Geometry) -> str:
    """A place that can be found in the drawing."""
    middle = shape.centroid
    return f"({middle.x:.0f}, {middle.y:.0f})"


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
    roles = {}
    for role, typed in sorted(given.items(), key=lambda pair: pair[0] != "labels"):
        for name in filter(str.strip, re.split("[,，;；、]", typed)):
            meant = [layer for layer in layers if folded(layer) == folded(name)]
            meant = meant or [layer for layer in layers if own_name(layer) == folded(name)]
            if not meant:
                text = tr("{layer} has no CAD layer “{name}”. It has: {names}.")
                raise InputError(
                    text.format(layer=title, name=name.strip(), names=", ".join(layers))
                )
            roles |= dict.fromkeys(meant, role)
    return roles


def listing(title: str, entities: Entities, roles: Mapping[str, str], log: Log) -> Result:
    """A row, and a line in the log, for each CAD layer."""
    number = {name: n for n, name in enumerate(roles)}
    layer = np.array([number[name] for name in entities.layer])
    text, dimension = entities.is_text, shapely.get_dimensions(entities.shape)
    closed = (dimension == 2) | shapely.is_closed(entities.shape)
    kinds = (dimension == 1) & ~closed, closed & (dimension > 0), (dimension == 0) & ~text, text
    counts = np.array([np.bincount(layer[kind], minlength=len(roles)) for kind in kinds]).T
    staked = {
        n
        for n, said in zip(entities.layer[text], entities.text[text])
        if stake_in(said) is not None
    }
    rows = []
    said = tr(
        "{layer}, CAD layer “{name}”: {0} lines, {1} outlines, {2} points, {3} texts: {role}."
    )
    for (name, role), own in zip(roles.items(), counts.tolist()):
        role = role or ("labels" if name in staked else "unused")
        rows.append({fields.LAYER: name, **dict(zip(fields.COUNTS, own)), fields.ROLE: role})
        log.note(said.format(*own, layer=title, name=name, role=tr(fields.ROLE.captions[role])))
    return Result("cad_layers", columns_of(rows, fields.LAYER_FIELDS))
