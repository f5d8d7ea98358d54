"""A file that was cut short is never swapped in."""

import io
import sqlite3
import zipfile
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from matplotlib.figure import Figure
from mishaps import contents
from sheets import drawing, segment

from eia_plugin.gis.outputs.dxf_units import FEET, METRES, with_unit
from eia_plugin.gis.outputs.places import Place
from eia_plugin.gis.outputs.staging import Staging
from eia_plugin.gis.sqlite_files import opened, uri_of
from eia_plugin.schema.log import InputError


def archive(path):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as made:
        made.writestr("part.xml", "<a/>" * 100)
    path.write_bytes(data.getvalue())


def geopackage(path, rows=500, styled=True):
    with closing(sqlite3.connect(path)) as store, store:
        store.execute("CREATE TABLE layer_styles (f_table_name)")
        store.executemany("INSERT INTO layer_styles VALUES (?)", [("levels",)] * styled)
        store.execute("CREATE TABLE levels (ld)")
        store.executemany("INSERT INTO levels VALUES (?)", [("x" * 50,)] * rows)


WRITERS = {
    **dict.fromkeys(("xlsx", "docx", "qgz"), archive),
    "gpkg": geopackage,
    "png": lambda path: Figure((1, 1)).savefig(path),
    "dxf": lambda path: drawing(path, segment("0", (0, 0), (1, 1))),
    "csv": lambda path: path.write_text("ld,ln\n61.25,52.5\n"),
    "html": lambda path: path.write_text("<html><p>61.3</p></html>\n"),
    "geojson": lambda path: path.write_text('{\n"features": [\n{"a": {"b": [1]}}\n]\n}\n'),
}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("kept", [0, 0.5, 0.85, 1])
def test_only_a_whole_file_replaces_the_earlier_one(tmp_path, suffix, kept):
    path, staging = tmp_path / f"a.{suffix}", Staging()
    path.write_bytes(b"earlier")
    draft = staging.beside("OUTPUT", Place(path)).path
    WRITERS[suffix](draft)
    data = draft.read_bytes()
    draft.write_bytes(data[: int(kept * len(data))])
    if kept == 1:
        staging.commit()
    else:
        with pytest.raises(InputError, match=rf"OUTPUT: a\.{suffix} could not be written whole"):
            staging.commit()
    assert contents(tmp_path) == {path.name: data if kept == 1 else b"earlier"}


@pytest.mark.parametrize(("rows", "styled"), [(499, True), (500, False)])
def test_a_sound_geopackage_that_lacks_a_row_or_its_style_is_refused(tmp_path, rows, styled):
    staging = Staging()
    geopackage(staging.beside("OUTPUT", Place(tmp_path / "a.gpkg"), rows=500).path, rows, styled)
    with pytest.raises(InputError, match="could not be written whole"):
        staging.commit()
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\server\share\a b.gpkg"), "file:////server/share/a%20b.gpkg"),
        (PureWindowsPath(r"\\?\UNC\server\share\a.gpkg"), "file:////server/share/a.gpkg"),
        (PureWindowsPath(r"D:\100%\a#1.gpkg"), "file:///D:/100%25/a%231.gpkg"),
        (PureWindowsPath(r"\\?\D:\a.gpkg"), "file:///D:/a.gpkg"),
        (PurePosixPath("/data/why?.gpkg"), "file:///data/why%3F.gpkg"),
    ],
)
def test_a_path_as_sqlite_takes_it(path, uri):
    assert uri_of(path, "ro") == f"{uri}?mode=ro"


def test_sqlite_opens_an_awkward_path(tmp_path):
    geopackage(path := tmp_path / "环评 #1 100%.gpkg", rows=3)
    with opened(path) as store:
        assert store.execute("SELECT count(*) FROM levels").fetchall() == [(3,)]


@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
@pytest.mark.parametrize(("unit", "codes"), [(METRES, b"6 1"), (FEET, b"2 0")])
def test_a_drawing_declares_its_unit(newline, unit, codes):
    """By the DXF reference, $INSUNITS is 1 for inches, 2 for feet and 6 for metres."""
    lines = [b"  9", b"$INSUNITS", b" 70", b"     1", b"  9", b"$MEASUREMENT", b" 70", b"     0"]
    assert with_unit(newline.join([*lines, b""]), unit).split()[3::4] == codes.split()
