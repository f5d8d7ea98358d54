"""The form of a line that its height above the ground implies."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...geometry.route.track_plan import spaced_cuts
from ...schema.fields import inputs
from ...schema.fields.tracks import TRACK
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import as_text
from ...schema.text import later, tr
from .lines import RouteLine, Span

#: Each form, and the height above the ground up to which it holds.
Forms = Mapping[str, float]
#: Earthworks alone: where there are bridges and tunnels, a table says so.
EARTHWORKS: Forms = {"cutting": -0.3, "grade": 0.3, "embankment": np.inf}
#: A metro seldom has an open cutting deeper than 6 m, or an embankment higher than 5 m.
METRO: Forms = {"tunnel": -6.0, "cutting": -0.3, "grade": 0.3, "embankment": 5.0, "viaduct": np.inf}
#: A form that holds for less is the surface passing through the ground.
_SHORTEST = 5.0
#: In metres, the heights above the ground that no urban railway reaches by earthworks.
_BEYOND_EARTHWORKS = (-10.0, 8.0)
TRACK_FORMS = Question(
    "track_forms",
    later("The form of a track that has none, where it lies deep or high"),
    {"structures": later("Tunnel and viaduct"), "earthworks": later("Cutting and embankment")},
)


def forms_of_track(line: RouteLine, is_declared: bool) -> Forms:
    """For a track with no table of structures: whether its heights alone imply any.

    The manual says that they do, which settles it for a profile with the fields' own names.
    """
    course = line.courses[inputs.ELEV]
    heights = course.around(line.start, line.end).values
    least, most = float(heights.min()), float(heights.max())
    is_deep, is_high = least < METRO["tunnel"], most > METRO["embankment"]
    if not (is_deep or is_high):
        return METRO
    signs = [Sign("structures", tr("It lies over 6 m deep, or over 5 m high."), is_declared)]
    is_throughout = most < METRO["tunnel"] or least > METRO["embankment"]
    if is_throughout or (
        (least < _BEYOND_EARTHWORKS[0] or not is_deep)
        and (most > _BEYOND_EARTHWORKS[1] or not is_high)
    ):
        text = tr("At {least:+.0f} to {most:+.0f} m, it would need unusual earthworks.")
        signs.append(Sign("structures", text.format(least=least, most=most)))
    record = line.record
    name = as_text(record[TRACK] or record[inputs.NAME] or record.id)
    # A line from a stake table is named in the user's language, but a key is in none.
    subject = "K" if name == tr("Main line") else name
    taken = record.log.guess(
        TRACK_FORMS, subject, signs, "structures", layer=record.layer, shape=record.shape
    )
    return METRO if taken == "structures" else EARTHWORKS


def implied_forms(line: RouteLine, forms: Forms) -> list[Span]:
    course = line.courses[inputs.ELEV]
    limits, names = np.array(list(forms.values())), list(forms)
    ends = course.chainage[0], course.chainage[-1]
    cuts = spaced_cuts(course.crossings(limits[:-1]), *ends, _SHORTEST)
    kinds = np.searchsorted(limits, course.at((cuts[:-1] + cuts[1:]) / 2))
    return [
        Span(start, end, {inputs.FORM: names[kind]}, line.record)
        for start, end, kind in zip(cuts.tolist(), cuts[1:].tolist(), kinds)
    ]
