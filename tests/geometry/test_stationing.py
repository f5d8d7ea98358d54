"""Chainage with equations."""

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from eia_plugin.geometry.route.stationing import Stationing
from eia_plugin.schema.parsing.stakes import equation_in, range_in
from eia_plugin.schema.parsing.values import prefix_of, write_chainage

#: The length of each part, and the jump at its end.
PARTS = st.lists(st.tuples(st.integers(60, 3000), st.integers(-50, 500)), max_size=5)


@given(PARTS, st.floats(0, 1))
def test_a_walk_along_the_route_has_the_same_chainages(parts, share):
    chainage, walked, equations, stakes = 5000.0, 5000.0, [], []
    for length, jump in [*parts, (100, 0)]:
        step = 0.5 + share * (length - 1)
        stakes.append((walked + step, chainage + step))
        equations.append((chainage + length, chainage + length + jump))
        chainage, walked = chainage + length + jump, walked + length
    stationing = Stationing(equations[:-1])
    assert stationing.disordered is None
    for along, written in stakes:
        assert stationing.chainage(along) == approx(written)
        assert any(abs(place - along) < 1e-6 for place in stationing.places(written))
        assert [stationing.chainage(p) for p in stationing.places(written + 0.123)][-1:] in (
            [],
            [approx(written + 0.123)],
        )


def test_a_short_chain_skips_and_a_long_one_repeats():
    stationing = Stationing([(320, 300), (900, 1000)])
    assert [stationing.places(at) for at in (310, 950, 1100)] == [[310, 330], [], [1020]]


@given(
    st.integers(0, 10**6),
    st.integers(0, 10**6),
    st.sampled_from(["K", "YDK", "AK"]),
    st.sampled_from("～~-至"),
)
def test_written_ranges_and_equations_are_read_back(first, second, prefix, dash):
    ends = write_chainage(first, prefix), write_chainage(second, prefix)
    assert range_in(f"甲（{dash.join(ends)}）") == equation_in("=".join(ends)) == (first, second)
    assert prefix_of(range_in(dash.join(ends))[1]) == prefix
