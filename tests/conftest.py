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

#: They take minutes, so they start first.
LONGEST = ("test_the_demo_builds", "test_the_tutorials_commands")


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: not item.name.startswith(LONGEST))


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    """The plugin, loaded as QGIS loads it."""
    import eia_plugin
    from eia_plugin.propagation import batches

    # Each of pytest's workers has one core. The tests that start QGIS anew use them all.
    batches._MOST_THREADS = 1
    loaded = eia_plugin.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # A layer that is collected after QGIS has closed crashes the interpreter.
    gc.collect()
