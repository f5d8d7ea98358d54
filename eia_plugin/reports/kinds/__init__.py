"""The kinds of result that a report knows: one file a subject, each with a tuple ``KINDS``."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Sequence
from functools import cache

from ...legacy.results import completed
from ...schema.log import InputError
from ...schema.records import Table
from ...schema.text import tr
from ..results import ResultLayer
from ..subject import Kind


@cache
def all_kinds() -> dict[str, Kind]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    modules = (importlib.import_module(f".{name}", __name__) for name in names)
    return {kind.name: kind for module in modules for kind in module.KINDS}


def recognise(table: Table, number: int = 0, others: Sequence[Table] = ()) -> ResultLayer:
    """By the record of its run, or else by its fields. ``others`` are the report's layers."""
    layer, kinds = ResultLayer(completed(table, others), number), all_kinds()
    recorded = layer.provenance.get("kind")
    if recorded is None:
        fitting = [k for k in kinds.values() if k.fields and layer.has(*k.fields.split())]
        if not fitting:
            text = tr("{layer} is no result of EIA Toolbox. Give the outputs of its tools.")
            raise InputError(text.format(layer=table.title))
        layer.kind = max(fitting, key=lambda kind: len(kind.fields.split())).name
        return layer
    if recorded not in kinds:
        text = tr("{layer} is a result of the kind “{kind}”, for which the report has no table.")
        raise InputError(text.format(layer=table.title, kind=recorded))
    if missing := [name for name in kinds[recorded].fields.split() if not layer.has(name)]:
        text = tr("{layer} has lost its fields {fields}. Run {tool} again.")
        said = text.format(layer=table.title, fields=", ".join(missing), tool=layer.tool)
        raise InputError(said)
    layer.kind = recorded
    return layer
