"""Imports point only down the list of packages, and the lower ones need no QGIS."""

import ast
import subprocess
import sys

import pytest
from harness import ROOT

ORDER = ["algorithms", "gis", "reports", "studies", "schema", "geometry", "methods"]
PLUGIN = ROOT / "eia_plugin"
LIBRARIES = {
    "methods": {"numpy"},
    "geometry": {"numpy", "shapely", "scipy"},
    "schema": {"numpy"},
    "studies": {"numpy", "shapely", "scipy"},
    "reports": {"numpy", "shapely", "matplotlib", "jinja2", "markupsafe"},
}
PACKAGES = [name for name in ORDER if (PLUGIN / name).is_dir()]


def imports(package):
    """Each file's imports: the plugin's packages by their bare names, and other libraries."""
    for path in (PLUGIN / package).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name.split(".")[0]) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = path.parents[node.level - 1].relative_to(PLUGIN).parts if node.level else ()
                yield path, (*base, *(node.module or "").split("."))[0]


@pytest.mark.parametrize("package", PACKAGES)
def test_imports_point_down(package):
    forbidden = set(ORDER[: ORDER.index(package)]) | (
        {"methods"} if package == "geometry" else set()
    )
    assert [(path.name, name) for path, name in imports(package) if name in forbidden] == []


@pytest.mark.parametrize("package", [name for name in PACKAGES if name in LIBRARIES])
def test_lower_packages_use_only_their_libraries(package):
    allowed = LIBRARIES[package] | set(ORDER) | sys.stdlib_module_names
    assert [(path.name, name) for path, name in imports(package) if name not in allowed] == []


def test_studies_import_without_qgis():
    code = "import sys, eia_plugin.studies.noise, eia_plugin.studies.road_sources; sys.exit('qgis' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_field_names_survive_a_shapefile():
    from eia_plugin.schema.catalogue import declared_fields

    names = [field.name for field in declared_fields()]
    assert len(names) > 50
    assert [n for n in names if not (n.isascii() and n.islower() and len(n) <= 10)] == []
