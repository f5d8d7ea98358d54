"""Each value is stated once and reaches every step that has it; a bad one is refused before any work."""

import pytest
from assessments import TRAINS, assessment, rail, road
from harness import Feedback, refusal

from eia_plugin.algorithms.assessing.catalogue import catalogue
from eia_plugin.assessment.file import KINDS, Assessment, Part
from eia_plugin.assessment.sharing import with_shared_values
from eia_plugin.assessment.steps import Stage
from eia_plugin.assessment.values import Slot, plan_of
from eia_plugin.schema.log import InputError

GIVEN = "DRAWING MONITORING SITES VIBRATION_MONITORING SOURCES FACILITIES SAMPLES TRACKS TARGETS"
OWN = {"rail": {"SOURCES": "vents"}}
#: The parameters that the file's value of the same name does not reach, since it means something else.
OTHER_MEANINGS = {
    "importdrawing": "INPUT",
    "prepareroads": "INPUT",
    "preparetracks": "INPUT RADIUS SPACING",
    "checkinputs": "ROADS TRACKS SOURCES TRAFFIC",
    "monitoring": "INPUT",
    "vibrationmonitoring": "INPUT LIMITS",
    "section": "ROADS TRACKS SOURCES LINE SCENARIO JUNCTIONS MACHINES BUILDINGS BARRIERS DEM CONTOURS FOLIAGE GROUND_AREAS",
    "pointnoise": "TRAFFIC SOURCES BOUNDARY",
    "railvibration": "LIMITS",
    "designtrack": "LIMITS MIN_LENGTH",
    "constructionvibration": "LIMITS",
    "noisemap": "SCENARIO",
    "airquality": "LIMITS SOURCE_HEIGHT DISTANCES PEAK_SHARE",
    "wastewater": "LIMITS TRAFFIC RANGE",
    "waterindex": "LIMITS STANDARD",
}


@pytest.fixture(scope="module")
def parameters(tmp_path_factory):
    """Every tool's parameters, each of which takes any value as it is."""
    tools = catalogue(tmp_path_factory.getbasetemp())
    return {tool: dict.fromkeys(own, Slot(lambda value: value)) for tool, own in tools.items()}


def steps_with(parameters, values, of_parts=None):
    given = {**dict.fromkeys(GIVEN.split(), "given"), **values}
    whole = Assessment(
        "", given, [Part(kind, kind, {**OWN.get(kind, {}), **(of_parts or {})}) for kind in KINDS]
    )
    for until in (Stage.CHECK, Stage.REPORT):
        plan = plan_of(whole, parameters, until)
        yield from ((step, plan.values[step]) for step in plan.steps)


def test_a_value_of_the_file_reaches_every_step_that_has_its_name(parameters):
    unreached, tools = {}, set()
    for name in {name for own in parameters.values() for name in own}:
        for step, values in steps_with(parameters, {name: 7}):
            tools.add(step.tool)
            if name in parameters[step.tool] and name not in step.fed and values.get(name) != 7:
                unreached.setdefault(step.tool, set()).add(name)
    assert unreached == {tool: set(names.split()) for tool, names in OTHER_MEANINGS.items()}
    assert set(parameters) - tools == {
        "assess",
        "newassessment",
        "demoproject",
        "templates",
        "findtargets",
    } & set(parameters)


def test_every_parameter_of_every_step_can_be_set(parameters):
    for tool, names in parameters.items():
        for step, values in steps_with(parameters, {f"{tool}:{name}": 7 for name in names}):
            if step.tool == tool:
                assert {name for name in names if values.get(name) != 7} == set(step.fed)


def test_a_parts_value_goes_before_the_files(parameters):
    found = steps_with(parameters, {"ZONE": "file's"}, {"ZONE": "part's"})
    assert {values["ZONE"] for _, values in found if "ZONE" in values} == {"part's"}


def values_of(parameters, values, *parts):
    """By tool and part."""
    plan = plan_of(with_shared_values(Assessment("", values, parts)), parameters)
    return {(step.tool, step.part_name): own for step, own in plan.values.items()}


def test_a_particular_key_of_the_file_goes_before_a_parts_plain_one(parameters):
    found = values_of(parameters, {"VIBRATION_CORRIDOR": 60}, Part("rail", "r", {"CORRIDOR": 30}))
    assert [found[tool, "r"]["CORRIDOR"] for tool in ("railnoise", "railvibration")] == [30, 60]


def test_operating_parts_are_heard_at_the_same_places(parameters):
    first, second = (
        Part("road", "a", {"RECEPTORS": "points"}),
        Part("road", "b", {"BARRIERS": ["wall"]}),
    )
    found = values_of(parameters, {"BARRIERS": []}, first, second)
    assert found["roadnoise", "b"]["RECEPTORS"] == "points"
    assert found["designbarriers", "a + b"]["BARRIERS"] == ["wall"]
    with pytest.raises(InputError, match="a, b have different RECEPTORS"):
        values_of(parameters, {}, first, Part("rail", "b", {"RECEPTORS": "others"}))


def test_one_parts_price_is_not_taken_for_all_in_silence(parameters):
    parts = [Part("road", "a"), Part("road", "b", {"UNIT_COST": 0.2})]
    plan = plan_of(Assessment("", {}, parts), parameters)
    assert "a, b differ in UNIT_COST" in plan.warnings[0]
    assert [own for own in plan.values.values() if "UNIT_COST" in own] == []


def test_air_takes_the_values_of_the_road_that_it_borrows(parameters):
    lender = Part("road", "r", {"METHOD": "jtg", "PEAK_SHARE": 0.15})
    found = values_of(parameters, {}, lender, Part("air", "air"))["airquality", "air"]
    assert (found["METHOD"], found["PEAK_SHARE"]) == ("jtg", pytest.approx(15))


def test_a_building_sites_machines_are_no_railways_plant(parameters):
    found = values_of(
        parameters, {"SOURCES": "machines"}, Part("rail", "r"), Part("construction", "c")
    )
    assert [part for tool, part in found if tool == "pointnoise"] == ["c"]


def refused(path):
    feedback = Feedback()
    said = refusal("assess", feedback=feedback, INPUT=path)
    assert feedback.notes == [] and not path.with_suffix(".results").exists()
    return said


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"GRUOND": "soft"}, "“GRUOND” is not known. The nearest is “GROUND”"),
        ({"roadnoise:RADIOS": 9}, "The nearest is “roadnoise:RADIUS”"),
        ({"OUTPUT": "a.gpkg"}, "“OUTPUT” is not known"),
        ({"GROUND": "grass"}, "GROUND: “grass” is given. It takes: hard, soft"),
        ({"ZONE": 4}, "ZONE: “4” is given"),
        ({"RADIUS": -1}, "RADIUS: “-1” is given"),
        ({"REFLECTIONS": 0.5}, "REFLECTIONS: “0.5” is given"),
        ({"MAPS": "maybe"}, "true, false"),
        ({"CRS": "EPSG:1"}, "CRS: “EPSG:1” is given"),
        ({"BUILDINGS": "moved/houses.gpkg"}, "houses.gpkg is not there"),
        ({"BUILDINGS": ["houses.gpkg", "targets.gpkg"]}, "one file"),
        ({"BUILDINGS": None}, "“主线” has nowhere to predict"),
        ({"BUILDINGS": "postgres:dbname=houses"}, "a file on a disk"),
        ({"DEM": "/vsicurl/ground.tif"}, "a file on a disk"),
        ({"WIDTH": "length(env('HOME'))"}, "WIDTH: it calls env"),
        ({"WIDTH": "tunnel: eval('1'); 20"}, "WIDTH: it calls eval"),
    ],
)
def test_a_bad_value_is_refused_by_name(tmp_path, values, said):
    assert said in refused(assessment(tmp_path, **values))


def test_a_file_that_only_names_an_address_is_refused(tmp_path):
    source = "<SourceFilename>/vsicurl/ground.tif</SourceFilename>"
    (tmp_path / "ground.vrt").write_text(f"<VRTDataset>{source}</VRTDataset>")
    assert "from a network" in refused(assessment(tmp_path, DEM="ground.vrt"))


def test_all_that_is_missing_is_listed_at_once(tmp_path):
    parts = [
        road(VS_DAY=None, VS_NIGHT=None),
        rail(**dict.fromkeys(TRAINS.keys() - {"N_DAY"})),
        {"kind": "construction", "name": "工地"},
    ]
    said = refused(assessment(tmp_path, *parts, TARGETS="gone.gpkg"))
    expected = ["“主线” needs V_DESIGN", "“工地” has no source", "gone.gpkg is not there"]
    expected += [f"“9号线” needs {name}" for name in ("SPEED", "VLZ0", "LP0", "TRAIN_LEN")]
    assert [words for words in expected if words not in said] == []
