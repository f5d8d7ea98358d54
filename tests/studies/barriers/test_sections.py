"""Dividing a route into sections."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from eia_plugin.studies.barriers.sections import route_sections


@given(st.lists(st.floats(0, 30_000), min_size=1, max_size=60), st.floats(0, 6.3))
def test_each_receptor_is_in_one_short_section_with_no_wide_gap(along, turn):
    along = np.array(along)
    sections = route_sections(along[:, None] * (np.cos(turn), np.sin(turn)) + 500_000)
    assert sorted(np.concatenate(sections)) == list(range(len(along)))
    for rows in sections:
        assert np.ptp(along[rows]) <= 3500.01
        assert np.diff(np.sort(along[rows])).max(initial=0) < 1000.01


def test_a_village_is_not_cut_through():
    villages = [np.linspace(start, start + 300, 20) for start in range(0, 9000, 700)]
    along = np.concatenate(villages)
    for rows in route_sections(np.column_stack([along, 0 * along])):
        assert set(np.bincount(rows // 20)) <= {0, 20}
