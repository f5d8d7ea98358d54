"""Naming results by their subject and their part, and keeping a part's verdict from the sum's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...schema import known
from ...schema.fields import outputs
from ...schema.text import tr
from .. import cells
from ..document import Figure, Heading, Paragraph, Table
from ..results import ResultLayer
from ..subject import Chapter, Context, MapRequest, Parts
from . import groups

#: A sentence names so many targets.
_NAMED = 20


def of_its_part(blocks: Parts, layer: ResultLayer, chapter: Chapter, context: Context) -> Parts:
    """A layer's blocks, with its part's name in their titles and, if need be, a caution."""
    part = layer.known.part
    judges = chapter in (Chapter.NOISE, Chapter.MEASURES) and layer.kind != "boundary"
    name, caution = _caution(layer, context) if judges else ("", "")
    unsaid = bool(caution)

    def titled(title: str) -> str:
        remark = groups.with_remark("", part).strip()
        return title if remark in title else groups.with_remark(title, part)

    for block in blocks:
        if isinstance(block, Heading) and block.level == 2:
            yield replace(block, text=titled(block.text))
            yield from [Paragraph(caution)] * unsaid
            unsaid = False
        elif isinstance(block, Table):
            notes = [*block.notes, caution] if caution else block.notes
            yield replace(block, title=titled(block.title), notes=notes)
        elif isinstance(block, (Figure, MapRequest)):
            yield replace(block, title=titled(block.title))
        elif isinstance(block, Paragraph) and caution:
            text = tr("{part} alone: {text}").format(part=name, text=block.text)
            yield replace(block, text=text)
        else:
            yield block


def sum_sentence(layer: ResultLayer) -> Iterable[Paragraph]:
    """What a sum of parts holds."""
    if any(member["part"] for member in layer.known.summed):
        names = cells.listed(
            groups.with_remark(_title(member["sources"]), member["part"])
            for member in layer.known.summed
        )
        text = tr("This is the energy sum of {names}. The verdict at each target is the sum's.")
        yield Paragraph(text.format(names=names))


def _title(sources: Sequence[str]) -> str:
    """A sum does not know whether its points are a building site's machines or fixed plant."""
    return tr("Noise of point sources") if known.POINT in sources else groups.noise_title(sources)


def _caution(layer: ResultLayer, context: Context) -> tuple[str, str]:
    """What to call a part's noise and what to say of it, where a sum that holds it exceeds."""
    own = layer.known
    if own.predicts not in (known.NOISE, known.NOISE_AFTER):
        return "", ""
    for total in context.of_kind("noise"):
        members = total.known.summed
        heard = [m["part"] == own.part and {*m["sources"]} <= {*own.sources} for m in members]
        if not any(heard) or all(heard):
            continue
        over = groups.greatest(total, outputs.EXCEEDANCE) > 0
        names = [n for n, rows in groups.groups_of(total, context).items() if over[rows].any()]
        if names:
            text = tr(
                "These levels are those of {part} alone, so meeting a limit here is no verdict. "
                "With no new measures, the sum of all the sources exceeds a limit at {names}: see "
                "“{subject}”."
            )
            # A line's trains may be summed with its own vent shafts.
            is_whole = all(h for h, m in zip(heard, members) if m["part"] == own.part)
            name = own.part if is_whole else groups.subject_of(layer, context)
            return name, text.format(
                part=name,
                names=cells.listed([*names[:_NAMED], *["…"] * (len(names) > _NAMED)]),
                subject=groups.subject_of(total, context),
            )
    return "", ""
