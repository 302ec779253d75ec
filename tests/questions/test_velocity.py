"""`berthing velocity`, `berthing coverage` and the Python interface."""

import sys

import numpy as np
import pytest
from pytest import approx

import berthing
from tests.support import edit, run

BULK = "--ship-type bulk --dwt 180000"


@pytest.mark.parametrize(
    ("line", "velocity", "bound"),
    [("cargo --dwt 15000", 0.1095, 0.1249), ("car_carrier --gt 40000", 0.0868, 0.1366)],
)
def test_checked_velocities_and_independent_bounds(cli, in_built, line, velocity, bound):
    found = cli(f"velocity --ship-type {line}")
    assert [found["velocity_m_s"], found["upper_bound_independent_m_s"]] == approx(
        [velocity, bound], abs=5e-5
    )


@pytest.mark.parametrize(
    ("line", "velocity_cm_s", "bound_cm_s"),
    [
        ("container --dwt 50000", 12.9, 20.11),
        ("container --dwt 50000 --berth unmeasured", 14.4, 20.11),
        ("container --dwt 50000 --berth J2", 17.90, 23.22),
        ("bulk --dwt 150000", 13.4, 28.40),
        ("cargo --dwt 15000", 10.95, 16.8),
    ],
)
def test_bounds_allow_for_berths(cli, in_built, line, velocity_cm_s, bound_cm_s):
    found = cli(f"velocity --ship-type {line}")
    assert [found["velocity_cm_s"], 100 * found["upper_bound_m_s"]] == approx(
        [velocity_cm_s, bound_cm_s], rel=0.01
    )


def test_a_return_period_at_the_median_and_at_a_fast_berth(cli, in_built):
    line = "velocity --ship-type container --dwt 50000 --return-period 50 --berthings-per-year 100"
    found = cli(line)
    assert [round(found[f"{berth}_berth_years"]) for berth in ("median", "fast")] == [148, 12]
    assert found["upper_bound_m_s"] == approx(0.7310, rel=0.01)
    text = berthing.design_velocity(
        "container", dwt=50_000, return_period=50, berthings_per_year=100
    ).text()
    assert "cannot bound" in text and "73.1" not in text


def test_above_99_percent_only_a_measured_berth_shows_its_bound(in_built):
    def shows_bound(**options):
        found = berthing.design_velocity("container", dwt=50_000, **options)
        return f"{found.upper_bound_m_s:.4f}" in found.text()

    assert shows_bound(coverage=99) and shows_bound(coverage=99.5, berth="J2")
    assert not (shows_bound(coverage=99.1) or shows_bound(coverage=99.1, berth="unmeasured"))
    assert "confidence" not in berthing.velocity_coverage("bulk", 0.25, dwt=[1e5]).text()


def test_a_margin_names_its_curve(in_built):
    planned = berthing.plan("bulk", 20)
    margins = [round(planned.present_margin_percent), round(planned.margin_over_fit_percent)]
    assert margins == [84, 114]
    answer = berthing.design_velocity("bulk", dwt=planned.size)
    assert (round(answer.margin_percent), answer.margin_from) == (114, "fit")
    for text in (planned.text(), answer.text()):
        assert "84% above the estimate that allows for berths" in text and "114% above" in text
    assert (
        "tugs" in planned.conditions_too_seldom and "angle_deg" not in planned.conditions_too_seldom
    )


def test_both_tonnages_of_a_car_carrier_and_an_odd_confidence_are_said(cli, in_built):
    for line in ("velocity", "coverage --velocity 0.1"):
        found = cli(f"{line} --ship-type car_carrier --gt 60000 --gt-kind international")
        assert "27,431 GT (Japanese domestic)" in " ".join(found["warnings"])
    assert "confidence is 5," in " ".join(cli(f"velocity {BULK} --confidence 5")["warnings"])


@pytest.mark.parametrize("family", ["lognormal", "normal", "weibull", "gamma"])
@pytest.mark.parametrize("ship", ["container --dwt 50000", "tanker --dwt 200000", "all --dwt 9000"])
def test_campaigns_add_up_to_the_rows(cli, in_built, ship, family):
    found = cli(f"velocity --ship-type {ship} --distribution {family}")
    assert sum(found["campaigns"].values()) == found["n"]


def test_the_range_in_use_comes_with_the_answer(cli, in_built):
    assert cli("velocity --ship-type lng --gt 109632")["in_use_m_s"] == [0.10, 0.15]
    assert cli("velocity --ship-type all --dwt 10000")["in_use_m_s"] is None


def test_options_take_what_people_type(cli, in_built):
    plain = cli("velocity --ship-type container --dwt 30000 --berth J2")
    assert cli("velocity --ship-type コンテナ船 --dwt 30,000 --berth Ｊ２") == plain
    assert cli("velocity --ship-type Container --dwt ３万 --berth j2") == plain
    assert cli(f"velocity {BULK} --distribution ワイブル分布")["distribution"] == "weibull"


def test_sizes_may_be_arrays(in_built):
    sizes = np.array([20_000, 50_000])
    found = berthing.design_velocity("container", dwt=sizes)
    each = [berthing.design_velocity("container", dwt=size) for size in sizes]
    assert list(found.upper_bound_m_s) == [one.upper_bound_m_s for one in each]
    assert berthing.velocity_coverage("container", 0.15, dwt=list(sizes)).coverage.shape == (2,)


@pytest.mark.parametrize(
    "given",
    [
        {"dwt": "30000"},
        {"dwt": [[1e4]]},
        {"dwt": True},
        {"dwt": float("nan")},
        {"dwt": 1e4, "coverage": None},
        {"dwt": 1e4, "berth": 3},
        {"dtw": 1e4},
        {"dwt": 1e4, "study": 5},
    ],
    ids=str,
)
def test_wrong_types_are_refused(in_built, given):
    with pytest.raises(berthing.BerthingError):
        berthing.design_velocity("container", **given)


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
def test_a_bound_is_never_below_its_velocity(in_built, family):
    answers = [
        berthing.velocity_coverage("cargo", 0.9 / 1.5**step, dwt=15_000, distribution=family)
        for step in range(40)
    ]
    answers.append(berthing.design_velocity("bulk", dwt=2e5, coverage=100 - 1e-12))
    ratios = [one.upper_bound_m_s / one.velocity_m_s for one in answers if one.upper_bound_m_s]
    assert min(ratios) >= 1
    usual = [one.upper_bound_m_s / one.velocity_m_s for one in answers if 50 < one.coverage < 99]
    assert 1 < min(usual) <= max(usual) < 3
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
        ("bulk --dwt 30000", "between 8,624 and 55,677 DWT"),
        ("container --dwt 2000", "19.1 cm/s"),
        ("bulk --dwt 10000 --berth F-8", "55,677"),
        ("lng --gt 109632", "one berth"),
        ("lng --gt 109632", "at least 10 cm/s"),
        ("cargo --dwt 15000", "borrows"),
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
        ("velocity --ship-type bulk --dwt 400000", 1, "8,624-327,180 DWT"),
        ("velocity --ship-type bulk --dwt inf", 1, "dwt"),
        (f"velocity {BULK} --berth Z-9", 1, "unmeasured"),
        ("velocity --ship-type blk --dwt 180000", 1, "Did you mean bulk"),
        ("velocity --ship-type roro --dwt 180000", 1, "berthing add"),
        (f"coverage {BULK} --velocity 0,120", 2, "no plain number"),
        ("velocity --ship-type tanker --dwt 5000 --extrapolate", 1, "--ship-type all"),
        ("coverage --ship-type tanker --dwt 5000 --velocity 0.2 --extrapolate", 1, "plausible"),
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
        f"main('velocity {BULK}'.split());"
        "assert not {'pandas', 'scipy', 'pydantic', 'babel'} & set(sys.modules)"
    )
    assert "cm/s" in run(tmp_path, sys.executable, "-c", program)


def test_the_package_itself_imports_nothing(tmp_path):
    program = (
        "import sys, berthing; print([name for name in sys.modules if 'berthing' in name or name "
        "== 'numpy'])"
    )
    assert run(tmp_path, sys.executable, "-c", program).strip() == "['berthing']"


def test_every_public_name_is_documented():
    assert all(getattr(berthing, name).__doc__ for name in berthing.__all__)
