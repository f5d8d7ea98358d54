"""Every field that the schema declares."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator
from functools import cache

from . import fields
from .field import Field


@cache
def declared_fields() -> tuple[Field, ...]:
    """Those of every module in ``fields``; the shared ones first."""
    subjects = sorted(module.name for module in pkgutil.iter_modules(fields.__path__))
    modules = (
        importlib.import_module(f".{name}", fields.__name__)
        for name in ("inputs", "outputs", *subjects)
    )
    return tuple(
        dict.fromkeys(f for module in modules for f in _within(tuple(vars(module).values())))
    )


@cache
def declared_names() -> frozenset[str]:
    return frozenset(field.name for field in declared_fields())


@cache
def field_keys() -> dict[Field, str]:
    """A text for each field that tells it from its namesakes, within one version of the plugin."""
    return {field: f"{field.name}.{number}" for number, field in enumerate(declared_fields())}


def _within(value: object) -> Iterator[Field]:
    if isinstance(value, Field):
        yield value
    elif isinstance(value, tuple):
        for member in value:
            yield from _within(member)
