"""The fuzzer runs outside these tests. They keep its targets in working order."""

import pytest

from scripts.fuzz import TARGETS, target_named


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_reads_its_own_seeds(name):
    target = target_named(name)
    seeds = list(target.seeds())
    assert seeds
    for seed in seeds:
        target.read(seed)
