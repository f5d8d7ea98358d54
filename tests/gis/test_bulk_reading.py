"""A large GeoPackage is read as QGIS would read it."""

import pytest
from harness import layer, new_context, point, save
from qgis.core import QgsProcessingFeatureSource, QgsVectorLayer

from eia_plugin.gis import bulk_reading, reader
from eia_plugin.schema.log import unwatched


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.setattr(bulk_reading, "LEAST_ROWS", 1)
    monkeypatch.setattr(bulk_reading, "_BLOCK", 4)
    values = [("张家村", 1, 61.25), (None, None, None), ("", -2, 0.0)] * 3
    features = [
        (point(n // 2, 7) if n != 4 else None, dict(zip(("名称", "floor", "ld"), row)))
        for n, row in enumerate(values)
    ]
    return QgsVectorLayer(save(layer(*features), tmp_path / "levels.gpkg"))


def test_values_gaps_and_geometries_are_the_same(stored):
    bulk = bulk_reading.read_in_bulk("levels", stored, unwatched)
    context = new_context(None)
    source = QgsProcessingFeatureSource(stored, context)
    usual = reader.read_features("levels", source, None, unwatched)
    assert list(bulk.headings) == list(usual.headings)
    assert [list(row) for row in bulk.rows] == [list(row) for row in usual.rows]
    assert [g.asWkt() for g in bulk.originals] == [g.asWkt() for g in usual.originals]


@pytest.mark.parametrize(
    "change", [lambda shown: shown.setSubsetString("ld > 1"), QgsVectorLayer.startEditing]
)
def test_a_layer_that_differs_from_its_file_is_left_to_qgis(stored, change):
    assert change(stored)
    assert bulk_reading.read_in_bulk("levels", stored, unwatched) is None
