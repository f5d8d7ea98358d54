"""The tools' parameters as an assessment's file gives them: data, and never code or an address."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsExpression

from ...assessment.values import Catalogue, InputFile, NotOfferedError, Slot
from ...gis.inputs.contents import reaches_a_network
from ...schema.log import InputError
from ...schema.text import tr
from .. import all_tools
from ..common import parameters as kinds
from ..common.guessing import AnswerTables

#: The functions that an expression may call. They only work out a value from the feature's own.
_FUNCTIONS = {
    *("abs", "min", "max", "clamp", "round", "floor", "ceil", "sqrt", "exp", "ln", "log10", "log"),
    *("if", "coalesce", "nullif", "try", "scale_linear", "to_int", "to_real", "to_string"),
    *("lower", "upper", "trim", "left", "right", "substr", "strpos", "replace", "concat", "length"),
    *("regexp_match", "regexp_substr", "regexp_replace", "$length", "$id"),
}
_FILES = (AnswerTables, kinds.Layer, kinds.Grid, kinds.Drawing)


def catalogue(folder: Path) -> Catalogue:
    """Paths are taken from ``folder``, the one that holds the assessment's file."""
    return {
        tool.ID: {
            p.name: _slot(p, folder)
            for p in tool.PARAMETERS
            if not isinstance(p, kinds.Destination) and p not in tool.DONE_EARLIER
        }
        for tool in all_tools()
    }


def _slot(parameter: kinds.Parameter, folder: Path) -> Slot:
    if isinstance(parameter, _FILES):
        several = isinstance(parameter, (kinds.Layers, AnswerTables)) or getattr(
            parameter, "several", False
        )
        return Slot(partial(_files, folder, several), takes_several=several)
    readers: dict[type, Callable[[Any, Any], Any]] = {
        kinds.Number: _number,
        kinds.Numbers: _numbers,
        kinds.Choice: _word,
        kinds.Switch: _switch,
        kinds.Formula: _expression,
        kinds.Crs: _crs,
        kinds.Rectangle: _rectangle,
    }
    read = next((own for kind, own in readers.items() if isinstance(parameter, kind)), _text)
    default = getattr(parameter, "default", None)
    if isinstance(parameter, kinds.Choice):
        default = default or next(iter(parameter.options))
    return Slot(partial(read, parameter), default)


def _refusal(value: Any, accepted: str) -> str:
    return tr("“{value}” is given. It takes: {accepted}.").format(value=value, accepted=accepted)


def _files(folder: Path, several: bool, value: Any) -> list[InputFile]:
    """``false`` gives none, where the file's values or the drawing would give one."""
    names = [] if value in (False, "") else value if isinstance(value, list) else [value]
    if not all(isinstance(name, str) for name in names) or (len(names) > 1 and not several):
        raise InputError(_refusal(value, tr("a list of files") if several else tr("one file")))
    files = [_file(folder, name) for name in names]
    if lost := [str(file.path) for file in files if not file.path.is_file()]:
        text = tr("{path} is not there. Paths are taken from the folder of the assessment's file.")
        raise InputError(text.format(path=", ".join(lost)))
    for file in (file for file in files if reaches_a_network(file.path)):
        raise InputError(
            tr("{path} takes its data from a network. Give a copy.").format(path=file.path)
        )
    return files


def _file(folder: Path, name: str) -> InputFile:
    path, _, layer = name.partition("|layername=")
    if re.match(r"/vsi|[A-Za-z]\w+:", path) or "|" in path + layer or "\0" in path:
        raise InputError(_refusal(name, tr("a file on a disk, or file|layername=name")))
    return InputFile(folder / path.replace("\\", "/"), layer or None)


def _number(parameter: kinds.Number, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        number = float("nan")
    if not parameter.least <= number <= parameter.most or (parameter.whole and number % 1):
        raise InputError(_refusal(value, parameter.accepts()))
    return int(number) if number % 1 == 0 else number


def _numbers(parameter: kinds.Numbers, value: Any) -> str:
    words = value if isinstance(value, list) else re.split(r"[\s,;，、]+", str(value).strip())
    each = kinds.Number(parameter.name, "", least=parameter.least, most=parameter.most)
    return ", ".join(str(_number(each, word)) for word in words)


def _word(parameter: kinds.Choice, value: Any) -> str:
    """A word or its label. A place in the list would be misread: 4 is no zone class."""
    spelt = re.sub("类区?$", "", str(value)) if parameter.name == "ZONE" else value
    word = kinds.chosen_word(parameter.options, spelt)
    if word is None or (str(spelt).isdigit() and word != str(spelt)):
        raise NotOfferedError(_refusal(value, parameter.accepts()))
    return word


def _switch(_parameter: kinds.Switch, value: Any) -> bool:
    words = {"true": True, "1": True, "false": False, "0": False}
    if str(value).lower() not in words:
        raise InputError(_refusal(value, "true, false"))
    return words[str(value).lower()]


def _text(_parameter: kinds.Parameter, value: Any) -> str:
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def _expression(parameter: kinds.Formula, value: Any) -> str:
    """QGIS's other functions can read the machine, open files and run what other plugins add."""
    if isinstance(value, list):
        raise InputError(_refusal(value, parameter.accepts()))
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    # A list of values by form is no expression as a whole, but each of its entries may be.
    for piece in {text, *re.split("[;:；：]", text)}:
        expression = QgsExpression(piece)
        called = set() if expression.hasParserError() else expression.referencedFunctions()
        if others := sorted(called - _FUNCTIONS):
            said = tr(
                "it calls {names}. An assessment holds data, and takes only arithmetic, text and conditions."
            )
            raise InputError(said.format(names=", ".join(others)))
    return text


def _crs(parameter: kinds.Crs, value: Any) -> str:
    text = f"EPSG:{value}" if str(value).isdigit() else str(value)
    if "://" in text or not QgsCoordinateReferenceSystem(text).isValid():
        raise InputError(_refusal(value, parameter.accepts()))
    return text


def _rectangle(parameter: kinds.Rectangle, value: Any) -> str:
    text = _text(parameter, value)
    if not re.fullmatch(r"(\s*-?[\d.]+\s*,){3}\s*-?[\d.]+\s*(\[\w+:\d+\])?", text):
        raise InputError(_refusal(value, parameter.accepts()))
    return text
