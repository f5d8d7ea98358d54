"""The entities of a CAD drawing: of a DXF file by our own reader, and of a DWG file by GDAL."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...reading.cad.expansion import read_model
from ...reading.cad.limits import check_bytes
from ...schema.account import Entry
from ...schema.log import InputError, Log, Progress
from ...schema.parsing.delimited import encoding_of
from ...schema.table import Table
from ...schema.text import tr
from ...studies.preparation.drawing.entities import Entities
from ...studies.preparation.drawing.ground import ground_points
from ...studies.preparation.drawing.placing import in_metres
from ...studies.preparation.drawing.roles import guessed_roles
from ...studies.preparation.drawing.sifting import shown_entities
from ..compat import new_field
from ..outputs.writer import geometry_of
from .dwg import dwg_model, is_dwg, read_by_gdal
from .files import configured
from .reader import Layout
from .zones import prefix_shift

_COLUMNS = ("Layer", "EntityHandle", "Text")
#: By dimension.
_KINDS = ("point", "line", "polygon")
_TYPES = (
    QgsWkbTypes.Type.MultiPointZ,
    QgsWkbTypes.Type.MultiLineStringZ,
    QgsWkbTypes.Type.MultiPolygonZ,
)
_NOT_ASCII = re.compile(rb"[\x80-\xff]+")


def is_drawing(path: Path | None) -> bool:
    return path is not None and path.suffix.lower() in (".dxf", ".dwg")


def as_drawn(path: Path) -> AbstractContextManager[None]:
    """Within this, GDAL's chords are at most 2 cm from their arcs, its blocks whole and its text right."""
    options = {"OGR_ARC_STEPSIZE": "2", "OGR_ARC_MAX_GAP": "5", "DXF_FEATURE_LIMIT_PER_BLOCK": "-1"}
    if encoding := encoding_of(b" ".join(_NOT_ASCII.findall(path.read_bytes()))):
        options["DXF_ENCODING"] = encoding
    return configured(options)


def entities(title: str, path: Path, progress: Progress) -> Iterator[Any]:
    """OGR's features, for the callers of release 0.2."""
    with as_drawn(path):
        yield from (feature for _, feature in read_by_gdal(title, path, Log(), progress))


@contextmanager
def read_by_qgis(title: str, path: Path | None, log: Log, progress: Progress) -> Iterator[None]:
    """Round QGIS's own reading of a file: refuse a drawing that is too large, and say what may be lost."""
    if path is None or not is_drawing(path):
        yield
        return
    _entities_in(title, path, {}, log.aside(), progress)
    text = tr(
        "it is selected, edited or filtered in QGIS, whose reader shows frozen layers and drops "
        "external references and some splines. Give the file itself, or use importdrawing."
    )
    log.warn(text, title)
    with as_drawn(path):
        yield


def _entities_in(
    title: str,
    path: Path,
    given: Mapping[str, str],
    log: Log,
    progress: Progress,
    is_in_degrees: bool = False,
) -> Entities:
    """What a drawing shows, in metres. A hidden layer that ``given`` names is taken too."""
    try:
        check_bytes(title, path.stat().st_size)
        data = path.read_bytes()
    except OSError:
        raise InputError(
            tr("{layer}: {path} cannot be opened.").format(layer=title, path=path)
        ) from None
    read = partial(dwg_model, title) if is_dwg(path, data) else partial(read_model, title, data)
    model = read(path, log, progress)
    del data, read
    shown = shown_entities(title, path.stem, model, given, log)
    return shown if is_in_degrees else in_metres(title, shown, model.unit, log)


def read_entities(
    title: str,
    path: Path,
    kinds: Sequence[str],
    crs: QgsCoordinateReferenceSystem,
    log: Log,
    progress: Progress,
) -> Table:
    """Those of these kinds of geometry. QGIS would type the whole layer by its first entity."""
    drawn = _entities_in(title, path, {}, log, progress, crs.isGeographic())
    return _as_table(title, drawn, kinds, crs, log)


def read_ground(
    title: str, path: Path, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> Table:
    """A drawing that is given as terrain: the altitudes on its CAD layers of terrain, as one feature.

    If it has no such layer, all its lines and points count.
    """
    drawn = _entities_in(title, path, {}, log, progress, crs.isGeographic())
    roles = guessed_roles(title, drawn, {}, ["terrain"], log)
    xyz = ground_points(title, drawn, roles, log)
    if not len(xyz):
        return _as_table(title, drawn, ["line", "point"], crs, log)
    for name, rows in drawn.by_layer.items():
        label = tr("the CAD layer “{name}”").format(name=name)
        read_as = tr("altitude") * (roles[name] == "terrain")
        log.account.enter(Entry(title, label, read_as, sample=str(len(rows))))
    points = geometry_of(shapely.to_wkb(shapely.multipoints(xyz), flavor="iso"))
    return Table(title, (), [()], [0], None, Layout([], crs, _TYPES[0]), [points])


def _as_table(
    title: str, drawn: Entities, kinds: Sequence[str], crs: QgsCoordinateReferenceSystem, log: Log
) -> Table:
    dimensions = shapely.get_dimensions(drawn.shape)
    is_wanted = np.isin(dimensions, [n for n, kind in enumerate(_KINDS) if kind in kinds])
    skipped = Counter(drawn.layer[~is_wanted].tolist())
    for name, count in skipped.items():
        label = tr("text and other shapes on the CAD layer “{name}”").format(name=name)
        log.account.enter(Entry(title, label, sample=str(count)))
    if skipped:
        text = tr("{layer}: {count} entities are text or of another shape, and are not used.")
        log.note(text.format(layer=title, count=sum(skipped.values())))
    own = drawn.take(is_wanted)
    handles = [b""] * len(own) if own.handle is None else own.handle
    rows = [
        [layer, handle.decode("latin-1").strip() or None, text or None]
        for layer, handle, text in zip(own.layer, handles, own.text)
    ]
    kind, shapes = _TYPES[np.bincount(dimensions[is_wanted]).argmax() if len(own) else 1], own.shape
    if not shapely.get_coordinates(shapes, include_z=True)[:, 2].any():
        kind, shapes = QgsWkbTypes.dropZ(kind), shapely.force_2d(shapes)
    geometries = list(map(geometry_of, shapely.to_wkb(shapes, flavor="iso")))
    layout = Layout([new_field(name, str) for name in _COLUMNS], crs, kind)
    return Table(
        title, _COLUMNS, rows, np.flatnonzero(is_wanted).tolist(), None, layout, geometries
    )


def check_cad_layers(table: Table, log: Log) -> None:
    """A drawing holds edge lines and a sheet's frame too, and so does a layer exported from one."""
    names = [heading.lower()[:10] for heading in table.headings]
    if "layer" not in names or not {"entityhand", "entity"} & set(names):
        return
    counts = Counter(table.column(names.index("layer")))
    if len(counts) > 1:
        text = tr(
            "it has several CAD layers, and all are used: {names}. Filter it to those that are meant."
        )
        listed = ", ".join(f"{name} ({count})" for name, count in counts.most_common(20))
        log.warn(text.format(names=listed), table.title)


def read_drawing(
    title: str,
    path: Path,
    crs: QgsCoordinateReferenceSystem,
    log: Log,
    progress: Progress,
    given: Mapping[str, str] | None = None,
) -> tuple[Table, Entities]:
    """All that it shows, with the members of blocks each on its own; and what gives its CRS.

    ``given`` has some roles' CAD layers as they were typed, which are taken even if they are hidden.
    """
    drawn = _entities_in(title, path, given or {}, log, progress)
    # A legend or a title block may lie far from the rest.
    middle = np.median(shapely.bounds(drawn.shape)[:, :2], axis=0)
    if shift := prefix_shift(title, float(middle[0]), crs, log):
        xyz = shapely.get_coordinates(drawn.shape, include_z=True)
        shapely.set_coordinates(drawn.shape, xyz + np.array([shift, 0, 0]))
    centre = QgsGeometry.fromRect(
        QgsRectangle(middle[0] + shift, middle[1], middle[0] + shift + 500, middle[1] + 500)
    )
    origin = Table(
        title, (), [()], [0], layout=Layout([], crs, QgsWkbTypes.Type.Polygon), originals=[centre]
    )
    return origin, drawn
