"""Fuzz one of our parsers with atheris: ``python -m scripts.fuzz TARGET SECONDS``.

A target is a module in ``tests/fuzzing/`` with two functions. ``seeds()`` gives valid inputs as
bytes, and ``read(data)`` parses one. It may also have ``WORDS``, the words that its parser looks
for. Any exception but `InputError`, a slow input or much memory is a finding, which is saved in
``build/fuzz/TARGET/``. To see one again, give its file in place of the seconds.
"""

from __future__ import annotations

import importlib
import sys
from contextlib import suppress
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parent.parent
TARGETS = sorted(path.stem for path in (ROOT / "tests" / "fuzzing").glob("[!_]*.py"))
#: One input may take this many seconds, and the process this many megabytes.
_PATIENCE, _MEMORY = 10, 2048


def target_named(name: str) -> ModuleType:
    """The module of a target."""
    if (tests := str(ROOT / "tests")) not in sys.path:
        sys.path.append(tests)
    return importlib.import_module(f"fuzzing.{name}")


def fuzz(name: str, seconds: int) -> None:
    """Run until the first finding, or for so long. The inputs that it learns are kept for next time."""
    try:
        import atheris
    except ImportError:
        sys.exit("Fuzzing needs atheris: pip install atheris")
    with atheris.instrument_imports(include=["eia_plugin"]):
        target = target_named(name)
        from eia_plugin.schema.log import InputError

    def read(data: bytes) -> None:
        with suppress(InputError):
            target.read(data)

    folder = ROOT / "build" / "fuzz" / name
    (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
    options = {
        "max_total_time": seconds,
        "timeout": _PATIENCE,
        "rss_limit_mb": _MEMORY,
        "artifact_prefix": f"{folder}/",
    }
    if words := getattr(target, "WORDS", ()):
        escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in words)
        (folder / "words").write_text("".join(f'"{word}"\n' for word in escaped))
        options["dict"] = folder / "words"
    atheris.Setup([name, str(corpus), *(f"-{key}={v}" for key, v in options.items())], read)
    atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in TARGETS:
        sys.exit(f"Usage: python -m scripts.fuzz {'|'.join(TARGETS)} SECONDS|FILE")
    if sys.argv[2].isdigit():
        fuzz(sys.argv[1], int(sys.argv[2]))
    else:
        target_named(sys.argv[1]).read(Path(sys.argv[2]).read_bytes())
