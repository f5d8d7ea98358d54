"""The parameters of the tools that read tracks."""

from __future__ import annotations

from ...schema.fields.tracks import TRACK_FIELDS
from .parameters import Layer

TRACKS = Layer(
    "TRACKS",
    "Tracks",
    "One line for each track, drawn up the chainage.",
    geometry="line",
    fields=TRACK_FIELDS,
    required=True,
)
