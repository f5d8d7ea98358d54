"""Each kind of faulty input, through every tool that can meet it.

A fault gives the clean input's result, or a refusal that names its cause.
"""

import itertools
import math
import re
import time
import zipfile
from dataclasses import replace

import faults
import pytest
from harness import EAST, NORTH, box, line, point, refusal
from jobs import EXTRA, INDOORS, JOBS, clean_result, job_of, table
from qgis.core import QgsApplication, QgsProcessingFeatureSourceDefinition, QgsProject

from eia_plugin.algorithms.common.parameters import Grid, Layer
from eia_plugin.schema.field import Kind

SOURCES = ("roads", "tracks", "plant")
AREAS = ("buildings", "zones", "foliage", "ground")
#: The level that each tool gives at a receptor, and the output that has it.
LEVELS = {
    **dict.fromkeys(("roadnoise", "railnoise", "pointnoise", "designbarriers"), ("OUTPUT", "ld")),
    "railvibration": ("OUTPUT", "vlz_day"),
    "constructionvibration": ("OUTPUT", "vlz"),
    "designtrack": ("OUTPUT_LEVELS", "vlz_day"),
    "airquality": ("OUTPUT", "co"),
}
#: An hour of weather with no time is named by its row, whose number depends on the format.
ROW_NAMES = ("co_hour", "nox_hour", "no2_hour")
#: These hold the ids of features.
NAMES = ("id", "fid", "receptor", "building", "source", "track", "section", "serves")


def tools(applies=lambda job: True):
    return pytest.mark.parametrize("job", [t for t in JOBS if applies(JOBS[t])], indirect=True)


def holding(*kinds):
    return tools(lambda job: job.named(*kinds))


def taking(*names):
    return tools(lambda job: any(map(job.parameter, names)))


every_tool, with_shapes = tools(), tools(lambda job: job.drawn)


@pytest.fixture
def job(request):
    return job_of(request.param)


def check_same(job, outcome, but=(), expected=None):
    """The attributes that an output only passes on are not compared."""
    passed_on = {name for given in job_of(job.tool).inputs.values() for name in given.fields}
    if job.tool.startswith("prepare"):
        passed_on = set()
    elif job.tool == "combine":
        passed_on = {"id", "name"}
    skipped = passed_on - {"height"} | set(but)
    for name, found in job.result(outcome).items():
        clean = (expected or clean_result(job.tool))[name]
        found = [row for row in found if EXTRA not in (row.get("id"), row.get("feature"))]
        assert len(found) == len(clean)
        for row, wanted in zip(found, clean):
            keys = set(wanted) - skipped - (set() if "receptor" in wanted else {"height"})
            differing = {
                key: (row.get(key), wanted[key])
                for key in keys
                if row.get(key) != pytest.approx(wanted[key], abs=0.06)
            }
            assert differing == {}


def complaint(job, **values):
    """Why a tool refuses; ``checkinputs`` lists it instead."""
    if job.tool != "checkinputs":
        return refusal(job.tool, **job.values(**values))
    outcome = job.run(**values)
    assert outcome.results["ERRORS"]
    return job.said(outcome)


def title(job, name):
    return f"{name.split()[0]} “{job.inputs[name].kind}”"


def warns(job, outcome, name, words):
    lines = job.said(outcome).splitlines()
    return any(title(job, name) in said and words in said for said in lines)


def test_every_tool_that_reads_a_layer_has_a_job():
    provider = QgsApplication.processingRegistry().providerById("eia")
    reading = {
        tool.name()
        for tool in provider.algorithms()
        if any(isinstance(p, (Layer, Grid)) for p in getattr(tool, "PARAMETERS", ()))
    }
    assert set(JOBS) == reading


@every_tool
def test_the_clean_job_gives_numbers(job):
    for rows in clean_result(job.tool).values():
        assert any(isinstance(value, float) for row in rows for value in row.values())


# Coordinates


@with_shapes
@pytest.mark.parametrize(
    "systems",
    [["EPSG:4326"], ["EPSG:3857"], [faults.FEET], ["EPSG:4490", "EPSG:4528", "EPSG:3857"]],
    ids=["degrees", "mercator", "feet", "mixed"],
)
def test_any_crs(job, systems):
    pairs = zip(job.drawn, itertools.cycle(systems))
    layers = {name: faults.reprojected(job.inputs[name], crs) for name, crs in pairs}
    check_same(job, job.run(**layers))


@with_shapes
def test_no_crs(job):
    """The first layer keeps its own, unless it is the only one."""
    bare = job.drawn[1:] or job.drawn
    outcome = job.run(**{name: job.inputs[name].layer(crs=None) for name in bare})
    check_same(job, outcome)
    assert [name for name in bare if not warns(job, outcome, name, "has no CRS")] == []


@tools(lambda job: job.drawn and job.tool not in ("noisemap", "section", "report"))
def test_a_drawing_with_no_crs_gives_results_with_none(job):
    outcome = job.run(**{name: job.inputs[name].layer(crs=None) for name in job.drawn})
    made = [outcome.layer(name) for name in job.outputs]
    assert {one.crs().isValid() for one in made if one.isSpatial()} == {False}


@with_shapes
def test_degrees_with_no_crs_are_refused(job):
    layers = {n: faults.reprojected(job.inputs[n], "EPSG:4490", labelled=False) for n in job.drawn}
    assert "look like degrees" in complaint(job, **layers)


@tools(lambda job: len(job.drawn) > 1)
def test_layers_far_apart_are_refused(job):
    for name in job.drawn:
        said = complaint(job, **{name: job.inputs[name].layer(shift=(40e6 + EAST, NORTH))})
        assert title(job, name) in said
        assert re.search("40000 km from .* zone prefix in", said)


# Shapes


@with_shapes
@pytest.mark.parametrize("redraw", [faults.with_z_and_m, faults.as_curve, faults.in_parts])
def test_the_plan_shape_is_read(job, redraw):
    check_same(job, job.changing(job.drawn, lambda given: given.with_shapes(redraw)).run())


@holding(*AREAS)
def test_invalid_polygons_are_repaired(job):
    names = job.named(*AREAS)
    outcome = job.changing(names, lambda given: given.with_shapes(faults.with_spike)).run()
    check_same(job, outcome)
    assert [name for name in names if not warns(job, outcome, name, "repaired")] == []


@tools(lambda job: set(job.drawn) - set(job.named("results")))
def test_features_with_no_geometry_are_counted(job):
    names = [name for name in job.drawn if name not in job.named("results")]
    outcome = job.changing(names, lambda given: given.plus(None)).run()
    check_same(job, outcome)
    assert [name for name in names if not warns(job, outcome, name, EXTRA)] == []


@tools(lambda job: any(i.geometry in ("LineString", "Polygon") for i in job.inputs.values()))
def test_shapes_of_no_size_are_counted(job):
    names = [n for n in job.drawn if job.inputs[n].geometry != "Point" and n != "BOUNDARY"]
    outcome = job.changing(names, lambda i: i.plus(faults.of_no_size(i.features[0][0]))).run()
    check_same(job, outcome)
    assert [name for name in names if not warns(job, outcome, name, "no size")] == []


@holding("buildings")
def test_a_repeated_footprint_counts_once(job):
    outcome = job.changing(["BUILDINGS"], lambda i: i.plus(i.features[0][0].reverse())).run()
    check_same(job, outcome)
    assert not [row for row in job.result(outcome)["OUTPUT"] if row.get("building") == EXTRA]
    assert warns(job, outcome, "BUILDINGS", "repeat another")


@holding("roads", "tracks")
def test_a_repeated_line_is_reported(job):
    names = job.named("roads", "tracks")
    outcome = job.changing(names, lambda given: given.plus(given.features[0][0].reverse())).run()
    assert [name for name in names if not warns(job, outcome, name, "counted twice")] == []


def emptied(given):
    made = given.layer()
    made.dataProvider().truncate()
    return made


@tools(lambda job: job.tool != "report")
def test_an_empty_layer_is_refused(job):
    name = next(iter(job.inputs))
    assert title(job, name) in complaint(job, **{name: emptied(job.inputs[name])})


@holding("barriers", "soil", "treatment", "limits")
def test_an_empty_layer_that_is_not_needed_is_reported(job):
    names = job.named("barriers", "soil", "treatment", "limits")
    outcome = job.run(**{name: emptied(job.inputs[name]) for name in names})
    assert [name for name in names if not warns(job, outcome, name, "it is empty")] == []


@taking("Z_MEANS")
def test_an_unknown_z_is_not_a_height(job):
    name = job.named("roads", "tracks")[0]
    job = job.changing([name], lambda given: given.with_shapes(faults.with_z_and_m))
    outcome = job.run(Z_MEANS="height")
    check_same(job, outcome)
    assert warns(job, outcome, name, "no known Z")


@tools(lambda job: job.tool in LEVELS)
def test_receptors_indoors_on_the_source_and_on_its_extension(job):
    places = {"indoors": INDOORS, "on": point(0, 0), "beyond": point(101, 0)}
    points = JOBS["roadnoise"].inputs["RECEPTORS"]
    for name, place in places.items():
        points = points.plus(place, id=name, height=4.5 if job.tool == "railnoise" else 0.5)
    output, level = LEVELS[job.tool]
    rows = {row["receptor"]: row for row in job.having(RECEPTORS=points).run().rows(output)}
    assert rows["indoors"][level] is None
    assert "inside" in rows["indoors"]["flags"]
    assert math.isfinite(rows["on"][level] + rows["beyond"][level])
    if not job.named("tracks") or job.tool == "railnoise":
        # Over a tunnel, a receptor is as far from the source as the formula expects.
        assert re.search("near|on_road", rows["on"]["flags"])


# Values


@holding("buildings")
@pytest.mark.parametrize("height", [0, -9999])
def test_an_unknown_height_follows_the_storeys(job, height):
    first, second = job.inputs["BUILDINGS"].features
    sizes = (first[0], {**first[1], "height": height}), (second[0], {**second[1], "height": None})
    outcome = job.having(BUILDINGS=replace(job.inputs["BUILDINGS"], features=sizes)).run()
    check_same(job, outcome)
    assert warns(job, outcome, "BUILDINGS", "3 m a storey")


@holding("buildings")
def test_a_height_like_an_altitude_is_reported(job):
    job = job.changing(["BUILDINGS"], lambda given: given.plus(box(60, 60, 66, 66), height=215))
    assert warns(job, job.run(), "BUILDINGS", "altitude")


def silenced(given):
    flows = ("qs_day", "ql_day", "qs_night", "n_day", "n_night", "count")
    return {name: 0 for name in given.fields if name in flows}


@holding(*SOURCES)
def test_a_source_with_no_traffic_adds_nothing(job):
    def with_idle(given):
        beside = point(0, -47) if given.geometry == "Point" else line((-83, -47), (91, -47))
        return given.plus(beside, **silenced(given), spacing=0, trunk=0)

    found = job.result(job.changing(job.named(*SOURCES), with_idle).run())
    for output, rows in clean_result(job.tool).items():
        for key in {"ld", "ln", "level", "vlz_day", "co", "dist_day", "l0s_day"} & set(rows[0]):
            own = [r[key] for r in found[output] if EXTRA not in (r.get("id"), r.get("track"))]
            assert own == pytest.approx([row[key] for row in rows], abs=0.06)


@holding(*SOURCES)
def test_no_traffic_at_all_gives_no_level(job):
    idle = job.changing(job.named(*SOURCES), lambda given: given.setting(**silenced(given)))
    for rows in job.result(idle.run()).values():
        cells = [(key, value) for row in rows for key, value in row.items()]
        assert [c for c in cells if isinstance(c[1], float) and not math.isfinite(c[1])] == []
        levels = ("ld", "ln", "level", "vlz_day", "co", "dist_day", "l0s_day")
        assert [c for c in cells if c[0] in levels and c[1]] == []


@tools(lambda job: job.tool != "report")
def test_an_impossible_value_is_refused_by_name(job):
    """In each field that the tool declares, and the job fills."""
    tried = 0
    for name, given in job.inputs.items():
        for field in job.parameter(name).fields:
            free = field.kind is Kind.ID or field.name in ("name", "pollutant")
            if (
                free
                or field.name not in given.fields
                or (name, field.name) == ("MACHINES", "machine")
            ):
                continue
            value = "gravel" if field.least == -math.inf else int(field.least) - 5
            said = complaint(job.having(**{name: given.setting(**{field.name: value})}))
            assert re.search(f"{title(job, name)}, (feature|row) .*{field.name} is “{value}”", said)
            tried += 1
    assert tried


@holding("roads", "tracks")
def test_traffic_that_does_not_move_is_refused(job):
    name = job.named("roads", "tracks")[0]
    speed = "vs_day" if job.inputs[name].kind == "roads" else "speed"
    job = job.changing([name], lambda given: given.setting(**{speed: 0}))
    assert f"feature A: {speed} is “0”" in complaint(job, PROFILE=None)


@tools(lambda job: job.tool != "report" and any(given.needs for given in job.inputs.values()))
def test_a_missing_field_is_refused(job):
    for name, given in job.inputs.items():
        if given.needs:
            said = complaint(job.having(**{name: given.renaming({given.needs: None})}))
            assert title(job, name) in said
            assert given.needs in said or (given.kind == "results" and "no result" in said)


@tools(lambda job: job.tool != "report")
def test_a_nearly_named_field_is_reported(job):
    misspelt = {
        "floors": "flors",
        "qs_night": "qs_nigt",
        "train_len": "trainlen",
        "count": "countt",
    }
    misspelt |= {"minutes": "minuts", "cod": "codd", "stability": "stabilty"}
    if job.tool == "vibrationmonitoring":
        misspelt["zone"] = "zonee"
    job = job.changing(job.inputs, lambda given: given.renaming(misspelt))
    if job.tool == "railnoise":
        assert "If “trainlen” means it" in complaint(job)
        return
    said = job.said(job.run())
    wrong = {name for given in job.inputs.values() for name in given.fields} & {*misspelt.values()}
    if job.tool in ("receptors", "findtargets"):
        wrong.remove("qs_nigt")
    assert wrong
    assert [name for name in wrong if name not in said] == []


@tools(lambda job: job.tool == "report")
def test_a_spoilt_result_is_refused(job):
    assert "ld holds “loud”" in complaint(job.changing(job.inputs, lambda i: i.setting(ld="loud")))
    bare = job.changing(job.inputs, lambda given: given.renaming({"receptor": None}))
    assert "is no result of EIA Toolbox" in complaint(bare)


@tools(lambda job: job.tool != "report")
def test_numbers_as_text(job):
    check_same(job, job.changing(job.inputs, faults.as_typed).run())


@tools(lambda job: not job.named("results"))
def test_chinese_headings_and_words(job):
    check_same(
        job, job.changing(job.inputs, faults.in_chinese).run(), but=["stake_from", "stake_to"]
    )


@tools(lambda job: job.parameter("TRAFFIC") and job.tool != "monitoring")
def test_scenarios_from_a_sheet_with_a_row_that_matches_nothing(job, tmp_path):
    name, given = next(iter(job.inputs.items()))
    rows = [{**values, "scenario": "base"} for _, values in given.plus(None).features]
    path = faults.sheet(faults.in_chinese(table("years", *rows)), tmp_path / "years.csv")
    bare = given.with_values(lambda row: {k: row[k] for k in ("id", "chain0") if k in row})
    outcome = job.having(**{name: bare}).run(TRAFFIC=path)
    # Prepared roads show the first scenario's traffic, but only their own other fields.
    check_same(job, outcome, but=["derived", "name", "v_design", "lanes", "width", "surface"])
    assert re.search(
        "TRAFFIC “years”.*(on no feature|“extra”.*the rows are not used)", job.said(outcome)
    )


# Files


@every_tool
def test_gbk_shapefiles_in_a_chinese_folder(job, tmp_path):
    """No input is changed, either."""
    folder = tmp_path / "环评 资料"
    folder.mkdir()
    short = {"floors": "层数", "zone": "功能区", "surface": "路面", "speed": "速度", "name": "名称"}
    paths = {
        name: faults.gbk_shapefile(
            given if given.kind == "results" else given.renaming(short), folder / f"图层 {name}.shp"
        )
        for name, given in job.inputs.items()
    }
    before = {path: path.read_bytes() for path in folder.iterdir()}
    check_same(job, job.run(**paths, **job.files(tmp_path / "结果 1")), but=["layer", *ROW_NAMES])
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@tools(lambda job: job.tables)
@pytest.mark.parametrize("form", ["gbk.csv", "utf-16.csv", "utf-8-sig.csv", "book.xlsx"])
def test_tables_as_sheets(job, tmp_path, form):
    paths = {
        name: faults.sheet(
            faults.in_chinese(job.inputs[name]),
            tmp_path / f"附表 {name} {form}",
            form.split(".")[0],
        )
        for name in job.tables
    }
    check_same(job, job.run(**paths), but=ROW_NAMES)


@tools(lambda job: job.tables)
def test_totals_and_notes_are_skipped_and_logged(job, tmp_path):
    more = [["合计", 12], ["注：数据由设计单位提供。"]]
    paths = {n: faults.sheet(job.inputs[n], tmp_path / f"{n}.xlsx", more=more) for n in job.tables}
    outcome = job.run(**paths)
    check_same(job, outcome, but=ROW_NAMES)
    assert outcome.notes.count("is a total or a note") == 2 * len(paths)


@every_tool
def test_a_repeated_id_and_fid_lose_no_row(job, tmp_path):
    # A site's id is its name in the log, and rows of facilities that share an id mix.
    keyed = job.named("sites", "facilities")
    repeated = job.changing(job.inputs, lambda given: given.setting(fid=1))
    repeated = repeated.changing(set(job.inputs) - set(keyed), lambda given: given.setting(id=7))
    outcome = repeated.run(**job.files(tmp_path))
    if job.tool == "checkinputs":
        assert [row["feature"] for row in outcome.rows()] == ["3"]
    else:
        check_same(job, outcome, but=NAMES)


@tools(lambda job: not all(name.startswith("LAYERS") for name in job.inputs))
def test_selected_features_only(job):
    project, chosen = QgsProject.instance(), {}
    try:
        for name, given in job.inputs.items():
            if not name.startswith("LAYERS"):
                # This feature would change the result, or be refused.
                more = given.plus(
                    given.features[0][0], **dict.fromkeys(given.fields, None) | {"id": "unselected"}
                )
                made = project.addMapLayer(more.layer())
                made.selectByIds(list(range(1, len(more.features))))
                chosen[name] = QgsProcessingFeatureSourceDefinition(made.id(), True)
        outcome = job.run(**chosen)
        check_same(job, outcome)
        assert "unselected" not in job.said(outcome)
    finally:
        project.removeAllMapLayers()


@tools(lambda job: job.tool != "noisemap")
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_name_like_a_formula_stays_text(job, tmp_path, suffix):
    def named(row):
        keys = {"id", "name", "site", "receptor"} & set(row)
        return {**row, **{key: f"=1+1<b>{row[key]}" for key in keys}}

    paths = job.files(tmp_path, suffix)
    job.changing(job.inputs, lambda given: given.with_values(named)).run(**paths)
    texts = []
    for path in paths.values():
        if path.suffix == ".csv":
            texts.append(path.read_text(encoding="utf-8-sig"))
            assert not re.search('(^|,)"?=', texts[-1], re.MULTILINE)
        else:
            with zipfile.ZipFile(path) as book:
                texts.append("".join(book.read(n).decode() for n in book.namelist() if ".xml" in n))
            assert not re.search("<f[ >]|1<b>", texts[-1])
    assert "=1+1" in "".join(texts)


@taking("DEM")
def test_holes_in_the_elevation_grid_are_filled(job, tmp_path):
    outcome = job.run(DEM=faults.level_ground(tmp_path / "holes.tif", hole=True))
    whole = job.run(DEM=faults.level_ground(tmp_path / "whole.tif"))
    check_same(job, outcome, expected=job.result(whole))
    assert re.search(r"6 cells in holes .* as at \(\d{6}, \d{7}\)", job.said(outcome))


@taking("DEM")
def test_an_elevation_grid_beside_the_scene_is_refused(job, tmp_path):
    said = complaint(job, DEM=faults.level_ground(tmp_path / "dem.tif", west=900))
    assert re.search(r"DEM “dem” does not cover .* \d+ m outside", said)


# Refusals


def quickly_refused(job, **values):
    start = time.process_time()
    said = refusal(job.tool, **job.values(**values))
    assert time.process_time() - start < 5
    return said


@tools(lambda job: job.named("buildings") and job.tool != "checkinputs")
def test_5000_storeys_are_refused(job):
    job = job.changing(["BUILDINGS"], lambda given: given.setting(floors=5000))
    assert "floors is “5000”. It must be at most 200" in quickly_refused(job)


@pytest.mark.parametrize(
    ("job", "setting", "value"),
    [
        ("noisemap", "CELL", 0.001),
        ("airquality", "CELL", 0.001),
        ("airquality", "DIRECTION_STEP", 1e-6),
        ("designbarriers", "PANEL", 0.001),
        ("section", "HEIGHTS", ",".join(str(n / 100) for n in range(100_000))),
    ],
    indirect=["job"],
    ids=lambda value: str(value)[:14],
)
def test_an_absurd_setting_is_refused_by_name(job, setting, value):
    more = {"OUTPUT_RASTER": "TEMPORARY_OUTPUT"} if job.tool == "airquality" else {}
    if job.tool == "section":
        more = {"DISTANCES": ",".join(map(str, range(1, 200)))}
    assert setting in quickly_refused(job, **{setting: value}, **more)


@tools(lambda job: job.parameter("SPACING") and job.named("buildings"))
def test_millions_of_receptors_are_refused(job):
    assert "SPACING is “0.001”" in quickly_refused(job, SPACING=0.001)
    vast = job.inputs["BUILDINGS"].plus(box(0, 60, 3000, 3060), height=600, floors=200)
    assert "Raise SPACING" in quickly_refused(
        job.having(BUILDINGS=vast), SPACING=0.5, RECEPTORS=None
    )
