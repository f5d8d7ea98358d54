"""What the overview and the targets' sheets show, as plain features in true metres."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Shapes
from ...geometry.sheet_frames import frame_of, target_frame
from ...methods.road_traffic import TRUNK_CLASSES
from ...reading.uses import is_depot_track
from ...schema.fields import barriers, inputs, maps, monitoring, outputs, roads, tracks
from ...schema.fields.targets import TARGET
from ...schema.result import objects
from ...schema.text import tr
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups
from .representatives import representatives

Feature = tuple[Any, dict[str, Any]]
#: The kinds of result whose targets are drawn, those that tell most first.
_ASSESSED = ("noise", "barrier_levels", "vibration", "track_levels", "air")
#: In metres. Shorter contours, in the lee of single houses, would only hide the houses.
_SHORTEST_LINE = 20.0


@dataclass(frozen=True)
class Sheet:
    frame: shapely.Polygon
    #: Its target, period, measures, scale, title and the name of its file.
    values: dict[str, Any]


class Atlas:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.features: dict[str, list[Feature]] = defaultdict(list)
        self.routes = self._drawn("roads", "tracks")
        self._add_routes()
        self._outlines = self._targets()
        self._add_buildings()
        self._add_others()
        shown = [
            *self._outlines.values(),
            *(s for key in ("centrelines", "tunnels", "sites") for s, _ in self.features[key]),
        ]
        whole = shapely.box(*shapely.total_bounds(shown)) if shown else shapely.Point(0, 0)
        self.overview = frame_of(whole.buffer(whole.length / 100 + 20))[0]
        self.overview_title = (
            tr("Protected targets and monitoring sites")
            if self.features["sites"]
            else tr("Protected targets along the line")
        )
        self.sheets = list(self._sheets())

    def __bool__(self) -> bool:
        return bool(self._outlines)

    def _drawn(self, *kinds: str) -> list[ResultLayer]:
        layers = (a for kind in kinds for a in self._context.layers if a.kind == kind)
        return [layer for layer in layers if layer.table.shapes is not None and len(layer)]

    def _add_routes(self) -> None:
        #: The open-air lines that have a class 4a strip, with their half widths.
        self._trunks: list[tuple[Any, float]] = []
        for layer in self.routes:
            half, other = (
                np.nan_to_num(layer.numbers(inputs.WIDTH)) / 2,
                layer.texts(inputs.PROJECT) == "0",
            )
            usual = np.isin(layer.texts(roads.ROAD_CLASS), list(TRUNK_CLASSES)) | (
                layer.kind == "tracks"
            )
            if layer.kind == "tracks":
                names = zip(layer.texts(inputs.NAME), layer.texts(tracks.TRACK))
                usual &= [not any(map(is_depot_track, own)) for own in names]
            trunk = np.where(
                layer.texts(inputs.TRUNK) == "", usual, layer.texts(inputs.TRUNK) != "0"
            )
            keys = zip(other, layer.texts(inputs.FORM) == "tunnel", half, trunk)
            for (is_other, buried, width, is_trunk), rows in gather(keys).items():
                line = shapely.line_merge(
                    shapely.multilinestrings(shapely.get_parts(_shapes(layer)[rows]))
                )
                self.features[
                    "others" if is_other else "tunnels" if buried else "centrelines"
                ].append((line, {}))
                if width and not (buried or is_other):
                    self.features["ways"].append((line.buffer(width, cap_style="flat"), {}))
                self._trunks += [(line, width)] * bool(is_trunk and not buried)

    def _targets(self) -> dict[str, Any]:
        parts, outlines = defaultdict(list), {}
        for layer in self._drawn(*_ASSESSED):
            for name, rows in gather(layer.texts(TARGET)).items():
                parts[name].append(shapely.get_coordinates(_shapes(layer)[rows]))
        for name, own in parts.items():
            if name and len(xy := np.concatenate(own)):
                outlines[name] = outline = shapely.linestrings([*xy[:1], *xy]).convex_hull.buffer(4)
                self.features["outlines"].append((outline, {}))
                self.features["names"].append((outline.centroid, {"text": name}))
        return outlines

    def _add_buildings(self) -> None:
        found: dict[str, Any] = {}
        assessed = set()
        for layer in self._drawn("noise_buildings", "barrier_buildings", "vibration"):
            shapes = _shapes(layer)
            for name, rows in gather(layer.texts(inputs.BUILDING)).items():
                if shapely.area(shapes[rows[0]]) > 0:
                    found.setdefault(name, shapes[rows[0]])
                    assessed |= {name} if layer.texts(TARGET)[rows[0]] else set()
        for name, shape in found.items():
            self.features["homes" if name in assessed else "buildings"].append((shape, {}))

    def _add_others(self) -> None:
        for layer in self._drawn("monitoring"):
            for site, rows in gather(layer.texts(monitoring.SITE)).items():
                if (shape := _shapes(layer)[rows[0]]) is not None:
                    self.features["sites"].append((shape.centroid, {"text": site}))
        for layer in self._drawn("barriers"):
            for shape, status in zip(_shapes(layer), layer.texts(barriers.STATUS)):
                self.features["new_walls" if status == "new" else "old_walls"].append((shape, {}))

    def _sheets(self) -> Iterator[Sheet]:
        contours, levels = self._drawn("contour_lines"), self._drawn("noise", "barrier_levels")
        levels = [
            layer for layer in levels if any(layer.texts(TARGET)) and not groups.is_silent(layer)
        ]
        if not (contours and levels):
            return
        lines, scenario = contours[0], groups.last_forecast(contours[0])
        rows, measures = lines.scenarios[scenario], lines.numbers(maps.WITH_MEASURES)
        paved = shapely.union_all([shape for shape, _ in self.features["ways"]]).buffer(-0.5)
        shapely.prepare(paved)
        for row in rows:
            line = _shapes(lines)[row]
            line = line.difference(paved) if paved.intersects(line) else line
            if line.length < _SHORTEST_LINE:
                continue
            values = {"period": lines.texts(outputs.PERIOD)[row], "measures": int(measures[row])}
            self.features["contours"].append(
                (
                    line,
                    values | {"level": float(lines.numbers(maps.LINE_LEVEL)[row])},
                )
            )
        drawn = {(values["period"], values["measures"]) for _, values in self.features["contours"]}
        walled = {name for layer in self._drawn("barriers") for name in layer.texts(TARGET)}
        layer, centrelines = levels[0], objects(s for s, _ in self.features["centrelines"])
        count, night = 0, layer.numbers(outputs.LIMIT[1])
        for name, own in groups.groups_of(layer, self._context).items():
            if name not in self._outlines:
                continue
            frame, scale = target_frame(self._outlines[name], centrelines)
            self._add_strip(
                name, frame, layer.attached.get("places", {}).get(name, {}).get("strip")
            )
            for point in representatives(layer, own):
                self.features["points"].append(
                    (_shapes(layer)[point.worst], {"target": name, "text": point.mark})
                )
            periods = ["day", *["night"] * bool(np.isfinite(night[own]).any())]
            for period, after in [
                (p, a) for p in periods for a in range(1 + (name in walled)) if (p, a) in drawn
            ]:
                count += 1
                title = _title(name, period, scenario, after if name in walled else None)
                file = f"{count:03d}_{re.sub(r'[^0-9A-Za-z_一-鿿]+', '_', title)[:60].strip('_')}"
                values = {"target": name, "period": period, "measures": after, "scale": scale}
                yield Sheet(frame, values | {"title": title, "file": file})

    def _add_strip(self, name: str, frame: shapely.Polygon, width: float | None) -> None:
        near = frame.buffer(500)
        strips = [
            line.intersection(near).buffer(half + width) for line, half in self._trunks if width
        ]
        if not (edge := shapely.union_all(strips)).is_empty:
            self.features["strips"].append((edge.boundary, {"target": name}))


def _shapes(layer: ResultLayer) -> Shapes:
    return layer.remembered("shapes", lambda: objects(layer.table.shapes or ()))


def _title(name: str, period: str, scenario: str, after: int | None) -> str:
    text = (
        tr("{name}: contour lines by day")
        if period == "day"
        else tr("{name}: contour lines by night")
    )
    stage = (
        None if after is None else tr("after the measures") if after else tr("before the measures")
    )
    year = None if scenario == inputs.BASE else groups.scenario_name(scenario)
    return groups.with_remark(text.format(name=name), tr(", ").join(filter(None, [year, stage])))
