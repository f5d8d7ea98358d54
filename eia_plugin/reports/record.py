"""The chapter that says how the results were made: settings, warnings and unverified formulas."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..schema.account import Z
from ..schema.fields.problems import ACCOUNT_FIELDS
from ..schema.glossary import Glossary
from ..schema.known.messages import Message
from ..schema.text import tr
from .cells import listed, under
from .document import Block, Cell, Column, Heading, Paragraph, Table
from .messages import term
from .results import ResultLayer, gather
from .targets.groups import with_remark


@dataclass(frozen=True)
class ToolWords:
    """A tool's source strings: its title, and by parameter its label and its choices' labels."""

    title: str
    labels: Mapping[str, str]
    options: Mapping[str, Mapping[str, str]]
    glossary: Glossary = field(default_factory=Glossary)


def record(layers: Sequence[ResultLayer], tools: Mapping[str, ToolWords]) -> Iterator[Block]:
    listed_before: set[tuple[str, ...]] = set()
    for run, numbers in gather(layer.run for layer in layers).items():
        own = [layers[number] for number in numbers]
        names = listed(layer.known.name or term(layer.name) for layer in own)
        if not run:
            yield Heading(tr("Results with no record"))
            text = tr(
                "The settings, version and warnings of {layers} are unknown: "
                "the record of the run is kept with a layer's style, which is lost."
            )
            yield Paragraph(text.format(layers=names))
            continue
        first = own[0]
        words = tools.get(first.tool, ToolWords(first.tool, {}, {}))
        title = with_remark(tr(words.title), first.known.name)
        yield Heading(tr("{subject}: the run").format(subject=title))
        text = tr("Made by eia:{tool} of EIA Toolbox {version}. Layers: {layers}.")
        if first.known.name:
            text = tr("Made by eia:{tool} of EIA Toolbox {version}, for {layers}.")
        version = first.provenance.get("version", "?")
        yield Paragraph(text.format(tool=first.tool, version=version, layers=names))
        yield Table(
            tr("{subject}: settings").format(subject=title),
            [
                Column(tr("Setting"), prose=True),
                Column(tr("Value"), prose=True),
            ],
            [
                [
                    with_remark(tr(words.labels.get(name, name)), name),
                    _shown(value, words.options.get(name, {})),
                ]
                for name, value in first.settings.items()
            ],
        )
        yield from _remarks(title, own, words.glossary)
        # A layer that several runs read alike is accounted for once.
        entries = [
            e for e in first.provenance.get("account") or () if tuple(e) not in listed_before
        ]
        listed_before.update(map(tuple, entries))
        if entries:
            yield account_table(
                tr("{subject}: account of the input").format(subject=title), entries, words.glossary
            )


def _read_as(stored: str, spelled: str) -> str:
    """What is no field's name is a remark, which the run stored in its own language."""
    is_name = spelled != stored
    return (spelled if is_name or not stored else term(stored)) or tr("not used")


def account_table(
    title: str, entries: Sequence[Sequence[str]], glossary: Glossary | None = None
) -> Table:
    """From rows of layer, column, what it was read as, unit and sample."""
    rows: list[list[Cell]] = []
    spelled = (glossary or Glossary()).spelled_out
    for layer, own in gather(entry[0] for entry in entries).items():
        body: list[list[Cell]] = [
            [
                tr(Z) if column == Z else column,
                _read_as(read, spelled(read, layer)),
                unit or None,
                shown or None,
            ]
            for _, column, read, unit, shown in (entries[row] for row in own)
        ]
        rows += under([spelled(layer)], body)
    return Table(title, [Column(own.alias) for own in ACCOUNT_FIELDS], rows)


def _shown(value: Any, options: Mapping[str, str]) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, (int, float)):
        return f"{value:.10g}"
    if isinstance(value, list):
        return ", ".join(_shown(member, options) for member in value)
    return with_remark(tr(options[value]), value) if str(value) in options else term(str(value))


def _said(layer: ResultLayer, key: str) -> list[str]:
    """One kind of its run's remarks, in the report's language."""
    if key == "unverified":
        return [tr(formula) for formula in layer.provenance.get(key) or ()]
    return [str(Message.from_record(record)) for record in layer.provenance["messages"][key]]


def _remarks(title: str, layers: Sequence[ResultLayer], glossary: Glossary) -> Iterator[Block]:
    kinds = {
        "warnings": tr("Warning"),
        "unverified": tr("Not checked against the official text"),
        "notes": tr("Default or note"),
    }
    rows: list[list[Cell]] = []
    for key, label in kinds.items():
        said = dict.fromkeys(text for layer in layers for text in _said(layer, key))
        rows += under([label], [[glossary.spelled_out(text)] for text in said])
    if not any(layer.provenance.get("warnings") for layer in layers):
        yield Paragraph(tr("The run gave no warning."))
    if rows:
        yield Table(
            tr("{subject}: warnings, unverified formulas and defaults").format(subject=title),
            [Column(tr("Kind")), Column(tr("Content"), prose=True)],
            rows,
        )
