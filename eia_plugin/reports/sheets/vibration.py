"""The calculation sheet of a building beside a track, from its corrections."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...methods import rail_vibration as method
from ...schema.fields import inputs, outputs, tracks
from ...schema.fields import vibration as fields
from ...schema.fields.targets import V_LIMIT, V_REF, V_REF_VLZ
from ...schema.text import tr
from .. import cells
from ..charts.figures import LIMIT_COLOUR, NIGHT_COLOUR, finished, new_figure
from ..document import Block, Cell, Column, Figure, Heading, Number, Table, fixed
from ..results import ResultLayer
from ..subject import Context
from ..targets import groups
from .steps import Row, Step, added, chosen_rows, given, n, steps_table

STANDARD = "HJ 453-2018"
_OVERRIDES = {"beta": "BETA", "a": "COEF_A", "b": "COEF_B", "c": "COEF_C"}
_INPUTS = (
    *(tracks.TRACK, outputs.CHAINAGE, inputs.FORM, tracks.SPEED, tracks.RADIUS, tracks.SPACING),
    *(tracks.SOIL_VS, fields.DIST, fields.DEPTH, fields.BLDG_TYPE, fields.STOREYS, inputs.ZONE),
)


def vibration_sheets(layer: ResultLayer, context: Context) -> Iterator[Block]:
    for index in chosen_rows(layer, context, layer.numbers(fields.WORST)):
        row = Row(layer, index)
        point = row.text(inputs.RECEPTOR) or row.text(inputs.BUILDING)
        name = groups.group_names(layer, context)[index]
        text = tr("{subject} at point {point}").format(
            subject=groups.subject_of(layer, context), point=point
        )
        yield Heading(groups.in_scenario(text, row.text(inputs.SCENARIO)))
        rows: list[list[Cell]] = []
        for field in (field for field in _INPUTS if row.text(field)):
            cell, column = cells.cells_of(layer, field)[index], cells.column_of(field)
            exact = isinstance(cell, float) and field is not fields.STOREYS
            rows.append([column.path[0], Number(row[field], 2) if exact else cell])
        columns = [Column(tr("Input"), prose=True), Column(tr("Value"), 0)]
        yield Table(tr("{subject}: inputs").format(subject=name), columns, rows)
        yield _section(row, tr("{subject}: section").format(subject=name))
        terms = list(_terms(row))
        steps = [*terms, *(step for period in (0, 1) for step in _verdict(row, terms, period))]
        steps += _velocity(row)
        yield steps_table(tr("{subject}: calculation").format(subject=name), steps)


def _terms(row: Row) -> Iterator[Step]:
    speed, c_v, c_r = row[tracks.SPEED], row[fields.C_V], row[fields.C_R]
    yield given(tr(tracks.VLZ0.label), "VLz0max", row[tracks.VLZ0], tr("Measured"))
    numbers = f"20 lg({n(speed)}/{n(row[tracks.VLZ0_SPEED])})"
    yield Step(tr(fields.C_V.label), "CV = 20 lg(v/v0)", numbers, c_v, c_v, STANDARD)
    yield given(tr(fields.C_W.label), "CW = 20 lg(w/w0) + 20 lg(wu/wu0)", row[fields.C_W], STANDARD)
    radius = row[tracks.RADIUS]
    curve = 16 * speed / radius if 0 < radius <= method.GREATEST_CURVE else 0.0
    joints = method.JOINTED_RAIL * (row[tracks.JOINTED] > 0)
    numbers = (
        " + ".join([f"16×{n(speed)}/{n(radius)}"] * (curve > 0) + [n(joints)] * (joints > 0)) or "0"
    )
    formula = tr("CR = 16v/R where R ≤ 2000 m; 5 more for jointed rail")
    yield Step(tr(fields.C_R.label), formula, numbers, curve + joints, c_r, STANDARD)
    yield given(tr(fields.C_T.label), tr("CT, by the kind of tunnel"), row[fields.C_T], STANDARD)
    yield _distance(row)
    yield _building(row)
    for field in (tracks.C_EXTRA, fields.C_TRACK):
        if row[field]:
            yield given(tr(field.label), tr("Given"), row[field])


def _distance(row: Row) -> Step:
    settings, form, used = row.layer.settings, row.text(inputs.FORM), row[fields.C_D]
    formulas, numbers, value, r = [], [], 0.0, max(row[fields.DIST], method.NEAR)
    a, b, c = (
        (*method.ON_VIADUCT, settings.get("VIADUCT_C", 0)) if form == "viaduct" else method.AT_GRADE
    )
    if form == "tunnel":
        soil = method.soil_decay(np.nan_to_num([row[tracks.SOIL_VS]]))
        beta, a, b, c = (
            settings.get(key, float(getattr(soil, own)[0])) for own, key in _OVERRIDES.items()
        )
        inner = beta * (row[fields.DEPTH] - method.WALL_HEIGHT)
        formulas.append("−8 lg[β(H − 1.25)]")
        numbers.append(f"−8 lg({n(beta)}×({n(row[fields.DEPTH])} − 1.25))" if inner >= 1 else "0")
        value = -8 * math.log10(max(inner, 1))
    if form != "tunnel" or row[fields.DIST] > method.NEAR + 1e-6:
        formulas.append("a lg r + b·r + c")
        numbers.append(f"{n(a)}×lg({n(r)}) + {n(b)}×{n(r)} + {n(c)}")
        value += a * math.log10(r) + b * r + c
    return Step(
        tr(fields.C_D.label),
        "CD = " + " + ".join(formulas),
        " + ".join(numbers),
        value,
        used,
        STANDARD,
    )


def _building(row: Row) -> Step:
    name, used = tr(fields.C_B.label), row[fields.C_B]
    if row.text(fields.BLDG_TYPE) not in method.BUILDING_LOSSES:
        return given(name, tr("None"), used)
    (each, most), storeys = method.BUILDING_LOSSES[row.text(fields.BLDG_TYPE)], row[fields.STOREYS]
    formula = tr("CB: so much a storey, up to the most for the building's type")
    return Step(
        name,
        formula,
        f"−min({each:g}×{storeys:g}, {most:g})",
        -min(each * storeys, most),
        used,
        STANDARD,
    )


def _verdict(row: Row, terms: list[Step], period: int) -> Iterator[Step]:
    level, density = row[fields.VLZ[period]], row[fields.C_TD[period]]
    if math.isnan(level):
        return
    by_table = tr("CTD, by trains an hour and the spacing of the tracks")
    yield given(tr(fields.C_TD[period].label), by_table, density, STANDARD)
    numbers = added([*(term.used for term in terms), density])
    yield Step(
        tr(fields.VLZ[period].label), tr("The sum of the terms"), numbers, level, standard=STANDARD
    )
    less, excess = tr("Predicted level less the limit (dB)"), fields.EXCEEDANCE[period]
    numbers = f"{n(level)} − {n(row[fields.LIMIT[period]])}"
    if row.has(excess):
        yield Step(tr(excess.label), less, numbers, row[excess], standard="GB 10070-88")
    heard, excess = row[fields.SECONDARY[period]], fields.SECONDARY_EXCEEDANCE[period]
    if not math.isnan(heard):
        formula = tr("VLzmax plus the similar site's LAeq,Tp − VLzmax")
        yield Step(
            tr(fields.SECONDARY[period].label), formula, added([level, heard - level]), heard
        )
        numbers = f"{n(heard)} − {n(row[fields.SECONDARY_LIMIT[period]])}"
        if row.has(excess):
            yield Step(tr(excess.label), less, numbers, row[excess], standard="JGJ/T 170-2009")


def _velocity(row: Row) -> Iterator[Step]:
    """The steps from VLzmax to the verdict of a heritage building."""
    if not row.has(fields.VELOCITY_EXCEEDANCE):
        return
    level, speed = max(row[f] for f in fields.VLZ if row.has(f)), row[fields.VELOCITY]
    numbers = f"{n(row[V_REF])}×10^(({n(level)} − {n(row[V_REF_VLZ])})/20)"
    formula = "v = v_ref×10^((VLzmax − v_ref_vlz)/20)"
    yield Step(fields.VELOCITY.alias, formula, numbers, speed, decimals=4)
    numbers, excess = f"20 lg({n(speed)}/{n(row[V_LIMIT])})", fields.VELOCITY_EXCEEDANCE
    yield Step(tr(excess.label), "20 lg(v/v_limit)", numbers, row[excess], standard="GB/T 50452")


def _section(row: Row, title: str) -> Figure:
    figure = new_figure(120, 60)
    axes, r, depth = figure.subplots(), row[fields.DIST], row[fields.DEPTH]
    axes.axhline(0, color="#a98b5d", lw=1.2)
    axes.plot([0, 0, r], [-depth, 0, 0], color="#555555", lw=0.9, ls="--")
    axes.plot(
        0, -depth, "s", color=NIGHT_COLOUR, ms=7, label=f"{tr('Track')}  H = {fixed(depth, 2)} m"
    )
    axes.plot(r, 0, "o", color=LIMIT_COLOUR, ms=6, label=f"{tr('Receptor')}  r = {fixed(r, 2)} m")
    axes.set(xlim=(-5, r + 10), ylim=(min(-depth, 0) - 3, max(-depth, 0) + 3))
    axes.set(xlabel=tr("Distance from the source (m)"), ylabel=inputs.HEIGHT.alias)
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=2, frameon=False)
    return finished(figure, title)
