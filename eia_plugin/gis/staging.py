"""Writing outputs beside their destinations, and swapping them all in once the run has succeeded."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ..schema.log import InputError
from ..schema.text import tr
from .destinations import Place, copy_style

_PREFIX = ".eia-unfinished-"
#: Seconds after which such a folder is one that a killed run has left.
_ABANDONED = 86400


def check_replaceable(name: str, place: Place) -> None:
    """``name`` is the output's. Makes its folder."""
    try:
        place.path.parent.mkdir(parents=True, exist_ok=True)
        Path(tempfile.mkdtemp(prefix=_PREFIX, dir=place.path.parent)).rmdir()
    except OSError as problem:
        raise InputError(f"{name}: {problem}") from None
    if place.path.is_dir():
        raise InputError(tr("{output}: {path} is a folder.").format(output=name, path=place.path))
    for path in place.files():
        if not (os.access(path, os.W_OK) if _joins_others(place) else _is_free(path)):
            raise _in_use(name, path)


def _is_free(path: Path) -> bool:
    try:
        path.open("r+b").close()
        # Windows refuses even this while another program has the file open.
        path.rename(path)
    except OSError:
        return False
    return True


def _in_use(name: str, path: Path) -> InputError:
    text = tr(
        "{output}: {path} cannot be replaced. If it is open in QGIS, Excel or Word, close it; or "
        "choose another name."
    )
    return InputError(text.format(output=name, path=path))


def _joins_others(place: Place) -> bool:
    return place.layer is not None and place.path.exists()


class Staging:
    def __init__(self) -> None:
        #: Each output's name, its destination, and the folder in which it is written.
        self._staged: list[tuple[str, Place, Path]] = []

    def beside(self, name: str, place: Place) -> Place:
        """Where to write an output. Its file has the destination's name."""
        check_replaceable(name, place)
        for old in place.path.parent.glob(f"{_PREFIX}*"):
            with suppress(OSError):
                if time.time() - old.stat().st_mtime > _ABANDONED:
                    shutil.rmtree(old)
        folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=place.path.parent))
        self._staged.append((name, place, folder))
        return Place(folder / place.path.name, place.layer)

    def commit(self) -> None:
        """Every file is replaced, or none. Layers go into their shared files last."""
        undo: list[tuple[Path | None, Path]] = []
        try:
            for name, place, folder in sorted(
                self._staged, key=lambda own: own[1].layer is not None
            ):
                if _joins_others(place):
                    _copy_layer(name, folder / place.path.name, place)
                else:
                    _swap(name, place, folder, undo)
        except BaseException:
            for earlier, path in reversed(undo):
                with suppress(OSError):
                    earlier.replace(path) if earlier else path.unlink()
            raise
        finally:
            self.discard()

    def discard(self) -> None:
        for _, _, folder in self._staged:
            shutil.rmtree(folder, ignore_errors=True)
        self._staged = []


def _swap(name: str, place: Place, folder: Path, undo: list[tuple[Path | None, Path]]) -> None:
    """Each file is replaced in one step, so that its name never stands for nothing."""
    new = {place.path.with_name(path.name): path for path in folder.iterdir()}
    if place.style is None:
        new.pop(place.path.with_suffix(".qml"), None)
    if not new:
        return
    kept = Path(tempfile.mkdtemp(dir=folder))
    for path in dict.fromkeys([*(old for old in place.files() if old not in new), *new]):
        try:
            earlier = _second_name(path, kept / path.name) if path.exists() else None
            new[path].replace(path) if path in new else path.unlink()
        except OSError:
            raise _in_use(name, path) from None
        undo.append((earlier, path))


def _second_name(path: Path, other: Path) -> Path:
    try:
        os.link(path, other)
    except OSError:
        shutil.copy2(path, other)
    return other


def _copy_layer(name: str, source: Path, place: Place) -> None:
    """In one transaction, which SQLite undoes if it is not finished."""
    try:
        staged = gdal.OpenEx(str(source), gdal.OF_VECTOR)
        target = gdal.OpenEx(str(place.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        layer = staged.GetLayerByName(place.layer)
        target.StartTransaction()
        whole = _copied(layer, target)
        failed = target.CommitTransaction() if whole else target.RollbackTransaction() or True
    except (RuntimeError, AttributeError):
        failed = True
    if failed:
        raise _in_use(name, place.path)
    del target, layer, staged
    copy_style(Place(source, place.layer), place)


def _copied(layer: Any, target: Any) -> bool:
    """GDAL's own CopyLayer cannot run within a transaction."""
    options = ["OVERWRITE=YES", f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}"]
    copy = target.CreateLayer(layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), options)
    copy.CreateFields(layer.schema)
    for feature in layer:
        made = ogr.Feature(copy.GetLayerDefn())
        made.SetFrom(feature)
        copy.CreateFeature(made)
    return bool(copy.GetFeatureCount() == layer.GetFeatureCount())
