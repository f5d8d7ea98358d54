"""Telling that several spellings, such as 2028 and 近期（2028年）, name one forecast year."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

from ..schema.fields.inputs import TODAY

_YEAR, _STAGE = "(?<![0-9])20[0-9]{2}(?![0-9])", "[初近中远]期"
#: A year, a stage or both, and nothing that could tell two scenarios of one year apart.
_PLAIN = re.compile(rf"(?:[\W_]|{_YEAR}|年度?|{_STAGE}|营运|运营)+")


def same_year(first: str, second: str) -> bool:
    """Such as 2028 and 近期（2028年）, or any two names of today."""
    if TODAY.search(first) and TODAY.search(second):
        return True
    for pattern in (_YEAR, _STAGE):
        found = [re.search(pattern, name) for name in (first, second)]
        if found[0] and found[1]:
            return found[0][0] == found[1][0]
    return first == second


def names_a_year(name: str) -> bool:
    """Whether a scenario's name has a forecast year or stage in it."""
    return bool(re.search(f"{_YEAR}|{_STAGE}", name)) and not TODAY.search(name)


def common_spellings(lists: Iterable[Collection[str]]) -> dict[str, str]:
    """For each name of a year, the one spelling that all the lists can use, in whatever order.

    It is the shortest that has the year's number. Names that a list tells apart, or that could
    be either of two years, are left out.
    """
    lists = list(lists)
    plain = {
        name
        for own in lists
        for name in own
        if names_a_year(name) and _PLAIN.fullmatch(name) and len(re.findall(_YEAR, name)) < 2
    }
    same = {name: {other for other in plain if same_year(name, other)} for name in plain}
    spellings = {}
    for name, others in same.items():
        lot = set().union(*(same[other] for other in others))
        years = {year for other in lot for year in re.findall(_YEAR, other)}
        if len(years) > 1:
            # The lists give one stage different years, so only the numbers count.
            lot = {n for n in others if re.search(_YEAR, n) and re.search(_YEAR, name)}
        if lot and all(len(lot.intersection(own)) < 2 for own in lists):
            spellings[name] = min(lot, key=lambda n: (not re.search(_YEAR, n), len(n), n))
    return spellings
