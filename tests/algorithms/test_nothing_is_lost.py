"""Every tool and both models, through every way in which a run could cost the user a file."""

import sqlite3
from contextlib import closing

import pytest
from full_jobs import EVERY_ID, FullJob
from harness import Feedback, refusal, road, rows_of, run, save
from mishaps import contents, held_open, killed_at, leave_free, small_disk
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from eia_plugin.algorithms.common.run import Run
from eia_plugin.gis.outputs.provenance import provenance_of

#: These write only where nothing is, since the user goes on to fill in what they make.
ONLY_NEW = ("templates", "demoproject", "newassessment")
REPLACING = [tool for tool in EVERY_ID if tool not in ONLY_NEW]
WITH_LAYERS = [tool for tool in REPLACING if tool != "report"]
EARLIER = b"an earlier result"


def tools(ids):
    return pytest.mark.parametrize("job", ids, indirect=True)


@pytest.fixture
def job(request, samples):
    return FullJob(request.param, samples)


def files_of(job, folder, layers="gpkg"):
    """Its outputs but for a folder of maps and an atlas, which take long to draw."""
    files = job.files(folder, layers)
    return {k: v for k, v in files.items() if not k.endswith(("OUTPUT_MAPS", "OUTPUT_PROJECT"))}


def with_earlier_results(job, folder):
    files = files_of(job, folder)
    for path in files.values():
        path.write_bytes(EARLIER)
    return files


@tools(ONLY_NEW)
def test_what_is_made_to_be_filled_in_is_never_replaced(job, tmp_path):
    run(job.tool, **job.values(**job.files(tmp_path)))
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    assert "may hold your work" in refusal(job.tool, **job.values(**job.files(tmp_path)))
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


@tools(REPLACING)
def test_no_output_overwrites_any_input(job, tmp_path):
    outputs = [name for name, suffix in job.outputs.items() if suffix]
    inputs = [name for name in job.inputs if name != "EXTENT"]
    for number in range(max(len(inputs), len(outputs))):
        name, output = inputs[number % len(inputs)], outputs[number % len(outputs)]
        (folder := tmp_path / str(number)).mkdir()
        path = job.copy_of(name, folder)
        before = contents(folder)
        said = refusal(job.tool, **job.values(**{name: path, output: path}))
        assert f"{output} would overwrite {name}" in said
        assert contents(folder) == before


@tools(EVERY_ID)
def test_two_outputs_are_not_given_one_file(job, tmp_path):
    outputs = [name for name, suffix in job.outputs.items() if suffix]
    for other in outputs[1:]:
        same = dict.fromkeys((outputs[0], other), tmp_path / "both.gpkg")
        assert "would overwrite" in refusal(job.tool, **job.values(**same))
    assert contents(tmp_path) == {}


@tools(REPLACING)
def test_an_output_that_is_open_or_a_folder_is_refused_at_the_start(job, tmp_path, impatient):
    files, feedback = with_earlier_results(job, tmp_path), Feedback()
    *_, (name, last) = files.items()
    before = contents(tmp_path)
    with held_open(last):
        assert "close it" in refusal(job.tool, feedback=feedback, **job.values(**files))
    assert (contents(tmp_path), feedback.progress()) == (before, 0)
    last.unlink()
    last.mkdir()
    assert f"{name}: {last} is a folder" in refusal(job.tool, **job.values(**files))
    assert contents(tmp_path) == before | {last.name: False}


def last_step_of(job):
    return "report" if job.tool.endswith("model") else job.tool


@tools(REPLACING)
@pytest.mark.parametrize("mishap", ["fails", "is cancelled", "finds a file open"])
def test_nothing_is_swapped_if_the_last_step(
    job, mishap, tmp_path, monkeypatch, impatient, request
):
    """The mishap comes when all the outputs have been written."""
    files, keep = with_earlier_results(job, tmp_path), Run.keep_outputs
    before, feedback = contents(tmp_path), Feedback()

    def befalling(own):
        if own.tool.name() == last_step_of(job):
            if mishap == "fails":
                raise ZeroDivisionError("a fault in the tool")
            if mishap == "is cancelled":
                feedback.cancel()
            else:
                last = job.outputs.keys() & own.results.keys() or ["report:OUTPUT_DOCX"]
                holder = held_open(files[max(last)])
                holder.__enter__()
                request.addfinalizer(lambda: holder.__exit__(None, None, None))
        keep(own)

    monkeypatch.setattr(Run, "keep_outputs", befalling)
    if mishap == "is cancelled":
        assert run(job.tool, feedback, **job.values(**files)).results == {}
    else:
        cause = "a fault in the tool" if mishap == "fails" else "close it"
        with pytest.raises((QgsProcessingException, AssertionError), match=cause):
            run(job.tool, feedback, **job.values(**files))
    assert contents(tmp_path) == before


@tools(REPLACING)
def test_the_next_run_finishes_a_swap_that_was_killed(job, tmp_path):
    files, swapped = with_earlier_results(job, tmp_path), []

    def is_fatal(call, *paths):
        """The second output's turn; or, with one output, its own."""
        swapped.extend(paths[1:] if call == "replace" and paths[1] in files.values() else ())
        return len(swapped) == min(2, len(files))

    with killed_at(is_fatal) as came, pytest.raises(AssertionError, match="Killed"):
        run(job.tool, **job.values(**files))
    assert came and swapped[-1].read_bytes() == EARLIER
    # Any run that reads or writes in that folder will do.
    after = run("prepareroads", INPUT=road(), OUTPUT=tmp_path / "other.gpkg")
    assert str(swapped[-1]) in after.warnings.partition("Now finished")[2]
    assert EARLIER not in [path.read_bytes() for path in swapped]
    assert [name for name in contents(tmp_path) if name.startswith(".")] == []


@tools(WITH_LAYERS)
def test_layers_go_twice_into_the_geopackage_that_holds_an_input(job, tmp_path):
    store, name = tmp_path / "site.gpkg", job.usual_inputs[0]
    is_shared = job.tool not in ("importdrawing", "combine")
    save(QgsVectorLayer(job.sample(name)) if is_shared else road(), store)
    own = f"{store}|layername=site"
    outputs = {output: f"{store}|layername=out{n}" for n, output in enumerate(job.layers)}
    before, runs = rows_of(QgsVectorLayer(own)), []
    for _ in range(2):
        results = run(
            job.tool, **job.values(**outputs | ({name: own} if is_shared else {}))
        ).results
        made = [QgsVectorLayer(results[output]) for output in outputs if results.get(output)]
        assert made and {layer.source() for layer in made} <= set(outputs.values())
        runs.append([(provenance_of(layer)["run"], layer.featureCount()) for layer in made])
    for (first, rows), (second, rows_again) in zip(*runs):
        assert first != second and rows == rows_again
    assert rows_of(QgsVectorLayer(own)) == before
    with closing(sqlite3.connect(store)) as opened:
        assert opened.execute("SELECT count(*) FROM layer_styles").fetchall() == [(len(made),)]


@tools(WITH_LAYERS)
def test_its_layers_can_all_be_csv_files(job, tmp_path):
    """In a model, later steps need the shapes that such a file does not hold."""
    files = files_of(job, tmp_path, "csv")
    results = run(job.tool, **job.values(**files)).results
    written = {name: path for name, path in files.items() if path.exists()}
    assert written.keys() & set(job.layers)
    assert {name: results[name] for name in written} == {k: str(v) for k, v in written.items()}


@pytest.fixture
def disk(tmp_path):
    with small_disk(tmp_path / "disk", 8) as folder:
        yield folder


@pytest.fixture
def quiet_gdal():
    """As in QGIS 3.22, where GDAL only returns its errors."""
    ogr.DontUseExceptions()
    gdal.DontUseExceptions()
    yield
    gdal.UseExceptions()
    ogr.UseExceptions()


def runs_on_a_filling_disk(job, files, disk, frees):
    """Each run must be refused and change nothing, or else write as much as on an empty disk."""
    run(job.tool, **job.values(**files))
    whole, refused = contents(disk), 0
    for free in frees(sum(map(len, whole.values()))):
        leave_free(disk, free)
        before = contents(disk)
        try:
            run(job.tool, **job.values(**files))
        except QgsProcessingException:
            refused += 1
            assert contents(disk) == before, free
        else:
            sizes = {name: len(data) for name, data in contents(disk).items() if name != "ballast"}
            assert sizes == pytest.approx({k: len(v) for k, v in whole.items()}, rel=0.01), free
    return refused


@tools(REPLACING)
def test_a_disk_that_fills_during_a_second_run(job, disk):
    assert runs_on_a_filling_disk(job, files_of(job, disk), disk, lambda size: [size * 3 // 4]) == 1


@tools(ONLY_NEW)
def test_a_disk_that_fills_during_the_only_run(job, disk):
    leave_free(disk, 0 if job.tool == "newassessment" else 150_000)
    refusal(job.tool, **job.values(**job.files(disk)))
    assert list(contents(disk)) == ["ballast"]


@pytest.mark.parametrize("raises", [True, False], ids=["GDAL raises", "GDAL is quiet"])
@pytest.mark.parametrize(
    ("job", "output", "name"),
    [
        *(("roadnoise", "OUTPUT", f"a.{end}") for end in ("gpkg", "geojson", "xlsx", "shp", "csv")),
        ("roadnoise", "OUTPUT", "a.gpkg|layername=levels"),
        ("importdrawing", "OUTPUT_DEM", "a.tif"),
        ("noisemap", "OUTPUT", "a.tif"),
        ("noisemap", "OUTPUT_DXF", "a.dxf"),
    ],
    indirect=["job"],
)
def test_each_format_wherever_the_disk_fills(job, output, name, raises, disk, request):
    def frees(size):
        return [4096 + size * part // 4 for part in range(6)]

    if not raises:
        request.getfixturevalue("quiet_gdal")
    more = {"RECEPTORS": None, "SPACING": 0.5} if job.tool == "roadnoise" else {}
    assert runs_on_a_filling_disk(job, {output: f"{disk}/{name}", **more}, disk, frees) > 0
