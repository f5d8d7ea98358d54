"""Every question is declared once, under a name of its own, and is in the manual."""

import ast
import re
from collections import Counter

from eia_plugin.schema.text import chinese_texts
from scripts import questions

QUESTIONS = questions.declared_questions()


def test_each_question_is_a_constant_of_its_module():
    """One that is made elsewhere would be in neither the manual nor these tests."""
    files = (questions.ROOT / "eia_plugin").rglob("*.py")
    made = [
        node
        for path in files
        if path.parent.name != "guessing" and "Question(" in (source := path.read_text("utf-8"))
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Question"
    ]
    assert len(made) == len(QUESTIONS) > 10


def test_no_two_questions_share_a_name():
    names = Counter(question.name for question in QUESTIONS)
    assert [name for name, count in names.items() if count > 1] == []
    assert [name for name in names if not re.fullmatch("[a-z][a-z0-9_]*", name)] == []


def test_each_reading_is_understood_as_it_is_shown():
    misread = [
        (question.name, word)
        for question in QUESTIONS
        for word in question.readings
        if question.reading_of(question.caption(word), question.readings) != word
    ]
    assert misread == []


def test_every_question_is_translated():
    texts = {text for q in QUESTIONS for text in (q.about, q.value_caption, *q.readings.values())}
    assert [t for t in texts - set(chinese_texts()) if re.search("[A-Za-z]", t)] == []


def test_the_manual_lists_them():
    assert questions.PAGE.read_text("utf-8") == questions.page(), "run: make docs"
