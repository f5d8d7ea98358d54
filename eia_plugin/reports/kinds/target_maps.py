"""The overview of the targets, and each one's sheets with contour lines."""

from __future__ import annotations

from dataclasses import replace

from ...schema.fields import inputs
from ...schema.fields import maps as fields
from ...schema.fields.targets import TARGET
from ...schema.text import tr
from .. import cells
from ..charts.figures import drawn
from ..charts.section import section_chart
from ..document import Heading, Paragraph
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Parts, SheetRequest
from ..targets import groups
from ..targets.atlas import Atlas


def atlas_of(context: Context) -> Atlas | None:
    """None where no result has targets on the ground."""
    if not any(any(layer.texts(TARGET)) for layer in context.layers):
        return None
    return context.layers[0].remembered("atlas", lambda: Atlas(context)) or None


def overview(context: Context) -> Parts:
    if atlas := atlas_of(context):
        yield SheetRequest(atlas.overview_title, atlas)


def sheets(context: Context) -> Parts:
    atlas = atlas_of(context)
    if not atlas or not atlas.sheets:
        return
    layer = context.of_kind("contour_lines")[0]
    charts = [
        c for c in layer.attached.get("charts", []) if c["scenario"] == groups.last_forecast(layer)
    ]
    for name, own in gather(sheet.values["target"] for sheet in atlas.sheets).items():
        yield Heading(name, 2)
        for number in own.tolist():
            yield SheetRequest(atlas.sheets[number].values["title"], atlas, number)
        for chart in (chart for chart in charts if chart["section"] == name):
            title = tr("{name}: vertical contours").format(name=name)
            yield drawn(groups.in_scenario(title, chart["scenario"]), section_chart, [chart])
    text = tr(
        "The lines are the project's contribution {height:g} m above the ground, in steps of "
        "5 dB(A). The edge of class 4a is drawn at its full width; behind a frontage of three "
        "storeys or more, the zone ends at that frontage."
    )
    if any(noise.attached.get("no_project") for noise in context.of_kind("noise")):
        text = tr(
            "The lines are the level of the existing roads and tracks {height:g} m above the "
            "ground, in steps of 5 dB(A)."
        )
    yield Paragraph(text.format(height=cells.highest(layer.numbers(inputs.HEIGHT))))


def _lines(layer: ResultLayer, context: Context) -> Parts:
    """With no targets, the whole of them."""
    atlas, scenario = atlas_of(context), groups.last_forecast(layer)
    if (atlas and atlas.sheets) or context.beside(layer, "contours"):
        return
    for period, title in (
        ("day", tr("Noise contours by day")),
        ("night", tr("Noise contours by night")),
    ):
        view = (cells.word(period) or "", {"period": period, fields.WITH_MEASURES.name: "0"})
        legend = replace(fields.BY_LINE, views=[view])
        yield MapRequest(
            groups.in_scenario(title, scenario), layer, scenario, legend, tr("Contribution")
        )


KINDS = (
    Kind("contour_lines", "scenario period level measures", {Chapter.NOISE: _lines}, order=61),
    Kind("targets", "name use households buildings"),
)
