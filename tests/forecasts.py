"""Roads and their tables of traffic, prepared without QGIS."""

import shapely

from eia_plugin.reading.forecasts import forecast_fields
from eia_plugin.reading.roads import RoadRules
from eia_plugin.reading.route.cutting import RouteTables
from eia_plugin.schema.fields.roads import ROAD_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.schema.table import Table
from eia_plugin.studies.preparation.roads import prepare_roads

#: All vehicles are small and 80 % run by day, so an hour of the day has a twentieth of the total.
PLAIN = {"mix_s": 100, "day_share": 0.8, "v_design": 50}


def sheet(text, name="t"):
    """Rows are lines or are parted by ``//``, and cells by ``|``."""
    lines = text.replace("//", "\n").strip().splitlines()
    rows = [[cell.strip() or None for cell in line.split("|")] for line in lines]
    return find_table(f"TRAFFIC “{name}”", [rows], forecast_fields(ROAD_FIELDS))


def road(name, y=0, x=(0, 1000), **values):
    """A straight line from west to east, unless ``x`` falls."""
    return shapely.LineString([(x[0], y), (x[1], y)]), {"name": name, **values}


def lines(*roads, **shared):
    rows = [shared | values for _, values in roads]
    headings = list(dict.fromkeys(key for row in rows for key in row))
    cells = [[row.get(key) for key in headings] for row in rows]
    fids = list(range(1, len(rows) + 1))
    return Table("INPUT “roads”", headings, cells, fids, [shape for shape, _ in roads])


class Prepared:
    def __init__(self, layer, *traffic, mix=None, answers=None, **tables):
        self.log = Log(answers=answers)
        given = [sheet(text, f"t{number or ''}") for number, text in enumerate(traffic)]
        tables = RouteTables(traffic=given, mix=mix and sheet(mix, "mix"), **tables)
        self.results = prepare_roads(layer, None, RoadRules(), self.log, tables)

    def column(self, name, result=1):
        """Of the traffic by scenario; or with 0, of the roads."""
        columns = {field.name: own for field, own in self.results[result].columns.items()}
        return [None if value != value else value for value in columns[name]]

    def flows(self, row=0):
        """Small, medium and large by day, and then by night."""
        names = (f"q{size}_{period}" for period in ("day", "night") for size in "sml")
        return [self.column(name)[row] for name in names]

    @property
    def open(self):
        return {guess.key: guess.taken for guess in self.log.guesses.open}

    @property
    def said(self):
        return "\n".join(self.log.warnings)
