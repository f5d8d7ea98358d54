"""A drawing's bytes as the texts that CAD shows: encodings, escapes and formatting codes."""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import suppress

from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing import charsets
from ...schema.parsing.delimited import encoding_of
from ...schema.text import later, tr

ENCODING = Question(
    "drawing_encoding",
    later("The encoding of a drawing's text"),
    charsets.ENCODING.readings,
)
_PAGES = {"936": "gbk", "950": "big5", "932": "cp932", "949": "cp949", "1252": "cp1252"}
_PAGES |= {f"125{n}": f"cp125{n}" for n in "01345678"}
#: By the digit after ``\M+``.
_MIF_PAGES = {"1": "cp932", "2": "big5", "3": "cp949", "4": "johab", "5": "gbk"}
_FAMILIAR = re.compile("[路道线線桩樁砖磚混砼房屋村注记高程楼层建筑图地水河棚木钢]")
_ESCAPE = re.compile(r"\\[Uu]\+([0-9A-Fa-f]{4})|\\[Mm]\+([1-5])([0-9A-Fa-f]{4})")
_SIGNS = {"c": "⌀", "d": "°", "p": "±", "%": "%"}
_PERCENT = re.compile(r"%%([0-9]{3}|.)")
_FORMATTING = re.compile(
    r"\\([\\{}])|\\S([^;\\]*);|\\[ACcFfHpQTW][^;\\]*;|\\[LlOoKk]|[{}]|(\\[PNX]|\^J)|(\\~|\^I)"
)


def encoding_in(title: str, name: str, words: Collection[bytes], page: str, log: Log) -> str:
    """The encoding of a drawing's texts. ``page`` is what its header says, such as ANSI_936."""
    data = b"\n".join(word for word in words if not word.isascii())
    declared = "utf-8" if page == "utf-8" else _PAGES.get(page.rpartition("_")[2], "")
    seen = (encoding_of(data) or "").lower()
    if not data or (declared in ("utf-8", "gbk") and seen != "utf-8" and _fits(data, declared)):
        return declared or "utf-8"
    if seen == "utf-8" and _fits(data, seen):
        return seen
    among = [own for own in dict.fromkeys([seen, declared, *ENCODING.readings]) if own]
    found = {own: len(_FAMILIAR.findall(data.decode(own, "replace"))) for own in among}
    signs, best = [], max(among, key=found.__getitem__)
    if found[best]:
        signs.append(Sign(best, tr("Read so, it has the usual words of a drawing.")))
    if fitting := [own for own in among if _fits(data, own) or own == seen]:
        signs.append(Sign(fitting, tr("Its bytes are valid in that encoding.")))
    # Programs that know no Chinese write the Western code page whatever the text is.
    if declared in fitting and (declared != "cp1252" or not (seen or found[best])):
        signs.append(Sign(declared, tr("Its header says {value}.").format(value=page)))
    return log.guess(ENCODING, name, signs, among[0], among=among, layer=title)


def _fits(data: bytes, encoding: str) -> bool:
    with suppress(UnicodeDecodeError):
        return data.decode(encoding) is not None
    return False


def decoded(word: bytes, encoding: str) -> str:
    """A name or a text with its escapes, such as ``\\U+9053``. Some files mix two encodings."""
    fitting = (own for own in (encoding, "utf-8", "gb18030") if _fits(word, own))
    text = word.decode("ascii" if word.isascii() else next(fitting, encoding), "replace")
    if "\\" in text:
        pairs = _ESCAPE.sub(_unescaped, text).encode("utf-16", "surrogatepass")
        text = pairs.decode("utf-16", "replace")
    return text.replace("\0", "").strip()


def _unescaped(found: re.Match[str]) -> str:
    if found[1]:
        return chr(int(found[1], 16))
    return bytes.fromhex(found[3]).decode(_MIF_PAGES[found[2]], "replace")


def as_shown(text: str, is_formatted: bool) -> str:
    """A text without its codes for fonts, colours and underlining; an MTEXT ``is_formatted``."""
    if is_formatted:
        text = _FORMATTING.sub(_unformatted, text)
    return _PERCENT.sub(_sign, text).strip() if "%%" in text else text.strip()


def _unformatted(found: re.Match[str]) -> str:
    literal, stacked, new_line, space = found.groups()
    if stacked:
        return "/".join(filter(str.strip, re.split("[#^/]", stacked)))
    return literal or ("\n" if new_line else " " if space else "")


def _sign(found: re.Match[str]) -> str:
    code = found[1].lower()
    return chr(max(int(code), 32)) if len(code) == 3 else _SIGNS.get(code, "")
