"""The survey of protected targets, for noise and for vibration."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...geometry.arrays import Ints
from ...schema.fields import inputs, outputs, tracks, vibration
from ...schema.fields.targets import TARGET, USE
from ...schema.text import later, tr
from .. import cells
from ..document import Block, Cell, Column, Paragraph, Table
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups

#: The kinds of area in GB 10070-88, by the zone class that stands for each.
AREAS = {
    "0": later("Special residential area"),
    "1": later("Residential and educational area"),
    "2": later("Mixed or commercial area"),
    "3": later("Industrial area"),
    "4a": later("Beside trunk roads"),
    "4b": later("Beside main-line rail"),
}


def zones_in(layer: ResultLayer) -> list[str]:
    """Those that occur, the strips first."""
    return sorted(set(layer.texts(inputs.ZONE)) - {""}, key=lambda zone: (zone[0] != "4", zone))


def building_zones(layer: ResultLayer) -> dict[str, str]:
    """Each building's class in every table of households: that of its façade nearest the project."""

    def found() -> dict[str, str]:
        zone = layer.texts(inputs.ZONE)
        return {place: zone[row] for place, row in groups.nearest_rows(layer).items()}

    return layer.remembered("building zones", found)


def by_zone(layer: ResultLayer, rows: Ints) -> dict[str, Ints]:
    """The rows, by the zone that their building is listed in."""
    zones = building_zones(layer)
    return gather((zones[place] for place in groups.places(layer)[rows]), rows.tolist())


def sections_of(
    context: Context, key: str, names: Sequence[str], chainages: Sequence[float]
) -> str | None:
    """The traffic sections, or else the names, of the prepared lines between two chainages."""
    found = []
    for layer in context.of_kind("tracks" if key == "track" else "roads"):
        start = np.nan_to_num(layer.numbers(inputs.CHAIN0))
        length = np.array(
            [shape.length if shape else 0.0 for shape in layer.table.shapes or [None] * len(layer)]
        )
        own = (
            np.isin([layer.texts(key), layer.texts(inputs.NAME)], list(names)).any(axis=0)
            & (start <= chainages[1])
            & (start + length >= chainages[0])
        )
        labels = zip(layer.texts(inputs.SECTION)[own], layer.texts(inputs.NAME)[own])
        found += [section or ("" if key == "track" else name) for section, name in labels]
    return cells.listed(found)


def _description(layer: ResultLayer, context: Context, rows: Ints, facts: Mapping[str, Any]) -> str:
    homes = groups.homes_of(layer, context)
    storeys = sorted(int(homes.storeys[place]) for place in homes.of(rows))
    text = (
        tr("{count} buildings of {storeys} storeys")
        if any(layer.texts(inputs.BUILDING)[rows])
        else tr("{count} points")
    )
    parts = [
        tr(USE.captions[facts["use"]]) if facts else None,
        text.format(
            count=len(storeys),
            storeys="～".join(map(str, dict.fromkeys([storeys[0], storeys[-1]]))),
        ),
        (kinds := cells.listed(sorted(layer.texts(inputs.STRUCTURE)[rows])))
        and tr("structure: {kinds}").format(kinds=kinds),
        tr("held to the limits of schools and hospitals")
        if "school_or_hospital" in layer.texts(outputs.FLAGS)[rows[0]]
        else None,
        tr("not used by night") if facts and not facts["night"] else None,
        facts.get("note"),
    ]
    return tr("; ").join(filter(None, parts))


def side_cells(
    layer: ResultLayer, context: Context, side: Mapping[str, Any], rows: Ints
) -> dict[str, Cell]:
    """What the survey says of one side of a target."""
    is_track = layer.known.is_of_tracks
    ends = side.get("chainages", [np.nan] * 2)
    # A result of an earlier version has the prefix only in the rows where that line is loudest.
    heard = layer.texts(outputs.SOURCE)[rows] == side.get("source")
    prefix = side.get("prefix") or next(iter(layer.texts(inputs.PREFIX)[rows][heard]), "")
    return {
        "section": sections_of(
            context.for_part(layer), "track" if is_track else "id", side.get("sources", ()), ends
        ),
        "chainages": cells.chainages(np.array(ends), prefix),
        "forms": cells.listed(cells.form(form, is_track) or "" for form in side.get("forms", ())),
        "side": cells.word(side.get("side", "")),
        **{key: side.get(key) for key in ("rise", "edge", "centre")},
    }


def noise_survey(layer: ResultLayer, context: Context) -> Iterator[Block]:
    homes, zones, places = (
        groups.homes_of(layer, context),
        zones_in(layer),
        layer.attached["places"],
    )
    shown = {
        "section": Column(tr("Traffic section")),
        "chainages": Column(tr("Chainage range")),
        "forms": Column(tr("Form of the line")),
        "side": Column(tr("Side of the line")),
        "rise": Column(tr("Ground above the surface (m)")),
        "edge": Column(tr("From the boundary (m)")),
        "centre": Column(tr("From the centreline (m)")),
    }
    if layer.known.is_of_points:
        shown = {"centre": Column(tr("From the nearest source (m)"))}
    rows, totals, targets = [], dict.fromkeys(zones, 0), {}
    for name, own in groups.groups_of(layer, context).items():
        if name not in places:
            continue
        targets[name], body = layer.attached["targets"][name], []
        sides = places[name]["sides"]
        for side, beside in zip(sides, _by_side(layer, own, sides)):
            if not len(beside):
                continue
            counts = {
                zone: homes.all_in(same) or 0
                for zone, same in by_zone(layer, homes.counted_with(beside)).items()
            }
            totals = {zone: total + counts.get(zone, 0) for zone, total in totals.items()}
            facts = side_cells(layer, context, side, beside)
            households = [
                counts.get(zone, 0) if targets[name]["households"] else None for zone in zones
            ]
            body.append(
                [
                    *(facts[key] for key in shown),
                    *households,
                    _description(layer, context, beside, targets[name]),
                ]
            )
        rows += cells.under([len(targets), name], body)
    rows.append(["", tr("Total"), *[""] * len(shown), *totals.values(), ""])
    columns = [Column(tr("No.")), Column(tr("Receptor name")), *shown.values()]
    columns += [Column((tr("Households by zone"), cells.zone(zone) or "")) for zone in zones]
    notes = [
        tr(
            "Distances and the height are those of the nearest building's wall; the ground is above the "
            "surface where the height is positive. Sides are looking up the chainage."
        )
    ] * (not layer.known.is_of_points) + [
        tr("A building is counted in the class of its façade nearest the project.")
    ] * ("4a" in zones)
    title = tr("{subject}: survey of the protected targets").format(
        subject=groups.subject_of(layer, context)
    )
    yield Table(title, [*columns, Column(tr("Description"), prose=True)], rows, notes)
    text = tr(
        "There are {count} targets for noise in the scope ({uses}), with {households} households."
    )
    yield Paragraph(
        text.format(
            count=len(targets), uses=_uses(list(targets.values())), households=sum(totals.values())
        ),
        refers=True,
    )


def _by_side(layer: ResultLayer, rows: Ints, sides: Sequence[Mapping[str, Any]]) -> list[Ints]:
    """A target's rows on each of its sides. Every building or point is on one."""
    place, words = groups.places(layer)[rows], [side.get("side") for side in sides]
    place_of = dict(zip(layer.texts(inputs.RECEPTOR)[rows], place))
    # The record names one point for each place in plan, and not those above it.
    number = {
        own: words.index(word) if word in words else 0
        for own, word in zip(place, layer.texts(outputs.SIDE)[rows])
    }
    number |= {place_of.get(p, ""): n for n, side in enumerate(sides) for p in side["homes"]}
    on_side = np.array([number[own] for own in place])
    return [rows[on_side == n] for n in range(len(sides))]


def area_of(layer: ResultLayer, row: int) -> str | None:
    """The kind of area in GB 10070-88 whose limits a row of a vibration result has."""
    flags, zone = layer.texts(outputs.FLAGS)[row].split(","), layer.texts(inputs.ZONE)[row]
    if "heritage" in flags and np.isnan(layer.numbers(vibration.LIMIT[0])[row]):
        return tr(USE.captions["heritage"])
    zone = "1" if "school_or_hospital" in flags and zone != "0" else zone
    return tr(AREAS[zone]) if zone in AREAS else None


def _uses(targets: Sequence[Mapping[str, Any]]) -> str | None:
    uses = gather(facts["use"] for facts in targets)
    return cells.listed(
        tr("{use}: {count}").format(use=tr(USE.captions[use]), count=len(own))
        for use, own in uses.items()
    )


def vibration_survey(layer: ResultLayer, context: Context) -> Iterator[Block]:
    homes, track, rows = groups.homes_of(layer, context), layer.texts(tracks.TRACK), []
    distance, named = layer.numbers(vibration.DIST_MIN), groups.groups_of(layer, context)
    ends = np.array([layer.numbers(field) for field in (tracks.CHAIN_FROM, tracks.CHAIN_TO)])
    for number, (name, own) in enumerate(named.items(), 1):
        lines: list[list[Cell]] = []
        reached = own[track[own] != ""]
        for line, beside in sorted((gather(track[reached], reached.tolist()) or {"": own}).items()):
            nearest, span = groups.worst(beside, -distance), ends[:, beside].ravel()
            lines.append(
                [
                    groups.source_name(layer, line, context),
                    sections_of(
                        context.for_part(layer),
                        "track",
                        [line],
                        [cells.lowest(span), cells.highest(span)],
                    ),
                    cells.chainages(span, layer.texts(inputs.PREFIX)[nearest]),
                    cells.listed(
                        cells.form(form, True) or "" for form in layer.texts(inputs.FORM)[beside]
                    ),
                    cells.words(layer.texts(outputs.SIDE)[beside]),
                    distance[nearest],
                    layer.numbers(vibration.DEPTH)[nearest],
                ]
            )
        facts = layer.attached.get("targets", {}).get(layer.texts(TARGET)[own[0]], {})
        shared: list[Cell] = [
            cells.listed(sorted(layer.texts(vibration.BLDG_TYPE)[own])),
            homes.of_group(own) or None,
            cells.listed(sorted(area_of(layer, row) or "" for row in own)),
            _description(layer, context, own, facts),
        ]
        rows += cells.under(
            [number, name],
            [[*a, *b] for a, b in zip(lines, cells.under(shared, [[]] * len(lines)))],
        )
    headings = (
        *(
            tr("No."),
            tr("Receptor name"),
            tr("Track"),
            tr("Between stations"),
            tr("Chainage range"),
        ),
        *(
            tr("Form of the line"),
            tr("Side of the line"),
            tr("Least distance (m)"),
            tr("Rail depth (m)"),
        ),
        *(tr("Bldg type"), tr("Homes"), tr("Kind of area (GB 10070)")),
    )
    title = tr("Protected targets of vibration")
    note = tr("Distances are from the nearest building to each track's centreline.")
    yield Table(
        title, [*map(Column, headings), Column(tr("Description"), prose=True)], rows, [note]
    )
    total = homes.all_in(np.arange(len(layer)))
    text = tr("There are {count} targets for vibration in the scope.") + (
        tr(" They have {households} households.") if total else ""
    )
    yield Paragraph(text.format(count=len(named), households=total), refers=True)
