"""Result tables: the design velocities in use, and the published fenders."""

from berthing._tables.declare import result


@result("design_ranges")
class DesignRange:
    """The coverage of the design velocities in use."""

    group: str
    kind: str
    size_from: float
    size_to: float
    velocity_from_m_s: float
    velocity_to_m_s: float
    coverage_from: float
    coverage_to: float
    n: int
    exceeded_lowest: int
    exceeded_highest: int


@result("design_berths")
class DesignBerth:
    """The coverage of each measured berth's design velocity."""

    group: str
    berth: str
    size: float
    design_velocity_m_s: float
    coverage: float
    extrapolated: bool
    n: int
    exceeded: int
    fastest_m_s: float


@result("design_exceedances")
class DesignExceedance:
    """Berthings that exceeded their berth's design velocity."""

    id: str
    ship_type: str
    berth: str | None = None
    date: str | None = None
    dwt: float
    velocity_m_s: float
    design_velocity_m_s: float


@result("yamase")
class YamaseValue:
    """Yamase's design values, printed and recomputed."""

    series: str
    coverage: float
    published_m_s: float
    velocity_m_s: float


@result("fender_designs")
class FenderDesign:
    """The published fenders under each velocity model."""

    ship_type: str
    case: str
    design_dwt: float
    energy_kn_m: float
    safety_index: float
    failure_probability: float
    outside_fit_percent: float | None = None
    service_life_probability: float
    expected_failures: float
    target_index: float
    target_energy_kn_m: float
    trial_energy_kn_m: float
    trial_index: float
    calibrated_energy_kn_m: float
    reached_index: float
    fast_berth_probability: float


@result("fender_factors")
class FenderFactor:
    """Partial factors, before and after calibration."""

    ship_type: str
    case: str
    design_dwt: float
    variable: str
    mean: float
    sensitivity: float
    partial_factor: float
    calibrated_index: float
    calibrated_factor: float


@result("fender_monte_carlo")
class FenderSimulation:
    """Ueda's designs by Monte Carlo."""

    ship_type: str
    case: str
    design_dwt: float
    draught_adjusted: bool
    energy_kn_m: float
    failure_probability: float
    standard_error: float
    allowed_exceedance: float
    required_energy_kn_m: float
    safety_factor: float


@result("fender_conventional")
class ConventionalFender:
    """Conventional designs with the papers' variables."""

    ship_type: str
    case: str
    design_dwt: float
    coverage: float
    displacement_t: float
    velocity_m_s: float
    cm: float
    ce: float
    berthing_energy_kn_m: float
    energy_kn_m: float


@result("fender_curves")
class FenderCurvePoint:
    """The failure probability against the fender's energy."""

    ship_type: str
    case: str
    design_dwt: float
    failure_probability: float
    energy_kn_m: float


@result("fender_skipped")
class SkippedFender:
    """Velocity models that the data do not allow."""

    ship_type: str
    case: str
    reason: str
