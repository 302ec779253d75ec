"""Adding, correcting and validating campaigns, and the summary blocks."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from berthing import BerthingError
from berthing._config.params import MAIN, load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.blocks import missing_sums, sums_of
from berthing._dataset.campaigns import load_campaign
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.selection import select
from berthing._model.groups import form_groups
from berthing._stats.power_law import fit_power_law
from tests.support import SAMPLES, STORED, checksums, edit

ADD, SAMPLE = "add --source Test --campaign", SAMPLES / "yokohama-2002.csv"
OTANI = Path("data/raw/otani-1974")


def validated():
    return validate_study(load_params())


def selected():
    """The rows and blocks that the fits get."""
    data, params = validated(), load_params()
    rows = convert_tonnage(data.rows, params.tonnages)
    chosen = select(rows, data.blocks, params.selections[MAIN], params.exclude_campaigns)
    return rows[chosen.keep], chosen.blocks


def fits():
    params = load_params()
    groups = form_groups(*selected(), params.tonnages, params.fits, {})
    return {group.name: group.fit for group in groups}


@pytest.mark.parametrize(
    ("name", "causes"),
    [
        ("no-unit", ["--velocity-unit"]),
        ("wrong-unit", ["cm/s"] * 2),
        ("dot-thousands", ["thousands separator"] * 2),
        ("car-carrier-gt", ["domestic or international"]),
        ("five-faults", ["no era", "Did you mean container", "①", "above zero", "not a number"]),
    ],
)
def test_refused_samples_name_their_cause_and_change_nothing(cli, study, name, causes):
    before = checksums(study / "data")
    problems = cli(f"{ADD} new", SAMPLES / f"refuse/{name}.csv", status=1)["problems"]
    for problem, cause in zip(problems, causes, strict=True):
        assert cause in problem["message"]
        assert problem["row"] and problem["column"] and problem["value"]
    assert checksums(study / "data") == before


def test_add_keeps_the_file_and_records_its_options(cli, study):
    file = SAMPLES / "refuse/no-unit.csv"
    cli(f"{ADD} new --velocity-unit cm/s", file)
    assert (study / "data/raw/new/no-unit.csv").read_bytes() == file.read_bytes()
    assert list(validated().rows.query("campaign == 'new'")["velocity_m_s"]) == [0.026, 0.073]
    assert "already there" in cli(f"{ADD} other --velocity-unit cm/s", file, status=1)["error"]
    assert "already there" in cli(f"{ADD} NEW", SAMPLE, status=1)["error"]


@pytest.mark.parametrize("campaign", ["../out", "a/b", "con", ".hidden", "a b", "end.", "<b>"])
def test_unsafe_ids_are_refused(cli, in_built, campaign):
    assert "no safe folder name" in cli(ADD, campaign, SAMPLE, status=1)["error"]


def test_repeats_shared_berths_and_outliers_are_warned_of(cli, study):
    cli(f"{ADD} first", SAMPLE)
    (study / "more.csv").write_bytes(SAMPLE.read_bytes() + b"2002-08-23,B,container,90000,55\n")
    messages = " ".join(problem["message"] for problem in cli("check more.csv")["problems"])
    assert messages.count("repeats first:") == 7
    assert "An outlier" in messages
    assert "count as the same berths" in messages


def test_an_unlabelled_total_is_a_doubt(cli, study):
    (study / "more.csv").write_bytes(SAMPLE.read_bytes() + b",,container,12891,4.1\n")
    assert "If it is a total" in cli("check more.csv", status=1)["problems"][0]["message"]


def test_a_folder_made_by_hand_works(study):
    folder = study / "data/raw/by-hand"
    folder.mkdir()
    shutil.copy(SAMPLES / "excel-japanese.csv", folder)
    (folder / "~$excel-japanese.csv").touch()
    (folder / "source.yaml").write_text("citation: Test\nperiod: 2002-08-21\n", encoding="utf-8")
    assert fits()["container"].n == 227


def test_format_1_still_opens(params):
    campaign = load_campaign(STORED / "stored", params)
    assert campaign.survey.problems == []
    assert list(campaign.rows["velocity_m_s"]) == [0.028, 0.073, 0.024, 0.043, 0.043, 0.032]
    assert campaign.rows["corrections"].count() == 2


def test_all_faults_are_reported_at_once(study):
    table = study / "data/raw/ports-bureau-2011/berthings.csv"
    edit(table, "container,2,A-1", "container,1,A-1")
    edit(table, "container,3,A-1", "container,3,Z-9")
    edit(table, "bow,5.7,13.5", "bow,5.7,5.7")
    edit(study / OTANI / "berthings.csv", "163824", "163825")
    edit(study / "data/published/note170/cargo.csv", "13839.0", "13839x")
    with pytest.raises(BerthingError) as raised:
        validated()
    found = {
        (Path(one.file).parent.name, one.row, one.column)
        for one in raised.value.problems
        if one.row
    }
    assert found == {
        *[
            ("ports-bureau-2011", *cell)
            for cell in ((2, "no"), (3, "no"), (4, "berth"), (5, "velocity_cm_s"))
        ],
        ("otani-1974", 9, "tonnage"),
        ("note170", 2, "displacement_t"),
    }


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("[50, 75,", "[0.5, 75,", "coverages"),
        ("[50, 75,", "[50, 50,", "coverages"),
        ("exclude_campaigns: []", "exclude_campaigns: [otani]", "exclude_campaigns"),
        ("gt_per_dwt: 0.882", "gt_per_dwt: -1", "ship_types.container.gt_per_dwt"),
        ("draws: 1999", "drawz: 1999", "tests.drawz"),
        ("format_version: 1", "format_version: 2", "Upgrade"),
        ("coverages: [", "coverages: [[", "Not valid YAML"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(study, old, new, named):
    edit(study / "params.yaml", old, new)
    with pytest.raises(BerthingError, match=named):
        validated()


def test_hidden_velocities_of_a_complete_type_come_back_through_its_summary(in_built):
    rows = selected()[0].query("ship_type == 'bulk'")
    full = fit_power_law(sums_of(rows, "dwt"))
    hidden = rows.assign(velocity_m_s=rows["velocity_m_s"].mask(rows["berth"] == "F-8"))
    block = missing_sums(hidden, np.log(rows["velocity_m_s"]).mean(), full.beta, full.xi)
    assert block.n == 93
    assert vars(fit_power_law(sums_of(hidden, "dwt") + block)) == approx(vars(full))


@pytest.mark.parametrize("count", [5, 36])
def test_supplied_velocities_shrink_the_block(study, count):
    before = fits()["tanker"]
    with (study / OTANI / "corrections.yaml").open("a", encoding="utf-8") as stream:
        for row in range(2, 2 + count):
            stream.write(
                f"  - {{row: {row}, column: velocity, old: null, new: 5.5, evidence: Test}}\n"
            )
    sizes = [block.sums.n for block in validated().blocks if block.ship_type == "tanker"]
    assert sizes == ([31] if count == 5 else [])
    assert (vars(fits()["tanker"]) == approx(vars(before))) == (count == 5)


def test_the_1991_containers_alone_match_their_own_survey(study):
    edit(
        study / "params.yaml",
        "exclude_campaigns: []",
        "exclude_campaigns: [yamase-2014, ports-bureau-2011]",
    )
    fit = fits()["container"]
    assert [fit.n, fit.beta, fit.xi] == approx([110, -0.325, 0.347], abs=5e-4)


def test_a_block_follows_a_change_of_size_index(study):
    before = fits()["container"]
    edit(study / "params.yaml", "size_index: dwt", "size_index: gt")
    assert fits()["container"].quantile(8820, 95) == approx(before.quantile(10_000, 95))


@pytest.mark.parametrize(
    ("old", "new", "rows", "blocks"),
    [
        ("normal, longitudinal,", "normal,", 602, 2),
        ("from_graph: true", "from_graph: false", 432, 0),
    ],
)
def test_selection(study, old, new, rows, blocks):
    edit(study / "params.yaml", old, new)
    assert tuple(map(len, selected())) == (rows, blocks)
