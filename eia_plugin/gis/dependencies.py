"""Saying how to install a library that this QGIS lacks."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
from pathlib import Path
from types import ModuleType

from qgis.core import QgsApplication

from ..schema.text import tr

#: The oldest release of each that works.
_NEEDED = {"numpy": (1, 24), "shapely": (2, 0)}


def _load(name: str) -> ModuleType:
    """Import a library so that it uses the native libraries that it was built for.

    On Linux, shapely from PyPI brings its own GEOS, yet would bind to QGIS's wherever the names
    match. Calls would then be split between two versions.
    """
    spec = importlib.util.find_spec(name) if name == "shapely" else None
    bundled = spec and spec.origin and (Path(spec.origin).parents[1] / "shapely.libs").is_dir()
    if not (bundled and hasattr(os, "RTLD_DEEPBIND")):
        return importlib.import_module(name)
    flags = sys.getdlopenflags()
    sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
    try:
        return importlib.import_module(name)
    finally:
        sys.setdlopenflags(flags)


def missing_libraries() -> list[str]:
    """As pip's requirements."""
    missing = []
    for name, oldest in _NEEDED.items():
        try:
            found = _load(name).__version__.split(".")[:2]
        except ImportError:
            found = []
        if tuple(map(int, found)) < oldest:
            missing.append(f"{name}~={oldest[0]}.{oldest[1]}")
    return missing


def pip_arguments(missing: list[str], profile: Path) -> list[str]:
    """Into the profile, which needs no administrator, and leaving the numpy that GDAL is built for."""
    return ["--upgrade", "--target", str(profile / "python"), "--no-deps", *missing]


def require_libraries() -> None:
    if missing := missing_libraries():
        text = tr(
            "EIA Toolbox needs more Python libraries. In the OSGeo4W Shell on Windows, or with "
            "QGIS's own Python elsewhere, run: python -m pip install {names}"
        )
        arguments = pip_arguments(missing, Path(QgsApplication.qgisSettingsDirPath()))
        quoted = (word if word.startswith("--") else f'"{word}"' for word in arguments)
        message = text.format(names=" ".join(quoted))
        print(message, file=sys.stderr)  # qgis_process does not show a plugin's exception.
        raise ImportError(message)
