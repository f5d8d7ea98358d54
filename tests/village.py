"""A village and a school beside a straight road, for the tests of protected targets."""

from harness import TRAFFIC, box, layer, line, point

ROAD = {**TRAFFIC, "id": "A", "width": 20.0, "lanes": 4, "trunk": 1, "chain0": 12000.0}


def roads(*more, **fields):
    return layer((line((-1000, 0), (1000, 0)), {**ROAD, **fields}), *more)


def crossing(**fields):
    values = {"id": "X", "qs_day": 600, "qs_night": 300, "vs_day": 60, "vs_night": 60, "project": 0}
    return line((130, -900), (130, 900)), {**values, "width": 8.0, "lanes": 2, **fields}


def buildings():
    """Three rows of five houses, a shed among them, a works outside, and a school across the road."""
    houses = [
        (box(x, y, x + 12, y + 10), {"id": f"H{row}{n}", "floors": 2 if row == 1 else 1})
        for row, y in enumerate((25, 55, 85), 1)
        for n, x in enumerate(range(0, 100, 20))
    ]
    return layer(
        *houses,
        (box(0, 15, 4, 19), {"id": "shed", "floors": 1, "sensitive": 0}),
        (box(-300, 30, -260, 50), {"id": "works", "floors": 1}),
        (box(-420, -72, -380, -60), {"id": "school", "floors": 4}),
    )


def targets(*more, village=None, school=None):
    return layer(
        (box(-10, 12, 100, 100), {"name": "张家村", "households": 60, **(village or {})}),
        (box(-430, -80, -370, -50), {"name": "王庄小学", **(school or {})}),
        *more,
    )


def survey(**sites):
    """The inputs of ``monitoring``, from each site's x, y, role, day level and night level."""
    readings = [
        {"site": name, "period": period, "leq": float(level)}
        for name, (*_, day, night) in sites.items()
        for period, level in (("day", day), ("night", night))
    ]
    places = [
        (point(x, y), {"site": name, "role": role}) for name, (x, y, role, *_) in sites.items()
    ]
    return {"INPUT": layer(*readings), "SITES": layer(*places)}


def forecast(**flows):
    """A scenario for each number of cars by day."""
    rows = [
        {"id": "A", "scenario": name.lstrip("_"), "qs_day": q, "qs_night": q / 3}
        for name, q in flows.items()
    ]
    return layer(*rows)
