"""A drawing's buildings, each with the storeys and the structure of the label inside it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ....geometry.arrays import Ints, Shapes, least
from ....schema.fields import inputs
from ....schema.fields.drawing import LABEL
from ....schema.guessing.questions import Question, Sign
from ....schema.log import InputError, Log
from ....schema.parsing.storeys import Label
from ....schema.result import Row
from ....schema.text import later, tr
from .entities import Entities, check_crowding, where
from .outlines import outlines_of
from .stakes import stake_label
from .storey_labels import Text, labels_of, said_by

USE = Question(
    "drawn_use",
    later("Whether buildings with this label are sensitive"),
    {"sensitive": later("Sensitive"), "not_sensitive": later("Not sensitive")},
)
YARDS = Question(
    "yards",
    later("Outlines with no label round other buildings"),
    {"yards": later("the walls of yards, which are not used"), "buildings": later("buildings")},
)
STRAYS = Question(
    "labels_outside",
    later("Labels just outside an outline"),
    {"taken": later("that building's"), "unused": later("not used")},
)
#: Sheds, privies and ruins. A low steel building is a hall.
_NOT_LIVED_IN, _HALL_STOREYS = ("棚", "简", "简易", "厕", "破"), 2
_WORKS = re.compile("厂$|厂房|车间|仓库|车库|泵房|配电|牲|畜|温室|大棚|厕所")
#: Offices and shops, which may have flats above them.
_TRADE = re.compile("写字楼|商务|商厦|商场|商城|购物|超市|市场|4S|加油站|酒店|宾馆")
_LIVED_IN = re.compile("宿舍|家属|住宅|公寓|小区|[小中]学|学校|幼儿园|医院|村$")
_NAME = re.compile(r"[^\W\d_a-zA-Z]{2}")
_PLACE = re.compile(
    r"\w{1,14}(村|庄|屯|寨|湾|坪|坝|冲|沟|营|堡|铺|店|集|镇|里|巷|组|队|家|小区|花园|苑|新城|公寓|社区"
    r"|小学|中学|学校|学院|大学|幼儿园|医院|卫生院|敬老院|养老院)"
)
#: In metres: a label may stand this far outside a small building, and a place's name this far.
_OUTSIDE, _PLACE_REACH = 2.0, 200.0
#: In square metres: no house is so large. And an outline round so many storeys may be a podium.
_HALL_AREA, _TOWER = 400.0, 8


def buildings(
    title: str, entities: Entities, roles: Mapping[str, str], log: Log
) -> tuple[Shapes, list[Row]]:
    """The footprints on the CAD layers of buildings, and the values of each."""
    own = entities.on({name for name, role in roles.items() if role == "buildings"})
    shapes = _footprints(title, entities.shape[own & ~entities.is_text], log)
    labelled = entities.on({name for name, role in roles.items() if role == "labels"})
    chosen = np.flatnonzero(entities.is_text & (own | labelled))
    stakes = {text for text in set(entities.text[chosen]) if stake_label(text) is not None}
    chosen = chosen[np.array([text not in stakes for text in entities.text[chosen]], dtype=bool)]
    inside = _texts_by_building(title, shapes, entities, chosen, log)
    labels = labels_of(title, shapes, inside, log)
    rows = [
        _row(title, shape, inside.get(n, []), labels.get(n), log) for n, shape in enumerate(shapes)
    ]
    _give_uses(title, shapes, rows, log)
    kept = np.setdiff1d(np.arange(len(shapes)), _yards(title, entities.name, shapes, labels, log))
    names = {text for text in set(entities.text[chosen]) if _PLACE.fullmatch(text)}
    named = chosen[np.array([text in names for text in entities.text[chosen]], dtype=bool)]
    building, name = shapely.STRtree(entities.shape[named]).query_nearest(
        shapes, _PLACE_REACH, all_matches=False
    )
    for number, text in zip(building, entities.text[named[name]]):
        rows[number][inputs.PLACE] = text
    for count, number in enumerate(kept.tolist(), 1):
        rows[number][inputs.ID] = count
        if number not in labels and all(said_by(text.words) for text in inside.get(number, ())):
            log.warn(tr("buildings with no label have no storeys."), title, where(shapes[number]))
    return shapes[kept], [rows[number] for number in kept]


def _footprints(title: str, drawn: Shapes, log: Log) -> Shapes:
    check_crowding(title, shapely.centroid(drawn))
    shapes, left = outlines_of(drawn)
    if len(shapes) and np.median(shapely.area(shapes)) > 1e6:
        raise InputError(
            tr("{layer} seems to be in millimetres. Scale it to metres in CAD.").format(layer=title)
        )
    for line in left:
        text = tr("lines on the buildings' layers that close no outline are not used.")
        log.warn(text, title, where(line))
    return shapes


def _texts_by_building(
    title: str, shapes: Shapes, entities: Entities, chosen: Ints, log: Log
) -> dict[int, list[Text]]:
    """A text is the smallest outline's that it stands in; or that of a bare one close by."""
    places, words = entities.shape[chosen], entities.text[chosen]
    text, owner = shapely.STRtree(shapes).query(places, predicate="intersects")
    pick = least(shapely.area(shapes)[owner], text)
    text, owner = text[pick], owner[pick]
    outside = np.setdiff1d(np.arange(len(chosen)), text)
    stray = np.array([n for n in outside if (s := said_by(words[n])) and not s.is_bare], dtype=int)
    bare = np.setdiff1d(np.arange(len(shapes)), owner)
    near, owners = shapely.STRtree(shapes[bare]).query_nearest(
        places[stray], _OUTSIDE, all_matches=False
    )
    signs = [
        Sign("taken", tr("They are labels such as 砖2, within 2 m of it.")),
        Sign("taken", tr("It has no label of its own.")),
    ]
    if len(near) and log.guess(STRAYS, entities.name, signs, "taken", layer=title) == "taken":
        text, owner = np.append(text, stray[near]), np.append(owner, bare[owners])
        stray = np.delete(stray, near)
    for place in places[stray]:
        log.warn(
            tr("labels of buildings that stand in no outline are not used."), title, where(place)
        )
    found: dict[int, list[Text]] = defaultdict(list)
    xy, writing = shapely.get_coordinates(places[text]), entities.written(chosen[text])
    columns = owner, words[text], entities.layer[chosen[text]], xy @ (1, 1j), writing @ (1, 1j)
    for number, said, *rest in zip(*(column.tolist() for column in columns)):
        found[number] += [Text(line.strip(), *rest) for line in said.split("\n")]
    return found


def _row(
    title: str, shape: shapely.Polygon, texts: Sequence[Text], label: Label | None, log: Log
) -> Row:
    others = [text.words for text in texts if not said_by(text.words)]
    names = [text for text in others if _NAME.search(text) and not re.search("[0-9]$", text)]
    row: Row = {inputs.SENSITIVE: True}
    if texts:
        row[LABEL] = " ".join(text.words for text in texts)
    if names and not _PLACE.fullmatch(names[0]):
        row[inputs.NAME] = names[0]
    if label:
        row[inputs.FLOORS], row[inputs.STRUCTURE] = label.floors, label.structure
    elif others:
        text = tr("labels that cannot be read give no storeys. Write them as 砖2 or 混6+1.")
        log.warn(text, title, f"“{others[0]}” {where(shape)}")
    return row


def _give_uses(title: str, shapes: Shapes, rows: list[Row], log: Log) -> None:
    """Buildings that are labelled alike are one guess. Their word is one sign, and their size the other."""
    alike = defaultdict(list)
    for number, row in enumerate(rows):
        structure, floors = row.get(inputs.STRUCTURE), row.get(inputs.FLOORS, 1)
        words = row.get(LABEL, "").split()
        word = next((own for own in words if _WORKS.search(own) or _TRADE.search(own)), "")
        if structure in _NOT_LIVED_IN or (structure == "钢" and floors <= _HALL_STOREYS):
            word = structure
        if word:
            alike[word, floors].append(number)
    for (word, floors), own in alike.items():
        signs = [
            Sign(
                "not_sensitive",
                tr("“{word}” is a shed, a hall, a works or a place of trade.").format(word=word),
            )
        ]
        if _LIVED_IN.search(word):
            signs.insert(
                0, Sign("sensitive", tr("Its name is also that of a place where people live."))
            )
        elif floors > _HALL_STOREYS:
            signs.insert(
                0, Sign("sensitive", tr("They have {count} storeys.").format(count=floors))
            )
        elif floors == 1:
            signs.append(Sign("not_sensitive", tr("They have no upper storey.")))
        elif shapely.area(shapes[own]).min() > _HALL_AREA:
            signs.append(Sign("not_sensitive", tr("They are larger than any house.")))
        subject = word if floors == 1 else f"{word} {floors}F"
        use = log.guess(USE, subject, signs, "sensitive", layer=title, shape=shapes[own[0]])
        for number in own:
            rows[number][inputs.SENSITIVE] = use == "sensitive"


def _yards(
    title: str, name: str, shapes: Shapes, labels: Mapping[int, Label], log: Log
) -> list[int]:
    """Those round houses are one guess. One round a tower may be its podium, and is asked on its own."""
    bare = np.array([n for n in range(len(shapes)) if n not in labels], dtype=int)
    if not len(bare):
        return []
    outer, inner = shapely.STRtree(shapely.point_on_surface(shapes)).query(
        shapes[bare], predicate="contains"
    )
    area, highest = shapely.area(shapes), dict[int, int]()
    for yard, house in zip(bare[outer].tolist(), inner.tolist()):
        if area[house] < area[yard]:
            highest[yard] = max(
                highest.get(yard, 0), labels[house].floors if house in labels else 0
            )
    alike = defaultdict(list)
    for yard, floors in highest.items():
        alike[where(shapes[yard]) if floors >= _TOWER else name].append(yard)
    yards = []
    for subject, own in alike.items():
        text = tr("{count} have no label and enclose other buildings, as at {place}.")
        signs = [Sign("yards", text.format(count=len(own), place=where(shapes[own[0]])))]
        if log.guess(YARDS, subject, signs, "yards", layer=title, shape=shapes[own[0]]) == "yards":
            yards += own
    return yards
