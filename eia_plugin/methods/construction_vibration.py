"""VLzmax of construction machines, in dB, against the distance in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .decibels import Floats

DISTANCES = (5.0, 10.0, 20.0, 30.0, 40.0)
_NEAREST = 1.0


@dataclass(frozen=True)
class Vibrator:
    other_names: tuple[str, ...]
    #: At `DISTANCES`; the highest are given only where the table has a range.
    lowest: tuple[float, ...]
    highest: tuple[float, ...] | None = None

    def levels(self, end: str) -> Floats:
        """``low``, ``middle`` or ``high``."""
        low, high = np.array([self.lowest, self.highest or self.lowest], dtype=float)
        return np.asarray({"low": low, "high": high}.get(end, (low + high) / 2))


#: The figures are as published. Several names are the usual ones for those figures, unverified.
VIBRATORS = {
    "Bulldozer": Vibrator(("推土机",), (83, 79, 74, 69, 67)),
    "Roller": Vibrator(
        ("压路机", "各类压路机", "Vibratory roller", "振动式压路机"), (86, 82, 77, 71, 69)
    ),
    "Heavy truck": Vibrator(
        ("重型运输车", "Mixer truck", "商砼搅拌车"), (80, 74, 69, 64, 62), (82, 76, 71, 66, 64)
    ),
    "Vibratory rammer": Vibrator(("振动夯锤",), (100, 93, 86, 83, 81)),
    "Pneumatic hammer": Vibrator(
        ("风锤", "Pneumatic pick", "风镐"), (88, 83, 78, 73, 71), (92, 85, 78, 75, 73)
    ),
    "Air compressor": Vibrator(("空压机",), (84, 81, 74, 70, 68), (85, 81, 78, 76, 74)),
}


def level_at(levels: Floats, distance: Floats) -> Floats:
    """Linear in lg r between the `DISTANCES`.

    Beyond 40 m the 10–40 m slope goes on; within 5 m the 5–10 m slope does, as far as 1 m.
    """
    x, known = np.log10(np.maximum(distance, _NEAREST)), np.log10(DISTANCES)
    inner = (levels[1] - levels[0]) / (known[1] - known[0]) * np.minimum(x - known[0], 0)
    outer = (levels[-1] - levels[1]) / (known[-1] - known[1]) * np.maximum(x - known[-1], 0)
    return np.asarray(np.interp(x, known, levels) + inner + outer)
