"""An assessment's page of what was read: the sketches of its first steps, joined."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsCsException

from ...assessment.cache import checksum, digest_of
from ...gis.frame import Frame
from ...reports.check.page import render
from ...schema.glossary import Glossary
from ...schema.log import Log
from ...schema.text import language
from ...studies.preparation.sketch.joining import from_json, joined, moved
from ...studies.preparation.sketch.model import Sketch
from ...studies.preparation.sketch.notices import add_guesses, add_log
from ..common.guessing import Guessing

#: The page's key lies within so many of its first bytes.
_HEAD = 400


class CheckPage:
    def __init__(self, file: Path, name: str, log: Log, guessing: Guessing, code: str) -> None:
        """``log`` and ``guessing`` are those of the whole run; ``code`` is the plugin's digest."""
        self._file, self._name, self._code = file, name or file.stem, code
        self._log, self._guessing = log, guessing

    def drawn(
        self, sketches: Sequence[tuple[str, Path]], shown: Path, glossary: Glossary
    ) -> bytes | None:
        """The page; None if there is nothing to show, or if the file ``shown`` is up to date.

        Each sketch has the name of its option, unless it is of the chosen one.
        """
        own = Sketch()
        add_log(own, self._log, glossary)
        guesses = sorted((own.key, own.taken, own.is_open) for own in self._guessing.every())
        files = [(option, checksum(path)) for option, path in sketches]
        about = [self._code, language(), self._file.name, self._name]
        key = digest_of([about, files, guesses, [notice.text for notice in own.notices]])
        if not sketches or _is_whole_with(shown, key):
            return None
        read = [(option, from_json(path.read_text("utf-8"))) for option, path in sketches]
        chosen = [sketch for option, sketch in read if not option]
        frames = (sketch for sketch in sorted(chosen, key=lambda s: not s.lines) if sketch.crs)
        first = next(frames, own)
        own.crs, own.crs_name = first.crs, first.crs_name
        crs = QgsCoordinateReferenceSystem(own.crs)
        said = {notice.text for sketch in chosen for notice in sketch.notices}
        others = [_notices_of(sketch, option, said) for option, sketch in read if option]
        whole = joined([own, *(_in_frame(sketch, crs) for sketch in (*chosen, *others))])
        add_guesses(whole, self._guessing.every(crs), glossary)
        return render(whole, self._name, self._file.name, key)


def _is_whole_with(path: Path, key: str) -> bool:
    try:
        page = path.read_bytes()
    except OSError:
        return False
    return key.encode() in page[:_HEAD] and page.rstrip().endswith(b"</html>")


def _notices_of(sketch: Sketch, option: str, said: set[str]) -> Sketch:
    """Of an option that is not drawn: only what the chosen one does not say."""
    notices = [
        replace(own, layers={option: [], **own.layers})
        for own in sketch.notices
        if own.text not in said
    ]
    return Sketch(sketch.crs, notices=notices)


def _in_frame(sketch: Sketch, crs: QgsCoordinateReferenceSystem) -> Sketch:
    """Steps whose layers are in degrees each lay a frame of their own."""
    own = QgsCoordinateReferenceSystem(sketch.crs)
    if not (own.isValid() and crs.isValid()) or own == crs:
        return sketch
    frame = Frame([], QgsCoordinateTransformContext(), Log())
    frame.crs = crs
    try:
        return moved(sketch, partial(frame.move, crs=own))
    except QgsCsException:
        notices = [replace(notice, shapes=()) for notice in sketch.notices]
        return replace(sketch, lines=[], things=[], notices=notices)
