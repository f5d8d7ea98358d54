"""What a part cannot do without, as far as the file itself can tell."""

from __future__ import annotations

from collections.abc import Iterator

from ..schema.text import tr
from .file import Assessment, Part
from .graph import LINES, drawn_lines_go_to, stated

_SOURCES = {**{kind: [key] for kind, key in LINES.items()}, "construction": ["SOURCES"]}
_SOURCES["water"] = ["FACILITIES", "SAMPLES"]


def lacks(assessment: Assessment) -> Iterator[str]:
    """A sentence for each part that has no source, or nowhere to predict."""
    if not assessment.parts:
        yield tr("It has no part, so there is nothing to assess.")
    for part in assessment.parts:
        if not has_source(assessment, part):
            text = tr("The part “{part}” has no source. Give it {keys}.")
            yield text.format(part=part.name, keys=tr(" or ").join(_SOURCES[part.kind]))
        places = [
            "BUILDINGS",
            "RECEPTORS",
            "DRAWING",
            *["BOUNDARY"] * (part.kind == "construction"),
        ]
        if part.kind != "water" and not any(stated(assessment, part, key) for key in places):
            text = tr("The part “{part}” has nowhere to predict. Give {keys}.")
            yield text.format(part=part.name, keys=tr(" or ").join(places))


def has_source(assessment: Assessment, part: Part) -> bool:
    takes_roads = part.kind == "air" and any(other.kind == "road" for other in assessment.parts)
    has_own = any(stated(assessment, part, key) for key in _SOURCES[part.kind])
    return has_own or takes_roads or drawn_lines_go_to(assessment, part)
