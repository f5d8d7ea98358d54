"""The steps of a whole assessment, each after those that feed it. The models are made from them too.

drawing → prepared lines → sections → receptors → noise of each source → sum  ┐
                         → monitoring ──────────┘ → barriers → map            ├→ report
                         → vibration → track measures;  construction, air, water ┘
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from . import parts as of
from .file import Assessment, Part
from .parts import Lines
from .steps import Feed, Given, Kept, Output, Stage, Step

#: Not a tool: the step that puts several parts' prepared lines into one layer.
MERGE = "merge"
#: The tool that lists the problems of the input, and draws it. No other step reads its outputs.
CHECKING = "checkinputs"
#: The key that gives each kind of part its lines.
LINES = {"road": "ROADS", "rail": "TRACKS", "air": "ROADS"}
#: Metres each side of the centreline.
_CORRIDORS = {"road": 200, "rail": 150}


def steps_of(
    assessment: Assessment, until: Stage = Stage.REPORT, checks: bool = False
) -> list[Step]:
    """The steps up to a stage. Beyond the check, those that only check are left out unless asked for."""
    checks = checks or until is Stage.CHECK
    steps = _Graph(assessment).steps
    return [step for step in steps if step.stage <= until and (step.tool != CHECKING or checks)]


def stated(assessment: Assessment, part: Part, key: str) -> Any:
    """What the file says under a key for a part; None or False if it gives nothing."""
    own = part.values.get(key)
    return assessment.values.get(key) if own is None else own


def drawn_lines_go_to(assessment: Assessment, part: Part) -> bool:
    """A drawing's lines serve one part that has none: a road before a railway, and that before air."""
    drawing = stated(assessment, part, "DRAWING")
    lacking = [
        other
        for kind in LINES
        for other in assessment.parts
        if other.kind == kind
        and stated(assessment, other, "DRAWING") == drawing
        and not stated(assessment, other, LINES[kind])
    ]
    takes_others = part.kind == "air" and any(other.kind == "road" for other in assessment.parts)
    return bool(drawing and lacking) and lacking[0] is part and not takes_others


class _Graph:
    def __init__(self, assessment: Assessment) -> None:
        self._assessment, self._parts = assessment, list(assessment.parts)
        self._operating = [part for part in self._parts if part.kind in _CORRIDORS]
        self.steps: list[Step] = []
        #: By part's name: what stands in for the values that the file does not give.
        self._supplied: dict[str, dict[str, Output]] = {part.name: {} for part in self._parts}
        self._import_drawings()
        self._lines = {p.name: self._prepare(p) for p in self._parts if self._has_own_lines(p)}
        self._roads, self._tracks = self._all_lines("road"), self._all_lines("rail")
        self._check()
        self._monitor()
        if self._operating:
            self._operate()
        for part in self._parts:
            self._other_studies(part)
        self._report()

    def _add(self, step: Step) -> Step:
        self.steps.append(step)
        return step

    def _has(self, parts: Sequence[Part], *keys: str) -> bool:
        return any(stated(self._assessment, part, key) for part in parts for key in keys)

    def _for(self, parts: Sequence[Part]) -> dict[str, Output]:
        """What is supplied to a step of these parts; the first one's holds."""
        return {k: v for part in reversed(parts) for k, v in self._supplied[part.name].items()}

    def _import_drawings(self) -> None:
        """Each drawing is asked only for what the file does not give."""
        by_drawing: dict[str, list[Part]] = {}
        for part in (part for part in self._parts if part.kind != "water"):
            if drawing := stated(self._assessment, part, "DRAWING"):
                by_drawing.setdefault(str(drawing), []).append(part)
        for parts in by_drawing.values():
            wanted = [(part, key, name) for part in parts for key, name in self._lacks(part)]
            outputs = {name: Kept(reported=False) for _, _, name in wanted}
            outputs["OUTPUT_LAYERS"] = Kept("cad_layers", False)
            keys = {"INPUT": ["DRAWING"]}
            step = self._add(
                Step("importdrawing", Stage.CHECK, parts, outputs, keys=keys, is_common=True)
            )
            for part, key, name in wanted:
                self._supplied[part.name][key] = step[name]

    def _lacks(self, part: Part) -> list[tuple[str, str]]:
        """The keys that a part's drawing is to supply, each with the output that does."""
        lacks = (
            [(LINES[part.kind], "OUTPUT_LINES")]
            if drawn_lines_go_to(self._assessment, part)
            else []
        )
        if stated(self._assessment, part, "BUILDINGS") is None:
            lacks.append(("BUILDINGS", "OUTPUT_BUILDINGS"))
        if stated(self._assessment, part, "DEM") is None and not self._has([part], "CONTOURS"):
            lacks.append(("DEM", "OUTPUT_DEM"))
        return lacks

    def _has_own_lines(self, part: Part) -> bool:
        if part.kind == "air":
            return bool(part.values.get("ROADS")) or not any(p.kind == "road" for p in self._parts)
        return part.kind in LINES

    def _prepare(self, part: Part) -> Lines:
        lines = of.prepared(part, self._for([part]))
        self._add(lines.step)
        # From here on, only the prepared lines count.
        self._supplied[part.name].pop(LINES[part.kind], None)
        return lines

    def _all_lines(self, kind: str) -> Lines | None:
        """The lines of all the parts of a kind, in one layer."""
        parts = [part for part in self._parts if part.kind == kind]
        lines = [self._lines[part.name] for part in parts]
        if len(lines) < 2:
            return next(iter(lines), None)
        names = ("OUTPUT", "OUTPUT_TRAFFIC")
        fed = {name: [own.step[name] for own in lines] for name in names}
        step = Step(MERGE, Stage.LEVELS, parts, dict.fromkeys(names, Kept(reported=False)), fed)
        return Lines(LINES[kind], self._add(step))

    def _check(self) -> None:
        for part in self._parts:
            if part.name in self._lines or part.kind == "construction":
                self._add(of.checked(part, self._lines.get(part.name), self._for([part])))

    def _monitor(self) -> None:
        if self._has(self._parts, "VIBRATION_MONITORING"):
            self._add(of.vibration_monitoring(self._parts))
        parts = [part for part in self._parts if part.kind in (*_CORRIDORS, "construction")]
        if not self._has(parts, "MONITORING"):
            return
        first, second = (self._roads, self._tracks) if self._roads else (self._tracks, None)
        fed: dict[str, Feed] = {
            "SOURCES": [first.step["OUTPUT"]] if first else [],
            "TRAFFIC": [first.step["OUTPUT_TRAFFIC"]] if first else [],
            "TRACKS": [second.step["OUTPUT"]] if second else [],
        }
        # The tool hands the levels to the buildings and receptors, which takes the sites' places.
        fed |= {"RECEPTORS": []} | ({} if self._has(parts, "SITES") else {"BUILDINGS": []})
        outputs = {"OUTPUT": Kept("monitoring"), "OUTPUT_HOURS": Kept("monitoring_hours", False)}
        keys, supplied = {"INPUT": ["MONITORING"]}, self._for(parts)
        step = Step(
            "monitoring", Stage.LEVELS, parts, outputs, fed, keys, (), supplied, is_common=True
        )
        for part in parts:
            self._supplied[part.name]["MEASURED"] = step["OUTPUT"]
        self._add(step)

    def _operate(self) -> None:
        """The noise of every operating source on the same receptors, their sum, and the barriers."""
        parts, lines = self._operating, [self._lines[part.name] for part in self._operating]
        sections = [self._add(of.typical_sections(own)) for own in lines]
        distances = [step["OUTPUT_COMPLIANCE"] for step in sections]
        # Beside a building site, the file's own machines and boundary are that site's.
        apart = ["SOURCES", "BOUNDARY"] * any(part.kind == "construction" for part in self._parts)
        plant = [
            part
            for part in parts
            if part.kind == "rail"
            and (part.values.get("SOURCES") if apart else self._has([part], "SOURCES"))
        ]
        heard = [own.open if own.parameter == "TRACKS" else own.step["OUTPUT"] for own in lines]
        shared = {}
        if len(lines) + len(plant) > 1 and not self._has(parts, "RECEPTORS"):
            shared["RECEPTORS"] = self._place_receptors(heard, plant, distances)["OUTPUT"]
        noise = [
            of.line_noise(own, section, self._for(own.step.parts) | shared)
            for own, section in zip(lines, sections)
        ]
        of_plant = [of.plant_noise(part, self._for([part]) | shared, apart) for part in plant]
        noise += of_plant
        self.steps += noise
        if len(noise) > 1:
            layers = [step["OUTPUT"] for step in noise]
            outputs = {"OUTPUT": Kept("noise"), "OUTPUT_BUILDINGS": Kept("buildings")}
            self._add(
                Step(
                    "combine",
                    Stage.LEVELS,
                    parts,
                    outputs,
                    fed={"LAYERS": layers},
                    supplied=self._for(parts),
                    needs=layers,
                    least=2,
                    widened_by=distances,
                )
            )
        for own in (own for own in lines if own.parameter == "TRACKS"):
            self.steps += of.rail_vibration(own, self._for(own.step.parts))
        walls = self._design_barriers(heard, distances, shared, of_plant)
        self._map(walls, heard, plant, distances)

    @property
    def _corridor(self) -> dict[str, int]:
        return {"CORRIDOR": max(_CORRIDORS[part.kind] for part in self._operating)}

    def _place_receptors(
        self, heard: Sequence[Output], plant: Sequence[Part], distances: Sequence[Output]
    ) -> Step:
        return self._add(
            Step(
                "receptors",
                Stage.LEVELS,
                self._operating,
                {"OUTPUT": Kept(reported=False)},
                fed={"SOURCES": [*heard, *(Given(p, "SOURCES") for p in plant)], "PARCELS": []},
                supplied=self._for(self._operating),
                usual=self._corridor,
                needs=heard,
                widened_by=distances,
                may_find_nothing=True,
            )
        )

    def _all_sources(self) -> dict[str, Feed]:
        """For the tools that take roads and tracks together."""
        fed: dict[str, Feed] = dict.fromkeys(("ROADS", "TRACKS", "TRACK_TRAFFIC"), ())
        fed |= (self._roads or self._tracks).fed  # type: ignore[union-attr]
        if self._roads and self._tracks:
            fed |= {"TRACKS": [self._tracks.open], "TRACK_TRAFFIC": self._tracks.fed["TRAFFIC"]}
        return fed

    def _design_barriers(
        self,
        heard: Sequence[Output],
        distances: Sequence[Output],
        shared: of.Supplied,
        plant: Sequence[Step],
    ) -> Step:
        outputs = {
            "OUTPUT": Kept("noise_after"),
            "OUTPUT_BARRIERS": Kept("walls"),
            "OUTPUT_MEASURES": Kept("measures"),
            "OUTPUT_YEARS": Kept("noise_after_by_year"),
        }
        return self._add(
            Step(
                "designbarriers",
                Stage.MEASURES,
                self._operating,
                outputs,
                fed=self._all_sources() | {"OTHER_LEVELS": [step["OUTPUT"] for step in plant]},
                supplied={**self._for(self._operating), **shared},
                usual=self._corridor,
                needs=heard,
                widened_by=distances,
                may_find_nothing=True,
            )
        )

    def _map(
        self,
        walls: Step,
        heard: Sequence[Output],
        plant: Sequence[Part],
        distances: Sequence[Output],
    ) -> None:
        outputs = {
            "OUTPUT": Kept("noise_map.tif", False),
            "OUTPUT_LINES": Kept("contours"),
            "OUTPUT_DXF": Kept("contours.dxf", False),
        }
        more: dict[str, Feed] = {
            "NEW_BARRIERS": [walls["OUTPUT_BARRIERS"]],
            "SOURCES": [Given(part, "SOURCES") for part in plant],
        }
        self._add(
            Step(
                "noisemap",
                Stage.REPORT,
                self._operating,
                outputs,
                fed=self._all_sources() | more,
                # SCENARIO is the year to design for, which the designed walls bring with them.
                keys={"SCENARIO": (), "PLANT_METHOD": ["PLANT_METHOD", *["METHOD"] * bool(plant)]},
                supplied=self._for(self._operating),
                usual=self._corridor,
                needs=() if plant else heard,
                # With no targets the whole corridor is mapped, and a wide one would take hours.
                widened_by=distances if self._has(self._operating, "TARGETS") else (),
            )
        )

    def _other_studies(self, part: Part) -> None:
        supplied = self._for([part])
        if part.kind == "construction":
            has_places = "BUILDINGS" in supplied or self._has([part], "BUILDINGS", "RECEPTORS")
            self.steps += of.construction(part, supplied, has_places)
        elif part.kind == "air" and (lines := self._lines.get(part.name, self._roads)):
            self._add(of.air(part, lines, supplied))
        elif part.kind == "water":
            self.steps += [of.wastewater(part)] * self._has([part], "FACILITIES")
            self.steps += [of.water_quality(part, self._has([part], "FACILITIES"))] * self._has(
                [part], "SAMPLES"
            )

    def _report(self) -> None:
        layers = [s[name] for s in self.steps for name, kept in s.outputs.items() if kept.reported]
        files = {"DOCX": "report.docx", "XLSX": "report.xlsx", "HTML": "report.html"}
        files |= {"PROJECT": "sheets.qgz"} if self._has(self._operating, "TARGETS") else {}
        self._add(
            Step(
                "report",
                Stage.REPORT,
                self._parts,
                {f"OUTPUT_{kind}": Kept(name, False) for kind, name in files.items()},
                fed={"LAYERS": layers},
                usual={"PROJECT_NAME": self._assessment.name},
                is_common=True,
            )
        )
