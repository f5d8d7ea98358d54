"""The units and factors that follow a number or a heading. All text here is `values.folded`."""

from __future__ import annotations

import re


def _each(words: str, factor: float = 1.0) -> dict[str, float]:
    return dict.fromkeys(words.split(), factor)


#: For each field's unit: what may be written, and the factor that converts it.
_FACTORS: dict[str, dict[str, float]] = {
    "m": {
        **_each("m 米 metres meters"),
        **_each("km 千米 公里", 1000),
        **_each("cm 厘米", 0.01),
        **_each("mm 毫米", 0.001),
        "ft": 0.3048,
    },
    "m²": _each("m2 m^2 平方米 平米"),
    "°": _each("° 度 deg"),
    "km/h": {
        **_each("km/h kmh kph km/hr kmh-1 公里/小时 千米/小时 公里/时 千米/时"),
        **_each("m/s 米/秒", 3.6),
        "mph": 1.609344,
    },
    "m/s": {**_each("m/s 米/秒 ms-1"), "km/h": 1 / 3.6},
    "%": {"%": 1, "‰": 0.1},
    "dB": _each("db dba db-a dbz 分贝 a z"),
    "h": {**_each("h hr hours 小时 时 h/d 小时/天"), **_each("min 分钟", 1 / 60)},
    "min": {
        **_each("min mins minutes 分 分钟"),
        **_each("h 小时", 60),
        **_each("s sec 秒", 1 / 60),
    },
    "d/a": _each("d d/a days 天 天/年"),
    "mg/L": {
        **_each("mg/l mgl-1 毫克/升 g/m3 ppm"),
        **_each("μg/l ug/l 微克/升 mg/m3", 0.001),
        "ng/l": 1e-6,
        "g/l": 1000,
    },
    "mg/m³": {**_each("mg/m3 毫克/立方米"), **_each("μg/m3 ug/m3 微克/立方米", 0.001)},
    "g/km": {**_each("g/km mg/m"), "mg/km": 0.001},
    "m³/d": {**_each("m3/d m3/天 m3/日 t/d 吨/天 吨/日 立方米/天"), "l/d": 0.001},
    # Known so that a heading in one of these is refused for a daily volume.
    "m³/a": _each("m3/a m3/年 t/a 吨/年"),
    "m³/h": _each("m3/h t/h"),
    "L/d": {**_each("l l/d l/人d l/人.d l/人天 升"), "m3/d": 1000},
    "Hz": {**_each("hz 赫兹"), "khz": 1000},
    "t": {**_each("t 吨"), "kg": 0.001},
    "10⁴ yuan": {**_each("万元 104yuan"), "元": 1e-4},
    "": {
        **_each(
            "层 楼 f 户 车道 条 台 套 个 座 辆 列 列次 对 对/日 对/d 对/天 列/日 列/d 级 人 人次 人/d 人次/d 无量纲"
        ),
        "%": 0.01,
    },
}
#: Each unit of traffic: what it counts, and in how many hours.
_TRAFFIC = {"veh/h": ("veh", 1), "veh/d": ("veh", 24), "pcu/h": ("pcu", 1), "pcu/d": ("pcu", 24)}
TRAFFIC_UNITS = tuple(_TRAFFIC)
_COUNTED = {
    **dict.fromkeys(("veh", "vehicles", "辆", "辆次"), "veh"),
    **dict.fromkeys(("pcu", "标准车", "标辆"), "pcu"),
}
_HOURS = {
    **_each("h hr hour 时 小时"),
    **_each("min 分 分钟", 1 / 60),
    **_each("d day 日 天 昼夜", 24),
}
_RATE = re.compile(r"(?P<what>[^/]*)(?:/(?P<count>[0-9.]*)(?P<time>.+))?")
_MULTIPLES = {"万": 1e4, "千": 1e3, "百": 100.0, "104": 1e4, "10^4": 1e4, "103": 1e3, "10^3": 1e3}
_MULTIPLE = re.compile(r"[×x*]?(万|千|百|10\^?[34])(.*)")
#: The words for one direction of travel, and for both.
WAYS = {
    **_each("单向 单幅 半幅 单方向 oneway one-way", 1),
    **_each("双向 全幅 断面 twoway two-way", 2),
}


def _plain(written: str) -> str:
    return re.sub(r"[\s()\[\]·•]", "", written)


def factor_of(written: str, unit: str) -> float | None:
    """What converts a number to ``unit``; None where it does not convert."""
    word = _plain(written)
    if unit == "g/km":
        word = re.sub(r"辆|veh(icle)?|[.*]", "", word).replace("//", "/").strip("/")
    if not word:
        return 1.0
    direct = (
        _rate(word, unit)
        if unit in _TRAFFIC
        else _FACTORS.get(unit, {_plain(unit.lower()): 1.0}).get(word)
    )
    if direct is None and (multiple := _MULTIPLE.fullmatch(word)):
        rest = factor_of(multiple[2], unit)
        return rest and rest * _MULTIPLES[multiple[1]]
    return direct


def _rate(word: str, unit: str) -> float | None:
    """Such as 辆/20min. A day's total is no period's hourly flow, nor the other way round."""
    counted, hours = _TRAFFIC[unit]
    rate = _RATE.fullmatch(f"/{word}" if word in _HOURS else word)
    if not rate or (rate["what"] and _COUNTED.get(rate["what"]) != counted):
        return None
    if not rate["time"]:
        return 1.0
    try:
        span = float(rate["count"] or 1) * _HOURS[rate["time"]]
    except (KeyError, ValueError):
        return None
    return hours / span if span > 0 and (span >= 24) == (hours == 24) else None


def is_known(written: str) -> bool:
    """Whether it is a unit of anything."""
    word = _plain(written)
    return word not in ("", "a", "z", "f") and any(
        factor_of(word, unit) for unit in (*_FACTORS, *_TRAFFIC)
    )


def looks_like_factor(written: str) -> bool:
    """Whether a heading's remark could change the size of its numbers."""
    return is_known(written) or bool(re.search(r"[0-9/%‰万千百亿倍每单半]|^[a-z]{1,4}$", written))
