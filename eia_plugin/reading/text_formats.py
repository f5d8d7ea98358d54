"""The text formats of instruments and design programs, which are known by their content.

A format turns its text into sheets, each with a row of headings that name declared fields. From
there on the file is read as a workbook is, in every tool and in a hand-over, whatever its suffix.
Of several sheets, a tool takes the one that names most of its fields, and those of the same shape.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..schema.log import Log
from ..schema.parsing.delimited import decode
from ..schema.text import later
from .meters.exports import METERS
from .route.designs.hintcad import hintcad_sheets, is_hintcad
from .route.designs.landxml import is_landxml, landxml_sheets
from .survey_points import is_survey, survey_sheets

#: A format must show in this many bytes.
OPENING_BYTES = 20_000


@dataclass(frozen=True)
class TextFormat:
    #: What users call it, as a source string.
    name: str
    #: Whether a text that opens so is in this format. The opening's last line may be cut short.
    recognises: Callable[[str], bool]
    #: From the layer's title, the whole text and the log: the rows of each sheet, by its name.
    #: A lone sheet's name is empty. It raises only `InputError`.
    sheets: Callable[[str, str, Log], dict[str, list[list[Any]]]]


#: The first that recognises a text holds.
TEXT_FORMATS: tuple[TextFormat, ...] = (
    TextFormat(later("a file of HintCAD's"), is_hintcad, hintcad_sheets),
    TextFormat("LandXML", is_landxml, landxml_sheets),
    *(TextFormat(meter.name, meter.recognises, meter.sheets) for meter in METERS),
    TextFormat(later("CASS's surveyed points"), is_survey, survey_sheets),
)


def format_of(data: bytes) -> TextFormat | None:
    """The format of a file that opens with these bytes; None for any other file."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"SQLite format")):
        # A workbook or a GeoPackage may quote a format's words.
        return None
    opening = decode(data[:OPENING_BYTES]).replace("\r\n", "\n").replace("\r", "\n")
    return next((own for own in TEXT_FORMATS if own.recognises(opening)), None)
