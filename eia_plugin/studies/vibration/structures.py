"""Whether a building is of timber, which takes nothing off its vibration, by its structure's word."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...schema.fields.inputs import STRUCTURE
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.storeys import is_light
from ...schema.parsing.values import folded
from ...schema.records import Record
from ...schema.text import later, tr

BUILT_OF = Question(
    "structure",
    later("What buildings of one structure are made of"),
    {
        "light": later("Timber or lighter: type V"),
        "solid": later("Masonry, concrete or steel: type II, III or IV by the storeys"),
    },
)

#: The usual names of structures, each as a whole.
_USUAL = {
    "light": "[木竹土棚简]|土木|竹木|土坯|简易|简单|timber|wood(en)?",
    "solid": "[砖混砼钢石]|砖[混木石砌瓦]|砌体|混合|(钢筋)?(混凝土|砼)(框架)?|钢混|钢框架|框[架剪筒]|底框|排架"
    "|(框架)?剪力墙|brick|masonry|(reinforced)?concrete|rc|steel|frame|stone",
}
#: Type V has no more.
_MOST_LIGHT_STOREYS = 2


def light_structures(buildings: Sequence[Record], storeys: Sequence[int]) -> set[str]:
    """Those of the buildings' words for their structure that stand for timber or lighter."""
    alike = defaultdict(list)
    for record, count in zip(buildings, storeys):
        if word := record[STRUCTURE]:
            alike[word].append((record, int(count)))
    light = set()
    for word, own in alike.items():
        first, counts = own[0][0], [count for _, count in own]
        place = {"layer": first.layer, "shape": first.shape}
        if first.log.guess(BUILT_OF, word, list(_signs(word, counts)), "solid", **place) == "light":
            light.add(word)
    return light


def _signs(word: str, storeys: Sequence[int]) -> Iterator[Sign]:
    bare = re.sub(r"[\W_0-9]|结构|房屋?|structure", "", folded(word))
    if usual := next((kind for kind, names in _USUAL.items() if re.fullmatch(names, bare)), None):
        yield Sign(usual, tr("It is a usual name of such a structure."), is_proof=True)
    elif is_light(word):
        yield Sign("light", tr("It has a word for timber, earth or a shed in it."))
    elif re.search("砖|混|砼|框|钢|brick|concrete", bare):
        yield Sign("solid", tr("It has a word for brick, concrete or steel in it."))
    if min(storeys) > _MOST_LIGHT_STOREYS or (
        is_light(word) and max(storeys) > _MOST_LIGHT_STOREYS
    ):
        text = tr("Such a building has {count} storeys.").format(count=max(storeys))
        yield Sign("solid", text, is_proof=not is_light(word))
