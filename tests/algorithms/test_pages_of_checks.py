"""The page of what was read, from each tool that gives one and from an assessment."""

import pytest
from assessments import assess, assessment, houses, rail, road, write_layers
from harness import CRS, EAST, NORTH, TRAFFIC, box, layer, line, point, refusal, run, save
from mishaps import contents
from page_reading import Page
from sheets import drawing, label, polyline, spot, text_table


def stakes(folder):
    """A level road at 50 m, over ground that falls from 48 to 42 m."""
    rows = (f"K2+{at:03},{NORTH},{EAST + at},50,{48 - at / 100}" for at in range(0, 601, 100))
    return text_table(folder / "stakes.csv", "\n".join(["桩号,X,Y,设计高程,地面高程", *rows]))


def ground_of(page):
    return page.altitudes("terrain", page.all("profile")[0])[[0, -1]]


def test_prepared_roads_carry_their_ground_to_the_check(tmp_path):
    first, second, roads = (tmp_path / name for name in ("1.html", "2.html", "roads.gpkg"))
    given = {"INPUT": stakes(tmp_path), "CRS": CRS, "QS_DAY": 900, "VS_DAY": 70}
    run("prepareroads", **given, OUTPUT=roads, OUTPUT_HTML=first)
    sites = layer((point(50, 30), {"site": "N1"}))
    run("checkinputs", ROADS=roads, SITES=sites, OUTPUT_HTML=second)
    for page in map(Page, (first, second)):
        assert ground_of(page) == pytest.approx((48, 42), abs=0.1)
        assert (
            "K2+000～K2+600" in page.text and "900 veh/h by day" in page.text and CRS in page.text
        )
    assert page.all("of-site")[0].text == "N1"


def test_a_hand_overs_tables_are_checked_as_they_are(tmp_path):
    years = "2030,24000", "2040,36000"
    outcome = run(
        "checkinputs",
        ROADS=stakes(tmp_path),
        STRUCTURES=text_table(tmp_path / "b.csv", "桥名,起点桩号,终点桩号\n白河大桥,K2+300,K2+500"),
        TRAFFIC=[
            str(text_table(tmp_path / f"{n}.csv", f"年份,交通量(pcu/d)\n{row}"))
            for n, row in enumerate(years)
        ],
        MIX=text_table(
            tmp_path / "m.csv", "小型车比例(%),中型车比例(%),大型车比例(%),昼夜比\n100,0,0,80:20"
        ),
        CRS=CRS,
        V_DESIGN=80,
        LANES=4,
        ROAD_CLASS="class1",
        SPEED=60,
        OUTPUT_HTML=tmp_path / "check.html",
    )
    said = Page(tmp_path / "check.html").text
    assert outcome.results["ERRORS"] == 0 and "SPEED is not used" in said
    assert "Bridge K2+300～K2+500" in said and "1800 veh/h by day, 900 by night" in said


def test_tracks_show_their_slope_and_not_its_steps(tmp_path):
    profile = layer(
        *({"chainage": at, "design": z, "ground": 5.0} for at, z in ((0, -5), (1000, -25)))
    )
    tracks = layer((line((0, 0), (1000, 0)), {"speed": 70, "n_day": 100}))
    run("preparetracks", INPUT=tracks, PROFILE=profile, OUTPUT_HTML=tmp_path / "a.html")
    page = Page(tmp_path / "a.html")
    (strip,) = page.all("profile")
    (rail_head,) = strip.all("axis tunnel")
    x = rail_head.numbers[::2]
    straight = -5 - 20 * (x - x[0]) / (x[-1] - x[0])
    assert page.altitudes("axis", strip)[2:-2] == pytest.approx(straight[2:-2], abs=0.4)


def test_a_drawing_shows_its_line_its_houses_and_its_ground(tmp_path):
    def at(x, y):
        return EAST + x, NORTH + y

    house = polyline("JMD", at(0, 20), at(19, 20), at(19, 35), at(0, 35), closed=True)
    heights = [spot("GCD", *at(x, y), 35 + x / 50) for x in (-200, 0, 200) for y in (-40, 60)]
    way = polyline("道路中线", at(-100, 0), at(100, 0))
    plan = drawing(tmp_path / "a.dxf", way, house, label("JMD", at(4, 24), "混6"), *heights)
    outputs = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_BUILDINGS"), "TEMPORARY_OUTPUT")
    for wanted in (outputs | {"OUTPUT_DEM": tmp_path / "dem.tif"}, {}):
        run("importdrawing", INPUT=plan, CRS=CRS, **wanted, OUTPUT_HTML=tmp_path / "a.html")
        page = Page(tmp_path / "a.html")
        assert "The tallest: 6 F" in page.text
        assert ground_of(page) == pytest.approx((33, 37), abs=0.2)


def test_a_layer_that_cannot_be_read_leaves_the_others_on_the_page(tmp_path):
    outcome = run(
        "checkinputs",
        ROADS=layer((line((0, 0), (500, 0)), {"name": "Main", **TRAFFIC})),
        BARRIERS=text_table(tmp_path / "walls.csv", "height,nrc\n3,0.7"),
        RECEPTORS=layer((point(90_000, 0), {})),
        BUILDINGS=houses(),
        OUTPUT_HTML=tmp_path / "a.html",
    )
    page = Page(tmp_path / "a.html")
    assert outcome.results["ERRORS"] == len(page.all("notice error")) == 2
    assert page.profile("Main") and "Buildings: 2" in page.text


def page_of(path):
    return Page(path.with_suffix(".results") / "check.html")


def test_an_assessment_has_one_page_for_all_its_parts_whatever_their_crs(tmp_path):
    write_layers(tmp_path)
    track = layer((line((-400, -40), (400, -40)), {"name": "Metro", "form": "viaduct", "elev": 6}))
    save(track, tmp_path / "mercator.gpkg", crs="EPSG:3857")
    save(houses(), tmp_path / "degrees.gpkg", crs="EPSG:4490")
    metro = rail(TRACKS="mercator.gpkg", TARGETS=False, SOURCES=False)
    path = assessment(tmp_path, road(), metro, BUILDINGS="degrees.gpkg")
    outcome = run("assess", INPUT=path, UNTIL="check", OUTPUT_HTML=tmp_path / "copy.html")
    page = page_of(path)
    assert Page(tmp_path / "copy.html").text == page.text and outcome.results["OUTPUT_HTML"]
    assert "Buildings: 2" in page.text and "The project's lines: 2" in page.text
    # The village begins 30 m north of the road, and so 70 m from the track.
    assert "李家村 (70 m)" in page.profile("Metro").text


def test_a_full_run_keeps_the_page_up_to_date(tmp_path):
    path, file = assessment(tmp_path), tmp_path / "job.results" / "check.html"
    assert assess(path, "levels").results["OUTPUT_HTML"] == str(file)
    written = file.stat().st_mtime_ns, file.stat().st_ino
    assess(path, "levels")
    assert (file.stat().st_mtime_ns, file.stat().st_ino) == written
    file.write_bytes(file.read_bytes()[:2000])
    assess(path, "levels")
    assert "1200 veh/h by day" in page_of(path).text
    assess(assessment(tmp_path, road(QS_DAY=700)), "levels")
    assert "700 veh/h by day" in page_of(path).text


def test_a_check_that_is_refused_changes_only_the_page(tmp_path):
    assess(assessment(tmp_path), "check")
    before = contents(tmp_path / "job.results")
    path = assessment(tmp_path, road(VS_DAY=0))
    assert "check.html" in refusal("assess", INPUT=path, UNTIL="check")
    page, after = page_of(path), contents(tmp_path / "job.results")
    assert [name for name in after if after[name] != before[name]] == ["check.html"]
    (error,) = page.all("notice error")
    assert "vs_day" in error.text and page.with_id("mark1")
    assert "1200 veh/h by day" in page.text and "李家村" in page.all("profile")[0].text


def test_another_option_adds_only_its_problems(tmp_path):
    write_layers(tmp_path)
    save(layer((box(0, 20, 9, 29), {"floors": 5000})), tmp_path / "odd.gpkg")
    options = [{"name": "甲", "values": {}}, {"name": "乙", "values": {"BUILDINGS": "odd.gpkg"}}]
    assess(path := assessment(tmp_path, options=options), "check")
    page = page_of(path)
    assert "乙" in page.all("notice error")[0].text and "Buildings: 2" in page.text
