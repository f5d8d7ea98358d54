"""Choosing among scenarios, and which of them go together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from itertools import product

from ..reading.year_names import common_spellings, names_a_year
from ..schema.fields.inputs import BASE, TODAY
from ..schema.log import InputError, Log
from ..schema.text import tr


def match_scenarios(names: Sequence[Sequence[str]], log: Log) -> dict[str, list[str]]:
    """Each joint scenario, and the scenario that it takes from each list.

    Lists that share names are matched by name, however they spell a year. Lists that share none,
    such as forecast years and construction stages, are heard in every pairing.
    """
    todays = [[name for name in own if TODAY.search(name)] for own in names]
    # All names of today match, unless a list tells several apart.
    one = next((own[0] for own in todays if own), "") if all(len(own) < 2 for own in todays) else ""
    spelt = common_spellings(names) | {name: one for own in todays for name in own if one}
    called = [{spelt.get(name, name): name for name in own} for own in names]
    axes: list[list[str]] = []
    axis_of = []
    for own in called:
        axis = next((n for n, axis in enumerate(axes) if set(axis) & set(own)), len(axes))
        if axis == len(axes):
            axes.append(list(own))
        for name in sorted(set(axes[axis]) ^ set(own)):
            log.warn(
                tr(
                    "Scenario {name} is not in all the layers that it belongs with, and is left out."
                ).format(name=name)
            )
        axes[axis] = [name for name in axes[axis] if name in own]
        axis_of.append(axis)
    if len(of_years := [axis for axis in axes if any(map(names_a_year, axis))]) > 1:
        text = tr(
            "The layers have no year in common ({lists}), so each year of one is heard with every "
            "year of another. Give the years that go together the same name."
        )
        log.warn(text.format(lists="; ".join(", ".join(axis) for axis in of_years)))
    return {
        " + ".join(name for name in chosen if name != BASE) or BASE: [
            own[chosen[axis]] for own, axis in zip(called, axis_of)
        ]
        for chosen in product(*axes)
    }


def alike(shapes: Mapping[str, Hashable]) -> list[list[str]]:
    """The scenarios, gathered by equal shapes."""
    gathered = defaultdict(list)
    for name, shape in shapes.items():
        gathered[shape].append(name)
    return list(gathered.values())


def named_scenario(name: str, names: Sequence[str]) -> str:
    """The one of the names that is meant, however a year is spelt."""
    spelt = common_spellings([[name], names])
    name = next((own for own in names if spelt.get(own, own) == spelt.get(name, name)), name)
    if name not in names:
        raise InputError(
            tr("SCENARIO is “{name}”. The scenarios are: {names}.").format(
                name=name, names=", ".join(names)
            )
        )
    return name
