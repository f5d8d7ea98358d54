"""Work that is kept on disk, under a digest of all that it depends on.

    with remembering(folder):           # without this, nothing is read, digested or written
        picture = remembered_bytes(lambda: ("chart", values), draw)

An entry is one file: a checksum, a list of arrays in JSON, and their bytes. It holds no
path and no date, so the folder can be copied. An entry that is missing or damaged, or that cannot
be written, only costs the time to work it out again. The code is no part of any key, so each
version of the plugin needs a folder of its own.
"""

from __future__ import annotations

import dataclasses
import hashlib
import json
import math
import os
import shutil
import tempfile
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from enum import Enum
from functools import cached_property, partial
from pathlib import Path
from types import FunctionType, MethodType
from typing import Any

import numpy as np
from numpy.typing import NDArray

Arrays = dict[str, NDArray[Any]]

#: What `forget_unused` leaves, in bytes.
MOST_BYTES = 2 * 10**9
_ENTRY, _DRAFT = ".entry", ".draft"
_DIGEST_BYTES = hashlib.sha256().digest_size
#: Arrays begin at multiples of this many bytes, as the processor likes them to.
_WORD = 8
_PLUGIN = __name__.split(".")[0]


class NoDigestError(TypeError):
    """A value's content cannot be seen, so nothing that depends on it can be remembered."""


def digest(*values: object) -> bytes:
    """A hash of the values' whole content, which is the same in any process and on any system.

    It takes plain data, arrays, geometries, dataclasses, and the plugin's own objects and
    functions, the last with what they close over. Anything else raises `NoDigestError`.
    """
    total = hashlib.sha256()
    try:
        _feed(total.update, values)
    except RecursionError:
        raise NoDigestError("A value holds itself.") from None
    return total.digest()


def _feed(update: Callable[[Any], None], value: Any) -> None:
    """Each value goes in with its kind and its length, so that no two run together."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or type(value) in (bool, int, float, str):
        update(f"{value!a};".encode())
    elif isinstance(value, bytes):
        update(b"bytes %d;" % len(value))
        update(value)
    elif isinstance(value, np.ndarray) and value.dtype.kind in "biuf":
        # The default integer's size differs between systems.
        kind = "<i8" if value.dtype.kind == "i" else value.dtype.newbyteorder("<").str
        update(f"array {kind} {value.shape};".encode())
        update(value.astype(kind, copy=False).tobytes())
    else:
        name, parts = _parts(value)
        update(f"{name} {len(parts)};".encode())
        for part in parts:
            _feed(update, part)


def _parts(value: Any) -> tuple[str, Any]:
    """The name of a compound value's kind, and a sequence of all that is in it."""
    kind = type(value)
    name = f"{kind.__module__}.{kind.__qualname__}"
    if isinstance(value, (tuple, list)):
        return name, value
    if isinstance(value, np.ndarray) and value.dtype.kind in "OU":
        return f"objects {value.shape}", value.ravel()
    if isinstance(value, Mapping):
        return "mapping", list(value.items())
    if isinstance(value, (set, frozenset)):
        return "set", sorted(map(digest, value))
    if isinstance(value, Enum):
        return name, [value.name]
    if name.startswith("shapely.geometry."):
        return "geometry", [value.wkb]
    if name == "shapely.strtree.STRtree":
        return name, value.geometries
    if isinstance(value, partial):
        return name, [value.func, value.args, value.keywords]
    if isinstance(value, MethodType):
        return name, [value.__func__, value.__self__]
    if isinstance(value, FunctionType) and _is_ours(value):
        held = [cell.cell_contents for cell in value.__closure__ or ()]
        place = value.__module__, value.__qualname__, value.__code__.co_firstlineno
        return name, [place, held, value.__defaults__, value.__kwdefaults__]
    if hasattr(value, "__dict__") and (_is_ours(kind) or dataclasses.is_dataclass(kind)):
        return name, list(attributes(value).items())
    raise NoDigestError(name)


def _is_ours(definition: Any) -> bool:
    """Whether a class or a function is the plugin's, and so changes only with its version."""
    return str(definition.__module__).split(".")[0] == _PLUGIN


def attributes(value: object, *but: str) -> dict[str, Any]:
    """All of an object's attributes, but for some that are named and those that it only caches."""
    return {
        name: own
        for name, own in sorted(vars(value).items())
        if name not in but and not isinstance(getattr(type(value), name, None), cached_property)
    }


class Memory:
    """The entries in one folder. Any thread or process may use them."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def _path(self, key: bytes) -> Path:
        # Half of the key keeps paths short for Windows. The checksum covers all of it.
        return self.folder / (key.hex()[:32] + _ENTRY)

    def recall(self, key: bytes) -> Arrays | None:
        """The arrays that were kept under a digest, if they are there and whole."""
        path = self._path(key)
        try:
            data = bytearray(path.stat().st_size)
            with path.open("rb") as file:
                file.readinto(data)
            content = memoryview(data)[_DIGEST_BYTES:]
            if data[:_DIGEST_BYTES] != _checksum(key, [content]):
                return None
            arrays = _unpacked(content)
        except (OSError, ValueError):
            return None
        with suppress(OSError):
            os.utime(path)
        return arrays

    def keep(self, key: bytes, arrays: Arrays) -> None:
        """Store arrays of numbers or text under a digest, if the disk takes them."""
        if any(array.dtype.hasobject for array in arrays.values()):
            raise TypeError("Only numbers and text can be remembered.")
        draft, parts = self.folder / (uuid.uuid4().hex + _DRAFT), _packed(arrays)
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(b"".join([_checksum(key, parts), *parts]))
            draft.replace(self._path(key))
        except OSError:
            with suppress(OSError):
                draft.unlink()


def _checksum(key: bytes, parts: Iterable[bytes | memoryview]) -> bytes:
    total = hashlib.sha256(key)
    for part in parts:
        total.update(part)
    return total.digest()


def _packed(arrays: Arrays) -> list[bytes]:
    """The list's length, the list, and each array. Every part is filled up to a whole word."""
    listed = json.dumps([(name, own.dtype.str, own.shape) for name, own in arrays.items()]).encode()
    parts = [len(listed).to_bytes(_WORD, "little"), listed, *(a.tobytes() for a in arrays.values())]
    return [piece for part in parts for piece in (part, bytes(-len(part) % _WORD))]


def _unpacked(content: memoryview) -> Arrays:
    """The arrays of `_packed`, which share the content's memory."""
    at, arrays = _WORD + int.from_bytes(content[:_WORD], "little"), {}
    for name, kind, shape in json.loads(bytes(content[_WORD:at])):
        at += -at % _WORD
        arrays[name] = np.frombuffer(content, kind, math.prod(shape), at).reshape(shape)
        at += arrays[name].nbytes
    return arrays


_current: ContextVar[Memory | None] = ContextVar("memory", default=None)


@contextmanager
def remembering(folder: Path) -> Iterator[None]:
    """Within this, work that is begun in this thread is recalled from a folder, and kept there."""
    token = _current.set(Memory(Path(folder)))
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def remembering_meanwhile() -> Iterator[None]:
    """As `remembering`, in a temporary folder, unless the thread has a memory already."""
    if current_memory():
        yield
        return
    folder = Path(tempfile.gettempdir()) / f"eia-memory-{uuid.uuid4().hex}"
    try:
        with remembering(folder):
            yield
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def current_memory() -> Memory | None:
    """The memory that this thread was given, if any."""
    return _current.get()


def remembered(depends_on: Callable[[], object], work: Callable[[], Arrays]) -> Arrays:
    """The arrays that some work gives. ``depends_on`` gives its name and all that it depends on."""
    memory = current_memory()
    if memory is None:
        return work()
    try:
        key = digest(depends_on())
    except NoDigestError:
        return work()
    if (arrays := memory.recall(key)) is None:
        memory.keep(key, arrays := work())
    return arrays


def remembered_bytes(depends_on: Callable[[], object], work: Callable[[], bytes]) -> bytes:
    """As `remembered`, for a file's content."""
    arrays = remembered(depends_on, lambda: {"bytes": np.frombuffer(work(), dtype=np.uint8)})
    return arrays["bytes"].tobytes()


def forget_unused(folder: Path, most_bytes: int = MOST_BYTES) -> None:
    """Delete the entries that have gone unused the longest, until the rest fit in so many bytes.

    What a run did not use stays while there is room: a step that was skipped will want it later.
    """
    entries = []
    with suppress(OSError):
        for path in list(Path(folder).iterdir()):
            with suppress(OSError):
                if path.suffix == _DRAFT:
                    path.unlink()
                elif path.suffix == _ENTRY:
                    status = path.stat()
                    entries.append((status.st_mtime_ns, status.st_size, path))
    for _, size, path in sorted(entries, reverse=True):
        most_bytes -= size
        if most_bytes < 0:
            with suppress(OSError):
                path.unlink()
