"""Heritage buildings, which are judged by their vibration velocity and never comply by default."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints
from ...methods.heritage import velocity, velocity_excess
from ...reading.receptors import Receptors
from ...reading.uses import use_by_name
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import vibration as fields
from ...schema.fields.targets import VELOCITY_FIELDS
from ...schema.log import Log
from ...schema.records import Records
from ...schema.result import Columns, objects
from ...schema.text import later, tr

_EXCEEDANCES = (*fields.EXCEEDANCE, *fields.SECONDARY_EXCEEDANCE)


class Heritage:
    """Arrays are (building or point)."""

    def __init__(self, points: Receptors, log: Log) -> None:
        own = Records(points.records.table, VELOCITY_FIELDS, log)
        members = points.members
        within = members.target >= 0 if members else np.zeros(len(points), dtype=bool)
        #: (`VELOCITY_FIELDS`, building or point): what its target gives, or NaN.
        self._of_target = np.full((len(VELOCITY_FIELDS), len(points)), np.nan)
        if members:
            records = members.targets.records
            stated = np.array([[r[f] for r in records] for f in VELOCITY_FIELDS], dtype=float)
            for target in np.flatnonzero(np.isfinite(stated).any(axis=0)):
                if members.targets.uses[target] != "heritage":
                    text = tr("v_limit, v_ref and v_ref_vlz are used only where use is heritage.")
                    members.targets.warn(target, text)
                    stated[:, target] = np.nan
            self._of_target = np.array([members.each(row, np.nan) for row in stated])
        # What an earlier run took from a target stands, unless this run has the target again.
        features = [own[r].as_given() if w else own[r] for r, w in zip(points.rows, within)]
        given = np.array([[r[f] for r in features] for f in VELOCITY_FIELDS], dtype=float)
        self._values = np.where(np.isnan(self._of_target), given, self._of_target)
        by_name = {row: _is_named_so(points, row) for row in set(points.rows.tolist())}
        self.protected: Bools = (
            points.standing.heritage
            | np.isfinite(self._values[0])
            | np.array([by_name[row] for row in points.rows.tolist()], dtype=bool)
        )
        self.unassessed: Bools = self.protected & np.isnan(self._values).any(axis=0)
        households = members.households if members else points.given(inputs.HOUSEHOLDS)
        #: Nobody lives there, so the limits that are for people do not apply.
        self.empty: Bools = self.protected & ~(np.array(households, dtype=float) > 0)
        self._warn(points)
        if (self.protected & ~self.unassessed).any():
            log.rely_on(later("A heritage building's velocity, scaled from a similar building's"))

    def _warn(self, points: Receptors) -> None:
        text = tr(
            "heritage buildings are not assessed: they are judged by velocity. "
            "Give each v_limit, v_ref and v_ref_vlz."
        )
        members = points.members
        for point in np.flatnonzero(self.unassessed):
            target = members.target[point] if members else -1
            if members and target >= 0 and members.targets.uses[target] == "heritage":
                members.targets.warn(target, text)
            else:
                points.records[points.rows[point]].warn(text)

    @property
    def result_fields(self) -> tuple[Field, ...]:
        """Those that the result gains."""
        return fields.HERITAGE_FIELDS if self.protected.any() else ()

    @property
    def assumed(self) -> Columns:
        """The values that come from targets, and None for those that are a feature's own."""
        return {
            field: objects(value if value == value else None for value in row.tolist())
            for field, row in zip(VELOCITY_FIELDS, self._of_target)
        }

    def flags(self, target: Ints) -> dict[str, Bools]:
        return {"heritage": self.protected[target], "not_assessed": self.unassessed[target]}

    def judged(self, columns: Columns, target: Ints) -> Columns:
        """The velocity, and the exceedances with their greatest, of rows that have their levels."""
        limit, reference, reference_level = values = self._values[:, target]
        level = np.fmax(*(columns[field] for field in fields.VLZ))
        speed = np.where(
            self.protected[target], velocity(level, reference, reference_level), np.nan
        )

        def unless_passing(excess: Floats) -> Floats:
            return np.where(self.unassessed[target] & (excess <= 0), np.nan, excess)

        excesses = {f: unless_passing(columns[f]) for f in _EXCEEDANCES if f in columns}
        excesses[fields.VELOCITY_EXCEEDANCE] = velocity_excess(speed, limit)
        return {
            **dict(zip(VELOCITY_FIELDS, values)),
            fields.VELOCITY: speed,
            **excesses,
            fields.WORST: np.fmax.reduce(list(excesses.values())),
        }


def _is_named_so(points: Receptors, row: int) -> bool:
    """Whether a feature's own name says so, as for a shrine in a village.

    The analyst's word holds, where it is for a target of that same name.
    """
    name = points.records[row][inputs.NAME]
    if not name or (points.members and name in points.members.targets.names):
        return False
    return use_by_name(name) == "heritage"
