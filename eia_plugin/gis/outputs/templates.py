"""Empty layers and sheets with the standard fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsEditorWidgetSetup, QgsGeometry, QgsWkbTypes

from ...schema.field import Field, Kind
from ...schema.legends import Legend
from ...schema.text import tr
from ..compat import save_default_style
from .geopackage import add_layer
from .styles import apply_style

_GEOMETRIES = {
    "point": QgsWkbTypes.Type.Point,
    "line": QgsWkbTypes.Type.LineString,
    "polygon": QgsWkbTypes.Type.Polygon,
}
_TYPES = {Kind.NUMBER: float, Kind.INTEGER: int}
#: What stands for an empty value in a drop-down list.
_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"


def write_layers(
    path: Path,
    layers: Mapping[str, tuple[str, str, Sequence[Field]]],
    crs: QgsCoordinateReferenceSystem,
) -> None:
    """Each layer is its geometry, its colour and its fields."""
    for name, (geometry, colour, fields) in layers.items():
        layer = add_layer(
            path,
            name,
            {f.name: _TYPES.get(f.kind, str) for f in fields},
            _GEOMETRIES[geometry],
            crs,
        )
        apply_style(
            layer, Legend(colour=colour, opacity=0.6 if geometry == "polygon" else 1.0), fields
        )
        for field in fields:
            index = layer.fields().lookupField(field.name)
            if words := _words(field):
                entries = [{"": _NULL}, *({label: word} for word, label in words.items())]
                layer.setEditorWidgetSetup(
                    index, QgsEditorWidgetSetup("ValueMap", {"map": entries})
                )
            elif field.kind in (Kind.CHAINAGE, Kind.NUMBER):
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("TextEdit", {}))
        layer.setEditorWidgetSetup(
            layer.fields().lookupField("fid"), QgsEditorWidgetSetup("Hidden", {})
        )
        save_default_style(layer)


def _words(field: Field) -> dict[str, str]:
    """Each stored word, with its usual Chinese name."""
    if field.kind is Kind.YES_NO:
        return {"yes": tr("yes"), "no": tr("no")}
    chinese = {
        word: [s for s in spellings.split() if not s.isascii()][:1]
        for word, spellings in field.choices.items()
    }
    return {word: " ".join([word, *names]) for word, names in chinese.items()}


def write_sheets(path: Path, sheets: Mapping[str, Sequence[Field]]) -> None:
    """A sheet of headings for each table, and a last one that explains them."""
    nowhere, plain = QgsCoordinateReferenceSystem(), QgsWkbTypes.Type.NoGeometry
    for name, fields in sheets.items():
        add_layer(
            path,
            name,
            dict.fromkeys((f.name for f in fields), str),
            plain,
            nowhere,
            [(QgsGeometry(), {})],
        )
    headings = tr("Sheet"), tr("Column"), tr("Meaning"), tr("Remark")
    rows = [
        (
            name,
            field.name,
            field.alias,
            "; ".join(
                filter(None, [", ".join(_words(field).values()), field.remark and tr(field.remark)])
            ),
        )
        for name, fields in sheets.items()
        for field in fields
    ]
    add_layer(
        path,
        tr("Help"),
        dict.fromkeys(headings, str),
        plain,
        nowhere,
        [(QgsGeometry(), dict(zip(headings, row))) for row in rows],
    )
