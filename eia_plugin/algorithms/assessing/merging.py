"""The step that joins several parts' prepared lines, for the tools that take one layer of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...assessment.cache import Product
from ...assessment.steps import Step
from ...gis.inputs.contents import attributes_in, content_of
from ...gis.outputs.gathering import Piece, gather
from ...gis.outputs.places import Place
from ...reports.results import ResultLayer
from ...schema.fields import inputs, roads, tracks

_FLOWS = (*roads.FLOWS[0], *roads.FLOWS[1], *tracks.TRAINS)


def merge_lines(
    step: Step, values: Mapping[str, Any], folder: Path, copy_of: Callable[[Product], Path]
) -> dict[str, Product]:
    """Where two parts use one id, every id is given its part's name."""
    lines, traffic = values["OUTPUT"], values["OUTPUT_TRAFFIC"]
    ids = [set(ResultLayer(attributes_in(own.path)).texts(inputs.ID)) - {""} for own in lines]
    are_shared = len(set().union(*ids)) < sum(map(len, ids))
    prefixes = [f"{part.name} " * are_shared for part in step.parts]
    pieces = {
        "OUTPUT": [Piece(copy_of(own), id_prefix=prefix) for own, prefix in zip(lines, prefixes)],
        "OUTPUT_TRAFFIC": _traffic(traffic, ids, prefixes, copy_of),
    }
    made = {}
    for name, own in pieces.items():
        if own:
            gather(path := folder / f"{name}.gpkg", {"lines": own})
            label = next(filter(None, values[name])).label
            made[name] = Product(path, content_of(Place(path)), label)
    return made


def _traffic(
    tables: Sequence[Product | None],
    ids: Sequence[set[str]],
    prefixes: Sequence[str],
    copy_of: Callable[[Product], Path],
) -> list[Piece]:
    """A part that has no traffic of today gets none in another part's scenario of today."""
    layers = [ResultLayer(attributes_in(own.path)) if own else None for own in tables]
    years = [list(layer.scenarios) if layer else [] for layer in layers]
    today = dict.fromkeys(name for own in years for name in own if inputs.TODAY.search(name))
    idle = {f.name: 0 for layer in filter(None, layers) for f in _FLOWS if layer.has(f.name)}
    unbuilt = [
        {"id": f"{prefix}{line}", "scenario": name, **idle}
        for own, lines, prefix in zip(years, ids, prefixes)
        for name in today
        if name not in own
        for line in sorted(lines)
    ]
    pieces = [Piece(copy_of(own), id_prefix=prefix) for own, prefix in zip(tables, prefixes) if own]
    return [replace(pieces[0], more_rows=unbuilt), *pieces[1:]] if pieces else []
