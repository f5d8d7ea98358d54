"""The fields of what is imported from a drawing."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later
from . import inputs

LAYER = inputs.CAD_LAYER
COUNTS = (
    Field("lines", "Open lines", kind=Kind.INTEGER),
    Field("outlines", "Closed outlines", kind=Kind.INTEGER),
    Field("points", "Points", kind=Kind.INTEGER),
    Field("texts", "Texts", kind=Kind.INTEGER),
)
_ROLES = {
    "roads": later("the project's centrelines"),
    "other_roads": later("other roads"),
    "buildings": later("buildings"),
    "labels": later("labels"),
    "terrain": later("terrain"),
    "unused": later("not used"),
}
ROLE = Field(
    "taken_for", "Taken for", kind=Kind.CHOICE, choices=dict.fromkeys(_ROLES, ""), captions=_ROLES
)
LAYER_FIELDS = (LAYER, *COUNTS, ROLE)
LABEL = Field("label", "Label in the drawing", kind=Kind.TEXT)
LINE_FIELDS = (inputs.ID, inputs.NAME, inputs.PROJECT, inputs.CHAIN0, inputs.PREFIX, LAYER)
FOOTPRINT_FIELDS = (
    inputs.ID,
    inputs.NAME,
    inputs.FLOORS,
    inputs.STRUCTURE,
    inputs.SENSITIVE,
    LABEL,
    inputs.PLACE,
)
