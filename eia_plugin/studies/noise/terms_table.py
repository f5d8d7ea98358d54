"""The terms table as a result."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Floats, Ints, select, stack
from ...propagation.levels import Prediction
from ...reading.receptors import Receptors
from ...schema.fields import inputs, outputs
from ...schema.result import Columns, Result, objects, side_words
from .sources import SourceGroup


def term_columns(
    found: Prediction, group: SourceGroup, receptors: Receptors, live: Ints, added: Floats | None
) -> Columns:
    """``live`` are the receptors that were predicted, and ``added`` their junction term."""
    if not found.terms:
        keys = inputs.RECEPTOR, inputs.SCENARIO, outputs.TERM_SOURCE, outputs.PERIOD, outputs.LEVEL
        return {key: np.empty(0) for key in keys}
    terms = stack(found.terms)
    order = np.lexsort((terms.period, terms.receptor, terms.scenario))
    terms = select(terms, order[terms.receptor[order] >= 0])
    steps = dict(zip(found.term_fields, terms.steps.T))
    if added is not None:
        steps[outputs.C_JUNCTION] = added[terms.receptor]
    measures: Columns = dict(zip(found.term_measures, terms.measures.T))
    if outputs.SIDE in measures:
        measures[outputs.SIDE] = side_words(measures[outputs.SIDE])
    if outputs.DIFFRACTION in measures:
        formula = np.nan_to_num(measures[outputs.DIFFRACTION], nan=-1).astype(int)
        measures[outputs.DIFFRACTION] = objects([*outputs.DIFFRACTION.choices, None])[formula]
    facts = {f: v[terms.scenario, terms.period, terms.source] for f, v in group.facts.items()}
    return {
        **{key: column[live[terms.receptor]] for key, column in receptors.identity().items()},
        inputs.SCENARIO: objects(group.scenarios)[terms.scenario],
        outputs.TERM_SOURCE: objects([*group.ids, None])[terms.source],
        outputs.PERIOD: objects(outputs.PERIOD.choices)[terms.period],
        outputs.LEVEL: np.sum(list(steps.values()), axis=0),
        **steps,
        **measures,
        **({} if group.emission.own is None else {inputs.PROJECT: terms.own}),
        **{fact: np.where(terms.source < 0, np.nan, values) for fact, values in facts.items()},
    }


def corrected(terms: Columns, receptors: Receptors, correction: Floats) -> Columns:
    """The terms with one more: the ``correction`` (period, receptor) in dB."""
    number = {name: index for index, name in enumerate(receptors.name)}
    receptor = np.array([number[name] for name in terms[inputs.RECEPTOR]], dtype=int)
    added = correction[[int(period == "night") for period in terms[outputs.PERIOD]], receptor]
    return {**terms, outputs.LEVEL: terms[outputs.LEVEL] + added, outputs.C_MEASURED: added}


def terms_table(parts: list[Columns]) -> Result:
    filled = [part for part in parts if len(part[outputs.LEVEL])] or parts
    # Roads and tracks that are heard together each lack the other's terms.
    columns = {
        key: np.concatenate([p.get(key, np.full(len(p[outputs.LEVEL]), np.nan)) for p in filled])
        for key in dict.fromkeys(key for part in filled for key in part)
    }
    return Result("terms", columns)
