"""`berthing assess` and `berthing plan`."""

import pandas as pd
import pytest
from pytest import approx

import berthing
from tests.support import ROOT, checksums

YOKOHAMA = ROOT / "docs/examples/yokohama-2002.csv"
ASK = "--ship-type container --dwt 30000"


def survey(folder, **columns):
    file = folder / "client.csv"
    pd.DataFrame(columns).to_csv(file, index=False)
    return file


def test_the_checked_example_changes_nothing(cli, in_built):
    before = checksums(in_built, "[dr]*/**/*")
    found = cli(f"assess {ASK}", YOKOHAMA)
    assert [found[key] for key in ("velocity_m_s", "upper_bound_m_s", "weight")] == approx(
        [0.0845, 0.1132, 0.734], rel=0.01
    )
    assert (found["n"], found["largest_m_s"]) == (
        7,
        pd.read_csv(YOKOHAMA)["velocity_cm_s"].max() / 100,
    )
    assert found["general_m_s"] == cli(f"velocity {ASK}")["velocity_m_s"]
    assert "taken as one" in " ".join(found["warnings"])
    assert checksums(in_built, "[dr]*/**/*") == before


def test_a_stored_berth_gets_the_estimate_of_the_berth_option(cli, in_built, tmp_path):
    rows = berthing.measurements().query("berth == 'J2'")
    found = cli(
        f"assess {ASK}", survey(tmp_path, dwt=rows["dwt"], velocity_m_s=rows["velocity_m_s"])
    )
    stored = cli(f"velocity {ASK} --berth J2")
    for key in ("velocity_m_s", "upper_bound_m_s"):
        assert found[key] == approx(stored[key], rel=1e-5)
    assert "in the dataset already" in " ".join(found["warnings"])


def test_more_rows_get_more_weight(cli, in_built, tmp_path):
    speeds = [3.0, 4.5, 3.6, 5.2, 2.8, 4.1]
    found = [
        cli(
            f"assess {ASK}",
            survey(
                tmp_path, dwt=[30_000 + 7 * i for i in range(n)], velocity_cm_s=(speeds * 9)[:n]
            ),
        )
        for n in (1, 6, 48)
    ]
    assert found[0]["weight"] < found[1]["weight"] < found[2]["weight"] < 1
    assert found[2]["velocity_m_s"] < found[1]["velocity_m_s"] < found[0]["general_m_s"]
    assert all(one["upper_bound_m_s"] >= one["velocity_m_s"] for one in found)


def test_one_berth_and_type_of_several(cli, in_built, tmp_path):
    file = survey(
        tmp_path,
        berth=["第3岸壁"] * 3 + ["第4岸壁"] * 2,
        ship_type=["container", "bulk", *["container"] * 3],
        dwt=[30_000, 60_000, 25_000, 28_000, 31_000],
        velocity_cm_s=[4.0, 9.0, 5.5, 12.0, 7.1],
    )
    found = cli(f"assess {ASK} --berth 第３岸壁", file)
    assert (found["n"], found["largest_m_s"]) == (2, 0.055)
    assert sum("left out" in text for text in found["warnings"]) == 2
    assert "第4岸壁" in cli(f"assess {ASK} --berth 第5岸壁", file, status=1)["error"]
    assert (
        "no berthing of tanker"
        in cli("assess --ship-type tanker --dwt 2e5", file, status=1)["error"]
    )


@pytest.mark.parametrize("ship_type", ["roro", "ferry"])
def test_without_a_fit_in_their_direction_rows_meet_the_all_type_curve(
    cli, in_built, tmp_path, ship_type
):
    file = survey(tmp_path, gt=[5000, 5200, 6100, 7000], velocity_cm_s=[6.0, 8.2, 7.1, 9.9])
    found = cli(f"assess --ship-type {ship_type} --gt 6000", file)
    assert found["general_curve"] == "all"
    assert found["general_m_s"] == approx(
        cli(f"velocity --ship-type all --dwt {found['size']}")["velocity_m_s"]
    )
    assert "all-type curve" in " ".join(found["warnings"])


def test_a_wrong_unit_is_pointed_out(cli, in_built, tmp_path):
    file = survey(tmp_path, dwt=[30_000, 25_000, 28_000], velocity_mm_s=[4.0, 5.5, 7.1])
    assert "Check the unit" in " ".join(cli(f"assess {ASK}", file)["warnings"])


@pytest.mark.parametrize(
    ("ship_type", "berthings", "berths"),
    [("container", [34, 66, 224], [4, 10, 38]), ("bulk", [49, 97, 330], [12, 24, 86])],
)
def test_the_checked_plans(cli, in_built, ship_type, berthings, berths):
    found = [cli(f"plan --ship-type {ship_type} --margin {margin}") for margin in (30, 20, 10)]
    assert [one["berthings_at_one_berth"] for one in found] == berthings
    assert [one["new_berths"] for one in found] == berths


def test_a_plan_for_an_unmeasured_type_says_what_it_assumes(cli, in_built):
    assert "is assumed" in " ".join(cli("plan --ship-type roro --margin 20")["warnings"])
    assert "such as 20" in cli("plan --ship-type bulk --margin 0.2", status=1)["error"]


def test_above_99_percent_only_your_berth_shows_a_bound_and_both_tonnages_are_said(
    in_built, tmp_path
):
    rows = pd.DataFrame({"dwt": [9000, 12000, 15000, 20000], "velocity_cm_s": [4, 9, 6, 3]})
    rows.to_csv(tmp_path / "own.csv", index=False)
    found = berthing.assess(
        tmp_path / "own.csv", "car_carrier", gt=60_000, gt_kind="international", coverage=99.5
    )
    assert f"{found.upper_bound_m_s:.4f}" in found.text()
    assert f"{found.general_upper_bound_m_s:.4f}" not in found.text()
    assert "27,431 GT (Japanese domestic)" in " ".join(found.warnings)


def test_a_berth_that_the_file_does_not_name_is_never_ignored(cli, in_built, tmp_path):
    ships = {"dwt": [30_100, 28_400, 41_200, 35_300], "velocity_cm_s": [3.1, 4.2, 9.3, 8.4]}
    file = survey(tmp_path, Liegeplatz=["Nord", "Nord", "Süd", "Süd"], **ships)
    found = cli(f"assess {ASK} --berth süd", file)
    assert (found["n"], found["berth"]) == (2, "Süd")

    file = survey(tmp_path, 場所=["本牧", "本牧", "大黒", "大黒"], **ships)
    assert "--column berth=A" in cli(f"assess {ASK} --berth 山下", file, status=1)["error"]
    assert "--column berth=A" in " ".join(cli(f"assess {ASK}", file)["warnings"])

    found = cli(f"assess {ASK} --berth North", survey(tmp_path, **ships))
    assert "all its 4 rows are taken as 'North'" in " ".join(found["warnings"])
