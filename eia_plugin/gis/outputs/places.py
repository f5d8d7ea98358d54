"""A file or one of its layers, with the other files that belong to it. It imports without QGIS."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
#: A style of the same name as one of these is some layer's.
_UNSTYLED = (".png", ".html", ".docx", ".qgz", ".dxf")


def same_file(one: Path, other: Path) -> bool:
    """Whether two names stand for one file, as they may by letter case, a link or a mapped drive."""
    with suppress(OSError):
        # Some network drives give every file the number 0.
        if one.stat().st_ino:
            return one == other or one.samefile(other)
    return one == other


@dataclass(frozen=True)
class Place:
    """A file, or one layer in a file."""

    path: Path
    layer: str | None = None

    @classmethod
    def of(cls, destination: str) -> Place | None:
        """The place that an output's text names; None for a destination that is no file."""
        if destination.startswith("ogr:"):
            from qgis.core import QgsDataSourceUri

            uri = QgsDataSourceUri(destination[4:])
            return cls(Path(uri.database() or destination[4:]).resolve(), uri.table() or None)
        path, _, layer = destination.partition("|layername=")
        if not path or re.match(r"[a-z]{3,}:|TEMPORARY_OUTPUT", path):
            return None
        # QGIS makes a GeoPackage of a name with no extension.
        return cls(Path(path if Path(path).suffix else f"{path}.gpkg").resolve(), layer or None)

    @property
    def is_geopackage(self) -> bool:
        return self.path.suffix.lower() == ".gpkg"

    def overwrites(self, other: Place) -> bool:
        """Whether writing here would replace the other, or a file that is part of it."""
        if same_file(self.path, other.path):
            # A GeoPackage's layer names have no letter case.
            names = {str(self.layer).lower(), str(other.layer).lower()}
            return self.layer is None or other.layer is None or len(names) == 1
        return any(same_file(own, part) for own in self.parts() for part in other.parts())

    def parts(self) -> list[Path]:
        """The names of the file and of what GDAL and SQLite may keep beside it, but not its style."""
        beside = [self.path.with_name(self.path.name + end) for end in _ENDINGS]
        if self.path.suffix.lower() in (".shp", ".dbf"):
            endings = (*_SHAPEFILE, *(ending.upper() for ending in _SHAPEFILE))
            beside += map(self.path.with_suffix, endings)
        return list(dict.fromkeys([self.path, *beside]))

    @property
    def style(self) -> Path | None:
        """Its style file, unless it needs none, or that name belongs to a shapefile beside it."""
        suffix = self.path.suffix.lower()
        taken = suffix != ".shp" and self.path.with_suffix(".shp").exists()
        return None if taken or self.is_geopackage else self.path.with_suffix(".qml")

    @property
    def uri(self) -> str:
        return str(self.path) + (f"|layername={self.layer}" if self.layer else "")

    @property
    def sink(self) -> str:
        """The text by which Processing takes it for an output."""
        if self.layer is None:
            return str(self.path)
        from qgis.core import QgsDataSourceUri

        uri = QgsDataSourceUri()
        uri.setDatabase(str(self.path))
        uri.setDataSource("", self.layer, "geom")
        return f"ogr:{uri.uri()}"

    def files(self) -> list[Path]:
        """Those of its parts that exist, and its style."""
        styled = self.style and self.path.suffix.lower() not in _UNSTYLED
        found: list[Path] = []
        for path in [*self.parts(), *([self.style] if self.style and styled else [])]:
            if path.is_file() and not any(same_file(path, other) for other in found):
                found.append(path)
        return found

    def remove(self) -> None:
        if self.layer is not None and self.path.is_file():
            from osgeo import gdal

            gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE).DeleteLayer(self.layer)
            return
        for path in self.files():
            path.unlink()
