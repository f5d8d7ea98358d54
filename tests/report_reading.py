"""Reading reports back with libraries that share nothing with the plugin."""

import math
import re
from html.parser import HTMLParser

import docx
import openpyxl
from harness import run


class Report:
    def __init__(self, folder, layers, formats=("xlsx",), **values):
        self.paths = {suffix: folder / f"report.{suffix}" for suffix in formats}
        outputs = {f"OUTPUT_{suffix.upper()}": path for suffix, path in self.paths.items()}
        layers = [str(one) if hasattr(one, "suffix") else one for one in layers]
        self.outcome = run("report", LAYERS=layers, **{"LANGUAGE": "en", **values}, **outputs)
        self.book = openpyxl.load_workbook(self.paths["xlsx"]) if "xlsx" in formats else None

    def sheets(self, words):
        return [sheet for sheet in self.book.worksheets[1:] if words in sheet["A1"].value]

    def table(self, words):
        (sheet,) = self.sheets(words)
        return rows_of_sheet(sheet)

    @property
    def prose(self):
        return "\n".join(cell.value for (cell,) in self.book.worksheets[0].iter_rows())

    @property
    def document(self):
        return docx.Document(str(self.paths["docx"]))

    @property
    def page(self):
        page = Page()
        page.feed(self.paths["html"].read_text(encoding="utf-8"))
        return page


def rows_of_sheet(sheet):
    """Each row by its headings, joined with “/”. A merged cell counts in all its places."""
    cells = [list(row) for row in sheet.iter_rows(values_only=True)]
    notes = set()
    for span in sheet.merged_cells.ranges:
        if span.min_col == 1 and span.max_col == sheet.max_column:
            notes.add(span.min_row - 1)
        for row, column in span.cells:
            cells[row - 1][column - 1] = cells[span.min_row - 1][span.min_col - 1]
    top = int(sheet.freeze_panes[1:]) - 1
    headings = ["/".join(dict.fromkeys(column)) for column in zip(*cells[1:top])]
    return [dict(zip(headings, row)) for n, row in enumerate(cells) if n >= top and n not in notes]


class Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tags, self.texts = [], []

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.texts.append(data)


def calculator(keyed):
    """What a reviewer gets from a printed formula."""
    for printed, python in {"−": "-", "×": "*", "^": "**", "√": "sqrt", "π": "pi"}.items():
        keyed = keyed.replace(printed, python)
    keys = {"lg": math.log10, "ln": math.log, "arctan": math.atan, "min": min, "max": max}
    keys |= {"sqrt": math.sqrt, "exp": math.exp, "pi": math.pi, "__builtins__": {}}
    return eval(re.sub(r"(\d) lg", r"\1*lg", keyed), keys)
