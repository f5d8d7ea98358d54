"""Every field that the schema declares."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from .field import Field


@cache
def declared_fields() -> tuple[Field, ...]:
    """Those of ``inputs``, ``outputs`` and each ``*_fields`` module."""
    subjects = sorted(path.stem for path in Path(__file__).parent.glob("*_fields.py"))
    modules = (
        importlib.import_module(f".{n}", __package__) for n in ("inputs", "outputs", *subjects)
    )
    return tuple(
        dict.fromkeys(f for module in modules for f in _within(tuple(vars(module).values())))
    )


@cache
def declared_names() -> frozenset[str]:
    return frozenset(field.name for field in declared_fields())


def _within(value: object) -> Iterator[Field]:
    if isinstance(value, Field):
        yield value
    elif isinstance(value, tuple):
        for member in value:
            yield from _within(member)
