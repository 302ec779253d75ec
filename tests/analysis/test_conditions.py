"""The effects of conditions, the angles and the two contacts."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf
from pytest import approx
from statsmodels.stats.multitest import multipletests

from benchmarks.conditions import CASES, TRUE_SLOPES, Case, made_up_survey, simulate
from berthing._analysis.angles import angle_bands
from berthing._analysis.conditions import condition_effects
from berthing._config.conditions import OwnCondition
from berthing._model.angles import Angles, angles_for
from berthing._model.groups import groups_of
from berthing._model.loading import load_model
from tests.support import result

WITHIN = "angle_deg + tugs + C(loading, Treatment('laden')) + wind_m_s + wave_height_m + thruster"
SIZE = "C(site) + C(ship_type):x - 1"


@pytest.fixture
def survey():
    return made_up_survey(Case(24, (12, 30), missing=0), np.random.default_rng(19))


def effects(rows, **own):
    return {row.condition: row for row in condition_effects(rows, 95, own)}


def logs(row, prefix="effect"):
    point = row.effect_percent if prefix == "effect" else row.unadjusted_effect_percent
    ends = [getattr(row, f"{prefix}_{end}_percent") for end in ("low", "high")]
    return list(np.log1p(np.array([point, *ends]) / 100))


def first_fit(rows, terms):
    rows = rows.assign(x=np.log(rows["dwt"]), v=np.log(rows["velocity_m_s"]))
    return smf.ols(f"v ~ {SIZE} + {terms}", rows)


def wider_interval(model, name):
    fits = [model.fit(cov_type=kind, use_t=True) for kind in ("nonrobust", "HC3")]
    fit = max(fits, key=lambda one: one.bse[name])
    return [fit.params[name], *fit.conf_int().loc[name]]


@pytest.mark.parametrize("name", ["tugs", "wind_m_s", "thruster"])
def test_an_effect_within_berths_agrees_with_statsmodels(survey, name):
    survey.loc[::11, "wave_height_m"] = np.nan
    found = effects(survey)[name]
    assert (found.varies, found.n) == ("within", survey["wave_height_m"].count())
    assert logs(found) == approx(wider_interval(first_fit(survey, WITHIN), name))
    assert logs(found, "unadjusted") == approx(wider_interval(first_fit(survey, name), name))


def test_an_effect_of_the_berth_agrees_with_statsmodels(survey):
    model = first_fit(survey, WITHIN)
    first = model.fit()
    sites = survey.groupby("site").first().assign(a=first.params.filter(like="C(site)").to_numpy())
    formula = "a ~ C(ship_type) + docking_aid + year + C(exposure, Treatment('sheltered'))"
    second = smf.ols(formula, sites).fit()
    weights = np.linalg.pinv(second.model.exog)[second.model.exog_names.index("docking_aid")]
    slopes = pd.DataFrame(model.exog, columns=model.exog_names).filter(regex=r"^(?!C\(site\))")
    shift = weights @ slopes.groupby(survey["site"]).mean()
    passed_on = max(
        shift @ model.fit(cov_type=kind).cov_params().loc[shift.index, shift.index] @ shift
        for kind in ("nonrobust", "HC3")
    )
    slope, error = second.params["docking_aid"], second.bse["docking_aid"]
    t = (second.conf_int().loc["docking_aid", 1] - slope) / error
    margin = t * np.sqrt(error**2 + passed_on)
    found = effects(survey)["docking_aid"]
    assert (found.varies, found.n_sites) == ("between", 24)
    assert logs(found) == approx([slope, slope - margin, slope + margin])


def test_tugs_only_follow_the_wind_and_findings_are_holms():
    found = effects(made_up_survey(Case(60, (30, 30), missing=0), np.random.default_rng(1)))
    assert found["tugs"].unadjusted_low_percent > 0
    findings = {name: found[name].finding for name in TRUE_SLOPES}
    signs = {-1: "slower", 0: "no_clear_effect", 1: "faster"}
    assert findings == {name: signs[np.sign(slope)] for name, slope in TRUE_SLOPES.items()}
    judged = [found[name] for name in TRUE_SLOPES]
    expected = multipletests([row.p_value for row in judged], method="holm")[1]
    assert [row.holm_p_value for row in judged] == approx(expected)
    assert found["current_m_s"].finding == "not_recorded"


def test_spellings_and_signs_change_nothing(survey):
    words = {
        "laden": ["満載", "積荷", "Full", "ＬＡＤＥＮ"],
        "ballast": ["空荷", "Ballast", "バラスト", "空船"],
    }
    spelt = survey.assign(
        loading=[words[level][at % 4] for at, level in enumerate(survey["loading"])],
        angle_deg=survey["angle_deg"] * np.resize([1, -1], len(survey)),
        direction=np.where(survey["year"] > 2010, "unknown", "normal"),
    )
    found = effects(spelt)
    assert (found["loading"].level, found["loading"].reference_level) == ("ballast", "full")
    for name in TRUE_SLOPES:
        assert logs(found[name]) == approx(logs(effects(survey)[name]))


def test_what_is_seldom_recorded_costs_no_rows_unless_it_goes_with_the_condition(survey):
    survey.loc[survey["site"] > 15, "wind_m_s"] = np.nan
    found = effects(survey)
    assert (found["thruster"].n, found["thruster"].not_adjusted_for) == (len(survey), "wind_m_s")
    assert (found["tugs"].n, found["tugs"].not_adjusted_for) == (survey["wind_m_s"].count(), None)
    with_wind = first_fit(survey.dropna(subset="wind_m_s"), WITHIN)
    assert logs(found["tugs"]) == approx(wider_interval(with_wind, "tugs"))
    assert found["year"].n == len(survey)


@pytest.mark.parametrize("offices", [8, 19])
def test_tugs_get_no_finding_where_offices_leave_out_the_wind(offices):
    case = Case(60, (40, 40), missing=0, without_wind=offices)
    found = effects(made_up_survey(case, np.random.default_rng(1)))
    assert found["tugs"].unadjusted_low_percent > 0
    assert (found["tugs"].finding, found["thruster"].finding) == ("no_clear_effect", "slower")


def test_a_link_that_no_row_can_test_withholds_the_finding():
    case = Case(24, (30, 30), missing=0, without_wind=4, apart=True)
    survey = made_up_survey(case, np.random.default_rng(1))
    survey["velocity_m_s"] *= 1.3 ** survey["tugs"].fillna(0)
    found = effects(survey)
    tugs, waves = found["tugs"], found["wave_height_m"]
    assert tugs.finding == waves.finding == "may_stand_for_another"
    assert (tugs.confounded_with, tugs.holm_p_value < 0.05) == ("wind_m_s", True)
    assert (waves.confounded_with, waves.effect_percent) == ("tugs; wind_m_s", None)


def test_twins_get_no_effect_and_spoil_no_other(survey):
    plain = effects(survey)
    survey["current_m_s"] = survey["wind_m_s"] / 10
    survey["pilot"] = survey["ship_type"] == "tanker"
    found = effects(survey)
    entangled = {name: row.confounded_with for name, row in found.items() if row.confounded_with}
    assert entangled == {"wind_m_s": "current_m_s", "current_m_s": "wind_m_s", "pilot": "ship type"}
    assert {found[name].effect_percent for name in entangled} == {None}
    assert logs(found["exposure"]) == approx(logs(plain["exposure"]))


def test_a_slip_of_the_pen_leaves_exposure_a_condition_of_the_berth(survey):
    survey.loc[0, "exposure"] = {"exposed": "sheltered"}.get(survey["exposure"][0], "exposed")
    assert effects(survey)["exposure"].varies == "between"


def test_thin_surveys_say_why_they_have_no_effect(survey):
    few = effects(survey[survey["site"] < 4].assign(pilot=True))
    assert (few["exposure"].finding, few["pilot"].finding) == ("too_few_berths", "does_not_vary")
    assert {row.effect_percent for row in effects(survey.head(9)).values()} == {None}
    assert {row.finding for row in effects(survey.head(0)).values()} == {"not_recorded"}
    one_survey = survey.assign(year=np.resize([2025, 2025, 2026], len(survey)))
    assert effects(one_survey)["year"].finding == "does_not_vary"


def test_a_studys_own_conditions_need_no_code(survey):
    survey["night"] = np.resize([True, False, None], len(survey))
    survey["tide"] = np.resize(["ebb", "Flood", "flood", "flood", "slack"], len(survey))
    survey.loc[survey["tide"] == "ebb", "velocity_m_s"] *= 2
    own = {"night": OwnCondition(kind="yes_no"), "tide": OwnCondition(kind="levels")}
    rows = [row for row in condition_effects(survey, 95, own) if row.condition in own]
    assert [(row.level, row.reference_level, row.finding) for row in rows] == [
        ("yes", "no", "no_clear_effect"),
        ("ebb", "Flood", "faster"),
        ("slack", "Flood", "no_clear_effect"),
    ]


@pytest.mark.slow
def test_the_intervals_hold_at_the_real_sites():
    given, held, _ = simulate(CASES["Note 864's sites and ships"], 150)
    assert given.total() == 150 * len(TRUE_SLOPES)
    assert held.total() / given.total() >= 0.935


def test_the_shipped_angles_and_contacts(built):
    angles = result(built, "angles").query("size_from.isna() and size_to.isna()").set_index("group")
    assert list(angles.loc["all", ["n", "n_above", "max_deg"]]) == [61, 1, 8.8]
    assert list(angles["p95_deg"].isna()) == list(angles["n"] < 20)
    contacts = result(built, "contacts").set_index("group").loc["all"]
    assert (contacts["n_final_faster"], contacts["n"]) == (17, 48)
    name, stored = angles_for(load_model(built).angles, "container")
    assert (name, stored.n, stored.n_above(5), stored.n_above(8.8)) == ("all", 61, 1, 0)


def test_angles_are_magnitudes_toward_the_quay(survey, params):
    rows = survey.assign(campaign="new", port=None, berth=None, gt=survey["dwt"])
    rows = rows.astype({"port": "str", "berth": "str"})
    rows.loc[0, "angle_deg"] = -20
    rows.loc[1, ["angle_deg", "direction"]] = [80, "longitudinal"]
    whole, *bands = (
        row for row in angle_bands(groups_of(rows, [], params), params) if row.group == "all"
    )
    assert (whole.max_deg, whole.n, sum(band.n for band in bands)) == (20, len(rows) - 1, whole.n)
    assert Angles.of([0.3, 5.0, 5.01]).n_above(5) == 1
