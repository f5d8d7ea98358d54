"""What follows from a line's profile and form: climbs, values by form, and troughs."""

import pytest
from by_hand import road_level
from harness import TRAFFIC, box, layer, line, receptors, refusal, run

TRAIN = {"speed": 72, "n_day": 160, "lp0": 85, "lp0_speed": 72, "train_len": 120}
STRAIGHT = line((0, 0), (400, 0))


def profile(*rails):
    """At even steps along 400 m, over ground at 10 m."""
    step = 400 / (len(rails) - 1)
    rows = ({"里程": n * step, "轨面标高": float(z), "地面标高": 10.0} for n, z in enumerate(rails))
    return layer(*rows)


def ranges(heading, *words):
    step = 400 / len(words)
    return layer(
        *(
            {"起点里程": n * step, "终点里程": (n + 1) * step, heading: w}
            for n, w in enumerate(words)
        )
    )


def heard(tracks, **more):
    return run("railnoise", TRACKS=tracks, RECEPTORS=receptors((200, 25, 4.2)), **more).row["ld"]


@pytest.mark.parametrize(
    ("named", "climb"),
    [
        ({"id": "右线"}, 3),
        ({"id": "左线"}, -3),
        ({"chain0": "ZDK0+000"}, -3),
        ({"name": "Right"}, 3),
    ],
)
def test_a_track_climbs_the_way_that_its_trains_run(named, climb):
    def prepared(**given):
        tracks = layer((STRAIGHT, {**TRAIN, **named, **given}))
        return run("preparetracks", INPUT=tracks, PROFILE=profile(10, 22))

    assert set(prepared().column("gradient")) == {climb}
    added = heard(prepared().layer()) - heard(prepared(gradient=0.0).layer())
    assert added == pytest.approx(2 * (climb > 0), abs=0.02)


def test_only_the_steep_part_of_a_profile_climbs():
    tracks = layer((STRAIGHT, {**TRAIN, "id": "右线"}))
    rows = run("preparetracks", INPUT=tracks, PROFILE=profile(20, 20.6, 23.6, 23.6, 21)).rows()
    assert sum(row["shape"].length for row in rows if row["gradient"] > 0.6) == pytest.approx(100)


def test_unnamed_tracks_keep_to_the_right_and_a_lone_one_climbs_with_a_warning():
    pair = layer((line((0, 4), (400, 4)), {**TRAIN, "id": 1}), (STRAIGHT, {**TRAIN, "id": 2}))
    done = run("preparetracks", INPUT=pair, PROFILE=profile(22, 10))
    assert {(row["track"], row["gradient"]) for row in done.rows()} == {(1, 3), (2, -3)}
    assert "every slope" not in done.warnings
    done = run("preparetracks", INPUT=layer((STRAIGHT, TRAIN)), PROFILE=profile(22, 10))
    assert set(done.column("gradient")) == {3} and "every slope" in done.warnings


def test_a_table_gives_the_gradient_up_the_chainage():
    tracks = layer((STRAIGHT, {**TRAIN, "id": "左线"}))
    done = run("preparetracks", INPUT=tracks, STRUCTURES=[ranges("坡度", 2.0, -1.0)])
    assert done.column("gradient") == [-2, 1]


@pytest.mark.parametrize(("name", "added"), [("右线", 2), ("左线", 0)])
def test_z_gives_the_gradient(name, added):
    def ramp(**given):
        return layer((line((0, 0, 0), (400, 0, 12)), {**TRAIN, "id": name, **given}))

    level = heard(ramp(gradient=0.0), Z_MEANS="height")
    assert heard(ramp(), Z_MEANS="height") - level == pytest.approx(added, abs=0.02)
    done = run("preparetracks", INPUT=ramp(), Z_MEANS="height")
    assert set(done.column("gradient")) == {3 if added else -3}


def by_form(tool="preparetracks", fields=TRAIN, **values):
    forms = ranges("敷设方式", "高架", "路堤", "地面", "地下")
    return run(tool, INPUT=layer((STRAIGHT, fields)), STRUCTURES=[forms], **values)


@pytest.mark.parametrize(
    "text",
    [
        "tunnel: 81.7; viaduct: 72; 77.1",
        "地下：81.7，高架：72，地面：77.1",
        "tunnel=81.7,viaduct=72,grade/embankment=77.1",
        "tunnel:81.7, viaduct:72, 77.1",
        """CASE WHEN "form" = 'tunnel' THEN 81.7 WHEN form = 'viaduct' THEN 72 ELSE 77.1 END""",
    ],
)
def test_each_form_gets_its_own_source_level(text):
    done = by_form(VLZ0=text, VLZ0_SPEED="tunnel: 70; 90", ELEV="tunnel: -15; viaduct: 9; 1")
    assert done.column("vlz0") == [72, 77.1, 77.1, 81.7]
    assert (done.column("vlz0_speed"), done.column("elev")) == ([90, 90, 90, 70], [9, 1, 1, -15])
    assert "same vlz0" not in done.warnings


def test_a_form_that_the_profile_implies_gets_its_value_and_a_table_wins():
    done = run(
        "preparetracks",
        INPUT=layer((STRAIGHT, TRAIN)),
        PROFILE=profile(10, 10, -8),
        STRUCTURES=[layer({"起点里程": 0.0, "终点里程": 100.0, "vlz0": 70.0})],
        VLZ0="tunnel: 81.7; 77.1",
    )
    found = {(row["form"], row["vlz0"]) for row in done.rows()}
    assert found == {("grade", 70), ("grade", 77.1), ("cutting", 77.1), ("tunnel", 81.7)}


def test_an_expression_still_sees_the_layers_own_word_for_a_form():
    tracks = layer((STRAIGHT, {**TRAIN, "form": "隧道"}))
    assert run("preparetracks", INPUT=tracks, VLZ0="if(form = '隧道', 80, 70)").row["vlz0"] == 80


@pytest.mark.parametrize(
    ("text", "said"), [("tunnel: 80; tunel: 70", "“tunel” is no form"), ("tunnel: loud", "“loud”")]
)
def test_a_faulty_list_by_form_is_refused(text, said):
    tracks = layer((STRAIGHT, {**TRAIN, "form": "tunnel"}))
    assert said in refusal("preparetracks", INPUT=tracks, VLZ0=text)


def test_one_source_level_in_and_out_of_a_tunnel_is_warned_of():
    done = by_form(VLZ0="81.7", VLZ0_SPEED="70", SOIL_VS="220", ELEV="tunnel: -15; 1")
    house = layer((box(150, 15, 160, 25), {"floors": 2}))
    assert "same vlz0, 81.7 dB" in done.warnings
    assert "same vlz0" in run("railvibration", TRACKS=done.layer(), BUILDINGS=house).warnings


def test_a_bridges_parapet_is_not_put_on_the_ground_in_silence():
    assert "one parapet" in by_form("prepareroads", TRAFFIC, PARAPET="1.1").warnings
    done = by_form("prepareroads", TRAFFIC, PARAPET="viaduct: 1.1", WIDTH="viaduct: 24; 26")
    assert done.column("parapet") == [1.1, None, None, None]
    assert done.column("width") == [24, 26, 26, 26] and "one parapet" not in done.warnings


@pytest.mark.parametrize("word", ["U型槽", "Ｕ形槽", "敞开段", "敞开段（U型槽）", "U-trough"])
def test_a_road_in_a_trough_has_its_rim_above_its_edge(word):
    fields = {**TRAFFIC, "form": word, "elev": -5.0, "width": 10.0, "lanes": 1}
    roads = layer((line((-1000, 0), (1000, 0)), fields))
    found = run("roadnoise", ROADS=roads, RECEPTORS=receptors((0, 40, 1.2))).row["ld"]
    assert found == pytest.approx(road_level(elev=-5, edge=(5, 0), wall=False), abs=0.1)


@pytest.mark.parametrize(
    ("heading", "word"),
    [
        ("敷设方式", "U型槽"),
        ("类型", "敞开段"),
        ("名称", "下穿通道U形槽"),
        ("隧道名称", "东湖隧道敞开段"),
    ],
)
def test_a_trough_in_a_table_survives_a_prepared_layer(heading, word):
    fields = {**TRAIN, "elev": -5.0, "width": 10.0}
    done = run("preparetracks", INPUT=layer((STRAIGHT, fields)), STRUCTURES=[ranges(heading, word)])
    assert done.row["form"] == "trough"
    cutting = layer((STRAIGHT, fields))
    assert heard(done.layer()) == pytest.approx(heard(cutting, SIDE_SLOPE=0), abs=0.01)
    assert heard(done.layer()) < heard(cutting) - 1


@pytest.mark.parametrize(("form", "rim"), [("trough", 10.5), ("cutting", 18)])
def test_two_lines_in_one_pit_have_no_rim_between_them(form, rim):
    fields = {"form": form, "elev": -5.0, "width": 7.0, "lanes": 1, **TRAFFIC}
    silent = {**fields, "qs_day": 0, "qs_night": 0}
    roads = layer((line((-1000, 0), (1000, 0)), fields), (line((-1000, 7), (1000, 7)), silent))
    found = run("roadnoise", ROADS=roads, RECEPTORS=receptors((0, 40, 1.2))).row["ld"]
    assert found == pytest.approx(road_level(elev=-5, edge=(rim, 0), wall=False), abs=0.1)
