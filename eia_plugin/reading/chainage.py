"""Chainage that carries on along a route that is drawn in pieces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..geometry.route.runs import Run, join_runs
from ..geometry.scene import Profile, SourceLine
from ..schema.fields.inputs import CHAIN0, ID, NAME
from ..schema.records import Record
from ..schema.text import tr
from . import shapes


def carried_on(records: Sequence[Record]) -> list[Record]:
    """Features of one name that continue one another, and all give the same ``chain0``, cannot all
    start there: the first does, and the others follow it."""
    changed = list(records)
    alike: dict[Any, list[SourceLine]] = defaultdict(list)
    for row, record in enumerate(records):
        if CHAIN0 in record and len(parts := shapes.lines(record)) == 1:
            line = SourceLine(row, parts[0][:, :2], Profile())
            alike[record[CHAIN0], record[NAME]].append(line)
    for (start, _), lines in alike.items():
        for run in join_runs(lines) if len(lines) > 1 else ():
            for route in _routes(run, lines, records):
                chainage = start
                for number, backwards in route:
                    record = records[lines[number].source]
                    shape = shapely.reverse(record.shape) if backwards else record.shape
                    values = {**record.values, CHAIN0: float(chainage)}
                    changed[lines[number].source] = replace(record, values=values, shape=shape)
                    chainage += lines[number].stations[-1]
                text = tr("{layer}: the chainage carries on along lines that have the same chain0.")
                record.log.note(text.format(layer=record.layer))
    return changed


def _routes(run: Run, lines: Sequence[SourceLine], records: Sequence[Record]) -> Iterator[Run]:
    """Cut where it doubles back, or where roads with ids of their own run against each other."""
    routes: list[Run] = [[run[0]]]
    for (before, was_back), (after, is_back) in zip(run, run[1:]):
        leaving = np.diff(lines[before].xy[:: -1 if was_back else 1][-2:], axis=0)[0]
        entering = np.diff(lines[after].xy[:: -1 if is_back else 1][:2], axis=0)[0]
        ids = {records[lines[number].source].values.get(ID) for number in (before, after)}
        if leaving @ entering < -1e-9 or (was_back != is_back and len(ids) > 1):
            routes.append([])
        routes[-1].append((after, is_back))
    for route in (route for route in routes if len(route) > 1):
        # It runs as most of its length does; in a tie, as its first feature.
        against = sum(lines[n].stations[-1] * (1 if back else -1) for n, back in route)
        turn = against > 0 if abs(against) > 1e-3 else min(route)[1]
        yield [(number, not back) for number, back in route[::-1]] if turn else route
