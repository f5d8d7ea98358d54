"""The storeys, the structure and the use of a building, from the texts inside its outline.

┌───────┐  ┌───────┐  ┌───────┐     A label may be one text or two. A number on its own may as
│  砖2  │  │ 砖 2  │  │ 砖    │     well be a door's: that is guessed once for each CAD layer,
└───────┘  └───────┘  └47─────┘     and again for a building whose number does not fit.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import shapely

from ....geometry.arrays import Shapes
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.parsing.storeys import Label, read_label
from ....schema.parsing.values import folded
from ....schema.text import later, tr
from .entities import where
from .layer_names import own_name, roles_named

NUMBERS = Question(
    "storey_numbers",
    later("What the bare numbers in buildings are, on a CAD layer"),
    {"storeys": later("storeys"), "other": later("door numbers, or anything else")},
)
STOREYS = Question(
    "storeys",
    later("A building's storeys"),
    {},
    lambda text: str(own.floors) if (own := read_label(text)) and 0 < own.floors <= 200 else None,
    later("a number of storeys"),
)
#: The most storeys that are believable of a structure (our design); of any other, 120.
_HIGHEST = {"砖": 8, "砖混": 9, "混": 35, "混合": 35, "砖木": 4, "石": 4}
_HIGHEST |= dict.fromkeys(("木", "土", "土木", "简", "简易", "棚", "破", "厕"), 4)
#: And of a footprint: this many for each metre of the side of a square of its area.
_SLENDEREST = 2.5
#: In letters' heights: the count stands this near to its structure.
_BESIDE = 2.0


class Text(NamedTuple):
    words: str
    layer: str
    #: As x + iy: where it stands, and one letter's height along its line.
    place: complex
    writing: complex


class Said(NamedTuple):
    """What a text can be read as."""

    label: Label
    has_count: bool
    #: It is a number with no structure, no F and no 层.
    is_bare: bool


@lru_cache(maxsize=4096)
def said_by(words: str) -> Said | None:
    """None for a text that is no label of a building."""
    label = read_label(words) if len(words) < 30 else None
    if label is None:
        return None
    has_count = bool(re.search("[0-9一二两三四五六七八九十]", folded(words)))
    return Said(label, has_count, not label.structure and not re.search("[f层]", folded(words)))


class _Building:
    def __init__(self, texts: Sequence[Text], area: float) -> None:
        read = [(text, said) for text in texts if (said := said_by(text.words))]
        self.structures = [text for text, said in read if said.label.structure]
        self.structure = next((s.label.structure for _, s in read if s.label.structure), None)
        self.stated = [(t, s.label.floors) for t, s in read if s.has_count and not s.is_bare]
        self.numbers = [(t, s.label.floors) for t, s in read if s.is_bare]
        #: The most storeys that are believable.
        self.by_structure = _HIGHEST.get(self.structure or "", 120)
        self.by_size = _SLENDEREST * math.sqrt(area)

    def fits(self, text: Text, floors: int) -> bool:
        """A door's number may begin with 0, or be of the form 3-12."""
        most = min(self.by_structure, self.by_size)
        return 1 <= floors <= most and not re.match("0|[0-9]+-[0-9]{2}", folded(text.words))

    def is_beside(self, text: Text) -> bool:
        """Whether a number stands just after a structure's word, or just under it."""
        for own in self.structures:
            step = (text.place - own.place) / (own.writing or 1)
            is_after = 0 <= step.real <= _BESIDE + len(own.words) and abs(step.imag) < 0.8
            if is_after or (abs(step.real) < 1 and -_BESIDE <= step.imag <= 0):
                return True
        return False


def labels_of(
    title: str, shapes: Shapes, inside: Mapping[int, Sequence[Text]], log: Log
) -> dict[int, Label]:
    """The structure and the storeys of the buildings that have any, by their numbers."""
    areas = shapely.area(shapes).tolist()
    buildings = {number: _Building(texts, areas[number]) for number, texts in inside.items()}
    by_layer = defaultdict(list)
    for number, building in buildings.items():
        for text, floors in building.numbers:
            by_layer[text.layer].append((number, text, floors))
    # For each layer of storeys: whether its numbers stand beside their structures.
    counted = {}
    for layer, own in by_layer.items():
        signs, is_beside = _signs(layer, [(buildings[n], text, floors) for n, text, floors in own])
        shape = shapes[own[0][0]]
        if log.guess(NUMBERS, layer, signs, "storeys", layer=title, shape=shape) == "storeys":
            counted[layer] = is_beside
    found = {n: _label(title, shapes[n], own, counted, log) for n, own in buildings.items()}
    return {number: label for number, label in found.items() if label}


def _signs(layer: str, numbers: Sequence[tuple[_Building, Text, int]]) -> tuple[list[Sign], bool]:
    """Where a layer's numbers stand is one sign, and their values are the other."""
    paired = [(building, text) for building, text, _ in numbers if building.structures]
    is_beside = 2 * sum(own.is_beside(text) and not own.stated for own, text in paired) > len(
        numbers
    )
    signs = []
    if re.search("层数|楼层|floor|stor[ei]", own_name(layer)):
        signs.append(Sign("storeys", tr("The layer's name says storeys.")))
    elif re.search("门牌|[编楼幢栋房点]号|number", own_name(layer)):
        signs.append(Sign("other", tr("The layer's name says numbers.")))
    elif is_beside:
        signs.append(Sign("storeys", tr("They stand right beside words such as 砖.")))
    elif 2 * sum(own.structures[0].layer != layer for own, _ in paired) > len(numbers):
        signs.append(Sign("other", tr("They stand apart from words such as 砖, on another layer.")))
    elif not paired and "buildings" in roles_named(layer) and len(numbers) > 1:
        signs.append(Sign("storeys", tr("They are their buildings' only labels.")))
    example = ", ".join(dict.fromkeys(text.words for _, text, _ in numbers[:5]))
    values = [floors for _, _, floors in numbers]
    if 2 * sum(bool(own.stated) for own, _, _ in numbers) > len(numbers):
        signs.append(Sign("other", tr("Their buildings' labels give the storeys already.")))
    elif sum(own.fits(text, floors) for own, text, floors in numbers) < 0.7 * len(numbers):
        text = tr("Such as {numbers} are too many storeys for their buildings.")
        signs.append(Sign("other", text.format(numbers=example)))
    elif len(set(values)) > max(0.7 * len(values), 4 if is_beside else 1):
        text = tr("Such as {numbers} hardly repeat, as storeys would.")
        signs.append(Sign("other", text.format(numbers=example)))
    else:
        text = tr("Such as {numbers} are believable storeys for their buildings.")
        signs.append(Sign("storeys", text.format(numbers=example)))
    return signs, is_beside


def _label(
    title: str, shape: shapely.Polygon, own: _Building, counted: Mapping[str, bool], log: Log
) -> Label | None:
    numbers = [(text, floors) for text, floors in own.numbers if text.layer in counted]
    every = own.stated + numbers
    if not every and own.structure in ("建", "在建"):
        signs = [Sign("1", tr("It is being built, and its label has no storeys."))]
        subject = f"{own.structure} {where(shape)}"
        taken = log.guess(STOREYS, subject, signs, "1", among=["1"], layer=title, shape=shape)
        return Label(own.structure, int(taken))
    if not every:
        return Label(own.structure, 1) if own.structure else None
    placed = [
        (t, n) for t, n in numbers if not (counted[t.layer] and own.structures) or own.is_beside(t)
    ]
    believed = [n for _, n in own.stated if 1 <= n <= max(own.by_structure, own.by_size)]
    believed = believed if own.stated else [n for text, n in placed if own.fits(text, n)]
    floors = max(believed, default=1)
    is_alone = {n for _, n in every if n != 1} <= {floors}
    if believed and is_alone and floors <= own.by_structure:
        return Label(own.structure, floors)
    texts = " ".join(
        dict.fromkeys(text.words for text in (*own.structures, *(t for t, _ in every)))
    )
    said = tr("Its labels disagree, so the most storeys that are believable are taken.")
    if is_alone or not believed:
        said = tr(
            "Its number does not fit its structure or its size, or stands apart from its label."
        )
    among = [str(n) for _, n in every if 0 < n <= 200]
    subject, signs = f"{texts} {where(shape)}", [Sign(str(floors), said)]
    taken = log.guess(STOREYS, subject, signs, str(floors), among=among, layer=title, shape=shape)
    return Label(own.structure, int(taken))
