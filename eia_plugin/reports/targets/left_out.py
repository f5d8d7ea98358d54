"""What the runs did not assess: targets, and sensitive buildings that lie in none."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.text import tr
from .. import cells
from ..document import Paragraph
from ..subject import Context
from . import groups

#: A sentence names so many buildings.
_NAMED = 20


def left_out(context: Context) -> Iterator[Paragraph]:
    """Each sentence comes once, after the subjects that it is true of."""
    subjects: dict[str, dict[str, str]] = {}
    for layer in context.layers:
        said = []
        if names := layer.attached.get("unassessed"):
            text = tr(
                "These targets are not assessed, since they have no sensitive building or receptor "
                "in the corridor: {names}."
            )
            said.append(text.format(names=cells.listed(names)))
        if ids := layer.attached.get("strays"):
            text = tr(
                "Sensitive buildings in the corridor that lie in no target, and so are left out: "
                "{count} ({ids})."
            )
            shown = [*ids[:_NAMED], *["…"] * (len(ids) > _NAMED)]
            said.append(text.format(count=len(ids), ids=cells.listed(shown)))
        for text in said:
            subjects.setdefault(text, {}).setdefault(layer.run, groups.subject_of(layer, context))
    for text, own in subjects.items():
        yield Paragraph(
            tr("{subject}: {text}").format(subject=cells.listed(own.values()), text=text)
        )
