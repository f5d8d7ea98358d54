"""What the names of lines say of them."""

import pytest

from eia_plugin.reading.line_names import LineName, line_name
from eia_plugin.reading.row_matching import Features
from eia_plugin.schema.fields import inputs
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Record


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("DL-主线设计中线", ("main", "", "", "")),
        ("主线高架", ("main", "", "", "")),
        ("地面辅路（北侧）", ("side_road", "", "north", "")),
        ("左辅道", ("side_road", "", "left", "")),
        ("西环路高架辅路", ("side_road", "", "", "西环路")),
        ("DL-A匝道中线", ("ramp", "a", "", "")),
        ("匝道Ｂ", ("ramp", "b", "", "")),
        ("2号匝道桥", ("ramp", "2", "", "")),
        ("Ramp NE", ("ramp", "ne", "", "")),
        ("主线上跨A匝道桥", ("main", "", "", "")),
        ("城南连接线", ("link", "", "", "城南")),
        ("主线及辅路", ("", "", "", "主线及辅路")),
        ("道路中线", ("", "", "", "")),
    ],
)
def test_a_name_is_read_in_its_parts(text, parts):
    assert line_name(text) == LineName(*parts)


def test_lines_are_found_by_what_they_are():
    lines = [
        {inputs.NAME: "道路中线"},
        {inputs.NAME: "DL-辅路中线"},
        {inputs.NAME: "匝道中线", inputs.PREFIX: "AK"},
        {inputs.NAME: "匝道中线", inputs.PREFIX: "BK"},
        {inputs.NAME: "X012", inputs.PROJECT: False},
    ]
    features = Features([Record("", n, n, n, v, None, Log()) for n, v in enumerate(lines)], False)
    assert features.named("主线") == [0]
    names = "主线高架", "地面辅路", "B匝道", "匝道", "C匝道", "X012县道", "X0123", "人民路"
    assert [features.resembling(name) for name in names] == [[0], [1], [3], [2, 3], [], [4], [], []]
