"""The demo's water and monitoring, through the tools and into the report's tables."""

from harness import layer, road, run
from pytest import approx

from eia_plugin.demo import tables as demo_tables
from eia_plugin.gis.outputs.provenance import provenance_of
from eia_plugin.reports.document import Figure, Table
from eia_plugin.reports.kinds import all_kinds, recognise
from eia_plugin.reports.subject import Context
from eia_plugin.schema import records


def blocks(tool, outputs, **values):
    """The report's blocks for these outputs, by title."""
    outcome = run(tool, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **values)
    results = []
    for output in outputs:
        made = outcome.layer(output)
        names = made.fields().names()
        rows = [[row[name] for name in names] for row in outcome.rows(output)]
        table = records.Table(output, names, rows, range(len(rows)), provenance=provenance_of(made))
        results.append(recognise(table))
    parts = [(r, write) for r in results for write in all_kinds()[r.kind].parts.values()]
    found = [block for result, write in parts for block in write(result, Context(results))]
    tables = [block for block in found if isinstance(block, Table)]
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    return {block.title: block for block in found if hasattr(block, "title")}


def test_wastewater():
    facilities = layer(*demo_tables.facilities())
    every = blocks(
        "wastewater", ["OUTPUT", "OUTPUT_LOADS", "OUTPUT_STREAMS"], FACILITIES=facilities
    )
    service, toll, depot = every["Wastewater of the facilities"].rows
    assert service[3:6] == approx([88.8, 30, 58.8])  # 60 × 130 + 1500 × 14 + 4000 × 15 litres
    assert (toll[-2:], depot[-2]) == (["Exceeds", "NH₃-N"], "Complies")  # 90 × 0.2 over 15
    assert every["Water balance"].rows[1][2] == "staff 24 × 52.5 L"
    alone = blocks("wastewater", ["OUTPUT"], FACILITIES=facilities)
    for report in (every, alone):
        cod = report["Concentrations and loads of pollutants"].rows[2]
        assert (cod[1], cod[3].value) == ("COD", approx(70))


def test_water_samples():
    samples = layer(*demo_tables.water_samples())
    report = blocks("waterindex", ["OUTPUT", "OUTPUT_SITES"], SAMPLES=samples)
    cod = report["Standard indices of the water samples"].rows[4][4]
    assert (cod.value, cod.marked) == (approx(1.1), True)
    assert report["Water quality at each site"].rows[8][-2:] == [approx(200 / 3), "Exceeds"]


def test_a_failing_index_is_printed(tmp_path):
    samples, page = layer({"cod": 33.3}, {"cod": 30.09}), tmp_path / "report.html"
    run("report", LAYERS=[run("waterindex", SAMPLES=samples).layer()], OUTPUT_HTML=page)
    text = page.read_text(encoding="utf-8")
    assert ">1.11<" in text
    assert ">1.003<" in text


def test_monitoring():
    sites = layer(*demo_tables.monitoring_sites())
    report = blocks(
        "monitoring",
        ["OUTPUT", "OUTPUT_HOURS", "OUTPUT_RECEPTORS", "OUTPUT_COMPARISON"],
        INPUT=layer(*demo_tables.monitoring_log()),
        SITES=sites,
        RECEPTORS=sites,
        PREDICTED=run("roadnoise", ROADS=road(), RECEPTORS=sites).layer(),
    )
    assert [row[-1] for row in report["Results of noise monitoring"].rows] == ["Complies"] * 2
    assert report["Hourly levels at N1"].rows[12] == [
        "2025-03-06 22:00",
        "Night",
        60,
        43.1,
        50,
        "OK",
    ]
    assert isinstance(report["Levels over 24 hours at N1, N2"], Figure)
    assert report["The monitoring site of each sensitive receptor"].rows[0][:2] == [
        "N1",
        "陆家浜村",
    ]
    assert len(report["Measured against predicted noise"].rows) == 2
