"""``make zip`` and ``make install``: the plugin as QGIS takes it."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from eia_plugin.gis.about import FOLDER, version
from eia_plugin.gis.dependencies import pip_arguments

ROOT = FOLDER.parent


def build_zip(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{FOLDER.name}-{version()}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(ROOT / "LICENSE", f"{FOLDER.name}/LICENSE")
        for path in sorted(FOLDER.rglob("*")):
            inner = path.relative_to(ROOT)
            if path.is_file() and not any(
                part.startswith((".", "__pycache__")) for part in inner.parts
            ):
                archive.write(path, inner.as_posix())
    return target


def profile_folder() -> Path:
    """The default profile, or the one that QGIS_PROFILE points to."""
    if os.environ.get("QGIS_PROFILE"):
        return Path(os.environ["QGIS_PROFILE"])
    homes = {
        "win32": os.environ.get("APPDATA", ""),
        "darwin": Path.home() / "Library" / "Application Support",
    }
    data = homes.get(
        sys.platform, os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"
    )
    return Path(data) / "QGIS" / "QGIS3" / "profiles" / "default"


def lacking(profile: Path) -> list[str]:
    """The libraries that QGIS's own Python lacks, outside this checkout's environment."""
    ask = "from eia_plugin.gis.dependencies import missing_libraries as m; print(*m())"
    python = Path(sys.executable).resolve()
    paths = {**os.environ, "PYTHONPATH": str(profile / "python")}
    return subprocess.check_output([python, "-c", ask], cwd=ROOT, env=paths, text=True).split()


def install() -> Path:
    profile = profile_folder()
    if missing := lacking(profile):
        print(f"Adding to the profile: {', '.join(missing)}")
        pip = [sys.executable, "-m", "pip", "install", "-q"]
        subprocess.run([*pip, *pip_arguments(missing, profile)], check=True)
    plugins = profile / "python" / "plugins"
    shutil.rmtree(plugins / FOLDER.name, ignore_errors=True)
    shutil.unpack_archive(build_zip(ROOT / "dist"), plugins)
    return plugins / FOLDER.name


if __name__ == "__main__":
    if sys.argv[1] == "zip":
        print(build_zip(ROOT / "dist"))
    else:
        print(f"Installed in {install()}\nEnable EIA Toolbox in QGIS's plugin manager.")
