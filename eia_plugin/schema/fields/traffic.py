"""The columns by which a table of road traffic divides its figures."""

from __future__ import annotations

from ..field import Field, Kind

_POINT = "(?:[东西][南北]|[东西南北])"
ROAD = Field(
    "road",
    "Road or line",
    kind=Kind.TEXT,
    spellings="道路 线路 道路名 路线 路线名称 道路路段 匝道名称 匝道编号 道路组成 line",
    across=r"(?!是否)[^\s()]{0,12}?(?:主线|主路|辅路|辅道|匝道|连接线)(?:高架段?|地面段|[A-Z](?![A-Za-z]))?",
)
DIRECTION = Field(
    "direction",
    "Direction of travel",
    kind=Kind.TEXT,
    spellings="方向 行车方向 行驶方向 车流方向 交通方向 流向 上下行 幅别",
    across=rf"(?:[由自从]?{_POINT}\s*(?:[向往至到→]|->)\s*{_POINT}|[东西南北上下]行|[左右]幅|[进出][城京]|"
    r"(?:east|west|north|south)bound|双向[合小总]计)(?:方向)?",
)
VEHICLE = Field(
    "vehicle", "Class of vehicle", kind=Kind.TEXT, spellings="车型 车辆类型 车种 车型分类 车辆种类"
)
PERIOD = Field(
    "hours",
    "Period or hour",
    kind=Kind.TEXT,
    spellings="时段 时间 时间段 小时 时刻 观测时间 观测时段 统计时段 调查时间 调查时段 预测时段 昼夜 period hour time",
)
DIVIDING_FIELDS = (ROAD, DIRECTION, VEHICLE, PERIOD)
