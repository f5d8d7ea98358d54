"""Telling a road from a track that has the same id, where both are heard in one run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...schema.account import Account
from ...schema.result import objects
from .sources import Sources


def told_apart(layers: Sequence[Sources], account: Account) -> list[Sources]:
    """The layers, in which such lines go by their names, or else by their kinds and ids.

    The account is given the chainage prefixes of the new ids.
    """
    lines = account.lines
    shared = {
        (kind, key): facts
        for (kind, key), facts in lines.items()
        if lines.get(("road", key), facts) != lines.get(("track", key), facts)
    }
    names = Counter(name for name, _ in lines.values())
    ids: dict[tuple[str, str], str] = {}
    for (kind, key), (name, prefix) in shared.items():
        numbered = (
            f"{name} ({key})" if name and lines["road", key][0] != lines["track", key][0] else ""
        )
        ids[kind, key] = name if name and names[name] == 1 else numbered or f"{kind} {key}"
        if prefix:
            account.prefixes[ids[kind, key]] = prefix
    return [_renamed(layer, ids) if ids else layer for layer in layers]


def _renamed(layer: Sources, ids: Mapping[tuple[str, str], Any]) -> Sources:
    groups = [
        replace(group, ids=objects(ids.get((layer.kind, str(key)), key) for key in group.ids))
        for group in layer.groups
    ]
    return replace(layer, groups=groups, unwalled=layer.unwalled and _renamed(layer.unwalled, ids))
