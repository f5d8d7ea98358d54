"""A run's warnings and notes are stored as templates with values, for a report in any language."""

import json

import pytest
from harness import layer, line, receptors, run
from qgis.core import QgsVectorLayer
from report_reading import Report

from eia_plugin.gis.outputs.provenance import provenance_of, store_provenance
from eia_plugin.schema.known.messages import Message
from eia_plugin.schema.text import speaking, tr, transcribed

RANGE = "{field} is outside its emission formula's range of {least:g} to {most:g} km/h."


def too_fast(path, language):
    fast = layer((line((-500, 0), (500, 0)), {"id": 7, "qs_day": 900, "vs_day": 150}), name="r{0}")
    with speaking(language):
        run("roadnoise", ROADS=fast, RECEPTORS=receptors((0, 40, 1.2)), OUTPUT=path)
    return QgsVectorLayer(str(path))


def remarks(folder, result, language):
    report = Report(folder, [result], LANGUAGE=language)
    (sheet,) = [s for s in report.book.worksheets[1:] if s["B2"].value in ("Content", "内容")]
    return [text for _, text in sheet.values if text]


def test_the_record_has_the_template_whatever_language_was_spoken(tmp_path):
    record = provenance_of(too_fast(tmp_path / "noise.gpkg", "zh"))
    texts = [warning["values"]["text"] for warning in record["messages"]["warnings"]]
    assert {"template": RANGE, "values": {"field": "vs_day", "least": "63", "most": "140"}} in texts
    assert len(record["warnings"]) == len(texts)
    assert all(
        isinstance(warning, str) and "outside" not in warning for warning in record["warnings"]
    )


@pytest.mark.parametrize("spoken", ["en", "zh"])
@pytest.mark.parametrize("is_old", [False, True])
def test_a_report_says_a_warning_in_its_own_language(tmp_path, spoken, is_old):
    result = too_fast(tmp_path / "noise.gpkg", spoken)
    # Only the one form is left for the report to read.
    gone = ("messages",) if is_old else ("notes", "warnings")
    store_provenance(result, {k: v for k, v in provenance_of(result).items() if k not in gone})
    english = "vs_day is outside its emission formula's range of 63 to 140 km/h. [1 in all: 7]"
    assert f"ROADS “r{{0}}”: {english}" in remarks(tmp_path, result, "en")
    (chinese,) = [text for text in remarks(tmp_path, result, "zh") if "140" in text]
    assert "outside" not in chinese
    assert chinese.endswith("[共 1 个：7]")


def test_a_value_that_is_a_message_is_translated_and_a_users_text_is_not():
    with transcribed():
        text = tr("{layer}: where {field} is not given, it is {value}.")
        said = text.format(layer="Night {x}", field="night", value=tr("yes"))
        record = json.dumps(Message.of(said).as_record())
        assert str(Message.of("Day")) == "Day"
    assert type(said) is str
    with speaking("zh"):
        chinese = str(Message.from_record(json.loads(record)))
    assert chinese.startswith("Night {x}")
    assert "是" in chinese
    assert "yes" not in chinese
