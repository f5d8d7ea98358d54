"""A large GeoPackage is read and written as QGIS would do it."""

import pytest
from harness import EAST, NORTH, box, layer, new_context, point, road, rows_of, run, save
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
)

from eia_plugin.gis.inputs import bulk_reading, reader
from eia_plugin.gis.outputs import writer
from eia_plugin.gis.outputs.bulk_writing import fill_layer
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


@pytest.mark.parametrize("name", ["out.gpkg", "out.gpkg|layername=噪声 1"])
def test_what_is_written_in_bulk_is_what_qgis_would_write(tmp_path, monkeypatch, name):
    places = [(point(0, 20 + 9 * n), {"名称": f"'{n}" if n else None, "no": n}) for n in range(7)]
    values = {"ROADS": road(), "RECEPTORS": layer(*places, (None, {"no": 9}))}

    def written(folder):
        outputs = {"OUTPUT": f"{folder}/{name}", "OUTPUT_TERMS": f"{folder}/terms.gpkg"}
        run("roadnoise", **values, **outputs)
        return [QgsVectorLayer(path) for path in outputs.values()]

    usual = written(tmp_path / "usual")
    monkeypatch.setattr(writer, "LEAST_ROWS", 1)
    monkeypatch.setattr(writer, "_BLOCK", 3)
    monkeypatch.delattr(writer.Features, "write")
    bulk = written(tmp_path / "bulk")
    for one, other in zip(usual, bulk):
        # For no geometry, QGIS writes an empty one into some files.
        assert [row | {"shape": row["shape"] or None} for row in rows_of(one)] == rows_of(other)
        assert (one.featureCount(), one.extent()) == (other.featureCount(), other.extent())
    # The index finds its points, and goes on following them.
    near = QgsFeatureRequest(QgsRectangle(EAST - 1, NORTH + 25, EAST + 1, NORTH + 40))
    assert bulk[0].hasSpatialIndex() == usual[0].hasSpatialIndex()
    assert sorted(f["no"] for f in bulk[0].getFeatures(near)) == [1, 2]
    moved = QgsGeometry.fromPointXY(QgsPointXY(EAST, NORTH + 30))
    assert bulk[0].dataProvider().changeGeometryValues({7: moved})
    assert sorted(f["no"] for f in bulk[0].getFeatures(near)) == [1, 2, 6]


def test_a_models_large_results_pass_between_its_steps_as_files(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "LEAST_ROWS", 1)
    filled = []
    monkeypatch.setattr(writer, "fill_layer", lambda *a: (filled.append(a[1]), fill_layer(*a)))
    house = layer((box(0, 150, 10, 160), {"floors": 1}))
    values = {"ROADS": road(qs_day=50, qs_night=5), "BUILDINGS": house, "LANGUAGE": "en"}
    run("roadmodel", **values, **{"report:OUTPUT_HTML": tmp_path / "r.html"})
    assert any("c_dist" in names for names in filled)
    assert "calculation" in (tmp_path / "r.html").read_text("utf-8")
