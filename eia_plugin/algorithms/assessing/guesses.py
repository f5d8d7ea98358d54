"""An assessment's answers, and its guesses as a layer and as a sheet to fill in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...assessment.cache import Product, digest_of
from ...assessment.results import GUESSES, SHEET_OF_GUESSES, Published
from ...assessment.steps import Stage, Step
from ...assessment.values import InputFile, Plan
from ...gis.compat import save_default_style
from ...gis.outputs.geopackage import add_layer
from ...gis.outputs.styles import apply_style
from ...reports.guesses import sheet_to_fill_in
from ...schema.fields import guesses as fields
from ...schema.guessing.answer_tables import agree, one_for_each_key
from ...schema.guessing.listing import OPEN_ONES, guess_rows
from ...schema.log import InputError
from ...schema.text import tr
from ..common.guessing import ANSWERS, OUTPUT_GUESSES, Guessing, read_answers

_TYPES = {fields.OPEN: int, fields.AT_CHAINAGE: float}
_GATHERING = Step(GUESSES, Stage.CHECK, [], {}, is_common=True)


def answers_of(plan: Plan) -> dict[Step, dict[str, str]]:
    """For each step: the file's ``answers``, and those in the tables of the file and of its parts."""
    read, answers = cache(_answers_in), {}
    for step, values in plan.values.items():
        tables = [plan.assessment.answers, *map(read, values.get(ANSWERS.name, ()))]
        pairs = [pair for table in tables for pair in table.items()]
        if len(step.parts) > 1:
            # Two parts may answer one key each in its own way. What they share then has no answer.
            pairs = [(key, a) for key, a in pairs if all(agree(t.get(key, a), a) for t in tables)]
        answers[step] = one_for_each_key(pairs)
    return answers


def _answers_in(file: InputFile) -> dict[str, str]:
    # The context closes the file as it goes.
    return read_answers(str(file), QgsProcessingContext())


def check_filled_in(sheet: Path, is_edited: bool, plans: Sequence[Plan]) -> None:
    """Refuse to go on while answers lie only among the results, which are made anew."""
    is_named = any(file.path.resolve() == sheet for plan in plans for _, file in plan.files())
    known = {key for plan in plans for own in plan.answers.values() for key in own}
    filled: Mapping[str, str] = {}
    with suppress(InputError):
        filled = _answers_in(InputFile(sheet)) if is_edited else {}
    if is_named or filled.keys() - known:
        text = tr(
            "{path} is made anew by each run, so answers would be lost there. Move it beside the "
            'assessment\'s file, and name it under values: "ANSWERS": "{name}".'
        )
        raise InputError(text.format(path=sheet, name=sheet.name))


def published_guesses(guessing: Guessing, scratch: Path, option: str) -> list[Published]:
    """The layer, with each key once; and the sheet, unless there is nothing in it."""
    guessing.adopt_a_crs()
    guesses = list(guessing.every())
    rows, places = guess_rows(guesses, guessing.answers), {g.key: g.xy for g in guesses}
    named = [{field.name: value for field, value in row.items()} for row in rows]
    # The results are known by their folders' names.
    (folder := scratch / digest_of([named, places])).mkdir()
    layer, sheet = folder / f"{GUESSES}.gpkg", folder / SHEET_OF_GUESSES
    points = [places.get(row[fields.KEY]) for row in rows]
    _write_layer(layer, named, points, guessing.crs)
    if rows:
        sheet.write_bytes(sheet_to_fill_in(rows, guesses))
    return [
        Published(name, Product(path, "", OUTPUT_GUESSES.label), _GATHERING, option)
        for name, path in ((GUESSES, layer), (SHEET_OF_GUESSES, sheet))
        if path.is_file()
    ]


def _write_layer(
    path: Path,
    rows: Sequence[Mapping[str, object]],
    points: Sequence[Sequence[float] | None],
    crs: QgsCoordinateReferenceSystem,
) -> None:
    shapes = [QgsGeometry.fromPointXY(QgsPointXY(*xy)) if xy else QgsGeometry() for xy in points]
    columns = {field.name: _TYPES.get(field, str) for field in fields.GUESS_FIELDS}
    layer = add_layer(path, GUESSES, columns, QgsWkbTypes.Type.Point, crs, list(zip(shapes, rows)))
    apply_style(layer, OPEN_ONES, fields.GUESS_FIELDS)
    save_default_style(layer)
