"""Finding a machine in a catalogue by any of its names."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence

from ..schema.field import Field
from ..schema.parsing.values import folded
from ..schema.records import Record
from ..schema.text import tr


def plain_name(name: str) -> str:
    return re.sub(r"[\W_]+", "", folded(name))


def find_machine(record: Record, field: Field, catalogue: Mapping[str, Sequence[str]]) -> str:
    """The key of the machine that a field names. The catalogue gives each key's other names."""
    names: dict[str, tuple[str, str]] = {}
    for key, others in catalogue.items():
        for name in (key, *others):
            names.setdefault(plain_name(name), (key, name))
    wanted = plain_name(record.require(field))
    if wanted in names:
        return names[wanted][0]
    nearest = [name for name in names if wanted and wanted in name]
    nearest += difflib.get_close_matches(wanted, names, 4, 0.3) or list(names)
    listed = ", ".join(list(dict.fromkeys(names[name][1] for name in nearest))[:4])
    raise record.error(
        field,
        tr("It is not in the catalogue. The nearest names are: {names}.").format(names=listed),
    )
