"""The stages of construction, and which sources run in each."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..schema.fields.inputs import BASE
from ..schema.fields.plant import STAGE
from ..schema.guessing.questions import Question, Sign
from ..schema.parsing.values import folded
from ..schema.records import Record
from ..schema.text import later, tr

STAGE_WORD = Question(
    "stage",
    later("The stages in which a source runs"),
    {
        "own": later("One stage of that name"),
        "every": later("Every stage"),
        "listed": later("Each of the stages that it lists"),
    },
)
_EVERY = re.compile(
    "全(过?程|部|期)|(全部?|所有|各个?|整个)(施工)?(阶段|期|过程)|(all|every)( stages?)?"
)
_LISTED = re.compile("[、,，;；/+&及和与]| and ")


def stages(sources: Iterable[Record], scenario: str = BASE) -> dict[str, list[bool]]:
    """For each stage of a scenario, by the name that results give it: which sources run."""
    sources = list(sources)
    first = {source[STAGE]: source for source in reversed(sources) if STAGE in source}
    read = {word: _stages_named(source, list(first)) for word, source in first.items()}
    given = [read.get(source[STAGE], []) for source in sources]
    names = list(dict.fromkeys(stage for own in given for stage in own))
    if not names:
        return {scenario: [True] * len(given)}
    return {
        (name if scenario == BASE else f"{scenario} / {name}"): [
            name in own or not own for own in given
        ]
        for name in names
    }


def _stages_named(source: Record, words: Sequence[str]) -> list[str]:
    """The stages that a source's word stands for; none, if it runs in all."""
    word, signs = source[STAGE], []
    others = {_bare(other): other for other in words if not _LISTED.search(other)}
    parts = [part.strip() for part in _LISTED.split(word) if part.strip()]
    found = [others[_bare(part)] for part in parts if _bare(part) in others]
    if len(words) > 1 and _EVERY.fullmatch(folded(word)):
        signs.append(Sign("every", tr("It is a word for the whole of the works.")))
    elif len(parts) > 1 and found:
        signs.append(Sign("listed", tr("It is written as a list.")))
        if len(found) == len(parts):
            signs.append(Sign("listed", tr("Each of its entries is another source's stage.")))
    if not signs:
        return [word]
    taken = source.log.guess(STAGE_WORD, word, signs, "own", layer=source.layer, shape=source.shape)
    listed = [others.get(_bare(part), part) for part in parts]
    return {"own": [word], "every": [], "listed": listed}[taken]


def _bare(name: str) -> str:
    return re.sub(r"(施工)?(阶段|期)$| stage$", "", folded(name))
