"""The facts that the report's opening sentences state. Each follows from the result tables."""

from typing import Any

import pandas as pd

from berthing._config.params import Params
from berthing._config.tonnage import ALL
from berthing._tables.csv_files import Row, records

Tables = dict[str, pd.DataFrame]


def _types(table: pd.DataFrame) -> pd.DataFrame:
    return table[table["group"] != ALL]


def _at(table: pd.DataFrame, coverage: float) -> pd.DataFrame:
    return table[(table["coverage"].astype(float) - coverage).abs() < 1e-4]


def _largest(table: pd.DataFrame, values: pd.Series) -> Row | None:
    return records(table.loc[[values.idxmax()]])[0] if values.notna().any() else None


def _middle_plans(plans: pd.DataFrame) -> list[Row]:
    """Of the types with a bound, the widest first, at the middle one of the margins."""
    plans = plans.dropna(subset="present_margin_percent")
    middle = plans[plans["margin_percent"] == plans["margin_percent"].quantile(0.5, "lower")]
    return records(middle.sort_values("present_margin_percent", ascending=False, kind="stable"))


def _fits(tables: Tables, params: Params) -> dict[str, Any]:
    types = _types(tables["regressions"])
    clear = types["beta_p_value"].astype(float) < 1 - params.design.confidence / 100
    return {
        "slower_with_size": list(types["group"][clear & (types["beta"] < 0)]),
        "faster_with_size": list(types["group"][clear & (types["beta"] > 0)]),
        "no_clear_slope": list(types["group"][~clear & (types["fit"] == "power_law")]),
        "without_slope": list(types["group"][types["fit"] == "no_slope"]),
        "without_fit": list(types["group"][types["fit"] == "none"]),
        "without_rows": [name for name in params.ship_types if name not in set(types["group"])],
        "leading": _at(tables["design_velocities"], params.design.coverage),
        "plans": _middle_plans(tables["survey_plan"]),
    }


def _distributions(tables: Tables, params: Params) -> dict[str, Any]:
    level = max(params.tests.significance_levels)
    verdicts = tables["verdicts"]
    at_level = verdicts[verdicts["significance"] == level]
    rejected = at_level[at_level["calibrated"] == "rejected"]
    best = tables["distributions"].query("aic_above_best == 0")

    def spread(coverage: float) -> float | None:
        by_group = _at(tables["tails"], coverage).groupby("group")["velocity_m_s"]
        return float((by_group.max() / by_group.min()).max()) if len(by_group) else None

    return {
        "level": level,
        "tested": at_level["group"].nunique(),
        "rejected": {
            family: list(rejected["group"][rejected["distribution"] == family].unique())
            for family in ("lognormal", "normal")
        },
        "changed_verdicts": verdicts.dropna(subset="why_it_differs"),
        "lognormal_best": int((best["distribution"] == "lognormal").sum()),
        "compared": len(best),
        "spread_at_design": spread(params.design.coverage),
        "spread_in_tail": spread(params.design.tail_coverages[-1]),
        "sampled": list(
            tables["normalised"]["group"][tables["normalised"]["n"] > params.tests.max_rows]
        ),
    }


def _berths(tables: Tables, params: Params) -> dict[str, Any]:
    effects = _types(tables["berth_effects"]).query("n > 0")
    factors = effects.groupby("group")["factor"]
    ratios = factors.transform("max") / factors.transform("min")
    widest = _largest(effects, ratios)
    held = _at(_types(tables["holdout_summary"]), params.design.coverage).query("unit == 'berth'")
    influence = tables["influence"]
    campaigns = influence[influence["unit"] == "campaign"]
    return {
        "widest_berths": widest and {"group": widest["group"], "ratio": ratios.max()},
        "held_out": {"n": int(held["n"].sum()), "exceeded": int(held["exceeded"].sum())},
        "strongest_campaign": _largest(campaigns, campaigns["change_percent"].abs()),
        "without_ferries": next(iter(records(influence[influence["unit"] == "ship_type"])), None),
    }


def _engineering(tables: Tables) -> dict[str, Any]:
    designs = tables["fender_designs"]
    piers = tables["pier_displacements"]
    energies = tables["note170_energy"].query("not excluded")
    ratios = energies["measured_energy_tf_m"] / energies["standard_energy_tf_m"]
    embedded = piers[piers["fixity"] == "seabed_plus_inverse_beta"]
    containers = designs[designs["ship_type"] == "container"].groupby("case")["failure_probability"]
    return {
        "container_failures": {case: (p.min(), p.max()) for case, p in containers},
        "energy_ratio": {
            "n": len(ratios),
            "above": int((ratios > 1).sum()),
            "median": ratios.median(),
        },
        "pier": {
            "n": len(embedded),
            "below_tenth": int(
                (
                    embedded["observed_displacement_m"] < embedded["computed_displacement_m"] / 10
                ).sum()
            ),
            "rows": len(piers),
            "consistent": int((piers["stiffness_difference_percent"].abs() <= 1).sum()),
        },
    }


def findings(tables: Tables, params: Params) -> dict[str, Any]:
    return (
        _fits(tables, params)
        | _distributions(tables, params)
        | _berths(tables, params)
        | _engineering(tables)
    )
