"""EIA Toolbox: environmental impact assessment of roads and urban rail, for QGIS Processing."""

from __future__ import annotations

from typing import Any

from .legacy import aliases

aliases.install()


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until now so that the rest works without QGIS."""
    from .plugin import EiaPlugin

    return EiaPlugin()
