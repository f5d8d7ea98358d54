"""Runs inside the QGIS window: opens every dialog, runs the main tools, and records what it sees.

EIA_VISIT names the folder for the demo project, the screenshots and ``seen.json``.
"""

import json
import os
import time
import traceback
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QTextBrowser, QTextEdit
from qgis.utils import iface

FOLDER = Path(os.environ["EIA_VISIT"])
PROJECT = QgsProject.instance()
seen = {"dialogs": {}, "runs": {}, "errors": []}


def pause(seconds=0.05):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def wait_until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        pause()


def opened(tool, **values):
    dialog = processing.createAlgorithmDialog(f"eia:{tool}", values)
    dialog.resize(1050, 760)
    dialog.show()
    pause()
    return dialog


def look_at(algorithm):
    dialog = opened(algorithm.name())
    dialog.grab().save(str(FOLDER / f"dialog-{algorithm.name()}.png"))
    wrappers = dialog.mainWidget().wrappers
    inputs = [p.name() for p in algorithm.parameterDefinitions() if not p.isDestination()]
    seen["dialogs"][algorithm.name()] = {
        "title": dialog.windowTitle(),
        "help": dialog.findChild(QTextBrowser, "textShortHelp").toPlainText(),
        "shown": [name for name in inputs if wrappers[name].wrappedWidget().isVisible()],
    }
    dialog.close()


def click_run(tool, **values):
    """Gives the layers that the run adds to the project, by their outputs' names."""
    before, dialog = set(PROJECT.mapLayers()), opened(tool, **values)
    dialog.grab().save(str(FOLDER / f"filled-{tool}.png"))
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    added = [layer for key, layer in PROJECT.mapLayers().items() if key not in before]
    seen["runs"][tool] = {
        "succeeded": bool(dialog.results()),
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "layers": {layer.name(): appearance(layer) for layer in added},
    }
    results = dialog.results()
    dialog.grab().save(str(FOLDER / f"log-{tool}.png"))
    dialog.close()
    return {
        name: layer.id()
        for name, value in results.items()
        for layer in added
        if value in (layer.id(), layer.source())
    }


def appearance(layer):
    node = iface.layerTreeView().layerTreeModel().layerLegendNodes
    entries = node(PROJECT.layerTreeRoot().findLayer(layer))
    fields = layer.fields() if hasattr(layer, "fields") else []
    return {
        "legend": [entry.data(0) for entry in entries],
        "aliases": {field.name(): field.alias() for field in fields},
    }


def photograph(name):
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText("eia")
    tree = toolbox.algorithmTree
    tree.expandAll()
    tree.collapse(tree.model().index(0, 0))  # The recently used tools
    pause(0.3)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))


def given(name):
    return next(
        k for k, layer in PROJECT.mapLayers().items() if layer.source().endswith(f"={name}")
    )


def assess():
    click_run("demoproject", RUN=False, OUTPUT=str(FOLDER / "demo"))
    wait_until(lambda: PROJECT.fileName().endswith("demo.qgz"))
    photograph("inputs")
    site = {"BUILDINGS": given("buildings"), "BARRIERS": given("barriers"), "SPACING": 30}
    prepared = click_run("prepareroads", INPUT=given("roads"), TRAFFIC=given("traffic"))
    roads = {"ROADS": prepared["OUTPUT"], "TRAFFIC": prepared["OUTPUT_TRAFFIC"]}
    noise = click_run("roadnoise", **roads, **site, RADIUS=500)
    photograph("noise")
    tracks = click_run("preparetracks", INPUT=given("tracks"), PROFILE=given("track_profile"))
    shaken = click_run("railvibration", TRACKS=tracks["OUTPUT"], BUILDINGS=given("buildings"))
    click_run("noisemap", **roads, CELL=40, RADIUS=300)
    photograph("map")
    results = [*noise.values(), *shaken.values()]
    click_run("report", LAYERS=results, OUTPUT_DOCX=str(FOLDER / "report.docx"))


def update_an_assessment():
    """Its steps run in the background, but for the report."""
    names = {"TRACKS": "tracks", "BUILDINGS": "buildings"}
    values = {key: f"demo/inputs.gpkg|layername={name}" for key, name in names.items()}
    values |= {"SPEED": 70, "FORM": "tunnel", "ELEV": -15, "SOIL_VS": 200}
    parts = [{"kind": "rail", "name": "9", "values": values}]
    (FOLDER / "metro.eia").write_text(json.dumps({"format": 1, "parts": parts}))
    click_run("assess", INPUT=str(FOLDER / "metro.eia"))


def fail_in_a_models_report():
    from eia_plugin.algorithms.report import Report
    from eia_plugin.schema.log import InputError

    def refuse(_tool, _run):
        raise InputError("it cannot be made")

    Report.work = refuse
    values = {
        "TRACKS": given("tracks"),
        "PROFILE": given("track_profile"),
        "BUILDINGS": given("buildings"),
    }
    files = {"railvibration:OUTPUT": "failed.gpkg", "report:OUTPUT_HTML": "failed.html"}
    files = {name: str(FOLDER / file) for name, file in files.items()}
    click_run("metromodel", **values, RADIUS=200, REFLECTIONS=0, SPACING=99, **files)
    seen["failed"] = seen["runs"].pop("metromodel")


def visit():
    try:
        iface.mainWindow().resize(1500, 900)
        iface.mainWindow().findChild(QDockWidget, "Browser").hide()
        for algorithm in QgsApplication.processingRegistry().providerById("eia").algorithms():
            look_at(algorithm)
        assess()
        update_an_assessment()
        fail_in_a_models_report()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (FOLDER / "seen.json").write_text(json.dumps(seen, ensure_ascii=False, indent=1), "utf-8")
    os._exit(0)


QTimer.singleShot(0, visit)
