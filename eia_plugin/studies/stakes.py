"""Giving a result's chainages the prefix of the line that they are along."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..schema.fields import inputs, outputs
from ..schema.fields.barriers import STAKES
from ..schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ..schema.parsing.values import write_chainage
from ..schema.result import Result, objects

_WRITTEN = {outputs.CHAINAGE: outputs.STAKE, CHAIN_FROM: STAKES[0], CHAIN_TO: STAKES[1]}


def with_stakes(result: Result, prefixes: Mapping[object, str]) -> Result:
    """The same result, unless some line has a prefix other than K."""
    columns = dict(result.columns)
    line = next((c for f, c in columns.items() if f.name in ("source", "track")), None)
    if not prefixes or not _WRITTEN.keys() & columns.keys():
        return result
    only = set(prefixes.values())
    names = [None] * len(result) if line is None else line.tolist()
    usual = only.pop() if line is None and len(only) == 1 else None
    own = columns[inputs.PREFIX] = objects(prefixes.get(name, usual) for name in names)
    for field in [field for field in _WRITTEN if field in columns]:
        columns[_WRITTEN[field]] = objects(
            None if metres is None or not math.isfinite(metres) else write_chainage(metres, prefix)
            for metres, prefix in zip(columns[field].tolist(), own)
        )
    attached = result.attached
    if attached and "places" in attached:
        attached = {**attached, "places": _with_prefixes(attached["places"], prefixes)}
    return replace(result, columns=columns, attached=attached)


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
