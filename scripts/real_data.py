"""Where the third-party layers are, which some tests and benchmarks read if they are there."""

from __future__ import annotations

import os
from pathlib import Path


def real_data() -> Path:
    beside = Path(__file__).resolve().parents[2] / "shared" / "data"
    return Path(os.environ.get("EIA_DATA", beside))
