"""Keeping the barriers that are yet to be built out of today's levels."""

from __future__ import annotations

from dataclasses import replace

from ...geometry.scene import Site
from ...propagation.settings import Propagation
from ...schema.fields.inputs import TODAY
from ...schema.log import Log
from ...schema.text import tr
from .sources import SourceMaker, Sources


def as_it_stands(site: Site) -> Site:
    """The site without the barriers that are yet to be built."""
    return replace(site, barriers=tuple(wall for wall in site.barriers if not wall.is_new))


def with_today_unwalled(make: SourceMaker, site: Site, settings: Propagation, log: Log) -> Sources:
    """A layer's sources, with the new barriers in every scenario but today's."""
    sources = make(site, settings, log)
    if not any(wall.is_new for wall in site.barriers):
        return sources
    log.known.new_walls = True
    unwalled = make(as_it_stands(site), settings, Log())
    today = [name for name in sources.scenarios if TODAY.search(name)]
    for name in today:
        log.note(tr("New barriers take no part in scenario {name}.").format(name=name))
    forecasts = [name for name in sources.scenarios if name not in today]
    groups = [
        group.among(names)
        for layer, names in ((sources, forecasts), (unwalled, today))
        for group in layer.groups
        if set(names) & set(group.scenarios)
    ]
    return replace(sources, groups=groups, unwalled=unwalled)
