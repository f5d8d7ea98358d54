"""Whatever is needed, the stretches cover it, do not overlap and can be built."""

from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.geometry.route.graded_ranges import Graded, LayoutRules, lay_out

LINE = Graded(0, 1500)
need = st.builds(
    lambda start, length, grade: Graded(start, min(start + length, LINE.end), grade),
    st.floats(0, 1499),
    st.floats(1, 200),
    st.integers(0, 2),
)


@settings(max_examples=500, derandomize=True, deadline=None)
@given(st.lists(need, max_size=12), st.booleans())
def test_stretches_cover_the_needs_and_can_be_built(needs, whole):
    laid = lay_out(needs, LINE, LayoutRules(whole=whole), (0.13, 0.6, 1.0))
    assert all(first.end <= second.start for first, second in zip(laid, laid[1:]))
    assert all(s.length > 119.99 and s.start >= 0 and s.end <= 1500 for s in laid)
    for start, end, grade in needs:
        low, high = max(start - 20, 0), min(end + 20, 1500)
        good = (min(s.end, high) - max(s.start, low) for s in laid if s.grade >= grade)
        assert sum(max(part, 0) for part in good) > high - low - 0.01
