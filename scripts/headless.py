"""QGIS with no display, for the project's scripts."""

from __future__ import annotations

import atexit
import os
import shutil
import tempfile
from functools import cache
from typing import Any


@cache
def start_qgis() -> tuple[Any, ...]:
    """Start QGIS in an empty profile with the plugin loaded. The cache keeps them alive."""
    profile = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile)
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    from qgis.core import QgsApplication

    import eia_plugin

    application = QgsApplication([], False)
    application.initQgis()
    plugin = eia_plugin.classFactory(None)
    plugin.initProcessing()
    return application, plugin
