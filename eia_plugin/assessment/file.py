"""The ``.eia`` file: JSON in UTF-8, in a stable order, which holds data and nothing else."""

from __future__ import annotations

import difflib
import json
import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..schema.guessing.answer_tables import cell_text, one_for_each_key
from ..schema.log import InputError
from ..schema.text import tr

FORMAT = 1
KINDS = ("road", "rail", "construction", "air", "water")
#: By parameter name: text, a number, true or false, or a list of those. None is not yet given.
Values = Mapping[str, Any]
_LARGEST = 10_000_000


@dataclass(frozen=True)
class Part:
    """One thing that is assessed. Its values override the file's."""

    kind: str
    name: str
    values: Values = field(default_factory=dict)


@dataclass(frozen=True)
class Option:
    """An alternative. Its values override all others; those in ``parts`` hold for one part each."""

    name: str
    values: Values = field(default_factory=dict)
    chosen: bool = False
    parts: Mapping[str, Values] = field(default_factory=dict)


@dataclass(frozen=True)
class Assessment:
    name: str
    values: Values = field(default_factory=dict)
    parts: Sequence[Part] = ()
    options: Sequence[Option] = ()
    answers: Mapping[str, Any] = field(default_factory=dict)

    @property
    def chosen(self) -> Option | None:
        """The option that gets the full report; None if there are no options."""
        return next((o for o in self.options if o.chosen), next(iter(self.options), None))


def as_text(assessment: Assessment) -> str:
    """The file's text. Values are in the order of their names, so two versions can be compared."""

    def in_order(values: Values) -> dict[str, Any]:
        return dict(sorted(values.items()))

    def of_option(option: Option) -> dict[str, Any]:
        parts = [{"name": name, "values": in_order(own)} for name, own in option.parts.items()]
        more = {key: own for key, own in (("chosen", option.chosen), ("parts", parts)) if own}
        return {"name": option.name, "values": in_order(option.values), **more}

    data = {
        "format": FORMAT,
        "name": assessment.name,
        "values": in_order(assessment.values),
        "parts": [
            {"kind": part.kind, "name": part.name, "values": in_order(part.values)}
            for part in assessment.parts
        ],
        "options": list(map(of_option, assessment.options)),
        "answers": in_order(assessment.answers),
    }
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def read_assessment(path: Path) -> Assessment:
    """The assessment in a file. One with no name takes the file's."""
    try:
        if path.stat().st_size > _LARGEST:
            raise InputError(tr("it is over 10 MB, and so is no assessment."))
        return from_text(path.read_bytes().decode("utf-8-sig"), path.stem)
    except OSError as problem:
        cause = problem.strerror or str(problem)
    except UnicodeDecodeError:
        cause = tr("it is not text in UTF-8. Save it again in that encoding.")
    except InputError as problem:
        cause = str(problem)
    raise InputError(tr("{path}: {problem}").format(path=path, problem=cause))


def from_text(text: str, name: str = "") -> Assessment:
    """Refuses all that is not known. Whether a value suits its parameter is for the steps to say."""
    data = _parsed(text)
    version = data.get("format") if isinstance(data, dict) else None
    if type(version) is not int or version < 1:
        raise InputError(tr('it is no assessment, since it lacks "format": 1.'))
    if version > FORMAT:
        said = tr(
            "it is in format {found}, and this version reads up to {known}. Update EIA Toolbox."
        )
        raise InputError(said.format(found=version, known=FORMAT))
    _check_keys(data, ("format", "name", "values", "parts", "options", "answers"), "")
    parts = [_part(own, f"parts[{n}].") for n, own in enumerate(_taken(data, "parts", list))]
    _check_distinct([part.name for part in parts], "parts")
    options = [
        _option(own, f"options[{n}].", parts) for n, own in enumerate(_taken(data, "options", list))
    ]
    _check_distinct([option.name for option in options], "options")
    if sum(option.chosen for option in options) > 1:
        raise InputError(tr("only one option can be chosen."))
    name = _taken(data, "name", str) or name
    return Assessment(name, _values(data, ""), parts, options, _answers(data))


def unknown(key: str, known: Collection[str]) -> str:
    """The sentence that refuses a key, with the nearest one that is known."""
    by_case = {name.lower(): name for name in known}
    nearest = difflib.get_close_matches(key.lower().rpartition(".")[2], by_case, 1, 0)
    return tr("“{key}” is not known. The nearest is “{nearest}”.").format(
        key=key, nearest=by_case[nearest[0]] if nearest else ""
    )


def _parsed(text: str) -> Any:
    def with_no_key_twice(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        for key, count in Counter(key for key, _ in pairs).items():
            if count > 1:
                raise InputError(tr("“{key}” is given twice in one place.").format(key=key))
        return dict(pairs)

    try:
        return json.loads(text, object_pairs_hook=with_no_key_twice)
    except (ValueError, RecursionError) as problem:
        said = tr(
            "it is not JSON, at line {line}, column {column}. Look there for a missing or a spare "
            "comma, for Chinese punctuation, or for a path with \\ in place of /."
        )
        line, column = getattr(problem, "lineno", 1), getattr(problem, "colno", 1)
        raise InputError(said.format(line=line, column=column)) from None


def _check_keys(data: Any, known: Sequence[str], where: str) -> None:
    if not isinstance(data, dict):
        raise InputError(tr("{key} must be {wanted}.").format(key=where[:-1], wanted="{…}"))
    for key in (key for key in data if key not in known):
        raise InputError(unknown(where + key, known))


def _taken(data: Mapping[str, Any], key: str, kind: type, where: str = "") -> Any:
    """A key's value, which must be of that type; an empty one, if it is absent."""
    value = data.get(key)
    if value is not None and not isinstance(value, kind):
        wanted = {str: '"…"', list: "[…]", dict: "{…}", bool: "true, false"}[kind]
        raise InputError(tr("{key} must be {wanted}.").format(key=where + key, wanted=wanted))
    return kind() if value is None else value


def _values(data: Mapping[str, Any], where: str) -> dict[str, Any]:
    def is_plain(value: Any) -> bool:
        return isinstance(value, (str, int)) or (isinstance(value, float) and math.isfinite(value))

    values = _taken(data, "values", dict, where)
    for key, value in values.items():
        if value is not None and not all(
            map(is_plain, value if isinstance(value, list) else [value])
        ):
            wanted = tr("text, a number, true or false, or a list of those")
            raise InputError(tr("{key} must be {wanted}.").format(key=key, wanted=wanted))
    return dict(values)


def _answers(data: Mapping[str, Any]) -> dict[str, str]:
    """One that is null or empty is not yet given."""
    given = _taken(data, "answers", dict)
    for key in (key for key, answer in given.items() if isinstance(answer, (list, dict))):
        raise InputError(tr("{key} must be {wanted}.").format(key=f"answers.{key}", wanted='"…"'))
    return one_for_each_key((key, text) for key, own in given.items() if (text := cell_text(own)))


def _part(data: Any, where: str) -> Part:
    _check_keys(data, ("kind", "name", "values"), where)
    kind = _taken(data, "kind", str, where)
    if kind not in KINDS:
        said = tr("{name} is “{value}”. It takes: {accepted}.")
        raise InputError(said.format(name=f"{where}kind", value=kind, accepted=", ".join(KINDS)))
    return Part(kind, _taken(data, "name", str, where) or kind, _values(data, where))


def _option(data: Any, where: str, parts: Sequence[Part]) -> Option:
    _check_keys(data, ("name", "values", "chosen", "parts"), where)
    name, names = _taken(data, "name", str, where), [part.name for part in parts]
    if not name:
        raise InputError(tr("{key} must be {wanted}.").format(key=f"{where}name", wanted='"…"'))
    of_parts = []
    for own in _taken(data, "parts", list, where):
        _check_keys(own, ("name", "values"), f"{where}parts.")
        if (part := _taken(own, "name", str, f"{where}parts.")) not in names:
            raise InputError(unknown(part, names))
        of_parts.append((part, _values(own, f"{where}parts.")))
    _check_distinct([part for part, _ in of_parts], f"{where}parts")
    return Option(name, _values(data, where), _taken(data, "chosen", bool, where), dict(of_parts))


def _check_distinct(names: Sequence[str], key: str) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(tr("two of its {key} are named “{name}”.").format(key=key, name=name))
