"""The values that one part passes on to another, since their results must fit together."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..schema.log import InputError
from ..schema.text import tr
from .file import Assessment, Part
from .graph import stated

#: Operating sources are summed, so all are heard at the same places.
_PLACES = ("BUILDINGS", "TARGETS", "RECEPTORS")
#: What an air part takes from the road whose traffic it borrows.
_OF_THE_ROAD = ("METHOD", "OVERLOAD", "Z_MEANS", "DRAWING", "DEM", "CONTOURS", *_PLACES)


def with_shared_values(assessment: Assessment) -> Assessment:
    """The same assessment, with each of those values stated for every part that needs it."""
    places = _places(assessment)
    parts = [
        replace(part, values={**part.values, **places}) if part.kind in ("road", "rail") else part
        for part in assessment.parts
    ]
    assessment = replace(assessment, parts=parts)
    return replace(assessment, parts=[_air(assessment, p) if p.kind == "air" else p for p in parts])


def _places(assessment: Assessment) -> dict[str, Any]:
    operating, found = [p for p in assessment.parts if p.kind in ("road", "rail")], {}
    for key in (*_PLACES, "DRAWING"):
        if key == "DRAWING" and "BUILDINGS" in found:
            continue
        given = {p.name: value for p in operating if (value := stated(assessment, p, key))}
        if len(set(map(repr, given.values()))) > 1:
            text = tr(
                "The parts {parts} have different {key}, but their noise is summed at the same "
                "places. Give all of them one layer of buildings, one of targets and one of receptors."
            )
            raise InputError(text.format(parts=", ".join(given), key=key))
        if given:
            found[key] = next(iter(given.values()))
    # Where all have it already, it is left where it is stated.
    return {
        key: value
        for key, value in found.items()
        if any(stated(assessment, part, key) != value for part in operating)
    }


def _air(assessment: Assessment, part: Part) -> Part:
    road = next((own for own in assessment.parts if own.kind == "road"), None)
    lender = part if road is None or part.values.get("ROADS") else road
    taken = {key: lender.values[key] for key in _OF_THE_ROAD if key in lender.values}
    # A road takes the peak hour's share as a fraction too, and the air study only in per cent.
    own = part if part.values.get("PEAK_SHARE") is not None else lender
    if isinstance(share := stated(assessment, own, "PEAK_SHARE"), (int, float)):
        taken["airquality:PEAK_SHARE"] = 100 * share if share < 1 else share
    given = {key: value for key, value in part.values.items() if value is not None}
    if lender is not part and "airquality:PEAK_SHARE" in taken:
        given.pop("PEAK_SHARE", None)
    return replace(part, values={**taken, **given})
