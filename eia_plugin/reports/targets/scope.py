"""The grade of the assessment, and its scope."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...methods.assessment_grade import grade_by_rise, grade_by_zone
from ...schema import known
from ...schema.fields import inputs, outputs, vibration
from ...schema.text import later, tr
from .. import cells
from ..distances import farthest
from ..document import Block, Cell, Column, Paragraph, Table, fixed, printed
from ..results import ResultLayer
from ..subject import Context
from . import groups

_GRADES = {1: later("Grade 1"), 2: later("Grade 2"), 3: later("Grade 3")}


def scope(context: Context) -> Iterator[Block]:
    noise = [
        layer
        for layer in context.of_kind("noise")
        if _is_operating(layer) and not groups.is_silent(layer)
    ]
    rows: list[list[Cell]] = []
    grades = []
    for layer in noise:
        grade, reason = _grade(layer, context)
        grades += [grade] if grade else []
        rows.append(
            [
                groups.subject_of(layer, context),
                tr(_GRADES[grade]) if grade else None,
                reason,
                _corridor(layer),
                _widening(layer) or _widened(layer, context),
            ]
        )
    for layer in context.of_kind("vibration"):
        far = (layer.numbers(vibration.WORST) > 0) & (
            layer.numbers(vibration.DIST_MIN) > 0.9 * layer.settings.get("CORRIDOR", np.inf)
        )
        names = cells.listed(groups.group_names(layer, context)[far])
        widened = (
            tr("To be widened at {names}, where limits are exceeded at its edge").format(
                names=names
            )
            if names
            else tr("Not needed")
        )
        rows.append(
            [
                groups.subject_of(layer, context),
                None,
                tr("HJ 453-2018 has no grades for vibration"),
                _corridor(layer),
                _widening(layer) or widened,
            ]
        )
    if not rows:
        return
    columns = [Column(tr("Subject")), Column(tr("Grade of the assessment"))]
    columns += [Column(text, prose=True) for text in (tr("Reason"), tr("Scope"), tr("Widening"))]
    note = tr(
        "The grade is the highest that applies by HJ 2.4-2021: 1 for class 0 or a rise of over 5 dB(A), 2 for "
        "classes 1 and 2 or a rise of 3 to 5 dB(A). Raise it if many more people come to be affected."
    )
    yield Table(tr("Grade and scope"), columns, rows, [note] * bool(grades))
    if grades:
        yield Paragraph(
            tr("The noise assessment is of {grade}.").format(grade=tr(_GRADES[min(grades)])),
            refers=True,
        )


def _is_operating(layer: ResultLayer) -> bool:
    """Whether it is the noise of the project at work, with no new measures."""
    own = layer.known
    lasting = {known.ROAD, known.TRACK, known.VENTS} & {*own.sources}
    return own.predicts == known.NOISE_SUM or (own.predicts == known.NOISE and bool(lasting))


def _grade(layer: ResultLayer, context: Context) -> tuple[int | None, str]:
    if layer.attached.get("no_project"):
        return None, tr("No source is the project's, so there is no increment and no grade.")
    zones = sorted(set(layer.texts(inputs.ZONE)) - {""})
    judged = [
        np.where(np.isnan(layer.numbers(limit)), np.nan, layer.numbers(rise))
        for rise, limit in zip(outputs.INCREMENT, outputs.LIMIT)
    ]
    rise = np.fmax(*judged)
    reason = tr("The targets lie in {zones}.").format(
        zones=cells.listed(cells.zone(zone) or "" for zone in zones)
    )
    if np.isnan(rise).all():
        return grade_by_zone(zones), reason + tr(
            " No existing level is given, so the rise is not known, and could raise the grade."
        )
    row = groups.worst(np.arange(len(layer)), rise)
    text = tr(" The greatest rise at any point is {rise} dB(A), at {name}.")
    reason += text.format(rise=fixed(rise[row]), name=groups.group_names(layer, context)[row])
    return min(grade_by_zone(zones), grade_by_rise(printed(rise[row]))), reason


def _corridor(layer: ResultLayer) -> str | None:
    width = layer.settings.get("CORRIDOR")
    text = (
        tr("{width:g} m round the sources")
        if layer.known.is_of_points
        else tr("{width:g} m each side of the centreline")
    )
    return text.format(width=width) if width else None


def _widening(layer: ResultLayer) -> str:
    """How far and where an assessment widened the corridor; empty if it did not."""
    done = layer.known.widened
    if not done:
        return ""
    said = []
    if done["to"] > done["from"]:
        text = tr("Widened from {usual:g} m to {width:g} m.")
        said.append(text.format(usual=done["from"], width=done["to"]))
    if sections := cells.listed(done.get("sections", ())):
        text = tr("On {sections} the contribution exceeds the limit beyond {usual:g} m.")
        said.append(text.format(sections=sections, usual=done["from"]))
    if not done.get("reached", True):
        text = tr(
            "The limit is not met even at the radius of the calculation, so targets beyond "
            "{width:g} m may exceed it too, and are not assessed."
        )
        said.append(text.format(width=done["to"]))
    return " ".join(said)


def _widened(layer: ResultLayer, context: Context) -> str:
    """It must reach to where the contribution meets the limit."""
    if layer.attached.get("no_project"):
        return tr("Not needed")
    width, said = layer.settings.get("CORRIDOR", np.inf), []
    over = (
        np.fmax(
            *(
                layer.numbers(a) - layer.numbers(b)
                for a, b in zip(outputs.CONTRIBUTION, outputs.LIMIT)
            )
        )
        > 0
    )
    if len(far := np.flatnonzero(over & (layer.numbers(outputs.DIST) > width))):
        text = tr("At {names} the contribution exceeds the limit as far as {distance:.0f} m.")
        said.append(
            text.format(
                names=cells.listed(groups.group_names(layer, context)[far]),
                distance=layer.numbers(outputs.DIST)[far].max(),
            )
        )
    sections = context.for_part(layer).of_kind("section_compliance")
    for typical in () if layer.known.is_of_points else sections:
        reach = farthest(typical)
        far = np.flatnonzero(
            np.isin(typical.texts(inputs.ZONE), list(set(layer.texts(inputs.ZONE))))
            & (reach > width)
        )
        if len(never := far[np.isinf(reach[far])]):
            text = tr("In the open, on {sections}, the limit is not reached within the section.")
            said.append(text.format(sections=cells.listed(typical.texts("section")[never])))
        if len(far := far[np.isfinite(reach[far])]):
            text = tr(
                "In the open, on {sections}, the limit is met only at up to {distance:.0f} m. Targets within "
                "that distance belong in the assessment."
            )
            said.append(
                text.format(
                    sections=cells.listed(typical.texts("section")[far]),
                    distance=np.ceil(reach[far].max()),
                )
            )
    return " ".join(said) or tr("Not needed")
