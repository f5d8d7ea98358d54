"""Stakes whose chainage does not fit their place or their neighbours, and chainages in kilometres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geometry.arrays import Bools, Floats
from ...geometry.route.stationing import Stationing
from ...schema.fields import route
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.stakes import stake_in
from ...schema.parsing.values import Stake, prefix_of, write_chainage
from ...schema.records import Record
from ...schema.table import name_in
from ...schema.text import later, tr
from .courses import OVERRUN
from .equations import Equation


def _chainage(text: str) -> str | None:
    return text.upper() if stake_in(text) is not None else None


STRAY_STAKE = Question(
    "stray_stake",
    later("A stake that does not fit its neighbours"),
    {
        "mend": later("A slip that must be mended"),
        "skip": later("Leave the row out"),
        "unplaced": later("Use the row without its coordinates"),
        "keep": later("Use the row as it stands"),
    },
    value=_chainage,
    value_caption=later("the right chainage, such as K12+000"),
)
CHAINAGE_JUMP = Question(
    "chainage_jump",
    later("Why two stakes are not as far apart as their chainages"),
    {"equation": later("A chainage equation"), "curve": later("The line curves between them")},
)
CHAINAGE_UNIT = Question(
    "chainage_unit",
    later("The unit of chainages that are plain numbers"),
    {"m": later("Metres"), "km": later("Kilometres")},
)
#: An arc of over a half circle is this many times as long as its chord.
_LONGEST_ARC = 1.6


@dataclass(frozen=True)
class Stakes:
    """One line's rows in their order along it."""

    rows: Sequence[Record]
    #: (row, xy) in metres; NaN where a row has no place.
    xy: Floats

    def taken(self, numbers: Sequence[int]) -> Stakes:
        """Some of them."""
        return Stakes([self.rows[n] for n in numbers], self.xy[list(numbers)])

    @property
    def placed(self) -> list[int]:
        """The numbers of those that have a place."""
        return list(np.flatnonzero(np.isfinite(self.xy).all(axis=1)).tolist())


def chainage_factor(title: str, chainages: Sequence[float], length: float, log: Log) -> float:
    """What turns plain numbers into metres, on a line that is so many metres long."""
    span = max(chainages) - min(chainages)
    if any(isinstance(chainage, Stake) for chainage in chainages) or not span:
        return 1.0
    is_small = span < 200 and any(chainage % 1 for chainage in chainages)
    text = tr("They span {span:g}.").format(span=span)
    signs = [Sign("km" if is_small else "m", text)] if is_small or span >= 20 else []
    fits_km = 1000 * span < 20 * length
    text = tr("The line is {length:.0f} m long.").format(length=length)
    signs.insert(0, Sign("km" if fits_km and span < length / 50 else "m", text))
    return (
        1000.0 if log.guess(CHAINAGE_UNIT, name_in(title), signs, "m", layer=title) == "km" else 1.0
    )


def without_strays(stakes: Stakes, stationing: Stationing) -> Stakes:
    """With each single stake that is out of step dealt with. The same object, if there is none."""
    placed = stakes.placed
    if len(placed) < 2:
        return stakes
    own = stakes.taken(placed)
    excess, chords = _excess(own, stationing, 1)
    is_bad = _are_impossible(excess, chords)
    if is_bad.sum() > max(2, len(is_bad) / 3):
        text = tr(
            "{place}: it lies {apart:.0f} m from the stake before, which does not fit their chainages; "
            "nor do many others. Check the columns, their units and the order of the rows."
        )
        first = int(is_bad.argmax())
        raise InputError(text.format(place=own.rows[first + 1].place, apart=chords[first]))
    if not is_bad.any():
        return stakes
    is_bridged = ~_are_impossible(*_excess(own, stationing, 2))
    is_off = is_bad | (np.abs(excess) > OVERRUN)
    strays = {
        n + 1
        for n in np.flatnonzero(is_off[:-1] & is_off[1:] & (is_bad[:-1] | is_bad[1:]))
        if is_bridged[n]
    }
    last = len(placed) - 1
    strays |= {0} if is_bad[0] and 1 not in strays else set()
    strays |= {last} if is_bad[-1] and not strays & {last - 1} else set()
    rows, xy, skipped = list(stakes.rows), stakes.xy.copy(), set()
    for n in sorted(strays):
        taken, number = _ask(own, n, chords, excess), placed[n]
        if taken == "skip":
            skipped.add(number)
        elif taken == "unplaced":
            xy[number] = math.nan
        elif taken != "keep":
            rows[number] = replace(
                rows[number], values={**rows[number].values, route.STAKE: (stake_in(taken),)}
            )
    return (
        Stakes(rows, xy).taken([n for n in range(len(rows)) if n not in skipped])
        if strays
        else stakes
    )


def _excess(stakes: Stakes, stationing: Stationing, step: int) -> tuple[Floats, Floats]:
    """From each stake to the next, or the next but one: the chainage less the distance, and that."""
    back, ahead = (np.array([row[route.STAKE][end] for row in stakes.rows]) for end in (0, -1))
    chords = np.hypot(*(stakes.xy[step:] - stakes.xy[:-step]).T)
    excess = back[step:] - ahead[:-step] - chords
    for n in np.flatnonzero(np.abs(excess) > OVERRUN) if stationing.breaks else ():
        starts, ends = stationing.places(ahead[n]), stationing.places(back[n + step])
        excess[n] = min(
            (b - a - chords[n] for a in starts for b in ends), key=abs, default=excess[n]
        )
    return excess, chords


def _are_impossible(excess: Floats, chords: Floats) -> Bools:
    """Whether each leg is too short or too long for any curve between its stakes."""
    return (excess < -OVERRUN) | (excess > (_LONGEST_ARC - 1) * chords + OVERRUN)


def _ask(stakes: Stakes, n: int, chords: Floats, excess: Floats) -> str:
    row, is_inner = stakes.rows[n], 0 < n < len(chords)
    chainage = row[route.STAKE][0]
    neighbour = stakes.rows[n - 1 if n else 1]
    other, apart = neighbour[route.STAKE][-1 if n else 0], chords[max(n - 1, 0)]
    written = write_chainage(chainage, prefix_of(chainage))
    why = tr(
        "It lies {apart:.0f} m from {other} in row {row}, so its place has the chainage {right}."
    ).format(
        apart=apart,
        other=write_chainage(other, prefix_of(other)),
        row=neighbour.fid,
        right=write_chainage(other + (apart if n else -apart), prefix_of(other)),
    )
    # A wrong chainage adds to one leg what it takes from the other; a wrong place lengthens both.
    is_misplaced = is_inner and abs(excess[n - 1] + excess[n]) > OVERRUN + 0.1 * abs(excess[n])
    is_in_order = is_inner and other < chainage < stakes.rows[n + 1][route.STAKE][0]
    usual = "unplaced" if is_misplaced and is_in_order else "mend"
    return _stray(row, written, Sign(usual, why), usual)


def _stray(
    row: Record, written: str, sign: Sign, usual: str, among: Sequence[str] | None = None
) -> str:
    subject, chainage = f"{name_in(row.layer)} {written}", row[route.STAKE][0]
    said = replace(sign, why=f"{tr('It is row {row}.').format(row=row.fid)} {sign.why}")
    taken = row.log.guess(
        STRAY_STAKE, subject, [said], usual, among=among, layer=row.layer, chainage=chainage
    )
    if taken == "mend":
        raise row.error(route.STAKE, f"{sign.why} {tr('Mend the row.')}", written)
    return taken


def in_order(stakes: Stakes, start: float, end: float, is_sorted: bool) -> Stakes:
    """For rows with no places, on a line between two chainages: one that is out of order or far off.

    A table that ``is_sorted`` may list its rows in any order.
    """
    chainages = np.array([row[route.STAKE][0] for row in stakes.rows])
    steps, strays = np.diff(chainages), {}
    if len(steps) < 3 or any(len(row[route.STAKE]) > 1 for row in stakes.rows):
        return stakes
    if len(falls := np.flatnonzero(steps < 0)) == 1:
        why = tr("It lies behind row {row}. Chainages must rise; for an equation, give BREAKS.")
        n = int(falls[0])
        if (
            n + 2 == len(chainages)
            or (n and chainages[n + 1] < chainages[n - 1])
            or chainages[n] <= chainages[min(n + 2, len(steps))]
        ):
            strays[n + 1] = why.format(row=stakes.rows[n].fid)
        else:
            strays[n] = tr("It lies beyond row {row}, which follows it.").format(
                row=stakes.rows[n + 1].fid
            )
    for n, step, others, off in (
        (0, steps[0], steps[1:], start - chainages[0]),
        (len(steps), steps[-1], steps[:-1], chainages[-1] - end),
    ):
        if off > 500 and step > max(900, 4 * others.max()) and not strays:
            strays[n] = tr("It lies {off:.0f} m beyond the line, far from the next row.").format(
                off=off
            )
    rows = list(stakes.rows)
    for n, why in strays.items():
        usual = "keep" if is_sorted or not len(falls) else "mend"
        row = rows[n]
        written = write_chainage(chainages[n], prefix_of(row[route.STAKE][0]))
        taken = _stray(
            row, written, Sign(usual, why), usual, ["skip", *["keep"] * (usual == "keep")]
        )
        if taken == "skip":
            return stakes.taken([other for other in range(len(rows)) if other != n])
        if taken != "keep":
            rows[n] = replace(row, values={**row.values, route.STAKE: (stake_in(taken),)})
    return Stakes(rows, stakes.xy)


def unwritten_equations(
    stakes: Stakes, stationing: Stationing, shapes_line: bool
) -> list[Equation]:
    """Where the chainage jumps between two stakes, and keeps in step before and after."""
    own = stakes.taken(stakes.placed)
    if len(own.rows) < 3:
        return []
    excess, chords = _excess(own, stationing, 1)
    is_off = np.abs(excess) > np.where(excess > 0, OVERRUN + 0.02 * chords, OVERRUN)
    is_calm = np.concatenate([[True], np.abs(excess) < 1 + 0.002 * chords, [True]])
    found = []
    for n in np.flatnonzero(is_off & is_calm[:-2] & is_calm[2:]):
        before, row = own.rows[n], own.rows[n + 1]
        back, ahead = before[route.STAKE][-1], row[route.STAKE][0]
        is_impossible = bool(_are_impossible(excess[n], chords[n]))
        if not (shapes_line or is_impossible):
            continue
        text = tr("Rows {first} and {second} lie {apart:.0f} m apart.")
        why = text.format(first=before.fid, second=row.fid, apart=chords[n])
        ends = "～".join(write_chainage(end, prefix_of(end)) for end in (back, ahead))
        subject, place = f"{name_in(row.layer)} {ends}", {"layer": row.layer, "chainage": back}
        if (
            row.log.guess(CHAINAGE_JUMP, subject, [Sign("equation", why)], "equation", **place)
            == "equation"
        ):
            found.append((row, back + chords[n] / 2, ahead - chords[n] / 2))
    return found
