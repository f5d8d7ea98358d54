"""Writing outputs beside their destinations, and swapping them all in once the run has succeeded.

Every file that a tool or a model writes goes through one `Staging`. It imports without QGIS.
"""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...schema.log import InputError
from ...schema.text import tr
from ..sqlite_files import last_changes, leave_wal
from .places import Place, same_file
from .read_back import holds, is_whole, not_whole
from .renaming import is_free
from .swapping import Draft, UnfinishedSwapError, clear_away, in_use, swap_in
from .workspaces import Workspace

#: The formats that can take a layer among their others, in a transaction.
_SHARED = (".gpkg", ".sqlite")


def _workspace(name: str, place: Place) -> Workspace:
    try:
        return Workspace.beside(place.path)
    except OSError as problem:
        raise InputError(f"{name}: {problem}") from None


def _check_free(name: str, place: Place) -> None:
    if place.path.is_dir():
        raise InputError(tr("{output}: {path} is a folder.").format(output=name, path=place.path))
    if place.layer is not None and not _can_share(place):
        text = tr("{output}: only a GeoPackage can take a layer by name, and {path} is none.")
        raise InputError(text.format(output=name, path=place.path))
    for path in place.files():
        if not (os.access(path, os.W_OK) if _joins_others(place) else is_free(path)):
            raise in_use(name, path)


def _can_share(place: Place) -> bool:
    if not place.path.exists():
        return True
    try:
        if place.is_geopackage:
            last_changes(place.path)
    except sqlite3.OperationalError as problem:
        return "no such table" not in str(problem)
    except sqlite3.Error:
        return False
    return place.path.suffix.lower() in _SHARED


def _joins_others(place: Place) -> bool:
    return place.layer is not None and place.path.exists()


class Staging:
    """The outputs of one run. Each input is a name, for messages, and a place that must not change."""

    def __init__(self, inputs: Iterable[tuple[str, Place]] = ()) -> None:
        self._inputs = list(inputs)
        self._claimed: dict[Place, str] = {}
        self._workspaces: dict[Path, Workspace] = {}
        self._drafts: list[Draft] = []
        #: The drafts that are yet to be read back, by their rooms, with the rows that each must hold.
        self._unread: dict[Path, int | None] = {}
        #: What the user should be told.
        self.warnings: list[str] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        """Whatever has not been committed is discarded."""
        self.discard()

    def claim(self, name: str, place: Place) -> None:
        """Refuse an output that would overwrite an input or another output, or cannot be replaced."""
        others = [(other, taken) for taken, other in self._claimed.items()]
        for other, taken in [*self._inputs, *others]:
            as_layers = taken.path != place.path or place.path.suffix.lower() in _SHARED
            if place.overwrites(taken) or not as_layers:
                text = tr("{output} would overwrite {other}. Choose another file.")
                raise InputError(text.format(output=name, other=other))
        if place.path.parent not in self._workspaces:
            self._workspaces[place.path.parent] = _workspace(name, place)
        _check_free(name, place)
        self._claimed[place] = name

    def has_claimed(self, place: Place | None) -> bool:
        return place in self._claimed

    def beside(
        self, name: str, place: Place, rows: int | None = None, is_checked: bool = True
    ) -> Place:
        """Where to write an output, under its own name. A layer must then hold so many ``rows``.

        Only a copy of somebody's file, which may be in any state, goes unchecked.
        """
        if place not in self._claimed or any(draft.place == place for draft in self._drafts):
            self.claim(name, place)
        try:
            room = self._workspaces[place.path.parent].new_room()
        except OSError as problem:
            raise InputError(f"{name}: {problem}") from None
        self._drafts.append(Draft(self._claimed[place], place, room))
        if is_checked:
            self._unread[room] = rows
        return self._drafts[-1].written

    def remove(self, name: str, place: Place) -> None:
        """Have an earlier result deleted, in the same swap as the outputs."""
        self.beside(name, place, is_checked=False)
        self._drafts[-1].removes = True

    def read_back(self) -> None:
        """Refuse unless all that has been written so far is whole."""
        for draft in (draft for draft in self._drafts if draft.room in self._unread):
            rows = self._unread.pop(draft.room)
            if draft.written.is_geopackage:
                with suppress(sqlite3.Error):
                    leave_wal(draft.written.path)
            whole = draft.files() and all(map(is_whole, draft.files()))
            if not whole or not (rows is None or holds(draft.written, rows)):
                raise not_whole(draft.place.path, draft.output)

    def commit(self) -> None:
        """Every file is replaced, or none."""
        try:
            self.read_back()
            drafts = self._gathered()
            self._spare_others_files(drafts)
            self._warn_of_earlier_results()
            swap_in(drafts, list(self._workspaces.values()))
        except UnfinishedSwapError:
            for workspace in self._workspaces.values():
                workspace.release()
            self._workspaces = {}
            raise
        except OSError as problem:
            raise InputError(f"{', '.join(self._claimed.values())}: {problem}") from None
        finally:
            self.discard()

    def discard(self) -> None:
        clear_away(list(self._workspaces.values()))
        self._workspaces, self._drafts, self._claimed, self._unread = {}, [], {}, {}

    def _gathered(self) -> list[Draft]:
        """The drafts to swap in. Layers for one new file are first put together in one draft."""
        firsts: dict[Path, Draft] = {}
        for draft in self._drafts:
            draft.joins = _joins_others(draft.place)
            if not draft.joins and firsts.setdefault(draft.place.path, draft) is not draft:
                from .joining import Joining  # It needs GDAL, which files alone do not.

                first = firsts[draft.place.path].written.path
                with Joining(draft.output, first, [draft.written]) as joining:
                    joining.commit()
        return [d for d in self._drafts if d.joins or firsts[d.place.path] is d]

    def _spare_others_files(self, drafts: list[Draft]) -> None:
        """A format may write files beside its own. A style gives way; anything else is refused."""
        taken = {path: name for name, place in self._inputs for path in place.parts()}
        taken |= {place.style: name for name, place in self._inputs if place.style}
        # Of outputs that differ only in their extensions, a shapefile keeps the style.
        for draft in sorted(drafts, key=lambda draft: draft.place.path.suffix.lower() != ".shp"):
            for file in () if draft.joins else draft.files():
                path = draft.place.path.with_name(file.name)
                owner = next((taken[other] for other in taken if same_file(other, path)), None)
                if file.suffix == ".qml" and (owner or _is_anothers_style(path, draft.place)):
                    file.unlink()
                    text = tr(
                        "{output} is saved without its style and the record of its run, since {path} "
                        "belongs to another layer. Give it another name to keep them."
                    )
                    self.warnings.append(text.format(output=draft.output, path=path.name))
                elif owner:
                    text = tr("{output} would overwrite {other}. Choose another file.")
                    raise InputError(text.format(output=draft.output, other=owner))
                taken[path] = draft.output

    def _warn_of_earlier_results(self) -> None:
        written = {draft.place for draft in self._drafts}
        for place, name in self._claimed.items():
            if place not in written and _exists(place):
                text = tr(
                    "{output}: this run has nothing for it, so {path} is still an earlier run's."
                )
                self.warnings.append(text.format(output=name, path=place.uri))


def _exists(place: Place) -> bool:
    if place.layer is not None and place.is_geopackage:
        with suppress(sqlite3.Error):
            return place.layer.lower() in last_changes(place.path)
    return place.path.exists()


def _is_anothers_style(style: Path, place: Place) -> bool:
    """Whether a shapefile has that name, or some other file does and the style is the user's own."""
    if place.style is None:
        return True
    if not style.is_file() or b"eia/run" in style.read_bytes():
        return False
    namesakes = {path for path in style.parent.iterdir() if path.stem == style.stem}
    return bool(namesakes - {style, *place.parts()})
