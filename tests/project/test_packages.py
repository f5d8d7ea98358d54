"""The zip and the wheel, installed in a clean profile outside the checkout."""

import configparser
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.parse import urlparse

import pytest
from by_hand import road_level
from harness import ROOT, bare_environment, receptors, road, rows_of, save
from qgis.core import QgsVectorLayer

from eia_plugin.gis.about import version
from scripts import package

PIP = [sys.executable, "-m", "pip", "-q"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return package.build_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture
def plugins(tmp_path):
    profile = tmp_path / "用户 settings" / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\neia_plugin=true\n")
    return profile / "python" / "plugins"


def qgis_process(plugins, *arguments, libraries=None):
    """QGIS's own program, which knows only the profile and the libraries."""
    home = plugins.parents[3]
    environment = bare_environment(home, libraries) | {
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(home),
    }
    program = shutil.which("qgis_process")
    program += ".bin" * Path(f"{program}.bin").exists()
    return subprocess.run(
        [program, *arguments],
        cwd=home,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )


def predicted_by(plugins):
    home = plugins.parents[3]
    roads = save(road(), home / "roads.gpkg")
    points = save(receptors((0, 40, 1.2)), home / "points.gpkg")
    values = [f"ROADS={roads}", f"RECEPTORS={points}", "METHOD=hj24", "OUTPUT=noise.gpkg"]
    done = qgis_process(plugins, "run", "eia:roadnoise", "--", *values)
    assert done.returncode == 0, done.stderr
    (row,) = rows_of(QgsVectorLayer(str(home / "noise.gpkg")))
    return row["ld"]


def files_in(folder):
    found = (path.relative_to(folder) for path in (folder / "eia_plugin").rglob("*.*"))
    return {path.as_posix() for path in found if path.suffix != ".pyc"} | {"eia_plugin/LICENSE"}


def test_the_zip_keeps_the_plugin_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names, text = opened.namelist(), opened.read("eia_plugin/metadata.txt").decode()
    metadata = configparser.ConfigParser()
    metadata.read_string(text)
    general = metadata["general"]
    required = "name description about version qgisMinimumVersion author email"
    assert [key for key in required.split() if not general.get(key)] == []
    links = [urlparse(general[key]) for key in ("homepage", "repository", "tracker")]
    assert all(link.scheme == "https" and link.netloc for link in links)
    assert {name.split("/")[0] for name in names} == {"eia_plugin"}
    needed = ("LICENSE", "__init__.py", general["icon"], "i18n/eia_zh_CN.qm")
    assert {f"eia_plugin/{name}" for name in needed} <= set(names)
    kinds = {
        "py",
        "txt",
        "svg",
        "qm",
        "ts",
        "model3",
        "xml",
        "html",
        "css",
        "js",
        "eia_plugin/LICENSE",
    }
    assert {name.rpartition(".")[2] for name in names} <= kinds
    assert [name for name in names if "/." in name or "__pycache__" in name] == []
    assert archive.stat().st_size < 25e6


def test_the_unpacked_zip_predicts_noise(archive, plugins):
    shutil.unpack_archive(archive, plugins)
    assert predicted_by(plugins) == pytest.approx(road_level(), abs=0.05)


def test_a_wheel_holds_what_the_zip_does_and_predicts_noise(archive, plugins, tmp_path):
    subprocess.run([*PIP, "wheel", *OFFLINE, "-w", tmp_path, ROOT], check=True)
    (wheel,) = tmp_path.glob(f"*-{version()}-*.whl")
    subprocess.run([*PIP, "install", *OFFLINE, "--target", plugins, wheel], check=True)
    assert (plugins / "eia_plugin" / "LICENSE").is_file()
    assert files_in(plugins) == set(zipfile.ZipFile(archive).namelist())
    assert predicted_by(plugins) == pytest.approx(road_level(), abs=0.05)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is no git checkout")
def test_pip_installs_it_from_git(plugins):
    address = f"git+{ROOT.resolve().as_uri()}"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", plugins, address], check=True)
    assert predicted_by(plugins) == pytest.approx(road_level(), abs=0.05)


def test_an_old_library_is_named_with_the_command_that_mends_it(archive, plugins, tmp_path):
    shutil.unpack_archive(archive, plugins)
    (tmp_path / "shapely.py").write_text('__version__ = "1.8.5"')
    done = qgis_process(plugins, "run", "eia:roadnoise", libraries=str(tmp_path))
    assert done.returncode != 0
    cure = f'pip install --upgrade --target "{plugins.parent}" --no-deps "shapely~=2.0"'
    assert cure in done.stdout + done.stderr
