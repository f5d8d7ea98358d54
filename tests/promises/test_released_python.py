"""Scripts written against a released version still import and run."""

import ast
import dataclasses
import importlib
import inspect
import runpy
import subprocess
import sys

import pytest
from by_hand import road_level
from harness import ROOT, TRAFFIC, line

from eia_plugin.legacy.aliases import MOVED


def public(body):
    """The name and the node of each function, class and constant."""
    for node in body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names = [node.name]
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            names = [
                n.id for target in targets for n in ast.walk(target) if isinstance(n, ast.Name)
            ]
        else:
            names = []
        yield from ((name, node) for name in names if name == "__init__" or name[0] != "_")


def still_takes(now, names):
    """Whether these arguments, by place or by name, are all that a call needs."""
    given = [p for p in inspect.signature(now).parameters.values() if p.name not in ("self", "cls")]
    names = [name for name in names if name not in ("self", "cls")]
    optional = [p.default is not p.empty or "VAR" in p.kind.name for p in given[len(names) :]]
    return [p.name for p in given[: len(names)]] == names and all(optional)


def breaks(owner, body):
    for name, node in public(body):
        if name not in dir(owner) and name not in getattr(owner, "__annotations__", ()):
            yield name
        elif isinstance(node, ast.FunctionDef) and callable(now := getattr(owner, name)):
            if not still_takes(now, [argument.arg for argument in node.args.args]):
                yield f"{name}()"
        elif isinstance(node, ast.ClassDef):
            now = getattr(owner, name)
            yield from (f"{name}.{member}" for member in breaks(now, node.body))
            if dataclasses.is_dataclass(now) and not node.bases:
                fields = [n.target.id for n in node.body if isinstance(n, ast.AnnAssign)]
                if not still_takes(now, fields):
                    yield f"{name}()"


def test_every_module_function_class_and_argument_is_still_there(released):
    paths, broken = sorted((released / "eia_plugin").rglob("*.py")), []
    for path in paths:
        name = ".".join(path.relative_to(released).with_suffix("").parts).removesuffix(".__init__")
        body = ast.parse(path.read_text("utf-8")).body
        broken += [f"{name}.{what}" for what in breaks(importlib.import_module(name), body)]
    assert len(paths) > 250
    assert broken == []


def test_the_calls_of_its_tests_work(released):
    scenes = runpy.run_path(str(released / "tests" / "scenes.py"))
    levels = scenes["day_levels"]([(line((-1000, 0), (1000, 0)), TRAFFIC)], [(0, 40, 1.2)])
    assert levels == pytest.approx([road_level()], abs=0.05)


def test_an_old_path_gives_the_module_itself():
    for old, new in MOVED.items():
        module = importlib.import_module(f"eia_plugin.{old}")
        assert module is importlib.import_module(f"eia_plugin.{new}")
        assert module.__spec__.name == f"eia_plugin.{new}"


def test_old_paths_work_first_and_after_the_plugin_is_loaded_again():
    code = """
import sys
for _ in range(2):
    from eia_plugin.schema import inputs
    from eia_plugin.studies.engine.view import Storey
    import eia_plugin.propagation.view, eia_plugin.schema.fields.inputs
    assert Storey is eia_plugin.propagation.view.PathLosses
    assert inputs is eia_plugin.schema.fields.inputs
    for name, module in list(sys.modules.items()):
        if name.startswith("eia_plugin") and module.__name__ == name:
            del sys.modules[name]
"""
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)
