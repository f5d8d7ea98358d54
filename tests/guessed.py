"""A question of the tests' own, so that the wiring of guesses is tried apart from any reader."""

import pytest

from eia_plugin.algorithms.prepare_roads import PrepareRoads
from eia_plugin.schema.guessing.questions import Question, Sign

COLOUR = Question(
    "colour",
    "Colour of a road",
    {"red": "Warm", "blue": "Cold"},
    lambda text: text if text.lstrip("-").isdigit() else None,
    "a number",
)


@pytest.fixture
def guessing_colours(monkeypatch):
    """``prepareroads`` guesses each road's colour: each “red” in its name is a sign."""
    work = PrepareRoads.work

    def guess_and_work(tool, run):
        table = run.table(tool.INPUT)
        for name, shape in zip(table.column(table.headings.index("name")), table.shapes):
            signs = [Sign("red", "Its name says so.")] * name.count("red")
            run.log.guess(COLOUR, name, signs, "red", layer=table.title, shape=shape)
        work(tool, run)

    monkeypatch.setattr(PrepareRoads, "work", guess_and_work)
