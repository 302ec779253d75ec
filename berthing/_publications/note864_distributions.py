"""Note 864's Tables 19 to 27, on the normalised velocity, recomputed."""

import math

import numpy as np

from berthing._analysis.distributions import describe_normalised, in_class
from berthing._config.tonnage import ALL
from berthing._model.groups import Group
from berthing._publications.ledger import Ledger, half_digit
from berthing._stats import fit_statistics
from berthing._stats.arrays import Array
from berthing._stats.published_tests import PublishedTest, midpoint_counts, published_tests
from berthing._tables.csv_files import Row

_HALF = 0.0005  # of a printed xi
_CELL_COLUMNS = ("observed", "expected", "term")
_TEST_TABLES = dict(zip(fit_statistics.TESTS, ("Table 23", "Table 24", "Table 25"), strict=True))


def edges_of(row: Row, low: str, high: str) -> tuple[float | None, float | None]:
    return row[low] and float(row[low]), row[high] and float(row[high])


def class_name(low: float | None, high: float | None) -> str:
    return f"{low or 0:g} to {high:g}" if high else f"{low or 0:g} up"


def _log_sd(group: Group) -> float:
    """The deviation of ln V*, over n."""
    return group.fit.xi * math.sqrt(group.fit.df / group.fit.n) if group.fit else math.nan


def _moments(ledger: Ledger, where: str, row: Row, group: Group) -> None:
    limits = edges_of(row, "size_from", "size_to") if "size_from" in row else None
    label = f" {class_name(*limits)}" if limits else ""
    inside = in_class(group.sizes, *limits or (None, None))
    ours = describe_normalised(group.normalised[inside])
    for quantity in ("n", "mean", "sd", "cov", "ln_mean", "ln_sd"):
        place = (where, group.name, quantity + label)
        text = row.get(quantity)
        if text is None:
            continue
        if not group.blocks or quantity == "n":
            ledger.compare(place, text, ours[quantity])
        elif limits is None and quantity.startswith("ln_"):
            value = _log_sd(group) if quantity == "ln_sd" else 0
            ledger.compare(place, text, value, tolerance=2 * _HALF, cause="summary", fed_in=True)
        else:
            ledger.cannot(place, text, "missing_velocities")


def _chi_square_cells(observed: Array, edges: list[float], log_sd: float) -> Array:
    """One row per bin: the observed count, the expected one and the term."""
    expected = midpoint_counts("lognormal", int(observed.sum()), edges, 1.0, log_sd)
    return np.stack([observed, expected, fit_statistics.chi_square_terms(observed, expected)], 1)


def _chi_square(ledger: Ledger, group: Group, bins: list[Row], test: Row) -> None:
    """Table 23. Where velocities are missing, the printed counts are fed in."""
    edges = _inner_edges(bins)
    fed_in = bool(group.blocks)
    if fed_in:
        observed = np.array([float(row["observed"]) for row in bins])
    else:
        observed = fit_statistics.bin_counts(group.normalised, np.array(edges))
    cells = _chi_square_cells(observed, edges, _log_sd(group))
    # Where xi itself is a printed figure, its rounding moves every expected count.
    log_sd = _log_sd(group) + (_HALF if fed_in else 0)
    moved = np.abs(_chi_square_cells(observed, edges, log_sd) - cells)

    def compare(quantity: str, text: str, value: float, slack: float) -> None:
        ledger.compare(
            ("Table 23", group.name, quantity),
            text,
            value,
            tolerance=half_digit(text) + slack,
            cause="printed_counts" if fed_in else None,
            fed_in=fed_in,
        )

    for index, row in enumerate(bins):
        for column, quantity in enumerate(_CELL_COLUMNS):
            label = f"{quantity} {class_name(*edges_of(row, 'from', 'to'))}"
            compare(label, row[quantity], cells[index, column], moved[index, column])
    if fed_in:
        terms = _CELL_COLUMNS.index("term")
        compare("chi_square", test["statistic"], cells[:, terms].sum(), moved[:, terms].sum())


def _inner_edges(bins: list[Row]) -> list[float]:
    return [float(row["to"]) for row in bins[:-1]]


def _tests(ledger: Ledger, group: Group, bins: list[Row], tests: list[Row]) -> None:
    edges = _inner_edges(bins)
    ours = [] if group.blocks else published_tests("lognormal", group.normalised, edges)
    statistics = {one.test: one.statistic for one in ours}
    for row in tests:
        test = row["test"]
        where = _TEST_TABLES[test]
        if test == "chi_square":
            _chi_square(ledger, group, bins, row)
        if test in statistics:
            ledger.compare((where, group.name, test), row["statistic"], statistics[test])
        elif test != "chi_square":
            ledger.cannot((where, group.name, test), row["statistic"], "missing_velocities")
        for level in (1, 5):
            limit = PublishedTest(test, len(group.rows), math.nan, len(edges)).limit(level)
            place = (where, group.name, f"limit at {level}%")
            ledger.compare(place, row[f"critical_{level}pct"], limit or math.nan)


def _histogram_bin(ledger: Ledger, row: Row, group: Group) -> None:
    limits = edges_of(row, "from", "to")
    where = "Table 26" if group.name == ALL else "Table 21"
    place = (where, group.name, f"count {class_name(*limits)}")
    if group.blocks:
        ledger.cannot(place, row["count"], "missing_velocities")
    else:
        ledger.compare(place, row["count"], in_class(group.normalised, *limits).sum())


def compare_distributions(ledger: Ledger, groups: dict[str, Group]) -> None:
    for row in ledger.cells("table19_normalised"):
        _moments(ledger, "Table 19", row, groups[row["group"]])
    for row in ledger.cells("table20_27_size_bands"):
        where = "Table 27" if row["group"] == ALL else "Table 20"
        _moments(ledger, where, row, groups[row["group"]])
    for row in ledger.cells("table21_26_histograms"):
        _histogram_bin(ledger, row, groups[row["group"]])
    bins = ledger.cells("table23_chi_square_bins")
    tests = ledger.cells("table23_25_tests")
    for name, group in groups.items():
        if own := [row for row in bins if row["group"] == name]:
            _tests(ledger, group, own, [row for row in tests if row["group"] == name])
