"""What a result keeps of its protected targets, for the report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..reading.receptors import Receptors
from ..reading.standing import recorded_targets
from ..schema.fields import inputs
from ..schema.fields.targets import NOTE


def target_facts(receptors: Receptors) -> dict[str, Any]:
    """The facts of the targets by name, with the targets and buildings that were left out.

    A run with no targets passes on those of the earlier result that it was made on, if any.
    """
    members, facts = receptors.members, {}
    if members is None:
        return recorded_targets(receptors.records.table)
    layer, homes = members.targets, receptors.homes
    for target in np.unique(members.target[members.target >= 0]).tolist():
        own = np.flatnonzero(members.target == target)
        shares = members.households[own[np.unique(homes[own], return_index=True)[1]]]
        total, given = float(np.nansum(shares)), layer.records[target][inputs.HOUSEHOLDS]
        facts[layer.names[target]] = {
            "use": layer.uses[target],
            "night": bool(layer.night[target]),
            # A building with no free façade has no receptor, and its share is still the target's.
            "households": given if np.isnan(shares).all() else members.totals[target] or total,
            "zone": layer.records[target][inputs.ZONE],
            "note": layer.records[target][NOTE],
        }
    unassessed = [name for name in layer.names if name not in facts]
    return {
        "targets": facts,
        "unassessed": unassessed,
        "strays": [str(name) for name in members.strays],
    }
