"""Finding the declared fields among a table's headings."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import permutations
from typing import Any

from ..field import Field, Kind
from ..fields.inputs import DERIVED
from ..guessing.questions import Question, Sign
from ..log import InputError, Log
from ..table import name_in
from ..text import in_chinese, later, tr
from . import units
from .values import TIME_NOTATION, folded, is_blank, is_unit_of, key_of

WHICH_COLUMN = Question("column", later("Which column is read for a field"))
_WITH_UNIT = re.compile(r"(.+?)\s*(?:[(\[](.*)[)\]]|/\s*(.+))")
_WAY = re.compile("|".join(units.WAYS))
#: Remarks in a heading that change nothing.
_HARMLESS = re.compile(
    r"以.{1,6}计|a计权|离地|地上|距地面?|相对地面|平均|均值|合计|必填|选填|折算|自然车|绝对数|当量"
)
#: A longer text is a sentence.
_LONGEST = 200
#: A shapefile keeps this many bytes of a name.
_SHAPEFILE_BYTES = 10


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    #: The unit and the factors that the heading gives, separated by commas.
    unit: str
    #: What else it gives in brackets.
    remark: str = ""


def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name and unit: ``Speed (km/h)`` is ``speed`` and ``km/h``."""
    text = folded(heading)
    match = _WITH_UNIT.fullmatch(text)
    name, unit = (match[1], match[2] or match[3] or "") if match else (text, "")
    # A remark may stand before the unit, as in 氨氮(以N计)(mg/L).
    unit = re.split(r"[)\]]\s*/?\s*[(\[]", unit)[-1]
    return re.sub(r"[\s-]+", "_", name), unit.strip("() ").replace(" ", "")


def names_of(field: Field) -> list[str]:
    """Its name, its other spellings, and its label in each language."""
    return list(_names(field))


@cache
def _names(field: Field) -> tuple[str, ...]:
    labels = field.title(str), field.title(in_chinese)
    return tuple(dict.fromkeys(map(key_of, (field.name, *field.spellings.split(), *labels))))


@lru_cache(maxsize=64)
def _index(fields: tuple[Field, ...]) -> dict[str, list[tuple[Field, int]]]:
    """For each name, the fields that have it, and its rank among each one's names."""
    index: dict[str, list[tuple[Field, int]]] = {}
    for field in fields:
        for rank, name in enumerate(_names(field)):
            index.setdefault(name, []).append((field, rank))
    # A label that is another field's name or spelling is that field's.
    return {
        name: [(f, rank) for f, rank in own if _is_spelling(f, name)] or own
        for name, own in index.items()
    }


def _is_spelling(field: Field, name: str) -> bool:
    return name in map(key_of, (field.name, *field.spellings.split()))


def _notes(text: str) -> list[str]:
    """What stands in brackets or after a slash, in its parts: ``(单向, 辆/h)`` has two."""
    text = re.sub(r"db\s*\(([az])\)", r"db\1", text)
    text = re.sub(r"(?<=[^\s)\]])/\s*\(([^()]*)\)", r"/\1", text)
    parts = re.split(r"[()\[\],;]|单位:?", _WAY.sub(r",\g<0>,", text))
    return [note for part in parts if (note := part.strip(" /_").replace(" ", ""))]


def _readings(heading: str) -> Iterator[tuple[str, list[str], bool]]:
    """Each name that a heading could be, the fullest first; the notes after it; and whether they
    are set apart from it."""
    text = folded(heading)
    yield key_of(text), [], True
    ways = _WAY.findall(text)
    # Its words in another order, as in 背景值(昼间).
    words = [w for note in re.split(r"[\s_]+", text) for w in _notes(note)]
    notes = [word for word in words if units.is_known(word) or word in units.WAYS]
    if 1 < len(words := [word for word in words if word not in notes]) <= 3:
        yield from (
            (key_of(" ".join(order)), notes, True)
            for order in permutations(words)
            if not "".join(order).isascii()
        )
    for whole, more in ((text, []), (_WAY.sub("", text), ways)):
        for end in range(len(whole), 0, -1):
            rest = whole[end:].lstrip(")] ")
            if whole[end - 1] not in "([/ _":
                yield key_of(whole[:end]), [*more, *_notes(rest)], rest[:1] in "([/"


def _matches(
    index: int, heading: str, fields: tuple[Field, ...]
) -> list[tuple[Field, int, Column]]:
    names = _index(fields)
    if len(heading) > _LONGEST:
        return []
    for name, notes, apart in _readings(heading):
        found = [
            (field, rank, _column(index, heading, notes, field))
            for field, rank in names.get(name, ())
            if apart
            or (field.unit and all(n in units.WAYS or is_unit_of(n, field.unit) for n in notes))
        ]
        if found:
            return found
    return []


def _column(index: int, heading: str, notes: Sequence[str], field: Field) -> Column:
    if not field.unit and field.kind not in (Kind.NUMBER, Kind.INTEGER):
        return Column(index, heading, "")
    notes = list(
        dict.fromkeys(
            note
            for note in notes
            if not (_HARMLESS.fullmatch(note) or TIME_NOTATION.fullmatch(note))
        )
    )
    factors = [
        n
        for n in notes
        if n in units.WAYS or units.factor_of(n, field.unit) or units.looks_like_factor(n)
    ]
    if field.unit == "dB":
        # Leq(A) (dB) says the same twice.
        factors = [note for note in factors if not is_unit_of(note, "dB")] or factors[-1:]
        notes = [note for note in notes if not is_unit_of(note, "dB")]
    return Column(
        index, heading, ",".join(factors), ", ".join(n for n in notes if n not in factors)
    )


def fields_named(heading: str, fields: tuple[Field, ...]) -> list[Field]:
    return [field for field, _, _ in _matches(0, heading, fields)]


def find_columns(
    layer: str,
    headings: Sequence[str],
    fields: Iterable[Field],
    log: Log,
    cells: Callable[[int], Sequence[Any]] | None = None,
) -> dict[Field, Column]:
    """Each field's column. Its own name wins over its other spellings, and those over its labels.

    ``cells`` gives a column's values, which may tell between two.
    """
    fields = tuple(fields)
    ranked: dict[Field, list[tuple[int, Column]]] = {}
    for index, heading in enumerate(headings):
        for field, rank, column in _matches(index, heading, fields):
            ranked.setdefault(field, []).append((rank, column))
    for own in ranked.values():
        own.sort(key=lambda entry: (entry[0], bool(entry[1].remark), len(entry[1].heading)))
    columns = {field: ranked[field][0][1] for field in fields if field in ranked}
    taken = {column.index for column in columns.values()}
    for field, ((_, first), *others) in ranked.items():
        rivals = [column for _, column in others if column.index not in taken]
        for second in rivals:
            twins = {"first": first.heading, "second": second.heading, "field": field.name}
            if key_of(first.heading) == key_of(second.heading):
                message = tr("“{first}” and “{second}” are both the field {field}. Remove one.")
                raise InputError(f"{layer}: {message.format(**twins)}")
        # A result of the plugin holds its input's own headings beside the standard ones.
        if rivals and not (DERIVED.name in headings and first.heading == field.name):
            columns[field] = _one_of(layer, field, [first, *rivals], log, cells)
    return columns


def _one_of(
    layer: str,
    field: Field,
    rivals: Sequence[Column],
    log: Log,
    cells: Callable[[int], Sequence[Any]] | None,
) -> Column:
    """Of several columns that name a field, the first of which names it best."""
    first, headed = rivals[0], {column.heading: column for column in rivals}
    said = tr("“{heading}” is its most usual heading.").format(heading=first.heading)
    signs = [Sign(first.heading, said)]
    values = {heading: cells(own.index) for heading, own in headed.items()} if cells else {}
    filled = [heading for heading, own in values.items() if not all(map(is_blank, own))]
    if len(filled) == 1:
        signs = [Sign(filled[0], tr("The others are empty."), is_proof=True)]
    elif values and all(own == values[first.heading] for own in values.values()):
        if len({column.unit for column in rivals}) == 1:
            signs.append(Sign(list(headed), tr("They hold the same values.")))
    elif first.heading == field.name:
        # The documented name is no guess, but the others' values are lost.
        for second in rivals[1:]:
            message = tr("“{first}” is read as {field}; “{second}” is not used.")
            log.warn(
                message.format(first=first.heading, second=second.heading, field=field.name), layer
            )
        signs = [Sign(first.heading, said, is_proof=True)]
    subject = f"{name_in(layer)} {field.name}"
    return headed[
        log.guess(WHICH_COLUMN, subject, signs, first.heading, among=[*headed], layer=layer)
    ]


def cut_short(heading: str, fields: Iterable[Field]) -> dict[Field, str]:
    """The fields that have a longer name, of which a shapefile would leave this heading."""
    stub = heading.rstrip("\ufffd")
    # A Chinese character takes three bytes in UTF-8 and two in GBK, and one may be cut in half.
    room = [_SHAPEFILE_BYTES - len(stub.encode(code, "replace")) for code in ("utf-8", "gb18030")]
    if not (0 <= room[0] <= (0 if stub.isascii() else 2) or room[1] == 0):
        return {}
    key = key_of(stub)
    return {
        field: name
        for field in fields
        for name in reversed(_names(field))
        if key and name.startswith(key) and name != key
    }


def near_misses(headings: Iterable[str], absent: Iterable[Field]) -> dict[Field, str]:
    """For fields that a table lacks, the unused headings that look like them."""
    absent = list(absent)
    names = {name: field for field in absent for name in _names(field) if len(name) > 3}
    misses: dict[Field, str] = {}
    for heading in headings:
        name = key_of(split_heading(heading)[0])
        close = difflib.get_close_matches(name, names, 1, 0.82 if name.isascii() else 0.75)
        for field in [*(names[found] for found in close), *cut_short(heading, absent)]:
            misses.setdefault(field, heading)
    return misses


def suggests(heading: str, field: Field) -> bool:
    """Whether a heading holds one of a field's hints: a Latin one as a whole word."""
    name = key_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading))
    words = re.findall("[a-z]+", name)
    return any(hint in (words if hint.isascii() else name) for hint in field.hints.split())
