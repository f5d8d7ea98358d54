"""A value that stands where it is not read, such as in a note, is warned of."""

import pytest
import shapely
from scenes import table

from eia_plugin.reading.targets import read_targets
from eia_plugin.schema.fields.monitoring import LOG_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Records, Table


@pytest.mark.parametrize(("last", "is_warned"), [(("备注", "晴"), True), (("功能区", "4a"), False)])
def test_a_column_of_limits_is_warned_of_where_no_class_is_given(last, is_warned):
    log = Log()
    Records(
        Table("log", ["测点", "Leq", "标准限值", last[0]], [["N1", 63, 70, last[1]]], [2]),
        LOG_FIELDS,
        log,
    )
    assert any("“标准限值” is not used" in warning for warning in log.warnings) == is_warned


@pytest.mark.parametrize(
    ("given", "missed"),
    [({}, ["households", "zone"]), ({"户数": 216}, ["zone"]), ({"户数": 216, "zone": "2"}, [])],
)
def test_households_and_a_class_in_a_targets_note(given, missed):
    log, values = Log(), {"name": "锦绣花园", "description": "216户，执行2类", **given}
    read_targets(table([(shapely.box(0, 0, 50, 50), values)]), log)
    said = [text for text in log.warnings if "notes seem to give" in text]
    assert [text.split("give ")[1].split(",")[0] for text in said] == missed
