"""What a drawing shows, out of all that it holds; and the account of the rest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

import numpy as np
import shapely

from ....geometry.arrays import Bools
from ....reading.cad.document import INVISIBLE, PAPER
from ....reading.cad.expansion import Model
from ....reading.cad.figures import Form
from ....reading.cad.pieces import Pieces
from ....schema.account import Entry
from ....schema.guessing.questions import Question, Sign
from ....schema.log import InputError, Log
from ....schema.text import later, tr
from .entities import Entities, typed_layers
from .layer_names import is_superseded, roles_named

HIDDEN = Question(
    "cad_hidden",
    later("Whether to use what a drawing hides"),
    {"left_out": later("left out"), "taken": later("used as if it were shown")},
)
_CAUSES = {
    PAPER: later("They are in paper space."),
    INVISIBLE: later("They are marked as invisible."),
}
_NEEDED = {"roads", "other_roads", "buildings", "terrain"}


def shown_entities(
    title: str, name: str, model: Model, given: Mapping[str, str], log: Log
) -> Entities:
    """Those that CAD shows in model space. A hidden layer that ``given`` names is taken too."""
    pieces = model.pieces
    is_shown = _shown(title, pieces, given, log)
    _report_unread(title, pieces, is_shown, log)
    shapes = pieces.shapes()
    kept = is_shown & ~shapely.is_missing(shapes) & ~(pieces.is_text & (pieces.text == ""))
    counted = pieces.form != Form.HOLE
    text = tr(
        "{layer}: the file has {file} entities, which make {all} with its blocks written out. "
        "{read} were read, {hidden} are hidden, and {unread} are annotations or cannot be read."
    )
    counts = {"all": counted.sum(), "read": kept.sum(), "hidden": (counted & ~is_shown).sum()}
    unread = (counted & is_shown & ~kept).sum()
    log.note(text.format(layer=title, file=model.in_file, unread=unread, **counts))
    if model.references:
        text = tr("{layer}: these external references were read with it: {names}.")
        log.note(text.format(layer=title, names=", ".join(model.references)))
    if not kept.any():
        raise InputError(tr("{layer} has no features.").format(layer=title))
    texts = np.where(pieces.is_text, pieces.text, "")
    columns = pieces.layer[kept], texts[kept], shapes[kept], pieces.writing()[kept]
    return Entities(*columns, name, pieces.handle[kept])


def _shown(title: str, pieces: Pieces, given: Mapping[str, str], log: Log) -> Bools:
    causes = Counter(pieces.hidden[pieces.hidden != ""].tolist())
    typed = {layer for text in given.values() for layer in typed_layers(list(causes), text)}
    taken = {"", *typed}
    for cause, count in causes.items():
        if cause in typed:
            continue
        signs = [
            Sign("left_out", tr(_CAUSES.get(cause, later("The CAD layer is frozen or off."))), True)
        ]
        role = next(iter(roles_named(cause)), "") if cause not in _CAUSES else ""
        # A designer freezes the houses to see the road, as well as a line that was given up.
        if role in _NEEDED and not (given.get(role) or is_superseded(cause)):
            signs.append(Sign("taken", tr("Its name is that of a layer that is needed.")))
        if log.guess(HIDDEN, cause, signs, "left_out", layer=title) == "taken":
            taken.add(cause)
            continue
        text = tr("{layer}: {count} entities of “{name}” are left out. {why}")
        log.note(text.format(layer=title, count=count, name=cause, why=signs[0].why))
        label = tr("hidden entities of “{name}”").format(name=cause)
        log.account.enter(Entry(title, label, sample=str(count)))
    return np.array([cause in taken for cause in pieces.hidden.tolist()], dtype=bool)


def _report_unread(title: str, pieces: Pieces, is_shown: Bools, log: Log) -> None:
    own = is_shown & (pieces.form >= Form.ANNOTATION)
    found = Counter(zip(pieces.form[own].tolist(), pieces.text[own], pieces.layer[own]))
    annotations = Counter[str]()
    for (form, kind, layer), count in found.items():
        if form == Form.ANNOTATION:
            annotations[kind] += count
        elif form == Form.MISSING:
            text = tr(
                "the external reference “{path}” is not there as a DXF file, so all that it holds is "
                "missing. Save it as DXF under the same name, beside this drawing."
            )
            log.warn(text.format(path=kind), title)
        else:
            text = tr(
                "some entities cannot be read, and are missing. They are damaged, or are a design "
                "program's own objects: explode those in that program, and save the drawing again."
            )
            said = tr("{count} {kind} on “{name}”").format(count=count, kind=kind[:40], name=layer)
            log.warn(text, title, said)
    if annotations:
        listed = ", ".join(f"{kind} ({count})" for kind, count in annotations.items())
        log.note(
            tr("{layer}: annotations are not used: {names}.").format(layer=title, names=listed)
        )
