"""``make demo``: builds the demo project, running its assessment through qgis_process."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from scripts.headless import start_qgis


def run_tool(tool: str, values: dict[str, list[str]]) -> None:
    print(f"eia:{tool}: this takes a few minutes", flush=True)
    arguments = [f"{name}={value}" for name, given in values.items() for value in given]
    command = [
        str(Path(__file__).with_name("qgis_process")),
        "run",
        f"eia:{tool}",
        "--",
        *arguments,
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    for line in done.stdout.splitlines():
        if "WARNING" in line:
            print("  warning:", line.partition("WARNING:")[2].strip())


def main(folder: Path) -> None:
    start_qgis()
    from eia_plugin.demo.assessment import ASSESSMENT, INPUTS, PROJECT, RESULTS
    from eia_plugin.gis.demo_project import build_demo

    if any(folder.glob("*")) and not (folder / INPUTS).exists():
        sys.exit(f"{folder} holds files that are not the demo's. Choose another folder.")
    folder.parent.mkdir(parents=True, exist_ok=True)
    # An earlier demo stays whole until this one is.
    with tempfile.TemporaryDirectory(dir=folder.parent, prefix=".eia-unfinished-") as beside:
        new, old = Path(beside) / folder.name, Path(beside) / f"{folder.name}.old"
        made = [folder / path.relative_to(new) for path in build_demo(new, run_tool)]
        try:
            if folder.exists():
                folder.rename(old)
        except OSError:
            sys.exit(f"{folder} cannot be replaced. If it is open in QGIS, close it.")
        new.rename(folder)
    print(f"\nAssessment:    {folder / ASSESSMENT}")
    print(f"Layers:        {folder / RESULTS / 'results.gpkg'}")
    for path in made:
        label = (
            "QGIS project:"
            if path.name == PROJECT
            else "Map image:"
            if path.suffix == ".png"
            else "Report:"
        )
        print(f"{label:<15}{path}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
