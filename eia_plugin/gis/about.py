"""The plugin's own folder and version."""

from __future__ import annotations

import configparser
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent.parent


@cache
def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(FOLDER / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
