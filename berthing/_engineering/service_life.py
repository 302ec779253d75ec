"""The probability of at least one failure in a service life.

A berth's effect and a fender's quality are drawn once and stay. Only the ship and the scatter
within the berth are new at each berthing.
"""

import math

import numpy as np
from scipy.special import ndtr

from berthing._engineering.monte_carlo import DRAUGHT_ADJUSTMENT, Simulation
from berthing._stats.arrays import Array
from berthing._stats.normal import FAST_BERTH

_BINS = 120
_ALMOST_CERTAIN = math.nextafter(1, 0)


def _normal_nodes(count: int, reach: float) -> tuple[Array, Array]:
    """Evenly spaced. Gauss-Hermite nodes are too far apart for the step of a long life."""
    deviates = np.linspace(-reach, reach, count)
    weights = np.exp(-(deviates**2) / 2)
    return deviates, weights / weights.sum()


def _ship_terms(case: Simulation) -> tuple[Array, Array]:
    """Values of ln(M·Cm·Ce·D^2b) with their probabilities."""
    fleet = case.fleet
    calls = case.calls
    mass, cm, ce = fleet.factors.values()
    if calls is None:
        deviates, weights = _normal_nodes(801, 6)
        log_dwt = fleet.dwt.log_mean + fleet.dwt.log_sd * deviates
        log_mass = mass.log_mean + fleet.displacement.exponent * log_dwt
        mass_sd = np.full(801, mass.log_sd)
        if case.adjust_from_dwt is not None:
            log_mass += math.log(DRAUGHT_ADJUSTMENT) * (log_dwt >= math.log(case.adjust_from_dwt))
    else:
        log_dwt = np.log(calls.dwt)
        recorded = np.log(calls.full_displacement_t)
        modelled = mass.log_mean + fleet.displacement.exponent * log_dwt
        weights = np.full(len(log_dwt), 1 / len(log_dwt))
        log_mass = np.where(np.isnan(recorded), modelled, recorded) + np.log(calls.draught_ratio)
        mass_sd = mass.log_sd * np.isnan(recorded)
    centres = (
        log_mass
        + cm.log_mean
        + ce.log_mean
        + (fleet.size_exponent - fleet.displacement.exponent) * log_dwt
    )
    deviates, inner = _normal_nodes(25, 6)
    terms = (
        centres[:, None] + np.outer(np.hypot(mass_sd, math.hypot(cm.log_sd, ce.log_sd)), deviates)
    ).ravel()
    shares = np.outer(weights, inner).ravel()
    bins = ((terms - terms.min()) / (np.ptp(terms) + 1e-9) * _BINS).astype(int)
    totals = np.bincount(bins, shares).astype(float)
    return np.bincount(bins, shares * terms)[totals > 0] / totals[totals > 0], totals[totals > 0]


def service_life_probability(
    case: Simulation, energy_kn_m: float, berthings: float, lasting_share: float
) -> tuple[float, float]:
    """Over all berths, and at a fast one. `lasting_share` of the velocity's variance is the
    berth's.
    """
    fleet = case.fleet
    terms, shares = _ship_terms(case)
    quality, quality_weights = np.polynomial.hermite_e.hermegauss(9)
    capacity = np.log(energy_kn_m * (fleet.z_mean + fleet.z_sd * quality))
    log_limit = (capacity[:, None] - terms - math.log(0.5 * fleet.velocity.alpha**2)) / 2

    # The deviate of the velocity at which each ship just uses up each fender.
    deviates = np.linspace(-7, 20, 541)
    factors = np.array([fleet.velocity.scatter.at(deviate) for deviate in deviates])
    limit = np.interp(log_limit, np.log(factors[factors > 0]), deviates[factors > 0])

    effects, weights = _normal_nodes(81, 8)
    effects = np.append(effects, FAST_BERTH)[:, None, None]
    exceeded = (math.sqrt(lasting_share) * effects - limit) / math.sqrt(1 - lasting_share)
    each = np.minimum(ndtr(exceeded) @ shares, _ALMOST_CERTAIN)
    life = -np.expm1(berthings * np.log1p(-each)) @ quality_weights / quality_weights.sum()
    return min(float(life[:-1] @ weights), _ALMOST_CERTAIN), min(float(life[-1]), _ALMOST_CERTAIN)
