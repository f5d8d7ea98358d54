"""A stream of wastewater: its volume, and its quality before and after treatment."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...methods import wastewater as method
from ...methods.water_quality import PH
from ...schema.field import Field
from ...schema.fields import water as fields
from ...schema.fields.pollutants import Pollutant
from ...schema.guessing.questions import Question, Sign
from ...schema.records import Record
from ...schema.text import later, tr
from .verdicts import note_halving

_HEAD_COUNTS = (*fields.USERS, fields.PEOPLE)

REMOVAL_UNIT = Question(
    "removal_unit",
    later("The unit of removal rates of 1 or less"),
    {"percent": later("Per cent"), "fraction": later("A fraction: 0.9 is 90 %")},
)


@dataclass(frozen=True)
class Catalogue:
    """How the tables of quotas and raw water are read."""

    region: str = "3"
    end: str = "middle"


@dataclass(frozen=True)
class Stream:
    record: Record
    #: m³ a day.
    used: float | None
    sewage: float
    reused: float
    #: The sum that gave the sewage.
    basis: str
    days: float
    raw: dict[Pollutant, float]
    treated: dict[Pollutant, float]

    @property
    def discharge(self) -> float:
        return self.sewage - self.reused


def quality_fields(pollutants: Iterable[Pollutant]) -> list[Field]:
    return [field for p in pollutants for field in (p.given, p.removal, p.outlet)]


def superseded(change: Record, pollutants: Iterable[Pollutant]) -> list[Field]:
    """The layer's fields that would otherwise win over, or clash with, a scenario's."""
    void = []
    if any(field in change for field in _HEAD_COUNTS):
        void += [fields.VOLUME, fields.WATER_USE]
    if fields.WATER_USE in change:
        void += [fields.VOLUME, *_HEAD_COUNTS]
    if fields.VOLUME in change:
        void += _HEAD_COUNTS
    for pollutant in pollutants:
        if pollutant.removal in change or pollutant.outlet in change:
            void += [pollutant.removal, pollutant.outlet]
    return void


def read_stream(record: Record, pollutants: Sequence[Pollutant], catalogue: Catalogue) -> Stream:
    sewage, basis = _sewage(record, catalogue)
    used, reused = record[fields.WATER_USE], record[fields.REUSE] or 0.0
    if used is not None and sewage > used:
        raise record.error(fields.VOLUME, tr("It must be at most water_use."))
    if reused > sewage * (1 + 1e-9):
        text = tr("It is more than this stream's {volume:g} m³ of sewage a day.")
        raise record.error(fields.REUSE, text.format(volume=sewage))
    raw = {p: value for p in pollutants if (value := _raw(record, p, catalogue.end)) is not None}
    treated = {
        p: value for p in pollutants if (value := _treated(record, p, raw.get(p))) is not None
    }
    if not treated:
        record.warn(tr("streams with no kind and no concentration are not passed."))
    days = record[fields.DAYS]
    return Stream(record, used, sewage, min(reused, sewage), basis, days, raw, treated)


def _sewage(record: Record, catalogue: Catalogue) -> tuple[float, str]:
    counted = [field for field in _HEAD_COUNTS if field in record]
    if counted and (fields.VOLUME in record or fields.WATER_USE in record):
        record.warn(tr("where volume or water_use is given, head counts are not used."))
    if fields.VOLUME in record:
        return record[fields.VOLUME], f"volume {record[fields.VOLUME]:g} m³"
    if fields.WATER_USE in record:
        used, ratio = record[fields.WATER_USE], record[fields.RATIO]
        return used * ratio, f"water_use {used:g} m³ × {ratio:g}"
    if counted:
        if fields.QUOTA in record and fields.PEOPLE not in record:
            raise record.error(fields.QUOTA, tr("It goes with the field people, which is empty."))
        if fields.RATIO in record:
            record.warn(tr("the quotas are of sewage, so ratio is not applied to head counts."))
        terms = [(f.name, record[f], _quota(record, f, catalogue)) for f in counted]
        basis = " + ".join(f"{name} {count:g} × {quota:g} L" for name, count, quota in terms)
        return sum(count * quota for _, count, quota in terms) / 1000, basis
    kind = record[fields.KIND]
    if kind not in method.USUAL_VOLUMES:
        cure = tr("Give volume, water_use, or a head count such as people or staff.")
        raise record.error(fields.VOLUME, cure)
    record.note_default(fields.VOLUME, f"{method.USUAL_VOLUMES[kind]:g} ({kind})")
    return method.USUAL_VOLUMES[kind], f"{kind} {method.USUAL_VOLUMES[kind]:g} m³"


def _quota(record: Record, count: Field, catalogue: Catalogue) -> float:
    users = count.name
    if count is fields.PEOPLE:
        if fields.QUOTA in record or record[fields.KIND] not in method.USUAL_USERS:
            cure = tr("Give the litres of sewage a person a day.")
            return float(record.require(fields.QUOTA, cure))
        users = method.USUAL_USERS[record[fields.KIND]]
    if catalogue.region not in method.REGIONS:
        record.require(fields.REGION)
    if fields.REGION not in record:
        record.note_default(fields.REGION, catalogue.region)
    region = record[fields.REGION] or catalogue.region
    if (users, region) == method.UNVERIFIED_QUOTA:
        record.log.rely_on(later("The sewage quota of toll-station staff in region 4"))
    return method.pick(method.QUOTAS[users][method.REGIONS.index(region)], catalogue.end)


def _raw(record: Record, pollutant: Pollutant, end: str) -> float | None:
    if pollutant.given in record:
        note_halving(record[pollutant.given], record.log)
        return float(record[pollutant.given].value or 0.0)
    listed = method.RAW_WATER.get(record[fields.KIND], {}).get(pollutant.key)
    if listed is None:
        return None
    text = tr("{layer}: concentrations that are not given are the catalogue's for the kind.")
    record.log.note(text.format(layer=record.layer))
    return method.pick(listed, end)


def _treated(record: Record, pollutant: Pollutant, raw: float | None) -> float | None:
    removal, outlet = record[pollutant.removal], record[pollutant.outlet]
    if removal is None:
        if None not in (raw, outlet) and outlet > raw and pollutant.key != PH:
            text = tr("{field} is higher than the concentration before treatment.")
            record.warn(text.format(field=pollutant.outlet.name))
        return raw if outlet is None else float(outlet)
    if pollutant.key == PH:
        raise record.error(pollutant.removal, tr("pH has no removal rate. Give out_ph."))
    if outlet is not None:
        cure = tr("Give a removal rate or an outlet concentration, not both.")
        raise record.error(pollutant.removal, cure)
    if raw is None:
        record.warn(
            tr("{field} is not used where the stream has no such pollutant.").format(
                field=pollutant.removal.name
            )
        )
        return None
    if 0 < removal <= 1:
        signs = [
            Sign("percent", tr("With no unit, it is in per cent.")),
            Sign(
                "fraction",
                tr("But then {value:g} removes a hundredth at most.").format(value=removal),
            ),
        ]
        unit = record.log.guess(
            REMOVAL_UNIT, pollutant.removal.name, signs, "percent", layer=record.layer
        )
        removal *= 100 if unit == "fraction" else 1
    return float(raw * (1 - removal / 100))
