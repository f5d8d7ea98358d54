"""The page of checks shows what was understood, each thing in its place."""

import base64
import hashlib
import re

import numpy as np
import pytest
import shapely
from page_reading import Page
from shapely import LineString, Point, box

from eia_plugin.geometry.terrain import Grid
from eia_plugin.reading.route.cutting import RouteTables
from eia_plugin.reading.site import Surroundings
from eia_plugin.reports.check.page import render
from eia_plugin.schema.glossary import Glossary
from eia_plugin.schema.guessing.questions import Question, Sign
from eia_plugin.schema.log import Log, unwatched
from eia_plugin.schema.table import Table
from eia_plugin.studies.preparation.input_check import Checked, check_inputs
from eia_plugin.studies.preparation.sketch.joining import as_json, from_json, joined, moved
from eia_plugin.studies.preparation.sketch.model import Sketch
from eia_plugin.studies.preparation.sketch.notices import add_log

CARS = {"qs_day": 1200, "vs_day": 80, "qs_night": 400, "vs_night": 80, "width": 20}
TRAINS = {"speed": 70, "n_day": 160, "n_night": 20, "hrs_night": 2}
KIND = Question("kind", "What it is", {"bridge": "A bridge", "culvert": "A culvert"})


def table(*rows):
    """Each row is its values, or a shape and its values."""
    shapes, values = zip(*(row if isinstance(row, tuple) else (None, row) for row in rows))
    headings = list(dict.fromkeys(name for own in values for name in own))
    cells = [[own.get(name) for name in headings] for own in values]
    return Table("T", headings, cells, range(1, len(rows) + 1), shapes if any(shapes) else None)


def east(length=1000, y=0, start=0, **values):
    return LineString([(start, y), (start + length, y)]), values


def main_line(length=1000, **values):
    return table(east(length, name="Main", chain0="K12+000", **(values or CARS)))


def sketch_of(site=None, log=None, **given):
    sketch, log = Sketch(), log or Log(gathers_errors=True)
    check_inputs(Checked(**given), site or Surroundings(), log, unwatched, sketch)
    add_log(sketch, log, Glossary())
    return sketch


def page_of(*arguments, **given):
    return Page(render(sketch_of(*arguments, **given), "Job"))


def valley(**more):
    """The road is level at 50 m. The ground is 48 m, but for a valley down to 25 m at K12+500."""
    ground = {0: 48, 400: 48, 500: 25, 600: 48, 1000: 48}
    stakes = ({"chainage": 12000 + at, "design": 50, "ground": z} for at, z in ground.items())
    return RouteTables(table(*stakes), **more)


def test_a_profile_has_the_ground_the_surface_and_the_bridge():
    bridge = table({"chain_from": "K12+400", "chain_to": "K12+600", "form": "viaduct"})
    page = page_of(roads=main_line(), route=valley(structures=[bridge]))
    (strip,) = page.profile("Main").all("profile")
    ground = page.altitudes("terrain", strip)
    assert (ground.min(), ground.max()) == pytest.approx((25, 48), abs=0.2)
    assert page.altitudes("axis", strip) == pytest.approx(50, abs=0.2)
    assert [own.tip for own in strip.all("band viaduct")] == ["Bridge · K12+400～K12+600 · 200 m"]
    assert "Bridge +25.0 m" in strip.text and "Bridge: 1, 200 m in all" in page.text
    assert page.all("clear") and not page.all("notice")


def test_a_missing_bridge_is_a_high_embankment_with_a_pin_on_it():
    page = page_of(roads=main_line(), route=valley())
    assert "Embankment +25.0 m" in page.profile("Main").text
    (notice,) = page.all("notice warning")
    assert "Is a bridge or a tunnel missing" in notice.text and "Main K12+500" in notice.text
    assert page.place(page.with_id("mark1")) == pytest.approx((500, 0), abs=1)


def test_traffic_is_shown_by_section_and_year():
    """24 000 cars a day, 80 % by day: 1200 an hour by day and 600 by night."""
    mix = {"mix_s": 100, "day_share": 0.8}
    rows = (
        {"scenario": year, "chain_from": start, "chain_to": end, "pcu": pcu * growth, **mix}
        for year, growth in (("2030", 1), ("2040", 1.5))
        for start, end, pcu in (("K12+000", "K12+500", 24000), ("K12+500", "K13+000", 12000))
    )
    roads = main_line(vs_day=80, vs_night=80)
    page = page_of(roads=roads, route=RouteTables(traffic=[table(*rows)]))
    assert [row.text for row in page.profile("Main").all("tr")[1:]] == [
        "2030 K12+000～K12+500 1200 600 24000 80 —",
        "2030 K12+500～K13+000 600 300 12000 80 —",
        "2040 K12+000～K12+500 1800 900 36000 80 —",
        "2040 K12+500～K13+000 900 450 18000 80 —",
    ]
    assert page.all("flow")[0].text == "1200 veh/h by day, 600 by night · 80 km/h · 24000 veh/d"


def test_lines_that_cannot_be_prepared_are_still_drawn_with_their_flows():
    page = page_of(roads=main_line(qs_day=900), route=valley())
    assert "v_design" in page.all("notice error")[0].text
    assert "Embankment +25.0 m" in page.text and "900 veh/h by day" in page.text
    assert "km/h" not in page.all("flow")[0].text


def test_a_table_that_is_refused_leaves_the_others_on_the_line():
    astray = table({"chain_from": "K12+400", "chain_to": "K12+600", "form": "spaceship"})
    page = page_of(
        roads=main_line(), route=valley(traffic=[table({"id": "X"})], structures=[astray])
    )
    assert page.all("notice error") and "Embankment +25.0 m" in page.text


def test_stretches_join_into_one_line_in_any_order_and_across_an_equation():
    parts = ((600, 400, "AK1+000"), (0, 300, "AK0+100"), (300, 300, "AK0+400"))
    roads = table(*(east(n, 0, x, name="Ramp", chain0=at, **CARS) for x, n, at in parts))
    said = page_of(roads=roads).profile("Ramp").text
    assert "AK0+100～AK1+400 (1000 m)" in said and "AK0+700=AK1+000" in said


def test_twin_tracks_and_other_roads_each_have_their_own_profile():
    tracks = table(
        east(name="Left", y=7, chain0="ZDK5+000", form="tunnel", elev=-15, **TRAINS),
        east(name="Right", y=-7, chain0="YDK5+000", form="tunnel", elev=-18, **TRAINS),
    )
    page = page_of(roads=table(east(y=90, name="Street", project="no", **CARS)), tracks=tracks)
    assert [own.text.split()[0] for own in page.all("h3")] == ["Left", "Right", "Street"]
    assert "Underground line ZDK5+000～ZDK6+000" in page.profile("Left").text
    assert "Underground line -18.0 m" in page.profile("Right").text
    assert "160 trains by day, 20 by night · 70 km/h" in page.profile("Right").text
    assert "not part of the project" in page.profile("Street").text
    assert "no altitudes are known" in page.profile("Street").text


def test_the_main_line_comes_first_and_side_roads_of_one_name_are_told_apart():
    sides = (east(1010, y, name="Side", **CARS | {"qs_day": 300}) for y in (-20, 20))
    page = page_of(roads=table(*sides, east(name="Main", **CARS)))
    names = [own.text.partition(" K")[0] for own in page.all("h3")]
    assert names == ["Main", "Side (right)", "Side (left)"]


def test_a_warning_of_many_houses_has_one_number_and_dots():
    houses = table(*((box(x, 30, x + 10, 40), {"name": "House"}) for x in range(0, 1000, 50)))
    page = page_of(Surroundings(houses), roads=main_line())
    assert "20 places" in page.all("notice")[0].text
    assert sorted(pin.text for pin in page.with_id("plan").all("pin")) == [""] * 19 + ["1"]
    assert len(page.all("profile")[0].all("pin")) == 1


def test_the_users_own_machines_are_known():
    plant = table((Point(0, 0), {"machine": "旋挖钻机"}))
    own = table({"machine": "旋挖钻机", "level": 85, "ref_dist": 5})
    assert page_of(sources=plant).all("notice error")
    page = page_of(sources=plant, machines=own)
    assert not page.all("notice error") and page.all("of-plant")[0].text == "旋挖钻机"


def test_the_ground_comes_from_the_grid_where_there_is_no_profile():
    """It rises from 100 m by 1 m in 50 to the east, and the road is 3 m above it."""
    z = np.tile(100 + np.arange(-100, 1101, 100) / 50, (3, 1))
    page = page_of(Surroundings(terrain=Grid(z, -150, 150, 100)), roads=main_line(**CARS, elev=3))
    surface = page.altitudes("axis", page.all("profile")[0])
    assert surface[[0, -1]] == pytest.approx((103, 123), abs=0.1)


def village():
    houses = [(box(x, 30, x + 10, 40), {"floors": 2}) for x in range(100, 300, 20)]
    odd = (box(700, -60, 710, -50), {"floors": 47}), (box(400, 5, 410, 15), {"floors": 1})
    return table(*houses, *odd)


def test_a_house_of_47_storeys_and_one_on_the_road_stand_out():
    page = page_of(Surroundings(village()), roads=main_line())
    plan = page.with_id("plan")
    assert plan.with_id("tallest").text == "47 F, 141 m"
    assert page.place(plan.with_id("tallest")) == pytest.approx((705, -55), abs=0.1)
    assert [len(plan.all(f"building height{n}")) for n in range(7)] == [1, 10, 0, 0, 0, 0, 1]
    assert "Buildings on a line: 1" in page.text and plan.with_id("astride")
    raised = page_of(Surroundings(village()), roads=main_line(**CARS, form="viaduct", elev=9))
    assert "Buildings on a line" not in raised.text


def test_shapes_are_drawn_with_north_up_and_to_the_scale():
    page = page_of(Surroundings(village()), roads=main_line())
    plan = page.with_id("plan")
    a, b, c, d, e, f = plan.all("shapes")[0].numbers
    x, y = np.cumsum(plan.all("building height6")[0].numbers.reshape(-1, 2), axis=0).mean(axis=0)
    assert a > 0 > d and b == c == 0
    assert (a * x + e, d * y + f) == pytest.approx(plan.with_id("tallest").numbers, abs=0.1)
    (bar,) = plan.all("scale")
    assert bar.all("path")[0].numbers[3] / (10 * a) == pytest.approx(100, abs=0.2)
    assert bar.text == "100 m"


def test_a_target_is_on_its_side_of_the_line_seen_up_the_chainage():
    targets = table((box(100, 25, 300, 45), {"name": "North"}))
    (way,) = main_line().shapes
    for shape, side, where in (
        (way, "left", "K12+100～K12+300"),
        (way.reverse(), "right", "K12+700"),
    ):
        roads = table((shape, {"name": "Main", "chain0": "K12+000", **CARS}))
        (strip,) = page_of(roads=roads, targets=targets).all("profile")
        assert re.findall(r"Targets, (\w+) North \(25 m\)", strip.text) == [side]
        assert where in strip.all("target")[0].parent.tip


def test_open_guesses_are_marked_by_their_shape_or_their_chainage():
    log = Log(gathers_errors=True, answers={"kind:Answered": "culvert"})
    log.guess(KIND, "涵江大桥", [Sign("bridge", "It is long.")], "bridge", chainage=12750.0)
    log.guess(KIND, "Shed", [], "culvert", shape=Point(200, 35))
    log.guess(KIND, "Nowhere", [], "culvert", chainage=99000.0)
    log.guess(KIND, "Answered", [], "bridge", shape=Point(0, 0))
    page = page_of(log=log, roads=main_line())
    first, second, third = page.all("notice")
    for words in ("kind:涵江大桥", "bridge: A bridge", "It is long.", "culvert: A culvert"):
        assert words in first.text
    assert page.place(page.with_id("mark1")) == pytest.approx((750, 0), abs=0.1)
    assert page.place(page.with_id("mark2")) == pytest.approx((200, 35), abs=0.1)
    assert "Main K12+200" in second.text and not third.all("a")
    frame = page.all("profile")[0].all("frame")[0]
    share = (page.with_id("along1").numbers[0] - float(frame["x"])) / float(frame["width"])
    assert share == pytest.approx(0.75, abs=0.001)
    assert "kind:Answered" in page.all("prose")[0].text


def test_a_chainage_is_marked_on_the_line_with_its_prefix():
    from eia_plugin.schema.fields.inputs import CHAIN0
    from eia_plugin.schema.parsing.values import read_value

    log = Log(gathers_errors=True)
    log.guess(KIND, "B", [], "bridge", chainage=read_value("AK0+100", CHAIN0, print))
    ramp = east(300, 80, name="Ramp", chain0="AK0+000", **CARS)
    page = page_of(log=log, roads=table(east(name="Main", chain0=0, **CARS), ramp))
    assert page.place(page.with_id("mark1")) == pytest.approx((100, 80), abs=0.1)


def test_many_guesses_of_a_kind_are_folded_and_every_link_leads_somewhere():
    log = Log(gathers_errors=True)
    for number in range(30):
        log.guess(KIND, str(number), [], "bridge", shape=Point(30 * number, 20))
    page = page_of(Surroundings(village()), log, roads=main_line(9000))
    assert len(page.all("notice open")) == 30
    assert len(page.all("details printed")[0].all("notice")) == 27
    ids = [own["id"] for own in page.every() if "id" in own.attributes]
    assert len(ids) == len(set(ids))
    assert {link["href"] for link in page.all("a")} <= {f"#{name}" for name in ids}


def test_a_long_line_has_strips_with_sheets_that_are_turned_along_it():
    northwards = LineString([(0, 0), (0, 9000)]), {"name": "Main", **CARS}
    houses = table((box(-60, 4000, -50, 4010), {"floors": 2}))
    figures = page_of(Surroundings(houses), roads=table(northwards)).profile("Main").all("figure")
    assert [len(own.all("building")) for own in figures] == [0, 1, 0]
    assert "K3+000" in figures[1].text and "K6+000" in figures[1].text
    # The chainage rises to the right, so north does too.
    assert figures[1].all("north")[0].all("path")[0]["transform"] == "rotate(90.0)"


def test_names_that_would_overlap_wait_for_a_closer_zoom():
    targets = table(*((box(x, 30, x + 80, 90), {"name": f"第{x}村"}) for x in range(0, 30000, 250)))
    plan = page_of(roads=main_line(30000), targets=targets).with_id("plan")
    labels = [own.parent.parent for own in plan.all("of-target")]
    printed = [own for own in labels if "class" not in own.attributes]
    assert len(labels) == 120 and 5 < len(printed) < 60


def test_users_text_stays_text_and_nothing_is_fetched():
    name = "</svg></title><script>alert(1)</script>\"'&<img src=//x>"
    log = Log(gathers_errors=True)
    log.guess(KIND, name, [Sign(name, name)], name, layer=name, shape=Point(0, 0))
    log.warn(name, name, name, Point(9, 9))
    layers = {"targets": table((box(0, 20, 50, 50), {"name": name, name: name}))}
    roads = table(east(name=name, id="A", **CARS))
    sketch = sketch_of(log=log, roads=roads, traffic=table({"id": "A", "scenario": name}), **layers)
    page = Page(render(sketch, name, name, name))
    (script,) = page.all("script")
    assert not page.all("img") and name in page.all("h3")[0].text
    assert not [own for own in page.every() if "src" in own.attributes]
    digest = base64.b64encode(hashlib.sha256(script.inside[0].encode()).digest()).decode()
    policy = page.all("meta")[-1]["content"]
    assert "default-src 'none'" in policy and f"script-src 'sha256-{digest}'" in policy


@pytest.mark.parametrize(
    "shape",
    [
        None,
        Point(),
        Point(np.nan, 0),
        Point(1e300, 0),
        LineString([(1, 1), (1, 1)]),
        shapely.from_wkt("POLYGON ((0 0, 9 9, 9 0, 0 9, 0 0))"),
        shapely.MultiPoint([(0, 0, 1)]),
    ],
)
def test_a_page_is_made_whatever_a_notices_shape(shape):
    log = Log(gathers_errors=True)
    log.warn("It is odd.", "T", 1, shape)
    assert "It is odd." in page_of(log=log).text


@pytest.mark.parametrize(
    ("shape", "lines"),
    [
        ("LINESTRING (0 0, 0.02 0)", 1),
        ("LINESTRING (0 0, 5000000 0)", 1),
        ("LINESTRING (0 0, 2000 0, 2000 2000, 0 2000, 0 0)", 1),
        ("LINESTRING (0 0, 3000 0, 0 0, 3000 0)", 1),
        ("MULTILINESTRING ((0 0, 100 0), (300 0, 400 0))", 2),
        ("LINESTRING (5 5, 5 5)", 0),
    ],
)
def test_a_page_is_made_whatever_a_lines_shape(shape, lines):
    roads = table((shapely.from_wkt(shape), {**CARS, "chain0": -50}))
    targets = table((box(100, 25, 300, 45), {"name": "North"}))
    page = render(sketch_of(Surroundings(village()), roads=roads, targets=targets), "Job")
    assert len(Page(page).all("h3")) == lines
    assert len(page) < 1e6 and not re.search(rb"\b(nan|inf)\b", page)


def test_the_sketches_of_steps_are_kept_moved_and_joined():
    log = Log(gathers_errors=True)
    log.guess(KIND, "Shed", [], "culvert", shape=Point(200, 35))
    sketch = sketch_of(Surroundings(village()), log, roads=main_line(), route=valley())
    kept = from_json(as_json(sketch))
    once, twice = (Page(render(joined(own), "Job")) for own in ([sketch], [kept, kept]))
    assert twice.text == once.text and "Buildings: 12" in twice.text
    page = Page(render(moved(kept, lambda xy: xy + np.array([5000, 70])), "Job"))
    assert page.place(page.with_id("mark1")) == pytest.approx((5200, 105), abs=0.1)
    assert "Main K12+200" in page.all("notice")[0].text
