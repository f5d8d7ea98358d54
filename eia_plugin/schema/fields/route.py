"""The fields of a design institute's tables: by chainage, and of forecasts."""

from __future__ import annotations

from ..field import Field, Kind
from ..parsing.coordinates import COORDINATE_FIELDS
from ..parsing.stakes import RangeField, RatioField, StakeField
from ..text import later
from . import inputs
from .roads import MIX
from .tracks import AT_CHAINAGE, CHAIN_FROM, CHAIN_TO, TRACK

#: What says which lines a row is for.
KEYS = (inputs.ID, TRACK, inputs.NAME)

STAKE = StakeField(
    AT_CHAINAGE.name,
    AT_CHAINAGE.label,
    "m",
    Kind.CHAINAGE,
    f"{AT_CHAINAGE.spellings} 里程桩号 中桩 中桩桩号 设计里程 变坡点桩号 变坡点里程 变坡点 station stake",
    least=AT_CHAINAGE.least,
    most=AT_CHAINAGE.most,
)


def _altitude(name: str, label: str, spellings: str) -> Field:
    words = " ".join(a + b for a in spellings.split() for b in ("高程", "标高", "高"))
    return Field(name, label, "m", spellings=words, least=-1000, most=9000, hints="高程 标高")


DESIGN = _altitude(
    "design",
    later("Design altitude"),
    "设计 轨面 轨顶 路面设计 路基设计 轨面设计 设计路面 设计轨面 变坡点 变坡点设计",
)
GROUND = _altitude("ground", later("Ground altitude"), "地面 原地面 自然地面 现状地面 中桩地面")
DEPTH = Field(
    "depth",
    "Depth below the ground",
    "m",
    spellings="轨面埋深 埋深 轨顶埋深 线路埋深",
    least=-500,
    most=500,
    hints="埋深 覆土",
)
FILL = Field("fill", "Fill", "m", spellings="填 填挖高度填 填高 填方高度", least=0, most=200)
CUT = Field(
    "cut", "Cut", "m", spellings="挖 填挖高度挖 挖深 挖方深度 挖方高度", least=-500, most=500
)
HALF_WIDTHS = (
    Field(
        "w_left",
        "Width to the left",
        "m",
        spellings="路基宽度左 左路基宽度 左幅宽度",
        least=0,
        most=100,
    ),
    Field(
        "w_right",
        "Width to the right",
        "m",
        spellings="路基宽度右 右路基宽度 右幅宽度",
        least=0,
        most=100,
    ),
)
LEVEL_FIELDS = (DESIGN, GROUND, DEPTH, FILL, CUT)
STAKE_FIELDS = (*KEYS, STAKE, *COORDINATE_FIELDS, *LEVEL_FIELDS, *HALF_WIDTHS)

RANGE = RangeField(
    "range",
    "Chainage range",
    kind=Kind.TEXT,
    spellings="桩号范围 起讫桩号 起止桩号 起迄桩号 里程范围 起讫里程 起止里程 起终点桩号 起终点里程 桩号区间 桩号 里程",
    remark="Such as K12+000～K13+720",
)
RANGE_FIELDS = (RANGE, CHAIN_FROM, CHAIN_TO)
MIDDLE = Field(
    "middle", "Middle chainage", "m", Kind.CHAINAGE, "中心桩号 中心里程 桥梁中心桩号 桥位桩号"
)
LENGTH = Field(
    "length",
    "Length",
    "m",
    spellings="长度 桥长 全长 桥梁全长 桥梁长度 桥梁总长 隧道长度 隧道全长 隧长",
    least=0,
    most=1e5,
)
BRIDGE = Field(
    "bridge", "Name of a bridge", kind=Kind.TEXT, spellings="桥名 桥梁名称 河名及桥名 河名或桥名"
)
TUNNEL = Field("tunnel_of", "Name of a tunnel", kind=Kind.TEXT, spellings="隧道名称 隧道名 隧名")
KIND = Field(
    "kind",
    "Kind of structure",
    kind=Kind.TEXT,
    spellings="类型 类别 构造物类型 构造物名称 构造物 构筑物类型 构筑物名称 构筑物 工程类型 工点名称 工程名称 type 结构类型",
)
STRUCTURE_FIELDS = (*KEYS, *RANGE_FIELDS, MIDDLE, LENGTH, BRIDGE, TUNNEL, KIND)

EQUATION = Field(
    "equation",
    "Chainage equation",
    kind=Kind.TEXT,
    spellings="断链 断链桩号 断链里程 断链等式 桩号 里程 断链关系",
    remark="Such as K5+320.5=K5+300",
)
BACK = Field(
    "back",
    "Chainage behind",
    "m",
    Kind.CHAINAGE,
    "断链前桩号 断前桩号 断链前里程 断前里程 断链前 前桩号 来向桩号",
)
AHEAD = Field(
    "ahead",
    "Chainage ahead",
    "m",
    Kind.CHAINAGE,
    "断链后桩号 断后桩号 断链后里程 断后里程 断链后 后桩号 去向桩号",
)
BREAK_FIELDS = (*KEYS, EQUATION, BACK, AHEAD)


def _share(name: str, label: str, spellings: str) -> Field:
    """The shares of the four classes have their own fields, whose spellings these leave to them."""
    words = (a + b for a in spellings.split() for b in ("", "比例", "占比"))
    taken = {word for share in MIX for word in share.spellings.split()}
    return Field(
        name, label, spellings=" ".join(w for w in words if w not in taken), least=0, most=100
    )


#: An institute's classes, for each of small, medium, large and articulated.
CLASS_SHARES = (
    (
        _share("car", later("Cars"), "小客车 小客 小型客车 中小客车"),
        _share("van", later("Light goods vehicles"), "小货车 小货 小型货车"),
    ),
    (
        _share("bus", later("Buses"), "大客车 大客 大型客车"),
        _share("minibus", later("Medium buses"), "中客车 中客 中型客车"),
        _share("lorry", later("Medium goods vehicles"), "中货车 中货 中型货车"),
    ),
    (_share("truck", later("Heavy goods vehicles"), "大货车 大货 大型货车"),),
    (
        _share(
            "big_truck", later("Very heavy goods vehicles"), "特大货车 特大货 特大型货车 特大型车"
        ),
        _share("trailer", later("Trailers"), "拖挂车 拖挂"),
        _share("container", later("Container lorries"), "集装箱车 集装箱"),
        _share("road_train", later("Road trains"), "汽车列车"),
    ),
)
#: In a table of shares, a class needs no word for “share”.
PLAIN_SHARES = (
    _share("small", later("Small vehicles"), "小型车 小车"),
    _share("medium", later("Medium vehicles"), "中型车 中车"),
    _share("large", later("Large vehicles"), "大型车 大车"),
)
DAY_RATIO = RatioField(
    "day_ratio",
    "Day-night ratio",
    kind=Kind.TEXT,
    spellings="昼夜比 昼夜比例 昼夜车流比 昼夜车流量比 昼夜交通量比",
    remark="Such as 85:15 or 5.67:1",
)
SHARE_FIELDS = (*(share for group in CLASS_SHARES for share in group), *PLAIN_SHARES, DAY_RATIO)
