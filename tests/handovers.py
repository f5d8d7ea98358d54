"""Two invented hand-overs (EPSG:4548), laid out as design institutes customarily send them.

Each function writes into a folder and returns the files by role and the facts they hold:

- ``length``: true metres. ``first_chainage``, ``last_chainage``: as written, in metres.
- ``start``: (east, north) of the first chainage.
- ``forms``: {chainage: (form, metres of the road above the ground)}.
- ``small_by_day``: {year: small vehicles an hour by day, both ways} at ``traffic_chainage``.
- ``buildings``, ``storeys``: count and total, with one single-storey shed (expressway).
- ``sections``: {chainage: (lanes, width in metres, km/h, surface)} (city road).
- ``sites``: {site: (east, north)}. ``levels``: {site: (days' Leq, nights' Leq)} (city road).
"""

from math import cos, degrees, radians, sin

import numpy as np
from sheets import arc, drawing, insert, label, polyline, segment, spot, workbook

# The expressway's ground, by true distance from its start.
GROUND = {0: 50, 400: 54, 507: 53.5, 560: 49, 640: 49, 693: 56.5, 900: 63, 1237.5: 67.2}
GROUND |= {1437.5: 75.19, 1537.5: 82, 1677.5: 108.39, 1797.5: 83, 1900: 71, 2000: 69}


def _cell(text):
    try:
        return float(text) if "." in text else int(text)
    except ValueError:
        return text or None


def _table(folder, title, merged, text, rows=()):
    """A titled workbook: the lines of ``text``, with cells parted by bars, then ``rows``."""
    lines = [[_cell(c) for c in line.strip().split("|")] for line in text.splitlines()]
    return workbook(folder / f"{title}.xlsx", merged.split(), Sheet1=[[title], *lines, *rows])


def _stake(chainage):
    return f"K{chainage // 1000:.0f}+{chainage % 1000:07.3f}".removesuffix(".000")


def _place(s, left=0.0):
    """(east, north) by true distance: 600 m straight, 600 m bending left at R 1500, straight."""
    first = radians(30)
    now = first + min(max(s - 600, 0), 600) / 1500
    before, after = min(s, 600), max(s - 1200, 0)
    east = before * cos(first) + 1500 * (sin(now) - sin(first)) + after * cos(now)
    north = before * sin(first) - 1500 * (cos(now) - cos(first)) + after * sin(now)
    return round(512000 + east - left * sin(now), 3), round(3520000 + north + left * cos(now), 3)


def _altitudes(s):
    """Ground and design: 1.5 % then 0.5 %, with a vertical curve of R 20000 at 1000 m."""
    design = min(52 + 0.015 * s, 62 + 0.005 * s) - max(100 - abs(s - 1000), 0) ** 2 / 40000
    return round(float(np.interp(s, list(GROUND), list(GROUND.values()))), 2), round(design, 2)


def _plan(path, stakes):
    items = [segment("ZX", _place(a), _place(b)) for a, b in ((0, 600), (1200, 2000))]
    items.append(arc("ZX", _place(600, 1500), 1500, 300, 300 + degrees(0.4)))
    items += [polyline("YDX", *(_place(s, d) for s in range(0, 1501, 50))) for d in (-28, 28)]
    for chainage, s in stakes:
        if chainage % 100 == 0 or s == 1237.5:
            text = "K46+437.500=K46+400" if s == 1237.5 else _stake(chainage)
            items += [segment("ZH", _place(s), _place(s, 5)), label("ZH", _place(s, 7), text)]
            items.append(spot("GCD", *_place(s, -35), _altitudes(s)[0]))
            items.append(label("GCD", _place(s + 1, -35), f"{_altitudes(s)[0]:.2f}"))
    for z in range(50, 110, 5):
        for s in range(2000):
            if (_altitudes(s)[0] <= z) != (_altitudes(s + 1)[0] <= z):
                items.append(polyline("DGX", *(_place(s, d) for d in (-200, 0, 200)), z=z))
    for n, text in enumerate(["砖2", "混3", "砖", "砼5", "棚", "混2", "砖2", "砖", "混3", "混3"]):
        x, y = _place(180 + 30 * n, -70) if n < 5 else _place(850 + 30 * n, 65)
        ring = [(x, y), (x + 12, y), (x + 12, y + 9), (x, y + 9)]
        if n < 6:
            items.append(polyline("JMD", *ring, closed=True))
        elif n < 8:
            items += [segment("JMD", ring[i - 1], ring[i]) for i in range(4)]
        else:
            items.append(insert("JMD", "FW1", (x, y)))
        items.append(label("JMD", (x + 4, y + 3.5), text))
    items += [label("ZJ", _place(240, -110), "周家湾"), label("ZJ", _place(1060, 110), "上塘村")]
    house = polyline("0", (0, 0), (12, 0), (12, 9), (0, 9), closed=True)
    return drawing(path, *items, blocks={"FW1": [house]})


def expressway(folder):
    """2 km of new expressway, on which K46+400 to K46+437.5 occurs twice (a long chain)."""
    stakes = [(c, c - 45200) for c in range(45200, 46421, 20)]
    stakes += [(c, c - 46400 + 1237.5) for c in (*range(46400, 47161, 20), 47162.5)]
    points, levels = [], []
    for chainage, s in stakes:
        name = "K46+437.500=K46+400" if s == 1237.5 else _stake(chainage)
        ground, design = _altitudes(s)
        fill = round(design - ground, 2)
        points.append([name, *_place(s)[::-1]])
        levels.append([name, ground, design, max(fill, 0) or None, max(-fill, 0) or None, 13, 13])
    panels = [a + b for a, b in zip(points[:51], points[51:], strict=True)]
    xy = """青岭至白沙高速公路 第3合同段|||||第1页 共1页
        桩  号|坐  标||桩  号|坐  标
        |N (X)|E (Y)||N (X)|E (Y)"""
    profile = """青岭至白沙高速公路 第3合同段||||||S3-2-1
        桩  号|地面高程(m)|设计高程(m)|填挖高度(m)||路基宽度(m)
        |||填|挖|左|右"""
    levels.append(["编制：", None, None, "复核："])
    bridges = """序号|中心桩号|河名或桥名|孔数及孔径(孔-m)|交角(°)|桥梁全长(m)|结构类型
        ||||||上部构造|下部构造
        1|K45+800|周家河大桥|6-30|90|186|预应力砼T梁|柱式墩、桩基础
        合计|||||186"""
    tunnels = """序号|隧道名称|起讫桩号||长度(m)|净空(宽×高)(m)|布置形式|通风方式
        ||进口|出口
        1|青岭隧道|K46+700|K46+960|260|10.75×5.0|连拱|自然通风"""
    breaks = """序号|断链桩号||长链(m)|短链(m)|备注
        |断前桩号|断后桩号
        1|K46+437.500|K46+400.000|37.5||局部改线"""
    traffic = """||单位：pcu/d
        特征年|起点～上塘互通|上塘互通～终点
        |K45+200～K46+200|K46+200～K47+162.5
        2029年（近期）|18600|16400
        2035年（中期）|27500|24800
        2043年（远期）|39200|35600
        注：表中为双向年平均日交通量；昼间（6:00～22:00）交通量占全天的88%。"""
    mix = """车型|车型比例（%，按自然数计）|||折算系数
        |2029年|2035年|2043年
        小客车|56|59|62|1.0
        大客车|4|4|3|1.5
        小货车|10|9|8|1.0
        中货车|8|6|5|1.5
        大货车|12|10|8|2.5
        汽车列车|10|12|14|4.0
        合计|100|100|100"""
    files = {
        "drawing": _plan(folder / "S2-2 路线平面图.dxf", stakes),
        "stakes": _table(folder, "逐桩坐标表", "A1:F1 A3:A4 B3:C3 D3:D4 E3:F3", xy, panels),
        "profile": _table(
            folder, "路基设计表", "A1:G1 A3:A4 B3:B4 C3:C4 D3:E3 F3:G3", profile, levels
        ),
        "structures": [
            _table(folder, "大中桥设置一览表", "A1:H1 B2:B3 C2:C3 F2:F3 G2:H2", bridges),
            _table(folder, "隧道表", "A1:H1 A2:A3 B2:B3 C2:D2 E2:E3", tunnels),
        ],
        "breaks": _table(folder, "断链一览表", "A1:F1 A2:A3 B2:C2 D2:D3 E2:E3 F2:F3", breaks),
        "traffic": _table(folder, "特征年交通量预测结果", "A1:C1 A3:A4 A8:C8", traffic),
        "mix": _table(folder, "车型构成预测表", "A1:E1 A2:A3 B2:D2 E2:E3", mix),
    }
    facts = {"length": 2000, "first_chainage": 45200, "last_chainage": 47162.5}
    facts |= {"start": (512000, 3520000), "buildings": 10, "storeys": 23, "traffic_chainage": 45500}
    facts["forms"] = {45500: ("embankment", 3.5), 45800: ("bridge", 12.0)}
    facts["forms"] |= {46600: ("cutting", -6.0), 46840: ("tunnel", -38.0)}
    # 18600 / 1.54 x 0.66, 27500 / 1.56 x 0.68 and 39200 / 1.58 x 0.70, each x 0.88 / 16
    facts["small_by_day"] = {2029: 438.4, 2035: 659.3, 2043: 955.2}
    return files, facts


def city_road(folder):
    """1.2 km of straight arterial, with its stakes in a GBK CSV. The peak hour is 9 % of the day."""
    lines = [
        "文澜路（环城东路～滨河路）中线逐桩表,,,,",
        "里程,X坐标(m),Y坐标(m),路面设计标高(m),现状地面标高(m)",
    ]
    for s in range(0, 1201, 20):
        design = 21.2 + 0.004 * s
        ground = design - np.interp(s, [0, 560, 680, 720, 840, 1200], [0.2, 0.2, 5, 5, 0.2, 0.2])
        place = f"{3521000 + 0.6 * s:.3f},{513000 + 0.8 * s:.3f}"
        lines.append(f"{_stake(s)[1:]},{place},{design:.3f},{ground:.2f}")
    stakes = folder / "中线逐桩表.csv"
    stakes.write_bytes("\r\n".join(lines).encode("gbk"))
    sections = """起点桩号|终点桩号|敷设形式|路幅宽度(m)|车道数|中央分隔带(m)|设计车速(km/h)|路面类型
        K0+000|K0+640|地面道路|45|双向6车道|4|60|SMA-13沥青混凝土
        K0+640|K0+760|桥梁|36|双向6车道|2|60|SMA-13沥青混凝土
        K0+760|K1+200|地面道路|36|双向4车道|2|50|水泥混凝土"""
    traffic = """路段|桩号范围|预测年|高峰小时交通量(pcu/h)
        |||东行|西行|双向合计
        环城东路～学府街|K0+000～K0+760|2027|1130|1030|2160
        ||2033|1500|1380|2880
        ||2041|1870|1730|3600
        学府街～滨河路|K0+760～K1+200|2027|850|770|1620
        ||2033|1120|1040|2160
        ||2041|1400|1300|2700
        注：高峰小时交通量占全日交通量的9%。"""
    mix = """年份|车型比（自然车）|||昼夜比
        |小型车|中型车|大型车
        近期（2027年）|84%|11%|5%|9:1
        中期（2033年）|86%|10%|4%|9:1
        远期（2041年）|89%|8%|3%|9:1"""
    sites = """测点编号|测点名称|桩号|方位|距中心线(m)|坐标（CGCS2000）||执行标准|监测目的
        |||||X|Y
        1#|文澜花园临路首排|K0+200|路左|40|3521152|513136|4a类|现状噪声
        2#|市第九中学教学楼|K0+500|路右|70|3521244|513442|2类|现状噪声
        3#|河东新村内部|K1+000|路左|180|3521744|513692|2类|背景噪声"""
    monitoring = """|||||||单位：dB(A)
        测点编号|测点名称|监测日期|昼间||夜间||主要声源
        |||Leq|L90|Leq|L90
        1#|文澜花园临路首排|2025-04-15|62.4|54.0|53.1|44.6|交通噪声
        ||2025-04-16|63.0|54.8|52.5|44.1|交通噪声
        2#|市第九中学教学楼|2025-04-15|56.2|49.3|46.8|41.0|交通噪声
        ||2025-04-16|55.6|48.7|47.4|41.5|交通噪声
        3#|河东新村内部|2025-04-15|50.3|45.1|42.0|38.2|社会生活噪声
        ||2025-04-16|51.1|45.6|41.6|37.9|社会生活噪声
        注：每次监测20min；监测期间无雨，风速小于5m/s。"""
    routes = "A1:F1 A2:A3 B2:B3 C2:C3 D2:F2 A4:A6 B4:B6 A7:A9 B7:B9 A10:F10"
    readings = "A1:H1 A3:A4 B3:B4 C3:C4 D3:E3 F3:G3 H3:H4 A5:A6 B5:B6 A7:A8 B7:B8 A9:A10 B9:B10"
    files = {
        "stakes": stakes,
        "structures": [_table(folder, "道路分段横断面及路面一览表", "A1:H1", sections)],
        "traffic": _table(folder, "高峰小时交通量预测表", routes, traffic),
        "mix": _table(folder, "车型比及昼夜比", "A1:E1 A2:A3 B2:D2 E2:E3", mix),
        "monitoring": _table(folder, "声环境现状监测结果", readings, monitoring),
        "sites": _table(folder, "噪声监测布点一览表", "A1:I1 A2:A3 B2:B3 F2:G2", sites),
    }
    facts = {"length": 1200, "first_chainage": 0, "last_chainage": 1200, "traffic_chainage": 300}
    facts["start"] = (513000, 3521000)
    facts["forms"] = {300: ("at grade", 0.2), 700: ("bridge", 5.0), 1000: ("at grade", 0.2)}
    facts["sections"] = {300: (6, 45, 60, "asphalt"), 1000: (4, 36, 50, "concrete")}
    # 24000 / 1.13 x 0.84, 32000 / 1.11 x 0.86 and 40000 / 1.085 x 0.89, each x 0.9 / 16
    facts["small_by_day"] = {2027: 1003.5, 2033: 1394.6, 2041: 1845.6}
    facts["sites"] = {"1#": (513136, 3521152), "2#": (513442, 3521244), "3#": (513692, 3521744)}
    facts["levels"] = {"1#": ((62.4, 63.0), (53.1, 52.5)), "2#": ((56.2, 55.6), (46.8, 47.4))}
    facts["levels"]["3#"] = ((50.3, 51.1), (42.0, 41.6))
    return files, facts
