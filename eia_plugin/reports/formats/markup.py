"""Filling the templates, in which every value is escaped, and packing their parts."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Mapping
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from ...schema.log import InputError, Progress, unwatched
from ...schema.text import tr

#: Characters that XML cannot hold, even escaped.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
#: The pieces of text between two looks for a cancel.
_AT_A_TIME = 5000
_SCHEMAS = "http://schemas.openxmlformats.org"
_TYPES = "application/vnd.openxmlformats-officedocument"


@cache
def _environment() -> Any:
    try:
        import jinja2
    except ImportError:
        text = tr("Reports need jinja2. With QGIS's Python, run: python -m pip install jinja2")
        raise InputError(text) from None
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def fill(template: str, progress: Progress = unwatched, **values: Any) -> bytes:
    pieces = _environment().get_template(template).generate(tr=tr, schemas=_SCHEMAS, **values)
    done = []
    while some := list(islice(pieces, _AT_A_TIME)):
        progress(0.0)
        done.append(_FORBIDDEN.sub(" ", "".join(some)).encode())
    return b"".join(done)


def office_file(
    title: str, main: tuple[str, str, bytes], parts: Mapping[str, tuple[str, str, bytes]]
) -> bytes:
    """An Office Open XML package, from its main part's path, content type and data.

    ``parts`` lie in the main part's folder, each with its relationship, content type and data.
    Their relationship ids are rId1, rId2… in order. An image has no content type of its own.
    """
    path, kind, data = main
    folder, name = path.split("/")
    types = {path: kind} | {f"{folder}/{part}": v[1] for part, v in parts.items() if v[1]}
    related = f"{_SCHEMAS}/officeDocument/2006/relationships"
    core = f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties"
    files = {
        "[Content_Types].xml": fill("types.xml", types=types, prefix=_TYPES),
        "_rels/.rels": fill(
            "relationships.xml",
            targets={path: f"{related}/officeDocument", "docProps/core.xml": core},
        ),
        "docProps/core.xml": fill("core.xml", title=title),
        path: data,
        f"{folder}/_rels/{name}.rels": fill(
            "relationships.xml", targets={part: f"{related}/{v[0]}" for part, v in parts.items()}
        ),
        **{f"{folder}/{part}": v[2] for part, v in parts.items()},
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for member, content in files.items():
            way = zipfile.ZIP_STORED if member.endswith(".png") else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(member), content, way)
    return packed.getvalue()
