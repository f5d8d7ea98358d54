"""Finding the files that a drawing refers to. Only its own disk is looked at, never a network."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath

from ...schema.log import InputError, Log
from . import limits
from .document import Document

#: A drive, a share, a URL or a root: of such a path only the file's name is used.
_NOT_RELATIVE = re.compile(r"^/|:")
_MOST_FILES = 1000


def find_reference(written: str, folders: Sequence[Path]) -> Path | None:
    """The DXF file for a path that a drawing has written: by that path, or else by its bare name.

    A reference to a DWG file is met by the DXF file of the same name. Case is ignored, as on Windows.
    """
    text = written.replace("\\", "/").strip()
    parts = PurePosixPath(text).parts
    if not parts or len(text) > 1000:
        return None
    name = re.sub(r"\.(dwg|dxf)$", "", parts[-1].rpartition(":")[2], flags=re.IGNORECASE) + ".dxf"
    ways = [[name]] if _NOT_RELATIVE.search(text) else [[*parts[:-1], name], [name]]
    found = (_follow(folder, way) for way in ways for folder in folders)
    return next(filter(None, found), None)


def _follow(folder: Path, names: Sequence[str]) -> Path | None:
    with suppress(OSError, ValueError, KeyError):
        for name in names:
            if not (folder / name).exists():
                name = {own.name.casefold(): own.name for own in folder.iterdir()}[name.casefold()]
            folder = folder / name
        return folder.resolve() if folder.is_file() else None
    return None


def references_of(path: Path) -> list[Path]:
    """The files that are read with a drawing, nested ones too; none for any other file."""
    if path.suffix.lower() != ".dxf":
        return []
    found = [path.resolve()]
    for own in found:
        if len(found) < _MOST_FILES:
            found += [file for file in _referred_to(own, found[0]) if file not in found]
    return list(dict.fromkeys(found[1:]))


def _referred_to(path: Path, top: Path) -> Iterator[Path]:
    """What is wrong with a file is for its reader to say."""
    with suppress(OSError, InputError):
        limits.check_bytes(path.name, path.stat().st_size)
        document = Document(path.name, path.stem, path.read_bytes(), Log(), blocks_only=True)
        for block in document.blocks.values():
            if block.path is not None and (path == top or not block.is_overlay):
                file = find_reference(document.text(block.path), [path.parent, top.parent])
                yield from [file] if file else []
