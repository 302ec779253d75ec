"""Result tables: the fits and their design velocities."""

from berthing._tables.declare import result


@result("regressions")
class Regression:
    """Each group's power law, with the intervals of its coefficients."""

    group: str
    size_index: str
    n: int
    n_from_summary: int
    alpha: float | None = None
    beta: float | None = None
    xi: float | None = None
    r2: float | None = None
    size_min: float
    size_max: float
    fit: str
    alpha_low: float | None = None
    alpha_high: float | None = None
    beta_low: float | None = None
    beta_high: float | None = None
    beta_standard_error: float | None = None
    beta_p_value: float | None = None
    xi_low: float | None = None
    xi_high: float | None = None


@result("coverage")
class CoverageCurve:
    """The curve of each coverage."""

    group: str
    coverage: float
    alpha: float
    beta: float


@result("design_velocities")
class DesignVelocity:
    """Design velocities at round sizes, with their upper bounds."""

    group: str
    size_index: str
    size: float
    coverage: float
    velocity_m_s: float
    upper_bound_m_s: float | None = None
    beyond_data: bool
    upper_bound_independent_m_s: float


@result("summary_statistics")
class SummaryStatistics:
    """Statistics of V, ln V, the size X and ln X."""

    group: str
    n: int
    n_with_velocity: int
    v_max: float | None = None
    v_min: float | None = None
    v_mean: float | None = None
    v_sd: float | None = None
    lnv_max: float | None = None
    lnv_min: float | None = None
    lnv_mean: float
    lnv_sd: float
    x_max: float
    x_min: float
    x_mean: float
    x_sd: float
    lnx_max: float
    lnx_min: float
    lnx_mean: float
    lnx_sd: float


@result("campaigns")
class Campaign:
    """The campaigns and their source records."""

    campaign: str
    rows_read: int
    n: int
    n_from_summary: int
    correction_records: int
    citation: str
    place: str | None = None
    period: str | None = None
    instrument: str | None = None
    values_from: str
    terms_of_use: str | None = None
    note: str | None = None
    file: str
    sha256: str
