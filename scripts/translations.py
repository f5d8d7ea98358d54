"""``make translate``: brings the Chinese catalogue up to date with the source, and compiles it.

Arguments name JSON files of {source: translation} to merge in. ``--missing`` prints the strings
that have no translation, as such a file.
"""

from __future__ import annotations

import ast
import json
import re
import shutil
import string
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

from scripts.headless import start_qgis

PLUGIN = Path(__file__).parent.parent / "eia_plugin"
CATALOGUE = PLUGIN / "i18n" / "eia_zh_CN.ts"


def _marked(folder: Path) -> Iterator[tuple[Path, ast.expr]]:
    for path in sorted(folder.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "later"):
                yield from ((path, argument) for argument in node.args)


def _is_built(node: ast.expr) -> bool:
    if isinstance(node, (ast.IfExp, ast.BoolOp)):
        choices = [node.body, node.orelse] if isinstance(node, ast.IfExp) else node.values
        return any(isinstance(choice, ast.Constant) or _is_built(choice) for choice in choices)
    if isinstance(node, ast.Call):
        return getattr(node.func, "attr", "") in ("format", "join")
    return isinstance(node, (ast.JoinedStr, ast.BinOp))


def built_strings(folder: Path = PLUGIN) -> list[str]:
    """Where `tr` or `later` is given a text made up on the spot, which no catalogue can hold."""
    return [
        f"{path.relative_to(folder).as_posix()}:{argument.lineno}"
        for path, argument in _marked(folder)
        if _is_built(argument)
    ]


def marked_strings(folder: Path = PLUGIN) -> Iterator[str]:
    """The literals that `tr` and `later` are called with, in code and in templates."""
    yield from (node.value for _, node in _marked(folder) if isinstance(node, ast.Constant))
    for path in sorted(folder.rglob("templates/*")):
        yield from re.findall(r'\btr\("([^"]+)"\)', path.read_text(encoding="utf-8"))


def declared_strings() -> Iterator[str]:
    """Those of tools, parameters, flags, fields, machines and models. QGIS must be running."""
    from eia_plugin.algorithms import all_tools
    from eia_plugin.gis.models import stored_strings
    from eia_plugin.methods.construction_vibration import VIBRATORS
    from eia_plugin.schema.catalogue import declared_fields

    fields = list(declared_fields())
    for tool in all_tools():
        yield from (tool.TITLE, tool.PURPOSE, *tool.NUMBERS.values())
        for parameter in tool.PARAMETERS:
            yield from (parameter.label, parameter.help)
            yield from getattr(parameter, "options", {}).values()
            yield from getattr(parameter, "flags", {}).values()
            fields += getattr(parameter, "fields", ())
    for field in fields:
        yield from (field.label, field.unit, field.remark)
    yield from VIBRATORS
    yield from stored_strings()


def source_strings() -> set[str]:
    return {*marked_strings(), *declared_strings()} - {""}


def read_catalogue() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message") if CATALOGUE.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def placeholders(text: str) -> set[tuple[str, str | None]]:
    return {(name, form) for _, name, form, _ in string.Formatter().parse(text) if name is not None}


def _write(path: Path, catalogue: Mapping[str, str], key: Callable[[str], str] = str) -> None:
    from eia_plugin.gis.translation import CONTEXT

    root = ElementTree.Element("TS", version="2.1", language="zh_CN", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in catalogue.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = key(source)
        state = {} if translation else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', "utf-8")


def _compile(catalogue: Mapping[str, str]) -> None:
    from eia_plugin.gis.translation import key_of

    lrelease = shutil.which("lrelease") or shutil.which("lrelease-qt5")
    if lrelease is None:
        sys.exit("lrelease is missing. On Debian and Ubuntu it is in qttools5-dev-tools.")
    with tempfile.TemporaryDirectory() as folder:
        keyed = Path(folder) / CATALOGUE.name
        _write(keyed, catalogue, key_of)
        target = str(CATALOGUE.with_suffix(".qm"))
        subprocess.run([lrelease, "-silent", str(keyed), "-qm", target], check=True)


def main(arguments: list[str]) -> None:
    start_qgis()
    sources = sorted(source_strings())
    known = read_catalogue()
    for name in (argument for argument in arguments if argument != "--missing"):
        merged = json.loads(Path(name).read_text(encoding="utf-8"))
        for source in sorted(merged.keys() - set(sources)):
            print(f"Not in the source, and left out: {source}", file=sys.stderr)
        known |= {source: text for source, text in merged.items() if text}
    catalogue = {source: known.get(source, "") for source in sources}
    if wrong := [
        s for s, text in catalogue.items() if text and placeholders(s) != placeholders(text)
    ]:
        sys.exit("These translations change a {placeholder}:\n" + "\n".join(wrong))
    _write(CATALOGUE, catalogue)
    _compile(catalogue)
    missing = {source: "" for source, text in catalogue.items() if not text}
    if "--missing" in arguments:
        print(json.dumps(missing, ensure_ascii=False, indent=0))
    print(
        f"{len(sources) - len(missing)} of {len(sources)} strings are translated.", file=sys.stderr
    )


if __name__ == "__main__":
    main(sys.argv[1:])
