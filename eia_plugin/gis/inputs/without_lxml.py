"""Importing openpyxl so that it does not use lxml.

On Windows lxml and GDAL bring different builds of libxml2, and using lxml after a GeoPackage has
been opened can kill QGIS. openpyxl takes lxml wherever it can import it.
"""

from __future__ import annotations

import importlib
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from types import ModuleType

_ONE_AT_A_TIME = threading.Lock()


def openpyxl_without_lxml() -> ModuleType:
    """Raises `ImportError` where there is no openpyxl."""
    with _ONE_AT_A_TIME:
        if "openpyxl" not in sys.modules:
            with _set_aside("lxml"):
                sys.modules["lxml"] = None  # type: ignore[assignment]
                return importlib.import_module("openpyxl")
        shared = importlib.import_module("openpyxl")
        return _own_copy() if shared.LXML else shared


@cache
def _own_copy() -> ModuleType:
    """Another plugin has imported openpyxl with lxml, and keeps that copy."""
    with _set_aside("lxml"), _set_aside("openpyxl"):
        sys.modules["lxml"] = None  # type: ignore[assignment]
        return importlib.import_module("openpyxl")


@contextmanager
def _set_aside(package: str) -> Iterator[None]:
    """Within this block the package seems not to have been imported; after it, all is as before."""

    def taken_out() -> dict[str, ModuleType]:
        names = [name for name in list(sys.modules) if name.partition(".")[0] == package]
        return {name: sys.modules.pop(name) for name in names}

    before = taken_out()
    try:
        yield
    finally:
        taken_out()
        sys.modules.update(before)
