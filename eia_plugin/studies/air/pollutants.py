"""The pollutants of a study, with their emission factors, backgrounds and limits."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ...geometry.arrays import Floats
from ...methods import exhaust
from ...methods.exhaust import Factors
from ...reading.receptors import Receptors
from ...schema.catalogue import declared_names
from ...schema.fields import air as fields
from ...schema.fields import inputs
from ...schema.log import InputError, Log
from ...schema.parsing.units import factor_of
from ...schema.parsing.values import folded
from ...schema.records import Record, Records, Table
from ...schema.text import later, tr

#: What a heading may say of its unit, and the factor to mg/m³ or to g/km.
_CHINESE = {"一氧化碳": "co", "氮氧化物": "nox", "二氧化氮": "no2", "二氧化硫": "so2"}


@dataclass(frozen=True)
class PollutantInput:
    factors: Table | None = None
    scale: float = 1.0
    no2_ratio: float = exhaust.NO2_RATIO
    #: Such as ``no2=0.03; co=0.8``.
    backgrounds: str = ""
    limits: str = ""


@dataclass(frozen=True)
class Pollutant:
    #: What its fields' names begin with.
    key: str
    name: str
    #: By scenario; those of None hold for all the others.
    factors: Mapping[str | None, Factors]
    scale: float = 1.0
    #: In mg/m³; NaN where there is none.
    background: float = math.nan
    limit: float = math.nan

    @property
    def fields(self) -> fields.PollutantFields:
        return fields.pollutant_fields(self.key, self.name)

    def factors_in(self, scenario: str) -> Factors:
        found = self.factors.get(scenario, self.factors.get(None))
        if found is None:
            text = tr("FACTORS has no row for {pollutant} in scenario {name}.")
            raise InputError(text.format(pollutant=self.name, name=scenario))
        return found


def read_pollutants(given: PollutantInput, scenarios: Sequence[str], log: Log) -> list[Pollutant]:
    names, own = _read_factors(given.factors, scenarios, log) if given.factors else ({}, {})
    factors = {word: {None: usual, **own.get(word, {})} for word, usual in exhaust.FACTORS.items()}
    if any(None not in own.get(w, {}) and set(scenarios) - set(own.get(w, {})) for w in factors):
        log.note(
            tr(
                "The emission factors of JTG B03-2006 are far above those of today's vehicles. "
                "Give FACTORS or SCALE for a present-day fleet."
            )
        )
    if "no2" not in own:
        log.rely_on(later("The ratio of NO₂ to NOx"))
    factors = {**factors, "no2": factors["nox"], **{w: own[w] for w in own if w not in factors}}
    backgrounds = _concentrations("BACKGROUND", given.backgrounds, list(factors))
    limits = exhaust.HOURLY_LIMITS | _concentrations("LIMITS", given.limits, list(factors))
    pollutants: list[Pollutant] = []
    for word, by_scenario in factors.items():
        pollutant = Pollutant(
            key=_key(word, {p.key for p in pollutants}),
            name=fields.USUAL.get(word) or names[word],
            factors=by_scenario,
            scale=given.scale * (given.no2_ratio if word == "no2" and word not in own else 1),
            background=backgrounds.get(word, math.nan),
            limit=limits.get(word, math.nan),
        )
        _remark_on(pollutant, word, log)
        pollutants.append(pollutant)
    return pollutants


def _remark_on(pollutant: Pollutant, word: str, log: Log) -> None:
    named = {"pollutant": pollutant.name, "key": pollutant.key}
    if pollutant.key != word:
        log.note(tr("The fields of {pollutant} begin with {key}.").format(**named))
    if math.isnan(pollutant.limit):
        log.note(
            tr("{pollutant} has no limit, and is not judged. LIMITS gives one.").format(**named)
        )


def backgrounds_at(receptors: Receptors, pollutants: Sequence[Pollutant], log: Log) -> Floats:
    """(pollutant, receptor): its feature's own, or else the run's; NaN where there is neither."""
    measured = [p.fields.measured for p in pollutants]
    records = Records(receptors.records.table, measured, log, partial=True)
    found = []
    for pollutant, field in zip(pollutants, measured):
        own = np.array([record[field] for record in records], dtype=float)[receptors.rows]
        found.append(np.where(np.isnan(own), pollutant.background, own))
        if (found[-1] > pollutant.limit).any():
            text = tr("The background of {pollutant} alone is over its limit. Is it in mg/m³?")
            log.warn(text.format(pollutant=pollutant.name))
    return np.array(found)


def _word(name: str) -> str:
    """What the spellings of a pollutant's name share: PM2.5 is pm25."""
    word = re.sub(r"[\W_]", "", folded(name))
    return _CHINESE.get(word, word)


def _key(word: str, taken: set[str]) -> str:
    """Short enough for a shapefile, and no other field's name."""
    if word in fields.USUAL:
        return word
    own = [word[:4]] if re.fullmatch("[a-z][a-z0-9]*", word) else []
    used = taken | declared_names() | {"fid", "geom"}
    numbered = next(key for n in count(1) if (key := f"p{n}") not in used)
    return next((key for key in own if key not in used), numbered)


def _concentrations(parameter: str, text: str, words: Sequence[str]) -> dict[str, float]:
    found = {}
    for entry in filter(str.strip, re.split(r"[;,]", folded(text))):
        match = re.fullmatch(r"(.+?)[=:]([0-9]*\.?[0-9]+(?:e-?[0-9])?)(.*)", entry.replace(" ", ""))
        factor = match and factor_of(match[3], fields.CONCENTRATION)
        if not match or not factor or (parameter == "LIMITS" and not float(match[2])):
            said = tr(
                "{name}: “{entry}” cannot be used. Write a concentration in mg/m³ as no2=0.2."
            )
            raise InputError(said.format(name=parameter, entry=entry.strip()))
        if _word(match[1]) not in words:
            said = tr("{name}: “{entry}” names no pollutant of this run. It has: {pollutants}.")
            raise InputError(
                said.format(name=parameter, entry=entry.strip(), pollutants=", ".join(words))
            )
        found[_word(match[1])] = float(match[2]) * factor
    return found


def _read_factors(
    table: Table, scenarios: Sequence[str], log: Log
) -> tuple[dict[str, str], dict[str, dict[str | None, Factors]]]:
    """By pollutant: its name as the user wrote it, and its factors by scenario."""
    rows = Records(table, fields.FACTOR_FIELDS, log)
    rows.require_rows()
    names: dict[str, str] = {}
    gathered: dict[str, dict[str | None, list[Record]]] = {}
    for row in rows:
        name, scenario = row.require(fields.POLLUTANT), row[inputs.SCENARIO]
        if scenario not in (None, *scenarios):
            row.warn(tr("rows of a scenario that this run does not have are not used."))
            continue
        names.setdefault(_word(name), name)
        gathered.setdefault(_word(name), {}).setdefault(scenario, []).append(row)
    return names, {
        word: {scenario: _factors(own) for scenario, own in by_scenario.items()}
        for word, by_scenario in gathered.items()
    }


def _factors(rows: Sequence[Record]) -> Factors:
    by_speed: dict[float, list[float]] = {}
    for row in rows:
        cure = tr("A pollutant with several rows needs a speed on each.")
        speed = row.require(fields.SPEED, cure) if len(rows) > 1 else row[fields.SPEED]
        if speed in by_speed:
            raise row.error(fields.SPEED, tr("An earlier row has the same pollutant and speed."))
        by_speed[speed] = [row.require(field) for field in fields.FACTORS]
    speeds = tuple(sorted(by_speed))
    factors = Factors(speeds, tuple(zip(*(by_speed[speed] for speed in speeds))))
    return factors if fields.SPEED in rows[0] else replace(factors, speeds=())
