"""Which of the four classes a kind of vehicle is in."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...schema.fields import roads, route
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import folded
from ...schema.text import later, tr

CLASS_OF = Question(
    "vehicle_class",
    later("The class that these vehicles are in"),
    {
        "small": later("small vehicles"),
        "medium": later("medium vehicles"),
        "large": later("large vehicles"),
        "articulated": later("articulated vehicles"),
        "none": later("not counted"),
    },
)
_WORDS = tuple(CLASS_OF.readings)
_DECLARED = {
    field: number
    for number, own in enumerate(route.CLASS_SHARES)
    for field in (*own, roads.MIX[number], *route.PLAIN_SHARES[number : number + 1])
}
#: The first that fits holds. The last two of the standard's classes are by load.
_BY_NAME = (
    ("none", "非机动|自行车|电动车|电瓶车|人力|畜力|行人|bicycle"),
    ("articulated", "特大|挂|集装箱|列车|铰接|articulated|trailer"),
    ("medium", "公交|巴士|[大中]巴|大型?客|拖拉机|^中(?!小)|^bus|coach|medium"),
    ("large", "^[大重]|渣土|heavy|hgv|large"),
    (
        "small",
        "^[小轻微]|中小|轿车|出租|的士|面包|摩托|私家|suv|^cars?$|taxi|light|small|motorcycle",
    ),
)
_A_VEHICLE = re.compile(
    r"(?<![机汽停行通])车$|汽车$|非机动车|拖拉机|摩托|公交|[大中小]巴$|^[大中小]型$|^[客货]车"
)
_NO_CLASS = re.compile("[合总小]计|标准|当量|折[算合]|自然|混合|全部|所有")


def declared_class(name: str) -> int | None:
    """The class, from 0 for small to 3 for articulated, of a kind that the manual lists."""
    spelt = f"{name}车" if re.fullmatch("[大中小]型?", name) else name
    named = fields_named(spelt, tuple(_DECLARED))
    return _DECLARED[named[0]] if named else None


def is_vehicle(name: str) -> bool:
    """Whether a heading or a cell names a kind of vehicle."""
    text = re.sub(r"\(.*\)", "", folded(name)).strip()
    is_worded = bool(_A_VEHICLE.search(text)) and not _NO_CLASS.search(text)
    return declared_class(name) is not None or (is_worded and len(text) < 12)


def classes_of(names: Sequence[str], layer: str, log: Log) -> dict[str, int | None]:
    """The class of each kind in a table, in the table's order; None for what is not counted."""
    declared = [declared_class(name) for name in names]
    classes: dict[str, int | None] = {}
    for place, (name, number) in enumerate(zip(names, declared)):
        if number is None:
            word = next((w for w, words in _BY_NAME if re.search(words, folded(name))), "")
            signs = [Sign(word, tr("Its name suggests that."), word == "none")] if word else []
            # The standard has no class for these, and a kind with no size may be in any.
            is_sized = word and not re.search("摩托|拖拉机|motorcycle", folded(name))
            below = [own for own in declared[:place] if own is not None][-1:]
            above = [own for own in declared[place:] if own is not None][:1]
            between = _WORDS[min(below, default=0) : max(above, default=3) + 1]
            if is_sized and (below or above) and word in between:
                signs.append(Sign(between, tr("The kinds beside it are in order of size.")))
            taken = log.guess(
                CLASS_OF, name, signs, "large" if "货" in name else "medium", layer=layer
            )
            number = None if taken == "none" else _WORDS.index(taken)
        classes[name] = number
    log.note(
        "; ".join(
            f"{share.title()} = {' + '.join(own)}"
            for number, share in enumerate(roads.MIX)
            if (own := [name for name in names if classes[name] == number])
        ),
        layer,
    )
    return classes
