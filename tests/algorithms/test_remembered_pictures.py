"""A report draws again only the pictures in which something has changed."""

import numpy as np
import pytest
import village
from harness import box, layer, run
from osgeo import gdal
from qgis.core import QgsFillSymbol, QgsSingleSymbolRenderer

from eia_plugin.gis.maps import pictures
from eia_plugin.reports.charts import figures
from eia_plugin.schema.memory import remembering

FAR = 900


def results(folder, shed):
    """Of two houses that are out of each other's hearing, with a shed before the second."""
    houses = [(box(x, 40, x + 12, 50), {"id": f"H{x}", "floors": 4}) for x in (-FAR, FAR)]
    shed = box(FAR, 22, FAR + shed, 28), {"id": "shed", "floors": 2, "sensitive": 0}
    targets = [
        (box(x - 5, 35, x + 20, 55), {"name": n}) for n, x in (("West", -FAR), ("East", FAR))
    ]
    scene = {"ROADS": village.roads(), "BUILDINGS": layer(*houses, shed), "RADIUS": 150}
    scene |= {"TARGETS": layer(*targets), "CORRIDOR": 60, "REFLECTIONS": False}
    folder.mkdir()
    files = [folder / f"{name}.gpkg" for name in ("noise", "buildings", "lines")]
    run("roadnoise", **scene, OUTPUT=files[0], OUTPUT_BUILDINGS=files[1])
    run("noisemap", **scene, CELL=20, OUTPUT_LINES=files[2])
    return list(map(str, files))


@pytest.fixture
def report(tmp_path, monkeypatch):
    """Runs the tool, and gives its maps with how many maps and charts it drew."""
    drawn = []

    def counting(draw):
        return lambda *values: drawn.append(draw.__name__) or draw(*values)

    monkeypatch.setattr(pictures, "png_of", counting(pictures.png_of))
    monkeypatch.setattr(figures, "png", counting(figures.png))

    def made(layers, memory="memory", **values):
        drawn.clear()
        with remembering(tmp_path / memory):
            values = {"LANGUAGE": "en", **values}
            run("report", LAYERS=layers, OUTPUT_MAPS=tmp_path / "maps", **values)
        maps = {path.name: path.read_bytes() for path in (tmp_path / "maps").iterdir()}
        return maps, drawn.count("png_of"), drawn.count("png")

    return made


def test_only_the_sheets_that_show_a_change_are_drawn_again(tmp_path, report):
    first, maps, charts = report(results(tmp_path / "first", 6))
    assert maps == len(first) >= 5
    assert charts >= 2
    assert report(results(tmp_path / "same", 6), PROJECT_NAME="Renamed") == (first, 0, 0)
    changed = results(tmp_path / "changed", 40)
    found, maps, _ = report(changed)
    assert found == report(changed, "no memory")[0]
    same = [name for name in first if found[name] == first[name]]
    assert [name for name in first if "West" in name] == same
    assert maps == len(first) - len(same)


def test_a_map_follows_its_base_layers_and_its_language(tmp_path, report):
    house = layer((box(0, 40, 10, 50), {"floors": 1}))
    run("roadnoise", ROADS=village.roads(), BUILDINGS=house, OUTPUT=tmp_path / "noise.gpkg")
    run("noisemap", ROADS=village.roads(), CELL=100, OUTPUT=tmp_path / "base.tif")

    def drawn(east=30, colour="red", **values):
        pond = layer((box(20, 60, east, 70), {}), (box(9000, 0, 9000 + len(values) + 1, 9), {}))
        pond.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": colour})))
        base = [pond, str(tmp_path / "base.tif")]
        return report([str(tmp_path / "noise.gpkg")], BASE_LAYERS=base, **values)[1]

    # One map is of the day, and one of the night. The second pond is far out of sight.
    assert [drawn(), drawn(STOREYS="all")] == [2, 0]
    assert [drawn(east=40), drawn(colour="blue"), drawn(LANGUAGE="zh")] == [2, 2, 2]
    raster = gdal.Open(str(tmp_path / "base.tif"), gdal.GA_Update)
    raster.GetRasterBand(1).WriteArray(np.full((2, 2), 50.0))
    del raster
    assert drawn() == 2


def test_a_new_layer_that_is_out_of_sight_changes_no_map(tmp_path, report):
    house = layer((box(0, 40, 10, 50), {"floors": 1}))
    run("roadnoise", ROADS=village.roads(), BUILDINGS=house, OUTPUT=tmp_path / "noise.gpkg")
    layers, far = [str(tmp_path / "noise.gpkg")], [layer((box(9000, 0, 9010, 9), {}))]
    report(layers)
    found, maps, _ = report(layers, BASE_LAYERS=far)
    assert maps == 0
    assert found == report(layers, "no memory", BASE_LAYERS=far)[0]
