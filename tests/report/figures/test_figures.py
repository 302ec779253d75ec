"""The figures of a study, and the looks of its campaigns."""

import numpy as np
import pytest

import berthing
from berthing._report.figures import candidates, conditions, style, velocities
from berthing._report.figures.campaigns import SHIPPED, campaign_looks
from berthing._report.figures.inputs import load_inputs
from berthing._study.runner.scaffold import HISTORICAL_CAMPAIGNS
from tests.report.reading import record
from tests.support import edit, result


def points(study, figure):
    return [point[:3] for point in record(study, figure)["points"]]


def drawn(drawing):
    """Of the study in the working directory. Each panel's lines, by its title."""
    with style.house_style():
        chart = drawing(load_inputs.__wrapped__())
        chart.files("a", 20)
        chart._show("en")
    return {panel.get_title("left") or panel.get_title("right"): panel for panel in chart.panels}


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
    shown = points(built, "velocity_curves")
    # Once in the panel of its type, and once in that of all types, which comes last.
    assert sorted(name for name, _x, _y in shown) == sorted([*rows.index, *rows.index])
    places = {name: (x, y) for name, x, y in shown}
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


def test_every_angle_is_drawn_under_the_assumed_one(in_built):
    panels = drawn(conditions.angles)
    angles = berthing.measurements(in_built).query("ship_type == 'tanker'")["angle_deg"].abs()
    marks, *_, assumed = panels["Tanker (n = 20)"].lines
    assert sorted(marks.get_ydata()) == sorted(angles.dropna())
    assert list(assumed.get_ydata()) == [5, 5]
    assert len(panels) == 4


def test_no_bound_over_all_berths_is_drawn_beyond_99_percent(study):
    edit(study / "params.yaml", "[50, 75, 90, 95, 98, 99]", "[99, 99.5]")
    lng = drawn(velocities.confidence_bounds)["LNG carrier (n = 30)"]
    assert [bool(np.isfinite(line.get_ydata()).all()) for line in lng.lines] == [True] * 3 + [False]


@pytest.mark.slow
def test_each_effect_is_drawn_with_its_interval_beside_the_unadjusted_one(revised_copy):
    (panel,) = drawn(conditions.condition_effects).values()
    table = result(revised_copy, "conditions").dropna(subset="effect_percent")
    ends = {tuple(ends[:, 0]) for lines in panel.collections for ends in lines.get_segments()}
    for prefix in ("effect", "unadjusted"):
        assert (
            set(zip(table[f"{prefix}_low_percent"], table[f"{prefix}_high_percent"], strict=True))
            <= ends
        )
    _zero, clear, _unclear, alone = panel.lines
    expected = table["effect_percent"][table["finding"].isin(["faster", "slower"])]
    assert list(clear.get_xdata()) == list(expected)
    assert list(alone.get_xdata()) == list(table["unadjusted_effect_percent"])


@pytest.mark.slow
def test_candidates_are_curves_and_steps_and_each_direction_has_its_panel(revised_copy):
    panels = drawn(candidates.candidates)
    (steps,) = [one for one in panels["Container ship"].lines if one.get_drawstyle() != "default"]
    assert steps.get_xydata()[1:].tolist() == [[10_000, 20], [50_000, 15], [200_000, 12]]

    rows, *lines = panels["Ferry, toward the quay"].lines
    assert len(rows.get_xdata()) == 60  # of the round, without the 71 of 1972
    table = result(revised_copy, "candidates").query("group == 'ferry' and size == 10000")
    expected = 100 * table[["velocity_m_s", "upper_bound_m_s"]].to_numpy().ravel()
    assert [np.interp(10_000, *line.get_data()) for line in lines] == pytest.approx(expected, 0.01)
