"""What a drawing holds, and what each of its CAD layers is taken for."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from ....geometry.arrays import Bools, Shapes
from ....schema.fields import drawing as fields
from ....schema.log import InputError, Log
from ....schema.parsing.stakes import stake_in
from ....schema.parsing.values import folded
from ....schema.result import Result, columns_of
from ....schema.text import tr

#: The usual names, CASS's among them. The first role that fits a layer's name holds.
_USUAL = {
    "terrain": r"^(dgx|gcd|dsx)|等高线|高程|计曲线|首曲线|contour|spot",
    "labels": r"注记|标注|文字|地名|村名|桩号|里程|^zj|zj$|label|text|anno|chainage|station",
    "": r"边线|红线|边界|用地|坡脚|坡顶|导线|切线|交点|图框|管线|电力|河|渠|水|edge|frame",
    "other_roads": r"(现状|既有|原有|被交|相交|交叉|地方)\w*[路道线]|老路|旧路|^dlzx|existing|other|cross",
    "roads": r"中线|中心线|设计线|^路线$|^线路$|线位|主线|匝道|[左右]线|(^|[-_ ])(zx|zxx|cl)$|cent(re|er)|axis|alignment",
    "buildings": r"^jmd|^fw|房屋|建筑|居民地|民房|build|house",
}


@dataclass(frozen=True)
class Entities:
    """Arrays are (entity). A text is a point."""

    layer: NDArray[np.object_]
    text: NDArray[np.object_]
    shape: Shapes

    def __len__(self) -> int:
        return len(self.layer)

    @property
    def is_text(self) -> Bools:
        return np.asarray(self.text != "")

    def on(self, layers: Collection[str]) -> Bools:
        return np.array([name in layers for name in self.layer], dtype=bool)


def where(shape: shapely.Geometry) -> str:
    """A place that can be found in the drawing."""
    middle = shape.centroid
    return f"({middle.x:.0f}, {middle.y:.0f})"


def roles_of(title: str, entities: Entities, given: Mapping[str, str]) -> dict[str, str]:
    """Each CAD layer's role. ``given`` has, for some roles, the layers' names as they were typed."""
    names = {folded(name): name for name in dict.fromkeys(entities.layer)}
    roles = {}
    for key, name in names.items():
        usual = next((role for role, words in _USUAL.items() if re.search(words, key)), "")
        roles[name] = "" if given.get(usual) else usual
    for role, typed in sorted(given.items(), key=lambda pair: pair[0] != "labels"):
        for name in filter(str.strip, re.split("[,，;；、]", typed)):
            if folded(name) not in names:
                text = tr("{layer} has no CAD layer “{name}”. It has: {names}.")
                raise InputError(
                    text.format(layer=title, name=name.strip(), names=", ".join(roles))
                )
            roles[names[folded(name)]] = role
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
