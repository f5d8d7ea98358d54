"""Reading the page of checks as a browser would."""

import re
from html.parser import HTMLParser

import numpy as np


class Element:
    def __init__(self, tag, attributes, parent=None):
        self.tag, self.attributes, self.parent, self.inside = tag, attributes, parent, []

    def __getitem__(self, name):
        return self.attributes[name]

    def every(self):
        for child in (child for child in self.inside if isinstance(child, Element)):
            yield child
            yield from child.every()

    def all(self, css):
        """Those within it that have this tag, or all these classes."""
        wanted = set(css.split())
        return [
            e for e in self.every() if wanted <= {e.tag, *e.attributes.get("class", "").split()}
        ]

    def with_id(self, name):
        (found,) = (e for e in self.every() if e.attributes.get("id") == name)
        return found

    @property
    def text(self):
        """What is printed, with no tooltips."""
        shown = (
            c for c in self.inside if getattr(c, "tag", "") not in ("title", "style", "script")
        )
        return " ".join(" ".join(getattr(child, "text", child) for child in shown).split())

    @property
    def tip(self):
        return self.all("title")[0].inside[0]

    @property
    def numbers(self):
        """Those of its path, or else of its transform."""
        written = self.attributes.get("d") or self["transform"]
        return np.array(re.findall(r"-?[\d.]+(?:e-?\d+)?", written), dtype=float)


class Page(HTMLParser, Element):
    def __init__(self, source):
        HTMLParser.__init__(self)
        Element.__init__(self, "", {})
        self._open = self
        self.feed(source.decode() if isinstance(source, bytes) else source.read_text("utf-8"))
        assert self._open is self

    def handle_starttag(self, tag, attributes):
        self._open.inside.append(element := Element(tag, dict(attributes), self._open))
        self._open = self._open if tag == "meta" else element

    def handle_endtag(self, tag):
        assert tag == self._open.tag
        self._open = self._open.parent

    def handle_data(self, data):
        self._open.inside.append(data)

    def place(self, label):
        """The easting and the northing of a label of the plan."""
        west, north, scale = map(float, self.with_id("plan")["data-frame"].split())
        x, y = label.numbers
        return west + x / scale, north - y / scale

    def profile(self, name):
        """The section of the line with that name."""
        (found,) = (own.parent for own in self.all("h3") if own.text.startswith(f"{name} "))
        return found

    def altitudes(self, css, strip):
        """Those of the vertices of a line in a strip, by the figures on its axis."""
        figures = strip.all("text end faint")[:2]
        (y0, z0), (y1, z1) = ((float(own["y"]) - 4, float(own.text)) for own in figures)
        y = np.concatenate([path.numbers[1::2] for path in strip.all(f"path {css}")])
        return z0 + (y - y0) * (z1 - z0) / (y1 - y0)
