"""The rules of GB 3096 for measured levels: floors, Lmax, length, indoors and older railways."""

import pytest
import shapely
from pytest import approx

from eia_plugin.schema.fields.monitoring import LOG_FIELDS
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.positions import position_in
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.schema.table import Table
from eia_plugin.studies.monitoring.survey import Survey, assess_survey


def points(*features):
    """Each is a dictionary of attributes; all stand at one place."""
    names = list(dict.fromkeys(name for feature in features for name in feature))
    rows = [[feature.get(name) for name in names] for feature in features]
    return Table("points", names, rows, range(len(rows)), [shapely.Point(0, 0)] * len(rows))


def survey(text, output="days", **given):
    """The rows of an output, and the warnings. Lines of the log are separated by semicolons."""
    log, cells = Log(), [line.split(",") for line in text.split(";")]
    found = assess_survey(Survey(find_table("log", [cells], LOG_FIELDS, log), **given), log)
    columns = getattr(found, output).columns
    rows = [dict(zip((f.name for f in columns), own)) for own in zip(*columns.values())]
    return rows, "\n".join(log.warnings)


def picked(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


FLOORS = {
    "column": "测点编号,楼层,昼间,夜间;N1,1F,58,49;N1,5F,61,51;N1,15F,62,53",
    "words": "测点,测点楼层,昼间,夜间;N1,首层,58,49;N1,五层,61,51;N1,第十五层,62,53",
    "numbers": "site,floor,ld,ln;N1,1,58,49;N1,5.0,61,51;N1,F15,62,53",
    "merged": "测点,楼层,时段,Leq;N1,1层,昼间,58;,,夜间,49;,5层,昼间,61;,,夜间,51;,15层,昼间,62;,,夜间,53",
    "names": "测点,昼间,夜间;N1-1F,58,49;N1（5层）,61,51;N1 15楼,62,53",
    "descriptions": "测点编号,测点位置,昼间,夜间;N1,3号楼1层窗外,58,49;N1,3号楼5层窗外,61,51;N1,3号楼15层窗外,62,53",
    "heights": "测点,测点高度,昼间,夜间;N1,1.2,58,49;N1,13.2,61,51;N1,43.2,62,53",
    "across": "测点,时段,1F,5F,15F;N1,昼间,58,61,62;N1,夜间,49,51,53",
    "two rows": "测点,1F,,5F,,15F,;,昼间,夜间,昼间,夜间,昼间,夜间;N1,58,49,61,51,62,53",
    "sites across": "时间,N1-1F,N1-5F,N1-15F;06:00-22:00,58,61,62;22:00-06:00,49,51,53",
    "at one time": "site,floor,start,minutes,leq;N1,1,10:00,20,58;N1,5,10:00,20,61;N1,15,10:00,20,62;"
    "N1,1,23:00,20,49;N1,5,23:00,20,51;N1,15,23:00,20,53",
}


@pytest.mark.parametrize("layout", FLOORS)
def test_each_floor_has_its_own_result(layout):
    rows, _ = survey(FLOORS[layout], sites=points({"site": "N1"}))
    assert picked(rows, "floor", "height", "ld", "ln", "verdict") == [
        (1, 1.2, 58, 49, "complies"),
        (5, 13.2, 61, 51, "exceeds"),
        (15, 43.2, 62, 53, "exceeds"),
    ]


def test_a_date_holds_for_the_floors_beneath_it():
    rows, _ = survey(
        "测点,日期,楼层,昼间,夜间;N1,2025-03-06,1F,50,40;,,5F,51,41;,2025-03-07,1F,52,42;,,5F,53,43"
    )
    assert picked(rows, "floor", "day", "ld") == [(1, 1, 50), (1, 2, 52), (5, 1, 51), (5, 2, 53)]


def test_the_table_of_sites_gives_floors_and_their_heights():
    sites = points({"site": "A", "楼层": "5层"}, {"site": "B", "楼层": "5层", "height": 16.0})
    rows, _ = survey("site,ld,ln;A,50,40;B,50,40", sites=sites)
    assert picked(rows, "floor", "height") == [(5, 13.2), (5, 16)]
    sites = points(*({"site": "N1", "floor": n, "height": 3.5 * n} for n in (15, 5, 1)))
    assert picked(survey(FLOORS["column"], sites=sites)[0], "height") == [(3.5,), (17.5,), (52.5,)]


@pytest.mark.parametrize("name", ["6层住宅楼前", "3号楼", "3#楼", "N5F", "F5", "K12+300", "1~3层"])
def test_not_every_number_in_a_name_is_a_floor(name):
    assert position_in(name).floor is None


@pytest.mark.parametrize("floor", ["顶层", "-1F", "1-3F", "0"])
def test_a_floor_that_is_not_one_is_refused(floor):
    with pytest.raises(InputError, match="one floor above the ground"):
        survey(f"site,floor,ld,ln;N1,{floor},50,40")


@pytest.mark.parametrize(
    "text",
    [
        "site,period,leq,lmax;N1,day,55,90;N1,night,45,{}",
        "测点,昼间,夜间,夜间Lmax;N1,55,45,{}",
        "site,ld,ln,lmax_night;N1,55,45,{}",
        "测点,Ld,Ln,夜间最大声级;N1,55,45,{}",
        "site,start,minutes,leq,lmax;N1,10:00,10,55,90;N1,23:00,10,45,{};N1,02:00,10,45,50",
    ],
)
@pytest.mark.parametrize(("lmax", "verdict"), [(65, "complies"), (65.5, "exceeds")])
def test_the_nights_lmax_may_be_15_db_over_the_limit(text, lmax, verdict):
    (row,), _ = survey(text.format(lmax))
    assert picked([row], "lim_lmax", "exc_lmax", "verdict") == [(65, lmax - 65, verdict)]
    assert ("lmax" in row["flags"]) == (verdict == "exceeds")


def test_one_lmax_for_both_periods_is_doubted():
    assert "one Lmax" in survey("测点,昼间,夜间,Lmax;N1,55,45,70")[1]


@pytest.mark.parametrize(
    ("column", "value", "needed"),
    [
        ("zone", "2", 10),
        ("zone", "4a", 20),
        ("role", "现状", 20),
        ("大型车", "12", 20),
        ("zone", "4b", 60),
        ("主要声源", "铁路噪声", 60),
    ],
)
def test_a_reading_must_last_as_long_as_its_kind_of_site_needs(column, value, needed):
    for minutes in (needed, needed - 1):
        (row,), warnings = survey(
            f"site,start,minutes,leq,{column};N1,10:00,60,50,{value};N1,23:00,{minutes},40,{value}"
        )
        assert ("short" in row["flags"]) == (minutes < needed) == bool(warnings)


@pytest.mark.parametrize(
    "text",
    [
        "site,indoor,ld,ln;N1,no,55,45;N1,yes,51,39",
        "测点,室内/室外,昼间,夜间;N1,室外,55,45;N1,室内,51,39",
        "测点,昼间,夜间;N1,55,45;N1（室内）,51,39",
        "测点,昼间,夜间,备注;N1,55,45,;N1,51,39,室内开窗",
        "测点,室外,,室内,;,昼间,夜间,昼间,夜间;N1,55,45,51,39",
    ],
)
def test_indoors_the_limit_is_10_db_lower_and_gives_no_background(text):
    assert picked(survey(text)[0], "indoor", "lim_ld", "lim_ln", "verdict") == [
        (False, 60, 50, "complies"),
        (True, 50, 40, "exceeds"),
    ]
    rows, warnings = survey(text, "receptors", receptors=points({"site": "N1"}))
    assert picked(rows, "bg_ld", "bg_ln") == [(55, 45)] and "indoors" in warnings


def test_beside_an_older_railway_the_level_with_no_train_is_held_to_70_55():
    text = "测点,功能区,既有铁路,有无列车,昼间,夜间;N1,4b,是,无,60,57;N1,4b,是,有,72,66;N2,4b,否,有,60,57"
    rows, warnings = survey(text)
    assert [row["verdict"] for row in rows] == ["exceeds", "undecided", "complies"]
    assert [rows[0]["exc_ln"], rows[2]["exc_ln"]] == approx([2, -3])
    assert "are not judged" in warnings and "from 2011" not in warnings


def test_a_railway_of_unknown_age_is_doubted_where_that_decides():
    assert "from 2011" in survey("site,zone,ld,ln;N1,4b,60,57")[1]
    assert survey("site,zone,ld,ln;N1,4b,60,55")[1] == ""
    assert survey("site,zone,ld,ln;N1,4b,60,57", old_railway=True)[0][0]["verdict"] == "exceeds"


def test_a_receptor_takes_the_nearest_floor_of_its_site():
    receptors = points(*({"site": "N1", "height": h} for h in (1.2, 7.2, 10.2, 40.2)))
    rows, _ = survey(FLOORS["column"], "receptors", receptors=receptors)
    assert [row["bg_ld"] for row in rows] == [58, 58, 61, 62]
