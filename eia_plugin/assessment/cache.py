"""The finished steps of an assessment, kept on disk by the digest of all that they depend on.

    cache/steps/<key>/step.json    its outputs' files with their checksums, its warnings and guesses
    cache/steps/<key>/OUTPUT.gpkg  and so on

Nothing in it names a place, so it holds when the folder is moved. An entry that is not whole is
as good as none.
"""

from __future__ import annotations

import hashlib
import json
import shutil
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..schema.guessing.records import RunGuesses

_INDEX = "step.json"


@dataclass(frozen=True)
class Product:
    """An output that has been made."""

    path: Path
    #: The digest of what later steps read of it, which leaves out the run's own settings and id.
    content: str
    #: What the tool calls it, in the source language.
    label: str
    #: The condition on the rows that are wanted of it.
    where: str = ""


@dataclass(frozen=True)
class Finished:
    """A step that has been done, now or earlier."""

    key: str
    products: Mapping[str, Product]
    warnings: Sequence[str]
    #: One for each run of its tool.
    guesses: Sequence[RunGuesses] = ()


def digest_of(data: Any) -> str:
    """The digest of plain data, whatever the order of its mappings."""
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:24]


def checksum(path: Path) -> str:
    """The digest of a file's bytes."""
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()[:24]


class StepCache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def find(self, key: str) -> Finished | None:
        """The step of that key; None if it was never done, or if any of its files is damaged."""
        folder = self._folder / key
        try:
            index = json.loads((folder / _INDEX).read_text("utf-8"))
            step = index["step"]
            if index["digest"] != digest_of([key, step]):
                return None
            products = {}
            for name, (file, label, content, expected) in step["outputs"].items():
                if Path(file).name != file or checksum(folder / file) != expected:
                    return None
                products[name] = Product(folder / file, content, label)
            return Finished(key, products, step["warnings"], step["guesses"])
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return None

    def keys_from(self, start: str) -> list[str]:
        """The keys that begin so."""
        with suppress(OSError):
            return sorted(own.name for own in self._folder.iterdir() if own.name.startswith(start))
        return []

    def keep(self, done: Finished) -> Finished:
        """Copy a step's files in. Its index comes last, so a step that is cut short is not found."""
        folder = self._folder / done.key
        _remove(folder)
        _make_folder(folder)
        outputs, kept = {}, {}
        for name, product in done.products.items():
            path = folder / f"{name}{product.path.suffix}"
            shutil.copyfile(product.path, path)
            outputs[name] = [path.name, product.label, product.content, checksum(product.path)]
            kept[name] = Product(path, product.content, product.label)
        step = {"outputs": outputs, "warnings": list(done.warnings), "guesses": list(done.guesses)}
        index = {"digest": digest_of([done.key, step]), "step": step}
        (folder / _INDEX).write_text(json.dumps(index, ensure_ascii=False), "utf-8")
        return replace(done, products=kept)

    def keep_only(self, keys: Collection[str]) -> None:
        with suppress(OSError):
            for folder in [folder for folder in self._folder.iterdir() if folder.name not in keys]:
                _remove(folder)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with suppress(OSError):
            path.unlink()


def _make_folder(folder: Path) -> None:
    """A file that stands where the cache's own folder should be is damage, like any other."""
    if folder.parent.is_file():
        folder.parent.unlink()
    folder.mkdir(parents=True, exist_ok=True)
