"""What was imported from a drawing. It is drawn beneath other results, and has no table."""

from __future__ import annotations

from ...schema.text import later
from ..subject import Kind

KINDS = (
    Kind("cad_layers", "cad_layer taken_for"),
    Kind("drawn_lines", "name project cad_layer", backdrop=(later("Roads"), "#6b6b6b")),
    Kind(
        "drawn_buildings",
        "floors structure sensitive label",
        backdrop=(later("Buildings"), "#e2e2e2"),
    ),
)
