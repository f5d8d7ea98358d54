"""Point sources and fixed plant. Lengths are in metres and levels in dB(A)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .decibels import Floats

FREQUENCY = 500.0


@dataclass(frozen=True)
class Machine:
    name: str
    chinese: str
    lowest: float
    highest: float
    distance: float = 5.0

    def level(self, end: str) -> float:
        """``low``, ``middle`` or ``high``."""
        return {"low": self.lowest, "high": self.highest}.get(end, (self.lowest + self.highest) / 2)


#: The figures are the standards'. Several names are the usual ones for those figures, unverified.
MACHINES = {
    "hj2034": (
        Machine("Hydraulic excavator", "液压挖掘机", 82, 90),
        Machine("Electric excavator", "电动挖掘机", 80, 86),
        Machine("Bulldozer", "推土机", 83, 88),
        Machine("Wheel loader", "轮式装载机", 90, 95),
        Machine("Heavy truck", "重型运输车", 82, 90),
        Machine("Static pile press", "静力压桩机", 70, 75),
        Machine("Air compressor", "空压机", 88, 92),
        Machine("Pneumatic pick", "风镐", 88, 92),
        Machine("Concrete vibrator", "混凝土振捣器", 80, 88),
        Machine("Concrete pump", "混凝土输送泵", 88, 95),
        Machine("Mixer truck", "商砼搅拌车", 85, 90),
        Machine("Roller", "各类压路机 压路机", 80, 90),
    ),
    "jtg": (
        Machine("Wheel loader", "轮式装载机", 90, 90),
        Machine("Grader", "平地机", 90, 90),
        Machine("Vibratory roller", "振动式压路机", 86, 86),
        Machine("Tandem vibratory roller", "双轮双振压路机", 81, 81),
        Machine("Three-wheel roller", "三轮压路机", 81, 81),
        Machine("Pneumatic-tyre roller", "轮胎压路机", 76, 76),
        Machine("Bulldozer", "推土机", 86, 86),
        Machine("Wheeled hydraulic excavator", "轮胎式液压挖掘机", 84, 84),
        Machine("Paver", "摊铺机", 82, 87),
        Machine("Generator set", "发电机组", 98, 98, 1),
        Machine("Impact drill rig", "冲击式钻井机", 87, 87, 1),
        Machine("Concrete mixer", "混凝土搅拌机", 79, 79, 1),
        Machine("Asphalt plant", "沥青混凝土搅拌站", 84, 90, 2),
    ),
}


def divergence(distance: Floats, reference: Floats) -> Floats:
    """-20 lg(r/r0) (HJ 2.4-2021)."""
    return -20 * np.log10(distance / reference)


def plant_divergence(distance: Floats, size: Floats) -> Floats:
    """Of a vent shaft or cooling tower, from its equivalent size Dm (HJ 453-2018, unverified).

    The two laws leave a step of 1.8 dB at 2 Dm.
    """
    ratio = np.maximum(distance / size, 1)
    return -np.where(ratio <= 2, 12, 18) * np.log10(ratio)


def vent_size(outlet_area: float) -> float:
    return max(math.sqrt(outlet_area), 1.0)


def tower_size(length: float, width: float) -> float:
    return 1.13 * math.sqrt(length * width)


def power_to_level(free_field: bool) -> float:
    """What a sound power loses in its first metre: on the ground, or clear of it (HJ 2.4-2021)."""
    return 11.0 if free_field else 8.0


def room_constant(surface: float, absorption: float) -> float:
    """R = Sα/(1 − α), in m²."""
    return surface * absorption / (1 - absorption)


def at_inner_wall(distance: Floats, room: float, directivity: float) -> Floats:
    """Lp1 − Lw, at walls this far from a source indoors (HJ 2.4-2021, B.1)."""
    return 10 * np.log10(directivity / (4 * math.pi * distance * distance) + 4 / room)


def through_wall(loss: float) -> float:
    """Lp2 − Lp1."""
    return -(loss + 6)
