"""Selecting rows by their conditions, the rows that a selection leaves out, and odd settings."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from berthing import BerthingError
from berthing._config.conditions import OwnCondition
from berthing._config.params import load_params
from berthing._config.records import validate_record
from berthing._config.selection import Selection
from berthing._config.unusual import unusual_settings
from berthing._dataset.selection import select
from berthing._model.left_out import rows_left_out
from berthing._model.stored import round_sizes, tabulated_sizes
from tests.support import ROOT, STORED, edit

ROWS = pd.DataFrame(
    {
        "id": list("abcde"),
        "ship_type": "ferry",
        "direction": "normal",
        "dwt": [900, 2000, 3000, 4000, 5000],
        "loading": ["満載", "Ballast", "空荷", None, "半載"],
        "thruster": pd.array([True, False, True, None, True], "boolean"),
        "wind_m_s": [8, 8.1, 2, np.nan, np.nan],
        "angle_deg": [-6, 1, 2, 7, np.nan],
        "tide": [1.0, 2.0, 2.0, np.nan, np.nan],  # levels, as a CSV file gives them back
    }
)


def selected(where):
    selection = validate_record({"where": where}, Selection, "params.yaml")
    return select(ROWS, [], selection, (), {"tide": OwnCondition(kind="levels")})


@pytest.mark.parametrize(
    ("where", "kept", "unrecorded"),
    [
        ({"loading": "ballast"}, "bc", 1),
        ({"loading": ["積荷", "半載"]}, "ae", 1),
        ({"loading": "laden"}, "a", 1),
        ({"thruster": False}, "b", 1),
        ({"thruster": "yes"}, "ace", 1),
        ({"wind_m_s": {"max": 8}}, "ac", 2),
        ({"angle_deg": {"min": 5}}, "ad", 1),
        ({"tide": 2}, "bc", 2),
        ({"loading": "ballast", "thruster": True, "wind_m_s": {"max": 8}}, "c", 1),
        ({"exposure": "exposed"}, "", 5),
    ],
)
def test_where_keeps_rows_and_counts_those_that_cannot_tell(where, kept, unrecorded):
    found = selected(where)
    assert "".join(ROWS["id"][found.keep]) == kept
    assert found.unrecorded == {"ferry": unrecorded}
    assert f"{unrecorded} rows do not record" in found.losses("ferry")[0]
    assert found.losses("bulk") == []


@pytest.mark.parametrize(
    ("where", "words"),
    [
        ({"thurster": True}, "Did you mean thruster"),
        ({"exposure": "open"}, "sheltered, exposed"),
        ({"loading": {"max": 1}}, "is no level"),
        ({"thruster": "maybe"}, "true, false"),
        ({"wind_m_s": "strong"}, "is a number"),
        ({"wind_m_s": True}, "is a number"),
        ({"wind_m_s": {"below": 8}}, "limits such as"),
        ({"wind_m_s": {"min": 9, "max": 8}}, "Swap"),
        ({"wind_m_s": {"max": float("nan")}}, "limits such as"),
        ({"wind_m_s": None}, "one value"),
    ],
)
def test_a_where_that_cannot_be_meant_is_refused(where, words):
    with pytest.raises(BerthingError, match=words):
        selected(where)


def test_new_rows_that_stay_out_of_their_fit_are_named_with_the_setting(params):
    lengthwise = ROWS.assign(id="old", direction="longitudinal")
    chosen = params.model_copy(update={"selection": Selection(min_dwt=1000)})
    small, sideways = rows_left_out(ROWS, lengthwise, chosen)
    assert (small.ids, small.setting) == (["a"], "selection.min_dwt")
    assert (sideways.ids, sideways.setting) == (list("bcde"), "selection.type_directions.ferry")
    assert "set ferry to normal or both" in sideways.message
    assert rows_left_out(ROWS, lengthwise.head(0), params) == []
    (pushed,) = rows_left_out(
        ROWS.assign(ship_type="roro"), lengthwise.assign(ship_type="roro"), params
    )
    assert "5 stored rows of roro will drop out" in pushed.message


@given(st.lists(st.floats(100, 6e5), min_size=4, max_size=4).map(sorted))
def test_no_round_size_drops_out_when_a_range_grows(sizes):
    lowest, low, high, highest = sizes
    grown = tabulated_sizes(lowest, highest)
    assert set(tabulated_sizes(low, high)) - {round(low), round(high)} <= set(grown)
    assert {grown[0], grown[-1]} <= set(round_sizes(lowest, highest)) <= set(grown)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("confidence: 95", "confidence: 5", "design.confidence is 5"),
        ("  coverage: 95", "  coverage: 5", "design.coverage is 5"),
        ("gt_per_dwt: 0.882", "gt_per_dwt: 88.2", "container.gt_per_dwt is 88.2"),
        ("gt_per_dwt: 0.8447", "gt_per_dwt: 8.447", "lpg.gt_per_dwt"),
        ("displacement_per_dwt: 1.344", "displacement_per_dwt: 0.1344", "displacement per DWT"),
        ("international_gt_per_dwt: 2.7144", "international_gt_per_dwt: 27", "international_gt"),
        ("[0.001, 0.6]", "[0.1, 60]", "plausible_velocity_m_s is 60"),
        ("\nselection:", "\nselection:\n  type_directions: {fery: both}", "Did you mean ferry"),
        ("\nfits:", "\ncandidates: {a: {min_dwt: 30}}\nfits:", "candidates.a.min_dwt is 30"),
        ("\nfits:", "\ncandidates: {a: {steps: {bulk: {50: 0.1}}}}\nfits:", "a.steps.bulk is 50"),
    ],
)
def test_a_likely_slip_in_the_settings_opens_with_a_warning(tmp_path, old, new, words):
    (tmp_path / "params.yaml").write_bytes((STORED / "params.yaml").read_bytes())
    edit(tmp_path / "params.yaml", old, new)
    (warning,) = unusual_settings(load_params(tmp_path))
    assert words in warning


def test_the_shipped_settings_are_usual(params):
    assert unusual_settings(params) == unusual_settings(load_params(ROOT)) == []
