"""The figures of a study, and the looks of its campaigns."""

import json

import numpy as np
import pytest

import berthing
from berthing._report.figures.campaigns import SHIPPED, campaign_looks
from berthing._study.runner.scaffold import HISTORICAL_CAMPAIGNS


def points(study, figure):
    file = study / f"reports/figures/{figure}.points.json"
    return json.loads(file.read_text(encoding="utf-8"))["points"]


def test_a_campaign_keeps_its_colour_and_symbol_whatever_is_added():
    names = [*HISTORICAL_CAMPAIGNS, *(f"port-{number}" for number in range(60))]
    together = campaign_looks(names)
    for name in names:
        alone = campaign_looks([name])[name]
        assert [together[name][key] for key in ("color", "marker")] == [
            alone[key] for key in ("color", "marker")
        ]
    assert len({str(look) for look in together.values()}) == len(names)


def test_each_shipped_campaign_has_a_symbol_of_its_own_so_that_grey_tells_them_apart():
    assert set(SHIPPED) == set(HISTORICAL_CAMPAIGNS)
    looks = campaign_looks([*SHIPPED, *(f"port-{number}" for number in range(60))])
    symbols = [look["marker"] for look in looks.values()]
    assert [symbols.count(looks[name]["marker"]) for name in SHIPPED] == [1] * 5


def test_each_point_stands_where_its_measurement_belongs(built):
    rows = berthing.measurements(built).set_index("id")
    drawn = points(built, "velocity_curves")
    # Once in the panel of its type, and once in that of all types, which comes last.
    assert sorted(name for name, _x, _y in drawn) == sorted([*rows.index, *rows.index])
    places = {name: (x, y) for name, x, y in drawn}
    measured = rows.dropna(subset="velocity_m_s")
    x, y = np.array([places[name] for name in measured.index]).T
    assert np.corrcoef(x, np.log(measured["dwt"]))[0, 1] == pytest.approx(1, abs=1e-4)
    assert np.corrcoef(y, np.log(measured["velocity_m_s"]))[0, 1] == pytest.approx(-1, abs=1e-4)


@pytest.mark.parametrize(
    ("figure", "extreme"),
    [
        ("normalised_by_size", lambda point: -point[2]),
        ("quantile_plots", lambda point: -point[2]),
        ("exceedance", lambda point: point[1]),
    ],
)
def test_the_outermost_point_is_the_fastest_berthing_for_its_size(built, figure, extreme):
    rows = berthing.measurements(built).set_index("id").dropna(subset="velocity_m_s")
    lng = rows[rows["ship_type"] == "lng"]  # all of one size
    own = [point for point in points(built, figure) if point[0] in lng.index]
    in_own_panel = own[: 2 * len(lng) if figure == "quantile_plots" else len(lng)]
    name, _x, _y = max(in_own_panel, key=extreme)
    assert lng["velocity_m_s"][name] == lng["velocity_m_s"].max()
