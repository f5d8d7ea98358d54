"""``make docs``: writes docs/tools.md from the declarations of the tools and fields.

It also writes the table of questions in docs/guesses.md.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from eia_plugin.algorithms import all_tools
from eia_plugin.algorithms.common import parameters
from eia_plugin.gis.models import MODELS
from eia_plugin.schema.field import Field
from eia_plugin.schema.parsing.values import as_text
from eia_plugin.schema.text import in_chinese, install, language, speaking, tr
from scripts import questions

DOCS = Path(__file__).parent.parent / "docs"
PAGE = DOCS / "tools.md"
PAGES = {"en": PAGE, "zh": DOCS / "tools.zh-CN.md"}
#: The page's own words, in English and in Chinese.
WORDS = {
    "introduction": (
        """# Tools and fields

`make docs` writes this page from the plugin's declarations.

Each tool is in the Processing toolbox under EIA Toolbox, and is `eia:<id>` in models and in
`qgis_process`. Bold parameters are required; those marked ⚙ are under Advanced. A parameter or a
field is described at the first tool that has it. [Input](input.md) says how values are read.
""",
        """# 工具与字段

本页由 `make docs` 根据插件的定义和中文词条生成。

各工具位于数据处理工具箱的“EIA Toolbox 环评工具箱”下，在模型和命令行中写作 `eia:<标识>`。
加粗的参数为必填，标有 ⚙ 的在“高级参数”中。
每个参数或字段只在首次出现的工具处说明。数值的读取方式见[使用手册](manual.zh-CN.md)。
""",
    ),
    "tools": ("Id | Tool", "标识 | 工具"),
    "parameters": ("Parameter | Meaning | Takes | Default", "参数 | 含义 | 取值 | 默认值"),
    "fields": ("Field | Meaning | Default | Also read as", "字段 | 含义 | 默认值 | 也可写作"),
    "flags": ("Flag | Meaning", "标记 | 含义"),
    "required": ("Required", "必填"),
    "above": ("As above: {}.", "同前：{}。"),
    "formulas": (
        "Each field of `INPUT` is also a parameter, in upper case, that takes an expression.",
        "`INPUT` 的每个字段同时也是一个参数（名称大写），可填数值、字段名或表达式。",
    ),
    "of": ("Fields of `{}`:", "`{}` 的字段："),
    "besides": ("Fields of `{}`, besides {}:", "`{}` 的字段（另有 {}）："),
    "models": (
        "## Models\n\nEach asks for the main parameters of its tools.",
        "## 模型\n\n每个模型询问其各工具的主要参数。",
    ),
}


def word(key: str) -> str:
    return WORDS[key][language() != "en"]


def table(headings: str, rows: Iterable[Sequence[str]]) -> Iterator[str]:
    yield f"| {headings} |"
    yield "|---" * (headings.count("|") + 1) + "|"
    for row in rows:
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
    yield ""


def sentences(*parts: str) -> str:
    return tr(". ").join(tr(part).rstrip(".。") for part in parts if part)


def parameter_row(parameter: parameters.Parameter) -> Sequence[str]:
    name = f"`{parameter.name}`"
    name = f"**{name}**" if getattr(parameter, "required", False) else name
    default, takes = getattr(parameter, "default", None), parameter.accepts()
    if isinstance(parameter, parameters.Choice):
        default = default or next(iter(parameter.options))
        takes = "; ".join(f"`{key}` {tr(label)}" for key, label in parameter.options.items())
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
    choices = ", ".join(
        f"`{key}` {tr(field.captions.get(key, ''))}".strip() for key in field.choices
    )
    default = "" if field.default is None else as_text(field.default)
    meaning = sentences(field.alias, choices, field.remark, word("required") * field.required)
    return f"`{field.name}`", meaning, default, ", ".join(field.spellings.split()[:3])


def page(spoken: str = "en") -> str:
    with speaking(spoken):
        return _page()


def _page() -> str:
    lines, seen = [word("introduction")], set()
    tools = sorted(all_tools(), key=lambda tool: tool.position())
    lines += table(
        word("tools"), [(f"[`{tool.ID}`](#{tool.ID})", tr(tool.TITLE)) for tool in tools]
    )
    for tool in tools:
        lines += [
            f"## {tool.ID}",
            "",
            tool.glossary().spelled_out(tr(tool.PURPOSE)),
            "",
            f"    qgis_process run eia:{tool.ID} -- {tool.EXAMPLE}",
            "",
        ]
        plain = [p for p in tool.PARAMETERS if not isinstance(p, parameters.Formula)]
        lines += table(
            word("parameters"),
            [parameter_row(p) for p in plain if p not in seen],
        )
        if shared := [f"`{p.name}`" for p in plain if p in seen]:
            lines += [word("above").format(", ".join(shared)), ""]
        if len(plain) < len(tool.PARAMETERS):
            lines += [word("formulas"), ""]
        for parameter in plain:
            if fields := [f for f in getattr(parameter, "fields", ()) if f not in seen]:
                known = [f"`{f.name}`" for f in parameter.fields if f in seen]
                lines += [
                    word("besides" if known else "of").format(parameter.name, ", ".join(known)),
                    "",
                ]
                lines += table(word("fields"), map(field_row, fields))
            if flags := [
                flag for flag in getattr(parameter, "flags", {}).items() if flag not in seen
            ]:
                lines += table(
                    word("flags"), [(f"`{flag}`", tr(meaning)) for flag, meaning in flags]
                )
            seen.update([parameter, *fields, *flags])
    lines += [word("models"), ""]
    for name, (_, purpose, example) in MODELS.items():
        command = f"qgis_process run eia:{name} -- {example} report:OUTPUT_DOCX=report.docx"
        lines += [f"`{name}`: {tr(purpose)}", "", f"    {command}", ""]
    return "\n".join(lines)


if __name__ == "__main__":
    install({"zh": in_chinese}, "en")
    for own, path in PAGES.items():
        path.write_text(page(own), encoding="utf-8")
    questions.PAGE.write_text(questions.page(), encoding="utf-8")
