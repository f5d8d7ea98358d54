"""A road's height above the ground and its gradient, stretch by stretch, from its profile."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats
from ...reading.route.courses import Course, holds_over
from ...reading.route.lines import RouteLine
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields.route import DESIGN
from ...schema.parsing.values import write_chainage
from ...schema.records import Record
from ...schema.text import tr

#: In metres. Within a stretch, the height above the ground and the design altitude are straight to
#: within the first two; 0.1 m of height is about 0.1 dB behind a shoulder. The height changes by at
#: most the third, or a tenth of itself, so that ``elev`` alone tells it well enough.
_STRAIGHT, _STRAIGHT_DESIGN, _GREATEST_RISE = 0.1, 0.05, 1.0
#: Earthworks are seldom higher or deeper.
_HIGHEST, _DEEPEST = 20.0, 40.0
#: In metres: further than this from the ground, a road has edges that screen it.
_AT_GRADE = 1.0
#: In metres: no roof fits under the ground at this depth, and a hill's portal is not so for this long.
_NO_HEADROOM, _LONGEST_PORTAL = 3.0, 20.0


def profile_cuts(line: RouteLine) -> Floats:
    """Where to cut a line. Its design altitude becomes straight between those places."""
    if inputs.ELEV not in line.courses:
        return np.empty(0)
    elev = line.courses[inputs.ELEV]
    bends = elev.bends(_STRAIGHT)
    if DESIGN in line.courses:
        design = line.courses[DESIGN]
        tangents = design.bends(_STRAIGHT_DESIGN)
        # So that the stretches of one tangent have one gradient.
        line.courses[DESIGN] = Course(DESIGN, tangents, design.at(tangents))
        bends = np.union1d(bends, tangents)
    heights = elev.at(bends)
    allowed = np.maximum(_GREATEST_RISE, (np.abs(heights[1:]) + np.abs(heights[:-1])) / 20)
    steps = np.ceil(np.abs(np.diff(heights)) / allowed).astype(int).clip(1)
    return np.concatenate([np.linspace(a, b, n + 1) for a, b, n in zip(bends, bends[1:], steps)])


def with_levels(record: Record, courses: Mapping[Field, Course]) -> Record:
    if inputs.ELEV not in courses:
        return record
    ends = record.values.get(inputs.CHAIN0, 0.0) + np.array([0.0, record.shape.length])
    if not holds_over(courses[inputs.ELEV], record, *ends):
        return record
    form, heights = record[inputs.FORM], courses[inputs.ELEV].at(ends)
    formed = {}
    if form == "grade" and abs(heights.mean()) > _AT_GRADE:
        # 路基段 and 挡墙段 say only that it is no bridge or tunnel.
        form = formed[inputs.FORM] = "embankment" if heights.mean() > 0 else "cutting"
        text = tr("stretches at grade that the profile puts over 1 m up or down are earthworks.")
        record.log.note(text, record.layer)
    if form == "viaduct" and heights.mean() < -0.5:
        record.warn(tr("bridges whose design altitude is below the ground lie at ground level."))
    if form == "tunnel" and heights.mean() > 0.5:
        record.warn(tr("tunnels have a design altitude above the ground. Check their chainages."))
    elif form == "tunnel" and heights.min() > -_NO_HEADROOM and np.ptp(ends) >= _LONGEST_PORTAL:
        record.warn(
            tr(
                "tunnels lie under 3 m below the ground, and are silent there. "
                "If those are open ramps, give them rows of their own as troughs."
            )
        )
    if (form == "embankment" and heights.max() > _HIGHEST) or (
        form == "cutting" and heights.min() < -_DEEPEST
    ):
        record.warn(
            tr(
                "earthworks are over 20 m high or 40 m deep. Is a bridge or a tunnel missing from STRUCTURES?"
            )
        )
    if form in ("viaduct", "embankment"):
        heights = np.maximum(heights, 0)
    elif form in ("cutting", "trough"):
        heights = np.minimum(heights, 0)
    values = {
        inputs.ELEV: round(float(heights.mean()), 3),
        inputs.RISE: round(float(np.diff(heights)[0]), 3),
    }
    if DESIGN in courses and inputs.GRADIENT not in record:
        slope = 100 * np.diff(courses[DESIGN].at(ends))[0] / record.shape.length
        if abs(slope) > inputs.GRADIENT.most:
            cure = tr("The design altitude jumps at {place}. Check the profile there.")
            place = write_chainage(ends[0], record[inputs.PREFIX])
            raise record.error(inputs.GRADIENT, cure.format(place=place), f"{slope:.0f} %")
        values[inputs.GRADIENT] = round(float(slope), 2) + 0.0
    return replace(record, values={**record.values, **formed, **values})
