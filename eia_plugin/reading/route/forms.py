"""The form of a line that its height above the ground implies."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...geometry.route.track_plan import spaced_cuts
from ...schema.fields import inputs
from .lines import RouteLine, Span

#: Each form, and the height above the ground up to which it holds.
Forms = Mapping[str, float]
#: Earthworks alone: where there are bridges and tunnels, a table says so.
EARTHWORKS: Forms = {"cutting": -0.3, "grade": 0.3, "embankment": np.inf}
#: A metro seldom has an open cutting deeper than 6 m, or an embankment higher than 5 m.
METRO: Forms = {"tunnel": -6.0, "cutting": -0.3, "grade": 0.3, "embankment": 5.0, "viaduct": np.inf}
#: A form that holds for less is the surface passing through the ground.
_SHORTEST = 5.0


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
