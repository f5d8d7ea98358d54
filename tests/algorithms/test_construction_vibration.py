"""Construction vibration against its table and hand calculations."""

import pytest
from harness import box, layer, point, receptors, refusal, run


def at(distances, machine="Bulldozer", fields=None, **values):
    sources = layer((point(0, 0), {"machine": machine, **(fields or {})}))
    places = receptors(*[(r, 0, 0) for r in distances])
    return run("constructionvibration", SOURCES=sources, RECEPTORS=places, **values)


@pytest.mark.parametrize(
    ("machine", "end", "levels"),
    [
        ("推土机", "middle", (83, 79, 74, 69, 67)),
        ("roller", "high", (86, 82, 77, 71, 69)),
        ("Mixer truck", "middle", (81, 75, 70, 65, 63)),
        ("vibratory_rammer", "low", (100, 93, 86, 83, 81)),
        ("风锤", "high", (92, 85, 78, 75, 73)),
        ("空压机", "low", (84, 81, 74, 70, 68)),
    ],
)
def test_the_table(machine, end, levels):
    outcome = at((5, 10, 20, 30, 40), machine, RANGE=end)
    assert outcome.column("vlz") == pytest.approx(levels, abs=0.001)
    assert set(outcome.column("flags")) == {"silent_night"}


def test_between_and_beyond_the_table():
    # Half-way in lg r from 10 to 20 m; 12 dB for each fourfold; 4 dB for each halving, to 1 m.
    outcome = at((200**0.5, 160, 2.5, 0), fields={"hrs_night": 2})
    assert outcome.column("vlz") == pytest.approx([76.5, 55, 87, 92.29], abs=0.01)
    assert outcome.column("flags") == ["", "far", "near", "near"]


def test_a_measured_level_shifts_the_curve():
    assert at((10, 40), fields={"vlz10": 85}).column("vlz") == pytest.approx([85, 73], abs=0.001)


def test_stages_sites_and_periods():
    site = box(-100, -50, 0, 50)
    sources = layer(
        (site, {"id": "a", "machine": "推土机", "stage": "earth"}),
        (site, {"id": "b", "machine": "振动夯锤", "stage": "piles"}),
        (site, {"id": "c", "machine": "振动夯锤", "stage": "earth", "count": 0}),
        (site, {"id": "d", "machine": "重型运输车", "hrs_night": 2}),
        (site, {"id": "e", "machine": "液压挖掘机", "stage": "earth"}),
    )
    buildings = layer((box(20, 0, 40, 10), {"zone": "1"}), (box(900, 0, 940, 10), {}))
    outcome = run("constructionvibration", SOURCES=sources, BUILDINGS=buildings)
    assert outcome.column("scenario") == ["earth", "piles"]
    assert outcome.column("source") == ["a", "b"]
    assert outcome.column("exc_day") == pytest.approx([74 - 70, 86 - 70], abs=0.001)
    assert outcome.column("exc_night") == pytest.approx([70 - 67] * 2, abs=0.001)
    assert "not in the vibration table take no part. [1 in all: e]" in outcome.warnings
    assert "1 of 2 buildings" in outcome.notes


def test_a_receptor_with_no_place_keeps_its_row():
    sources, places = (
        layer((point(0, 0), {"machine": "roller"})),
        layer((point(9, 0), {}), (None, {})),
    )
    row = run("constructionvibration", SOURCES=sources, RECEPTORS=places).rows()[1]
    assert (row["vlz"], row["flags"]) == (None, "no_geometry")


@pytest.mark.parametrize(
    ("machine", "words"),
    [("buldozer", "nearest names are: Bulldozer"), ("Paver", "no machine with a vibration level")],
)
def test_machines_with_no_level_are_refused(machine, words):
    sources = layer((point(0, 0), {"machine": machine}))
    assert words in refusal(
        "constructionvibration", SOURCES=sources, RECEPTORS=receptors((9, 0, 0))
    )


def test_a_machine_may_name_its_noise_catalogue():
    machine = layer((point(0, 0), {"machine": "Bulldozer jtg"}))
    done = run("constructionvibration", SOURCES=machine, RECEPTORS=layer((point(10, 0), {"id": 1})))
    assert done.row["machine"] == "Bulldozer"
