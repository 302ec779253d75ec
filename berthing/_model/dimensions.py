"""PARI's printed fits of parallel body length and wind areas."""

from dataclasses import dataclass
from pathlib import Path

from berthing._dataset.printed import printed
from berthing._engineering.dimensions import RELIABLE_CORRELATION, DimensionFit
from berthing._tables.csv_files import records

PRINTED_COVERAGES = (50, 75, 90, 95)
_FEW_SHIPS = 15
_WIDEST_SIZE_SPREAD = 0.95  # of log10(size); wider than any fleet of one type

Key = tuple[str, str, str]  # class, loading, quantity


@dataclass(frozen=True)
class PrintedFit:
    fit: DimensionFit
    size_index: str
    ratio_to_lpp: float | None

    def doubts(self) -> list[str]:
        holds = {
            "weak": self.fit.r < RELIABLE_CORRELATION,
            "inconsistent": self.fit.implied_size_spread > _WIDEST_SIZE_SPREAD,
            "coarse": self.fit.alphas[50] < 0.05,
            "few_ships": self.fit.n < _FEW_SHIPS,
        }
        return [code for code in holds if holds[code]]


def printed_fits(study: Path = Path(), dataset: str = "survey") -> dict[Key, PrintedFit]:
    fits = {}
    for row in records(printed("pari2021", "regressions", study)):
        if row["dataset"] == dataset and row["alpha_50"]:
            alphas = {float(p): row[f"alpha_{p}"] for p in PRINTED_COVERAGES if row[f"alpha_{p}"]}
            fit = DimensionFit(int(row["n"]), alphas, row["beta"], row["r"], row["sigma_log10"])
            key = (row["ship_type"], row["loading"], row["quantity"])
            fits[key] = PrintedFit(fit, row["size_index"].lower(), row["ratio_to_lpp"])
    return fits
