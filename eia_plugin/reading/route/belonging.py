"""Which of a route's lines some rows of a table by chainage are for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...schema.fields import inputs
from ...schema.fields.tracks import TRACK
from ...schema.guessing.questions import Question, Sign
from ...schema.parsing.values import as_text, write_chainage
from ...schema.table import Table, name_in
from ...schema.text import later, tr
from ..line_names import LINK, MAIN, RAMP, LineName, line_name
from ..row_matching import Features
from .courses import OVERRUN
from .lines import RouteLine

LINE_OF = Question(
    "line_of",
    later("The line that rows by chainage are for"),
    {
        "all": later("All the project's lines"),
        "main": later("The main line, without side roads, ramps and link roads"),
        "none": later("No line: they are not used"),
    },
)
#: Metres within which stakes lie on a line; and two lines with one chainage are one route.
_ON_THE_LINE, _ABREAST = 2.0, 100.0
#: The prefixes of a main line at the stages of its design. Drawings often leave out the first letter.
OF_MAIN_LINES = ("K", "DK", "CK")
_SAMPLED = 25
_Lines = frozenset[int]


def family(prefix: str) -> str:
    """A prefix without its side: ZDK and YDK are both DK."""
    return re.sub(r"^(?:[ZY]|[左右]线?)(?=.)", "", prefix)


def side_of(prefix: str, *texts: object) -> str:
    """``left`` or ``right``, as a chainage's prefix or any of some names says; else empty."""
    if family(prefix) != prefix:
        return "left" if prefix[0] in "Z左" else "right"
    named = (as_text(text) for text in texts if text is not None)
    sides = (line_name(text).side for text in named if not ("左" in text and "右" in text))
    return next((side for side in sides if side in ("left", "right")), "")


def captions_of(table: Table, sheet: str = "") -> list[str]:
    """What a table is called, the most particular first: by its sheet, its title and its file."""
    file, _, own = name_in(table.title).partition("/")
    return [text for text in (sheet or own, *(() if sheet else table.notes[:1]), file) if text]


@dataclass(frozen=True)
class Rows:
    """What some rows of one table say of their line."""

    table: Table
    #: The prefix of their chainages, and those of the whole table.
    prefix: str
    prefixes: Collection[str]
    #: Their least and their greatest chainage in metres.
    ends: tuple[float, float]
    #: What a column of ids or tracks calls their line.
    name: object = None
    #: Other texts that may name it, the most particular first.
    captions: Sequence[str] = ()
    #: The places of their stakes, as (stake, xy).
    xy: Floats | None = None
    #: What tells them from the table's other rows that have their prefix.
    label: str = ""


def role_in(captions: Iterable[str]) -> tuple[str, LineName]:
    """The first text that names a branch, or else the main line, with what it says."""
    named = [(text, replace(line_name(text), core="", side="")) for text in captions]
    ranked = sorted((own for own in named if own[1].role), key=lambda own: own[1].role == MAIN)
    return ranked[0] if ranked else ("", LineName())


class Belonging:
    """A name in a column, or a prefix that only one route has, is no guess. All else is."""

    def __init__(self, lines: Sequence[RouteLine], features: Features) -> None:
        self._lines, self.features = lines, features
        groups = defaultdict(list)
        for number, line in enumerate(lines):
            keys = TRACK, inputs.NAME, inputs.CAD_LAYER, inputs.ID
            name = next((line.record[key] for key in keys if key in line.record), line.record.id)
            groups[as_text(name)].append(number)
        #: The lines that have each name.
        self._groups = {name: frozenset(own) for name, own in groups.items()}

    def side(self, number: int) -> str:
        """``left`` or ``right`` for a line that is one of a pair; else empty."""
        values = self._lines[number].record.values
        names = (values.get(key) for key in (TRACK, inputs.ID, inputs.NAME, inputs.CAD_LAYER))
        return side_of(self._prefix(number), *names)

    def _prefix(self, number: int) -> str:
        return str(self._lines[number].record.values.get(inputs.PREFIX, "K"))

    def made_from(self, xy: Floats) -> list[int]:
        """The lines whose two ends are the first and the last of some stakes."""
        if len(xy) < 2:
            return []
        return [
            number
            for number, line in enumerate(self._lines)
            if any(
                np.abs(line.xyz[ends, :2] - xy[[0, -1]]).max() < 1e-3 for ends in ([0, -1], [-1, 0])
            )
        ]

    def lines_for(self, rows: Rows) -> list[int]:
        """The places of the lines among the route's; none for rows of a line that is not there."""
        features = self.features
        if rows.name is not None and (named := features.named(rows.name)):
            return named
        related = [
            n
            for n in features.with_prefix(rows.prefix, set(rows.prefixes))
            if not rows.prefix or family(self._prefix(n)) == family(rows.prefix)
        ]
        captions = [*[as_text(rows.name)] * (rows.name is not None), *rows.captions]
        if (
            family(rows.prefix) in OF_MAIN_LINES
            and not rows.label
            and len({*map(family, rows.prefixes)} - {""}) > 1
        ):
            # A title that names a branch is about the rows that have another prefix.
            captions = [text for text in captions if not line_name(text).is_branch]
        by_place, by_name = self._by_place(rows), self._by_name(captions, rows)
        related = self._without_unstaked(related, rows, by_place, by_name)
        if by_name and by_name[0] & set(related):
            related = [
                n for n in related if n in by_name[0] or not self._is_elsewhere(n, rows, by_name[0])
            ]
        if related and rows.name is None and not self._are_several(related, rows):
            is_marked = family(rows.prefix) not in ("", "K")
            is_there = by_place is not None and by_place[0] & set(related)
            if (
                is_marked
                or is_there
                or all(own[0] & set(related) for own in (by_name, by_place) if own)
            ):
                return related
        evidence = [*filter(None, [by_place, by_name]), *self._by_prefix(rows, related, by_name)]
        return self._guess(rows, related, evidence)

    def _without_unstaked(
        self, numbers: list[int], rows: Rows, *evidence: tuple[_Lines, str] | None
    ) -> list[int]:
        """Without the branches that have no chainage and end before the rows, unless a sign is for them."""
        meant = {n for own in evidence if own for n in own[0]}
        return [
            n
            for n in numbers
            if n in meant
            or not self.features.names[n].is_branch
            or inputs.CHAIN0 in self._lines[n].record
            or self._lines[n].end > rows.ends[0]
        ] or numbers

    def _guess(
        self, rows: Rows, related: Sequence[int], evidence: Sequence[tuple[_Lines, str]]
    ) -> list[int]:
        features = self.features
        readings: dict[_Lines, str] = {}
        usual = {"none": (), "all": features.of_project, "main": features.main}
        for word, own in [*usual.items(), *self._groups.items()]:
            readings.setdefault(frozenset(own), word)
        likeliest = frozenset(related if rows.name is None else ())
        likeliest = likeliest & frozenset(features.main) or likeliest
        for own in [likeliest, *(own for own, _ in evidence)]:
            names = (name for name, group in self._groups.items() if group & own)
            readings.setdefault(own, " + ".join(names))
        signs = [Sign(readings[own], why) for own, why in evidence]
        is_doubted = not likeliest or any(not own for own, _ in evidence)
        signs += self._by_range(rows, readings, is_doubted)
        label = as_text(rows.name) if rows.name is not None else f"{rows.label} {rows.prefix}"
        word = self._lines[0].record.log.guess(
            LINE_OF,
            f"{name_in(rows.table.title)} {label}",
            signs,
            readings[likeliest],
            among=list(readings.values()),
            layer=rows.table.title,
            chainage=rows.ends[0],
        )
        return sorted(next(own for own, own_word in readings.items() if own_word == word))

    def _is_elsewhere(self, number: int, rows: Rows, named: _Lines) -> bool:
        """Whether a line is a link road to the named ones, or they to it, and has other chainages."""
        line, names = self._lines[number], self.features.names
        is_other = all((names[n].role == LINK) != (names[number].role == LINK) for n in named)
        return is_other and (line.end < rows.ends[0] or line.start > rows.ends[1])

    def _ends(self, numbers: Iterable[int]) -> tuple[float, float]:
        lines = [self._lines[n] for n in numbers]
        return min(line.start for line in lines), max(line.end for line in lines)

    def _are_several(self, numbers: Sequence[int], rows: Rows) -> bool:
        """Whether lines of different names have the rows' chainages, and are not one route's sides."""
        names, lines = self.features.names, self._lines
        group_of = {n: name for name, own in self._groups.items() for n in own}
        for a, b in combinations(numbers, 2):
            if names[a].is_branch != names[b].is_branch and any(
                names[n].is_branch and inputs.CHAIN0 not in lines[n].record for n in (a, b)
            ):
                # Its chainages are not known, so it may have any.
                return True
            low = max(lines[a].start, lines[b].start, rows.ends[0] - OVERRUN)
            high = min(lines[a].end, lines[b].end, rows.ends[1] + OVERRUN)
            if high - low > OVERRUN and group_of[a] != group_of[b]:
                first, second = (lines[n].xy_at(np.array([(low + high) / 2])) for n in (a, b))
                roles = {(names[n].role or MAIN, names[n].mark) for n in (a, b)}
                if len(roles) > 1 or np.hypot(*(first - second)[0]) > _ABREAST:
                    return True
        return False

    def _with_other_side(self, numbers: Collection[int]) -> _Lines:
        """A table for one side of a pair also serves the other, unless that has its own."""
        sided = {
            (family(self._prefix(n)), self.features.names[n].role) for n in numbers if self.side(n)
        }
        return frozenset(numbers) | {
            n
            for n in self.features.of_project
            if self.side(n) and (family(self._prefix(n)), self.features.names[n].role) in sided
        }

    def _by_place(self, rows: Rows) -> tuple[_Lines, str] | None:
        if rows.xy is None or len(rows.xy) < 2:
            return None
        points = shapely.points(rows.xy[:: max(1, len(rows.xy) // _SAMPLED)])
        near = {}
        for name, own in self._groups.items():
            drawn = [shapely.linestrings(self._lines[n].xyz[:, :2]) for n in own]
            near[name] = (
                shapely.distance(shapely.multilinestrings(drawn), points) < _ON_THE_LINE
            ).mean()
        if near[name := max(near, key=near.__getitem__)] < 0.3:
            return None
        return self._with_other_side(self._groups[name]), tr("Their stakes lie on it.")

    def _by_name(self, captions: Sequence[str], rows: Rows) -> tuple[_Lines, str] | None:
        features, (caption, wanted) = self.features, role_in(captions)
        if text := next((text for text in captions if text in self._groups), ""):
            return self._with_other_side(self._groups[text]), tr("“{text}” names it.").format(
                text=text
            )
        for text in captions if not wanted.is_branch else [caption]:
            own = line_name(text)
            named = [n for n, line in enumerate(features.names) if own.shares_core(line)]
            if named := [
                n
                for n in named
                if replace(own, core="").likeness(features.names[n]) or not own.role
            ]:
                return frozenset(named), tr("“{text}” names it.").format(text=text)
        if not wanted.role:
            return None
        if wanted.role == RAMP and not wanted.mark and family(rows.prefix) not in ("", "K"):
            wanted = replace(wanted, mark=rows.prefix[:-1].lower())
        scores = {n: wanted.likeness(features.names[n]) for n in features.of_project}
        named = [n for n, score in scores.items() if score and wanted.role == MAIN]
        named = named or [n for n, score in scores.items() if score == max(scores.values()) > 0]
        text = tr("“{text}” names it.") if named else tr("“{text}” names a line that is not given.")
        return frozenset(named), text.format(text=caption)

    def _by_prefix(
        self, rows: Rows, related: Sequence[int], by_name: tuple[_Lines, str] | None
    ) -> list[tuple[_Lines, str]]:
        """The signs of a prefix that no line has, or whose line a name denies."""
        if related and by_name and not by_name[0] and rows.name is None:
            return [(frozenset(related), tr("They have its prefix."))]
        if related or not rows.prefix:
            return []
        features, own = self.features, family(rows.prefix)
        letter = own[:-1].lower()
        lettered = [
            n
            for n in features.of_project
            if letter in (features.names[n].mark, features.names[n].core)
            or (letter == "l" and features.names[n].role == LINK)
        ]
        if letter and lettered:
            return [
                (frozenset(lettered), tr("The prefix {prefix} is its letter.").format(prefix=own))
            ]
        families = {family(self._prefix(n)) for n in features.main}
        if families & {family(other) for other in rows.prefixes}:
            text = tr("No line has the prefix {prefix}, and other rows have the route's own.")
            signs = [(frozenset[int](), text.format(prefix=rows.prefix))]
            if own in OF_MAIN_LINES and all(
                features.names[n].is_branch for n in features.of_project
            ):
                signs.append(
                    (frozenset(), tr("The prefix {prefix} is a main line's.").format(prefix=own))
                )
            return signs
        if {own, *families} <= set(OF_MAIN_LINES) and not (by_name and not by_name[0]):
            text = tr("The prefix {prefix} is a main line's.")
            return [(frozenset(features.main), text.format(prefix=rows.prefix))]
        return []

    def _by_range(self, rows: Rows, readings: dict[_Lines, str], is_doubted: bool) -> list[Sign]:
        """The lines that begin and end with the rows; or else those that hold their chainages.

        Where it ``is_doubted`` that their line is given, to lie within one says nothing against that.
        """
        low, high = rows.ends
        ends = {word: self._ends(own) for own, word in readings.items() if own}
        slack = max(10 * OVERRUN, 0.02 * (high - low))
        shown = f"{write_chainage(low, rows.prefix)}～{write_chainage(high, rows.prefix)}"
        if same := [w for w, (a, b) in ends.items() if max(abs(a - low), abs(b - high)) < slack]:
            same += ["none"] * (rows.name is not None)
            return [Sign(same, tr("It has just their chainages, {range}.").format(range=shown))]
        held = [word for word, (a, b) in ends.items() if a < high + OVERRUN and low - OVERRUN < b]
        if not held:
            return [Sign("none", tr("No line has their chainages, {range}.").format(range=shown))]
        is_main = {family(rows.prefix), *map(family, map(self._prefix, self.features.main))}
        if len(held) < len(ends) or is_main <= {"", *OF_MAIN_LINES}:
            return [
                Sign(
                    held + ["none"] * is_doubted,
                    tr("Their chainages are {range}.").format(range=shown),
                )
            ]
        return []
