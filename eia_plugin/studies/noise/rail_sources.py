"""Tracks as sources of airborne noise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints, single
from ...geometry.scene import Form, Profile, Site
from ...methods import rail_noise
from ...methods.decibels import level
from ...methods.road_traffic import DAY_HOURS
from ...propagation.emission import Emission
from ...propagation.lines import LineModel
from ...propagation.settings import Propagation
from ...reading.lines import line_profile, source_lines
from ...reading.tracks import Track, read_tracks
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields import rail_noise as results
from ...schema.fields import tracks as fields
from ...schema.known import TRACK
from ...schema.log import Log
from ...schema.records import Record, Table
from ...schema.result import objects
from ...schema.text import later, tr
from ..scenario_matching import alike
from .sources import SourceGroup, Sources, corridor_shapes, project_sources

_TRAIN_FACTS = (fields.LP0_SPEED, fields.TRAIN_LEN, fields.LP0_DIST)
_SOURCE_FIELDS = (fields.LP0, fields.LP0_SPEED, fields.TRAIN_LEN)


@dataclass(frozen=True)
class RailInput:
    """A `sources.SourceMaker`."""

    tracks: Table
    traffic: Table | None = None
    #: ``auto`` follows each track's motor; else ``monopole`` or ``dipole``.
    divergence: str = "auto"
    #: ``auto`` follows the parapet; else ``open`` or ``parapet``.
    directivity: str = "auto"
    #: Of lg(v/v0); None follows the form.
    speed_factor: float | None = None
    frequency: float = rail_noise.FREQUENCY
    z_means: str = "ignore"

    def __call__(self, site: Site, settings: Propagation, log: Log) -> Sources:
        scenarios = read_tracks(
            self.tracks, self.traffic, log, (), self.z_means, climbs_over=site.terrain
        )
        log.rely_on(later("The directivity of trains, and which form goes with a parapet"))
        log.rely_on(later("Screening of trains at 1000 Hz"))
        settings = settings.for_method(frequency=self.frequency, trains=True)
        for tracks in scenarios.values():
            _check_nights([track for track in tracks if track.record[inputs.FORM] != "tunnel"])
        profiles = {name: tuple(map(self._profile, tracks)) for name, tracks in scenarios.items()}
        shapes = {
            name: (profiles[name], *((t.name, t.record[inputs.CHAIN0]) for t in tracks))
            for name, tracks in scenarios.items()
        }
        groups = []
        for names in alike(shapes):
            tracks = scenarios[names[0]]
            lines = source_lines(
                [track.record for track in tracks], profiles[names[0]], self.z_means
            )
            # A track's stretches are heard as one source.
            ids = list(dict.fromkeys(track.name for track in tracks))
            number = {name: index for index, name in enumerate(ids)}
            whole = [replace(line, source=number[tracks[line.source].name]) for line in lines]
            model = LineModel(site.heard_from("track"), whole, rail_noise.SOURCE_HEIGHT, settings)
            by_line = {name: [scenarios[name][line.source] for line in lines] for name in names}
            groups += [
                self._group(model, {name: by_line[name] for name in same}, ids)
                for same in alike({name: tuple(map(self._train, by_line[name])) for name in names})
            ]
        return Sources(groups, list(scenarios), kind="track")

    def _profile(self, track: Track) -> Profile:
        profile = line_profile(track.record, track.record[inputs.WIDTH] or 0.0, self.z_means)
        if profile.form is not Form.TUNNEL and profile.elev < 0 and not profile.width:
            track.record.warn(tr("with no width, a cutting has no rim to screen it."))
        return replace(profile, screens_itself=False)

    def _train(self, track: Track) -> tuple[float, ...]:
        """The columns of `_Trains`."""
        record, form = track.record, track.record[inputs.FORM]
        if form == "tunnel":
            return 0.0, 0.0, 0.0, 0.0, 100.0, 7.5, 0.0, 0.0, track.speed, 0.0
        for field in _SOURCE_FIELDS:
            record.require(field, tr("It is required, and has no default."))
        factor = self.speed_factor
        if factor is None and form == "viaduct":
            factor = rail_noise.VIADUCT_FACTOR
        elif factor is None:
            factor = rail_noise.GROUND_FACTOR
            record.log.rely_on(later("The speed correction 30 lg(v/v0) of trains on the ground"))
        if track.speed > rail_noise.FASTEST:
            record.warn(tr("speed is over 120 km/h, beyond the range of the speed correction."))
        jointed, turnout, length = (
            record[field] for field in (fields.JOINTED, fields.TURNOUT, fields.TRAIN_LEN)
        )
        parapet = (
            record[inputs.PARAPET] > 0
            if self.directivity == "auto"
            else self.directivity == "parapet"
        )
        return (
            record[fields.LP0],
            rail_noise.speed_correction(track.speed, record[fields.LP0_SPEED], factor),
            rail_noise.track_correction(
                track.radius, bool(jointed), bool(turnout), record[inputs.GRADIENT]
            ),
            float(level(rail_noise.passing_time(length, track.speed))),
            length,
            record[fields.LP0_DIST],
            float(parapet),
            float(self._divergence(record) == "dipole"),
            track.speed,
            factor,
        )

    def _divergence(self, record: Record) -> str:
        if self.divergence != "auto":
            return self.divergence
        record.log.rely_on(later("Which divergence goes with which motor"))
        if fields.MOTOR not in record:
            text = tr(
                "tracks with no motor spread as monopoles. The ordinary metro is rotary, which is "
                "up to 4 dB louder: give motor, or choose DIVERGENCE."
            )
            record.warn(text)
        return "dipole" if record[fields.MOTOR] == "rotary" else "monopole"

    def _group(
        self, model: LineModel, scenarios: Mapping[str, list[Track]], ids: Sequence[object]
    ) -> SourceGroup:
        """From each scenario's stretches, one for each line of the model."""
        source = np.array([line.source for line in model.alignment.lines])
        columns = single(
            np.array([self._train(track) for track in next(iter(scenarios.values()))])
        ).T
        # (scenario, period, line). The day is assessed over all its 16 hours.
        trains = np.array(
            [np.transpose([t.trains for t in tracks]) for tracks in scenarios.values()], dtype=float
        )
        hours = np.array(
            [
                np.transpose([(DAY_HOURS, t.hours[1] or 1.0) for t in tracks])
                for tracks in scenarios.values()
            ]
        )
        rate = np.nan_to_num(trains / hours / 3600)

        def most(values: Floats) -> Floats:
            found = np.zeros((*values.shape[:-1], len(ids)))
            np.fmax.at(found.T, source, values.T)
            return found

        def same(field: Field) -> Floats:
            """A value that all of a track's open stretches share; else NaN."""
            values = np.array(
                [
                    t.record[field] if t.record[inputs.FORM] != "tunnel" else None
                    for t in next(iter(scenarios.values()))
                ],
                dtype=float,
            )
            highest, lowest = most(values), 1 / np.maximum(most(1 / values), 1e-300)
            return np.broadcast_to(
                np.where(np.isclose(highest, lowest), highest, np.nan),
                (*trains.shape[:2], len(ids)),
            )

        # Stretches with fewer trains than their track's busiest emit less.
        shares = rate / np.maximum(most(rate)[..., source], 1e-300)
        patterns, law = np.unique(shares.reshape(-1, len(source)), axis=0, return_inverse=True)
        laws = [_Trains(single(10 * np.log10(np.maximum(p, 1e-20))), *columns) for p in patterns]
        law = np.broadcast_to(law.reshape(*rate.shape[:2], 1), (*rate.shape[:2], len(ids)))
        named = {track.name: track.record for track in next(iter(scenarios.values()))}
        own = project_sources(named.get(name, next(iter(named.values()))) for name in ids)
        return SourceGroup(
            model=model,
            emission=Emission(
                {results.RAIL_FLOW: level(most(rate))},
                laws,
                law,
                at_nearest=laws[0].passing_by,
                own=own,
            ),
            scenarios=list(scenarios),
            ids=objects(ids),
            shapes=corridor_shapes(model.alignment, own, model.alignment.open),
            known=~np.isnan(trains).all(axis=2),
            alignment=model.alignment,
            trunk=most(
                np.array([[t.trunk for t in tracks] for tracks in scenarios.values()], dtype=float)
            )
            > 0,
            facts={
                **dict(zip(results.RAIL_FACTS, (most(trains), most(hours)))),
                **{f: same(f) for f in _TRAIN_FACTS},
                outputs.SOURCE_KIND: np.full(law.shape, TRACK, dtype=object),
            },
            extras=results.RAIL_MEASURES,
            checks={
                "angle": _too_steep,
                "speed": lambda found: found[results.NEAREST_SPEED] > rail_noise.FASTEST,
            },
        )


def _check_nights(tracks: Sequence[Track]) -> None:
    unknown = [track for track in tracks if track.trains[1] is None]
    for track in unknown if len(unknown) < len(tracks) else ():
        track.record.warn(tr("tracks with no n_night are silent by night."))


def _too_steep(found: Mapping[Field, Floats]) -> Bools:
    elevation = found[results.ELEVATION]
    return (elevation < rail_noise.LOWEST_ANGLE) | (elevation > rail_noise.HIGHEST_ANGLE)


@dataclass(frozen=True)
class _Trains:
    """An `emission.Spreading`, with a value for each line. Corrections are in dB."""

    c_fewer: Floats
    source_level: Floats
    c_speed: Floats
    c_track: Floats
    c_passing: Floats
    length: Floats
    reference: Floats
    parapet: Floats
    dipole: Floats
    speed: Floats
    speed_factor: Floats

    def __call__(self, line: Ints, distance: Floats, rise: Floats) -> Mapping[Field, Floats]:
        length, horizontal = self.length[line], _horizontal(distance, rise)
        return {
            results.RAIL_EMISSION: self.source_level[line],
            results.C_SPEED: self.c_speed[line],
            results.C_TRACK: self.c_track[line],
            results.C_PASSING: (self.c_passing + self.c_fewer)[line]
            + rail_noise.tail_correction(horizontal, length),
            outputs.C_DIST: self._divergence(line, distance),
            results.C_DIRECT: single(
                rail_noise.directivity(_elevation(distance, rise), self.parapet[line] > 0)
            ),
        }

    def _divergence(self, line: Ints, distance: Floats) -> Floats:
        def law(name: str) -> Floats:
            return rail_noise.DIVERGENCES[name](distance, self.reference[line], self.length[line])

        if not self.dipole.any():
            return law("monopole")
        return np.where(self.dipole[line] > 0, law("dipole"), law("monopole"))

    def passing_by(
        self, line: Ints, distance: Floats, rise: Floats, loss: Floats
    ) -> Mapping[Field, Floats]:
        terms = [
            term
            for field, term in self(line, distance, rise).items()
            if field is not results.C_PASSING
        ]
        values = np.sum(terms, axis=0) - loss, _elevation(distance, rise), self.speed[line]
        laws = self.speed_factor[line], self.dipole[line], self.parapet[line]
        return dict(zip((*results.RAIL_MEASURES, *results.RAIL_LAWS), (*values, *laws)))


def _horizontal(distance: Floats, rise: Floats) -> Floats:
    return np.sqrt(np.maximum(distance * distance - rise * rise, 1))


def _elevation(distance: Floats, rise: Floats) -> Floats:
    return np.degrees(np.arctan2(rise, _horizontal(distance, rise)))
