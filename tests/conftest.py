import gc
import re

import pytest
from hypothesis import HealthCheck, settings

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


#: With --without-qgis these must run: they fail, rather than skip, if they come to need QGIS.
NEVER_NEED_QGIS = ("tests/files/", "tests/propagation/", "tests/geometry/", "tests/assessment/")


def pytest_addoption(parser):
    parser.addoption("--without-qgis", action="store_true", help="skip the files that need QGIS")


def pytest_configure(config):
    if not config.getoption("without_qgis"):
        from osgeo import gdal, ogr

        # As Processing does for the whole of a recent QGIS.
        gdal.UseExceptions()
        ogr.UseExceptions()


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    report = yield
    may_skip = collector.config.getoption("without_qgis") and report.failed
    lacks_qgis = may_skip and re.search("No module named '(qgis|osgeo)'", report.longreprtext)
    if lacks_qgis and not collector.nodeid.startswith(NEVER_NEED_QGIS):
        report.outcome, report.longrepr = "skipped", (__file__, 0, "it needs QGIS")
    return report


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: not item.name.startswith(LONGEST))


@pytest.fixture
def impatient(monkeypatch):
    """A file that is held open is given up at once."""
    monkeypatch.setattr("eia_plugin.gis.outputs.renaming.PATIENCE", 0)


@pytest.fixture(scope="session", autouse=True)
def plugin(request):
    """The plugin, loaded as QGIS loads it."""
    if request.config.getoption("without_qgis"):
        yield None
        return
    request.getfixturevalue("qgis_app")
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


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    """The folder in which `full_jobs` makes each input once."""
    return tmp_path_factory.mktemp("samples")
