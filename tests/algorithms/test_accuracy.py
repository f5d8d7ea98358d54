"""ACCURACY reaches all that a noise tool hears."""

import numpy as np
import pytest
from harness import CRS, EAST, NORTH, receptors, road, run
from jobs import JOBS
from osgeo import gdal

from eia_plugin.geometry.rays.accuracy import EXACT, STANDARD
from eia_plugin.gis.rasters import as_array
from eia_plugin.propagation.lines import LineModel
from eia_plugin.propagation.points import PointModel

TOOLS = "roadnoise", "railnoise", "pointnoise", "noisemap", "section", "designbarriers"


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(("given", "wanted"), [({}, STANDARD), ({"ACCURACY": "exact"}, EXACT)])
def test_every_view_has_the_accuracy_that_was_asked_for(tool, given, wanted, monkeypatch):
    used = set()
    for model in (LineModel, PointModel):

        def view(self, origins, real=model.view):
            used.add(self.settings.accuracy)
            return real(self, origins)

        monkeypatch.setattr(model, "view", view)
    next(job for job in JOBS.values() if job.tool == tool).run(**given)
    assert used == {wanted}


def test_an_exact_map_interpolates_no_cell(tmp_path):
    extent = f"{EAST},{EAST + 160},{NORTH + 40},{NORTH + 200} [{CRS}]"
    centres = [(x, y, 1.2) for y in range(195, 40, -10) for x in range(5, 160, 10)]
    values = {"ROADS": road(200), "GROUND": "soft"}
    heard = run("roadnoise", RECEPTORS=receptors(*centres), ACCURACY="exact", **values).column("ld")
    errors = {}
    for word in ("standard", "exact"):
        path = str(tmp_path / f"{word}.tif")
        run("noisemap", EXTENT=extent, ACCURACY=word, OUTPUT=path, **values)
        cells = as_array(gdal.Translate("", path, format="MEM", bandList=[1]))
        errors[word] = np.abs(cells.ravel() - heard).max()
    assert errors["exact"] < 1e-4 < errors["standard"] < 0.3
