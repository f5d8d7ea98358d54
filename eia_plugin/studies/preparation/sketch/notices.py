"""What a run's log has to say, for its sketch."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import astuple, replace
from typing import Any

import shapely

from ....schema.account import Z
from ....schema.glossary import Glossary
from ....schema.guessing.guesses import Guess
from ....schema.log import Finding, Log
from ....schema.parsing.values import prefix_of
from ....schema.result import objects
from ....schema.text import tr
from .model import OPEN_GUESS, SETTLED_GUESS, Notice, Sketch


def add_log(sketch: Sketch, log: Log, glossary: Glossary, stop: Finding | None = None) -> None:
    """Give a sketch the findings, guesses, notes and account. ``stop`` is what ended the run."""
    log.settle()
    spelled = glossary.spelled_out
    guessed = {guess.key for guess in log.guesses.open}
    findings = [finding for finding in log.findings if finding.feature not in guessed]
    sketch.notices += _findings([*findings, *filter(None, [stop])], log, glossary)
    sketch.notices += (_guess(guess, glossary) for guess in log.guesses)
    sketch.notes += map(spelled, log.notes)
    for layer, column, read, *rest in map(astuple, log.account.entries):
        if (layer, column) not in log.account.results:
            heading = tr(Z) if column == Z else column
            sketch.account.append((spelled(layer), heading, spelled(read, layer), *rest))


def _findings(findings: Iterable[Finding], log: Log, glossary: Glossary) -> Iterator[Notice]:
    """One notice for all that say the same."""
    alike: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        alike[finding.severity, finding.message].append(finding)
    for (severity, message), own in alike.items():
        layers: dict[str, dict[str, None]] = defaultdict(dict)
        for finding in own:
            name = log.names.get(finding.layer, {}).get(finding.feature, finding.feature)
            named = [] if name is None else [str(name)]
            layers[finding.layer].update(dict.fromkeys(named))
        yield Notice(
            severity,
            glossary.spelled_out(message, own[0].layer),
            {glossary.spelled_out(layer): list(named) for layer, named in layers.items() if layer},
            _places(s for f in own for s in (f.shape, *log.places.get(f, {}).values())),
        )


def add_guesses(sketch: Sketch, guesses: Iterable[Guess], glossary: Glossary) -> None:
    """Add those of other runs, whose places are only points. One that it has keeps its own shape."""
    own = {notice.key: notice for notice in sketch.notices if notice.key}
    for notice in (_guess(guess, glossary) for guess in guesses):
        known = own.get(notice.key, notice)
        own[notice.key] = replace(notice, shapes=known.shapes, prefix=known.prefix)
    sketch.notices = [*(notice for notice in sketch.notices if not notice.key), *own.values()]


def _guess(guess: Guess, glossary: Glossary) -> Notice:
    question = guess.question
    return Notice(
        OPEN_GUESS if guess.is_open else SETTLED_GUESS,
        guess.about,
        {glossary.spelled_out(guess.layer): []} if guess.layer else {},
        _places([guess.shape]),
        None if guess.chainage is None else float(guess.chainage),
        prefix_of(guess.chainage),
        guess.key,
        question.caption(guess.taken),
        glossary.spelled_out(guess.reasons, guess.layer),
        [*map(question.caption, guess.others), *map(tr, filter(None, [question.value_caption]))],
        next(iter(guess.others), guess.taken),
        bool(guess.answer),
    )


def _places(shapes: Iterable[Any]) -> list[Any]:
    """Each part of the shapes that can be drawn, once. Stretches that meet are one place."""
    distinct = objects({id(shape): shape for shape in shapes}.values())
    parts = shapely.force_2d(shapely.get_parts(shapely.get_parts(distinct)))
    parts = list({part.wkb: part for part in parts if is_drawable(part)}.values())
    lines = [part for part in parts if part.geom_type == "LineString" and part.length]
    merged = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))) if lines else []
    return [*(part for part in parts if part.geom_type != "LineString"), *merged]


def is_drawable(shape: Any) -> bool:
    """Whether a shape is there, with coordinates that could be on the earth in metres."""
    return shape is not None and all(abs(edge) < 1e9 for edge in shape.bounds)
