"""The fields that come once for each octave band."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..field import Field
from ..text import tr

HERTZ = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
#: A band under this many decibels holds nothing of its sources.
SILENT = -90.0


@dataclass(frozen=True, eq=False)
class BandField(Field):
    hertz: int = 0

    def title(self, say: Callable[[str], str] = tr) -> str:
        return f"{say(self.label)} {self.hertz} Hz"


def _by_band(
    name: str, label: str, unit: str, spellings: str = "", **rules: Any
) -> tuple[Field, ...]:
    def spelled(hertz: int) -> str:
        ways = [f"{hertz}", *[f"{hertz // 1000}k"] * (hertz >= 1000)]
        return " ".join(
            f"{start}{way}{end}"
            for start in spellings.split()
            for way in ways
            for end in ("", "hz")
        )

    return tuple(
        BandField(f"{name}{hertz}", label, unit, spellings=spelled(hertz), hertz=hertz, **rules)
        for hertz in HERTZ
    )


POWERS = _by_band(
    "lw",
    "Sound power level",
    "dB",
    "lw 声功率级",
    least=0,
    most=180,
    remark="Unweighted; all eight or none",
)
ABSORPTIONS = _by_band(
    "absorb",
    "Absorption",
    "",
    "吸声系数",
    least=0,
    most=1,
    remark="For METHOD=bands; all eight or none",
)
LEVELS = _by_band("ld", "Contribution, day", "dB", remark="Unweighted, with METHOD=bands")
#: In the terms table, and signed as its other terms are.
TERMS = (
    _by_band("air", "Air absorption", "dB"),
    _by_band("gr", "Ground and foliage", "dB"),
    _by_band("bar", "Screening", "dB"),
    _by_band("refl", "Reflections", "dB"),
)
