"""Rows of measurements, by the site at which they were taken."""

from __future__ import annotations

from typing import Any

from ..schema.fields.monitoring import SITE
from ..schema.log import InputError
from ..schema.records import Record, Records
from ..schema.text import tr

#: The name of the one site of a table that names none.
ONLY_SITE = 1


def by_site(records: Records) -> dict[Any, list[Record]]:
    """An empty site continues the row above, as the merged cells of a sheet do."""
    if not len(records):
        raise InputError(tr("{layer} has no rows.").format(layer=records.table.title))
    if not records.has(SITE):
        records[0].note_default(SITE, ONLY_SITE)
        return {ONLY_SITE: list(records)}
    sites: dict[Any, list[Record]] = {}
    site = records[0].require(SITE)
    for record in records:
        if SITE not in record:
            record.warn(tr("rows with no site were given that of the row above."))
        site = record.values.get(SITE, site)
        sites.setdefault(site, []).append(record)
    return sites
