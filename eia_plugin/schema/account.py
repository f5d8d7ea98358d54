"""The account of a run's input: what each sheet, column and Z value was read as."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from .text import later, tr

#: The column that stands for the Z of a layer's shapes.
Z = later("Z of the geometry")
_NAMED = 20


@dataclass(frozen=True)
class Entry:
    layer: str
    column: str
    #: A field's name; empty for what is not used.
    read_as: str = ""
    unit: str = ""
    sample: str = ""


@dataclass
class Account:
    """Several readers may each take some columns of one table, so it is judged at the run's end."""

    #: The chainage prefixes other than K, by the names that results give their lines.
    prefixes: dict[object, str] = field(default_factory=dict)
    #: The layers and columns that are this plugin's own results. The log passes over them.
    results: set[tuple[str, str]] = field(default_factory=set)
    _entries: dict[tuple[str, str], Entry] = field(default_factory=dict)
    _doubts: dict[tuple[str, str], Callable[[], str | None]] = field(default_factory=dict)
    #: Each line's name and chainage prefix, by its kind (``road`` or ``track``) and its id as text.
    lines: dict[tuple[str, str], tuple[str, str]] = field(default_factory=dict)

    @property
    def line_names(self) -> dict[str, str]:
        """The names of the lines whose ids only add a number, unless a road and a track share one."""
        names: dict[str, str] = {}
        for (_, key), (name, _) in self.lines.items():
            names[key] = name if names.get(key, name) == name else ""
        return {
            key: name
            for key, name in names.items()
            if name and key.removeprefix(f"{name} ").isdigit()
        }

    def enter(self, entry: Entry) -> None:
        """What was read stays read."""
        known = self._entries.get((entry.layer, entry.column))
        if known is None or (entry.read_as and not known.read_as):
            self._entries[entry.layer, entry.column] = entry

    def suspect(self, layer: str, column: str, warning: Callable[[], str | None]) -> None:
        """``warning`` gives what to say if nothing reads the column, or None."""
        earlier = self._doubts.get((layer, column))
        self._doubts[layer, column] = (lambda: earlier() or warning()) if earlier else warning

    @property
    def entries(self) -> list[Entry]:
        """By layer, in the order in which they were read."""
        layers = list(dict.fromkeys(layer for layer, _ in self._entries))
        return sorted(self._entries.values(), key=lambda entry: layers.index(entry.layer))

    def unused(self) -> Iterator[str]:
        """A line for each layer that has any."""
        for layer, entries in groupby(self.entries, lambda entry: entry.layer):
            if names := [
                tr(entry.column) if entry.column == Z else entry.column
                for entry in entries
                if not entry.read_as and (layer, entry.column) not in self.results
            ]:
                listed = ", ".join(names[:_NAMED]) + ", …" * (len(names) > _NAMED)
                yield tr("{layer}: not used: {names}.").format(layer=layer, names=listed)

    def warnings(self) -> Iterator[tuple[str, str]]:
        """Each with its layer, once."""
        doubts, self._doubts = self._doubts, {}
        for key, warning in doubts.items():
            if not self._entries[key].read_as and (message := warning()):
                yield key[0], message
