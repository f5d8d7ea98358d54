"""Imports point only down the list of packages, and the lower ones need no QGIS."""

import ast
import graphlib
import subprocess
import sys

import pytest
from harness import ROOT

from eia_plugin.legacy.aliases import MOVED

ORDER = "algorithms gis assessment reports studies demo propagation reading schema geometry methods".split()  # noqa: SIM905
PLUGIN = ROOT / "eia_plugin"
_ARRAYS = {"numpy", "shapely", "scipy"}
LIBRARIES = {
    "methods": {"numpy"},
    "schema": {"numpy"},
    "assessment": {"numpy", "shapely"},
    **dict.fromkeys(("geometry", "reading", "propagation", "demo", "studies"), _ARRAYS),
    "reports": {"numpy", "shapely", "matplotlib", "jinja2", "markupsafe"},
}
SUBJECTS = {"preparation", "noise", "barriers", "vibration", "air", "water", "monitoring"}


def imported_by(path):
    """The parts of each name that a file imports; the plugin's own lack ``eia_plugin``."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = path.parents[node.level - 1].relative_to(PLUGIN).parts if node.level else ()
            module = node.module.split(".") if node.module else ()
            yield from ((*base, *module, alias.name) for alias in node.names)


def imports(package):
    return [
        (path, name[0]) for path in (PLUGIN / package).rglob("*.py") for name in imported_by(path)
    ]


def packages_in(folder):
    return {path.parent.name for path in folder.glob("*/__init__.py")}


def test_every_package_has_its_place():
    assert packages_in(PLUGIN) == {*ORDER, "legacy"}
    assert packages_in(PLUGIN / "gis") == {"inputs", "outputs", "maps"}
    assert packages_in(PLUGIN / "reports") == {
        "kinds",
        "sheets",
        "formats",
        "targets",
        "charts",
        "check",
    }
    assert packages_in(PLUGIN / "studies") == SUBJECTS
    assert packages_in(PLUGIN / "geometry") == {"route", "rays", "walls", "mesh"}
    assert packages_in(PLUGIN / "schema") == {"fields", "parsing", "known", "guessing"}


@pytest.mark.parametrize("package", ["studies", "geometry", "schema", "gis", "reports"])
def test_few_files_lie_loose(package):
    assert len(list((PLUGIN / package).glob("*.py"))) <= 13


def test_no_subject_imports_from_another():
    """Nor does what they share import from any."""
    crossings = {
        (path.relative_to(PLUGIN / "studies").parts[0], name[1])
        for path in (PLUGIN / "studies").rglob("*.py")
        for name in imported_by(path)
        if name[0] == "studies" and name[1] in SUBJECTS
    }
    assert {pair for pair in crossings if pair[0] != pair[1]} == {("barriers", "noise")}


def test_modules_import_in_no_circle_and_by_no_old_path():
    files = {p.relative_to(PLUGIN).with_suffix("").parts: p for p in PLUGIN.rglob("[!_]*.py")}
    needs = {
        module: {part for name in imported_by(path) for part in (name, name[:-1])}
        for module, path in files.items()
    }
    graphlib.TopologicalSorter(needs).prepare()
    assert {".".join(name) for names in needs.values() for name in names} & set(MOVED) == set()


@pytest.mark.parametrize("package", ORDER)
def test_imports_point_down(package):
    forbidden = set(ORDER[: ORDER.index(package)]) | (
        {"methods"} if package == "geometry" else set()
    )
    assert [(path.name, name) for path, name in imports(package) if name in forbidden] == []


@pytest.mark.parametrize("package", LIBRARIES)
def test_lower_packages_use_only_their_libraries(package):
    allowed = LIBRARIES[package] | {*ORDER, "legacy"} | sys.stdlib_module_names
    assert [(path.name, name) for path, name in imports(package) if name not in allowed] == []


def test_the_lower_packages_import_without_qgis():
    code = "import sys, eia_plugin.api, eia_plugin.reports.compose; sys.exit('qgis' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_field_names_survive_a_shapefile():
    from eia_plugin.schema.catalogue import declared_fields

    names = [field.name for field in declared_fields()]
    assert len(names) > 50
    assert [n for n in names if not (n.isascii() and n.islower() and len(n) <= 10)] == []
