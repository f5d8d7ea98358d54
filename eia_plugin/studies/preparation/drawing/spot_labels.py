"""The altitudes that a drawing writes beside its spot heights and contours.

Some programs write one in two parts, with the spot itself as the decimal point:  11 ∘ 85
"""

from __future__ import annotations

import re

import numpy as np
import shapely

from ....geometry.arrays import Bools, Floats, Ints, Shapes
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.parsing.values import folded
from ....schema.text import later, tr
from .entities import Entities, check_crowding

NUMBER = re.compile(r"(?:[hH]\s*=\s*|[▽▼△▲·•×]\s*)?([-+]?[0-9]{1,4}(?:[.,][0-9]*)?|\.[0-9]+)\s*m?")
_WHOLE, _DECIMALS = re.compile(r"-?[0-9]{1,4}\.?"), re.compile(r"\.?[0-9]{1,3}")
SPLIT = Question(
    "split_altitudes",
    later("Two numbers side by side on a layer of terrain"),
    {
        "joined": later("the metres and the decimals of one altitude"),
        "apart": later("two altitudes"),
    },
)
#: In letters' heights: the two parts are this near along their line, and across it.
_ALONG, _ACROSS = 5.0, 0.6


def roughness(places: Shapes, altitudes: Floats) -> float:
    """The usual slope from a place to the one nearest to it. Real ground has under 1."""
    step = 1 + len(places) // 2000
    (own, other), apart = shapely.STRtree(places).query_nearest(
        places[::step], exclusive=True, all_matches=False, return_distance=True
    )
    slopes = np.abs(altitudes[::step][own] - altitudes[other]) / np.maximum(apart, 1)
    return float(np.median(slopes)) if len(slopes) else 0.0


def altitude_labels(
    title: str, entities: Entities, own: Bools, log: Log
) -> tuple[Shapes, Floats, Bools]:
    """Of the numbers among some entities: their places, their metres, and which have no decimals."""
    rows = np.flatnonzero(own & entities.is_text)
    read = {text: NUMBER.fullmatch(folded(text)) for text in set(entities.text[rows])}
    found = [(row, number[1]) for row in rows.tolist() if (number := read[entities.text[row]])]
    rows, texts = np.array([row for row, _ in found], dtype=int), [text for _, text in found]
    places = entities.shape[rows]
    check_crowding(title, places)
    values = np.array([float(text.replace(",", ".")) for text in texts])
    left, right = _pairs(places, entities.written(rows), texts)
    is_kept = np.array([not text.startswith(".") for text in texts], dtype=bool)
    is_whole = np.array([bool(_WHOLE.fullmatch(text)) for text in texts], dtype=bool)
    for layer in dict.fromkeys(entities.layer[rows[left]]):
        first, second = (side[entities.layer[rows[left]] == layer] for side in (left, right))
        pairs = zip(first.tolist(), second.tolist())
        joined = np.array(
            [float(f"{texts[a].rstrip('.')}.{texts[b].lstrip('.')}") for a, b in pairs]
        )
        both = np.concatenate([first, second])
        wholes = is_whole[entities.layer[rows] == layer].sum()
        example = {"first": texts[first[0]], "second": texts[second[0]]}
        if 4 * len(first) > wholes:
            signs = [
                Sign(
                    "joined",
                    tr("They come in pairs, as “{first}” and “{second}”.").format(**example),
                )
            ]
        else:
            signs = [
                Sign(
                    "apart",
                    tr("Few are in pairs, as “{first}” and “{second}” are.").format(**example),
                )
            ]
        if roughness(places[both], values[both]) > max(1.0, 2 * roughness(places[first], joined)):
            signs.insert(0, Sign("joined", tr("Apart, they would make cliffs.")))
        else:
            signs.append(Sign("apart", tr("Apart, they make no cliffs.")))
        if (
            log.guess(SPLIT, layer, signs, "joined", layer=title, shape=places[first[0]])
            == "joined"
        ):
            values[first], is_whole[first], is_kept[second] = joined, False, False
            middle = sum(shapely.get_coordinates(places[side]) for side in (first, second)) / 2
            places[first] = shapely.points(middle)
    return places[is_kept], values[is_kept], is_whole[is_kept]


def _pairs(places: Shapes, writing: Floats, texts: list[str]) -> tuple[Ints, Ints]:
    """Each whole number that has digits close after it on its line, and those digits."""
    wholes, decimals = (
        np.flatnonzero([bool(form.fullmatch(text)) for text in texts])
        for form in (_WHOLE, _DECIMALS)
    )
    xy, height = shapely.get_coordinates(places), np.maximum(np.hypot(*writing.T), 1e-6)
    reach = np.minimum(_ALONG * height[wholes], 15.0)[:, None]
    boxes = shapely.box(*(xy[wholes] - reach).T, *(xy[wholes] + reach).T)
    left, right = shapely.STRtree(places[decimals]).query(boxes)
    left, right = wholes[left], decimals[right]
    step, way = xy[right] - xy[left], writing[left] / height[left, None] ** 2
    along, across = (step * way).sum(axis=1), step[:, 0] * way[:, 1] - step[:, 1] * way[:, 0]
    fits = (
        (np.abs(across) < _ACROSS)
        & (along < _ALONG)
        & ((along > 0) | ((along == 0) & (right == left + 1)))
    )
    left, right, along = left[fits], right[fits], along[fits]
    # The parts of one label usually follow one another in the file too.
    order = np.lexsort((along, right != left + 1))
    used: set[int] = set()
    pairs = []
    for pair in zip(left[order].tolist(), right[order].tolist()):
        if used.isdisjoint(pair):
            used.update(pair)
            pairs.append(pair)
    first, second = np.array(sorted(pairs), dtype=int).reshape(-1, 2).T
    return first, second
