"""PARI 2021: its coverage coefficients recomputed, and its fits as a table."""

from dataclasses import replace

import pandas as pd

from berthing._model.dimensions import PRINTED_COVERAGES, printed_fits
from berthing._publications.ledger import Ledger
from berthing._stats import normal

_HALF = 0.0005  # of a printed alpha or sigma
_PRINTED_TOTAL_OF_SHIPS = "215"


def dimension_fits() -> pd.DataFrame:
    return pd.DataFrame(
        {
            "ship_class": key[0],
            "loading": key[1],
            "quantity": key[2],
            "size_index": found.size_index,
        }
        | {"n": found.fit.n, "beta": found.fit.beta, "r": found.fit.r}
        | {f"alpha_{p}": found.fit.value(1, p) for p in PRINTED_COVERAGES}
        | {"ratio_to_lpp": found.ratio_to_lpp, "doubts": " ".join(found.doubts()) or None}
        for key, found in printed_fits().items()
    )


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
        key = (row["ship_type"], row["loading"], row["quantity"])
        where, group = (
            f"Table {row['source_tables'].split(';')[0]}",
            " ".join((row["dataset"], *key)),
        )
        found = fits[row["dataset"]].get(key)
        if row["dataset"] == "survey":
            count = int(samples[key[0]][f"{key[2]}_{key[1]}_n"])
            ledger.compare((where, group, "n"), row["n"], count, cause="other_table")
        for quantity in ("alpha_50", "beta", "r", "sigma_log10", "ratio_to_lpp"):
            if row[quantity]:
                ledger.cannot((where, group, quantity), row[quantity], "figures_only")
        for p in PRINTED_COVERAGES[1:]:
            place, text = (where, group, f"alpha_{p}"), row[f"alpha_{p}"]
            if text and found:
                fit = found.fit
                highest = replace(
                    fit, alphas={50: fit.alphas[50] + _HALF}, sigma_log10=fit.sigma_log10 + _HALF
                )
                limit = _HALF + highest.formula_alpha(p) - fit.formula_alpha(p)
                ledger.compare(
                    place, text, fit.formula_alpha(p), tolerance=limit, cause="rounded_inputs"
                )
            elif text:
                ledger.cannot(place, text, "not_tabulated")
    return ledger
