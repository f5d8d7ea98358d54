"""What goes into the folder of results, and the record of what is there."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from .cache import Product, digest_of
from .steps import Step
from .updating import Update

LAYERS, PROJECT, CHECK, STATE, CACHE = (
    "results.gpkg",
    "map.qgz",
    "check.gpkg",
    "state.json",
    "cache",
)
#: The layer of guesses, and the same as a workbook to fill in.
GUESSES, SHEET_OF_GUESSES = "guesses", "guesses.xlsx"
#: The page of what was read; and the product of each step of the check that it is drawn from.
PAGE, SKETCH = "check.html", "SKETCH"
#: Every other file that a run may write there.
FILES = (
    *(LAYERS, PROJECT, CHECK, STATE, "report.docx", "report.xlsx", "report.html"),
    *("sheets.qgz", "noise_map.tif", "contours.dxf", SHEET_OF_GUESSES),
)


@dataclass(frozen=True)
class Published:
    """A product, with the name of the layer or the file that it becomes."""

    name: str
    product: Product
    step: Step
    option: str

    @property
    def is_file(self) -> bool:
        return self.name in FILES


def published(update: Update, steps: Sequence[Step], option: str) -> list[Published]:
    """Where several operating sources are summed, the sum is ``noise`` and they are ``noise_by_source``."""
    is_summed = any(step.tool == "combine" and update.finished.get(step) for step in steps)
    return [
        Published(kept.name + "_by_source" * (kept.summed and is_summed), product, step, option)
        for step in steps
        for name, kept in step.outputs.items()
        if kept.name and (product := update.product(step[name]))
    ]


def key_of(results: Sequence[Published], marks: Sequence[str], title: str) -> str:
    """The digest of all that decides the folder's files."""
    return digest_of(
        [marks, title, *([own.name, own.option, own.product.path.parent.name] for own in results)]
    )


@dataclass(frozen=True)
class State:
    """What the last run put in the folder."""

    key: str = ""
    #: By file: what tells whether it has been edited since.
    files: Mapping[str, Any] = field(default_factory=dict)
    #: The key of the report's step, and those of all the steps.
    report: str = ""
    steps: Sequence[str] = ()
    summary: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    @classmethod
    def read(cls, folder: Path) -> State:
        """An empty one, if the file is missing or damaged."""
        try:
            stored = json.loads((folder / STATE).read_text("utf-8"))
            return (
                cls(**stored["state"]) if stored["digest"] == digest_of(stored["state"]) else cls()
            )
        except (OSError, ValueError, KeyError, TypeError):
            return cls()

    def as_bytes(self) -> bytes:
        stored = {"digest": digest_of(asdict(self)), "state": asdict(self)}
        return json.dumps(stored, ensure_ascii=False, indent=1).encode("utf-8")
