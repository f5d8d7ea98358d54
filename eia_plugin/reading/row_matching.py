"""Which features a row of a table is for: by id, by name, by its chainage's prefix, or all."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields.roads import RAMP as IS_RAMP
from ..schema.fields.roads import ROAD_CLASS
from ..schema.fields.tracks import TRACK
from ..schema.parsing.values import as_text, key_of
from ..schema.records import Record
from .line_names import RAMP, SIDE_ROAD, LineName, line_name

#: What a row may name a feature by; the first that fits any feature holds.
_NAMES = (TRACK, inputs.ID, inputs.SECTION, inputs.NAME, inputs.CAD_LAYER)
_WHOLE = re.compile(r"全线|全路段|全段|本项目|本工程|双线|左右线|all")


def is_project(record: Record) -> bool:
    return record.values.get(inputs.PROJECT) is not False


def is_main_line(name: object) -> bool:
    return key_of(as_text(name)) in ("主线", "正线")


def name_of_line(record: Record) -> LineName:
    """What a line's name, its CAD layer and its class say of it."""
    names = [record.values.get(field) for field in (inputs.NAME, inputs.ID, inputs.CAD_LAYER)]
    first, *more = [line_name(name) for name in names if isinstance(name, str)] or [LineName()]
    given = RAMP if record.values.get(IS_RAMP) is True else record.values.get(ROAD_CLASS)
    for other in (*more, LineName(given if given in (RAMP, SIDE_ROAD) else "")):
        first = first.filled_from(other)
    prefix = record.values.get(inputs.PREFIX)
    if first.role == RAMP and not first.mark and isinstance(prefix, str):
        return replace(first, mark=prefix.lower().removesuffix("k"))
    return first


def _family(prefix: str) -> str:
    """ZDK and YDK, the left and the right line, are both DK."""
    return re.sub(r"^(?:[ZY]|[左右]线?)(?=.)", "", prefix)


class Features:
    """A layer's features, looked up by what a row says. They are given as their places in it."""

    def __init__(self, records: Sequence[Record], has_ids: bool) -> None:
        self.records = records
        self._named: dict[Field, dict[str, list[int]]] = {f: defaultdict(list) for f in _NAMES}
        self._ids: dict[object, list[int]] = defaultdict(list)
        for number, record in enumerate(records):
            self._ids[record.values.get(inputs.ID) if has_ids else record.id].append(number)
            for field in _NAMES:
                if field in record:
                    self._named[field][key_of(as_text(record[field]))].append(number)
        self.of_project = [n for n, record in enumerate(records) if is_project(record)]

    @property
    def ids(self) -> list[object]:
        return list(self._ids)

    @cached_property
    def names(self) -> list[LineName]:
        """What each feature's names say of it."""
        return [name_of_line(record) for record in self.records]

    @cached_property
    def main(self) -> list[int]:
        """The project's lines but its side roads, ramps and link roads; all, if it has no others."""
        own = [n for n in self.of_project if not self.names[n].is_branch]
        return own if 0 < len(own) < len(self.of_project) else self.of_project

    def resembling(self, name: object) -> list[int]:
        """The lines whose names agree best with this one, such as DL-辅路中线 with 地面辅路."""
        wanted, scores = line_name(as_text(name)), {}
        for number, own in enumerate(self.names):
            prefix = str(self.records[number].values.get(inputs.PREFIX, "")).lower()
            if wanted.mark and not own.role and prefix == f"{wanted.mark}k":
                own = replace(own, role=RAMP, mark=wanted.mark)
            # Only its own name tells a road that is not the project's.
            if is_project(self.records[number]) or wanted.shares_core(own):
                scores[number] = wanted.likeness(own)
        best = max(scores.values(), default=0)
        return [number for number, score in scores.items() if score == best > 0]

    def with_id(self, name: object) -> list[int]:
        return self._ids.get(name, [])

    def named(self, name: object) -> list[int]:
        key = key_of(as_text(name))
        found = next((self._named[f][key] for f in _NAMES if key in self._named[f]), None)
        if not found and is_main_line(name):
            # A link road that is prepared by itself is still not the main line.
            return [n for n in self.main if not self.names[n].is_branch]
        return found or (self.of_project if _WHOLE.fullmatch(key) else self.with_id(name))

    def with_prefix(
        self, prefix: str, others: set[str], one_side: bool = False, strict: bool = False
    ) -> list[int]:
        """The project's lines for a row's prefix, in a table whose rows have the ``others``.

        A line whose own prefix is not in the table takes the other side's rows, unless they hold
        for ``one_side`` only. If ``strict``, lines that have rows of their own prefix take no others,
        as when a table holds a main line and its link road.
        """
        own = {n: self.records[n].values.get(inputs.PREFIX, "K") for n in self.of_project}
        if not prefix:
            return self.of_project
        related = [n for n, line in own.items() if _family(line) == _family(prefix)]
        families = {*map(_family, (*own.values(), *others - {""}))}
        # One side may have left the prefix out.
        are_served = strict and {*map(_family, own.values())} <= {*map(_family, others)}
        if not related and not are_served and len(families) == 2 and "K" in families:
            return self.of_project
        sided = one_side and prefix != _family(prefix)
        return [n for n in related if own[n] == prefix or not (sided or own[n] in others)]
