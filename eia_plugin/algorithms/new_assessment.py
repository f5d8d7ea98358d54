"""The tool ``newassessment``."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ..assessment.file import as_text
from ..assessment.handover.draft import FILE_NAMES, new_assessment, typed_values
from ..assessment.values import known_keys
from ..gis.inputs.folders import look_through
from ..gis.outputs.destinations import in_use
from ..schema.text import tr
from .assessing.catalogue import catalogue
from .common.missing import missing_values
from .common.parameters import Assigned, Folder, OutputFile, Text
from .common.run import Run
from .common.tool import Tool


class NewAssessment(Tool):
    ID = "newassessment"
    TITLE = "New assessment from a hand-over"
    GROUP = "assess"
    PURPOSE = (
        "Looks into every file of a design institute's hand-over, finds its role from its content, "
        "and writes the assessment that names them all. Lanes, width and speed come from a table of "
        "technical standards, where there is one.\n\n"
        "The log says what each file was taken for, which were not placed, where two compete, and "
        "which values are still to be typed. Those are null in the file. An assessment that exists "
        "is never replaced."
    )
    EXAMPLE = 'FOLDER=handover CRS=EPSG:4548 VALUES="V_DESIGN=80; LANES=6" OUTPUT=highway.eia'

    FOLDER = Folder("FOLDER", "Folder of the hand-over", "Its subfolders are read too.")
    CRS = Assigned("CRS", "CRS of a drawing or a stake table", "For inputs that name none.")
    VALUES = Text(
        "VALUES",
        "Values that no file holds",
        "Such as “V_DESIGN=80; LANES=6”. A file that is named here takes the place of the one found.",
    )
    OUTPUT = OutputFile(
        "OUTPUT", "Assessment file", "In the hand-over's folder, if not given.", suffix="eia"
    )
    PARAMETERS = (FOLDER, CRS, VALUES, OUTPUT)
    NUMBERS = {"MISSING": "Values still to be typed"}

    def processAlgorithm(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """With no output named, the assessment is written in the hand-over's folder."""
        values, given = dict(values), self.parameterAsFile(values, self.FOLDER.name, context)
        self._folder = folder = Path(given).resolve()
        if not given or not folder.is_dir():
            raise QgsProcessingException(tr("FOLDER: {path} is no folder.").format(path=given))
        if values.get(self.OUTPUT.name) in (None, "", QgsProcessing.TEMPORARY_OUTPUT):
            # An assessment is to last, so it is never a temporary file.
            values[self.OUTPUT.name] = str(folder / f"{folder.name}.eia")
        return super().processAlgorithm(values, context, feedback)

    def work(self, run: Run) -> None:
        folder, target = self._folder, run.path(self.OUTPUT).resolve()
        if target.exists():
            raise in_use(target)
        known = FILE_NAMES | known_keys(catalogue(folder))
        crs, typed = run.crs(self.CRS), typed_values(run.text(self.VALUES), known)
        if crs.isValid():
            typed["CRS"] = crs.authid() if crs.authid().startswith("EPSG") else crs.toWkt()
        finds = look_through(folder, crs, run.context.transformContext(), run.progress())
        assessment = new_assessment(finds, typed, folder, target, missing_values, run.log)
        run.write_file(self.OUTPUT, lambda path: path.write_bytes(as_text(assessment).encode()))
        every = (assessment.values, *(part.values for part in assessment.parts))
        run.results["MISSING"] = sum(value is None for own in every for value in own.values())
