"""The assessment's file, and its options."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from eia_plugin.assessment.file import (
    KINDS,
    Assessment,
    Option,
    Part,
    as_text,
    from_text,
    read_assessment,
)
from eia_plugin.assessment.options import under
from eia_plugin.schema.log import InputError

PLAIN = (
    st.text(max_size=5)
    | st.integers()
    | st.booleans()
    | st.floats(allow_nan=False, allow_infinity=False)
)
VALUES = st.dictionaries(
    st.text(max_size=5), st.none() | PLAIN | st.lists(PLAIN, max_size=2), max_size=3
)
NAMES = st.text(min_size=1, max_size=5)
PARTS = st.lists(
    st.builds(Part, st.sampled_from(KINDS), NAMES, VALUES), max_size=2, unique_by=lambda p: p.name
)


@given(NAMES, VALUES, PARTS, VALUES)
def test_what_is_written_is_read_back_and_its_order_is_stable(name, values, parts, changed):
    option = Option("方案", changed, True, {part.name: changed for part in parts})
    whole = Assessment(name, values, parts, [option], {"a guess": "its answer"})
    assert from_text(as_text(whole)) == whole
    assert as_text(Assessment(name, dict(reversed(values.items())))) == as_text(
        Assessment(name, values)
    )


ANY = st.recursive(
    st.none() | PLAIN,
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(
            st.sampled_from(["name", "kind", "values", "parts", "chosen"]), inner, max_size=3
        )
    ),
    max_leaves=6,
)


@given(st.dictionaries(st.sampled_from(["name", "values", "parts", "options", "answers"]), ANY))
def test_any_json_is_read_or_refused_in_words(data):
    try:
        whole = from_text(json.dumps({"format": 1, **data}), "file")
    except InputError as problem:
        assert str(problem)
    else:
        assert from_text(as_text(whole)) == whole


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b'{"format": 1,\n "name": "a",}', "not JSON, at line 2"),
        (b'{"format": 1, "values": {"DEM": "D:\\dem.tif"}}', "in place of /"),
        ('{"format": 1, "name": "澄阳"}'.encode("gbk"), "not text in UTF-8"),
        (b"[1]", "it is no assessment"),
        (b'{"format": 2, "novelty": 1}', "format 2, and this version reads up to 1"),
        (b'{"format": 1, "part": []}', "“part” is not known. The nearest is “parts”"),
        (b'{"format": 1, "parts": [{"kind": "road", "vaules": {}}]}', "nearest is “values”"),
        (b'{"format": 1, "parts": [{"kind": "ship"}]}', "road, rail, construction, air, water"),
        (b'{"format": 1, "parts": [{"kind": "road"}, {"kind": "road"}]}', "named “road”"),
        (b'{"format": 1, "values": {"ZONE": "1", "ZONE": "2"}}', "“ZONE” is given twice"),
        (b'{"format": 1, "values": {"RADIUS": NaN}}', "RADIUS must be text, a number"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, data, said):
    (tmp_path / "a.eia").write_bytes(data)
    with pytest.raises(InputError) as caught:
        read_assessment(tmp_path / "a.eia")
    assert "a.eia" in str(caught.value) and said in str(caught.value)


def test_a_file_saved_by_notepad_is_read(tmp_path):
    (tmp_path / "澄阳.eia").write_bytes(b'\xef\xbb\xbf{\r\n"format": 1\r\n}')
    assert read_assessment(tmp_path / "澄阳.eia").name == "澄阳"


def test_an_options_value_replaces_the_one_that_is_stated():
    parts = [Part("road", "road", {"TRAFFIC": "cars"}), Part("rail", "rail", {"ZONE": "1"})]
    option = Option("b", {"TRAFFIC": "more cars", "GROUND": "soft"}, parts={"rail": {"ZONE": "3"}})
    changed = under(Assessment("", {}, parts), option)
    assert changed.values == {"GROUND": "soft"}
    assert [part.values for part in changed.parts] == [{"TRAFFIC": "more cars"}, {"ZONE": "3"}]


def test_an_option_must_say_which_of_two_parts_it_means():
    parts = [Part("road", "road", {"TRAFFIC": "cars"}), Part("rail", "rail", {"TRAFFIC": "trains"})]
    with pytest.raises(InputError, match="road, rail each have their own"):
        under(Assessment("", {}, parts), Option("b", {"TRAFFIC": "more cars"}))
