"""Guesses about tracks, plant, stages, structures, scenarios, water and wind; and their answers."""

import pytest
import shapely
from pytest import approx

from eia_plugin.reading.gradients import Directions
from eia_plugin.reading.plant import Catalogue, read_plant
from eia_plugin.reading.route.cutting import RouteTables
from eia_plugin.reading.stages import stages
from eia_plugin.reading.todays_name import names_for_today
from eia_plugin.reading.tracks import in_depot, track_records
from eia_plugin.schema.fields import inputs, plant, water
from eia_plugin.schema.fields.pollutants import KNOWN
from eia_plugin.schema.fields.tracks import TRAINS
from eia_plugin.schema.guessing.answers import Answers, answering
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Records
from eia_plugin.schema.table import Table
from eia_plugin.studies.air.weather import WeatherInput, read_weather
from eia_plugin.studies.preparation.tracks import prepare_railway
from eia_plugin.studies.vibration.structures import light_structures
from eia_plugin.studies.water import streams


def table(*rows, lines=False, title="t"):
    """With ``lines``, each row runs east, 5 m north of the one before."""
    headings = list(dict.fromkeys(name for row in rows for name in row))
    shapes = [shapely.LineString([(0, 5 * n), (400, 5 * n)]) for n in range(len(rows))]
    cells = [[row.get(heading) for heading in headings] for row in rows]
    return Table(title, headings, cells, range(1, len(rows) + 1), shapes if lines else None)


def open_keys(log):
    return [guess.key for guess in log.guesses.open]


def answered(key, answer):
    return Log(answers={key: answer} if answer else {})


@pytest.mark.parametrize(
    ("trains", "answer", "is_depot", "is_open"),
    [(20, "", True, False), (180, "", True, True), (180, "main", False, False)],
)
def test_a_depots_name_with_a_main_lines_trains(trains, answer, is_depot, is_open):
    log = answered("track_use:出入段线", answer)
    (track,) = track_records(table({"name": "出入段线", "n_day": trains}, lines=True), log)
    assert (in_depot(track), bool(open_keys(log))) == (is_depot, is_open)


@pytest.mark.parametrize(
    ("names", "answer", "climbs", "is_open"),
    [
        (["右线", "左线"], "", [3, -3], False),
        (["左线", "右线"], "", [-3, 3], True),
        (["上行", "下行"], "", [3, -3], True),
        (["上行"], "", [3], True),
        (["上行"], "down", [-3], False),
    ],
)
def test_the_way_that_trains_run(names, answer, climbs, is_open):
    log = answered("running:上行", answer)
    directions = Directions(track_records(table(*({"id": n} for n in names), lines=True), log))
    directions.climb(0, 0.2)
    assert not list(log.guesses), "a gentle slope raises no question"
    assert [directions.climb(n, 3.0) for n in range(len(names))] == climbs
    assert bool(open_keys(log)) == is_open


@pytest.mark.parametrize(
    ("name", "answer", "trains", "is_open"),
    [("右线", "", 100, False), ("中线", "", 100, True), ("中线", "both", 200, False)],
)
def test_pairs_of_trains_on_one_track(name, answer, trains, is_open):
    log, plan = answered("train_pairs:中线", answer), table({"昼间列车数(对)": 100}, title="plan")
    line = table({"id": name, "speed": 70}, lines=True)
    prepared, by_year = prepare_railway(line, RouteTables(traffic=[plan]), log)
    assert [own.columns[TRAINS[0]].tolist() for own in (prepared, by_year)] == [[trains]] * 2
    assert bool(open_keys(log)) == is_open


@pytest.mark.parametrize(
    ("heading", "value", "answer", "gradient", "is_open"),
    [
        ("坡度", 28, "", 28, True),
        ("坡度", 28, "permille", 2.8, False),
        ("坡度(‰)", 28, "", 2.8, False),
        ("坡度", 0.028, "", 0.028, True),
        ("坡度", 0.028, "fraction", 2.8, False),
        ("坡度", 2.8, "", 2.8, False),
    ],
)
def test_a_gradient_with_no_unit(heading, value, answer, gradient, is_open):
    log = answered("gradient_unit:坡度", answer)
    (track,) = track_records(table({heading: value}, lines=True), log)
    assert (track[inputs.GRADIENT], bool(open_keys(log))) == (approx(gradient), is_open)


@pytest.mark.parametrize(
    ("fields", "answer", "sized", "is_open"),
    [
        ({"outlet": 9}, "", True, False),
        ({"ref_dist": 3}, "", True, True),
        ({"ref_dist": 3}, "point", False, False),
        ({"ref_dist": 3, "plant": "point"}, "", False, False),
    ],
)
def test_a_source_that_is_named_as_a_vent_shaft(fields, answer, sized, is_open):
    log, layer = (
        answered("plant:1号风亭", answer),
        table({"name": "1号风亭", "level": 68, **fields}),
    )
    catalogue = Catalogue("hj2034", "middle", None, log)
    ((source,),) = read_plant(layer, None, catalogue, log).values()
    assert (source.sized, source.reference, bool(open_keys(log))) == (sized, 3, is_open)


@pytest.mark.parametrize(
    ("word", "answer", "runs_in", "is_open"),
    [
        ("各阶段", "", ["土方阶段", "结构阶段"], True),
        ("各阶段", "own", ["各阶段"], False),
        ("土方、结构阶段", "", ["土方阶段", "结构阶段"], False),
        ("土方、打桩", "", ["土方阶段", "打桩"], True),
        ("装修及安装", "", ["装修及安装"], False),
    ],
)
def test_a_word_for_several_stages(word, answer, runs_in, is_open):
    log = answered(f"stage:{word}", answer)
    layer = table(*({"stage": own} for own in ("土方阶段", "结构阶段", word)))
    running = stages(Records(layer, [plant.STAGE], log))
    assert [stage for stage, own in running.items() if own[2]] == runs_in
    assert bool(open_keys(log)) == is_open


@pytest.mark.parametrize(
    ("word", "storeys", "answer", "is_light", "is_open"),
    [
        ("砖木结构", 1, "", False, False),
        ("木", 2, "", True, False),
        ("木", 6, "", True, True),
        ("简支框架", 2, "", True, True),
        ("简支框架", 2, "solid", False, False),
        ("穿斗式", 2, "", False, True),
        ("穿斗式", 2, "light", True, False),
        ("装配式", 18, "", False, False),
    ],
)
def test_what_a_structure_is_made_of(word, storeys, answer, is_light, is_open):
    log = answered(f"structure:{word}", answer)
    buildings = Records(table(*[{"structure": word}] * 3), [inputs.STRUCTURE], log)
    assert light_structures(buildings, [storeys] * 3) == ({word} if is_light else set())
    assert len(open_keys(log)) == is_open


@pytest.mark.parametrize(
    ("names", "answer", "renamed", "is_open"),
    [
        (["基准年（2024）", "2030"], "", "现状 2024", False),
        (["现状交通量", "2030"], "", "现状", True),
        (["Base year", "2030"], "forecast", None, False),
        (["2042 维持现状路面", "2030"], "", None, False),
        (["2024 现状道路", "2030"], "", None, True),
        (["2024 现状道路", "2030"], "today", "现状 2024", False),
        (["维持现状", "现状"], "", None, False),
    ],
)
def test_other_names_for_today(names, answer, renamed, is_open):
    log = answered(f"scenario:{names[0]}", answer)
    assert names_for_today(dict.fromkeys(names, ""), log).get(names[0]) == renamed
    assert bool(open_keys(log)) == is_open


@pytest.mark.parametrize(("answer", "left"), [("", 396.4), ("fraction", 40)])
def test_a_removal_rate_under_one(answer, left):
    log, (cod,) = answered("removal_unit:r_cod", answer), (p for p in KNOWN if p.key == "cod")
    layer = table({"volume": 5, "cod": 400, "r_cod": 0.9})
    (record,) = Records(layer, [water.VOLUME, *streams.quality_fields([cod])], log)
    assert streams.read_stream(record, [cod], streams.Catalogue()).treated[cod] == approx(left)
    assert bool(open_keys(log)) == (not answer)


@pytest.mark.parametrize(
    ("answer", "degrees"),
    [("", [4, 8, 12, 16]), ("points", [90, 180, 270, 0]), ("tens", [40, 80, 120, 160])],
)
def test_wind_directions_that_look_like_codes(answer, degrees):
    log, hours = (
        answered("wind_unit:风向", answer),
        ({"风速": 2, "风向": n} for n in (4, 8, 12, 16)),
    )
    winds = read_weather(WeatherInput(table=table(*hours)), log).winds
    assert ([wind.direction for wind in winds], bool(open_keys(log))) == (degrees, not answer)


def test_a_trial_reading_has_the_answers_of_the_run():
    with answering(answers := Answers({"scenario:目前": "forecast"})):
        assert names_for_today({"目前": ""}, Log()) == {}
    assert answers.asked == {"scenario:目前"}
    assert names_for_today({"目前": ""}, Log()) == {"目前": "现状"}


def test_a_warning_names_its_features():
    layer = table({"id": 7, "name": "李家村"}, {"id": 8}, {"id": "王庄", "name": "王庄"})
    for record in Records(layer, [inputs.NAME], log := Log()):
        record.warn("Odd.")
    assert log.warnings == ["t: Odd. [3 in all: 李家村 (7), 8, 王庄]"]
