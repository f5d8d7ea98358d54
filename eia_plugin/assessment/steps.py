"""A step of an assessment: one run of a tool, and where each of its values comes from.

A parameter takes the first of these that there is:

1. what the step is ``fed`` by earlier steps;
2. what the file states, for the step's parts or else for all, as ``tool:NAME`` or under its ``keys``;
3. what is ``supplied`` in place of such a value, as the drawing supplies the buildings;
4. the step's ``usual`` value, and then the tool's default.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any, Union

from .file import Part


class Stage(IntEnum):
    """How far a run goes. Each stage includes the steps of the earlier ones."""

    CHECK, LEVELS, MEASURES, REPORT = range(4)


@dataclass(frozen=True)
class Kept:
    """What becomes of one of a step's outputs."""

    #: Its layer in ``results.gpkg``; or its own file, if this has an extension. Empty for neither.
    name: str = ""
    #: The report is given it.
    reported: bool = True
    #: It is of one operating source, and gives up its name where the sum of several is made.
    summed: bool = False


@dataclass(frozen=True)
class Output:
    """One of a step's outputs. It is absent if the step did not run or had nothing for it."""

    step: Step
    name: str
    #: An SQL condition. Only those rows are taken, and with none the output counts as absent.
    where: str = ""


@dataclass(frozen=True)
class Given:
    """The value that the file states under a key, for one part."""

    part: Part
    key: str


#: A parameter that takes several layers gets all of these that are there; any other, the first.
Feed = Sequence[Union[Output, Given]]


@dataclass(frozen=True, eq=False)
class Step:
    tool: str
    stage: Stage
    #: The parts whose values it takes.
    parts: Sequence[Part]
    outputs: Mapping[str, Kept]
    fed: Mapping[str, Feed] = field(default_factory=dict)
    #: The keys that set a parameter, where they are not just its name: the first that is stated.
    keys: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: Parameters that only its part's values set, since in the file's they mean something else.
    own: Collection[str] = ()
    #: By key.
    supplied: Mapping[str, Output] = field(default_factory=dict)
    usual: Mapping[str, Any] = field(default_factory=dict)
    #: It runs only if at least ``least`` of these are there.
    needs: Sequence[Output] = ()
    least: int = 1
    #: Tables of compliance distances, out to which its ``CORRIDOR`` is widened.
    widened_by: Sequence[Output] = ()
    #: Its corridor is narrow or its source is one of several, so it may find no building to assess.
    may_find_nothing: bool = False
    #: It serves all parts alike, so its results bear no part's name.
    is_common: bool = False

    def __getitem__(self, name: str) -> Output:
        if name not in self.outputs:
            raise KeyError(f"The step {self.tool} has no output {name}.")
        return Output(self, name)

    @property
    def part_name(self) -> str:
        return "" if self.is_common else " + ".join(part.name for part in self.parts)

    def keys_of(self, parameter: str) -> tuple[str, ...]:
        """The keys under which the file can set a parameter, the most particular first."""
        if parameter in self.fed:
            return ()
        return f"{self.tool}:{parameter}", *self.keys.get(parameter, [parameter])
