"""The standards' closed forms, as a reviewer would type them into a calculator."""

from math import atan, hypot, log, log10, pi, sqrt

HIGH = {"s": (12.6, 34.73), "m": (8.8, 40.48), "l": (22.0, 36.32)}


def add(*levels):
    return 10 * log10(sum(10 ** (level / 10) for level in levels))


def source_level(flow=1200, speed=80, vehicle="s"):
    """L0 + 10 lg(N/V) - 16."""
    intercept, slope = HIGH[vehicle]
    return intercept + slope * log10(speed) + 10 * log10(flow / speed) - 16


def path_difference(source, edge, receptor):
    """Each is (offset, height) in the cross-section."""
    delta = sum(hypot(p[0] - edge[0], p[1] - edge[1]) for p in (source, receptor))
    delta -= hypot(source[0] - receptor[0], source[1] - receptor[1])
    share = (edge[0] - source[0]) / (receptor[0] - source[0])
    return delta if edge[1] > source[1] + share * (receptor[1] - source[1]) else -delta


def barrier(delta, frequency=500):
    t = 40 * frequency * delta / (3 * 340)
    if t <= -0.9:
        return 0.0
    if t < 1:
        value = 3 * pi * sqrt(1 - t * t) / (4 * atan(sqrt((1 - t) / (1 + t))))
    else:
        value = 3 * pi * sqrt(t * t - 1) / (2 * log(t + sqrt(t * t - 1)))
    return min(20.0, max(0.0, 10 * log10(value)))


def ground(distance, mean_height):
    return max(0.0, 4.8 - 2 * mean_height / distance * (17 + 300 / distance))


def road_level(
    method="hj1358",
    distance=40.0,
    height=1.2,
    half=1000.0,
    elev=0.0,
    lanes=(0.0,),
    law=10,
    soft=False,
    edge=None,
    wall=True,
    hidden_half=None,
    source=None,
):
    """Abreast of the middle of a straight road. ``edge`` is (offset, top), perhaps finite."""
    jtg, z = method == "jtg", elev + 0.5
    if jtg:
        lanes = [distance - sqrt((distance - max(lanes)) * (distance - min(lanes)))]
    levels = []
    for lane in lanes:
        r = hypot(distance - lane, height - z)
        angle = 2 * atan(half / r)
        soil = ground(r, (z + height) / 2) if soft else 0.0
        screened, share = soil, 0.0
        if edge:
            delta = path_difference((lane, z), edge, (distance, height))
            bar = barrier(delta) if delta > 0 or (wall and not jtg) else 0.0
            screened = soil + bar if jtg else max(soil, bar)
            reach = (
                half
                if hidden_half is None
                else hidden_half * (distance - lane) / (distance - edge[0])
            )
            share = 2 * atan(min(reach, half) / r) / angle
        loss = -10 * log10(share * 10 ** (-screened / 10) + (1 - share) * 10 ** (-soil / 10))
        air = 0.0 if jtg else 2.8 * max(r - 7.5, 0) / 1000
        spreading = (law if r > 7.5 else 10) * log10(7.5 / r) + 10 * log10(angle / pi)
        levels.append((source or source_level()) + spreading - air - loss - 10 * log10(len(lanes)))
    return add(*levels)
