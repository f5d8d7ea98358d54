"""Reports in another language than the interface's. The catalogue is read by Qt, so they need QGIS."""

import threading

import qgis.core  # noqa: F401

from eia_plugin.reports.messages import restated
from eia_plugin.schema.text import speaking, tr
from scripts import translations


def test_a_language_is_spoken_in_its_own_thread_alone():
    heard = []
    with speaking("zh"):
        other = threading.Thread(target=lambda: heard.append(tr("Day")))
        other.start()
        other.join()
        heard += [tr("Day"), tr("Cost (10⁴ yuan)"), tr("not in the catalogue")]
    assert [*heard, tr("Day")] == ["Day", "昼间", "投资 (万元)", "not in the catalogue", "Day"]


def test_the_compiled_catalogue_is_the_written_one():
    with speaking("zh"):
        assert [
            s for s, text in translations.read_catalogue().items() if tr(s) != (text or s)
        ] == []


def test_all_that_a_report_says_is_translated():
    known = translations.read_catalogue()
    assert {
        s for s in translations.marked_strings(translations.PLUGIN / "reports") if not known.get(s)
    } == set()


def test_what_a_run_logged_is_restated_in_the_reports_language():
    english = "BUILDINGS “a”: invalid polygons were repaired. [2 in all: 4, 7]"
    chinese = "BUILDINGS “a”: 无效多边形已修复。 [共 2 个：4, 7]"
    with speaking("zh"):
        assert restated(english) == chinese
        assert restated("Something {else}.") == "Something {else}."
    assert restated(chinese) == english
