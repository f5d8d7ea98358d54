"""The hidden folder in which a run writes its outputs, beside their places. It needs no QGIS.

.eia-unfinished-1a2b3c4d/
    lock         locked for as long as the run lives; it holds the machine's name
    swap.json    what is to go where; written once all the outputs are whole
    0/, 1/ …     a room for each output
"""

from __future__ import annotations

import errno
import json
import os
import shutil
import socket
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

from .renaming import patiently

PREFIX = ".eia-unfinished-"
_LOCK, _JOURNAL = "lock", "swap.json"
#: Seconds after which a run is taken for dead where its lock cannot tell: one that was still
#: computing, and one that had begun to swap.
_COMPUTES_FOR, _SWAPS_FOR = 86400, 600


class Workspace:
    """A folder that this process holds."""

    def __init__(self, folder: Path, lock: BinaryIO | None) -> None:
        self.folder, self._lock, self._rooms = folder, lock, 0

    @classmethod
    def beside(cls, path: Path) -> Workspace:
        """A new one. Windows would keep what comes out of ``mkdtemp``'s folder from other users."""
        path.parent.mkdir(parents=True, exist_ok=True)
        folder = path.parent / f"{PREFIX}{uuid.uuid4().hex[:8]}"
        folder.mkdir()
        made = cls(folder, None)
        try:
            made._lock = (folder / _LOCK).open("wb", buffering=0)
            # The name says that the lock can be trusted, so it is written only once that is held.
            if _take(made._lock):
                made._lock.write(_machine())
        except OSError:
            made.remove()
            raise
        return made

    @classmethod
    def abandoned(cls, folder: Path) -> Workspace | None:
        """The workspace of a run that was killed; None if that run may still be going."""
        if not folder.name.startswith(PREFIX) or folder.is_symlink():
            return None
        found, is_dead = cls(folder, None), False
        with suppress(OSError):
            if (folder / _LOCK).is_file():
                found._lock = (folder / _LOCK).open("r+b", buffering=0)
            if found._lock is not None and found._lock.read() == _machine():
                is_dead = bool(_take(found._lock))
            else:
                longest = _SWAPS_FOR if (folder / _JOURNAL).exists() else _COMPUTES_FOR
                is_dead = time.time() - folder.stat().st_mtime > longest
        if not is_dead:
            found.release()
        return found if is_dead else None

    def new_room(self) -> Path:
        """An empty folder for one output's files."""
        room, self._rooms = self.folder / str(self._rooms), self._rooms + 1
        room.mkdir()
        return room

    def write_journal(self, journal: dict[str, Any]) -> None:
        """The journal appears whole, or not at all."""
        draft = self.folder / f"{_JOURNAL}.new"
        with draft.open("w", encoding="utf-8") as file:
            json.dump(journal, file)
            file.flush()
            os.fsync(file.fileno())
        patiently(lambda: draft.replace(self.folder / _JOURNAL))

    def forget_journal(self) -> None:
        with suppress(OSError):
            patiently(lambda: (self.folder / _JOURNAL).unlink(missing_ok=True))

    def release(self) -> None:
        """Leave the folder to a later run."""
        if self._lock is not None:
            self._lock.close()

    def remove(self) -> None:
        """What cannot be deleted now keeps its lock file, by which a later run deletes it."""
        with suppress(OSError):
            for room in filter(Path.is_dir, self.folder.iterdir()):
                patiently(partial(shutil.rmtree, room))
            self.release()
            patiently(lambda: shutil.rmtree(self.folder))
        self.release()


def journal_in(folder: Path) -> dict[str, Any] | None:
    """A workspace's journal; None if its run had not come to the swap."""
    try:
        journal = json.loads((folder / _JOURNAL).read_text("utf-8"))
    except (OSError, ValueError):
        return None
    return journal if isinstance(journal, dict) else None


@contextmanager
def held_alone(path: Path) -> Iterator[bool]:
    """Lock a file within a block. Gives False if another run, in any process, has it."""
    with path.open("ab", buffering=0) as lock:
        yield _take(lock) is not False


def _machine() -> bytes:
    return socket.gethostname().encode("utf-8", "replace")


def _take(lock: BinaryIO) -> bool | None:
    """Lock a file until it is closed or the process dies. False if another has it; None if no one can."""
    try:
        if sys.platform == "win32":
            import msvcrt

            lock.seek(0)
            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as problem:
        return False if problem.errno in (errno.EAGAIN, errno.EACCES, errno.EDEADLK) else None
    return True
