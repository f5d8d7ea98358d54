"""Whether a scenario with another name than “existing” or 现状 is today's traffic."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping

from ..schema.fields.inputs import TODAY
from ..schema.guessing.questions import Question, Sign
from ..schema.log import Log
from ..schema.text import later, tr

SCENARIO_TIME = Question(
    "scenario",
    later("What a scenario is"),
    {"today": later("Today's traffic"), "forecast": later("A forecast or an option")},
)

_YEAR = re.compile("(?<![0-9])20[0-9]{2}(?![0-9])")
_WORD = (
    "现状|现况|现有|既有|目前|当前|实测|基准?年|existing|current|present|today|base ?(year|line)"
)
#: Those words, with nothing that could make an option of them, as 维持 or 拓宽 would.
_ONLY_THE_WORD = re.compile(
    rf"(?:{_WORD}|[\W_0-9]|年度?|交通量?|车?流量|调查|观测|统计|逐时|小时|h|值|traffic|flows?|year)+",
    re.IGNORECASE,
)


def names_for_today(names: Mapping[str, str], log: Log) -> dict[str, str]:
    """For each scenario that is taken as today's, a name that says so. Each is given with its table."""
    renamed = {}
    for name, layer in names.items():
        if TODAY.search(name) or not re.search(_WORD, name, re.IGNORECASE):
            continue
        signs = list(_signs(name, [other for other in names if other != name]))
        if log.guess(SCENARIO_TIME, name, signs, "forecast", layer=layer) == "today":
            word = "existing" if name.isascii() else "现状"
            renamed[name] = " ".join([word, *_YEAR.findall(name)[:1]])
    return renamed


def _signs(name: str, others: Collection[str]) -> Iterator[Sign]:
    if today := next(filter(TODAY.search, others), None):
        yield Sign("forecast", tr("“{name}” is today's already.").format(name=today))
    if _ONLY_THE_WORD.fullmatch(name):
        yield Sign("today", tr("Its name is a word for the present."))
    else:
        yield Sign("forecast", tr("A name that says more than the present is a forecast's."))
    years = [year for other in others if not TODAY.search(other) for year in _YEAR.findall(other)]
    for year in _YEAR.findall(name)[:1] if years else ():
        if year < min(years):
            yield Sign("today", tr("{year} is before all the other years.").format(year=year))
        else:
            yield Sign(
                "forecast", tr("{year} is among the years of the forecast.").format(year=year)
            )
