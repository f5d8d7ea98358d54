"""GeoPackages as the SQLite files that they are. It imports without QGIS."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path, PurePath
from urllib.parse import quote


def uri_of(path: PurePath, mode: str) -> str:
    """An absolute path as SQLite takes it. A share is ``file:////server/…``, with no host."""
    text = path.as_posix()
    text = "//" + text[8:] if text.startswith("//?/UNC/") else text.removeprefix("//?/")
    return f"file://{'' if text.startswith('/') else '/'}{quote(text, safe='/:')}?mode={mode}"


def opened(path: Path, mode: str = "ro") -> closing[sqlite3.Connection]:
    """A connection that closes after its ``with`` block. The mode is ``ro`` or ``rw``."""
    return closing(sqlite3.connect(uri_of(path.absolute(), mode), uri=True))


def leave_wal(path: Path) -> None:
    """Make it one plain file. In WAL mode it could not be read from a read-only folder."""
    with opened(path, "rw") as store:
        store.execute("PRAGMA journal_mode=DELETE")


def copy_whole(path: Path, target: Path) -> None:
    """Copy a file with what an open connection has saved in its WAL, which a plain copy leaves out."""
    with opened(path, "rw") as store, closing(sqlite3.connect(target)) as copy:
        store.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")


def last_changes(path: Path) -> dict[str, str]:
    """When each layer was last written, by its name in lower case. Opening it changes nothing."""
    # Only a connection that may write can undo what a killed process has left half done.
    with opened(path, "rw") as store:
        listed = store.execute("SELECT lower(table_name), last_change FROM gpkg_contents")
        return {name: changed for name, changed in listed if name != "layer_styles"}


def quoted(name: str) -> str:
    """A table's or a column's name as SQL takes it."""
    return '"' + name.replace('"', '""') + '"'
