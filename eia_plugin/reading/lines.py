"""Road and track features as source lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..geometry.arrays import Floats
from ..geometry.scene import Form, Profile, SourceLine
from ..geometry.terrain import Terrain
from ..schema.account import Entry, Z
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields.tracks import TRACK
from ..schema.log import InputError, Log
from ..schema.parsing.values import prefix_of
from ..schema.records import Record, Records, Table
from ..schema.result import objects
from ..schema.text import tr
from . import shapes
from .chainage import carried_on
from .gradient_units import in_per_cent
from .osm_tags import with_tagged_forms

#: Exports write -1000 or -9999 for an altitude that they do not know.
UNKNOWN_Z = -999.0
_TALLEST_STRUCTURE = 200.0
#: Most of a route is nearer the ground than this.
_USUAL_HEIGHT = 45.0
#: An open ramp may end this many metres above the ground, so that no flood runs into it.
_TROUGH_LIP = 1.5


def line_records(
    layer: Table, fields: Sequence[Field], log: Log, whole: Field | None = None
) -> Records:
    """A layer of roads or tracks."""
    if whole is None and {inputs.SECTION.name, inputs.DERIVED.name} <= set(layer.headings):
        # The stretches of a prepared route are named by the section that they are part of.
        whole = inputs.ID
    records = Records(with_tagged_forms(layer, log), fields, log, whole=whole)
    records.require_rows()
    records.amend(in_per_cent(records, TRACK in fields))
    records.amend(carried_on([_with_prefix(record) for record in records]))
    for record in (record for record in records if inputs.PREFIX in record):
        log.account.prefixes[record.values.get(TRACK, record.id)] = record[inputs.PREFIX]
    for record in records:
        key = "track" if TRACK in fields else "road", str(record.values.get(TRACK, record.id))
        name, prefix = (record.values.get(own, "") for own in (inputs.NAME, inputs.PREFIX))
        # A track whose stretches have names of their own has none.
        is_alike = log.account.lines.get(key, (name,))[0] == name
        log.account.lines[key] = name if is_alike else "", prefix
    return records


def _with_prefix(record: Record) -> Record:
    prefix = prefix_of(record.values.get(inputs.CHAIN0))
    if prefix in ("", "K"):
        return record
    return replace(record, values={inputs.PREFIX: prefix, **record.values})


def line_profile(record: Record, width: float, z_means: str) -> Profile:
    """The part of a profile that roads and tracks share."""
    word, elev, parapet = record[inputs.FORM], record[inputs.ELEV], record[inputs.PARAPET]
    upright = word == "trough"
    form = Form.CUTTING if upright else Form[word.upper()] if word else None
    if form is Form.CUTTING and elev > _TROUGH_LIP * upright:
        raise record.error(
            inputs.ELEV, tr("A cutting lies below the ground: give a negative value.")
        )
    if form in (Form.EMBANKMENT, Form.VIADUCT) and elev < 0:
        raise record.error(inputs.ELEV, tr("An embankment or viaduct lies above the ground."))
    if form in (Form.EMBANKMENT, Form.VIADUCT, Form.CUTTING) and not elev and z_means == "ignore":
        record.warn(tr("embankments, viaducts and cuttings with no elev lie at ground level."))
    return Profile(elev=elev, form=form, width=width, parapet=parapet, upright=upright)


def source_lines(
    records: Sequence[Record], profiles: Sequence[Profile], z_means: str
) -> list[SourceLine]:
    """``z_means`` is ``ignore``, ``height`` or ``altitude``."""
    lines = []
    for source, (record, profile) in enumerate(zip(records, profiles)):
        chainage = record[inputs.CHAIN0]
        for xyz in shapes.lines(record):
            line = SourceLine(source, xyz[:, :2], profile, chainage)
            if z_means != "ignore":
                z = _known_z(record, line.stations, xyz[:, 2], z_means)
                line = replace(line, z=z, z_is_altitude=z is not None and z_means == "altitude")
            elif rise := record.values.get(inputs.RISE):
                share = (chainage - record[inputs.CHAIN0] + line.stations) / record.shape.length
                line = replace(line, z=profile.elev + rise * (share - 0.5))
            lines.append(line)
            chainage += line.stations[-1]
    if not lines:
        layer = records[0].layer if records else tr("The source layer")
        raise InputError(tr("{layer} has no line with a length.").format(layer=layer))
    drawn = objects(shapely.linestrings(line.xy) for line in lines)
    for line, twin in zip(lines, shapes.repeated(drawn)):
        if lines[twin] is not line and lines[twin].profile.elev == line.profile.elev:
            records[line.source].warn(tr("lines that repeat another are counted twice."))
    return lines


def account_for_z(table: Table, terrain: Terrain | None, log: Log) -> None:
    """Z is used: as a height, or as an altitude over this terrain."""
    if table.z_sample is None:
        return
    log.account.enter(Entry(table.title, Z, inputs.ELEV.name, "m", f"{table.z_sample:g}"))
    xyz = shapely.get_coordinates(objects(table.shapes or ()), include_z=True)
    xyz = xyz[(xyz[:, 2] > UNKNOWN_Z) & (xyz[:, 2] != 0)]
    if terrain is not None and len(xyz):
        height = float(np.median(xyz[:, 2] - terrain.altitude(xyz[:, :2])))
        if abs(height) > _USUAL_HEIGHT:
            text = tr(
                "its Z is mostly {height:+.0f} m from the ground. Are Z and the grid both altitudes in metres?"
            )
            log.warn(text.format(height=height), table.title)


def _known_z(record: Record, stations: Floats, z: Floats, z_means: str) -> Floats | None:
    known = z > UNKNOWN_Z
    if not known.any():
        record.warn(tr("lines with no known Z take their height from elev."))
        return None
    if not z[known].any() and (z_means == "altitude" or record.values.get(inputs.ELEV)):
        record.warn(tr("lines whose Z is 0 throughout take their height from elev."))
        return None
    if not known.all():
        record.warn(tr("unknown Z values were filled in from their neighbours."))
    if z_means == "height" and np.abs(z[known]).max() > _TALLEST_STRUCTURE:
        record.warn(tr("Z is over 200 m from the ground. Is it an altitude?"))
    return np.interp(stations, stations[known], z[known])
