"""Rows that can be fitted, and should not be believed."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import berthing
from berthing._answers.caveats import low_scatter
from berthing._model.choice import choose
from berthing._model.loading import load_model
from berthing._model.survey_plan import planner

pytestmark = pytest.mark.usefixtures("in_built")

SIZES = np.linspace(12_000, 40_000, 12)
ALIKE = pd.DataFrame({"dwt": SIZES, "velocity_cm_s": np.resize([7, 8], 12), "berth": "A"})
USUAL = ALIKE.assign(velocity_cm_s=[4, 9, 6, 12, 3, 7, 5, 8, 2.5, 6, 10, 4])


def warnings_of(rows, name="container", **selection):
    return " ".join(berthing.fit(name, rows, **selection).warnings)


def test_a_wrong_unit_is_pointed_out_in_a_fit():
    in_m_s = USUAL.assign(velocity_cm_s=USUAL["velocity_cm_s"] / 100 + 0.1)
    assert "Check the unit" in warnings_of(in_m_s)
    tenth = USUAL.assign(velocity_cm_s=USUAL["velocity_cm_s"] / 9, berth="B")
    assert "velocities of B are typically" in warnings_of(pd.concat([USUAL, tenth]))
    assert "1 velocities are under" in warnings_of(USUAL.replace({"velocity_cm_s": {12: 0.12}}))
    assert "unit" not in warnings_of(USUAL) + warnings_of(berthing.measurements(), "all")


def test_too_little_scatter_is_pointed_out(tmp_path):
    assert "scatter far less" in warnings_of(ALIKE)
    steady_berths = pd.concat([ALIKE, ALIKE.assign(berth="B", velocity_cm_s=3)])
    assert "scatter far less" in warnings_of(steady_berths)
    for rows, warned in ((ALIKE, True), (ALIKE.assign(velocity_cm_s=7), True), (USUAL, False)):
        rows.to_csv(tmp_path / "own.csv", index=False)
        found = berthing.assess(tmp_path / "own.csv", "container", dwt=30_000)
        assert ("scatter far less" in " ".join(found.warnings)) == warned


def test_no_real_berth_scatters_too_little(built):
    model = load_model(built)
    berths = [
        (name, berth) for name, group in model.groups.items() for berth in [None, *group.berths]
    ]
    assert {low_scatter(choose(model, *one)) for one in berths} == {None}


def test_a_plan_assumes_a_realistic_scatter(built):
    model = load_model(built)
    alike = berthing.fit("roro", ALIKE)._choice.group
    planned = planner(replace(model, groups=model.groups | {"roro": alike}), "roro", 10, 95, 95)
    assert planned.at_one_berth(20) == berthing.plan("roro", 20).berthings_at_one_berth > 50

    three = pd.concat([ALIKE.assign(berth=berth) for berth in "ABC"])
    only_these = berthing.fit("all", three.assign(ship_type="roro"))._choice.model
    assert planner(only_these, "all", 10, 95, 95).at_one_berth(20) == approx(73, abs=2)


def test_a_misspelt_type_in_a_fits_directions_is_pointed_out():
    assert "Did you mean ferry" in warnings_of(None, "ferry", type_directions={"fery": "both"})
