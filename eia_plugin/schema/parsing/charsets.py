"""The encoding of a text that does not name its own."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

from ..guessing.questions import Question, Sign
from ..log import Log
from ..table import name_in
from ..text import later, tr

ENCODING = Question(
    "encoding",
    later("The encoding of a file"),
    {
        "utf-8": later("Unicode"),
        "gbk": later("Simplified Chinese"),
        "big5": later("Traditional Chinese"),
        "cp1252": later("Western European"),
    },
)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CHINESE = re.compile(rb"[\xa1-\xf7][\xa1-\xfe]")
#: Some words in GBK, such as 学校 and 医院, are valid UTF-8 too. They then give characters of two
#: bytes that are not the usual Latin, Greek or Russian letters.
_RARE_LETTER = re.compile("[\u0250-\u02ff\u0460-\u07ff]")
_IN_A_LATIN_WORD = re.compile("[A-Za-z][\u0080-\u07ff]|[\u0080-\u07ff][A-Za-z]")
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
#: So many bytes are looked at, from the first that is not ASCII.
_SAMPLE = 1_000_000


def encoding_of(data: bytes) -> str | None:
    """UTF-8 or GBK where the bytes show it, allowing for a few characters cut short; else None."""
    data = _sample(data)
    high = len(data) - len(data.decode("ascii", "ignore"))
    if not high:
        return None
    text, chinese = data.decode("utf-8", "ignore"), 2 * len(_CHINESE.findall(data))
    by_chance = chinese == high and _RARE_LETTER.search(text) and max(text) < "\u0800"
    if len(data) - len(text.encode()) <= high // 5 and not by_chance:
        return "UTF-8"
    return "GBK" if chinese >= 0.6 * high else None


def _sample(data: bytes) -> bytes:
    first = _NOT_ASCII.search(data)
    return data[max(first.start() - 1, 0) : first.start() + _SAMPLE] if first else b""


def guess_encoding(
    title: str, data: bytes, log: Log, known_in: Callable[[str], int] = lambda _: 0
) -> str:
    """One of `ENCODING`'s words. ``known_in`` counts the known headings in a text."""
    sample = _sample(data)
    usual = (encoding_of(data) or "cp1252").lower()
    as_unicode = sample.decode("utf-8", "ignore")
    is_plain = max(as_unicode, default="") >= "\u0800" or _IN_A_LATIN_WORD.search(as_unicode)
    if not sample or (usual == "utf-8" and is_plain):
        return "utf-8"
    slips = (len(sample) - len(sample.decode("ascii", "ignore"))) // 10
    valid = [word for word in ENCODING.readings if _text(sample, word).count("\ufffd") <= slips]
    signs = [Sign(usual, tr("Its characters are usual ones in {encoding}.").format(encoding=usual))]
    known = {word: known_in(_text(data[:20000], word)) for word in ENCODING.readings}
    if best := [word for word in known if known[word] == max(known.values()) > min(known.values())]:
        signs.insert(0, Sign(best, tr("Its headings are then known ones.")))
    elif usual == "gbk" and "utf-8" not in valid:
        signs.append(Sign(valid, tr("It is not valid as UTF-8.")))
    return log.guess(ENCODING, name_in(title), signs, usual, layer=title)


def _text(data: bytes, word: str) -> str:
    return data.decode("gb18030" if word == "gbk" else word, "replace")


def decode(
    data: bytes,
    title: str = "",
    log: Log | None = None,
    known_in: Callable[[str], int] = lambda _: 0,
) -> str:
    """A file's text, by its byte order mark, or else as `guess_encoding` has it."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    if data.count(0) > len(data) // 10:
        little = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", "replace")
    return _text(data, guess_encoding(title, data, log or Log(), known_in))
