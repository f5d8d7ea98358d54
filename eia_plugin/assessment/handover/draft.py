"""From a sorted hand-over and the typed values to the assessment, and the account of both."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ...reading.by_form import form_named
from ...schema.field import Field
from ...schema.fields import inputs, roads, route, tracks
from ...schema.log import InputError, Log
from ...schema.parsing.withdrawn import withdrawn_word
from ...schema.text import later, tr
from ..file import Assessment, Part, unknown
from .finds import LAYER_NAME, ROLES, Find
from .guessing import QUESTIONS, UNUSED, answered_role, guess_crs, guess_role, guess_standard
from .needs import Missing, needed
from .parts import INPUTS, LINES, LISTS, SEVERAL, Draft, Sorting

FindMissing = Callable[[str, Mapping[str, Any]], Sequence[Missing]]
#: The fields of each kind of line. ``RADIUS`` and ``SPACING`` are those of the noise tools.
_FIELDS = {
    kind: {f.name.upper(): f for f in fields if f not in (tracks.RADIUS, tracks.SPACING)}
    for kind, fields in (("road", roads.ROAD_FIELDS), ("rail", tracks.TRACK_FIELDS))
}
FILE_NAMES = frozenset(name for names in INPUTS.values() for name in names)
#: A road's values that have a default, each with the fields that would give it.
_WORTH_STATING: Mapping[str, Sequence[Field]] = {
    "LANES": (roads.LANES,),
    "WIDTH": (inputs.WIDTH, *route.HALF_WIDTHS),
    "MEDIAN": (roads.MEDIAN,),
    "ROAD_CLASS": (roads.ROAD_CLASS,),
    "SURFACE": (roads.SURFACE,),
}
_ASSIGNMENT = re.compile(r"(?:^|[;；\n])\s*((?:[a-z]+:)?[A-Za-z][A-Za-z0-9_]*)\s*[=＝]")
_COMPETE = later("“{file}” and “{taken}” compete, as {what}. “{taken}” is taken.")
_CANNOT_READ = later("VALUES must be like “V_DESIGN=80; LANES=6”, but it has “{text}”.")


def typed_values(text: str, known: Collection[str]) -> dict[str, Any]:
    """The values in text such as ``LANES=6; VLZ0=tunnel: 81.7; 77.1``. Numbers become numbers."""
    # In “VLZ0=viaduct=72; tunnel=81.7” the second is a form, and no parameter.
    starts = [m for m in _ASSIGNMENT.finditer(text) if m[1].isupper() or not form_named(m[1])]
    if before := text[: starts[0].start() if starts else None].strip(" ;；\n"):
        raise InputError(tr(_CANNOT_READ).format(text=before))
    values: dict[str, Any] = {}
    for found, following in zip(starts, [*starts[1:], None]):
        tool, colon, parameter = found[1].rpartition(":")
        name = tool + colon + parameter.upper()
        value = text[found.end() : following.start() if following else None].strip(" ;；\r\n\t")
        if name not in known:
            alike = [key for key in known if (":" in key) == bool(colon)]
            raise InputError(f"VALUES: {unknown(found[1], alike)}")
        run_on = re.search(r"[\s,，]([A-Z][A-Z0-9_]+)=", value)
        if not value or (run_on and run_on[1] in known):
            raise InputError(tr(_CANNOT_READ).format(text=f"{found[1]}={value}"))
        if name in values:
            raise InputError(
                "VALUES: " + tr("“{key}” is given twice in one place.").format(key=name)
            )
        values[name] = _typed(value)
    return values


def _typed(text: str) -> Any:
    is_number = re.fullmatch(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?", text)
    return _plain(float(text)) if is_number else text


def _plain(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def new_assessment(
    finds: Sequence[Find],
    typed: Mapping[str, Any],
    folder: Path,
    target: Path,
    find_missing: FindMissing,
    log: Log,
) -> Assessment:
    """The assessment to be saved as ``target``, with None for each value that is still to be typed.

    The log is told what became of every find. Typed files are relative to ``folder``.
    """
    roles = _given_roles(finds, folder, log)
    finds = list(roles)
    sorting = Sorting([find for find in finds if roles[find] != UNUSED])
    for find, role in roles.items():
        if role and role != UNUSED:
            _give_role(sorting, role, find)
    for name, value in sorted(typed.items(), key=lambda pair: pair[0] not in FILE_NAMES):
        if name in FILE_NAMES:
            _set_files(sorting, name, str(value), folder, finds)
        else:
            _set_value(sorting, name, value)
    shared, parts = sorting.shared, sorting.drafts[1:]
    for part in parts:
        _take_standards(part, log)
    _account_for(finds, sorting, folder, log)
    if not parts:
        text = tr(
            "{folder} holds no road, track, machine or wastewater that was recognised. Name its "
            "file in VALUES, as in ROADS=lines.shp."
        )
        raise InputError(" ".join([text.format(folder=folder), *log.other_warnings[:10]]))
    _take_crs(shared, finds, log)
    for part in parts:
        values = _written(shared, str) | _written(part, str)
        values = {name: value for name, value in values.items() if value is not None}
        for own in (*_not_drawn(part, sorting, values), *find_missing(part.kind, values)):
            home = shared if own.name in INPUTS[""] else part
            if own.name not in home.values:
                text = tr("still to be typed: {name}, {why}.").format(name=own.name, why=own.why)
                log.warn(text, home.name)
            home.values[own.name] = None
        _note_defaults(part, shared, log)

    def written(draft: Draft) -> dict[str, Any]:
        return _written(draft, lambda path: _relative(path, target.parent))

    # The answers to its own questions have gone into the values. The others are for its steps.
    own_names, answers = {question.name for question in QUESTIONS}, log.guesses.answers
    kept = {key: answers[key] for key in answers.given if key.partition(":")[0] not in own_names}
    made = [Part(p.kind, p.name, written(p)) for p in parts]
    return Assessment(target.stem, written(shared), made, answers=kept)


def _given_roles(finds: Sequence[Find], folder: Path, log: Log) -> dict[Find, str | None]:
    """The analyst's answers. Without one, what is named as superseded is not used."""
    roles: dict[Find, str | None] = {}
    for find in finds:
        role = answered_role(_shown(find, folder), log)
        if not role and (word := withdrawn_word(_shown(find, folder))):
            roles[replace(find, problem=tr("Its name says “{word}”.").format(word=word))] = UNUSED
        else:
            roles[find] = role
    return roles


def _not_drawn(part: Draft, sorting: Sorting, values: Mapping[str, Any]) -> list[Missing]:
    """What a part would take from the drawing, which has been seen not to hold it."""
    drawing = sorting.shared.file("DRAWING")
    if drawing is None or drawing.role != "DRAWING":
        return []
    held = {*drawing.also, *(LINES.values() if part is sorting.drawn else ())}
    without = {name: value for name, value in values.items() if name != "DRAWING"}
    return [own for own in needed(part.kind, without, None) if own.name not in held]


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        # It is on another drive.
        return path.as_posix()


def _source(find: Find, write: Callable[[Path], str]) -> str:
    return write(find.path) + (LAYER_NAME + find.inner if find.inner else "")


def _written(draft: Draft, write: Callable[[Path], str]) -> dict[str, Any]:
    files = {name: [_source(f, write) for f in own] for name, own in draft.files.items() if name}
    return {
        name: own if name in LISTS or len(own) > 1 else own[0] for name, own in files.items()
    } | draft.values


def _give_role(sorting: Sorting, name: str, find: Find) -> None:
    """An answer takes the place of the file that was found, but in a list only that of its rival."""
    sorting.named.add(find)
    if any(find in draft.files.get(name, ()) for draft in sorting.drafts):
        return
    lists = [draft.files[name] for draft in sorting.drafts if name in LISTS and name in draft.files]
    rival = sorting.rivals.pop(find, None)
    if own := next((own for own in lists if rival in own), lists[0] if lists else None):
        for draft in sorting.drafts:
            for role in [role for role, held in draft.files.items() if find in held]:
                draft.files[role].remove(find)
            draft.files = {role: held for role, held in draft.files.items() if held}
        if rival and rival in own:
            own.remove(rival)
            sorting.rivals[rival] = find
        own.append(find)
    else:
        _place(sorting, name, [find])


def _set_files(sorting: Sorting, name: str, text: str, folder: Path, finds: Sequence[Find]) -> None:
    """The analyst's choice of a file takes the place of the one that was found."""
    chosen = []
    for source in filter(str.strip, re.split("[;；]", text) if name in SEVERAL else [text]):
        file, _, inner = source.strip().partition(LAYER_NAME)
        path = Path(os.path.normpath(folder / file))
        if not path.exists():
            said = tr("{layer}: {path} cannot be opened.")
            raise InputError(said.format(layer=f"VALUES, {name}", path=path))
        own = [find for find in finds if find.path == path and inner in ("", find.inner)]
        chosen.append(own[0] if len(own) == 1 else Find(path, inner))
    sorting.named.update(chosen)
    _place(sorting, name, chosen)


def _place(sorting: Sorting, name: str, chosen: list[Find]) -> None:
    for draft in sorting.drafts:
        # A stake table may be both the lines and the profile; nothing else has two roles.
        for role in [
            r for r in draft.files if r != name and {r, name} - {"PROFILE", *LINES.values()}
        ]:
            draft.files[role] = [find for find in draft.files[role] if find not in chosen]
        draft.files = {role: own for role, own in draft.files.items() if own}
    kinds = [kind for kind, names in INPUTS.items() if name in names]
    kinds = [kind for kind in kinds if kind == chosen[0].kind] or kinds
    homes = sorting.parts(*kinds) or [sorting.add(kinds[0])]
    home = next((own for own in homes if set(chosen) & set(own.files.get(name, ()))), homes[0])
    replaced = [name, *{"DEM": ["CONTOURS"], "CONTOURS": ["DEM"]}.get(name, ())]
    for find in (find for role in replaced for find in home.files.pop(role, ())):
        sorting.rivals[find] = chosen[0]
    sorting.rivals = {
        find: chosen[0] if taken in sorting.rivals and taken not in chosen else taken
        for find, taken in sorting.rivals.items()
    }
    home.files[name] = chosen


def _lines_have(part: Draft, name: str) -> bool:
    lines = part.file(LINES[part.kind])
    return bool(
        lines and len(lines.columns.get(_FIELDS[part.kind][name], ())) >= min(lines.rows, 50)
    )


def _set_value(sorting: Sorting, name: str, value: Any) -> None:
    """A line's field goes to the parts whose lines lack it, since it would override their own."""
    parts = sorting.parts(*(kind for kind, fields in _FIELDS.items() if name in fields))
    lacking = [part for part in parts if not _lines_have(part, name)]
    if name == "SPECTRUM_VLZ":
        lacking = [part for part in sorting.parts("rail") if part.file("SPECTRUM")]
    for draft in lacking or parts[:1] or [sorting.shared]:
        draft.values[name] = value


def _take_standards(part: Draft, log: Log) -> None:
    """A table of standards yields to what is typed, and to the lines' own fields."""
    for find in part.files.get("", ()):
        for name in find.values:
            if not _lines_have(part, name) and name not in part.values:
                value = guess_standard(find, name, log)
                part.values[name] = _typed(value) if isinstance(value, str) else _plain(value)


def _take_crs(shared: Draft, finds: Sequence[Find], log: Log) -> None:
    is_needed = "CRS" not in shared.values and any(f.role in ("DRAWING", "stakes") for f in finds)
    if is_needed and (crs := guess_crs(finds, log)):
        shared.values["CRS"] = crs


def _shown(find: Find, folder: Path) -> str:
    return _source(find, lambda path: _relative(path, folder))


def _account_for(finds: Sequence[Find], sorting: Sorting, folder: Path, log: Log) -> None:
    shown = partial(_shown, folder=folder)
    placed = set()
    for draft in sorting.drafts:
        for name, find in ((name, find) for name, own in draft.files.items() for find in own):
            placed |= {find, find.source}
            given = ", ".join(
                f"{key}={draft.values[key]}" for key in find.values if key in draft.values
            )
            text = (
                tr("“{file}” is {name} of “{part}”.") if draft.name else tr("“{file}” is {name}.")
            )
            text = text if name else tr("“{file}” gives “{part}” its standards: {name}.")
            log.note(text.format(file=shown(find), name=name or given or "—", part=draft.name))
            if find not in sorting.named or answered_role(shown(find), log):
                guess_role(find, shown(find), sorting, log)
            if find.problem:
                log.warn(find.problem, shown(find))
    for role, taken in sorting.overruled:
        if (drawing := sorting.shared.file("DRAWING")) and taken in placed:
            what = tr(ROLES[role])
            log.warn(tr(_COMPETE).format(file=shown(drawing), taken=shown(taken), what=what))
    for find in (own for own in finds if not placed & {own, str(own.path)}):
        if find in sorting.rivals:
            text = tr(_COMPETE)
            named = {"taken": shown(sorting.rivals[find])}
        elif find.role == "unknown" and find.problem:
            text, named = tr("“{file}” is not placed."), {}
        else:
            text, named = tr("“{file}” is not placed. It seems to be {what}."), {}
        said = text.format(file=shown(find), what=tr(ROLES[find.role]), **named)
        said = (
            tr("{first} {second}").format(first=said, second=find.problem) if find.problem else said
        )
        if find.role == "part of a drawing":
            log.note(said)
            continue
        is_open = guess_role(find, shown(find), sorting, log, said)
        if not (is_open or answered_role(shown(find), log)):
            log.warn(said)


def _note_defaults(part: Draft, shared: Draft, log: Log) -> None:
    if part.kind not in LINES:
        return
    # Today's traffic may have today's lanes, which say nothing of the project's.
    tables = [
        find
        for name, own in part.files.items()
        for find in own
        if name != "TRAFFIC" or not any(inputs.TODAY.search(year) for year, _ in find.subjects)
    ]
    names = [
        name
        for name, fields in (_WORTH_STATING.items() if part.kind == "road" else ())
        if not any(find.has(*fields) for find in tables)
    ]
    names += ["ZONE"] * ("ZONES" not in shared.files) + ["GROUND"] * (
        "GROUND_AREAS" not in shared.files
    )
    if names := [name for name in names if name not in part.values | shared.values]:
        text = tr("“{part}”: these have defaults, but are worth stating: {names}.")
        log.note(text.format(part=part.name, names=", ".join(names)))
