"""Each pair of a tool's optional inputs and outputs runs: both given, either alone, and neither."""

import itertools
import random

import pytest
from full_jobs import EVERY_ID, FullJob
from harness import run

_LINES = "ROADS TRACKS SOURCES"
_PLACES = "BUILDINGS RECEPTORS"
#: Of each of these groups, a run needs one at least.
ONE_OF = {
    "roadnoise": [_PLACES],
    "railnoise": [_PLACES],
    "pointnoise": [f"{_PLACES} BOUNDARY"],
    "railvibration": [_PLACES],
    "designtrack": [_PLACES],
    "constructionvibration": [_PLACES],
    "designbarriers": ["ROADS TRACKS", _PLACES],
    "noisemap": [_LINES],
    "section": [_LINES],
    "receptors": ["BUILDINGS PARCELS"],
    "report": ["OUTPUT_XLSX OUTPUT_HTML OUTPUT_DOCX OUTPUT_MAPS OUTPUT_PROJECT"],
}
#: An input that is refused without another; and scenarios, whose sample is for roads.
NEEDS = {
    "noisemap": {"TRAFFIC": "ROADS"},
    "section": {"TRAFFIC": "ROADS", "SOURCES": "LINE"},
    "designbarriers": {"TRAFFIC": "ROADS"},
    "monitoring": {"BUILDINGS": "SITES", "RECEPTORS": "SITES"},
    **{model: {"MONITORING": "SITES"} for model in ("roadmodel", "metromodel")},
}


def is_allowed(tool, given):
    return (
        all(given & set(group.split()) for group in ONE_OF.get(tool, ()))
        and all(other in given for name, other in NEEDS.get(tool, {}).items() if name in given)
        and not {"DEM", "CONTOURS"} <= given
    )


def covering(names, allowed):
    """A few sets of the names, in which each allowed pair is present and absent in all four ways."""

    def pairs_in(given):
        return set(itertools.combinations([(name, name in given) for name in [*names, ""]], 2))

    draw = random.Random(1)
    drawn = {frozenset(n for n in names if draw.random() < 0.5) for _ in range(1500)}
    choices = {given: pairs_in(given) for given in sorted(filter(allowed, drawn), key=sorted)}
    left = set().union(*choices.values())
    while left:
        best = max(choices, key=lambda given: len(choices[given] & left))
        left -= choices[best]
        yield best


def test_the_sets_cover_every_pair():
    sets = list(covering("abcdefghijklmnopqrst", lambda given: not {"a", "b"} <= given))
    for one, other in itertools.combinations("abcdefghijklmnopqrst", 2):
        ways = {(one in given, other in given) for given in sets}
        assert len(ways) == (3 if one + other == "ab" else 4)
    assert len(sets) < 15


@pytest.mark.parametrize("tool", EVERY_ID)
def test_every_pair_runs(tool, samples, tmp_path):
    job, failures = FullJob(tool, samples), []
    fixed = job.required & {*job.inputs, *job.outputs}
    optional = [name for name in (*job.inputs, *job.outputs) if name not in fixed]
    for number, chosen in enumerate(
        covering(optional, lambda s: is_allowed(tool, s | fixed)) if optional else [set()]
    ):
        given = chosen | fixed
        files = {k: v for k, v in job.files(tmp_path / str(number)).items() if k in given}
        try:
            outcome = run(tool, **job.values([n for n in job.inputs if n in given], **files))
        except Exception as problem:
            failures.append(f"{sorted(chosen)}: {problem}")
            continue
        said = outcome.notes + outcome.warnings
        failures += [
            f"{sorted(chosen)}: {name} is missing, with no word"
            for name, path in files.items()
            if not path.exists() and f"{name.rpartition(':')[2]} is not written" not in said
        ]
    assert not failures, "\n".join(failures)
