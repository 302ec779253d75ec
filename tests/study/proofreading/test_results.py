"""What a rebuild, `trace` and the calculation sheets make of a proofreading."""

import json
import shutil

import openpyxl
import pytest

import berthing
from berthing._dataset.checked import NOT_COMPARED
from tests.browsers import opened
from tests.studies import released_study
from tests.study.proofreading.sheets import blank, read
from tests.support import checksums, english_in, result, run

BY = "山田 <b>太郎</b>"
TANKER = "otani-1974:tanker-21"


def test_the_shipped_results_say_that_nothing_is_checked(in_built, cli):
    assert not berthing.measurements()["checked"].any()
    assert cli(f"trace {TANKER}")["checked"] is False
    found = cli("trace tanker")["proofreading"]
    assert found == {"n": 56, "n_checked": 0, "checks": [], "caveat": NOT_COMPARED}
    design = berthing.design("tanker", dwt=100_000)
    assert design.sources[-1] == NOT_COMPARED
    assert NOT_COMPARED in design.text()


def test_the_tanker_sheet_is_filled_in(study, cli, browser):
    made_up = [f"{4 + at % 5}.5" for at in range(36)]
    read("otani-1974", blank("otani-1974").assign(checked="○", printed_velocity=made_up), by=BY)
    ships = blank("kds2024").assign(checked="1")
    ships.loc["kds2024:design_ships:2", "printed_beam_m"] = "23.4"
    read("kds2024", ships, by="B. Reader")
    assert berthing.status().changed == ["raw data", "published tables"]
    run(study, "berthing", "repro")

    blocks = json.loads((study / "data/processed/summary_blocks.json").read_bytes())
    assert [block["ship_type"] for block in blocks] == ["container"]
    assert berthing.measurements()["checked"].sum() == 36
    assert result(study, "proofreading")["n_checked"].sum() == 36 + 134

    row = cli(f"trace {TANKER}")
    assert (row["checked"], row["proofreading"]["caveat"]) == (True, None)
    assert row["proofreading"]["checks"][0]["by"] == BY
    fit = cli("trace tanker")["proofreading"]
    assert (fit["n"], fit["n_checked"]) == (56, 36)
    assert fit["caveat"].endswith("pages: ports-bureau-2011.")
    assert "22.4 -> 23.4" in berthing.trace("kds2024:design_ships:2").text()
    for name in ("otani-1974", "kds2024", "kds2024:design_ships:2", TANKER):
        assert "not yet" not in berthing.trace(name).text()
        assert english_in(berthing.trace(name).text("ja").replace("the library's copy", "")) == []
    assert cli("trace tanker --at HEAD")["proofreading"]["n_checked"] == 0

    design = berthing.design("container", dwt=10_000, sheet="../sheet.xlsx")
    assert design.beam_m == pytest.approx(23.4)
    *_, of_rows, of_tables, caveat = design.sources
    assert of_rows.startswith("36 of the 673 berthings")
    assert of_tables.endswith("by B. Reader.")
    assert ("moriya-1991" in caveat, "otani" in caveat, "KDS" in caveat) == (True, False, False)
    book = str([list(sheet.values) for sheet in openpyxl.load_workbook("../sheet.xlsx")])
    with opened(browser, study, "design.html") as page:
        shown = page.text_content("#sheet")
    for text in (design.text(), book, shown):
        assert all(note in text for note in (of_rows, of_tables, caveat))
    for name in ("index.html", "index.ja.html"):
        assert "山田 &lt;b&gt;太郎" in (study / "reports" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
@pytest.mark.slow
def test_records_survive_an_upgrade(tmp_path, monkeypatch, release):
    study = released_study(release, tmp_path)
    monkeypatch.chdir(study)
    sheet = blank("note170:hakata").assign(checked="1")
    sheet.loc["note170:hakata:2", "printed_velocity_m_s"] = "0.18"
    read("note170:hakata", sheet)
    read("yamase-2014", blank("yamase-2014").assign(checked="1"))
    records = checksums(study, "data/proofread/*/*")
    shutil.rmtree(study / "data/published")
    run(study, "berthing", "repro")
    assert checksums(study, "data/proofread/*/*") == records
    assert result(study, "proofreading")["n_checked"].sum() == 23 + 98
