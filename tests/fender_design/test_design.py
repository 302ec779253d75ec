"""`design`: the published checks, every tabulated ship, and what it refuses or doubts."""

import inspect
import math
import re

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import berthing
from berthing._cli.parser import build_parsers
from berthing._config.design_inputs import INPUTS
from berthing._config.params import load_params
from berthing._dataset.printed import printed
from berthing._fender_design.default_ships import DefaultShips
from tests.support import ROOT, STORED, edit

pytestmark = pytest.mark.usefixtures("in_built")
CONTAINER = "design --ship-type container --dwt 30000"
SURVEY = ROOT / "docs/examples/yokohama-2002.csv"


def warnings(answer):
    return " ".join(answer["warnings"])


def container_with(options):
    """An option cannot be given twice, so one that names a ship replaces the container ship."""
    return f"design {options}" if "--ship-type" in options else f"{CONTAINER} {options}"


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
    assert round(found["allowable_velocity_m_s"], 5) == 0.11015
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
        assert 0.45 <= round(found.cb, 9) <= 0.9
        assert 1.3 < found.cm < 2.4
        assert 0.45 < found.ce < 1
        assert (0.15 if ship_type in ("tanker", "lng") else 0.1) <= found.velocity_m_s < 0.21


def test_a_size_between_classes_is_interpolated_on_logarithms(cli):
    found = cli(f"design --ship-type container --dwt {math.sqrt(20_000 * 30_000)}")
    assert found["lpp_m"] == approx(math.sqrt(169 * 198))


def test_an_unlikely_block_coefficient_takes_the_displacement_from_the_dimensions(cli):
    found = cli("design --ship-type roro --gt 3000 --velocity 0.15")
    assert found["displacement_t"] == approx(0.45 * 1.025 * 114 * 19.1 * 5.4)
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
        "car_carrier --gt 40000 --gt-kind international --coverage 95",
        "lng --gt 109632 --coverage 95",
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
        ("--loading ballast --draft 6", "(--displacement)"),
        ("--approach end", "toward the quay"),
        ("--depth 6", "not the freeboard"),
        ("--high-water 0 --low-water 2", "swapped"),
        ("--hull-pressure-kpa 25", "tf/m²"),
        ("--velocity 0.1 --reference practice", "only one"),
        ("--reference brolsma", "not among the velocities"),
        ("--candidate since_1999", "no candidate"),
        ("--reaction 900", "go with its catalogue energy"),
        ("--ship-type container --dwt 3000", "outside the table of ships"),
    ],
)
def test_a_slip_is_refused_with_its_likely_cause(cli, slip, cause):
    assert cause in cli(container_with(slip), status=1)["error"]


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
        ("--energy 870 --reaction 470", "energy and reaction swapped"),
        ("--energy 870 --reaction 130", "reaction in tf"),
        ("--velocity 0.09", "below the least default"),
        ("--method pianc --abnormal-factor 1", "1.5 or more"),
        ("--loading ballast --displacement 35000 --draft 11.5", "no less than the table's"),
        ("--coverage 50", "too few for a design value"),
        ("--ship-type tanker --dwt 300000", "a smaller ship can bring more"),
    ],
)
def test_an_odd_design_is_doubted(cli, options, doubt):
    assert doubt in warnings(cli(container_with(options)))
    assert doubt not in warnings(cli(CONTAINER))


def test_the_defaults_are_parameters_that_a_released_study_need_not_have(cli, study):
    released, shipped = (load_params(folder).design_sheet for folder in (STORED, ROOT))
    assert released.model_dump(exclude="ship_types") == shipped.model_dump(exclude="ship_types")
    assert all(released.practice(name) == shipped.practice(name) for name in shipped.ship_types)
    with (study / "params.yaml").open("a", encoding="utf-8") as params:
        params.write("\ndesign_sheet: {absorption_factor: 0.8}\n")
    found = cli(f"{CONTAINER} --velocity 0.15")
    assert found["required_energy_kn_m"] == approx(667.6 / 0.8, rel=1e-4)


def test_fender_takes_a_gross_tonnage(cli):
    line = "fender --ship-type container --energy 700"
    by_gt = cli(f"{line} --gt {0.882 * 30_000} --gt-sd {0.882 * 5000}")
    assert by_gt["beta"] == approx(cli(f"{line} --dwt-mean 30000 --dwt-sd 5000")["beta"])


@pytest.mark.parametrize("end_on", [False, True])
def test_no_ship_needs_less_energy_as_it_grows(params, end_on):
    ships = DefaultShips(params, ROOT)
    for ship_type, rows in printed("kds2024", "design_ships", ROOT).groupby("ship_type"):
        tonnage = params.tonnages[ship_type]
        to_index = tonnage.factor(rows["tonnage_kind"].iloc[0], tonnage.size_index)
        sizes = np.geomspace(1.0001 * rows["tonnage"].min(), 0.9999 * rows["tonnage"].max(), 100)
        energies = [
            ships.required_energy_kn_m(ship_type, to_index * size, 0.15, end_on=end_on)
            for size in sizes
        ]
        known = [energy for energy in energies if energy]
        assert len(known) == len(sizes) or (ship_type == "ferry" and len(known) > 70)
        assert known == sorted(known), ship_type


def test_the_default_ships_energy_is_that_of_design(params):
    ships = DefaultShips(params, ROOT)
    for ship_type, size, question in (
        ("tanker", 300_000, {"dwt": 300_000}),
        ("car_carrier", 20_000, {"gt": 20_000, "gt_kind": "domestic"}),
        ("ferry", 5000, {"gt": 5000, "approach": "end"}),
    ):
        expected = berthing.design(ship_type, velocity=0.2, **question).required_energy_kn_m
        end_on = "approach" in question
        assert ships.required_energy_kn_m(ship_type, size, 0.2, end_on=end_on) == approx(expected)
    assert ships.required_energy_kn_m("container", 900, 0.2) is None
    assert ships.required_energy_kn_m("all", 30_000, 0.2) is None


@pytest.mark.parametrize(
    ("ship_type", "below", "above"),
    [("roro", 16_900, 17_100), ("car_carrier", 29_400, 29_600), ("passenger", 32_300, 32_500)],
)
def test_the_floor_under_the_displacement_ends_where_the_ratio_meets_it(ship_type, below, above):
    small, large = (berthing.design(ship_type, gt=gt, velocity=0.15) for gt in (below, above))
    assert small.cb == approx(0.45)
    assert large.cb > 0.45
    assert 1 < large.required_energy_kn_m / small.required_energy_kn_m < 1.02


@pytest.mark.parametrize(
    ("options", "velocity", "spacing"),
    [
        ("tanker --dwt 300000", 0.15, 338 / 3),
        ("tanker --dwt 300000 --lpp 320", 0.15, 320 / 3),
        ("tanker --dwt 300000 --structure quay", 0.15, 10),
        ("tanker --dwt 300000 --fender-spacing 15", 0.15, 15),
        ("tanker --dwt 300000 --coverage 95", 0.104, 338 / 3),
        ("tanker --dwt 90000 --velocity 0.2", 0.2, 10),
        ("lng --gt 100000 --reference practice", 0.15, 289 / 3),
        ("bulk --dwt 100000 --structure dolphins", 0.136, 257 / 3),
    ],
)
def test_practice_sets_the_least_default_velocity_and_the_dolphins(cli, options, velocity, spacing):
    found = cli(f"design --ship-type {options}")
    assert round(found["velocity_m_s"], 3) == velocity
    assert found["inputs"]["fender_spacing_m"]["value"] == approx(spacing)


def test_the_sheet_says_whether_the_curve_or_practice_governs(cli):
    lng = cli("design --ship-type lng --gt 109632")
    assert (lng["velocity_m_s"], lng["velocity_from"]) == (0.15, "practice")
    assert "practice governs" in lng["inputs"]["velocity_m_s"]["note"]
    assert round(by_code(lng["references"])["curve"]["velocity_m_s"], 3) == 0.058
    assert "It governs" in cli(CONTAINER)["inputs"]["velocity_m_s"]["note"]


def test_a_fits_caveats_stand_only_where_its_velocity_is_taken(cli):
    assert "printed summary" in warnings(cli(CONTAINER))
    assert cli(f"{CONTAINER} --velocity 0.15")["warnings"] == []
    assert "pools" not in warnings(cli("design --ship-type lpg --gt 20000 --velocity 0.15"))


@pytest.mark.parametrize(
    ("ship", "factor", "note"),
    [
        ("container --dwt 30000", 2, "1.5 to 2"),
        ("tanker --dwt 50000", 1.75, "1.25 to 1.75"),
        ("cargo --dwt 5000", 1.75, "Table 4.2.5"),
        ("lpg --gt 20000", 2, "lacks this type"),
    ],
)
def test_piancs_method_takes_its_own_abnormal_factor(cli, ship, factor, note):
    found = cli(f"design --ship-type {ship} --velocity 0.15 --method pianc2002")
    assert found["required_energy_kn_m"] == approx(factor * found["energy_kn_m"] / 0.9)
    assert note in found["inputs"]["abnormal_factor"]["note"]
    assert found["method"] == "pianc"


def test_a_ferry_berths_end_on_at_the_velocity_along_its_axis(cli):
    found = cli("design --ship-type ferry --gt 5000 --approach end")
    velocity = cli("velocity --ship-type ferry --gt 5000")["velocity_m_s"]
    assert found["energy_kn_m"] == approx(0.5 * 1.279 * 5000 * velocity**2 * 1.1)
    assert not any(code.startswith("brolsma") for code in by_code(found["references"]))


def test_the_heavier_displacement_stands_beside_the_result(cli):
    answer = berthing.design("bulk", dwt=10_000, velocity=0.15)
    heavier = next(one for one in answer.references if one.code == "heavier_displacement")
    assert heavier.displacement_t == approx(0.804 * 1.025 * 118 * 21.3 * 7.7)
    laden = berthing.design("bulk", dwt=10_000, velocity=0.15, displacement=heavier.displacement_t)
    assert heavier.required_energy_kn_m == approx(laden.required_energy_kn_m)
    assert "15,949 t, which would need" in answer.text()
    assert "heavier_displacement" not in by_code(cli(CONTAINER)["references"])


@pytest.mark.parametrize("energy", [400, 555.5, 1234])
def test_a_printed_limit_passes_when_it_is_given_back(energy):
    def printed_value(answer, label):
        return float(re.search(rf"{label}: +([\d,.]+)", answer.text())[1].replace(",", ""))

    ship = {"ship_type": "container", "dwt": 30_000}
    first = berthing.design(**ship, velocity=0.15 * energy / 1000, energy=energy)
    for velocity in (first.allowable_velocity_m_s, printed_value(first, "Allowable velocity")):
        assert berthing.design(**ship, velocity=velocity, energy=energy).fender.suffices
    required = printed_value(first, "Required catalogue energy")
    assert berthing.design(**ship, velocity=first.velocity_m_s, energy=required).fender.suffices


def test_ok_says_what_it_means():
    text = berthing.design("container", dwt=30_000, energy=900).text()
    assert re.search(r"OK by the conventional check.*\nProbability of overload: +0\.0\d+", text)


def test_the_sheet_says_how_many_measured_angles_lie_above_the_assumed_one():
    rows = berthing.measurements().dropna(subset="angle_deg")
    # Tankers have enough angles of their own. Container ships have none, and take all types'.
    for ship_type, angle, own in (("tanker", 1.5, True), ("container", 5, False)):
        angles = rows["angle_deg"][rows["ship_type"].eq(ship_type) | (not own)].abs()
        answer = berthing.design(ship_type, dwt=150_000, velocity=0.15, angle=angle)
        assert (answer.angles.n, answer.angles.n_above) == (len(angles), (angles > angle).sum())
        assert f"{(angles > angle).mean():.1%}" in answer.text()


@pytest.mark.parametrize(
    ("line", "domestic", "international"),
    [
        ("design --gt 40000", "18,288", "40,000"),
        ("design --gt 20000 --gt-kind domestic", "20,000", "43,745"),
        ("fender --gt 20000 --cm 1.8 --ce 0.6 --energy 900", "20,000", "43,745"),
        (
            "fender --gt 40000 --gt-kind international --cm 2 --ce 1 --energy 900",
            "18,288",
            "40,000",
        ),
        ("dimensions --gt 20000", "20,000", "43,745"),
    ],
)
def test_a_car_carriers_two_tonnages_are_both_printed(cli, line, domestic, international):
    told = warnings(cli(f"{line} --ship-type car_carrier"))
    assert f"{domestic} GT (Japanese domestic)" in told
    assert f"{international} GT (international)" in told


@pytest.mark.parametrize(
    "line",
    [f"{CONTAINER} --dwt 50000", f"{CONTAINER} --ship-type bulk"],
)
def test_a_second_ship_is_refused(cli, line):
    assert "given twice" in cli(line, status=2)["error"]


def test_another_option_given_twice_takes_the_last_and_says_so(cli, capsys):
    assert cli(f"{CONTAINER} --velocity 0.12 --velocity=0.14")["velocity_m_s"] == 0.14
    assert "The last, 0.14, is used" in capsys.readouterr().err


def test_every_declared_input_is_an_option_and_a_keyword():
    flags = build_parsers()[1]["design"]._option_string_actions
    keywords = inspect.signature(berthing.design).parameters
    assert all(one.flag in flags and one.option in keywords for one in INPUTS.values())
    with pytest.raises(berthing.BerthingError, match="Give a number"):
        berthing.design("container", dwt=30_000, panel_width="wide")
    with pytest.raises(berthing.BerthingError, match="Did you mean fender_spacing"):
        berthing.design("container", dwt=30_000, fender_spaceing=12)


def test_a_new_ship_type_is_designed_from_settings_alone(study):
    edit(
        study / "reports/model.json",
        '"tonnages": {',
        """"tonnages": {"ore": {
        "size_index": "dwt", "gt_per_dwt": 0.5},""",
    )
    with (study / "params.yaml").open("a", encoding="utf-8") as params:
        params.write(
            "\ndesign_sheet:\n  ship_types:\n    ore: {like: bulk, dolphins_from_dwt: 200000,"
            " least_velocity: {m_s: 0.12, source: the port's rules}}\n"
        )
    ore = berthing.design("ore", dwt=250_000, reference="practice")
    bulk = berthing.design("bulk", dwt=250_000, velocity=0.12, structure="dolphins")
    assert ore.required_energy_kn_m == bulk.required_energy_kn_m
    assert "the port's rules" in ore.inputs["velocity_m_s"].note
    edit(study / "params.yaml", "like: bulk", "like: bulkk")
    with pytest.raises(berthing.BerthingError, match="Did you mean bulk"):
        berthing.design("ore", dwt=250_000, velocity=0.12)


def test_a_default_ferry_is_the_same_ship_whichever_tonnage_it_is_fitted_on(params):
    ferry = params.ship_types["ferry"]
    by_dwt = params.ship_types | {"ferry": ferry.model_copy(update={"size_index": "dwt"})}
    other = DefaultShips(params.model_copy(update={"ship_types": by_dwt}), ROOT)
    energy_kn_m = DefaultShips(params, ROOT).required_energy_kn_m("ferry", 5000, 0.15)
    same_ship = other.required_energy_kn_m("ferry", 5000 / ferry.gt_per_dwt, 0.15)
    assert same_ship == pytest.approx(energy_kn_m)
