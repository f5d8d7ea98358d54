"""The terms of the way from a source to a receptor, which all kinds of source share."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...methods import attenuation, screening
from ...schema.fields import inputs, outputs
from ...schema.known import ROAD, TRACK
from ...schema.text import tr
from .steps import NAN, Row, Step, given, n

#: A formula gives a value if they agree within this many decibels.
_SAME = 0.02
_OUTDOORS, _BARRIERS = "GB/T 17247.2", "HJ/T 90"


@dataclass(frozen=True)
class Medium:
    """What the path's terms need to know of the source and the method."""

    standard: str
    source_height: float
    frequency: float
    #: The distance from which air absorbs.
    reference: float
    #: In dB/km; NaN where the run's settings are unknown.
    alpha: float
    #: Ground and screening add, rather than the larger holding.
    adds_ground: bool = False


@dataclass(frozen=True)
class Section:
    """Points as (distance, rise) from the source, in metres."""

    receptor: tuple[float, float]
    #: The first and the last edge, which may be one; none if they are not known.
    edges: tuple[tuple[float, float], ...]
    delta: float

    @classmethod
    def of(cls, row: Row, medium: Medium) -> Section:
        span, x1, z1, x2, z2 = (row[field] for field in outputs.SECTION_FIELDS)
        rise = row[outputs.DZ] - medium.source_height
        if math.isnan(span + x1 + z1 + x2 + z2):
            across = math.sqrt(max(row[outputs.SLANT] ** 2 - rise**2, 0))
            return cls((across, rise), (), row[outputs.DELTA])
        edges = ((x1, z1), (x2, z2)) if math.hypot(x2 - x1, z2 - z1) > 0.01 else ((x1, z1),)
        return cls((span, rise), edges, row[outputs.DELTA])

    def lengths(self) -> tuple[float, float, float, float]:
        """To the first edge, between the edges, from the last one, and direct."""
        a, b = math.hypot(*self.edges[0]), math.dist(self.edges[-1], self.receptor)
        d = math.hypot(*self.receptor)
        # The string may bend at further edges between the two, so it can be longer than straight.
        e = max(abs(self.delta) + d - a - b, math.dist(self.edges[0], self.edges[-1]))
        return a, e if len(self.edges) > 1 else 0.0, b, d


def _is_line(row: Row) -> bool:
    return row.text(outputs.SOURCE_KIND) in (ROAD, TRACK)


def path_steps(row: Row, medium: Medium) -> Iterator[Step]:
    r, standard = max(row[outputs.SLANT], 1.0), medium.standard
    if _is_line(row):
        angle = f"10 lg({n(row[outputs.ANGLE])}/180)", 10 * math.log10(row[outputs.ANGLE] / 180)
        yield Step(tr("Angle correction"), "10 lg(θ/180°)", *angle, row[outputs.C_ANGLE], standard)
    beyond = max(r, medium.reference)
    air = -medium.alpha * (beyond - medium.reference) / 1000
    numbers = (
        "" if math.isnan(air) else f"−{n(medium.alpha)}×({n(beyond)} − {n(medium.reference)})/1000"
    )
    yield Step(tr("Air absorption"), "−α(r − r0)/1000", numbers, air, row[outputs.C_AIR], standard)
    yield _summed(
        row, outputs.C_FOLIAGE.name, tr("Foliage"), tr("By each ray's length in trees"), standard
    )
    ground = _ground(row, medium, r)
    yield ground
    yield from _screening(row, medium, -ground.by_hand)
    yield from _reflections(row, standard)
    if row[outputs.C_JUNCTION] > 0:
        within = tr("3, 2 and 1 dB within 40, 70 and 100 m")
        yield given(tr("Junction addition"), within, row[outputs.C_JUNCTION], "HJ 2.4-2009")
    if abs(row[outputs.C_MEASURED]) > 0:
        residual = tr("The mean of measured less modelled today")
        yield given(outputs.C_MEASURED.title(), residual, row[outputs.C_MEASURED], "")


def band_steps(row: Row) -> Iterator[Step]:
    """The A-weighted steps that the terms make, where each band has its own."""
    for field in (outputs.C_AIR, outputs.C_FOLIAGE, outputs.C_GROUND, outputs.C_SCREEN):
        yield _summed(row, field.name, field.title(), tr("By band, in the next table"), _OUTDOORS)
    yield from _reflections(row, _OUTDOORS)


def _reflections(row: Row, standard: str) -> Iterator[Step]:
    if not row[outputs.C_REFLECT] > 0.005:
        return
    _, to_wall, _, onward, loss, share = (row[field] for field in outputs.ECHO_FIELDS)
    how = tr("Summed over the rays")
    if not math.isnan(to_wall):
        how = tr(
            "Summed over the images. The strongest wall gives {share} % of the façades' part, "
            "by a path of {near} + {far} m that loses {loss} dB to ground or screening."
        ).format(
            share=f"{share:.0f}", near=f"{to_wall:.1f}", far=f"{onward:.1f}", loss=f"{loss:.1f}"
        )
    yield _summed(row, outputs.C_REFLECT.name, tr("Reflections"), how, standard)


def _summed(row: Row, field: str, name: str, how: str, standard: str) -> Step:
    """A term that no single section gives."""
    if abs(row[field]) < 0.005:
        return Step(name, tr("None"), "0", 0.0, row[field])
    return Step(name, how, "", NAN, row[field], standard)


def _ground(row: Row, medium: Medium, r: float) -> Step:
    used, name = row[outputs.C_GROUND], tr("Ground effect")
    if abs(used) < 0.005 and row.layer.settings.get("GROUND") != "soft":
        return Step(name, tr("None"), "0", 0.0, used)
    height = row[inputs.HEIGHT]
    mean = max((2 * height - row[outputs.DZ] + medium.source_height) / 2, 0)
    loss = float(attenuation.ground_attenuation(np.array(r), np.array(mean)))
    numbers = f"−max(0, 4.8 − (2×{n(mean)}/{n(r)})×(17 + 300/{n(r)}))"
    return Step(name, "−Agr = −max[0, 4.8 − (2hm/r)(17 + 300/r)]", numbers, -loss, used, _OUTDOORS)


def _screening(row: Row, medium: Medium, ground: float) -> Iterator[Step]:
    used, name, section = row[outputs.C_SCREEN], tr("Screening"), Section.of(row, medium)
    loss, extended = row[outputs.A_SECTION], _is_line(row)
    if not loss > 0 and abs(used) < 0.005:
        yield Step(name, tr("None"), "0", 0.0, used)
        return
    if loss > 0:
        yield from _path_difference(section)
        by = row.text(outputs.DIFFRACTION)
        *steps, last = _diffraction(section, by, medium.frequency, loss, extended)
        yield from (*steps, last)
        loss = last.by_hand
    else:
        loss = 0.0
    hidden, mean = row["hidden"], row["a_hidden"]
    beyond = n(loss) if medium.adds_ground else f"max(0, {n(loss)} − {n(ground)})"
    symbol = "Abar" if medium.adds_ground else "max(0, Abar − Agr)"
    loss = loss if medium.adds_ground else max(loss - ground, 0)
    if not extended:
        yield Step(name, f"−{symbol}", f"−{beyond}", -loss, used, medium.standard)
        return
    angle = row[outputs.ANGLE]

    def finite(numbers: str, value: float) -> tuple[str, float]:
        # A narrow gap in a deep shadow rules the level, so it needs more figures.
        figures = 4 if 1e-4 < angle - hidden < 20 else 2
        share = min(hidden / angle, 1.0)
        part = f"{n(min(hidden, angle), figures)}/{n(angle, figures)}"
        level = 10 * math.log10(share * 10 ** (-value / 10) + 1 - share)
        return f"10 lg({part}×10^(−0.1×{numbers}) + 1 − {part})", level

    formula = "10 lg[(β/θ)·10^(−0.1A) + 1 − β/θ]"
    in_section = finite(beyond, loss)
    yield Step(name, f"{formula}; A = {symbol}", *in_section, used, medium.standard)
    if hidden > 0 and abs(in_section[1] - used) > 0.5:
        text = tr("The same with A as the mean over all the screened rays, less Agr")
        yield Step(tr("For comparison"), text, *finite(f"({n(mean)} − {n(ground)})", mean - ground))


def _path_difference(section: Section) -> Iterator[Step]:
    name = tr("Path difference (m)")
    if section.edges:
        _, e, _, _ = lengths = section.lengths()
        (x1, z1), (x2, z2), (x, z) = section.edges[0], section.edges[-1], section.receptor
        sign, over = math.copysign(1, section.delta), sum(lengths[:3]) - lengths[3]
        if abs(sign * over - section.delta) < 0.002:
            parts = [f"√({n(x1, 3)}^2 + {n(z1, 3)}^2)", *[n(e, 3)] * (e > 0)]
            parts.append(f"√({n(x - x2, 3)}^2 + {n(z - z2, 3)}^2)")
            numbers = f"{' + '.join(parts)} − √({n(x, 3)}^2 + {n(z, 3)}^2)"
            formula = "a + e + b − d" if e else "a + b − d"
            if sign < 0:
                formula, numbers = f"−({formula})", f"−({numbers})"
            yield Step(name, f"δ = {formula}", numbers, section.delta, decimals=3)
            return
    yield Step(name, tr("δ, measured in space"), n(section.delta), section.delta, decimals=3)


def _diffraction(
    section: Section, by: str, frequency: float, loss: float, extended: bool
) -> list[Step]:
    """The steps to the section's attenuation, which is the last of them.

    Its formula is written out only where that alone gives it: a wall may also let sound through,
    and a point source is also heard round the sides.
    """
    name, delta, f = tr("Screening in the nearest section"), section.delta, f"{frequency:g}"
    thin = float(screening.line_barrier_attenuation(np.array(delta), frequency))
    if by == "thin" and abs(thin - loss) < _SAME:
        return _thin_edge(name, delta, frequency, thin)
    if by == "roof" and section.edges:
        a, e, b, d = section.lengths()
        over = np.array([delta]), np.array([a]), np.array([e]), np.array([b]), np.array([d])
        roof = float(screening.roof_attenuation(*over, frequency)[0])
        if abs(roof - loss) < _SAME:
            return _roof(name, section, frequency, roof)
    if extended or delta <= 0:
        return [Step(name, "Abar", n(loss), loss)]
    cap = screening.SEVERAL_EDGES_CAP if len(section.edges) > 1 else screening.ONE_EDGE_CAP
    top = min(-10 * math.log10(screening.diffracted_share(np.array(delta), frequency)), cap)
    formula = tr("Abar = 10 lg(3 + 20N); N = 2δf/c. Over the top alone; the sum adds the sides")
    return [
        Step(
            name,
            formula,
            f"min({cap:g}, 10 lg(3 + 40×{n(delta)}×{f}/340))",
            top,
            standard="HJ 2.4-2021",
        )
    ]


def _thin_edge(name: str, delta: float, frequency: float, loss: float) -> list[Step]:
    value = 40 * frequency * delta / (3 * screening.SPEED_OF_SOUND)
    t = n(value, 3)
    if t == "1":
        formula = numbers = "10 lg(3×π/2)"
    elif value < 1:
        formula = "10 lg[3π√(1 − t²) / (4 arctan√((1 − t)/(1 + t)))]"
        numbers = f"10 lg(3×π×√(1 − {t}^2)/(4×arctan(√((1 − {t})/(1 + {t})))))"
    else:
        formula = "10 lg[3π√(t² − 1) / (2 ln(t + √(t² − 1)))] ≤ 20"
        numbers = f"min(20, 10 lg(3×π×√({t}^2 − 1)/(2×ln({t} + √({t}^2 − 1)))))"
    return [
        Step("t", "t = 40fδ/(3c)", f"40×{frequency:g}×{n(delta, 4)}/(3×340)", value, decimals=3),
        Step(name, f"Abar = {formula}", numbers, loss, standard=_BARRIERS),
    ]


def _roof(name: str, section: Section, frequency: float, loss: float) -> list[Step]:
    (a, e, b, d), delta = section.lengths(), section.delta
    wave, steps, c3, k_met = screening.SPEED_OF_SOUND / frequency, [], 1.0, 1.0
    if e:
        c3, ratio = (
            (1 + (5 * wave / e) ** 2) / (1 / 3 + (5 * wave / e) ** 2),
            f"(5×{n(wave)}/{n(e)})^2",
        )
        formula = "C3 = (1 + (5λ/e)²)/(1/3 + (5λ/e)²)"
        steps.append(Step("C3", formula, f"(1 + {ratio})/(1/3 + {ratio})", c3, decimals=3))
    if delta > 0:
        k_met = math.exp(-math.sqrt(a * b * d / (2 * delta)) / 2000)
        numbers = f"exp(−√({n(a)}×{n(b)}×{n(d)}/(2×{n(max(delta, 1e-5))}))/2000)"
        steps.append(Step("Kmet", "Kmet = exp[−√(abd/2δ)/2000]", numbers, k_met, decimals=3))
    cap = screening.SEVERAL_EDGES_CAP if e else screening.ONE_EDGE_CAP
    numbers = f"min({cap:g}, 10 lg(3 + 20/{n(wave)}×{n(c3)}×{n(delta)}×{n(k_met)}))"
    formula = f"Abar = 10 lg[3 + (20/λ)·C3·δ·Kmet] ≤ {cap:g}"
    return [*steps, Step(name, formula, numbers, loss, standard=_OUTDOORS)]
