"""A look at what a file holds, for which no tool has to run and no layer is loaded."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ...assessment.handover.finds import LAYER_NAME
from ...schema.field import Field
from ...schema.log import InputError
from ...schema.table import Table
from ...schema.text import tr
from .file_kinds import SHEET_SUFFIXES, is_table_file
from .files import open_vectors, read_sheet, reread_text, sheet_names


def tables_at(source: str, fields: Sequence[Field], by_sheet: bool = False) -> list[Table]:
    """The table of a file, or of ``file|layername=x``, without its shapes; or one for each sheet."""
    name, _, inner = source.partition(LAYER_NAME)
    path = Path(name)
    if not path.exists() or "|" in inner:
        raise InputError(tr("{layer}: {path} cannot be opened.").format(layer=path.stem, path=path))
    if not is_table_file(path):
        store = open_vectors(path.name, path)
        layer = store.GetLayerByName(inner) if inner else store.GetLayer(0)
        if layer is None:
            raise InputError(tr("{layer} is empty.").format(layer=source))
        return [attributes_of(path, layer)[0]]
    sheets: Sequence[str | None] = [inner or None]
    if by_sheet and not inner and path.suffix.lower() in SHEET_SUFFIXES:
        sheets = sheet_names(path.name, path)
    return [read_sheet(path.name, path, sheet, fields) for sheet in sheets]


def attributes_of(path: Path, layer: Any, most: int | None = None) -> tuple[Table, list[Any]]:
    """The first rows of a layer of OGR's, with a shapefile's text in GBK mended; and its features."""
    features = list(islice(layer, most))
    headings = [field.GetName() for field in layer.schema]
    fids = [feature.GetFID() for feature in features]
    rows = [[feature.GetField(n) for n in range(len(headings))] for feature in features]
    if path.suffix.lower() in (".shp", ".dbf") and (reread := reread_text(path.name, path)):
        headings, texts = reread
        rows = [
            [texts.get(fid, {}).get(n, cell) for n, cell in enumerate(row)]
            for fid, row in zip(fids, rows)
        ]
    return Table(path.name, headings, rows, fids), features
