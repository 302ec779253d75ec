"""Note 864's regressions, size classes and design velocities, recomputed."""

import math
from itertools import product

from berthing._analysis.design_checks import YAMASE_COVERAGES, ranges_of
from berthing._analysis.distributions import in_class
from berthing._analysis.regressions import describe
from berthing._config.tonnage import ALL
from berthing._dataset.printed import printed
from berthing._model.groups import Group
from berthing._publications.ledger import Ledger, half_digit
from berthing._publications.note864_distributions import class_name, compare_distributions, edges_of
from berthing._publications.note864_rows import (
    Settings,
    note864_groups,
    note864_rows,
    note864_settings,
)
from berthing._stats import normal
from berthing._stats.lognormal import Lognormal
from berthing._stats.power_law import PowerLaw
from berthing._tables.csv_files import Row, records

_HALF = 0.0005  # of Appendix B's three decimals
_NEEDS_EVERY_VELOCITY = ("v_max", "v_min", "v_mean", "v_sd", "lnv_max", "lnv_min")
_SIZE_CLASS_TABLES = ("container", "cargo", "bulk", "tanker", "lng", "ferry", "car_carrier")


def _coefficients(fit: PowerLaw, coverages: list[float]) -> dict[str, tuple[float, float]]:
    """Each coefficient, and how far the rounding of a printed mean, beta and xi could move it."""
    ln_alpha = _HALF * (1 + fit.x_mean)
    r2 = fit.r2 or 0
    values = {
        "beta": (fit.beta, 0.0),
        "xi": (fit.xi, 0.0),
        "ln_alpha": (fit.ln_alpha, ln_alpha),
        "r2": (r2, 2 * r2 * _HALF * (1 / fit.xi + 1 / max(abs(fit.beta), _HALF))),
    }
    for p in coverages:
        s = normal.deviate_of(p)
        alpha = fit.alpha_at(p)
        values[f"s_xi_{p:g}"] = (s * fit.xi, s * _HALF)
        values[f"alpha_{p:g}"] = (alpha, alpha * (ln_alpha + s * _HALF))
    return values


def _appendix_b(ledger: Ledger, group: Group, coverages: list[float]) -> None:
    statistics = vars(describe(group))
    fitted = _coefficients(group.fit, coverages) if group.fit else {}
    fitted |= {"lnv_mean": (statistics["lnv_mean"], 0.0), "lnv_sd": (statistics["lnv_sd"], _HALF)}
    for row in ledger.cells("appendix_b"):
        quantity = row["quantity"]
        text = row[group.name]
        place = ("Appendix B", group.name, quantity)
        if text is None:
            continue
        if group.blocks and quantity in _NEEDS_EVERY_VELOCITY:
            ledger.cannot(place, text, "missing_velocities")
        elif group.blocks and quantity in fitted and group.name != ALL:
            value, moved = fitted[quantity]
            ledger.compare(
                place, text, value, tolerance=_HALF + moved, cause="summary", fed_in=True
            )
        elif quantity in fitted:
            ledger.compare(
                place, text, fitted[quantity][0], cause="pooled" if group.blocks else None
            )
        else:
            ledger.compare(place, text, statistics[quantity])


def _size_classes(ledger: Ledger, groups: dict[str, Group]) -> None:
    for row in ledger.cells("table11_17_size_classes"):
        name = row["group"]
        limits = edges_of(row, "size_from", "size_to")
        where = f"Table {11 + _SIZE_CLASS_TABLES.index(name)}"
        label = class_name(*limits)
        count = in_class(groups[name].sizes, *limits).sum()
        ledger.compare((where, name, f"measurements {label}"), row["measurements"], count)
        place = (where, name, f"design examples {label}")
        ledger.cannot(place, row["design_examples"], "design_examples")


def _yamase(ledger: Ledger) -> None:
    for row in ledger.cells("table06_07_yamase"):
        where = f"Table {row['table']}"
        series = row["series"]
        mean = float(row["mean_mm_s"])
        sd = float(row["sd_mm_s"])
        ledger.compare((where, series, "cov"), row["cov"], sd / mean)
        for quantity in ("mean_mm_s", "sd_mm_s"):
            ledger.cannot((where, series, quantity), row[quantity], "quoted")
        # The distributions at the corners of what the printed mean and deviation could hide.
        corners = [
            Lognormal.from_moments(
                mean + up * half_digit(row["mean_mm_s"]), sd + wider * half_digit(row["sd_mm_s"])
            )
            for up, wider in product((-1, 1), repeat=2)
        ]
        for p in YAMASE_COVERAGES:
            text = row[f"v{p}_mm_s"]
            ours = Lognormal.from_moments(mean, sd).quantile(p)
            limit = half_digit(text) + max(abs(corner.quantile(p) - ours) for corner in corners)
            ledger.compare(
                (where, series, f"v{p}_mm_s"), text, ours, tolerance=limit, cause="rounded_inputs"
            )


def _design_points(
    name: str, limits: tuple[float, float], groups: dict[str, Group], settings: Settings
) -> list[tuple[float, float]]:
    """The corners of the design ranges, and the measured berths, that the note drew there."""
    low, high = limits
    points = []
    berths = records(printed("note864", "berths"))
    for ship_type, tonnage in settings.tonnages.items():
        if name not in (ship_type, ALL):
            continue
        if ship_type in ("bulk", "tanker", "lng"):
            # "Around 130,000 DWT" is a single size.
            near = (0.9 * low, 1.1 * high) if low == high else (low, 1.01 * high)
            points += [
                (berth["design_ship_dwt"], berth["design_velocity_cm_s"] / 100)
                for berth in berths
                if berth["ship_type"] == ship_type
                and near[0] <= (berth["design_ship_dwt"] or 0) <= near[1]
            ]
            continue
        per_size = tonnage.size_per_dwt if name == ALL else 1
        for found in ranges_of(groups[ship_type], tonnage):
            start = max(low, found.size_from / per_size)
            end = min(high, found.size_to / per_size)
            if start < end:
                points += [(start, found.slowest_m_s), (end, found.fastest_m_s)]
    return points


def _verdict(ledger: Ledger, row: Row, groups: dict[str, Group], settings: Settings) -> None:
    """The note names the drawn curve that is nearest, so we do too."""
    name = row["group"]
    limits = (float(row["size_from"]), float(row["size_to"]))
    fit = groups[name].fit
    points = _design_points(name, limits, groups, settings)
    for end, pick in (("coverage_from", min), ("coverage_to", max)):
        place = ("Chapter 4", name, f"{end} {class_name(*limits)}")
        if row[end] and fit and points:
            deviate = pick(
                math.log(velocity / fit.median(size)) / fit.xi for size, velocity in points
            )
            gaps = {p: abs(normal.deviate_of(p) - deviate) for p in settings.coverages}
            ledger.compare(place, row[end], min(gaps, key=gaps.__getitem__), cause="nearest_curve")
        elif row[end]:
            ledger.cannot(place, row[end], "design_examples")


def compare_note864() -> Ledger:
    ledger = Ledger("note864")
    settings = note864_settings()
    groups = note864_groups(note864_rows(settings), settings)
    for group in groups.values():
        _appendix_b(ledger, group, settings.coverages)
    _yamase(ledger)
    _size_classes(ledger, groups)
    compare_distributions(ledger, groups)
    for row in ledger.cells("design_velocity_verdicts"):
        _verdict(ledger, row, groups, settings)
    return ledger
