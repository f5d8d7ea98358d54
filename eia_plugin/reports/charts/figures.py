"""Matplotlib figures that can show Chinese, made without pyplot so that any thread may draw."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from ...schema.log import InputError
from ...schema.memory import remembered
from ...schema.text import language, tr
from ..document import Figure

CHINESE_FONTS = (
    "Microsoft YaHei",
    "PingFang SC",
    "Noto Sans CJK SC",
    "Source Han Sans SC",
    "SimHei",
    "WenQuanYi Micro Hei",
)
#: Matplotlib knows a font collection only by its first face.
_FURTHER_FONTS = (
    "Noto Sans CJK JP",
    "PingFang HK",
    "Hiragino Sans GB",
    "Arial Unicode MS",
    "SimSun",
)
DAY_COLOUR, NIGHT_COLOUR, LIMIT_COLOUR = "#e08a1e", "#27508f", "#c0262c"
_INCH = 25.4


def new_figure(width: float = 160.0, height: float = 90.0) -> Any:
    """An empty matplotlib figure; sizes are in millimetres. Finish it with `png` or `finished`."""
    try:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure as Drawing
    except ImportError:
        text = tr(
            "Charts need matplotlib. With QGIS's Python, run: python -m pip install matplotlib"
        )
        raise InputError(text) from None
    figure = Drawing(figsize=(width / _INCH, height / _INCH), constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


@cache
def _families() -> list[str]:
    from matplotlib import font_manager

    installed = {font.name for font in font_manager.fontManager.ttflist}
    chinese = [name for name in (*CHINESE_FONTS, *_FURTHER_FONTS) if name in installed]
    return [*chinese[:1], "DejaVu Sans"]


def literal(text: str) -> str:
    """Not to be read as a formula. `png` sees to that, except in the labels of ticks."""
    return text.replace("$", r"\$")


def png(figure: Any, dpi: int = 200) -> bytes:
    """Every text takes a font that has Chinese, and is shown as it is written, ``$`` and all.

    Text that was given no size of its own is set in 8 points.
    """
    from matplotlib import rcParams
    from matplotlib.text import Text

    for text in figure.findobj(Text):
        text.set_fontfamily(_families())
        text.set_text(literal(text.get_text()))
        if text.get_fontsize() == rcParams["font.size"]:
            text.set_fontsize(8)
    data = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(data, format="png", dpi=dpi, metadata={"Software": None})
    return data.getvalue()


def finished(figure: Any, title: str) -> Figure:
    """The figure as a block of the report."""
    return Figure(title, png(figure), figure.get_figwidth() * _INCH)


def drawn(title: str, draw: Callable[..., Any], *values: object) -> Figure:
    """As `finished`, for a figure that follows from some plain values, and so can be remembered."""

    def work() -> dict[str, Any]:
        made = finished(draw(*values), title)
        return {"png": np.frombuffer(made.png, dtype=np.uint8), "width": np.array(made.width)}

    arrays = remembered(lambda: ("chart", language(), draw, values), work)
    return Figure(title, arrays["png"].tobytes(), float(arrays["width"]))
