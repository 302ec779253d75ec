"""PARI 2021: its coverage coefficients recomputed, and its fits as a table."""

from dataclasses import replace

import pandas as pd

from berthing._engineering.dimensions import DimensionFit
from berthing._language.text import say
from berthing._model.dimensions import PRINTED_COVERAGES, printed_fits
from berthing._publications.ledger import Ledger
from berthing._stats import normal
from berthing._tables.csv_files import Row
from berthing._tables.declare import column, optional, result

_HALF = 0.0005  # of a printed alpha or sigma
_PRINTED_TOTAL_OF_SHIPS = "215"


@result("dimension_fits", say("PARI's fits of parallel body length and wind areas"))
class DimensionRegression:
    ship_class: str = column(say("Ship type"), "code")
    loading: str = column(say("Loading"), "code")
    quantity: str = column(say("Quantity"), "code")
    size_index: str
    n: int = column(say("Berthings used"), "count", say("Ships in the fit"))
    beta: float
    r: float = column("R", 3, say("Correlation coefficient"))
    alpha_50: float = column("α 50%", "significant", say("Coefficient α at 50% coverage"))
    alpha_75: float = column("α 75%", "significant", say("Coefficient α at 75% coverage"))
    alpha_90: float = column("α 90%", "significant", say("Coefficient α at 90% coverage"))
    alpha_95: float = column("α 95%", "significant", say("Coefficient α at 95% coverage"))
    ratio_to_lpp: float | None = optional(say("Ratio to Lpp"), 3)
    doubts: str | None = optional(say("Caution"), "codes")


def dimension_fits() -> pd.DataFrame:
    return pd.DataFrame(
        {
            "ship_class": ship_class,
            "loading": loading,
            "quantity": quantity,
            "size_index": found.size_index,
        }
        | {"n": found.fit.n, "beta": found.fit.beta, "r": found.fit.r}
        | {f"alpha_{p}": found.fit.value(1, p) for p in PRINTED_COVERAGES}
        | {"ratio_to_lpp": found.ratio_to_lpp, "doubts": " ".join(found.doubts()) or None}
        for (ship_class, loading, quantity), found in printed_fits().items()
    )


def _formula_tolerance(fit: DimensionFit, coverage: int) -> float:
    """How far the rounding of the printed alpha and sigma could move a coverage's alpha."""
    highest = replace(fit, alphas={50: fit.alphas[50] + _HALF}, sigma_log10=fit.sigma_log10 + _HALF)
    return _HALF + highest.formula_alpha(coverage) - fit.formula_alpha(coverage)


def _regression(ledger: Ledger, row: Row, fit: DimensionFit | None, sample: Row | None) -> None:
    """`sample` has the numbers of ships of the row's type."""
    where = f"Table {row['source_tables'].split(';')[0]}"
    group = " ".join(row[name] for name in ("dataset", "ship_type", "loading", "quantity"))
    if sample and row["dataset"] == "survey":
        count = int(sample[f"{row['quantity']}_{row['loading']}_n"])
        ledger.compare((where, group, "n"), row["n"], count, cause="other_table")
    for quantity in ("alpha_50", "beta", "r", "sigma_log10", "ratio_to_lpp"):
        if row[quantity]:
            ledger.cannot((where, group, quantity), row[quantity], "figures_only")
    for coverage in PRINTED_COVERAGES[1:]:
        place = (where, group, f"alpha_{coverage}")
        text = row[f"alpha_{coverage}"]
        if text and fit:
            limit = _formula_tolerance(fit, coverage)
            ledger.compare(
                place, text, fit.formula_alpha(coverage), tolerance=limit, cause="rounded_inputs"
            )
        elif text:
            ledger.cannot(place, text, "not_tabulated")


def compare_pari2021() -> Ledger:
    ledger = Ledger("pari2021")
    for row in ledger.cells("coverage_k"):
        k = normal.deviate_of(float(row["coverage_percent"]))
        ledger.compare(("Table 4.1", f"{row['coverage_percent']}%", "k"), row["k"], k)
    samples = {row["ship_type"]: row for row in ledger.cells("sample_sizes")}
    total = sum(int(row["ships_n"]) for row in samples.values())
    ledger.compare(("Table 3.2", "all", "ships"), _PRINTED_TOTAL_OF_SHIPS, total)

    fits = {dataset: printed_fits(dataset=dataset) for dataset in ("survey", "register")}
    for row in ledger.cells("regressions"):
        found = fits[row["dataset"]].get((row["ship_type"], row["loading"], row["quantity"]))
        _regression(ledger, row, found.fit if found else None, samples.get(row["ship_type"]))
    return ledger
