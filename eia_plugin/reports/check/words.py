"""What the page calls forms, lines and traffic, in the user's language."""

from __future__ import annotations

from ...schema.fields.inputs import BASE, FORM
from ...schema.text import later, tr
from ...studies.preparation.sketch.model import Flow, Line, Reach, Thing

_OF_ROADS = {"viaduct": later("Bridge")}
_OF_TRACKS = {
    "grade": later("Surface line"),
    "viaduct": later("Elevated line"),
    "tunnel": later("Underground line"),
}
#: The forms that a table must have named, unlike earthworks.
STRUCTURES = ("viaduct", "tunnel", "trough")


def form_name(form: str, is_track: bool) -> str:
    """Roads have bridges where a metro has elevated line."""
    return tr((_OF_TRACKS if is_track else _OF_ROADS).get(form) or FORM.captions[form])


def reach_told(line: Line, reach: Reach) -> list[str]:
    """Its form, its chainages and its length."""
    length = metres(reach.end - reach.start)
    return [form_name(reach.form, line.is_track), line.between(reach.start, reach.end), length]


def metres(length: float) -> str:
    """A length with its unit."""
    return f"{length / 1000:.2f} km" if length >= 10_000 else f"{length:.0f} m"


def size_of(building: Thing) -> str:
    """Its storeys and its height."""
    return tr("{floors} F, {height:g} m").format(
        floors=building.floors, height=round(building.height, 1)
    )


def scenario_name(name: str) -> str:
    """The one scenario of a run with no table has no name of its own."""
    return tr("Traffic") if name == BASE else name


def count(number: float | None) -> str:
    """A flow, which is whole unless it is small."""
    if number is None:
        return "—"
    return f"{number:.0f}" if number >= 10 else f"{round(number, 1):g}"


def speeds(flow: Flow) -> str:
    """Its speed or its range of speeds in km/h, with no unit; empty if it has none."""
    known = (f"{own:.0f}" for own in (flow.slowest, flow.fastest) if own is not None)
    return "～".join(dict.fromkeys(known))


def in_a_day(flow: Flow, is_track: bool) -> float | None:
    """Vehicles or trains in 24 hours."""
    if flow.day is None or flow.night is None:
        return None
    return flow.day + flow.night if is_track else 16 * flow.day + 8 * flow.night


def flow_told(flow: Flow, is_track: bool) -> list[str]:
    """Phrases about a flow, the most telling first."""
    if flow.day is None and flow.night is None:
        return [tr("no traffic is given")]
    text = tr("{day} trains by day, {night} by night")
    text = text if is_track else tr("{day} veh/h by day, {night} by night")
    said = [text.format(day=count(flow.day), night=count(flow.night))]
    said += [f"{speeds(flow)} km/h"] * bool(speeds(flow))
    if not is_track and (total := in_a_day(flow, is_track)):
        said.append(tr("{total} veh/d").format(total=count(total)))
    return said + ([f"V/C {flow.load:.2f}"] if flow.load else [])


def thing_told(thing: Thing) -> str:
    """Its name, and all that was read of it."""
    said = [thing.name, size_of(thing) if thing.floors else "", thing.remark]
    return " · ".join(filter(None, [*said, "" if thing.is_sensitive else tr("Not sensitive")]))
