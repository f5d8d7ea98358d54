"""The kinds of parameter. One declaration makes the dialog's entry, the check and the manual."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProperty,
)

from ...gis.inputs.file_kinds import is_table_file, named_sheet
from ...reading import datums
from ...schema.field import Field
from ...schema.fields.inputs import ALTITUDE
from ...schema.fields.targets import TARGET_FIELDS, USE_SIGNS
from ...schema.parsing.values import choice_key, choice_names, folded
from ...schema.text import tr

SOURCE_TYPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "table": QgsProcessing.SourceType.TypeVector,
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "raster": QgsProcessing.SourceType.TypeMapLayer,
}


@dataclass(frozen=True, eq=False)
class Parameter:
    name: str
    label: str
    help: str = ""
    advanced: bool = False

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = self._definition(tr(self.label))
        definition.setHelp(tr(self.help) if self.help else "")
        if self in _ADDED:
            definition.setFlags(
                definition.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional
            )
        if self.advanced:
            definition.setFlags(
                definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced
            )
        return definition

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def accepts(self) -> str:
        """What a valid value is, for help and for errors."""
        return ""


_ADDED: set[Parameter] = set()
_Declared = TypeVar("_Declared", bound=Parameter)


def added(parameter: _Declared) -> _Declared:
    """A copy, for a tool that was released without it.

    It is optional, since QGIS takes a stored model for invalid if it lacks a value, even one with a default.
    """
    _ADDED.add(copy := replace(parameter))
    return copy


def members(value: Any) -> list[Any]:
    """The layers that a value lists: several arguments, or files separated by semicolons."""
    if isinstance(value, (list, tuple)):
        return [member for member in value if member not in (None, "")]
    parts = value.split(";") if isinstance(value, str) else []
    return parts if len(parts) > 1 and all(map(is_file, parts)) else [value]


def is_own_file(value: Any) -> bool:
    """A sheet or a drawing, which the plugin reads itself, even where QGIS cannot."""
    return is_file(value) and (
        value.lower().endswith((".dxf", ".dwg")) or is_table_file(Path(value))
    )


def is_file(value: Any) -> bool:
    """Whether a value names a file that is there. QGIS calls one that it cannot open “not found”."""
    return isinstance(value, str) and os.path.isfile(value)  # noqa: PTH113 - a long URI is no error


def _is_layer(value: Any, context: QgsProcessingContext) -> bool:
    any_layer = QgsProcessingParameterFeatureSource("", "")
    is_there = is_file(value) or named_sheet(value)
    return bool(is_there or any_layer.checkValueIsAcceptable(value, context))


class _Source(QgsProcessingParameterFeatureSource):
    several = False

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext = None) -> bool:
        if self.several and members(value) != [value]:
            return all(_is_layer(member, context) for member in members(value))
        is_there = is_file(value) or named_sheet(value)
        return bool(is_there or super().checkValueIsAcceptable(value, context))


class _Sources(QgsProcessingParameterMultipleLayers):
    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext = None) -> bool:
        if not value:
            return bool(self.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)
        are_layers = all(_is_layer(member, context) for member in members(value))
        return are_layers or bool(super().checkValueIsAcceptable(value, context))


class _Terrain(QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext = None) -> bool:
        if is_file(value):
            return True
        return super().checkValueIsAcceptable(value, context) or _is_layer(value, context)


@dataclass(frozen=True, eq=False)
class Layer(Parameter):
    #: Keys of `SOURCE_TYPES`, separated by spaces.
    geometry: str = "table"
    fields: Sequence[Field] = ()
    required: bool = False
    #: It may also hold any field of the tool's sources.
    overrides: bool = False
    #: It may list several tables; and each sheet of a workbook may be a table of its own.
    several: bool = False
    by_sheet: bool = False
    #: It may be a stake table, whose rows have X and Y.
    stakes: bool = False

    @property
    def takes_places(self) -> bool:
        return self.stakes or "point" in self.geometry

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        types = [SOURCE_TYPES[kind] for kind in self.geometry.split()]
        # A table with X and Y will do for points.
        types += [SOURCE_TYPES["table"]] * (
            self.geometry == "point" or (self.stakes and self.geometry != "table")
        )
        definition = _Source(self.name, label, types, optional=not self.required)
        definition.several = self.several
        return definition

    def accepts(self) -> str:
        words = {
            "point": tr("points"),
            "line": tr("lines"),
            "polygon": tr("polygons"),
            "table": tr("a table"),
            "raster": tr("a raster"),
        }
        return tr(" or ").join(words[kind] for kind in self.geometry.split())


@dataclass(frozen=True, eq=False)
class Tables(Layer):
    """As a `Layer` that takes ``several``, with a list in the dialog."""

    several: bool = True

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return _Sources(self.name, label, SOURCE_TYPES["table"], optional=True)


@dataclass(frozen=True, eq=False)
class Layers(Layer):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        kind = SOURCE_TYPES[self.geometry.split()[-1]]
        return _Sources(self.name, label, kind, optional=not self.required)


@dataclass(frozen=True, eq=False)
class Number(Parameter):
    #: None makes it optional.
    default: float | None = None
    least: float = 0.0
    most: float = 1e6
    whole: bool = False
    #: How many the dialog lets the user type.
    decimals: int = 2

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        kinds = QgsProcessingParameterNumber.Type
        kind = kinds.Integer if self.whole else kinds.Double
        optional = self.default is None
        definition = QgsProcessingParameterNumber(
            self.name, label, kind, self.default, optional, self.least, self.most
        )
        definition.setMetadata({"widget_wrapper": {"decimals": self.decimals}})
        return definition

    def accepts(self) -> str:
        return tr("{least:g} to {most:g}").format(least=self.least, most=self.most)


@dataclass(frozen=True, eq=False)
class Numbers(Parameter):
    default: Sequence[float] = ()
    least: float = 0.0
    most: float = 1e6

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(
            self.name, label, ", ".join(f"{n:g}" for n in self.default)
        )

    def accepts(self) -> str:
        return tr("numbers from {least:g} to {most:g}, separated by commas").format(
            least=self.least, most=self.most
        )


def chosen_word(words: Collection[str], value: object) -> str | None:
    """The word that a value names: as itself, by its index, or by its label in ``words``' mapping."""
    text = folded(str(value))
    by_index = {str(index): word for index, word in enumerate(words)}
    labels = words if isinstance(words, Mapping) else {}
    labelled = (w for w, label in labels.items() if choice_key(text) in choice_names(w, "", label))
    return next((w for w in words if w.lower() == text), by_index.get(text) or next(labelled, None))


class _Words(QgsProcessingParameterEnum):
    """A list that takes its words as well as their indices."""

    words: Collection[str] = ()

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext = None) -> bool:
        if value is None or isinstance(value, QgsProperty):
            return bool(super().checkValueIsAcceptable(value, context))
        return chosen_word(self.words, value) is not None

    def valueAsPythonString(self, value: Any, context: QgsProcessingContext) -> str:
        word = chosen_word(self.words, value)
        return str(super().valueAsPythonString(value, context)) if word is None else repr(word)


@dataclass(frozen=True, eq=False)
class Choice(Parameter):
    #: Each word and its label. Models store indices, so a new word goes last.
    options: Mapping[str, str] = field(default_factory=dict)
    #: The first word, if empty.
    default: str = ""

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        words = list(self.options)
        labels = [f"{word}: {tr(text)}" for word, text in self.options.items()]
        definition = _Words(
            self.name, label, labels, defaultValue=words.index(self.default or words[0])
        )
        definition.words = self.options
        return definition

    def accepts(self) -> str:
        return ", ".join(self.options)


@dataclass(frozen=True, eq=False)
class Switch(Parameter):
    default: bool = False

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, label, self.default)


@dataclass(frozen=True, eq=False)
class Text(Parameter):
    default: str = ""

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, label, self.default or None, optional=True)


@dataclass(frozen=True, eq=False)
class Formula(Parameter):
    """An expression over the layer ``INPUT`` that gives one standard field."""

    gives: Field = Field("", "")  # noqa: RUF009

    @classmethod
    def of(cls, gives: Field, advanced: bool) -> Formula:
        return cls(gives.name.upper(), gives.label, gives.remark, advanced, gives)

    def definition(self) -> QgsProcessingParameterDefinition:
        definition = super().definition()
        words = "; ".join(f"{word}: {tr(text)}" for word, text in self.gives.captions.items())
        definition.setHelp(tr(". ").join(filter(None, [words, definition.help()])))
        return definition

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExpression(
            self.name, self.gives.alias, None, "INPUT", optional=True
        )

    def accepts(self) -> str:
        return tr("an expression")


@dataclass(frozen=True, eq=False)
class Destination(Parameter):
    @property
    def optional(self) -> bool:
        """The main result is always written, if only to a temporary place."""
        return self.name != "OUTPUT"

    @property
    def _default(self) -> Any:
        return None if self.optional else QgsProcessing.TEMPORARY_OUTPUT


@dataclass(frozen=True, eq=False)
class Output(Destination):
    geometry: str = "table"
    fields: Sequence[Field] = ()
    by_default: bool = True
    #: What each flag on its rows means.
    flags: Mapping[str, str] = field(default_factory=dict)

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        kind = SOURCE_TYPES[self.geometry]
        return QgsProcessingParameterFeatureSink(
            self.name, label, kind, self._default, self.optional, self.by_default
        )


@dataclass(frozen=True, eq=False)
class OutputFile(Destination):
    #: Such as ``png``.
    suffix: str = ""
    by_default: bool = True

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        kinds = f"{self.suffix.upper()} (*.{self.suffix})"
        return QgsProcessingParameterFileDestination(
            self.name, label, kinds, self._default, self.optional, self.by_default
        )


@dataclass(frozen=True, eq=False)
class OutputFolder(Destination):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFolderDestination(
            self.name, label, self._default, self.optional, not self.optional
        )


@dataclass(frozen=True, eq=False)
class OutputRaster(Destination):
    by_default: bool = True

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(
            self.name, label, self._default, self.optional, self.by_default
        )


@dataclass(frozen=True, eq=False)
class Grid(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return _Terrain(self.name, label, optional=True)

    def accepts(self) -> str:
        return tr("a raster")


@dataclass(frozen=True, eq=False)
class Rectangle(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, label, optional=True)

    def accepts(self) -> str:
        return "xmin,xmax,ymin,ymax [CRS]"


@dataclass(frozen=True, eq=False)
class Crs(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, label, "EPSG:4490", optional=True)

    def accepts(self) -> str:
        return "EPSG:…"


@dataclass(frozen=True, eq=False)
class Assigned(Crs):
    """The CRS of the inputs that name none."""

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, label, optional=True)


@dataclass(frozen=True, eq=False)
class Drawing(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, label, fileFilter="DXF (*.dxf *.DXF);;* (*.*)")

    def accepts(self) -> str:
        return tr("a DXF file")


@dataclass(frozen=True, eq=False)
class AssessmentFile(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, label, fileFilter="EIA (*.eia);;* (*.*)")

    def accepts(self) -> str:
        return tr("a .eia file")


@dataclass(frozen=True, eq=False)
class Folder(Parameter):
    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        behaviour = QgsProcessingParameterFile.Behavior.Folder
        return QgsProcessingParameterFile(self.name, label, behaviour)

    def accepts(self) -> str:
        return tr("a folder")


#: Goes with every layer of buildings.
TARGETS = Layer(
    "TARGETS",
    "Protected targets",
    "Outlines of the villages, estates and schools. Only the buildings in them are assessed.",
    geometry="polygon line",
    fields=(*TARGET_FIELDS, *USE_SIGNS),
)
#: Goes with every layer of buildings too.
DATUM = added(
    Choice(
        "DATUM",
        "Datum of the buildings",
        "Footprints from a Chinese web map lie some hundred metres astray, and are converted.",
        advanced=True,
        options=datums.DATUM.readings,
    )
)
#: Goes with every `Grid`, whose list in the dialog offers only rasters.
CONTOURS = Layer(
    "CONTOURS",
    "Contour lines or spot heights",
    "In place of the elevation grid.",
    advanced=True,
    geometry="line point",
    fields=[ALTITUDE],
)
