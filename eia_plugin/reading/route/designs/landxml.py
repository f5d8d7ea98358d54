"""The alignments of a LandXML file, with their profiles and equations. Northings come first."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....geometry.arrays import Floats
from ....geometry.route.elements import Element
from ....geometry.route.stationing import Stationing
from ....geometry.route.vertical_curves import first_overlap, gradient_changes, rounded
from ....schema.fields import inputs, route
from ....schema.guessing.questions import Question, Sign
from ....schema.log import InputError, Log
from ....schema.parsing.coordinates import EAST, NORTH
from ....schema.parsing.sizes import check_stakes
from ....schema.text import later, tr
from . import staking
from .staking import Design, Levels
from .xml_tags import Tag, read_tags

ALIGNMENT = Question(
    "alignment",
    later("Whether an alignment is a centreline of the project"),
    {"used": later("A centreline"), "unused": later("Not used")},
)
DESIGN_PROFILE = Question("design_profile", later("Which of an alignment's profiles is the design"))
GROUND_PROFILE = Question("ground_profile", later("Which of an alignment's profiles is the ground"))
PROFILE_STATIONS = Question(
    "profile_stations",
    later("How a profile counts its chainage beyond an equation"),
    {
        "internal": later("As if there were no equation"),
        "marked": later("As the stakes are marked"),
    },
)
_UNITS = {
    "meter": 1.0,
    "metre": 1.0,
    "millimeter": 0.001,
    "centimeter": 0.01,
    "kilometer": 1000.0,
    "foot": 0.3048,
    "feet": 0.3048,
    "internationalfoot": 0.3048,
    "ussurveyfoot": 1200 / 3937,
    "inch": 0.0254,
    "mile": 1609.344,
    "miles": 1609.344,
}
_SKIPPED = ("Surfaces", "CrossSects", "Parcels", "PipeNetworks", "Survey", "Roadways")
_NO_CENTRELINE = re.compile(
    r"边线|红线|路缘|偏移|比较|比选|被交|现状|offset|edge|[ck][eu]rb|(left|right)-[0-9]",
    re.IGNORECASE,
)
_GROUND = re.compile(r"地面|原地|地形|现状|自然|ground|existing|terrain|\b[eo]g", re.IGNORECASE)
_ASIDE = re.compile(r"左|右|偏移|left|right|offset", re.IGNORECASE)
#: Metres within which a profile's end is its line's, and two alignments are versions of one.
_NEAR = 2.0
_MOST_ALIGNMENTS, _MOST_EQUATIONS = 500, 500


def is_landxml(opening: str) -> bool:
    """Whether a text opens as a LandXML document."""
    return opening.lstrip().startswith("<") and bool(re.search(r"<(\w{1,20}:)?LandXML\b", opening))


def landxml_sheets(title: str, text: str, log: Log) -> dict[str, list[list[Any]]]:
    """One stake table, in which each row has its alignment's name as its id."""
    document = read_tags(title, text, _SKIPPED)
    tags = list(document.within("Alignment"))
    if not 0 < len(tags) <= _MOST_ALIGNMENTS:
        said = tr("{layer} has {count} alignments. Export the project's centrelines to it.")
        raise InputError(said.format(layer=title, count=len(tags)))
    reader, rows, taken = _Reader(title, document, log), list[list[Any]](), list[Any]()
    names = [" ".join(tag.attributes.get("name", "").split()) for tag in tags]
    for number, (name, tag) in enumerate(zip(names, tags), 1):
        if not name or names.count(name) > 1:
            name = f"{name} ({number})".strip()
        if len(tags) > 1 and not reader.is_used(name, tag, taken):
            continue
        design = reader.design(name, tag)
        own = staking.stake_rows(title, design, staking.stakes_along(title, design))
        # A lone profile is for whichever line it is given with.
        rows += [[*row, name if design.elements or len(tags) > 1 else None] for row in own]
        check_stakes(title, len(rows))
    if not rows:
        raise InputError(tr("{layer}: none of its alignments is used.").format(layer=title))
    fields = route.STAKE, NORTH, EAST, route.DESIGN, route.GROUND, inputs.ID
    filled = [n for n in range(len(fields)) if any(row[n] is not None for row in rows)]
    return {"": [[row[n] for n in filled] for row in [[f.name for f in fields], *rows]]}


class _Reader:
    """Gives all lengths in metres."""

    def __init__(self, title: str, document: Tag, log: Log) -> None:
        self._title, self._log = title, log
        #: What is being read, for messages.
        self._place = title
        units = next(document.within("Metric", "Imperial"), Tag("")).attributes
        linear = units.get("linearUnit", "")
        if not linear:
            log.warn(tr("it names no unit, and is taken to be in metres."), title)
        self._metres = self._unit(linear or "meter")
        # Exporters leave the unit of altitudes at its default, whatever they write them in.
        upright = self._unit(units.get("elevationUnit") or linear or "meter")
        self._upright = self._metres if abs(upright / self._metres - 1) < 1e-4 else upright
        self._points = {tag.attributes.get("name"): tag for tag in document.within("CgPoint")}
        for tag in document.within("CoordinateSystem"):
            if code := tag.attributes.get("epsgCode"):
                said = tr("it names EPSG:{code}. Give that as CRS, if the other layers differ.")
                log.note(said.format(code=code[:12]), title)

    def _unit(self, name: str) -> float:
        if name.lower() not in _UNITS:
            text = tr("{layer}: its unit “{unit}” is not known.")
            raise InputError(text.format(layer=self._title, unit=name[:40]))
        return _UNITS[name.lower()]

    def _lacks(self, what: str) -> InputError:
        return InputError(
            tr("{place}: it has no usable {what}.").format(place=self._place, what=what)
        )

    def _length(self, tag: Tag, name: str, otherwise: float | None = None) -> float:
        if text := tag.attributes.get(name):
            return staking.number_in(self._place, text) * self._metres
        if otherwise is None:
            raise self._lacks(name)
        return otherwise

    def _numbers(self, tag: Tag, width: int) -> Floats:
        """Its text as rows of some numbers, in the file's units."""
        check_stakes(self._title, len(words := tag.words) // width)
        if not words or len(words) % width:
            raise self._lacks(tag.name)
        return np.array([staking.number_in(self._place, word) for word in words]).reshape(-1, width)

    def _point(self, tag: Tag, name: str) -> complex:
        own = next(tag.within(name), Tag(name))
        words = own.words or self._points.get(own.attributes.get("pntRef", ""), own).words
        if len(words) < 2:
            raise self._lacks(name)
        return complex(*(staking.number_in(self._place, word) for word in words[:2])) * self._metres

    def is_used(self, name: str, tag: Tag, taken: list[Any]) -> bool:
        """Whether one of several alignments counts. ``taken`` gathers the ends of those that do."""
        signs, self._place = [], f"{self._title}, {name}"
        if word := _NO_CENTRELINE.search(name):
            signs.append(Sign("unused", tr("Its name has “{word}”.").format(word=word[0])))
        parts = list(tag.within("Line", "Curve", "Spiral", "IrregularLine"))
        ends = [self._point(parts[0], "Start"), self._point(parts[-1], "End")] if parts else []
        if ends and any(np.abs(np.subtract(ends, other)).max() < _NEAR for other in taken):
            signs.append(Sign("unused", tr("It has the two ends of an earlier alignment.")))
        elif ends and not word:
            signs.append(Sign("used", tr("It takes a way of its own.")))
        if any(tag.within("ProfAlign")):
            signs.append(Sign("used", tr("It has a design profile.")))
        elif word or not parts:
            signs.append(Sign("unused", tr("It has no design profile.")))
        is_used = self._log.guess(ALIGNMENT, name, signs, "used", layer=self._title) == "used"
        taken += [ends] if is_used and ends else []
        return is_used

    def design(self, name: str, tag: Tag) -> Design:
        """One alignment."""
        self._place = place = f"{self._title}, {name}"
        start, named = self._length(tag, "staStart", 0.0), []
        parts = [own for plan in tag.within("CoordGeom") for own in plan.children]
        for number, part in enumerate((own for own in parts if own.name != "Feature"), 1):
            self._place = f"{place}, {part.name} {number}"
            named += [(f"{name}, {part.name} {number}", own) for own in self._elements(part)]
        self._place = place
        staking.check_joints(self._title, named, self._log)
        design = Design(start, [element for _, element in named], self._equations(tag))
        length = design.joints[-1] - start
        if named and abs(self._length(tag, "length", length) - length) > _NEAR:
            text = tr("an alignment's elements do not add up to the length that it states.")
            self._log.warn(text, self._title, name)
        levels = [self._profile(name, tag, kind, design) for kind in ("ProfAlign", "ProfSurf")]
        if not named and levels == [None, None]:
            raise self._lacks("CoordGeom")
        return replace(design, levels=levels)

    def _elements(self, tag: Tag) -> list[Element]:
        if tag.name not in ("Line", "IrregularLine", "Curve", "Spiral"):
            raise self._lacks("Line, Curve, Spiral")
        ends = self._point(tag, "Start"), self._point(tag, "End")
        if tag.name in ("Curve", "Spiral"):
            is_empty = abs(ends[1] - ends[0]) < 1e-3 and self._length(tag, "length", 0.0) < 1e-3
            return [] if is_empty else [self._curve(tag, ends)]
        inner = [
            complex(*row[:2]) * self._metres
            for own in tag.within("PntList2D", "PntList3D")
            for row in self._numbers(own, int(own.name[-2]))
        ]
        places = [ends[0], *inner, ends[1]]
        legs = [(a, b) for a, b in zip(places, places[1:]) if abs(b - a) > 1e-3]
        return [staking.fitted(self._place, (a, b), abs(b - a), (0.0, 0.0)) for a, b in legs]

    def _curve(self, tag: Tag, ends: tuple[complex, complex]) -> Element:
        side = {"cw": 1, "ccw": -1}.get(tag.attributes.get("rot", "").lower())
        if side is None:
            raise self._lacks("rot")
        if tag.name == "Spiral":
            if tag.attributes.get("spiType", "clothoid").lower() != "clothoid":
                self._log.warn(tr("spirals of other kinds are drawn as clothoids."), self._title)
            first, last = (side * self._curvature(tag, end) for end in ("radiusStart", "radiusEnd"))
            return staking.fitted(self._place, ends, self._length(tag, "length"), (first, last))
        centre = self._point(tag, "Center")
        if (radius := abs(ends[0] - centre)) < 1e-3:
            raise self._lacks("Center")
        swept = side * cmath.phase((ends[1] - centre) / (ends[0] - centre)) % math.tau
        length = self._length(tag, "length", radius * swept)
        if abs(length - radius * swept) > staking.MISFIT + 0.002 * length:
            text = tr("{place}: its points and its direction give another length than it states.")
            raise InputError(text.format(place=self._place))
        return staking.fitted(self._place, ends, radius * swept, (side / radius, side / radius))

    def _curvature(self, tag: Tag, name: str) -> float:
        if re.fullmatch(r"[-+]?inf\w*|.*e\+?[0-9]{2,}", tag.attributes.get(name, "inf").lower()):
            return 0.0
        radius = abs(self._length(tag, name))
        return 1 / radius if radius > 1e-3 else 0.0

    def _equations(self, tag: Tag) -> list[tuple[float, float]]:
        equations, offset, tags = [], 0.0, list(tag.within("StaEquation"))
        if len(tags) > _MOST_EQUATIONS:
            raise self._lacks("StaEquation")
        if all("staInternal" in own.attributes for own in tags):
            tags.sort(key=lambda own: self._length(own, "staInternal"))
        for own in tags:
            if own.attributes.get("staIncrement") == "decreasing":
                raise self._lacks("staIncrement")
            name = "staBack" if "staBack" in own.attributes else "staInternal"
            back = self._length(own, name) + offset * (name == "staInternal")
            equations.append((back, self._length(own, "staAhead")))
            offset += equations[-1][1] - back
        return equations

    def _profile(self, name: str, alignment: Tag, kind: str, design: Design) -> Levels | None:
        tag = self._chosen(name, list(alignment.within(kind)), kind == "ProfSurf")
        if tag is None:
            return None
        self._place = f"{self._title}, {name}, {kind}"
        points = [own for own in tag.children if own.name != "Feature"]
        rows = np.concatenate([np.empty((0, 2)), *(self._numbers(own, 2) for own in points)])
        if len(rows) < 2 or (kind == "ProfAlign" and len(rows) != len(points)):
            raise self._lacks("PVI, PntList2D")
        at, levels = (
            self._along(name, rows[:, 0] * self._metres, design),
            rows[:, 1] * self._upright,
        )
        if (np.diff(at) < (-1e-3 if kind == "ProfSurf" else 1e-3)).any():
            text = tr("{place}: its chainages do not rise at {stake}.")
            stake = staking.stake_text(at[np.diff(at).argmin() + 1], "K")
            raise InputError(text.format(place=self._place, stake=stake))
        if kind == "ProfSurf":
            return np.maximum.accumulate(at), levels
        changes = np.abs(gradient_changes(at, levels))
        behind, ahead = np.array([self._reach(*own) for own in zip(points, changes)]).T
        behind[[0, -1]] = ahead[[0, -1]] = 0
        if (number := first_overlap(at, behind, ahead)) is not None:
            text = tr("{place}: the vertical curve at {stake} overlaps its neighbour.")
            stake = staking.stake_text(at[number], "K")
            raise InputError(text.format(place=self._place, stake=stake))
        return rounded(at, levels, behind, ahead)

    def _reach(self, point: Tag, change: float) -> tuple[float, float]:
        """How far a grade point's curve reaches behind it and ahead."""
        if point.name == "UnsymParaCurve":
            return abs(self._length(point, "lengthIn")), abs(self._length(point, "lengthOut"))
        if point.name == "CircCurve" and "radius" in point.attributes:
            half = abs(self._length(point, "radius")) * change / 2
            half = min(half, abs(self._length(point, "length", 2 * half)) / 2 or half)
        else:
            half = 0.0 if point.name == "PVI" else abs(self._length(point, "length")) / 2
        return half, half

    def _chosen(self, name: str, tags: Sequence[Tag], is_ground: bool) -> Tag | None:
        named = {tag.attributes.get("name") or str(n): tag for n, tag in enumerate(tags, 1)}
        if len(named) < len(tags):
            named = {
                f"{tag.attributes.get('name', '')} ({n})": tag for n, tag in enumerate(tags, 1)
            }
        if len(named) < 2:
            return next(iter(tags), None)
        fitting = [
            own
            for own in named
            if bool(_GROUND.search(own)) == is_ground and not _ASIDE.search(own)
        ]
        signs = [Sign(fitting, tr("Its name fits."))] if fitting else []
        existing = [own for own, tag in named.items() if tag.attributes.get("state") == "existing"]
        if is_ground and existing:
            signs.append(Sign(existing, tr("It is marked as existing.")))
        question, names = GROUND_PROFILE if is_ground else DESIGN_PROFILE, list(named)
        return named[
            self._log.guess(question, name, signs, names[0], among=names, layer=self._title)
        ]

    def _along(self, name: str, stations: Floats, design: Design) -> Floats:
        """A profile's stations as they would be with no equation."""
        stationing, end = Stationing(design.equations), float(design.joints[-1])
        if not stationing.breaks or stations.max() <= stationing.breaks[0]:
            return stations
        signs = [Sign("internal", tr("LandXML counts so."))]
        ends = {"internal": end, "marked": stationing.chainage(end)}
        if fitting := [word for word, at in ends.items() if abs(stations[-1] - at) < _NEAR]:
            signs.insert(0, Sign(fitting, tr("The profile then ends with its line.")))
        if (
            self._log.guess(PROFILE_STATIONS, name, signs, "internal", layer=self._title)
            != "marked"
        ):
            return stations
        along = [-math.inf]
        for station in stations.tolist():
            along.append(next((at for at in stationing.places(station) if at > along[-1]), station))
        return np.array(along[1:])
