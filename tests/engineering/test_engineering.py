"""Energy, fenders, piers and dimensions against worked examples, OpenTURNS and integrals."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, stats

import berthing
from benchmarks.openturns_case import failure_event, form_index
from berthing._dataset.printed import printed
from berthing._engineering.form import form, form_design
from berthing._engineering.monte_carlo import Calls, Simulation
from berthing._engineering.service_life import service_life_probability
from berthing._model.fleets import FORM_TABLES, published_fleets
from berthing._stats.scatter import Curve, Scatter
from tests.support import ROOT

FLEET = published_fleets("container", ROOT)[10_000]
OTHERS = [Scatter("weibull", 2.0), Scatter("gamma", 3.5), Scatter("normal", 0.45)]
SHIP = "energy --displacement 10974 --lpp 122.9 --beam 19.6 --draft 5.63"
FENDER = "fender --ship-type container --dwt-mean 9322 --dwt-sd 6886"
EXAMPLES = ROOT / "docs/examples"


def with_scatter(scatter):
    return replace(FLEET, velocity=Curve(0.9, -0.28, scatter))


def test_form_matches_openturns_on_every_printed_case():
    for ship_type, table in FORM_TABLES.items():
        fleets = published_fleets(ship_type, ROOT)
        for row in printed("nagao2003", table, ROOT).itertuples():
            fleet, energy = fleets[row.design_dwt_t], row.fender_energy_kn_m
            assert form(fleet, energy).beta == approx(
                form_index(failure_event(fleet, energy)), abs=1e-4
            )


@pytest.mark.parametrize("scatter", OTHERS)
def test_other_distributions_match_openturns_and_monte_carlo(scatter):
    fleet = with_scatter(scatter)
    found = form(fleet, 250)
    assert found.beta == approx(form_index(failure_event(fleet, 250)), abs=1e-4)
    (counted,) = Simulation(fleet, 400_000, 1).run(energy_kn_m=250)
    assert counted.probability == approx(found.failure_probability, rel=0.1)  # FORM's own error


@given(st.floats(1e-9, 0.6), st.sampled_from([Scatter("lognormal", 0.5), *OTHERS]))
def test_design_inverts_form(probability, scatter):
    fleet = with_scatter(scatter)
    energy = form_design(fleet, probability).energy_kn_m
    assert form(fleet, energy).failure_probability == approx(probability, rel=1e-4)


def exact_probability(energy):
    """The checked mean and deviation of ln E for this fleet, averaged over z."""

    def given_z(z):
        return stats.norm.sf(math.log(z * energy), 3.862667, 0.711296) * stats.norm.pdf(
            z, 0.997, 0.031
        )

    return integrate.quad(given_z, 0.7, 1.3)[0]


def test_monte_carlo_matches_the_exact_integral_and_repeats():
    simulation = Simulation(FLEET, 1_000_000, 1)
    counted, needed = simulation.run(energy_kn_m=174, probability=0.003)
    assert counted.probability == approx(exact_probability(174), abs=3 * counted.standard_error)
    assert exact_probability(needed.energy_kn_m) == approx(0.003, abs=3 * needed.standard_error)
    assert needed.standard_error / 0.003 < 0.02
    assert simulation.run(energy_kn_m=needed.energy_kn_m) == [needed]


@pytest.mark.parametrize(("adjust_from", "expected"), [(None, 250.3), (10_000, 224.6)])
def test_required_energy_with_and_without_the_draught_adjustment(adjust_from, expected):
    (needed,) = Simulation(FLEET, 4_000_000, 1, adjust_from).run(probability=0.01)
    assert needed.energy_kn_m == approx(expected, rel=0.004)  # three standard errors


def test_a_likely_failure_uses_the_lower_tail():
    (needed,) = Simulation(FLEET, 500_000, 1).run(probability=0.8)
    assert exact_probability(needed.energy_kn_m) == approx(0.8, abs=3 * needed.standard_error)


@pytest.mark.parametrize("recorded", [np.nan, 15000.0])
def test_calls_of_one_ship_match_form_for_that_ship(recorded):
    constant = type(FLEET.dwt).from_moments
    fleet = replace(FLEET, dwt=constant(10_000))
    if recorded > 0:
        fleet = replace(
            fleet, displacement=replace(fleet.displacement, factor=constant(1.5), exponent=1)
        )
    calls = Calls(np.array([1e4]), np.array([recorded]), np.array([0.7]))
    (counted,) = Simulation(FLEET, 400_000, 1, calls=calls).run(energy_kn_m=120)
    expected = form(fleet, 120 / 0.7).failure_probability
    assert counted.probability == approx(expected, abs=4 * counted.standard_error)


def test_energy_matches_the_worked_example(cli):
    found = cli(f"{SHIP} --energy 86.55")
    assert [found[key] for key in ("cb", "cm", "ce", "velocity_m_s")] == approx(
        [0.7895, 1.5715, 0.5196, 0.139], abs=1e-4
    )
    assert cli(f"{SHIP} --velocity {found['velocity_m_s']}")["energy_kn_m"] == approx(86.55)
    assert cli(f"{SHIP} --velocity 0.1 --added-mass vasco-costa")["cm"] == approx(1.5745, abs=1e-4)
    assert cli(f"{SHIP} --velocity 0.1 --added-mass stelson")["cm"] == approx(1.2858, abs=1e-4)


def test_fender_with_the_papers_and_with_our_velocities(cli, in_built):
    assert cli(f"{FENDER} --energy 174 --velocity-model published")["beta"] == approx(
        1.816609, abs=1e-6
    )
    ours = cli(f"{FENDER} --energy 174")
    assert ours["failure_probability"] == approx(0.106, abs=5e-4)
    assert any("outside the fit's sizes" in warning for warning in ours["warnings"])
    life = cli(f"{FENDER} --failure-probability 0.001 --berthings-per-year 10 --service-life 50")
    assert life["independent_probability"] == approx(1 - 0.999**500)


def test_the_checked_service_life(cli, in_built):
    found = cli(
        "fender --ship-type container --dwt-mean 30000 --dwt-sd 10000 --berth unmeasured "
        "--energy 5914 --berthings-per-year 100 --service-life 50"
    )
    lives = [found[f"{kind}_probability"] for kind in ("service_life", "independent")]
    assert lives == approx([0.253, 0.393], rel=0.01)


@pytest.mark.parametrize("lasting", [0, 0.3])
def test_service_life_matches_simulated_lives(lasting):
    rng, lives, berthings = np.random.default_rng(0), 20_000, 50
    values = {
        name: rng.lognormal(one.log_mean, one.log_sd, (lives, berthings))
        for name, one in (FLEET.factors | {"dwt": FLEET.dwt}).items()
    }
    capacity = 330 * rng.normal(FLEET.z_mean, FLEET.z_sd, lives)
    scatter = math.sqrt(1 - lasting) * rng.standard_normal((lives, berthings))
    ours = service_life_probability(Simulation(FLEET, 1, 1), 330, berthings, lasting)
    effects = rng.standard_normal((lives, 1)), stats.norm.ppf(0.95)
    for found, effect in zip(ours, effects, strict=True):
        deviates = scatter + math.sqrt(lasting) * effect
        velocity = FLEET.velocity.alpha * np.exp(FLEET.velocity.scatter.shape * deviates)
        failed = (FLEET.energy_kn_m(values | {"p_vb": velocity}).max(axis=1) > capacity).mean()
        assert found == approx(failed, abs=3 * math.sqrt(failed * (1 - failed) / lives))


@pytest.mark.parametrize("scatter", OTHERS)
@pytest.mark.parametrize(
    "options",
    [
        {"adjust_from_dwt": 10_000},
        {"calls": Calls(*np.array([[8e3, 2e4], [np.nan, 3e4], [1, 0.7]]))},
    ],
)
def test_a_life_of_one_berthing_fails_as_one_berthing_does(scatter, options):
    case = Simulation(with_scatter(scatter), 400_000, 1, **options)
    (counted,), (life, fast) = (
        case.run(energy_kn_m=200),
        service_life_probability(case, 200, 1, 0.2),
    )
    assert life == approx(counted.probability, abs=4 * counted.standard_error)
    assert life < fast < 1


def test_a_type_without_a_mass_model_uses_only_what_is_given(cli, in_built):
    found = cli(
        "fender --ship-type ferry --dwt-mean 2000 --dwt-sd 0 --cm 1.6 --ce 0.5 "
        "--failure-probability 0.5"
    )
    median = cli("velocity --ship-type ferry --dwt 2000 --coverage 50")["velocity_m_s"]
    assert found["energy_kn_m"] == approx(
        0.5 * 2000 * 2.146 * 1.052 * median**2 * 1.6 * 0.5 / 0.997
    )


def test_pier_matches_a_worked_calculation(cli):
    # 1/beta = (4e6 / 15000)^(1/4) = 4.0410 m; the virtual heights are 13 and 10 m.
    stiffness = 6 * 12e6 / 17.0410**3 + 6 * 12e6 / 14.0410**3
    found = cli("pier", EXAMPLES / "pier.yaml")
    assert found["stiffness_kn_per_m"] == approx(stiffness, rel=1e-4)
    assert [found["period_s"], found["displacement_m"]] == approx([1.2202, 0.014793], rel=1e-4)
    assert found["fixities"]["seabed"]["stiffness_kn_per_m"] == approx(375_000)


def test_dimensions_match_the_checked_example_and_warn(cli, in_built):
    keys = ("parallel_body_m", "frontal_area_m2", "lateral_area_m2")
    for coverage, expected in ((50, [56.55, 280.5, 868.7]), (75, [67.70, 310.7, 1026.3])):
        found = cli(f"dimensions --ship-type cargo --dwt 10000 --coverage {coverage} --lpp 130")
        assert [found[key] for key in keys] == approx(expected, rel=2e-4)
    assert found["parallel_body_from_lpp_m"] == approx(0.596 * 130)
    for line, doubt in (
        ("roro --gt 20000", "weak"),
        ("container --dwt 20000 --loading ballast", "do not fit together"),
        ("container --dwt 20000 --loading ballast", "curves cross"),
        ("ferry --gt 10000 --loading ballast", "no ballast fit"),
    ):
        assert doubt in " ".join(cli(f"dimensions --ship-type {line}")["warnings"])


def test_own_particulars_match_scipy(cli, in_built):
    ships = np.loadtxt(EXAMPLES / "particulars.csv", delimiter=",", skiprows=2)
    theirs = stats.linregress(np.log10(ships[:, 0]), np.log10(ships[:, 1]))
    found = cli(
        "dimensions --ship-type cargo --dwt 20000 --particulars", EXAMPLES / "particulars.csv"
    )
    fit = found["fits"]["parallel_body_m"]
    assert [fit["alpha_50"], fit["beta"], fit["r"]] == approx(
        [10**theirs.intercept, theirs.slope, theirs.rvalue]
    )


@pytest.mark.parametrize(
    ("line", "named"),
    [
        (f"{SHIP} --velocity 0.1".replace("10974", "90000"), "block coefficient"),
        (f"{SHIP} --velocity 0.1".replace("5.63", "-5"), "draft"),
        (f"{SHIP} --velocity 10", "cm/s"),
        (f"{SHIP} --velocity nan", "velocity"),
        (f"{SHIP} --velocity 0.1 --contact-offset 100", "contact offset"),
        (f"{FENDER} --failure-probability 2", "failure probability"),
        (f"{FENDER} --energy 0", "energy"),
        (f"{FENDER} --energy 174".replace("6886", "-1"), "dwt sd"),
        (f"{FENDER} --failure-probability 1e-9 --method monte-carlo", "too few"),
        (f"{FENDER} --energy 174 --method form --draws 5000", "monte-carlo"),
        (f"{FENDER} --energy 174".replace("container", "tanker"), "--cm and --ce"),
        (
            f"{FENDER} --energy 174 --velocity-model published".replace("container", "bulk"),
            "only container",
        ),
        ("dimensions --ship-type passenger --gt 50000 --loading ballast", "no ballast fit"),
        ("dimensions --ship-type cargo --dwt 10", "no plausible size"),
        ("pier params.yaml", "weight_kn"),
    ],
)
def test_impossible_input_is_refused_by_name(cli, in_built, line, named):
    assert named in cli(line, status=1)["error"]


def test_a_call_without_its_full_draught_is_refused(cli, in_built, tmp_path):
    (tmp_path / "calls.csv").write_text(
        "DWT,arrival draft (m),full draft (m)\n9000,7,8\n9000,7,\n", encoding="utf-8"
    )
    found = cli(
        "fender --ship-type container --energy 200 --calls", tmp_path / "calls.csv", status=1
    )
    assert [problem["row"] for problem in found["problems"]] == [3]


def test_a_printed_limit_is_on_the_safe_side(in_built):
    ship = {"displacement": 41_550, "lpp": 198, "beam": 29.5, "draft": 11.3}
    allowed = berthing.energy(**ship, energy=410)
    assert 0.1486 < allowed.velocity_m_s < 0.1487
    assert "14.8 cm/s (0.1486 m/s)" in allowed.text()
    fleet = {"dwt_mean": 30_000, "dwt_sd": 10_000, "failure_probability": 0.01}
    needed = berthing.fender("container", **fleet)
    printed = float(needed.text().split()[3])
    assert needed.energy_kn_m <= printed < needed.energy_kn_m + 0.1
