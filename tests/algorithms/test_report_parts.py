"""The report of an assessment's steps: their parts, their sum, the corridor and what changed."""

import json

import harness
import pytest
from harness import layer, receptors, road, run
from qgis.core import QgsExpressionContextScope, QgsVectorLayer
from report_reading import Report

from eia_plugin.gis.outputs.provenance import provenance_of

#: docs/roads.md works out 66.98 dB by day for the harness's road at 40 m. Two are 69.99 dB.
BY_DAY = "2=68/90"


def step(path, tool, part=None, widened=None, **values):
    """Run a tool as an assessment does."""
    plain_context = harness.new_context

    def told(feedback):
        context, scope = plain_context(feedback), QgsExpressionContextScope()
        scope.setVariable("eia_part", part)
        scope.setVariable("eia_widened", widened and json.dumps(widened))
        context.expressionContext().appendScope(scope)
        return context

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(harness, "new_context", told)
        run(tool, OUTPUT=path, **values)
    return path


def road_part(path, part, limits=BY_DAY, **values):
    school = receptors((0, 40, 1.2), name="School", zone="2")
    return step(path, "roadnoise", part, ROADS=road(), RECEPTORS=school, LIMITS=limits, **values)


def two_parts(folder, limits=BY_DAY):
    parts = [road_part(folder / f"file{n}.gpkg", p, limits) for n, p in enumerate(["Main", "{R}"])]
    return [*parts, step(folder / "file2.gpkg", "combine", LAYERS=[str(p) for p in parts])]


def all_text(report):
    cells = (cell for sheet in report.book for row in sheet.values for cell in row)
    return "\n".join(str(cell) for cell in cells if cell)


def test_parts_that_comply_alone_give_no_verdict_where_their_sum_exceeds(tmp_path):
    layers = two_parts(tmp_path)
    record = provenance_of(QgsVectorLayer(str(layers[-1])))
    assert (record["format"], record["sources"]) == (1, ["road"])
    assert [member["part"] for member in record["summed"]] == ["Main", "{R}"]
    report = Report(tmp_path, layers)
    lines = report.prose.split("\n")
    assert "file" not in all_text(report).replace("profile", "")
    assert "Combined noise (Main + {R})" in report.prose
    assert "energy sum of Road noise (Main), Road noise ({R})." in report.prose
    assert "Made by eia:roadnoise" in report.prose
    complying = [line for line in lines if "comply" in line]
    assert len(complying) == 4
    assert all(line.startswith(("Main alone: ", "{R} alone: ")) for line in complying)
    assert sum("exceeds a limit at School" in line for line in lines) == 2
    assert any(line.startswith("1 of the 1 targets exceed") and "2.0 dB" in line for line in lines)


def test_parts_need_no_caution_where_their_sum_complies(tmp_path):
    report = Report(tmp_path, two_parts(tmp_path, "2=71/90"))
    assert "alone" not in all_text(report)
    assert report.prose.count("All 1 targets comply.") == 3


@pytest.mark.parametrize("reached", [True, False])
def test_the_scope_says_how_far_and_where_the_corridor_was_widened(tmp_path, reached):
    widened = {"from": 200, "to": 430, "sections": ["K1+000～K2+000"], "reached": reached}
    result = road_part(tmp_path / "noise.gpkg", "Main", widened=widened, CORRIDOR=430)
    (row,) = Report(tmp_path, [result]).table("Grade and scope")
    assert row["Subject"] == "Road noise (Main)"
    assert row["Widening"].startswith("Widened from 200 m to 430 m. On K1+000～K2+000 ")
    assert ("not met even" in row["Widening"]) != reached


def test_what_changed_is_in_the_workbook_alone(tmp_path):
    result = road_part(tmp_path / "noise.gpkg", None)
    changes = layer({"target": "Village", "what": "households", "before": "12", "after": "3"})
    report = Report(tmp_path, [result, changes], ("xlsx", "html", "docx"), MAPS=False)
    assert "What changed since the last run" in report.book.sheetnames
    (row,) = report.table("What changed")
    assert list(row.values()) == ["Village", "Households over the limit", "12", "3"]
    assert "record" not in report.outcome.warnings + report.prose
    printed = [*report.page.texts, report.document.element.xml]
    assert not any("Village" in text or "What changed" in text for text in printed)

    changes.dataProvider().truncate()
    (sheet,) = Report(tmp_path, [result, changes]).sheets("What changed")
    assert sheet["A3"].value == "Nothing changed."
