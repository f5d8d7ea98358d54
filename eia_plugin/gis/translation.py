"""Loading the plugin's translations."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..schema import text
from .about import FOLDER

#: All strings share one context in the catalogue.
CONTEXT = "eia"
_CATALOGUES = {"zh": FOLDER / "i18n" / "eia_zh_CN.qm"}


class _Catalogue:
    """Not installed in the application, since a report may need it under any locale."""

    def __init__(self, path: str) -> None:
        self._translator = QTranslator()
        self._translator.load(path)

    def __call__(self, source: str) -> str:
        # PyQt passes only ASCII keys on, so the catalogue's keys have their other letters escaped.
        return str(self._translator.translate(CONTEXT, key_of(source)) or "")


def key_of(source: str) -> str:
    return source.encode("ascii", "backslashreplace").decode()


def load_translations() -> None:
    """From now on, `tr` follows QGIS's locale."""
    locale = (QgsApplication.locale() or "")[:2].lower()
    text.install(
        {language: _Catalogue(str(path)) for language, path in _CATALOGUES.items()},
        locale if locale in _CATALOGUES else text.ENGLISH,
    )
