"""What GDAL says while it reads, which otherwise goes only to a console that nobody sees."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from ...schema.log import Log
from ...schema.text import tr

#: A damaged file may give one for each feature.
_MOST_TOLD = 5


@contextmanager
def telling_of_gdal(title: str, log: Log) -> Iterator[None]:
    """Within this block, GDAL's warnings and errors in this thread are warnings about a layer."""
    said: dict[str, None] = {}

    def keep(severity: int, _number: int, message: str) -> None:
        if severity >= gdal.CE_Warning:
            said[" ".join(str(message).encode("utf-8", "replace").decode().split())[:300]] = None

    gdal.PushErrorHandler(keep)
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        for message in list(said)[:_MOST_TOLD]:
            log.warn(tr("GDAL reports: {message}").format(message=message), title)
        if len(said) > _MOST_TOLD:
            text = tr("GDAL reports {count} more problems.")
            log.warn(text.format(count=len(said) - _MOST_TOLD), title)
