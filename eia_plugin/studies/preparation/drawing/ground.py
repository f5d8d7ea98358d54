"""A drawing's contours and spot heights, with the altitude of each from its Z or its label."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import shapely

from ....geometry.arrays import Bools, Floats, Shapes, least
from ....reading.altitudes import level_altitudes, own_altitudes, surface_points, without_spikes
from ....schema.guessing.questions import Question, Sign
from ....schema.log import InputError, Log
from ....schema.text import later, tr
from .entities import Entities, sizes, where
from .spot_labels import altitude_labels, roughness

#: In metres: a shape no larger is the symbol of a spot height; a label stands this near; a label
#: and a Z agree to this; contours are drawn at multiples of this; and all together are no longer.
_SYMBOL, _LABEL_REACH, _AGREEMENT, _INTERVAL, _LONGEST = 3.0, 6.0, 0.6, 0.25, 5e7
SOURCE = Question(
    "altitudes_from",
    later("Where a CAD layer's altitudes are"),
    {"z": later("in Z, or else in labels"), "labels": later("in labels"), "none": later("nowhere")},
)


def ground_points(title: str, entities: Entities, roles: Mapping[str, str], log: Log) -> Floats:
    """The points (point, xyz) of the layers of terrain, in metres."""
    own = entities.on({name for name, role in roles.items() if role == "terrain"})
    shapes, layers = (
        column[own & ~entities.is_text] for column in (entities.shape, entities.layer)
    )
    if shapely.length(shapes).sum() > _LONGEST:
        text = tr("{layer}: its contours are over 50,000 km long in all. Check its unit.")
        raise InputError(text.format(layer=title))
    places, said, is_whole = altitude_labels(title, entities, own, log)
    z, altitude = np.nan_to_num(own_altitudes(shapes)), level_altitudes(shapes)
    small = sizes(shapes) < _SYMBOL
    shapes[small], altitude[small] = shapely.centroid(shapes[small]), z[small]
    labelled, is_torn, is_alone = _labels_of(shapes, small, places, said, is_whole)
    # A contour at 0 m has neighbours near 0 m; else its Z was never set.
    is_unset = (z == 0) & (np.abs(np.concatenate([z[z != 0], said])).min(initial=np.inf) > 2)
    is_lost = np.zeros(len(z), dtype=bool)
    for layer in dict.fromkeys(layers):
        mine = layers == layer
        signs = _signs(shapes[mine], z[mine], labelled[mine], entities.scale)
        if (is_torn & (z == 0))[mine].mean() > 0.3:
            signs = [Sign("z", tr("Many of its points have two numbers, and take the nearer."))]
        source = log.guess(SOURCE, layer, signs, "z", layer=title, shape=shapes[mine][0])
        by_label = mine & ~np.isnan(labelled) & ((z == 0) | (source == "labels"))
        altitude[by_label] = labelled[by_label]
        is_lost |= mine & ((source == "none") | (~by_label & (is_unset | (source == "labels"))))
        if source != "none":
            _warn_of_lost(title, shapes, mine & is_lost, by_label & small, log)
    if is_alone.any() and not (len(shapes) and is_alone.mean() < 0.5):
        is_alone &= _are_altitudes(title, entities.name, places[is_alone], said[is_alone], log)
    drawn = surface_points(shapes[~is_lost], altitude[~is_lost])
    xyz = np.concatenate([drawn, surface_points(places[is_alone], said[is_alone])])
    return without_spikes(title, xyz, log)


def _labels_of(
    shapes: Shapes, small: Bools, places: Shapes, said: Floats, is_whole: Bools
) -> tuple[Floats, Bools, Bools]:
    """Each shape's altitude by its label, or NaN; whether it has a rival; and which labels have no shape.

    A label is a spot's before it is a contour's, and a contour's only if it is a round number.
    One with decimals holds over a whole number, which may be the point's own number.
    """
    labelled, is_alone = np.full(len(shapes), np.nan), np.ones(len(said), dtype=bool)
    is_torn = np.zeros(len(shapes), dtype=bool)
    for kind, may_be in ((small, True), (~small, said % _INTERVAL == 0)):
        owners, free = np.flatnonzero(kind), np.flatnonzero(is_alone & may_be)
        (label, shape), apart = shapely.STRtree(shapes[owners]).query_nearest(
            places[free], _LABEL_REACH, return_distance=True, all_matches=False
        )
        label, shape = free[label], owners[shape]
        pick = least(apart + _LABEL_REACH * is_whole[label], shape)
        labelled[shape[pick]], is_alone[label] = said[label[pick]], False
        is_rival = np.abs(said[label] - labelled[shape]) > _AGREEMENT
        taken = label[pick][np.searchsorted(shape[pick], shape)]
        is_torn[shape[is_rival & (is_whole[label] == is_whole[taken])]] = True
    return labelled, is_torn, is_alone


def _signs(shapes: Shapes, z: Floats, labelled: Floats, scale: float) -> list[Sign]:
    has_z, has_label = z != 0, ~np.isnan(labelled)
    if (both := has_z & has_label).any():
        gap = float(np.median(np.abs(z - labelled)[both]))
        if gap < _AGREEMENT:
            return [Sign("z", tr("Its Z and its labels agree."), True)]
        text = tr("Its Z and its labels differ by {gap:.1f} m.").format(gap=gap)
        is_dummy = np.ptp(z[both]) < 1e-3 < np.ptp(labelled[both]) or scale != 1
        return [Sign("labels" if is_dummy else "z", text)]
    if has_z.any() and scale != 1:
        return [Sign("z", tr("Its Z was scaled as its plan was, but may be in metres."))]
    if has_z.any() or not has_label.any():
        return [Sign("z", tr("It has no labels that could say otherwise."), True)]
    places = shapely.centroid(shapes[has_label])
    return _signs_of_numbers(places, labelled[has_label], "z", not shapely.length(shapes).any())


def _signs_of_numbers(
    places: Shapes, said: Floats, reading: str, are_spots: bool = True
) -> list[Sign]:
    """Surveyors number their points too."""
    signs = [Sign(reading, tr("Numbers are written on a layer of terrain."))]
    if are_spots and len(said) > 5 and (np.diff(np.sort(said)) == 1).mean() > 0.8:
        return [*signs, Sign("none", tr("They count up by ones, as the numbers of points do."))]
    if roughness(places, said) > 1:
        return [*signs, Sign("none", tr("They would make cliffs everywhere."))]
    return [*signs, Sign(reading, tr("They make believable slopes."))]


def _are_altitudes(title: str, name: str, places: Shapes, said: Floats, log: Log) -> bool:
    """Of numbers that stand by no spot and no contour."""
    signs, among = _signs_of_numbers(places, said, "labels"), ["labels", "none"]
    return log.guess(SOURCE, f"{name} *", signs, "labels", among=among, layer=title) == "labels"


def _warn_of_lost(title: str, shapes: Shapes, is_lost: Bools, is_labelled: Bools, log: Log) -> None:
    """A symbol may be several shapes, of which one has taken the label."""
    lost = shapes[is_lost]
    known = shapely.STRtree(shapes[is_labelled]).query_nearest(lost, _SYMBOL / 2)[0]
    known = known[shapely.get_dimensions(lost[known]) == 0]
    for missing in np.delete(lost, known):
        text = tr("contours and spot heights with no Z and no label are not used.")
        log.warn(text, title, where(missing))
