"""The fields of designed barriers, and of the receptors behind them."""

from __future__ import annotations

from ..field import Field, Kind
from ..legends import BEYOND, Band, Legend
from ..text import later
from . import inputs, outputs
from .track_design import COST
from .tracks import CHAIN_FROM, CHAIN_TO

STATUS = inputs.BARRIER_STATUS
ALONG = Field("source", "Road or track", kind=Kind.ID)
STAKES = (
    Field("stake_from", "From chainage", kind=Kind.TEXT, remark="As K12+345"),
    Field("stake_to", "To chainage", kind=Kind.TEXT),
)
WALL_LENGTH = Field("length", "Length", "m")
PROTECTED = Field(
    "protected",
    "Households protected",
    remark="On storeys that it brings to their goal; counted at the nearest new barrier",
)
REPLACES = Field(
    "replaces",
    "Height of the barrier that it replaces",
    "m",
    remark="Where an existing barrier stands along all or part of it",
)

BEFORE = (
    Field("ld_before", "Predicted level before, day", "dB"),
    Field("ln_before", "Predicted level before, night", "dB"),
)
INSERTION_LOSS = (
    Field("il_ld", "Insertion loss, day", "dB", remark="Of the contribution"),
    Field("il_ln", "Insertion loss, night", "dB"),
)
OUTCOMES = {
    "complies": later("Needs no measure"),
    "cured": later("Cured by the barriers"),
    "background": later("The background alone reaches the limit"),
    "too_high": later("Sees the source over the highest barrier"),
    "not_enough": later("Still over the limit behind the barrier"),
    "no_place": later("No barrier can stand between it and its sources"),
    "windows": later("Windows are recommended, as a barrier would serve too few households"),
    "other_year": later("Over the limit in a year that the barriers are not designed for"),
    "other_levels": later("The other sources, such as plant, reach the limit with the background"),
}
OUTCOME = Field(
    "outcome", "Outcome", kind=Kind.CHOICE, choices=dict.fromkeys(OUTCOMES, ""), captions=OUTCOMES
)
INSULATION = Field(
    "insulation", "Insulation that a window needs", "dB", remark="Where the limit is still exceeded"
)
WINDOW = Field("window", "Window grade", kind=Kind.INTEGER, remark="By GB/T 8485")


WALL_FIELDS = (
    inputs.ID,
    STATUS,
    ALONG,
    outputs.SIDE,
    CHAIN_FROM,
    CHAIN_TO,
    *STAKES,
    WALL_LENGTH,
    inputs.BARRIER_HEIGHT,
    inputs.BARRIER_ELEV,
    inputs.NRC,
    inputs.DECK,
    COST,
    PROTECTED,
)
#: A result has these only where some wall has a value.
RARE_WALL_FIELDS = (inputs.HEIGHT_END, REPLACES)
BY_HEIGHT = Legend(
    'if("status" = \'new\', "height", 0)',
    (
        Band(-BEYOND, 0, "#7f7f7f", later("Existing barrier")),
        Band(0, 3, "#41b6c4", later("New barrier, {range} m high")),
        Band(3, 4.5, "#225ea8", later("New barrier, {range} m high")),
        Band(4.5, BEYOND, "#7a0177", later("New barrier, {range} m high")),
    ),
)
WINDOW_FLAGS = {
    "top_window": later("The window must give over 45 dB, which even grade 6 is not sure to")
}
