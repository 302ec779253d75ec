"""A fleet's limit state in OpenTURNS: the independent answer, and the speed to beat."""

from typing import Any

import openturns as ot

from berthing._engineering.fleet import VARIABLES, Fleet


def _velocity_factor(fleet: Fleet) -> Any:
    shape = fleet.velocity.scatter.shape
    return {
        "lognormal": lambda: ot.LogNormal(0, shape),
        "normal": lambda: ot.Normal(1, shape),
        "weibull": lambda: ot.WeibullMin(1, shape),
        "gamma": lambda: ot.Gamma(shape, shape),
    }[fleet.velocity.scatter.family]()


def failure_event(fleet: Fleet, energy_kn_m: float) -> Any:
    lognormals = fleet.factors | {"dwt": fleet.dwt}
    marginals = {name: ot.LogNormal(one.log_mean, one.log_sd) for name, one in lognormals.items()}
    marginals |= {"z": ot.Normal(fleet.z_mean, fleet.z_sd), "p_vb": _velocity_factor(fleet)}
    mass = f"p_dt * dwt^{fleet.displacement.exponent}"
    velocity = f"{fleet.velocity.alpha} * p_vb * dwt^({fleet.velocity.beta})"
    coefficients = (
        f"p_cm * dwt^({fleet.added_mass.exponent}) * p_ce * dwt^({fleet.eccentricity.exponent})"
    )
    formula = f"z * {energy_kn_m} - 0.5 * {mass} * ({velocity})^2 * {coefficients}"
    inputs = ot.RandomVector(ot.JointDistribution([marginals[name] for name in VARIABLES]))
    margin = ot.CompositeRandomVector(ot.SymbolicFunction(list(VARIABLES), [formula]), inputs)
    return ot.ThresholdEvent(margin, ot.Less(), 0.0)


def form_index(event: Any) -> float:
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(event.getAntecedent().getMean())
    algorithm = ot.FORM(solver, event)
    algorithm.run()
    return float(algorithm.getResult().getGeneralisedReliabilityIndex())


def monte_carlo_probability(event: Any, draws: int) -> float:
    block = 50_000
    algorithm = ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment())
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(draws // block)
    algorithm.setMaximumCoefficientOfVariation(0)
    algorithm.run()
    return float(algorithm.getResult().getProbabilityEstimate())
