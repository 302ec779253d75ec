"""`design`: the published checks, every tabulated ship, and what it refuses or doubts."""

import math

import pytest
from pytest import approx
from scipy import stats

import berthing
from berthing._config.params import load_params
from berthing._config.sheet import SheetDefaults
from berthing._dataset.printed import printed
from tests.support import ROOT, STORED

pytestmark = pytest.mark.usefixtures("in_built")
CONTAINER = "design --ship-type container --dwt 30000"
SURVEY = ROOT / "docs/examples/yokohama-2002.csv"


def warnings(answer):
    return " ".join(answer["warnings"])


def by_code(references):
    return {one["code"]: one for one in references}


def test_the_worked_example_of_the_japanese_method(cli):
    found = cli(f"{CONTAINER} --velocity 0.15 --energy 400")
    ship = [found[key] for key in ("displacement_t", "lpp_m", "beam_m", "draft_m")]
    assert ship == approx([41_550, 198, 29.5, 11.3])
    assert [round(found[key], 4) for key in ("cb", "cm", "ce")] == [0.6142, 1.9797, 0.7214]
    assert round(found["calculated"]["gyration_radius_m"], 2) == 44.88
    assert round(found["calculated"]["contact_offset_m"], 2) == 27.89
    assert round(found["energy_kn_m"], 1) == 667.6
    assert round(found["required_energy_kn_m"], 1) == 741.7
    assert round(found["allowable_velocity_m_s"], 4) == 0.1102
    assert not found["fender"]["suffices"]


def test_piancs_method_gives_the_example_of_shibatas_manual(cli):
    found = cli(
        "design --ship-type bulk --dwt 100000 --method pianc --displacement 125000 --lpp 236 "
        f"--beam 43 --draft 15.1 --contact-from-bow {236 / 3}"
    )
    assert round(found["calculated"]["contact_distance_m"], 1) == 44.8
    assert round(found["calculated"]["gamma_deg"], 1) == 56.3
    assert round(found["ce"], 4) == 0.7604


@pytest.mark.parametrize(("share", "cm"), [(0, 1.8), (0.1, 1.8), (0.3, 1.65), (0.5, 1.5), (2, 1.5)])
def test_piancs_cm_follows_the_clearance(cli, share, cm):
    assert cli(f"{CONTAINER} --method pianc --underkeel {share * 11.3}")["cm"] == approx(cm)


@pytest.mark.parametrize("ship_type", load_params(STORED).ship_types)
def test_every_tabulated_ship_gets_a_plausible_design_or_a_request(ship_type):
    ships = printed("kds2024", "design_ships", ROOT).query("ship_type == @ship_type")
    assert len(ships) >= 8
    for ship in ships.itertuples():
        options = {"dwt" if ship.tonnage_kind == "dwt" else "gt": ship.tonnage}
        try:
            found = berthing.design(ship_type, **options)
        except berthing.BerthingError as request:
            if request.details["needs"] == ["--displacement"]:
                assert ship_type == "ferry"
                options["displacement"] = 0.55 * ship.lpp_m * ship.beam_m * ship.draft_m
            else:
                assert request.details["needs"] == ["--velocity"]
                assert "all_types" in [one.code for one in request.details["references"]]
            found = berthing.design(ship_type, velocity=0.15, **options)
        assert (found.lpp_m, found.beam_m, found.draft_m) == (ship.lpp_m, ship.beam_m, ship.draft_m)
        assert 0.45 <= found.cb <= 0.9
        assert 1.3 < found.cm < 2.4
        assert 0.45 < found.ce < 1
        assert 0.08 < found.velocity_m_s < 0.21


def test_a_size_between_classes_is_interpolated_on_logarithms(cli):
    found = cli(f"design --ship-type container --dwt {math.sqrt(20_000 * 30_000)}")
    assert found["lpp_m"] == approx(math.sqrt(169 * 198))


def test_an_unlikely_block_coefficient_takes_the_displacement_from_the_dimensions(cli):
    found = cli("design --ship-type roro --gt 3000 --velocity 0.15")
    assert found["displacement_t"] == approx(0.670 * 1.025 * 114 * 19.1 * 5.4)
    assert "taken from the dimensions" in warnings(found)
    assert found["coverage"] is found["reliability"] is None


def test_each_input_says_where_it_is_from(cli):
    inputs = cli(f"{CONTAINER} --beam 30 --parallel-ratio pari")["inputs"]
    names = ("beam_m", "lpp_m", "parallel_ratio", "angle_deg", "velocity_m_s")
    origins = ["given", "tabulated", "tabulated", "assumed", "fitted"]
    assert [inputs[name]["origin"] for name in names] == origins


@pytest.mark.parametrize(
    "options",
    [
        "container --dwt 30000 --coverage 99",
        "container --dwt 30000 --berth unmeasured",
        "container --dwt 2000 --extrapolate",
        "bulk --dwt 30000",
        "bulk --dwt 10000 --berth F-8",
        "car_carrier --gt 40000 --gt-kind international",
        "lng --gt 109632",
    ],
)
def test_the_velocity_its_bound_and_its_warnings_are_those_of_the_velocity_command(cli, options):
    small = " --lpp 80 --beam 14 --draft 4.5" * ("2000" in options)
    found = cli(f"design --ship-type {options}{small}")
    alone = cli(f"velocity --ship-type {options}")
    for key in ("velocity_m_s", "upper_bound_m_s", "in_use_m_s"):
        assert found[key] == approx(alone[key])
    assert [
        one for one in alone["warnings"] if "GT" not in one and one not in warnings(found)
    ] == []


def test_a_clients_measurements_give_the_velocity_of_assess(cli):
    found = cli(f"{CONTAINER} --measurements", SURVEY)
    assessed = cli("assess --ship-type container --dwt 30000", SURVEY)
    assert found["velocity_m_s"] == approx(assessed["velocity_m_s"])
    assert found["upper_bound_m_s"] == approx(assessed["upper_bound_m_s"])
    assert by_code(found["references"])["general"]["velocity_m_s"] == approx(
        assessed["general_m_s"]
    )
    assert warnings(found).count("below the design velocities in use") == 1


def test_measurements_along_the_ships_axis_are_refused(cli, tmp_path):
    rows = [f"roro,{9000 + 500 * i},{8 + i},longitudinal" for i in range(8)]
    file = tmp_path / "ramp.csv"
    file.write_text("\n".join(["ship_type,gt,velocity_cm_s,direction", *rows]), encoding="utf-8")
    refused = cli("design --ship-type roro --gt 10000 --measurements", file, status=1)
    assert "along the ship's axis" in refused["error"]


def test_each_velocity_to_compare_has_its_coverage_and_energy(cli):
    found = cli(f"{CONTAINER} --velocity 0.1 --abnormal-factor 1.5")
    alone = cli("coverage --ship-type container --dwt 30000 --velocity 0.1")
    assert found["coverage"] == approx(alone["coverage"])
    references = by_code(found["references"])
    assert {"curve", "upper_bound", "in_use_low", "in_use_high"} < set(references)
    assert sum(code.startswith("brolsma") for code in references) == 5
    for one in references.values():
        expected = 741.7 * 1.5 * (one["velocity_m_s"] / 0.15) ** 2
        assert one["required_energy_kn_m"] == approx(expected, rel=1e-4)


def test_the_reliability_check_agrees_with_integration(cli):
    found = cli(f"{CONTAINER} --energy 900")
    fit = berthing.fit("container")
    median = 667.6 * (fit.alpha * 30_000**fit.beta / 0.15) ** 2
    overloaded = stats.norm(0.997, 0.031).expect(
        lambda z: stats.norm.sf(math.log(900 * z / median) / (2 * fit.xi)), lb=0.8, ub=1.2
    )
    assert found["reliability"]["failure_probability"] == approx(overloaded, rel=0.005)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("roro --gt 20000", "no measurements"),
        ("lpg --gt 20000", "no measurements"),
        ("passenger --gt 3000", "berthings, extrapolated"),
        ("ferry --gt 10000", "along the ship's axis"),
        ("tanker --dwt 5000", "outside the measurements"),
        ("tanker --dwt 5000 --extrapolate", "130 cm/s, which is not plausible"),
    ],
)
def test_no_velocity_is_picked_in_silence(cli, options, cause):
    refused = cli(f"design --ship-type {options}", status=1)
    assert cause in refused["error"]
    assert refused["needs"] == ["--velocity"]
    assert "all_types" in by_code(refused["references"])


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        ("--beam 12.7 --draft 32.3", "swapped"),
        ("--lpp 650", "feet"),
        ("--lpp 396 --beam 59 --draft 22.6", "do not fit the tonnage"),
        ("--displacement 407000", "not kN"),
        ("--velocity 15", "give 0.15"),
        ("--velocity -0.1", "above 0"),
        ("--velocity nan", "above 0"),
        ("--coverage 0.95", "fraction"),
        ("--angle 85", "ship's side and the quay"),
        ("--fender-spacing 1000", "cm or mm"),
        ("--parallel-ratio 50", "no percentage"),
        ("--parallel-ratio 1/0", "such as 0.5"),
        ("--abnormal-factor 0.9", "tolerance"),
        ("--absorption-factor 10", "give 0.9"),
        ("--water-density 1025", "kg/m"),
        ("--method pianc --contact-from-bow 0.25", "give 49.5"),
        ("--method pianc --contact-from-bow 200", "0 to 198"),
        ("--reaction 900", "goes with its catalogue energy"),
        ("--dwt 3000", "outside the table of ships"),
    ],
)
def test_a_slip_is_refused_with_its_likely_cause(cli, slip, cause):
    assert cause in cli(f"{CONTAINER} {slip}", status=1)["error"]


@pytest.mark.parametrize(
    ("hull", "cause"),
    [
        ("--displacement 67200 --lpp 250 --beam 12.7 --draft 32.3", "swapped"),
        ("--displacement 67200 --lpp 32.3 --beam 250 --draft 17", "swapped"),
        ("--displacement 67200 --lpp 820 --beam 106 --draft 41.7", "feet"),
        ("--displacement 659000 --lpp 250 --beam 32.3 --draft 12.7", "not kN"),
    ],
)
def test_energy_refuses_slips_too(cli, hull, cause):
    assert cause in cli(f"energy {hull} --velocity 0.1", status=1)["error"]


@pytest.mark.parametrize(
    ("options", "doubt"),
    [
        ("--displacement 30000", "no more than the DWT"),
        ("--angle 0.087", "radians"),
        ("--angle 15", "outside the 0 to 10"),
        ("--fender-spacing 70", "may touch the quay"),
        ("--method pianc --contact-from-bow 10", "an end of the ship"),
        ("--underkeel 2", "does not use it"),
        ("--energy 70", "multiply it by 9.81"),
        ("--energy 700000", "energy is in kN·m"),
        ("--velocity 0.015", "below every velocity"),
        ("--coverage 50", "too few for a design value"),
        ("--ship-type tanker --dwt 300000", "a smaller ship can bring more"),
    ],
)
def test_an_odd_design_is_doubted(cli, options, doubt):
    assert doubt in warnings(cli(f"{CONTAINER} {options}"))
    assert doubt not in warnings(cli(CONTAINER))


def test_the_defaults_are_parameters_that_a_released_study_need_not_have(cli, study):
    assert load_params(STORED).design_sheet == SheetDefaults() == load_params(ROOT).design_sheet
    with (study / "params.yaml").open("a", encoding="utf-8") as params:
        params.write("\ndesign_sheet: {absorption_factor: 0.8}\n")
    found = cli(f"{CONTAINER} --velocity 0.15")
    assert found["required_energy_kn_m"] == approx(667.6 / 0.8, rel=1e-4)


def test_fender_takes_a_gross_tonnage(cli):
    line = "fender --ship-type container --energy 700"
    by_gt = cli(f"{line} --gt {0.882 * 30_000} --gt-sd {0.882 * 5000}")
    assert by_gt["beta"] == approx(cli(f"{line} --dwt-mean 30000 --dwt-sd 5000")["beta"])
