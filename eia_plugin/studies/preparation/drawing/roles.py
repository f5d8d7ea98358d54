"""The role of each CAD layer. Its name is one sign, and what it holds is the other."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np
import shapely

from ....geometry.arrays import Shapes
from ....reading.altitudes import level_altitudes, own_altitudes
from ....schema.fields.drawing import ROLE
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.text import later, tr
from .centrelines import ROAD_NAME, Centreline, lines_of, runs_beside, staked
from .entities import Entities, sizes, typed_roles
from .layer_names import is_plain, is_side_road, own_name, roles_named
from .spot_labels import NUMBER
from .stakes import REACH, Labels
from .storey_labels import said_by

LAYER_ROLE = Question("cad_layer", later("What a CAD layer holds"), ROLE.captions)
_ROADS = ("roads", "other_roads")
#: The output that needs each role.
_NEEDED_BY = {"other_roads": "roads"}
#: In metres: the diagonal of a house, or of one of its walls.
_HOUSE = (2.0, 300.0)
#: So many shapes of one kind make a layer with an unknown name suspect.
_SEVERAL = 5


def guessed_roles(
    title: str, entities: Entities, given: Mapping[str, str], wanted: Collection[str], log: Log
) -> dict[str, str]:
    """Each CAD layer's role; empty for one that is not used.

    ``given`` has some roles' layers as they were typed, and replaces the guesses for those roles.
    Guesses that no ``wanted`` output depends on are not shown.
    """
    typed = typed_roles(title, list(entities.by_layer), given)
    offered = [role for role in ROLE.captions if not given.get(role)]
    contents, roles = _Contents(title, entities, typed, offered), {}
    for layer in entities.by_layer:
        if layer in typed:
            roles[layer] = typed[layer]
            continue
        signs, likeliest = contents.signs(layer)
        concerned = {_NEEDED_BY.get(r, r) for r in offered if any(s.allows(r) for s in signs)}
        concerned -= {"unused", "labels"}
        own = log if not concerned or concerned & set(wanted) else log.aside()
        shape = entities.shape[entities.by_layer[layer][0]]
        role = own.guess(
            LAYER_ROLE, layer, signs, likeliest, among=offered, layer=title, shape=shape
        )
        roles[layer] = "" if role == "unused" else role
    return roles


class _Contents:
    """What the layers hold, as far as that shows their roles."""

    def __init__(
        self, title: str, entities: Entities, typed: Mapping[str, str], offered: Collection[str]
    ) -> None:
        self._title, self._entities, self._offered = title, entities, offered
        self._named = {
            layer: [typed[layer]] if layer in typed else self._by_name(layer)
            for layer in entities.by_layer
        }
        self._labels = Labels(entities, self._with(*_ROADS))
        self._lines = [line for layer in self._with(*_ROADS) for line in self._lines_on(layer)]

    def _by_name(self, layer: str) -> list[str]:
        named = roles_named(layer)
        return [role for role in named if role in self._offered] or ["unused"] * bool(named)

    def _with(self, *roles: str) -> list[str]:
        return [layer for layer, named in self._named.items() if set(named) & set(roles)]

    def _lines_on(self, layer: str, shapes: Shapes | None = None) -> list[Centreline]:
        shapes = self._entities.drawn_on(layer) if shapes is None else shapes
        return lines_of(self._title, shapes, layer, "other_roads" not in self._named[layer])[0]

    def signs(self, layer: str) -> tuple[list[Sign], str]:
        """The signs of a layer's role, and the role to take where they leave a choice."""
        named = self._named[layer]
        if named in ([], ["unused"]):
            return self._of_unnamed(layer, bool(named))
        said = tr("Its name is usual for that.")
        for role in named:
            if sign := self._confirming(layer, role):
                if is_plain(layer, role) or layer in self._staked or role == "labels":
                    return [Sign(named, said), sign], role
                doubt = tr("Its name has a usual word, among others that leave it in doubt.")
                return [Sign([role, "unused"], doubt)], "unused" if role == "terrain" else role
        if unconfirmed := [role for role in named if self._could_be(layer, role)]:
            return [
                Sign(unconfirmed[0], f"{said} {tr('Nothing that it holds confirms that.')}")
            ], unconfirmed[0]
        # Nothing would come of it in that role, but what its texts say.
        role = "labels" if "labels" in named and "labels" in self._offered else named[0]
        return [Sign(role, said, True)], role

    def _could_be(self, layer: str, role: str) -> bool:
        if role in _ROADS:
            return any(line.layer == layer for line in self._lines)
        is_only_role = len(self._named[layer]) == 1 and role in ("buildings", "terrain")
        return is_only_role and len(self._entities.drawn_on(layer)) > 0

    def _confirming(self, layer: str, role: str) -> Sign | None:
        shapes, texts = self._entities.drawn_on(layer), self._entities.texts_on(layer)
        if role in _ROADS:
            return self._of_lines(layer, role)
        if role == "buildings" and len(shapes):
            size = np.percentile(sizes(shapes), 75)
            fits = _HOUSE[0] <= size <= _HOUSE[1]
            return Sign(role, tr("Its shapes are of the size of buildings.")) if fits else None
        if role == "terrain":
            has_z = np.nan_to_num(own_altitudes(shapes)).any()
            # A layer's labels are often on another.
            numbered = [self._entities.texts_on(own) for own in self._with("terrain")]
            if has_z or any(
                map(NUMBER.fullmatch, np.concatenate(numbered if len(shapes) else [texts]))
            ):
                return Sign(role, tr("It has altitudes, in Z or in labels."))
        if role == "labels" and len(texts) and not self._holds_more(layer):
            return Sign(role, tr("It holds texts."))
        return None

    def _holds_more(self, layer: str) -> bool:
        """Whether a layer of labels, such as 中线及桩号, has what the rest of its name says too."""
        others = (role for role in self._named[layer] if role in (*_ROADS, "buildings"))
        return any(self._confirming(layer, role) for role in others)

    def _of_lines(self, layer: str, role: str) -> Sign | None:
        own = [line for line in self._lines if line.layer == layer]
        if own and role == "other_roads":
            return Sign(role, tr("It holds lines that are long enough to be roads."))
        others = [line for lines in self._staked.values() for line in lines if line.of_project]
        if layer in self._staked or (own and any(runs_beside(own, others))):
            return Sign(role, tr("Chainage labels run along it."))
        if own and all(line.layer == layer for line in self._lines if line.of_project):
            return None if others else Sign(role, tr("No other layer has the project's lines."))
        return None

    @cached_property
    def _staked(self) -> dict[str, list[Centreline]]:
        """The lines with chainage labels of their own, by layer.

        Labels that no usual layer's line takes are looked at beside the other layers' lines.
        """
        lines, labels = list(self._lines), self._labels
        is_free = np.ones(len(labels.text), dtype=bool)
        for number, series in staked(lines, labels).items():
            if not is_side_road(lines[number].layer):
                is_free[labels.prefix == series.prefix] = False
        if len(set(labels.text[is_free])) > 1 and "roads" in self._offered:
            tree = shapely.STRtree(labels.place[is_free])
            for layer in (own for own, named in self._named.items() if not named):
                shapes = self._entities.drawn_on(layer)
                near = tree.query_nearest(shapes, REACH / 4, all_matches=False)[0]
                lines += self._lines_on(layer, shapes[near])
        found: dict[str, list[Centreline]] = {}
        for number in staked(lines, labels):
            found.setdefault(lines[number].layer, []).append(lines[number])
        return found

    def _of_unnamed(self, layer: str, is_named_unused: bool) -> tuple[list[Sign], str]:
        """What a layer holds is one sign only, so a layer that is taken by it stays an open guess."""
        found = [
            own for own in self._suggestions(layer, is_named_unused) if own[0] in self._offered
        ]
        if not found:
            text = tr("Neither its name nor what it holds is that of a layer that is used.")
            return [Sign("unused", text, True)], "unused"
        role, said, is_taken = found[0]
        if role == "labels":
            return [Sign(role, said, True)], role
        is_taken = is_taken and not is_named_unused
        return [Sign(role if is_taken else [role, "unused"], said)], role if is_taken else "unused"

    def _suggestions(self, layer: str, is_named_unused: bool) -> list[tuple[str, str, bool]]:
        """The roles that a layer's content suggests, each with why, and whether to take it so."""
        shapes, found = self._entities.drawn_on(layer), []
        if layer in self._staked:
            found.append(("roads", tr("Chainage labels run along it."), True))
        outlines = self._outlines(shapes)
        if len(outlines) and 2 * self._count_labelled(outlines) >= min(len(outlines), 2 * _SEVERAL):
            found.append(("buildings", tr("Its outlines hold labels such as 砖2."), True))
        if is_named_unused:
            return found
        if self._structures[1][layer]:
            found.append(("labels", tr("It has labels such as 砖2."), True))
        if _count_rectangular(outlines) >= _SEVERAL:
            found.append(
                ("buildings", tr("It has outlines of the shape and size of houses."), False)
            )
        if not self._with("terrain") and _has_levels(shapes):
            found.append(("terrain", tr("It has points or level lines at many altitudes."), True))
        is_road = ROAD_NAME.fullmatch(own_name(layer).upper()) or re.search(
            "road|street", own_name(layer)
        )
        if is_road and not own_name(layer).endswith("线") and self._lines_on(layer):
            found.append(("other_roads", tr("It has a road's name, and holds long lines."), False))
        return found

    def _count_labelled(self, outlines: Shapes) -> int:
        return len(set(self._homeless.query(shapely.envelope(outlines), predicate="intersects")[0]))

    @staticmethod
    def _outlines(shapes: Shapes) -> Shapes:
        closed = shapes[shapely.is_closed(shapes) | (shapely.get_dimensions(shapes) == 2)]
        size = sizes(closed)
        return np.asarray(closed[(size > 2 * _HOUSE[0]) & (size < _HOUSE[1] / 2)])

    @cached_property
    def _structures(self) -> tuple[Shapes, Counter[str]]:
        """The places of the labels such as 砖2; and how many each layer has."""
        entities = self._entities
        known = {
            t for t in set(entities.text) if (s := said_by(t.split("\n")[0])) and not s.is_bare
        }
        own = np.array([text in known for text in entities.text.tolist()], dtype=bool)
        return entities.shape[own], Counter(entities.layer[own].tolist())

    @cached_property
    def _homeless(self) -> shapely.STRtree:
        """Those labels that stand by nothing on the layers which are named as buildings."""
        places, entities = self._structures[0], self._entities
        built = entities.shape[entities.on(self._with("buildings")) & ~entities.is_text]
        tree = shapely.STRtree(shapely.envelope(built))
        return shapely.STRtree(
            np.delete(places, tree.query_nearest(places, 8, all_matches=False)[0])
        )


def _count_rectangular(outlines: Shapes) -> int:
    """Of the first hundred: those with four right angles."""
    four = outlines[shapely.get_num_coordinates(outlines) == 5][:100]
    xy = shapely.get_coordinates(four).reshape(-1, 5, 2)
    sides = np.linalg.norm(np.diff(xy, axis=1), axis=2)
    diagonals = np.linalg.norm(xy[:, :2] - xy[:, 2:4], axis=2)
    is_square = np.abs(diagonals[:, 0] - diagonals[:, 1]) < 0.02 * diagonals[:, 0]
    return int((is_square & (sides.min(axis=1, initial=np.inf) > 4)).sum())


def _has_levels(shapes: Shapes) -> bool:
    """Whether nearly all are level at an altitude, as contours and spot heights are."""
    levels = np.nan_to_num(level_altitudes(shapes))
    return len(np.unique(levels)) > _SEVERAL and bool((levels != 0).mean() > 0.8)
