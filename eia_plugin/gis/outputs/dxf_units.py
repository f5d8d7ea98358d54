"""The unit that a DXF file declares. It imports without QGIS."""

from __future__ import annotations

import re

#: The codes of ``$INSUNITS``.
NO_UNIT, FEET, METRES = 0, 2, 6


def with_unit(data: bytes, unit: int) -> bytes:
    """A drawing that declares this unit. GDAL declares inches, so AutoCAD would scale by 0.0254."""
    for variable, value in ((b"INSUNITS", unit), (b"MEASUREMENT", int(unit != FEET))):
        setting = rb"(\$" + variable + rb"\r?\n *70\r?\n) *\d+"
        data = re.sub(setting, rb"\g<1>%6d" % value, data, count=1)
    return data
