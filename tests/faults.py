"""Clean inputs again, as users draw, type and save them."""

import numpy as np
import openpyxl
import shapely
from harness import CRS, EAST, NORTH, save
from jobs import transform
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from eia_plugin.gis.rasters import as_dataset

FEET = "PROJ:+proj=tmerc +lon_0=120 +x_0=500000 +ellps=GRS80 +units=ft +no_defs"
_HEADINGS = """id 编号 name 名称 chain0 起点桩号 qs_day 昼间小型车 ql_day 昼间大型车 qs_night 夜间小型车
    v_design 设计车速 lanes 车道数 width 宽度 surface 路面 speed 速度 n_day 昼间列数 n_night 夜间列数
    hrs_night 夜间小时 train_len 车长 lp0 噪声源强 vlz0 振动源强 form 敷设方式 elev 轨面高度
    soil_vs 剪切波速 machine 施工机械 count 台数 height 高度 floors 层数 zone 功能区 g 地面系数
    chainage 里程 wind_speed 风速 wind_from 风向 stability 稳定度 kind 污水类型 volume 污水量
    cod 化学需氧量 ph pH值 site 监测点位 start 开始时间 minutes 测量时长 leq 等效声级
    thickness 层厚 vs 波速 chain_from 起点里程 chain_to 终点里程 grade 减振等级 pollutant 污染物
    small 小型车 medium 中型车 large 大型车 limit 限值 level 源强 ref_dist 参考距离 nrc 降噪系数"""
_WORDS = {
    "surface": {"concrete": "水泥"},
    "form": {"viaduct": "高架", "tunnel": "隧道"},
    "zone": {"1": "1类", "2": "二类", "3": "Ⅲ"},
    "machine": {"bulldozer": "推土机"},
    "stability": {"neutral": "中性", "stable": "稳定"},
    "grade": {"medium": "中等减振"},
    "kind": {"service_area": "服务区", "toll_station": "收费站"},
    "chain0": {12345.6: "DK12+345.6"},
    "chainage": {12300: "K12+300", 12600: "K12+600"},
    "start": {"2025-03-06 11:00": "2025/3/6 11:00", "2025-03-06 23:00": "2025年3月6日 23:00"},
}
_UNITS = {"v_design": "km/h", "speed": "km/h", "floors": "层", "height": "m", "cod": "mg/L"}
_FULL_WIDTH = str.maketrans("0123456789", "０１２３４５６７８９")


def in_chinese(given):
    """A result stays as the plugin wrote it."""
    if given.kind == "results":
        return given
    words = _HEADINGS.split()
    spoken = given.with_values(lambda row: {k: _WORDS.get(k, {}).get(v, v) for k, v in row.items()})
    return spoken.renaming(dict(zip(words[::2], words[1::2])))


def as_typed(given):
    """Every number as text, and a dash for each empty cell."""

    def typed(name, value):
        if isinstance(value, int):
            return f" {value:,}{_UNITS.get(name, '')} ".translate(_FULL_WIDTH)
        if isinstance(value, float):
            return f"{value}{_UNITS.get(name, '')}".replace(".", ",")
        return "—" if value is None else value

    return given.with_values(lambda row: {k: typed(k, v) for k, v in row.items()})


def with_z_and_m(shape):
    geometry = QgsGeometry.fromWkt(shape.wkt)
    geometry.get().addZValue(-9999)
    geometry.get().addMValue(7)
    return geometry.asWkt()


def as_curve(shape):
    geometry = QgsGeometry.fromWkt(shape.wkt)
    return QgsGeometry(geometry.constGet().toCurveType()).asWkt()


def in_parts(shape):
    """A line in two parts; any other shape as the one part of a collection."""
    if shape.geom_type == "LineString":
        start, end = np.array(shape.coords)
        middle = start + 0.37 * (end - start)
        return shapely.MultiLineString([(start, middle), (middle, end)])
    return (shapely.MultiPoint if shape.geom_type == "Point" else shapely.MultiPolygon)([shape])


def with_spike(shape):
    """An invalid polygon of the same area."""
    (x, y), *rest = shape.exterior.coords
    return shapely.Polygon([(x, y), (x + 2, y - 2), (x, y), *rest])


def of_no_size(shape):
    x, y = shape.centroid.coords[0]
    if shape.geom_type == "LineString":
        return shapely.LineString([(x, y), (x, y)])
    return shapely.box(x, y, x + 0.3, y + 0.3)


def reprojected(given, crs, labelled=True):
    made, move = given.layer(), transform(CRS, crs)
    shapes = {feature.id(): feature.geometry() for feature in made.getFeatures()}
    for shape in shapes.values():
        shape.transform(move)
    made.dataProvider().changeGeometryValues(shapes)
    made.setCrs(QgsCoordinateReferenceSystem(crs if labelled else ""))
    return made


def gbk_shapefile(given, path):
    """With no .cpg, and the language byte of Western Europe."""
    save(given.layer(), path, encoding="GBK")
    path.with_suffix(".cpg").unlink(missing_ok=True)
    data = bytearray(path.with_suffix(".dbf").read_bytes())
    data[29] = 0x57
    path.with_suffix(".dbf").write_bytes(data)
    return path if given.geometry else path.with_suffix(".dbf")


def sheet(given, path, encoding="gbk", more=()):
    """A CSV file with semicolons, or a workbook; with a title and empty rows."""
    rows = [["某公路环评附表"], [], given.fields]
    rows += [[values.get(name) for name in given.fields] for _, values in given.features]
    rows += [[], *more]
    if path.suffix == ".csv":
        lines = [";".join("" if cell is None else str(cell) for cell in row) for row in rows]
        path.write_bytes("\r\n".join(lines).encode(encoding))
        return path
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


def level_ground(path, hole=False, west=-200):
    """An elevation grid 400 m square."""
    z = np.full((20, 20), 35.0)
    z[8:11, 9:11] = -9999 if hole else 35
    dataset = as_dataset(z)
    dataset.SetGeoTransform([EAST + west, 20, 0, NORTH + 200, 0, -20])
    gdal.Translate(str(path), dataset, outputSRS=CRS, noData=-9999)
    return path
