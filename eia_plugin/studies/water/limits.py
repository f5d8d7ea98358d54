"""Which pollutants a table holds, and the limits that apply to them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...methods.water_quality import NEUTRAL, PH, STANDARDS, Limit
from ...schema.catalogue import declared_names
from ...schema.fields import water as fields
from ...schema.fields.pollutants import KNOWN, Pollutant
from ...schema.log import InputError, Log
from ...schema.parsing.headings import names_of, split_heading
from ...schema.parsing.values import is_unit_of, key_of
from ...schema.records import Record, Records, Table
from ...schema.text import later, tr


class WaterLimits:
    """A standard's limits, with the user's table laid over them."""

    def __init__(self, standard: str, table: Table | None, log: Log) -> None:
        self._standard, self._log = standard, log
        #: The known ones, then the user's own.
        self.pollutants = list(KNOWN)
        self._own: dict[str, Limit] = {}
        self._rows: dict[Pollutant, Record] = {}
        if table is not None:
            self._read(Records(table, fields.LIMIT_FIELDS, log))
        elif standard == "none":
            raise InputError(tr("STANDARD is none, so LIMITS is needed."))

    def _read(self, rows: Records) -> None:
        rows.require_any(fields.POLLUTANT)
        rows.require_any(fields.GIVEN_LIMIT, fields.LOWER)
        for row in rows:
            pollutant = self._named(row.require(fields.POLLUTANT))
            if self._rows.setdefault(pollutant, row) is not row:
                raise row.error(fields.POLLUTANT, tr("An earlier row has the same pollutant."))
            self._own[pollutant.key] = _limit(row, pollutant)

    def _named(self, written: str) -> Pollutant:
        """The pollutant of this name, which is added if it is new."""
        name = key_of(split_heading(written)[0])
        for pollutant in self.pollutants:
            if name in names_of(pollutant.given):
                return pollutant
        taken = declared_names() | {"max", "mean"}
        fits = re.fullmatch(r"[a-z][a-z0-9_]{0,5}", name) and name not in taken
        key = name if fits else f"own{len(self.pollutants) - len(KNOWN) + 1}"
        label = re.split(r"(?<=.)\s*[(（\[/]", written)[0]
        self.pollutants.append(Pollutant(key, label, "" if fits else name))
        return self.pollutants[-1]

    def recognise(self, table: Table) -> None:
        """Take each column whose heading gives a concentration's unit for a pollutant."""
        for heading in table.headings:
            name, unit = split_heading(heading)
            outlets = {n for pollutant in self.pollutants for n in names_of(pollutant.outlet)}
            if (
                is_unit_of(unit, "mg/L")
                and key_of(name) not in outlets
                and not name.startswith("out_")
            ):
                self._named(heading)

    def check_used(self, present: Sequence[Pollutant]) -> None:
        for pollutant, row in self._rows.items():
            if pollutant not in present:
                text = tr("no value is given for {pollutant}, so its limit is not used.")
                self._log.warn(text.format(pollutant=tr(pollutant.label)), row.layer)

    def standard_of(self, records: Sequence[Record]) -> str:
        """The one standard of the rows of a facility or a site."""
        given = [record for record in records if fields.STANDARD in record]
        for record in given:
            if record[fields.STANDARD] != given[0][fields.STANDARD]:
                cure = tr("An earlier row of the same facility or site has another standard.")
                raise record.error(fields.STANDARD, cure)
        return str(given[0][fields.STANDARD]) if given else self._standard

    def title(self, standard: str) -> str:
        parts = [standard] * (standard != "none") + ["LIMITS"] * bool(self._own)
        return "+".join(parts)

    def of(self, pollutant: Pollutant, standard: str) -> Limit | None:
        limit = self._own.get(pollutant.key) or STANDARDS[standard].get(pollutant.key)
        if limit is None:
            text = tr(
                "{pollutant} has no limit, so it is reported and not passed. Give one in LIMITS."
            )
            self._log.warn(text.format(pollutant=tr(pollutant.label)))
        elif limit.lower and pollutant.key != PH:
            self._log.rely_on(later("The standard index against a lower limit"))
        return limit


def _limit(row: Record, pollutant: Pollutant) -> Limit:
    if fields.LOWER not in row:
        row.require(fields.GIVEN_LIMIT)
    bounds = row[fields.GIVEN_LIMIT]
    upper, lower = bounds and bounds.upper, (bounds and bounds.lower) or row[fields.LOWER]
    if pollutant.key == PH and not (lower and upper and lower < NEUTRAL < upper <= 14):
        cure = tr("pH needs a limit on each side of 7, such as 6~9.")
        raise row.error(fields.GIVEN_LIMIT, cure)
    if pollutant.key == "do" and not lower:
        cure = tr("Dissolved oxygen has a lower limit. Write it as ≥3, or in the field lower.")
        raise row.error(fields.GIVEN_LIMIT, cure)
    if not (lower or upper) or (lower and upper and lower >= upper):
        raise row.error(fields.GIVEN_LIMIT, tr("It must be greater than the lower limit."))
    return Limit(upper, lower)


def warn_of_unused(records: Records) -> None:
    """Columns of numbers that are no field may be pollutants, which must not pass unseen."""
    table, used = records.table, {column.index for column in records.columns.values()}
    harmless = declared_names() | {
        "fid",
        "src_fid",
        "x",
        "y",
        "lon",
        "lat",
        "序号",
        "日期",
        "采样日期",
    }
    unused = [
        heading
        for index, heading in enumerate(table.headings)
        if index not in used
        and heading.lower() not in harmless
        and not heading.lower().startswith(("s_", "raw_", "c_", "t_"))
        and any(re.fullmatch(r"<?[0-9]*\.?[0-9]+L?", str(row[index])) for row in table.rows)
    ]
    if unused:
        text = tr(
            "these columns are not used: {headings}. If one is a pollutant, list it in LIMITS."
        )
        records.log.warn(text.format(headings=", ".join(unused)), table.title)
