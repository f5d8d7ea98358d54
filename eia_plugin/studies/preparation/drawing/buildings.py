"""A drawing's buildings, each with the storeys and the structure of the label inside it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from ....geometry.arrays import Shapes, least
from ....schema.fields import inputs
from ....schema.fields.drawing import LABEL
from ....schema.log import InputError, Log
from ....schema.parsing.stakes import stake_in
from ....schema.parsing.storeys import Label, read_label
from ....schema.result import Row
from ....schema.text import tr
from .entities import Entities, where
from .outlines import outlines_of

#: Sheds, privies and ruins. A low steel building is a hall.
_NOT_LIVED_IN, _HALL_STOREYS = ("棚", "简", "简易", "厕", "破"), 2
_WORKS = re.compile("厂$|厂房|车间|仓库|车库|泵房|配电|牲|畜|温室|大棚|厕所")
_NAME = re.compile(r"[^\W\d_a-zA-Z]{2}")
_PLACE = re.compile(
    r"\w{1,14}(村|庄|屯|寨|湾|坪|坝|冲|沟|营|堡|铺|店|集|镇|里|巷|组|队|家|小区|花园|苑|新城|公寓|社区"
    r"|小学|中学|学校|学院|大学|幼儿园|医院|卫生院|敬老院|养老院)"
)
#: In metres: a label may stand this far outside a small building, and a place's name this far.
_OUTSIDE, _PLACE_REACH = 2.0, 200.0


def buildings(
    title: str, entities: Entities, roles: Mapping[str, str], log: Log
) -> tuple[Shapes, list[Row]]:
    own = entities.on({name for name, role in roles.items() if role == "buildings"})
    shapes, left = outlines_of(entities.shape[own & ~entities.is_text])
    if len(shapes) and np.median(shapely.area(shapes)) > 1e6:
        raise InputError(
            tr("{layer} seems to be in millimetres. Scale it to metres in CAD.").format(layer=title)
        )
    for line in left:
        log.warn(
            tr("lines on the buildings' layers that close no outline are not used."),
            title,
            where(line),
        )
    labelled = entities.on({name for name, role in roles.items() if role == "labels"})
    chosen = np.flatnonzero(entities.is_text & (own | labelled))
    chosen = (
        chosen[[stake_in(text) is None for text in entities.text[chosen]]]
        if len(chosen)
        else chosen
    )
    places, texts = entities.shape[chosen], entities.text[chosen]
    inside = _texts_by_building(title, shapes, places, texts, log)
    rows = [_row(title, shape, inside.get(n, []), log) for n, shape in enumerate(shapes)]
    outer, inner = shapely.STRtree(shapely.point_on_surface(shapes)).query(
        shapes, predicate="contains"
    )
    area = shapely.area(shapes)
    yards = [n for n in np.unique(outer[area[inner] < area[outer]]) if inputs.FLOORS not in rows[n]]
    for number in yards:
        text = tr(
            "outlines with no label that enclose other buildings are yards, and are not used."
        )
        log.warn(text, title, where(shapes[number]))
    kept = np.setdiff1d(np.arange(len(shapes)), yards)
    named = np.flatnonzero([bool(_PLACE.fullmatch(text)) for text in texts])
    building, name = shapely.STRtree(places[named]).query_nearest(
        shapes, _PLACE_REACH, all_matches=False
    )
    for number, text in zip(building, texts[named[name]]):
        rows[number][inputs.PLACE] = text
    for count, number in enumerate(kept, 1):
        rows[number][inputs.ID] = count
        if inputs.FLOORS not in rows[number] and LABEL not in rows[number]:
            log.warn(tr("buildings with no label have no storeys."), title, where(shapes[number]))
    return shapes[kept], [rows[number] for number in kept]


def _texts_by_building(
    title: str, shapes: Shapes, places: Shapes, texts: NDArray[np.object_], log: Log
) -> dict[int, list[str]]:
    """A text is the smallest outline's that it stands in; or that of a bare one close by."""
    text, shape = shapely.STRtree(shapes).query(places, predicate="intersects")
    pick = least(shapely.area(shapes)[shape], text)
    found: dict[int, list[str]] = defaultdict(list)
    for number, owner in zip(text[pick].tolist(), shape[pick].tolist()):
        found[owner].append(texts[number])
    outside = np.setdiff1d(np.arange(len(texts)), text)
    stray = np.array(
        [n for n in outside if (said := read_label(texts[n])) and said.structure], dtype=int
    )
    bare = np.setdiff1d(np.arange(len(shapes)), list(found))
    near, owners = shapely.STRtree(shapes[bare]).query_nearest(
        places[stray], _OUTSIDE, all_matches=False
    )
    for number, owner in zip(stray[near], bare[owners].tolist()):
        found[owner].append(texts[number])
    for number in np.delete(stray, near):
        log.warn(
            tr("labels of buildings that stand in no outline are not used."),
            title,
            where(places[number]),
        )
    return found


def _row(title: str, shape: shapely.Polygon, texts: Sequence[str], log: Log) -> Row:
    read = {text: label for text in texts if (label := read_label(text))}
    others = [text for text in texts if text not in read]
    names = [text for text in others if _NAME.search(text) and not re.search("[0-9]$", text)]
    row: Row = {inputs.SENSITIVE: not any(map(_WORKS.search, names))}
    row |= {LABEL: " ".join(texts)} if texts else {}
    row |= {inputs.NAME: names[0]} if names and not _PLACE.fullmatch(names[0]) else {}
    if not read:
        if texts:
            text = tr("labels that cannot be read give no storeys. Write them as 砖2 or 混6+1.")
            log.warn(text, title, f"“{texts[0]}” {where(shape)}")
        return row
    if len({label.floors for label in read.values() if label.floors > 1}) > 1:
        log.warn(tr("buildings with several labels take the most storeys."), title, where(shape))
    # The structure and the count may be two texts.
    label = Label(
        next((x.structure for x in read.values() if x.structure), None),
        max(x.floors for x in read.values()),
    )
    unlived = label.structure in _NOT_LIVED_IN or (
        label.structure == "钢" and label.floors <= _HALL_STOREYS
    )
    return row | {
        inputs.FLOORS: label.floors,
        inputs.STRUCTURE: label.structure,
        inputs.SENSITIVE: row[inputs.SENSITIVE] and not unlived,
    }
