"""Delimited text and workbooks, through their headings and values to checked records.

The first byte chooses the fields, and whether the rest is a text or the XML of a sheet.
"""

import io
import zipfile

from eia_plugin.gis.inputs.workbooks import sheets_in
from eia_plugin.schema.fields import inputs, monitoring, roads, route
from eia_plugin.schema.fields.pollutants import USUAL
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.sheets import find_table, split_text
from eia_plugin.schema.parsing.wide import long_table
from eia_plugin.schema.records import Records

FIELDS = (
    (monitoring.LOG_FIELDS, monitoring.LEQ),
    ((inputs.SCENARIO, *roads.ROAD_FIELDS), roads.PCU),
    (route.STAKE_FIELDS, None),
    ((*inputs.BUILDING_FIELDS, *(pollutant.given for pollutant in USUAL)), None),
)
TEXT, XLSX, ODS = 0, 4, 8
_WORDS = (
    "测点 日期 时间 昼间 夜间 Leq 合计 平均 注： 单位： 2028年 K12+345 1,200 12,5 03/06/2025 24:00 "
    "11:00-12:00 1h30min 混6+1 (万pcu/d) 辆/20min 单向 <0.01 1e308 nan ² ① 〇 第一天 下午"
)
WORDS = _WORDS.split()
STYLES = (
    '<styleSheet><numFmts><numFmt numFmtId="170" formatCode="[h]:mm"/></numFmts><cellXfs><xf/>'
    '<xf numFmtId="58"/><xf numFmtId="9"/><xf numFmtId="20"/><xf numFmtId="170"/></cellXfs></styleSheet>'
)
PARTS = {
    "xl/workbook.xml": '<workbook><sheet name="N1" r:id="a"/></workbook>',
    "xl/_rels/workbook.xml.rels": '<R><R Id="a" Target="a.xml"/><R Type="/styles" Target="s.xml"/>'
    '<R Type="/sharedStrings" Target="t.xml"/></R>',
    "xl/s.xml": STYLES,
    "xl/t.xml": "<sst><si><t>日期</t></si><si><r><t>时</t></r><r><t>间</t></r></si></sst>",
}


def seeds():
    texts = (
        "监测结果\n测点,时间,时长,Leq dB(A)\nN1,2025/3/6 11:00,20:00,58.4\n,03/06/2025 22:00,20,48\n平均,,,55\n",
        '单位：pcu/d\n路段,2028年,2034年\n甲,"12,000",1.500\n注：预测值\n',
        "桩号\t设计高程(m)\t地面高程\nK1+000\t12,5\t10\nK1+020\t13\t10\n",
        "名称;层数;高度(海拔);COD\n学校;混6+1;18;<4\n",
    )
    for fields, text in enumerate(texts):
        yield bytes([TEXT + fields]) + text.encode(("gbk", "utf-8", "utf-16", "utf-8")[fields])
    yield bytes([XLSX]) + (
        b'<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c>'
        b'<c t="inlineStr"><is><t>Leq</t></is></c></row><row hidden="0"><c s="1"><v>45722</v></c>'
        b'<c s="3"><v>0.5</v></c><c><f>1+1</f><v>55.5</v></c></row></sheetData>'
        b'<mergeCell ref="A2:A3"/></worksheet>'
    )
    yield bytes([ODS]) + (
        b'<table name="a"><table-row><table-cell><p>time</p></table-cell><table-cell><p>leq</p>'
        b'</table-cell></table-row><table-row number-rows-repeated="2"><table-cell value-type="time" '
        b'time-value="PT11H00M00S" number-rows-spanned="1"/><table-cell value-type="float" value="55"/>'
        b'<table-cell number-columns-repeated="9"/></table-row></table>'
    )


def read(data):
    if not data:
        return
    (fields, usual), kind, log = FIELDS[data[0] % 4], data[0] & 12, Log()
    if kind in (XLSX, ODS):
        parts = {**PARTS, "xl/a.xml": data[1:]} if kind == XLSX else {"content.xml": data[1:]}
        with zipfile.ZipFile(file := io.BytesIO(), "w") as book:
            for name, part in parts.items():
                book.writestr(name, part)
        sheets = sheets_in("t", file, log) or {}
    else:
        sheets = {"": split_text("t", data[1:], fields, log)}
    table = find_table("t", list(sheets.values()), fields, log, list(sheets))
    Records(long_table(table, fields, usual, log), fields, log, partial=True)
    log.settle()
