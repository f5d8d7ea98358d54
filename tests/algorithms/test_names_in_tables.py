"""A line's form and its chainage's prefix are called the same in every table."""

import re

from harness import TRAFFIC, box, layer, line, run


def test_a_trough_is_one_in_the_vibration_results_too():
    fields = {"form": "U型槽", "elev": -4.0, "width": 5.0, "n_day": 90, "speed": 70}
    track = line((0, 0), (300, 0)), {**fields, "vlz0": 75.0, "vlz0_speed": 70}
    house = layer((box(140, 12, 160, 22), {"bldg_type": "V"}))
    done = run("railvibration", TRACKS=layer(track), BUILDINGS=house)
    assert set(done.column("form")) == {"trough"}


def test_a_target_has_the_prefix_of_its_nearest_line_though_another_is_louder(tmp_path):
    quiet = {"id": "side", "qs_day": 5, "qs_night": 1, "vs_day": 30, "vs_night": 30, "prefix": "FK"}
    roads = layer(
        (line((0, 0), (400, 0)), {**TRAFFIC, "id": "main"}), (line((0, 20), (400, 20)), quiet)
    )
    done = run(
        "roadnoise",
        ROADS=roads,
        BUILDINGS=layer((box(140, 40, 160, 50), {"floors": 1})),
        TARGETS=layer((box(130, 30, 170, 60), {"name": "school"})),
    )
    assert set(done.column("source")) == {"main"}
    run("report", LAYERS=[done.layer()], OUTPUT_HTML=tmp_path / "r.html", LANGUAGE="en")
    assert "FK0+140～FK0+160" in re.sub("<.*?>", "", (tmp_path / "r.html").read_text("utf-8"))


def test_the_appendix_is_in_the_reports_language_whatever_the_runs_was():
    from eia_plugin.reports.record import account_table
    from eia_plugin.schema.text import speaking

    with speaking("zh"):
        table = account_table("", [("ROADS", "名称", "read by an earlier run", "", "")])
    assert "已在此前的运行中读取" in table.rows[0]
