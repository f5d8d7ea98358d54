"""Tables with years, dates, periods or sites across the top, turned into one row for each."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ..account import Entry
from ..field import Field
from ..fields.inputs import TODAY
from ..log import Log
from ..table import Table
from ..text import tr
from . import units
from .columns import sample
from .headings import fields_named, split_heading
from .values import as_text, folded, is_blank, key_of

#: Words that say only that a column holds the table's results, or which of several it is.
_EMPTY_WORDS = re.compile(
    r"第?[一二三四五六1-6]次|[监检]测[结值]果?|测量[结值]果?|预测[结值]果?|噪声值?|结果|特征年|预测年|年份"
)


def values_across(heading: str, fields: Iterable[Field]) -> dict[Field, str]:
    """The values that a heading gives to the fields that may stand across a table."""
    return _split(heading, fields)[0]


def _split(heading: str, fields: Iterable[Field]) -> tuple[dict[Field, str], str]:
    """Those values, and what is left of the heading."""
    values, rest = {}, " ".join(heading.replace("（", "(").replace("）", ")").split())
    for field in fields:
        if field.across and (found := re.search(field.across, rest, re.IGNORECASE)):
            value = re.sub(r"^([0-9]{4})年$", r"\1", found[0])
            values[field], rest = value, f"{rest[: found.start()]} {rest[found.end() :]}"
    return values, re.sub(r"\(\s*\)", "", rest).strip(" _")


def long_table(table: Table, fields: Sequence[Field], usual: Field | None, log: Log) -> Table:
    """The same table if nothing stands across it. A column that names no field holds ``usual``."""
    fields = tuple(fields)
    table = _upright(table, fields, log)
    plain = [fields_named(heading, fields) for heading in table.headings]
    if any(usual in own and not values_across(h, fields) for h, own in zip(table.headings, plain)):
        usual = None
    keys = [
        f
        for f in fields
        if f.across
        and not any(f in named and not _split(h, [f])[0] for h, named in zip(table.headings, plain))
    ]
    groups: dict[tuple[Any, ...], dict[str, int]] = {}
    seen: Counter[tuple[Any, ...]] = Counter()
    for index, heading in enumerate(table.headings):
        values, rest = _split(heading, keys)
        # A field's own name may hold such a word, as 昼间小型车 does.
        name_part = split_heading(heading)[0]
        if not values or (fields_named(name_part, fields) and values_across(name_part, keys)):
            continue
        if (name := _measure(rest, fields, usual)) is not None:
            key = (*values.items(), name)
            groups.setdefault((*values.items(), seen[key]), {})[name] = index
            seen[key] += 1
    if not groups:
        return table
    turned = {index for group in groups.values() for index in group.values()}
    fixed = [index for index in range(len(table.headings)) if index not in turned]
    used = list(dict.fromkeys(field for group in groups for field, _ in group[:-1]))
    measures = list(dict.fromkeys(name for group in groups.values() for name in group))
    rows, fids = [], []
    for fid, row in zip(table.fids, table.rows):
        for (*values_of, _), group in groups.items():
            cells = [row[group[name]] if name in group else None for name in measures]
            if not all(map(is_blank, cells)):
                rows.append([*(row[n] for n in fixed), *map(dict(values_of).get, used), *cells])
                fids.append(fid)
    headings = [*(table.headings[n] for n in fixed), *(field.name for field in used), *measures]
    for (*pairs, _), columns in groups.items():
        for name, index in columns.items():
            read_as = ", ".join(f.name for f in (*fields_named(name, fields), *dict(pairs)))
            log.account.enter(
                Entry(
                    table.title,
                    table.headings[index],
                    read_as,
                    split_heading(name)[1],
                    sample(table.column(index)),
                )
            )
    return replace(table, headings=headings, rows=rows, fids=fids, layout=None)


def _upright(table: Table, fields: tuple[Field, ...], log: Log) -> Table:
    """A table with its fields down the first column, and years across, turned on its side."""
    across = [values_across(heading, fields) for heading in table.headings]
    first = next((n for n, values in enumerate(across) if values), 0)
    if not first:
        return table
    turned = [n for n in range(first, len(across)) if across[n]]
    names = [as_text(cell) for cell in table.column(first - 1)]
    named = [fields_named(name, fields) for name in names]
    if len(set(names)) < max(len(names), 2) or 2 * sum(map(bool, named)) <= len(names):
        return table
    for index in (first - 1, *turned):
        log.account.enter(Entry(table.title, table.headings[index], tr("rows")))
    key = next(iter(across[first]))
    rows = [[_value_of(key, table.headings[n], fields), *table.column(n)] for n in turned]
    unit = split_heading(f"x {_split(table.headings[first], fields)[1]}")[1]
    return replace(
        table,
        headings=[key.name, *names],
        rows=rows,
        fids=[table.headings[n] for n in turned],
        layout=None,
        unit=table.unit or (unit if units.is_known(unit) else ""),
    )


def _value_of(key: Field, heading: str, fields: tuple[Field, ...]) -> str | None:
    """The value that a heading gives its whole column. 维持现状 is not cut down to 现状."""
    values, rest = _split(heading, fields)
    cut_down = TODAY.search(values.get(key, "")) and _measure(rest, (), key) is None
    return heading if cut_down else values.get(key)


def _measure(rest: str, fields: tuple[Field, ...], usual: Field | None) -> str | None:
    """The heading under which a column's cells go; None if it is nothing that can be read."""
    if fields_named(rest, fields):
        return rest
    rest = " ".join(_EMPTY_WORDS.sub(" ", rest).split())
    if fields_named(rest, fields):
        return rest
    unit = folded(rest).strip("/ ")
    if usual and (not key_of(unit) or units.is_known(unit)):
        return (
            f"{usual.name} ({unit.removeprefix('(').removesuffix(')')})"
            if key_of(unit)
            else usual.name
        )
    return None
