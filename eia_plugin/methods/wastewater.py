"""Sewage quotas, raw water by kind, mixing and loads. A range is (low, high)."""

from __future__ import annotations

from collections.abc import Sequence

Range = tuple[float, float]

REGIONS = ("1", "2", "3", "4", "5")

#: Litres of sewage a day, for each person or vehicle, in each of `REGIONS` (JTG B03-2006).
QUOTAS: dict[str, Sequence[Range]] = {
    "staff": ((12, 40), (30, 45), (40, 65), (40, 70), (25, 40)),
    "lodgers": ((95, 125), (100, 140), (110, 150), (120, 160), (100, 140)),
    "guests": [(45, 90)] * 5,
    "diners": [(8, 20)] * 5,
    "visitors": [(10, 20)] * 5,
    "cars": [(10, 30)] * 5,
    "lorries": [(40, 80)] * 5,
}
UNVERIFIED_QUOTA = ("staff", "4")
#: Whose quota a plain head count takes.
USUAL_USERS = {"toll_station": "staff", "management": "lodgers", "service_area": "lodgers"}

_OFFICE: dict[str, Range | float] = {
    "ph": (6.5, 9),
    "ss": (500, 600),
    "cod": (400, 500),
    "bod5": (200, 250),
    "nh3n": (40, 140),
    "oil": (2, 10),
    "fats": (15, 40),
}
#: mg/L before treatment.
RAW_WATER: dict[str, dict[str, Range | float]] = {
    "toll_station": _OFFICE,
    "management": _OFFICE,
    "service_area": {**_OFFICE, "cod": (800, 1200), "bod5": (400, 600)},
    "depot_repair": {"ph": 7.8, "cod": 425, "bod5": 127, "oil": 90},
    "depot_washing": {"ph": 8.1, "cod": 299, "bod5": 30, "oil": 23.1, "las": 16.8},
    "metro_domestic": {"ph": 7.7, "cod": 170, "bod5": 70, "nh3n": 23, "fats": 7.5},
    "camp": {"ss": (20, 80), "cod": (200, 300), "nh3n": 23, "fats": 50},
    "site_washing": {"ss": (150, 200), "cod": (50, 80), "oil": (1, 2)},
    "site_drainage": {"ss": (50, 80), "cod": (20, 30)},
}
#: m³ a day.
USUAL_VOLUMES = {"camp": 10.0, "site_washing": 5.0, "site_drainage": 2.0}


def pick(value: Range | float, end: str) -> float:
    """The ``low`` end, the ``middle`` or the ``high`` end of a range."""
    low, high = value if isinstance(value, tuple) else (value, value)
    return float({"low": low, "middle": (low + high) / 2, "high": high}[end])


def mixed(concentrations: Sequence[float], volumes: Sequence[float]) -> float:
    """The mean by volume; the plain mean where nothing flows."""
    weights = volumes if sum(volumes) > 0 else [1.0] * len(volumes)
    return sum(c * w for c, w in zip(concentrations, weights)) / sum(weights)


def yearly_load(volume: float, concentration: float, days: float) -> float:
    """Tonnes a year, from m³ a day and mg/L."""
    return volume * concentration * days * 1e-6
