"""Putting layers and their styles into a GeoPackage that holds other layers, in one transaction.

The file is changed in place, since QGIS may have its other layers open. SQLite undoes a
transaction that is not finished, even after a kill.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...schema.log import InputError
from ...schema.text import tr
from .places import Place

_STYLES = "layer_styles"


class Joining:
    """Entering it copies the layers. Leaving it without `commit` leaves the file as it was."""

    def __init__(self, output: str, path: Path, layers: Sequence[Place]) -> None:
        self._output, self._path, self._layers = output, path, layers
        self._target: Any = None

    def __enter__(self) -> Joining:
        with self._refusing():
            self._target = gdal.OpenEx(str(self._path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            _check(self._target.StartTransaction())
            for place in self._layers:
                source = gdal.OpenEx(str(place.path), gdal.OF_VECTOR)
                _copy_rows(source.GetLayerByName(place.layer), self._target)
                copy_styles(source, self._target, str(place.layer))
        return self

    def commit(self) -> None:
        with self._refusing():
            _check(self._target.CommitTransaction())
        with suppress(RuntimeError):
            self._target = None

    def __exit__(self, *_problem: object) -> None:
        if self._target is not None:
            with suppress(RuntimeError):
                self._target.RollbackTransaction()
            self._target = None

    @contextmanager
    def _refusing(self) -> Iterator[None]:
        """GDAL raises its errors, or only returns nothing, as the QGIS round it has chosen."""
        gdal.ErrorReset()
        try:
            yield
        except (RuntimeError, AttributeError) as problem:
            cause = gdal.GetLastErrorMsg() or str(problem)
            self.__exit__()
            text = tr(
                "{output}: the layer cannot be put into {path}, which is left as it was. The disk "
                "may be full, or another program may be editing the file. ({cause})"
            )
            raise InputError(
                text.format(output=self._output, path=self._path, cause=cause[-200:])
            ) from None


def _check(error: int | None) -> None:
    if error:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _copy_rows(layer: Any, target: Any) -> None:
    """GDAL's own CopyLayer cannot run within a transaction."""
    options = ["OVERWRITE=YES", f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}"]
    copy = target.CreateLayer(layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), options)
    for field in layer.schema:
        _check(copy.CreateField(field))
    for feature in layer:
        _add(copy, feature)
    _check(copy.SyncToDisk())
    _check(sum(1 for _ in copy) != layer.GetFeatureCount())


def copy_styles(source: Any, target: Any, layer: str, renamed: str = "") -> None:
    """Make a layer's style in one open GeoPackage its default in another, where it may be renamed.

    QGIS 3.22 would stop to ask, in a window that may be hidden, whether to replace a style of the
    same name.
    """
    styles = source.GetLayerByName(_STYLES)
    if styles is None:
        return
    kept = target.GetLayerByName(_STYLES)
    if kept is None:
        kept = target.CreateLayer(_STYLES, None, ogr.wkbNone, ["FID=id"])
        for field in styles.schema:
            _check(kept.CreateField(field))

    def of_layer(table: Any, name: str) -> list[Any]:
        table.ResetReading()
        return [row for row in table if str(row["f_table_name"]).lower() == name.lower()]

    new = of_layer(styles, layer)
    for earlier in of_layer(kept, renamed or layer):
        if any(earlier["styleName"] == style["styleName"] for style in new):
            _check(kept.DeleteFeature(earlier.GetFID()))
        else:
            earlier.SetField("useAsDefault", 0)
            _check(kept.SetFeature(earlier))
    for style in new:
        style.SetField("f_table_name", renamed or style["f_table_name"])
        _add(kept, style)


def _add(layer: Any, feature: Any) -> None:
    made = ogr.Feature(layer.GetLayerDefn())
    made.SetFrom(feature)
    _check(layer.CreateFeature(made))
