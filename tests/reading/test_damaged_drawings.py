"""Whatever is done to a drawing's values, it is read or refused."""

from contextlib import suppress

from fuzzing import drawing
from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.schema.log import InputError

CHANGES = st.lists(st.tuples(st.integers(0, 200), st.sampled_from(drawing.ODD)), max_size=5)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.integers(0, 2), CHANGES)
def test_only_refusals_are_raised(number, changes):
    with suppress(InputError):
        drawing.read(drawing.changed(number, changes))
