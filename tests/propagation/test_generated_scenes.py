"""The engine against itself, on scenes with decks, ramps, tunnels, hills and slabs.

``EIA_EXAMPLES=20`` runs twenty times as many scenes.
"""

import os
from dataclasses import replace

import numpy as np
import pytest
import shapely
from generated_scenes import FEATURES, TRAFFIC, Scene, scene
from hypothesis import Phase, example, given, settings
from hypothesis import strategies as st
from shapely.ops import substring

from eia_plugin.propagation import batches

seeds = st.integers(0, 100_000)
features = st.tuples(*[st.sampled_from([name, None]) for name in FEATURES])
lines = st.sampled_from(["road", "road", "track"])


def examples(count):
    more = int(os.environ.get("EIA_EXAMPLES", 1))
    # A smaller seed is no simpler scene, so nothing is shrunk.
    phases = Phase.explicit, Phase.generate
    return settings(
        max_examples=count * more, phases=phases, derandomize=True, database=None, deadline=None
    )


@examples(12)
@given(seeds, features, lines | st.just("plant"))
@example(1, FEATURES, "road")
def test_standard_is_near_exact(seed, features, kind):
    made = scene(seed, features)
    places = made.places(np.random.default_rng(seed), 20, clear=15)
    error = np.abs(made.levels(places, kind) - made.levels(places, kind, accuracy="exact"))
    usual, most = (0.5, 1.5) if made.buildings else (0.1, 0.3)
    assert np.quantile(error, 0.95, method="lower") <= usual
    assert error.max() <= most


@examples(14)
@given(seeds, features, lines | st.sampled_from(["plant", "bands"]), st.sampled_from([2000, 150]))
@example(1, FEATURES, "road", 2000)
def test_a_receptor_hears_the_same_alone_and_in_any_batch(seed, features, kind, radius):
    made, random = scene(seed, features), np.random.default_rng(seed)
    places = made.places(random, 24)
    # Some positions have a storey above and one below, which a receptor alone has not.
    places = np.vstack([places, *(places[:6] * (1, 1, 0) + (0, 0, z) for z in (0.5, 55))])

    def heard(rows, **more):
        return made.levels(places[rows], kind, radius=radius, **more)

    together, order = heard(slice(None)), random.permutation(len(places))
    for rows in ([0], [7], [25], [32]):
        assert heard(rows) == pytest.approx(together[rows], abs=1e-3, nan_ok=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(batches, "_BATCH_ELEMENTS", int(random.choice([1, 30_000])))
        assert heard(order, threads=3) == pytest.approx(together[order], abs=1e-3, nan_ok=True)


@pytest.mark.parametrize("kind", ["road", "plant", "bands"])
@pytest.mark.parametrize("seed", [1, 2])
def test_the_path_difference_of_a_storey_does_not_depend_on_those_below(seed, kind):
    made = scene(seed, ("hills", "slabs", "wall"))
    upper = made.places(np.random.default_rng(seed), 25, heights=(7.2, 28.2))
    both = np.vstack([upper, upper * (1, 1, 0) + (0, 0, 0.5)])
    alone, together = (made.results(places, kind)["delta"][:25] for places in (upper, both))
    assert np.isfinite(alone).any()
    assert together == pytest.approx(alone, abs=1e-3, nan_ok=True)


def walk(made, seed, steps, **where):
    """Places 0.25 m apart on a straight line."""
    random = np.random.default_rng(seed)
    turn, start = random.uniform(0, 2 * np.pi), made.places(random, 1, **where)
    return start + 0.25 * np.arange(steps)[:, None] * (np.cos(turn), np.sin(turn), 0)


@examples(8)
@given(seeds, features, lines)
def test_the_shortcuts_make_no_jump_of_their_own(seed, features, kind):
    made = scene(seed, features)
    places = walk(made, seed, 24)
    error = made.levels(places, kind) - made.levels(places, kind, accuracy="exact")
    assert np.nanmax(np.abs(np.diff(error)), initial=0) <= (1.0 if made.buildings else 0.3)


@examples(8)
@given(seeds, features, lines)
def test_no_level_jumps_away_from_the_edges_of_shadows(seed, features, kind):
    """At ear height, the edges of shadows lie at the structures, at walls and on the hills.

    One reflection that passes over its wall's top can still make a step of about 1 dB.
    """
    made = replace(scene(seed, features), ground=None)
    places = walk(made, seed, 300, heights=[1.2], clear=45)
    points = shapely.points(places[:, :2])
    away = np.ones(len(places), dtype=bool)
    # A wall within 2 m of a receptor does not reflect to it.
    for layer, metres in ((made.roads, 45), (made.barriers, 1), (made.buildings, 2.3)):
        away &= ~(shapely.distance(shapely.union_all([s for s, _ in layer]), points) < metres)
    steps = np.abs(np.diff(made.levels(places, kind)))
    for at in np.flatnonzero((steps > 1.2) & away[:-1] & away[1:]):
        # A gap between two slabs makes a steep slope, which a closer look tells from a jump.
        closer = np.linspace(places[at], places[at + 1], 26)
        assert np.abs(np.diff(made.levels(closer, kind))).max() <= 1.2


@examples(6)
@given(st.floats(170, 220), st.floats(0, 360), lines | st.sampled_from(["plant", "bands"]))
def test_no_level_jumps_as_a_tall_block_comes_into_range(far, turn, kind):
    """Behind a long slab, most of the sound comes off the block."""
    slab, block = shapely.box(-400, 30, 400, 42), shapely.box(-400, far, 400, far + 15)
    road = shapely.LineString([(-800, 0), (800, 0)]), TRAFFIC
    made = Scene([road], [(slab, {"height": 9.0}), (block, {"height": 150.0})], turn=turn)
    levels = made.levels([(0, far - away, 1.2) for away in np.arange(70, 126, 0.25)], kind)
    assert np.abs(np.diff(levels)).max() < 1


@examples(10)
@given(seeds, st.sampled_from([(), ("wall",), ("tunnel",)]), lines)
@example(8, (), "road")
def test_reversing_turning_or_redrawing_a_winding_road_over_hills_changes_nothing(seed, more, kind):
    made, random = scene(seed, ("hills", *more)), np.random.default_rng(seed)
    places = made.places(random, 40, clear=25)
    before, angle = made.levels(places, kind), random.uniform(0, 360)
    dense = replace(made, roads=[(s.segmentize(random.uniform(2, 9)), v) for s, v in made.roads])
    assert made.reversed().levels(places, kind) == pytest.approx(before, abs=0.1)
    assert dense.levels(places, kind) == pytest.approx(before, abs=0.1)
    # A turned grid has other nodes, so its ground differs by centimetres. That tells only at the
    # edge of a shadow, where a hand's breadth of height does too.
    low, high = (made.levels(np.add(places, (0, 0, rise)), kind) for rise in (-0.1, 0.1))
    steady = np.abs(high - low) < 0.25
    assert steady.mean() > 0.5
    cuts = np.sort([0, 1, *random.random(5)])
    parts = [(substring(s, a, b, True), v) for s, v in made.roads for a, b in zip(cuts, cuts[1:])]
    for other in (replace(made, turn=angle), replace(made, roads=parts)):
        assert other.levels(places, kind)[steady] == pytest.approx(before[steady], abs=0.1)
