"""The background and the existing level of a sum, as one run of all its sources would find them.

Arrays are (period, receptor) or (period, site), with the members first where there are three axes.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Floats
from ...methods.decibels import energy, level
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import TARGET
from ...schema.log import Log
from ...schema.text import tr
from .baseline import Baseline
from .combined_members import Member, others_once
from .residuals import DOUBTFUL, mean_residuals

#: Decibels by which two stored copies of one level may differ, and two that agree as printed.
_SAME_LEVEL, AGREE = 1e-3, 0.05
Rows = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class JointToday:
    baseline: Baseline
    #: For each member: the factor by which its own run corrected its forecast, and the sum's.
    own_gain: Floats
    gain: Floats


def joint_today(
    members: Sequence[Member], given: Baseline, target: NDArray[np.object_], log: Log
) -> JointToday:
    """``given`` has the receptors' own levels, which hold; ``target`` their targets' names."""
    found = _background(members, given, log)
    background = np.where(np.isnan(given.background), found, given.background)
    gain = own_gain = np.array([energy(_correction(m, ("both",))) for m in members])
    modelled = [member for member in members if _models_today(member)]
    baseline = replace(given, background=background)
    if not modelled:
        existing = _measured(members, background, log)
    elif not _are_comparable(modelled, given):
        text = tr(
            "The layers were corrected by different measurements, or their records are lost. The "
            "existing level is the highest of theirs, so the increments are uncertain. Run them "
            "again with the same MEASURED."
        )
        if len(modelled) > 1 or any(m.has_others for m in members if m not in modelled):
            log.warn(text)
        existing = np.fmax.reduce([member.levels(inputs.EXISTING) for member in modelled])
    else:
        rows, today = _residuals(members, log), _energy_today(members, own_gain)
        correction, word = _mean_residuals(rows, target), _calibration(modelled, log)
        existing = level(today * energy(correction * (word != "none")) + energy(background))
        gain = np.array([energy(correction * (_word(m) == "both")) for m in members])
        if any(abs(value or 0) > DOUBTFUL for row in rows for value in row["residual"]):
            baseline = replace(baseline, uncorrected=level(today + energy(background)))
        baseline = replace(baseline, facts={"residuals": rows, "calibrate": word} if rows else {})
    open_ = np.isnan(given.existing)
    labels = sorted({label for m in members for label in m.attached.get("others_at_sites", ())})
    facts = {
        "today_modelled": bool(modelled),
        "without_trains": any(member.attached.get("without_trains") for member in members),
        "others_at_sites": dict(zip(labels, _others_at(members, labels)[1].T.tolist())),
    }
    baseline = replace(
        baseline,
        existing=np.where(open_, existing, given.existing),
        modelled=open_ & bool(modelled),
        facts={**baseline.facts, **{key: value for key, value in facts.items() if value}},
        no_project=all(member.attached.get("no_project") for member in members),
    )
    return JointToday(baseline, own_gain, gain)


def _models_today(member: Member) -> bool:
    return bool(member.today or member.attached.get("today_modelled") or _sites(member))


def _sites(member: Member) -> Rows:
    return member.attached.get("residuals") or ()


def _word(member: Member) -> str | None:
    """Its run's ``CALIBRATE``, if it had a site to correct by."""
    return member.attached.get("calibrate", "existing") if _sites(member) else None


def _rank(member: Member) -> int:
    """The more of today's sources a run models, the fewer of them its background holds."""
    models = _models_today(member) or member.has_others
    return 2 * bool(member.attached.get("without_trains")) + models


def _background(members: Sequence[Member], given: Baseline, log: Log) -> Floats:
    """That of the members of the highest rank that have one; of several, the highest."""
    each = np.array([member.levels(inputs.BACKGROUND) for member in members])
    rank = np.where(np.isnan(each), -1, np.array(list(map(_rank, members)))[:, None, None])
    each[(rank < rank.max(axis=0)) | np.isfinite(given.background)] = np.nan
    text = tr("The layers differ in the background of some receptors. The higher holds.")
    return _highest(members, each, text, log)


def _highest(members: Sequence[Member], each: Floats, warning: str, log: Log) -> Floats:
    highest = np.fmax.reduce(each)
    for member, own in zip(members, each):
        for name in member.cells(inputs.RECEPTOR)[(highest - own > AGREE).any(axis=0)]:
            log.warn(warning, feature=name)
    return np.asarray(highest)


def _measured(members: Sequence[Member], background: Floats, log: Log) -> Floats:
    """With no traffic of today: a measured level, or else the other sources with the background."""
    others = energy([member.levels(outputs.OTHERS) for member in members])
    each = np.array([member.levels(inputs.EXISTING) for member in members])
    for member, own, heard in zip(members, each, others):
        if member.has_others:
            own_sum = level(heard + energy(member.levels(inputs.BACKGROUND)))
            own[np.abs(own - own_sum) < _SAME_LEVEL] = np.nan
    text = tr("The layers differ in the existing level of some receptors. The higher holds.")
    measured = _highest(members, each, text, log)
    unmeasured = np.isnan(measured) & np.isfinite(background) & others.any()
    return np.where(unmeasured, level(others_once(members, others) + energy(background)), measured)


def _mean_residuals(rows: Rows, target: NDArray[np.object_]) -> Floats:
    """The correction in dB, from the sites' rows in a record and each receptor's target."""
    names, number = np.unique([name or "" for name in target], return_inverse=True)
    targets = [
        [n for n, name in enumerate(names) if name and f", {name}, " in f", {row['target']}, "]
        for row in rows
    ]
    return mean_residuals(_column(rows, "residual"), targets, number)


def _column(rows: Rows, key: str) -> Floats:
    return np.array([row[key] for row in rows], dtype=float).reshape(-1, 2).T


def _correction(member: Member, words: Sequence[str] = ("existing", "both")) -> Floats:
    """What its own run added in dB, if its ``CALIBRATE`` was one of these."""
    return _mean_residuals(_sites(member) if _word(member) in words else (), member.cells(TARGET))


def _behind_existing(member: Member) -> Floats:
    """The energy of its model of today, uncorrected, as its existing level holds it."""
    now, background = (energy(member.levels(p)) for p in (inputs.EXISTING, inputs.BACKGROUND))
    return np.asarray(np.maximum(now - background, 0) / energy(_correction(member)))


def _in_todays_rows(member: Member) -> Floats | None:
    """As `_behind_existing`. A sum's rows will not do: they may hold what is yet to be built."""
    if member.today is None or member.known.summed:
        return None
    heard = (energy(member.levels(p, member.today)) for p in (outputs.CONTRIBUTION, outputs.OTHERS))
    return np.asarray(sum(heard) / energy(_correction(member, ("both",))))


def _are_comparable(modelled: Sequence[Member], given: Baseline) -> bool:
    """Whether their records have the same readings, and explain their existing levels."""
    for member in modelled:
        if (today := _in_todays_rows(member)) is not None:
            background = energy(member.levels(inputs.BACKGROUND))
            by_record = level(today * energy(_correction(member)) + background)
            apart = np.abs(by_record - member.levels(inputs.EXISTING))
            if (apart[np.isnan(given.existing)] > AGREE).any():
                return False
    readings = [{row["site"]: row["measured"] for row in _sites(member)} for member in modelled]
    return all(own == readings[0] for own in readings)


def _energy_today(members: Sequence[Member], gains: Floats) -> Floats:
    """In a member with no traffic of today, the project's sources are yet to be built."""
    others = energy([member.levels(outputs.OTHERS, member.today) for member in members]) / gains
    own = np.zeros(others.shape[1:])
    for member, heard in zip(members, others):
        if _models_today(member):
            today = _in_todays_rows(member)
            today = _behind_existing(member) if today is None else today
            heard[:] = np.minimum(heard, today)
            own += today - heard
            if member.today:
                unknown = [
                    "no_night" in (f or "") for f in member.cells(outputs.FLAGS, member.today)
                ]
                own[1, unknown] = np.nan
    return own + others_once(members, others, first=list(map(_models_today, members)))


def _others_at(members: Sequence[Member], labels: Sequence[str]) -> tuple[Floats, Floats]:
    """The other lines' energy at some sites: each member's, and that of them all."""
    each = np.array(
        [[m.attached.get("others_at_sites", {}).get(s, (0, 0)) for s in labels] for m in members],
        dtype=float,
    ).reshape(len(members), len(labels), 2)
    each, first = each.transpose(0, 2, 1), list(map(_models_today, members))
    return each, others_once(members, each, False, first) if labels else each[0]


def _residuals(members: Sequence[Member], log: Log) -> list[dict[str, Any]]:
    """The sites' rows of the record, with all the members' sources modelled."""
    rows = _sites(max(filter(_models_today, members), key=_rank))
    labels = [row["site"] for row in rows]
    each, heard = _others_at(members, labels)
    for member, others in zip(members, each) if rows else ():
        if by_site := {row["site"]: row for row in _sites(member)}:
            whole = energy(_column([by_site[label] for label in labels], "modelled"))
            heard = heard + np.maximum(whole - others, 0)
        elif member.has_others and "others_at_sites" not in member.attached:
            text = tr(
                "its other sources were not modelled at the existing sites, so the sum's existing "
                "level may be too high. Run it again with the same MEASURED."
            )
            log.warn(text, member.title)
    columns = {"modelled": level(heard), "residual": _column(rows, "traffic") - level(heard)}
    return [
        {
            **row,
            **{k: [x if x == x else None for x in v[:, n].tolist()] for k, v in columns.items()},
        }
        for n, row in enumerate(rows)
    ]


def _calibration(modelled: Sequence[Member], log: Log) -> str:
    """The sum's ``CALIBRATE``: of the members', the one that corrects most."""
    words = [w for w in ("both", "existing", "none") if w in map(_word, modelled)] or ["none"]
    if len(words) > 1:
        log.warn(tr("The layers differ in CALIBRATE. The sum has {word}.").format(word=words[0]))
    return words[0]
