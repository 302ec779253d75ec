"""`project`: the file, each check, the choice, and the report as a file."""

import hashlib
import re
import shutil
import subprocess

import openpyxl
import pytest
from pytest import approx

import berthing
from tests.browsers import opened
from tests.fender_design.berths import FENDERS, MARKUP, NORTH_QUAY, written
from tests.support import ROOT, edit, english_in

pytestmark = pytest.mark.usefixtures("in_built")
SHIP = {"name": "A", "ship_type": "container", "dwt": 30000, "velocity": 0.15}  # 741.7 kN·m
FENDER = {"name": "M", "energy": 1030, "reaction": 1470}


@pytest.fixture
def quay(tmp_path):
    (tmp_path / "fenders.csv").write_text(FENDERS, encoding="utf-8")
    (tmp_path / "quay.yaml").write_text(NORTH_QUAY, encoding="utf-8")
    return tmp_path / "quay.yaml"


@pytest.fixture
def checked(tmp_path):
    """The first fender of a project, and its checks by their codes."""

    def call(ships=(SHIP,), fenders=(FENDER,), **keys):
        file = written(tmp_path / "berth.yaml", {"ships": ships, "fenders": fenders, **keys})
        fender = berthing.project(file).fenders[0]
        return fender, {one.code: one for one in fender.checks}

    return call


def test_the_example_of_the_interface(cli, quay):
    found = cli("project", quay)
    alone = cli("design --ship-type container --dwt 50000 --fender-spacing 12")
    largest, in_ballast = found["ships"]
    assert set(largest) == {"name", *alone}
    assert largest["required_energy_kn_m"] == alone["required_energy_kn_m"]
    assert (in_ballast["name"], in_ballast["draft_m"]) == ("in ballast", 5.5)
    assert (found["governing_ship"], found["chosen"]) == ("largest", "M")
    assert found["required_energy_kn_m"] == approx(alone["required_energy_kn_m"] / 0.97 / 0.95)
    small, chosen, large = found["fenders"]
    assert [one["passes"] for one in found["fenders"]] == [False, True, False]
    assert chosen["design_reaction_kn"] == approx(1.1 * 1470 * 1.08 * 1.05)
    assert chosen["hull_pressure_kpa"] == approx(chosen["design_reaction_kn"] / 7.5)
    assert [reason.split(":")[0] for reason in small["reasons"]] == ["Energy absorbed"]
    assert large["suffices"]
    assert "2,781.8 kN is above 2,000.0 kN" in large["reasons"][0]
    statuses = {one["code"]: one["status"] for one in chosen["checks"]}
    assert statuses == {
        **dict.fromkeys(["energy", "reaction", "spacing_by_length"], "passes"),
        **dict.fromkeys(["shear", "high_water", "low_water", "spacing_by_bow"], "not_made"),
        "hull_pressure": "partly_made",
    }


def test_the_published_pressure_and_the_spacing_by_the_bow(checked):
    fender = {"name": "C", "energy": 3000, "reaction": 2942, "height": 2, "deflection": 72}
    _, checks = checked(
        [SHIP | {"bow_radius": 100, "hull_pressure_kpa": 200}],
        [fender],
        reaction_factor=1,
        panel={"width_m": 3.2, "height_m": 4.8, "thickness_m": 0.24},
        clearance=0.2,
        fender_spacing=22,
        limits={"shear_kn": 700},
    )
    assert round(checks["hull_pressure"].value, 1) == 191.5
    assert round(checks["spacing_by_bow"].limit, 2) == 21.88
    assert checks["shear"].value == 0.25 * 2942
    assert checks["spacing_by_length"].limit == approx(0.15 * 198)
    failed = [code for code, one in checks.items() if one.status == "fails"]
    assert failed == ["shear", "spacing_by_bow"]


def test_the_bows_radius_follows_the_hull():
    fender = {"energy": 900, "fender_height": 1.2, "deflection": 70, "clearance": 0.1}
    for ship_type, size, x, beam in (
        ("passenger", {"gt": 50_000}, 0.30 * 245, 31.6),
        ("container", {"dwt": 30_000}, 0.25 * 211, 29.5),
        ("bulk", {"dwt": 400_000}, 0.20 * 361, 65),
    ):
        answer = berthing.design(ship_type, **size, **fender, velocity=0.1, fender_spacing=10)
        assert answer.inputs["bow_radius_m"].value == approx(x**2 / beam + beam / 4)


@pytest.mark.parametrize(
    ("centre", "high", "low"), [(2, 4, 3), (4, 4, 1), (5.5, 3.5, 0), (-12.3, 0, 1)]
)
def test_the_contact_is_the_overlap_of_panel_and_hull_at_each_tide(checked, centre, high, low):
    """The deck is 3 m above the water, and the keel 11.3 m below it."""
    fender, checks = checked(
        [SHIP | {"depth": 14.3, "hull_pressure_kpa": 900}],
        panel={"width_m": 2, "height_m": 4, "centre_m": centre},
        tide={"high_m": 4, "low_m": 0},
    )
    assert [checks[code].value for code in ("high_water", "low_water")] == approx([high, low])
    assert fender.passes == (min(high, low) > 0)
    if fender.passes:
        assert fender.hull_pressure_kpa == approx(1.1 * 1470 / (2 * min(high, low)))
    else:
        assert fender.hull_pressure_kpa is None
        assert any("misses the hull" in reason for reason in fender.reasons)


def test_the_shortest_ship_limits_the_spacing_of_a_quay_alone(checked):
    ships = [SHIP, {"name": "B", "ship_type": "cargo", "dwt": 1000, "velocity": 0.2}]
    spacing = checked(ships, fender_spacing=9)[1]["spacing_by_length"]
    assert (spacing.status, spacing.ship, spacing.limit) == ("fails", "B", approx(0.15 * 56))
    assert checked(ships)[1]["spacing_by_length"].status == "not_made"
    at_dolphins = checked(ships, fender_spacing=20, structure="dolphins")[1]["spacing_by_length"]
    assert at_dolphins.status == "not_applicable"


def test_a_fender_does_not_pass_by_lacking_what_a_check_needs(checked):
    with_panel = {
        "name": "L",
        "energy": 1900,
        "reaction": 2230,
        "panel_width": 3,
        "panel_height": 4,
    }
    fender, _ = checked(fenders=[FENDER, with_panel], hull_pressure_kpa=250)
    assert not fender.passes
    assert "lacks Panel width, Panel height" in fender.reasons[0]


def test_with_no_passing_fender_the_report_says_so_and_the_command_fails(cli, quay):
    edit(quay, "reaction_kn: 2000", "reaction_kn: 1500")
    found = cli("project", quay, "--sheet", quay.with_suffix(".html"), status=1)
    assert found["chosen"] is None
    assert "no fender of the list passes" in quay.with_suffix(".html").read_text(encoding="utf-8")


def test_a_key_at_the_top_holds_for_each_ship_that_has_none_of_its_own(tmp_path):
    (tmp_path / "a.yaml").write_text(
        "ship_type: コンテナ船\nvelocity: ０．２\nangle: 3\nships:\n"
        "  - &first {name: 1.10, dwt: 3万}\n  - {<<: *first, name: b, coverage: 95, angle: 6}\n"
        "  - dwt: 50,000\n    parallel_ratio: 1/2\n",
        encoding="utf-8-sig",
    )
    first, second, third = berthing.project(tmp_path / "a.yaml").ships
    assert [one.name for one in (first, second, third)] == ["1.10", "b", "Ship 3"]
    assert [one.velocity_from for one in (first, second, third)] == ["given", "curve", "given"]
    assert [one.inputs["angle_deg"].value for one in (first, second, third)] == [3, 6, 3]
    assert (second.tonnage, third.tonnage) == (30_000, 50_000)


def test_ships_that_assume_different_berths_are_pointed_out(tmp_path):
    ships = [SHIP, {"ship_type": "tanker", "dwt": 150_000}]
    answer = berthing.project(written(tmp_path / "a.yaml", {"ships": ships, "underkeel": 2}))
    assert sum("share one berth" in one for one in answer.warnings) == 2
    assert sum("does not use it" in one for one in answer.warnings) == 1


def test_a_chosen_fender_with_a_namesake_is_pointed_out(tmp_path):
    project = {"ships": [SHIP], "fenders": [FENDER, FENDER | {"energy": 600}]}
    answer = berthing.project(written(tmp_path / "a.yaml", project))
    assert "Several fenders of the list are named M" in str(answer.warnings)


def test_every_fault_of_a_file_is_told_at_once_with_its_line(cli, quay):
    faults = {
        ("2026-04-01", "2026-02-30"): (4, "Give a date"),
        ("fender_spacing", "fender_spaceing"): (5, "Did you mean fender_spacing?"),
        ("dwt: 50000", "dwt: 50,000"): (7, "without commas"),
        ("ship_type: bulk", "ship_type: balk"): (8, "Did you mean bulk?"),
        ("velocity: 0.15", "velocity: 15"): (8, "give 0.15"),
        ("fenders.csv", "nowhere.csv"): (9, "no such file"),
        ("angle: 0.97", "aging: 0.97"): (11, "Did you mean ageing?"),
        ("speed: 1.05", "speed: 105"): (12, "no percentage"),
        ("width_m: 2.5", "width_m: 2500"): (13, "cm or mm"),
        ("limits: {reaction_kn: 2000}", "reaction_limit: 2000"): (14, "as limits.reaction_kn"),
    }
    for old, new in faults:
        edit(quay, old, new)
    refused = cli("project", quay, status=1)
    assert len(refused["problems"]) == len(faults)
    for line, remedy in faults.values():
        assert re.search(rf"line {line},.*{re.escape(remedy)}", refused["error"])


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("format_version: 1", "format_version: 2", "Upgrade berthing"),
        ("fender_spacing: 12", "fender_spacing: 12\nfender_spacing: 13", "line 6"),
        ("fender_spacing: 12", "fender_spacing: 12 m", "without a unit"),
        ("fender_spacing: 12", "fender_spacing: [12]", "one value"),
        ("fender_spacing: 12", "year: 2026", "Unknown key"),
        ("fender_spacing: 12", "catalogue: fenders.csv", "under `fenders`"),
        ("fender_spacing: 12", "tide: {high_m: 0, low_m: 2}", "line 5, high_m"),
        ("fender_spacing: 12", "tide: 2", "name: value"),
        ("name: in ballast", "name: largest", "Another ship"),
        ("draft: 5.5, ", "", "line 8, ships: in ballast: The table of ships is for full load"),
        ("ship_type: container, dwt", "ship_type: roro, gt", "[brolsma_easy_exposed]"),
        ("dwt: 50000", "dwt: 50000, gt: 40000", "either its dwt or its gt"),
        ("dwt: 50000", "dwt: 50000, berth: J9", "line 7, berth"),
        ("dwt: 50000", "dwt: 50000, loading: empty", "full, ballast"),
        ("fenders.csv ", f"{ROOT}/docs/examples/calls.csv ", "No header row"),
        ("fenders.csv ", "[{name: a, enery: 5}] ", "Did you mean energy?"),
        ("ships:", "ships: []\nboats:", "lists no ship"),
        (NORTH_QUAY, "&all {<<: *all, ships: []}", "lists no ship"),
        (NORTH_QUAY, "", "no project file"),
    ],
)
def test_a_fault_has_its_place_and_remedy(cli, quay, old, new, told):
    edit(quay, old, new)
    assert told in cli("project", quay, status=1)["error"]


def test_a_clients_measurements_appear_without_paths_or_the_readers_messages(quay, tmp_path):
    survey = tmp_path / "client/survey.csv"
    survey.parent.mkdir()
    rows = [f"Maru {index},{30_000 + 900 * index},{0.05 + index / 100:.2f}" for index in range(8)]
    survey.write_text("\n".join(["ship name,dwt,V", *rows, "Maru 9,35000,"]), encoding="utf-8")
    own = "measurements: client\\survey.csv, column: {velocity: V}"
    edit(quay, "format_version: 1", 'format_version: "1"\nvelocity_unit: m/s')
    edit(quay, "hull_pressure_kpa: 250", own)
    answer = berthing.project(quay, sheet=tmp_path / "a.html")
    berthing.project(quay, sheet=tmp_path / "a.xlsx")
    assert answer.ships[0].inputs["velocity_m_s"].origin == "fitted"
    assert "row 10" in str(answer.warnings)
    cells = [list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx")]
    for report in ((tmp_path / "a.html").read_text(encoding="utf-8"), str(cells)):
        assert hashlib.sha256(survey.read_bytes()).hexdigest() in report
        assert all(f"Maru {index}" in report for index in range(8))
        assert not re.search(rf"row 10|client|{tmp_path.name}", report)


def test_the_appendix_can_be_left_out_and_a_ballast_draft_is_called_so(cli, quay):
    def report(*options):
        cli("project", quay, "--sheet", quay.with_suffix(".html"), *options)
        return quay.with_suffix(".html").read_text(encoding="utf-8")

    whole = report()
    assert "Brolsma" in whole
    assert re.search(r"Draft in ballast</td><td>d</td><td>5\.50", whole)
    assert not re.search("Brolsma|Appendix", report("--no-appendix"))
    edit(quay, "format_version: 1", "appendix: false")
    assert "Brolsma" not in report()


def test_a_new_project_gives_a_japanese_report_with_its_name_on_every_page(cli, browser, tmp_path):
    file = tmp_path / "岸壁.yaml"
    cli("project --new --lang ja", file)
    assert english_in(file.read_text(encoding="utf-8")) == []
    assert "exists" in cli("project --new", file, status=1)["error"]
    edit(file, 'project: "', 'project: "<b>\\"N&7 ')
    found = cli("project --lang ja", file, "--sheet", tmp_path / "reports/a.html")
    assert [one["loading"] for one in found["ships"]].count("ballast") == 1
    assert {one["status"] for one in found["fenders"][1]["checks"]} == {"passes"}
    with opened(browser, tmp_path, "a.html") as page:
        assert english_in(page.inner_text("#sheet")) == []
        assert page.locator("[data-figures] .contact").count() in (2, 4)
        page.pdf(path=tmp_path / "a.pdf", prefer_css_page_size=True)
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], encoding="utf-8")
        pages = text.split("\f")[:-1]
        for number, printed in enumerate(pages, 1):
            assert '<b>"N&7' in printed
            assert f"{number}/{len(pages)}" in printed.replace(" ", "")
            assert re.search(r"A / \d{4}-", printed)


def test_users_text_stays_text_in_the_report(browser, tmp_path):
    project = {
        "project": MARKUP,
        "revisions": [{"mark": MARKUP}],
        "ships": [SHIP | {"name": MARKUP}, SHIP],
        "fenders": [FENDER | {"name": MARKUP}],
    }
    berthing.project(written(tmp_path / "a.yaml", project), sheet=tmp_path / "reports/a.html")
    with opened(browser, tmp_path, "a.html") as page:
        assert page.locator("img").count() == 0
        assert page.inner_text("#sheet").count(MARKUP) > 5


@pytest.mark.parametrize("suffix", [".html", ".xlsx"])
def test_a_sheet_replaces_only_a_sheet_and_nothing_of_the_study(cli, study, quay, suffix):
    def refusal(sheet):
        before = sheet.read_bytes() if sheet.is_file() else None
        error = cli("project", quay, "--sheet", sheet, status=1)["error"]
        assert (sheet.read_bytes() if sheet.is_file() else None) == before
        return error

    sheet = quay.with_suffix(suffix)
    for _ in range(2):
        cli("design --ship-type bulk --dwt 90000 --sheet", sheet)
        cli("project", quay, "--sheet", sheet)
    held = shutil.copy(sheet, study / f"data/raw/otani-1974/table{suffix}")
    assert "study's own files" in refusal(held)
    assert "study's own files" in refusal(study / f"reports/../data/design/new{suffix}")
    built = {".html": "design.html", ".xlsx": "committee.xlsx"}[suffix]
    assert "no earlier output" in refusal(study / "reports" / built)
    shutil.copy(ROOT / "tests/samples/survey-form.xlsx", sheet)
    assert "no earlier output" in refusal(sheet)
