"""Concentrations against their limits."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...methods.water_quality import Limit, fails, standard_index
from ...schema.fields import outputs
from ...schema.fields import water as fields
from ...schema.fields.monitoring import COMPLIES, EXCEEDS, UNDECIDED, VERDICT
from ...schema.fields.pollutants import Pollutant
from ...schema.log import Log
from ...schema.parsing.concentrations import Reading
from ...schema.result import Row, flags_of
from ...schema.text import later, tr


@dataclass(frozen=True)
class Finding:
    pollutant: Pollutant
    reading: Reading
    limit: Limit | None

    @property
    def index(self) -> float | None:
        if self.limit is None or self.reading.value is None:
            return None
        return standard_index(self.pollutant.key, self.reading.value, self.limit)

    @property
    def coarse(self) -> bool:
        """The detection limit, which is twice the value, lies above the limit."""
        value, upper = self.reading.value, self.limit and self.limit.upper
        return bool(self.reading.under and value and upper and fails(2 * value / upper))

    @property
    def verdict(self) -> str:
        if self.limit is None or self.coarse:
            return UNDECIDED
        if self.index is None:
            return EXCEEDS if self.limit.lower else COMPLIES
        return EXCEEDS if fails(self.index) else COMPLIES

    def limit_cells(self) -> Row:
        return (
            {fields.LOWER: self.limit.lower, fields.LIMIT: self.limit.upper} if self.limit else {}
        )


def overall(verdicts: Iterable[str]) -> str:
    """Complying takes something to judge, and nothing left open."""
    found = set(verdicts)
    return EXCEEDS if EXCEEDS in found else COMPLIES if found == {COMPLIES} else UNDECIDED


def note_halving(reading: Reading, log: Log) -> None:
    if reading.under and reading.value is not None:
        log.rely_on(later("Half the detection limit, for a value under it"))


def judgement(findings: Sequence[Finding], more_flags: Mapping[str, bool]) -> Row:
    """The indices and the verdict of one sample or one facility."""

    def named(verdict: str) -> str | None:
        return ", ".join(tr(f.pollutant.label) for f in findings if f.verdict == verdict) or None

    flags = {
        "no_limit": any(f.limit is None for f in findings),
        "no_values": not findings,
        "half_limit": any(f.reading.under and f.reading.value is not None for f in findings),
        "not_detected": any(f.reading.value is None for f in findings),
        "coarse": any(f.coarse for f in findings),
    }
    flags |= {name: True for name, raised in more_flags.items() if raised}
    return {
        **{f.pollutant.index: f.index for f in findings},
        fields.WORST: max((f.index for f in findings if f.index is not None), default=None),
        VERDICT: overall([f.verdict for f in findings] + [UNDECIDED] * flags["no_values"]),
        fields.FAILING: named(EXCEEDS),
        fields.UNJUDGED: named(UNDECIDED),
        outputs.FLAGS: flags_of(flags),
    }
