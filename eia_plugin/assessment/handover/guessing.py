"""What is guessed in sorting a hand-over: each file's role, the CRS, and the table of standards."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.result import objects
from ...schema.text import later, tr
from .finds import ROLES, Find
from .parts import INPUTS, LINES, Sorting, worth

#: The readings that are no parameter.
UNUSED, STANDARDS, NO_CRS = "unused", "standards", "none"


def _parameter(text: str) -> str | None:
    return next((n for own in INPUTS.values() for n in own if n == text.upper()), None)


def _epsg(text: str) -> str | None:
    code = re.fullmatch(r"(?:epsg\W*)?([0-9]{4,6})", text.lower())
    return f"EPSG:{code[1]}" if code else None


FILE_ROLE = Question(
    "file",
    later("What a file of the hand-over is"),
    {UNUSED: later("Not used")},
    _parameter,
    later("the name of an input, such as BUILDINGS"),
)
HANDOVER_CRS = Question(
    "handover_crs",
    later("The CRS of the drawing and the stakes"),
    {NO_CRS: later("Not known yet")},
    _epsg,
    later("a code such as EPSG:4548"),
)
STANDARD = Question(
    "standard",
    later("A value from the table of technical standards"),
    value=lambda text: text,
    value_caption=later("another value"),
)
QUESTIONS = (FILE_ROLE, HANDOVER_CRS, STANDARD)

#: The roles that only say that a file's content is not understood.
_VAGUE = ("table", "lines", "points", "outline", "unnamed drawing")
#: For roles that are no parameter's name: the parameters that their fields show them to be.
_SHOWN = {"centrelines": LINES.values(), "stakes": (*LINES.values(), "PROFILE")}
#: In metres: how near the drawing's lines come to a layer of the same hand-over.
_NEAR = 3000.0
_ZONE_PREFIX = 1e6


def guess_role(find: Find, shown: str, sorting: Sorting, log: Log, said: str = "") -> bool:
    """Record what a find was taken for, and give whether that is open.

    ``shown`` is its name in the folder, and ``said`` the sentence on why it is not used.
    """
    name = next((n for d in sorting.drafts for n, own in d.files.items() if find in own), None)
    taken = UNUSED if name is None else name or STANDARDS
    seems = tr("By its content it is {what}.").format(what=tr(ROLES[find.role]))
    if find in sorting.rivals:
        signs = [Sign(UNUSED, said)]
        rival = sorting.rivals[find]
        if rival in sorting.named:
            signs.append(Sign(UNUSED, tr("The analyst has chosen the other.")))
        elif rival.role != find.role or worth(rival) > worth(find):
            signs.append(Sign(UNUSED, tr("The other says more.")))
    elif name is None:
        signs = [Sign(UNUSED, said, is_proof=find.role not in _VAGUE)]
    elif name == "BOUNDARY":
        signs = [Sign(taken, tr("It lies round the sources."))]
        signs += [Sign(taken, seems)] * (find.role == "outline")
    else:
        is_shown = find.role in (name, "standards", "standards by road")
        is_shown = is_shown or name in (*_SHOWN.get(find.role, ()), "SITES")
        signs = [Sign(taken, seems, is_proof=is_shown and not _is_bare(find))]
        signs += [Sign(taken, tr("It has many small outlines."))] * (
            _is_bare(find) and find.rows > 20
        )
    also = () if find.role == "DRAWING" else find.also
    among = [UNUSED, *filter(_parameter, (find.role, *also))]
    log.guess(FILE_ROLE, shown, signs, taken, among=among, layer=shown)
    return any(g.question is FILE_ROLE and g.subject == shown for g in log.guesses.open)


def _is_bare(find: Find) -> bool:
    """Outlines with no known field are buildings or trees only by their size."""
    return find.role in ("BUILDINGS", "FOLIAGE") and bool(find.also) and len(find.columns) < 2


def answered_role(shown: str, log: Log) -> str | None:
    """The analyst's answer on a file: a parameter, or `UNUSED`."""
    trial = log.aside()
    role = trial.guess(FILE_ROLE, shown, [], STANDARDS, among=[UNUSED])
    return None if role == STANDARDS else role


def guess_crs(finds: Sequence[Find], log: Log) -> str | None:
    """Drawings and tables name no CRS, and are most likely in the grid that the layers are in."""
    grids = sorted({find.crs for find in finds if find.crs})
    if len(grids) == 1:
        signs = [Sign(grids[0], tr("CRS is not given, and that is the CRS of the layers."))]
        drawn = _points([find for find in finds if find.role in ("DRAWING", "stakes")])
        placed = _points([find for find in finds if find.crs])
        if len(drawn) and len(placed):
            gap = np.maximum(drawn.min(0) - placed.max(0), placed.min(0) - drawn.max(0)).max()
            if gap < _NEAR:
                signs.append(Sign(grids[0], tr("So read, they lie near those layers.")))
    else:
        why = tr("CRS is not given. State the grid that the drawing or the stakes are in.")
        signs = [Sign(NO_CRS, why)]
    taken = log.guess(HANDOVER_CRS, "", signs, NO_CRS, among=grids)
    return None if taken == NO_CRS else taken


def _points(finds: Sequence[Find]) -> Any:
    """The vertices of their shapes, without a zone's prefix."""
    xy = shapely.get_coordinates(objects(shape for find in finds for shape in find.shapes))
    return np.column_stack([xy[:, 0] % _ZONE_PREFIX, xy[:, 1]])


def guess_standard(find: Find, name: str, log: Log) -> Any:
    """The value that a table of standards gives a parameter, or the analyst's text in its place."""
    value = find.values[name]
    text = f"{value:g}" if isinstance(value, float) else str(value)
    signs = [Sign(text, tr("The table has one value for that item."), is_proof=True)]
    taken = log.guess(STANDARD, f"{find.path.name} {name}", signs, text, layer=find.path.name)
    return value if taken == text else taken
