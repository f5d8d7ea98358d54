"""Whatever is done to a drawing's values, it is read or refused."""

from contextlib import suppress

from drawings import tags_of
from fuzzing import drawing
from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.schema.log import InputError

ODD = [
    "",
    "0",
    "-1",
    "1",
    "3",
    "64",
    "1e308",
    "1e11",
    "1e-300",
    "nan",
    "x",
    "JMD",
    "GCD",
    "中线",
    "ENDSEC",
]


def changed(number, changes):
    entities, parts = drawing.DRAWINGS[number]
    tags = tags_of(*entities, **parts)
    for place, value in changes:
        code, _ = tags[place % len(tags)]
        tags[place % len(tags)] = (999, "") if value is None else (code, value)
    return "".join(f"{code}\n{value}\n" for code, value in tags).encode()


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.integers(0, 2),
    st.lists(st.tuples(st.integers(0, 200), st.sampled_from([*ODD, None])), max_size=5),
)
def test_only_refusals_are_raised(number, changes):
    with suppress(InputError):
        drawing.read(changed(number, changes))
