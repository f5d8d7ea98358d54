"""Invented wastewater, water samples and noise monitoring, in the suburb of `scene`."""

from __future__ import annotations

from typing import Any

import shapely

from .scene import Feature

#: Hourly Leq from 10:00.
_HOURLY = {
    "N1": "48.9 48.2 47.6 47.1 47.8 48.4 49.5 50.8 50.1 48.7 47.0 45.3 "
    "43.1 41.4 39.8 38.9 38.6 39.2 40.9 44.2 47.3 49.9 50.4 49.3",
    "N2": "51.6 52.4 50.2 49.8 51.3 52.9 54.1 51.0 49.2 48.1 47.2 45.9 "
    "44.6 42.8 41.1 40.3 39.7 40.4 42.0 45.1 48.3 53.4 52.2 51.1",
}


def facilities() -> list[Feature]:
    plant = {"r_ss": 92, "r_cod": 93, "r_bod5": 97, "r_nh3n": 88, "r_oil": 60, "r_fats": 80}
    service = {"lodgers": 60, "diners": 1500, "visitors": 4000, "reuse": 30.0}
    streams: list[tuple[tuple[int, int], str, str, dict[str, Any]]] = [
        ((-900, -230), "澄阳服务区", "生活污水", {"kind": "service_area", **service, **plant}),
        (
            (40, -190),
            "春申收费站",
            "生活污水",
            {"kind": "toll_station", "staff": 24, **plant, "r_nh3n": 80},
        ),
        (
            (700, -600),
            "春申车辆段",
            "检修废水",
            {"kind": "depot_repair", "water_use": 42.0, "r_oil": 90},
        ),
        (
            (700, -600),
            "春申车辆段",
            "洗车废水",
            {"kind": "depot_washing", "water_use": 60.0, "reuse": 45.0},
        ),
        ((700, -600), "春申车辆段", "生活污水", {"kind": "metro_domestic", "water_use": 120.0}),
    ]
    return [
        (
            shapely.Point(xy),
            {
                "id": number,
                "facility": facility,
                "name": name,
                "standard": "gb8978_3" if "water_use" in values else "gb8978_1",
                **values,
            },
        )
        for number, (xy, facility, name, values) in enumerate(streams, 1)
    ]


def water_samples() -> list[Feature]:
    names = ("site", "date", "ph", "cod", "bod5", "nh3n", "oil")
    rows = (
        ("W1 陆家浜", "2025-03-06", 7.4, 18.0, 3.6, 0.82, "0.01L"),
        ("W1 陆家浜", "2025-03-07", 7.6, 21.0, 4.1, 0.95, "0.02"),
        ("W1 陆家浜", "2025-03-08", 7.5, 19.0, 3.8, 0.77, "0.01L"),
        ("W2 春申塘", "2025-03-06", 7.9, 27.0, 5.2, 1.38, "0.04"),
        ("W2 春申塘", "2025-03-07", 8.1, 33.0, 5.8, 1.71, "0.06"),
        ("W2 春申塘", "2025-03-08", 7.8, 26.0, 5.0, 1.62, "0.03"),
    )
    return [(None, dict(zip(names, row))) for row in rows]


def monitoring_sites() -> list[Feature]:
    return [
        (shapely.Point(-500, -8), {"site": "N1", "name": "陆家浜村", "zone": "2", "height": 1.2}),
        (
            shapely.Point(-70, 98),
            {"site": "N2", "name": "澄阳实验小学", "zone": "2", "height": 1.2},
        ),
    ]


def monitoring_log() -> list[Feature]:
    return [
        (
            None,
            {
                "site": site,
                "start": f"2025-03-{6 + hour // 24:02d} {hour % 24:02d}:00",
                "minutes": 60,
                "leq": float(level),
            },
        )
        for site, levels in _HOURLY.items()
        for hour, level in enumerate(levels.split(), 10)
    ]


def layers() -> dict[str, list[Feature]]:
    return {
        "facilities": facilities(),
        "water_samples": water_samples(),
        "monitoring_sites": monitoring_sites(),
        "monitoring_log": monitoring_log(),
    }
