"""Delimited text, through its headings and values to checked records."""

from eia_plugin.schema.fields.monitoring import LOG_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.sheets import find_table, split_text
from eia_plugin.schema.records import Records


def seeds():
    yield "测点,时间,Leq dB(A)\nN1,2025/3/6 11:00,58.4\n".encode("gbk")


def read(data):
    Records(find_table("t", [split_text("t", data, LOG_FIELDS)], LOG_FIELDS), LOG_FIELDS, Log())
