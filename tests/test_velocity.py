"""`berthing velocity`, `berthing coverage` and the Python interface."""

import sys

import pytest
from pytest import approx

import berthing
from tests.support import edit, run

BULK = "--ship-type bulk --dwt 180000"


@pytest.mark.parametrize(
    ("line", "velocity", "bound"),
    [("cargo --dwt 15000", 0.1095, 0.1249), ("car_carrier --gt 40000", 0.0868, 0.1366)],
)
def test_checked_velocities_and_bounds(cli, in_built, line, velocity, bound):
    found = cli(f"velocity --ship-type {line}")
    assert [found["velocity_m_s"], found["upper_bound_m_s"]] == approx([velocity, bound], abs=5e-5)


@pytest.mark.parametrize(
    ("family", "expected"),
    [
        ("lognormal", [0.133, 0.215, 0.509]),
        ("weibull", [0.112, 0.145, 0.209]),
        ("gamma", [0.115, 0.158, 0.2535]),
    ],
)
def test_checked_tails(cli, in_built, family, expected):
    found = [
        cli(f"velocity {BULK} --distribution {family} --coverage {p}") for p in (95, 99, 99.98)
    ]
    assert [answer["velocity_m_s"] for answer in found] == approx(expected, abs=5e-4)


@pytest.mark.parametrize(
    "model", ["", "--berth e-7", "--berth unmeasured", "--distribution normal"]
)
def test_coverage_inverts_velocity(cli, in_built, model):
    found = cli(f"velocity {BULK} {model} --return-period 2 --berthings-per-year 25")
    assert cli(f"coverage {BULK} {model} --velocity {found['velocity_m_s']}")["coverage"] == approx(
        98
    )
    assert found["upper_bound_m_s"] > found["velocity_m_s"]


@pytest.mark.parametrize("family", ["lognormal", "normal", "weibull", "gamma"])
def test_a_bound_lies_just_above_its_velocity_or_is_absent(in_built, family):
    answers = [
        berthing.velocity_coverage("cargo", 0.9 / 1.5**step, dwt=15_000, distribution=family)
        for step in range(40)
    ]
    answers.append(berthing.design_velocity("bulk", dwt=2e5, coverage=100 - 1e-12))
    ratios = [one.upper_bound_m_s / one.velocity_m_s for one in answers if one.upper_bound_m_s]
    assert 1 < min(ratios) < max(ratios) < 3
    assert answers[39].upper_bound_m_s is None


def test_a_velocity_beyond_every_coverage_has_no_bound(in_built):
    line = ["coverage", "--ship-type", "lng", "--gt", "109632", "--velocity", "0.9"]
    assert "Upper bound: none" in run(".", "berthing", *line)


def test_sizes_convert_to_the_index(cli, in_built):
    assert cli("velocity --ship-type container --gt 44100")["size"] == approx(50_000)
    found = cli("velocity --ship-type car_carrier --gt 54288 --gt-kind international")
    assert found["size"] == approx(20_000 * 1.241)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("ferry --gt 5000", "ship's axis"),
        ("lng --gt 109632", "one ship size"),
        ("car_carrier --gt 20000", "few rows"),
        ("car_carrier --gt 20000", "domestic GT"),
        ("tanker --dwt 200000", "printed summary"),
        ("tanker --dwt 200000 --distribution gamma", "only the 20 rows"),
        ("bulk --dwt 180000 --coverage 99.5", "tail"),
        ("bulk --dwt 400000 --extrapolate", "extrapolated"),
        ("bulk --dwt 180000 --berth F-8", "only 5 berths"),
    ],
)
def test_warnings(cli, in_built, line, words):
    assert words in " ".join(cli(f"velocity --ship-type {line}")["warnings"])


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        (f"velocity {BULK} --coverage 0.95", 1, "such as 95"),
        (f"velocity {BULK} --coverage 100", 1, "coverage"),
        (f"coverage {BULK} --velocity 10", 1, "give 0.1"),
        (f"velocity {BULK} --dwt 400000", 1, "8,624-327,180 DWT"),
        (f"velocity {BULK} --dwt inf", 1, "dwt"),
        (f"velocity {BULK} --berth Z-9", 1, "unmeasured"),
        (f"velocity {BULK} --ship-type blk", 1, "Did you mean bulk"),
        (f"velocity {BULK} --ship-type roro", 1, "berthing add"),
        (f"velocity {BULK} --dwt 50,000", 2, "without commas"),
        (f"velocity {BULK} --gt 5", 2, "not allowed"),
        (f"velocity {BULK} --return-period 50", 2, "together"),
    ],
)
def test_refusals(cli, in_built, line, status, words):
    assert words in cli(line, status=status)["error"]


def test_stale_results_are_said_to_be_stale(study):
    assert berthing.design_velocity("bulk", dwt=180_000).warnings == []
    edit(study / "params.yaml", "exclude_campaigns: []", "exclude_campaigns: [otani-1974]")
    assert "stale: params.yaml" in berthing.design_velocity("bulk", dwt=180_000).warnings[0]


def test_outside_a_study_the_answer_needs_no_heavy_import(tmp_path):
    program = (
        "import sys; from berthing._cli.main import main;"
        f"main('velocity {BULK}'.split()); assert not {{'numpy', 'pydantic'}} & set(sys.modules)"
    )
    assert "cm/s" in run(tmp_path, sys.executable, "-c", program)
