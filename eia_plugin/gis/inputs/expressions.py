"""Filling standard fields from the user's expressions."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest, QgsFields

from ...reading.by_form import NOT_BY_FORM, form_named, listed_by_form
from ...schema.account import Entry
from ...schema.field import Field, Kind
from ...schema.fields.inputs import DERIVED, FORM
from ...schema.log import InputError, Log
from ...schema.parsing.columns import sample
from ...schema.parsing.headings import split_heading
from ...schema.parsing.units import factor_of
from ...schema.parsing.values import UnreadableError, is_blank, is_unit, read_value
from ...schema.records import Table
from ...schema.text import tr
from ..compat import new_field, plain


def with_expressions(
    table: Table,
    formulas: Mapping[Field, str],
    context: QgsExpressionContext,
    log: Log | None = None,
) -> Table:
    """The table with a column for each formula, in place of any of that name.

    The new columns come last and are not in the layout: they are read, but not passed on.
    A formula that depends on the form leaves its column empty, and goes into `Table.by_form`.
    """
    features = _features(table, context)
    for field, text in formulas.items() if log else ():
        used = {text.lower(), *map(str.lower, QgsExpression(text).referencedColumns())}
        for index, heading in enumerate(table.headings):
            if log and heading.lower() in used:
                log.account.enter(
                    Entry(
                        table.title,
                        heading,
                        field.name,
                        tr(field.unit),
                        sample(table.column(index)),
                    )
                )
    by_form = {
        field: cells
        for field, text in formulas.items()
        if (cells := _by_form(table, field, text, context))
    }
    context.setFields(_fields(table))
    columns = [
        [None] * len(features)
        if field in by_form
        else _evaluate(table, field, text, features, context)
        for field, text in formulas.items()
    ]
    names = [field.name for field in formulas]
    kept = [n for n, heading in enumerate(table.headings) if split_heading(heading)[0] not in names]
    layout = [table.layout.fields[n] for n in kept]
    headings = [*(table.headings[n] for n in kept), *names]
    rows = [
        [*(row[n] for n in kept), *(column[i] for column in columns)]
        for i, row in enumerate(table.rows)
    ]
    if DERIVED.name in headings:
        # A formula's value is given, even if an earlier run worked out the same one.
        note = headings.index(DERIVED.name)
        for row in rows:
            entries = str(row[note] or "").split(";")
            row[note] = ";".join(e for e in entries if e.partition("=")[0] not in names)
    layout = replace(table.layout, fields=layout)
    return replace(table, headings=headings, rows=rows, layout=layout, by_form=by_form)


def _by_form(
    table: Table, field: Field, text: str, context: QgsExpressionContext
) -> list[dict[str, Any]] | None:
    """Each row's cell in each form, for a list by form or an expression that names ``form``."""
    if field in NOT_BY_FORM or text in table.headings:
        return None
    expression, headings = QgsExpression(text), [heading.lower() for heading in table.headings]
    named = {name.lower() for name in expression.referencedColumns()}
    if expression.hasParserError() or not named <= {*headings, FORM.name}:
        listed = listed_by_form(text, field)
        if listed:
            return [listed] * len(table.rows)
    at = headings.index(FORM.name) if FORM.name in headings else None
    own = [None] * len(table.rows) if at is None else table.column(at)
    if FORM.name not in named or not all(is_blank(cell) or form_named(cell) for cell in own):
        return None
    others = [n for n in range(len(table.layout.fields)) if n != at]
    layout = [*(table.layout.fields[n] for n in others), new_field(FORM.name, str)]
    columns = {}
    for form in FORM.choices:
        # Where the layer has its own word for this form, the expression sees that word.
        word = next((cell for cell in own if cell and form_named(cell) == form), form)
        words = [cell if cell and form_named(cell) == form else word for cell in own]
        rows = [[*(row[n] for n in others), cell] for row, cell in zip(table.rows, words)]
        trial = replace(
            table,
            headings=[*(table.headings[n] for n in others), FORM.name],
            rows=rows,
            layout=replace(table.layout, fields=layout),
        )
        columns[form] = _evaluate(trial, field, text, _features(trial, context), context)
    return [dict(zip(columns, cells)) for cells in zip(*columns.values())]


def _fields(table: Table) -> QgsFields:
    fields = QgsFields()
    for field in table.layout.fields:
        fields.append(field)
    return fields


def _features(table: Table, context: QgsExpressionContext) -> list[QgsFeature]:
    fields = _fields(table)
    context.setFields(fields)
    features = []
    for number, row in enumerate(table.rows):
        fid = table.fids[number]
        features.append(QgsFeature(fields, fid if isinstance(fid, int) else number))
        features[-1].setAttributes(list(row))
        if table.originals:
            features[-1].setGeometry(table.originals[number])
    return features


def passing(table: Table, text: str) -> list[int] | None:
    """The rows that pass a filter; None if it cannot be worked out on this table."""
    expression, context = QgsExpression(text), QgsExpressionContext()
    rows = []
    for number, feature in enumerate(_features(table, context)):
        context.setFeature(feature)
        rows += [number] * bool(plain(expression.evaluate(context)))
        if expression.hasParserError() or expression.hasEvalError():
            return None
    return rows


def _evaluate(
    table: Table, field: Field, text: str, features: list[QgsFeature], context: QgsExpressionContext
) -> list[Any]:
    name, expression = field.name.upper(), QgsExpression(text)
    if (heading := text if text in table.headings else text.strip('"')) in table.headings:
        return _in_unit_of(heading, field, table.column(table.headings.index(heading)))
    if field.kind is Kind.CHAINAGE and _is_constant(text, field):
        # 12+345 is a chainage, not a sum.
        return [text] * len(features)
    columns = expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}
    unknown = sorted(column for column in columns if context.fields().lookupField(column) < 0)
    if expression.hasParserError() or unknown:
        if _is_constant(text, field):
            return [text] * len(features)
        if field.choices and re.fullmatch(r"\w+", text):
            message = tr(
                "{name} is “{value}”. It must be a field of {layer}, or one of: {choices}."
            )
            choices = ", ".join(field.choices)
            raise InputError(
                message.format(name=name, value=text, layer=table.title, choices=choices)
            )
        if unknown:
            message = tr(
                "{name}: {layer} has no field “{field}”. It has: {headings}. Put text in 'single quotes'."
            )
            headings = ", ".join(table.headings)
            raise InputError(
                message.format(name=name, layer=table.title, field=unknown[0], headings=headings)
            )
        problem = expression.parserErrorString().strip()
        raise InputError(
            tr("{name} is not a valid expression: {problem}").format(name=name, problem=problem)
        )
    expression.prepare(context)
    values = []
    for feature in features:
        context.setFeature(feature)
        values.append(plain(expression.evaluate(context)))
        if expression.hasEvalError():
            message = tr("{name} fails on feature {id}: {problem}")
            raise InputError(
                message.format(name=name, id=feature.id(), problem=expression.evalErrorString())
            )
    return values


def _in_unit_of(heading: str, field: Field, cells: list[Any]) -> list[Any]:
    """A column that is named as it is brings its heading's unit."""
    unit = split_heading(heading)[1]
    if not field.unit or not is_unit(unit) or factor_of(unit, field.unit) == 1:
        return cells
    return [f"{cell!r} {unit}" if isinstance(cell, (int, float)) else cell for cell in cells]


def _is_constant(text: str, field: Field) -> bool:
    """Whether it is a bare value, such as ``concrete`` or ``K12+345``."""
    try:
        read_value(text, field, lambda _: None)
    except UnreadableError:
        return False
    return field.kind not in (Kind.TEXT, Kind.ID)
