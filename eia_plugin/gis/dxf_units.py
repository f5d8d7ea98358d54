"""The unit that a DXF file declares. It imports without QGIS."""

from __future__ import annotations

import re
from pathlib import Path

#: The codes of ``$INSUNITS``.
NO_UNIT, FEET, METRES = 0, 2, 6


def declare_unit(path: Path, unit: int) -> None:
    """GDAL declares inches, by which AutoCAD would scale an inserted drawing by 0.0254."""
    data = path.read_bytes()
    for variable, value in ((b"INSUNITS", unit), (b"MEASUREMENT", int(unit != FEET))):
        setting = rb"(\$" + variable + rb"\r?\n *70\r?\n) *\d+"
        data = re.sub(setting, rb"\g<1>%6d" % value, data, count=1)
    path.write_bytes(data)
