"""Giving a result the chainage prefixes and the names of the lines that its rows are along."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..schema.fields import inputs, outputs
from ..schema.fields.barriers import STAKES
from ..schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ..schema.parsing.values import write_chainage
from ..schema.result import Result, objects

_WRITTEN = {outputs.CHAINAGE: outputs.STAKE, CHAIN_FROM: STAKES[0], CHAIN_TO: STAKES[1]}


def with_stakes(result: Result, prefixes: Mapping[object, str]) -> Result:
    """The same result, unless some line has a prefix other than K."""
    line = _lines(result)
    if not prefixes or not _WRITTEN.keys() & result.columns.keys():
        return result
    only = set(prefixes.values())
    names = [None] * len(result) if line is None else line.tolist()
    usual = only.pop() if line is None and len(only) == 1 else None
    result = with_row_prefixes(result, objects(prefixes.get(name, usual) for name in names))
    attached = result.attached
    if attached and "places" in attached:
        attached = {**attached, "places": _with_prefixes(attached["places"], prefixes)}
    return replace(result, attached=attached)


def with_row_prefixes(result: Result, own: NDArray[np.object_]) -> Result:
    """With each row's prefix, and its chainages written with it."""
    columns = {**result.columns, inputs.PREFIX: own}
    for field in [field for field in _WRITTEN if field in columns]:
        columns[_WRITTEN[field]] = objects(
            None if metres is None or not math.isfinite(metres) else write_chainage(metres, prefix)
            for metres, prefix in zip(columns[field].tolist(), own)
        )
    return replace(result, columns=columns)


def with_line_names(result: Result, names: Mapping[str, str]) -> Result:
    """With the names of those of its lines that it knows only by a number, for the report."""
    if not any(names.values()) or (line := _lines(result)) is None:
        return result
    own = {key: names[key] for key in sorted(map(str, set(line.tolist()))) if names.get(key)}
    return replace(result, attached={**(result.attached or {}), "names": own}) if own else result


def _lines(result: Result) -> NDArray[Any] | None:
    return next((c for f, c in result.columns.items() if f.name in ("source", "track")), None)


def _with_prefixes(places: Mapping[str, Any], prefixes: Mapping[object, str]) -> dict[str, Any]:
    """The targets' places. Each side is measured along its nearest line, not its loudest."""
    named = {str(line): prefix for line, prefix in prefixes.items()}
    return {
        name: {
            **place,
            "sides": [{"prefix": named.get(s.get("source"), ""), **s} for s in place["sides"]],
        }
        for name, place in places.items()
    }
