"""Workbooks from other programs than Excel, damaged ones, and those beyond the limits."""

import datetime
import io
import time
import zipfile

import pytest
from fuzzing.tables import PARTS
from hypothesis import given, settings
from hypothesis import strategies as st
from sheets import workbook

from eia_plugin.gis.inputs.workbooks import read_workbook, sheets_in
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.sheets import find_table, split_text


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name, part in parts.items():
            book.writestr(name, part)
    return file


def xlsx(rows, after="", **parts):
    sheet = f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>"
    return zipped({**PARTS, "xl/a.xml": sheet, **parts})


def ods(rows):
    return zipped({"content.xml": f'<a><table:table table:name="N1">{rows}</table:table></a>'})


def cells(file):
    return sheets_in("t", file, Log())["N1"]


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ('<c s="1"><v>45722</v></c>', "2025-03-06"),
        ('<c s="1"><v>45722.458333333</v></c>', "2025-03-06 11:00:00"),
        ('<c s="2"><v>0.05</v></c>', "5%"),
        ('<c s="3"><v>0.4166666666666667</v></c>', "10:00"),
        ('<c s="4"><v>1.5</v></c>', "36:00"),
        ('<c s="99"><v>7</v></c>', 7),
        ('<c t="d"><v>2025-03-06T11:00:00Z</v></c>', "2025-03-06 11:00:00"),
        ('<x:c t="s"><x:v>1</x:v></x:c>', "时间"),
        ('<c t="inlineStr"><is><t>a_x000A_b</t><rPh><t>ei</t></rPh></is></c>', "a\nb"),
        ("<c><f>A1*2</f><v>4</v></c>", 4),
        ("<c><f>A1*2</f></c>", "=A1*2"),
        ('<c t="e"><v>#REF!</v></c>', "#REF!"),
    ],
)
def test_a_cell_as_it_is_shown(cell, shown):
    assert cells(xlsx(f"<row>{cell}</row>")) == [[shown]]


def test_the_1904_system():
    book = '<workbook><workbookPr date1904="1"/><sheet name="N1" r:id="a"/></workbook>'
    file = xlsx('<row><c s="1"><v>44260</v></c></row>', **{"xl/workbook.xml": book})
    assert cells(file) == [["2025-03-06"]]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            b"http://purl.oclc.org/ooxml/spreadsheetml/main",
        ),
        (b'<family val="2"', b'<family val="34"'),
        (b"<fill><patternFill/></fill>", b"<fill/>"),
    ],
)
def test_strict_files_and_odd_styles(tmp_path, old, new):
    with zipfile.ZipFile(
        workbook(tmp_path / "a.xlsx", formats={"B1": "0%"}, N1=[["a", 0.5]])
    ) as book:
        parts = {name: book.read(name).replace(b" />", b"/>") for name in book.namelist()}
    assert any(old in part for part in parts.values())
    assert cells(zipped({name: p.replace(old, new) for name, p in parts.items()})) == [["a", "50%"]]


VALUES = st.one_of(
    st.integers(-(10**9), 10**9),
    st.text("测点 <&>\"'ab1", min_size=1),
    st.dates(datetime.date(1950, 1, 1), datetime.date(2100, 1, 1)),
)


@settings(max_examples=25)
@given(st.lists(st.lists(VALUES, min_size=1, max_size=4), min_size=1, max_size=4))
def test_what_openpyxl_writes_is_read_back(rows):
    expected = [[str(v) if isinstance(v, datetime.date) else v for v in row] for row in rows]
    assert cells(workbook(io.BytesIO(), N1=rows)) == expected


def test_an_ods_file_with_repeats_merges_and_a_comment():
    rows = (
        '<table:table-row><table:table-cell table:number-columns-spanned="2"><office:annotation>'
        "<text:p>no</text:p></office:annotation><text:p>mix</text:p></table:table-cell></table:table-row>"
        '<table:table-row table:number-rows-repeated="2"><table:table-cell office:value-type="percentage"'
        ' office:value="0.05" table:number-columns-repeated="2"/></table:table-row>'
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    assert cells(ods(rows)) == [["mix", "mix"], ["5%", "5%"], ["5%", "5%"]]


def test_a_million_empty_formatted_rows_are_passed_over():
    empty = "".join(f'<row r="{n}"><c r="A{n}" s="1"/></row>' for n in range(3, 1_000_000))
    top = '<row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2"><v>1</v></c></row>'
    file, began = (
        xlsx(f'{top}{empty}<row r="1000000"><c r="A1000000"><v>2</v></c></row>'),
        time.process_time(),
    )
    assert find_table("t", [cells(file)], []).fids == [2, 1_000_000]
    assert time.process_time() - began < 10


def declaring_a_gigabyte():
    data = bytearray(xlsx("").getvalue())
    entry = data.rindex(b"PK\x01\x02")
    data[entry + 24 : entry + 28] = (10**9).to_bytes(4, "little")
    return io.BytesIO(data)


FAR = '<row r="9000"><c r="XFD9000"><v>1</v></c></row>'
TOO_LARGE = {
    "cells": lambda: xlsx("<row>" + "<c><v>1</v></c>" * 10_000_001 + "</row>"),
    "bytes": declaring_a_gigabyte,
    "gaps": lambda: xlsx('<row><c r="XFD"><v>1</v></c></row>' * 1000),
    "far row": lambda: xlsx('<row r="900000000"><c><v>1</v></c></row>'),
    "merged": lambda: xlsx(f"<row><c><v>1</v></c></row>{FAR}", '<mergeCell ref="A1:XFD9000"/>'),
    "repeats": lambda: ods(
        '<table-row number-rows-repeated="1000000"><table-cell value-type="float" value="1" '
        'number-columns-repeated="1000"/></table-row>'
    ),
}


@pytest.mark.parametrize("make", TOO_LARGE.values(), ids=list(TOO_LARGE))
def test_a_workbook_beyond_the_limits_is_refused_in_seconds(make):
    file, began = make(), time.process_time()
    with pytest.raises(InputError, match="t is too large"):
        cells(file)
    assert time.process_time() - began < 10


@pytest.mark.parametrize("line", [b"\n", b"1,2,3,4,5\n"])
def test_so_is_a_text_table(line):
    with pytest.raises(InputError, match="t is too large"):
        split_text("t", line * 3_000_001, [])


def test_entities_that_swell_are_refused(tmp_path):
    sheet = '<!DOCTYPE a [<!ENTITY b "cccc">]><worksheet>&b;</worksheet>'
    (tmp_path / "a.xlsx").write_bytes(zipped({**PARTS, "xl/a.xml": sheet}).getvalue())
    with pytest.raises(InputError, match="seems to be a workbook that is damaged"):
        read_workbook("t", tmp_path / "a.xlsx", Log())
