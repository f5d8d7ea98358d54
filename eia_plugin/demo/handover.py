"""The expressway of `scene` as a design institute would hand it over: a drawing, and tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import shapely

from ..schema.parsing.values import write_chainage
from . import scene
from .scene import EXPRESSWAY, ORIGIN, Feature

FOLDER = "handover"
DRAWING = f"{FOLDER}/路线平面图.dxf"
_START, _GROUND = 11_000, 4.0
#: The road's height above the ground, by the distance along it.
_HEIGHTS = {0: 2.5, 1040: 2.5, 1280: 9.0, 2120: 9.0, 2360: 2.5, 3090: 2.5}


def _entity(kind: str, layer: str, *codes: tuple[int, object]) -> str:
    return "".join(f"{code}\n{value}\n" for code, value in ((0, kind), (8, layer), *codes))


def _codes(shape: shapely.Geometry) -> list[tuple[int, object]]:
    places = np.round(shapely.get_coordinates(shape) + ORIGIN, 3).tolist()
    return [pair for xy in places for pair in zip((10, 20), xy)]


def dxf_line(layer: str, line: shapely.Geometry) -> str:
    return _entity("LWPOLYLINE", layer, (90, len(line.coords)), (70, 0), *_codes(line))


def dxf_text(layer: str, place: shapely.Geometry, text: str) -> str:
    return _entity("TEXT", layer, *_codes(place), (40, 2.5), (1, text))


def _entities() -> Iterator[str]:
    yield dxf_line("道路中线", EXPRESSWAY)
    yield dxf_line("现状道路", scene.AVENUE)
    for at in range(0, 3001, 200):
        yield dxf_text("桩号", EXPRESSWAY.interpolate(at), write_chainage(_START + at))
    for shape, values in scene.buildings():
        floors = values["floors"]
        yield dxf_line("JMD", shape.exterior)
        structure = "砖" if floors < 3 else "混" if floors < 8 else "砼"
        yield dxf_text("JMD注记", shape.representative_point(), f"{structure}{floors}")
    for outline, values in targets():
        yield dxf_text("地名注记", outline.exterior.interpolate(0), values["名称"])


def drawing() -> bytes:
    return dxf_file(_entities())


def dxf_file(entities: Iterable[str]) -> bytes:
    header = (
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n9\n$DWGCODEPAGE\n3\nANSI_936\n0\nENDSEC\n"
    )
    return f"{header}0\nSECTION\n2\nENTITIES\n{''.join(entities)}0\nENDSEC\n0\nEOF\n".encode("gbk")


def targets() -> list[Feature]:
    """The outlines, as the analyst draws them after the site visit."""
    found = []
    for name in ("陆家浜村", "澄阳实验小学", "澜庭花园", "春申新村", "太平老街"):
        own = [(shape, values) for shape, values in scene.buildings() if values["name"] == name]
        outline = shapely.union_all([shape for shape, _ in own]).convex_hull.buffer(6, quad_segs=2)
        found.append((outline, {"名称": name, "户数": sum(v.get("households", 0) for _, v in own)}))
    return found


def _stakes() -> Iterator[dict[str, Any]]:
    for at in [*range(0, 3090, 20), 3090]:
        east, north = shapely.get_coordinates(EXPRESSWAY.interpolate(at))[0] + ORIGIN
        height = float(np.interp(at, list(_HEIGHTS), list(_HEIGHTS.values())))
        yield {
            "桩号": write_chainage(_START + at),
            "X": round(float(north), 3),
            "Y": round(float(east), 3),
            "设计高程(m)": round(_GROUND + height, 3),
            "地面高程(m)": _GROUND,
        }


def tables() -> dict[str, list[dict[str, Any]]]:
    """Each workbook's rows, by its name."""
    sections = {"起点～春申互通": (0, 1640, 22_000), "春申互通～终点": (1640, 3090, 19_000)}
    shares = {"小型车比例(%)": 72, "中型车比例(%)": 10, "大型车比例(%)": 12, "汽车列车比例(%)": 6}
    avenue = {
        "道路名称": "现状道路",
        "交通量(pcu/d)": 7000,
        "小型车比例(%)": 90,
        "中型车比例(%)": 7,
    }
    avenue |= {"大型车比例(%)": 3, "昼夜比": "92:8", "设计速度": 50, "车道数": 4, "路基宽度": 18.0}
    return {
        "逐桩坐标表": list(_stakes()),
        "桥梁一览表": [{"桥名": "春申高架桥", "起点桩号": "K12+280", "终点桩号": "K13+120"}],
        "交通量预测": [
            {
                "路段": name,
                "起点桩号": write_chainage(_START + start),
                "终点桩号": write_chainage(_START + stop),
                "年份": year,
                "交通量(pcu/d)": round(pcu * growth),
            }
            for year, growth in scene.YEARS.items()
            for name, (start, stop, pcu) in sections.items()
        ],
        "车型比": [{"年份": year, **shares, "昼夜比": "88:12"} for year in scene.YEARS],
        "相交道路交通量": [{**avenue, "道路等级": "城市道路", "交通干线": "是"}],
    }
