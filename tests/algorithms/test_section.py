import pytest
from by_hand import road_level, source_level
from harness import TRAFFIC, box, layer, line, point, refusal, road, run
from qgis.PyQt.QtGui import QImage

ENDLESS = 1e7


def near(expected, tolerance=0.05):
    return pytest.approx(expected, abs=tolerance)


def test_a_typical_section_is_the_closed_form_for_each_road():
    bent = line((0, 0), (30, 10), (40, 50))
    roads = layer(
        (bent, {**TRAFFIC, "id": "a"}),
        (bent, {**TRAFFIC, "id": "b", "elev": 4.0, "width": 18.0, "lanes": 1}),
        (bent, {**TRAFFIC, "id": "c", "form": "tunnel"}),
    )
    rows = run("section", ROADS=roads, GROUND="soft", HEIGHTS="1.2, 10").rows()
    assert {row["section"] for row in rows} == {"a", "b"}
    assert (min(row["dist"] for row in rows), max(row["dist"] for row in rows)) == (20, 200)
    for row in rows:
        raised = {"elev": 4, "edge": (9, 4), "wall": False} if row["section"] == "b" else {}
        assert row["ld"] == near(
            road_level(
                distance=row["dist"], height=row["height"], half=ENDLESS, soft=True, **raised
            )
        )


def test_compliance_distances_by_zone_scenario_and_period():
    years = layer({"id": 1, "scenario": "near"}, {"id": 1, "scenario": "far", "qs_day": 2400})
    done = run("section", ROADS=road(id=1), TRAFFIC=years, ALPHA=0, OUTPUT_COMPLIANCE="memory:")
    rows = {(row["scenario"], row["zone"]): row for row in done.rows("OUTPUT_COMPLIANCE")}
    assert len(rows) == 12
    for scenario, zone, field, flow, limit in (
        ("near", "2", "dist_day", 1200, 60),
        ("far", "4a", "dist_day", 2400, 70),
        ("far", "4a", "dist_night", 400, 55),
    ):
        assert rows[scenario, zone][field] == pytest.approx(
            7.5 * 10 ** ((source_level(flow) - limit) / 10), rel=0.01
        )
    assert (rows["far", "0"]["dist_night"], rows["far", "0"]["flags"]) == (None, "beyond")


@pytest.mark.parametrize("ends", [((0, -120), (0, 120)), ((0, 120), (0, -120))])
def test_a_drawn_section_has_sides_obstacles_and_a_chart(ends, tmp_path):
    done = run(
        "section",
        ROADS=road(chain0=5000),
        LINE=layer((line(*ends), {"id": "A"})),
        BARRIERS=layer((line((-1000, 8), (1000, 8)), {"height": 4.0})),
        BUILDINGS=layer((box(-5, 95, 5, 105), {"floors": 6})),
        DISTANCES="40 100",
        REFLECTIONS=False,
        OUTPUT_CHART=tmp_path / "chart.png",
    )
    rows = {(row["side"], row["dist"]): row for row in done.rows()}
    assert (rows["left", 40]["ld"], rows["right", 40]["ld"]) == near(
        (road_level(edge=(8, 4)), road_level())
    )
    assert (rows["left", 100]["ld"], rows["left", 100]["flags"], rows["left", 100]["chainage"]) == (
        None,
        "inside",
        near(6000),
    )
    image = QImage(str(tmp_path / "chart.png"))
    colours = {
        image.pixelColor(x, y).name()
        for x in range(image.width())
        for y in range(0, image.height() * 2 // 3, 5)
    }
    assert {"#00b7eb", "#e6e6e6", "#f0341f"} <= colours, (
        "the barrier, the building and the 60-65 dB band"
    )


def test_sections_of_tracks_and_machines():
    train = {"speed": 72, "n_day": 160, "lp0": 85, "lp0_speed": 72, "train_len": 120}
    # At 30 m: Cd -7.16, Cθ -1.81, air -0.08, teq 7.2 s, so 75.95 + 10 lg(160 · 7.2 / 57600).
    assert run("section", TRACKS=layer((line((0, 0), (50, 0)), train)), DISTANCES="30").row[
        "ld"
    ] == near(58.96)
    machine = layer((point(0, 0), {"level": 90.0, "ref_dist": 5.0}))
    assert run(
        "section", SOURCES=machine, LINE=layer((line((0, 0), (0, 80)), {})), DISTANCES="50", ALPHA=0
    ).row["ld"] == near(70)
    assert "LINE" in refusal("section", SOURCES=machine)


def test_a_line_that_misses_or_slants_is_reported():
    assert "crosses no road" in refusal(
        "section", ROADS=road(), LINE=layer((line((0, 10), (0, 90)), {}))
    )
    assert (
        "not square"
        in run("section", ROADS=road(), LINE=layer((line((-50, -50), (50, 50)), {}))).warnings
    )


def test_typical_sections_take_a_forecast_by_chainage_range():
    traffic = layer(
        {"chain_from": 0.0, "chain_to": 2000.0, "scenario": "2030", "qs_day": 1200, "vs_day": 80}
    )
    ranged, plain = (run("section", ROADS=road(), **more) for more in ({"TRAFFIC": traffic}, {}))
    assert ranged.column("ld") == pytest.approx(plain.column("ld"), abs=0.01)
