"""The guesses that give a drawn line its labels, its direction and its first chainage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely

from ....geometry.arrays import Floats
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.parsing.values import UnreadableError, read_chainage, write_chainage
from ....schema.text import later, tr
from .layer_names import is_side_road, names_prefix
from .stakes import AGREEMENT, REACH, Labels, Ruler, Series


def _metres(text: str) -> str | None:
    try:
        return f"{read_chainage(text, lambda _: None):.10g}"
    except UnreadableError:
        return None


LINE_STAKES = Question(
    "line_stakes", later("Which chainage labels are a line's"), {"none": later("none of them")}
)
LINE_DIRECTION = Question(
    "line_direction",
    later("Which way a line's chainage runs"),
    {"drawn": later("as the line was drawn"), "reversed": later("against the way it was drawn")},
)
LINE_START = Question(
    "line_start",
    later("The chainage at which a line starts"),
    {"none": later("none of them")},
    _metres,
    later("a chainage, such as K12+000"),
)


@dataclass(frozen=True)
class Staking:
    """One line, with what its chainage is told from."""

    title: str
    #: What guesses about it are called by.
    subject: str
    layer: str
    shape: shapely.LineString
    labels: Labels
    log: Log

    def series(
        self, beside: Sequence[Series], own: Series | None, nearest: Floats
    ) -> Series | None:
        """Its labels. ``nearest`` is each label's distance from the nearest line that has none."""
        if not beside:
            return None
        if own is None:
            signs = [Sign("none", tr("The labels beside it fit another line better."), True)]
        else:
            signs = self._signs_for(own, nearest)
        prefix = self.log.guess(
            LINE_STAKES,
            self.subject,
            signs,
            own.prefix if own else "none",
            among=["none", *(series.prefix for series in beside)],
            layer=self.title,
            shape=self.shape,
        )
        return next((s for s in (own, *beside) if s and s.prefix == prefix), None)

    def _signs_for(self, own: Series, nearest: Floats) -> list[Sign]:
        signs, count = [], len(own.agreeing())
        if count > 1:
            text = tr("{count} labels agree with the distances along it.")
            signs.append(Sign(own.prefix, text.format(count=count)))
        if names_prefix(self.layer, own.prefix):
            signs.append(Sign(own.prefix, tr("The name of its CAD layer fits their prefix.")))
        elif is_side_road(self.layer) and np.median(own.offset) > AGREEMENT:
            return [
                Sign("none", tr("It is a side road, and the labels stand apart from it.")),
                *signs,
            ]
        elif own.is_ticked.mean() > 0.5:
            signs.append(Sign(own.prefix, tr("Their ticks stand on it.")))
        elif np.median(nearest[own.label] - own.offset) > -0.5:
            signs.append(Sign(own.prefix, tr("No line without labels is nearer to them.")))
        else:
            signs.append(Sign("none", tr("A line without labels is nearer to them.")))
        return signs

    def placed(self, own: Series | None, is_beside: bool) -> tuple[bool, float | None]:
        """Whether the line is to be turned, and its first chainage in metres then."""
        guess = partial(self.log.guess, layer=self.title, shape=self.shape)
        way = guess(LINE_DIRECTION, self.subject, self._direction(own, is_beside), "drawn")
        start, signs = "none", [Sign("none", tr("It has no chainage label."), True)]
        if own is not None:
            stations = self.shape.length - own.station if way == "reversed" else own.station
            start, signs = self._start(own, stations)
        start = guess(LINE_START, self.subject, signs, start)
        return way == "reversed", None if start == "none" else float(start)

    def _direction(self, own: Series | None, is_beside: bool) -> list[Sign]:
        if own is not None and len(set(own.chainage)) > 1:
            rise = np.sign(np.diff(own.chainage[np.argsort(own.station)])).sum()
            way = "reversed" if rise < 0 else "drawn"
            return [Sign(way, tr("Its labels rise that way."), len(own.agreeing()) > 1)]
        if own is not None:
            near, stations, _, _ = Ruler(self.shape).measure(self.labels.hundreds, REACH)
            for way, sign in (("drawn", 1), ("reversed", -1)):
                chainage = own.chainage[0] + sign * (stations - own.station[0])
                misses = np.abs((chainage - self.labels.metres[near] + 500) % 1000 - 500)
                if (misses < AGREEMENT).sum() > max(1, len(near) / 2):
                    return [Sign(way, tr("Its marks of hundreds of metres rise that way."), True)]
        if own is None and is_beside and is_side_road(self.layer):
            return [Sign("drawn", tr("It is a side road, with no chainage of its own."), True)]
        text = tr(
            "It has no two chainage labels. A stake table as PROFILE gives its direction and its "
            "chainage, or else CHAIN0."
        )
        return [Sign("drawn", text)]

    def _start(self, own: Series, stations: Floats) -> tuple[str, list[Sign]]:
        order = np.argsort(stations, kind="stable")
        inner = order[(stations[order] > 0) & (stations[order] < self.shape.length)]
        order = inner if len(inner) > 1 else order
        starts = (own.chainage - stations)[order]
        # The first label that the next one agrees with; beyond an equation, the later ones do not.
        first = int(np.argmax(np.append(np.abs(np.diff(starts)) < AGREEMENT, False)))
        agree = np.abs(starts - starts[first]) < AGREEMENT
        start = float(np.median(starts[agree]))
        start = round(start) if abs(start - round(start)) < 0.05 else round(start, 2)
        if not agree.all():
            text = tr(
                "the label {label} is {gap:+.0f} m from the chainage along its line, which starts at "
                "{start}. If the route has an equation, give it to the next tool as BREAKS."
            )
            odd = int(np.argmin(agree))
            label, begins = (
                write_chainage(v, own.prefix) for v in (own.chainage[order[odd]], start)
            )
            self.log.warn(
                text.format(label=label, start=begins, gap=starts[odd] - start), self.title
            )
        said = list(dict.fromkeys(self.labels.text[own.label[order[agree]]]))[:2]
        word, text = f"{start:.10g}", tr("The label {label} gives it.")
        return word, [Sign(word, text.format(label=label)) for label in said]
