"""The folder of results, which changes as a whole or not at all."""

from __future__ import annotations

import datetime
import shutil
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ...assessment.cache import checksum
from ...assessment.results import (
    CHECK,
    FILES,
    LAYERS,
    PAGE,
    PROJECT,
    SHEET_OF_GUESSES,
    STATE,
    Published,
    State,
)
from ...gis.maps.results_project import Shown, write_project
from ...gis.outputs.gathering import Piece, gather, shape_kind
from ...gis.outputs.places import Place
from ...gis.outputs.staging import Staging
from ...gis.session import in_main_thread
from ...gis.sqlite_files import copy_whole, last_changes
from ...schema.log import Log
from ...schema.text import tr
from .worker import ToolWorker

#: One part may have several results in these layers, such as its trains' and its plant's.
_BY_TOOL = ("noise_by_source", "buildings_by_source", "terms")


class ResultsFolder:
    def __init__(
        self, path: Path, inputs: Sequence[tuple[str, Place]], worker: ToolWorker, log: Log
    ) -> None:
        self.path, self._inputs, self._worker, self._log = path, inputs, worker, log
        self.state = State.read(path)

    def check_replaceable(self, names: Sequence[str] = FILES) -> None:
        """Refuse, before any work, a result that is open elsewhere or that is also an input."""
        with Staging(self._inputs) as staging:
            for name in names:
                staging.claim(name, Place(self.path / name))

    def holds(self, key: str) -> bool:
        """Whether it has those very results, and none has been edited or lost."""
        stamps = {name: _stamp(self.path / name) for name in self.state.files}
        return self.state.key == key and stamps == self.state.files

    def is_edited(self, name: str) -> bool:
        """Whether a file is there, and is not as the last run left it."""
        return _stamp(self.path / name) not in (None, self.state.files.get(name))

    def publish_page(self, page: Path | None) -> None:
        """Write only the page of what was read, if there is a new one."""
        if page:
            self._swap({PAGE: page}, [])

    def publish_check(
        self, results: Sequence[Published], marks: Sequence[str], page: Path | None = None
    ) -> None:
        """Write what was read, and its problems. The results stay as they are."""
        store = self._worker.new_folder() / CHECK
        gather(store, self._pieces(results, marks)[0])
        files = {CHECK: store, **({PAGE: page} if page else {})}
        for sheet in (own.product.path for own in results if own.name == SHEET_OF_GUESSES):
            # With no key, the next run that goes further puts back the sheet of all its guesses.
            stamps = {**self.state.files, SHEET_OF_GUESSES: _stamp(sheet)}
            (state := store.with_name(STATE)).write_bytes(
                replace(self.state, key="", files=stamps).as_bytes()
            )
            files |= {SHEET_OF_GUESSES: sheet, **self._edited([SHEET_OF_GUESSES]), STATE: state}
        self._swap(files, [])

    def publish(
        self,
        results: Sequence[Published],
        marks: Sequence[str],
        title: str,
        state: State,
        page: Path | None = None,
    ) -> None:
        """``marks`` are those of ``part`` and ``option`` that the layers need."""
        folder = self._worker.new_folder()
        files = {own.name: own.product.path for own in results if own.is_file}
        layers, shown = self._pieces(results, marks)
        gather(folder / LAYERS, layers)
        for own in (own for own in results if own.name.endswith(".tif")):
            shutil.copyfile(own.product.path, folder / own.name)
            shown.append(Shown(own.name, own.name, tr(own.product.label), {}, own.product.path))
        # QGIS opens the file to write the project, so the one that is swapped in is a copy.
        files[LAYERS] = Path(shutil.copyfile(folder / LAYERS, self._worker.new_folder() / LAYERS))
        in_main_thread(partial(write_project, folder / PROJECT, folder / LAYERS, title, shown))
        files[PROJECT] = folder / PROJECT
        state = replace(state, files={name: _stamp(path) for name, path in files.items()})
        (folder / STATE).write_bytes(state.as_bytes())
        stale = [
            name for name in FILES if name not in (*files, STATE) and (self.path / name).exists()
        ]
        files |= {PAGE: page} if page else {}
        self._swap({**files, **self._edited(), STATE: folder / STATE}, stale)
        if stale := [name for name in stale if name not in (CHECK, SHEET_OF_GUESSES)]:
            text = tr(
                "These were out of date, and are removed until a run makes them again: {files}."
            )
            self._log.warn(text.format(files=", ".join(stale)))

    def _edited(self, names: Sequence[str] = FILES) -> dict[str, Path]:
        """A new name for each result that is not as the last run left it, and so may hold work."""
        now, kept = datetime.datetime.now().strftime("%Y%m%d-%H%M%S"), {}
        for name in (name for name in names if name not in (STATE, CHECK)):
            path = self.path / name
            if self.is_edited(name):
                kept[other := f"{path.stem}.edited-{now}{path.suffix}"] = path
                text = tr(
                    "{file} has been changed since the last run wrote it, so it is kept as {other}."
                )
                self._log.warn(text.format(file=name, other=other))
        return kept

    def _pieces(
        self, results: Sequence[Published], marks: Sequence[str]
    ) -> tuple[dict[str, list[Piece]], list[Shown]]:
        """The GeoPackage's layers, and the project's. Results of unlike shapes cannot share a layer."""
        layers: dict[str, list[Piece]] = {}
        shown, kinds = [], dict[str, list[int]]()
        for own in (own for own in results if not own.is_file):
            copy, known = self._worker.copy_of(own.product), kinds.setdefault(own.name, [])
            if (kind := shape_kind(copy)) not in known:
                known.append(kind)
            name = own.name + f"_{known.index(kind) + 1}" * (known.index(kind) > 0)
            said = {"part": own.step.part_name, "option": own.option}
            values = {mark: said[mark] for mark in marks}
            words = [tr(own.product.label), *filter(None, values.values())]
            if own.name in _BY_TOOL:
                values["tool"] = own.step.tool
                words += [tr("Machines and plant")] * (own.step.tool == "pointnoise")
            layers.setdefault(name, []).append(Piece(copy, values))
            is_chosen = own.option == results[0].option
            shown.append(Shown(own.name, name, " · ".join(words), values, copy, is_chosen))
        return layers, shown

    def _swap(self, files: Mapping[str, Path], stale: Sequence[str]) -> None:
        with Staging(self._inputs) as staging:
            for name, source in files.items():
                draft = staging.beside(
                    name, Place(self.path / name), is_checked=".edited-" not in name
                )
                _copy(source, draft.path)
            for name in stale:
                staging.remove(name, Place(self.path / name))
            staging.commit()


def _copy(source: Path, target: Path) -> None:
    if source.with_name(f"{source.name}-wal").exists():
        with suppress(sqlite3.Error):
            copy_whole(source, target)
            return
    shutil.copyfile(source, target)


def _stamp(path: Path) -> Any:
    """What changes when a file is edited, and not when it is opened or copied."""
    if not path.is_file():
        return None
    if path.suffix == ".gpkg":
        with suppress(sqlite3.Error):
            return last_changes(path)
    return checksum(path)
