"""Timing a tool from files to files, through ``qgis_process``."""

from __future__ import annotations

import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent


def timed(tool: str, *values: str, root: Path = ROOT) -> tuple[float, float]:
    """Seconds and peak megabytes. ``root`` is the checkout whose plugin runs."""
    start = time.perf_counter()
    command = [root / "scripts" / "qgis_process", "run", f"eia:{tool}", "--", *values]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        said = process.stderr.read().decode() if process.stderr else ""
        _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        raise RuntimeError(f"{tool} failed: {said[-2000:]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
