"""Every shortcut that the engine takes, as one set of numbers.

`STANDARD` is what a run uses. `EXACT` follows every path and computes every cell, in steps that are
several times finer; it is there to check the other.

Unless its note says otherwise, a number was tuned against its value in `EXACT`, on the scene that
the note names. `benchmarks.tuning` repeats each of those trials.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple


class Grade(NamedTuple):
    """How finely one position's view is cut. Among many roads no one wedge holds much of the sound."""

    #: It holds where an average ray crosses up to this many roads.
    roads: float
    #: How many regular wedges are joined where the view is open, and where a wall closes it.
    joined_open: int
    joined_closed: int
    #: How many radians wide a footprint must look for the view to be cut at its corners.
    corner_size: float
    #: In degrees: the widest wedge in which a reflecting wall is seen, and the widest part of one
    #: that reaches its wall in the open.
    first_leg: float
    second_leg: float
    #: As `corner_size`, beyond the reflecting wall.
    mirrored_corner_size: float
    #: In degrees: an open wedge that is narrower than this is followed only by a draw.
    surely_followed: float


@dataclass(frozen=True)
class Accuracy:
    """Lengths are in metres. The defaults are the standard accuracy."""

    # 1. The view is cut into wedges, and each has one ray over the roofs.

    #: The regular wedges in a full turn. Tuned in the streets of Lorient, as are the next four.
    wedges: int = 360
    grades: tuple[Grade, ...] = (
        Grade(2.5, 1, 1, 0.1, 3.0, 1.5, 0.1, 0.25),
        Grade(4.0, 1, 3, 0.15, 4.0, 2.0, 0.15, 0.5),
        Grade(math.inf, 2, 4, 0.3, 4.0, 4.0, 0.15, 0.5),
    )
    #: A wall closes the view if it is this near, and has this share of the height of the position's
    #: own building.
    closing_distance: float = 60.0
    closing_share: float = 0.6
    #: A corner counts as far as this behind the closing wall, for it may bound a narrow gap.
    behind_closing: float = 20.0
    #: How many radians wide a tree belt must look for its corners to count. Tuned behind a broken belt.
    belt_size: float = 0.1

    # 2. Lanes are cut into pieces, which grow with their distance.

    #: A piece seen end-on is no longer than this share of its distance. Tuned in Lorient.
    end_on_step: float = 0.15
    #: Where there are thin edges, no path carries much more than one in this many parts of the
    #: sound, since a shadow begins with a step of 4.8 dB. Tuned beside three walls on an embankment.
    edge_parts: int = 600
    #: How far a lane may lie above or below its true surface. Tuned in hills.
    surface_tolerance: float = 0.02

    # 3. Over an elevation grid, a few of the reflected paths to one source in one wedge are drawn to
    # stand for all. Direct paths are not: where a hill hides most of a road, that would cost 0.4 dB.

    #: None stands for more than this many; 1 follows them all. Tuned among houses by a curve in
    #: hills, as is the next.
    paths_per_draw: int = 8
    #: Nor for much more than one in this many parts of a position's reflected sound.
    reflected_parts: int = 100

    # 4. Of the reflections whose walls are hidden behind a roof, a few are drawn too.

    #: About how many are followed from each position. Tuned in Lorient.
    hidden_reflections: float = 200.0

    # 5. An elevation grid is read at steps along each ray.

    #: The step, in cells. Tuned in 24 m hills on a 10 m grid, as is the next.
    ground_step: float = 0.5
    #: The most steps on one ray. They are then closest at its ends.
    most_ground_steps: int = 80
    #: A line source's reflected rays have this many times fewer, and share their ground within so many
    #: degrees. Both are tuned by the curve in hills.
    sparser_reflected: int = 3
    ground_wedge: float = 2.0

    # 6. A source that has an extent is heard as points.

    #: About how many stand for a machine that roams. Tuned on a site of 200 × 50 m.
    spread_points: int = 600
    #: A part of a workshop's wall is no larger than this share of its distance. Tuned against a
    #: hand integration of a wall, in the tests.
    wall_part: float = 0.25

    # 7. A map's cell is interpolated where the level runs smoothly.

    #: In dB: how far two cubics through its neighbours may differ, and how far either may bend from
    #: its straight line. Tuned on the benchmark's highway, to stay within 0.3 dB.
    cubics_agree: float = 0.08
    cubics_bend: float = 0.03

    # 8. Walls that are being tried, and the map behind them, go by a few kept paths of each point.

    #: Without this, every point is heard anew behind them.
    keeps_paths: bool = True


STANDARD = Accuracy()
EXACT = Accuracy(
    wedges=1440,
    grades=(Grade(math.inf, 1, 1, 0.0, 0.5, 0.5, 0.0, 0.0),),
    closing_share=math.inf,
    belt_size=0.0,
    end_on_step=0.03,
    edge_parts=3000,
    surface_tolerance=0.002,
    paths_per_draw=1,
    ground_wedge=0.0,
    hidden_reflections=math.inf,
    ground_step=0.25,
    most_ground_steps=10**6,
    sparser_reflected=1,
    spread_points=2400,
    wall_part=0.1,
    cubics_agree=0.0,
    keeps_paths=False,
)
#: By the words that users give.
ACCURACIES = {"standard": STANDARD, "exact": EXACT}
