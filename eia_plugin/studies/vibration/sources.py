"""Tracks as sources of vibration: every term that does not depend on the building."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.route.alignment import Alignment
from ...geometry.scene import Form, SourceLine
from ...geometry.terrain import Terrain
from ...methods import rail_vibration as method
from ...methods.rail_vibration import Decay
from ...reading.by_form import check_source_levels
from ...reading.lines import line_profile, source_lines
from ...reading.tracks import Track, read_tracks
from ...schema.field import Field
from ...schema.fields import inputs, tracks
from ...schema.fields import vibration as fields
from ...schema.log import Log
from ...schema.records import Record, Table
from ...schema.result import objects
from ...schema.text import later, tr
from .spans import Span, covered, read_soil, read_treatments, reduction_of

#: A track this deep that is not called a tunnel probably is one.
_DEEP_CUTTING = 6.0


@dataclass(frozen=True)
class TrackInput:
    tracks: Table
    traffic: Table | None = None
    soil: Table | None = None
    treatment: Table | None = None
    z_means: str = "ignore"
    terrain: Terrain = field(default_factory=Terrain)
    #: Fields of `Decay` that replace the soil's.
    overrides: Mapping[str, float] = field(default_factory=dict)
    viaduct_constant: float = 0.0


@dataclass(frozen=True)
class Emitted:
    """What holds at some places along the tracks."""

    #: Inputs that a result repeats, and the terms that add up to the level before CD, CB and CTD.
    facts: Mapping[Field, NDArray[Any]]
    terms: Mapping[Field, Floats]
    #: (period, place); NaN where no trains run.
    density: Floats
    buried: Bools
    decay: Decay
    flags: Mapping[str, Bools]

    @property
    def level(self) -> Floats:
        """(period, place): VLzmax without CD and CB."""
        return np.asarray(sum(self.terms.values()) + self.density)


class VibrationSources:
    """The tracks of one scenario."""

    def __init__(
        self,
        stretches: Sequence[Track],
        alignment: Alignment,
        soils: Sequence[Span[Floats]],
        treatments: Sequence[Span[float]],
        given: TrackInput,
    ) -> None:
        self.alignment, self._given, self._soils = alignment, given, soils
        self._records = records = [stretch.record for stretch in stretches]
        numbers: dict[Any, int] = {}
        #: For each stretch: its index among the tracks' `names`, its input row, and its 4a strip.
        self.track = np.array([numbers.setdefault(s.name, len(numbers)) for s in stretches])
        self.names = objects(numbers)
        self.rows = np.array([record.row for record in records])
        self.trunk = np.array([stretch.trunk for stretch in stretches])

        def each(value: Callable[[Track], Any]) -> Floats:
            return np.array([value(stretch) for stretch in stretches], dtype=float)

        speed, radius = each(lambda s: s.speed), each(lambda s: s.radius)
        spacing = each(lambda s: s.spacing)
        reference = each(lambda s: s.record[tracks.VLZ0_SPEED])
        jointed = each(lambda s: s.record[tracks.JOINTED])
        self._facts = {tracks.SPEED: speed, tracks.RADIUS: radius, tracks.SPACING: spacing}
        self._facts |= {tracks.VLZ0_SPEED: reference, tracks.JOINTED: jointed}
        self._trains, hours = each(lambda s: s.trains).T, each(lambda s: s.hours).T
        running = self._trains > 0
        pairs = np.where(running, self._trains, 0) / np.where(running, hours, 1)
        self._density = np.where(running, method.density_correction(pairs, spacing), np.nan)

        reduction = each(lambda s: reduction_of(s.record))
        for span, treated in zip(treatments, covered(treatments, stretches)):
            reduction[treated] = np.maximum(reduction[treated], span.value)
        self._terms = {
            tracks.VLZ0: each(lambda s: s.record[tracks.VLZ0]),
            fields.C_V: method.ratio_correction(speed, reference),
            fields.C_W: each(lambda s: _weight_correction(s.record)),
            fields.C_R: method.rail_correction(speed, radius, jointed > 0),
            fields.C_T: each(lambda s: _tunnel_correction(s.record)),
            tracks.C_EXTRA: each(lambda s: _extra_correction(s.record)),
            fields.C_TRACK: 0.0 - reduction,
        }
        self._shear_speed = each(lambda s: s.record[tracks.SOIL_VS])
        self._soil = np.full(len(stretches), -1)
        for number, over in enumerate(covered(soils, stretches)):
            self._soil[over] = number
        self._form_words = objects(self.alignment.form_words(np.arange(len(self.alignment.source))))
        self._check_forms()
        check_source_levels(records)

    def _check_forms(self) -> None:
        segments, source = self.alignment.segments, self.alignment.source
        lowest = np.full(self.rows.max() + 1, np.inf)
        np.minimum.at(lowest, self.rows[source], segments.elev.min(axis=1))
        needs_soil = len(self._given.overrides) < 4
        for number in np.unique(source[segments.form == Form.TUNNEL]):
            record = self._records[number]
            if lowest[record.row] >= 0:
                cure = tr("A tunnel needs the depth of its rail head, as a negative value.")
                raise record.error(inputs.ELEV, cure)
            if needs_soil and self._soil[number] < 0:
                record.require(tracks.SOIL_VS, tr("A tunnel needs it, or soil layers in SOIL."))
        deep = (segments.form == Form.CUTTING) & (segments.elev.min(axis=1) < -_DEEP_CUTTING)
        for record in (self._records[number] for number in np.unique(source[deep])):
            if inputs.FORM not in record:
                record.warn(
                    tr("deep tracks with no form count as open cuttings. Are they tunnels?")
                )
        if (segments.form == Form.VIADUCT).any():
            self._records[0].log.rely_on(later("The constant of a viaduct's vibration decay"))

    def at(self, segment: Ints, depth: Floats) -> Emitted:
        """For places on these segments of the alignment, where the rail head is this deep."""
        stretch, form = self.alignment.source[segment], self.alignment.segments.form[segment]
        buried = form == Form.TUNNEL
        shear_speed = np.where(buried, self._shear_speeds(stretch, depth, buried), np.nan)
        overrides = {n: np.full(len(form), value) for n, value in self._given.overrides.items()}
        soil = replace(method.soil_decay(np.nan_to_num(shear_speed)), **overrides)
        viaduct = (*method.ON_VIADUCT, self._given.viaduct_constant)
        a, b, c = (
            np.select([buried, form == Form.VIADUCT], [below, above], level)
            for below, above, level in zip((soil.a, soil.b, soil.c), viaduct, method.AT_GRADE)
        )
        facts = {f: values[stretch] for f, values in self._facts.items()}
        day, night = self._trains[:, stretch]
        return Emitted(
            facts={inputs.FORM: self._form_words[segment], **facts, tracks.SOIL_VS: shear_speed},
            terms={f: values[stretch] for f, values in self._terms.items()},
            density=self._density[:, stretch],
            buried=buried,
            decay=Decay(soil.beta, a, b, c),
            flags={
                "no_night": np.isnan(night),
                "silent_day": day == 0,
                "silent_night": night == 0,
                "shallow": buried & method.is_shallow(depth, soil),
                "cutting": form == Form.CUTTING,
            },
        )

    def _shear_speeds(self, stretch: Ints, depth: Floats, buried: Bools) -> Floats:
        speeds, soil = self._shear_speed[stretch], self._soil[stretch]
        for number in np.unique(soil[buried & (soil >= 0)]):
            span, here = self._soils[number], buried & (soil == number)
            thickness, speed = span.value
            speeds[here] = method.layered_shear_speed(thickness, speed, depth[here])
            if depth[here].max() > thickness.sum() + 0.01:
                span.record.warn(tr("where the layers end above the rail, the last is continued."))
        return speeds


def read_vibration_sources(given: TrackInput, log: Log) -> dict[str, VibrationSources]:
    """By scenario."""
    soils, treatments = read_soil(given.soil, log), read_treatments(given.treatment, log)
    spans: list[Span[Any]] = [*soils, *treatments]
    ends = np.array([(span.start, span.end) for span in spans]).reshape(-1, 2)

    def cuts(feature: Record, line: SourceLine) -> Floats:
        along = ends - line.chain0
        inside = np.flatnonzero(((along > 0) & (along < line.stations[-1])).any(axis=1))
        return np.ravel([along[n] for n in inside if spans[n].is_on(feature)])

    needed = tracks.VLZ0, tracks.VLZ0_SPEED
    scenarios = read_tracks(given.tracks, given.traffic, log, needed, given.z_means, cuts)
    for span in treatments:
        if span.record[inputs.SCENARIO] not in (None, *scenarios):
            span.record.warn(tr("rows of a scenario that this run does not have are not used."))
    alignments: dict[Hashable, Alignment] = {}
    sources = {}
    for name, stretches in scenarios.items():
        records = [stretch.record for stretch in stretches]
        profiles = tuple(line_profile(r, r[inputs.WIDTH] or 0.0, given.z_means) for r in records)
        shape = profiles, tuple(record[inputs.CHAIN0] for record in records)
        if shape not in alignments:
            lines = source_lines(records, profiles, given.z_means)
            alignments[shape] = Alignment(lines, given.terrain)
        own = [span for span in treatments if span.record[inputs.SCENARIO] in (None, name)]
        sources[name] = VibrationSources(stretches, alignments[shape], soils, own, given)
    return sources


def _weight_correction(record: Record) -> float:
    total = 0.0
    for own, measured in ((tracks.AXLE, tracks.AXLE0), (tracks.UNSPRUNG, tracks.UNSPRUNG0)):
        if own in record or measured in record:
            cure = tr("Give both {own} and {measured}, or neither.")
            cure = cure.format(own=own.name, measured=measured.name)
            ratio = record.require(own, cure), record.require(measured, cure)
            total += float(method.ratio_correction(*ratio))
    return total


def _tunnel_correction(record: Record) -> float:
    if record[inputs.FORM] != "tunnel":
        return 0.0
    return method.TUNNEL_CORRECTIONS[record[tracks.TUNNEL]]


def _extra_correction(record: Record) -> float:
    if record.values.get(tracks.TURNOUT) and tracks.C_EXTRA not in record:
        record.warn(tr("turnouts add no vibration unless c_extra gives their 0 to 10 dB."))
    return float(record[tracks.C_EXTRA])
