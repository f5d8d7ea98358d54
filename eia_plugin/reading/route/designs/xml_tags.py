"""The tags of an XML text. No entity is expanded, and nothing is fetched."""

from __future__ import annotations

import html
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from ....schema.log import InputError
from ....schema.text import tr

_TAG = re.compile(r"""<(/?)([^\s<>/"']+)(?=[\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>""")
_ATTRIBUTE = re.compile(r"""(?<!\S)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
#: How each thing that is no tag opens, and how it closes.
_OTHERS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>", "<!": ">"}
_DEEPEST, _MOST_TAGS = 50, 1_000_000


@dataclass
class Tag:
    """An element. Its name has no namespace."""

    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list[Tag] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)

    @property
    def words(self) -> list[str]:
        """Its own text, split at spaces and commas."""
        return "".join(self.texts).replace(",", " ").split()

    def within(self, *names: str) -> Iterator[Tag]:
        """The outermost tags in it that have any of these names, in order."""
        for child in self.children:
            yield from [child] if child.name in names else child.within(*names)


def read_tags(title: str, text: str, skipped: Collection[str] = ()) -> Tag:
    """The document. What lies in a tag with one of the ``skipped`` names is passed over."""
    if "<!ENTITY" in text:
        raise InputError(
            tr("{layer} declares XML entities, which are not read.").format(layer=title)
        )
    open_tags, at = [Tag("")], 0
    for _ in range(_MOST_TAGS):
        if (start := text.find("<", at)) < 0:
            if len(open_tags) > 1:
                raise _damaged(title, text, len(text))
            return open_tags[0]
        open_tags[-1].texts.append(text[at:start])
        if other := next((own for own in _OTHERS if text.startswith(own, start)), None):
            at = _past(title, text, _OTHERS[other], start)
            if other == "<![CDATA[":
                open_tags[-1].texts.append(text[start + len(other) : at - 3])
            continue
        found = _TAG.match(text, start, start + 100_000)
        if not found or len(open_tags) > _DEEPEST:
            raise _damaged(title, text, start)
        at, name, is_empty = found.end(), found[2].rpartition(":")[2], found[3].endswith("/")
        if found[1]:
            if len(open_tags) == 1 or open_tags.pop().name != name:
                raise _damaged(title, text, start)
        elif name in skipped and not is_empty:
            at = _past(title, text, f"</{found[2]}>", start)
        else:
            values = {key: _plain(value[1:-1]) for key, value in _ATTRIBUTE.findall(found[3])}
            open_tags[-1].children.append(tag := Tag(name, values))
            open_tags += [] if is_empty else [tag]
    said = tr("{layer} has over {limit} XML tags. Export only its alignments.")
    raise InputError(said.format(layer=title, limit=_MOST_TAGS))


def _plain(value: str) -> str:
    """An attribute's value, with the standard references such as ``&amp;`` replaced."""
    return re.sub(r"&#?\w{1,8};", lambda found: html.unescape(found[0]), value).strip()


def _past(title: str, text: str, closing: str, start: int) -> int:
    if (end := text.find(closing, start)) < 0:
        raise _damaged(title, text, start)
    return end + len(closing)


def _damaged(title: str, text: str, at: int) -> InputError:
    said = tr("{layer}: its XML is damaged or cut short at line {line}. Export it again.")
    return InputError(said.format(layer=title, line=text.count("\n", 0, at) + 1))
