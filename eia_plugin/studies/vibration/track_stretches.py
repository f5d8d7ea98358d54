"""The treated stretches of a design: laid along each track, drawn and priced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import shapely

from ...geometry.route.chained import Chained
from ...geometry.route.graded_ranges import Graded, LayoutRules, lay_out
from ...methods.track_grades import GRADES, GradeRules
from ...reading.tracks import track_records
from ...schema.fields import inputs, outputs, tracks, vibration
from ...schema.fields import track_design as fields
from ...schema.legends import Band, Legend
from ...schema.log import Log
from ...schema.records import Table
from ...schema.result import Result, Row, columns_of, objects
from ...schema.text import later, tr
from .sources import TrackInput, VibrationSources
from .spans import Span, read_treatments

BY_GRADE = Legend(
    """if("flags" = 'existing', 0, array_find(array('medium', 'high', 'special'), "grade") + 1)""",
    (
        Band(-0.5, 0.5, "#7f7f7f", later("Existing treatment")),
        Band(0.5, 1.5, "#1f9ad6", later("Medium grade")),
        Band(1.5, 2.5, "#f08c00", later("High grade")),
        Band(2.5, 3.5, "#e0007a", later("Special grade")),
    ),
)


@dataclass(frozen=True)
class Need:
    """What one building asks of one track."""

    track: Any
    wanted: Graded
    building: Any
    exceedance: float


class Stretches:
    def __init__(
        self,
        sources: VibrationSources,
        given: TrackInput,
        grades: GradeRules,
        layout: LayoutRules,
        log: Log,
    ) -> None:
        self._origin, self._grades, self._layout = given.tracks, grades, layout
        self._lines, by_track = sources.alignment.lines, defaultdict(list)
        for line in self._lines:
            by_track[sources.names[sources.track[line.source]]].append(line)
        self._tracks = {name: Chained(lines) for name, lines in by_track.items()}
        for name, track in self._tracks.items():
            if track.repeats:
                text = tr(
                    "chainages repeat on these tracks, so a stretch is laid and priced wherever "
                    "its chainages occur. Give each feature its chain0."
                )
                log.warn(text, given.tracks.title, name)
        spans = read_treatments(given.treatment, log)
        features = track_records(given.tracks, log) if spans else ()
        self._features = [features[row] for row in sources.rows] if spans else []
        self._existing = [self._kept(span) for span in spans]
        self._laid: dict[Any, list[Graded]] = {}
        self._needs: dict[Any, list[Need]] = {}

    def lay(self, needs: Sequence[Need]) -> None:
        self._needs = {name: [] for name in self._tracks}
        for need in needs:
            self._needs[need.track].append(need)
        for name, own in self._needs.items():
            self._laid[name] = [
                stretch
                for line in self._tracks[name].unbroken
                for stretch in lay_out(
                    (n.wanted for n in own if _meet(n.wanted, line)),
                    line,
                    self._layout,
                    self._grades.costs,
                )
            ]

    def grade_at(self, track: Any, chainage: float) -> str | None:
        here = Graded(chainage, chainage)
        grades = [s.grade for s in self._laid.get(track, ()) if _meet(s, here)]
        return GRADES[max(grades)] if grades else None

    def as_treatment(self) -> Table:
        """What `result` will be, when it is read as TREATMENT."""
        rows = [[row.get(f) for f in vibration.TREATMENT_FIELDS] for row, _ in self._rows()]
        return Table("", [f.name for f in vibration.TREATMENT_FIELDS], rows, range(len(rows)))

    def result(self) -> Result:
        rows = self._rows()
        columns = columns_of([row for row, _ in rows], fields.STRETCH_FIELDS)
        shapes = objects(shape for _, shape in rows)
        return Result("track_design", columns, self._origin, shapes=shapes, legend=BY_GRADE)

    def _rows(self) -> list[tuple[Row, Any]]:
        new = [self._new(name, s) for name, laid in self._laid.items() for s in laid]
        return new + self._existing

    def _new(self, track: Any, stretch: Graded) -> tuple[Row, Any]:
        chained = self._tracks[track]
        shape = shapely.MultiLineString(chained.between(stretch.start, stretch.end))
        length = round(shape.length if chained.repeats else stretch.length, 3)
        served = [need for need in self._needs[track] if self._serves(stretch, need.wanted)]
        row = {
            tracks.TRACK: track,
            tracks.GRADE: GRADES[stretch.grade],
            tracks.CHAIN_FROM: stretch.start,
            tracks.CHAIN_TO: stretch.end,
            vibration.LENGTH: length,
            tracks.REDUCTION: self._grades.reductions[stretch.grade],
            fields.COST: length * self._grades.costs[stretch.grade],
            fields.SERVES: ", ".join(dict.fromkeys(str(need.building) for need in served)) or None,
            fields.WORST_BEFORE: max(
                (need.exceedance for need in served if need.exceedance == need.exceedance),
                default=None,
            ),
            outputs.FLAGS: "short" if self._layout.is_short(stretch) else "",
        }
        return row, shape

    def _serves(self, stretch: Graded, wanted: Graded) -> bool:
        """It lies beside the building, or is there for the building's margin."""
        margin = self._layout.extension if wanted.grade >= stretch.grade else 0.0
        return _meet(stretch, Graded(wanted.start - margin, wanted.end + margin))

    def _kept(self, span: Span[float]) -> tuple[Row, Any]:
        lines = [line for line in self._lines if span.is_on(self._features[line.source])]
        shape = shapely.MultiLineString(Chained(lines).between(span.start, span.end))
        row = {
            tracks.TRACK: span.track,
            tracks.GRADE: span.record[tracks.GRADE],
            tracks.CHAIN_FROM: span.start,
            tracks.CHAIN_TO: span.end,
            vibration.LENGTH: round(shape.length, 3),
            tracks.REDUCTION: span.value,
            fields.COST: 0.0,
            inputs.SCENARIO: span.record[inputs.SCENARIO],
            outputs.FLAGS: "existing",
        }
        return row, None if shape.is_empty else shape


def _meet(first: Graded, second: Graded) -> bool:
    """Whether two ranges overlap or touch, to the millimetre that chainages are kept to."""
    return first.start <= second.end + 1e-3 and second.start <= first.end + 1e-3
