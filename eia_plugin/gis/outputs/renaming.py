"""Replacing one file by another so that it can be undone, on Windows too. It needs no QGIS."""

from __future__ import annotations

import os
import time
from collections.abc import Callable
from pathlib import Path

from .places import same_file

#: Seconds for which a virus scanner or an indexer may hold a file that has just been written.
PATIENCE = 3.0


def patiently(act: Callable[[], object]) -> None:
    """Do something to a file, trying again while another program holds it for a moment."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            act()
            return
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
            time.sleep(0.05)


def is_free(path: Path) -> bool:
    """Whether a file can be replaced."""

    def touch() -> None:
        path.open("r+b").close()
        # Windows refuses even this while another program has the file open.
        path.rename(path)

    try:
        patiently(touch)
    except OSError:
        return False
    return True


def exchange(incoming: Path, path: Path, aside: Path) -> None:
    """Put ``incoming`` at ``path``, and what was there at ``aside``. Either may not exist.

    ``exchange(aside, path, incoming)`` undoes it. If it fails, ``path`` is as it was.
    """
    is_new, moved = incoming.exists(), False
    if is_new and same_file(incoming, path):
        return
    if path.exists() and not (is_new and _linked(path, aside)):
        patiently(lambda: path.replace(aside))
        moved = True
    try:
        if is_new:
            patiently(lambda: incoming.replace(path))
    except BaseException:
        if moved:
            patiently(lambda: aside.replace(path))
        raise


def _linked(path: Path, other: Path) -> bool:
    """Give a file a second name where the disk can, so that its first never stands for nothing."""
    try:
        # Windows would not let the second name of a file that is held open be deleted again.
        path.rename(path)
        other.unlink(missing_ok=True)
        os.link(path, other)
    except OSError:
        return False
    return True
