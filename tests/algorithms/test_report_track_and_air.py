"""The report's tables of track design and air quality, against the same hand calculations."""

import html
import re

import test_air_quality as air
import test_design_track as track
from harness import layer, point, run, save


def report_rows(tmp_path, *layers):
    path = tmp_path / "report.html"
    run(
        "report", LAYERS=[str(each) for each in layers], LANGUAGE="en", MAPS=False, OUTPUT_HTML=path
    )
    rows = re.findall(r"<tr.*?</tr>", path.read_text("utf-8"), re.DOTALL)
    cells = (re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row, re.DOTALL) for row in rows)
    return "\n".join("|".join(html.unescape(re.sub("<.*?>", "", c)) for c in row) for row in cells)


def test_track_design(tmp_path):
    stretches, levels = tmp_path / "stretches.gpkg", tmp_path / "levels.gpkg"
    run(
        "designtrack",
        TRACKS=track.track(7, chain0=12000),
        BUILDINGS=track.houses((500, 600, "1"), (1500, 1600)),
        OUTPUT=stretches,
        OUTPUT_LEVELS=levels,
    )
    rows = report_rows(tmp_path, stretches, levels)
    assert "2|L|K13+480|K13+620|140.0|High vibration control|8.0|84.0|Building h1" in rows
    assert "High vibration control|75|72|79.0|79.0|71.0|71.0|OK" in rows
    assert rows.count("Special vibration control|70|67|79.0|79.0|69.0|69.0|2.0") == 2
    assert "Total|||224.0" in rows


def test_a_speed_profile_makes_few_rows(tmp_path):
    tracks, control = tmp_path / "tracks.gpkg", tmp_path / "control.gpkg"
    profile = layer({"chainage": 0, "speed": 40}, {"chainage": 2000, "speed": 80})
    prepared = run("preparetracks", INPUT=track.track(-30), PROFILE=profile, OUTPUT=tracks)
    run("controldistance", TRACKS=tracks, OUTPUT=control)
    assert len(prepared.rows()) > 25
    rows = report_rows(tmp_path, tracks, control)
    # The first and last stretches have their middle speeds, 1.2 % from the ends.
    assert re.search(r"K0\+000～K2\+000\|2000\|Underground line\|40\.\d～79\.\d\|", rows)
    assert re.search(r"1\|L\|K0\+000\|K2\+000\|.*40\.\d～79\.\d\|.*\|8\.0", rows)


def test_air_quality(tmp_path):
    points, table = tmp_path / "air.gpkg", tmp_path / "table.gpkg"
    school = layer((point(0, 50), {"name": "School", "height": 0.0}))
    outcome = air.air(
        RECEPTORS=school, BACKGROUND="no2=0.1", DISTANCES="50", OUTPUT=points, OUTPUT_TABLE=table
    )
    rows = report_rows(tmp_path, points, table)
    no2 = "K3+000|50.0|0.0|180|0.120|0.100|0.220|0.200|110.0|Exceeds"
    assert no2 in rows
    assert "NOx|0.150|0.150|—|—|No limit|—" in rows
    assert "G1|With the project|CO|7.29|Wind across the road, integral|0.459" in rows
    assert "2 m/s, and the stability class is D" in (tmp_path / "report.html").read_text("utf-8")
    assert no2 in report_rows(tmp_path, save(outcome.layer(), tmp_path / "bare.geojson"))
