import gc

import pytest
from hypothesis import HealthCheck, settings
from osgeo import gdal, ogr

# As Processing does for the whole of a recent QGIS.
gdal.UseExceptions()
ogr.UseExceptions()

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    """The plugin, loaded as QGIS loads it."""
    import eia_plugin

    loaded = eia_plugin.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that is collected after QGIS has closed crashes the interpreter.
    gc.collect()
