"""The classes of the API refuse what they would misread or ignore."""

import dataclasses

import numpy as np
import pytest
import shapely
from by_hand import road_level

from eia_plugin import api
from eia_plugin.propagation import settings

LINE = shapely.LineString([(-1000, 0), (1000, 0)])
ROADS = api.layer("roads", [(LINE, {"qs_day": 1200, "vs_day": 80})])
POINT = api.layer("points", [(shapely.Point(0, 40), {})])
SITE = api.Surroundings(receptors=POINT)
#: What each class needs first.
FIRST = {
    **dict.fromkeys((api.RoadInput, api.RailInput, api.PlantInput, api.TrackInput), (ROADS,)),
    api.NoiseJob: (SITE,),
}
REFUSED = {
    api.Propagation: {
        "screening": "Geometry", "frequency": 125, "street": "Reflecting",
        "accuracy": "Exact", "alpha": -1, "radius": float("nan"),
        "reflections": "no", "reflect_range": -5, "threads": 1.5,
    },
    api.Placement: {"spacing": 0, "corridor": -200, "above_floor": "1.2"},
    api.Surroundings: {"soft_ground": "hard", "terrain": np.zeros((3, 3)), "buildings": []},
    api.ZoneRules: {"default": 2, "strips": {2: 30}, "limits": {"2": (60, 50)}},
    api.NoiseJob: {"listed": -1, "propagation": {"radius": 250}, "calibrate": "Both"},
    api.RoadRules: {"method_name": "HJ1358", "law": "15", "low_noise": 3, "emission_set": "hi"},
    api.RoadInput: {"z_means": "Height", "street": True, "facing_barriers": "no"},
    api.RailInput: {"divergence": "Dipole", "directivity": "wall", "frequency": 0},
    api.PlantInput: {"catalogue": "HJ2034", "end": "max", "spread": "worst", "bands": True},
    api.TrackInput: {"z_means": "altitude", "overrides": {"Beta": 0.3}},
    api.TargetInput: {"corridor": 0},
    api.SecondaryInput: {"offset": 18.6},
}  # fmt: skip


@pytest.mark.parametrize(("kind", "name"), [(k, n) for k, own in REFUSED.items() for n in own])
def test_a_value_that_would_be_misread_is_refused_by_name(kind, name):
    with pytest.raises(api.InputError, match=f"(?i){name}"):
        kind(*FIRST.get(kind, ()), **{name: REFUSED[kind][name]})


def level(sources, propagation):
    job = api.NoiseJob(SITE, propagation)
    return api.columns(api.assess_noise(sources, job, api.Log()).points)["ld"]


def test_the_studies_still_set_what_their_method_decides():
    given = api.Propagation(radius=np.int64(3000), reflections=0, accuracy="exact")
    roads = api.RoadInput(ROADS, rules=api.RoadRules("jtg"), facing_barriers=True)
    found = level(roads, dataclasses.replace(given, threads=1))
    assert found == pytest.approx([road_level("jtg")], abs=0.05)


def test_what_only_the_study_can_tell_is_refused_there():
    for name, value in {"frequency": 125, "street": "reflecting", "facing_barriers": True}.items():
        with pytest.raises(api.InputError, match=name):
            level(api.RoadInput(ROADS), settings.Propagation(**{name: value}))
    with pytest.raises(api.InputError, match="altitude"):
        level(api.RoadInput(ROADS, z_means="altitude"), api.Propagation())


def test_a_shape_must_be_a_shape():
    with pytest.raises(api.InputError, match="roads"):
        api.layer("roads", [(LINE.wkt, {})])


def test_zone_rules_for_vibration_keep_the_limits_of_vibration():
    assert api.TargetInput(zoning=api.ZoneRules("1")).zoning.limits["1"] == (70, 67)
