"""Workbooks, text tables and drawings, written as their programs write them."""

import openpyxl


def workbook(path, merged=(), formats=None, **sheets):
    """Each keyword is a sheet's rows. ``merged`` and ``formats`` name cells of the first."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    for cell, form in (formats or {}).items():
        book.worksheets[0][cell].number_format = form
    book.save(path)
    return path


def text_table(path, text):
    path.write_text("\n".join(row.strip() for row in text.strip().splitlines()), "utf-8")
    return path


def _entity(kind, layer, *pairs):
    return [(0, kind), (8, layer), *pairs]


def _at(x, y, z=0.0, code=10):
    return (code, x), (code + 10, y), (code + 20, z)


def polyline(layer, *vertices, closed=False, z=0.0):
    """A vertex's third value is the bulge of the arc that leaves it."""
    pairs = [(90, len(vertices)), (70, int(closed)), (38, z)]
    for x, y, *bulge in vertices:
        pairs += [(10, x), (20, y), *((42, b) for b in bulge)]
    return _entity("LWPOLYLINE", layer, *pairs)


def segment(layer, start, end):
    return _entity("LINE", layer, *_at(*start), *_at(*end, code=11))


def arc(layer, centre, radius, start, end):
    return _entity("ARC", layer, *_at(*centre), (40, radius), (50, start), (51, end))


def label(layer, place, text):
    return _entity("TEXT", layer, *_at(*place), (40, 2.0), (1, text))


def spot(layer, *place):
    return _entity("POINT", layer, *_at(*place))


def insert(layer, block, place, angle=0.0):
    return _entity("INSERT", layer, (2, block), *_at(*place), (50, angle))


def drawing(path, *entities, blocks=None, encoding="gbk"):
    pairs = [(0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1015"), (0, "ENDSEC")]
    pairs += [(0, "SECTION"), (2, "BLOCKS")]
    for name, members in (blocks or {}).items():
        pairs += [(0, "BLOCK"), (2, name), *_at(0, 0), *(p for e in members for p in e)]
        pairs += [(0, "ENDBLK")]
    pairs += [(0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]
    pairs += [*(pair for entity in entities for pair in entity), (0, "ENDSEC"), (0, "EOF")]
    path.write_bytes("".join(f"{code:3}\n{value}\n" for code, value in pairs).encode(encoding))
    return path
