"""The frame of true metres in which a run computes."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsLineString,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
)

from ..geometry.arrays import Floats
from ..schema.guessing.questions import Question, Sign
from ..schema.log import InputError, Log
from ..schema.text import later, tr

#: A projection that is this true is used as it is, so that distances and chainages are the
#: drawing's. It moves a level by 0.02 dB; the usual grids are five times truer.
_SCALE_TOLERANCE = 0.005
_GREATEST_GAP = 20_000.0
_ZONE_PREFIX = 1_000_000.0
#: Degrees beyond its area at which a grid is some 1.5 % out. Next zones are often used.
_FAR_OUTSIDE = 8.0
_WGS84 = "EPSG:4326"
#: In degrees: about 2 m, and 3 km.
_SAME_PLACE, _NEAR = 2e-5, 0.03


def _crs_named(text: str) -> str | None:
    code = re.fullmatch(r"(?:epsg\W*)?([0-9]{4,6})", text.lower())
    return QgsCoordinateReferenceSystem(f"EPSG:{code[1]}").authid() or None if code else None


MISSING_CRS = Question(
    "crs",
    later("The CRS of the inputs that name none"),
    value=_crs_named,
    value_caption=later("a code such as EPSG:4548"),
)


@dataclass(frozen=True)
class Extent:
    """Where a layer says that it is."""

    title: str
    crs: QgsCoordinateReferenceSystem
    box: QgsRectangle
    #: It is a table, in which having no CRS is no fault.
    tabled: bool = False


def defined(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage cannot have no CRS, so it has an “undefined” one, which may claim degrees."""
    name = re.match(r'\w*\["([^"]*)', crs.toWkt())
    undefined = name and name[1].lower().replace("_", " ").removeprefix("gcs ").startswith(
        "undefined"
    )
    return QgsCoordinateReferenceSystem() if undefined else crs


class Frame:
    """The first layer's CRS that is in true metres; else a transverse Mercator on the scene."""

    def __init__(
        self, extents: Sequence[Extent], context: QgsCoordinateTransformContext, log: Log
    ) -> None:
        self._context = context
        self._astray: list[Extent] = []
        known = [extent for extent in extents if extent.crs.isValid()]
        for extent in known:
            if extent.crs.isGeographic() and not _within_globe(extent.box):
                text = tr(
                    "{layer}: its CRS is in degrees, but its coordinates are not ({x:.0f}, {y:.0f}). "
                    "Assign the CRS that it was drawn in."
                )
                centre = extent.box.center()
                if abs(centre.x()) <= 90 and abs(centre.y()) <= 180:
                    text = tr("{layer}: its latitude is {y:.0f}. Its x and y seem to be swapped.")
                raise InputError(text.format(layer=extent.title, x=centre.x(), y=centre.y()))
        self.assumed = self._assume(known, [e for e in extents if not e.crs.isValid()], log)
        for extent in known:
            self._check_area(extent, log)
        true = (extent.crs for extent in known if self._is_true(extent))
        self.crs = next(true, None) or (self._local(known[0]) if known else self.assumed)
        self.first = extents[0].crs if extents and extents[0].crs.isValid() else self.assumed
        self._check_gaps(extents)

    def transform(
        self, crs: QgsCoordinateReferenceSystem, back: bool = False
    ) -> QgsCoordinateTransform | None:
        """From a layer's CRS into the frame, or back; None where they are the same."""
        crs = crs if defined(crs).isValid() else self.assumed
        if crs == self.crs or not crs.isValid():
            return None
        return QgsCoordinateTransform(
            *((self.crs, crs) if back else (crs, self.crs)), self._context
        )

    def move(self, xy: Floats, crs: QgsCoordinateReferenceSystem, back: bool = False) -> Floats:
        """Points from a layer's CRS into the frame, or back."""
        transform, known = self.transform(crs, back), np.isfinite(xy).all(axis=1)
        if transform is None or not known.any():
            return xy
        line = QgsLineString(xy[known, 0].tolist(), xy[known, 1].tolist())
        line.transform(transform)
        moved = np.full(xy.shape, np.nan)
        moved[known] = np.frombuffer(bytes(line.asWkb()), dtype=float, offset=9).reshape(-1, 2)
        return moved

    def _assume(
        self, known: list[Extent], unknown: list[Extent], log: Log
    ) -> QgsCoordinateReferenceSystem:
        """The CRS of the layers that have none."""
        if not unknown:
            return QgsCoordinateReferenceSystem()
        whole = QgsRectangle(unknown[0].box)
        for extent in unknown:
            whole.combineExtentWith(extent.box)
        degrees = [extent for extent in unknown if _looks_like_degrees(extent.box, whole)]
        fitting = [e.crs for e in known if e.crs.isGeographic() == bool(degrees)]
        if degrees and not (fitting and len(degrees) == len(unknown)):
            text = tr(
                "{layer} has no CRS, and its coordinates look like degrees. Assign one, such as EPSG:4490."
            )
            raise InputError(text.format(layer=degrees[0].title))
        if known and not fitting:
            text = tr(
                "{layer} has no CRS, and is not in degrees like {other}. Assign the CRS that it was drawn in."
            )
            raise InputError(text.format(layer=unknown[0].title, other=known[0].title))
        crs = (
            self._likeliest(fitting, known, whole, log)
            if fitting
            else QgsCoordinateReferenceSystem()
        )
        taken = tr("it has no CRS, and was taken to be in {crs}.")
        for extent in unknown:
            said = taken.format(crs=crs.authid() or crs.description() or tr("metres"))
            (log.note if extent.tabled else log.warn)(said, extent.title)
        return crs

    def _likeliest(
        self,
        fitting: Sequence[QgsCoordinateReferenceSystem],
        known: Sequence[Extent],
        box: QgsRectangle,
        log: Log,
    ) -> QgsCoordinateReferenceSystem:
        """Of the other layers' CRSs, the one in which a box lies among those layers."""
        systems: dict[str, QgsCoordinateReferenceSystem] = {}
        places: dict[str, Floats] = {}
        for crs in fitting:
            place = self._on_the_globe(crs, box)
            # Two that put it in one place, as WGS 84 and CGCS2000 do, are no choice.
            if not any(np.abs(place - other).max() < _SAME_PLACE for other in places.values()):
                name = crs.authid() or crs.description() or crs.toProj()
                systems.setdefault(name, crs)
                places.setdefault(name, place)
        others = [self._on_the_globe(extent.crs, extent.box) for extent in known]
        near = [name for name, own in places.items() if any(_gap(own, o) < _NEAR for o in others)]
        signs = [
            Sign(list(systems), tr("The other layers are in {crs}.").format(crs=", ".join(systems)))
        ]
        # A site grid has no place on the globe, but its layers have one in it.
        if near or np.isnan(others).all():
            signs.append(Sign(near or list(systems), tr("So read, they lie near those layers.")))
        taken = log.guess(MISSING_CRS, "", signs, next(iter(systems)), among=list(systems))
        return systems[taken] if taken in systems else QgsCoordinateReferenceSystem(taken)

    def _on_the_globe(self, crs: QgsCoordinateReferenceSystem, box: QgsRectangle) -> Floats:
        """A box's lower left and upper right, in degrees."""
        corners = (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())
        return np.sort([self._degrees(crs, *corner) for corner in corners], axis=0)

    def _degrees(
        self, crs: QgsCoordinateReferenceSystem, x: float, y: float
    ) -> tuple[float, float]:
        to_degrees = QgsCoordinateTransform(
            crs, QgsCoordinateReferenceSystem(_WGS84), self._context
        )
        try:
            point = to_degrees.transform(QgsPointXY(x, y)) if to_degrees.isValid() else None
        except QgsCsException:
            point = None
        return (point.x(), point.y()) if point is not None else (math.nan, math.nan)

    def _check_area(self, extent: Extent, log: Log) -> None:
        area, x, y = extent.crs.bounds(), extent.box.center().x(), extent.box.center().y()
        if extent.crs.isGeographic() or area.isEmpty():
            return

        def within(first: float, second: float, margin: float) -> bool:
            return bool(
                area.buffered(margin).contains(
                    QgsPointXY(*self._degrees(extent.crs, first, second))
                )
            )

        named = {"layer": extent.title, "crs": extent.crs.authid(), "x": x, "y": y}
        if within(x, y, _FAR_OUTSIDE):
            return
        if within(y, x, 2.0):
            text = tr(
                "{layer} lies far outside the area of {crs}, at ({x:.0f}, {y:.0f}). Its x and y seem to be "
                "swapped: surveyors' X is the northing. Use QGIS's tool Swap X and Y coordinates."
            )
            raise InputError(text.format(**named))
        text = tr(
            "it lies far outside the area of {crs}, at ({x:.0f}, {y:.0f}). Check its CRS and any zone prefix."
        )
        log.warn(text.format(**named), extent.title)
        self._astray.append(extent)

    def _is_true(self, extent: Extent) -> bool:
        if extent.crs.isGeographic():
            return False
        in_metres = bool(extent.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters)
        if in_metres and extent in self._astray:
            # The projection's scale out there says nothing of the drawing's.
            return True
        x, y = extent.box.center().x(), extent.box.center().y()
        here, *steps = (
            self._degrees(extent.crs, x + dx, y + dy) for dx, dy in ((0, 0), (100, 0), (0, 100))
        )
        if not np.isfinite([here, *steps]).all():
            # A site grid, or coordinates that the projection cannot place.
            return in_metres
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(QgsCoordinateReferenceSystem(_WGS84), self._context)
        ruler.setEllipsoid("EPSG:7030")
        scales = [ruler.measureLine(QgsPointXY(*here), QgsPointXY(*step)) / 100 for step in steps]
        return all(abs(scale - 1) < _SCALE_TOLERANCE for scale in scales)

    def _local(self, extent: Extent) -> QgsCoordinateReferenceSystem:
        lon, lat = self._degrees(extent.crs, extent.box.center().x(), extent.box.center().y())
        if not math.isfinite(lon + lat):
            raise InputError(_misplaced(extent))
        return QgsCoordinateReferenceSystem.fromProj(
            f"+proj=tmerc +lat_0={lat:.2f} +lon_0={lon:.2f} +k=1 +datum=WGS84 +units=m +no_defs"
        )

    def _in_frame(self, extent: Extent) -> Floats:
        """The layer's lower left and upper right."""
        box = extent.box
        corners = [
            (x, y)
            for x in (box.xMinimum(), box.xMaximum())
            for y in (box.yMinimum(), box.yMaximum())
        ]
        try:
            moved = self.move(np.array(corners), extent.crs)
        except QgsCsException:
            raise InputError(_misplaced(extent)) from None
        if not np.isfinite(moved).all():
            raise InputError(_misplaced(extent))
        return np.array([moved.min(axis=0), moved.max(axis=0)])

    def _check_gaps(self, extents: Sequence[Extent]) -> None:
        boxes = [self._in_frame(extent) for extent in extents]
        for extent, box in zip(extents[1:], boxes[1:]):
            gap = _gap(boxes[0], box)
            if gap <= _GREATEST_GAP:
                continue
            if _gap(boxes[0], box[:, ::-1]) <= _GREATEST_GAP:
                cause = tr("Its x and y seem to be swapped.")
            elif (
                _gap(boxes[0] % (_ZONE_PREFIX, np.inf), box % (_ZONE_PREFIX, np.inf))
                <= _GREATEST_GAP
            ):
                cause = tr("One of them seems to have a Gauss-Krüger zone prefix in its eastings.")
            else:
                cause = tr("One of them probably has the wrong CRS, a zone prefix or swapped axes.")
            text = tr("{layer} lies {gap:.0f} km from {other}. {cause}")
            raise InputError(
                text.format(layer=extent.title, gap=gap / 1000, other=extents[0].title, cause=cause)
            )


def _misplaced(extent: Extent) -> str:
    text = tr(
        "{layer} lies too far from the other layers, or from the area of its CRS. "
        "It probably has the wrong CRS, a zone prefix or swapped axes."
    )
    return text.format(layer=extent.title)


def _gap(first: Floats, second: Floats) -> float:
    apart = np.maximum(np.maximum(first[0] - second[1], second[0] - first[1]), 0)
    return float(np.hypot(*apart))


def _within_globe(box: QgsRectangle) -> bool:
    x, y = max(-box.xMinimum(), box.xMaximum()), max(-box.yMinimum(), box.yMaximum())
    return bool(x <= 360 and y <= 90)


def _looks_like_degrees(box: QgsRectangle, whole: QgsRectangle) -> bool:
    """In range and too small for a drawing in metres, unless other layers make one round it."""
    size, all_sizes = max(box.width(), box.height()), max(whole.width(), whole.height())
    return _within_globe(box) and size < 5 and not 5 <= all_sizes < 100_000
