"""Functions for outputs that versions 0.1 and 0.2 offered, and that the tools no longer call."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingOutputLayerDefinition

from ..gis.maps.report_maps import map_files
from ..gis.outputs.joining import copy_styles
from ..gis.outputs.places import Place
from ..gis.outputs.staging import Staging
from ..reports.document import Figure


def check_replaceable(name: str, place: Place) -> None:
    """Refuse an output that cannot be written or replaced. This makes its folder."""
    with Staging() as staging:
        staging.claim(name, place)


def copy_style(source: Place, target: Place) -> None:
    """Give a layer of one GeoPackage the style of its namesake in another."""
    copy_styles(
        gdal.OpenEx(str(source.path), gdal.OF_VECTOR),
        gdal.OpenEx(str(target.path), gdal.OF_VECTOR | gdal.OF_UPDATE),
        target.layer or target.path.stem,
    )


def destination_of(value: object) -> Place | None:
    """The file that an output parameter's value names."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    return Place.of(value) if isinstance(value, str) else None


def save_maps(figures: Sequence[Figure], folder: Path) -> None:
    """Write all of the pictures, or none."""
    with Staging() as staging:
        for name, data in map_files(figures).items():
            staging.beside(folder.name, Place(folder / name)).path.write_bytes(data)
        staging.commit()
