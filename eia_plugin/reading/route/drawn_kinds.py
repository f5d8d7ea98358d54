"""A drawing has roads and railways together, and each tool takes only its own."""

from __future__ import annotations

import re
from dataclasses import replace

from ...schema.fields import inputs
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.values import as_text, folded, is_blank
from ...schema.table import Table
from ...schema.text import later, tr

LINE_KIND = Question(
    "line_kind",
    later("What a drawn line is"),
    {"road": later("A road"), "rail": later("A railway")},
)
#: The first that fits holds.
_LAYERS = {"rail": "铁路|轨道|地铁|rail|metro", "road": "道路|公路|[老旧交有状]路|dlzx|road"}
_NAMES = {"rail": "(铁路|高铁|[0-9]号线)$", "road": "((?<!线)路|街|[大国省县乡]道|高速)$"}


def without_other_kind(layer: Table, kind: str, log: Log) -> Table:
    """Imported lines without those that are not of this kind, ``road`` or ``rail``.

    All are kept where none would be left, since they were given as that kind.
    """
    if inputs.CAD_LAYER.name not in layer.headings or inputs.DERIVED.name in layer.headings:
        return layer
    rows = [
        {heading: as_text(cell) for heading, cell in zip(layer.headings, row) if not is_blank(cell)}
        for row in layer.rows
    ]
    signs = [_signs(row, kind) for row in rows]
    doubted = [n for n, own in enumerate(signs) if any(not sign.allows(kind) for sign in own)]
    if len(doubted) == len(rows):
        return layer
    kept = set(range(len(rows)))
    for number in doubted:
        name = rows[number].get(inputs.NAME.name) or rows[number].get(inputs.CAD_LAYER.name, "")
        shape = layer.shapes[number] if layer.shapes else None
        if log.guess(LINE_KIND, name, signs[number], kind, layer=layer.title, shape=shape) != kind:
            kept.remove(number)
            text = tr(
                "roads among tracks, and tracks among roads, are not used. Prepare them apart."
            )
            log.warn(text, layer.title, name, shape)
    if len(kept) == len(rows):
        return layer
    taken = sorted(kept)
    by_form = layer.by_form and {f: [own[n] for n in taken] for f, own in layer.by_form.items()}
    return replace(layer.take(taken), by_form=by_form)


def _signs(row: dict[str, str], kind: str) -> list[Sign]:
    cad_layer, name = (row.get(field.name, "") for field in (inputs.CAD_LAYER, inputs.NAME))
    signs = []
    if (prefix := row.get(inputs.PREFIX.name)) in ("ZDK", "YDK"):
        signs.append(
            Sign("rail", tr("Its chainage has the prefix {prefix}.").format(prefix=prefix))
        )
    # A metro is often drawn from a road's template.
    if kind == "road" or row.get(inputs.PROJECT.name, "").lower() in ("0", "false"):
        for text, kinds in {name: _NAMES, cad_layer: _LAYERS}.items():
            if own := next((k for k, words in kinds.items() if re.search(words, folded(text))), ""):
                signs.append(Sign(own, tr("It is called “{text}”.").format(text=text)))
    return signs
