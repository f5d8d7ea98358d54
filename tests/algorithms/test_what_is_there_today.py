"""Today's road, the railway that is there already, boarders, and the class of a building."""

import pytest
from by_hand import add, road_level
from harness import TRAFFIC, box, layer, line, point, receptors, road, run
from pytest import approx
from report_reading import Report

TRAIN = {"speed": 80, "n_day": 160, "n_night": 12, "hrs_night": 8, "lp0": 85.0}
TRAIN |= {"lp0_speed": 80, "train_len": 120}


def tracks(*more):
    return layer((line((-900, -150), (900, -150)), {**TRAIN, "id": "metro"}), *more)


def beside_railway(*remarks):
    levels = {"有列车": (66, 58), "无列车": (54, 46)}
    log = [{"测点": "N5", "昼间": levels[r][0], "夜间": levels[r][1], "备注": r} for r in remarks]
    return run("monitoring", INPUT=layer(*log), SITES=layer((point(0, 40), {"site": "N5"}))).layer()


def test_a_modelled_railway_is_not_in_the_background_too():
    main_line = line((-900, 0), (900, 0)), {**TRAIN, "id": "old", "project": 0}
    given = {"RECEPTORS": receptors((0, 40, 1.2)), "MEASURED": beside_railway("有列车", "无列车")}
    done = run("railnoise", TRACKS=tracks(main_line), **given)
    assert done.row["bg_ld"] == 54 and "readings with no train are taken" in done.warnings
    alone = run("railnoise", TRACKS=tracks(), **given)
    assert alone.row["bg_ld"] == 66 and "readings with trains are taken" in alone.warnings
    both = run("combine", LAYERS=[run("roadnoise", ROADS=road(), **given).layer(), done.layer()])
    assert (both.row["bg_ld"], both.row["now_ld"]) == approx((54, add(54, done.row["other_ld"])))
    given["MEASURED"] = beside_railway("有列车")
    assert "counts twice" in run("railnoise", TRACKS=tracks(main_line), **given).warnings


def test_class_4b_beside_an_old_railway_is_held_to_55_by_night():
    given = {
        "TRACKS": tracks(),
        "RECEPTORS": receptors((0, 40, 1.2), zone="4b", bg_ln=57.0, id="H"),
    }
    unsaid, old = run("railnoise", **given), run("railnoise", OLD_RAILWAY=True, **given)
    assert unsaid.row["exc_ln"] < 0 and "set OLD_RAILWAY. [1 in all: H]" in unsaid.warnings
    assert old.row["lim_ln"] == 55 and old.row["exc_ln"] == approx(add(57, old.row["ln"]) - 55)
    assert "holds such trains" in old.warnings


def test_a_buildings_class_does_not_follow_the_loudest_source(tmp_path):
    # The quiet trunk road is 30 m from the south façade, and the loud lane 14 m from the north.
    def households(cars):
        roads = layer(
            (line((-900, 0), (900, 0)), {**TRAFFIC, "id": "A", "trunk": 1}),
            (line((-900, 95), (900, 95)), {**TRAFFIC, "id": "B", "qs_day": cars, "qs_night": cars}),
        )
        done = run(
            "roadnoise",
            ROADS=roads,
            BUILDINGS=layer((box(-10, 31, 10, 80), {"floors": 1})),
            TARGETS=layer((box(-20, 25, 20, 85), {"name": "张家村", "households": 8})),
        )
        rows = Report(tmp_path, [done.layer()]).table("households over the limit")
        return {row["Zone"]: row["Homes"] for row in rows if row["Zone"]}

    assert households(0) == households(3000)


def years(**today):
    return layer(
        {"id": "A", "scenario": "2025年现状", "qs_day": 1200, **today},
        {"id": "A", "scenario": "2030", "qs_day": 2400},
    )


VIADUCT = {"id": "A", "form": "viaduct", "elev": 8.0, "elev_rise": 10.0, "gradient": 4.0}
VIADUCT |= {"parapet": 1.0, "width": 26.0, "lanes": 6}


@pytest.mark.parametrize(
    ("today", "is_doubted"),
    [
        ({}, True),
        ({"width": 15.0}, True),
        ({"width": 15.0, "form": "地面"}, False),
        ({"qs_day": 0, "qs_night": 0}, False),
    ],
)
def test_todays_traffic_on_the_designs_section_is_doubted(today, is_doubted):
    done = run("prepareroads", INPUT=road(**VIADUCT), TRAFFIC=years(**today))
    assert ("runs on the section of the design" in done.warnings) == is_doubted


@pytest.mark.parametrize("more", [{}, {"elev": 0.0}])
def test_a_road_on_the_ground_today_has_none_of_the_designs_profile(more):
    table = years(form="地面", width=3.75, lanes=1, **more)
    prepared = run("prepareroads", INPUT=road(**VIADUCT), TRAFFIC=table, OUTPUT_TRAFFIC="memory:")
    done = run(
        "roadnoise",
        ROADS=prepared.layer(),
        TRAFFIC=prepared.layer("OUTPUT_TRAFFIC"),
        RECEPTORS=receptors((0, 40, 1.2), (400, 40, 1.2)),
    )
    assert done.column("dz")[:3] == approx([1.2, 1.2, -6.8])
    assert done.column("ld")[0] == approx(road_level(), abs=0.05)


def test_all_names_of_today_match():
    drawn = layer((line((-900, 0), (900, 0)), {"id": "A", "v_design": 80, "day_share": 0.8}))
    flows = layer(*({"id": "A", "scenario": s, "pcu": 20000} for s in ("2025年现状", "2030")))
    mix = layer(
        *({"scenario": s, "mix_s": n, "mix_m": 100 - n} for s, n in (("现状", 100), ("2030", 0)))
    )
    done = run("prepareroads", INPUT=drawn, TRAFFIC=flows, MIX=mix, OUTPUT_TRAFFIC="memory:")
    cars = {row["scenario"]: row["qs_day"] for row in done.rows("OUTPUT_TRAFFIC")}
    assert cars == approx({"2025年现状": 20000 * 0.8 / 16, "2030": 0})


@pytest.mark.parametrize(
    ("school", "building", "limit"),
    [
        ({"备注": "有住宿，寄宿生约600人"}, "教学楼", 50),
        ({"备注": "师生无统计，有住宿"}, "教学楼", 50),
        ({}, "2号宿舍楼", 50),
        ({"备注": "夜间无学生住宿"}, "教学楼", None),
        ({"备注": "非寄宿制；住宿：无"}, "教学楼", None),
        ({"night": 0}, "宿舍", None),
    ],
)
def test_a_school_with_beds_is_judged_by_night(school, building, limit):
    done = run(
        "roadnoise",
        ROADS=road(),
        BUILDINGS=layer((box(-5, 40, 5, 50), {"floors": 1, "name": building})),
        TARGETS=layer((box(-20, 35, 20, 60), {"name": "市第三中学", **school})),
    )
    assert set(done.column("lim_ln")) == {limit}
    assert ("night:市第三中学" in done.warnings) == bool(limit)
