"""Noise across a source: against distance and height, and where each zone class is met."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.cuts import barriers_in, buildings_in, ways_in
from ...geometry.scene import Site
from ...methods.limits import NOISE_LIMITS, Limits
from ...reading.cuts import ENDLESS, Section, drawn_sections, endless_lines, sections_across
from ...reading.site import Surroundings
from ...schema.fields import inputs, outputs
from ...schema.fields.maps import BEYOND_FLAGS, SECTION
from ...schema.fields.plant import COMPLIES_FROM
from ...schema.log import InputError, Log, Progress, part_of, unwatched
from ...schema.records import Table
from ...schema.result import Result, Row, columns_of, flags_of, objects
from ...schema.text import tr
from .compliance import complies_from
from .new_walls import as_it_stands
from .soundscape import Soundscape
from .sources import SourceMaker
from .study import NoiseJob, NoiseStudy

DISTANCES = (20.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0, 120.0, 140.0, 160.0, 180.0, 200.0)
#: The first few sections get a chart, of this many columns and rows.
_CHARTED, _COLUMNS, _ROWS = 3, 161, 41
#: Compliance is looked for from the nearest distance at which the methods hold.
_NEAREST = 7.5
_MOST_POINTS = 3_000_000


@dataclass(frozen=True)
class SectionInput:
    #: None asks for typical sections, whose sources must have been laid out as endless.
    lines: Table | None = None
    distances: Sequence[float] = DISTANCES
    heights: Sequence[float] = (1.2,)
    scenario: str = ""
    limits: Limits | None = None


def cross_sections(
    makers: Sequence[SourceMaker],
    job: NoiseJob,
    given: SectionInput,
    log: Log,
    progress: Progress = unwatched,
) -> tuple[Result, Result]:
    """The levels, with the charts' data attached; and the compliance distances."""
    if given.lines is None:
        log.note(
            tr(
                "With no LINE, each source is taken as straight and endless, over flat ground with no obstacles."
            )
        )
        open_ground = Surroundings(
            soft_ground=job.surroundings.soft_ground, side_slope=job.surroundings.side_slope
        )
        job = NoiseJob(open_ground, replace(job.propagation, radius=ENDLESS))
    study = NoiseStudy(job, log)
    heard = Soundscape(study.all_sources(makers), given.scenario, log)
    groups = [layer.as_built for layer in heard.layers]
    if given.lines is None:
        lines = [
            line
            for group in groups
            if group.alignment
            for line in endless_lines(
                group.alignment, _called(group.ids, log), group.of_project | ~group.of_project.any()
            )
        ]
        sections = [_louder_side(s, heard, given, log) for s in sections_across(lines)]
    else:
        alignments = [group.alignment for group in groups if group.alignment]
        sections = drawn_sections(given.lines, alignments, heard.shapes, max(given.distances), log)
    if not sections:
        raise InputError(
            tr("There is no road or track in the open air. For other sources, draw a LINE.")
        )
    levels: list[Row] = []
    compliance: list[Row] = []
    charts = []
    for number, section in enumerate(sections):
        watch = part_of(progress, number, len(sections))
        for side, sign in section.sides:
            _tabulate(section, side, sign, heard, study.site, given, watch, levels, compliance)
        if number < _CHARTED:
            charts += section_charts(
                section,
                heard,
                study.site,
                max(given.distances) if given.lines is None else np.inf,
                watch,
            )
    return (
        Result("section", columns_of(levels, levels[0]), attached={"charts": charts}),
        Result("section_compliance", columns_of(compliance, compliance[0])),
    )


def _called(ids: Iterable[Any], log: Log) -> list[Any]:
    """Lines that have only a number go by their names; with the number, where a name repeats."""
    names = {key: name for key, name in log.account.line_names.items() if key.isdigit()}
    repeats = Counter(names.values())
    return [
        (name if repeats[name] == 1 else f"{name} ({key})")
        if (name := names.get(str(key)))
        else key
        for key in ids
    ]


def _louder_side(section: Section, heard: Soundscape, given: SectionInput, log: Log) -> Section:
    """A typical section of several lines, towards the side whose mean level is the higher."""
    if section.turned is None:
        return section
    log.note(
        tr(
            "Lines that run side by side are one typical section, taken towards its louder side. "
            "Distances count from the middle of the main road, or from the outer track."
        )
    )
    distance, height = (a.ravel() for a in np.meshgrid(DISTANCES, given.heights))
    this, other = (
        heard.levels(one.cut.at(distance), height, unwatched, for_walls=False)
        for one in (section, section.turned)
    )
    return section.turned if np.nansum(other - this) > 0.01 * this.size else section


def _levels(
    heard: Soundscape, site: Site, xy: Floats, heights: Floats, progress: Progress
) -> Floats:
    """(scenario, period, height, point); NaN inside buildings."""
    if len(xy) * len(heights) > _MOST_POINTS:
        raise InputError(tr("The section has too many points. Give fewer DISTANCES or HEIGHTS."))
    free = heights[:, None] > site.buildings.top_at(xy)
    row, point = np.nonzero(free)
    found = np.full((len(heard.scenarios), 2, *free.shape), np.nan)
    found[..., row, point] = heard.levels(xy[point], heights[row], progress, for_walls=False)
    return found


def _tabulate(
    section: Section,
    side: str | None,
    sign: int,
    heard: Soundscape,
    site: Site,
    given: SectionInput,
    progress: Progress,
    levels: list[Row],
    compliance: list[Row],
) -> None:
    end = section.cut.last if sign > 0 else -section.cut.first
    steps = np.union1d(np.geomspace(_NEAREST, max(end, 2 * _NEAREST), 300), given.distances)
    found = _levels(heard, site, section.cut.at(sign * steps), np.array(given.heights), progress)
    judged = steps >= _NEAREST
    for scenario, row in np.ndindex(len(heard.scenarios), len(given.heights)):
        key = {
            SECTION: section.name,
            outputs.CHAINAGE: section.chainage,
            **section.facts,
            inputs.SCENARIO: heard.scenarios[scenario],
            outputs.SIDE: side,
            inputs.HEIGHT: given.heights[row],
        }
        both = found[scenario, :, row]
        for distance, pair in zip(
            given.distances, both[:, np.searchsorted(steps, given.distances)].T
        ):
            inside = (
                given.heights[row]
                <= site.buildings.top_at(section.cut.at(np.array([sign * distance])))[0]
            )
            flag = (
                "inside"
                if inside
                else "no_source"
                if np.isnan(pair).all()
                else "near"
                if distance < _NEAREST
                else ""
            )
            levels.append(
                {
                    **key,
                    outputs.DIST: distance,
                    **dict(zip(outputs.CONTRIBUTION, pair)),
                    outputs.FLAGS: flag,
                }
            )
        for zone, limits in (given.limits or NOISE_LIMITS).items():
            reach = [
                complies_from(steps[judged], one[judged], limit) for one, limit in zip(both, limits)
            ]
            silent = np.isnan(both).all(axis=1)
            beyond = np.isnan(reach) & ~silent
            flags = {"beyond": beyond.any(), **dict(zip(BEYOND_FLAGS, beyond & silent.any()))}
            values = {
                **dict(zip(outputs.LIMIT, limits)),
                **dict(zip(COMPLIES_FROM, map(float, reach))),
            }
            compliance.append({**key, inputs.ZONE: zone, **values, outputs.FLAGS: flags_of(flags)})


def section_charts(
    section: Section,
    heard: Soundscape,
    site: Site,
    farthest: float,
    progress: Progress,
    fineness: float = 1.0,
) -> list[dict[str, Any]]:
    """For each scenario, all that its chart shows, as plain data."""
    cut = replace(section.cut, last=min(section.cut.last, farthest))
    offsets = np.linspace(cut.first, cut.last, round(_COLUMNS * fineness))
    ground, buildings = site.terrain.altitude(cut.at(offsets)), buildings_in(cut, site)
    drawings = []
    for scenario in heard.scenarios:
        alignments = heard.alignments(scenario)
        walled = as_it_stands(site) if inputs.TODAY.search(scenario) else site
        walls = np.array(
            [
                barriers_in(cut, walled, alignment)
                for alignment in (*alignments, None)[: len(alignments) or 1]
            ]
        ).reshape(len(alignments) or 1, -1, 3)
        drawings.append(
            {
                "ways": [way for a in alignments for way in ways_in(cut, a)],
                "barriers": walls.max(axis=0).tolist(),
            }
        )
    tops = [roof + 8 for *_, roof in buildings] + [
        way["surface"] + 25 for way in drawings[0]["ways"]
    ]
    top = max(ground.max() + 25, *tops, ground.min() + (cut.last - cut.first) / 7)
    heights = 0.5 + (top - ground.min()) * np.linspace(0, 1, round(_ROWS * fineness)) ** 1.5
    found = np.round(_levels(heard, site, cut.at(offsets), heights, progress), 1)
    common = {
        "section": section.name,
        "offsets": offsets.round(2).tolist(),
        "ground": ground.round(2).tolist(),
        "heights": heights.round(2).tolist(),
        "top": float(top),
        "buildings": buildings,
        "side_slope": site.side_slope,
    }
    levels = np.where(np.isnan(found), objects([None]), found).tolist()
    return [
        {**common, **drawings[n], "scenario": name, "levels": levels[n]}
        for n, name in enumerate(heard.scenarios)
    ]
