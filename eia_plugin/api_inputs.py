"""The inputs of `api`: the studies' own classes, with each value checked as it is given.

The tools check their parameters instead, and the studies may set what a script may not.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

from .geometry.scene import Site
from .geometry.terrain import Grid, Terrain
from .methods.limits import NOISE_LIMITS, ZONES
from .methods.rail_vibration import Decay
from .methods.road_emission import EMISSION_SETS
from .methods.road_methods import ROAD_METHODS
from .methods.vibration_limits import VIBRATION_LIMITS
from .propagation import settings
from .propagation.bands import BandMethod
from .reading import receptors, roads, site
from .schema.arguments import Rule, check, check_fields, instance, mapping, number, pair, word
from .schema.log import InputError, Log
from .schema.text import tr
from .studies import zoning
from .studies.noise import plant_sources, rail_sources, road_sources, study
from .studies.noise.baseline import CALIBRATIONS
from .studies.noise.sources import Sources
from .studies.vibration import rail, sources, targets

_LENGTH = number(0)
_CORRIDOR = Rule(lambda v: v == math.inf or number(1).holds(v), number(1).wanted)
_LIMITS = mapping(ZONES, pair(number(1, 140)), complete=True)
_Z_MEANS = word(("ignore", "height", "altitude"))


def _check_altitudes(z_means: str, terrain: Terrain) -> None:
    if z_means == "altitude" and not isinstance(terrain, Grid):
        raise InputError(
            tr("Z_MEANS=altitude needs DEM, to tell how far the line is from the ground.")
        )


@dataclass(frozen=True)
class Propagation(settings.Propagation):
    def __post_init__(self) -> None:
        super().__post_init__()
        # Every kind of source has its own. Any other field that a method sets is refused when it does.
        self.refuse_changed(["frequency"])


@dataclass(frozen=True)
class Placement(receptors.Placement):
    def __post_init__(self) -> None:
        check_fields(
            self, spacing=number(0.01), corridor=_CORRIDOR, off_facade=_LENGTH, above_floor=_LENGTH
        )


@dataclass(frozen=True)
class Surroundings(site.Surroundings):
    def __post_init__(self) -> None:
        check_fields(self, terrain=instance(Terrain), side_slope=_LENGTH)


@dataclass(frozen=True)
class ZoneRules(zoning.ZoneRules):
    def __post_init__(self) -> None:
        check_fields(self, default=word(ZONES), strips=mapping(ZONES, _LENGTH), limits=_LIMITS)


@dataclass(frozen=True)
class NoiseJob(study.NoiseJob):
    def __post_init__(self) -> None:
        check_fields(
            self,
            surroundings=instance(site.Surroundings),
            propagation=instance(settings.Propagation),
            placement=instance(receptors.Placement),
            zoning=instance(zoning.ZoneRules),
            listed=number(0, whole=True),
            listed_at=number(0, whole=True).or_none(),
            calibrate=word(CALIBRATIONS),
        )


@dataclass(frozen=True)
class RoadRules(roads.RoadRules):
    def __post_init__(self) -> None:
        check_fields(
            self,
            method_name=word(ROAD_METHODS),
            emission_set=word(("auto", *EMISSION_SETS)),
            low_noise=number(most=0),
            law=word(("auto", "10lg", "15lg", "project", "period")),
        )
        super().__post_init__()


@dataclass(frozen=True)
class RoadInput(road_sources.RoadInput):
    def __post_init__(self) -> None:
        check_fields(
            self,
            rules=instance(roads.RoadRules),
            source_height=_LENGTH,
            z_means=_Z_MEANS,
            street=word(settings.STREETS),
        )

    def __call__(self, site: Site, settings: settings.Propagation, log: Log) -> Sources:
        _check_altitudes(self.z_means, site.terrain)
        return super().__call__(site, settings, log)


@dataclass(frozen=True)
class RailInput(rail_sources.RailInput):
    def __post_init__(self) -> None:
        check_fields(
            self,
            divergence=word(("auto", "monopole", "dipole")),
            directivity=word(("auto", "open", "parapet")),
            speed_factor=number(0).or_none(),
            frequency=number(20, 20000),
            z_means=_Z_MEANS,
        )

    def __call__(self, site: Site, settings: settings.Propagation, log: Log) -> Sources:
        _check_altitudes(self.z_means, site.terrain)
        return super().__call__(site, settings, log)


@dataclass(frozen=True)
class PlantInput(plant_sources.PlantInput):
    def __post_init__(self) -> None:
        check_fields(
            self,
            catalogue=word(("hj2034", "jtg")),
            end=word(("middle", "low", "high")),
            bands=instance(BandMethod).or_none(),
        )
        if self.bands:
            check_fields(self.bands, ground=word(("general", "simple")), factor=number(0, 1))
            check("BandMethod.alpha.shape", getattr(self.bands.alpha, "shape", None), _EIGHT)


_EIGHT = Rule(lambda shape: bool(shape == (8,)), "(8,)")


@dataclass(frozen=True)
class TrackInput(sources.TrackInput):
    def __post_init__(self) -> None:
        overrides = mapping([field.name for field in fields(Decay)], number())
        check_fields(self, z_means=_Z_MEANS, terrain=instance(Terrain), overrides=overrides)
        _check_altitudes(self.z_means, self.terrain)


@dataclass(frozen=True)
class TargetInput(targets.TargetInput):
    def __post_init__(self) -> None:
        check_fields(self, zoning=instance(zoning.ZoneRules), corridor=_CORRIDOR)
        # `ZoneRules` that name no limits have those of noise, which are not meant here.
        if self.zoning.limits is NOISE_LIMITS:
            object.__setattr__(self, "zoning", replace(self.zoning, limits=VIBRATION_LIMITS))


@dataclass(frozen=True)
class SecondaryInput(rail.SecondaryInput):
    def __post_init__(self) -> None:
        check_fields(self, offset=number(most=0).or_none(), limits=_LIMITS)
