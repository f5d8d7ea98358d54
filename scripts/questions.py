"""Every question that the plugin may ask, and their table in docs/guesses.md."""

from __future__ import annotations

import importlib
from pathlib import Path

from eia_plugin.schema.guessing.questions import Question

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "guesses.md"
#: All that follows this line of the page is written here.
_MARK = "<!-- `make docs` writes the rest of this page from the plugin's declarations. -->\n"


def asking_files() -> list[Path]:
    """The modules that declare a question."""
    files = sorted((ROOT / "eia_plugin").rglob("*.py"))
    return [path for path in files if "= Question(" in path.read_text("utf-8")]


def declared_questions() -> list[Question]:
    """The constants of those modules, by name."""
    names = (".".join(path.relative_to(ROOT).with_suffix("").parts) for path in asking_files())
    values = (value for name in names for value in vars(importlib.import_module(name)).values())
    found = dict.fromkeys(value for value in values if isinstance(value, Question))
    return sorted(found, key=lambda question: question.name)


def page() -> str:
    """The page as it is written by hand, with the table as it should be."""
    lines = ["", "| Key begins | What is guessed | Answers |", "|---|---|---|"]
    for question in declared_questions():
        answers = [f"`{word}` {meaning}" for word, meaning in question.readings.items()]
        answers += filter(None, [question.value_caption])
        cells = f"`{question.name}`", question.about, "; ".join(answers) or "One of `others`"
        lines.append("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |")
    return PAGE.read_text("utf-8").partition(_MARK)[0] + _MARK + "\n".join(lines) + "\n"
