"""Run under the released version: records its interface, and stores what each of its tools writes."""

import json
import os
import sys
from pathlib import Path

from scripts.headless import start_qgis

start_qgis()

import declared  # noqa: E402
from harness import save  # noqa: E402
from jobs import JOBS, job_of  # noqa: E402

import eia_plugin  # noqa: E402

assert Path(eia_plugin.__file__).is_relative_to(Path.cwd())
runs = {}
for tool in JOBS.keys() - {"report"}:
    job, folder = job_of(tool), Path(sys.argv[1]) / tool
    folder.mkdir(parents=True)
    inputs = {
        name: save(one.layer(), folder / f"in {name}.gpkg") for name, one in job.inputs.items()
    }
    outputs = {name: str(path) for name, path in job.files(folder).items()}
    if job.parameter("OUTPUT_TERMS"):
        outputs["OUTPUT_TERMS"] = str(folder / "OUTPUT_TERMS.gpkg")
    job.run(**inputs, **outputs)
    runs[tool] = {"values": job.values(**inputs, **outputs), "outputs": outputs}
record = {"tools": declared.tools(), "fields": declared.fields(), "runs": runs}
(Path(sys.argv[1]) / "record.json").write_text(json.dumps(record), "utf-8")
# QGIS can crash while the interpreter takes its layers apart.
os._exit(0)
