"""``make docs``: writes docs/tools.md from the declarations of the tools and fields."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from eia_plugin.algorithms import all_tools
from eia_plugin.algorithms.common import parameters
from eia_plugin.gis.models import MODELS
from eia_plugin.schema.field import Field
from eia_plugin.schema.parsing.values import as_text

PAGE = Path(__file__).parent.parent / "docs" / "tools.md"
INTRODUCTION = """# Tools and fields

`make docs` writes this page from the plugin's declarations.

Each tool is in the Processing toolbox under EIA Toolbox, and is `eia:<id>` in models and in
`qgis_process`. Bold parameters are required; those marked ⚙ are under Advanced. A parameter or a
field is described at the first tool that has it. [Input](input.md) says how values are read.
"""


def table(headings: str, rows: Iterable[Sequence[str]]) -> Iterator[str]:
    yield f"| {headings} |"
    yield "|---" * (headings.count("|") + 1) + "|"
    for row in rows:
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def sentences(*parts: str) -> str:
    return ". ".join(part.rstrip(".") for part in parts if part)


def parameter_row(parameter: parameters.Parameter) -> Sequence[str]:
    name = f"`{parameter.name}`"
    name = f"**{name}**" if getattr(parameter, "required", False) else name
    default, takes = getattr(parameter, "default", None), parameter.accepts()
    if isinstance(parameter, parameters.Choice):
        default = default or next(iter(parameter.options))
        takes = "; ".join(f"`{word}` {label}" for word, label in parameter.options.items())
    elif isinstance(default, tuple):
        default = ", ".join(map(as_text, map(float, default)))
    elif isinstance(default, bool):
        default, takes = str(default).lower(), "true, false"
    shown = "" if default is None else as_text(default)
    return (
        name + " ⚙" * parameter.advanced,
        sentences(parameter.label, parameter.help),
        takes,
        shown,
    )


def field_row(field: Field) -> Sequence[str]:
    choices = ", ".join(f"`{choice}`" for choice in field.choices)
    default = "" if field.default is None else as_text(field.default)
    meaning = sentences(field.alias, choices, field.remark, "Required" * field.required)
    return f"`{field.name}`", meaning, default, ", ".join(field.spellings.split()[:3])


def page() -> str:
    lines, seen = [INTRODUCTION], set()
    tools = sorted(all_tools(), key=lambda tool: tool.position())
    lines += table("Id | Tool", [(f"[`{tool.ID}`](#{tool.ID})", tool.TITLE) for tool in tools])
    for tool in tools:
        lines += [
            f"## {tool.ID}",
            "",
            tool.PURPOSE,
            "",
            f"    qgis_process run eia:{tool.ID} -- {tool.EXAMPLE}",
            "",
        ]
        plain = [p for p in tool.PARAMETERS if not isinstance(p, parameters.Formula)]
        lines += table(
            "Parameter | Meaning | Takes | Default",
            [parameter_row(p) for p in plain if p not in seen],
        )
        if shared := [f"`{p.name}`" for p in plain if p in seen]:
            lines += [f"As above: {', '.join(shared)}.", ""]
        if len(plain) < len(tool.PARAMETERS):
            lines += [
                "Each field of `INPUT` is also a parameter, in upper case, that takes an expression.",
                "",
            ]
        for parameter in plain:
            if fields := [f for f in getattr(parameter, "fields", ()) if f not in seen]:
                known = [f"`{f.name}`" for f in parameter.fields if f in seen]
                lines += [
                    f"Fields of `{parameter.name}`"
                    + (f", besides {', '.join(known)}:" if known else ":"),
                    "",
                ]
                lines += table("Field | Meaning | Default | Also read as", map(field_row, fields))
            if flags := [
                flag for flag in getattr(parameter, "flags", {}).items() if flag not in seen
            ]:
                lines += table(
                    "Flag | Meaning", [(f"`{flag}`", meaning) for flag, meaning in flags]
                )
            seen.update([parameter, *fields, *flags])
    lines += ["## Models", "", "Each asks for the main parameters of its tools.", ""]
    for name, (_, purpose, example) in MODELS.items():
        command = f"qgis_process run eia:{name} -- {example} report:OUTPUT_DOCX=report.docx"
        lines += [f"`{name}`: {purpose}", "", f"    {command}", ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
