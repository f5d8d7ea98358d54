"""Which lines a row of traffic is for, where it does not give the exact name of any."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property

from ...schema.fields import inputs, traffic
from ...schema.fields.tracks import CHAIN_TO
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError
from ...schema.parsing.values import as_text, folded, key_of
from ...schema.records import Record
from ...schema.table import name_in
from ...schema.text import later, tr
from ..line_names import LINK, MAIN, RAMP, SIDE_ROAD, LineName, line_name
from ..row_matching import Features
from .merging import has_flows

NONE = "none"
ROW_LINE = Question(
    "row_line",
    later("The line that the rows of this name are for"),
    {NONE: later("no line: the rows are not used")},
    lambda text: text or None,
    later("a line's name or id; several are joined by +"),
)
UNNAMED_ROWS = Question(
    "unnamed_rows",
    later("The lines that this table's rows are for, where they name none"),
    {"main": later("the main line"), "all": later("the side roads and ramps too")},
)
#: Such a name is a section's, from one place to another.
_FROM_TO = re.compile(r"[~–—〜至→]|[^\x00-\x7f]-[^\x00-\x7f]")
_DIRECTION = re.compile(
    rf"(?![左右]幅)(?:{traffic.DIRECTION.across}|单[侧向](?!.?车道))", re.IGNORECASE
)
#: In metres: a side road or a ramp keeps this near to its main line.
_NEAR_MAIN = 100.0
_MOST_OFFERED = 12


class Naming:
    """Finds the lines for the names in one table."""

    def __init__(
        self, features: Features, names: Iterable[object], roads: Iterable[object]
    ) -> None:
        """``names`` are all that the rows have, and ``roads`` the last of each row's."""
        self._roads = {name for name in roads if isinstance(name, str)}
        self._features = features
        self._names = list(dict.fromkeys(name for name in names if isinstance(name, str)))
        self._found: dict[tuple[str, str], list[int]] = {}

    @cached_property
    def _labelled(self) -> dict[str, list[int]]:
        """The lines by what an answer calls them."""
        labelled: dict[str, list[int]] = {}
        for number, line in enumerate(self._features.records):
            labelled.setdefault(label_of(line), []).append(number)
        return labelled

    @cached_property
    def _resembling(self) -> dict[str, list[int]]:
        return {name: self._features.named(name) or self._alike(name) for name in self._names}

    def _alike(self, name: str) -> list[int]:
        """A road with a name of its own does not take the lines of a row that is plainly theirs."""
        plain_name = _without_direction(name)
        if _FROM_TO.search(folded(plain_name)):
            return []
        own = line_name(plain_name)
        if re.fullmatch("[a-z]", folded(name)):
            return self._features.resembling(f"{name}匝道")
        lines = self._features.named(plain_name) or self._features.resembling(plain_name)
        if not lines and (not plain_name.strip() or own == LineName(side=own.side or "?")):
            # It names only a direction or a side.
            return self._features.main
        if not own.core or any(own.shares_core(self._features.names[n]) for n in lines):
            return lines
        plain = (other for other in self._names if other != name and not line_name(other).core)
        taken = {n for other in plain for n in self._features.resembling(other)}
        return [n for n in lines if n not in taken]

    def resembles_any(self, name: object) -> bool:
        """Whether a name is like that of a line."""
        return isinstance(name, str) and bool(self._resembling.get(name))

    def lines_for(self, name: str, row: Record, prefix: str = "") -> list[int]:
        """By a guess. ``prefix`` is that of the row's range, if it has one."""
        if (name, prefix) not in self._found:
            self._found[name, prefix] = self._guess(name, row, prefix)
        return self._found[name, prefix]

    def _guess(self, name: str, row: Record, prefix: str) -> list[int]:
        lines = self._resembling[name]
        why = tr("Their names are alike.")
        if not lines:
            lines, why = self._left_over(name), tr("No other row is for that line.")
        reading = self._reading(lines)
        if lines:
            signs = [Sign(reading, why), *self._second_signs(name, lines, prefix, reading)]
        else:
            signs = [Sign(NONE, tr("No line has such a name."))]
            if not (has_flows(row.values) or self._unclaimed):
                signs.append(Sign(NONE, tr("Every line has a row of its own.")))
        first = self._features.records[lines[0]] if lines else None
        taken = row.log.guess(
            ROW_LINE,
            name,
            signs,
            reading,
            among=[*list(self._labelled)[:_MOST_OFFERED], NONE],
            layer=row.layer,
            shape=first.shape if first else None,
        )
        return lines if taken == reading else self._answered(taken, name)

    def _reading(self, lines: Sequence[int]) -> str:
        """Lines as an answer names them: by their ids, where others have their name too."""
        records = self._features.records
        counts = Counter(label_of(records[n]) for n in lines)
        names = (
            label if counts[label] == len(self._labelled[label]) else _id_of(records[n])
            for n in lines
            if (label := label_of(records[n]))
        )
        return " + ".join(dict.fromkeys(names)) or NONE

    def _answered(self, answer: str, name: str) -> list[int]:
        features, lines = self._features, set()
        for part in (
            [] if answer == NONE else [answer] if answer in self._labelled else answer.split("+")
        ):
            own = self._labelled.get(part.strip()) or features.named(part)
            own = own or [
                n for n, line in enumerate(features.records) if _id_of(line) == part.strip()
            ]
            if not own:
                text = tr(
                    "The answer for the rows of “{name}” is “{answer}”, but no line is called so."
                )
                raise InputError(text.format(name=name, answer=part.strip()[:80]))
            lines |= set(own)
        return sorted(lines)

    @cached_property
    def _unclaimed(self) -> list[int]:
        """The project's lines that no name in the table is like."""
        claimed = {n for lines in self._resembling.values() for n in lines}
        return [n for n in self._features.of_project if n not in claimed]

    def _left_over(self, name: str) -> list[int]:
        """The one road with no row, for the one name with no line: if it is nameless, or nearly so named."""
        features, lines = self._features, self._unclaimed
        labels = {label_of(features.records[n]) for n in lines}
        if len(labels) != 1 or sum(not self._resembling[own] for own in self._roads) != 1:
            return []
        own, row = features.names[lines[0]], line_name(name)
        is_nameless = not (own.core or own.is_branch or row.is_branch)
        likeness = difflib.SequenceMatcher(None, key_of(name), key_of(min(labels))).ratio()
        is_misspelt = likeness >= 0.5 and not (own.mark and row.mark)
        return lines if is_nameless or is_misspelt else []

    def _second_signs(
        self, name: str, lines: Sequence[int], prefix: str, reading: str
    ) -> list[Sign]:
        features, wanted = self._features, line_name(_without_direction(name))
        records, names = [features.records[n] for n in lines], [features.names[n] for n in lines]
        prefixes = {line.values.get(inputs.PREFIX, "K") for line in records}
        if not self._resembling[name] or (wanted.core and not any(map(wanted.shares_core, names))):
            return []
        if (prefix and prefixes == {prefix}) or (
            wanted.mark and prefixes == {f"{wanted.mark.upper()}K"}
        ):
            return [
                Sign(
                    reading,
                    tr("The line's chainage has the prefix {prefix}.").format(prefix=min(prefixes)),
                )
            ]
        main = [
            features.records[n]
            for n in features.main
            if n not in lines and features.records[n].shape
        ]
        if any(line.shape is None for line in records):
            return []
        if wanted.role == MAIN:
            others = (line.shape.length for line in main)
            is_longest = sum(line.shape.length for line in records) >= max(others, default=0)
            if is_longest and (len(prefixes) == 1 or len({own.side for own in names}) > 1):
                return [
                    Sign(
                        reading, tr("It is the longest of the lines that are no side road or ramp.")
                    )
                ]
        elif wanted.role in (SIDE_ROAD, RAMP) and len({own.mark for own in names}) == 1:
            is_near = all(
                any(line.shape.distance(m.shape) < _NEAR_MAIN for m in main) for line in records
            )
            if is_near and wanted.mark in ("", names[0].mark):
                return [Sign(reading, tr("It lies by the main line."))]
        return []


def _without_direction(name: str) -> str:
    """主线（上行） without 上行. 左幅 stays, since a line may be named so."""
    rest = _DIRECTION.sub("", name)
    return name if rest == name else re.sub(r"[(（]\s*[)）]|[-_ ]+$", "", rest)


def direction_in(name: str, lines: Sequence[int], features: Features) -> str:
    """The direction or the side that a row's name gives, unless its lines are named for it."""
    if any(
        features.names[n].side or key_of(name) == key_of(label_of(features.records[n]))
        for n in lines
    ):
        return ""
    found = _DIRECTION.search(name)
    return found[0] if found else line_name(name).side


def label_of(line: Record) -> str:
    """What an answer calls a line: its name, or else its id."""
    return as_text(line.values.get(inputs.NAME, "")) or _id_of(line)


def _id_of(line: Record) -> str:
    return as_text(line.values.get(inputs.ID, line.id))


def without_branches(lines: list[int], row: Record, features: Features) -> list[int]:
    """Of the lines that a row with no name could be for, those that it is for.

    A link road whose chainage carries on from the main line's is one of them.
    """
    if features.main is features.of_project:
        return lines
    main = sorted(set(lines) & set(features.main))
    others = sorted(set(lines) - set(main))
    branches = [n for n in others if not _carries_on(n, main, features, CHAIN_TO in row)]
    if not (main and branches):
        return lines
    line = features.records[branches[0]]
    text = tr("“{name}” is a side road, a ramp or a link road.").format(name=label_of(line))
    signs = [Sign("main", text)]
    drawn = (features.records[n].shape for n in main)
    if line.shape and any(own and line.shape.distance(own) < _NEAR_MAIN for own in drawn):
        signs.append(Sign("main", tr("It lies by the main line.")))
    taken = row.log.guess(
        UNNAMED_ROWS, name_in(row.layer), signs, "main", layer=row.layer, shape=line.shape
    )
    return lines if taken == "all" else sorted(set(lines) - set(branches))


def _carries_on(number: int, main: Sequence[int], features: Features, is_ranged: bool) -> bool:
    """Whether a line's chainage begins where the main line's ends.

    For a row with a range it is enough that they have no chainage in common.
    """

    def ends(line: Record) -> tuple[float, float]:
        start = line.values.get(inputs.CHAIN0, 0.0)
        return start, start + (line.shape.length if line.shape else 0.0)

    start, end = ends(features.records[number])
    others = (ends(features.records[n]) for n in main)
    shared = max((min(end, b) - max(start, a) for a, b in others), default=0.0)
    if inputs.CHAIN0 not in features.records[number] or shared >= 5:
        return False
    return is_ranged or (features.names[number].role == LINK and shared > -5)
