"""Swapping finished drafts in, all or none, and finishing the swap of a run that was killed.

Before the first file is touched, each workspace gets a journal of its own drafts, which names the
other workspaces. Once all have theirs, the swap begins. A failure undoes it; after a kill, the next
run that reads or writes in one of those folders finishes it. It imports without QGIS.
"""

from __future__ import annotations

import os
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...schema.log import InputError
from ...schema.text import tr
from ..sqlite_files import last_changes
from .places import Place, same_file
from .renaming import exchange
from .workspaces import PREFIX, Workspace, journal_in


class UnfinishedSwapError(InputError):
    """The swap could be neither finished nor undone. Its workspaces must stay for the next run."""


@dataclass
class Draft:
    """An output that is written in a room of a workspace, and waits for its place."""

    #: The output's name, for messages.
    output: str
    place: Place
    room: Path
    #: It is a layer that goes into a file which exists, and leaves that file's other layers.
    joins: bool = False
    #: It has no file, and the one in its place is to go.
    removes: bool = False
    #: For each of its files by name, the `stamp` of what stood in that place when the swap began.
    replaces: dict[str, Any] = field(default_factory=dict)

    @property
    def written(self) -> Place:
        return Place(self.room / self.place.path.name, self.place.layer)

    def files(self) -> list[Path]:
        """What has been written in its room."""
        return sorted(self.room.iterdir())

    def stamp(self, name: str) -> Any:
        """What tells whether a file or a layer in its place is edited later; None if there is none."""
        path = self.place.path.with_name(name)
        if not path.exists():
            return None
        if Place(path).is_geopackage:
            with suppress(sqlite3.Error):
                changes = last_changes(path)
                return changes.get(str(self.place.layer).lower()) if self.joins else changes
        return [path.stat().st_size, path.stat().st_mtime_ns]


def in_use(output: str, path: Path) -> InputError:
    """The refusal of an output that cannot be replaced."""
    text = tr(
        "{output}: {path} cannot be replaced. If it is open in QGIS, Excel or Word, close it; or "
        "choose another name."
    )
    return InputError(text.format(output=output, path=path))


def swap_in(drafts: Sequence[Draft], workspaces: Sequence[Workspace]) -> None:
    """Write the journals, and put every draft in its place."""
    for draft in drafts:
        names = (
            [draft.place.path.name]
            if draft.joins or draft.removes
            else [p.name for p in draft.files()]
        )
        draft.replaces = {name: draft.stamp(name) for name in names}
    for workspace in workspaces:
        workspace.write_journal(
            {
                "with": [_way(workspace.folder, other.folder) for other in workspaces],
                "drafts": [_entry(d) for d in drafts if d.room.parent == workspace.folder],
            }
        )
    _swap(drafts)


def clear_away(workspaces: Sequence[Workspace]) -> None:
    """Delete workspaces. Their journals go first, so that no later run swaps in half a draft."""
    for workspace in workspaces:
        workspace.forget_journal()
    for workspace in workspaces:
        workspace.remove()


def _swap(drafts: Sequence[Draft]) -> None:
    """Layers are copied within transactions, then files are replaced, and then those commit."""
    undo: list[tuple[Path, Path, Path]] = []
    shared, committed = defaultdict(list), False
    for draft in (draft for draft in drafts if draft.joins):
        shared[draft.place.path].append(draft)
    try:
        with ExitStack() as transactions:
            joined = [transactions.enter_context(_joining(own)) for own in shared.values()]
            for draft in (draft for draft in drafts if not draft.joins):
                _replace_files(draft, undo)
            for transaction in joined:
                transaction.commit()
                committed = True
    except BaseException as problem:
        if committed or not _undone(undo):
            text = tr("Some outputs are new and some are not. The next run here finishes them.")
            raise UnfinishedSwapError(f"{problem} {text}".strip()) from None
        raise
    for draft in (draft for draft in drafts if draft.joins):
        with suppress(OSError):
            draft.written.path.unlink()


def _joining(drafts: Sequence[Draft]) -> Any:
    from .joining import Joining  # It needs GDAL, which files alone do not.

    return Joining(drafts[0].output, drafts[0].place.path, [draft.written for draft in drafts])


def _replace_files(draft: Draft, undo: list[tuple[Path, Path, Path]]) -> None:
    """The earlier result's index or pyramids would not fit the new one, so they go too."""
    new = [] if draft.removes else [draft.place.path.with_name(name) for name in draft.replaces]
    parts = [path for path in draft.place.files() if path.suffix != ".qml"]
    obsolete = [path for path in parts if not any(same_file(path, own) for own in new)]
    waiting = [path for path in new if (draft.room / path.name).exists()]
    kept = draft.room.with_name(f"{draft.room.name}-earlier")
    for path in [*obsolete, *waiting]:
        try:
            kept.mkdir(exist_ok=True)
            exchange(draft.room / path.name, path, kept / path.name)
        except OSError:
            raise in_use(draft.output, path) from None
        undo.append((kept / path.name, path, draft.room / path.name))


def _undone(undo: Sequence[tuple[Path, Path, Path]]) -> bool:
    try:
        for step in reversed(undo):
            exchange(*step)
    except OSError:
        return False
    return True


def has_interrupted_swap(folder: Path) -> bool:
    """Whether a run has begun to swap outputs into this folder, and has not finished."""
    return any(journal_in(workspace) for workspace in _workspaces_in(folder))


def finish_interrupted(folders: Iterable[Path]) -> list[str]:
    """Finish the swaps that killed runs left there, and delete their drafts. Gives what to tell."""
    said = []
    for found in [workspace for folder in folders for workspace in _workspaces_in(folder)]:
        first = Workspace.abandoned(found)
        if first is None:
            continue
        journal = journal_in(found) or {}
        others = [(found / way).resolve() for way in journal.get("with", ()) if way != "."]
        group = [first, *filter(None, map(Workspace.abandoned, others))]
        try:
            drafts = [d for own in group for d in _drafts_in(own.folder) if _is_waiting(d)]
            if all(map(journal_in, others)):
                said += _finish(drafts)
            elif drafts:
                text = tr("An earlier run was stopped before it replaced these: {files}.")
                said.append(text.format(files=", ".join(draft.place.uri for draft in drafts)))
            clear_away(group)
        finally:
            for workspace in group:
                workspace.release()
    return said


def _is_waiting(draft: Draft) -> bool:
    if draft.removes:
        return draft.place.path.exists()
    return any((draft.room / name).exists() for name in draft.replaces)


def _finish(waiting: Sequence[Draft]) -> list[str]:
    """A place that somebody has changed since the kill holds their work, and is left."""
    changed = [draft for draft in waiting if _has_changed(draft)]
    _swap([draft for draft in waiting if draft not in changed])
    finished = tr(
        "An earlier run was stopped while it replaced its outputs. Now finished: {files}."
    )
    left = tr(
        "An earlier run was stopped while it replaced its outputs. These have changed since, so "
        "they are left as they are, and may not match its other outputs: {files}."
    )
    return [
        text.format(files=", ".join(draft.place.uri for draft in own))
        for text, own in ((finished, [d for d in waiting if d not in changed]), (left, changed))
        if own
    ]


def _has_changed(draft: Draft) -> bool:
    def differs(name: str) -> bool:
        source, now = draft.room / name, draft.stamp(name)
        is_in_place = same_file(source, draft.place.path.with_name(name))
        is_waiting = draft.removes or (source.exists() and not is_in_place)
        return is_waiting and now not in (None, draft.replaces[name])

    is_gone = draft.joins and not draft.place.path.exists()
    return is_gone or any(map(differs, draft.replaces))


def _workspaces_in(folder: Path) -> list[Path]:
    try:
        return sorted(folder.glob(f"{PREFIX}*"))
    except OSError:
        return []


def _way(start: Path, end: Path) -> str:
    """A relative path, which holds when the project is moved; an absolute one between drives."""
    try:
        return Path(os.path.relpath(end, start)).as_posix()
    except ValueError:
        return str(end)


def _entry(draft: Draft) -> list[Any]:
    place = draft.place
    return [
        draft.output,
        place.path.name,
        place.layer,
        draft.room.name,
        draft.joins,
        draft.removes,
        draft.replaces,
    ]


def _drafts_in(workspace: Path) -> list[Draft]:
    """A journal may have come with somebody's folder, so it can name only files beside itself."""
    drafts = []
    with suppress(TypeError, ValueError):
        for output, name, layer, room, joins, removes, replaces in (
            journal_in(workspace) or {}
        ).get("drafts", ()):
            if all(Path(own).name == own != ".." for own in (name, room, *replaces)):
                place = Place(workspace.parent / name, layer)
                drafts.append(
                    Draft(output, place, workspace / room, joins, removes, dict(replaces))
                )
    return drafts
