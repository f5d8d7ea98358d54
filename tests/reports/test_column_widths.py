"""A number in a printed table has room on one line, even in a wide substitute for Times."""

import pytest

from eia_plugin.reports.document import Column, Table
from eia_plugin.reports.formats.grid import LANDSCAPE, lay_out

#: "56.1" in DejaVu Serif, in ems; a point and a cell's two margins, in millimetres.
EMS, POINT, MARGINS = 3 * 0.636 + 0.318, 25.4 / 72, 2 * 28 * 25.4 / 1440


@pytest.mark.parametrize(("texts", "numbers"), [(5, 11), (12, 20)])
def test_a_level_fits_its_column(texts, numbers):
    columns = [Column("说明", prose=True)] * texts + [Column("昼间")] * numbers
    row = ["声屏障" * 20] * texts + [56.1] * numbers
    size, widths = lay_out(Table("", columns, [row])).fitted(LANDSCAPE)
    assert widths[-1] > EMS * size * POINT + MARGINS + 0.1
    assert sum(widths) == pytest.approx(LANDSCAPE)
