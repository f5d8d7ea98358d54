"""A limit that a table brings is not applied, so the analyst must hear of it."""

import pytest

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
