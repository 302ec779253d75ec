"""`berthing diff`. A cause is checked against the study that is built without it."""

import csv
import shutil

import pytest
from pytest import approx

import berthing
from berthing._language.layout import markdown_text
from tests.studies import add_campaign, commit, git
from tests.study.audit.histories import copy_of, refit, revise
from tests.support import edit, english_in

OTANI = "data/raw/otani-1974/corrections.yaml"
SMALL_TANKERS = [(8_000, 5.2), (12_000, 7.9), (20_000, 4.4), (45_000, 6.3), (70_000, 5.6)]


def add_table(study, name, header, rows):
    file = study.parent / f"{name}.csv"
    file.write_text("\n".join([header, *rows]), encoding="utf-8")
    berthing.add(file, campaign=name, source="Made up, 2025", study=study)


def design_m_s(study, at, group, size, coverage):
    index = "gt" if group in ("lng", "ferry", "car_carrier") else "dwt"
    options = {index: size, "coverage": coverage, "extrapolate": True}
    return berthing.design_velocity(group, at=at, study=study, **options).velocity_m_s


def edit_rows(study, change):
    file = study / "data/processed/measurements.csv"
    with file.open(encoding="utf-8", newline="") as stream:
        rows = [change(row) for row in csv.DictReader(stream)]
    with file.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0])
        writer.writeheader()
        writer.writerows(rows)


@pytest.fixture(scope="module")
def altered_changes(altered):
    return berthing.compare(study=altered)


def test_campaigns_and_parameters(altered_changes):
    found = altered_changes
    assert (len(found.added), len(found.removed), found.corrected) == (14, 36, [])
    assert [change["name"] for change in found.parameters] == ["coverages", "exclude_campaigns"]
    assert {row["group"] for row in found.velocities} == {"container", "tanker", "all"}
    assert {row["group"] for row in found.not_compared} == {"roro"}
    assert "cargo" in {row["group"] for row in found.bounds_and_energies}  # it borrows its bound
    kinds = {row["cause"]: row["kind"] for row in found.causes}
    assert kinds == {"odd": "added", "otani-1974": "excluded", "parameters": "parameters"}


def test_values_are_those_of_velocity_and_design(altered, altered_changes):
    (row,) = (
        one
        for one in altered_changes.velocities
        if (one["group"], one["size"], one["is_design"]) == ("container", 50_000, True)
    )
    for side, at in (("old", "HEAD"), ("new", None)):
        answer = berthing.design_velocity("container", dwt=50_000, at=at, study=altered)
        assert row[f"{side}_cm_s"] == approx(answer.velocity_cm_s)
        assert row[f"{side}_upper_bound_cm_s"] == approx(100 * answer.upper_bound_m_s)
        sheet = berthing.design(
            "container", dwt=50_000, velocity=answer.velocity_m_s, study=altered
        )
        assert row[f"{side}_required_energy_kn_m"] == approx(sheet.required_energy_kn_m)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_review_has_all_that_the_text_has(altered_changes, language):
    review = altered_changes.to_markdown(language)
    text = altered_changes.text(language)
    cells = (cell for line in text.splitlines() for cell in line.split("  ") if cell.strip())
    assert [cell for cell in cells if markdown_text(cell) not in review] == []
    assert bool(english_in(text)) == (language == "en")


def test_a_review_replaces_only_a_review(cli, study):
    first_release = "# Changes since `HEAD` (0123456789)\n"
    for name, text in {"old.md": first_release, "log.md": "# Changes since 1.0\n"}.items():
        (study / name).write_text(text, encoding="utf-8")
    for line in ("review.md --lang ja", "review.md", "old.md"):
        assert cli(f"diff --markdown {line}")["fits"] == []
    for name in ("log.md", "params.yaml", "data/raw/new.md"):
        assert "Choose" in cli("diff --markdown", name, status=1)["error"]
    assert git(study, "status", "--short", "--untracked-files=no") == ""


def test_a_new_column_a_mark_and_a_shifted_row_are_no_corrections(study):
    edit_rows(study, lambda row: row | {"checked": "", "extra": '{"night": "yes", "a": "1"}'})
    commit(study)
    later = {"night": "True", "checked": "True", "source_row": "1", "extra": '{"a": "1"}'}
    edit_rows(study, lambda row: row | later)
    edit(study / "data/processed/measurements.csv", ",0.15,", ",0.16,")
    found = berthing.compare()
    assert [(cell["old"], cell["new"]) for cell in found.corrected] == [(0.15, 0.16)]
    assert found.bookkeeping == {"checked": 673, "source_row": 673, "extra": 673}
    assert found.columns_added == ["night"]


@pytest.mark.slow
def test_the_large_tankers_rise_leads_though_either_campaign_would_make_it(built, tmp_path):
    study = copy_of(built, tmp_path)
    for name, factor in (("east", 1), ("west", 1.05)):
        rows = [f"tanker,{dwt + len(name)},{name},{v * factor:.1f}" for dwt, v in SMALL_TANKERS * 3]
        add_table(study, name, "ship_type,dwt,berth,velocity_cm_s", rows)
    refit(study)
    found = berthing.compare(study=study)
    assert (found.largest_rise["group"], found.largest_rise["size"]) == ("tanker", 300_000)
    assert (found.largest_fall["group"], found.largest_fall["size"]) == ("tanker", 100_000)
    steepest = min(found.velocities, key=lambda row: row["change_percent"])
    assert (steepest["size"], steepest["old_extrapolated"]) == (10_000, True)
    rise, behind = found.text().splitlines()[3:5]
    assert "Largest rise: tanker 300,000 DWT" in rise
    assert "east" in behind and "west" in behind


@pytest.mark.slow
def test_a_cause_is_the_change_from_the_study_built_without_it(built, tmp_path):
    """The old selection leaves out the rows read from graphs, and with them both summary blocks."""
    study = copy_of(built, tmp_path)
    edit(study / "params.yaml", "include_read_from_graph: true", "include_read_from_graph: false")
    revise(study, "old")
    edit(study / "params.yaml", "include_read_from_graph: false", "include_read_from_graph: true")
    edit(study / "params.yaml", "  coverage: 95", "  coverage: 98")
    edit(study / "params.yaml", "gt_per_dwt: 2.146", "gt_per_dwt: 2.5")
    edit(study / OTANI, "new: 183824", "new: 283824")
    add_campaign(study, "harbour")
    revise(study, "new")
    causes = {"parameters": "params.yaml", "otani-1974": OTANI, "harbour": "data/raw/harbour"}
    for name, path in causes.items():
        git(study, "checkout", "--detach", "new")
        git(study, "restore", "--source=old", path)
        revise(study, f"without-{name}")

    found = berthing.compare("old", "new", study=study)
    assert {row["cause"] for row in found.causes} == set(causes)
    for row in {(row["cause"], row["group"]): row for row in found.causes}.values():
        place = (row["group"], row["size"])
        coverage = 95 if row["cause"] == "parameters" else 98
        without = design_m_s(study, f"without-{row['cause']}", *place, coverage)
        expected = 100 * (design_m_s(study, "new", *place, 98) / without - 1)
        assert row["change_percent"] == approx(expected, abs=1e-4), row

    # Backwards, the parameters alone lead to the study without them.
    back = berthing.compare("new", "old", study=study).causes
    for row in {row["group"]: row for row in back if row["cause"] == "parameters"}.values():
        place = (row["group"], row["size"])
        alone = design_m_s(study, "without-parameters", *place, 95)
        expected = 100 * (alone / design_m_s(study, "new", *place, 98) - 1)
        assert row["alone_percent"] == approx(expected, abs=1e-4), row


@pytest.mark.slow
def test_a_correction_a_coverage_and_a_direction(cli, built, tmp_path, monkeypatch):
    study = copy_of(built, tmp_path)
    monkeypatch.chdir(study)
    edit(study / OTANI, "new: 183824", "new: 173824")
    sideways = [f"ferry,{gt},quay,{gt / 900:.1f}" for gt in (3100, 6000, 4200, 5300, 2800, 7000)]
    add_table(study, "ferries", "ship_type,gt,berth,velocity_cm_s", sideways)
    revise(study, "corrected")
    changes = cli("diff HEAD~1 HEAD")
    cell = {"id": "otani-1974:tanker-28", "column": "dwt", "old": 183824, "new": 173824}
    assert cell in changes["corrected"]
    assert ("otani-1974", "corrected") in {(row["cause"], row["kind"]) for row in changes["causes"]}

    edit(study / "params.yaml", "  coverage: 95", "  coverage: 98")
    edit(study / "params.yaml", "\nselection:", "\nselection:\n  type_directions: {ferry: normal}")
    refit(study)
    found = berthing.compare()
    assert [row["group"] for row in found.not_compared] == ["ferry"]
    assert "ferry" not in {row["group"] for row in found.velocities + found.causes}
    rise = found.largest_rise
    assert (rise["group"], rise["old_coverage"], rise["coverage"]) == ("bulk", 95, 98)
    assert rise["old_cm_s"] == approx(100 * design_m_s(study, "HEAD", "bulk", rise["size"], 95))
    assert found.largest_fall is None


@pytest.mark.slow
def test_a_cause_that_cannot_be_measured_says_why(built, tmp_path):
    study = copy_of(built, tmp_path)
    edit(study / "params.yaml", "\nselection:", "\nselection:\n  min_dwt: 20000")
    refit(study)
    shutil.rmtree(study / "data/raw/moriya-1991")
    found = berthing.compare(study=study)
    (cause,) = (row for row in found.causes if row["cause"] == "parameters")
    assert cause["change_percent"] is None
    assert "moriya-1991 cannot be read again" in cause["reason"]
    assert cause["reason"] in found.text()


@pytest.mark.slow
def test_withheld_berths_stay_out_of_a_review_and_a_candidates_rows(built, tmp_path):
    study = copy_of(built, tmp_path)
    code = "berth-yamase-2014:container-174"
    edit(study / "params.yaml", "\nselection:", f"\nselection:\n  exclude_berths: ['{code}']")
    settings = "publish: {withhold: [berth]}\ncandidates: {whole: {exclude_berths: []}}"
    edit(study / "params.yaml", "\nfits:", f"\n{settings}\nfits:")
    refit(study)
    found = berthing.compare(study=study)
    assert (found.corrected, len(found.removed)) == ([], 47)
    assert found.bookkeeping["berth"] > 200
    lead = found.largest_fall
    (cause,) = (
        row for row in found.causes if row["group"] == lead["group"] and row["size"] == lead["size"]
    )
    assert [cause["change_percent"], cause["alone_percent"]] == approx([lead["change_percent"]] * 2)
    rows = berthing.trace("container", candidate="whole", study=study).rows
    assert [row["berth"] for row in rows].count(code) == 47
