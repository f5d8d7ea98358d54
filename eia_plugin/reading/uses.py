"""What a place or a track is used for, guessed from its name.

A Chinese name says last what the thing is: 学院路社区 is an estate, and 医院家属院 is housing.
"""

from __future__ import annotations

import re

from ..schema.parsing.values import folded

#: Schools and hospitals, which have limits of their own.
SCHOOLS_AND_HOSPITALS = ("school", "hospital")

_NUMBER = "[0-9一二三四五六七八九十百]+"
_BOARDERS = "学生(宿舍|公寓)[区楼]?"
#: The first that fits holds.
_ENDINGS = {
    "heritage": "文物保护(单位|点|建筑)|文保(单位|点|建筑)|文物点?|(历史|保护|古)建筑群?|古塔|故居|旧址|遗址"
    "|heritage (site|building)|listed building|monument",
    "planned": "地块|用地|规划(居住|住宅)区|planned (parcel|housing)",
    "other": "村委会?|居委会|委员会|政府|派出所|办公[楼室区]|办事处|管理所|科学院|(宠物|动物|兽)(医院|诊所)",
    "school": "[小中大]学部?|[初高]中部?|学校|学院|学园|幼儿园|幼稚园|托儿所|托育(园|中心)|教学[点楼]"
    f"|附[小中幼]|完[小中]|职[高中]|中专|职教中心|[技党分卫]校|中心校|校区|{_NUMBER}[中小]|{_BOARDERS}"
    "|(幼儿园|小学|中学).*(分园|园区|分部|本部)"
    r"|school|kindergarten|college|university|campus|(school|college|university) of \w+",
    "hospital": "医院|卫生[院室所站]|诊所|保健[院所]|(疗养|养老|敬老|福利|护理|康复)(院|中心)|老年公寓"
    "|卫生服务(中心|站)|医疗中心|(住院|门诊|急诊|病房)(部|楼|大楼)|(医院|卫生院|保健院).*(院区|[分总]院|本部)"
    r"|hospital|clinic|(nursing|care) home|hospital of \w+",
    "residential": "(家属|宿舍|小区|社区|花园|公寓|安置|住宅|居民|生活)[区院楼点房]?|村|苑",
}
_HINTS = {
    "school": "[小中大]学|学校|学院|幼儿园|school",
    "hospital": "医院|卫生院|[养敬]老院|hospital",
    "heritage": "文物|文保|[塔寺庙祠庵]$|祠堂|教堂",
}
#: Only so many of a name's last characters are looked at.
_LONGEST = 80
#: What only says which part or which one it is: 东区, 3号楼, 二期, a number, or a chainage and side.
_PART = re.compile(
    rf"(\s[a-z]*[0-9]+\+[0-9.]+\s*\w*|[东西南北]区|({_NUMBER}|[a-z])[号#]?[楼栋幢座区期]|[0-9]+[号#]?|[\s\-_、,.])$"
)
_BRACKET = re.compile(r"[(\[【]([^(\[【]*)[)\]】]$")
#: A remark in brackets that begins so is about something else.
_ELSEWHERE = re.compile("[近邻临靠含原]|紧邻|毗邻|内有|near|by |beside|former")
_DEPOT_TRACK = re.compile(
    "(试车|[出入]+[段场库]|出入|车场|库|洗车|镟轮|检修|列检|牵出|段内|场内)线|(车辆段|车辆基地|停车场)(线路?|股道)?$"
    r"|test track|depot (track|line|approach)|depot$"
)


def use_by_name(name: str) -> str:
    """The use that the end of a name suggests; ``residential`` if it suggests none."""
    return use_named(name) or "residential"


def use_named(name: str) -> str | None:
    """The use that the end of a name tells; None if it tells none."""
    return _use(folded(name)[-_LONGEST:])


def use_hinted(name: str) -> str | None:
    """The use that a word inside a name, or an ending with several meanings, may point to."""
    return next((use for use, words in _HINTS.items() if re.search(words, folded(name))), None)


def has_boarders(name: str) -> bool:
    """Whether the name of a school, or of a part of one, says that pupils sleep there."""
    return bool(re.search(f"{_BOARDERS}|(?<!非)寄宿|boarding", name.lower()))


def tells_of_beds(text: str) -> bool:
    """Whether a note on a school, or the name of one of its buildings, says that people sleep there."""
    beds = "住宿|寄宿|住校|宿舍|学生公寓|boarding|boarders|dormitor"
    denied = (
        rf"([无非不未]|没有|否|\b(no|not|non)\W)[^,;。]{{0,6}}?({beds})([及和或、与]?({beds}))*"
    )
    answered = rf"({beds})[生楼]?(情况|人数|条件)?\W{{0,2}}([无否]|没有|0(?![0-9]))"
    return bool(re.search(beds, re.sub(f"{denied}|{answered}", "", folded(text))))


def _use(name: str) -> str | None:
    while part := _PART.search(name):
        name = name[: part.start()]
    if bracket := _BRACKET.search(name):
        whole = _use(name[: bracket.start()])
        remark = None if _ELSEWHERE.match(bracket[1]) else _use(bracket[1])
        # 实验小学（教师宿舍） is housing, but 人民医院（大学城校区） is still a hospital.
        is_housing = remark == "residential" and re.search("宿舍|家属|住宅|公寓", bracket[1])
        return remark if remark == "heritage" or is_housing else whole or remark
    return next((use for use, ends in _ENDINGS.items() if re.search(f"({ends})$", name)), None)


def is_depot_track(name: str) -> bool:
    """Whether a track's name says that it is a depot's, and so no trunk line."""
    return bool(_DEPOT_TRACK.search(folded(name)))
