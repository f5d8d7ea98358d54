"""The demo, the tutorial and the manual."""

import os
import re
import subprocess
import sys

from harness import ROOT, rows_of
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from scripts import reference


def test_the_demo_builds_a_project_that_opens_whole(tmp_path):
    folder = tmp_path / "演示 project"
    done = subprocess.run(
        [sys.executable, "-m", "scripts.demo", folder],
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    assert str(folder / "map.png") in done.stdout
    project = QgsProject()
    assert project.read(str(folder / "demo.qgz"))
    assert [layer.name() for layer in project.mapLayers().values() if not layer.isValid()] == []
    (points,) = project.mapLayersByName("Road, rail and depot together")
    assert points.renderer().ranges() and "ERROR" not in done.stderr
    rows = rows_of(QgsVectorLayer(points.source().partition("|subset")[0]))
    rows = [row for row in rows if "+" in row["part"]]
    assert {row["scenario"] for row in rows} == {"2028", "2034", "2042"}
    assert max(row["floor"] for row in rows) == 26
    assert all(25 < row["ld"] < 80 for row in rows)
    image = QImage(str(folder / "map.png"))
    colours = {
        image.pixel(x, y) for x in range(0, image.width(), 7) for y in range(0, image.height(), 7)
    }
    assert len(colours) > 100


def commands(page):
    return re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)


def test_the_tutorials_commands_end_in_a_report(tmp_path):
    steps = commands("tutorial.md")
    assert commands("tutorial.zh-CN.md") == steps
    path = {"PATH": f"{ROOT / 'scripts'}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        ["bash", "-ec", "".join(steps)],
        cwd=tmp_path,
        env=os.environ | path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    page = (tmp_path / "tutorial" / "highway.results" / "report.html").read_text("utf-8")
    assert [
        word for word in ("澄阳高速", "陆家浜村", "声屏障", "等声级线图") if word not in page
    ] == []
    assert "Changed since the last run" in done.stdout


def test_the_reference_page_is_current():
    stale = [
        k for k, path in reference.PAGES.items() if path.read_text("utf-8") != reference.page(k)
    ]
    assert stale == [], "run: make docs"


def test_the_manual_has_no_broken_link():
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 5
    assert [link for page, link in links if not (page.parent / link).exists()] == []
