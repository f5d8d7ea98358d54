"""The terms table: each track's part of the rail noise, and the calculation sheets."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.fields import inputs, outputs
from ...schema.known import NOISE
from ...schema.text import tr
from .. import cells
from ..document import Block, Cell, Column, Heading, Table
from ..results import ResultLayer, gather
from ..sheets.noise import noise_sheets
from ..subject import Chapter, Context, Kind
from ..targets import groups


def _by_track(terms: ResultLayer, context: Context) -> Iterator[Block]:
    results, track = context.beside(terms, "noise"), terms.texts(outputs.SOURCE)
    of_trains = terms.known.predicts == NOISE and terms.known.is_of_tracks
    if results is None or not of_trains or len(set(track)) < 2:
        return
    keys, period = (inputs.RECEPTOR, inputs.SCENARIO), terms.texts(outputs.PERIOD)
    terms_of = gather(zip(*map(terms.texts, keys)))
    excess, rows = groups.greatest(results, outputs.EXCEEDANCE), []
    for number, (name, own) in enumerate(groups.groups_of(results, context).items(), 1):
        body: list[list[Cell]] = []
        for scenario, same in gather(results.texts(inputs.SCENARIO)[own], own.tolist()).items():
            row = groups.worst(same, excess)
            point = results.texts(inputs.RECEPTOR)[row]
            if (heard := terms_of.get((point, scenario))) is None:
                continue
            lines: list[list[Cell]] = []
            for source, its in gather(track[heard], heard.tolist()).items():
                levels = dict(zip(period[its], terms.numbers(outputs.LEVEL)[its]))
                place = (terms.numbers(field)[its[0]] for field in (outputs.DIST, outputs.DZ))
                line = groups.source_name(terms, source, context)
                lines.append([line, *place, *map(levels.get, outputs.PERIOD.choices)])
            total = (results.numbers(field)[row] for field in outputs.CONTRIBUTION)
            lines.append([tr("Total"), None, None, *total])
            body += cells.under([groups.scenario_name(scenario), point], lines)
        rows += cells.under([number, name], body)
    headings = tr("No."), tr("Receptor name"), tr("Scenario"), tr("Worst point"), tr("Track")
    columns = map(Column, (*headings, tr("Dist. (m)"), tr("Height diff. (m)")))
    title = tr("Rail noise from each track")
    yield Heading(title)
    yield Table(title, [*columns, *cells.by_period(tr("Contribution (dB(A))"))], rows)


KINDS = (
    Kind(
        "terms",
        "receptor scenario source period level",
        {Chapter.NOISE: _by_track, Chapter.SHEETS: noise_sheets},
        order=20,
        empty="",
    ),
)
