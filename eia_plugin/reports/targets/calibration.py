"""Today's level in the report: which sites gave it, and how the model compares with them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...schema.fields import outputs
from ...schema.text import later, tr
from ...studies.noise.residuals import DOUBTFUL
from .. import cells
from ..document import Block, Cell, Column, Number, Paragraph, Table, fixed, printed
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups

#: What was done with the residuals, by the word of ``CALIBRATE``.
_CORRECTED = {
    "existing": later(
        "Levels are in dB(A), with today's traffic. A target's existing level is the modelled one, plus the mean "
        "residual of its own sites or else of all, and then the background. The forecast is not corrected."
    ),
    "both": later(
        "Levels are in dB(A), with today's traffic. The mean residual of a target's own sites, or else of all, "
        "is added to its modelled levels, today's and the forecast's. Maps and sections are not corrected."
    ),
    "none": later(
        "Levels are in dB(A), with today's traffic. The residuals correct nothing: the existing level is the "
        "modelled one with the background."
    ),
}


def today(layer: ResultLayer, context: Context) -> Iterator[Block]:
    """What the survey gave the run."""
    texts = {
        "background_sites": tr("The background is that measured at {sites}."),
        "own_sites": tr(
            "In the row of a target's own site, the background is that site's: {sites}."
        ),
    }
    for key, text in texts.items():
        # It is said once, for all the runs.
        runs = [own for own in context.of_kind(layer.kind) if own.attached.get(key)]
        if not runs or runs[0] is not layer:
            continue
        pairs = list(dict.fromkeys(pair for own in runs for pair in own.attached[key].items()))
        parts = [
            tr("{site} for {names}").format(site=site, names=cells.listed(pairs[n][0] for n in own))
            for site, own in gather(site for _, site in pairs).items()
        ]
        if parts:
            yield Paragraph(text.format(sites=tr("; ").join(parts)))
    if layer.attached.get("residuals"):
        yield from _residuals(layer)
    if any(any(layer.texts(field)) for field in outputs.MODEL_INCREMENT):
        yield _increments(layer, context)


def _residuals(layer: ResultLayer) -> Iterator[Block]:
    keys = {
        "measured": tr("Measured level"),
        "background": tr("Backgr."),
        "traffic": tr("Measured less the background"),
        "modelled": tr("Modelled"),
    }
    rows, found, doubtful = [], [], []
    for site in layer.attached["residuals"]:
        body: list[list[Cell]] = []
        for period, label in enumerate(cells.PERIODS):
            values = np.array([site[key][period] for key in keys], dtype=float)
            found.append(residual := printed(values[2]) - printed(values[3]))
            doubtful.append(abs(site["residual"][period] or 0) > DOUBTFUL)
            body.append([tr(label), *values, Number(residual, 1, doubtful[-1])])
        rows += cells.under([site["site"], site["target"] or None], body)
    headings = tr("Monitoring site"), tr("Receptor name"), tr("Period"), *keys.values()
    calibrate = layer.attached.get("calibrate", "existing")
    yield Table(
        tr("Measured against modelled existing levels"),
        [*map(Column, (*headings, tr("Residual")))],
        rows,
        [tr(_CORRECTED[calibrate])],
    )
    text = tr("The residuals are {span} dB(A).")
    if any(doubtful):
        text += tr(" Those over 3 dB(A) call for a check of today's traffic and of the site.")
    if any(doubtful) and calibrate == "existing":
        text += tr(" They enter the increment, since only the existing level is corrected.")
    ends = cells.lowest(np.array(found)), cells.highest(np.array(found))
    yield Paragraph(text.format(span="～".join(map(fixed, ends))), refers=True)


def _increments(layer: ResultLayer, context: Context) -> Table:
    """Each target's greatest increment: as it is assessed, and from model to model."""
    scenario, rows = layer.texts("scenario"), []
    pairs = outputs.INCREMENT, outputs.MODEL_INCREMENT
    for name, own in groups.groups_of(layer, context).items():
        body: list[list[Cell]] = [
            [
                groups.scenario_name(year),
                *(cells.highest(layer.numbers(field)[same]) for pair in pairs for field in pair),
            ]
            for year, same in gather(scenario[own], own.tolist()).items()
        ]
        rows += cells.under([name], body)
    columns = [
        *map(Column, (tr("Receptor name"), tr("Year"))),
        *cells.by_period(tr("As assessed (dB)")),
        *cells.by_period(tr("From model to model (dB)")),
    ]
    note = tr(
        "Each is the greatest at any point. From model to model, neither the forecast nor today's "
        "level is corrected, and both have the background."
    )
    return Table(tr("Increments with and without the correction"), columns, rows, [note])
