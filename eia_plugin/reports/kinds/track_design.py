"""Vibration-reducing track: its stretches, their cost, and the levels before and after."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.arrays import Bools, Ints
from ...methods.track_grades import GRADES, ROUNDING
from ...schema.fields import inputs, outputs, tracks, vibration
from ...schema.fields import track_design as fields
from ...schema.text import later, tr
from ...studies.vibration.track_stretches import BY_GRADE
from .. import cells
from ..document import Block, Cell, Column, Heading, Paragraph, Table
from ..flags import flag_notes
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Measure, Parts
from ..targets import groups
from ..targets.heritage import heritage_blocks


def _is_new(layer: ResultLayer) -> Bools:
    return np.asarray(layer.texts(outputs.FLAGS) != "existing")


def _stretches(layer: ResultLayer, context: Context) -> Parts:
    shown = {
        tracks.TRACK: Column(tr("Track")),
        tracks.CHAIN_FROM: cells.column_of(tracks.CHAIN_FROM),
        tracks.CHAIN_TO: cells.column_of(tracks.CHAIN_TO),
        vibration.LENGTH: Column(vibration.LENGTH.alias, 1),
        tracks.GRADE: Column(tr("Measure")),
        tracks.REDUCTION: cells.column_of(tracks.REDUCTION),
        fields.COST: cells.column_of(fields.COST),
    }
    served = _served(layer, context)
    values = zip(*(cells.cells_of(layer, field) for field in shown), served)
    rows: list[list[Cell]] = [[number, *row] for number, row in enumerate(values, 1)]
    columns = [Column(tr("No.")), *shown.values(), Column(tr(fields.SERVES.label), prose=True)]
    title = tr("Vibration-reducing track by stretch")
    yield Heading(tr("Vibration-reducing track"))
    yield Table(title, columns, rows, flag_notes(layer, fields.STRETCH_FLAGS))
    yield MapRequest(tr("Vibration-reducing track"), layer, None, BY_GRADE, tr("Track measures"))


def _served(layer: ResultLayer, context: Context) -> list[str | None]:
    """For each stretch: what it is laid for, by the report's names where the levels are given."""
    names = {}
    if levels := context.beside(layer, "track_levels"):
        key = inputs.RECEPTOR if levels.has(inputs.RECEPTOR) else inputs.BUILDING
        names = dict(zip(levels.texts(key), groups.group_names(levels, context)))
    return [
        cells.listed(names.get(each, each) for each in ids.split(", "))
        if new
        else tr("Existing treatment")
        for ids, new in zip(layer.texts(fields.SERVES), _is_new(layer))
    ]


def _measures(layer: ResultLayer, _context: Context) -> Iterator[Measure]:
    for grade in GRADES:
        own = _is_new(layer) & (layer.texts(tracks.GRADE) == grade)
        if own.any():
            length, cost = (layer.numbers(f)[own].sum() for f in (vibration.LENGTH, fields.COST))
            yield Measure(cells.word(grade) or grade, length, tr("m"), cost)


def _levels(layer: ResultLayer, context: Context) -> Iterator[Block]:
    before, after = (layer.numbers(f) for f in (fields.WORST_BEFORE, vibration.WORST))
    over, still = before > ROUNDING, after > ROUNDING
    place, names = groups.places(layer), groups.group_names(layer, context)
    text = tr("Places over a limit: {before} before the treatment, and {after} after it.")
    yield Heading(groups.subject_of(layer, context))
    yield Paragraph(text.format(before=len(set(place[over])), after=len(set(place[still]))))
    if over.any():
        rows, track = np.flatnonzero(over), layer.texts(tracks.TRACK)
        cases = gather(zip(names[rows], track[rows]), rows.tolist())
        worst = np.array([groups.worst(own, before) for own in cases.values()])
        note = tr("Each row is the building and scenario that exceeded most, for its track.")
        yield _comparison(tr("Levels before and after the treatment"), layer, context, worst, note)
    if still.any():
        title, note = tr("Limits that are still exceeded"), tr("These need a further measure.")
        yield _comparison(title, layer, context, np.flatnonzero(still), note)
    yield from heritage_blocks(layer, context, groups.subject_of(layer, context))


def _comparison(title: str, layer: ResultLayer, context: Context, rows: Ints, note: str) -> Table:
    facts = {
        inputs.RECEPTOR if layer.has(inputs.RECEPTOR) else inputs.BUILDING: Column(tr("Point")),
        **({inputs.SCENARIO: cells.column_of(inputs.SCENARIO)} if len(layer.scenarios) > 1 else {}),
        tracks.TRACK: Column(tr("Track")),
        outputs.CHAINAGE: Column(tr("Chainage")),
        vibration.DIST: Column(tr("Dist. (m)")),
        tracks.GRADE: Column(tr("Measure")),
    }
    subjects = {tr("VLzmax (dB)"): (vibration.LIMIT, fields.VLZ_BEFORE, vibration.VLZ)}
    if any(any(layer.texts(field)) for field in vibration.SECONDARY):
        indoors = vibration.SECONDARY_LIMIT, fields.SECONDARY_BEFORE, vibration.SECONDARY
        subjects[tr("Secondary noise (dB(A))")] = indoors
    columns = [Column(tr("No.")), Column(tr("Receptor name")), *facts.values()]
    values = [cells.cells_of(layer, field) for field in facts]
    for subject, (limits, before, after) in subjects.items():
        for stage in (tr("Limit"), tr("Before"), tr("After")):
            columns += cells.by_period(subject, stage)
        values += [[cells.limit(value) for value in layer.numbers(f)] for f in limits]
        values += [cells.cells_of(layer, field) for field in (*before, *after)]
    names, left = groups.group_names(layer, context), layer.numbers(vibration.WORST).round(9)
    body: list[list[Cell]] = []
    for number, (name, own) in enumerate(gather(names[rows], rows.tolist()).items(), 1):
        lines = [[*(column[row] for column in values), cells.exceedance(left[row])] for row in own]
        body += cells.under([number, name], lines)
    notes = [note, *flag_notes(layer, fields.DESIGN_FLAGS)]
    return Table(title, [*columns, Column(tr("Excess after"))], body, notes)


KINDS = (
    Kind(
        "track_design",
        "track grade chain_from chain_to length reduction cost",
        {Chapter.MEASURES: _stretches},
        _measures,
        order=60,
        empty=later("{layer}: no stretch of track is to be treated against vibration."),
    ),
    Kind(
        "track_levels",
        "scenario track vlz0 c_d vlz_day vlz_night lim_day lim_night exc_day exc_night exc_max "
        "pre_day pre_night exc_before",
        {Chapter.MEASURES: _levels},
        order=61,
    ),
)
