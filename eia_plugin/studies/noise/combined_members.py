"""The results in a sum: their order, and counting once what several of them hold."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints
from ...methods.decibels import level
from ...reading.standing import carried_by
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.known import ROAD, Known
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.result import objects
from ...schema.text import tr

#: Decibels by which two runs' levels of the same lines may differ with no warning.
_ALIKE = 1.0


class Member:
    """One layer's rows, by scenario and by the receptors of all the layers."""

    def __init__(self, records: Records, receptors: Mapping[Any, Record]) -> None:
        self.records, number = records, {name: index for index, name in enumerate(receptors)}
        self.title, record = records.table.title, records.table.provenance or {}
        self.known = Known.from_record(record)
        self.attached: Mapping[str, Any] = record.get("attached") or {}
        self.rows: dict[str, Ints] = {}
        for row in records:
            name, scenario = row[inputs.RECEPTOR], row.require(inputs.SCENARIO)
            if scenario not in self.rows:
                self.rows[scenario] = np.full(len(number), -1)
            self.rows[scenario][number[name]] = row.row
        self._some_row = np.max(list(self.rows.values()), axis=0)
        self.present: Bools = self._some_row >= 0
        self.today = next(filter(inputs.TODAY.search, self.rows), None)
        #: Of each of its rows, and of each receptor.
        self.carried = carried_by(records.table)
        self.standing = self.carried.take(self._some_row)
        self._columns: dict[Field, NDArray[np.object_]] = {}
        for name in objects(receptors)[~self.present]:
            text = tr("it lacks receptors that another layer has, and adds nothing there.")
            records.log.warn(text, self.title, name)

    def cells(self, field: Field, scenario: str | None = None) -> NDArray[np.object_]:
        """For each receptor. With no scenario, the field must be the same in all."""
        if field not in self._columns:
            self._columns[field] = objects([*(r.values.get(field) for r in self.records), None])
        return self._columns[field][self._some_row if scenario is None else self.rows[scenario]]

    def levels(self, pair: Sequence[Field], scenario: str | None = None) -> Floats:
        """The levels (period, receptor) in dB; with no scenario, the lowest of any."""
        names = self.rows if scenario is None else [scenario]
        each = np.array([[self.cells(field, name) for field in pair] for name in names], float)
        return np.asarray(np.fmin.reduce(each))

    @property
    def has_others(self) -> bool:
        return bool(self.other_lines)

    @cached_property
    def own_lines(self) -> Mapping[str, str]:
        """The names of the project's lines by their marks, as far as its record tells."""
        return dict(self.attached.get("lines", {}).get("own", {}))

    @cached_property
    def other_lines(self) -> Mapping[str, str]:
        """As `own_lines`. Lines that the record does not tell are one, with no name."""
        if recorded := self.attached.get("lines", {}).get("other"):
            return dict(recorded)
        heard = self.records.has(*outputs.OTHERS) and _mark(self.records, outputs.OTHERS)
        return {heard: ""} if heard else {}


def _mark(records: Records, pair: Sequence[Field]) -> str:
    """A word that is the same for layers with the same levels; empty where there is no level."""
    levels = np.array([[row[field] for field in pair] for row in records], dtype=float)
    heard = np.isfinite(levels).sum()
    return f"{heard} {np.nansum(levels):.3f}" if heard else ""


def in_order(tables: Sequence[Records]) -> list[Records]:
    """The layers in an order that follows from what they hold. The first gives the attributes."""

    def key(records: Records) -> tuple[Any, ...]:
        record = records.table.provenance or {}
        known = Known.from_record(record)
        return (
            records.table.shapes is None,
            known.is_of_points,
            -len({row[inputs.RECEPTOR] for row in records}),
            sorted({row.require(inputs.SCENARIO) for row in records}),
            -sum(row[field] or 0 for row in records for field in outputs.CONTRIBUTION),
            known.name,
            record.get("run", ""),
        )

    return sorted(tables, key=key)


def sources_told_apart(
    members: Sequence[Member], sources: NDArray[np.object_]
) -> tuple[NDArray[np.object_], dict[str, str]]:
    """The ids (member, scenario, receptor), and the names that a report is to print for them.

    An id that several members use gives way to its source's name, or else gets its part's.
    """
    ids = [set(own.ravel().tolist()) - {None} for own in sources]
    users = Counter(str(key) for own in ids for key in own)
    told, printed = sources.copy(), {}
    for number, member in enumerate(members):
        names = {str(s["id"]): s["name"] for s in member.attached.get("plant", ())}
        names |= member.attached.get("names", {})
        for key in sorted(ids[number], key=str):
            text = str(key)
            name = names.get(text) if names.get(text) != text else None
            if users[text] > 1 and (name or member.known.part):
                told[number][sources[number] == key] = name or f"{member.known.part} {key}"
            elif text.isdigit() and (name or ROAD not in member.known.sources):
                # Even with no name, lest it be taken for the road that has this number.
                printed[text] = name or text
    return told, printed


def summed_in(layer: Table) -> list[dict[str, Any]]:
    """The runs that a layer holds: its own, or a sum's members."""
    record = layer.provenance or {}
    own = Known.from_record(record)
    return own.summed or [{"run": record.get("run", ""), "part": own.part, "sources": own.sources}]


def rows_counted(tables: Sequence[Records], log: Log) -> list[list[int]]:
    """Each layer's rows, less those at receptors where another layer already holds its runs."""
    runs = [
        {own["run"] for own in summed_in(records.table)} - {""}
        or {_mark(records, outputs.CONTRIBUTION) or records.table.title}
        for records in tables
    ]
    left = [{row[inputs.RECEPTOR] for row in records} for records in tables]
    order = sorted(range(len(tables)), key=lambda n: -len(runs[n]))
    for whole, part in combinations(order, 2):
        if not (runs[whole] & runs[part] and left[whole] & left[part]):
            continue
        named = {"first": tables[whole].table.title, "second": tables[part].table.title}
        if not runs[part] <= runs[whole]:
            text = tr(
                "{first} and {second} are sums that share a run, which would count twice. "
                "Give the runs themselves."
            )
            raise InputError(text.format(**named))
        log.warn(tr("{first} already holds {second}, which is counted once.").format(**named))
        left[part] -= left[whole]
    return [
        [row.row for row in records if row[inputs.RECEPTOR] in names]
        for records, names in zip(tables, left)
    ]


def others_once(
    members: Sequence[Member],
    energies: Floats,
    at_receptors: bool = True,
    first: Sequence[bool] | None = None,
    log: Log | None = None,
) -> Floats:
    """The sum over the members of their other lines' energies (member, …, place).

    A member whose other lines are all counted already adds nothing. Of members with the same
    lines, those that are ``first`` hold, and then the loudest.
    """
    present = np.array(
        [m.present if at_receptors else [True] * energies.shape[-1] for m in members]
    )
    lines = [frozenset(member.other_lines) for member in members]
    first, total = first or [True] * len(members), np.zeros(energies.shape[1:])
    patterns, which = np.unique(present, axis=1, return_inverse=True)
    for number, pattern in enumerate(patterns.T):
        here, counted, at = np.flatnonzero(pattern).tolist(), set[str](), which.ravel() == number
        for n in sorted(here, key=lambda n: (-len(lines[n]), not first[n])):
            if lines[n] <= counted:
                continue
            counted |= lines[n]
            same = [k for k in here if (lines[k], first[k]) == (lines[n], first[n])]
            each = energies[same][..., at]
            total[..., at] += each.max(axis=0)
            if log and (level(each.max(axis=0)) - level(each.min(axis=0)) > _ALIKE).any():
                text = tr("The layers give other levels for the same lines. The louder holds.")
                for name in members[n].other_lines.values():
                    log.warn(text, feature=name)
    return total


def warn_of_shared_lines(members: Sequence[Member], log: Log) -> None:
    """Names the lines that two layers hold, and tells whether they count once or twice."""
    for a, b in combinations(members, 2):
        if not (a.present & b.present).any():
            continue
        named = {"first": a.title, "second": b.title}
        mine, yours = a.other_lines, b.other_lines
        twice = a.own_lines.keys() & {*b.own_lines, *yours} | mine.keys() & b.own_lines.keys()
        shared = mine.keys() & yours.keys()
        if shared and shared not in ({*mine}, {*yours}):
            twice |= shared
        elif shared:
            text = tr("{first} and {second} hold the same other sources, which are counted once.")
            log.note(text.format(**named))
        # The same road, drawn anew or cut elsewhere, still has its name.
        names = {name for mark, name in yours.items() if mark not in mine and not name.isdigit()}
        twice |= {mark for mark, name in mine.items() if name and name in names}
        text = tr(
            "{first} and {second} both hold these lines, which count twice in the sum. Leave each "
            "line in one run only."
        )
        for mark in sorted(twice):
            log.warn(text.format(**named), feature={**mine, **a.own_lines}[mark] or None)
        if mine and yours and not shared and "" in (*mine.values(), *yours.values()):
            text = tr(
                "{first} and {second} both have other sources, and do not record which. A line "
                "that is in both counts twice: run them again."
            )
            log.warn(text.format(**named))
