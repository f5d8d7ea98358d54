"""A meter's export, from its bytes to the levels of its days."""

from meter_files import EXPORTS, hours

from eia_plugin.reading.meters.exports import with_meters_tidied
from eia_plugin.reading.text_formats import format_of
from eia_plugin.schema.fields.monitoring import LOG_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.sheets import decode, find_table, split_text
from eia_plugin.studies.monitoring.survey import Survey, assess_survey

_WORDS = (
    "Start Stop Date Time Timer LAeq_dt end minutes 24:00 00:00:00 23:59:59 .500 -.- 昼间 夜间 5F 室内 "
    "临路 测量时长20min 1899-12-30 2199-12-31 次日 楼层 指标 W_A"
)
WORDS = _WORDS.split()


def seeds():
    for export in EXPORTS:
        yield export(hours(20, 4)).encode("gbk")
    yield b",LAeq\n(2026-04-02 21:59:59.000),50\n(2026-04-02 21:59:59.250),60\n"


def read(data, log=None):
    log = log or Log()
    if known := format_of(data):
        sheets = known.sheets("log", decode(data), log)
    else:
        sheets = with_meters_tidied("log", {"": split_text("log", data, LOG_FIELDS, log)}, log)
    table = find_table("log", list(sheets.values()), LOG_FIELDS, log, list(sheets))
    return assess_survey(Survey(table), log)
