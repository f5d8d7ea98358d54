"""A small invented project as an assessment's folder, and reading its results."""

import json

from harness import EAST, NORTH, box, layer, line, point, rows_of, run, save
from qgis.core import QgsVectorLayer

#: They keep the runs short.
QUICK = {
    "RADIUS": 300,
    "REFLECTIONS": 0,
    "SPACING": 40,
    "CELL": 40,
    "LANGUAGE": "en",
    "MAPS": False,
}
QUICK |= {"PANEL": 50, "MIN_HEIGHT": 3, "MAX_HEIGHT": 3, "COST_PER_HOUSEHOLD": 1000}
TRAINS = {
    "SPEED": 70,
    "N_DAY": 160,
    "N_NIGHT": 20,
    "HRS_NIGHT": 2,
    "TRAIN_LEN": 120,
    "MOTOR": "rotary",
}
TRAINS |= {"LP0": 87, "LP0_SPEED": 70, "VLZ0": 80, "VLZ0_SPEED": 70}


def houses(floors=1, far=60):
    return layer(
        (box(-5, 41, 5, 45), {"id": "B1", "floors": floors}),
        (box(95, far, 105, far + 4), {"id": "B2", "floors": 1}),
    )


def write_layers(folder):
    """A road along the x axis, a track 40 m south of it, and two villages to the north."""
    villages = ("李家村", box(-20, 30, 20, 60), 4), ("王庄", box(80, 30, 120, 290), 2)
    layers = {
        "road": layer((line((-1000, 0), (1000, 0)), {"id": "A"})),
        "track": layer((line((-400, -40), (400, -40)), {"id": "A", "form": "viaduct", "elev": 6})),
        "houses": houses(),
        "targets": layer(*((shape, {"name": n, "households": h}) for n, shape, h in villages)),
        "vents": layer((point(0, 70), {"id": "V", "level": 62, "ref_dist": 5, "hrs_night": 8})),
        "machines": layer((point(30, 10), {"machine": "bulldozer"})),
        "site": layer((box(20, 5, 40, 15), {"id": "S"})),
    }
    folder.mkdir(parents=True, exist_ok=True)
    for name, made in layers.items():
        save(made, folder / f"{name}.gpkg")


def road(name="主线", **values):
    cars = {"QS_DAY": 1200, "QS_NIGHT": 400, "VS_DAY": 80, "VS_NIGHT": 80}
    return {"kind": "road", "name": name, "values": {"ROADS": "road.gpkg", **cars, **values}}


def rail(name="9号线", **values):
    return {"kind": "rail", "name": name, "values": {"TRACKS": "track.gpkg", **TRAINS, **values}}


def assessment(folder, *parts, options=(), name="澄阳高速", **values):
    """Write the file, and the layers if they are not there yet."""
    if not (folder / "road.gpkg").exists():
        write_layers(folder)
    site = {"BUILDINGS": "houses.gpkg", "TARGETS": "targets.gpkg", **QUICK, **values}
    data = {
        "format": 1,
        "name": name,
        "values": site,
        "parts": parts or [road()],
        "options": options,
    }
    (path := folder / "job.eia").write_text(json.dumps(data, ensure_ascii=False), "utf-8")
    return path


def assess(path, until="report", feedback=None):
    return run("assess", feedback, INPUT=path, UNTIL=until)


def counts(outcome):
    return outcome.results["COMPUTED"], outcome.results["REUSED"]


def result_layer(path, name, file="results.gpkg"):
    return QgsVectorLayer(f"{path.with_suffix('.results') / file}|layername={name}")


def result(path, name, **wanted):
    """The rows of a layer of the results that have those values."""
    rows = rows_of(result_layer(path, name))
    return [row for row in rows if all(row[key] == value for key, value in wanted.items())]


def at_the_front(rows):
    """The row of the point 40 m north of the road, before the first house."""
    (row,) = (r for r in rows if r["shape"].distance(point(EAST, NORTH + 40)) < 0.1)
    return row
